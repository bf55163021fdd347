//! A part of a table that could be a matrix, and the patterns in its values.

use foldhash::HashSet;

use super::sample::{Row, Sample};
use crate::formats::layout::{Comments, Table};
use crate::formats::read::table::matrix::{column_names, value};

/// Where the sample ends before the file does, a matrix has at least this many columns.
const WIDE: usize = 50;

/// A part of the sample that holds only values, with the names above and beside it.
pub(super) struct Block<'a> {
    pub(super) first_line: u64,
    /// The cell above the names of the rows. It is empty if there is none.
    pub(super) corner: &'a str,
    pub(super) columns: Vec<&'a str>,
    pub(super) rows: Vec<&'a str>,
    /// The values of each row, without the empty cells at its end.
    pub(super) values: Vec<Vec<f64>>,
    pub(super) width: usize,
    whole: bool,
    /// Whether some rows open like comments.
    has_hashed_rows: bool,
}

impl<'a> Block<'a> {
    /// The block that starts at row `start`, if the cells that it leaves are all values.
    pub(super) fn new(
        sample: &'a Sample<'a>,
        start: usize,
        has_header: bool,
        has_row_names: bool,
    ) -> Option<Self> {
        let first = sample.rows.get(start)?;
        let body =
            sample.rows.get(start + usize::from(has_header)..).filter(|body| !body.is_empty())?;
        let named = if has_row_names { &body[0] } else { first };
        let margin = named
            .texts()
            .position(|cell| !cell.is_empty())
            .filter(|_| has_header || has_row_names)
            .unwrap_or(0);
        let offset = margin + usize::from(has_row_names);
        let read = |row: &Row| row.texts().skip(offset).map(value).collect::<Option<Vec<f64>>>();
        let is_hashed_row = |row: &&Row| {
            has_row_names
                && row.line > first.line
                && row.cells == body[0].cells
                && read(row).is_some()
        };
        let hashed: Vec<&Row> = sample.comments.iter().filter(is_hashed_row).collect();
        let mut values: Vec<(u64, &str, Vec<f64>)> = Vec::new();
        for row in body.iter().chain(hashed.iter().copied()) {
            values.push((row.line, row.cell(margin), read(row)?));
        }
        let widest = body
            .iter()
            .fold((0, 0), |most, row| (most.0.max(row.fields.len()), most.1.max(row.cells)));
        // Without names, a row of empty cells stands for a vertex.
        let is_vertex =
            |line: &&u64| !has_row_names && (**line > first.line || (!has_header && start == 0));
        values
            .extend(sample.empty_rows.iter().filter(is_vertex).map(|&line| (line, "", Vec::new())));
        values.sort_by_key(|(line, ..)| *line);
        let rows: Vec<&str> =
            values.iter().map(|(_, name, _)| *name).filter(|_| has_row_names).collect();
        let header: Vec<&str> = first.texts().skip(margin).filter(|_| has_header).collect();
        let below = (widest.0.saturating_sub(margin), widest.1.saturating_sub(margin));
        let columns = column_names(&header, first.cells.saturating_sub(margin), &rows, below);

        let (filled, cells) = (widest.0.saturating_sub(offset), widest.1.saturating_sub(offset));
        // Where 0 is spelt out, a separator at the end of the rows is no column of gaps.
        let spells_zero = body.iter().all(|row| row.fields.len() == offset + filled);
        let width = match (has_header, spells_zero) {
            (true, _) => columns.len(),
            (false, true) => filled,
            (false, false) => filled.max(values.len().min(cells)),
        };
        while values.len() > width
            && values.pop_if(|(_, name, row)| name.is_empty() && row.is_empty()).is_some()
        {}
        let are_distinct = |names: &[&str]| {
            !names.contains(&"") && names.iter().collect::<HashSet<_>>().len() == names.len()
        };
        // Named rows may stop early, and others at a diagonal of zeros.
        let is_whole_row = |row: &Row| row.cells >= offset + width;
        let is_full = if has_row_names {
            body.iter().any(is_whole_row) || body[0].cells == offset
        } else {
            let stops_at_diagonal = |(row, cells): (&Row, usize)| {
                row.cells == offset + cells && value(row.cell(row.cells - 1)) == Some(0.0)
            };
            body.iter().all(is_whole_row)
                || (body.len() > 3 && body.iter().zip(1..).all(stops_at_diagonal))
        };
        (is_full && filled <= width && width > 1 && are_distinct(&columns) && are_distinct(&rows))
            .then(|| Self {
                first_line: first.line.min(values[0].0),
                corner: if header.len() > columns.len() { header[0] } else { "" },
                values: values.into_iter().map(|(.., row)| row).collect(),
                has_hashed_rows: !hashed.is_empty(),
                whole: sample.whole,
                columns,
                rows,
                width,
            })
    }

    pub(super) fn fill_in(&self, table: &mut Table) {
        table.skip = self.first_line - 1;
        (table.header, table.row_names) = (!self.columns.is_empty(), !self.rows.is_empty());
        if self.has_hashed_rows {
            table.comments = Comments::None;
        }
    }

    /// The name of a row that has no values and no column, though the other rows spell out their
    /// zeros or make up a square.
    pub(super) fn note(&self) -> Option<&'a str> {
        let columns: HashSet<&str> = self.columns.iter().copied().collect();
        let (bare, others): (Vec<_>, Vec<_>) = (self.rows.iter().zip(&self.values))
            .partition(|(name, values)| values.is_empty() && !columns.contains(*name));
        let are_full = others.iter().all(|(_, values)| values.len() == self.width);
        let are_square =
            others.iter().filter(|(name, _)| columns.contains(*name)).count() == self.width;
        bare.first()
            .map(|(name, _)| **name)
            .filter(|_| !columns.is_empty() && (are_full || are_square))
    }

    fn at(&self, row: usize, column: usize) -> f64 {
        self.values[row].get(column).copied().unwrap_or(0.0)
    }

    /// Whether it has as many rows as columns, or may have where the sample ends.
    pub(super) fn is_square(&self) -> bool {
        self.values.len() == self.width || (!self.whole && self.width > self.values.len().max(WIDE))
    }

    fn diagonal(&self) -> std::ops::Range<usize> {
        0..self.width.min(self.values.len())
    }

    pub(super) fn is_binary(&self) -> bool {
        self.values.iter().flatten().all(|&value| value == 0.0 || value == 1.0)
    }

    pub(super) fn has_zero_diagonal(&self) -> bool {
        self.diagonal().all(|at| self.at(at, at) == 0.0)
    }

    pub(super) fn is_symmetric(&self) -> bool {
        self.diagonal()
            .all(|row| (0..row).all(|column| self.at(row, column) == self.at(column, row)))
    }

    /// Whether the values of a square could hardly be edges with weights.
    pub(super) fn looks_adjacent(&self) -> bool {
        let (is_symmetric, has_no_loops) = (self.is_symmetric(), self.has_zero_diagonal());
        self.is_binary()
            || (is_symmetric && has_no_loops)
            || (self.width > 3 && (is_symmetric || has_no_loops))
            || (self.width > 8 && self.is_sparse())
    }

    /// Whether many cells are 0, also where a table of edges has its ends.
    pub(super) fn is_sparse(&self) -> bool {
        self.width > 4 && self.zeros(0..2) > 0.25 && self.zeros(0..self.width) > 0.25
    }

    /// The share of the cells in these columns that are 0 or empty.
    pub(super) fn zeros(&self, columns: std::ops::Range<usize>) -> f64 {
        let in_row = |row: &Vec<f64>| {
            row.iter().take(columns.end).skip(columns.start).filter(|&&value| value != 0.0).count()
        };
        1.0 - self.values.iter().map(in_row).sum::<usize>() as f64
            / (self.values.len() as f64 * columns.len() as f64)
    }
}
