//! Finding the header and the titles that stand above the edges of a table.

use super::names::{self, Evidence, NamedEnds, is_word, stem};
use super::profile::is_date;
use super::sample::{Row, Sample, recurs, usual_width};
use crate::formats::ReadOptions;
use crate::formats::layout::{Separator, Table};
use crate::formats::read::numbers::{is_numeral, whole_number};
use crate::formats::read::table::declarations::Counts;
use crate::formats::read::table::fields::{Field, bare_name};

/// At most this many rows of titles and the like stand above the edges.
const MAX_PREAMBLE: usize = 12;
/// A header whose names leave no doubt may stand below this many rows, as in BioGRID's first format.
const MAX_LONG_PREAMBLE: usize = 100;

/// The row that names the columns.
#[derive(Clone, Copy)]
pub(super) struct Header {
    /// Its index among the sampled rows.
    pub(super) at: usize,
    /// Whether it could hardly be an edge.
    pub(super) is_settled: bool,
}

pub(super) fn column_named(names: &[Field], name: &str) -> Option<usize> {
    let exact = names.iter().position(|field| field.text == name);
    exact.or_else(|| names.iter().position(|field| bare_name(&field.text) == bare_name(name)))
}

pub(super) fn find_header(sample: &Sample, options: &ReadOptions) -> Option<Header> {
    let rows = &sample.rows[..];
    let settled = |at| Header { at, is_settled: true };
    let reach = if options.skip.is_some() { 1 } else { MAX_LONG_PREAMBLE };
    let top = || rows.iter().enumerate().take(reach);
    if options.header == Some(false) {
        return None;
    }
    if let Some(name) = options.columns.iter().flatten().find(|name| whole_number(name).is_none()) {
        return top()
            .take(MAX_PREAMBLE)
            .position(|(_, row)| column_named(&row.fields, name).is_some())
            .map(settled);
    }
    let width = usual_width(rows);
    let first_full = top().position(|(_, row)| row.fields.len() == width && row.filled() > 1);
    let named = top().filter(|(_, row)| !row.texts().all(is_numeral)).find_map(|(at, row)| {
        let is_near = at < MAX_PREAMBLE;
        let ends = *(is_near || first_full == Some(at))
            .then(|| names::named_ends(&row.fields))?
            .first()?;
        let is_header =
            (is_near || ends.evidence == Evidence::Certain) && is_named_header(rows, at, ends);
        let is_telling = ends.evidence >= Evidence::Weak && row.cell(ends.columns[0]).len() > 3;
        let is_settled = is_telling || stands_above_numbers(row, &rows[at + 1..]);
        is_header.then_some(Header { at, is_settled })
    });
    let first = rows.first()?;
    let is_underlined = sample.rules.contains(&(first.line + 1)) && first.filled() > 1;

    let by_words = || {
        let at = words_above_numbers(rows, width).filter(|&at| at < reach)?;
        Some(Header { at, is_settled: stands_above_numbers(&rows[at], &rows[at + 1..]) })
    };
    named
        .or_else(|| {
            numbers_the_columns(rows)
                .then(|| Header { at: 0, is_settled: first.cell(0).is_empty() })
        })
        .or_else(by_words)
        .or_else(|| (is_underlined || heads_numbers(rows)).then(|| settled(0)))
        .or_else(|| has_usual_header(rows).then_some(Header { at: 0, is_settled: false }))
        .or_else(|| {
            let is_asked_for = options.header == Some(true) && !Counts::default().take(first);
            is_asked_for.then(|| settled(first_full.filter(|&at| at < MAX_PREAMBLE).unwrap_or(0)))
        })
}

/// Whether row `at`, which names two columns like ends, has only titles above it and is no edge.
fn is_named_header(
    rows: &[Row],
    at: usize,
    NamedEnds { columns, evidence, .. }: NamedEnds,
) -> bool {
    let (above, row, below) = (&rows[..at], &rows[at], &rows[at + 1..]);
    let numerical = !below.is_empty() && below.iter().skip(1).all(|row| row.has_numbers(columns));
    let set_apart = above.last().is_some_and(|last| last.line + 1 < row.line);
    let is_title = |title: &Row| {
        !title.has_numbers(columns)
            && !recurs(title, columns, below)
            && (title.filled() != row.filled()
                || set_apart
                || numerical
                || evidence == Evidence::Certain)
    };
    let is_one_letter = row.cell(columns[0]).len() == 1 && row.cell(columns[0]) != "u";
    above.iter().all(is_title)
        && match evidence {
            Evidence::Certain if at == 0 && row.text.contains([',', ';']) => true,
            Evidence::Faint | Evidence::Weak
                if below.is_empty() || has_alike_below(row, columns[0], below) =>
            {
                false
            }
            Evidence::Weak if is_one_letter && !numerical => false,
            _ => !recurs(row, columns, below),
        }
}

/// Whether a name such as `node1` stands above one such as `node7`.
fn has_alike_below(row: &Row, column: usize, below: &[Row]) -> bool {
    let own = stem(row.cell(column));
    below.iter().any(|other| stem(other.cell(column)) == own || stem(other.cell(0)) == own)
}

/// Whether a word of `row` stands above at least three numbers or dates, and above no word.
fn stands_above_numbers(row: &Row, below: &[Row]) -> bool {
    row.texts().enumerate().take(50).any(|(column, name)| {
        let cells = || below.iter().map(|other| other.cell(column));
        is_word(name)
            && cells().filter(|cell| is_value(cell)).count() > 2
            && cells().all(|cell| is_value(cell) || !is_word(cell))
    })
}

fn is_value(cell: &str) -> bool {
    is_numeral(cell) || (cell.starts_with(|c: char| c.is_ascii_digit()) && is_date(cell))
}

/// Whether the first row has a word for each cell of the rows below, which open with numbers but
/// may leave their last cells empty.
pub(super) fn heads_numbers(rows: &[Row]) -> bool {
    let [first, below @ ..] = rows else { return false };
    below.len() > 2
        && first.filled() > 2
        && first.texts().all(is_word)
        && below.iter().all(|row| row.has_numbers([0, 1]) && row.cells == first.fields.len())
}

/// Whether the first row has the usual names of columns, and none that the rows below have.
pub(super) fn has_usual_header(rows: &[Row]) -> bool {
    let [first, below @ ..] = rows else { return false };
    let is_own = |(column, name)| !below.iter().any(|row| row.cell(column) == name);
    !below.is_empty()
        && first.filled() > 1
        && first.texts().all(is_word)
        && names::has_usual_headings(first)
        && first.texts().enumerate().take(50).all(is_own)
        && !recurs(first, [0, 1], below)
        && !has_alike_below(first, 0, below)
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

/// The last row of words above a column of numbers. The first numbers may be missing.
fn words_above_numbers(rows: &[Row], width: usize) -> Option<usize> {
    let is_wordy = |row: &Row| {
        (row.fields.len() == width || (row.fields.len() + 1 == width && row.fields[0].quoted))
            && row.filled() > 1
            && row.texts().all(|cell| cell.is_empty() || (is_word(cell) && !is_date(cell)))
    };
    (0..width.min(50)).find_map(|column| {
        let first_number = rows.iter().take(MAX_LONG_PREAMBLE).position(|row| {
            is_value(row.cell(column))
                && !row.cell(0).ends_with([':', '='])
                && row.fields.len() == width
        })?;
        let has_word =
            |row: &Row| is_wordy(row) && (row.fields.len() < width || is_word(row.cell(column)));
        let at = rows[..first_number].iter().rposition(has_word).filter(|&at| at < MAX_PREAMBLE)?;
        // Between the header and the first number stand units, or edges whose number is missing.
        let lacks_number =
            |row: &&Row| column > 1 && !is_word(row.cell(column)) && row.filled() > 1;
        let start =
            first_number - rows[at + 1..first_number].iter().rev().take_while(lacks_number).count();
        let (above, below) = rows.split_at(start);
        let numbers = below.iter().filter(|row| is_value(row.cell(column))).count();
        let words = below
            .iter()
            .filter(|row| !is_value(row.cell(column)) && is_word(row.cell(column)))
            .count();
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
                || above[at].texts().all(|cell| cell.chars().count() == 1));
        (start <= MAX_PREAMBLE && numbers > 10 * words && convincing && apart && !like_an_edge)
            .then_some(at)
    })
}

/// How many rows at the top of `data` are titles or units.
pub(super) fn count_titles(data: &[Row], table: &Table, width: usize) -> usize {
    let columns = table.columns;
    let top = &data[..data.len().min(MAX_PREAMBLE)];
    let start = top.iter().position(|row| row.has_numbers(columns)).unwrap_or(0);
    let (above, below) = data.split_at(start);
    let is_title = |row: &Row| {
        let worded = columns.iter().all(|&column| !is_numeral(row.cell(column)));
        row.cell(0).ends_with([':', '='])
            || row.fields.len() != width
            || (worded && above.len() == 1)
    };
    // Below the header of a bare list, two words are an edge unless brackets show them to be units.
    let is_units = |row: &Row| width > 2 || row.text.starts_with(['(', '[']);
    if start > 0
        && (!table.header || above.iter().all(is_units))
        && above.iter().all(is_title)
        && below.iter().all(|row| row.has_numbers(columns))
    {
        return start;
    }
    // Above names, a title shows by its shape: it does not split as the rows do, and a gap follows.
    match data {
        [title, next, ..] if !table.header && title.filled() != width => {
            let rest = &data[1..];
            let unsplit =
                title.cells == 1 && !title.fields[0].quoted && table.separator != Separator::Blanks;
            let sentence = table.separator == Separator::Blanks
                && rest.len() > 1
                && title.filled() > width
                && rest.iter().all(|row| row.filled() == width)
                && !is_numeral(title.cell(title.fields.len() - 1));
            let gap = next.line > title.line + 1;
            let is_end = |word: &str| {
                rest.iter().any(|row| columns.iter().any(|&column| row.cell(column) == word))
            };
            let apart = !title.texts().take(50).any(|word| !word.is_empty() && is_end(word));
            usize::from((unsplit || sentence || gap) && !title.has_numbers(columns) && apart)
        }
        _ => 0,
    }
}
