//! Lines of two vertex numbers and perhaps a value, and the sign that the last of them is cut short.

use super::input::Input;
use super::numbers::{PairLine, Scanned};
use crate::formats::document::Remarks;
use crate::formats::error::Result;
use crate::graph::Vertex;

/// `12 11 0.5` cut to `12 1` is another edge, and no count of lines shows that. The lack of the
/// value does.
pub(crate) struct LastEntry {
    /// Whether the format calls for a value. If not, only a line without a line end is suspect.
    value_required: bool,
    value_before: bool,
    has_value: bool,
    line: u64,
}

impl LastEntry {
    pub(crate) fn new(value_required: bool) -> Self {
        Self { value_required, value_before: false, has_value: value_required, line: 0 }
    }

    pub(crate) fn see(&mut self, line: u64, has_value: bool) {
        (self.value_before, self.has_value, self.line) = (self.has_value, has_value, line);
    }

    pub(crate) fn doubt(&self, input: &Input) -> Option<String> {
        let Self { value_required, value_before, has_value, line } = *self;
        let suspect = value_required || input.unended_line() == Some(line);
        (suspect && value_before && !has_value).then(|| {
            format!(
                "the last edge, on line {line}, lacks its value, so the file seems cut off and \
                 that edge may be wrong; fetch the file again, or complete the line"
            )
        })
    }
}

/// Whether `line` has a value after its two ends, or `None` if it is no entry.
fn has_value(line: &str) -> Option<bool> {
    let mut words = line.split_whitespace().peekable();
    words.next_if(|word| matches!(*word, "e" | "E" | "a" | "A"));
    words.next().filter(|word| word.starts_with(|c: char| c.is_ascii_digit()))?;
    words.next()?;
    Some(words.next().is_some())
}

/// Reads the rest of `input`. Lines that do not look like `usual` go to `other` with their
/// numbers, which may return an edge. Without `usual`, all do.
pub(crate) fn read_all(
    input: &mut Input,
    usual: Option<&PairLine>,
    value_required: bool,
    remarks: &mut Remarks,
    mut other: impl FnMut(u64, &str, &mut Remarks) -> Result<Option<[Vertex; 2]>> + Send,
) -> Result<Vec<[Vertex; 2]>> {
    let (mut edges, mut last) = (Vec::new(), LastEntry::new(value_required));
    input.for_each_piece(
        |piece| usual.map_or_else(|| Scanned::unread(piece), |usual| usual.scan(piece)),
        |scanned, piece, first_line| {
            let lines =
                first_line..first_line + (scanned.pairs.len() + scanned.others.len()) as u64;
            let from_end = lines.rev().zip(piece.lines().rev());
            let entries = from_end.filter_map(|(line, text)| Some((line, has_value(text)?)));
            for (line, has_value) in entries.take(2).collect::<Vec<_>>().into_iter().rev() {
                last.see(line, has_value);
            }
            edges.extend_from_slice(&scanned.pairs);
            remarks.weighted |= scanned.more_seen;
            remarks.skim_edges(scanned.pairs.len(), scanned.valued);
            for (index, place) in scanned.others {
                let edge = other(first_line + index, &piece[place], remarks);
                edges.extend(edge.map_err(|error| error.on_line(first_line + index))?);
            }
            Ok(())
        },
    )?;
    remarks.doubts.extend(last.doubt(input));
    Ok(edges)
}
