//! Radius, diameter, center, periphery and eccentricities, in any [`Metric`].
//!
//! A few single searches settle most real graphs, so they come first. Only when they run out does
//! [`Method::Auto`] pay for recognising a class, which keeps it linear on the classes. What is
//! left goes to rounds of many searches at once.

mod by_class;
mod chordal_center;
mod diameter;
mod disks;
mod dually_chordal_center;
mod eccentricities;
mod hubs;
mod job;
mod obstruction;
mod radius;
mod searches;
mod sweep;
mod tree;

use super::Method;
use super::answer::Answer;
use super::budget::Budget;
use super::classes::Recognized;
use super::search::{Metric, Opening, Steps, Units, with_metric};
use crate::certificate::{Command, Eccentricities, Proof, Question};
use crate::graph::Graph;
use diameter::Cover;
use eccentricities::Wanted;
use job::Job;
use searches::Searches;

/// Answers a distance question about a graph with at least one vertex.
pub(super) fn answer(
    graph: &Graph,
    known: &mut Recognized<'_>,
    question: &Question,
    opening: Option<Opening>,
    method: Method,
    budget: &Budget<'_>,
    answer: &mut Answer,
) {
    let command = Command::from(&question.task);
    let direction = question.direction();
    if graph.measure().is_plain() {
        let has_methods = matches!(
            command,
            Command::Radius | Command::Diameter | Command::Center | Command::Eccentricities
        );
        let searches = Searches::new(Steps::plain(graph.adjacency()), question.subset(), opening);
        let job = &mut Job { graph, direction, searches, budget, answer };
        if !is_answered_by_separation(job, command) {
            by_class::answer(job, known, question, if has_methods { method } else { Method::Auto });
        }
    } else {
        with_metric!(graph, direction, |metric| {
            let searches = Searches::new(metric, question.subset(), opening);
            by_searches(&mut Job { graph, direction, searches, budget, answer }, command)
        })
    }
}

fn by_searches<M: Metric>(job: &mut Job<'_, M>, command: Command) {
    if is_answered_by_separation(job, command) {
        return;
    }
    if matches!(command, Command::Analyze | Command::Radius) {
        radius::by_single_searches(&mut job.searches, job.budget);
        job.finish_radius();
    }
    match command {
        Command::Analyze | Command::Diameter if job.searches.separated_pair().is_none() => {
            let cover = Cover::by_single_searches(&mut job.searches, job.budget);
            job.finish_diameter(cover);
        }
        Command::Center | Command::Periphery | Command::Eccentricities => {
            let wanted = start_eccentricities(job, command);
            job.finish_eccentricities(wanted, |_, _| false);
        }
        _ => {}
    }
}

/// If some target has no path to another, claims what follows, and says whether that is all. In a
/// digraph it need not be, since a third vertex may reach both.
fn is_answered_by_separation<M: Metric>(job: &mut Job<'_, M>, command: Command) -> bool {
    let Some(pair) = job.searches.separated_pair() else { return false };
    let infinite = [Units::INFINITE; 2];
    if matches!(command, Command::Analyze | Command::Diameter | Command::Periphery | Command::Sweep)
    {
        job.claim_diameter(infinite);
    }
    if job.graph.measure().is_directed() {
        job.answer.claims.strongly_connected = Some(false);
        job.answer.prove(Proof::Distance { pair: job.along_arcs(pair) });
        return matches!(command, Command::Diameter | Command::Periphery);
    }
    job.answer.disconnected(pair);
    if matches!(command, Command::Analyze | Command::Radius | Command::Center) {
        job.claim_radius(infinite);
    }
    if command == Command::Eccentricities {
        job.answer.claims.eccentricities = Some(Eccentricities::Infinite);
    }
    true
}

/// Makes the single searches for a question about several eccentricities, and says which.
fn start_eccentricities<M: Metric>(job: &mut Job<'_, M>, command: Command) -> Wanted {
    let wanted = match command {
        Command::Center => Wanted::Center,
        Command::Periphery => Wanted::Periphery,
        _ => Wanted::All,
    };
    if wanted == Wanted::Periphery {
        Cover::by_single_searches(&mut job.searches, job.budget);
    } else {
        radius::by_single_searches(&mut job.searches, job.budget);
    }
    eccentricities::by_single_searches(&mut job.searches, wanted, job.budget);
    wanted
}
