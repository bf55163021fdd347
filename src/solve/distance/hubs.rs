//! Choosing *hubs*: sources whose searches give upper bounds.
//!
//! A hub x with reach r gives a vertex v the bound d(v, x) + r. Each unsettled vertex has a goal
//! that its bound must meet. The nearer x is to the center, the more vertices it settles, so a
//! round walks from unsettled vertices as far inward as their goals allow, judging by an estimate
//! of each vertex's reach.

use std::cmp::Reverse;

use crate::graph::{Adjacency, Vertex};
use crate::solve::search::{NONE, Spread, WORD};

/// The sizes of successive rounds. They double, and never depend on the number of threads.
pub(super) struct Rounds(usize);

impl Rounds {
    const LARGEST: usize = 16 * WORD;

    /// In a shallow graph, a word of searches costs little more than a few.
    pub(super) fn new(eccentricity: u32) -> Self {
        Self(if eccentricity <= 16 { WORD } else { 4 })
    }

    pub(super) fn next_size(&mut self) -> usize {
        let size = self.0;
        self.0 = (2 * size).min(Self::LARGEST);
        size
    }
}

/// For each vertex, the least distance plus reach over `hubs`, and the index of the hub that gives
/// it. One search does it, which each hub joins when the level equals its reach.
pub(super) fn upper_bounds(graph: &Adjacency, hubs: &[(Vertex, u32)]) -> Vec<(u32, u32)> {
    let mut waiting: Vec<u32> = (0..hubs.len() as u32).collect();
    waiting.sort_unstable_by_key(|&index| Reverse((hubs[index as usize].1, index)));
    let mut bounds = vec![(u32::MAX, NONE); graph.vertex_count()];
    let (mut queue, mut head) = (Vec::with_capacity(graph.vertex_count()), 0);
    let mut level = waiting.last().map_or(0, |&index| hubs[index as usize].1);
    while queue.len() < bounds.len() && (head < queue.len() || !waiting.is_empty()) {
        while let Some(index) = waiting.pop_if(|index| hubs[*index as usize].1 == level) {
            let hub = hubs[index as usize].0;
            if bounds[hub as usize].1 == NONE {
                bounds[hub as usize] = (level, index);
                queue.push(hub);
            }
        }
        level += 1;
        for index in std::mem::replace(&mut head, queue.len())..head {
            let v = queue[index];
            if queue.len() == bounds.len() {
                break;
            }
            for &w in graph.neighbors(v) {
                if bounds[w as usize].1 == NONE {
                    bounds[w as usize] = (level, bounds[v as usize].1);
                    queue.push(w);
                }
            }
        }
    }
    bounds
}

const UNKNOWN: Vertex = NONE - 1;

/// Picks the hubs of one round.
pub(super) struct Picker<'a, Goal> {
    graph: &'a Adjacency,
    estimate: &'a [u32],
    goal: Goal,
    /// Vertices that have been searched or picked.
    is_taken: &'a mut [bool],
    /// For each vertex, the free vertex of least estimate that it reaches by steps that each
    /// lower the estimate by 1; [`NONE`] if there is none, and [`UNKNOWN`] until it is needed.
    descent: Vec<Vertex>,
    /// The bound that each vertex will have if the estimates are right, where that meets its goal.
    expected: Vec<u32>,
}

impl<'a, Goal: Fn(Vertex) -> u32> Picker<'a, Goal> {
    /// How many vertices near an unsettled one are tried as the start of a descent.
    const LOOK_AROUND: usize = 64;

    pub(super) fn new(
        graph: &'a Adjacency,
        estimate: &'a [u32],
        goal: Goal,
        is_taken: &'a mut [bool],
    ) -> Self {
        let n = graph.vertex_count();
        Self {
            graph,
            estimate,
            goal,
            is_taken,
            descent: vec![UNKNOWN; n],
            expected: vec![u32::MAX; n],
        }
    }

    /// Up to `size` pairs of a hub and the vertex of `unsettled` that it should settle, taking
    /// those in order. A round of several words takes each word's vertices from one neighbourhood.
    pub(super) fn pick(mut self, unsettled: &[Vertex], size: usize) -> Vec<(Vertex, Vertex)> {
        if size <= WORD {
            return unsettled.iter().filter_map(|&v| self.hub_for(v)).take(size).collect();
        }
        let mut is_pending = vec![false; self.graph.vertex_count()];
        unsettled.iter().for_each(|&v| is_pending[v as usize] = true);
        let (mut picks, mut spread) = (Vec::new(), Spread::new(self.graph));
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

    fn is_expected(&self, vertex: Vertex) -> bool {
        self.expected[vertex as usize] <= (self.goal)(vertex)
    }

    fn best(&self, candidates: impl Iterator<Item = Vertex>) -> Vertex {
        let free = candidates.filter(|&v| v != NONE && !self.is_taken[v as usize]);
        free.min_by_key(|&v| (self.estimate[v as usize], Reverse(self.graph.neighbors(v).len()), v))
            .unwrap_or(NONE)
    }

    /// Fills in `descent` for `start` and for everything downhill of it.
    fn descend_from(&mut self, start: Vertex) {
        let (graph, estimate) = (self.graph, self.estimate);
        let downhill = |v: Vertex| {
            graph
                .neighbors(v)
                .iter()
                .copied()
                .filter(move |&w| estimate[w as usize] + 1 == estimate[v as usize])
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
        let mut nearby = vec![(vertex, 0)];
        let mut head = 0;
        while let Some(&(v, steps)) = nearby.get(head).filter(|_| nearby.len() < Self::LOOK_AROUND)
        {
            head += 1;
            for &w in self.graph.neighbors(v).iter().take(Self::LOOK_AROUND) {
                if steps + self.estimate[w as usize] < (self.goal)(vertex)
                    && nearby.iter().all(|known| known.0 != w)
                {
                    nearby.push((w, steps + 1));
                }
            }
        }
        nearby.iter().for_each(|&(v, _)| self.descend_from(v));
        let hub = self.best(nearby.iter().map(|&(v, _)| self.descent[v as usize]).chain([vertex]));
        *self.is_taken.get_mut(hub as usize)? = true;
        self.expect_from(hub);
        Some((hub, vertex))
    }

    fn expect_from(&mut self, hub: Vertex) {
        let mut queue = std::collections::VecDeque::from([hub]);
        self.expected[hub as usize] = self.estimate[hub as usize];
        while let Some(v) = queue.pop_front() {
            let bound = self.expected[v as usize] + 1;
            for &w in self.graph.neighbors(v) {
                if bound <= (self.goal)(w) && bound < self.expected[w as usize] {
                    self.expected[w as usize] = bound;
                    queue.push_back(w);
                }
            }
        }
    }
}

/// `vertices` by increasing `key`, and otherwise in their order. Keys are distances, so a counting sort does it.
pub(super) fn sorted_by(
    vertices: impl Iterator<Item = Vertex> + Clone,
    key: &[u32],
) -> Vec<Vertex> {
    let greatest = vertices.clone().map(|v| key[v as usize]).fold(0, u32::max);
    let mut next = vec![0u32; greatest as usize + 2];
    vertices.clone().for_each(|v| next[key[v as usize] as usize + 1] += 1);
    for value in 1..next.len() {
        next[value] += next[value - 1];
    }
    let mut sorted = vec![0; next[next.len() - 1] as usize];
    for v in vertices {
        let slot = &mut next[key[v as usize] as usize];
        sorted[*slot as usize] = v;
        *slot += 1;
    }
    sorted
}
