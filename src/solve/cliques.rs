//! Cliques, colourings and independent sets of chordal graphs.
use super::answer::Answer;
use crate::graph::Adjacency;
pub(super) fn answer(_graph: &Adjacency, _answer: &mut Answer) {
    todo!()
}
