//! Maximum cardinality search on the closed neighbourhoods, after Tarjan and Yannakakis, "Simple
//! linear-time algorithms to test chordality of graphs, test acyclicity of hypergraphs, and
//! selectively reduce acyclic hypergraphs".
//!
//! Each step *picks* the vertex with the most numbered vertices in its closed neighbourhood, and
//! *numbers* the rest of that neighbourhood. The parent of a vertex is the last earlier pick that
//! numbered a member of its neighbourhood. The graph is dually chordal exactly when the parent's
//! neighbourhood always holds all the members that were numbered before the vertex was picked.

use crate::graph::{Adjacency, Vertex};
use crate::solve::search::{NONE, closed, prefetch};

#[derive(Clone, Copy)]
struct Entry {
    /// The place in `picks`.
    position: u32,
    /// How many members of the closed neighbourhood are numbered.
    count: u32,
    parent: Vertex,
    /// The last vertex whose closed neighbourhood the test found this one in.
    mark: Vertex,
}

/// A vertex whose parent misses a numbered member of its closed neighbourhood.
#[derive(Clone, Copy)]
pub(super) struct Conflict(pub(super) Vertex);

pub(super) struct Search<'g> {
    pub(super) graph: &'g Adjacency,
    /// The pick of each step so far, then the other vertices by decreasing count.
    pub(super) picks: Vec<Vertex>,
    pub(super) steps: u32,
    pub(super) numbered: Vec<Vertex>,
    /// The step that numbered each vertex, or [`NONE`].
    pub(super) step_of: Vec<u32>,
    /// The total size of the closed neighbourhoods of the numbered vertices.
    pub(super) work: usize,
    entries: Vec<Entry>,
    /// Where each count begins in `picks`, unless the steps have passed that place.
    starts: Vec<u32>,
}

impl<'g> Search<'g> {
    pub(super) fn new(graph: &'g Adjacency) -> Self {
        let n = graph.vertex_count();
        let entry = |v| Entry { position: v, count: 0, parent: v, mark: NONE };
        Self {
            graph,
            picks: graph.vertices().collect(),
            steps: 0,
            numbered: Vec::with_capacity(n),
            step_of: vec![NONE; n],
            work: 0,
            entries: graph.vertices().map(entry).collect(),
            starts: vec![0; n + 1],
        }
    }

    /// Takes steps until `work` is reached or every vertex is picked.
    pub(super) fn run_until(&mut self, work: usize) {
        let graph = self.graph;
        while self.work < work
            && let Some(&pick) = self.picks.get(self.steps as usize)
        {
            let step = self.steps;
            self.steps += 1;
            if self.entries[pick as usize].count as usize > graph.neighbors(pick).len() {
                continue;
            }
            for x in closed(graph, pick) {
                if self.step_of[x as usize] == NONE {
                    self.step_of[x as usize] = step;
                    self.numbered.push(x);
                    self.work += 1 + graph.neighbors(x).len();
                    closed(graph, x).for_each(|f| self.promote(f, pick));
                }
            }
        }
    }

    fn promote(&mut self, vertex: Vertex, pick: Vertex) {
        let Entry { position, count, mark, .. } = self.entries[vertex as usize];
        if position < self.steps {
            return;
        }
        let front = self.starts[count as usize].max(self.steps);
        self.starts[count as usize] = front + 1;
        self.picks.swap(front as usize, position as usize);
        self.entries[self.picks[position as usize] as usize].position = position;
        self.entries[vertex as usize] =
            Entry { position: front, count: count + 1, parent: pick, mark };
    }

    /// Tests the steps taken so far.
    pub(super) fn conflict(&mut self) -> Option<Conflict> {
        self.conflict_among(self.numbered.len())
    }

    /// Tests the first `steps` steps, in time proportional to their work. This winds the parents
    /// back, so the search cannot go on afterwards.
    pub(super) fn conflict_within(&mut self, steps: u32) -> Option<Conflict> {
        let count = self.numbered_within(steps).len();
        for &x in &self.numbered[..count] {
            let step = self.step_of[x as usize];
            for f in closed(self.graph, x) {
                let entry = &mut self.entries[f as usize];
                if entry.position > step {
                    entry.parent = self.picks[step as usize];
                }
            }
        }
        self.conflict_among(count)
    }

    fn conflict_among(&mut self, count: usize) -> Option<Conflict> {
        for (index, &x) in self.numbered[..count].iter().enumerate() {
            if let Some(&later) = self.numbered.get(index + 8) {
                prefetch(self.graph.neighbors(later), 0);
            }
            closed(self.graph, x).for_each(|f| self.entries[f as usize].mark = x);
            let step = self.step_of[x as usize];
            let is_conflict = |&f: &Vertex| {
                let Entry { position, parent, .. } = self.entries[f as usize];
                position > step && self.entries[parent as usize].mark != x
            };
            if let Some(f) = closed(self.graph, x).find(is_conflict) {
                return Some(Conflict(f));
            }
        }
        None
    }

    /// The vertices that the first `steps` steps numbered, in order.
    pub(super) fn numbered_within(&self, steps: u32) -> &[Vertex] {
        &self.numbered[..self.numbered.partition_point(|&x| self.step_of[x as usize] < steps)]
    }

    pub(super) fn parents(&self) -> Vec<Vertex> {
        self.entries.iter().map(|entry| entry.parent).collect()
    }
}
