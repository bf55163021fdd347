//! Telling comments from rows whose first name opens with `#` or `%`.

use foldhash::HashSet;

use super::sample::Row;
use crate::formats::layout::{Comments, Separator, Table};

/// `lines` open like comments, and stand below the header if there is one.
pub(super) fn choose(lines: &[&Row], data: &[Row], table: &Table, width: usize) -> Comments {
    let fitting: Vec<&Row> = lines.iter().copied().filter(|line| line.has_width(width)).collect();
    let has_numbered_ends = data.iter().any(|row| row.has_numbers(table.columns));
    let opens_with_end = table.columns.contains(&0);
    let mark = match table.separator {
        Separator::Mark(mark) => Some(mark),
        Separator::Blanks => None,
    };
    let spaced: Vec<&Row> = fitting.iter().copied().filter(|line| !line.opens_with_tag()).collect();
    if let Some(mark) = mark.filter(|_| !spaced.is_empty()) {
        let ends = data.iter().flat_map(|row| table.columns.map(|column| row.cell(column)));
        let ends: HashSet<&str> = ends.collect();
        let pause = format!("{mark} ");
        let rows_pause = data.iter().any(|row| row.text.contains(&pause));
        let is_row = |line: &&Row| {
            let is_prose = line.text.contains(&pause) && !rows_pause;
            let is_commented_out =
                ends.contains(line.cell(0).trim_start_matches(['#', '%', '/', ' ']));
            let is_joined = table.columns.iter().any(|&column| ends.contains(line.cell(column)));
            let fits_ends = if has_numbered_ends {
                !opens_with_end && line.has_numbers(table.columns)
            } else {
                table.header || is_joined
            };
            fits_ends && !is_prose && !is_commented_out
        };
        if spaced.iter().all(is_row) {
            return Comments::None;
        }
    }
    // CSV has no comments of its own, so below a header `#rust` is a name unless names are numbers.
    // A spreadsheet error such as `#N/A` in a column before the ends does not undo the edge.
    let opens_with_digit =
        |line: &&Row| line.cell(0).chars().nth(1).is_some_and(|c| c.is_ascii_digit());
    let is_headed_csv = table.header
        && mark.is_some()
        && (!has_numbered_ends || (!opens_with_end && !fitting.iter().any(opens_with_digit)));
    let is_tag = |row: &Row, column: usize| {
        row.fields.get(column).is_some_and(|field| !field.quoted && field.text.starts_with('#'))
    };
    let has_tags = data.iter().any(|row| table.columns.iter().any(|&column| is_tag(row, column)));
    if is_headed_csv || has_tags { Comments::Spaced } else { Comments::All }
}
