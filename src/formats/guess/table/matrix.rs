//! Telling a matrix from a table of edges, and finding the names of its rows and columns.

use foldhash::HashSet;

use super::block::Block;
use super::names::{self, is_word};
use super::sample::{Row, Sample};
use crate::formats::Format;
use crate::formats::error::{ReadError, Result, quote};
use crate::formats::layout::Table;
use crate::formats::read::numbers::is_numeral;
use crate::formats::read::table::fields::bare_name;
use crate::formats::read::table::matrix::{are_places, value};

/// At most this many titles stand above a matrix.
pub(super) const MAX_TITLES: usize = 4;

/// What a block is, and why that is not sure.
pub(super) struct Finding<'a> {
    pub(super) format: Format,
    pub(super) block: Block<'a>,
    pub(super) doubt: Option<String>,
}

impl Finding<'_> {
    /// Refuses a note among the rows, which would become a vertex with no edge.
    fn without_notes(self) -> Result<Self> {
        let Some(note) = self.block.note() else { return Ok(self) };
        let cause = format!(
            "the row {} of this matrix has no values; remove it if it is a note, or pass --format {} if it is a vertex",
            quote(note),
            self.format.name()
        );
        Err(ReadError::at(self.block.first_line, cause))
    }
}

impl<'a> Block<'a> {
    fn sure(self, format: Format) -> Result<Option<Finding<'a>>> {
        Ok(Some(Finding { format, block: self, doubt: None }))
    }

    fn likely(self, format: Format, reason: &str) -> Result<Option<Finding<'a>>> {
        let doubt = format!(
            "read the table as {}, {reason}; --format {} confirms it",
            described(format),
            format.name()
        );
        Ok(Some(Finding { format, block: self, doubt: Some(doubt) }))
    }

    fn either(&self, format: Format, other: &str) -> Result<Option<Finding<'a>>> {
        let cause = format!(
            "this may be {} (--format {}) or {other}; pass the flag that is right",
            described(format),
            format.name()
        );
        Err(ReadError::at(self.first_line, cause))
    }

    /// Judges a block with names on both sides.
    fn with_both_names(self, names_ends: bool) -> Result<Option<Finding<'a>>> {
        let columns: HashSet<&str> = self.columns.iter().copied().collect();
        let shared = self.rows.iter().filter(|name| columns.contains(*name)).count();
        let (are_worded, has_corner) =
            (!self.rows.iter().all(|name| is_numeral(name)), !self.corner.is_empty());
        if is_numeral(self.corner) {
            // Distances along a path open with 0, 1, 2, … too, but have 0 only on the diagonal.
            let has_gaps = self.zeros(0..self.width) * self.width as f64 > 1.5;
            let is_framed = self.width > 3 && self.rows == self.columns && are_places(&self.rows);
            return match is_framed && has_gaps {
                true => self.likely(Format::Matrix, "with names in its first row and column"),
                false => Ok(None),
            };
        }
        if shared == self.rows.len()
            && self.is_square()
            && (are_worded || self.width > 4 || self.looks_adjacent())
        {
            return self.sure(Format::Matrix);
        }
        if names_ends
            || (has_corner && !self.columns.iter().any(|name| is_word(name)) && !self.is_binary())
        {
            return Ok(None);
        }
        let are_respelt = 2 * self
            .rows
            .iter()
            .zip(&self.columns)
            .filter(|(row, column)| is_respelling(column, row))
            .count()
            > self.rows.len();
        let is_numbered = |names: &[&str]| {
            are_places(
                &names.iter().map(|name| name.trim_start_matches(['V', 'X'])).collect::<Vec<_>>(),
            )
        };
        let has_numbered_side = is_numbered(&self.rows) || is_numbered(&self.columns);
        let is_undirected = self.is_symmetric() && self.has_zero_diagonal();
        if self.is_square() && self.width > 2 {
            if are_respelt && (are_worded || self.looks_adjacent() || self.is_sparse()) {
                return self.sure(Format::Matrix);
            } else if has_numbered_side && is_undirected {
                return self.likely(Format::Matrix, "matching rows and columns by place");
            } else if shared == 0
                && (is_undirected
                    || (has_numbered_side && self.width > 3 && self.has_zero_diagonal()))
            {
                return self.either(Format::Matrix, "a two-mode matrix (--format two-mode)");
            }
        }
        if are_worded && shared > 1 && 2 * shared >= self.rows.len().min(self.width) {
            return self.likely(
                Format::Matrix,
                "though its rows and columns name somewhat different vertices",
            );
        }
        self.with_two_kinds_of_name(are_worded, has_corner)
    }

    fn with_two_kinds_of_name(
        self,
        are_worded: bool,
        has_corner: bool,
    ) -> Result<Option<Finding<'a>>> {
        let (zeros, first_zeros) = (self.zeros(0..self.width), self.zeros(0..1));
        let is_sparse = self.width > 2 && zeros > 0.25 && first_zeros > 0.0;
        let edges =
            format!("a table of edges (--columns {})", if has_corner { "1,2" } else { "2,3" });
        match (self.is_binary(), are_worded, has_corner) {
            _ if self.values.len() < 2 => Ok(None),
            (true, true, false) => self.sure(Format::TwoMode),
            _ if self.width < 3 => Ok(None),
            (true, true, true) => self.sure(Format::TwoMode),
            (true, false, _) => self.likely(Format::TwoMode, "since it holds only 0 and 1"),
            (false, true, false) if zeros > 0.1 => self.sure(Format::TwoMode),
            (false, true, true) if is_sparse => {
                self.likely(Format::TwoMode, "since many cells are 0 or empty")
            }
            (false, true, false) if self.width > 3 => self.either(Format::TwoMode, &edges),
            (false, false, _) if self.width > 3 && zeros > 0.4 && first_zeros > 0.25 => {
                self.either(Format::TwoMode, &edges)
            }
            _ => Ok(None),
        }
    }

    /// Judges a block with names on one side or on none, which can only be square.
    fn with_fewer_names(self, names_ends: bool) -> Result<Option<Finding<'a>>> {
        let names = if self.rows.is_empty() { &self.columns } else { &self.rows };
        let is_worded = |name: &&str| value(name).is_none() || name.contains(char::is_alphabetic);
        // Numbers are names only beside a block whose pattern cannot be chance.
        let is_undirected = || self.width > 3 && self.is_symmetric() && self.has_zero_diagonal();
        let are_names = !names.is_empty() && (names.iter().all(is_worded) || is_undirected());
        let is_header = are_names || are_places(&self.columns);
        if !self.is_square()
            || self.width < 3
            || !(names.is_empty() || if self.rows.is_empty() { is_header } else { are_names })
        {
            return Ok(None);
        }
        if self.looks_adjacent() && (!names_ends || (self.is_binary() && self.width > 3)) {
            self.sure(Format::Matrix)
        } else if self.is_sparse() && !names_ends {
            self.likely(Format::Matrix, "since it is square and many cells are 0")
        } else if names.is_empty() && (self.has_zero_diagonal() || self.width > 5) {
            self.either(Format::Matrix, "a table of edges (--columns 1,2)")
        } else {
            Ok(None)
        }
    }
}

fn described(format: Format) -> &'static str {
    if format == Format::Matrix { "an adjacency matrix" } else { "a two-mode matrix" }
}

/// Whether `column` is `row` as R respells it, such as `X7` or `Mr..Hi`, or is cut short.
fn is_respelling(column: &str, row: &str) -> bool {
    let (column, row) = (bare_name(column), bare_name(row));
    column == row
        || column.strip_prefix('x') == Some(&row)
        || (column.len() > 2 && row.starts_with(&column))
}

/// The rows at which a matrix could start. Those above are narrower than the last one.
fn starts(sample: &Sample) -> std::ops::RangeInclusive<usize> {
    let width = sample.rows.last().map_or(0, |row| row.cells);
    let is_title = |row: &&Row| {
        row.filled() == 1
            || row.cells + 1 < width
            || (row.cells != width && row.texts().all(is_word))
    };
    0..=sample.rows.iter().take(MAX_TITLES).take_while(is_title).count()
}

/// The matrix that the sample shows, if it shows one. `header` is what the user said of that.
pub(super) fn find<'a>(
    sample: &'a Sample<'a>,
    header: Option<bool>,
) -> Result<Option<Finding<'a>>> {
    let widest = sample.rows.iter().map(|row| row.cells).max().unwrap_or(0);
    // A long table of numbers without a header has too many rows for a square.
    let is_tall = sample.rows.len() > widest + MAX_TITLES + 1;
    if widest < 3 {
        return Ok(None);
    }
    for start in starts(sample) {
        let Some(first) = sample.rows.get(start) else { break };
        for (has_header, has_row_names) in
            [(true, true), (true, false), (false, false), (false, true)]
        {
            let has_both = has_header && has_row_names;
            if header.is_some_and(|given| given != has_header)
                || (is_tall && (!has_both || is_numeral(first.cell(0))))
            {
                continue;
            }
            let Some(block) = Block::new(sample, start, has_header, has_row_names) else {
                continue;
            };
            let names_ends = has_header && names::name_the_ends(&first.fields);
            let finding = if has_both {
                block.with_both_names(names_ends)?
            } else {
                block.with_fewer_names(names_ends)?
            };
            if let Some(finding) = finding {
                return finding.without_notes().map(Some);
            }
        }
    }
    Ok(None)
}

/// Finds the names in what the user says is a matrix. Words are names, and so are the numbers
/// beside an empty corner.
pub(super) fn find_names(sample: &Sample, table: &mut Table) {
    let is_name = |cell: &str| value(cell).is_none();
    let start = *starts(sample).end();
    let Some([first, below @ ..]) =
        sample.rows.get(start..).filter(|rows| rows.len() > 1).or(Some(&sample.rows))
    else {
        return;
    };
    let has_corner = first.cell(0).is_empty()
        && first.filled() + 1 == first.cells
        && below.iter().all(|row| !row.cell(0).is_empty());
    let has_header = has_corner
        || first.texts().skip(1).any(is_name)
        || (is_name(first.cell(0)) && !below.iter().any(|row| is_name(row.cell(0))));
    let has_numbered_rows = has_header
        && below.len() > 1
        && are_places(&below.iter().map(|row| row.cell(0)).collect::<Vec<_>>())
        && below.len() > 2;
    let has_row_names =
        has_corner || has_numbered_rows || below.iter().any(|row| is_name(row.cell(0)));
    (table.header, table.row_names) = (has_header, has_row_names);
    if has_header || has_row_names || start > 0 {
        table.skip = first.line - 1;
    }
}
