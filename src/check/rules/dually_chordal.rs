//! Dually chordal, or not; and the center of such a graph.

use super::{Outcome, outside};
use crate::certificate::{Class, Task};
use crate::check::fact::{Fact, Quantity};
use crate::check::fault::Fault;
use crate::check::input::{
    Label, NONE, VertexSet, adjacent, at_least, closed, exactly, in_range, permutation,
};
use crate::check::instance::Instance;
use crate::check::search::{disjoint_disks, distances, finite_distances};
use crate::graph::{Graph, Vertex};

/// Proves: the graph is dually chordal, and `order` is an extremal elimination order.
/// Sound because: parents come first in `top_down`, so they form a forest. A set is a subtree when
/// just one member, its top, has no parent in the set. Let up(v) be the top of N[v]. If N[v] meets
/// N[x] and up(v) is no higher than up(x), then up(v) is in N[x]. So if up never moves down along
/// `order` and up(v) is not deleted before v, it is a maximum neighbour of v.
/// Cost: O(n + m).
pub(super) fn compatible_tree<'p>(
    graph: &Graph,
    parents: &[Vertex],
    top_down: &[Vertex],
    order: &'p [Vertex],
) -> Outcome<'p> {
    exactly(graph.vertex_count(), "parents", parents)?;
    in_range(graph, parents)?;
    let rank = permutation(graph, "top_down", top_down)?;
    let position = permutation(graph, "order", order)?;
    let mut mark = vec![NONE; graph.vertex_count()];
    let mut previous_rank = u32::MAX;
    for &v in order {
        let parent = parents[v as usize];
        if parent != v {
            adjacent(graph, v, parent)?;
        }
        if rank[parent as usize] > rank[v as usize] {
            return Err(Fault::ParentAfterChild { vertex: graph.label(v) });
        }
        closed(graph, v).for_each(|w| mark[w as usize] = v);
        let mut tops = closed(graph, v)
            .filter(|&w| parents[w as usize] == w || mark[parents[w as usize] as usize] != v);
        let (Some(up), None) = (tops.next(), tops.next()) else {
            return Err(Fault::NotASubtree { vertex: graph.label(v) });
        };
        if rank[up as usize] > previous_rank || position[up as usize] < position[v as usize] {
            return Err(Fault::NotExtremal { vertex: graph.label(v) });
        }
        previous_rank = rank[up as usize];
    }
    Ok(vec![Fact::Class(Class::DuallyChordal, true), Fact::ExtremalOrder(order)])
}

/// Proves: the graph is not dually chordal, so not doubly chordal.
/// Sound because: the closed neighbourhoods of two vertices of `cycle` meet exactly when they are
/// consecutive, and subtrees of a forest cannot meet in that pattern.
/// Cost: O(n + m).
pub(super) fn square_hole(graph: &Graph, cycle: &[Vertex]) -> Outcome<'static> {
    at_least(4, "cycle", cycle)?;
    VertexSet::new(graph, cycle)?;
    let last = cycle.len() - 1;
    // Each vertex remembers only the latest neighbourhood that held it. Three that share a vertex
    // then show up as a pair that is not consecutive, or as i, i + 1, i + 2, hence `shared`.
    let mut held_by = vec![NONE; graph.vertex_count()];
    let mut shared = vec![NONE; graph.vertex_count()];
    let mut meets_next = vec![false; cycle.len()];
    for (j, &v) in cycle.iter().enumerate() {
        for w in closed(graph, v) {
            let i = std::mem::replace(&mut held_by[w as usize], j as u32);
            if i == NONE {
                continue;
            }
            let before = std::mem::replace(&mut shared[w as usize], i);
            match (before, i as usize) {
                (NONE, i) if i + 1 == j => meets_next[i] = true,
                (NONE, 0) if j == last => meets_next[last] = true,
                _ => return Err(Fault::SquareChord { vertex: graph.label(w) }),
            }
        }
    }
    if let Some(i) = meets_next.iter().position(|meets| !meets) {
        return Err(Fault::FarApart {
            from: graph.label(cycle[i]),
            to: graph.label(cycle[(i + 1) % cycle.len()]),
        });
    }
    Ok(outside(&[Class::DuallyChordal, Class::DoublyChordal]))
}

/// Proves: the graph is not dually chordal, so not doubly chordal.
/// Sound because: let S hold the vertices in two or more of the three closed neighbourhoods. In a
/// compatible tree, N[s] holds two of the triple and so their median, whose closed neighbourhood
/// then holds all of S. (If the triple spans two trees, one of the triple does.) We test that no
/// closed neighbourhood holds S.
/// Cost: O(n + m).
pub(super) fn helly_triple(graph: &Graph, triple: &[Vertex; 3]) -> Outcome<'static> {
    in_range(graph, triple)?;
    let mut count = vec![0u8; graph.vertex_count()];
    triple.iter().flat_map(|&v| closed(graph, v)).for_each(|w| count[w as usize] += 1);
    let shared: Vec<Vertex> = graph.vertices().filter(|&v| count[v as usize] >= 2).collect();
    let mut held = vec![0u32; graph.vertex_count()];
    shared.iter().flat_map(|&v| closed(graph, v)).for_each(|w| held[w as usize] += 1);
    match graph.vertices().find(|&v| held[v as usize] as usize == shared.len()) {
        Some(v) => Err(Fault::HellyHolds { vertex: graph.label(v) }),
        None => Ok(outside(&[Class::DuallyChordal, Class::DoublyChordal])),
    }
}

/// Proves, on any graph: the radius R, the center C, and that the diameter is 2R - 1 or 2R; the
/// first if the core lies in C. With a compatible tree, all eccentricities follow.
/// Sound because: C is the set of vertices whose closed neighbourhood holds the core, and every
/// vertex is within R - 1 of the core, so C has eccentricity at most R. Two disjoint balls of
/// radius R - 1 have centers at least 2R - 1 apart, so the radius is at least R. A vertex whose
/// closed neighbourhood misses one of the balls has eccentricity above R. A core in C is a clique.
/// Cost: O(n + m).
pub(super) fn dually_chordal_center(
    instance: &Instance<'_>,
    radius: u32,
    core: &[Vertex],
    witnesses: &[Vertex],
) -> Outcome<'static> {
    let graph = instance.graph;
    if instance.question.subset().is_some() {
        return Err(Fault::OtherQuestion);
    }
    at_least(1, "core", core)?;
    at_least(2, "witnesses", witnesses)?;
    VertexSet::new(graph, core)?;
    let to_core = finite_distances(graph, core)?;
    if let Some(v) = graph.vertices().find(|&v| to_core[v as usize] >= radius) {
        return Err(Fault::Undominated { vertex: graph.label(v) });
    }
    let mut held = vec![0u32; graph.vertex_count()];
    core.iter().flat_map(|&v| closed(graph, v)).for_each(|w| held[w as usize] += 1);
    let is_central = |v: Vertex| held[v as usize] as usize == core.len();
    let center: Vec<Vertex> = graph.vertices().filter(|&v| is_central(v)).collect();
    if center.is_empty() {
        return Err(Fault::EmptyCenter);
    }

    // The test of the core has shown that the radius is positive.
    let ball = disjoint_disks(graph, witnesses, |_| radius - 1)?;
    let mut met_by = vec![NONE; witnesses.len()];
    for v in graph.vertices().filter(|&v| !is_central(v)) {
        let balls = closed(graph, v).map(|w| ball[w as usize]).filter(|&index| index != NONE);
        if balls.filter(|&index| std::mem::replace(&mut met_by[index as usize], v) != v).count()
            == witnesses.len()
        {
            return Err(Fault::NearAllLandmarks { vertex: graph.label(v), depth: radius.into() });
        }
    }

    // The graph is connected and has two vertices 2R - 1 apart, so 2R cannot overflow.
    let core_is_clique = core.iter().all(|&v| is_central(v));
    let mut facts = vec![
        Fact::Connected(true),
        Fact::at_least(Quantity::Radius, radius),
        Fact::at_most(Quantity::Radius, radius),
        Fact::at_least(Quantity::Diameter, 2 * radius - 1),
        Fact::at_most(Quantity::Diameter, 2 * radius - u32::from(core_is_clique)),
    ];
    if instance.question.task == Task::Eccentricities {
        facts.push(Fact::ViaCenter(
            distances(graph, &center).into_iter().map(|distance| radius + distance).collect(),
        ));
    }
    facts.push(Fact::Center(center));
    Ok(facts)
}
