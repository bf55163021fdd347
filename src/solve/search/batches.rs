//! Searches from many sources, spread over threads.

use std::sync::atomic::{AtomicUsize, Ordering};

use rayon::prelude::*;

use super::WORTH_A_THREAD;
use super::metric::{Metric, Search, Units};
use crate::graph::Vertex;

/// A vertex at the greatest distance from another, and that distance.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(in crate::solve) struct Farthest<U = u32> {
    pub(in crate::solve) distance: U,
    pub(in crate::solve) vertex: Vertex,
}

/// What one search found.
#[derive(Clone, Copy, Debug)]
pub(in crate::solve) struct Found<U = u32> {
    pub(in crate::solve) source: Vertex,
    /// Among all vertices.
    pub(in crate::solve) overall: Farthest<U>,
    /// Among the counted vertices; at distance 0 if there are none.
    pub(in crate::solve) counted: Farthest<U>,
}

/// A function that does the work of [`measure`] for one batch, and keeps its buffers for the next.
pub(in crate::solve) trait MeasureBatch<U>:
    FnMut(&[Vertex], &[bool], &mut [Farthest<U>]) -> Vec<Found<U>>
{
}

impl<U, F: FnMut(&[Vertex], &[bool], &mut [Farthest<U>]) -> Vec<Found<U>>> MeasureBatch<U> for F {}

/// Searches from each of `sources`, which are distinct. If `lower` is given, each of its entries
/// is raised to the source that is farthest behind that vertex. The result does not depend on the
/// number of threads.
pub(in crate::solve) fn measure<M: Metric>(
    metric: M,
    sources: &[Vertex],
    counted: &[bool],
    lower: Option<&mut [Farthest<M::Units>]>,
) -> Vec<Found<M::Units>> {
    let graph = metric.graph();
    let batches: Vec<&[Vertex]> =
        sources.chunks(sources.len().div_ceil(2).clamp(1, M::WIDTH)).collect();
    let (next_batch, tracked) =
        (AtomicUsize::new(0), if lower.is_some() { graph.vertex_count() } else { 0 });
    let work = |_| {
        let mut measure_batch = metric.batches();
        let (mut farthest_source, mut found) = (vec![Farthest::default(); tracked], Vec::new());
        loop {
            let index = next_batch.fetch_add(1, Ordering::Relaxed);
            let Some(batch) = batches.get(index) else { return (found, farthest_source) };
            found.push((index, measure_batch(batch, counted, &mut farthest_source)));
        }
    };
    // A batch is many searches, or one with weights, so a thread pays on a smaller graph.
    let is_worth_threads = 10 * graph.edge_count() > WORTH_A_THREAD;
    let threads =
        if is_worth_threads { rayon::current_num_threads().min(batches.len()) } else { 1 };
    let (found, tables): (Vec<_>, Vec<_>) = if threads > 1 {
        (0..threads).into_par_iter().map(work).unzip()
    } else {
        (0..1).map(work).unzip()
    };
    if let Some(lower) = lower {
        for table in tables {
            lower.iter_mut().zip(table).for_each(|(known, new)| *known = new.max(*known));
        }
    }
    let mut found: Vec<(usize, Vec<_>)> = found.into_iter().flatten().collect();
    found.sort_unstable_by_key(|batch| batch.0);
    found.into_iter().flat_map(|batch| batch.1).collect()
}

/// Raises each entry of `lower` to the landmark that is farthest ahead of that vertex, and finds
/// what is farthest ahead of `sources`. Without directions one search does both, so the landmarks
/// must be among the sources, and all sources serve as landmarks.
pub(in crate::solve) fn measure_both_ways<M: Metric>(
    metric: M,
    sources: &[Vertex],
    landmarks: &[Vertex],
    counted: &[bool],
    lower: &mut [Farthest<M::Units>],
) -> Vec<Found<M::Units>> {
    if metric.is_symmetric() {
        return measure(metric, sources, counted, Some(lower));
    }
    measure(metric.reversed(), landmarks, counted, Some(lower));
    measure(metric, sources, counted, None)
}

pub(super) fn measure_one<U: Units>(
    search: &mut impl Search<Units = U>,
    source: Vertex,
    counted: &[bool],
    farthest_source: &mut [Farthest<U>],
) -> Found<U> {
    let distance = search.distances(&[source]);
    for (known, &distance) in farthest_source.iter_mut().zip(&distance) {
        *known = Farthest { distance, vertex: source }.max(*known);
    }
    let last = |keep: &dyn Fn(Vertex) -> bool| {
        let vertex = outside_in(search.order(), &distance).find(|&v| keep(v)).unwrap_or(source);
        Farthest { distance: distance[vertex as usize], vertex }
    };
    Found { source, overall: last(&|_| true), counted: last(&|v| counted[v as usize]) }
}

/// The vertices that a search missed, and then those of its `order` from the farthest on.
fn outside_in<U: Units>(order: &[Vertex], distance: &[U]) -> impl Iterator<Item = Vertex> {
    let missed = (0..).zip(distance).filter(|(_, distance)| **distance == U::INFINITE);
    missed.map(|(v, _)| v).take(distance.len() - order.len()).chain(order.iter().rev().copied())
}
