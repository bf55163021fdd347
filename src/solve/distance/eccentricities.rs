//! The exact eccentricities, or just the center, of any graph.
//!
//! Sources play two parts. The distance from a vertex to the farthest member of the *periphery*
//! is a lower bound on its eccentricity. A *hub* x, whose farthest vertex outside the periphery is
//! at distance r, shows that those vertices are within d(v, x) + r of v. A vertex is settled when
//! that is no more than its lower bound, or when it is in the periphery itself.
//!
//! Hubs are chosen as by Dragan, Habib and Viennot. Moving whole outer layers into the periphery,
//! which in a small world are thin, shortens every reach and saves most of the hubs.

use std::cmp::Reverse;

use super::hubs::{Picker, Rounds, sorted_by, upper_bounds};
use super::searches::{MOST_KEPT, Searches};
use crate::certificate::{Bounds, Eccentricities, Proof};
use crate::graph::Vertex;
use crate::solve::answer::reaches;
use crate::solve::answer::{Answer, by_vertex, exact_or_bounds};
use crate::solve::budget::Budget;
use crate::solve::search::{Farthest, NONE, WORD, clustered, measure};

pub(super) struct Refinement<'a> {
    searches: &'a Searches<'a>,
    /// Whether a vertex is settled as soon as it is known not to be central.
    center_only: bool,
    /// Each member with its eccentricity.
    periphery: Vec<(Vertex, u32)>,
    is_inner: Vec<bool>,
    /// Each hub with its reach. The kept searches come first, in their order.
    hubs: Vec<(Vertex, u32)>,
    is_hub: Vec<bool>,
    /// By vertex: the distance to the farthest member of the periphery.
    lower: Vec<u32>,
    /// By vertex: the best bound from a hub, and the index of that hub.
    via: Vec<(u32, u32)>,
    unsettled: Vec<Vertex>,
}

/// Adds kept searches for as long as each settles a good share of what is left.
pub(super) fn by_single_searches(
    searches: &mut Searches<'_>,
    center_only: bool,
    budget: &Budget<'_>,
) {
    let mut before = usize::MAX;
    while searches.done.len() + 2 <= MOST_KEPT && !budget.is_spent() {
        let unsettled = Refinement::new(searches, center_only).unsettled;
        let is_new = |v: &&Vertex| searches.find(**v).is_none();
        let rank = |v: &&Vertex| {
            (searches.lower[**v as usize], Reverse(searches.graph.neighbors(**v).len()))
        };
        let Some(&hub) = unsettled
            .iter()
            .filter(is_new)
            .min_by_key(rank)
            .filter(|_| unsettled.len() < before / 8 * 7)
        else {
            return;
        };
        before = unsettled.len();
        let foreseen = searches.lower[hub as usize];
        let far = searches.search(hub);
        if far.distance > foreseen {
            searches.search(far.vertex);
        }
    }
}

impl<'a> Refinement<'a> {
    /// Starts from the kept searches: all are hubs, and those that are some vertex's farthest
    /// form the periphery.
    pub(super) fn new(searches: &'a Searches<'a>, center_only: bool) -> Self {
        let n = searches.graph.vertex_count();
        let mut state = Self {
            searches,
            center_only,
            periphery: Vec::new(),
            is_inner: vec![true; n],
            hubs: searches.done.iter().map(|search| (search.source, 0)).collect(),
            is_hub: vec![false; n],
            lower: vec![0; n],
            via: Vec::new(),
            unsettled: Vec::new(),
        };
        for search in &searches.done {
            state.is_hub[search.source as usize] = true;
            if searches
                .done
                .iter()
                .any(|other| other.distance[search.source as usize] == other.farthest.distance)
            {
                state
                    .lower
                    .iter_mut()
                    .zip(&search.distance)
                    .for_each(|(lower, &distance)| *lower = distance.max(*lower));
                state.periphery.push((search.source, search.farthest.distance));
                state.is_inner[search.source as usize] = false;
            }
        }
        state.settle();
        state
    }

    pub(super) fn unsettled(&self) -> usize {
        self.unsettled.len()
    }

    /// Runs rounds until every vertex is settled or time is up, and states the result.
    pub(super) fn finish(mut self, budget: &Budget<'_>, answer: &mut Answer) {
        let graph = self.searches.graph;
        let mut rounds = Rounds::new(self.searches.most_central().farthest.distance);
        let (mut peeled, mut hubs_pay) = (0, true);
        while !self.unsettled.is_empty() && !budget.is_spent() {
            let bounds = || graph.vertices().map(|v| self.bounds(v));
            budget.report(
                "radius",
                bounds().map(|b| b.low).fold(NONE, u32::min),
                bounds().map(|b| b.high).fold(NONE, u32::min),
                self.unsettled(),
            );
            let (size, before) = (rounds.next_size(), self.unsettled());
            // Peeling gets as many searches as the hubs have had, so it at most doubles the work.
            let layers =
                self.outer_layers((self.hubs.len() + size).saturating_sub(peeled).min(before / 2));
            peeled += layers.len();
            if !layers.is_empty() {
                self.add_to_periphery(&layers);
                self.settle();
            }
            let spent = if hubs_pay && self.unsettled() > size.min(WORD) {
                self.add_hubs(size)
            } else {
                self.add_to_periphery(&clustered(graph, &self.unsettled, size));
                0
            };
            self.settle();
            // A search from an unsettled vertex settles one for certain. Hubs must do better.
            hubs_pay &= size <= WORD || 2 * before.saturating_sub(self.unsettled()) >= 3 * spent;
        }
        self.state(answer);
    }

    /// The outermost inner vertices, seen from the most central search: whole layers, at most `limit`.
    fn outer_layers(&self, limit: usize) -> Vec<Vertex> {
        let distance = &self.searches.most_central().distance;
        let inner = sorted_by(
            self.searches.graph.vertices().filter(|&v| self.is_inner[v as usize]),
            distance,
        );
        let Some(&first_kept) = inner.len().checked_sub(limit + 1).map(|index| &inner[index])
        else {
            return Vec::new();
        };
        inner[inner.partition_point(|&v| distance[v as usize] <= distance[first_kept as usize])..]
            .to_vec()
    }

    fn add_to_periphery(&mut self, vertices: &[Vertex]) {
        let graph = self.searches.graph;
        let sources = clustered(graph, vertices, usize::MAX);
        sources.iter().for_each(|&v| self.is_inner[v as usize] = false);
        let mut farthest = vec![Farthest::default(); graph.vertex_count()];
        let measures = measure(graph, &sources, &self.is_inner, Some(&mut farthest));
        self.periphery.extend(measures.iter().map(|found| (found.source, found.overall.distance)));
        self.hubs.extend(measures.iter().map(|found| (found.source, found.counted.distance)));
        sources.iter().for_each(|&v| self.is_hub[v as usize] = true);
        self.lower
            .iter_mut()
            .zip(farthest)
            .for_each(|(lower, new)| *lower = new.distance.max(*lower));
    }

    /// Searches from new hubs, and then from the far vertices that they find. Returns how many.
    fn add_hubs(&mut self, size: usize) -> usize {
        let (graph, lower) = (self.searches.graph, &self.lower);
        let central_first = sorted_by(self.unsettled.iter().copied(), lower);
        // A hub that is still unsettled has a far vertex that was passed over.
        let mut far: Vec<Vertex> =
            central_first.iter().copied().filter(|&v| self.is_hub[v as usize]).take(size).collect();
        let picks = Picker::new(graph, lower, |v| lower[v as usize], &mut self.is_hub)
            .pick(&central_first, size);
        let sources: Vec<Vertex> = picks.iter().map(|pick| pick.0).collect();
        for found in measure(graph, &sources, &self.is_inner, None) {
            self.hubs.push((found.source, found.counted.distance));
            far.extend(
                (found.counted.distance > lower[found.source as usize])
                    .then_some(found.counted.vertex),
            );
        }
        let before = self.periphery.len();
        if !far.is_empty() {
            self.add_to_periphery(&far);
        }
        sources.len() + self.periphery.len() - before
    }

    /// Brings the reaches of the kept searches, the upper bounds and the unsettled list up to date.
    fn settle(&mut self) {
        let graph = self.searches.graph;
        for (hub, search) in self.hubs.iter_mut().zip(&self.searches.done) {
            hub.1 = search
                .distance
                .iter()
                .zip(&self.is_inner)
                .map(|(&distance, &inner)| distance * u32::from(inner))
                .fold(0, u32::max);
        }
        if self.hubs.len() > self.searches.done.len() {
            self.via = upper_bounds(graph, &self.hubs);
        } else {
            self.via = vec![(u32::MAX, NONE); graph.vertex_count()];
            // On a tie the more central hub wins, so that few hubs are needed.
            let mut kept: Vec<_> = (0..).zip(self.searches.done.iter().zip(&self.hubs)).collect();
            kept.sort_by_key(|(_, (_, hub))| hub.1);
            for (index, (search, &(_, reach))) in kept {
                let bounds = self.via.iter_mut().zip(&search.distance);
                bounds.for_each(|(via, distance)| {
                    *via = if distance + reach < via.0 { (distance + reach, index) } else { *via }
                });
            }
        }
        for &(v, eccentricity) in &self.periphery {
            self.lower[v as usize] = eccentricity;
        }
        let relevant = self.greatest_relevant_bound();
        self.unsettled = graph.vertices().filter(|&v| matches!(self.bounds(v), Bounds { low, high } if low < high && low <= relevant)).collect();
    }

    /// A vertex with a greater lower bound needs no upper bound.
    fn greatest_relevant_bound(&self) -> u32 {
        let highs = self.searches.graph.vertices().map(|v| self.bounds(v).high);
        if self.center_only { highs.fold(u32::MAX, u32::min) } else { u32::MAX }
    }

    fn bounds(&self, v: Vertex) -> Bounds {
        let low = self.lower[v as usize];
        Bounds {
            low,
            high: if self.is_inner[v as usize] { self.via[v as usize].0.max(low) } else { low },
        }
    }

    fn state(self, answer: &mut Answer) {
        let graph = self.searches.graph;
        let bounds = || graph.vertices().map(|v| self.bounds(v));
        let relevant = self.greatest_relevant_bound();
        let claims = &mut answer.claims;
        if self.center_only {
            (claims.radius, claims.radius_bounds) =
                exact_or_bounds(bounds().map(|b| b.low).fold(u32::MAX, u32::min), relevant);
            claims.center = self.unsettled.is_empty().then(|| {
                graph.vertices().filter(|&v| self.lower[v as usize] == relevant).collect()
            });
        } else if self.unsettled.is_empty() {
            claims.eccentricities =
                Some(Eccentricities::Finite(by_vertex(self.lower.iter().copied())));
        } else {
            claims.eccentricities_bounds = Some(by_vertex(bounds()));
        }

        // The periphery stays whole, since reaches leave it out. A hub stays if it gives some bound.
        let mut is_needed: Vec<bool> =
            self.hubs.iter().map(|hub| !self.is_inner[hub.0 as usize]).collect();
        for v in graph
            .vertices()
            .filter(|&v| self.is_inner[v as usize] && self.lower[v as usize] <= relevant)
        {
            is_needed[self.via[v as usize].1 as usize] = true;
        }
        let mut reach = vec![u32::MAX; graph.vertex_count()];
        let mut sources = Vec::new();
        for (&(hub, own), _) in self.hubs.iter().zip(is_needed).filter(|(_, needed)| *needed) {
            reach[hub as usize] = own.min(reach[hub as usize]);
            sources.push(hub);
        }
        let sources = clustered(graph, &sources, usize::MAX)
            .into_iter()
            .map(|v| (v, reach[v as usize]))
            .collect();
        answer.prove(Proof::EccentricityBounds { sources: reaches(sources) });
    }
}
