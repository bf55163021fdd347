//! Bounds on the eccentricity of every vertex. These rules are sound on any graph.

use super::Outcome;
use crate::check::fact::{Fact, Quantity};
use crate::check::fault::Fault;
use crate::check::input::{Label, VertexSet, adjacent, at_least, exactly, in_range};
use crate::check::instance::Instance;
use crate::check::search::{distances, finite_distances};
use crate::check::wave::{Wave, in_batches};
use crate::graph::{Graph, Vertex};

/// Proves: the graph is connected, bounds on every eccentricity and on the radius, and the center
/// if those bounds decide it.
/// Sound because: the eccentricity of a source is measured. For another vertex v, the distance to
/// its farthest source is measured and is a lower bound. A vertex that is not a source is within
/// the reach r of each source x, which we test, so it is within d(v, x) + r of v.
/// Cost: one search for each source.
pub(super) fn eccentricity_bounds(
    instance: &Instance<'_>,
    sources: &[(Vertex, u32)],
) -> Outcome<'static> {
    let graph = instance.graph;
    if instance.question.subset().is_some() {
        return Err(Fault::OtherQuestion);
    }
    at_least(1, "sources", sources)?;
    let is_source =
        VertexSet::new(graph, &sources.iter().map(|source| source.0).collect::<Vec<_>>())?;
    let start = || Tally { bounds: vec![[0, u32::MAX]; graph.vertex_count()], ..Tally::default() };
    let tallies = in_batches(
        graph,
        sources,
        |source| source.0,
        start,
        |wave, tally, _, batch| tally.add(wave, batch, &is_source),
    );

    if tallies.iter().any(|tally| tally.is_disconnected) {
        return Err(Fault::Disconnected);
    }
    if let Some((v, reach, source)) = tallies.iter().filter_map(|tally| tally.beyond_reach).min() {
        return Err(Fault::BeyondReach {
            vertex: graph.label(v),
            from: graph.label(source),
            reach,
        });
    }
    let (mut lower, mut upper): (Vec<u32>, Vec<u32>) = graph
        .vertices()
        .map(|v| {
            let bounds = tallies.iter().map(|tally| tally.bounds[v as usize]);
            let [farthest, via] =
                bounds.fold([0, u32::MAX], |a, b| [a[0].max(b[0]), a[1].min(b[1])]);
            (farthest, via.max(farthest))
        })
        .unzip();
    for &(source, eccentricity) in tallies.iter().flat_map(|tally| &tally.measured) {
        (lower[source as usize], upper[source as usize]) = (eccentricity, eccentricity);
    }

    let [low, high] =
        [&lower, &upper].map(|bounds| bounds.iter().copied().fold(u32::MAX, u32::min));
    let mut facts = vec![
        Fact::Connected(true),
        Fact::at_least(Quantity::Radius, low),
        Fact::AtMost(Quantity::Radius, high),
    ];
    // Only these vertices can be central, and all of them are if none exceeds the least bound.
    let center: Vec<Vertex> = graph.vertices().filter(|&v| lower[v as usize] <= high).collect();
    if center.iter().all(|&v| upper[v as usize] == low) {
        facts.push(Fact::Center(center));
    }
    facts.push(Fact::Eccentricities { lower, upper });
    Ok(facts)
}

/// What the searches of one thread have found.
#[derive(Default)]
struct Tally {
    /// For each vertex: the distance to its farthest source, and the least distance plus reach.
    bounds: Vec<[u32; 2]>,
    /// Each source with its eccentricity.
    measured: Vec<(Vertex, u32)>,
    is_disconnected: bool,
    /// The first vertex out of a source's reach, the least such reach and its source. In this
    /// order, the least triple is the same however the sources are cut into batches.
    beyond_reach: Option<(Vertex, u32, Vertex)>,
}

impl Tally {
    fn add(&mut self, wave: &mut Wave<'_>, batch: &[(Vertex, u32)], is_source: &VertexSet) {
        // In this order, the lowest bit of a mask is its source of least reach.
        let mut batch = batch.to_vec();
        batch.sort_unstable_by_key(|&(source, reach)| (reach, source));
        let mut eccentricities = vec![0; batch.len()];
        let is_reached =
            wave.run(batch.iter().map(|source| source.0), u32::MAX, |level, reached| {
                let mut active = 0;
                for &(v, mask) in reached {
                    active |= mask;

                    let (source, reach) = batch[mask.trailing_zeros() as usize];
                    if level > reach && !is_source.contains(v) {
                        self.beyond_reach =
                            self.beyond_reach.into_iter().chain([(v, reach, source)]).min();
                    }
                    let [farthest, via] = &mut self.bounds[v as usize];
                    *farthest = level.max(*farthest);
                    *via = level.saturating_add(reach).min(*via);
                }
                for (bit, eccentricity) in eccentricities.iter_mut().enumerate() {
                    if active >> bit & 1 == 1 {
                        *eccentricity = level;
                    }
                }
            });
        self.is_disconnected = is_reached.contains(&false);
        self.measured.extend(batch.iter().map(|source| source.0).zip(eccentricities));
    }
}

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
    let tallies = in_batches(
        graph,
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
