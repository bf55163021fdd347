//! Signs of a matrix in a table that does not read as one, and must not pass for edges either.

use foldhash::HashSet;

use super::matrix::MAX_TITLES;
use super::sample::Row;
use crate::formats::error::{ReadError, quote};
use crate::formats::read::numbers::is_numeral;
use crate::formats::read::table::matrix::value;

/// A row at the top lists the names that the rows below open with, but not all their cells are values.
pub(super) fn named_on_both_sides(rows: &[Row]) -> Option<ReadError> {
    if let [top] = rows
        && top.cell(0).is_empty()
        && top.texts().filter(|cell| value(cell).is_none()).count() > 3
    {
        let cause = "this line names the columns of a matrix, but no row follows: it seems cut off";
        return Some(ReadError::at(top.line, cause));
    }
    let mut tops = rows.iter().enumerate().take(MAX_TITLES + 1);
    tops.find_map(|(at, top)| (0..2).find_map(|column| names_rows(top, column, &rows[at + 1..])))
}

fn names_rows(top: &Row, column: usize, below: &[Row]) -> Option<ReadError> {
    let names: HashSet<&str> = top.texts().filter(|cell| value(cell).is_none()).collect();
    if names.len() < 3 {
        return None;
    }
    let named = || below.iter().filter(|row| names.contains(row.cell(column)));
    let count = named().map(|row| row.cell(column)).collect::<HashSet<_>>().len();
    if count < 3 || 2 * count <= below.len() || named().any(|row| row.cells + 1 < top.cells) {
        return None;
    }
    // In lists of neighbours, the cells are names too.
    let cells = || named().flat_map(|row| row.texts().skip(column + 1));
    let strays = || cells().filter(|cell| value(cell).is_none());
    let are_marks =
        strays().collect::<HashSet<_>>().len() <= 2 && strays().all(|cell| !names.contains(cell));
    if !are_marks && 2 * cells().filter(|cell| is_numeral(cell)).count() <= cells().count() {
        return None;
    }
    let flaw = match strays().next().map(|stray| (stray.contains(char::is_numeric), quote(stray))) {
        Some((true, stray)) => format!("{stray} in a cell is no plain number; correct it"),
        Some((false, stray)) => format!(
            "{stray} in a cell is no number; if it stands for no edge, pass --format matrix --missing {stray}"
        ),
        None => "a name is repeated or missing, or a row or column is left over".to_owned(),
    };
    let cause = format!("this line names the rows, as in an adjacency matrix, but {flaw}");
    Some(ReadError::at(top.line, cause))
}

/// The column of the second end is no different from those after it: all hold values, and often 0.
pub(super) fn sparse_values(data: &[Row], [first, second]: [usize; 2]) -> Option<ReadError> {
    let rows = || data.iter().filter(|row| row.cells > second);
    let later = || rows().flat_map(|row| (second + 1..row.cells).map(|column| row.cell(column)));
    let (height, count) = (rows().count(), later().count());
    // A matrix has at least four columns of values, or a triangle of them.
    if height < 3 || count < 2 * height || rows().all(|row| row.cells < second + 4) {
        return None;
    }
    let is_zero = |cell: &&str| value(cell) == Some(0.0);
    let seconds = || rows().map(|row| row.cell(second));
    let (firsts, names): (HashSet<&str>, HashSet<&str>) =
        (rows().map(|row| row.cell(first)).collect(), seconds().collect());
    let is_second_sparse = 5 * seconds().filter(is_zero).count() >= height
        || (names.len() <= 2 && names.iter().any(is_zero));
    let strays = seconds().chain(later()).filter(|cell| value(cell).is_none()).count();
    let are_values = 4 * strays <= count;
    // Numbered edges may often end at vertex 0, but then other ends recur as well.
    let are_linked = names.intersection(&firsts).count() > 2
        && rows().all(|row| row.cell(first) != row.cell(second));
    let cause = format!(
        "many cells are 0 or empty, as in an adjacency matrix (--format matrix) or a two-mode matrix \
         (--format two-mode), which need --header yes or --row-names yes where numbers are names; \
         if each row is an edge, name its ends, as in --columns {},{}",
        first + 1,
        second + 1
    );
    (is_second_sparse && are_values && !are_linked && 3 * later().filter(is_zero).count() >= count)
        .then(|| ReadError::at(data[0].line, cause))
}

/// Each row has one value more than the row above it.
pub(super) fn triangle(data: &[Row]) -> Option<ReadError> {
    let grows = |pair: &[Row]| {
        let above = pair[0].fields.len();
        pair[1].fields.len() == above + 1 && is_numeral(pair[1].cell(above))
    };
    let cause = "each row has one value more than the row above, as in half a matrix, which is \
                 read with its diagonal and at most one column of names; if each row opens with \
                 an edge, pass --columns 1,2";
    // Whole numbers alone may as well be lists of neighbours.
    let are_lists = || data.iter().all(|row| row.texts().all(|cell| cell.parse::<u64>().is_ok()));
    (data.len() > 4 && data.windows(2).all(grows) && !are_lists())
        .then(|| ReadError::at(data[0].line, cause))
}
