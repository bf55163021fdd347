//! Writing a graph so that it reads back the same.

mod dot;
mod graph6;
mod graphml;
mod spellings;
mod table;

use std::io::{self, BufWriter, Write};

use super::Format;
use crate::graph::Graph;

/// Writes `graph` in a format that [is writable](Format::is_writable).
///
/// The text reads back as the same graph, with its isolated vertices, and with its names unless
/// the format is graph6 or sparse6. Any directions and weights are written too, the weights as the
/// format's own, and a directed graph in graph6 becomes digraph6. If the format cannot hold those
/// or one of the names, the error is of kind [`InvalidInput`](io::ErrorKind::InvalidInput) and
/// nothing is written.
///
/// ```
/// use graphcert::formats::{Format, write_graph};
///
/// let graph = graphcert::Graph::from_edges(3, [(0, 1), (1, 2)])?;
/// let mut text = Vec::new();
/// write_graph(&graph, Format::Graph6, &mut text)?;
/// assert_eq!(text, b"Bg\n");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn write_graph(graph: &Graph, format: Format, out: impl Write) -> io::Result<()> {
    let mut out = BufWriter::new(out);
    let refuse = |what: &str, others: &str| {
        let cause = format!("the format {format} cannot hold {what}; write {others}");
        Err(io::Error::new(io::ErrorKind::InvalidInput, cause))
    };
    match format {
        Format::Graph6 | Format::Sparse6 if graph.measure().weighted => {
            return refuse("weights", "an edge list, CSV, GraphML or DOT");
        }
        Format::Sparse6 if graph.measure().directed => {
            return refuse("directions", "graph6, which has the directed form digraph6");
        }
        Format::EdgeList => table::write_edge_list(graph, &mut out)?,
        Format::Csv => table::write_csv(graph, &mut out)?,
        Format::Graph6 => graph6::write_graph6(graph, &mut out)?,
        Format::Sparse6 => graph6::write_sparse6(graph, &mut out)?,
        Format::GraphMl => graphml::write(graph, &mut out)?,
        Format::Dot => dot::write(graph, &mut out)?,
        _ => {
            let cause = format!("{format} can be read but not written");
            return Err(io::Error::new(io::ErrorKind::Unsupported, cause));
        }
    }
    out.flush()
}
