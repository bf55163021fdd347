//! A minor of large least degree, after Bodlaender, Koster and Wolle, "Contraction and treewidth
//! lower bounds": a vertex of least degree goes into the neighbour with which it shares the fewest.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::shrinking::Shrinking;
use crate::graph::{Adjacency, Vertex};
use crate::random::Random;
use crate::solve::budget::Effort;

/// Disjoint connected sets, each of which touches at least `degree` others.
pub(super) struct Minor {
    pub(super) degree: u32,
    /// Each vertex but the first of its part has a neighbour before it there.
    pub(super) parts: Vec<Vec<Vertex>>,
}

impl Minor {
    pub(super) fn of_clique(clique: &[Vertex]) -> Self {
        Self { degree: clique.len() as u32 - 1, parts: clique.iter().map(|&v| vec![v]).collect() }
    }

    /// The cycle has no chord.
    pub(super) fn of_cycle(cycle: &[Vertex]) -> Self {
        Self { degree: 2, ..Self::of_clique(cycle) }
    }
}

/// The best minor on the way, which ends early if its degree is `enough`.
pub(super) fn by_contraction(
    graph: &Adjacency,
    enough: u32,
    random: &mut Random,
    effort: &mut Effort<'_>,
) -> Minor {
    let (mut minor, ties) =
        (Shrinking::new(graph), random.permutation(graph.vertex_count() as u32));
    let entry =
        |minor: &Shrinking, v: Vertex| Reverse((minor.degree(v) as u32, ties[v as usize], v));
    let mut queue: BinaryHeap<_> = graph.vertices().map(|v| entry(&minor, v)).collect();
    // Each vertex that went, with the one that it went into, or with itself if it was deleted.
    let (mut merges, mut is_gone) = (Vec::new(), vec![false; graph.vertex_count()]);
    let (mut degree, mut merges_at_best) = (0, 0);
    while let Some(Reverse((least, _, v))) = queue.pop() {
        if is_gone[v as usize] || least as usize != minor.degree(v) {
            continue;
        }
        if least > degree {
            (degree, merges_at_best) = (least, merges.len());
        }
        effort.spend(minor.take_steps());
        if degree >= enough
            || graph.vertex_count() - merges.len() <= degree as usize + 1
            || effort.is_spent()
        {
            break;
        }
        let around = Vec::from_iter(minor.neighbors(v));
        let shared = |&w: &Vertex| (minor.common_neighbors(v, w).count(), ties[w as usize]);
        let into = around.into_iter().min_by_key(shared).unwrap_or(v);
        let around = minor.isolate(v);
        around.iter().filter(|&&w| w != into).for_each(|&w| minor.add_edge(into, w));
        queue.extend(around.iter().map(|&w| entry(&minor, w)));
        is_gone[v as usize] = true;
        merges.push((v, into));
    }
    Minor { degree, parts: parts(graph, &merges[..merges_at_best]) }
}

fn parts(graph: &Adjacency, merges: &[(Vertex, Vertex)]) -> Vec<Vec<Vertex>> {
    // By vertex that has yet to be listed, the one that stands for its part.
    let mut leaders: Vec<Option<Vertex>> = graph.vertices().map(Some).collect();
    for &(v, into) in merges.iter().rev() {
        leaders[v as usize] = leaders[into as usize].filter(|_| into != v);
    }
    let mut parts = Vec::new();
    for leader in graph.vertices() {
        let mut takes = |v: Vertex| leaders[v as usize].take_if(|own| *own == leader).is_some();
        if takes(leader) {
            let (mut part, mut next) = (vec![leader], 0);
            while let Some(&v) = part.get(next) {
                part.extend(graph.neighbors(v).iter().filter(|&&w| takes(w)));
                next += 1;
            }
            parts.push(part);
        }
    }
    parts
}
