//! The first few searches, whose distances are kept so that radius and diameter can share them.

use std::cmp::Reverse;
use std::sync::{Mutex, OnceLock};

use rayon::prelude::*;

use crate::graph::Vertex;
use crate::random::Random;
use crate::solve::search::{
    Farthest, Metric, Opening, Search, Units, WORTH_A_THREAD, in_source_component, lanes,
};

/// How many searches may be kept before rounds take over. Each keeps a length for every vertex, or
/// in a digraph two.
pub(super) const MOST_KEPT: usize = 14;

/// The distances from one source and to it. Eccentricities count only distances to the targets.
pub(super) struct Kept<U> {
    pub(super) source: Vertex,
    pub(super) from: Vec<U>,
    pub(super) farthest: Farthest<U>,
    /// In a digraph: the distances to the source, and the target that has the longest way.
    inward: Option<(Vec<U>, Farthest<U>)>,
}

impl<U: Units> Kept<U> {
    /// The distance from each vertex to the source.
    pub(super) fn to(&self) -> &[U] {
        self.inward.as_ref().map_or(&self.from, |inward| &inward.0)
    }

    /// The target that has the longest way to the source.
    pub(super) fn remotest(&self) -> Farthest<U> {
        self.inward.as_ref().map_or(self.farthest, |inward| inward.1)
    }
}

pub(super) struct Searches<M: Metric> {
    pub(super) metric: M,
    /// The buffers of searches that are over.
    spare: Mutex<Vec<M::Search>>,
    pub(super) is_target: Vec<bool>,
    has_all_targets: bool,
    pub(super) done: Vec<Kept<M::Units>>,
    /// Made when it is first needed, since the opening sweeps often settle the diameter without it.
    lower: OnceLock<Vec<M::Units>>,
}

impl<M: Metric> Searches<M> {
    /// Searches from the target of highest degree, which in most networks is near the center. The
    /// `opening` is such a search, unless there are weights or its source is no target.
    pub(super) fn new(metric: M, subset: Option<&[Vertex]>, opening: Option<Opening>) -> Self {
        let n = metric.graph().vertex_count();
        let mut is_target = vec![subset.is_none(); n];
        subset.into_iter().flatten().for_each(|&v| is_target[v as usize] = true);
        let mut searches = Self {
            metric,
            spare: Mutex::default(),
            is_target,
            has_all_targets: subset.is_none(),
            done: Vec::new(),
            lower: OnceLock::new(),
        };
        let is_target = |v: Vertex| searches.is_target[v as usize];
        match opening.filter(|opening| M::IN_STEPS && is_target(opening.source)) {
            Some(opening) => searches.adopt(opening),
            None => {
                let targets = metric.graph().vertices().filter(|&v| is_target(v));
                let start = targets.min_by_key(|&v| Reverse(metric.degree(v)));
                searches.search(start.expect("there is a target"));
            }
        }
        searches
    }

    fn adopt(&mut self, Opening { source, from, to }: Opening) {
        let measured = |metric: M, steps: Vec<u32>| {
            self.with_farthest(metric, steps.into_iter().map(M::Units::from).collect())
        };
        let (from, farthest) = measured(self.metric, from);
        let inward = to.map(|to| measured(self.metric.reversed(), to));
        self.keep(Kept { source, from, farthest, inward });
    }

    /// Two targets with no path from the first to the second, if there are any.
    pub(super) fn separated_pair(&self) -> Option<[Vertex; 2]> {
        let first = &self.done[0];
        let missed = |farthest: Farthest<M::Units>, distance: &[M::Units]| {
            let is_missed = |&v: &usize| self.is_target[v] && distance[v] == Units::INFINITE;
            (farthest.distance == Units::INFINITE)
                .then(|| (0..distance.len()).find(is_missed).map(|v| v as Vertex))?
        };
        (missed(first.farthest, &first.from).map(|v| [first.source, v]))
            .or_else(|| missed(first.remotest(), first.to()).map(|v| [v, first.source]))
    }

    /// In a digraph, only the vertices of a strong component that no arc enters can reach all
    /// others. A search from one of them rules out the rest; and them too, if it misses a vertex.
    pub(super) fn search_source_component(&mut self) {
        if self.has_all_targets && self.done[0].farthest.distance == Units::INFINITE {
            let far = self.search(in_source_component(self.metric.steps()));
            self.search(far.vertex);
        }
    }

    pub(super) fn vertex_count(&self) -> usize {
        self.is_target.len()
    }

    /// By vertex: the distance to its farthest searched target, a lower bound on its eccentricity.
    pub(super) fn lower(&self) -> &[M::Units] {
        self.lower.get_or_init(|| {
            let mut lower = vec![Units::ZERO; self.vertex_count()];
            self.of_targets().for_each(|search| _ = lanes::raise(&mut lower, search.to()));
            lower
        })
    }

    /// One entry of [`Self::lower`].
    fn lower_of(&self, vertex: Vertex) -> M::Units {
        let each = self.of_targets().map(|search| search.to()[vertex as usize]);
        let made = self.lower.get();
        made.map_or_else(|| each.fold(Units::ZERO, Ord::max), |lower| lower[vertex as usize])
    }

    /// The searches whose sources are targets.
    pub(super) fn of_targets(&self) -> impl Iterator<Item = &Kept<M::Units>> {
        self.done.iter().filter(|search| self.is_target[search.source as usize])
    }

    pub(super) fn has_all_targets(&self) -> bool {
        self.has_all_targets
    }

    pub(super) fn find(&self, source: Vertex) -> Option<&Kept<M::Units>> {
        self.done.iter().find(|search| search.source == source)
    }

    /// Searches from `source`, unless that has been done, and returns its farthest target.
    pub(super) fn search(&mut self, source: Vertex) -> Farthest<M::Units> {
        if let Some(search) = self.find(source) {
            return search.farthest;
        }
        self.keep(self.measure(source))
    }

    /// The first `most` distinct `candidates` that have not been searched.
    pub(super) fn new_among(
        &self,
        mut candidates: impl Iterator<Item = Vertex>,
        most: usize,
    ) -> Vec<Vertex> {
        let mut new = Vec::new();
        while new.len() < most
            && let Some(v) = candidates.find(|&v| self.find(v).is_none() && !new.contains(&v))
        {
            new.push(v);
        }
        new
    }

    /// Searches from `sources`, which are new, side by side, and keeps them in that order.
    pub(super) fn search_all(&mut self, sources: &[Vertex]) {
        self.measure_all(sources).into_iter().for_each(|search| _ = self.keep(search));
    }

    /// Searches from `sources` side by side, and keeps nothing.
    pub(super) fn measure_all(&self, sources: &[Vertex]) -> Vec<Kept<M::Units>> {
        if self.is_worth_a_thread() {
            sources.par_iter().with_max_len(1).map(|&source| self.measure(source)).collect()
        } else {
            sources.iter().map(|&source| self.measure(source)).collect()
        }
    }

    fn measure(&self, source: Vertex) -> Kept<M::Units> {
        let metric = self.metric;
        let outward = || {
            self.with_farthest(metric, self.with_buffers(|buffers| buffers.distances_alone(source)))
        };
        let inward = || {
            let reversed = metric.reversed();
            (!metric.is_symmetric())
                .then(|| self.with_farthest(reversed, reversed.search().distances_alone(source)))
        };
        let ((from, farthest), inward) = if !metric.is_symmetric() && self.is_worth_a_thread() {
            rayon::join(outward, inward)
        } else {
            (outward(), inward())
        };
        Kept { source, from, farthest, inward }
    }

    /// Of the farthest targets, the one farthest from the earlier sources tells most that is new.
    fn with_farthest(
        &self,
        metric: M,
        distance: Vec<M::Units>,
    ) -> (Vec<M::Units>, Farthest<M::Units>) {
        let (greatest, backward) = (lanes::greatest(&distance, &self.is_target), metric.reversed());
        let outermost = lanes::select(&distance, |own| own == greatest).into_iter();
        let targets = outermost.filter(|&v| self.is_target[v as usize]);
        let vertex = targets.max_by_key(|&v| (self.lower_of(v), Reverse(backward.degree(v)), v));
        (distance, Farthest { distance: greatest, vertex: vertex.expect("there is a target") })
    }

    fn with_buffers<T>(&self, work: impl FnOnce(&mut M::Search) -> T) -> T {
        let spare = || self.spare.lock().expect("nothing fails while the lock is held");
        let taken = spare().pop();
        let mut buffers = taken.unwrap_or_else(|| self.metric.search());
        let result = work(&mut buffers);
        spare().push(buffers);
        result
    }

    /// A weighted search takes several times as long as one by steps.
    pub(super) fn is_worth_a_thread(&self) -> bool {
        self.metric.graph().edge_count() * if M::IN_STEPS { 1 } else { 4 } >= WORTH_A_THREAD
    }

    pub(super) fn last(&self) -> &Kept<M::Units> {
        self.done.last().expect("there is a first search")
    }

    /// Searches from the far end of the last search. At the close of the opening double sweep it
    /// also searches from the middle of a shortest path to there. That vertex is often central, and on
    /// a second core it costs no time.
    pub(super) fn sweep(&mut self) {
        let end = self.last().farthest.vertex;
        let is_closing = self.done.len() == 2 && self.find(end).is_none();
        if is_closing && self.metric.is_symmetric() && self.is_worth_a_thread() {
            self.search_all(&self.new_among([self.middle(), end].into_iter(), 2));
        } else {
            self.search(end);
        }
    }

    /// The middle of a shortest path of the last search to its far end, in a graph without
    /// directions. Or that end, if the way back is lost among edges of weight 0.
    fn middle(&self) -> Vertex {
        let (metric, Kept { from, farthest, .. }) = (self.metric, self.last());
        let mut is_passed = vec![false; from.len()];
        let back = |&v: &Vertex| {
            is_passed[v as usize] = true;
            let before = metric.arcs(v).filter(|&(w, length)| {
                from[w as usize].plus(length) == from[v as usize] && !is_passed[w as usize]
            });
            // Ties that always fell the same way would lead along the edge of a mesh.
            let lot = |w: Vertex| Random::new(w.into()).next();
            let best =
                before.max_by_key(|&(w, length)| (length > Units::ZERO, metric.degree(w), lot(w)));
            best.map(|(w, _)| w)
        };
        let halfway = farthest.distance.minus(farthest.distance.half());
        let mut path = std::iter::successors(Some(farthest.vertex), back);
        path.find(|&v| from[v as usize] <= halfway).unwrap_or(farthest.vertex)
    }

    fn keep(&mut self, search: Kept<M::Units>) -> Farthest<M::Units> {
        if let Some(lower) = self.lower.get_mut().filter(|_| self.is_target[search.source as usize])
        {
            lanes::raise(lower, search.to());
        }
        let farthest = search.farthest;
        self.done.push(search);
        farthest
    }

    /// The search of least eccentricity.
    pub(super) fn most_central(&self) -> &Kept<M::Units> {
        self.done
            .iter()
            .min_by_key(|search| search.farthest.distance)
            .expect("there is a first search")
    }

    /// Whether there are so few levels that many searches at once cost little more than a few.
    pub(super) fn is_shallow(&self) -> bool {
        M::IN_STEPS && self.most_central().farthest.distance <= 16.into()
    }

    /// The greatest distance found, and its two ends.
    pub(super) fn longest(&self) -> (M::Units, [Vertex; 2]) {
        let both_ways = self.done.iter().flat_map(|search| {
            let (source, behind, ahead) = (search.source, search.remotest(), search.farthest);
            [(behind.distance, [behind.vertex, source]), (ahead.distance, [source, ahead.vertex])]
        });
        both_ways.max_by_key(|path| path.0).expect("there is a first search")
    }

    /// The least lower bound, which bounds the radius from below.
    pub(super) fn least_lower_bound(&self) -> M::Units {
        lanes::least(self.lower())
    }

    /// Of the vertices with lower bound `bound`, the one that looks most central: nearest in sum
    /// to the sources so far, then of highest degree.
    pub(super) fn likely_center(&self, bound: M::Units) -> Vertex {
        let candidates = lanes::select(self.lower(), |lower| lower == bound).into_iter();
        let total = |v: Vertex| {
            let squares = self.done.iter().map(|search| {
                let distance = u64::try_from(search.to()[v as usize].into()).unwrap_or(u64::MAX);
                distance.saturating_mul(distance)
            });
            squares.fold(0, u64::saturating_add)
        };
        candidates
            .min_by_key(|&v| (total(v), Reverse(self.metric.degree(v))))
            .expect("the bound is attained")
    }
}

/// Raises each entry of `lower` to the new value beside it.
pub(super) fn raise<T: Copy + Ord>(lower: &mut [T], new: impl Iterator<Item = T>) {
    lower.iter_mut().zip(new).for_each(|(lower, new)| *lower = new.max(*lower));
}
