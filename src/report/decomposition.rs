//! Tree decompositions, in the `.td` format of the PACE challenges of 2016 and 2017.

use std::io::{self, Write};

use crate::Verified;
use crate::elimination::decompose;
use crate::graph::Vertex;

/// The most edges that the bags may span, beside a few for each edge of the graph.
const MOST_EDGES: usize = 1 << 30;

/// Writes the tree decomposition of the answer's `elimination_order`, in PACE's `.td` format.
///
/// That format has the vertices 1 to n. If those are the graph's names, each keeps its own. Else they
/// are numbered in the graph's order, and a comment `c vertex NUMBER "NAME"` gives each name. If the
/// question is about the largest component, the decomposition has only its vertices.
///
/// # Errors
/// Those of `output`; and if the answer has no order, or its bags span over 2³⁰ edges.
pub fn write_tree_decomposition(answer: &Verified<'_>, mut output: impl Write) -> io::Result<()> {
    let graph = answer.graph();
    let order = match &answer.claims().elimination_order {
        Some(order) => &order[..],
        None if graph.vertex_count() == 0 => &[],
        None => return Err(io::Error::other("the answer has no elimination order")),
    };
    let mut vertices = order.to_vec();
    vertices.sort_unstable();
    let inside = |v: &Vertex| vertices.partition_point(|w| w < v) as Vertex;
    let order: Vec<Vertex> = order.iter().map(inside).collect();
    let most_edges = MOST_EDGES + 4 * graph.edge_count();
    let bags = decompose(&graph.adjacency().induced(&vertices), &order, most_edges)
        .ok_or_else(|| io::Error::other("the bags span over 2³⁰ edges, which is the limit"))?;

    if (1_u32..).zip(&vertices).any(|(number, &v)| graph.name(v) != number.to_string()) {
        for (number, &v) in (1_u32..).zip(&vertices) {
            writeln!(output, "c vertex {number} {}", serde_json::Value::from(graph.name(v)))?;
        }
    }
    let largest = bags.iter().map(|bag| bag.members.len()).max().unwrap_or(0);
    writeln!(output, "s td {} {largest} {}", bags.len(), vertices.len())?;
    for (number, bag) in (1_usize..).zip(&bags) {
        let mut members = bag.members.clone();
        members.sort_unstable();
        write!(output, "b {number}")?;
        members.iter().try_for_each(|v| write!(output, " {}", v + 1))?;
        writeln!(output)?;
    }
    // The last bag is the root, and the other components hang from it.
    for (number, bag) in (1..bags.len()).zip(&bags) {
        writeln!(output, "{number} {}", bag.parent.map_or(bags.len(), |parent| parent + 1))?;
    }
    output.flush()
}
