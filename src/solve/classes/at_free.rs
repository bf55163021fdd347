//! Asteroidal triples and dominating pairs.
use super::Verdict;
use crate::graph::Adjacency;
use crate::solve::answer::Answer;
use crate::solve::budget::Budget;
pub(super) fn recognize(_graph: &Adjacency, _budget: &Budget<'_>) -> Option<Verdict> {
    todo!()
}
pub(in crate::solve) fn dominating_pair(
    _graph: &Adjacency,
    _budget: &Budget<'_>,
    _answer: &mut Answer,
) {
    todo!()
}
