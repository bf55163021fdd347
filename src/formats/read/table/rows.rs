//! Reading the rows of a table whose layout is known.

use super::fields::is_formula;
use super::fields::{Field, MAX_ROW_LINES, Separator, is_comment, is_rule, unclosed_quote};
use super::header::plain;
use super::layout::Layout;
use crate::formats::ReadOptions;
use crate::formats::error::{ReadError, Result, counted, quote};
use crate::formats::options::check_name;
use crate::formats::read::numbers::{Scanned, is_numeral};
use crate::graph::GraphBuilder;

/// The names of this many rows are looked up together.
const BATCH: usize = 64;

/// How often something occurred, and on which lines first and last.
#[derive(Default)]
pub(crate) struct Occurrences {
    pub(crate) count: u64,
    pub(crate) first: Option<u64>,
    last: Option<u64>,
}

impl Occurrences {
    fn add(&mut self, line: u64) {
        self.count += 1;
        self.first.get_or_insert(line);
        self.last = Some(line);
    }

    fn describe(&self) -> Option<String> {
        Some(match (self.count, self.first?) {
            (1, line) => format!("line {line}"),
            (count, line) => format!("line {line} and {}", counted(count - 1, "later line")),
        })
    }
}

/// What the rows held besides edges.
#[derive(Default)]
pub(crate) struct Seen {
    pub(crate) further_columns: bool,
    pub(crate) quoted_numerals: bool,
    /// Rows with one end.
    pub(crate) lone: Occurrences,
    /// The name in the last row of one field, unless that is the first row.
    pub(crate) stray: Option<String>,
    endless: Occurrences,
    too_wide: Occurrences,
    repeated_header: Occurrences,
    commented_rows: Occurrences,
    guarded_formulas: Occurrences,
    /// The last row read field by field, if it has fewer fields than the others.
    short_row: Option<u64>,
}

pub(crate) struct Rows<'a> {
    layout: &'a Layout,
    bipartite: bool,
    builder: GraphBuilder,
    seen: Seen,
    /// A row whose quoted field is still open, and its first line.
    open: Option<(u64, String)>,
}

impl<'a> Rows<'a> {
    pub(crate) fn new(layout: &'a Layout, bipartite: bool) -> Self {
        Self { layout, bipartite, builder: GraphBuilder::new(), seen: Seen::default(), open: None }
    }

    pub(crate) fn take_piece(
        &mut self,
        scanned: Option<Scanned>,
        piece: &str,
        first_line: u64,
    ) -> Result<()> {
        let Some(scanned) = scanned.filter(|_| self.open.is_none()) else {
            return (first_line..)
                .zip(piece.lines())
                .try_for_each(|(line, text)| self.take_line(line, text));
        };
        self.builder.coded_edges().extend_from_slice(&scanned.pairs);
        self.seen.further_columns |= scanned.more_seen;
        for batch in scanned.others.chunks(BATCH) {
            let pairs: Vec<_> =
                batch.iter().map(|(_, place)| self.two_words(&piece[place.clone()])).collect();
            self.builder.words().prefetch(pairs.iter().flatten().flatten().copied());
            for ((index, place), pair) in batch.iter().zip(pairs) {
                match pair {
                    Some([u, v]) => self.builder.add_edge(u, v),
                    None => self.take_line(first_line + index, &piece[place.clone()])?,
                }
            }
        }
        Ok(())
    }

    /// The ends of a row that is two short words and needs none of the rules of `take_line`.
    fn two_words<'t>(&self, text: &'t str) -> Option<[&'t str; 2]> {
        let is_plain = |byte: u8| {
            byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'.' | b'-' | b':' | b'/')
        };
        let is_word =
            |word: &str| word.len() < 256 && word.starts_with(|c: char| c.is_ascii_alphanumeric());
        let at = text.bytes().position(|byte| !is_plain(byte))?;
        let separates = match self.layout.separator {
            Separator::Blanks => matches!(text.as_bytes()[at], b' ' | b'\t'),
            Separator::Mark(mark) => char::from(text.as_bytes()[at]) == mark,
        };
        let (u, v) = (&text[..at], text.get(at + 1..)?);
        let is_header = self.layout.header.as_ref().is_some_and(|(header, _)| header == text);
        (separates
            && self.layout.width == 2
            && is_word(u)
            && is_word(v)
            && v.bytes().all(is_plain)
            && !is_header)
            .then_some([u, v])
    }

    fn take_line(&mut self, line: u64, text: &str) -> Result<()> {
        let separator = self.layout.separator;
        if let Some((start, mut row)) = self.open.take() {
            if (line - start) as usize > MAX_ROW_LINES {
                return Err(unclosed_quote().on_line(start));
            }
            row.extend(["\n", text]);
            if let Some(fields) = text.contains('"').then(|| separator.split(&row)).flatten() {
                return self.take_row(start, &fields).map_err(|error| error.on_line(start));
            }
            self.open = Some((start, row));
        } else if is_rule(text) || (is_comment(text) && !self.is_hash_name(line, text)) {
            // Neither is a row.
        } else if self.layout.header.as_ref().is_some_and(|(header, _)| header == text) {
            self.seen.repeated_header.add(line);
        } else if let Some(fields) = separator.split(text) {
            if let [name] = &fields[..]
                && !matches!(separator, Separator::Mark(mark) if text.contains(mark))
                && (line > self.layout.first_line || !self.layout.counts.is_empty())
            {
                self.seen.stray = Some(name.text.to_string());
            }
            self.take_row(line, &fields).map_err(|error| error.on_line(line))?;
        } else if separator == Separator::Blanks {
            return Err(unclosed_quote().on_line(line));
        } else {
            self.open = Some((line, text.to_owned()));
        }
        Ok(())
    }

    /// Whether a line that opens like a comment is a row whose first name is such as `#rust`.
    fn is_hash_name(&mut self, line: u64, text: &str) -> bool {
        let name = text.trim_start().strip_prefix(['#', '%']);
        let is_row = name.is_some_and(|name| name.starts_with(char::is_alphanumeric))
            && self.layout.separator.split(text).is_some_and(|row| row.len() == self.layout.width);
        // A spreadsheet error such as `#N/A` in a column before the ends does not undo the edge.
        if is_row
            && self.layout.header.is_some()
            && self.layout.separator != Separator::Blanks
            && !self.layout.columns.contains(&0)
            && name.is_some_and(|name| name.starts_with(char::is_alphabetic))
        {
            return true;
        }
        let below_top = self.layout.header.is_some() || !self.builder.coded_edges().is_empty();
        if is_row && !self.layout.hash_names && below_top {
            self.seen.commented_rows.add(line);
        }
        is_row && self.layout.hash_names
    }

    fn take_row(&mut self, line: u64, fields: &[Field<'_>]) -> Result<()> {
        let Layout { columns, width, separator, .. } = *self.layout;
        let mut ends = columns.map(|column| fields.get(column).map_or("", Field::as_str));
        for (end, column) in ends.iter_mut().zip(columns).filter(|(end, _)| !end.is_empty()) {
            check_name(end)?;
            self.seen.quoted_numerals |= fields[column].quoted && is_numeral(end);
            if separator != Separator::Blanks && end.starts_with('\'') && is_formula(end) {
                *end = &end[1..];
                self.seen.guarded_formulas.add(line);
            }
        }
        self.seen.further_columns |= fields.len() > 2;
        self.seen.short_row = (fields.len() < width && !fields.is_empty()).then_some(line);
        if fields.len() > width && !ends.iter().all(|end| is_numeral(end)) {
            if self.layout.header.is_some() {
                return Err(ReadError::new(format!(
                    "the row has {} fields, but the header has {width}; a field that holds the separator needs quotes",
                    fields.len()
                )));
            } else if separator != Separator::Blanks {
                self.seen.too_wide.add(line);
            }
        }
        match ends {
            ["", ""] if fields.is_empty() => {}
            ["", ""] => self.seen.endless.add(line),
            [name, ""] | ["", name]
                if self.bipartite
                    || (fields.len() > 2 && ["total", "sum"].contains(&plain(name).as_str())) =>
            {
                return Err(ReadError::new(format!(
                    "the row {} is not an edge; remove it",
                    quote(name)
                )));
            }
            [name, ""] | ["", name] => {
                self.builder.add_vertex(name);
                self.seen.lone.add(line);
            }
            [u, v] if self.bipartite => self.builder.add_edge(&format!("L{u}"), &format!("R{v}")),
            [u, v] => self.builder.add_edge(u, v),
        }
        Ok(())
    }

    /// `unended_line` is the file's last line, if it has no line end.
    pub(crate) fn finish(mut self, unended_line: Option<u64>) -> Result<(GraphBuilder, Seen)> {
        if let Some((line, _)) = self.open {
            return Err(unclosed_quote().on_line(line));
        }
        if let Some(line) = unended_line
            && self.seen.lone.last == unended_line
            && self.seen.lone.count == 1
            && !self.builder.coded_edges().is_empty()
        {
            let cause = "the file stops after one end of an edge: it seems cut off (if this is an isolated vertex, end the line)";
            return Err(ReadError::at(line, cause));
        }
        self.seen.short_row = self.seen.short_row.filter(|&line| Some(line) == unended_line);
        Ok((self.builder, self.seen))
    }
}

impl Seen {
    pub(crate) fn explain(
        &self,
        layout: &Layout,
        marked: bool,
        options: &ReadOptions,
        notes: &mut Vec<String>,
    ) {
        if self.further_columns && options.columns.is_none() {
            let names = layout.header.as_ref().map(|(_, names)| names);
            let [a, b] =
                layout.columns.map(|column| match names.and_then(|names| names.get(column)) {
                    Some(name) => quote(name),
                    None => (column + 1).to_string(),
                });
            notes.push(format!(
                "took the edges from columns {a} and {b} and ignored the rest, such as weights; --columns chooses others"
            ));
        }
        let mut note = |lines: &Occurrences, before: &str, after: &str| {
            notes.extend(lines.describe().map(|lines| format!("{before} {lines}{after}")));
        };
        if !marked {
            note(&self.lone, "found one name only on", "; took it as a vertex, with no edge");
        }
        note(&self.endless, "skipped", ", where both ends are empty");
        note(
            &self.too_wide,
            "found more fields than usual on",
            "; a name that holds the separator needs quotes",
        );
        note(&self.repeated_header, "skipped the repeated header on", "");
        note(
            &self.commented_rows,
            "skipped",
            " as a comment; a name that starts with # or % needs quotes",
        );
        note(&self.guarded_formulas, "removed the apostrophe that guards against a formula on", "");
        if let Some(line) = self.short_row {
            notes
                .push(format!("line {line} is short and has no line end; the file may be cut off"));
        }
    }
}
