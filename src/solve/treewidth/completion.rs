//! A minimal chordal completion within that of an order, after Peyton, "Minimal orderings revisited".
//!
//! An added edge is needed exactly if it lies in two maximal cliques, and so in the separator of a
//! bag. Any other can go: if one of its ends is the first of the bag's own vertices to be
//! eliminated, it is not added again. No new edge comes in its place, so the rounds end.

use std::cmp::Reverse;

use crate::elimination::{Bag, decompose};
use crate::graph::{Adjacency, Vertex};
use crate::solve::budget::Budget;
use crate::solve::search::NONE;

/// The most edges that an order may add, at the usual effort, beside a few for each that is there.
const MOST_ADDED: usize = 1 << 23;

/// A perfect elimination order of the completion, and its added edges as `minimal_completion` takes them.
pub(super) fn minimal(
    graph: &Adjacency,
    mut order: Vec<Vertex>,
    budget: &Budget<'_>,
) -> Option<(Vec<Vertex>, Vec<[Vertex; 4]>)> {
    let usual = MOST_ADDED + 4 * graph.edge_count();
    let most_edges = budget.times_effort(usual).max(usual);
    let mut place = vec![NONE; graph.vertex_count()];
    loop {
        let bags = decompose(graph, &order, most_edges)?;
        let mut children = vec![Vec::new(); bags.len()];
        for bag in &bags {
            bag.parent.into_iter().for_each(|parent| children[parent].push(bag));
        }
        let (mut fill, mut is_minimal) = (Vec::new(), true);
        order.clear();
        for (bag, children) in bags.iter().zip(&children) {
            (0..).zip(&bag.members).for_each(|(index, &v)| place[v as usize] = index);
            let needless = sort_out(graph, bag, children, &place, &mut fill);
            is_minimal &= needless.iter().all(|&count| count == 0);
            let first = order.len();
            order.extend(&bag.members[..bag.own]);
            order[first..].sort_by_key(|&v| Reverse(needless[place[v as usize] as usize]));
        }
        if is_minimal {
            fill.sort_unstable();
            return Some((order, fill));
        }
        // A small graph is done before anyone could notice.
        if fill.len() > 1 << 10 && budget.is_spent() {
            return None;
        }
    }
}

/// Of the added edges at the own vertices of `bag`, lists those that are needed, and counts the others
/// by member. `place` gives each member's place in the bag.
fn sort_out(
    graph: &Adjacency,
    bag: &Bag,
    children: &[&Bag],
    place: &[u32],
    fill: &mut Vec<[Vertex; 4]>,
) -> Vec<u32> {
    let size = bag.members.len();
    // By own vertex and later member: two common neighbours that are not adjacent.
    let mut witnesses = vec![None; bag.own * size];
    for child in children {
        let shared = Vec::from_iter(child.separator().iter().map(|&v| place[v as usize] as usize));
        let apart = (0..shared.len()).find(|&index| shared[index] != index).unwrap_or(shared.len());
        let pair = Some([child.members[0], bag.members[apart]]);
        for (index, &own) in shared.iter().enumerate().take_while(|&(_, &own)| own < bag.own) {
            shared[index + 1..].iter().for_each(|&later| witnesses[own * size + later] = pair);
        }
    }
    let mut needless = vec![0; size];
    for (own, &u) in bag.members[..bag.own].iter().enumerate() {
        for (later, &v) in bag.members.iter().enumerate().skip(own + 1) {
            match witnesses[own * size + later] {
                _ if graph.has_edge(u, v) => {}
                Some([a, b]) => fill.push([u.min(v), u.max(v), a, b]),
                None => [own, later].into_iter().for_each(|end| needless[end] += 1),
            }
        }
    }
    needless
}
