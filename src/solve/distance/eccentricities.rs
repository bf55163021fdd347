//! The exact eccentricities, or just the center or the periphery, of any graph.
//!
//! Sources play two parts. The distance from a vertex to the farthest member of the *rim*
//! is a lower bound on its eccentricity. A *hub* x, whose farthest vertex outside the rim is
//! at distance r, shows that those vertices are within d(v, x) + r of v. A vertex is settled when
//! that is no more than its lower bound, or when it is in the rim itself.
//!
//! Hubs are chosen as by Dragan, Habib and Viennot. Moving whole outer layers into the rim,
//! which in a small world are thin, shortens every reach and saves most of the hubs.

use std::cmp::Reverse;

use super::disks;
use super::hubs::{Picker, Rounds, sorted_by, upper_bounds};
use super::searches::{MOST_KEPT, Searches, raise};
use crate::graph::Vertex;
use crate::solve::budget::Budget;
use crate::solve::search::{
    Farthest, Metric, NONE, Units, WORD, clustered, lanes, measure, measure_both_ways,
};

/// Whose eccentricities must be exact. For any other vertex it is enough to know that it is not one.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Wanted {
    All,
    Center,
    Periphery,
}

pub(super) struct Eccentricities<U> {
    /// By vertex: a lower and an upper bound.
    pub(super) bounds: Vec<[U; 2]>,
    /// Whether they meet wherever that is wanted.
    pub(super) is_settled: bool,
    /// Sources with their reaches.
    pub(super) sources: Vec<(Vertex, U)>,
}

pub(super) struct Refinement<'a, M: Metric> {
    searches: &'a Searches<M>,
    wanted: Wanted,
    /// Each member with its eccentricity.
    rim: Vec<(Vertex, M::Units)>,
    is_inner: Vec<bool>,
    /// Each hub with its reach. The kept searches come first, in their order.
    hubs: Vec<(Vertex, M::Units)>,
    is_hub: Vec<bool>,
    /// By vertex: the distance to the farthest member of the rim.
    lower: Vec<M::Units>,
    /// By vertex: the best bound from a hub, and the index of that hub.
    via: Vec<(M::Units, u32)>,
    /// The wanted eccentricities lie in this range.
    relevant: [M::Units; 2],
    unsettled: Vec<Vertex>,
}

/// Adds kept searches for as long as each settles a good share of what is left.
pub(super) fn by_single_searches<M: Metric>(
    searches: &mut Searches<M>,
    wanted: Wanted,
    budget: &Budget<'_>,
) {
    let mut before = usize::MAX;
    while searches.done.len() + 2 <= MOST_KEPT && !budget.is_spent() {
        let unsettled = Refinement::new(searches, wanted).unsettled;
        // Disks make better use of their searches than these do.
        if wanted == Wanted::All && disks::are_promising(searches, unsettled.len()) {
            return;
        }
        let is_new = |v: &&Vertex| searches.find(**v).is_none();
        let rank =
            |v: &&Vertex| (searches.lower()[**v as usize], Reverse(searches.metric.degree(**v)));
        let Some(&hub) = unsettled
            .iter()
            .filter(is_new)
            .min_by_key(rank)
            .filter(|_| unsettled.len() < before / 8 * 7)
        else {
            return;
        };
        before = unsettled.len();
        let foreseen = searches.lower()[hub as usize];
        let far = searches.search(hub);
        if far.distance > foreseen {
            searches.search(far.vertex);
        }
    }
}

impl<'a, M: Metric> Refinement<'a, M> {
    /// Starts from the kept searches: all are hubs, and those that are some vertex's farthest
    /// form the rim.
    pub(super) fn new(searches: &'a Searches<M>, wanted: Wanted) -> Self {
        let n = searches.vertex_count();
        let mut state = Self {
            searches,
            wanted,
            rim: Vec::new(),
            is_inner: vec![true; n],
            hubs: searches.done.iter().map(|search| (search.source, Units::ZERO)).collect(),
            is_hub: vec![false; n],
            lower: vec![Units::ZERO; n],
            via: Vec::new(),
            relevant: [Units::ZERO, Units::INFINITE],
            unsettled: Vec::new(),
        };
        for search in &searches.done {
            let source = search.source as usize;
            state.is_hub[source] = true;
            if search.remotest().distance == Units::INFINITE
                || searches.done.iter().any(|other| other.from[source] == other.farthest.distance)
            {
                lanes::raise(&mut state.lower, search.to());
                state.rim.push((search.source, search.farthest.distance));
                state.is_inner[source] = false;
            }
        }
        state.settle();
        state
    }

    pub(super) fn unsettled(&self) -> usize {
        self.unsettled.len()
    }

    /// Runs rounds until every vertex is settled or time is up.
    pub(super) fn finish(mut self, budget: &Budget<'_>) -> Eccentricities<M::Units> {
        let graph = self.searches.metric.graph();
        let mut rounds = Rounds::new(self.searches);
        let (mut peeled, mut hubs_pay) = (0, true);
        while !self.unsettled.is_empty() && !budget.is_spent() {
            let (quantity, [low, high]) = match self.wanted {
                Wanted::Periphery => ("diameter", greatest(self.all_bounds())),
                _ => ("radius", least(self.all_bounds())),
            };
            budget.report(quantity, low, high, self.unsettled());
            let (size, before) = (rounds.next_size(), self.unsettled());
            // Peeling gets as many searches as the hubs have had, so it at most doubles the work.
            let layers =
                self.outer_layers((self.hubs.len() + size).saturating_sub(peeled).min(before / 2));
            peeled += layers.len();
            if !layers.is_empty() {
                self.add_to_rim(&layers);
                self.settle();
            }
            let spent = if hubs_pay && self.unsettled() > size.min(WORD) {
                self.add_hubs(size)
            } else {
                self.add_to_rim(&clustered(graph, &self.unsettled, size));
                0
            };
            self.settle();
            // A search from an unsettled vertex settles one for certain. Hubs must do better.
            hubs_pay &= size <= WORD || 2 * before.saturating_sub(self.unsettled()) >= 3 * spent;
        }
        Eccentricities {
            bounds: self.all_bounds().collect(),
            is_settled: self.unsettled.is_empty(),
            sources: self.needed_sources(),
        }
    }

    /// The outermost inner vertices, seen from the most central search: whole layers, at most `limit`.
    fn outer_layers(&self, limit: usize) -> Vec<Vertex> {
        let distance = &self.searches.most_central().from;
        let inner = sorted_by(
            self.searches.metric.graph().vertices().filter(|&v| self.is_inner[v as usize]),
            distance,
        );
        let Some(&first_kept) = inner.len().checked_sub(limit + 1).map(|index| &inner[index])
        else {
            return Vec::new();
        };
        inner[inner.partition_point(|&v| distance[v as usize] <= distance[first_kept as usize])..]
            .to_vec()
    }

    fn add_to_rim(&mut self, vertices: &[Vertex]) {
        let metric = self.searches.metric;
        let sources = clustered(metric.graph(), vertices, usize::MAX);
        sources.iter().for_each(|&v| self.is_inner[v as usize] = false);
        let mut farthest = vec![Farthest::default(); self.lower.len()];
        let measures = measure_both_ways(metric, &sources, &sources, &self.is_inner, &mut farthest);
        self.rim.extend(measures.iter().map(|found| (found.source, found.overall.distance)));
        self.hubs.extend(measures.iter().map(|found| (found.source, found.counted.distance)));
        sources.iter().for_each(|&v| self.is_hub[v as usize] = true);
        raise(&mut self.lower, farthest.iter().map(|new| new.distance));
    }

    /// Searches from new hubs, and then from the far vertices that they find. Returns how many.
    fn add_hubs(&mut self, size: usize) -> usize {
        let (metric, lower) = (self.searches.metric, &self.lower);
        let mut in_turn = sorted_by(self.unsettled.iter().copied(), lower);
        if self.wanted == Wanted::Periphery {
            in_turn.reverse();
        }
        // A hub that is still unsettled has a far vertex that was passed over.
        let mut far: Vec<Vertex> =
            in_turn.iter().copied().filter(|&v| self.is_hub[v as usize]).take(size).collect();
        let irrelevant = self.relevant[0].minus(1.into());
        let picks =
            Picker::new(metric, lower, |v| lower[v as usize].max(irrelevant), &mut self.is_hub)
                .pick(&in_turn, size);
        let sources: Vec<Vertex> = picks.iter().map(|pick| pick.0).collect();
        for found in measure(metric, &sources, &self.is_inner, None) {
            self.hubs.push((found.source, found.counted.distance));
            far.extend(
                (found.counted.distance > lower[found.source as usize])
                    .then_some(found.counted.vertex),
            );
        }
        let before = self.rim.len();
        if !far.is_empty() {
            self.add_to_rim(&far);
        }
        sources.len() + self.rim.len() - before
    }

    /// Brings the reaches of the kept searches, the upper bounds and the unsettled list up to date.
    fn settle(&mut self) {
        let metric = self.searches.metric;
        for (hub, search) in self.hubs.iter_mut().zip(&self.searches.done) {
            let distances = search.from.iter().zip(&self.is_inner);
            hub.1 = distances
                .map(|(&distance, &inner)| if inner { distance } else { Units::ZERO })
                .fold(Units::ZERO, Ord::max);
        }
        if self.hubs.len() > self.searches.done.len() {
            self.via = upper_bounds(metric, &self.hubs);
        } else {
            self.via = vec![(Units::INFINITE, NONE); self.lower.len()];
            // On a tie the more central hub wins, so that few hubs are needed.
            let mut kept: Vec<_> = (0..).zip(self.searches.done.iter().zip(&self.hubs)).collect();
            kept.sort_by_key(|(_, (_, hub))| hub.1);
            for (index, (search, &(_, reach))) in kept {
                for (via, distance) in self.via.iter_mut().zip(search.to()) {
                    let bound = distance.plus(reach);
                    *via = if bound < via.0 { (bound, index) } else { *via };
                }
            }
        }
        for &(v, eccentricity) in &self.rim {
            self.lower[v as usize] = eccentricity;
        }
        match self.wanted {
            Wanted::All => {}
            Wanted::Center => self.relevant[1] = least(self.all_bounds())[1],
            Wanted::Periphery => self.relevant[0] = greatest(self.all_bounds())[0],
        }
        let is_open = |[low, high]: [M::Units; 2]| {
            low < high && low <= self.relevant[1] && high >= self.relevant[0]
        };
        self.unsettled = metric.graph().vertices().filter(|&v| is_open(self.bounds(v))).collect();
    }

    fn bounds(&self, v: Vertex) -> [M::Units; 2] {
        let low = self.lower[v as usize];
        [low, if self.is_inner[v as usize] { self.via[v as usize].0.max(low) } else { low }]
    }

    fn all_bounds(&self) -> impl Iterator<Item = [M::Units; 2]> {
        (0..self.lower.len() as Vertex).map(|v| self.bounds(v))
    }

    /// The rim stays whole, since reaches leave it out. A hub stays if it gives some bound.
    fn needed_sources(&self) -> Vec<(Vertex, M::Units)> {
        let graph = self.searches.metric.graph();
        let mut is_needed: Vec<bool> =
            self.hubs.iter().map(|hub| !self.is_inner[hub.0 as usize]).collect();
        for (v, &(_, hub)) in self.via.iter().enumerate() {
            if self.is_inner[v] && self.lower[v] <= self.relevant[1] && hub != NONE {
                is_needed[hub as usize] = true;
            }
        }
        let mut reach = vec![M::Units::INFINITE; graph.vertex_count()];
        let mut sources = Vec::new();
        for (&(hub, own), _) in self.hubs.iter().zip(is_needed).filter(|(_, needed)| *needed) {
            reach[hub as usize] = own.min(reach[hub as usize]);
            sources.push(hub);
        }
        clustered(graph, &sources, usize::MAX).into_iter().map(|v| (v, reach[v as usize])).collect()
    }
}

/// Bounds on the radius.
pub(super) fn least<U: Units>(bounds: impl Iterator<Item = [U; 2]>) -> [U; 2] {
    bounds.fold([U::INFINITE; 2], |a, b| [a[0].min(b[0]), a[1].min(b[1])])
}

/// Bounds on the diameter.
pub(super) fn greatest<U: Units>(bounds: impl Iterator<Item = [U; 2]>) -> [U; 2] {
    bounds.fold([U::ZERO; 2], |a, b| [a[0].max(b[0]), a[1].max(b[1])])
}
