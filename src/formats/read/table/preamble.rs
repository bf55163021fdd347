//! Finding the header and the titles that stand above the edges of a table.

use super::columns::column_named;
use super::fields::Separator;
use super::header::{self, Evidence, is_word, plain};
use super::layout::Layout;
use super::sample::{Row, counts_in, recurs, usual_width};
use crate::formats::ReadOptions;
use crate::formats::read::numbers::{is_numeral, whole_number};

/// At most this many rows of titles and the like stand above the edges.
const MAX_PREAMBLE: usize = 12;

/// The index of the row that names the columns.
pub(crate) fn find_header(rows: &[Row], options: &ReadOptions) -> Option<usize> {
    let top = || rows.iter().enumerate().take(MAX_PREAMBLE);
    if let Some(chosen) = &options.columns
        && let Some(name) = chosen.iter().find(|name| whole_number(name).is_none())
    {
        return top().position(|(_, row)| column_named(&row.fields, name).is_some());
    }
    let named = top().position(|(at, row)| {
        let Some((columns, evidence)) = header::end_columns(&row.fields) else { return false };
        let (above, below) = (&rows[..at], &rows[at + 1..]);
        let numerical =
            !below.is_empty() && below.iter().skip(1).all(|row| row.has_numbers(columns));
        let set_apart = above.last().is_some_and(|last| last.line + 1 < row.line);
        let is_title = |title: &Row| {
            !title.has_numbers(columns)
                && !recurs(title, columns, below)
                && (title.filled() != row.filled()
                    || set_apart
                    || numerical
                    || evidence == Evidence::Certain)
        };
        let stem = |cell: &str| plain(cell.trim_end_matches(|c: char| c.is_ascii_digit()));
        let alike =
            || below.iter().any(|other| stem(other.cell(columns[0])) == stem(row.cell(columns[0])));
        above.iter().all(is_title)
            && match evidence {
                Evidence::Certain if at == 0 && row.text.contains([',', ';']) => true,
                Evidence::Weak if alike() || below.is_empty() => false,
                _ => !recurs(row, columns, below),
            }
    });
    let width = usual_width(rows);
    let first_full = top().position(|(_, row)| row.fields.len() == width && row.filled() > 1);
    named
        .or_else(|| numbers_the_columns(rows).then_some(0))
        .or_else(|| words_above_numbers(rows, width))
        .or_else(|| {
            let at = first_full.unwrap_or(0);
            (options.header == Some(true) && counts_in(&rows[0]).is_none()).then_some(at)
        })
}

/// Whether the first row is the `0,1` or `,0,1` that a data frame writes for unnamed columns.
fn numbers_the_columns(rows: &[Row]) -> bool {
    let indexed = rows[0].cell(0).is_empty();
    let mut names = (0..).zip(&rows[0].fields[usize::from(indexed)..]);
    let below = || rows[1..].iter();
    rows.len() > 1
        && rows[0].filled() > 1
        && names.all(|(place, name)| whole_number(&name.text) == Some(place))
        && if indexed {
            below().all(|row| !row.cell(0).is_empty())
        } else {
            rows[0].is_delimited()
                && below().all(|row| is_word(row.cell(0)) && is_word(row.cell(1)))
        }
}

/// The last row of words above a column of numbers.
fn words_above_numbers(rows: &[Row], width: usize) -> Option<usize> {
    (0..width.min(50)).find_map(|column| {
        let start = rows.iter().take(MAX_PREAMBLE).position(|row| {
            is_numeral(row.cell(column))
                && !row.cell(0).ends_with([':', '='])
                && row.fields.len() == width
        })?;
        let (above, below) = rows.split_at(start);
        let numbers = below.iter().filter(|row| is_numeral(row.cell(column))).count();
        let words = below.iter().filter(|row| is_word(row.cell(column))).count();
        let at = above.iter().rposition(|row| {
            (row.fields.len() == width || (row.fields.len() + 1 == width && row.fields[0].quoted))
                && row.filled() > 1
                && row.fields.iter().all(|field| field.text.is_empty() || is_word(&field.text))
        })?;
        // Several rows of words are edges, unless what follows is numbers through and through.
        let alone = above.iter().filter(|row| row.filled() == above[at].filled()).count() == 1;
        let convincing = alone
            || (below.len() > 2 * above.len() && below.iter().all(|row| row.has_numbers([0, 1])));
        let apart = above.iter().all(|row| !recurs(row, [0, 1], below) && !row.has_numbers([0, 1]));
        // Where ends are words too, a few numbers below a word prove little.
        let like_an_edge = width == 2
            && below.len() <= 8
            && below.iter().any(|row| is_word(row.cell(0)) || is_word(row.cell(1)))
            && (!above[at].is_delimited()
                || above[at].fields.iter().all(|field| field.text.chars().count() == 1));
        (numbers > 10 * words && convincing && apart && !like_an_edge).then_some(at)
    })
}

/// How many rows at the top of `data` are titles or units.
pub(crate) fn count_titles(data: &[Row], layout: &Layout) -> usize {
    let columns = layout.columns;
    let top = &data[..data.len().min(MAX_PREAMBLE)];
    let start = top.iter().position(|row| row.has_numbers(columns)).unwrap_or(0);
    let (above, below) = data.split_at(start);
    let is_title = |row: &Row| {
        let worded = columns.iter().all(|&column| !is_numeral(row.cell(column)));
        (worded || row.cell(0).ends_with([':', '=']) || row.fields.len() != layout.width)
            && (above.len() == 1
                || row.fields.len() != layout.width
                || row.cell(0).ends_with([':', '=']))
    };
    // Below the header of a bare list, two words are an edge unless brackets show them to be units.
    let is_units = |row: &Row| layout.width > 2 || row.text.starts_with(['(', '[']);
    if start > 0
        && (layout.header.is_none() || above.iter().all(is_units))
        && above.iter().all(is_title)
        && below.iter().all(|row| row.has_numbers(columns))
    {
        return start;
    }
    // Above names, a title shows by its shape: it does not split as the rows do, and a gap follows.
    match data {
        [title, next, ..] if layout.header.is_none() && title.filled() != layout.width => {
            let rest = &data[1..];
            let unsplit = title.filled() == 1
                && !title.fields[0].quoted
                && matches!(layout.separator, Separator::Mark(mark) if !title.text.contains(mark));
            let sentence = layout.separator == Separator::Blanks
                && rest.len() > 1
                && title.filled() > layout.width
                && rest.iter().all(|row| row.filled() == layout.width)
                && !is_numeral(title.cell(title.fields.len() - 1));
            let gap = next.line > title.line + 1;
            let is_end = |word: &str| {
                rest.iter().any(|row| columns.iter().any(|&column| row.cell(column) == word))
            };
            let apart = !title
                .fields
                .iter()
                .take(50)
                .any(|word| !word.text.is_empty() && is_end(&word.text));
            usize::from((unsplit || sentence || gap) && !title.has_numbers(columns) && apart)
        }
        _ => 0,
    }
}
