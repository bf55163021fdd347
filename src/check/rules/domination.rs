//! Domination, Steiner trees and p-centers: a solution bounds the optimum from above, and a
//! packing from below. These rules are sound on any graph, and the solutions of the last two
//! questions with any weights.

use super::Outcome;
use super::cliques::parents_come_first;
use crate::check::fact::{Fact, Quantity};
use crate::check::fault::Fault;
use crate::check::input::{Label, NONE, VertexSet, adjacent, at_least, below, exactly, in_range};
use crate::check::instance::Instance;
use crate::check::metric::{Metric, Units};
use crate::check::search::{self, Components, UNREACHED, distances};
use crate::graph::{Graph, INFINITE_UNITS, Vertex};

/// Proves: `vertices` dominate as the question asks, so the domination number is at most their count.
/// Sound because: every vertex is tested against the definition.
/// Cost: O(n + m).
pub(super) fn dominating_set<'p>(instance: &Instance<'_>, vertices: &'p [Vertex]) -> Outcome<'p> {
    let (graph, radii) = (instance.graph, instance.radii()?);
    let set = VertexSet::new(graph, vertices)?;
    let distance = distances(graph, vertices);
    let undominated = |v: usize| distance[v] == UNREACHED || distance[v] > radii[v];
    if let Some(v) = graph.vertices().find(|&v| undominated(v as usize)) {
        return Err(Fault::Undominated { vertex: graph.label(v) });
    }
    if instance.question.wants_connected_set()
        && let Some(second) = Components::new(graph, |v| set.contains(v)).iter().nth(1)
    {
        return Err(Fault::SetNotConnected { vertex: graph.label(second[0]) });
    }
    Ok(vec![
        Fact::DominatingSet(vertices),
        Fact::at_most(Quantity::DominationNumber, vertices.len() as u32),
    ])
}

/// Proves: the domination number is at least the number of centers.
/// Sound because: every dominating set meets each disk, and the disks are disjoint.
/// Cost: O(n + m).
pub(super) fn disjoint_disks(instance: &Instance<'_>, centers: &[Vertex]) -> Outcome<'static> {
    let radii = instance.radii()?;
    search::disjoint_disks(instance.graph, centers, |v| radii[v as usize])?;
    Ok(vec![Fact::at_least(Quantity::DominationNumber, centers.len() as u32)])
}

/// Proves: a connected dominating set, or a tree that holds the terminals, has at least as many
/// vertices as there are parts.
/// Sound because: a solution meets every disk, where the disk of a terminal is itself, so it meets
/// the root part and each leaf part. Edges stay in a part or join it to its parent or a sibling,
/// so a path can leave the subtree of a part only from that part. A connected solution therefore
/// meets every part between a leaf and the root.
/// Cost: O(n + m).
pub(super) fn part_tree(
    instance: &Instance<'_>,
    parts: &[u32],
    above: &[u32],
    centers: &[Vertex],
) -> Outcome<'static> {
    let graph = instance.graph;
    in_range(graph, centers)?;
    let (disk, fact) = if instance.question.wants_connected_set() {
        let radii = instance.radii()?;
        (
            search::disjoint_disks(graph, centers, |v| radii[v as usize])?,
            (Quantity::DominationNumber, 0),
        )
    } else if instance.question.terminals().is_some() {
        if let Some(&v) = centers.iter().find(|&&v| !instance.is_terminal(v)) {
            return Err(Fault::NotATerminal { vertex: graph.label(v) });
        }
        (search::disjoint_disks(graph, centers, |_| 0)?, (Quantity::SteinerLength, 1))
    } else {
        return Err(Fault::OtherQuestion);
    };
    at_least(1, "above", above)?;
    parents_come_first(above)?;
    exactly(graph.vertex_count(), "parts", parts)?;
    below(above.len(), "part", parts)?;

    for (u, v) in graph.edges() {
        let (a, b) = (parts[u as usize], parts[v as usize]);
        if above[a as usize] != above[b as usize]
            && above[a as usize] != b
            && above[b as usize] != a
        {
            return Err(Fault::EdgeSkipsParts { from: graph.label(u), to: graph.label(v) });
        }
    }
    for v in graph.vertices().filter(|&v| disk[v as usize] != NONE) {
        let center = centers[disk[v as usize] as usize];
        if parts[v as usize] != parts[center as usize] {
            return Err(Fault::DiskLeavesPart {
                center: graph.label(center),
                vertex: graph.label(v),
            });
        }
    }
    let mut needs_disk = vec![true; above.len()];
    above.iter().for_each(|&parent| needs_disk[parent as usize] = false);
    needs_disk[0] = true;
    centers.iter().for_each(|&center| needs_disk[parts[center as usize] as usize] = false);
    if let Some(part) = needs_disk.iter().position(|&needs| needs) {
        return Err(Fault::PartWithoutDisk { part });
    }
    // A tree has one edge fewer than it has vertices.
    let (quantity, fewer) = fact;
    Ok(vec![Fact::at_least(quantity, u32::try_from(above.len() - fewer).unwrap_or(u32::MAX))])
}

/// Proves: `edges` form a tree in the graph that holds the terminals, so the Steiner length is at
/// most the sum of their lengths.
/// Sound because: they connect their ends and the terminals, and are one fewer than those vertices.
/// Cost: O(n), and a look-up of each edge.
pub(super) fn steiner_tree<'p>(instance: &Instance<'_>, edges: &'p [[Vertex; 2]]) -> Outcome<'p> {
    let graph = instance.graph;
    let terminals = instance.question.terminals().ok_or(Fault::OtherQuestion)?;
    in_range(graph, edges.as_flattened())?;
    edges.iter().try_for_each(|&[u, v]| adjacent(graph, u, v))?;
    let tree = Graph::from_edges(graph.vertex_count(), edges.iter().map(|&[u, v]| (u, v)))
        .map_err(|_| Fault::NotATree)?;
    let distance = distances(&tree, &terminals[..1]);
    if let Some(&v) = terminals.iter().find(|&&v| distance[v as usize] == UNREACHED) {
        return Err(Fault::SetNotConnected { vertex: graph.label(v) });
    }
    // Reaching one vertex more than there are edges takes every edge, once each, and no cycle.
    if distance.iter().filter(|&&length| length != UNREACHED).count() != edges.len() + 1 {
        return Err(Fault::NotATree);
    }
    let length = edges.iter().filter_map(|&[u, v]| graph.arc_units(u, v)).sum();
    Ok(vec![Fact::SteinerTree(edges), Fact::AtMost(Quantity::SteinerLength, length)])
}

/// Proves: the covering radius is at most the greatest distance to `centers`.
/// Sound because: there are at most p of them, and the distance is measured.
/// Cost: one search.
pub(super) fn covering_centers<'p, M: Metric>(
    instance: &Instance<'_>,
    metric: M,
    centers: &'p [Vertex],
) -> Outcome<'p> {
    let p = instance.question.p().ok_or(Fault::OtherQuestion)?;
    at_least(1, "centers", centers)?;
    exactly(centers.len().min(p as usize), "centers", centers)?;
    VertexSet::new(instance.graph, centers)?;
    let distance = metric.distances_from_set(centers);
    if let Some(v) = instance.graph.vertices().find(|&v| distance[v as usize] == Units::INFINITE) {
        return Err(instance.no_path(centers[0], v));
    }
    let radius = distance.into_iter().map(Units::widen).fold(0, u128::max);
    Ok(vec![Fact::Centers(centers), Fact::AtMost(Quantity::CoveringRadius, radius)])
}

/// Proves: the covering radius exceeds `radius`. It is infinite if `radius` is n or more.
/// Sound because: p vertices miss one of more than p disjoint balls, so they are farther than
/// `radius` from its center. A ball of radius n is a whole component.
/// Cost: O(n + m).
pub(super) fn disjoint_balls(
    instance: &Instance<'_>,
    radius: u32,
    centers: &[Vertex],
) -> Outcome<'static> {
    let p = instance.question.p().ok_or(Fault::OtherQuestion)?;
    at_least((p as usize).saturating_add(1), "centers", centers)?;
    search::disjoint_disks(instance.graph, centers, |_| radius)?;
    let bound = if (radius as usize) < instance.graph.vertex_count() {
        u128::from(radius) + 1
    } else {
        INFINITE_UNITS
    };
    Ok(vec![Fact::AtLeast(Quantity::CoveringRadius, bound)])
}
