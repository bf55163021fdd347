//! Settling all that some searches can, without a further search.
//!
//! Whenever the farthest vertices of a source are settled by another, its reach shrinks, and it settles
//! more itself. So the sources take turns until none gains anything. On an even cycle or torus, two
//! opposite vertices settle the whole graph in this way, one layer at a time.

use super::Cover;
use crate::graph::Vertex;
use crate::solve::distance::hubs::sorted_by;
use crate::solve::distance::searches::{Kept, Searches};
use crate::solve::search::{Metric, Units, lanes};

/// A search is judged by what it would settle of about this many unsettled vertices.
const SAMPLE: usize = 128;
/// With fewer searches than this, each gets only a few turns. Another search is cheap, and often spares
/// the certificate hundreds of entries, for each of which a simpler checker would search again.
const SEARCHES_FOR_ALL_TURNS: usize = 8;
const FEW_TURNS: usize = 2;

pub(super) struct Settling<M: Metric> {
    cover: Cover<M>,
    is_unsettled: Vec<bool>,
    rankings: Vec<Ranking>,
}

/// The vertices that were unsettled when a source came, by their distance to it. They are dropped
/// from both ends, so all the turns of a source together take linear time.
struct Ranking {
    /// Its place among the kept searches.
    search: usize,
    vertices: std::vec::IntoIter<Vertex>,
}

impl<M: Metric> Settling<M> {
    /// Starts with the most central search, and adds the one that promises most for as long as a vertex
    /// is unsettled.
    pub(super) fn by_fewest(searches: &Searches<M>) -> Self {
        let (central, bound) = (searches.most_central(), searches.longest().0);
        let slack = bound.minus(central.farthest.distance);
        let unsettled = lanes::select(central.to(), |distance| distance > slack);
        let mut is_unsettled = vec![false; searches.vertex_count()];
        unsettled.iter().for_each(|&v| is_unsettled[v as usize] = true);
        let cover = Cover { sources: vec![(central.source, central.farthest.distance)], unsettled };
        let mut settling = Self { cover, is_unsettled, rankings: Vec::new() };
        let (first, mut unused): (Vec<usize>, Vec<usize>) = (0..searches.done.len())
            .partition(|&index| searches.done[index].source == central.source);
        settling.add(searches, first[0]);
        while !settling.unsettled().is_empty()
            && let Some(best) =
                (0..unused.len()).max_by_key(|&at| settling.promise(searches, unused[at], bound))
        {
            settling.add(searches, unused.remove(best));
            settling.settle(searches);
        }
        settling
    }

    /// In increasing order.
    pub(super) fn unsettled(&self) -> &[Vertex] {
        &self.cover.unsettled
    }

    pub(super) fn into_cover(self) -> Cover<M> {
        self.cover
    }

    /// How many of a sample of the unsettled vertices a search would settle in its first turn.
    fn promise(&self, searches: &Searches<M>, index: usize, bound: M::Units) -> usize {
        let search = &searches.done[index];
        let sample = || self.unsettled().iter().step_by(self.unsettled().len().div_ceil(SAMPLE));
        let reach = match searches.metric.is_symmetric() {
            true => sample().map(|&v| search.from[v as usize]).fold(Units::ZERO, Ord::max),
            false => search.farthest.distance,
        };
        sample().filter(|&&v| search.to()[v as usize].plus(reach) <= bound).count()
    }

    /// Takes in kept search number `index`.
    pub(super) fn add(&mut self, searches: &Searches<M>, index: usize) {
        let vertices = sorted_by(self.unsettled().iter().copied(), searches.done[index].to());
        self.rankings.push(Ranking { search: index, vertices: vertices.into_iter() });
    }

    /// Lets the sources take turns, the latest first, until none settles another vertex.
    pub(super) fn settle(&mut self, searches: &Searches<M>) {
        let (bound, is_symmetric) = (searches.longest().0, searches.metric.is_symmetric());
        let turns =
            if searches.done.len() < SEARCHES_FOR_ALL_TURNS { FEW_TURNS } else { usize::MAX };
        for _ in 0..turns {
            let before = self.cover.sources.len();
            for ranking in self.rankings.iter_mut().rev() {
                let search = &searches.done[ranking.search];
                let reach = ranking.turn(search, &mut self.is_unsettled, bound, is_symmetric);
                self.cover.sources.extend(reach.map(|reach| (search.source, reach)));
            }
            if self.cover.sources.len() == before {
                break;
            }
        }
        self.cover.unsettled.retain(|&v| self.is_unsettled[v as usize]);
    }
}

impl Ranking {
    /// Settles what the source now can within `bound`, and returns its reach if that is anything.
    fn turn<U: Units>(
        &mut self,
        search: &Kept<U>,
        is_unsettled: &mut [bool],
        bound: U,
        is_symmetric: bool,
    ) -> Option<U> {
        let (distance, mut farthest) = (search.to(), *self.vertices.as_slice().last()?);
        while !is_unsettled[farthest as usize] {
            self.vertices.next_back();
            farthest = *self.vertices.as_slice().last()?;
        }
        let reach =
            if is_symmetric { distance[farthest as usize] } else { search.farthest.distance };
        let mut has_settled = false;
        while let Some(&v) = self.vertices.as_slice().first()
            && distance[v as usize].plus(reach) <= bound
        {
            has_settled |= std::mem::take(&mut is_unsettled[v as usize]);
            self.vertices.next();
        }
        has_settled.then_some(reach)
    }
}
