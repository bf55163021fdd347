//! Graph searches, tuned. The checker has plain ones of its own.

mod batches;
mod bfs;
mod cluster;
mod component;
mod dijkstra;
pub(super) mod lanes;
mod lexbfs;
mod metric;
mod strong;
mod tie_breaking;
mod wave;

pub(super) use batches::{Farthest, measure, measure_both_ways};
pub(super) use bfs::{Bfs, UNREACHED};
pub(super) use cluster::{Spread, clustered};
pub(super) use component::{Opening, largest_component};
pub(super) use lexbfs::LexBfs;
pub(super) use metric::{Metric, Queue, Search, Steps, Units, Weighted, with_metric};
pub(super) use strong::in_source_component;
pub(super) use tie_breaking::{lexbfs_outward, lexbfs_plus};
pub(super) use wave::WORD;

use crate::graph::{Adjacency, Vertex};

/// Stands for "no entry" in arrays of vertices, positions and labels.
pub(super) const NONE: u32 = u32::MAX;

/// With fewer edges, a search is over before another thread could take it.
pub(crate) const WORTH_A_THREAD: usize = 10_000;

/// The closed neighbourhood: `vertex`, and then its neighbours.
pub(super) fn closed(graph: &Adjacency, vertex: Vertex) -> impl Iterator<Item = Vertex> {
    std::iter::once(vertex).chain(graph.neighbors(vertex).iter().copied())
}

/// The position of each vertex in `order`, which lists every vertex once.
pub(super) fn positions(order: &[Vertex]) -> Vec<u32> {
    let mut position = vec![0; order.len()];
    for (index, &v) in (0..).zip(order) {
        position[v as usize] = index;
    }
    position
}

/// Two vertices that no path joins, if there are any.
pub(super) fn separated_pair(graph: &Adjacency) -> Option<[Vertex; 2]> {
    let first = graph.vertices().next()?;
    let distance = Bfs::new(graph).distances(&[first]);
    graph.vertices().find(|&v| distance[v as usize] == UNREACHED).map(|v| [first, v])
}

/// The places of the ones in `mask`.
fn bits(mut mask: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let bit = (mask != 0).then(|| mask.trailing_zeros() as usize)?;
        mask &= mask - 1;
        Some(bit)
    })
}

/// Asks the processor to fetch `items[index]`, if there is one, ahead of its use.
#[inline(always)]
#[allow(unsafe_code)]
pub(super) fn prefetch<T>(items: &[T], index: usize) {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: a prefetch reads nothing and cannot fault, whatever the address, and SSE is part of x86-64.
    unsafe {
        use std::arch::x86_64::{_MM_HINT_T0, _mm_prefetch};
        _mm_prefetch::<_MM_HINT_T0>(items.as_ptr().wrapping_add(index).cast());
    }
    #[cfg(not(target_arch = "x86_64"))]
    let _ = (items, index);
}
