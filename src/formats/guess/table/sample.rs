//! The first rows of a table, from which its layout is worked out.

use foldhash::HashMap;

use crate::formats::layout::{Separator, Table};
use crate::formats::read::input::Head;
use crate::formats::read::numbers::is_numeral;
use crate::formats::read::table::fields::{MAX_ROW_LINES, is_comment, is_rule};
pub(super) use crate::formats::read::table::rows::Row;

const SAMPLE_ROWS: usize = 1000;

#[derive(Default)]
pub(crate) struct Sample<'a> {
    pub(crate) rows: Vec<Row<'a>>,
    /// The lines among them that open like comments.
    pub(super) comments: Vec<Row<'a>>,
    /// The lines of separators with nothing between them.
    pub(super) empty_rows: Vec<u64>,
    /// The lines such as `|---|---|`.
    pub(super) rules: Vec<u64>,
    /// Whether these are all the rows of the file.
    pub(super) whole: bool,
}

impl<'a> Sample<'a> {
    /// The rows below the skipped lines.
    pub(crate) fn new(head: Head<'a>, table: &Table) -> Self {
        let mut sample = Self::default();
        let lines = whole_rows(head.text, table.quotes).filter(|&(line, _)| line > table.skip);
        for row in lines.filter_map(|(line, text)| Row::new(line, text, table)) {
            match row {
                _ if sample.rows.len() == SAMPLE_ROWS => return sample,
                _ if is_rule(row.text) => sample.rules.push(row.line),
                _ if is_comment(row.text) => sample.comments.push(row),
                _ if !row.fields.is_empty() => sample.rows.push(row),
                _ => sample.empty_rows.extend((row.cells > 1).then_some(row.line)),
            }
        }
        Self { whole: head.complete, ..sample }
    }
}

impl Row<'_> {
    pub(crate) fn filled(&self) -> usize {
        self.texts().filter(|cell| !cell.is_empty()).count()
    }

    /// Whether the row has a separator that spreadsheets and data frames write.
    pub(super) fn is_delimited(&self) -> bool {
        self.text.contains([',', ';', '\t', '|'])
    }

    pub(super) fn has_numbers(&self, columns: [usize; 2]) -> bool {
        let cells = columns.map(|column| self.cell(column));
        cells != ["", ""] && cells.iter().all(|cell| cell.is_empty() || is_numeral(cell))
    }

    /// The number of fields before NetworkX's dictionary of attributes, if there is one.
    pub(super) fn length(&self) -> usize {
        self.fields.len()
            - usize::from(
                self.fields.len() > 2 && self.cell(self.fields.len() - 1).starts_with('{'),
            )
    }

    pub(super) fn last_line(&self) -> u64 {
        self.line + self.text.matches('\n').count() as u64
    }
}

pub(super) fn usual_width(rows: &[Row]) -> usize {
    let mut frequency = HashMap::default();
    for row in rows.iter().filter(|row| row.fields.len() > 1) {
        *frequency.entry(row.fields.len()).or_insert(0) += 1;
    }
    frequency
        .into_iter()
        .max_by_key(|&(width, count)| (count, usize::MAX - width))
        .map_or(2, |(width, _)| width)
}

/// Whether a name in `columns` of `row` is also an end in one of the rows `below`.
pub(super) fn recurs(row: &Row, columns: [usize; 2], below: &[Row]) -> bool {
    let names = columns.map(|column| row.cell(column));
    let mut others = below.iter().filter(|other| other.text != row.text);
    others.any(|other| {
        columns.iter().any(|&c| !other.cell(c).is_empty() && names.contains(&other.cell(c)))
    })
}

/// The numbered lines of `text`, where with `quotes` a line that leaves a quote open runs on until it closes.
pub(crate) fn whole_rows(text: &str, quotes: bool) -> impl Iterator<Item = (u64, &str)> + Clone {
    let (mut rest, mut next_line) = (text, 1);
    std::iter::from_fn(move || {
        let first = rest.lines().next()?;
        let is_odd = |line: &str| line.matches('"').count() % 2 == 1;
        let opens = quotes
            && !is_comment(first)
            && is_odd(first)
            && [',', ';', '\t'].iter().any(|&mark| Separator::Mark(mark).split(first).is_none());
        let closing =
            opens.then(|| rest.lines().take(MAX_ROW_LINES).skip(1).position(is_odd)).flatten();
        let line_count = closing.map_or(1, |place| place + 2);
        let row;
        (row, rest) =
            rest.split_at(rest.split_inclusive('\n').take(line_count).map(str::len).sum());
        let line = next_line;
        next_line += line_count as u64;
        Some((line, row.strip_suffix('\n').unwrap_or(row)))
    })
}
