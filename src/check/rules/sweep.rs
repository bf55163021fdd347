//! LexBFS orders, and the subgraphs that explain a sweep's failure.

use super::Outcome;
use super::orders::for_earlier_neighbors;
use crate::certificate::ObstructionKind;
use crate::check::fact::{Fact, Quantity};
use crate::check::fault::Fault;
use crate::check::input::{Label, NONE, at_least, exactly, induces};
use crate::check::instance::Instance;
use crate::check::search::finite_distances;
use crate::graph::{Graph, Vertex};

/// Proves: the graph is connected, each order is a LexBFS order, and the eccentricity of the last
/// vertex, which bounds the diameter from below. An upper bound follows only with a class.
/// Sound because: see [`lexbfs_order`]. The eccentricity is measured.
/// Cost: O(n + m).
pub(super) fn lexbfs_sweep(instance: &Instance<'_>, orders: &[Vec<Vertex>]) -> Outcome<'static> {
    let graph = instance.graph;
    at_least(1, "orders", orders)?;
    exactly(orders.len().min(2), "orders", orders)?;
    let mut ends: Vec<Vertex> = Vec::new();
    for order in orders {
        at_least(1, "order", order)?;
        lexbfs_order(graph, order)?;
        if let Some(start) = ends
            .last()
            .copied()
            .or(instance.question.start().copied())
            .filter(|&start| start != order[0])
        {
            return Err(Fault::WrongStart { start: graph.label(start) });
        }
        ends.push(order[order.len() - 1]);
    }
    let eccentricity =
        finite_distances(graph, &ends[ends.len() - 1..])?.into_iter().fold(0, u32::max);
    let mut facts = vec![
        Fact::Connected(true),
        Fact::LexbfsEnd(eccentricity),
        Fact::at_least(Quantity::Diameter, eccentricity),
    ];
    if let [first, second] = ends[..] {
        facts.push(Fact::Sweep([orders[0][0], first, second], eccentricity));
    }
    Ok(facts)
}

/// For consecutive p and q, the first vertex before p that is adjacent to just one of them must be
/// adjacent to p. That says the label of p was no less than that of q when p was chosen. Cutting
/// labels back to an earlier time keeps their order, so every choice had a greatest label.
fn lexbfs_order(graph: &Graph, order: &[Vertex]) -> Result<(), Fault> {
    // By position: the last position so far that holds a neighbour.
    let mut last_neighbor = vec![NONE; graph.vertex_count()];
    let mut of_p: Vec<u32> = Vec::new();
    for_earlier_neighbors(graph, order, |q, of_q| {
        let Some(p) = q.checked_sub(1) else { return Ok(()) };
        let only_q = of_q
            .iter()
            .copied()
            .filter(|&w| w != p && last_neighbor[w as usize] != p)
            .fold(NONE, u32::min);
        of_q.iter().for_each(|&w| last_neighbor[w as usize] = q);
        let only_p =
            of_p.iter().copied().filter(|&w| last_neighbor[w as usize] != q).fold(NONE, u32::min);
        if only_q < only_p {
            let [chosen, better, because] =
                [p, q, only_q].map(|at| graph.label(order[at as usize]));
            return Err(Fault::NotLexbfs { chosen, better, because });
        }
        of_q.clone_into(&mut of_p);
        Ok(())
    })
}

/// The neighbours of u, v, x and y in the clique a, b, f, g, s, t, w of Figure 6.
const FIGURE_6: [&[usize]; 4] = [&[0, 1, 2, 3], &[0, 1, 6], &[1, 3, 4], &[0, 2, 5]];

/// Proves: `vertices` induce the graph that `kind` names. Says nothing about any sweep.
/// Sound because: every edge and non-edge is compared with the pattern.
/// Cost: O(n + m).
pub(super) fn obstruction<'p>(
    graph: &Graph,
    kind: ObstructionKind,
    vertices: &'p [Vertex],
) -> Outcome<'p> {
    let sun = |size: usize, i: usize, j: usize| j < size || i == j - size || i == (j + 1) % size;
    let ladder = |i: usize, j: usize| j - i == 2 || (j - i == 1 && i.is_multiple_of(2));
    let is_edge = |i: usize, j: usize| match kind {
        ObstructionKind::ThreeSun => sun(3, i, j),
        ObstructionKind::FourSun => sun(4, i, j),
        ObstructionKind::CorneilFigure6 => j < 7 || FIGURE_6[j - 7].contains(&i),
        ObstructionKind::Ladder => ladder(i, j),
        ObstructionKind::StarLadder => ladder(i, j) || (i, j) == (1, 2),
    };
    let size = match kind {
        ObstructionKind::ThreeSun => 6,
        ObstructionKind::FourSun => 8,
        ObstructionKind::CorneilFigure6 => 11,
        ObstructionKind::Ladder | ObstructionKind::StarLadder => {
            vertices.len().next_multiple_of(2).max(6)
        }
    };
    exactly(size, "vertices", vertices)?;
    // No pattern has an edge between positions more than 10 apart.
    let pairs = (0..size).flat_map(|j| (j.saturating_sub(10)..j).map(move |i| (i, j)));
    induces(graph, vertices, pairs.filter(|&(i, j)| is_edge(i, j)), is_edge)?;
    Ok(vec![Fact::Obstruction(kind, vertices)])
}
