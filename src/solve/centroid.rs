//! The g-centroid of a Ptolemaic graph.
use super::answer::Answer;
use crate::graph::Adjacency;
pub(super) fn answer(_graph: &Adjacency, _with_weights: bool, _answer: &mut Answer) {
    todo!()
}
