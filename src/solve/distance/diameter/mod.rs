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
//! A source may stand in the certificate many times, with ever smaller reaches.

mod rounds;
mod settling;

use std::cmp::Reverse;
use std::iter;

use super::searches::{MOST_KEPT, Searches};
use crate::graph::Vertex;
use crate::solve::budget::Budget;
use crate::solve::search::{Metric, Units, WORD};
use settling::Settling;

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
        let bounds = |searches: &Searches<M>| {
            let central = searches.most_central();
            [searches.longest().0, central.remotest().distance.plus(central.farthest.distance)]
        };
        // Until the sweeps are done, bounds this far apart are not worth trying to close.
        while searches.done.len() < 3
            && searches.find(searches.last().farthest.vertex).is_none()
            && matches!(bounds(searches), [low, high] if low.plus(1.into()) < high)
            && !budget.is_spent()
        {
            searches.sweep();
        }
        let (mut settling, opening) = (Settling::by_fewest(searches), searches.done.len());
        let mut latest = opening - 1;
        while is_worth_another_search(searches, settling.unsettled().len()) && !budget.is_spent() {
            let ([low, high], known) = (bounds(searches), searches.done.len());
            budget.report("diameter", low, high, settling.unsettled().len());
            searches.search_all(&next_sources(searches, settling.unsettled(), latest));
            (known..searches.done.len()).for_each(|index| settling.add(searches, index));
            settling.settle(searches);
            latest = known;
        }
        let cover = settling.into_cover();
        // Later sources may have made earlier ones needless, and each costs the checker a search.
        let may_shrink = searches.done.len() > opening && cover.unsettled.is_empty();
        let shorter = may_shrink.then(|| Settling::by_fewest(searches).into_cover());
        shorter.filter(|shorter| shorter.unsettled.is_empty()).unwrap_or(cover)
    }

    /// Runs rounds of searches until every vertex is settled or time is up.
    pub(super) fn finish(self, searches: &Searches<M>, budget: &Budget<'_>) -> Diameter<M::Units> {
        if !self.unsettled.is_empty() {
            return rounds::finish(searches, self, budget);
        }
        let (low, pair) = searches.longest();
        Diameter { low, high: low, pair, sources: self.sources }
    }
}

/// Once a graph is nearly settled, single searches do better than rounds, which know less.
/// They get twice the usual number where each keeps at most 2 MiB.
fn is_worth_another_search<M: Metric>(searches: &Searches<M>, unsettled: usize) -> bool {
    let is_light =
        M::IN_STEPS && searches.metric.is_symmetric() && searches.vertex_count() <= 1 << 19;
    let is_near_end =
        unsettled <= if searches.is_shallow() { 2 * WORD } else { searches.vertex_count() / 4 };
    let most = if is_light && is_near_end { 2 * MOST_KEPT } else { MOST_KEPT };
    unsettled > 0 && searches.done.len() < most
}

/// One unsearched vertex, or two if a second core can help. There is one, since a searched vertex
/// settles itself. The searches from number `latest` on were made last.
fn next_sources<M: Metric>(
    searches: &Searches<M>,
    unsettled: &[Vertex],
    latest: usize,
) -> Vec<Vertex> {
    let (low, central, lower) = (searches.longest().0, searches.most_central(), searches.lower());
    // The far end of a search is worth a look if the other searches did not foresee it.
    let surprising = searches.done[latest..].iter().rev().filter(|search| {
        let eccentricity = search.farthest.distance;
        searches.done.len() < 3
            || (eccentricity > lower[search.source as usize] && eccentricity < low)
    });
    let for_remotest = iter::once_with(|| {
        let remoteness = |&v: &Vertex| (central.to()[v as usize], lower[v as usize]);
        let remotest =
            unsettled.iter().copied().max_by_key(remoteness).expect("a vertex is unsettled");
        [inward_from(searches, remotest, low), remotest]
    });
    let candidates = (surprising.map(|search| search.farthest.vertex))
        .chain(iter::once_with(|| better_center(searches)).flatten())
        .chain(for_remotest.flatten());
    // In a digraph, the two directions of one source fill both cores.
    let wanted = if searches.metric.is_symmetric() && searches.is_worth_a_thread() { 2 } else { 1 };
    searches.new_among(candidates, wanted)
}

/// Walks from `unsettled` towards the center, for as long as the distances to the searched vertices
/// promise that it will still be settled within `low`.
fn inward_from<M: Metric>(searches: &Searches<M>, unsettled: Vertex, low: M::Units) -> Vertex {
    let (metric, lower) = (searches.metric, searches.lower());
    let (mut source, mut way) = (unsettled, M::Units::ZERO);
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

/// An unsearched vertex that may be more central than every searched one.
fn better_center<M: Metric>(searches: &Searches<M>) -> Option<Vertex> {
    let least = searches.least_lower_bound();
    let center =
        (least < searches.most_central().farthest.distance).then(|| searches.likely_center(least));
    center.filter(|&v| searches.find(v).is_none())
}
