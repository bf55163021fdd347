//! Asteroidal triples and dominating pairs, after Corneil, Olariu and Stewart, "Linear time
//! algorithms for dominating pairs in asteroidal triple-free graphs".
//!
//! Let one LexBFS end at x, and a second, from x, end at y. If a path from x to y misses the closed
//! neighbourhood of z, then x, y and z are asteroidal, in any graph. For when the closed
//! neighbourhood of the end of a LexBFS is deleted, each component that is left is adjacent, vertex
//! by vertex, to all the neighbours of those visited before it (Berry and Bordat, "Separability
//! generalizes Dirac's theorem"). So the second search puts z in the component of x once y's
//! neighbourhood is gone, and then the first puts z in the component of y once x's is gone.

use rayon::prelude::*;

use super::subgraphs::{refute_near, refute_within};
use super::{Recognized, Verdict};
use crate::certificate::{Class, Proof};
use crate::graph::{Adjacency, Vertex};
use crate::solve::answer::Answer;
use crate::solve::budget::Budget;
use crate::solve::search::{Bfs, LexBfs, NONE, Spread, lexbfs_plus, separated_pair};

/// The checker tries all triples on no more vertices than this.
const MOST_VERTICES_FOR_ALL_TRIPLES: usize = 1 << 14;
/// In a larger graph, all triples are tried in so many balls of so many vertices.
const SAMPLES: usize = 256;
const SAMPLE_SIZE: usize = 512;

/// An asteroidal triple, or the word that there is none. `None` if time runs out, or if the graph is
/// too large to try every triple and none has turned up.
pub(super) fn recognize(graph: &Adjacency, budget: &Budget<'_>) -> Option<Verdict> {
    let second_sweep = |graph: &Adjacency| lexbfs_plus(graph, &LexBfs::order_from(graph, 0));
    let quick = |ball: &Adjacency| triple_off_shortest_paths(ball, &second_sweep(ball));
    if let Some(triple) = refute_near(graph, 0, quick) {
        return Some(Err(triple));
    }
    let order = second_sweep(graph);
    if let Some(triple) = triple_off_shortest_paths(graph, &order) {
        return Some(Err(triple));
    }
    let exhaustive = |part: &Adjacency| try_all_triples(part, budget);
    if order.len() <= MOST_VERTICES_FOR_ALL_TRIPLES {
        return match refute_within(graph, &order, exhaustive) {
            Some(triple) => Some(Err(triple)),
            None => (!budget.is_spent()).then_some(Ok(Proof::NoAsteroidalTriple {})),
        };
    }
    let mut spread = Spread::new(graph);
    let seeds = order.iter().step_by(order.len() / SAMPLES).take_while(|_| !budget.is_spent());
    seeds.copied().find_map(|seed| {
        let ball: Vec<Vertex> = spread.restart_from(seed).take(SAMPLE_SIZE).collect();
        refute_within(graph, &ball, exhaustive).map(Err)
    })
}

/// Claims the ends of the 2-sweep LexBFS as a dominating pair, or refutes AT-freeness if they are
/// none. O(n (n + m)), but near-linear on interval graphs and on most graphs that are refuted.
pub(in crate::solve) fn dominating_pair(
    graph: &Adjacency,
    budget: &Budget<'_>,
    answer: &mut Answer,
) {
    if let Some(pair) = separated_pair(graph) {
        return answer.disconnected(pair);
    }
    let last = graph.vertex_count() - 1;
    let x = LexBfs::order_from(graph, 0)[last];
    let order = LexBfs::order_from(graph, x);
    let pair @ [_, y] = [x, order[last]];
    let triple = triple_off_shortest_paths(graph, &order).or_else(|| {
        if Recognized::new(graph).interval().is_ok() {
            return None;
        }
        let stops = |&z: &Vertex| budget.is_spent() || path_avoiding(graph, x, y, z).is_some();
        asteroidal_triple(graph, [x, y, graph.vertices().into_par_iter().find_first(stops)?])
    });
    if let Some(triple) = triple {
        answer.refute(Class::AtFree, triple);
    } else if budget.is_spent() {
        answer.claims.connected = Some(true);
        answer.prove(Proof::Distance { pair });
    } else {
        answer.claims.dominating_pair = Some(pair);
        answer.prove(Proof::DominatingPair { pair });
    }
}

/// The proof that `triple` is asteroidal, if it is. O(n + m).
pub(super) fn asteroidal_triple(graph: &Adjacency, triple: [Vertex; 3]) -> Option<Proof> {
    let path = |i: usize| path_avoiding(graph, triple[i], triple[(i + 1) % 3], triple[(i + 2) % 3]);
    Some(Proof::AsteroidalTriple { triple, paths: [path(0)?, path(1)?, path(2)?] })
}

/// A shortest path from `start` to `end` outside the closed neighbourhood of `avoided`.
fn path_avoiding(
    graph: &Adjacency,
    start: Vertex,
    end: Vertex,
    avoided: Vertex,
) -> Option<Vec<Vertex>> {
    if [start, end].iter().any(|&v| v == avoided || graph.has_edge(avoided, v)) {
        return None;
    }
    let mut next = vec![NONE; graph.vertex_count()];
    graph.neighbors(avoided).iter().for_each(|&w| next[w as usize] = avoided);
    next[end as usize] = end;
    let mut queue = std::collections::VecDeque::from([end]);
    while next[start as usize] == NONE {
        let v = queue.pop_front()?;
        for &w in graph.neighbors(v) {
            if next[w as usize] == NONE {
                next[w as usize] = v;
                queue.push_back(w);
            }
        }
    }
    Some(std::iter::successors(Some(start), |&v| (v != end).then(|| next[v as usize])).collect())
}

/// Joins the ends of the second sweep in each component by a shortest path, and makes a triple of
/// them and a vertex that the path does not dominate. O(n + m).
fn triple_off_shortest_paths(graph: &Adjacency, second_sweep: &[Vertex]) -> Option<Proof> {
    let mut components = Vec::new();
    let (mut spread, mut rest) = (Spread::new(graph), second_sweep);
    while let Some(&start) = rest.first() {
        let component;
        (component, rest) = rest.split_at(spread.continue_from(start).count());
        components.push(component);
    }
    let starts: Vec<Vertex> = components.iter().map(|component| component[0]).collect();
    let distance = Bfs::new(graph).distances(&starts);
    let nearer = |&v: &Vertex| {
        graph.neighbors(v).iter().copied().find(|&w| distance[w as usize] < distance[v as usize])
    };
    let mut dominated = vec![false; graph.vertex_count()];
    components.into_iter().find_map(|component| {
        let (x, y) = (component[0], component[component.len() - 1]);
        for v in std::iter::successors(Some(y), nearer) {
            dominated[v as usize] = true;
            graph.neighbors(v).iter().for_each(|&w| dominated[w as usize] = true);
        }
        let z = component.iter().copied().find(|&v| !dominated[v as usize])?;
        asteroidal_triple(graph, [x, y, z])
    })
}

/// Stands for a deleted vertex in [`components_without`]. It exceeds every vertex.
const GONE: u16 = u16::MAX;

/// By vertex: the least vertex of its component, once `center` and its neighbours are deleted.
fn components_without(graph: &Adjacency, center: Vertex) -> Vec<u16> {
    const UNSEEN: u16 = GONE - 1;
    let mut label = vec![UNSEEN; graph.vertex_count()];
    graph.neighbors(center).iter().chain([&center]).for_each(|&w| label[w as usize] = GONE);
    let mut stack = Vec::new();
    for least in graph.vertices() {
        if label[least as usize] == UNSEEN {
            label[least as usize] = least as u16;
            stack.push(least);
        }
        while let Some(v) = stack.pop() {
            for &w in graph.neighbors(v) {
                if label[w as usize] == UNSEEN {
                    label[w as usize] = least as u16;
                    stack.push(w);
                }
            }
        }
    }
    label
}

/// Tests every triple, unless time runs out. O(n (n + m) + n³) time and 2n² bytes; but when the
/// vertices are numbered along a sweep, few pairs leave a third vertex to try.
fn try_all_triples(graph: &Adjacency, budget: &Budget<'_>) -> Option<Proof> {
    let row = |center| (!budget.is_spent()).then(|| components_without(graph, center));
    let without: Vec<Vec<u16>> =
        graph.vertices().into_par_iter().map(row).collect::<Option<_>>()?;
    let least_of_triple = |b: usize, c: usize| {
        let (b_side, c_side) = (without[c][b], without[b][c]);
        // The third lies in both components, so not before the least vertex of either.
        (usize::from(b_side.max(c_side))..b).find(|&a| {
            without[c][a] == b_side && without[b][a] == c_side && without[a][b] == without[a][c]
        })
    };
    let triple = (0..without.len()).into_par_iter().find_map_first(|c| {
        let middles = if budget.is_spent() { 0 } else { c };
        (0..middles).find_map(|b| Some([least_of_triple(b, c)?, b, c]))
    })?;
    asteroidal_triple(graph, triple.map(|v| v as Vertex))
}
