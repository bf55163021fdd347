//! Radius, diameter, center and eccentricities: choosing a method, and stating what it found.
//!
//! A few single searches settle most real graphs, so they come first. Only when they run out does
//! [`Method::Auto`] pay for recognising a class, which keeps it linear on the classes. What is
//! left goes to rounds of many searches at once.

mod chordal_center;
mod diameter;
mod dually_chordal_center;
mod eccentricities;
mod hubs;
mod obstruction;
mod radius;
mod searches;
mod sweep;
mod tree;

use super::Method;
use super::answer::{Answer, exact_or_bounds};
use super::budget::Budget;
use super::classes::Recognized;
use super::search::WORD;
use crate::certificate::{Class, Command, Distance, Eccentricities, Proof, Question};
use crate::graph::Vertex;
use crate::solve::answer::reaches;
use diameter::Cover;
use searches::Searches;

/// Answers a distance question about a graph with at least one vertex.
pub(super) fn answer(
    known: &mut Recognized<'_>,
    question: &Question,
    method: Method,
    budget: &Budget<'_>,
    answer: &mut Answer,
) {
    let command = Command::from(&question.task);
    let has_methods = matches!(
        command,
        Command::Radius | Command::Diameter | Command::Center | Command::Eccentricities
    );
    let method = if has_methods { method } else { Method::Auto };
    let searches = match Searches::new(known.graph, question.subset()) {
        Ok(searches) => searches,
        Err(pair) => return infinite(command, pair, answer),
    };
    let mut job = Job { known, searches, method, budget, answer };
    match method {
        Method::Chordal => {
            if let Err(hole) = job.known.chordal() {
                return job.answer.refute(Class::Chordal, hole.clone());
            }
        }
        // One vertex has no two disjoint balls, which the certificate of that method needs.
        Method::DuallyChordal if job.known.graph.vertex_count() > 1 => {
            return match job.known.dually_chordal() {
                Ok(_) => drop(by_compatible_tree(job.known, command, job.answer)),
                Err(refutation) => job.answer.refute(Class::DuallyChordal, refutation.clone()),
            };
        }
        _ => {}
    }
    match command {
        Command::Analyze => {
            job.radius();
            job.diameter();
        }
        Command::Radius => job.radius(),
        Command::Diameter => job.diameter(),
        Command::EccTree => tree::answer(&mut job),
        Command::Sweep => sweep::answer(&mut job, question),
        _ => job.eccentricities(command),
    }
}

fn infinite(command: Command, pair: [Vertex; 2], answer: &mut Answer) {
    answer.disconnected(pair);
    let claims = &mut answer.claims;
    if matches!(command, Command::Analyze | Command::Radius | Command::Center) {
        claims.radius = Some(Distance::Infinite);
    }
    if matches!(command, Command::Analyze | Command::Diameter | Command::Sweep) {
        claims.diameter = Some(Distance::Infinite);
    }
    if command == Command::Eccentricities {
        claims.eccentricities = Some(Eccentricities::Infinite);
    }
}

/// One question about a graph whose targets lie in one component.
struct Job<'a, 'g> {
    known: &'a mut Recognized<'g>,
    searches: Searches<'g>,
    method: Method,
    budget: &'a Budget<'a>,
    answer: &'a mut Answer,
}

impl Job<'_, '_> {
    /// Whether rounds of searches for this many vertices would cost more than recognising a class.
    /// In a dense graph they stop early at most vertices, and are cheap by comparison.
    fn is_many(&self, unsettled: usize) -> bool {
        let graph = self.known.graph;
        unsettled > WORD * (graph.edge_count() / graph.vertex_count() / 4).clamp(1, 64)
    }

    fn may_recognize(&self) -> bool {
        self.method == Method::Auto && !self.budget.is_spent()
    }

    fn radius(&mut self) {
        let is_settled = self.method != Method::Chordal
            && radius::by_single_searches(&mut self.searches, self.budget);
        if !is_settled
            && (self.method == Method::Chordal
                || (self.may_recognize() && self.known.chordal().is_ok()))
        {
            let center = chordal_center::find(&mut self.searches);
            return self.claim_radius(
                center.radius,
                center.radius,
                center.vertex,
                center.lower_bound,
            );
        }
        if is_settled
            || !(self.may_recognize()
                && self.searches.has_all_targets()
                && by_compatible_tree(self.known, Command::Radius, self.answer))
        {
            let found = radius::by_rounds(&self.searches, self.budget);
            self.claim_radius(
                found.low,
                found.high,
                found.vertex,
                Proof::Landmarks { radius: found.low.into(), sources: found.landmarks },
            );
        }
    }

    fn claim_radius(&mut self, low: u32, high: u32, vertex: Vertex, lower_bound: Proof) {
        let claims = &mut self.answer.claims;
        (claims.radius, claims.radius_bounds) = exact_or_bounds(low, high);
        claims.central_vertex = (low == high).then_some(vertex);
        self.answer.prove(Proof::Eccentricity { vertex });
        self.answer.prove(lower_bound);
    }

    fn diameter(&mut self) {
        let cover = Cover::by_single_searches(&mut self.searches, self.budget);
        let is_hard = self.is_many(cover.unsettled()) && self.may_recognize();
        if is_hard && by_compatible_tree(self.known, Command::Diameter, self.answer) {
            return;
        }
        let may_trust = is_hard || (self.method == Method::Chordal && cover.unsettled() > 0);
        if may_trust && let Some((diameter, pair)) = sweep::chordal_diameter(self) {
            return self.claim_diameter(diameter, diameter, pair);
        }
        let found = cover.finish(&self.searches, self.budget);
        self.answer.prove(Proof::DiameterCover {
            bound: found.high.into(),
            sources: reaches(found.sources),
        });
        self.claim_diameter(found.low, found.high, found.pair);
    }

    fn claim_diameter(&mut self, low: u32, high: u32, pair: [Vertex; 2]) {
        let claims = &mut self.answer.claims;
        (claims.diameter, claims.diameter_bounds) = exact_or_bounds(low, high);
        claims.diametral_pair = (low == high).then_some(pair);
        self.answer.prove(Proof::Distance { pair });
    }

    fn eccentricities(&mut self, command: Command) {
        radius::by_single_searches(&mut self.searches, self.budget);
        let center_only = command == Command::Center;
        eccentricities::by_single_searches(&mut self.searches, center_only, self.budget);
        let bounds = eccentricities::Refinement::new(&self.searches, center_only);
        let is_hard = self.is_many(bounds.unsettled()) && self.may_recognize();
        if !(is_hard && by_compatible_tree(self.known, command, self.answer)) {
            bounds.finish(self.budget, self.answer);
        }
    }
}

/// Answers `command` if the graph is dually chordal, and says whether it is.
fn by_compatible_tree(known: &mut Recognized<'_>, command: Command, answer: &mut Answer) -> bool {
    let graph = known.graph;
    known
        .dually_chordal()
        .map(|tree| dually_chordal_center::answer(graph, tree, command, answer))
        .is_ok()
}
