//! A forest in a network, which knows the regions that it meets and can take back its changes.

use super::network::{Network, Regions, Tree};
use crate::graph::Vertex;

/// Stand for the arc to the parent of a vertex that is not in the forest, and of a root.
const ABSENT: u32 = u32::MAX;
const TOP: u32 = u32::MAX - 1;

pub(super) struct Forest<'a> {
    network: &'a Network<'a>,
    regions: &'a Regions,
    /// By vertex, the arc to its parent, and that parent. A vertex without one has itself.
    up: Vec<u32>,
    parents: Vec<Vertex>,
    children: Vec<u32>,
    /// By region, how many of its vertices are in the forest.
    visits: Vec<u32>,
    /// Vertices with their earlier arcs.
    log: Vec<(Vertex, u32)>,
    pub(super) length: u128,
    pub(super) steps: usize,
}

impl<'a> Forest<'a> {
    pub(super) fn new(network: &'a Network<'a>, regions: &'a Regions, tree: &Tree) -> Self {
        let n = network.graph.vertex_count();
        let mut forest = Self {
            network,
            regions,
            up: vec![ABSENT; n],
            parents: network.graph.vertices().collect(),
            children: vec![0; n],
            visits: vec![0; regions.len()],
            log: Vec::new(),
            length: 0,
            steps: 0,
        };
        let mut is_used = vec![false; network.arc_count()];
        for &arc in &tree.arcs {
            (is_used[arc], is_used[network.twin(arc)]) = (true, true);
        }
        forest.set(tree.start, TOP);
        let mut stack = vec![tree.start];
        while let Some(v) = stack.pop() {
            for (arc, w) in network.arcs(v) {
                if is_used[arc] && !forest.has(w) {
                    forest.set(w, network.twin(arc) as u32);
                    stack.push(w);
                }
            }
        }
        forest
    }

    /// The tree of `vertex`, whose root it becomes, in depth-first order.
    pub(super) fn tour(&mut self, vertex: Vertex) -> Vec<Vertex> {
        self.hang(vertex, None);
        self.keep();
        let (mut tour, mut stack) = (Vec::new(), vec![vertex]);
        while let Some(v) = stack.pop() {
            tour.push(v);
            self.list_children(v, &mut stack);
        }
        tour
    }

    pub(super) fn tree(&mut self, vertex: Vertex) -> Tree {
        let arcs = self.tour(vertex).into_iter().skip(1).map(|v| self.up[v as usize] as usize);
        Tree::new(self.network, vertex, arcs.collect())
    }

    pub(super) fn has(&self, vertex: Vertex) -> bool {
        self.up[vertex as usize] != ABSENT
    }

    pub(super) fn parent(&self, vertex: Vertex) -> Vertex {
        self.parents[vertex as usize]
    }

    pub(super) fn degree(&self, vertex: Vertex) -> u32 {
        self.children[vertex as usize] + u32::from(self.parent(vertex) != vertex)
    }

    pub(super) fn list_children(&mut self, vertex: Vertex, list: &mut Vec<Vertex>) {
        let end = list.len() + self.children[vertex as usize] as usize;
        for &w in self.network.graph.neighbors(vertex) {
            if list.len() == end {
                break;
            }
            self.steps += 1;
            if self.parent(w) == vertex {
                list.push(w);
            }
        }
    }

    pub(super) fn misses(&self, region: u32) -> bool {
        self.visits[region as usize] == 0
    }

    /// Whether `vertex` is a leaf without which the forest meets the same regions.
    pub(super) fn is_spare(&self, vertex: Vertex) -> bool {
        let is_shared = |&region: &u32| self.visits[region as usize] > 1;
        self.has(vertex)
            && self.degree(vertex) <= 1
            && self.regions.holders[vertex as usize].iter().all(is_shared)
    }

    /// Makes `vertex` the root of its tree, which may be a new one, and then hangs it on `arc`.
    pub(super) fn hang(&mut self, mut vertex: Vertex, arc: Option<usize>) {
        let mut arc = arc.map_or(TOP, |arc| arc as u32);
        loop {
            let (parent, old) = (self.parent(vertex), self.up[vertex as usize]);
            self.change(vertex, arc);
            if parent == vertex {
                return;
            }
            (vertex, arc) = (parent, self.network.twin(old as usize) as u32);
        }
    }

    /// Takes out `vertex`, and lists its children, which become roots.
    pub(super) fn remove(&mut self, vertex: Vertex, orphans: &mut Vec<Vertex>) {
        let first = orphans.len();
        self.list_children(vertex, orphans);
        orphans[first..].iter().for_each(|&child| self.change(child, TOP));
        self.change(vertex, ABSENT);
    }

    pub(super) fn keep(&mut self) {
        self.log.clear();
    }

    /// Takes back all changes since the last were kept.
    pub(super) fn undo(&mut self) {
        while let Some((vertex, arc)) = self.log.pop() {
            self.set(vertex, arc);
        }
    }

    fn change(&mut self, vertex: Vertex, arc: u32) {
        self.log.push((vertex, self.up[vertex as usize]));
        self.set(vertex, arc);
    }

    fn set(&mut self, vertex: Vertex, arc: u32) {
        let old = std::mem::replace(&mut self.up[vertex as usize], arc);
        let parent = if arc < TOP { self.network.head(arc as usize) } else { vertex };
        let old_parent = std::mem::replace(&mut self.parents[vertex as usize], parent);
        self.steps += 2;
        if old < TOP {
            self.children[old_parent as usize] -= 1;
            self.length -= self.network.length(old as usize);
        }
        if arc < TOP {
            self.children[parent as usize] += 1;
            self.length += self.network.length(arc as usize);
        }
        if (old == ABSENT) != (arc == ABSENT) {
            for &region in &self.regions.holders[vertex as usize] {
                let visits = &mut self.visits[region as usize];
                *visits = if old == ABSENT { *visits + 1 } else { *visits - 1 };
                self.steps += 1;
            }
        }
    }
}
