//! Domination, Steiner trees and p-centers.
//!
//! Each solver returns a solution together with a packing that bounds the optimum from below. On a
//! dually chordal graph the two meet. On any other graph the problems are NP-hard: the solution
//! comes from heuristics and the answer is a pair of bounds, unless they happen to meet. Heuristics
//! count their steps against an [`Effort`], so they stay near-linear and give the same result on
//! any machine.

mod connected;
mod disjoint_sets;
mod greedy;
mod key_paths;
mod layering;
mod optimal;
mod p_center;
mod part_tree;
mod reach;
mod spanning;
mod steiner;

use super::answer::{Answer, exact_or_bounds};
use super::budget::{Budget, Effort};
use super::classes::dually_chordal::recognize;
use super::search::{Bfs, UNREACHED, separated_pair};
use crate::certificate::{Distance, Proof, Question};
use crate::graph::{Adjacency, Graph, Vertex};
pub(super) use p_center::p_center;
use part_tree::PartTree;

pub(super) fn dominate(
    graph: &Adjacency,
    question: &Question,
    budget: &Budget<'_>,
    answer: &mut Answer,
) {
    // No distance is as great as n, so a greater radius means no more.
    let capped = |radius: u32| radius.min(graph.vertex_count() as u32);
    let (common, own) = question.radii().unwrap_or_default();
    let mut radii = vec![capped(common); graph.vertex_count()];
    for &(v, radius) in own {
        radii[v as usize] = capped(radius);
    }
    let (mut vertices, low, lower_bound) = if question.wants_connected_set() && !radii.is_empty() {
        if let Some(pair) = separated_pair(graph) {
            answer.claims.domination_number = Some(Distance::Infinite);
            return answer.disconnected(pair);
        }
        let (vertices, parts) = match recognize(graph) {
            Ok(tree) => optimal::connected_domination(graph, tree.rooted(), &radii),
            Err(_) => connected::dominate(graph, &radii, budget),
        };
        (vertices, parts.len(), parts.into_proof())
    } else {
        let (vertices, centers) = match recognize(graph) {
            Ok(tree) => optimal::domination(graph, tree.rooted(), &radii),
            Err(_) => {
                let greedy = greedy::Greedy::new(graph, budget);
                (greedy.dominating_set(&radii), greedy.packing(&radii))
            }
        };
        (vertices, centers.len(), Proof::DisjointDisks { centers })
    };
    vertices.sort_unstable();
    let claims = &mut answer.claims;
    (claims.domination_number, claims.domination_number_bounds) =
        exact_or_bounds(low as u32, vertices.len() as u32);
    claims.dominating_set = Some(vertices.clone());
    answer.prove(Proof::DominatingSet { vertices });
    answer.prove(lower_bound);
}

/// There is at least one terminal, and none is repeated.
pub(super) fn steiner(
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
            (steiner::short_tree(graph, terminals, parts.len() - 1, budget), parts)
        }
    }
}
