//! Right answers for small graphs, by brute force, sharing nothing with the crate but `Graph`.
//!
//! A graph has at most 64 vertices, so that a vertex set is one word. Methods marked
//! "exponential" suit about 12.

// Each test binary and fuzz target includes this module and uses a part of it.
#![allow(dead_code)]

mod classes;
mod graphs;
pub mod lengths;
mod models;
mod optima;
mod weighted;

use graphcert::Graph;
#[allow(unused_imports)]
pub use graphs::{all_graphs, graph6, is_isomorphic, relabelled};

/// The distance between vertices that no path joins, and the size of a set that does not exist.
pub const INFINITE: u32 = u32::MAX;

/// Bit `v` says whether vertex `v` is a member.
type Set = u64;

fn only(v: u32) -> Set {
    1 << v
}

fn contains(set: Set, v: u32) -> bool {
    set & only(v) != 0
}

fn is_subset(a: Set, b: Set) -> bool {
    a & !b == 0
}

fn set_of(vertices: &[u32]) -> Set {
    vertices.iter().fold(0, |set, &v| set | only(v))
}

fn members(mut set: Set) -> impl Iterator<Item = u32> + Clone {
    std::iter::from_fn(move || {
        let v = (set != 0).then(|| set.trailing_zeros())?;
        set &= set - 1;
        Some(v)
    })
}

/// A graph with its table of distances.
pub struct Oracle {
    all: Set,
    neighbors: Vec<Set>,
    distances: Vec<Vec<u32>>,
}

impl Oracle {
    pub fn new(graph: &Graph) -> Self {
        let n = graph.vertex_count();
        assert!(n <= 64, "the oracle takes at most 64 vertices, not {n}");
        // Floyd and Warshall's method, since everything under test uses breadth-first search.
        let mut distances = vec![vec![INFINITE; n]; n];
        for u in graph.vertices() {
            distances[u as usize][u as usize] = 0;
            for &v in graph.neighbors(u) {
                distances[u as usize][v as usize] = 1;
            }
        }
        for via in 0..n {
            let onward = distances[via].clone();
            for row in &mut distances {
                let first = row[via];
                for (best, &second) in row.iter_mut().zip(&onward) {
                    *best = first.saturating_add(second).min(*best);
                }
            }
        }
        Self {
            all: graph.vertices().fold(0, |set, v| set | only(v)),
            neighbors: graph.vertices().map(|v| set_of(graph.neighbors(v))).collect(),
            distances,
        }
    }

    pub fn distance(&self, u: u32, v: u32) -> u32 {
        self.distances[u as usize][v as usize]
    }

    pub fn eccentricity(&self, v: u32) -> u32 {
        self.covering_radius(&[v])
    }

    /// The least eccentricity; 0 with no vertices.
    pub fn radius(&self) -> u32 {
        self.vertices().map(|v| self.eccentricity(v)).min().unwrap_or(0)
    }

    /// The greatest eccentricity; 0 with no vertices.
    pub fn diameter(&self) -> u32 {
        self.vertices().map(|v| self.eccentricity(v)).max().unwrap_or(0)
    }

    /// True with no vertices.
    pub fn is_connected(&self) -> bool {
        self.is_connected_set(self.all)
    }

    /// True for no vertices. Repeats are ignored.
    pub fn induces_connected(&self, vertices: &[u32]) -> bool {
        self.is_connected_set(set_of(vertices))
    }

    /// False if a vertex is listed twice.
    pub fn is_clique(&self, vertices: &[u32]) -> bool {
        let set = set_of(vertices);
        set.count_ones() as usize == vertices.len() && self.is_clique_set(set)
    }

    /// False if a vertex is listed twice.
    pub fn is_independent(&self, vertices: &[u32]) -> bool {
        let set = set_of(vertices);
        set.count_ones() as usize == vertices.len() && self.is_independent_set(set)
    }

    /// Whether every path from `x` to `y` dominates the graph; true if there is no such path.
    pub fn is_dominating_pair(&self, x: u32, y: u32) -> bool {
        !self.vertices().any(|z| contains(self.reach(x, self.all & !self.closed(z)), y))
    }

    /// Whether some LexBFS visits the vertices in this order, first to last.
    pub fn is_lexbfs_order(&self, order: &[u32]) -> bool {
        if order.len() != self.neighbors.len() {
            return false;
        }
        // A label has a bit for each visited neighbour; the earliest visit is the highest bit.
        let mut labels = vec![0u64; order.len()];
        let mut unvisited = self.all;
        for (time, &v) in order.iter().enumerate() {
            if !members(unvisited).any(|u| u == v)
                || members(unvisited).any(|u| labels[u as usize] > labels[v as usize])
            {
                return false;
            }
            unvisited &= !only(v);
            for u in members(self.open(v)) {
                labels[u as usize] |= 1 << (63 - time);
            }
        }
        true
    }

    /// Whether some vertices induce a copy of `pattern`. Exponential in the size of the pattern.
    pub fn has_induced(&self, pattern: &Graph) -> bool {
        graphs::embeds(pattern, &self.neighbors)
    }

    fn vertices(&self) -> std::ops::Range<u32> {
        0..self.neighbors.len() as u32
    }

    fn open(&self, v: u32) -> Set {
        self.neighbors[v as usize]
    }

    fn closed(&self, v: u32) -> Set {
        self.open(v) | only(v)
    }

    /// The ends of the paths from `source` that lie wholly in `within`.
    fn reach(&self, source: u32, within: Set) -> Set {
        let mut reached = only(source) & within;
        loop {
            let next = members(reached).fold(reached, |set, v| set | self.open(v)) & within;
            if next == reached {
                return reached;
            }
            reached = next;
        }
    }

    fn is_connected_set(&self, set: Set) -> bool {
        members(set).next().is_none_or(|v| self.reach(v, set) == set)
    }

    fn is_clique_set(&self, set: Set) -> bool {
        members(set).all(|v| is_subset(set, self.closed(v)))
    }

    fn is_independent_set(&self, set: Set) -> bool {
        members(set).all(|v| set & self.open(v) == 0)
    }
}
