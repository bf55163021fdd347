//! From the lines of a table to its rows: comments are dropped, and quoted line ends kept.

use super::fields::{Field, MAX_ROW_LINES, is_comment, is_rule, unclosed_quote};
use crate::formats::error::{ReadError, Result, counted};
use crate::formats::layout::{Comments, Separator, Table};
use crate::formats::read::input::Input;

#[derive(Clone)]
pub(crate) struct Row<'a> {
    /// The line on which the row starts.
    pub(crate) line: u64,
    pub(crate) text: &'a str,
    /// The fields, without empty ones at the end.
    pub(crate) fields: Vec<Field<'a>>,
    /// The number of fields, with the empty ones at the end.
    pub(crate) cells: usize,
}

impl<'a> Row<'a> {
    /// `None` if a quote is still open at the end of `text`.
    pub(crate) fn new(line: u64, text: &'a str, table: &Table) -> Option<Self> {
        let (fields, cells) = table.separator.split_and_count(text, table.quotes)?;
        Some(Self { line, text, fields, cells })
    }

    pub(crate) fn cell(&self, column: usize) -> &str {
        self.fields.get(column).map_or("", Field::as_str)
    }

    pub(crate) fn texts(&self) -> impl Iterator<Item = &str> + Clone {
        self.fields.iter().map(Field::as_str)
    }

    pub(crate) fn has_width(&self, width: usize) -> bool {
        (self.fields.len()..=self.cells).contains(&width)
    }

    /// Whether the row opens like `#rust`, and not like `# a note`.
    pub(crate) fn opens_with_tag(&self) -> bool {
        let name = self.text.trim_start().strip_prefix(['#', '%']);
        name.is_some_and(|name| name.starts_with(char::is_alphanumeric))
    }
}

/// How often something occurred, and on which lines first and last.
#[derive(Default)]
pub(crate) struct Occurrences {
    pub(crate) count: u64,
    pub(crate) first: Option<u64>,
    pub(crate) last: Option<u64>,
}

impl Occurrences {
    pub(super) fn add(&mut self, line: u64) {
        self.count += 1;
        self.first = Some(self.first.map_or(line, |first| first.min(line)));
        self.last = self.last.max(Some(line));
    }

    /// Such as "line 4 and 2 later lines", unless there is none.
    pub(crate) fn lines(&self) -> Option<String> {
        Some(match (self.count, self.first?) {
            (1, line) => format!("line {line}"),
            (count, line) => format!("line {line} and {}", counted(count - 1, "later line")),
        })
    }
}

#[derive(Default)]
pub(crate) struct Splitter {
    /// A row whose quoted field is still open, and its first line.
    open: Option<(u64, String)>,
    /// Comments below the top of the table that would fit as rows.
    pub(crate) fitting_comments: Occurrences,
    /// Rows that run over several lines, each of which would fit as a row.
    pub(crate) swallowing_rows: Occurrences,
}

impl Splitter {
    /// Whether the next line goes on with a row.
    pub(super) fn is_within_row(&self) -> bool {
        self.open.is_some()
    }

    /// Calls `take` if the line completes a row. `width` is that of the table, once it is known.
    pub(super) fn take_line(
        &mut self,
        (line, text): (u64, &str),
        table: &Table,
        width: Option<usize>,
        take: impl FnOnce(&Row<'_>) -> Result<()>,
    ) -> Result<()> {
        let take = |row: Row<'_>| take(&row).map_err(|error| error.on_line(row.line));
        if let Some((start, mut joined)) = self.open.take() {
            if (line - start) as usize > MAX_ROW_LINES {
                let cause = format!(
                    "a quote opens here and runs past the limit of {MAX_ROW_LINES} lines to a row"
                );
                return Err(ReadError::at(start, cause).with_hint(BARE_QUOTES));
            }
            joined.extend(["\n", text]);
            if let Some(row) = text.contains('"').then(|| Row::new(start, &joined, table)).flatten()
            {
                let cells =
                    |line| table.separator.split_and_count(line, false).map(|(_, cells)| cells);
                if joined.lines().all(|line| cells(line) == width) {
                    self.swallowing_rows.add(start);
                }
                return take(row);
            }
            self.open = Some((start, joined));
            return Ok(());
        }
        if is_rule(text) || (is_comment(text) && self.skips(line, text, table, width)) {
            return Ok(());
        }
        match Row::new(line, text, table) {
            Some(row) => return take(row),
            None if table.separator != Separator::Blanks => {
                self.open = Some((line, text.to_owned()))
            }
            None => return Err(unclosed_quote().on_line(line).with_hint(BARE_QUOTES)),
        }
        Ok(())
    }

    /// Whether a line that opens like a comment is one.
    fn skips(&mut self, line: u64, text: &str, table: &Table, width: Option<usize>) -> bool {
        let Some(row) = Row::new(line, text, table) else { return true };
        let fits = width.map_or(row.fields.len() > 1, |width| row.has_width(width))
            && (row.opens_with_tag() || table.separator != Separator::Blanks);
        let is_row = fits
            && match table.comments {
                Comments::All => false,
                Comments::Spaced => row.opens_with_tag(),
                Comments::None => true,
            };
        if fits && !is_row && width.is_some() {
            self.fitting_comments.add(line);
        }
        !is_row
    }

    pub(super) fn finish(&self) -> Result<()> {
        match self.open {
            Some((line, _)) => Err(unclosed_quote().on_line(line).with_hint(BARE_QUOTES)),
            None => Ok(()),
        }
    }
}

const BARE_QUOTES: &str = "if quotes are plain text in this file, pass --quotes no";

pub(super) fn skip_top(input: &mut Input, table: &Table) -> Result<()> {
    while input.line() < table.skip && input.next_line()?.is_some() {}
    Ok(())
}

/// Calls `take` with each row, the header and rows of empty cells included.
pub(super) fn for_each_row(
    input: &mut Input,
    table: &Table,
    mut take: impl FnMut(&Row<'_>) -> Result<()>,
) -> Result<()> {
    let mut splitter = Splitter::default();
    skip_top(input, table)?;
    while let Some(line) = input.next_line()? {
        splitter.take_line(line, table, None, &mut take)?;
    }
    splitter.finish()
}
