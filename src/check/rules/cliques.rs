//! Clique trees, colourings and independent sets.

use super::Outcome;
use super::groups::Groups;
use crate::certificate::Class;
use crate::check::fact::{Fact, Quantity};
use crate::check::fault::Fault;
use crate::check::input::{Label, NONE, VertexSet, below, exactly, in_range};
use crate::graph::{Graph, Vertex};

/// Proves: the graph is chordal, `cliques` are all its maximal cliques and `parents` a clique
/// tree; hence the clique number, the treewidth, and a lower bound on the chromatic number.
/// Sound because: call a vertex *new* in the first set that lists it. Old vertices of a set lie
/// in its parent, so the sets that hold a vertex are connected. A new vertex has, among the
/// vertices listed so far, exactly the rest of its set as neighbours. So every set is a clique and
/// every edge lies in one: a tree decomposition into cliques. In any tree decomposition, the subtrees
/// of a clique's vertices meet in pairs, so by Helly's property one set holds the clique. That bounds
/// the treewidth from below too. No set lies in a neighbouring one, so none lies in any other.
/// Cost: O(n + m), and the length of the lists.
pub(super) fn clique_tree<'p>(
    graph: &Graph,
    cliques: &'p [Vec<Vertex>],
    parents: &'p [u32],
) -> Outcome<'p> {
    exactly(cliques.len(), "parents", parents)?;
    parents_come_first(parents)?;
    let mut first = vec![NONE; graph.vertex_count()];
    for (index, clique) in (0..).zip(cliques) {
        in_range(graph, clique)?;
        clique.iter().for_each(|&v| first[v as usize] = index.min(first[v as usize]));
    }
    if let Some(v) = graph.vertices().find(|&v| first[v as usize] == NONE) {
        return Err(Fault::InNoClique { vertex: graph.label(v) });
    }

    let children = Groups::new(cliques.len(), parents.iter().copied().zip(0..).skip(1));
    let mut mark = vec![NONE; graph.vertex_count()];
    for (index, clique) in (0..).zip(cliques) {
        if let Some(&v) =
            clique.iter().find(|&&v| std::mem::replace(&mut mark[v as usize], index) == index)
        {
            return Err(Fault::RepeatedVertex { vertex: graph.label(v) });
        }
        let new = || clique.iter().copied().filter(|&v| first[v as usize] == index);
        if new().next().is_none() {
            return Err(Fault::NotMaximal { clique: index });
        }
        for v in new() {
            let listed = || graph.neighbors(v).iter().filter(|&&w| first[w as usize] <= index);
            if listed().count() + 1 != clique.len() || listed().any(|&w| mark[w as usize] != index)
            {
                return Err(Fault::WrongClique { vertex: graph.label(v), clique: index });
            }
        }
        for &child in children.of(index) {
            let old = || cliques[child as usize].iter().filter(|&&v| first[v as usize] < child);
            if let Some(&v) = old().find(|&&v| mark[v as usize] != index) {
                return Err(Fault::NotASubtree { vertex: graph.label(v) });
            }
            if old().count() >= clique.len() {
                return Err(Fault::NotMaximal { clique: index });
            }
        }
    }

    let largest = cliques.iter().map(|clique| clique.len() as u32).fold(0, u32::max);
    let mut facts = vec![
        Fact::Class(Class::Chordal, true),
        Fact::CliqueTree(cliques, parents),
        Fact::at_least(Quantity::CliqueNumber, largest),
        Fact::at_most(Quantity::CliqueNumber, largest),
        Fact::at_least(Quantity::ChromaticNumber, largest),
    ];
    if let Some(width) = largest.checked_sub(1) {
        facts.extend([
            Fact::at_least(Quantity::Treewidth, width),
            Fact::at_most(Quantity::Treewidth, width),
        ]);
    }
    Ok(facts)
}

/// Requires a tree with root 0, in which each other node has a smaller parent.
pub(super) fn parents_come_first(parents: &[u32]) -> Result<(), Fault> {
    let wrong = (0u32..).zip(parents).find(|&(node, &parent)| parent >= node.max(1));
    wrong.map_or(Ok(()), |(node, _)| Err(Fault::ParentNotEarlier { node }))
}

/// Proves: `colors` is a proper colouring, so the chromatic number is at most one more than the
/// greatest colour.
/// Sound because: every edge is tested.
/// Cost: O(n + m).
pub(super) fn coloring<'p>(graph: &Graph, colors: &'p [u32]) -> Outcome<'p> {
    exactly(graph.vertex_count(), "colors", colors)?;
    below(graph.vertex_count(), "colour", colors)?;
    if let Some((u, v)) = graph.edges().find(|&(u, v)| colors[u as usize] == colors[v as usize]) {
        return Err(Fault::SameColor { from: graph.label(u), to: graph.label(v) });
    }
    let used = colors.iter().map(|color| color + 1).fold(0, u32::max);
    Ok(vec![Fact::Coloring(colors, used), Fact::at_most(Quantity::ChromaticNumber, used)])
}

/// Proves: `vertices` is a largest independent set.
/// Sound because: it is independent, and `cover` splits the graph into as many cliques, each of
/// which holds at most one vertex of any independent set.
/// Cost: O(n + m).
pub(super) fn independent_set<'p>(
    graph: &Graph,
    vertices: &'p [Vertex],
    cover: &[u32],
) -> Outcome<'p> {
    let set = VertexSet::new(graph, vertices)?;
    for &v in vertices {
        if let Some(&w) = graph.neighbors(v).iter().find(|&&w| set.contains(w)) {
            return Err(Fault::Chord { from: graph.label(v), to: graph.label(w) });
        }
    }
    exactly(graph.vertex_count(), "cover", cover)?;
    below(vertices.len(), "clique", cover)?;
    let mut size = vec![0; vertices.len()];
    cover.iter().for_each(|&clique| size[clique as usize] += 1);
    for (v, &clique) in graph.vertices().zip(cover) {
        if graph.neighbors(v).iter().filter(|&&w| cover[w as usize] == clique).count() + 1
            != size[clique as usize]
        {
            return Err(Fault::NotAClique { vertex: graph.label(v) });
        }
    }
    let size = vertices.len() as u32;
    Ok(vec![
        Fact::IndependentSet(vertices),
        Fact::at_least(Quantity::IndependenceNumber, size),
        Fact::at_most(Quantity::IndependenceNumber, size),
    ])
}
