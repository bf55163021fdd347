//! What an edge list says about itself: in the comments of SNAP and KONECT, or in a header of counts.

use super::fields::is_comment;
use super::rows::Row;
use crate::formats::ReadOptions;
use crate::formats::document::{DeclaredEdges, Remarks};
use crate::formats::error::{Result, counted};
use crate::formats::read::numbers::whole_number;
use crate::graph::{GraphBuilder, as_number};

/// Opens an edge list that this crate wrote, and that could otherwise be taken for something else.
pub(crate) const MARK: &str = "# Edge list.";
/// These open the CSV that it writes.
pub(crate) const CSV_HEADER: &str = "source,target\n";
pub(crate) const WEIGHTED_CSV_HEADER: &str = "source,target,weight\n";

/// What the comments at the top of a file declare.
#[derive(Default)]
pub(crate) struct Declarations {
    pub(crate) marked: bool,
    /// `None` if the comments do not say.
    pub(crate) directed: Option<bool>,
    /// Whether the third column is a weight, or `None` if the comments do not say.
    pub(crate) weighted: Option<bool>,
    /// Whether the two columns number different vertices.
    pub(crate) bipartite: bool,
    pub(crate) edges: Option<DeclaredEdges>,
    /// The line that counts the vertices, and its count.
    pub(super) vertices: Option<(u64, u64)>,
    /// The line on which KONECT gives the largest number in each column, and those numbers.
    sides: Option<(u64, [u64; 2])>,
}

impl Declarations {
    pub(crate) fn read(head: &str) -> Self {
        let mut found = Self { marked: head.starts_with(MARK), ..Self::default() };
        found.weighted = found.marked.then_some(true);
        let mut konect_line = None;
        let top = (1..).zip(head.lines()).filter(|(_, text)| !text.trim().is_empty());
        for (line, text) in top.take_while(|(_, text)| is_comment(text)) {
            let lower = text.to_lowercase();
            let words: Vec<&str> =
                lower.split([' ', '\t', ',', '#', '%']).filter(|w| !w.is_empty()).collect();
            let declare = |count| DeclaredEdges { count, line, may_count_arcs: true };
            let after = |key| whole_number(words.get(words.iter().position(|w| *w == key)? + 1)?);
            match words[..] {
                [kind @ ("sym" | "asym" | "bip"), ..]
                    if text.starts_with('%') && words.len() <= 3 =>
                {
                    (found.directed, found.bipartite) = (Some(kind == "asym"), kind == "bip");
                    // In a dynamic network, 1 adds an edge and -1 removes it.
                    found.weighted =
                        words.get(1).map(|kind| !["unweighted", "dynamic"].contains(kind));
                    konect_line = Some(line);
                }
                [m, left, right] if konect_line == Some(line - 1) => {
                    found.edges = whole_number(m).map(declare);
                    found.sides =
                        whole_number(left).zip(whole_number(right)).map(|(l, r)| (line, [l, r]));
                }
                ["directed", ..] => found.directed = Some(true),
                ["undirected", ..] => found.directed = Some(false),
                _ if words.first() == Some(&"nodes:") || text.starts_with(MARK) => {
                    found.vertices =
                        after("nodes:").or(after("vertices:")).map(|count| (line, count));
                    found.edges = after("edges:").map(declare);
                }
                _ => {}
            }
        }
        found
    }

    /// Adds the isolated vertices that KONECT's counts imply.
    pub(super) fn add_vertices(
        &mut self,
        builder: &mut GraphBuilder,
        options: &ReadOptions,
    ) -> Result<()> {
        let Some((line, [left, right])) = self.sides else { return Ok(()) };
        let total = if self.bipartite { left.saturating_add(right) } else { left };
        options.admit(total).map_err(|error| error.on_line(line))?;
        self.vertices = Some((line, total));
        if self.bipartite {
            let fits = |word: &str| {
                as_number(&word[1..]).is_some_and(|x| {
                    (1..=if word.starts_with('L') { left } else { right }).contains(&x)
                })
            };
            if builder.words().iter().all(fits) {
                (1..=left).for_each(|number| builder.add_vertex(&format!("L{number}")));
                (1..=right).for_each(|number| builder.add_vertex(&format!("R{number}")));
            }
        } else if builder.words().len() == 0
            && builder.coded_edges().iter().flatten().all(|&x| (1..=left).contains(&x.into()))
        {
            builder.add_coded_vertices(1..=left as u32);
        }
        Ok(())
    }
}

/// The whole numbers that open a table. As its header, they are counts: `n`, `n m`, `n n m` or
/// `n m` and one more, where `n` and `m` may also stand on a line each.
#[derive(Default)]
pub(crate) struct Counts {
    pub(crate) lines: Vec<(u64, String)>,
    pub(crate) numbers: Vec<u64>,
}

impl Counts {
    /// Takes `row` if it can open the counts, or go on with them.
    pub(crate) fn take(&mut self, row: &Row<'_>) -> bool {
        let fits = match self.numbers.len() {
            0 => row.fields.len() <= 3,
            taken => taken == 1 && row.fields.len() == 1,
        };
        let numbers = fits.then(|| row.texts().map(as_number).collect::<Option<Vec<u64>>>());
        // NetworkX ends each edge with `{}`, which is no field.
        let Some(numbers) = numbers.flatten().filter(|_| !row.text.ends_with("{}")) else {
            return false;
        };
        self.numbers.extend(numbers);
        self.lines.push((row.line, row.text.to_owned()));
        true
    }

    /// The first line, and the numbers of vertices and of edges.
    pub(crate) fn declared(&self) -> Option<(u64, u64, Option<u64>)> {
        let line = self.lines.first()?.0;
        Some(match self.numbers[..] {
            [n, columns, m] if n == columns => (line, n, Some(m)),
            [n, m, ..] => (line, n, Some(m)),
            _ => (line, self.numbers[0], None),
        })
    }

    /// Declares the edges, and adds the numbered vertices that no edge names.
    pub(super) fn apply(
        &self,
        builder: &mut GraphBuilder,
        remarks: &mut Remarks,
        options: &ReadOptions,
    ) -> Result<()> {
        let Some((line, n, m)) = self.declared() else { return Ok(()) };
        let rows = builder.coded_edges().len() as u64;
        // Tables made from arrays have the header `0,1`, which counts nothing.
        if n == 0 && rows > 0 {
            return Ok(());
        }
        let declared = m.map(|count| DeclaredEdges { count, line, may_count_arcs: true });
        remarks.declared = declared.or(remarks.declared);
        let names = NamesUsed::of(builder);
        if names.are_numbered_within(n) && names.count < n {
            let hint = "if the line is an edge, pass --header no";
            let count = options.admit(n).map_err(|error| error.on_line(line).with_hint(hint))?;
            let start = names.first as u32;
            builder.add_coded_vertices(start..start + count as u32);
            let added = counted(n - names.count, "isolated vertex");
            remarks
                .notes
                .push(format!("added {added} to reach the declared {n}, counting from {start}"));
        } else if names.count != n && (m.is_some() || n != rows) {
            let (declared, named) = (counted(n, "vertex"), names.count);
            remarks
                .notes
                .push(format!("line {line} declares {declared}, but the edges name {named}"));
        }
        Ok(())
    }
}

/// The names in the rows of a table.
pub(crate) struct NamesUsed {
    pub(crate) count: u64,
    pub(crate) has_words: bool,
    /// 0 if that is a name, and else 1.
    first: u64,
    /// The largest name that is a number.
    pub(crate) largest: Option<u64>,
}

impl NamesUsed {
    pub(crate) fn of(builder: &GraphBuilder) -> Self {
        let (numbers, words) = (builder.numbers(), builder.words().len());
        Self {
            count: (numbers.len() + words) as u64,
            has_words: words > 0,
            first: u64::from(numbers.first() != Some(&0)),
            largest: numbers.last().copied(),
        }
    }

    /// Whether all are among the first `n` numbers, counted from 0 or from 1.
    pub(crate) fn are_numbered_within(&self, n: u64) -> bool {
        !self.has_words && self.largest.unwrap_or(0) < n.saturating_add(self.first)
    }
}
