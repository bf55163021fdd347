//! Distances to a set that grows, at a cost that follows the distances that change.

use crate::graph::{Adjacency, Vertex};
use crate::solve::search::UNREACHED;

pub(super) struct Reach<'g> {
    graph: &'g Adjacency,
    distance: Vec<u32>,
    changed: Vec<Vertex>,
}

impl<'g> Reach<'g> {
    pub(super) fn new(graph: &'g Adjacency) -> Self {
        Self { graph, distance: vec![UNREACHED; graph.vertex_count()], changed: Vec::new() }
    }

    /// Exact up to the limit of the additions, if they all had the same one.
    pub(super) fn distance(&self, vertex: Vertex) -> u32 {
        self.distance[vertex as usize]
    }

    /// The vertices that the last addition brought nearer, by distance.
    pub(super) fn changed(&self) -> &[Vertex] {
        &self.changed
    }

    /// Adds `sources` to the set, looks no farther than `limit`, and returns the steps it took.
    pub(super) fn add(&mut self, sources: &[Vertex], limit: u32) -> usize {
        self.changed.clear();
        let is_new = |&&v: &&Vertex| std::mem::replace(&mut self.distance[v as usize], 0) != 0;
        self.changed.extend(sources.iter().filter(is_new));
        let (mut head, mut steps) = (0, 0);
        while let Some(&v) = self.changed.get(head)
            && self.distance[v as usize] < limit
        {
            head += 1;
            let next = self.distance[v as usize] + 1;
            steps += self.graph.neighbors(v).len();
            for &w in self.graph.neighbors(v) {
                if next < self.distance[w as usize] {
                    self.distance[w as usize] = next;
                    self.changed.push(w);
                }
            }
        }
        steps + self.changed.len()
    }

    /// Forgets the last addition, and finds the ball about `center`: it is then `changed`. Returns
    /// the steps it took. Not to be mixed with `add`.
    pub(super) fn ball(&mut self, center: Vertex, radius: u32) -> usize {
        self.changed.iter().for_each(|&v| self.distance[v as usize] = UNREACHED);
        self.add(&[center], radius)
    }
}
