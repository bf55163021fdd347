//! The tree decomposition of an answer, as data and in the `.td` format of the PACE challenges.

use std::io::{self, Write};

use crate::check::Verified;
use crate::elimination::decompose;
use crate::graph::{Direction, Vertex};

/// The most edges that the bags may span, beside a few for each edge of the graph.
const MOST_EDGES: usize = 1 << 30;

/// A tree of bags. Each edge of the graph lies in a bag, and the bags that hold any one vertex
/// form a subtree.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct TreeDecomposition {
    /// Each in increasing order. A graph with no vertices has one bag, which is empty.
    pub bags: Vec<Vec<Vertex>>,
    /// Each bag but the last with its parent, a later one, as indices into `bags`.
    pub edges: Vec<[usize; 2]>,
}

/// The tree decomposition of the answer's `elimination_order`, which is no wider than the treewidth
/// that is claimed, or its upper bound. It is one tree even if the graph is disconnected. If the
/// question is about the largest component, it has only those vertices.
///
/// ```
/// # #[cfg(feature = "solve")] {
/// let square = graphcert::Graph::from_edges(4, [(0, 1), (1, 2), (2, 3), (3, 0)])?;
/// let tree = graphcert::report::tree_decomposition(&graphcert::treewidth(&square)?.proof)?;
/// assert_eq!(Vec::from_iter(tree.bags.iter().map(Vec::len)), [3, 3]);
/// assert_eq!(tree.edges, [[0, 1]]);
/// # }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// If the answer has no such order, or the order adds over 2³⁰ edges.
pub fn tree_decomposition(answer: &Verified<'_>) -> io::Result<TreeDecomposition> {
    let graph = answer.graph();
    if graph.vertex_count() == 0 {
        return Ok(TreeDecomposition { bags: vec![Vec::new()], edges: Vec::new() });
    }
    let order = answer.claims().elimination_order.as_ref().ok_or_else(|| {
        io::Error::other("the answer has no elimination order; ask for the treewidth")
    })?;
    let order = Vec::from_iter(order.iter().map(|&v| place(answer, v)));
    let lists = graph.lists(Direction::Forward);
    let component = answer.component().map(|vertices| lists.induced(vertices));
    let most_edges = MOST_EDGES + 4 * graph.edge_count();
    let bags = decompose(component.as_ref().unwrap_or(lists), &order, most_edges)
        .ok_or_else(|| io::Error::other("the order adds over 2³⁰ edges, which is the limit"))?;

    // The last bag is the root, and the other components hang from it.
    let root = bags.len() - 1;
    let edges = (0..root).map(|index| [index, bags[index].parent.unwrap_or(root)]).collect();
    let bags = bags.into_iter().map(|mut bag| {
        bag.members.sort_unstable();
        answer.proof_vertices(&bag.members)
    });
    Ok(TreeDecomposition { bags: bags.collect(), edges })
}

/// Writes the answer's [`tree_decomposition`] in PACE's `.td` format.
///
/// That format has the vertices 1 to n. If those are their names, each keeps its own. Else they are
/// numbered in the graph's order, and a comment `c vertex NUMBER "NAME"` gives each name in JSON.
///
/// # Errors
/// Those of `output`, and of [`tree_decomposition`].
pub fn write_tree_decomposition(answer: &Verified<'_>, mut output: impl Write) -> io::Result<()> {
    let TreeDecomposition { bags, edges } = tree_decomposition(answer)?;
    let count = answer.component().map_or(answer.graph().vertex_count(), <[Vertex]>::len);
    let names =
        || (0..count as Vertex).map(|v| (v + 1, answer.graph().name(answer.proof_vertex(v))));
    if names().any(|(number, name)| name != number.to_string()) {
        for (number, name) in names() {
            writeln!(output, "c vertex {number} {}", serde_json::Value::from(name))?;
        }
    }
    let largest = bags.iter().map(Vec::len).fold(0, usize::max);
    writeln!(output, "s td {} {largest} {count}", bags.len())?;
    for (number, bag) in (1_usize..).zip(&bags) {
        write!(output, "b {number}")?;
        bag.iter().try_for_each(|&v| write!(output, " {}", place(answer, v) + 1))?;
        writeln!(output)?;
    }
    for [child, parent] in edges {
        writeln!(output, "{} {}", child + 1, parent + 1)?;
    }
    output.flush()
}

/// The number of a vertex among those that the question selects.
fn place(answer: &Verified<'_>, vertex: Vertex) -> Vertex {
    answer.component().map_or(vertex, |inside| inside.partition_point(|&v| v < vertex) as Vertex)
}
