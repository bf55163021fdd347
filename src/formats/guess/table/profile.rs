//! What the sampled cells say about a column, and about two columns as the ends of edges.

use foldhash::{HashMap, HashSet};

use super::sample::Row;
use crate::formats::read::numbers::{is_numeral, whole_number};
use crate::formats::read::table::fields::marks_missing;

pub(super) struct Column<'a> {
    /// The cell of each row, or `""` where there is none.
    pub(super) cells: Vec<&'a str>,
    pub(super) names: HashSet<&'a str>,
    pub(super) filled: usize,
    /// The values, if every filled cell is a number.
    pub(super) numbers: Option<Vec<f64>>,
    pub(super) kind: Kind,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    Empty,
    Words,
    WholeNumbers,
    Fractions,
    Dates,
}

impl<'a> Column<'a> {
    pub(super) fn new(rows: &[&'a Row<'_>], column: usize) -> Self {
        let known = |cell: &'a str| if marks_missing(cell) { "" } else { cell };
        let cells: Vec<&str> = rows.iter().map(|row| known(row.cell(column))).collect();
        let present = || cells.iter().copied().filter(|cell| !cell.is_empty());
        let filled = present().count();
        let values: Vec<f64> = present().filter_map(number).collect();
        let kind = match filled {
            0 => Kind::Empty,
            _ if 2 * values.len() > filled
                && 5 * values.iter().filter(|value| value.fract() != 0.0).count() >= filled =>
            {
                Kind::Fractions
            }
            _ if 2 * values.len() > filled => Kind::WholeNumbers,
            _ if 2 * present().filter(|cell| is_date(cell)).count() > filled => Kind::Dates,
            _ => Kind::Words,
        };
        let (names, numbers) = (present().collect(), (values.len() == filled).then_some(values));
        Self { cells, names, filled, numbers, kind }
    }

    /// Whether the cells could be names, as opposed to measurements.
    pub(super) fn may_name(&self) -> bool {
        matches!(self.kind, Kind::Words | Kind::WholeNumbers)
    }

    pub(super) fn never_repeats(&self) -> bool {
        self.names.len() == self.filled
    }

    /// Whether each cell is one more than the one above, as in `7`, `8`, `9` or `e7`, `e8`, `e9`.
    pub(super) fn counts_rows(&self) -> bool {
        let parts = |cell: &'a str| {
            let stem = cell.trim_end_matches(|c: char| c.is_ascii_digit());
            Some((stem, cell[stem.len()..].parse::<u64>().ok()?))
        };
        self.cells.len() > 2
            && self.cells.windows(2).all(|pair| {
                parts(pair[0])
                    .zip(parts(pair[1]))
                    .is_some_and(|(a, b)| a.0 == b.0 && b.1.checked_sub(a.1) == Some(1))
            })
    }

    /// The least and the greatest value, if all are numbers.
    pub(super) fn range(&self) -> Option<(f64, f64)> {
        let values = || self.numbers.iter().flatten().copied();
        values().reduce(f64::min).zip(values().reduce(f64::max))
    }

    /// Whether the values could be years, days such as 20240131, or Unix times.
    pub(super) fn may_be_times(&self) -> bool {
        const SPANS: [(f64, f64); 4] = [(1800.0, 2100.0), (1.8e7, 2.1e7), (1e8, 4e9), (1e11, 4e12)];
        self.range()
            .is_some_and(|(low, high)| SPANS.iter().any(|&(from, to)| from <= low && high <= to))
    }

    /// Whether the values rise from row to row or never repeat, and leave wide gaps. Times and
    /// database keys do that, while numbered vertices mostly fill their range.
    pub(super) fn is_sparse_series(&self) -> bool {
        let is_series =
            self.never_repeats() || self.numbers.as_ref().is_some_and(|values| values.is_sorted());
        is_series
            && self.range().is_some_and(|(low, high)| high - low > 2.0 * self.names.len() as f64)
    }
}

fn number(cell: &str) -> Option<f64> {
    let whole = whole_number(cell).map(|number| number as f64);
    whole.or_else(|| is_numeral(cell).then(|| cell.replacen(',', ".", 1).parse().ok())?)
}

/// Whether `cell` opens like `2024-01-31`, `31/01/2024`, `1.2.2024` or `12:30`.
pub(super) fn is_date(cell: &str) -> bool {
    let shape: String =
        cell.chars().take(10).map(|c| if c.is_ascii_digit() { '9' } else { c }).collect();
    let day = shape.split([' ', 'T']).next().unwrap_or("");
    let parts: Vec<&str> = day.split(['-', '/', '.']).collect();
    let is_short = |part: &str| ["9", "99"].contains(&part);
    match parts[..] {
        ["9999", month, day] | [day, month, "9999"] => is_short(month) && is_short(day),
        [day, month, "99"] => shape.contains('/') && is_short(month) && is_short(day),
        _ => shape.starts_with("99:99") || shape.starts_with("9:99"),
    }
}

/// Two columns, taken as the ends of an edge in each row.
pub(super) struct Pair<'p, 'a> {
    pub(super) first: &'p Column<'a>,
    pub(super) second: &'p Column<'a>,
    /// How many names occur in both columns.
    pub(super) shared: usize,
    pub(super) loops: usize,
}

impl<'p, 'a> Pair<'p, 'a> {
    pub(super) fn new(first: &'p Column<'a>, second: &'p Column<'a>) -> Self {
        let shared = first.names.iter().filter(|name| second.names.contains(*name)).count();
        let loops =
            first.cells.iter().zip(&second.cells).filter(|(a, b)| a == b && !a.is_empty()).count();
        Self { first, second, shared, loops }
    }

    fn rows(&self) -> usize {
        self.first.cells.len()
    }

    pub(super) fn name_count(&self) -> usize {
        self.first.names.len() + self.second.names.len() - self.shared
    }

    pub(super) fn may_name(&self) -> bool {
        self.first.may_name() && self.second.may_name()
    }

    pub(super) fn are_words(&self) -> bool {
        self.first.kind == Kind::Words && self.second.kind == Kind::Words
    }

    /// Whether a good part of the names in one column occur in the other.
    pub(super) fn shares_names(&self) -> bool {
        self.shared > 0 && 4 * self.shared >= self.first.names.len().min(self.second.names.len())
    }

    /// Whether there is a row for every two names, in both orders or in one.
    pub(super) fn lists_all_pairs(&self) -> bool {
        let (first, second, n) =
            (self.first.names.len(), self.second.names.len(), self.name_count());
        let pairs: HashSet<_> = self.first.cells.iter().zip(&self.second.cells).collect();
        // A sample may stop within the rows of its last name.
        first > 2
            && second > 2
            && (pairs.len() + self.shared > (first - 1) * second || 2 * pairs.len() >= n * (n - 1))
    }

    pub(super) fn has_few_loops(&self) -> bool {
        20 * self.loops <= self.rows()
    }

    /// Whether the columns look like edges by themselves. Numbers coincide more easily than words,
    /// so more of them must be shared.
    pub(super) fn looks_like_edges(&self) -> bool {
        let are_filled = 2 * self.first.filled.min(self.second.filled) > self.rows();
        let are_shared =
            self.shares_names() && (self.are_words() || 7 * self.shared >= self.name_count());
        self.may_name() && are_filled && are_shared && self.has_few_loops() && self.name_count() > 2
    }

    /// Whether both hold numbers whose greatest are within a factor of 2.
    pub(super) fn have_one_range(&self) -> bool {
        self.first
            .range()
            .zip(self.second.range())
            .is_some_and(|((_, a), (_, b))| a.max(b) <= 2.0 * a.min(b))
    }

    /// Whether both hold numbers, and the second is never the smaller.
    pub(super) fn ascends(&self) -> bool {
        let mut rows = self.first.cells.iter().zip(&self.second.cells);
        self.first.numbers.is_some()
            && self.second.numbers.is_some()
            && rows.all(|(a, b)| b.is_empty() || number(a) <= number(b))
    }

    /// Whether `other` gives the same edges under other names.
    pub(super) fn is_renaming_of(&self, other: &Pair<'_, 'a>) -> bool {
        let ends = |pair: &Pair<'_, 'a>| [&pair.first.cells[..], &pair.second.cells[..]].concat();
        let (mut forth, mut back) = (HashMap::default(), HashMap::default());
        ends(self)
            .into_iter()
            .zip(ends(other))
            .all(|(a, b)| *forth.entry(a).or_insert(b) == b && *back.entry(b).or_insert(a) == a)
    }
}
