//! Interval graphs.
use crate::certificate::Proof;
use crate::graph::{Adjacency, Vertex};
/// An interval order, or an asteroidal triple. `elimination` is perfect, and the reverse of a LexBFS order.
pub(super) fn recognize(_graph: &Adjacency, _elimination: &[Vertex]) -> Result<Vec<Vertex>, Proof> {
    Err(Proof::NoAsteroidalTriple {})
}
