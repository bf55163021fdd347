//! Working out the layout of a file that has rows of fields.
//!
//! A table is not taken for edges in its first two columns merely because nothing else fits. Its
//! header or its cells must speak for two columns, and signs against them stop the guess.

mod block;
mod captions;
mod columns;
mod comments;
mod content;
mod counts;
mod edges;
mod grid;
mod lists;
mod matrix;
mod measures;
pub(crate) mod names;
mod preamble;
mod profile;
mod review;
pub(crate) mod sample;
pub(crate) mod separator;

use sample::Sample;

use super::proposal::Guess;
use crate::formats::error::{ReadError, Result, quote};
use crate::formats::layout::{Separator, Table};
use crate::formats::read::input::Head;
use crate::formats::read::table::declarations::MARK;
use crate::formats::read::table::lists::split_at_colon;
use crate::formats::{Format, ReadOptions};

/// What the name and the container of a table suggest.
#[derive(Clone, Copy)]
pub(super) struct Hints {
    /// The format that the user or the extension names.
    pub(super) format: Option<Format>,
    pub(super) is_sheet: bool,
}

/// The layout of `head`. What `options` give is followed, and the rest is guessed.
pub(super) fn propose(head: Head<'_>, hints: Hints, options: &ReadOptions) -> Result<Guess> {
    let is_marked = head.text.starts_with(MARK)
        && options.columns.is_none()
        && hints.format.is_none_or(Format::has_end_columns);
    let (separator, doubt) = match options.separator {
        Some(separator) => (separator, None),
        None if is_marked => (Separator::Blanks, None),
        None if hints.is_sheet => (Separator::Mark(','), None),
        None => separator::choose(head.text, hints.format),
    };
    let mut guess = Guess::of(options.format.unwrap_or(match separator {
        Separator::Blanks => Format::EdgeList,
        Separator::Mark('\t') => Format::Tsv,
        Separator::Mark(_) => Format::Csv,
    }));
    guess.doubts.extend(doubt);
    let mut table = Table::plain(separator);
    table.quotes = options
        .quotes
        .unwrap_or_else(|| hints.is_sheet || separator::has_quotes(head.text, separator));
    table.skip = options.skip.unwrap_or_else(|| separator::lines_declaring(head.text));
    table.header = options.header == Some(true);
    let sample = Sample::new(head, &table);
    if let Some(chosen) = options.columns.as_ref().filter(|_| sample.rows.is_empty()) {
        table.columns =
            columns::as_told(chosen, &[], usize::MAX).map_or([0, 1], |choice| choice.columns);
    }
    if !is_marked && !sample.rows.is_empty() {
        guess.find_shape(&sample, head, hints.format, &mut table, options)?;
    } else if let Some(format) = hints.format {
        guess.layout.format = format;
    }
    table.skip = options.skip.unwrap_or(table.skip);
    table.comments = options.comments.unwrap_or(table.comments);
    table.row_names = options.row_names.unwrap_or(table.row_names);
    table.missing = options.missing.clone().or(table.missing);
    if guess.layout.format.has_end_columns() || guess.layout.format == Format::Cytoscape {
        guess.find_measures(&sample, head.text, &mut table, options)?;
    }
    guess.layout.table = Some(table);
    Ok(guess)
}

impl Guess {
    /// Tells lists and matrices from edges, and fills in `table`.
    fn find_shape(
        &mut self,
        sample: &Sample,
        head: Head<'_>,
        hint: Option<Format>,
        table: &mut Table,
        options: &ReadOptions,
    ) -> Result<()> {
        let rows = &sample.rows[..];
        let is_open = options.format.is_none() && options.columns.is_none();
        match hint {
            Some(Format::AdjacencyList) => {
                self.find_lists(sample, table, options);
                return Ok(());
            }
            Some(Format::Matrix | Format::TwoMode) => {
                match matrix::find(sample, options.header) {
                    Ok(Some(finding)) => finding.block.fill_in(table),
                    _ => matrix::find_names(sample, table),
                }
                table.header = options.header.unwrap_or(table.header);
                return Ok(());
            }
            Some(Format::Sif | Format::Cytoscape) if hint == options.format => {
                table.header |= hint == Some(Format::Cytoscape);
                return Ok(());
            }
            _ => {}
        }
        let has_header = || preamble::find_header(sample, options).is_some();
        if is_open && lists::is_sif(rows, hint == Some(Format::Sif)) && !has_header() {
            self.layout.format = Format::Sif;
            return Ok(());
        }
        if options.columns.is_none() {
            match matrix::find(sample, options.header) {
                Ok(Some(finding)) if is_open => {
                    self.layout.format = finding.format;
                    self.doubts.extend(finding.doubt);
                    finding.block.fill_in(table);
                    return Ok(());
                }
                Ok(Some(finding)) => self.doubts.push(format!(
                    "took each row as an edge, though the table looks like a matrix; --format {} reads it as one",
                    finding.format.name()
                )),
                Ok(None) => self.object(grid::named_on_both_sides(&sample.rows), options)?,
                Err(error) => self.object(Some(error), options)?,
            }
        }
        self.find_edges(sample, head, table, options)
    }

    fn find_lists(&mut self, sample: &Sample, table: &mut Table, options: &ReadOptions) {
        let rows = &sample.rows[..];
        self.layout.format = Format::AdjacencyList;
        table.row_names = rows.iter().all(|row| split_at_colon(row.text).is_some());
        if options.separator.is_some() {
            return;
        }
        let has_commas = rows.iter().any(|row| row.text.contains(',') && !row.text.contains('('));
        if table.separator == Separator::Blanks && table.row_names && has_commas {
            table.separator = Separator::Mark(',');
        }
        let has_blanks = rows
            .iter()
            .flat_map(|row| &row.fields)
            .any(|field| !field.quoted && field.text.contains(' '));
        if has_blanks
            && !table.row_names
            && matches!(table.separator, Separator::Mark(',' | ';' | '|'))
        {
            let name = table.separator.name();
            self.doubts.push(format!("split the lines at {name}s, not at blanks; --separator {name} or --separator blank settles it"));
        }
        if let Some(mark) = lists::missing_mark(rows).filter(|_| options.missing.is_none()) {
            self.doubts.push(review::stray_doubt(&quote(mark), "it may mark a missing value"));
            table.missing = Some(String::new());
        }
        let may_have_header = preamble::has_usual_header(rows) || preamble::heads_numbers(rows);
        if options.header.is_none() && may_have_header {
            self.doubts.push(format!(
                "took line {} as a list; if it names the columns, pass --header yes",
                rows[0].line
            ));
        }
    }

    /// A sign against the guess stops it, unless the user has named the format. Then it is a doubt.
    fn object(&mut self, sign: Option<ReadError>, options: &ReadOptions) -> Result<()> {
        match (sign, options.format) {
            (Some(sign), None) => return Err(sign),
            (sign, _) => self.doubts.extend(sign.map(|sign| sign.to_string())),
        }
        Ok(())
    }
}
