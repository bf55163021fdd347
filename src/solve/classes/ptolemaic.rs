//! Ptolemaic graphs.
use crate::certificate::Proof;
use crate::graph::Adjacency;
pub(in crate::solve) struct TreeModel;
impl TreeModel {
    pub(in crate::solve) fn into_proof(self) -> Proof {
        todo!()
    }
}
/// A tree model, or a gem. The graph must be chordal.
pub(in crate::solve) fn recognize(_graph: &Adjacency) -> Result<TreeModel, Proof> {
    todo!()
}
