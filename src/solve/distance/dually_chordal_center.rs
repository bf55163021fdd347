//! Radius, diameter, center and eccentricities of a dually chordal graph in O(n + m).
use crate::certificate::Command;
use crate::graph::Adjacency;
use crate::solve::answer::Answer;
use crate::solve::classes::dually_chordal::CompatibleTree;
/// The graph is connected and has two or more vertices.
pub(super) fn answer(
    _graph: &Adjacency,
    _tree: &CompatibleTree,
    _command: Command,
    _answer: &mut Answer,
) {
    todo!()
}
