//! Domination, Steiner trees and p-centers.
use super::answer::Answer;
use super::budget::Budget;
use crate::certificate::Question;
use crate::graph::{Adjacency, Vertex};
pub(super) fn dominate(
    _graph: &Adjacency,
    _question: &Question,
    _budget: &Budget<'_>,
    _answer: &mut Answer,
) {
    todo!()
}
pub(super) fn steiner(
    _graph: &Adjacency,
    _terminals: &[Vertex],
    _budget: &Budget<'_>,
    _answer: &mut Answer,
) {
    todo!()
}
pub(super) fn p_center(_graph: &Adjacency, _p: u32, _budget: &Budget<'_>, _answer: &mut Answer) {
    todo!()
}
