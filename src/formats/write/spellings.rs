//! The names of a graph as one format spells them.

use std::io::{self, Write};

use crate::formats::Format;
use crate::formats::error::quote;
use crate::formats::options::MAX_NAME_BYTES;
use crate::graph::Graph;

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
