//! The exact diameter of any graph.
//!
//! Let D be the greatest distance found. A vertex is *settled* once it is known to be within D of
//! every vertex that was unsettled at the time. A source x whose farthest unsettled vertex is at
//! distance r, its *reach*, settles all that lies within D - r of it. The sources with their
//! reaches, in order, are the certificate. In a digraph, which must be strongly connected, settled
//! vertices still count, so a reach is an eccentricity.
//!
//! This joins two known ideas. Sources are chosen near the center, as by Dragan, Habib and
//! Viennot; and settled vertices stop counting, as in the iFUB algorithm of Crescenzi, Grossi,
//! Habib, Lanzi and Marino. At most one vertex is searched twice, so the worst case is O(nm).

use std::cmp::Reverse;

use super::hubs::{Picker, Rounds, sorted_by, upper_bounds};
use super::searches::{Kept, MOST_KEPT, Searches};
use crate::graph::Vertex;
use crate::solve::budget::Budget;
use crate::solve::search::{Farthest, Metric, Units, WORD, measure_both_ways};

pub(super) struct Diameter<U> {
    pub(super) low: U,
    pub(super) high: U,
    /// The distance from the first to the second is `low`.
    pub(super) pair: [Vertex; 2],
    /// Sources with their reaches, which settle every vertex within `high`.
    pub(super) sources: Vec<(Vertex, U)>,
}

/// Sources in order, and the vertices that they leave unsettled.
pub(super) struct Cover<M: Metric> {
    sources: Vec<(Vertex, M::Units)>,
    unsettled: Vec<Vertex>,
}

impl<M: Metric> Cover<M> {
    pub(super) fn unsettled(&self) -> usize {
        self.unsettled.len()
    }

    /// Alternates between a source that looks central and one that looks remote.
    pub(super) fn by_single_searches(searches: &mut Searches<M>, budget: &Budget<'_>) -> Self {
        loop {
            let low = searches.longest().0;
            let central = searches.most_central();
            let high = central.remotest().distance.plus(central.farthest.distance);
            let is_sweeping =
                searches.done.len() < 3 && searches.find(searches.last().farthest.vertex).is_none();
            // Until the sweeps are done, bounds this far apart are not worth trying to close.
            if is_sweeping && low.plus(1.into()) < high && !budget.is_spent() {
                searches.sweep();
                continue;
            }
            let cover = Self::from_kept(searches, low);
            if searches.done.len() >= MOST_KEPT || budget.is_spent() {
                return cover;
            }
            if cover.unsettled.is_empty() {
                // Remote sources can settle a graph bit by bit, where one central source would do.
                match better_center(searches).filter(|_| cover.sources.len() > 3) {
                    Some(center) => searches.search(center),
                    None => return cover,
                };
                continue;
            }
            budget.report("diameter", low, high, cover.unsettled());
            searches.search(cover.next_source(searches, low));
        }
    }

    /// An unsearched vertex. There is one, since a searched vertex settles itself.
    fn next_source(&self, searches: &Searches<M>, low: M::Units) -> Vertex {
        let (last, is_new) = (searches.last(), |&v: &Vertex| searches.find(v).is_none());
        // The far end of a search is worth a look if the earlier searches did not foresee it.
        let foreseen = searches
            .done
            .iter()
            .map(|search| last.from[search.source as usize])
            .fold(Units::ZERO, Ord::max);
        let is_sweeping = searches.done.len() < 3
            || (last.farthest.distance > foreseen && last.farthest.distance < low);
        let far_end = Some(last.farthest.vertex).filter(|v| is_sweeping && is_new(v));
        far_end
            .or_else(|| better_center(searches))
            .unwrap_or_else(|| self.inward_from_unsettled(searches, low))
    }

    /// Walks from the most remote unsettled vertex towards the center, for as long as the
    /// distances to the other searched vertices promise that it will still be settled.
    fn inward_from_unsettled(&self, searches: &Searches<M>, low: M::Units) -> Vertex {
        let (metric, lower, central) = (searches.metric, &searches.lower, searches.most_central());
        let remoteness = |&v: &Vertex| (central.to()[v as usize], lower[v as usize]);
        let mut source =
            self.unsettled.iter().copied().max_by_key(remoteness).expect("a vertex is unsettled");
        // Every other time, search from the vertex itself: it may lengthen the diameter.
        let rim = if M::IN_STEPS { 2.into() } else { low.minus(central.farthest.distance).half() };
        if searches.last().farthest.distance.plus(rim) < low
            || lower[source as usize] == low && searches.done.len() % 2 == 1
        {
            return source;
        }
        let mut way = M::Units::ZERO;
        while let Some((next, length)) = (metric.arcs(source))
            .filter(|&(w, length)| {
                lower[w as usize] < lower[source as usize]
                    && way.plus(length).plus(lower[w as usize]) <= low
                    && searches.find(w).is_none()
            })
            .max_by_key(|&(w, length)| (Reverse(length.plus(lower[w as usize])), metric.degree(w)))
        {
            (source, way) = (next, way.plus(length));
        }
        source
    }

    /// Settles what the kept searches can within `bound`, always taking the one that settles most.
    fn from_kept(searches: &Searches<M>, bound: M::Units) -> Self {
        let central = searches.most_central();
        let slack = bound.minus(central.farthest.distance);
        let unsettled = (0..).zip(central.to()).filter(|&(_, &distance)| distance > slack);
        let mut cover = Self {
            sources: vec![(central.source, central.farthest.distance)],
            unsettled: unsettled.map(|(v, _)| v).collect(),
        };
        // Weighing every search against a long list would cost more than the searches did.
        while cover.sources.len() < 2 * searches.done.len() {
            let sample =
                || cover.unsettled.iter().step_by(cover.unsettled.len().div_ceil(128).max(1));
            let gain = |search: &Kept<M::Units>| {
                let reach = reach(searches.metric, search, sample());
                sample().filter(|&&v| search.to()[v as usize].plus(reach) <= bound).count()
            };
            let Some(best) = searches.done.iter().max_by_key(|search| gain(search)) else { break };
            let (reach, before) =
                (reach(searches.metric, best, cover.unsettled.iter()), cover.unsettled());
            let distance = best.to();
            cover.unsettled.retain(|&v| distance[v as usize].plus(reach) > bound);
            if cover.unsettled() == before {
                break;
            }
            cover.sources.push((best.source, reach));
        }
        // A searched vertex settles itself, even if the sample passed it over.
        for search in &searches.done {
            if let Ok(index) = cover.unsettled.binary_search(&search.source) {
                cover.unsettled.remove(index);
                cover.sources.push((search.source, search.farthest.distance));
            }
        }
        cover
    }

    /// Runs rounds of searches until every vertex is settled or time is up.
    pub(super) fn finish(self, searches: &Searches<M>, budget: &Budget<'_>) -> Diameter<M::Units> {
        let (low, pair) = searches.longest();
        if self.unsettled.is_empty() {
            return Diameter { low, high: low, pair, sources: self.sources };
        }
        let first_sources = self.sources.clone();
        let mut state =
            Refinement::new(searches, self, Farthest { distance: low, vertex: pair[1] }, pair[0]);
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
        let sources = if high == first_high {
            first_sources
        } else {
            needed.map(|(source, _)| source).collect()
        };
        Diameter { low: longest.distance, high, pair: [longest_from, longest.vertex], sources }
    }
}

/// The reach of a kept search, while these vertices are unsettled.
fn reach<'v, M: Metric>(
    metric: M,
    search: &Kept<M::Units>,
    unsettled: impl Iterator<Item = &'v Vertex>,
) -> M::Units {
    if metric.is_symmetric() {
        unsettled.map(|&v| search.from[v as usize]).fold(Units::ZERO, Ord::max)
    } else {
        search.farthest.distance
    }
}

/// An unsearched vertex that may be more central than every searched one.
fn better_center<M: Metric>(searches: &Searches<M>) -> Option<Vertex> {
    let least = searches.least_lower_bound();
    let center =
        (least < searches.most_central().farthest.distance).then(|| searches.likely_center(least));
    center.filter(|&v| searches.find(v).is_none())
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
        let n = searches.lower.len();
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
                .lower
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
