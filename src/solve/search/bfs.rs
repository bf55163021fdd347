//! Breadth-first search that switches direction, after Beamer, Asanović and Patterson.
//!
//! A level is found from above, by scanning the frontier, or from below, by letting each
//! unvisited vertex look for a visited neighbour and stop at the first. The second is cheaper
//! when the frontier has a large share of the edges that are left.

use rayon::prelude::*;

use super::{NONE, prefetch};
use crate::graph::{Adjacency, Vertex};

/// The distance to a vertex that no path reaches. It exceeds every true distance.
pub(in crate::solve) const UNREACHED: u32 = u32::MAX;

/// Search from below when the frontier is more than one in this many of what remains. Finding a
/// list counts as much as reading 16 entries.
const BOTTOM_UP_SHARE: usize = 8;
/// How many vertices ahead adjacency lists are fetched.
const LOOK_AHEAD: usize = 12;
/// Words of the visited set that one thread takes at a time, searching from below.
const WORDS_PER_TASK: usize = 256;

/// The buffers of a search, kept between runs.
pub(in crate::solve) struct Bfs<'g> {
    graph: &'g Adjacency,
    visited: Vec<u64>,
    fresh: Vec<u64>,
    /// One slot longer than it can fill, so that a vertex can be written before it is known to be new.
    queue: Vec<Vertex>,
    reached: usize,
}

impl<'g> Bfs<'g> {
    pub(in crate::solve) fn new(graph: &'g Adjacency) -> Self {
        let words = graph.vertex_count().div_ceil(64);
        Self {
            graph,
            visited: vec![0; words],
            fresh: vec![0; words],
            queue: vec![0; graph.vertex_count() + 1],
            reached: 0,
        }
    }

    /// The distance from the nearest of `sources` to each vertex.
    pub(in crate::solve) fn distances(&mut self, sources: &[Vertex]) -> Vec<u32> {
        let n = self.graph.vertex_count();
        let mut distance = vec![UNREACHED; n];
        self.visited.fill(0);
        if let Some(last) = self.visited.last_mut().filter(|_| !n.is_multiple_of(64)) {
            *last = u64::MAX << (n % 64);
        }
        self.reached = visit(&mut self.visited, &mut self.queue, 0, sources);

        let (mut head, mut arcs_left) = (0, 2 * self.graph.edge_count());
        for level in 0.. {
            let frontier = head..self.reached;
            if frontier.is_empty() {
                break;
            }
            head = frontier.end;
            let mut arcs = 0;
            for &v in &self.queue[frontier.clone()] {
                distance[v as usize] = level;
                arcs += self.graph.neighbors(v).len();
            }
            // In a narrow graph these are the whole level, and fetching them together halves the wait.
            self.queue[frontier.clone()]
                .iter()
                .take(LOOK_AHEAD)
                .for_each(|&v| prefetch(self.graph.neighbors(v), 0));
            arcs_left -= arcs;
            if self.reached == n {
                break;
            } else if (arcs + 16 * frontier.len()) * BOTTOM_UP_SHARE
                > arcs_left + 16 * (n - self.reached) + n
            {
                self.step_from_below();
            } else {
                self.step_from_above(frontier);
            }
        }
        distance
    }

    /// The vertices that the last search reached, by distance.
    pub(in crate::solve) fn order(&self) -> &[Vertex] {
        &self.queue[..self.reached]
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

    fn step_from_above(&mut self, frontier: std::ops::Range<usize>) {
        let mut tail = self.reached;
        for index in frontier {
            if index + LOOK_AHEAD < tail {
                prefetch(self.graph.neighbors(self.queue[index + LOOK_AHEAD]), 0);
            }
            let neighbors = self.graph.neighbors(self.queue[index]);
            tail = visit(&mut self.visited, &mut self.queue, tail, neighbors);
        }
        self.reached = tail;
    }

    fn step_from_below(&mut self) {
        let (graph, visited) = (self.graph, &self.visited);
        let scan = |(task, words): (usize, &mut [u64])| {
            for (index, fresh) in (task * WORDS_PER_TASK..).zip(words) {
                let is_reached = |&v: &Vertex| {
                    graph
                        .neighbors(v)
                        .iter()
                        .any(|&w| visited[w as usize / 64] >> (w % 64) & 1 == 1)
                };
                *fresh = members(index, !visited[index])
                    .filter(is_reached)
                    .fold(0, |word, v| word | 1 << (v % 64));
            }
        };
        if self.fresh.len() > WORDS_PER_TASK {
            self.fresh.par_chunks_mut(WORDS_PER_TASK).enumerate().for_each(scan);
        } else {
            scan((0, &mut self.fresh));
        }
        for (index, &fresh) in self.fresh.iter().enumerate() {
            self.visited[index] |= fresh;
            for v in members(index, fresh) {
                self.queue[self.reached] = v;
                self.reached += 1;
            }
        }
    }
}

/// Appends the unvisited `vertices` to the queue and returns its new length. Whether a vertex is
/// new is hard to predict, so this counts instead of branching.
#[inline(always)]
fn visit(visited: &mut [u64], queue: &mut [Vertex], mut tail: usize, vertices: &[Vertex]) -> usize {
    for &w in vertices {
        let word = &mut visited[w as usize / 64];
        queue[tail] = w;
        tail += (!*word >> (w % 64) & 1) as usize;
        *word |= 1 << (w % 64);
    }
    tail
}

/// The vertices that word number `index` of a bit set holds.
fn members(index: usize, mut word: u64) -> impl Iterator<Item = Vertex> {
    std::iter::from_fn(move || {
        let bit = (word != 0).then(|| word.trailing_zeros())?;
        word &= word - 1;
        Some(index as Vertex * 64 + bit)
    })
}
