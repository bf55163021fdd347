//! Recognising graph classes, with a witness for yes and for no.

pub(super) mod at_free;
pub(super) mod chordal;
mod distance_hereditary;
pub(super) mod dually_chordal;
mod interval;
pub(super) mod ptolemaic;
mod strongly_chordal;
mod subgraphs;

use super::answer::Answer;
use super::budget::Budget;
use crate::certificate::{Class, Proof};
use crate::graph::{Adjacency, Vertex};
use dually_chordal::CompatibleTree;

/// A proof that the graph is in a class, or a proof that it is not.
type Verdict = Result<Proof, Proof>;

/// A graph with the recognitions that several solvers want, each run at most once.
pub(super) struct Recognized<'g> {
    pub(super) graph: &'g Adjacency,
    chordal: Option<Result<Vec<Vertex>, Proof>>,
    dually_chordal: Option<Result<CompatibleTree, Proof>>,
    interval: Option<Result<Vec<Vertex>, Proof>>,
}

impl<'g> Recognized<'g> {
    pub(super) fn new(graph: &'g Adjacency) -> Self {
        Self { graph, chordal: None, dually_chordal: None, interval: None }
    }

    /// The reverse of a LexBFS order, which is a perfect elimination order; or a hole.
    pub(super) fn chordal(&mut self) -> Result<&[Vertex], &Proof> {
        let graph = self.graph;
        self.chordal
            .get_or_insert_with(|| chordal::recognize(graph).map_err(|cycle| Proof::Hole { cycle }))
            .as_deref()
    }

    pub(super) fn dually_chordal(&mut self) -> Result<&CompatibleTree, &Proof> {
        let graph = self.graph;
        self.dually_chordal.get_or_insert_with(|| dually_chordal::recognize(graph)).as_ref()
    }

    /// An interval order; or a hole or an asteroidal triple.
    pub(super) fn interval(&mut self) -> Result<&[Vertex], &Proof> {
        if self.interval.is_none() {
            let graph = self.graph;
            self.interval = Some(
                self.chordal()
                    .map_err(Proof::clone)
                    .and_then(|order| interval::recognize(graph, order)),
            );
        }
        self.interval.as_ref().expect("it was set above").as_deref()
    }
}

/// Claims and proves whether the graph is in each of `classes`.
pub(super) fn classify<'g>(
    graph: &'g Adjacency,
    classes: &[Class],
    budget: &Budget<'_>,
    answer: &mut Answer,
) -> Recognized<'g> {
    let mut known = Recognized::new(graph);
    // The one order that is both perfect and extremal must be the one that proves chordality.
    let first = classes.iter().filter(|&&class| class == Class::DoublyChordal);
    for &class in first.chain(classes.iter().filter(|&&class| class != Class::DoublyChordal)) {
        if let Some(verdict) = decide(&mut known, class, budget, answer) {
            answer.claim_class(class, verdict.is_ok());
            answer.prove(verdict.unwrap_or_else(|refutation| refutation));
        }
    }
    known
}

/// `None` if time runs out, or the graph is past the limit of the test for asteroidal triples.
/// The answer then has the hole instead, which is why the linear test did not apply.
fn decide(
    known: &mut Recognized<'_>,
    class: Class,
    budget: &Budget<'_>,
    answer: &mut Answer,
) -> Option<Verdict> {
    let graph = known.graph;
    let interval = |known: &mut Recognized<'_>| {
        known
            .interval()
            .map(|order| Proof::IntervalOrder { order: order.to_vec() })
            .map_err(Proof::clone)
    };
    let hole = if class == Class::DuallyChordal { None } else { known.chordal().err().cloned() };
    Some(match (class, hole) {
        (Class::DuallyChordal, _) => {
            known.dually_chordal().map(CompatibleTree::proof).map_err(Proof::clone)
        }
        (Class::AtFree, Some(hole)) => at_free::recognize(graph, budget).or_else(|| {
            answer.refute(Class::Chordal, hole);
            None
        })?,
        (Class::DistanceHereditary, hole) => {
            let long_hole =
                hole.filter(|hole| matches!(hole, Proof::Hole { cycle } if cycle.len() > 4));
            let gem =
                || answer.proofs.iter().find(|proof| matches!(proof, Proof::Gem { .. })).cloned();
            long_hole.or_else(gem).map_or_else(|| distance_hereditary::recognize(graph), Err)
        }
        (_, Some(hole)) => Err(hole),
        (Class::Chordal, None) => {
            Ok(Proof::EliminationOrder { order: known.chordal().ok()?.to_vec() })
        }
        (Class::DoublyChordal, None) => known.dually_chordal().map_err(Proof::clone).map(|tree| {
            answer.prove(Proof::EliminationOrder { order: tree.order().to_vec() });
            tree.proof()
        }),
        (Class::StronglyChordal, None) => strongly_chordal::recognize(graph, known.chordal().ok()?),
        (Class::Ptolemaic, None) => {
            ptolemaic::recognize(graph).map(ptolemaic::TreeModel::into_proof)
        }
        (Class::Interval | Class::AtFree, None) => interval(known),
    })
}
