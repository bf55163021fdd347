//! A graph that loses vertices and gains edges.

use std::collections::HashSet;

use foldhash::fast::FixedState;

use crate::graph::{Adjacency, Vertex};

/// What a look-up counts for, in steps.
const LOOK_UP: usize = 5;

/// Neighbours come in no fixed order, so no choice may depend on that.
pub(super) struct Shrinking {
    neighbors: Vec<HashSet<Vertex, FixedState>>,
    steps: usize,
}

impl Shrinking {
    pub(super) fn new(graph: &Adjacency) -> Self {
        let neighbors = graph.vertices().map(|v| graph.neighbors(v).iter().copied().collect());
        let steps = 4 * LOOK_UP * (graph.vertex_count() + graph.edge_count());
        Self { neighbors: neighbors.collect(), steps }
    }

    /// The graph on `vertices`, which hold all that have an edge, numbered by their places there.
    pub(super) fn renumbered(&self, vertices: &[Vertex]) -> Adjacency {
        let mut place = vec![0; self.neighbors.len()];
        (0..).zip(vertices).for_each(|(index, &v)| place[v as usize] = index);
        let (mut offsets, mut heads) = (vec![0], Vec::new());
        for &v in vertices {
            let first = heads.len();
            heads.extend(self.neighbors(v).map(|w| place[w as usize]));
            heads[first..].sort_unstable();
            offsets.push(heads.len() as u32);
        }
        Adjacency::from_arrays(offsets, heads)
    }

    /// The steps since the last call.
    pub(super) fn take_steps(&mut self) -> usize {
        std::mem::take(&mut self.steps)
    }

    pub(super) fn degree(&self, vertex: Vertex) -> usize {
        self.neighbors[vertex as usize].len()
    }

    pub(super) fn neighbors(&self, vertex: Vertex) -> impl Iterator<Item = Vertex> {
        self.neighbors[vertex as usize].iter().copied()
    }

    pub(super) fn has_edge(&mut self, u: Vertex, v: Vertex) -> bool {
        self.steps += LOOK_UP;
        self.neighbors[u as usize].contains(&v)
    }

    pub(super) fn common_neighbors(
        &mut self,
        u: Vertex,
        v: Vertex,
    ) -> impl Iterator<Item = Vertex> {
        self.steps += LOOK_UP * (2 + self.degree(u).min(self.degree(v)));
        self.neighbors[u as usize].intersection(&self.neighbors[v as usize]).copied()
    }

    pub(super) fn add_edge(&mut self, u: Vertex, v: Vertex) {
        self.steps += 4 * LOOK_UP;
        self.neighbors[u as usize].insert(v);
        self.neighbors[v as usize].insert(u);
    }

    /// Removes the edges of `vertex`, and returns its neighbours in increasing order.
    pub(super) fn isolate(&mut self, vertex: Vertex) -> Vec<Vertex> {
        let mut around = Vec::from_iter(std::mem::take(&mut self.neighbors[vertex as usize]));
        around.sort_unstable();
        for &w in &around {
            self.neighbors[w as usize].remove(&vertex);
        }
        // The callers queue each of them anew.
        self.steps += 12 * LOOK_UP * (1 + around.len());
        around
    }
}
