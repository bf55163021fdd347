//! Writing a graph so that it reads back the same.

use std::io::{self, BufWriter, Write};

use super::error::quote;
use super::options::MAX_NAME_BYTES;
use super::{Format, dot, graph6, graphml, table};
use crate::graph::Graph;

/// Writes `graph` in a format that [is writable](Format::is_writable).
///
/// The text reads back as the same graph, with its isolated vertices, and with its names unless
/// the format is graph6 or sparse6. If the format cannot hold one of the names, the error is of
/// kind [`InvalidInput`](io::ErrorKind::InvalidInput) and nothing is written.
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
    match format {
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

/// Every name as a format spells it.
pub(super) struct Spellings {
    text: String,
    offsets: Vec<usize>,
}

impl Spellings {
    /// `spell` returns `None` for a name that `format` cannot hold.
    pub(super) fn new(
        graph: &Graph,
        format: Format,
        spell: impl Fn(&str) -> Option<String>,
    ) -> io::Result<Self> {
        let (mut text, mut offsets) = (String::new(), vec![0]);
        for name in graph.vertices().map(|v| graph.name(v)) {
            let readable = name.len() <= MAX_NAME_BYTES && !name.contains('\0');
            text += &spell(&name).filter(|_| readable).ok_or_else(|| {
                let cause =
                    format!("the format {format} cannot hold the vertex name {}", quote(&name));
                io::Error::new(io::ErrorKind::InvalidInput, cause)
            })?;
            offsets.push(text.len());
        }
        Ok(Self { text, offsets })
    }

    pub(super) fn get(&self, vertex: u32) -> &str {
        &self.text[self.offsets[vertex as usize]..self.offsets[vertex as usize + 1]]
    }

    /// Writes each edge with the three given texts before, between and after its ends.
    pub(super) fn write_edges(
        &self,
        graph: &Graph,
        [before, between, after]: [&str; 3],
        out: &mut impl Write,
    ) -> io::Result<()> {
        graph.edges().try_for_each(|(u, v)| {
            let parts = [before, self.get(u), between, self.get(v), after];
            parts.iter().try_for_each(|part| out.write_all(part.as_bytes()))
        })
    }
}
