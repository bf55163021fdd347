//! The problem that both questions come to: a shortest tree that meets each of some regions.

use crate::graph::{Adjacency, Vertex, Weights};

/// A graph without directions, whose arcs are known by their places in its lists.
pub(in crate::solve::location) struct Network<'g> {
    pub(super) graph: &'g Adjacency,
    weights: &'g Weights,
    twins: Vec<u32>,
}

impl<'g> Network<'g> {
    pub(in crate::solve::location) fn new(graph: &'g Adjacency, weights: &'g Weights) -> Self {
        let (offsets, heads) = graph.arrays();
        let mut next = offsets.to_vec();
        let twin = |&head: &Vertex| {
            next[head as usize] += 1;
            next[head as usize] - 1
        };
        Self { graph, weights, twins: heads.iter().map(twin).collect() }
    }

    pub(super) fn is_weighted(&self) -> bool {
        !matches!(self.weights, Weights::Steps)
    }

    pub(super) fn arc_count(&self) -> usize {
        self.twins.len()
    }

    pub(super) fn degree(&self, vertex: Vertex) -> usize {
        self.graph.places(vertex).len()
    }

    /// The place and the head of each arc that leaves `vertex`.
    pub(super) fn arcs(&self, vertex: Vertex) -> impl Iterator<Item = (usize, Vertex)> + use<'g> {
        self.graph.places(vertex).zip(self.graph.neighbors(vertex).iter().copied())
    }

    pub(super) fn head(&self, arc: usize) -> Vertex {
        self.graph.arrays().1[arc]
    }

    /// The same edge the other way.
    pub(super) fn twin(&self, arc: usize) -> usize {
        self.twins[arc] as usize
    }

    pub(super) fn ends(&self, arc: usize) -> [Vertex; 2] {
        [self.head(self.twin(arc)), self.head(arc)]
    }

    pub(in crate::solve::location) fn length(&self, arc: usize) -> u128 {
        self.weights.get(arc)
    }
}

/// Sets of vertices, each about a center: single terminals, or disks.
pub(in crate::solve::location) struct Regions {
    pub(super) centers: Vec<Vertex>,
    pub(in crate::solve::location) members: Vec<Vec<Vertex>>,
    /// By vertex, the regions that hold it, in increasing order.
    pub(super) holders: Vec<Vec<u32>>,
    /// The sizes of all regions together.
    pub(super) size: usize,
}

impl Regions {
    pub(in crate::solve::location) fn new(vertex_count: usize) -> Self {
        let holders = vec![Vec::new(); vertex_count];
        Self { centers: Vec::new(), members: Vec::new(), holders, size: 0 }
    }

    pub(in crate::solve::location) fn add(&mut self, center: Vertex, members: &[Vertex]) {
        members.iter().for_each(|&v| self.holders[v as usize].push(self.centers.len() as u32));
        self.centers.push(center);
        self.members.push(members.to_vec());
        self.size += members.len();
    }

    pub(in crate::solve::location) fn len(&self) -> usize {
        self.centers.len()
    }
}

/// A tree, by one of its vertices and an arc for each edge.
#[derive(Clone)]
pub(in crate::solve::location) struct Tree {
    pub(super) start: Vertex,
    pub(super) arcs: Vec<usize>,
    pub(in crate::solve::location) length: u128,
}

impl Tree {
    pub(in crate::solve::location) fn new(
        network: &Network<'_>,
        start: Vertex,
        arcs: Vec<usize>,
    ) -> Self {
        Self { start, length: arcs.iter().map(|&arc| network.length(arc)).sum(), arcs }
    }

    /// The tree with these edges, which hold `start` if there are any.
    pub(in crate::solve::location) fn from_edges(
        network: &Network<'_>,
        start: Vertex,
        edges: &[[Vertex; 2]],
    ) -> Self {
        let graph = network.graph;
        let arc = |&[u, v]: &[Vertex; 2]| {
            graph.places(u).start + graph.neighbors(u).partition_point(|&w| w < v)
        };
        Self::new(network, start, edges.iter().map(arc).collect())
    }

    pub(in crate::solve::location) fn edges(&self, network: &Network<'_>) -> Vec<[Vertex; 2]> {
        self.arcs.iter().map(|&arc| network.ends(arc)).collect()
    }

    /// In increasing order.
    pub(in crate::solve::location) fn vertices(&self, network: &Network<'_>) -> Vec<Vertex> {
        let ends = self.arcs.iter().flat_map(|&arc| network.ends(arc));
        let mut vertices: Vec<Vertex> = ends.chain([self.start]).collect();
        vertices.sort_unstable();
        vertices.dedup();
        vertices
    }
}

/// What the rule `potentials` takes, and the length that it then proves.
pub(super) struct Potentials {
    pub(super) bound: u128,
    pub(super) scale: u32,
    pub(super) root: usize,
    /// By region, the vertices with a potential above 0.
    pub(super) entries: Vec<Vec<(Vertex, u128)>>,
}
