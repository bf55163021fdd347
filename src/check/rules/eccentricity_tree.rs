//! Spanning trees whose eccentricities estimate those of the graph. The rule is sound on any graph.

use super::Outcome;
use crate::check::fact::Fact;
use crate::check::fault::Fault;
use crate::check::input::{VertexSet, adjacent, at_least, exactly, in_range};
use crate::check::metric::{Metric, Search};
use crate::check::search::{Ways, distances, finite_distances};
use crate::graph::{Direction, Graph, Vertex};

/// Proves: `parents` is a spanning tree, its eccentricities, and how far they can exceed the graph's.
/// Sound because: n - 1 edges that connect the graph are a tree. In a tree, one end of a longest
/// path is farthest from any vertex, and two sweeps find such a path. The eccentricity of a vertex
/// in the graph is at least its distance to any landmark.
/// Cost: three searches of the tree, and one of the graph for each landmark.
pub(super) fn eccentricity_tree<'p>(
    graph: &Graph,
    parents: &'p [Vertex],
    landmarks: &[Vertex],
) -> Outcome<'p> {
    exactly(graph.vertex_count(), "parents", parents)?;
    in_range(graph, parents)?;
    at_least(1, "landmarks", landmarks)?;
    VertexSet::new(graph, landmarks)?;
    let edges =
        || graph.vertices().map(|v| (v, parents[v as usize])).filter(|(v, parent)| v != parent);
    edges().try_for_each(|(v, parent)| adjacent(graph, v, parent))?;
    if edges().count() + 1 != graph.vertex_count() {
        return Err(Fault::NotATree);
    }
    let tree = Graph::from_edges(graph.vertex_count(), edges()).map_err(|_| Fault::NotATree)?;
    let farthest =
        |distance: &[u32]| tree.vertices().max_by_key(|&v| distance[v as usize]).unwrap_or(0);
    let from_first = finite_distances(&tree, &[0]).map_err(|_| Fault::NotATree)?;
    let from_end = distances(&tree, &[farthest(&from_first)]);
    let from_other_end = distances(&tree, &[farthest(&from_end)]);
    let estimates: Vec<u32> = from_end.iter().zip(from_other_end).map(|(&a, b)| a.max(b)).collect();

    let start = || vec![0; graph.vertex_count()];
    let tallies = Ways::new(graph, Direction::Forward).in_batches(
        landmarks,
        |&v| v,
        start,
        |wave, lower, _, batch| {
            wave.run(batch.iter().copied(), u32::MAX, |level, reached| {
                reached.iter().for_each(|&(v, _)| lower[v as usize] = level.max(lower[v as usize]));
            });
        },
    );
    // Distances in a subgraph are no shorter, so the subtraction cannot go below zero.
    let excess = |v: usize| estimates[v] - tallies.iter().map(|lower| lower[v]).fold(0, u32::max);
    let error = (0..graph.vertex_count()).map(excess).fold(0, u32::max);
    Ok(vec![Fact::Connected(true), Fact::Tree { parents, estimates, error }])
}
