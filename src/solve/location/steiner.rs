//! Steiner trees, with or without weights.

use super::part_tree::PartTree;
use super::trees::{self, Narrowing, Network, Regions};
use super::{layering, optimal, spanning};
use crate::certificate::Proof;
use crate::graph::{Adjacency, Direction, Graph, INFINITE_UNITS, Vertex};
use crate::solve::answer::{Answer, Quantity};
use crate::solve::budget::{Budget, Effort};
use crate::solve::classes::dually_chordal::recognize;
use crate::solve::search::{Bfs, UNREACHED};

/// There is at least one terminal, and none is repeated.
pub(in crate::solve) fn steiner(
    measured: &Graph,
    terminals: &[Vertex],
    budget: &Budget<'_>,
    answer: &mut Answer,
) {
    let (graph, first) = (measured.adjacency(), terminals[0]);
    let distance = Bfs::new(graph).distances(&[first]);
    let is_apart = |&v: &Vertex| distance[v as usize] == UNREACHED;
    if let Some(apart) = terminals.iter().copied().find(is_apart) {
        answer.claim_length(measured, Quantity::SteinerLength, [INFINITE_UNITS; 2]);
        return answer.disconnected([first, apart]);
    }
    // The answer says whether the tree was sought in the whole graph or in one component of it.
    let apart = graph.vertices().find(is_apart);
    answer.claims.connected = Some(apart.is_none());
    answer.prove(Proof::Distance { pair: [first, apart.unwrap_or(first)] });

    let (optimum, parts) = if measured.measure().weighted {
        (None, None)
    } else if apart.is_none() {
        let (optimum, parts) = by_parts(graph, terminals, budget);
        (optimum, Some(parts))
    } else {
        let component: Vec<Vertex> = graph.vertices().filter(|v| !is_apart(v)).collect();
        let inside = |terminal: &Vertex| component.partition_point(|v| v < terminal) as Vertex;
        let terminals: Vec<Vertex> = terminals.iter().map(inside).collect();
        let (mut optimum, parts) = by_parts(&graph.induced(&component), &terminals, budget);
        optimum.iter_mut().flatten().flatten().for_each(|v| *v = component[*v as usize]);
        (optimum, Some(parts.widened(&component, graph.vertex_count())))
    };
    let low = parts.as_ref().map_or(0, |parts| parts.len() as u128 - 1);
    let (mut edges, bounds, potentials) = match optimum {
        Some(edges) => (edges, [low; 2], None),
        None => by_heuristics(measured, terminals, low, budget),
    };
    edges.iter_mut().for_each(|edge| edge.sort_unstable());
    edges.sort_unstable();
    answer.claim_length(measured, Quantity::SteinerLength, bounds);
    answer.claims.steiner_tree = Some(edges.clone());
    answer.prove(Proof::SteinerTree { edges });
    if let Some(lower_bound) = potentials.or(parts.map(PartTree::into_proof)) {
        answer.prove(lower_bound);
    }
}

/// Parts that every tree visits, in a connected graph without weights; and a tree that has one vertex
/// in each, if the graph is dually chordal. A Steiner tree spans a connected dominating set for
/// radius 0 at the terminals and n elsewhere.
fn by_parts(
    graph: &Adjacency,
    terminals: &[Vertex],
    budget: &Budget<'_>,
) -> (Option<Vec<[Vertex; 2]>>, PartTree) {
    let mut radii = vec![graph.vertex_count() as u32; graph.vertex_count()];
    terminals.iter().for_each(|&v| radii[v as usize] = 0);
    match recognize(graph) {
        Ok(tree) => {
            let (vertices, parts) = optimal::connected_domination(graph, tree.rooted(), &radii);
            (Some(spanning::edges_within(graph, &vertices)), parts)
        }
        Err(_) => (None, layering::best_parts(graph, &radii, terminals, budget)),
    }
}

/// A tree, the bounds, and the proof of the lower one if that is above `low`.
fn by_heuristics(
    measured: &Graph,
    terminals: &[Vertex],
    low: u128,
    budget: &Budget<'_>,
) -> (Vec<[Vertex; 2]>, [u128; 2], Option<Proof>) {
    let graph = measured.adjacency();
    let network = Network::new(graph, measured.weights(Direction::Forward));
    let mut regions = Regions::new(graph.vertex_count());
    terminals.iter().for_each(|&v| regions.add(v, &[v]));
    let tree = trees::join(&network, terminals);
    let mut narrowing = Narrowing::new(&network, &regions, true, tree, low);
    let report = |low, high| budget.report("Steiner length", low, high, 0);
    narrowing.run(&mut Effort::usual(graph, budget), report);
    let (edges, bounds) = (narrowing.tree.edges(&network), [narrowing.low, narrowing.tree.length]);
    (edges, bounds, narrowing.proof(|units| measured.length(units)))
}
