//! Finding vertices that lie close together. Searches that share a word are only cheap if their
//! sources do: a vertex is visited once for each distinct distance to them.

use super::WORD;
use crate::graph::{Adjacency, Vertex};

/// A breadth-first search that yields vertices one at a time, and costs only what it has yielded.
pub(in crate::solve) struct Spread<'g> {
    graph: &'g Adjacency,
    seen: Vec<bool>,
    queue: Vec<Vertex>,
    head: usize,
}

impl<'g> Spread<'g> {
    pub(in crate::solve) fn new(graph: &'g Adjacency) -> Self {
        Self { graph, seen: vec![false; graph.vertex_count()], queue: Vec::new(), head: 0 }
    }

    /// Starts afresh from `seed`.
    pub(in crate::solve) fn restart_from(&mut self, seed: Vertex) -> &mut Self {
        self.queue.drain(..).for_each(|v| self.seen[v as usize] = false);
        self.head = 0;
        self.continue_from(seed)
    }

    /// Goes on from `seed`, leaving out what has been seen.
    pub(in crate::solve) fn continue_from(&mut self, seed: Vertex) -> &mut Self {
        if !std::mem::replace(&mut self.seen[seed as usize], true) {
            self.queue.push(seed);
        }
        self
    }
}

impl Iterator for Spread<'_> {
    type Item = Vertex;

    fn next(&mut self) -> Option<Vertex> {
        let v = *self.queue.get(self.head)?;
        self.head += 1;
        for &w in self.graph.neighbors(v) {
            self.continue_from(w);
        }
        Some(v)
    }
}

/// At most `limit` of `vertices`, without repeats and ordered so that
/// each word's worth is a tight cluster.
pub(in crate::solve) fn clustered(
    graph: &Adjacency,
    vertices: &[Vertex],
    limit: usize,
) -> Vec<Vertex> {
    let mut pending = vec![false; graph.vertex_count()];
    let distinct: Vec<Vertex> = vertices
        .iter()
        .copied()
        .filter(|&v| !std::mem::replace(&mut pending[v as usize], true))
        .collect();
    let wanted = distinct.len().min(limit);
    // Finding a handful of vertices can take a search of the whole graph, and saves less than one.
    if distinct.len() == wanted && wanted <= WORD / 8 {
        return distinct;
    }
    let mut spread = Spread::new(graph);
    let mut order = Vec::with_capacity(wanted);
    let mut seeds = vertices.iter().copied();
    while order.len() < wanted
        && let Some(seed) = seeds.find(|&v| pending[v as usize])
    {
        let cluster =
            spread.restart_from(seed).filter(|&v| std::mem::take(&mut pending[v as usize]));
        let size = WORD.min(wanted - order.len());
        order.extend(cluster.take(size));
    }
    order
}
