//! Strongly chordal graphs.
use super::Verdict;
use crate::graph::Adjacency;
/// The graph must be chordal.
pub(super) fn recognize(_graph: &Adjacency) -> Verdict {
    todo!()
}
