//! From a list of edges in any order to sorted adjacency arrays.
//!
//! A large list is sorted in two levels, so that each step works within the processor's cache: arcs
//! are grouped by the *band* of consecutive vertices that they leave, and each band is then sorted
//! into lists. One round gives the higher neighbours and drops the repeats. A second round, on the
//! reversed arcs, gives the lower neighbours. The memory of the input is used for those arcs and
//! then for the result, so the peak is 16 bytes an edge, or 20 if each is given in both directions.

use std::ops::Range;

use rayon::prelude::*;

use super::{Adjacency, CAPACITY, GraphError, Vertex};

/// With fewer items than this, threads cost more than they save.
pub(super) const PARALLEL_FROM: usize = 1 << 15;
/// Edges are grouped in runs of this length, each of which fits in the cache.
const RUN: usize = 1 << 16;
/// There are at most `2^BAND_BITS` bands.
const BAND_BITS: u32 = 8;
/// Lists up to this length are sorted and copied as blocks of fixed size.
const SHORT: usize = 16;
/// Greater than any vertex.
const GAP: Vertex = i32::MAX as Vertex;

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
        let (start, end) = (offsets[v] as usize, offsets[v + 1] as usize);
        offsets[v] = kept as u32;
        let window = targets[start..].first_chunk::<SHORT>().filter(|_| end - start <= SHORT);
        if let Some(&window) = window.filter(|_| end - start > 2) {
            for &target in &sort_short(window, end - start)[..end - start] {
                targets[kept] = target;
                kept += usize::from(target != GAP);
            }
            continue;
        }
        targets[start..end].sort_unstable();
        let mut previous = GAP;
        for index in start..end {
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

/// Sorts the first `length` vertices, with a `GAP` in place of each repeat. Each goes to the place
/// that counts the smaller ones, which takes no branch that the processor could mispredict.
#[inline]
fn sort_short(window: [Vertex; SHORT], length: usize) -> [Vertex; SHORT] {
    // Vertices fit in 31 bits, and every x86-64 processor compares signed numbers in parallel.
    let values: [i32; SHORT] =
        std::array::from_fn(
            |i| if (i as i32) < length as i32 { window[i] as i32 } else { GAP as i32 },
        );
    let mut places = [0i32; SHORT];
    for &value in &values[..length] {
        for (place, other) in places.iter_mut().zip(values) {
            *place += i32::from(value < other);
        }
    }
    let mut sorted = [GAP; SHORT];
    for (place, value) in places.into_iter().zip(values) {
        sorted[place as usize % SHORT] = value as Vertex;
    }
    sorted
}

/// A list for each vertex of a band.
struct Band {
    offsets: Vec<u32>,
    targets: Vec<Vertex>,
}

impl Band {
    /// Lists the arcs in `pieces`, which leave `vertices`, in the order in which they come.
    fn new<'a>(
        vertices: Range<usize>,
        pieces: impl DoubleEndedIterator<Item = &'a [[Vertex; 2]]> + Clone,
    ) -> Self {
        let first = vertices.start;
        let arcs = pieces.flatten().filter(|[u, v]| u != v);
        let mut offsets = vec![0u32; vertices.len() + 1];
        arcs.clone().for_each(|&[u, _]| offsets[u as usize - first] += 1);
        let mut targets = vec![0; accumulate(&mut offsets)];
        arcs.rev().for_each(|&[u, v]| {
            let offset = &mut offsets[u as usize - first];
            *offset -= 1;
            targets[*offset as usize] = v;
        });
        Self { offsets, targets }
    }

    /// Writes each arc the other way round. The band starts at vertex `first`.
    fn reverse_into(&self, first: Vertex, arcs: &mut [[Vertex; 2]]) {
        // Marking where the lists start and summing the marks avoids a loop for each list.
        arcs.iter_mut().zip(&self.targets).for_each(|(arc, &v)| *arc = [v, 0]);
        for &start in &self.offsets[1..] {
            if let Some([_, step]) = arcs.get_mut(start as usize) {
                *step += 1;
            }
        }
        let mut u = first;
        for [_, step] in arcs {
            u += *step;
            *step = u;
        }
    }

    /// Copies list `index` to the start of `out`, perhaps with some of the next, and returns its length.
    #[inline]
    fn copy_list(&self, index: usize, out: &mut [Vertex]) -> usize {
        let from = &self.targets[self.offsets[index] as usize..];
        let length = (self.offsets[index + 1] - self.offsets[index]) as usize;
        match (from.first_chunk::<SHORT>(), out.first_chunk_mut()) {
            (Some(from), Some(out)) if length <= SHORT => *out = *from,
            _ => out[..length].copy_from_slice(&from[..length]),
        }
        length
    }
}

fn by_bands(vertex_count: usize, mut arcs: Vec<[Vertex; 2]>) -> Adjacency {
    let shift = vertex_count.next_power_of_two().ilog2().saturating_sub(BAND_BITS);
    let higher =
        sort_into_bands(vertex_count, shift, &mut arcs, |[u, v]| [u.min(v), u.max(v)], true);

    arcs.truncate(higher.iter().map(|band| band.targets.len()).sum());
    arcs.shrink_to_fit();
    let shares = split(&mut arcs, higher.iter().map(|band| band.targets.len()));
    (&higher, shares)
        .into_par_iter()
        .enumerate()
        .for_each(|(index, (band, share))| band.reverse_into((index << shift) as Vertex, share));
    // The lower ends now come in increasing order, so their lists need no sorting.
    let lower = sort_into_bands(vertex_count, shift, &mut arcs, |arc| arc, false);

    let mut targets = arcs.into_flattened();
    let mut offsets = Vec::with_capacity(vertex_count + 1);
    offsets.push(0);
    for (lower, higher) in lower.iter().zip(&higher) {
        let base = offsets[offsets.len() - 1];
        offsets
            .extend(lower.offsets.iter().zip(&higher.offsets).skip(1).map(|(a, b)| base + a + b));
    }
    let sizes = lower.iter().zip(&higher).map(|(a, b)| a.targets.len() + b.targets.len());
    (&lower, &higher, split(&mut targets, sizes)).into_par_iter().for_each(
        |(lower, higher, share)| {
            let mut at = 0;
            for index in 0..lower.offsets.len() - 1 {
                at += lower.copy_list(index, &mut share[at..]);
                at += higher.copy_list(index, &mut share[at..]);
            }
        },
    );
    Adjacency::from_arrays(offsets, targets)
}

pub(super) fn split<T>(mut items: &mut [T], sizes: impl Iterator<Item = usize>) -> Vec<&mut [T]> {
    sizes.map_while(|size| items.split_off_mut(..size)).collect()
}

/// The lists of the arcs as `orient` turns them, in bands of `2^shift` vertices.
fn sort_into_bands(
    vertex_count: usize,
    shift: u32,
    arcs: &mut [[Vertex; 2]],
    orient: impl Fn([Vertex; 2]) -> [Vertex; 2] + Sync,
    tidy: bool,
) -> Vec<Band> {
    let band_count = vertex_count.div_ceil(1 << shift);
    let group = |scratch: &mut Vec<[Vertex; 2]>, run: &mut [[Vertex; 2]]| {
        scratch.clear();
        scratch.extend(run.iter().map(|&arc| orient(arc)));
        let mut starts = vec![0; band_count + 1];
        scratch.iter().for_each(|&[u, _]| starts[(u >> shift) as usize] += 1);
        accumulate(&mut starts);
        for &arc in scratch.iter().rev() {
            let start = &mut starts[(arc[0] >> shift) as usize];
            *start -= 1;
            run[*start as usize] = arc;
        }
        starts
    };
    let starts: Vec<Vec<u32>> = arcs.par_chunks_mut(RUN).map_init(Vec::new, group).collect();
    let band = |index: usize| {
        let runs = arcs.chunks(RUN).zip(&starts);
        let pieces = runs.map(|(run, at)| &run[at[index] as usize..at[index + 1] as usize]);
        let mut band = Band::new(index << shift..vertex_count.min((index + 1) << shift), pieces);
        if tidy {
            tidy_lists(&mut band.offsets, &mut band.targets);
        }
        band
    };
    (0..band_count).into_par_iter().map(band).collect()
}
