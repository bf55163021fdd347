//! A central vertex of a chordal graph in O(n + m), after Chepoi and Dragan, "A linear-time
//! algorithm for finding a central vertex of a chordal graph", for any set of targets.
//!
//! Take two targets that are farthest from each other. The vertices midway between them form a
//! clique, and each other vertex has a *gate*: a neighbour of the clique that lies on shortest paths
//! to all its nearest clique vertices. The clique vertex that sees the gates of most of the
//! farthest targets is central, or else leads to a longer pair, which happens at most once.
//! `docs/algorithms.md` lists where this differs from the printed procedure.

use super::searches::Searches;
use crate::certificate::Proof;
use crate::graph::{Adjacency, Vertex};
use crate::solve::search::{Bfs, NONE, Steps};

pub(super) struct Center {
    pub(super) vertex: Vertex,
    pub(super) radius: u32,
    /// The pair between which `vertex` lies midway.
    pub(super) pair: [Vertex; 2],
    pub(super) lower_bound: Proof,
}

/// The graph must be chordal.
pub(super) fn find(searches: &mut Searches<Steps<'_>>) -> Center {
    let graph = searches.metric.graph;
    let mut start = searches.done[0].source;
    loop {
        let (pair, length) = mutually_farthest(searches, start);
        let found = |vertex, radius, witnesses| Center {
            vertex,
            radius,
            pair,
            lower_bound: Proof::MiddleSlice { radius, pair, witnesses },
        };
        if length == 0 {
            return found(start, 0, Vec::new());
        }
        let half = length / 2;
        let [from_x, from_y] =
            pair.map(|end| &searches.find(end).expect("both ends were searched").from);
        let clique: Vec<Vertex> = graph
            .vertices()
            .filter(|&v| from_x[v as usize] == half && from_y[v as usize] == length - half)
            .collect();
        let mut bfs = Bfs::new(graph);
        let height = bfs.distances(&clique);
        let gates = gates(graph, bfs.order(), &height);

        let targets = bfs.order().iter().rev().copied().filter(|&v| searches.is_target[v as usize]);
        let top = targets.clone().next().map_or(0, |v| height[v as usize]);
        let farthest: Vec<Vertex> = targets.take_while(|&v| height[v as usize] == top).collect();
        let mut served = vec![0; graph.vertex_count()];
        farthest.iter().for_each(|&v| served[gates[v as usize].vertex as usize] += 1);
        let score =
            |v: Vertex| graph.neighbors(v).iter().map(|&w| served[w as usize]).sum::<usize>();
        let (seen, vertex) =
            clique.iter().map(|&v| (score(v), v)).max().expect("a shortest path has a middle");

        if seen == farthest.len() {
            return found(vertex, top, Vec::new());
        }
        if length.is_multiple_of(2) && top == half {
            return found(vertex, top + 1, witnesses(graph, clique, farthest, &gates));
        }
        start = searches.search(vertex).vertex;
    }
}

/// Hops to a farthest target until the hops stop growing, and returns the last hop that grew.
fn mutually_farthest(searches: &mut Searches<Steps<'_>>, start: Vertex) -> ([Vertex; 2], u32) {
    let (mut from, mut hop) = (start, searches.search(start));
    loop {
        let next = searches.search(hop.vertex);
        if next.distance == hop.distance {
            return ([from, hop.vertex], hop.distance);
        }
        (from, hop) = (hop.vertex, next);
    }
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Gate {
    /// How many clique vertices the gate is adjacent to.
    projection: u32,
    vertex: Vertex,
}

/// The gate of each vertex outside the clique. The projections of a vertex's lower neighbours are
/// nested, so the largest is its own; the first that comes to hand would not do.
fn gates(graph: &Adjacency, by_height: &[Vertex], height: &[u32]) -> Vec<Gate> {
    let mut gates = vec![Gate { projection: 0, vertex: NONE }; graph.vertex_count()];
    for &v in by_height.iter().filter(|&&v| height[v as usize] > 0) {
        let lower = graph.neighbors(v).iter().filter(|&&w| height[w as usize] < height[v as usize]);
        gates[v as usize] = match height[v as usize] {
            1 => Gate { projection: lower.count() as u32, vertex: v },
            _ => lower.map(|&w| gates[w as usize]).max().expect("a vertex has a lower neighbour"),
        };
    }
    gates
}

/// Gives each clique vertex a farthest target whose gate misses it. Taking small projections first
/// leaves at most one witness in each component beyond the gates, so their cones do not meet.
fn witnesses(
    graph: &Adjacency,
    mut unassigned: Vec<Vertex>,
    mut farthest: Vec<Vertex>,
    gates: &[Gate],
) -> Vec<(Vertex, Vec<Vertex>)> {
    farthest.sort_unstable_by_key(|&v| (gates[v as usize], v));
    farthest.dedup_by_key(|v| gates[*v as usize]);
    let mut seen_by = vec![NONE; graph.vertex_count()];
    let mut witnesses = Vec::new();
    for witness in farthest {
        graph
            .neighbors(gates[witness as usize].vertex)
            .iter()
            .for_each(|&w| seen_by[w as usize] = witness);
        let missed: Vec<Vertex> =
            unassigned.extract_if(.., |v| seen_by[*v as usize] != witness).collect();
        if !missed.is_empty() {
            witnesses.push((witness, missed));
        }
    }
    witnesses
}
