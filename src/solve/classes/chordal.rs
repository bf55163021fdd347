//! Chordality in O(n + m), after Rose, Tarjan and Lueker.
//!
//! A graph is chordal exactly when the reverse of a LexBFS order is a perfect elimination order:
//! the neighbours that were visited before each vertex form a clique. Any prefix of the search is
//! a search of the subgraph it induces, so prefixes are tested too, and a graph that is far from
//! chordal is refuted after a few steps.

use crate::graph::{Adjacency, Vertex};
use crate::solve::search::{LexBfs, NONE};

/// Each prefix that is tested is this many times as long as the last.
const GROWTH: usize = 8;

/// A perfect elimination order, or a hole. The order is the reverse of a LexBFS from vertex 0.
pub(in crate::solve) fn recognize(graph: &Adjacency) -> Result<Vec<Vertex>, Vec<Vertex>> {
    let n = graph.vertex_count();
    let mut search = LexBfs::new(graph, 0);
    let mut earlier = EarlierNeighbors {
        positions: Vec::new(),
        ends: Vec::new(),
        first_child: Vec::new(),
        next_sibling: Vec::new(),
    };
    let mut prefix = GROWTH;
    loop {
        // A last prefix that is nearly everything would be tested twice.
        let length = if prefix * 4 > n { n } else { prefix };
        earlier.reserve(length, if length == n { graph.edge_count() } else { 0 });
        search.advance_to(length, |positions| earlier.push(positions));
        if let Some(position) = earlier.first_not_a_clique() {
            return Err(hole_through(graph, &search, search.visited()[position as usize]));
        }
        if length == n {
            return Ok(search.visited().iter().rev().copied().collect());
        }
        prefix *= GROWTH;
    }
}

/// The earlier neighbours of each visited vertex, all by position. The latest is its *parent*.
struct EarlierNeighbors {
    /// Those of position `i` are `positions[ends[i]..ends[i + 1]]`.
    positions: Vec<u32>,
    ends: Vec<u32>,
    /// Linked lists of the children that have another earlier neighbour and are yet to be tested.
    first_child: Vec<u32>,
    next_sibling: Vec<u32>,
}

impl EarlierNeighbors {
    fn reserve(&mut self, vertices: usize, edges: usize) {
        self.positions.reserve(edges.saturating_sub(self.positions.len()));
        self.ends.reserve(vertices + 1 - self.ends.len());
        self.ends.resize(self.ends.len().max(1), 0);
        self.first_child.resize(vertices, NONE);
        self.next_sibling.resize(vertices, NONE);
    }

    fn push(&mut self, earlier: &[u32]) {
        let index = self.ends.len() - 1;
        self.positions.extend_from_slice(earlier);
        self.ends.push(self.positions.len() as u32);
        if earlier.len() > 1 {
            let parent = earlier.iter().copied().fold(0, u32::max);
            self.next_sibling[index] =
                std::mem::replace(&mut self.first_child[parent as usize], index as u32);
        }
    }

    /// The first position whose earlier neighbours are not a clique. If those before it pass, it
    /// is enough that the others are adjacent to the parent, which is asked about all its children together.
    fn first_not_a_clique(&mut self) -> Option<u32> {
        let of = |i: u32| {
            &self.positions[self.ends[i as usize] as usize..self.ends[i as usize + 1] as usize]
        };
        let (mut mark, mut first_bad) = (vec![NONE; self.first_child.len()], NONE);
        for (parent, first) in (0..).zip(&mut self.first_child).filter(|(_, first)| **first != NONE)
        {
            mark[parent as usize] = parent;
            of(parent).iter().for_each(|&w| mark[w as usize] = parent);
            let mut child = std::mem::replace(first, NONE);
            while child != NONE {
                if of(child).iter().any(|&w| mark[w as usize] != parent) {
                    first_bad = first_bad.min(child);
                }
                child = self.next_sibling[child as usize];
            }
        }
        (first_bad != NONE).then_some(first_bad)
    }
}

/// A hole through `vertex`, the first whose earlier neighbours are not a clique.
///
/// Two such neighbours that are not adjacent are joined by a path of earlier vertices outside the
/// neighbourhood of `vertex`, because the search is lexicographic. A shortest one closes the hole.
fn hole_through(graph: &Adjacency, search: &LexBfs<'_>, vertex: Vertex) -> Vec<Vertex> {
    let limit = search.position(vertex);
    let earlier =
        |v: Vertex| graph.neighbors(v).iter().copied().filter(move |&w| search.position(w) < limit);
    let start = earlier(vertex)
        .max_by_key(|&w| search.position(w))
        .expect("a vertex that is not simplicial has neighbours");

    // By position: where the search came from, or that a neighbour of `vertex` ends or blocks it.
    const GOAL: u32 = NONE - 1;
    let mut came_from = vec![NONE; limit as usize];
    let slot = |v: Vertex| search.position(v) as usize;
    earlier(vertex).for_each(|w| came_from[slot(w)] = GOAL);
    for w in earlier(start).chain([start]) {
        if came_from[slot(w)] == GOAL {
            came_from[slot(w)] = vertex;
        }
    }
    let mut queue = std::collections::VecDeque::with_capacity(GROWTH);
    queue.push_back(start);
    while let Some(v) = queue.pop_front() {
        for w in earlier(v) {
            if came_from[slot(w)] == GOAL {
                let back =
                    std::iter::successors(Some(v), |&u| (u != vertex).then(|| came_from[slot(u)]));
                let mut cycle = Vec::with_capacity(GROWTH);
                cycle.extend(std::iter::once(w).chain(back));
                return cycle;
            }
            if came_from[slot(w)] == NONE {
                came_from[slot(w)] = v;
                queue.push_back(w);
            }
        }
    }
    unreachable!("in a LexBFS order, a vertex that is not simplicial lies on a hole")
}
