//! Choosing *hubs*: sources whose searches give upper bounds.
//!
//! A hub x with reach r gives a vertex v the bound d(v, x) + r. Each unsettled vertex has a goal
//! that its bound must meet. The nearer x is to the center, the more vertices it settles, so a
//! round walks from unsettled vertices as far inward as their goals allow, judging by an estimate
//! of each vertex's reach.

use std::cmp::Reverse;

use super::searches::Searches;
use crate::graph::Vertex;
use crate::solve::search::{Metric, NONE, Queue, Spread, Units, WORD};

/// The sizes of successive rounds. They double, and never depend on the number of threads.
pub(super) struct Rounds {
    next: usize,
    largest: usize,
}

impl Rounds {
    /// In a shallow graph, a word of searches costs little more than a few. Weighted searches share
    /// no word, so large rounds would only make them less well informed.
    pub(super) fn new<M: Metric>(searches: &Searches<M>) -> Self {
        if M::IN_STEPS {
            Self { next: if searches.is_shallow() { WORD } else { 4 }, largest: 16 * WORD }
        } else {
            Self { next: 4, largest: WORD }
        }
    }

    pub(super) fn next_size(&mut self) -> usize {
        let size = self.next;
        self.next = (2 * size).min(self.largest);
        size
    }
}

/// For each vertex, the least distance plus reach over `hubs`, and the index of the hub that gives
/// it, if one does. One backward search does it, which each hub joins at its reach.
pub(super) fn upper_bounds<M: Metric>(
    metric: M,
    hubs: &[(Vertex, M::Units)],
) -> Vec<(M::Units, u32)> {
    let backward = metric.reversed();
    let mut waiting: Vec<(M::Units, u32)> = hubs.iter().map(|hub| hub.1).zip(0..).collect();
    waiting.sort_unstable_by_key(|&entry| Reverse(entry));
    let mut bounds = vec![(M::Units::INFINITE, NONE); metric.graph().vertex_count()];
    let (mut queue, mut lowered) = (M::Queue::default(), 0);
    // In steps, the first bound that a vertex gets is its last.
    while !(M::IN_STEPS && lowered == bounds.len()) {
        let is_due = |entry: &mut (M::Units, u32)| queue.least().is_none_or(|next| entry.0 <= next);
        if let Some((reach, index)) = waiting.pop_if(is_due) {
            let hub = hubs[index as usize].0;
            if reach < bounds[hub as usize].0 {
                (bounds[hub as usize], lowered) = ((reach, index), lowered + 1);
                queue.insert(reach, hub);
            }
            continue;
        }
        let Some((length, v)) = queue.take_least() else { break };
        let (bound, index) = bounds[v as usize];
        if bound < length {
            continue;
        }
        for (w, weight) in backward.arcs(v) {
            let through = bound.plus(weight);
            if through < bounds[w as usize].0 {
                (bounds[w as usize], lowered) = ((through, index), lowered + 1);
                queue.insert(through, w);
            }
        }
    }
    bounds
}

const UNKNOWN: Vertex = NONE - 1;

/// Picks the hubs of one round.
pub(super) struct Picker<'a, M: Metric, Goal> {
    metric: M,
    estimate: &'a [M::Units],
    goal: Goal,
    /// Vertices that have been searched or picked.
    is_taken: &'a mut [bool],
    /// For each vertex, the free vertex of least estimate that it reaches by arcs that each lower
    /// the estimate by their length; [`NONE`] if there is none, and [`UNKNOWN`] until it is needed.
    descent: Vec<Vertex>,
    /// The bound that each vertex will have if the estimates are right, where that meets its goal.
    expected: Vec<M::Units>,
    /// The last hub, which is entered there only if another is wanted.
    pending: Option<Vertex>,
}

impl<'a, M: Metric, Goal: Fn(Vertex) -> M::Units> Picker<'a, M, Goal> {
    /// How many vertices near an unsettled one are tried as the start of a descent.
    const LOOK_AROUND: usize = 64;

    pub(super) fn new(
        metric: M,
        estimate: &'a [M::Units],
        goal: Goal,
        is_taken: &'a mut [bool],
    ) -> Self {
        let n = estimate.len();
        Self {
            metric,
            estimate,
            goal,
            is_taken,
            descent: vec![UNKNOWN; n],
            expected: vec![Units::INFINITE; n],
            pending: None,
        }
    }

    /// Up to `size` pairs of a hub and the vertex of `unsettled` that it should settle, taking
    /// those in order. A round of several words takes each word's vertices from one neighbourhood.
    pub(super) fn pick(mut self, unsettled: &[Vertex], size: usize) -> Vec<(Vertex, Vertex)> {
        if size <= WORD {
            return unsettled.iter().filter_map(|&v| self.hub_for(v)).take(size).collect();
        }
        let metric = self.metric;
        let mut is_pending = vec![false; self.estimate.len()];
        unsettled.iter().for_each(|&v| is_pending[v as usize] = true);
        let (mut picks, mut spread) = (Vec::new(), Spread::new(metric.graph()));
        for &seed in unsettled {
            if picks.len() >= size {
                break;
            }
            if is_pending[seed as usize] && !self.is_expected(seed) {
                let nearby = spread
                    .restart_from(seed)
                    .filter(|&v| std::mem::take(&mut is_pending[v as usize]));
                picks.extend(nearby.filter_map(|v| self.hub_for(v)).take(WORD));
            }
        }
        picks
    }

    fn is_expected(&mut self, vertex: Vertex) -> bool {
        if let Some(hub) = self.pending.take() {
            self.expect_from(hub);
        }
        self.expected[vertex as usize] <= (self.goal)(vertex)
    }

    fn best(&self, candidates: impl Iterator<Item = Vertex>) -> Vertex {
        let free = candidates.filter(|&v| v != NONE && !self.is_taken[v as usize]);
        free.min_by_key(|&v| (self.estimate[v as usize], Reverse(self.metric.degree(v)), v))
            .unwrap_or(NONE)
    }

    /// Fills in `descent` for `start` and for everything downhill of it.
    fn descend_from(&mut self, start: Vertex) {
        let (metric, estimate) = (self.metric, self.estimate);
        let downhill = |v: Vertex| {
            let is_downhill = move |&(w, length): &(Vertex, M::Units)| {
                estimate[w as usize].plus(length) == estimate[v as usize]
            };
            metric.arcs(v).filter(is_downhill).map(|(w, _)| w)
        };
        let (mut below, mut head) = (Vec::new(), 0);
        let mut enter = |v: Vertex, below: &mut Vec<Vertex>| {
            if self.descent[v as usize] == UNKNOWN {
                self.descent[v as usize] = NONE;
                below.push(v);
            }
        };
        enter(start, &mut below);
        while let Some(&v) = below.get(head) {
            head += 1;
            downhill(v).for_each(|w| enter(w, &mut below));
        }
        if !M::IN_STEPS {
            below.sort_by_key(|&v| Reverse(estimate[v as usize]));
        }
        for v in below.into_iter().rev() {
            self.descent[v as usize] =
                self.best(downhill(v).map(|w| self.descent[w as usize]).chain([v]));
        }
    }

    fn hub_for(&mut self, vertex: Vertex) -> Option<(Vertex, Vertex)> {
        if self.is_expected(vertex) {
            return None;
        }
        // A vertex with room to spare may step sideways before it descends.
        let mut nearby = vec![(vertex, M::Units::ZERO)];
        let mut head = 0;
        while let Some(&(v, way)) = nearby.get(head).filter(|_| nearby.len() < Self::LOOK_AROUND) {
            head += 1;
            for (w, length) in self.metric.arcs(v).take(Self::LOOK_AROUND) {
                if way.plus(length).plus(self.estimate[w as usize]) <= (self.goal)(vertex)
                    && nearby.iter().all(|known| known.0 != w)
                {
                    nearby.push((w, way.plus(length)));
                }
            }
        }
        nearby.iter().for_each(|&(v, _)| self.descend_from(v));
        let hub = self.best(nearby.iter().map(|&(v, _)| self.descent[v as usize]).chain([vertex]));
        *self.is_taken.get_mut(hub as usize)? = true;
        self.pending = Some(hub);
        Some((hub, vertex))
    }

    fn expect_from(&mut self, hub: Vertex) {
        let (backward, mut queue) = (self.metric.reversed(), M::Queue::default());
        self.expected[hub as usize] = self.estimate[hub as usize];
        queue.insert(self.estimate[hub as usize], hub);
        // Marking more would cost more than the search that it may save, since no thread shares it.
        let most = (self.expected.len() / 16).max(1 << 14);
        for _ in 0..most {
            let Some((expected, v)) = queue.take_least() else { break };
            if expected > self.expected[v as usize] {
                continue;
            }
            for (w, length) in backward.arcs(v) {
                let bound = expected.plus(length);
                if bound <= (self.goal)(w) && bound < self.expected[w as usize] {
                    self.expected[w as usize] = bound;
                    queue.insert(bound, w);
                }
            }
        }
    }
}

/// `vertices` by increasing `key`, and otherwise in their order. Small keys get a counting sort.
pub(super) fn sorted_by<U: Units>(
    vertices: impl Iterator<Item = Vertex> + Clone,
    key: &[U],
) -> Vec<Vertex> {
    let greatest: u128 = vertices.clone().map(|v| key[v as usize]).fold(U::ZERO, Ord::max).into();
    if greatest > key.len() as u128 {
        let mut sorted: Vec<Vertex> = vertices.collect();
        sorted.sort_by_key(|&v| key[v as usize]);
        return sorted;
    }
    let small = |v: Vertex| key[v as usize].into() as usize;
    let mut next = vec![0u32; greatest as usize + 2];
    vertices.clone().for_each(|v| next[small(v) + 1] += 1);
    for value in 1..next.len() {
        next[value] += next[value - 1];
    }
    let mut sorted = vec![0; next[next.len() - 1] as usize];
    for v in vertices {
        let slot = &mut next[small(v)];
        sorted[*slot as usize] = v;
        *slot += 1;
    }
    sorted
}
