//! Treewidth.

use super::answer::Answer;
use super::budget::Budget;
use crate::certificate::{Bounds, Proof};
use crate::graph::{Adjacency, Vertex};

pub(super) fn answer(graph: &Adjacency, _: bool, _: &Budget<'_>, answer: &mut Answer) {
    let width = graph.vertex_count() as u32 - 1;
    claim(answer, 0, width, graph.vertices().collect());
}

/// Claims and proves an order of this width, beside a lower bound that is proved elsewhere.
pub(super) fn claim(answer: &mut Answer, low: u32, width: u32, order: Vec<Vertex>) {
    let claims = &mut answer.claims;
    claims.treewidth = (low == width).then_some(width);
    claims.treewidth_bounds = (low != width).then_some(Bounds { low, high: width });
    claims.elimination_order = Some(order.clone());
    answer.prove_anew(Proof::EliminationWidth { width, order });
}
