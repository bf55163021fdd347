//! Interval graphs, by four sweeps of LexBFS: Li and Wu, "A four-sweep LBFS recognition algorithm
//! for interval graphs". The sweeps take O((n + m) log n).
//!
//! A chordal graph that they refuse has an asteroidal triple (Lekkerkerker and Boland), which
//! O(log n) more runs of the sweeps find.

use super::at_free::asteroidal_triple;
use super::subgraphs::{cut_to_first_failure, refute_near, refute_within};
use crate::certificate::Proof;
use crate::graph::{Adjacency, Vertex};
use crate::solve::search::{LexBfs, NONE, lexbfs_outward, lexbfs_plus, positions};

/// An interval order, or an asteroidal triple. `elimination` is perfect, and the reverse of a
/// LexBFS order.
pub(super) fn recognize(graph: &Adjacency, elimination: &[Vertex]) -> Result<Vec<Vertex>, Proof> {
    let refute = |ball: &Adjacency| (!is_interval(ball)).then(|| find_triple(ball));
    if let Some(triple) = refute_near(graph, 0, refute) {
        return Err(triple);
    }
    // The triple is often close to where the order breaks down.
    sweep(graph, elimination.iter().rev().copied().collect())
        .map_err(|gap| refute_near(graph, gap, refute).unwrap_or_else(|| find_triple(graph)))
}

fn is_interval(graph: &Adjacency) -> bool {
    sweep(graph, LexBfs::order_from(graph, 0)).is_ok()
}

/// From a LexBFS order, an interval order; or a vertex whose later neighbours do not follow it.
fn sweep(graph: &Adjacency, mut order: Vec<Vertex>) -> Result<Vec<Vertex>, Vertex> {
    let mut sweeps = [lexbfs_plus, lexbfs_outward, lexbfs_plus].into_iter();
    while let Some(gap) = first_gap(graph, &order) {
        order = sweeps.next().ok_or(gap)?(graph, &order);
    }
    Ok(order)
}

fn first_gap(graph: &Adjacency, order: &[Vertex]) -> Option<Vertex> {
    let position = positions(order);
    order.iter().copied().find(|&v| {
        let own = position[v as usize];
        let later = graph.neighbors(v).iter().map(|&w| position[w as usize]).filter(|&p| p > own);
        let (count, last) = later.fold((0, own), |(count, last), p| (count + 1, last.max(p)));
        last != own + count
    })
}

/// The graph must be chordal and not an interval graph.
///
/// In a minimal such graph the simplicial vertices are three, and asteroidal. In a LexBFS order each
/// vertex is simplicial among the earlier ones, so the shortest prefix that fails ends in one of the
/// three. It remains to find orders that put the known ones early.
fn find_triple(graph: &Adjacency) -> Proof {
    let mut order = LexBfs::order_from(graph, 0);
    cut_to_first_failure(graph, &mut order, is_interval);
    refute_within(graph, &order, triple_with_last).expect("the three vertices are asteroidal")
}

/// Every obstruction in the graph must have the last vertex in its triple.
fn triple_with_last(graph: &Adjacency) -> Option<Proof> {
    let first = graph.vertices().next_back()?;
    let mut order = LexBfs::order_from(graph, first);
    let position = positions(&order);
    let second = cut_to_first_failure(graph, &mut order, is_interval);

    // The chain of latest earlier neighbours leads from the second to the first. It holds all the
    // earlier neighbours of its members, so it can go first. The neighbourhood of each member
    // separates the two or meets one, so the third is not on it.
    let parent = |&v: &Vertex| {
        let rank = |w: &Vertex| position[*w as usize];
        graph.neighbors(v).iter().copied().filter(|w| rank(w) < rank(&v)).max_by_key(rank)
    };
    let mut reordered: Vec<Vertex> = std::iter::successors(Some(second), parent).collect();
    reordered.iter().for_each(|&v| order[position[v as usize] as usize] = NONE);
    reordered.reverse();
    reordered.extend(order.into_iter().filter(|&v| v != NONE));
    let third = cut_to_first_failure(graph, &mut reordered, is_interval);
    asteroidal_triple(graph, [first, second, third])
}
