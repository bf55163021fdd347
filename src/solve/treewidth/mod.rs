//! Bounds on the treewidth of any graph: an elimination order from above, a minor from below.
//!
//! A chordal graph gets a perfect order and a largest clique, in linear time. Any other starts with
//! the order of Amestoy, Davis and Duff, "An approximate minimum degree ordering algorithm". Then
//! [`min_fill`] and [`minor`] are tried again and again, with ties broken at random.

mod completion;
mod min_fill;
mod minor;
mod shrinking;

use std::ops::ControlFlow;

use super::answer::Answer;
use super::budget::{Budget, Effort};
use super::classes::chordal;
use super::cliques::CliqueTree;
use crate::certificate::proof::limits;
use crate::certificate::{Bounds, Proof};
use crate::elimination::eliminate;
use crate::graph::{Adjacency, Vertex};
use crate::random::Random;
use min_fill::MinFill;
use minor::Minor;

/// How many orders are tried for each minor.
const ORDERS_FOR_A_MINOR: usize = 4;

/// The graph has a vertex.
pub(super) fn answer(graph: &Adjacency, budget: &Budget<'_>, answer: &mut Answer) {
    let (minor, order, width) = match chordal::recognize(graph) {
        Ok(order) => {
            let cliques = CliqueTree::new(graph, &order).cliques;
            let minor =
                Minor::of_clique(&cliques.into_iter().max_by_key(Vec::len).unwrap_or_default());
            let width = minor.degree;
            (minor, order, width)
        }
        Err(hole) => by_heuristics(graph, Minor::of_cycle(&hole), budget),
    };
    claim(answer, minor.degree, width, order);
    answer.prove(Proof::Minor { parts: minor.parts });
}

/// Adds a minimal chordal completion within that of the claimed order, and its own order, which is
/// no wider. It is left out if it has too many edges, or time runs out.
pub(super) fn complete(graph: &Adjacency, budget: &Budget<'_>, answer: &mut Answer) {
    let claims = &mut answer.claims;
    let Some(order) = claims.elimination_order.clone() else { return };
    let Some((order, fill)) = completion::minimal(graph, order, budget) else { return };
    claims.fill_edges = Some(fill.iter().map(|&[u, v, ..]| [u, v]).collect());
    let low = claims.treewidth.or(claims.treewidth_bounds.map(|bounds| bounds.low)).unwrap_or(0);
    claim(answer, low, provable_width(graph, &order), order.clone());
    answer.prove(Proof::MinimalCompletion { fill, order });
}

/// Claims and proves an order of this width, beside a lower bound that is proved elsewhere.
pub(super) fn claim(answer: &mut Answer, low: u32, width: u32, order: Vec<Vertex>) {
    let claims = &mut answer.claims;
    claims.treewidth = (low == width).then_some(width);
    claims.treewidth_bounds = (low != width).then_some(Bounds { low, high: width });
    claims.elimination_order = Some(order.clone());
    answer.prove_anew(Proof::EliminationWidth { width, order });
}

fn by_heuristics(
    graph: &Adjacency,
    mut minor: Minor,
    budget: &Budget<'_>,
) -> (Minor, Vec<Vertex>, u32) {
    let (mut effort, mut random) = (Effort::usual(graph, budget), Random::new(0));
    let mut order = by_minimum_degree(graph);
    let mut width = provable_width(graph, &order);
    let mut min_fill = None;
    for turn in 0.. {
        budget.report("treewidth", minor.degree, width, 0);
        if minor.degree == width || effort.is_spent() {
            break;
        }
        if turn % (ORDERS_FOR_A_MINOR + 1) == 0 && (turn == 0 || graph.vertex_count() < 1 << 16) {
            let found = minor::by_contraction(graph, width, &mut random, &mut effort);
            minor = std::cmp::max_by_key(found, minor, |minor| minor.degree);
            continue;
        }
        let min_fill = min_fill.get_or_insert_with(|| MinFill::new(graph, width, &mut effort));
        if let Some(found) = min_fill.narrower_than(width, &mut random, &mut effort)
            && let narrower = provable_width(graph, &found)
            && narrower < width
        {
            (order, width) = (found, narrower);
        }
    }
    (minor, order, width)
}

fn by_minimum_degree(graph: &Adjacency) -> Vec<Vertex> {
    let widened = |numbers: &[u32]| numbers.iter().map(|&x| x as usize).collect::<Vec<_>>();
    let (offsets, heads) = graph.arrays();
    let (order, ..) =
        amd::order(graph.vertex_count(), &widened(offsets), &widened(heads), &Default::default())
            .expect("the lists of a graph are a valid pattern");
    order.into_iter().map(|v| v as Vertex).collect()
}

/// The width of `order`. If counting that would pass the checker's limit, it is one less than the
/// number of vertices that are left at the limit.
fn provable_width(graph: &Adjacency, order: &[Vertex]) -> u32 {
    let mut allowance = limits::elimination(graph.vertex_count() + graph.edge_count());
    let mut width = 0;
    let _ = eliminate(graph, order, |place, left| {
        let after = order.len() as u32 - 1 - place;
        match allowance.checked_sub(left.len() as u64) {
            Some(rest) if after > width => {
                (allowance, width) = (rest, width.max(left.len() as u32))
            }
            _ => {
                width = width.max(after);
                return ControlFlow::Break(());
            }
        }
        ControlFlow::Continue(())
    });
    width
}
