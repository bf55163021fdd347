//! The weights of a METIS file, which gives each twice: on the lines of both ends.

use super::{Header, is_comment};
use crate::formats::error::{ReadError, Result};
use crate::formats::read::weights::WeightColumn;
use crate::graph::{Length, Measure, Vertex};

/// Each neighbour as it is listed, with its weight and its line.
pub(super) struct WeightedArcs {
    column: WeightColumn,
    arcs: Vec<([Vertex; 2], Length, u64)>,
}

impl WeightedArcs {
    pub(super) fn new(measure: &Measure) -> Self {
        Self { column: WeightColumn::new(measure), arcs: Vec::new() }
    }

    /// Takes in the lines of `piece`, whose first list is that of the vertex `first`.
    pub(super) fn take(
        &mut self,
        header: &Header,
        piece: &str,
        first_line: u64,
        first: Vertex,
    ) -> Result<()> {
        let lists = (first_line..).zip(piece.lines()).filter(|(_, text)| !is_comment(text));
        for (u, (line, text)) in (first..).zip(lists) {
            let take = |v, weight: &str| {
                let length = self.column.parse(weight).map_err(ReadError::new)?;
                self.arcs.push(([u, v], length, line));
                Ok(())
            };
            header.neighbors(text, take).map_err(|error| error.on_line(line))?;
        }
        Ok(())
    }

    /// The edges and their weights. Unless they are arcs, both copies of each must agree.
    pub(super) fn finish(mut self, are_arcs: bool) -> Result<(Vec<[Vertex; 2]>, WeightColumn)> {
        if !are_arcs {
            self.compare_copies()?;
            self.arcs.retain(|&([u, v], ..)| u <= v);
        }
        self.arcs.iter().for_each(|&(_, length, line)| self.column.add(Ok(length), line));
        Ok((self.arcs.into_iter().map(|(ends, ..)| ends).collect(), self.column))
    }

    /// Of an edge that is repeated, the lightest copy at each end counts.
    fn compare_copies(&mut self) -> Result<()> {
        self.arcs.sort_unstable_by_key(|&([u, v], length, _)| (u.min(v), u.max(v), u, length));
        for copies in self.arcs.chunk_by(|a, b| a.0 == b.0 || a.0 == [b.0[1], b.0[0]]) {
            let ([u, v], first, first_line) = copies[0];
            if let Some(&(_, second, line)) = copies.iter().find(|copy| copy.0 != [u, v])
                && second != first
            {
                let (u, v) = (u + 1, v + 1);
                let cause = format!(
                    "the edge between {u} and {v} weighs {second} here, but {first} on line \
                     {first_line}; make both the same"
                );
                return Err(ReadError::at(line, cause));
            }
        }
        Ok(())
    }
}
