//! Short Steiner trees in any connected graph.
//!
//! The first tree is that of Mehlhorn, "A faster approximation algorithm for the Steiner problem in
//! graphs", and is less than twice the optimum. Rounds of local exchanges then shorten it, and after
//! each round the same construction joins the terminals and the branching vertices afresh, which
//! finds the exchanges that are not local.

use super::disjoint_sets::DisjointSets;
use super::key_paths::Tree;
use super::part_tree::PartTree;
use super::{Effort, layering, optimal, spanning};
use crate::certificate::{Distance, Proof};
use crate::graph::{Adjacency, Graph, Vertex};
use crate::solve::answer::{Answer, exact_or_bounds};
use crate::solve::budget::Budget;
use crate::solve::classes::dually_chordal::recognize;
use crate::solve::search::{Bfs, UNREACHED};

/// What the improvement may spend: passes over the graph, and steps on top.
const PASSES: usize = 32;
const EXTRA_STEPS: usize = 1 << 26;
/// What one construction counts for, in passes.
const CONSTRUCTION_PASSES: usize = 4;
const SWEEPS_PER_ROUND: usize = 4;
/// The search ends after this many rounds in a row without gain.
const PATIENCE: usize = 4;

/// There is at least one terminal, and none is repeated.
pub(in crate::solve) fn steiner(
    measured: &Graph,
    terminals: &[Vertex],
    budget: &Budget<'_>,
    answer: &mut Answer,
) {
    let graph = measured.adjacency();
    let distance = Bfs::new(graph).distances(&terminals[..1]);
    if let Some(&apart) = terminals.iter().find(|&&v| distance[v as usize] == UNREACHED) {
        answer.claims.steiner_length = Some(Distance::Infinite);
        return answer.disconnected([terminals[0], apart]);
    }
    // The answer says whether the tree was sought in the whole graph or in one component of it.
    let (mut edges, parts) =
        if let Some(apart) = graph.vertices().find(|&v| distance[v as usize] == UNREACHED) {
            answer.disconnected([terminals[0], apart]);
            let component: Vec<Vertex> =
                graph.vertices().filter(|&v| distance[v as usize] != UNREACHED).collect();
            let inside = |terminal: &Vertex| component.partition_point(|v| v < terminal) as Vertex;
            let terminals: Vec<Vertex> = terminals.iter().map(inside).collect();
            let (edges, parts) = connected_steiner(&graph.induced(&component), &terminals, budget);
            let edges = edges.into_iter().map(|edge| edge.map(|v| component[v as usize]));
            (edges.collect(), parts.widened(&component, graph.vertex_count()))
        } else {
            answer.claims.connected = Some(true);
            answer.prove(Proof::Distance { pair: [terminals[0]; 2] });
            connected_steiner(graph, terminals, budget)
        };
    edges.iter_mut().for_each(|edge| edge.sort_unstable());
    edges.sort_unstable();
    let claims = &mut answer.claims;
    (claims.steiner_length, claims.steiner_length_bounds) =
        exact_or_bounds(parts.len() as u32 - 1, edges.len() as u32);
    claims.steiner_tree = Some(edges.clone());
    answer.prove(Proof::SteinerTree { edges });
    answer.prove(parts.into_proof());
}

/// A Steiner tree spans a connected dominating set for radius 0 at the terminals and n elsewhere.
fn connected_steiner(
    graph: &Adjacency,
    terminals: &[Vertex],
    budget: &Budget<'_>,
) -> (Vec<[Vertex; 2]>, PartTree) {
    let mut radii = vec![graph.vertex_count() as u32; graph.vertex_count()];
    terminals.iter().for_each(|&v| radii[v as usize] = 0);
    match recognize(graph) {
        Ok(tree) => {
            let (vertices, parts) = optimal::connected_domination(graph, tree.rooted(), &radii);
            (spanning::edges_within(graph, &vertices), parts)
        }
        Err(_) => {
            let parts = layering::best_parts(graph, &radii, terminals, budget);
            (short_tree(graph, terminals, parts.len() - 1, budget), parts)
        }
    }
}

/// A tree that holds `terminals`, which are distinct. No tree has fewer than `bound` edges.
pub(super) fn short_tree(
    graph: &Adjacency,
    terminals: &[Vertex],
    bound: usize,
    budget: &Budget<'_>,
) -> Vec<[Vertex; 2]> {
    let mut effort = Effort::new(graph, PASSES, EXTRA_STEPS, budget);
    let mut edges = by_nearest_terminals(graph, terminals);
    let mut idle_rounds = 0;
    for round in 0.. {
        if edges.len() <= bound || idle_rounds == PATIENCE || effort.is_spent() {
            break;
        }
        let before = edges.len();
        let mut tree = Tree::new(graph, terminals, &edges, round);
        (0..SWEEPS_PER_ROUND).for_each(|_| tree.exchange_key_paths(&mut effort));
        edges = tree.edges();
        if !budget.is_spent() {
            let rejoined = by_nearest_terminals(graph, &tree.key_vertices());
            let rejoined = Tree::new(graph, terminals, &rejoined, round).edges();
            edges = std::cmp::min_by_key(edges, rejoined, Vec::len);
        }
        effort.spend(CONSTRUCTION_PASSES * (graph.vertex_count() + 2 * graph.edge_count()));
        idle_rounds = if edges.len() < before { 0 } else { idle_rounds + 1 };
    }
    edges
}

/// A minimum spanning tree of the distances between `terminals`, made of shortest paths.
fn by_nearest_terminals(graph: &Adjacency, terminals: &[Vertex]) -> Vec<[Vertex; 2]> {
    let mut bfs = Bfs::new(graph);
    let distance = bfs.distances(terminals);
    let mut parents = Bfs::parents(graph, &distance);
    let mut nearest = vec![0; graph.vertex_count()];
    (0..).zip(terminals).for_each(|(index, &v)| nearest[v as usize] = index);
    bfs.order().iter().for_each(|&v| nearest[v as usize] = nearest[parents[v as usize] as usize]);

    let mut bridges: Vec<(Vertex, Vertex)> =
        graph.edges().filter(|&(u, v)| nearest[u as usize] != nearest[v as usize]).collect();
    bridges.sort_by_key(|&(u, v)| distance[u as usize] + distance[v as usize]);
    let (mut joined, mut edges) = (DisjointSets::new(terminals.len()), Vec::new());
    for (u, v) in bridges {
        if joined.unite(nearest[u as usize], nearest[v as usize]).is_some() {
            edges.push([u, v]);
            for mut end in [u, v] {
                // A vertex in the tree becomes its own parent, so that later paths stop there.
                while parents[end as usize] != end {
                    let parent = std::mem::replace(&mut parents[end as usize], end);
                    edges.push([end, parent]);
                    end = parent;
                }
            }
        }
    }
    edges
}
