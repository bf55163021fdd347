//! Dominating sets that need not be connected.

use super::greedy::Greedy;
use super::{Domination, optimal};
use crate::certificate::Proof;
use crate::graph::Adjacency;
use crate::solve::budget::Budget;
use crate::solve::classes::dually_chordal::recognize;

pub(super) fn dominate(graph: &Adjacency, radii: &[u32], budget: &Budget<'_>) -> Domination {
    let (vertices, centers) = match recognize(graph) {
        Ok(tree) => optimal::domination(graph, tree.rooted(), radii),
        Err(_) => {
            let greedy = Greedy::new(graph, budget);
            (greedy.dominating_set(radii), greedy.packing(radii))
        }
    };
    Domination { vertices, low: centers.len(), lower_bound: Proof::DisjointDisks { centers } }
}
