//! The first round: each edge goes into the list of its lower end.

use rayon::prelude::*;

use super::{Band, accumulate, carry_forward, tidy_lists};
use crate::graph::Vertex;

/// Edges are grouped in runs of this length, each of which fits in the cache.
const RUN: usize = 1 << 16;

/// Drops loops and repeats, and leaves `edges` in no useful order. `offsets` has a zero for each
/// vertex, and one more for each band.
pub(super) fn bands<'a>(
    shift: u32,
    edges: &mut [[Vertex; 2]],
    offsets: &'a mut [u32],
) -> Vec<Band<'a>> {
    let shares = offsets.par_chunks_mut((1 << shift) + 1);
    let band_count = shares.len();
    let group = |scratch: &mut Vec<_>, run: &mut _| group_by_band(run, shift, band_count, scratch);
    let starts: Vec<Vec<u32>> = edges.par_chunks_mut(RUN).map_init(Vec::new, group).collect();
    let band = |(index, offsets): (usize, &'a mut [u32])| {
        let first = (index << shift) as Vertex;
        let runs = edges.chunks(RUN).zip(&starts);
        let pieces = runs.map(|(run, at)| &run[at[index] as usize..at[index + 1] as usize]);
        let pieces = Vec::from_iter(pieces.filter(|piece| !piece.is_empty()));
        let mut joints = pieces.windows(2).map(|pair| [pair[0][pair[0].len() - 1], pair[1][0]]);
        if pieces.iter().all(|piece| is_sorted(piece)) && joints.all(|joint| is_sorted(&joint)) {
            of_sorted(&pieces, first, offsets)
        } else {
            of_unsorted(&pieces, first, offsets)
        }
    };
    shares.enumerate().map(band).collect()
}

/// Whether each edge stands once, with its lower end first, in increasing order. Many files have them so.
fn is_sorted(edges: &[[Vertex; 2]]) -> bool {
    let key = |&[u, v]: &[Vertex; 2]| u64::from(u) << 32 | u64::from(v);
    edges.is_sorted_by(|a, b| key(a) < key(b)) && edges.iter().all(|[u, v]| u < v)
}

fn of_sorted<'a>(pieces: &[&[[Vertex; 2]]], first: Vertex, offsets: &'a mut [u32]) -> Band<'a> {
    let mut targets = Vec::with_capacity(pieces.iter().map(|piece| piece.len()).sum());
    for &piece in pieces {
        let ends = targets.len() as u32 + 1..;
        ends.zip(piece).for_each(|(end, &[u, _])| offsets[(u - first) as usize + 1] = end);
        targets.extend(piece.iter().map(|&[_, v]| v));
    }
    carry_forward(offsets);
    Band { first, offsets, targets }
}

/// Puts the lower end of each edge first, and the edges of each band together. Returns where each
/// band starts, and where the last ends.
fn group_by_band(
    run: &mut [[Vertex; 2]],
    shift: u32,
    band_count: usize,
    scratch: &mut Vec<[Vertex; 2]>,
) -> Vec<u32> {
    if is_sorted(run) {
        let start = |band| run.partition_point(|&[u, _]| ((u >> shift) as usize) < band) as u32;
        return (0..=band_count).map(start).collect();
    }
    scratch.clear();
    scratch.extend(run.iter().map(|&[u, v]| [u.min(v), u.max(v)]));
    let mut starts = vec![0; band_count + 1];
    scratch.iter().for_each(|&[u, _]| starts[(u >> shift) as usize] += 1);
    accumulate(&mut starts);
    for &edge in scratch.iter().rev() {
        let start = &mut starts[(edge[0] >> shift) as usize];
        *start -= 1;
        run[*start as usize] = edge;
    }
    starts
}

fn of_unsorted<'a>(pieces: &[&[[Vertex; 2]]], first: Vertex, offsets: &'a mut [u32]) -> Band<'a> {
    for piece in pieces {
        piece.iter().for_each(|&[u, v]| offsets[(u - first) as usize] += u32::from(u != v));
    }
    let mut targets = vec![0; accumulate(offsets)];
    // Lists fill from the back, so one that came sorted stays so.
    for piece in pieces.iter().rev() {
        for &[u, v] in piece.iter().rev().filter(|[u, v]| u != v) {
            let offset = &mut offsets[(u - first) as usize];
            *offset -= 1;
            targets[*offset as usize] = v;
        }
    }
    tidy_lists(offsets, &mut targets);
    Band { first, offsets, targets }
}
