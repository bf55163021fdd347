//! Domination, Steiner trees and p-centers.
//!
//! Each solver returns a solution together with a packing that bounds the optimum from below. On a
//! dually chordal graph the two meet. On any other graph the problems are NP-hard: the solution
//! comes from heuristics and the answer is a pair of bounds, unless they happen to meet. Heuristics
//! count their steps against an [`Effort`](super::budget::Effort), so they stay near-linear and give the same result on
//! any machine.

mod bracket;
mod connected;
mod cover;
mod disjoint_sets;
mod domination;
mod greedy;
mod layering;
mod optimal;
mod p_center;
mod part_tree;
mod reach;
mod spanning;
mod steiner;
mod trees;

use super::answer::{Answer, exact_or_bounds};
use super::budget::Budget;
use super::search::separated_pair;
use crate::certificate::{Distance, Proof, Question};
use crate::graph::{Adjacency, Vertex};
pub(super) use p_center::p_center;
pub(super) use steiner::steiner;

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
    let Domination { mut vertices, low, lower_bound } =
        if question.wants_connected_set() && !radii.is_empty() {
            if let Some(pair) = separated_pair(graph) {
                answer.claims.domination_number = Some(Distance::Infinite);
                return answer.disconnected(pair);
            }
            connected::dominate(graph, &radii, budget)
        } else {
            domination::dominate(graph, &radii, budget)
        };
    vertices.sort_unstable();
    let claims = &mut answer.claims;
    (claims.domination_number, claims.domination_number_bounds) =
        exact_or_bounds(low as u32, vertices.len() as u32);
    claims.dominating_set = Some(vertices.clone());
    answer.prove(Proof::DominatingSet { vertices });
    answer.prove(lower_bound);
}

/// A dominating set, with a proved lower bound on the size of any.
struct Domination {
    vertices: Vec<Vertex>,
    low: usize,
    lower_bound: Proof,
}

impl Domination {
    fn is_exact(&self) -> bool {
        self.low == self.vertices.len()
    }
}
