//! Dually chordal graphs.
use crate::certificate::Proof;
use crate::graph::{Adjacency, Vertex};
pub(in crate::solve) struct CompatibleTree;
impl CompatibleTree {
    /// An extremal elimination order, which is also perfect if the graph is chordal.
    pub(in crate::solve) fn order(&self) -> &[Vertex] {
        todo!()
    }
    pub(in crate::solve) fn proof(&self) -> Proof {
        todo!()
    }
}
/// A compatible tree; or a hole in the square, or a triple that breaks the Helly property.
pub(in crate::solve) fn recognize(_graph: &Adjacency) -> Result<CompatibleTree, Proof> {
    Err(Proof::SquareHole { cycle: Vec::new() })
}
