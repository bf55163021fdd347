//! Refuting a hereditary class in a subgraph. What refutes an induced subgraph refutes the graph,
//! and most graphs outside a class are refuted by a small part.

use crate::certificate::Proof;
use crate::graph::{Adjacency, Vertex};
use crate::solve::search::Spread;

/// Each ball is this many times as large as the last.
const GROWTH: usize = 8;
/// The largest ball has one in this many of the vertices, which bounds the work that is wasted.
const LARGEST_SHARE: usize = 16;
const SMALLEST_BALL: usize = 16;

/// Tries `refute` on growing prefixes of a breadth-first search from `seed`.
pub(super) fn refute_near(
    graph: &Adjacency,
    seed: Vertex,
    refute: impl Fn(&Adjacency) -> Option<Proof>,
) -> Option<Proof> {
    let largest = graph.vertex_count() / LARGEST_SHARE;
    let sizes: Vec<usize> = std::iter::successors(Some(largest), |size| Some(size / GROWTH))
        .take_while(|&size| size >= SMALLEST_BALL)
        .collect();
    let mut seeds = std::iter::once(seed).chain(graph.vertices());
    let (mut spread, mut ball) = (Spread::new(graph), Vec::new());
    sizes.into_iter().rev().find_map(|size| {
        while ball.len() < size {
            match spread.next() {
                Some(v) => ball.push(v),
                None => _ = spread.continue_from(seeds.next()?),
            }
        }
        refute_within(graph, &ball, &refute)
    })
}

/// Tries `refute` on the subgraph of `vertices`, and gives its proof the numbers of `graph`.
pub(super) fn refute_within(
    graph: &Adjacency,
    vertices: &[Vertex],
    refute: impl FnOnce(&Adjacency) -> Option<Proof>,
) -> Option<Proof> {
    let mut proof = refute(&graph.induced(vertices))?;
    let lists: Vec<&mut [Vertex]> = match &mut proof {
        Proof::Detour { path, shortcut } => vec![path, shortcut],
        Proof::UnbalancedSubmatrix { rows, columns } => vec![rows, columns],
        Proof::AsteroidalTriple { triple, paths: [first, second, third] } => {
            vec![triple, first, second, third]
        }
        other => unreachable!("{} is not sought in subgraphs", other.rule()),
    };
    lists.into_iter().flatten().for_each(|v| *v = vertices[*v as usize]);
    Some(proof)
}

/// Cuts `order`, which induces a graph outside the class, to its shortest prefix that still does.
/// Returns the last vertex, which every obstruction in that prefix contains.
pub(super) fn cut_to_first_failure(
    graph: &Adjacency,
    order: &mut Vec<Vertex>,
    is_member: impl Fn(&Adjacency) -> bool,
) -> Vertex {
    let mut passing = 0;
    while passing + 1 < order.len() {
        let middle = passing.midpoint(order.len());
        if is_member(&graph.induced(&order[..middle])) {
            passing = middle;
        } else {
            order.truncate(middle);
        }
    }
    order[passing]
}
