//! The eccentricities of a deep graph, such as a road network, from disks that cover it.
//!
//! The distance from v to its farthest *landmark* is a lower bound on its eccentricity. The *slack* of
//! a source x is the least by which that bound exceeds d(v, x), over all v. Whatever lies within the
//! slack of x is then no farther from any vertex than its bound says. So once such disks cover the graph,
//! all bounds are exact. The slack is small only near the few vertices that are the farthest from some
//! other, so hundreds of disks do where the hubs of [`eccentricities`](super::eccentricities) number
//! thousands: those need a search for each vertex on the border between the domains of two landmarks.
//!
//! Every search from a vertex v also shows that the slack of x is at most ecc(v) - d(v, x). The centers of
//! the disks are picked by that estimate. Where it was too high, the vertex that proved it so is searched
//! next. No vertex is searched twice.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::eccentricities::Eccentricities;
use super::hubs::{Picker, sorted_by};
use super::searches::{Kept, Searches};
use crate::graph::Vertex;
use crate::solve::budget::Budget;
use crate::solve::search::{Metric, Units, WORD, clustered, lanes};

/// How many searches run side by side.
const ROUND: usize = 4;

/// Whether disks are likely to beat hubs, whose searches by steps share words. They do not where few
/// vertices are left, in a shallow graph, or if no vertex is much more central than the others. By
/// steps and without directions, hubs also keep the certificate in format version 1.
pub(super) fn are_promising<M: Metric>(searches: &Searches<M>, unsettled: usize) -> bool {
    let [radius, diameter] = [searches.most_central().farthest.distance, searches.longest().0];
    let has_center = radius <= diameter.minus(diameter.half().half());
    let pays_by_steps = unsettled > 4 * WORD && !searches.is_shallow() && has_center;
    unsettled > 0 && searches.separated_pair().is_none() && (pays_by_steps || !M::IN_STEPS)
}

/// Covers the graph, which must be strongly connected, unless that takes so many searches that hubs
/// would be quicker. The sources come with their radii. If time runs out, the most central disk grows
/// to hold the rest.
pub(super) fn cover<M: Metric>(
    searches: &Searches<M>,
    budget: &Budget<'_>,
) -> Option<Eccentricities<M::Units>> {
    let (graph, central) = (searches.metric.graph(), searches.most_central());
    let n = graph.vertex_count();
    let mut state = Covering {
        ceiling: central.remotest().distance.plus(central.farthest.distance),
        lower: vec![Units::ZERO; n],
        shortfall: vec![Units::ZERO; n],
        is_searched: vec![false; n],
        uncovered: graph.vertices().collect(),
        sources: Vec::new(),
        due: Vec::new(),
    };
    searches.done.iter().for_each(|search| state.is_searched[search.source as usize] = true);
    state.take_in(&searches.done, &[]);
    let mut searches_left = if M::IN_STEPS { WORD + n / 6 } else { usize::MAX };
    while !state.uncovered.is_empty() && !budget.is_spent() {
        let least = lanes::least(&state.lower);
        budget.report("radius", least, central.farthest.distance, state.uncovered.len());
        let due = state.take_due();
        let centers = state.pick_centers(searches.metric, ROUND - due.len());
        let sources = [&due[..], &centers].concat();
        searches_left = searches_left.checked_sub(sources.len())?;
        state.take_in(&searches.measure_all(&sources), &centers);
    }
    let Covering { lower, uncovered, mut sources, .. } = state;
    let mut upper = lower.clone();
    if let Some(radius) = uncovered.iter().map(|&v| central.from[v as usize]).max() {
        lanes::raise_beyond(&mut upper, central.to(), radius);
        sources.push((central.source, radius));
    }
    // Of two disks about one source, the wider stays.
    sources.sort_unstable_by_key(|&(source, radius)| (source, Reverse(radius)));
    sources.dedup_by_key(|disk| disk.0);
    if M::IN_STEPS && sources.len() > n / WORD {
        // So many lie close enough together for the checker's searches to share words.
        let radii: BTreeMap<Vertex, M::Units> = sources.iter().copied().collect();
        let order = clustered(graph, &Vec::from_iter(radii.keys().copied()), usize::MAX);
        sources = order.into_iter().map(|v| (v, radii[&v])).collect();
    }
    let is_settled = lower == upper;
    let bounds = lower.into_iter().zip(upper).map(Into::into).collect();
    Some(Eccentricities { bounds, is_settled, sources })
}

struct Covering<U> {
    /// No distance is greater.
    ceiling: U,
    /// By vertex: the distance to its farthest source.
    lower: Vec<U>,
    /// By vertex: how far its slack is known to be below the ceiling.
    shortfall: Vec<U>,
    is_searched: Vec<bool>,
    uncovered: Vec<Vertex>,
    /// Those that raised a lower bound or covered a vertex, each with its slack.
    sources: Vec<(Vertex, U)>,
    /// Vertices that proved an estimate wrong.
    due: Vec<Vertex>,
}

impl<U: Units> Covering<U> {
    /// Up to a round of them, so that no more distances than that are held at once.
    fn take_due(&mut self) -> Vec<Vertex> {
        let mut due = Vec::new();
        while due.len() < ROUND
            && let Some(v) = self.due.pop()
        {
            due.extend((!std::mem::replace(&mut self.is_searched[v as usize], true)).then_some(v));
        }
        due
    }

    /// Up to `most` centers for the uncovered vertices of least slack.
    fn pick_centers<M: Metric<Units = U>>(&mut self, metric: M, most: usize) -> Vec<Vertex> {
        if most == 0 {
            return Vec::new();
        }
        let waiting = self.uncovered.iter().copied().filter(|&v| !self.is_searched[v as usize]);
        let mut in_turn = sorted_by(waiting, &self.shortfall);
        in_turn.reverse();
        let picker = Picker::new(
            metric.reversed(),
            &self.shortfall,
            |_| self.ceiling,
            &mut self.is_searched,
        );
        picker.pick(&in_turn, most).into_iter().map(|pick| pick.0).collect()
    }

    /// Draws the disks of `searches`. Those from `centers` were picked for their slack.
    fn take_in(&mut self, searches: &[Kept<U>], centers: &[Vertex]) {
        let estimate =
            |search: &Kept<U>| self.ceiling.minus(self.shortfall[search.source as usize]);
        let mut remote_first: Vec<_> =
            searches.iter().map(|search| (search, estimate(search), false)).collect();
        // In this order, no source counts as a landmark for a bound that the next one beats.
        remote_first.sort_by_key(|(search, ..)| Reverse(search.remotest().distance));
        for (search, _, is_landmark) in &mut remote_first {
            *is_landmark = lanes::raise(&mut self.lower, search.to());
            let extra = self.ceiling.minus(search.farthest.distance);
            lanes::raise_beyond(&mut self.shortfall, &search.from, extra);
        }
        for (search, estimate, is_landmark) in remote_first.into_iter().rev() {
            let ((slack, tightest), before) =
                (lanes::least_slack(&self.lower, search.to()), self.uncovered.len());
            self.uncovered.retain(|&v| search.from[v as usize] > slack);
            if is_landmark || self.uncovered.len() < before {
                self.sources.push((search.source, slack));
            }
            if slack < estimate && centers.contains(&search.source) {
                self.due.push(tightest);
            }
            if search.farthest.distance > self.lower[search.source as usize] {
                self.due.push(search.farthest.vertex);
            }
        }
    }
}
