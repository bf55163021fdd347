//! The refined step 3 of Dragan's Algorithm 1. Any order within a step is extremal; taking the
//! vertex with the most numbered neighbours first makes it perfect too, if the graph is chordal.

use crate::graph::{Adjacency, Vertex};
use crate::solve::search::NONE;

/// Reorders each run of `numbered` that has the same `up`, and reverses the whole.
pub(super) fn extremal_order(
    graph: &Adjacency,
    up: &[Vertex],
    mut numbered: Vec<Vertex>,
) -> Vec<Vertex> {
    let mut is_done = vec![false; graph.vertex_count()];
    // The numbered neighbours of each vertex that waits in the current run; `NONE` for the rest.
    let mut count = vec![NONE; graph.vertex_count()];
    let mut buckets = Buckets { heads: vec![0; graph.vertex_count()], ..Buckets::default() };
    for run in numbered.chunk_by_mut(|&u, &v| up[u as usize] == up[v as usize]) {
        if let [only] = *run {
            is_done[only as usize] = true;
            continue;
        }
        // Ties go to the last one in, and a root has to stay first.
        for &v in run.iter().rev() {
            let done = graph.neighbors(v).iter().filter(|&&w| is_done[w as usize]);
            count[v as usize] = done.count() as u32;
            buckets.push(v, count[v as usize]);
        }
        let mut filled = 0;
        while let Some(v) = buckets.pop() {
            if std::mem::replace(&mut count[v as usize], NONE) == NONE {
                continue;
            }
            is_done[v as usize] = true;
            run[filled] = v;
            filled += 1;
            for &w in graph.neighbors(v) {
                if count[w as usize] != NONE {
                    count[w as usize] += 1;
                    buckets.push(w, count[w as usize]);
                }
            }
        }
    }
    numbered.reverse();
    numbered
}

/// A stack of vertices for each key. Links are one more than an index, and 0 ends a stack.
#[derive(Default)]
struct Buckets {
    heads: Vec<u32>,
    links: Vec<(Vertex, u32)>,
    top: usize,
}

impl Buckets {
    fn push(&mut self, vertex: Vertex, key: u32) {
        self.links.push((vertex, self.heads[key as usize]));
        self.heads[key as usize] = self.links.len() as u32;
        self.top = self.top.max(key as usize);
    }

    /// A vertex with the greatest key.
    fn pop(&mut self) -> Option<Vertex> {
        while self.heads[self.top] == 0 {
            if self.top == 0 {
                self.links.clear();
                return None;
            }
            self.top -= 1;
        }
        let (vertex, below) = self.links[self.heads[self.top] as usize - 1];
        self.heads[self.top] = below;
        Some(vertex)
    }
}
