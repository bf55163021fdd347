//! Telling whether the whole numbers at the top of an edge list count what follows, or are an edge.
//! Only the whole file shows that.

use crate::formats::ReadOptions;
use crate::formats::read::table::Body;
use crate::formats::read::table::declarations::NamesUsed;

/// In a list of at most this many rows, an edge often equals the counts by chance.
const SHORT: u64 = 8;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Verdict {
    Edge,
    LikelyEdge,
    LikelyCounts,
    Counts,
}

/// What is known of the first line, and of the rows below it.
struct Facts<'a> {
    n: u64,
    edges: &'a [[u32; 2]],
    rows: u64,
    names: NamesUsed,
    /// How many numbers the line has, and how many fields the rows have.
    length: usize,
    width: usize,
}

/// Whether the numbers are a header. `said` gets the notes and the doubts, in that order.
pub(super) fn are_header(
    body: &mut Body,
    options: &ReadOptions,
    [notes, doubts]: [&mut Vec<String>; 2],
) -> bool {
    let Some((line, n, m)) = body.edges.counts.declared() else { return false };
    let numbers = body.edges.counts.numbers.clone();
    let length = numbers.len() / body.edges.counts.lines.len();
    let width = body.edges.width.unwrap_or(2);
    let rows = body.edges.builder.coded_edges().len() as u64;
    let is_needed_as_edge =
        body.declarations.edges.is_some_and(|declared| declared.count == rows + 1);
    let is_too_small = length == width && m.is_none_or(|m| m.saturating_mul(2) < rows);
    if body.declarations.bipartite || is_needed_as_edge || is_too_small {
        return false;
    }
    let names = NamesUsed::of(&body.edges.builder);
    let facts = Facts { n, edges: body.edges.builder.coded_edges(), rows, names, length, width };
    let verdict = match m {
        None => facts.judge_one_number(),
        // A third number is a weight, unless the line is such as Matrix Market's `n n m`.
        Some(m) => facts.judge_two_numbers(m, length == 3 && numbers[0] != numbers[1], options),
    };
    let text = numbers.iter().map(u64::to_string).collect::<Vec<_>>().join(" ");
    let taken = format!("took line {line}, \"{text}\", as");
    let counts = if m.is_some() { "the numbers of vertices and edges" } else { "a count" };
    let row = if m.is_some() { "an edge" } else { "a vertex" };
    match verdict {
        Verdict::Edge => {}
        Verdict::LikelyEdge => {
            doubts.push(format!("{taken} {row}; if it gives {counts}, pass --header yes"))
        }
        Verdict::LikelyCounts => {
            doubts.push(format!("{taken} {counts}; if it is {row}, pass --header no"))
        }
        Verdict::Counts => {
            notes.push(format!("{taken} {counts}; if it is {row}, pass --header no"))
        }
    }
    matches!(verdict, Verdict::LikelyCounts | Verdict::Counts)
}

impl Facts<'_> {
    /// Whether `n` vertices are enough for the rows, and the names make that more than chance.
    fn n_fits(&self) -> bool {
        self.names.are_numbered_within(self.n)
            || (self.names_n() && (self.rows > SHORT || self.length != self.width))
            || (self.names.largest.is_none() && self.names.count <= self.n)
    }

    fn names_n(&self) -> bool {
        self.names.count == self.n
    }

    /// Whether `number` is greater than every vertex, so that as an end it would be a new one.
    fn is_beyond_names(&self, number: u64) -> bool {
        self.names.largest.is_none_or(|largest| number > largest)
    }

    fn judge_one_number(&self) -> Verdict {
        match self.rows {
            0 => Verdict::LikelyEdge,
            _ if self.names_n() && self.rows > SHORT => Verdict::Counts,
            _ if self.n_fits() || self.n == self.rows => Verdict::LikelyCounts,
            _ => Verdict::LikelyEdge,
        }
    }

    fn judge_two_numbers(&self, m: u64, has_third: bool, options: &ReadOptions) -> Verdict {
        let Self { n, rows, .. } = *self;
        let is_shaped_like_row = self.length == self.width;
        if rows == 0 {
            return Verdict::Edge;
        }
        if m == rows && self.n_fits() {
            let is_clear =
                self.names_n() && rows > SHORT && (self.is_beyond_names(m) || rows > 10 * SHORT);
            return match () {
                _ if !is_shaped_like_row => Verdict::Counts,
                // OR-Library's p-median files open with `n m p`.
                _ if has_third && !(self.names_n() && self.is_beyond_names(m) && rows > SHORT) => {
                    if rows > 3 {
                        Verdict::LikelyEdge
                    } else {
                        Verdict::Edge
                    }
                }
                _ if self.names.largest.is_some()
                    && options.admit(n).is_ok()
                    && !self.stands_out(m) =>
                {
                    Verdict::LikelyEdge
                }
                _ if is_clear && !has_third => Verdict::Counts,
                _ => Verdict::LikelyCounts,
            };
        }
        // A count that differs from the rows belongs to a file that is cut off, or counts arcs.
        let is_cut_off =
            !is_shaped_like_row && self.n_fits() && (self.length < self.width || m > rows);
        let counts_arcs = self.names_n()
            && rows > 6
            && self.is_beyond_names(m)
            && (m.saturating_mul(2) == rows || m == 2 * rows);
        let is_far_out =
            self.n_fits() && self.is_beyond_names(m) && m > rows.max(n.saturating_add(1));
        if m != rows && (is_cut_off || (is_shaped_like_row && counts_arcs)) {
            Verdict::LikelyCounts
        } else if rows > 3 && (m == rows || is_far_out) {
            Verdict::LikelyEdge
        } else {
            Verdict::Edge
        }
    }

    /// Whether the line is unlikely as an edge: it is a loop or a repeat, or it breaks the order of
    /// the rows, or the list is too long for chance.
    fn stands_out(&self, m: u64) -> bool {
        let pairs = || self.edges.iter().map(|edge| edge.map(u64::from));
        if self.n == m
            || (self.names_n() && pairs().any(|pair| pair == [self.n, m] || pair == [m, self.n]))
        {
            return true;
        }
        // A tree that is listed from its last vertex down opens with its counts at any size.
        if pairs().next().is_some_and(|[u, _]| u + 1 >= self.n)
            && pairs().is_sorted_by(|a, b| a[0] >= b[0])
        {
            return false;
        }
        let breaks_order = || pairs().is_sorted_by_key(|[u, _]| u) || pairs().all(|[u, v]| u < v);
        self.rows > SHORT
            || (self.names_n() && self.rows > 2 && (self.is_beyond_names(m) || breaks_order()))
    }
}
