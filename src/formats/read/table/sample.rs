//! The first rows of a table, from which its layout is worked out.

use std::collections::HashMap;

use super::fields::Field;
use crate::formats::read::numbers::is_numeral;

pub(crate) struct Row<'a> {
    pub(crate) line: u64,
    pub(crate) text: &'a str,
    pub(crate) fields: Vec<Field<'a>>,
}

impl Row<'_> {
    pub(crate) fn cell(&self, column: usize) -> &str {
        self.fields.get(column).map_or("", Field::as_str)
    }

    pub(crate) fn filled(&self) -> usize {
        self.fields.iter().filter(|field| !field.text.is_empty()).count()
    }

    /// Whether the row has a separator that spreadsheets and data frames write.
    pub(crate) fn is_delimited(&self) -> bool {
        self.text.contains([',', ';', '\t', '|'])
    }

    pub(crate) fn has_numbers(&self, columns: [usize; 2]) -> bool {
        let cells = columns.map(|column| self.cell(column));
        cells != ["", ""] && cells.iter().all(|cell| cell.is_empty() || is_numeral(cell))
    }
}

pub(crate) fn counts_in(row: &Row) -> Option<Vec<u64>> {
    // NetworkX ends each edge with `{}`, which is no field.
    let has_attributes = row.text.ends_with("{}");
    let numbers = row.fields.iter().map(|field| crate::graph::as_number(&field.text));
    numbers.collect::<Option<Vec<u64>>>().filter(|numbers| numbers.len() <= 3 && !has_attributes)
}

pub(crate) fn usual_width(rows: &[Row]) -> usize {
    let mut frequency = HashMap::new();
    for row in rows.iter().filter(|row| row.fields.len() > 1) {
        *frequency.entry(row.fields.len()).or_insert(0) += 1;
    }
    frequency
        .into_iter()
        .max_by_key(|&(width, count)| (count, usize::MAX - width))
        .map_or(2, |(width, _)| width)
}

/// Whether a name in `columns` of `row` is also an end in one of the rows `below`.
pub(crate) fn recurs(row: &Row, columns: [usize; 2], below: &[Row]) -> bool {
    let names = columns.map(|column| row.cell(column));
    let mut others = below.iter().filter(|other| other.text != row.text);
    others.any(|other| {
        columns.iter().any(|&c| !other.cell(c).is_empty() && names.contains(&other.cell(c)))
    })
}
