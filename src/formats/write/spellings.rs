//! The names of a graph as one format spells them.

use std::io::{self, Write};

use crate::formats::Format;
use crate::formats::error::quote;
use crate::formats::options::MAX_NAME_BYTES;
use crate::graph::{Graph, Length};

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

    /// Writes each edge or arc with the three given texts before, between and after its ends. Any
    /// weight follows the ends, between the two texts of `around_weight`, which replace the third.
    pub(super) fn write_edges(
        &self,
        graph: &Graph,
        [before, between, after]: [&str; 3],
        [before_weight, after_weight]: [&str; 2],
        out: &mut impl Write,
    ) -> io::Result<()> {
        let mut write = |u, v, weight: Option<Length>| {
            let parts = [before, self.get(u), between, self.get(v)];
            parts.iter().try_for_each(|part| out.write_all(part.as_bytes()))?;
            match weight {
                Some(weight) => write!(out, "{before_weight}{weight}{after_weight}"),
                None => out.write_all(after.as_bytes()),
            }
        };
        let measure = graph.measure();
        if measure.is_plain() {
            return graph.edges().try_for_each(|(u, v)| write(u, v, None));
        }
        graph.arcs().try_for_each(|(u, v, length)| write(u, v, measure.weighted.then_some(length)))
    }
}
