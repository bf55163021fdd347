//! What an edge list says about its own size: in the comments of SNAP and KONECT, or in a first
//! line `n m` that looks like an edge.

use super::MARK;
use super::fields::is_comment;
use super::layout::Layout;
use crate::formats::ReadOptions;
use crate::formats::document::{DeclaredEdges, Remarks};
use crate::formats::error::{Result, counted};
use crate::formats::read::numbers::whole_number;
use crate::graph::{GraphBuilder, as_number};

/// What the comments at the top of a file declare.
#[derive(Default)]
pub(crate) struct Comments {
    pub(crate) directed: bool,
    /// Whether the two columns number different vertices.
    pub(crate) bipartite: bool,
    pub(crate) edges: Option<DeclaredEdges>,
    /// The line that counts the vertices, and its count.
    pub(crate) vertices: Option<(u64, u64)>,
    /// The line on which KONECT gives the largest number in each column, and those numbers.
    pub(crate) sides: Option<(u64, [u64; 2])>,
}

impl Comments {
    pub(crate) fn read(head: &str) -> Self {
        let mut found = Self::default();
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
                    (found.directed, found.bipartite) = (kind == "asym", kind == "bip");
                    konect_line = Some(line);
                }
                [m, left, right] if konect_line == Some(line - 1) => {
                    found.edges = whole_number(m).map(declare);
                    found.sides =
                        whole_number(left).zip(whole_number(right)).map(|(l, r)| (line, [l, r]));
                }
                ["directed", ..] => found.directed = true,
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
    pub(crate) fn add_vertices(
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

/// Whether a first line `n m` that fits the `edges` below it is also unlikely to be one of them.
/// `exact` says that they name `n` vertices, and `high` is their largest number.
fn stands_out([n, m]: [u64; 2], edges: &[[u32; 2]], exact: bool, high: u64) -> bool {
    let pairs = || edges.iter().map(|edge| edge.map(u64::from));
    let repeats = || pairs().any(|pair| pair == [n, m] || pair == [m, n]);
    if n == m || (exact && repeats()) {
        return true;
    }
    // A tree that is listed from its last vertex down opens with its counts at any size.
    if pairs().next().is_some_and(|[u, _]| u + 1 >= n) && pairs().is_sorted_by(|a, b| a[0] >= b[0])
    {
        return false;
    }
    let breaks_order = || pairs().is_sorted_by_key(|[u, _]| u) || pairs().all(|[u, v]| u < v);
    edges.len() > 8 || (exact && edges.len() > 2 && (m > high || breaks_order()))
}

/// Decides whether the lines that the layout set aside are counts, and adds what they stand for.
/// Returns whether they were an edge with a further column.
pub(crate) fn settle(
    layout: &Layout,
    builder: &mut GraphBuilder,
    remarks: &mut Remarks,
    options: &ReadOptions,
) -> Result<bool> {
    let Some((line, first)) = layout.counts.first() else { return Ok(false) };
    let all: Vec<u64> = layout.counts.iter().flat_map(|(_, numbers)| numbers).copied().collect();
    let rows = builder.coded_edges().len() as u64;
    let (n, m) = match all[..] {
        [n, columns, m] if n == columns => (n, Some(m)),
        [n, m, ..] => (n, Some(m)),
        _ => (all[0], None),
    };
    let forced = options.header == Some(true);
    let odd_shape = first.len() != layout.width;
    // A count in the comments that needs this line as an edge settles the matter.
    let is_declared = remarks.declared.is_some_and(|declared| declared.count == rows + 1);
    let possible = forced
        || (!is_declared && (odd_shape || m.is_some_and(|m| 2 * u128::from(m) >= rows.into())));
    let numbers = if possible { builder.numbers() } else { Vec::new() };
    let seen = (numbers.len() + builder.words().len()) as u64;
    let (low, high) = (numbers.first().copied().unwrap_or(1), numbers.last().copied().unwrap_or(0));
    let numbered = builder.words().len() == 0 && high < n.saturating_add(low.min(1));
    let holds_all = possible
        && (numbered
            || (seen == n && (rows > 8 || odd_shape))
            || (numbers.is_empty() && seen <= n));
    let text = all.iter().map(u64::to_string).collect::<Vec<_>>().join(" ");
    // An edge may equal the counts by chance, and in a short list often does.
    let may_be_edge = !odd_shape
        && holds_all
        && m == Some(rows)
        && !numbers.is_empty()
        && options.admit(n).is_ok()
        && !stands_out([n, rows], builder.coded_edges(), seen == n, high);
    let is_counts = forced
        || match m {
            _ if !possible || may_be_edge || (rows == 0 && first.len() > 1) => false,
            Some(m) if m == rows => holds_all && (odd_shape || all.len() == 2 || all[0] == all[1]),
            Some(m) if odd_shape => holds_all && (first.len() < layout.width || m > rows),
            Some(m) => {
                seen == n
                    && rows > 6
                    && (2 * u128::from(m) == rows.into() || m == 2 * rows)
                    && m > high
            }
            None => rows > 0 && (holds_all || n == rows),
        };
    if !is_counts {
        let resembles_counts = |m| {
            rows > 3 && (m == rows || (holds_all && m > high.max(rows) && n >= high && m > n + 1))
        };
        if may_be_edge || (possible && m.is_some_and(resembles_counts)) {
            remarks.notes.push(format!(
                "took line {line}, \"{text}\", as an edge; if it counts the vertices and edges, pass --header yes"
            ));
        }
        for (_, numbers) in &layout.counts {
            match numbers[..] {
                [u, v, ..] => builder.add_edge(&u.to_string(), &v.to_string()),
                _ => builder.add_vertex(&numbers[0].to_string()),
            }
        }
        if first.len() == 1 {
            remarks
                .notes
                .push(format!("took line {line} as a vertex; if it is a count, pass --header yes"));
        }
        return Ok(first.len() > 2);
    }

    let counts_edges_only = m.is_none() && !holds_all && n == rows;
    if !forced {
        let what = match m {
            Some(_) => "the numbers of vertices and edges",
            None if counts_edges_only => "the number of edges",
            None => "the number of vertices",
        };
        remarks.notes.push(format!(
            "took line {line}, \"{text}\", as {what}; if it is not, pass --header no"
        ));
    }
    // Tables made from arrays have the header `0,1`, which counts nothing.
    if counts_edges_only || (forced && n == 0 && rows > 0) {
        return Ok(false);
    }
    remarks.declared = m
        .map(|count| DeclaredEdges { count, line: *line, may_count_arcs: true })
        .or(remarks.declared);
    if numbered && seen < n {
        let hint = "if the line is an edge, pass --header no";
        let count = options.admit(n).map_err(|error| error.on_line(*line).with_hint(hint))? as u32;
        let start = low.min(1) as u32;
        builder.add_coded_vertices(start..start + count);
        let added = counted(n - seen, "isolated vertex");
        remarks
            .notes
            .push(format!("added {added} to reach the declared {n}, counting from {start}"));
    } else if seen != n {
        remarks.notes.push(format!(
            "line {line} declares {}, but the edges name {seen}",
            counted(n, "vertex")
        ));
    }
    Ok(false)
}
