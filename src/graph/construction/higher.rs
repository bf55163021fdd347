//! The first round: each edge goes into the list of its lower end.

use std::ops::Range;

use rayon::prelude::*;

use super::{Band, accumulate, carry_forward, tidy_lists};
use crate::graph::Vertex;

/// Edges are grouped in runs of this length, each of which fits in the cache.
const RUN: usize = 1 << 16;

/// Drops loops and repeats, and leaves `edges` in no useful order.
pub(super) fn bands(vertex_count: usize, shift: u32, edges: &mut [[Vertex; 2]]) -> Vec<Band> {
    let band_count = vertex_count.div_ceil(1 << shift);
    let vertices = |index: usize| index << shift..vertex_count.min((index + 1) << shift);
    let group = |scratch: &mut Vec<_>, run: &mut _| group_by_band(run, shift, band_count, scratch);
    let starts: Vec<Vec<u32>> = edges.par_chunks_mut(RUN).map_init(Vec::new, group).collect();
    let band = |index: usize| {
        let runs = edges.chunks(RUN).zip(&starts);
        let pieces = runs.map(|(run, at)| &run[at[index] as usize..at[index + 1] as usize]);
        let pieces = Vec::from_iter(pieces.filter(|piece| !piece.is_empty()));
        let mut joints = pieces.windows(2).map(|pair| [pair[0][pair[0].len() - 1], pair[1][0]]);
        if pieces.iter().all(|piece| is_sorted(piece)) && joints.all(|joint| is_sorted(&joint)) {
            of_sorted(&pieces, vertices(index))
        } else {
            of_unsorted(&pieces, vertices(index))
        }
    };
    (0..band_count).into_par_iter().map(band).collect()
}

/// Whether each edge stands once, with its lower end first, in increasing order. Many files have them so.
fn is_sorted(edges: &[[Vertex; 2]]) -> bool {
    let key = |&[u, v]: &[Vertex; 2]| u64::from(u) << 32 | u64::from(v);
    edges.is_sorted_by(|a, b| key(a) < key(b)) && edges.iter().all(|[u, v]| u < v)
}

fn of_sorted(pieces: &[&[[Vertex; 2]]], vertices: Range<usize>) -> Band {
    let (first, mut offsets) = (vertices.start as Vertex, vec![0; vertices.len() + 1]);
    let mut targets = Vec::with_capacity(pieces.iter().map(|piece| piece.len()).sum());
    for &piece in pieces {
        let ends = targets.len() as u32 + 1..;
        ends.zip(piece).for_each(|(end, &[u, _])| offsets[(u - first) as usize + 1] = end);
        targets.extend(piece.iter().map(|&[_, v]| v));
    }
    carry_forward(&mut offsets);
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

fn of_unsorted(pieces: &[&[[Vertex; 2]]], vertices: Range<usize>) -> Band {
    let (first, mut offsets) = (vertices.start as Vertex, vec![0; vertices.len() + 1]);
    for piece in pieces {
        piece.iter().for_each(|&[u, v]| offsets[(u - first) as usize] += u32::from(u != v));
    }
    let mut targets = vec![0; accumulate(&mut offsets)];
    // Lists fill from the back, so one that came sorted stays so.
    for piece in pieces.iter().rev() {
        for &[u, v] in piece.iter().rev().filter(|[u, v]| u != v) {
            let offset = &mut offsets[(u - first) as usize];
            *offset -= 1;
            targets[*offset as usize] = v;
        }
    }
    tidy_lists(&mut offsets, &mut targets);
    Band { first, offsets, targets }
}
