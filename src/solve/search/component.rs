//! The largest component, found by the search that the distance solvers open with.

use std::cmp::Reverse;
use std::iter;

use super::metric::{Metric, Search, Steps};
use super::strong::largest_strong_component;
use super::{Spread, UNREACHED, lanes};
use crate::graph::{Adjacency, Vertex};

/// A search by steps that has been made already.
pub(in crate::solve) struct Opening {
    pub(in crate::solve) source: Vertex,
    pub(in crate::solve) from: Vec<u32>,
    /// In a digraph, the distances to the source.
    pub(in crate::solve) to: Option<Vec<u32>>,
}

/// The component with the most vertices; of several, the one with the first vertex. In a digraph,
/// components are strong. Returns its vertices in increasing order, unless it is the whole graph,
/// and perhaps a search of it, in its own numbering.
pub(in crate::solve) fn largest_component(
    steps: Steps<'_>,
) -> (Option<Vec<Vertex>>, Option<Opening>) {
    let graph = steps.graph;
    let Some(source) = graph.vertices().min_by_key(|&v| Reverse(steps.degree(v))) else {
        return (None, None);
    };
    let search = |steps: Steps<'_>| steps.search().distances_alone(source);
    let (from, to) = if steps.is_symmetric() {
        (search(steps), None)
    } else {
        rayon::join(|| search(steps), || Some(search(steps.reversed())))
    };
    let missed = |distance: &Vec<u32>| lanes::select(distance, |length| length == UNREACHED);
    let mut outside: Vec<Vertex> = iter::once(&from).chain(&to).flat_map(missed).collect();
    if outside.is_empty() {
        return (None, Some(Opening { source, from, to }));
    }
    outside.sort();
    outside.dedup();
    if 2 * outside.len() >= graph.vertex_count() {
        let mut largest = match steps.is_symmetric() {
            true => largest_by_spreading(graph),
            false => largest_strong_component(steps),
        };
        largest.sort_unstable();
        return (Some(largest), None);
    }
    let n = graph.vertex_count() as Vertex;
    let runs = || {
        let starts = iter::once(0).chain(outside.iter().map(|v| v + 1));
        starts.zip(outside.iter().copied().chain([n])).map(|(start, end)| start..end)
    };
    let mut vertices = Vec::with_capacity(graph.vertex_count() - outside.len());
    runs().for_each(|run| vertices.extend(run));
    // A shortest path between two vertices of a component stays in it.
    let inside = |mut distance: Vec<u32>| {
        let mut kept = 0;
        for run in runs() {
            distance.copy_within(run.start as usize..run.end as usize, kept);
            kept += run.len();
        }
        distance.truncate(kept);
        distance
    };
    let source = vertices.partition_point(|&v| v < source) as Vertex;
    let opening = Opening { source, from: inside(from), to: to.map(inside) };
    (Some(vertices), Some(opening))
}

fn largest_by_spreading(graph: &Adjacency) -> Vec<Vertex> {
    let mut spread = Spread::new(graph);
    let components = graph.vertices().map(|first| Vec::from_iter(spread.continue_from(first)));
    components.min_by_key(|component| Reverse(component.len())).unwrap_or_default()
}
