//! Key-path exchange, the local search for Steiner trees in Uchoa and Werneck, "Fast local search
//! for Steiner trees in graphs", here confined to a window so that each try has a bounded cost.
//!
//! A *key vertex* is a terminal or a branching vertex, and a *key path* joins two of them through
//! none. Cutting one out leaves two pieces, which a shortest path joins again. A path of the same
//! length is taken too, chosen at random: with unit lengths most gains lie behind such moves.

use super::Effort;
use crate::graph::{Adjacency, Vertex};
use crate::solve::search::NONE;

/// How many vertices of each piece, nearest to the cut, the new path may end at.
const WINDOW: usize = 48;
/// How many vertices one search may reach, and how many neighbours of each it looks at.
const SEARCH_LIMIT: usize = 1 << 14;
const NEIGHBOR_LIMIT: usize = 256;

pub(super) struct Tree<'g> {
    graph: &'g Adjacency,
    is_terminal: Vec<bool>,
    links: Vec<Vec<Vertex>>,
    /// [`NONE`] between tries. Within one, `GOAL`, or the vertex that the search came from.
    marks: Vec<Vertex>,
    random: u64,
}

const GOAL: Vertex = NONE - 1;

impl<'g> Tree<'g> {
    /// The tree of `edges`, less its branches without a terminal.
    pub(super) fn new(
        graph: &'g Adjacency,
        terminals: &[Vertex],
        edges: &[[Vertex; 2]],
        seed: u64,
    ) -> Self {
        let n = graph.vertex_count();
        let (is_terminal, links, marks) = (vec![false; n], vec![Vec::new(); n], vec![NONE; n]);
        let mut tree = Self { graph, is_terminal, links, marks, random: seed };
        terminals.iter().for_each(|&v| tree.is_terminal[v as usize] = true);
        edges.iter().for_each(|edge| tree.link(edge));
        for mut v in graph.vertices() {
            while let [only] = tree.links[v as usize][..]
                && !tree.is_terminal[v as usize]
            {
                tree.cut(&[v, only]);
                v = only;
            }
        }
        tree
    }

    pub(super) fn edges(&self) -> Vec<[Vertex; 2]> {
        let from = |u: Vertex| self.links[u as usize].iter().map(move |&v| [u, v]);
        self.graph.vertices().flat_map(from).filter(|[u, v]| u < v).collect()
    }

    pub(super) fn key_vertices(&self) -> Vec<Vertex> {
        self.graph.vertices().filter(|&v| self.is_key(v)).collect()
    }

    /// Tries each key path about once.
    pub(super) fn exchange_key_paths(&mut self, effort: &mut Effort<'_>) {
        for start in self.key_vertices() {
            for first in self.links[start as usize].clone() {
                if effort.is_spent() {
                    return;
                }
                effort.spend(self.links[start as usize].len());
                if !self.is_key(start) || !self.links[start as usize].contains(&first) {
                    continue;
                }
                let mut path = vec![start, first];
                while let [.., before, last] = path[..]
                    && !self.is_key(last)
                {
                    path.extend(self.links[last as usize].iter().find(|&&w| w != before));
                }
                effort.spend(path.len());
                if start < path[path.len() - 1] {
                    self.exchange(path, effort);
                }
            }
        }
    }

    fn exchange(&mut self, mut path: Vec<Vertex>, effort: &mut Effort<'_>) {
        if self.random_below(2) == 0 {
            path.reverse();
        }
        let (start, end) = (path[0], path[path.len() - 1]);
        effort.spend(self.links[start as usize].len() + self.links[end as usize].len());
        self.cut(&path);
        let (mut reached, goals) = (self.window(start), self.window(end));
        goals.iter().for_each(|&v| self.marks[v as usize] = GOAL);
        for last in 1..reached.len() {
            let other = self.random_below(last + 1);
            reached.swap(last, other);
        }
        let found = self.search(&mut reached, path.len() - 1, effort);
        effort.spend(reached.len() + goals.len());
        reached.iter().chain(&goals).for_each(|&v| self.marks[v as usize] = NONE);
        self.link(&found.unwrap_or(path));
    }

    /// The vertices of the tree nearest to `start`, each marked with itself.
    fn window(&mut self, start: Vertex) -> Vec<Vertex> {
        let (mut window, mut head) = (vec![start], 0);
        self.marks[start as usize] = start;
        while let Some(&v) = window.get(head) {
            head += 1;
            for &w in &self.links[v as usize] {
                if window.len() == WINDOW {
                    return window;
                }
                if std::mem::replace(&mut self.marks[w as usize], w) == NONE {
                    window.push(w);
                }
            }
        }
        window
    }

    /// A shortest path of at most `longest` edges from `reached` to a goal, outside the tree.
    fn search(
        &mut self,
        reached: &mut Vec<Vertex>,
        longest: usize,
        effort: &mut Effort<'_>,
    ) -> Option<Vec<Vertex>> {
        let mut head = 0;
        for _ in 0..longest {
            for index in std::mem::replace(&mut head, reached.len())..reached.len() {
                let v = reached[index];
                let neighbors = self.graph.neighbors(v);
                let (front, back) = neighbors.split_at(self.random_below(neighbors.len()));
                effort.spend(neighbors.len().min(NEIGHBOR_LIMIT));
                for &w in back.iter().chain(front).take(NEIGHBOR_LIMIT) {
                    if self.marks[w as usize] == GOAL {
                        let back = |&u: &Vertex| Some(self.marks[u as usize]).filter(|&to| to != u);
                        let rest = std::iter::successors(Some(v), back);
                        return Some(std::iter::once(w).chain(rest).collect());
                    }
                    if self.marks[w as usize] == NONE && self.links[w as usize].is_empty() {
                        self.marks[w as usize] = v;
                        reached.push(w);
                    }
                }
                if reached.len() > SEARCH_LIMIT {
                    return None;
                }
            }
        }
        None
    }

    fn is_key(&self, vertex: Vertex) -> bool {
        self.is_terminal[vertex as usize] || self.links[vertex as usize].len() > 2
    }

    fn link(&mut self, path: &[Vertex]) {
        for pair in path.windows(2) {
            self.links[pair[0] as usize].push(pair[1]);
            self.links[pair[1] as usize].push(pair[0]);
        }
    }

    fn cut(&mut self, path: &[Vertex]) {
        for pair in path.windows(2) {
            self.links[pair[0] as usize].retain(|&w| w != pair[1]);
            self.links[pair[1] as usize].retain(|&w| w != pair[0]);
        }
    }

    /// Knuth's linear congruential generator, of which only the high bits are any good.
    fn random_below(&mut self, limit: usize) -> usize {
        self.random =
            self.random.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (((self.random >> 32) * limit as u64) >> 32) as usize
    }
}
