//! The p-center problem, by a search for the least radius at which p vertices dominate.

use super::bracket::{self, Bracket, Obstacle};
use super::cover::Packing;
use super::{greedy, optimal};
use crate::certificate::Proof;
use crate::graph::{Adjacency, Direction, Graph, INFINITE_UNITS, Vertex};
use crate::solve::answer::{Answer, Quantity};
use crate::solve::budget::Budget;
use crate::solve::classes::dually_chordal::{RootedTree, recognize};
use crate::solve::search::{Bfs, Spread, Units, with_metric};

/// The graph has a vertex, and `p` is positive.
pub(in crate::solve) fn p_center(
    measured: &Graph,
    p: u32,
    budget: &Budget<'_>,
    answer: &mut Answer,
) {
    let (graph, p) = (measured.adjacency(), p as usize);
    let mut spread = Spread::new(graph);
    let mut firsts: Vec<Vertex> =
        graph.vertices().filter_map(|v| spread.continue_from(v).min()).collect();
    if firsts.len() > p {
        firsts.truncate(p + 1);
        answer.claim_length(measured, Quantity::CoveringRadius, [INFINITE_UNITS; 2]);
        answer.prove(proof(measured, INFINITE_UNITS, Obstacle::Disjoint(firsts)));
    } else if !measured.measure().weighted
        && let Ok(tree) = recognize(graph)
    {
        claim(measured, optimum(graph, tree.rooted(), p, firsts), answer);
    } else {
        with_metric!(measured, Direction::Forward, |metric| {
            claim(measured, bracket::narrow(metric, p, greedy::hubs(metric), budget), answer);
        });
    }
}

/// Bisection on a compatible tree, from `centers` that reach every vertex.
fn optimum(graph: &Adjacency, tree: &RootedTree, p: usize, centers: Vec<Vertex>) -> Bracket<u32> {
    let high = Bfs::new(graph).distances(&centers).into_iter().fold(0, u32::max);
    let mut best = Bracket { low: 0, high, centers, obstacle: None };
    while best.low < best.high {
        let radius = best.low.midpoint(best.high);
        let (centers, mut apart) =
            optimal::domination(graph, tree, &vec![radius; graph.vertex_count()]);
        if apart.len() > p {
            apart.truncate(p + 1);
            (best.low, best.obstacle) = (radius + 1, Some(Obstacle::Disjoint(apart)));
        } else {
            (best.high, best.centers) = (radius, centers);
        }
    }
    best
}

fn claim<U: Units>(graph: &Graph, bracket: Bracket<U>, answer: &mut Answer) {
    let Bracket { low, high, mut centers, obstacle } = bracket;
    centers.sort_unstable();
    answer.claim_length(graph, Quantity::CoveringRadius, [low, high].map(Units::widen));
    answer.claims.centers = Some(centers.clone());
    answer.prove(Proof::CoveringCenters { centers });
    if let Some(obstacle) = obstacle {
        answer.prove(proof(graph, low.widen(), obstacle));
    }
}

/// The proof that the covering radius is at least `low`.
fn proof(graph: &Graph, low: u128, obstacle: Obstacle) -> Proof {
    let n = graph.vertex_count();
    let Packing { scale, substitutes, groups } = match obstacle {
        Obstacle::Disjoint(centers) if !graph.measure().weighted => {
            return Proof::DisjointBalls { radius: (low - 1).min(n as u128) as u32, centers };
        }
        Obstacle::Disjoint(centers) => Packing::disjoint(n, centers),
        Obstacle::Packing(packing) => packing,
    };
    Proof::BallPacking { radius: graph.length(low), scale, substitutes, groups }
}
