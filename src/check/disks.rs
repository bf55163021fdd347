//! The disks about many centers, each found at a cost that follows its size.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::graph::{Direction, Graph, INFINITE_UNITS, Vertex};

/// One disk at a time, in a graph without directions.
pub(super) struct Disk<'a> {
    graph: &'a Graph,
    /// From the center, for the vertices of the disk. All others have [`INFINITE_UNITS`].
    distance: Vec<u128>,
    vertices: Vec<Vertex>,
}

impl<'a> Disk<'a> {
    pub(super) fn new(graph: &'a Graph) -> Self {
        Self { graph, distance: vec![INFINITE_UNITS; graph.vertex_count()], vertices: Vec::new() }
    }

    /// Becomes the disk of all that is within `radius` units of `center`, by Dijkstra's algorithm.
    /// It gives up at the first vertex that `keep` refuses, and says whether it got to the end.
    pub(super) fn find_while(
        &mut self,
        center: Vertex,
        radius: u128,
        keep: impl Fn(Vertex) -> bool,
    ) -> bool {
        self.vertices.drain(..).for_each(|v| self.distance[v as usize] = INFINITE_UNITS);
        let (lists, weights) =
            (self.graph.lists(Direction::Forward), self.graph.weights(Direction::Forward));
        let mut queue = BinaryHeap::from([Reverse((0, center))]);
        self.distance[center as usize] = 0;
        self.vertices.push(center);
        while let Some(Reverse((length, v))) = queue.pop() {
            if !keep(v) {
                return false;
            }
            // Only an edge of weight 0 leads on from the rim.
            if length > self.distance[v as usize]
                || (length == radius && !self.graph.measure().weighted)
            {
                continue;
            }
            for (&w, place) in lists.neighbors(v).iter().zip(lists.places(v)) {
                let (through, known) =
                    (length + weights.get(place), &mut self.distance[w as usize]);
                if through <= radius && through < *known {
                    self.vertices.extend((*known == INFINITE_UNITS).then_some(w));
                    *known = through;
                    queue.push(Reverse((through, w)));
                }
            }
        }
        true
    }

    pub(super) fn find(&mut self, center: Vertex, radius: u128) {
        self.find_while(center, radius, |_| true);
    }

    pub(super) fn vertices(&self) -> &[Vertex] {
        &self.vertices
    }

    pub(super) fn contains(&self, vertex: Vertex) -> bool {
        self.distance[vertex as usize] != INFINITE_UNITS
    }
}
