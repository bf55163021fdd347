//! From a list of edges in any order to sorted adjacency arrays.
//!
//! A large list is sorted in two levels, so that each step works within the processor's cache.
//! The edges are grouped by the *band* of consecutive vertices that their lower end lies in; each
//! band is then sorted into lists of higher neighbours; and those lists are mirrored into the
//! memory that held the input. The peak is 8 bytes for each edge given and 4 for each edge kept.

use std::ops::Range;

use rayon::prelude::*;

use super::{Adjacency, CAPACITY, GraphError, Vertex};

/// With fewer items than this, threads cost more than they save.
pub(super) const PARALLEL_FROM: usize = 1 << 15;
/// Edges are grouped in runs of this length, each of which fits in the cache.
const RUN: usize = 1 << 16;
/// There are at most `2^BAND_BITS` bands.
const BAND_BITS: u32 = 9;
/// Each thread that mirrors reads all the lists, so more than this many gain little.
const MIRROR_THREADS: usize = 8;

impl Adjacency {
    /// Drops loops and merges repeats. Every end must be below `vertex_count`.
    pub(crate) fn from_edges(
        vertex_count: usize,
        edges: Vec<[Vertex; 2]>,
    ) -> Result<Self, GraphError> {
        if vertex_count > CAPACITY || edges.len() > CAPACITY {
            return Err(GraphError::TooLarge);
        }
        Ok(if edges.len() < PARALLEL_FROM {
            directly(vertex_count, &edges)
        } else {
            by_bands(vertex_count, edges)
        })
    }
}

fn directly(vertex_count: usize, edges: &[[Vertex; 2]]) -> Adjacency {
    let proper = || edges.iter().filter(|[u, v]| u != v);
    let mut offsets = vec![0u32; vertex_count + 1];
    for &end in proper().flatten() {
        offsets[end as usize] += 1;
    }
    let mut targets = vec![0; accumulate(&mut offsets)];
    for &[u, v] in proper().rev() {
        for (from, to) in [(u, v), (v, u)] {
            offsets[from as usize] -= 1;
            targets[offsets[from as usize] as usize] = to;
        }
    }
    tidy_lists(&mut offsets, &mut targets);
    Adjacency::from_arrays(offsets, targets)
}

/// Replaces each count by the sum up to and including it, and returns the total.
fn accumulate(counts: &mut [u32]) -> usize {
    let mut total = 0;
    for count in counts {
        total += *count;
        *count = total;
    }
    total as usize
}

/// Sorts each list `targets[offsets[v]..offsets[v + 1]]`, and closes the gaps that repeats leave.
pub(crate) fn tidy_lists(offsets: &mut [u32], targets: &mut Vec<Vertex>) {
    let last = offsets.len() - 1;
    let mut kept = 0;
    for v in 0..last {
        let list = offsets[v] as usize..offsets[v + 1] as usize;
        targets[list.clone()].sort_unstable();
        offsets[v] = kept as u32;
        let mut previous = Vertex::MAX;
        for index in list {
            let target = targets[index];
            targets[kept] = target;
            kept += usize::from(target != previous);
            previous = target;
        }
    }
    offsets[last] = kept as u32;
    targets.truncate(kept);
    targets.shrink_to_fit();
}

/// The higher neighbours of the vertices from `first` on.
struct Band {
    first: usize,
    offsets: Vec<u32>,
    higher: Vec<Vertex>,
}

impl Band {
    /// Sorts the edges in `pieces`, whose lower ends come first and lie in `vertices`.
    fn new<'a>(
        vertices: Range<usize>,
        pieces: impl Iterator<Item = &'a [[Vertex; 2]]> + Clone,
    ) -> Self {
        let first = vertices.start;
        let proper = pieces.flatten().filter(|[u, v]| u != v);
        let mut offsets = vec![0u32; vertices.len() + 1];
        proper.clone().for_each(|&[u, _]| offsets[u as usize - first] += 1);
        let mut higher = vec![0; accumulate(&mut offsets)];
        proper.for_each(|&[u, v]| {
            let offset = &mut offsets[u as usize - first];
            *offset -= 1;
            higher[*offset as usize] = v;
        });
        tidy_lists(&mut offsets, &mut higher);
        Self { first, offsets, higher }
    }

    fn lists(&self) -> impl Iterator<Item = (usize, &[Vertex])> {
        let lists = self.offsets.windows(2).map(|at| &self.higher[at[0] as usize..at[1] as usize]);
        (self.first..).zip(lists)
    }
}

fn by_bands(vertex_count: usize, mut edges: Vec<[Vertex; 2]>) -> Adjacency {
    let shift = vertex_count.next_power_of_two().ilog2().saturating_sub(BAND_BITS);
    let band_count = vertex_count.div_ceil(1 << shift);
    let starts: Vec<Vec<u32>> = edges
        .par_chunks_mut(RUN)
        .map_init(Vec::new, |scratch, run| group(run, shift, band_count, scratch))
        .collect();
    let bands: Vec<Band> = (0..band_count)
        .into_par_iter()
        .map(|band| {
            let runs = edges.chunks(RUN).zip(&starts);
            let pieces = runs.map(|(run, at)| &run[at[band] as usize..at[band + 1] as usize]);
            Band::new(band << shift..vertex_count.min((band + 1) << shift), pieces)
        })
        .collect();
    mirror(vertex_count, &bands, edges.into_flattened())
}

/// Puts the lower end of each edge first and groups `run` by band. Returns where each band starts.
fn group(
    run: &mut [[Vertex; 2]],
    shift: u32,
    band_count: usize,
    scratch: &mut Vec<[Vertex; 2]>,
) -> Vec<u32> {
    scratch.clear();
    scratch.extend(run.iter().map(|&[u, v]| [u.min(v), u.max(v)]));
    let mut starts = vec![0; band_count + 1];
    for &[u, _] in &*scratch {
        starts[(u >> shift) as usize] += 1;
    }
    accumulate(&mut starts);
    for &edge in &*scratch {
        let start = &mut starts[(edge[0] >> shift) as usize];
        *start -= 1;
        run[*start as usize] = edge;
    }
    starts
}

/// Adds the lower neighbours. They arrive in increasing order, so nothing is sorted again.
fn mirror(vertex_count: usize, bands: &[Band], mut targets: Vec<Vertex>) -> Adjacency {
    let mut offsets = vec![0u32; vertex_count + 1];
    for band in bands {
        band.higher.iter().for_each(|&v| offsets[v as usize + 1] += 1);
        band.lists().for_each(|(u, higher)| offsets[u + 1] += higher.len() as u32);
    }
    targets.truncate(accumulate(&mut offsets));
    targets.shrink_to_fit();

    let part_count = rayon::current_num_threads().min(MIRROR_THREADS);
    let mut parts = Vec::new();
    let mut rest = &mut targets[..];
    for first in (0..vertex_count).step_by(vertex_count.div_ceil(part_count)) {
        let end = vertex_count.min(first + vertex_count.div_ceil(part_count));
        let (own, after) = rest.split_at_mut((offsets[end] - offsets[first]) as usize);
        parts.push((first..end, own));
        rest = after;
    }
    parts.into_par_iter().for_each(|(vertices, own)| fill(vertices, &offsets, bands, own));
    Adjacency::from_arrays(offsets, targets)
}

/// Writes the whole lists of `vertices` to `own`, their share of the targets.
fn fill(vertices: Range<usize>, offsets: &[u32], bands: &[Band], own: &mut [Vertex]) {
    let first = vertices.start;
    let mut next: Vec<u32> = offsets[vertices.clone()].iter().map(|o| o - offsets[first]).collect();
    let mut arcs = Vec::new();
    for band in bands.iter().take_while(|band| band.first < vertices.end) {
        // Selecting the arcs first, without a branch, lets the cache misses of the writes overlap.
        arcs.resize(band.higher.len() + 1, [0, 0]);
        let mut count = 0;
        for (u, higher) in band.lists() {
            for &v in higher {
                let local = v.wrapping_sub(first as u32);
                arcs[count] = [local, u as Vertex];
                count += usize::from((local as usize) < vertices.len());
            }
        }
        for &[local, u] in &arcs[..count] {
            let at = &mut next[local as usize];
            own[*at as usize] = u;
            *at += 1;
        }
        for (u, higher) in band.lists().filter(|(u, _)| vertices.contains(u)) {
            own[next[u - first] as usize..][..higher.len()].copy_from_slice(higher);
        }
    }
}
