//! Ptolemaic, or not; and the g-weights of such a graph.

use super::groups::Groups;
use super::{Outcome, outside};
use crate::certificate::{Class, Task};
use crate::check::fact::Fact;
use crate::check::fault::Fault;
use crate::check::input::{Label, NONE, below, closed, exactly, induces};
use crate::check::instance::Instance;
use crate::check::search::Components;
use crate::graph::{Graph, Vertex};

/// Proves: the graph is not distance-hereditary, so not Ptolemaic.
/// Sound because: the path is induced and has three edges, and its ends are at distance 2.
/// Cost: O(n).
pub(super) fn gem(graph: &Graph, apex: Vertex, [a, b, c, d]: [Vertex; 4]) -> Outcome<'static> {
    let edges = [(0, 1), (1, 2), (2, 3), (0, 4), (1, 4), (2, 4), (3, 4)];
    induces(graph, &[a, b, c, d, apex], edges.into_iter(), |i, j| edges.contains(&(i, j)))?;
    Ok(outside(&[Class::Ptolemaic, Class::DistanceHereditary]))
}

/// Proves: the graph is chordal and Ptolemaic; and, if the question asks, every g-weight.
/// Sound because: we test that two vertices are adjacent exactly when some node can be reached
/// upward from both homes. The nodes above a home form a subtree, so the graph is chordal. By
/// Helly's property, two neighbours of v are adjacent only if their subtrees meet above the home of v.
/// There they are nested or disjoint, so there is no gem.
/// The step from there to Ptolemaic is Howorka's theorem, and the weights trust [`weights`].
/// Cost: O(n + m). A node that is no home has two arcs in, so each node that a walk enters leads
/// it to another vertex, and the first vertex that is not a neighbour ends the check.
pub(super) fn tree_model(
    instance: &Instance<'_>,
    nodes: u32,
    arcs: &[[u32; 2]],
    homes: &[u32],
) -> Outcome<'static> {
    let graph = instance.graph;
    let model = Model::new(graph, nodes, arcs, homes)?;
    let mut mark = vec![NONE; graph.vertex_count()];
    // A node, the node before it, and whether the walk may still go up.
    let mut stack: Vec<(u32, u32, bool)> = Vec::new();
    for v in graph.vertices() {
        closed(graph, v).for_each(|w| mark[w as usize] = v);
        stack.push((homes[v as usize], NONE, true));
        while let Some((node, before, rising)) = stack.pop() {
            for &w in model.residents.of(node) {
                if std::mem::replace(&mut mark[w as usize], NONE) != v {
                    return Err(Fault::NotAdjacent { from: graph.label(v), to: graph.label(w) });
                }
            }
            if rising {
                stack.extend(model.up.of(node).iter().map(|&next| (next, node, true)));
            }
            stack.extend(
                model
                    .down
                    .of(node)
                    .iter()
                    .filter(|&&next| next != before)
                    .map(|&next| (next, node, false)),
            );
        }
        if let Some(w) = closed(graph, v).find(|&w| mark[w as usize] == v) {
            return Err(Fault::EdgeNotModelled { from: graph.label(v), to: graph.label(w) });
        }
    }
    let mut facts = vec![Fact::Class(Class::Chordal, true), Fact::Class(Class::Ptolemaic, true)];
    if instance.question.task == (Task::Centroid { weights: true }) {
        if Components::new(graph, |_| true).iter().len() != 1 {
            return Err(Fault::Disconnected);
        }
        facts.push(Fact::Weights(weights(&model, homes)));
    }
    Ok(facts)
}

/// The g-weights of a connected graph, whose model is one tree.
///
/// The maximal cliques through v are the nodes without an arc out that lie above its home. By
/// Veeraraghavan's Proposition 5, the best convex set for one of them leaves out v and all that
/// lies behind the arcs that the way up passes by. `lost` is the least such loss from each node.
fn weights(model: &Model, homes: &[u32]) -> Vec<u32> {
    let (nodes, total) = (model.order.len(), homes.len() as u32);
    let mut subtree: Vec<u32> =
        (0..nodes as u32).map(|node| model.residents.of(node).len() as u32).collect();
    for &node in model.order[1..].iter().rev() {
        subtree[model.parent[node as usize] as usize] += subtree[node as usize];
    }
    let behind = |from: u32, to: u32| {
        if model.parent[to as usize] == from {
            subtree[to as usize]
        } else {
            total - subtree[from as usize]
        }
    };

    let mut waiting: Vec<usize> = (0..nodes as u32).map(|node| model.up.of(node).len()).collect();
    let mut ready: Vec<u32> =
        (0..nodes as u32).filter(|&node| waiting[node as usize] == 0).collect();
    let mut lost = vec![0; nodes];
    while let Some(node) = ready.pop() {
        let above = model.up.of(node).iter();
        let kept =
            above.clone().map(|&next| behind(node, next) - lost[next as usize]).fold(0, u32::max);
        lost[node as usize] = above.map(|&next| behind(node, next)).sum::<u32>() - kept;
        for &lower in model.down.of(node) {
            waiting[lower as usize] -= 1;
            if waiting[lower as usize] == 0 {
                ready.push(lower);
            }
        }
    }
    homes.iter().map(|&home| total - 1 - lost[home as usize]).collect()
}

/// A model whose arcs form a forest, in which each node is a home or has two arcs in.
struct Model {
    up: Groups,
    down: Groups,
    residents: Groups,
    /// The forest, rooted without regard to directions: parents, and an order with parents first.
    parent: Vec<u32>,
    order: Vec<u32>,
}

impl Model {
    fn new(graph: &Graph, nodes: u32, arcs: &[[u32; 2]], homes: &[u32]) -> Result<Self, Fault> {
        below(2 * graph.vertex_count() + 1, "node count", &[nodes])?;
        let count = nodes as usize;
        exactly(graph.vertex_count(), "homes", homes)?;
        below(count, "node", homes)?;
        below(count, "node", arcs.as_flattened())?;
        let up = Groups::new(count, arcs.iter().map(|&[from, to]| (from, to)));
        let down = Groups::new(count, arcs.iter().map(|&[from, to]| (to, from)));
        let residents = Groups::new(count, homes.iter().copied().zip(graph.vertices()));
        if let Some(node) =
            (0..nodes).find(|&node| residents.of(node).is_empty() && down.of(node).len() < 2)
        {
            return Err(Fault::IdleNode { node });
        }

        let (mut parent, mut order, mut trees) = (vec![NONE; count], Vec::with_capacity(count), 0);
        for root in 0..nodes {
            if parent[root as usize] != NONE {
                continue;
            }
            trees += 1;
            parent[root as usize] = root;
            let mut head = order.len();
            order.push(root);
            while let Some(&node) = order.get(head) {
                head += 1;
                for &next in up.of(node).iter().chain(down.of(node)) {
                    if parent[next as usize] == NONE {
                        parent[next as usize] = node;
                        order.push(next);
                    }
                }
            }
        }
        if arcs.len() + trees != count {
            return Err(Fault::NotATree);
        }
        Ok(Self { up, down, residents, parent, order })
    }
}
