//! A compatible tree with a root, and the one move that every algorithm on it makes.
//!
//! The ball of radius j about v is a subtree whose top is `up` applied j times to v. So a demand
//! for a vertex within r of v can be handed to `up[v]` as a demand within r - 1, and when a demand
//! reaches 0 it stands at the top of its ball: the last chance to meet it on the way to the root.

use crate::graph::{Adjacency, Vertex};
use crate::solve::search::{closed, positions};

/// A forest in which every closed neighbourhood is a subtree.
pub(in crate::solve) struct RootedTree {
    /// A root is its own parent.
    pub(in crate::solve) parents: Vec<Vertex>,
    /// Every vertex, parents first.
    pub(in crate::solve) top_down: Vec<Vertex>,
    /// The top of each closed neighbourhood: the vertex's maximum neighbour.
    pub(in crate::solve) up: Vec<Vertex>,
}

impl RootedTree {
    /// The same tree, of a connected graph, rooted at the top of a lowest disk; and the center of
    /// that disk. No disk lies wholly on that side of the new root, so some optimum holds the root.
    pub(in crate::solve) fn anchored(&self, graph: &Adjacency, radii: &[u32]) -> (Self, Vertex) {
        let mut demands = Demands::new(radii);
        let mut anchor = self.top_down[0];
        for &x in self.top_down[1..].iter().rev() {
            if demands.radius(x) == 0 {
                anchor = x;
                break;
            }
            demands.hand_over(x, self.up[x as usize]);
        }
        (self.rooted_at(graph, anchor), demands.source(anchor))
    }

    fn rooted_at(&self, graph: &Adjacency, root: Vertex) -> Self {
        let above = |&v: &Vertex| Some(self.parents[v as usize]).filter(|&parent| parent != v);
        let mut top_down: Vec<Vertex> = std::iter::successors(Some(root), above).collect();
        let mut parents = self.parents.clone();
        let mut is_turned = vec![false; parents.len()];
        let mut previous = root;
        for &v in &top_down {
            parents[v as usize] = std::mem::replace(&mut previous, v);
            is_turned[v as usize] = true;
        }
        top_down.extend(self.top_down.iter().filter(|&&v| !is_turned[v as usize]));
        let rank = positions(&top_down);
        // A neighbourhood that misses the turned path keeps its top.
        let up = graph.vertices().zip(&self.up).map(|(v, &old)| {
            if is_turned[old as usize] {
                closed(graph, v).min_by_key(|&w| rank[w as usize]).unwrap_or(v)
            } else {
                old
            }
        });
        Self { up: up.collect(), parents, top_down }
    }
}

/// For each vertex, the tightest demand handed to it: a radius, and the vertex it came from.
pub(in crate::solve) struct Demands(Vec<(u32, Vertex)>);

impl Demands {
    pub(in crate::solve) fn new(radii: &[u32]) -> Self {
        Self(radii.iter().copied().zip(0..).collect())
    }

    pub(in crate::solve) fn radius(&self, vertex: Vertex) -> u32 {
        self.0[vertex as usize].0
    }

    pub(in crate::solve) fn source(&self, vertex: Vertex) -> Vertex {
        self.0[vertex as usize].1
    }

    /// Passes the demand of `from`, whose radius is positive, one step on.
    pub(in crate::solve) fn hand_over(&mut self, from: Vertex, to: Vertex) {
        let (radius, source) = self.0[from as usize];
        if radius - 1 < self.radius(to) {
            self.0[to as usize] = (radius - 1, source);
        }
    }
}
