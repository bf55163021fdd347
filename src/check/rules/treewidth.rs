//! Bounds on the treewidth, and chordal completions. These rules are sound on any graph.

use super::{Outcome, chordal};
use crate::certificate::proof::limits;
use crate::check::fact::{Fact, Quantity};
use crate::check::fault::Fault;
use crate::check::input::{Allowance, Label, NONE, adjacent, at_least, in_range, permutation};
use crate::graph::{Graph, Vertex};

/// Proves: `order` has at most this width, and so has the graph. To *eliminate* a vertex is to make
/// a clique of the neighbours that it has left, and delete it. The width of an order is the most
/// neighbours that any vertex has left.
/// Sound because: each vertex with those neighbours is a bag, and the first of them is its *parent*.
/// The others are then neighbours of the parent, so the bags form a tree decomposition. And v is
/// among the neighbours that u has left exactly when u lies on the way up to v from an earlier
/// neighbour of v in the graph, so we count without adding an edge (Tarjan and Yannakakis). The last
/// `width` + 1 vertices need no count.
/// Cost: O(n + m) time and O(n) memory, and a step for each neighbour counted, up to a [limit](limits::elimination).
pub(super) fn elimination_width<'p>(graph: &Graph, width: u32, order: &'p [Vertex]) -> Outcome<'p> {
    at_least(1, "order", order)?;
    let position = permutation(graph, "order", order)?;
    let counted = (order.len() as u32 - 1).saturating_sub(width);
    let mut allowance = Allowance::new(graph, "neighbours", limits::elimination);
    // By position: the parent, the neighbours so far, and the last of them.
    let mut state = vec![(NONE, 0, NONE); counted as usize];
    for (later, &v) in (0..).zip(order) {
        for &w in graph.neighbors(v) {
            let mut earlier = position[w as usize];
            while earlier < later.min(counted) && state[earlier as usize].2 != later {
                let (parent, count, last) = &mut state[earlier as usize];
                if *count == width {
                    return Err(Fault::TooWide {
                        vertex: graph.label(order[earlier as usize]),
                        width,
                    });
                }
                allowance.spend(1)?;
                (*parent, *count, *last) = (later.min(*parent), *count + 1, later);
                earlier = *parent;
            }
        }
    }
    Ok(vec![Fact::EliminationOrder(order, width), Fact::at_most(Quantity::Treewidth, width)])
}

/// Proves: the treewidth is at least the fewest other parts that any part touches.
/// Sound because: the parts are disjoint and connected, so contracting them in a tree decomposition
/// gives one of the graph of the parts, and no wider. In a decomposition where no bag lies in a
/// neighbouring one, a leaf bag has a vertex of its own, and holds all of its neighbours.
/// Cost: O(n + m).
pub(super) fn minor(graph: &Graph, parts: &[Vec<Vertex>]) -> Outcome<'static> {
    at_least(1, "parts", parts)?;
    let mut part_of = vec![NONE; graph.vertex_count()];
    for (index, part) in (0..).zip(parts) {
        at_least(1, "part", part)?;
        in_range(graph, part)?;
        for (place, &v) in part.iter().enumerate() {
            if place > 0 && !graph.neighbors(v).iter().any(|&w| part_of[w as usize] == index) {
                return Err(Fault::PartNotConnected { vertex: graph.label(v) });
            }
            if std::mem::replace(&mut part_of[v as usize], index) != NONE {
                return Err(Fault::RepeatedVertex { vertex: graph.label(v) });
            }
        }
    }
    let mut touched_by = vec![NONE; parts.len()];
    let degree = |(index, part): (u32, &Vec<Vertex>)| {
        let around = part.iter().flat_map(|&v| graph.neighbors(v)).map(|&w| part_of[w as usize]);
        let others = around.filter(|&other| other != NONE && other != index);
        others
            .filter(|&other| std::mem::replace(&mut touched_by[other as usize], index) != index)
            .count()
    };
    let least = (0..).zip(parts).map(degree).fold(usize::MAX, usize::min);
    Ok(vec![Fact::at_least(Quantity::Treewidth, least as u32)])
}

/// Proves: the graph is chordal with all the edges of `fill`, and not with all but one.
/// Sound because: `order` is a perfect elimination order of the larger graph. There, each added
/// edge u, v is the only chord of the cycle u, a, v, b, which is a hole without it.
/// Cost: O(n + m + f) for f added edges, and five look-ups for each.
pub(super) fn minimal_completion<'p>(
    graph: &Graph,
    fill: &'p [[Vertex; 4]],
    order: &[Vertex],
) -> Outcome<'p> {
    in_range(graph, fill.as_flattened())?;
    let edges = graph.edges().chain(fill.iter().map(|&[u, v, ..]| (u, v)));
    let filled = graph.with_edges(edges).map_err(|_| Fault::NotNewEdges)?;
    if filled.edge_count() != graph.edge_count() + fill.len() {
        return Err(Fault::NotNewEdges);
    }
    for &[u, v, a, b] in fill {
        [[u, a], [a, v], [v, b], [b, u]]
            .into_iter()
            .try_for_each(|[x, y]| adjacent(&filled, x, y))?;
        if a == b {
            return Err(Fault::RepeatedVertex { vertex: graph.label(a) });
        } else if filled.has_edge(a, b) {
            return Err(Fault::Chord { from: graph.label(a), to: graph.label(b) });
        }
    }
    // Its facts are about the larger graph, and must not get out.
    chordal::elimination_order(&filled, order)?;
    Ok(vec![Fact::Fill(fill)])
}
