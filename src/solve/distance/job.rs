//! One distance question in progress, and the claims and proofs for what its searches find.

use super::diameter::Cover;
use super::eccentricities::{Refinement, Wanted, greatest, least};
use super::searches::Searches;
use super::{disks, radius};
use crate::certificate::{Bounds, Eccentricities, Lengths, Proof};
use crate::graph::{Direction, Graph, Length, Vertex};
use crate::solve::answer::{Answer, Quantity, by_vertex};
use crate::solve::budget::Budget;
use crate::solve::search::{Metric, Units};

pub(super) struct Job<'a, M: Metric> {
    pub(super) graph: &'a Graph,
    /// That of the metric, relative to the graph's arcs.
    pub(super) direction: Direction,
    pub(super) searches: Searches<M>,
    pub(super) budget: &'a Budget<'a>,
    pub(super) answer: &'a mut Answer,
}

impl<M: Metric> Job<'_, M> {
    /// Goes on from the single searches so far.
    pub(super) fn finish_radius(&mut self) {
        let found = radius::by_rounds(&self.searches, self.budget);
        let landmarks =
            Proof::Landmarks { radius: self.length(found.low), sources: found.landmarks };
        self.claim_central_vertex([found.low, found.high], found.vertex, landmarks);
    }

    /// The eccentricity of `vertex` is the upper bound.
    pub(super) fn claim_central_vertex(
        &mut self,
        [low, high]: [M::Units; 2],
        vertex: Vertex,
        lower_bound: Proof,
    ) {
        self.claim_radius([low, high]);
        if high != Units::INFINITE {
            self.answer.claims.central_vertex = (low == high).then_some(vertex);
            self.answer.prove(Proof::Eccentricity { vertex });
        }
        self.answer.prove(lower_bound);
    }

    /// Goes on from `cover`, and returns the diametral pair with its distance, if time allows.
    pub(super) fn finish_diameter(&mut self, cover: Cover<M>) -> Option<(M::Units, [Vertex; 2])> {
        let found = cover.finish(&self.searches, self.budget);
        self.prove_cover(found.high, found.sources);
        self.claim_diametral_pair([found.low, found.high], found.pair);
        (found.low == found.high).then_some((found.low, found.pair))
    }

    pub(super) fn prove_cover(&mut self, bound: M::Units, sources: Vec<(Vertex, M::Units)>) {
        let (bound, sources) = (self.length(bound), self.reaches(sources));
        self.answer.prove(Proof::DiameterCover { bound, sources });
    }

    /// The distance of `pair` is the lower bound.
    pub(super) fn claim_diametral_pair(&mut self, [low, high]: [M::Units; 2], pair: [Vertex; 2]) {
        let pair = self.along_arcs(pair);
        self.claim_diameter([low, high]);
        self.answer.claims.diametral_pair = (low == high).then_some(pair);
        self.answer.prove(Proof::Distance { pair });
    }

    pub(super) fn along_arcs(&self, [u, v]: [Vertex; 2]) -> [Vertex; 2] {
        if self.direction == Direction::Forward { [u, v] } else { [v, u] }
    }

    /// Goes on from the single searches so far, unless `shortcut` gives the answer when it hears
    /// how many vertices they leave unsettled.
    pub(super) fn finish_eccentricities(
        &mut self,
        wanted: Wanted,
        shortcut: impl FnOnce(usize, &mut Answer) -> bool,
    ) {
        let refinement = Refinement::new(&self.searches, wanted);
        if shortcut(refinement.unsettled(), self.answer) {
            return;
        }
        let may_cover =
            wanted == Wanted::All && disks::are_promising(&self.searches, refinement.unsettled());
        if let Some(found) = may_cover.then(|| disks::cover(&self.searches, self.budget)).flatten()
        {
            self.claim_eccentricities(&found.bounds, found.is_settled);
            let sources = self.reaches(found.sources);
            return self.answer.prove(Proof::EccentricityCover { sources });
        }
        let found = refinement.finish(self.budget);
        let bounds = || found.bounds.iter().copied();
        let attaining = |value: M::Units| {
            let vertices = (0..).zip(bounds()).filter(move |&(_, bounds)| bounds == [value; 2]);
            (found.is_settled && value != Units::INFINITE)
                .then(|| vertices.map(|(v, _)| v).collect())
        };
        match wanted {
            Wanted::All => self.claim_eccentricities(&found.bounds, found.is_settled),
            Wanted::Center => {
                let radius = least(bounds());
                self.claim_radius(radius);
                self.answer.claims.center = attaining(radius[0]);
            }
            Wanted::Periphery => {
                let diameter = greatest(bounds());
                self.claim_diameter(diameter);
                self.answer.claims.periphery = attaining(diameter[0]);
            }
        }
        let sources = self.reaches(found.sources);
        self.answer.prove(Proof::EccentricityBounds { sources });
    }

    pub(super) fn claim_radius(&mut self, bounds: [M::Units; 2]) {
        self.answer.claim_length(self.graph, Quantity::Radius, bounds.map(Units::widen));
    }

    pub(super) fn claim_diameter(&mut self, bounds: [M::Units; 2]) {
        self.answer.claim_length(self.graph, Quantity::Diameter, bounds.map(Units::widen));
    }

    fn claim_eccentricities(&mut self, bounds: &[[M::Units; 2]], is_exact: bool) {
        let (graph, claims) = (self.graph, &mut self.answer.claims);
        let steps = bounds.iter().map(|bounds| bounds.map(|units| units.into() as u32));
        let lengths = bounds.iter().map(|bounds| bounds.map(|units| graph.length(units.widen())));
        match (graph.measure().is_plain(), is_exact) {
            (true, true) => {
                let table = by_vertex(steps.map(|[value, _]| value));
                claims.eccentricities = Some(Eccentricities::Finite(table));
            }
            (true, false) => {
                let table = by_vertex(steps.map(|[low, high]| Bounds { low, high }));
                claims.eccentricities_bounds = Some(table);
            }
            (false, true) => {
                self.lengths().eccentricities = Some(by_vertex(lengths.map(|[value, _]| value)))
            }
            (false, false) => self.lengths().eccentricities_bounds = Some(by_vertex(lengths)),
        }
    }

    fn lengths(&mut self) -> &mut Lengths {
        self.answer.claims.lengths.get_or_insert_default()
    }

    fn length(&self, units: M::Units) -> Length {
        self.graph.length(units.widen())
    }

    fn reaches(&self, sources: Vec<(Vertex, M::Units)>) -> Vec<(Vertex, Length)> {
        sources.into_iter().map(|(source, reach)| (source, self.length(reach))).collect()
    }
}
