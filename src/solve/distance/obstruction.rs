//! The induced subgraphs that explain why a 2-sweep missed the diameter.
use crate::certificate::ObstructionKind;
use crate::graph::{Adjacency, Vertex};
use crate::solve::budget::Budget;
pub(super) fn in_chordal(
    _graph: &Adjacency,
    _sweep: [Vertex; 3],
    _pair: [Vertex; 2],
    _budget: &Budget<'_>,
) -> Option<(ObstructionKind, Vec<Vertex>)> {
    None
}
pub(super) fn in_at_free(
    _graph: &Adjacency,
    _sweep: [Vertex; 3],
    _pair: [Vertex; 2],
    _budget: &Budget<'_>,
) -> Option<(ObstructionKind, Vec<Vertex>)> {
    None
}
