//! The g-centroid of a Ptolemaic graph, in O(n + m).
//!
//! The g-weight of a vertex is the size of a largest geodesically convex set without it, and the
//! g-centroid is where that is least. By Proposition 5 of Veeraraghavan, "An improved g-centroid
//! location algorithm for Ptolemaic graphs", a best set for v belongs to a maximal clique K through
//! v: it leaves out v and the components of G - K that are adjacent to v.
//!
//! In the tree model, those cliques are the nodes without an arc out that lie above the home of v,
//! and those components lie behind the arcs that the way up passes by. So one pass over the model
//! gives every weight. The best clique of one vertex of the centroid is best for all its members,
//! and is the certificate.

use super::answer::{Answer, by_vertex};
use super::classes::chordal;
use super::classes::ptolemaic::{self, Link, TreeModel, sort_by_falling};
use super::search::{NONE, separated_pair};
use crate::certificate::{Class, Proof};
use crate::graph::{Adjacency, Vertex};

/// The graph must have a vertex.
pub(super) fn answer(graph: &Adjacency, with_weights: bool, answer: &mut Answer) {
    let model = chordal::recognize(graph)
        .map_err(|cycle| Proof::Hole { cycle })
        .and_then(|_| ptolemaic::recognize(graph));
    let separated = separated_pair(graph);
    if let Some(pair) = separated {
        answer.disconnected(pair);
    }
    match model {
        Err(refutation) => answer.refute(Class::Ptolemaic, refutation),
        Ok(model) if separated.is_none() => locate(graph, model, with_weights, answer),
        Ok(_) => {}
    }
}

fn locate(graph: &Adjacency, model: TreeModel, with_weights: bool, answer: &mut Answer) {
    let ascents = ascents(&model);
    let others = graph.vertex_count() as u32 - 1;
    let weight = |v: Vertex| others - ascents[model.homes[v as usize] as usize].lost();
    let least = graph.vertices().map(weight).fold(others, u32::min);
    let centroid: Vec<Vertex> = graph.vertices().filter(|&v| weight(v) == least).collect();

    let mut summit = model.homes[centroid[0] as usize];
    while ascents[summit as usize].next != NONE {
        summit = ascents[summit as usize].next;
    }
    let in_clique = at_or_below(&model, summit);
    answer.prove(Proof::CentroidClique {
        clique: graph.vertices().filter(|&v| in_clique[v as usize]).collect(),
        forest: gate_forest(graph, &in_clique),
    });
    answer.claims.centroid = Some(centroid);
    answer.claims.centroid_number = Some(least);
    if with_weights {
        answer.claims.weights = Some(by_vertex(graph.vertices().map(weight)));
        answer.prove(model.into_proof());
    }
}

/// The best way up from a node.
#[derive(Clone, Copy)]
struct Ascent {
    /// How many vertices live behind the arcs out of the node.
    behind: u32,
    /// How many of them the best way keeps.
    kept: u32,
    /// The next node on it, or [`NONE`] if no arc leads out.
    next: u32,
}

impl Ascent {
    fn lost(self) -> u32 {
        self.behind - self.kept
    }

    /// Takes account of the arc to `next`, behind which `behind` vertices live.
    fn offer(&mut self, next: u32, behind: u32, onward: Self) {
        self.behind += behind;
        let kept = behind - onward.lost();
        if self.next == NONE || kept > self.kept {
            (self.kept, self.next) = (kept, next);
        }
    }
}

/// By node. A way up first follows links to earlier nodes and then leaves them for good, so a pass
/// from the last node and a pass from the first settle every arc in time.
fn ascents(model: &TreeModel) -> Vec<Ascent> {
    let nodes = model.links.len();
    let mut ascents = vec![Ascent { behind: 0, kept: 0, next: NONE }; nodes];
    let mut subtree = vec![0; nodes];
    model.homes.iter().for_each(|&home| subtree[home as usize] += 1);
    for (node, &link) in model.links.iter().enumerate().rev() {
        if let Link::Above(earlier) | Link::Below(earlier) = link {
            subtree[earlier as usize] += subtree[node];
        }
        if let Link::Above(lower) = link {
            let onward = ascents[node];
            ascents[lower as usize].offer(node as u32, subtree[node], onward);
        }
    }
    for (node, &link) in model.links.iter().enumerate() {
        if let Link::Below(upper) = link {
            let onward = ascents[upper as usize];
            ascents[node].offer(upper, model.homes.len() as u32 - subtree[node], onward);
        }
    }
    ascents
}

/// By vertex: whether `summit` can be reached upward from its home.
fn at_or_below(model: &TreeModel, summit: u32) -> Vec<bool> {
    let mut below = vec![false; model.links.len()];
    let mut node = summit as usize;
    below[node] = true;
    while let Link::Above(lower) = model.links[node] {
        node = lower as usize;
        below[node] = true;
    }
    for (node, &link) in model.links.iter().enumerate() {
        if let Link::Below(upper) = link {
            below[node] |= below[upper as usize];
        }
    }
    model.homes.iter().map(|&home| below[home as usize]).collect()
}

/// A forest on the neighbours of the clique, its *gates*, in which adjacent gates are ancestor and
/// descendant. Among the gates, adjacent ones have nested neighbourhoods, so degrees give the order.
fn gate_forest(graph: &Adjacency, in_clique: &[bool]) -> Vec<[Vertex; 2]> {
    let beside = |v: Vertex| graph.neighbors(v).iter().map(|&w| w as usize);
    let is_gate: Vec<bool> = graph
        .vertices()
        .map(|v| !in_clique[v as usize] && beside(v).any(|w| in_clique[w]))
        .collect();
    let mut gates: Vec<Vertex> = graph.vertices().filter(|&v| is_gate[v as usize]).collect();
    sort_by_falling(&mut gates, |v| beside(v).filter(|&w| is_gate[w]).count() as u32);

    let mut rank = vec![NONE; graph.vertex_count()];
    let attach = |(index, &gate): (u32, &Vertex)| {
        let parent = beside(gate).map(|w| rank[w]).filter(|&earlier| earlier != NONE).max();
        rank[gate as usize] = index;
        [gate, gates[parent.unwrap_or(index) as usize]]
    };
    (0..).zip(&gates).map(attach).collect()
}
