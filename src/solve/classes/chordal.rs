//! Chordality in O(n + m), after Rose, Tarjan and Lueker.
//!
//! A graph is chordal exactly when the reverse of a LexBFS order is a perfect elimination order:
//! the neighbours that were visited before each vertex form a clique. Any prefix of the search is
//! a search of the subgraph it induces, so prefixes are tested too, and a graph that is far from
//! chordal is refuted after a few steps.

use crate::graph::{Adjacency, Vertex};
use crate::solve::search::{LexBfs, NONE, prefetch};

/// Each prefix that is tested is this many times as long as the last.
const GROWTH: usize = 32;

/// A perfect elimination order, or a hole. The order is the reverse of a LexBFS from vertex 0.
pub(in crate::solve) fn recognize(graph: &Adjacency) -> Result<Vec<Vertex>, Vec<Vertex>> {
    let n = graph.vertex_count();
    let mut search = LexBfs::new(graph, 0);
    let mut prefix = 2 * GROWTH;
    loop {
        // A last prefix that is nearly everything would be tested twice.
        let length = if prefix * 4 > n { n } else { prefix };
        search.advance_to(length);
        if let Some(vertex) = first_not_simplicial(graph, &search) {
            return Err(hole_through(graph, &search, vertex));
        }
        if length == n {
            return Ok(search.visited().iter().rev().copied().collect());
        }
        prefix *= GROWTH;
    }
}

/// The first visited vertex whose earlier neighbours are not a clique.
///
/// If the earlier vertices pass, it is enough that the other earlier neighbours are adjacent to
/// the latest one, the parent. Those questions are put to each parent together.
fn first_not_simplicial(graph: &Adjacency, search: &LexBfs<'_>) -> Option<Vertex> {
    let order = search.visited();
    // Everything below is in positions. The earlier neighbours of i are `earlier[ends[i]..ends[i + 1]]`.
    let (mut earlier, mut ends) = (Vec::<u32>::new(), vec![0u32]);
    let (mut first_child, mut next_sibling) = (vec![NONE; order.len()], vec![NONE; order.len()]);
    for (index, &v) in (0..).zip(order) {
        if let Some(&later) = order.get(index as usize + 8) {
            prefetch(graph.neighbors(later), 0);
        }
        let (start, mut end) = (earlier.len(), earlier.len());
        earlier.extend(graph.neighbors(v).iter().map(|&w| search.position(w)));
        for slot in start..earlier.len() {
            earlier[end] = earlier[slot];
            end += usize::from(earlier[slot] < index);
        }
        earlier.truncate(end);
        ends.push(end as u32);
        if let Some(&parent) = earlier[start..].iter().max().filter(|_| end - start > 1) {
            next_sibling[index as usize] =
                std::mem::replace(&mut first_child[parent as usize], index);
        }
    }
    let earlier_of = |i: u32| &earlier[ends[i as usize] as usize..ends[i as usize + 1] as usize];
    let (mut mark, mut first_bad) = (vec![NONE; order.len()], NONE);
    for (parent, mut child) in (0..).zip(first_child).filter(|&(_, child)| child != NONE) {
        mark[parent as usize] = parent;
        earlier_of(parent).iter().for_each(|&w| mark[w as usize] = parent);
        while child != NONE {
            if earlier_of(child).iter().any(|&w| mark[w as usize] != parent) {
                first_bad = first_bad.min(child);
            }
            child = next_sibling[child as usize];
        }
    }
    order.get(first_bad as usize).copied()
}

/// A hole through `vertex`, the first whose earlier neighbours are not a clique.
///
/// Two such neighbours that are not adjacent are joined by a path of earlier vertices outside the
/// neighbourhood of `vertex`, because the search is lexicographic. A shortest one closes the hole.
fn hole_through(graph: &Adjacency, search: &LexBfs<'_>, vertex: Vertex) -> Vec<Vertex> {
    let limit = search.position(vertex);
    let earlier =
        |v: Vertex| graph.neighbors(v).iter().copied().filter(move |&w| search.position(w) < limit);
    let start = earlier(vertex)
        .max_by_key(|&w| search.position(w))
        .expect("a vertex that is not simplicial has neighbours");

    // By position: where the search came from, or that a neighbour of `vertex` ends or blocks it.
    const GOAL: u32 = NONE - 1;
    let mut came_from = vec![NONE; limit as usize];
    let slot = |v: Vertex| search.position(v) as usize;
    earlier(vertex).for_each(|w| came_from[slot(w)] = GOAL);
    for w in earlier(start).chain([start]) {
        if came_from[slot(w)] == GOAL {
            came_from[slot(w)] = vertex;
        }
    }
    let mut queue = std::collections::VecDeque::from([start]);
    while let Some(v) = queue.pop_front() {
        for w in earlier(v) {
            if came_from[slot(w)] == GOAL {
                let back =
                    std::iter::successors(Some(v), |&u| (u != vertex).then(|| came_from[slot(u)]));
                return std::iter::once(w).chain(back).collect();
            }
            if came_from[slot(w)] == NONE {
                came_from[slot(w)] = v;
                queue.push_back(w);
            }
        }
    }
    unreachable!("in a LexBFS order, a vertex that is not simplicial lies on a hole")
}
