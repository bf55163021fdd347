//! Spanning forests. A forest is dually chordal, so it can be solved optimally, and what dominates
//! it dominates the graph.

use crate::graph::{Adjacency, Vertex};
use crate::solve::classes::dually_chordal::RootedTree;
use crate::solve::search::NONE;

/// A spanning forest as a graph, and as its own compatible tree.
pub(super) struct Forest {
    pub(super) graph: Adjacency,
    pub(super) tree: RootedTree,
}

impl Forest {
    /// A tree that spans the connected set `core`, and reaches the rest by shortest paths from it.
    pub(super) fn around(graph: &Adjacency, core: &[Vertex]) -> Self {
        let mut growth = Growth::within(graph, core);
        growth.spread(0, |_| true);
        growth.finish()
    }

    /// A tree of a connected graph with many leaves, after Guha and Khuller, "Approximation
    /// algorithms for connected dominating sets": the vertex with the most new neighbours branches.
    pub(super) fn leafy(graph: &Adjacency) -> Self {
        let mut gain: Vec<u32> =
            graph.vertices().map(|v| graph.neighbors(v).len() as u32).collect();
        let hub = graph.vertices().max_by_key(|&v| gain[v as usize]).unwrap_or(0);
        let mut buckets = vec![Vec::new(); gain[hub as usize] as usize + 1];
        let mut growth = Growth::new(graph);
        let (mut counted, mut top) = (growth.plant(hub), 0);
        loop {
            for &v in &growth.top_down[counted..] {
                graph.neighbors(v).iter().for_each(|&w| gain[w as usize] -= 1);
                buckets[gain[v as usize] as usize].push(v);
                top = top.max(gain[v as usize] as usize);
            }
            counted = growth.top_down.len();
            match buckets[top].pop() {
                _ if top == 0 => return growth.finish(),
                None => top -= 1,
                Some(v) if gain[v as usize] as usize == top => growth.branch(v, |_| true),
                Some(v) => buckets[gain[v as usize] as usize].push(v),
            }
        }
    }
}

/// The edges of a tree that spans the connected set `vertices`.
pub(super) fn edges_within(graph: &Adjacency, vertices: &[Vertex]) -> Vec<[Vertex; 2]> {
    let growth = Growth::within(graph, vertices);
    growth.top_down[1..].iter().map(|&v| [growth.parents[v as usize], v]).collect()
}

struct Growth<'g> {
    graph: &'g Adjacency,
    parents: Vec<Vertex>,
    top_down: Vec<Vertex>,
}

impl<'g> Growth<'g> {
    fn new(graph: &'g Adjacency) -> Self {
        Self { graph, parents: vec![NONE; graph.vertex_count()], top_down: Vec::new() }
    }

    fn within(graph: &'g Adjacency, vertices: &[Vertex]) -> Self {
        let mut is_member = vec![false; graph.vertex_count()];
        vertices.iter().for_each(|&v| is_member[v as usize] = true);
        let mut growth = Self::new(graph);
        growth.plant(vertices[0]);
        growth.spread(0, |v| is_member[v as usize]);
        growth
    }

    /// Adds a root, and returns its place in `top_down`.
    fn plant(&mut self, root: Vertex) -> usize {
        self.parents[root as usize] = root;
        self.top_down.push(root);
        self.top_down.len() - 1
    }

    fn branch(&mut self, vertex: Vertex, is_allowed: impl Fn(Vertex) -> bool) {
        for &w in self.graph.neighbors(vertex) {
            if self.parents[w as usize] == NONE && is_allowed(w) {
                self.parents[w as usize] = vertex;
                self.top_down.push(w);
            }
        }
    }

    fn spread(&mut self, mut head: usize, is_allowed: impl Fn(Vertex) -> bool) {
        while let Some(&v) = self.top_down.get(head) {
            self.branch(v, &is_allowed);
            head += 1;
        }
    }

    fn finish(self) -> Forest {
        let Self { graph, parents, top_down } = self;
        let (mut offsets, mut targets) = (vec![0], Vec::with_capacity(2 * parents.len()));
        for v in graph.vertices() {
            let in_tree = |&&w: &&Vertex| parents[v as usize] == w || parents[w as usize] == v;
            targets.extend(graph.neighbors(v).iter().filter(in_tree));
            offsets.push(targets.len() as u32);
        }
        let tree = RootedTree { up: parents.clone(), parents, top_down };
        Forest { graph: Adjacency::from_arrays(offsets, targets), tree }
    }
}
