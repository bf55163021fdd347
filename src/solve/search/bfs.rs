//! Breadth-first search that switches direction, after Beamer, Asanović and Patterson.
//!
//! A level is found from above, by scanning the frontier, or from below, by letting each
//! unvisited vertex look for a visited neighbour and stop at the first. The second is cheaper
//! when the frontier has a large share of the edges that are left.

use std::ops::Range;

use rayon::prelude::*;

use super::metric::{Search, Steps};
use super::{NONE, prefetch};
use crate::graph::{Adjacency, Vertex};

/// The distance to a vertex that no path reaches. It exceeds every true distance.
pub(in crate::solve) const UNREACHED: u32 = u32::MAX;

/// At least this many arcs are copied at a time, whatever the lengths of their lists, so that the
/// processor has no branch to guess.
const GROUP: usize = 8;
/// How many vertices of a frontier have their arcs gathered together.
const BLOCK: usize = 128;
/// In a frontier with fewer vertices than this, gathering costs more than it saves.
const THIN: usize = 32;
/// Words of the visited set that one thread takes at a time, searching from below.
const WORDS_PER_TASK: usize = 256;

/// The buffers of a search, kept between runs.
pub(in crate::solve) struct Bfs<'g> {
    steps: Steps<'g>,
    visited: Vec<bool>,
    /// One slot longer than it can fill, so that a vertex can be written before it is known to be new.
    queue: Vec<Vertex>,
    reached: usize,
    arcs: Vec<Vertex>,
}

impl<'g> Bfs<'g> {
    pub(in crate::solve) fn new(graph: &'g Adjacency) -> Self {
        Self::along(Steps::plain(graph))
    }

    pub(super) fn along(steps: Steps<'g>) -> Self {
        let n = steps.graph.vertex_count();
        Self { steps, visited: vec![false; n], queue: vec![0; n + 1], reached: 0, arcs: Vec::new() }
    }

    /// The distance from the nearest of `sources` to each vertex.
    pub(in crate::solve) fn distances(&mut self, sources: &[Vertex]) -> Vec<u32> {
        let (graph, n) = (self.steps.ahead, self.visited.len());
        let mut distance = vec![UNREACHED; n];
        self.visited.fill(false);
        self.reached = visit(&mut self.visited, &mut self.queue, 0, sources);

        // Costs in units of one arc from above. Beyond the cache, finding a list is the dearest
        // part of that direction, and from below is both sequential and parallel.
        let (arc_cost, list_cost) = if n + graph.edge_count() < 1 << 19 { (1, 2) } else { (2, 40) };
        let (mut head, mut arcs_left) = (0, graph.arrays().1.len());
        for level in 0.. {
            let frontier = std::mem::replace(&mut head, self.reached)..self.reached;
            let vertices = &self.queue[frontier.clone()];
            let mut arcs = 0;
            for &v in vertices {
                arcs += graph.neighbors(v).len();
                prefetch(graph.neighbors(v), 0);
                distance[v as usize] = level;
            }
            arcs_left -= arcs;
            if frontier.is_empty() || self.reached == n {
                break;
            }
            let from_below = 8 * (n - self.reached) + arcs_left / 3 + n / 4;
            if arc_cost * arcs + list_cost * frontier.len() > from_below {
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

    #[inline(never)]
    fn step_from_above(&mut self, frontier: Range<usize>) {
        let (graph, (offsets, targets)) = (self.steps.ahead, self.steps.ahead.arrays());
        let (found, next) = self.queue.split_at_mut(self.reached);
        let (frontier, visited, mut new) = (&found[frontier], &mut self.visited[..], 0);
        if frontier.len() < THIN {
            for &v in frontier {
                graph.neighbors(v).iter().for_each(|&w| prefetch(offsets, w as usize));
                new = visit(visited, next, new, graph.neighbors(v));
            }
        } else {
            for block in frontier.chunks(BLOCK) {
                let mut count = 0;
                for &v in block {
                    let places = graph.places(v);
                    if self.arcs.len() < count + places.len() + GROUP {
                        self.arcs.resize(count + places.len() + GROUP * BLOCK, 0);
                    }
                    copy_list(&targets[places.start..], &mut self.arcs[count..], places.len());
                    count += places.len();
                }
                new = visit(visited, next, new, &self.arcs[..count]);
            }
        }
        self.reached += new;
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
        for v in fresh.into_iter().enumerate().flat_map(|(index, word)| members(index, word)) {
            self.visited[v as usize] = true;
            self.queue[self.reached] = v;
            self.reached += 1;
        }
    }
}

impl Search for Bfs<'_> {
    type Units = u32;

    fn distances(&mut self, sources: &[Vertex]) -> Vec<u32> {
        Bfs::distances(self, sources)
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

/// Copies the first `length` vertices, and perhaps a few more, which the next list overwrites.
#[inline(always)]
fn copy_list(from: &[Vertex], to: &mut [Vertex], length: usize) {
    let copied = match (from.first_chunk::<GROUP>(), to.first_chunk_mut()) {
        (Some(from), Some(to)) => {
            *to = *from;
            GROUP
        }
        _ => 0,
    };
    if length > copied {
        to[copied..length].copy_from_slice(&from[copied..length]);
    }
}

/// The vertices that word number `index` of a bit set holds.
fn members(index: usize, word: u64) -> impl Iterator<Item = Vertex> {
    super::bits(word).map(move |bit| (index * 64 + bit) as Vertex)
}
