//! Breadth-first search that switches direction, after Beamer, Asanović and Patterson.
//!
//! A level is found from above, by scanning the frontier, or from below, by letting each
//! unvisited vertex look for a visited neighbour and stop at the first. The second is cheaper
//! when the frontier has a large share of the edges that are left.

use std::ops::Range;

use rayon::prelude::*;

use super::metric::{Search, Steps};
use super::{NONE, prefetch};
use crate::graph::{Adjacency, Vertex, copy_list};

/// The distance to a vertex that no path reaches. It exceeds every true distance.
pub(in crate::solve) const UNREACHED: u32 = u32::MAX;

/// At least this many arcs are copied at a time, whatever the lengths of their lists, so that the
/// processor has no branch to guess.
const GROUP: usize = 8;
/// How many vertices of a frontier have their arcs gathered together.
const BLOCK: usize = 128;
/// Lists are fetched into the cache this many vertices before their turn.
const AHEAD: usize = 1024;
/// In a frontier with fewer vertices than this, gathering costs more than it saves.
const THIN: usize = 32;
/// Words of the visited set that one thread takes at a time, searching from below.
const WORDS_PER_TASK: usize = 256;

/// The buffers of a search, kept between runs.
pub(in crate::solve) struct Bfs<'g> {
    steps: Steps<'g>,
    visited: Vec<bool>,
    /// It grows as needed, and stays a slot ahead, so that a vertex can be written before it is known to be new.
    queue: Vec<Vertex>,
    tail: usize,
    arcs: Vec<Vertex>,
}

impl<'g> Bfs<'g> {
    pub(in crate::solve) fn new(graph: &'g Adjacency) -> Self {
        Self::along(Steps::plain(graph))
    }

    pub(super) fn along(steps: Steps<'g>) -> Self {
        let n = steps.graph.vertex_count();
        Self { steps, visited: vec![false; n], queue: Vec::new(), tail: 0, arcs: Vec::new() }
    }

    /// The distance from the nearest of `sources` to each vertex.
    pub(in crate::solve) fn distances(&mut self, sources: &[Vertex]) -> Vec<u32> {
        self.run(sources, usize::MAX)
    }

    /// Once the queue has this many `spent` vertices they are dropped, so that it stays in the cache.
    fn run(&mut self, sources: &[Vertex], spent: usize) -> Vec<u32> {
        let (graph, n) = (self.steps.ahead, self.visited.len());
        let mut distance = vec![UNREACHED; n];
        self.visited.fill(false);
        self.tail = 0;
        self.make_room(sources.len().min(n));
        self.tail = visit(&mut self.visited, &mut self.queue, 0, sources);

        // Costs in units of one arc from above. Beyond the cache, finding a list is the dearest
        // part of that direction, and from below is both sequential and parallel.
        let (arc_cost, list_cost) = match n {
            _ if n + graph.edge_count() < 1 << 19 => (1, 2),
            ..0x40_0000 => (2, 40),
            _ => (4, 40),
        };
        let (mut head, mut unreached, mut arcs_left) = (0, n, graph.arrays().1.len());
        for level in 0.. {
            if head >= spent {
                self.queue.copy_within(head..self.tail, 0);
                (head, self.tail) = (0, self.tail - head);
            }
            let frontier = std::mem::replace(&mut head, self.tail)..self.tail;
            let (vertices, mut arcs) = (&self.queue[frontier.clone()], 0);
            let (first, rest) = vertices.split_at(vertices.len().min(AHEAD));
            for &v in first {
                arcs += graph.neighbors(v).len();
                prefetch(graph.neighbors(v), 0);
                distance[v as usize] = level;
            }
            arcs += rest.iter().map(|&v| graph.neighbors(v).len()).sum::<usize>();
            rest.iter().for_each(|&v| distance[v as usize] = level);
            (unreached, arcs_left) = (unreached - frontier.len(), arcs_left - arcs);
            if frontier.is_empty() || unreached == 0 {
                break;
            }
            // From below, a vertex stops at its first arc into the frontier.
            let tried = unreached.saturating_mul(arcs_left / arcs.max(1) + 1).min(arcs_left / 3);
            if arc_cost * arcs + list_cost * frontier.len() > 8 * unreached + tried + n / 4 {
                self.step_from_below();
            } else {
                self.make_room(arcs.min(unreached));
                self.step_from_above(frontier);
            }
        }
        distance
    }

    fn make_room(&mut self, new: usize) {
        if self.queue.len() <= self.tail + new {
            self.queue.resize(self.tail + new + BLOCK, 0);
        }
    }

    /// The vertices that the last search reached, by distance.
    pub(in crate::solve) fn order(&self) -> &[Vertex] {
        &self.queue[..self.tail]
    }

    /// For each vertex, a neighbour that is one step nearer. Sources are their own parents, and
    /// vertices that were not reached have [`NONE`].
    pub(in crate::solve) fn parents(graph: &Adjacency, distance: &[u32]) -> Vec<Vertex> {
        let parent = |v: Vertex| match distance[v as usize] {
            0 => v,
            own => graph
                .neighbors(v)
                .iter()
                .copied()
                .find(|&w| distance[w as usize] < own)
                .unwrap_or(NONE),
        };
        graph.vertices().map(parent).collect()
    }

    #[inline(never)]
    fn step_from_above(&mut self, frontier: Range<usize>) {
        let (graph, (offsets, targets)) = (self.steps.ahead, self.steps.ahead.arrays());
        let (found, next) = self.queue.split_at_mut(self.tail);
        let (frontier, visited, mut new) = (&found[frontier], &mut self.visited[..], 0);
        if frontier.len() < THIN {
            for &v in frontier {
                graph.neighbors(v).iter().for_each(|&w| prefetch(offsets, w as usize));
                new = visit(visited, next, new, graph.neighbors(v));
            }
        } else {
            for (start, block) in (0..).step_by(BLOCK).zip(frontier.chunks(BLOCK)) {
                let later = frontier.iter().skip(start + AHEAD).take(BLOCK);
                later.for_each(|&v| prefetch(graph.neighbors(v), 0));
                let mut count = 0;
                for &v in block {
                    let places = graph.places(v);
                    if self.arcs.len() < count + places.len() + GROUP {
                        self.arcs.resize(count + places.len() + GROUP * BLOCK, 0);
                    }
                    copy_list::<GROUP>(
                        &targets[places.start..],
                        &mut self.arcs[count..],
                        places.len(),
                    );
                    count += places.len();
                }
                new = visit(visited, next, new, &self.arcs[..count]);
            }
        }
        self.tail += new;
    }

    fn step_from_below(&mut self) {
        // As bits, the visited set stays in the cache. Those past the last vertex count as visited.
        let word = |flags: &[bool]| {
            flags.iter().rev().fold(u64::MAX, |word, &flag| word << 1 | u64::from(flag))
        };
        let (graph, visited): (_, Vec<u64>) =
            (self.steps.behind, self.visited.chunks(64).map(word).collect());
        let is_reached = |&v: &Vertex| {
            graph.neighbors(v).iter().any(|&w| visited[w as usize / 64] >> (w % 64) & 1 == 1)
        };
        let scan = |index: usize| {
            members(index, !visited[index])
                .filter(is_reached)
                .fold(0, |word, v| word | 1 << (v % 64))
        };
        let fresh: Vec<u64> = if visited.len() > WORDS_PER_TASK {
            (0..visited.len()).into_par_iter().with_min_len(WORDS_PER_TASK / 2).map(scan).collect()
        } else {
            (0..visited.len()).map(scan).collect()
        };
        self.make_room(fresh.iter().map(|word| word.count_ones() as usize).sum());
        for v in fresh.into_iter().enumerate().flat_map(|(index, word)| members(index, word)) {
            self.visited[v as usize] = true;
            self.queue[self.tail] = v;
            self.tail += 1;
        }
    }
}

impl Search for Bfs<'_> {
    type Units = u32;

    fn distances(&mut self, sources: &[Vertex]) -> Vec<u32> {
        Bfs::distances(self, sources)
    }

    fn distances_alone(&mut self, source: Vertex) -> Vec<u32> {
        self.run(&[source], 1 << 12)
    }

    fn order(&self) -> &[Vertex] {
        Bfs::order(self)
    }
}

/// Appends the unvisited `vertices` to the queue and returns its new length. Whether a vertex is
/// new is hard to predict, so this counts instead of branching.
#[inline(always)]
fn visit(
    visited: &mut [bool],
    queue: &mut [Vertex],
    mut tail: usize,
    vertices: &[Vertex],
) -> usize {
    for &w in vertices {
        queue[tail] = w;
        tail += usize::from(!std::mem::replace(&mut visited[w as usize], true));
    }
    tail
}

/// The vertices that word number `index` of a bit set holds.
fn members(index: usize, word: u64) -> impl Iterator<Item = Vertex> {
    super::bits(word).map(move |bit| (index * 64 + bit) as Vertex)
}
