//! Rounds of many searches at once, for the vertices that single searches leave unsettled.

use super::{Cover, Diameter};
use crate::graph::Vertex;
use crate::solve::budget::Budget;
use crate::solve::distance::hubs::{Picker, Rounds, sorted_by, upper_bounds};
use crate::solve::distance::searches::Searches;
use crate::solve::search::{Farthest, Metric, Units, WORD, measure_both_ways};

/// Goes on from `cover` until every vertex is settled or time is up.
pub(super) fn finish<M: Metric>(
    searches: &Searches<M>,
    cover: Cover<M>,
    budget: &Budget<'_>,
) -> Diameter<M::Units> {
    let (low, pair) = searches.longest();
    let first_sources = cover.sources.clone();
    let mut state =
        Refinement::new(searches, cover, Farthest { distance: low, vertex: pair[1] }, pair[0]);
    let first_high = state.settle();
    let mut high = first_high;
    let mut rounds = Rounds::new(searches);
    while !state.cover.unsettled.is_empty() && !budget.is_spent() {
        budget.report("diameter", state.longest.distance, high, state.cover.unsettled());
        state.round(rounds.next_size());
        high = state.settle();
    }
    let Refinement { cover, is_needed, longest, longest_from, .. } = state;
    // Sources that did not improve the bound would only make the check slow.
    let needed = cover
        .sources
        .into_iter()
        .zip(is_needed)
        .filter(|(_, needed)| *needed || !cover.unsettled.is_empty());
    let sources =
        if high == first_high { first_sources } else { needed.map(|(source, _)| source).collect() };
    Diameter { low: longest.distance, high, pair: [longest_from, longest.vertex], sources }
}

/// The state between rounds.
struct Refinement<'a, M: Metric> {
    searches: &'a Searches<M>,
    cover: Cover<M>,
    /// For each source, whether it was the one to settle some vertex.
    is_needed: Vec<bool>,
    longest: Farthest<M::Units>,
    longest_from: Vertex,
    is_searched: Vec<bool>,
    is_unsettled: Vec<bool>,
    /// For each vertex, its farthest source: the estimate of its reach.
    lower: Vec<Farthest<M::Units>>,
    /// No reach is expected to be below this. It stands in for landmarks where, as on a torus,
    /// each would inform about one vertex only.
    floor: M::Units,
    /// Vertices whose distance from a hub was not foreseen.
    landmarks: Vec<Vertex>,
    /// Vertices that a hub should have settled.
    is_disappointed: Vec<bool>,
}

impl<'a, M: Metric> Refinement<'a, M> {
    fn new(
        searches: &'a Searches<M>,
        cover: Cover<M>,
        longest: Farthest<M::Units>,
        longest_from: Vertex,
    ) -> Self {
        let n = searches.vertex_count();
        let (mut is_searched, mut is_unsettled) = (vec![false; n], vec![false; n]);
        cover.unsettled.iter().for_each(|&v| is_unsettled[v as usize] = true);
        // A search made since the cover is not among its sources, and may still have to become one.
        for search in &searches.done {
            is_searched[search.source as usize] = !is_unsettled[search.source as usize];
        }
        Self {
            searches,
            is_needed: vec![true; cover.sources.len()],
            cover,
            longest,
            longest_from,
            is_searched,
            is_unsettled,
            lower: searches
                .lower()
                .iter()
                .map(|&distance| Farthest { distance, vertex: 0 })
                .collect(),
            floor: Units::ZERO,
            landmarks: Vec::new(),
            is_disappointed: vec![false; n],
        }
    }

    fn round(&mut self, size: usize) {
        let (metric, goal) = (self.searches.metric, self.longest.distance);
        let estimate: Vec<M::Units> =
            self.lower.iter().map(|lower| lower.distance.max(self.floor).min(goal)).collect();
        let mut remote_first = sorted_by(self.cover.unsettled.iter().copied(), &estimate);
        remote_first.reverse();

        // A few landmarks and disappointed vertices go first: the diameter may be hiding there.
        let disappointed =
            remote_first.iter().copied().filter(|&v| self.is_disappointed[v as usize]);
        let wanted = std::mem::take(&mut self.landmarks).into_iter().chain(disappointed);
        let quota = if self.floor > Units::ZERO { 0 } else { (size / 2).min(WORD / 2) };
        let direct: Vec<Vertex> = wanted
            .filter(|&v| !std::mem::replace(&mut self.is_searched[v as usize], true))
            .take(quota)
            .collect();
        remote_first.retain(|&v| !self.is_searched[v as usize]);
        let room = if size > WORD { size } else { size - direct.len() };
        let picks = Picker::new(metric, &estimate, |_| goal, &mut self.is_searched)
            .pick(&remote_first, room);

        let sources: Vec<Vertex> = picks.iter().map(|pick| pick.0).chain(direct).collect();
        let direct = &sources[picks.len()..];
        let mut measures =
            measure_both_ways(metric, &sources, direct, &self.is_unsettled, &mut self.lower);
        if !metric.is_symmetric() {
            measures.iter_mut().for_each(|found| found.counted = found.overall);
        }
        for found in &measures {
            self.cover.sources.push((found.source, found.counted.distance));
            if found.overall.distance > self.longest.distance {
                (self.longest, self.longest_from) = (found.overall, found.source);
            }
        }
        for (found, &(hub, meant_for)) in measures.iter().zip(&picks) {
            if found.counted.distance > estimate[hub as usize] {
                self.landmarks.push(found.counted.vertex);
                self.is_disappointed[meant_for as usize] = true;
            }
        }
        let mut reaches: Vec<M::Units> =
            measures[..picks.len()].iter().map(|found| found.counted.distance).collect();
        reaches.sort_unstable();
        if size >= WORD && 2 * self.landmarks.len() > picks.len() {
            self.floor = reaches[reaches.len() / 2];
        } else if self.floor > Units::ZERO {
            self.floor = reaches.get(reaches.len() / 4).copied().unwrap_or_default();
        }
    }

    /// Applies every source, old ones too, since the diameter may have grown.
    /// Returns the upper bound on the diameter.
    fn settle(&mut self) -> M::Units {
        let bound = self.longest.distance;
        let bounds = upper_bounds(self.searches.metric, &self.cover.sources);
        self.is_needed.resize(self.cover.sources.len(), false);
        self.cover.unsettled.retain(|&v| {
            let (upper, source) = bounds[v as usize];
            self.is_unsettled[v as usize] = upper > bound;
            self.is_needed[source as usize] |= upper <= bound;
            upper > bound
        });
        self.cover.unsettled.iter().map(|&v| bounds[v as usize].0).fold(bound, Ord::max)
    }
}
