//! Distance-hereditary graphs.
use super::Verdict;
use crate::graph::Adjacency;
pub(super) fn recognize(_graph: &Adjacency) -> Verdict {
    todo!()
}
