//! The linear methods for chordal and dually chordal graphs, and when they are worth trying.

use super::diameter::Cover;
use super::eccentricities::Wanted;
use super::job::Job;
use super::{chordal_center, dually_chordal_center, radius, sweep, tree};
use crate::certificate::{Class, Command, Question};
use crate::graph::Adjacency;
use crate::solve::Method;
use crate::solve::answer::Answer;
use crate::solve::budget::Budget;
use crate::solve::classes::Recognized;
use crate::solve::search::{Steps, WORD};

/// A question about a graph without weights or directions.
pub(super) type PlainJob<'a> = Job<'a, Steps<'a>>;

/// The targets lie in one component.
pub(super) fn answer(
    job: &mut PlainJob<'_>,
    known: &mut Recognized<'_>,
    question: &Question,
    method: Method,
) {
    let command = Command::from(&question.task);
    match method {
        Method::Chordal => {
            if let Err(hole) = known.chordal() {
                return job.answer.refute(Class::Chordal, hole.clone());
            }
        }
        // One vertex has no two disjoint balls, which the certificate of that method needs.
        Method::DuallyChordal if known.graph.vertex_count() > 1 => {
            return match known.dually_chordal() {
                Ok(_) => drop(by_compatible_tree(known, command, job.answer)),
                Err(refutation) => job.answer.refute(Class::DuallyChordal, refutation.clone()),
            };
        }
        _ => {}
    }
    match command {
        Command::Analyze => {
            radius(job, known, method);
            diameter(job, known, method);
        }
        Command::Radius => radius(job, known, method),
        Command::Diameter => diameter(job, known, method),
        Command::EccTree => tree::answer(job, known),
        Command::Sweep => sweep::answer(job, known, question),
        _ => {
            let (wanted, budget) = (super::start_eccentricities(job, command), job.budget);
            job.finish_eccentricities(wanted, |unsettled, answer| {
                wanted != Wanted::Periphery
                    && is_many(known.graph, unsettled)
                    && may_recognize(method, budget)
                    && by_compatible_tree(known, command, answer)
            });
        }
    }
}

/// Whether rounds of searches for this many vertices would cost more than recognising a class.
/// In a dense graph they stop early at most vertices, and are cheap by comparison.
pub(super) fn is_many(graph: &Adjacency, unsettled: usize) -> bool {
    unsettled > WORD * (graph.edge_count() / graph.vertex_count() / 4).clamp(1, 64)
}

fn may_recognize(method: Method, budget: &Budget<'_>) -> bool {
    method == Method::Auto && !budget.is_spent()
}

fn radius(job: &mut PlainJob<'_>, known: &mut Recognized<'_>, method: Method) {
    let is_settled =
        method != Method::Chordal && radius::by_single_searches(&mut job.searches, job.budget);
    let is_hard = !is_settled && may_recognize(method, job.budget);
    if method == Method::Chordal || (is_hard && known.chordal().is_ok()) {
        let center = chordal_center::find(&mut job.searches);
        job.claim_central_vertex([center.radius; 2], center.vertex, center.lower_bound);
    } else if !(is_hard
        && job.searches.has_all_targets()
        && by_compatible_tree(known, Command::Radius, job.answer))
    {
        job.finish_radius();
    }
}

fn diameter(job: &mut PlainJob<'_>, known: &mut Recognized<'_>, method: Method) {
    let cover = Cover::by_single_searches(&mut job.searches, job.budget);
    let is_hard = is_many(known.graph, cover.unsettled()) && may_recognize(method, job.budget);
    if is_hard && by_compatible_tree(known, Command::Diameter, job.answer) {
        return;
    }
    let may_trust = is_hard || (method == Method::Chordal && cover.unsettled() > 0);
    if may_trust && let Some((diameter, pair)) = sweep::chordal_diameter(job, known) {
        return job.claim_diametral_pair([diameter; 2], pair);
    }
    job.finish_diameter(cover);
}

/// Answers `command` if the graph is dually chordal, and says whether it is.
fn by_compatible_tree(known: &mut Recognized<'_>, command: Command, answer: &mut Answer) -> bool {
    let graph = known.graph;
    known
        .dually_chordal()
        .map(|tree| dually_chordal_center::answer(graph, tree, command, answer))
        .is_ok()
}
