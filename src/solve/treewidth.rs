//! Treewidth.

use super::answer::Answer;
use super::budget::Budget;
use crate::certificate::{Bounds, Proof};
use crate::graph::Adjacency;

pub(super) fn answer(graph: &Adjacency, _: bool, _: &Budget<'_>, answer: &mut Answer) {
    let width = graph.vertex_count() as u32 - 1;
    answer.claims.treewidth_bounds = Some(Bounds { low: 0, high: width });
    answer.prove(Proof::EliminationWidth { width, order: graph.vertices().collect() });
}
