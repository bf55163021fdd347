//! Telling METIS from other files of bare numbers.

use std::cell::LazyCell;
use std::collections::BTreeSet;

use crate::formats::Document;
use crate::formats::error::Result;
use crate::formats::read::input::Head;
use crate::formats::read::metis::{Header, is_comment};
use crate::formats::read::numbers::is_numeral;
use crate::graph::CAPACITY;

/// Whether a file of bare numbers is METIS, sound or broken, rather than an edge list.
/// `named_so` says that its extension is one that METIS files have.
pub(super) fn detect(head: Head<'_>, named_so: bool) -> bool {
    let mut lines = head.text.split_inclusive('\n');
    let first = lines.find(|line| !line.trim().is_empty() && !is_comment(line));
    let Some(Ok(header)) = first.map(Header::parse) else { return false };
    let body: String = lines.collect();
    let data = || body.lines().filter(|line| !is_comment(line));
    if !data().flat_map(str::split_whitespace).take(100).all(is_numeral) {
        return false;
    }
    // An ordinary edge list is told apart without these, which take longer than all else here.
    let widths: LazyCell<BTreeSet<usize>, _> = LazyCell::new(|| {
        data().map(|line| line.split_whitespace().count()).filter(|&width| width > 0).collect()
    });
    let ragged = || widths.len() > 1;
    let Header { vertex_count: n, edge_count: m, .. } = header;
    if named_so && (ragged() || widths.iter().all(|width| !(2..=3).contains(width))) {
        return n > 0 || widths.is_empty() && m == 0;
    }
    let Ok(lists) = Header { vertex_count: n.min(CAPACITY as u64), ..header }.parse_piece(&body)
    else {
        return head.complete && ragged() && data().count() as u64 == n;
    };
    let seen = lists.len() as u64;
    // No edge list spells a number as `011`.
    if first
        .and_then(|line| line.split_whitespace().nth(2))
        .is_some_and(|code| ["001", "010", "011"].contains(&code))
        && n > 0
    {
        return true;
    }
    if lists.last_filled.is_some_and(|last| last as u64 >= n) {
        return false;
    }
    let inner = || lists.arcs().filter(|&[_, v]| u64::from(v) < seen);
    // A cut within the last number spoils only the last list. The reader will refuse the file.
    let may_be_cut = |arc: [u32; 2]| n >= 10 && seen == n && arc.contains(&(n as u32 - 1));
    let symmetric =
        inner().all(|arc| (arc[0] != arc[1] && lists.has_reverse(arc)) || may_be_cut(arc));
    if head.complete && seen >= n {
        let counts_fit = lists.listed == m.saturating_mul(2) && (m > 0 || seen == n);
        return (symmetric && (counts_fit || (named_so && m > 0))) || (seen == n && ragged());
    }
    let regular = u128::from(lists.listed) * u128::from(n) == 2 * u128::from(m) * u128::from(seen);
    let evidence = inner().count();
    symmetric
        && lists.listed > 0
        && (evidence >= 8
            || (evidence > 0 && (ragged() || named_so || widths.contains(&1)))
            || (!head.complete && (ragged() || regular || named_so)))
}

/// Adds a hint or a doubt to what came of a file that was guessed to be METIS.
pub(super) fn review(outcome: Result<Document>, doubts: &mut Vec<String>) -> Result<Document> {
    let hint = "read as METIS; if it is not, pass --format edgelist or --format adjlist";
    let document = outcome.map_err(|error| error.with_hint(hint))?;
    let graph = document.graph();
    if graph.vertices().all(|v| matches!(graph.neighbors(v).len(), 0 | 2)) {
        let doubt = "read the file as METIS, though it could be a list of edges; \
                     --format metis or --format edgelist settles it";
        doubts.push(doubt.into());
    }
    Ok(document)
}
