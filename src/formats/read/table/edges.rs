//! Taking an edge from each row of a table.

use super::declarations::Counts;
use super::fields::{bare_name, is_formula};
use super::further::FurtherFields;
use super::measures::Measures;
use super::rows::{Occurrences, Row};
use crate::formats::error::{ReadError, Result, quote};
use crate::formats::layout::{Separator, Table};
use crate::formats::options::check_name;
use crate::formats::read::numbers::is_numeral;
use crate::graph::{GraphBuilder, Measure};

/// The edges so far, and what the rows held besides.
#[derive(Default)]
pub(crate) struct Edges {
    pub(crate) builder: GraphBuilder,
    /// Whether the two columns number different vertices.
    pub(super) bipartite: bool,
    /// The whole numbers at the top, which wait until it is settled whether they are a header.
    pub(crate) counts: Counts,
    /// Whether a row other than those has been seen.
    begun: bool,
    /// The line that names the columns.
    header: Option<String>,
    /// The number of fields in that line, or else in the first row that has several.
    pub(crate) width: Option<usize>,
    pub(super) further: FurtherFields,
    pub(super) measures: Measures,
    pub(crate) quoted_numerals: bool,
    /// Rows with one end.
    pub(crate) lone: Occurrences,
    /// The name in the last row of one field, unless that is the first row.
    pub(super) stray: Option<String>,
    pub(super) endless: Occurrences,
    pub(crate) too_wide: Occurrences,
    pub(super) repeated_header: Occurrences,
    pub(super) guarded_formulas: Occurrences,
    /// The last row that has fewer fields than the table.
    pub(super) short_row: Option<u64>,
}

impl Edges {
    pub(super) fn new(bipartite: bool, table: &Table, measure: &Measure) -> Self {
        Self { bipartite, measures: Measures::new(table, measure), ..Self::default() }
    }

    pub(super) fn take_row(&mut self, row: &Row<'_>, table: &Table) -> Result<()> {
        if row.fields.is_empty() || (!self.begun && self.counts.take(row)) {
            return Ok(());
        }
        let is_first = !std::mem::replace(&mut self.begun, true) && self.counts.lines.is_empty();
        if is_first && table.header {
            let lacks_corner = table.row_names && !row.cell(0).is_empty();
            self.width = Some(row.fields.len() + usize::from(lacks_corner));
            self.header = Some(row.text.to_owned());
        } else if self.header.as_deref() == Some(row.text) {
            self.repeated_header.add(row.line);
        } else {
            if row.cells == 1 && !is_first {
                self.stray = Some(row.cell(0).to_owned());
            }
            self.width = self.width.or((row.cells > 1).then_some(row.fields.len().max(2)));
            self.take_edge(row, table)?;
        }
        Ok(())
    }

    pub(super) fn take_edge(&mut self, row: &Row<'_>, table: &Table) -> Result<()> {
        let mut ends = table.columns.map(|column| row.cell(column));
        for (end, column) in ends.iter_mut().zip(table.columns).filter(|(end, _)| !end.is_empty()) {
            check_name(end)?;
            self.quoted_numerals |= row.fields[column].quoted && is_numeral(end);
            if table.missing.as_deref() == Some(*end) {
                *end = "";
            } else if table.separator != Separator::Blanks
                && end.starts_with('\'')
                && is_formula(end)
            {
                *end = &end[1..];
                self.guarded_formulas.add(row.line);
            }
        }
        if row.fields.len() > 2 || row.text.ends_with('}') {
            self.further.take(row, |column| {
                !(table.columns.contains(&column) || (table.row_names && column == 0))
            });
        }
        self.check_width(row, table, ends)?;
        if ends.iter().all(|end| !end.is_empty()) {
            let (index, width) =
                (self.builder.coded_edges().len(), self.width.unwrap_or(row.cells));
            self.measures.check_width(row, table, width, self.header.is_some())?;
            ends = self.measures.take(row, table, index, ends)?;
        }
        match ends {
            ["", ""] => self.endless.add(row.line),
            [name, ""] | ["", name]
                if self.bipartite
                    || (row.fields.len() > 2
                        && ["total", "sum"].contains(&bare_name(name).as_str())) =>
            {
                return Err(ReadError::new(format!(
                    "the row {} is not an edge; remove it",
                    quote(name)
                )));
            }
            [name, ""] | ["", name] => {
                self.builder.add_vertex(name);
                self.lone.add(row.line);
            }
            [u, v] if self.bipartite => self.builder.add_edge(&format!("L{u}"), &format!("R{v}")),
            [u, v] => self.builder.add_edge(u, v),
        }
        Ok(())
    }

    fn check_width(&mut self, row: &Row<'_>, table: &Table, ends: [&str; 2]) -> Result<()> {
        let (found, Some(width)) = (row.fields.len(), self.width) else { return Ok(()) };
        if row.cells < width {
            self.short_row = Some(row.line);
            let has_gap = row.text.starts_with('\t') || row.text.trim_end().contains("\t\t");
            let between_tabs = || Separator::Mark('\t').split_and_count(row.text, table.quotes);
            if table.separator == Separator::Blanks
                && has_gap
                && between_tabs().is_some_and(|(_, cells)| cells == width)
            {
                let cause = "a cell between tabs is empty, so blanks cannot separate the fields; pass --separator tab";
                return Err(ReadError::new(cause));
            }
        }
        if found <= width || ends.iter().all(|end| is_numeral(end)) {
            return Ok(());
        }
        if self.header.is_some() {
            return Err(ReadError::new(format!(
                "the row has {found} fields, but the header has {width}; a field that holds the separator needs quotes"
            )));
        }
        if table.separator != Separator::Blanks {
            self.too_wide.add(row.line);
        }
        Ok(())
    }

    /// Takes a row whose cells are all short words, and so needs none of the rules of `take_row`.
    /// Returns whether it is one.
    pub(super) fn take_plain_row(
        &mut self,
        (line, text): (u64, &str),
        weight: usize,
        table: &Table,
    ) -> bool {
        let wanted = [table.columns[0], table.columns[1], weight];
        let (mut found, mut count, mut start) = ([""; 3], 0, 0);
        for (at, byte) in
            text.bytes().chain([b'\n']).enumerate().filter(|&(_, byte)| !is_plain(byte))
        {
            let cell = &text[start..at];
            let is_padding = cell.is_empty() && table.separator == Separator::Blanks;
            if !(at == text.len() || table.separator.is(byte)) || !(is_padding || is_word(cell)) {
                return false;
            }
            if !is_padding {
                wanted
                    .iter()
                    .position(|&column| column == count)
                    .into_iter()
                    .for_each(|place| found[place] = cell);
                count += 1;
            }
            start = at + 1;
        }
        let is_edge = Some(count) == self.width
            && !found.contains(&"")
            && self.header.as_deref() != Some(text);
        let Some(weights) = self.measures.weights.as_mut().filter(|_| is_edge) else {
            return false;
        };
        self.builder.add_edge(found[0], found[1]);
        weights.push(found[2], line);
        self.further.some_unseen = true;
        true
    }

    /// The ends of a row that is two short words and needs none of the rules of `take_row`.
    pub(super) fn two_words<'t>(&self, text: &'t str, table: &Table) -> Option<[&'t str; 2]> {
        let at = text.bytes().position(|byte| !is_plain(byte))?;
        let separates = table.separator.is(text.as_bytes()[at]);
        let (u, v) = (&text[..at], text.get(at + 1..)?);
        (separates
            && self.width == Some(2)
            && is_word(u)
            && is_word(v)
            && v.bytes().all(is_plain)
            && self.header.as_deref() != Some(text))
        .then_some([u, v])
    }
}

fn is_plain(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'.' | b'-' | b':' | b'/')
}

/// Whether a run of plain bytes is short, and opens like neither a comment nor a rule.
fn is_word(word: &str) -> bool {
    word.len() < 256 && word.starts_with(|c: char| c.is_ascii_alphanumeric())
}
