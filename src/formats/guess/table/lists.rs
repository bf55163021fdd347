//! Rows that would pass for edges with further fields, but hold lists of vertices, names with
//! blanks in them, or prose.

use std::collections::BTreeSet;

use foldhash::HashSet;

use super::columns::ARROWS;
use super::names::is_word;
use super::sample::Row;
use crate::formats::error::{ReadError, quote};
use crate::formats::layout::{Separator, Table};
use crate::formats::read::numbers::{is_numeral, whole_number};
use crate::formats::read::table::fields::marks_missing;

/// The relations that Cytoscape's manual suggests for SIF.
const SIF_RELATIONS: [&str; 9] = ["pp", "pd", "pr", "rc", "cr", "gl", "pm", "mp", "interacts with"];

pub(super) const TRANSPOSED: &str =
    "each column looks like an edge, with its ends in two rows; transpose the table";

/// The first sign that the rows are not edges in columns 1 and 2.
pub(super) fn objection(data: &[Row], table: &Table) -> Option<ReadError> {
    let longest = data.iter().rev().max_by_key(|row| row.length())?;
    let has_colons = data.len() > 1
        && data.iter().all(|row| {
            row.cell(0).ends_with(':') || row.cell(1) == ":" || row.cell(0).contains(": ")
        });
    let has_blanks = table.separator == Separator::Blanks;
    let lists = list_flags(data, table.header);
    let cause = if has_colons && (has_blanks || longest.length() > 2) && !table.header {
        format!("the lines look like adjacency lists, which {lists} reads")
    } else if have_edges_in_cells(data) {
        "the cells of column 1 seem to hold both ends of an edge; give each its own cell".to_owned()
    } else if longest.length() <= 2 {
        has_lists_in_cells(data).then(|| {
            "the cells of column 2 look like lists of neighbours; give each its own cell or row"
                .to_owned()
        })?
    } else if !table.header && are_transposed(data) {
        TRANSPOSED.to_owned()
    } else if has_blanks && !table.header && have_blanks_in_names(data) {
        "the names seem to hold blanks; put them in quotes, or separate them by tabs or commas"
            .to_owned()
    } else if has_blanks && are_tagged(data) {
        "lines that open with \"v\" and \"e\" are not a format that is read".to_owned()
    } else if are_neighbor_lists(data, table) {
        let other = match (has_blanks, is_numeral(longest.cell(0))) {
            (true, true) => ", and --format metis if line i lists the neighbours of vertex i",
            (true, false) => ", and put a name with blanks in quotes",
            (false, _) => "",
        };
        format!(
            "the rows look like lists of vertices: pass {lists} if each has a vertex and then its neighbours{other}"
        )
    } else if !table.header && is_prose(data, has_blanks) {
        "the lines differ in their number of words, like prose; a name with blanks needs quotes"
            .to_owned()
    } else {
        return None;
    };
    Some(ReadError::at(
        longest.line,
        format!("{cause}; if each row opens with an edge, pass --columns 1,2"),
    ))
}

/// The flags that read `data` as adjacency lists.
pub(super) fn list_flags(data: &[Row], has_header: bool) -> String {
    let header = if has_header { " --header yes" } else { "" };
    let missing = missing_mark(data).map(|mark| format!(" --missing {}", quote(mark)));
    format!("--format adjlist{header}{}", missing.unwrap_or_default())
}

/// What fills up the short lists, such as R's `NA`.
pub(super) fn missing_mark<'r>(data: &'r [Row]) -> Option<&'r str> {
    data.iter().filter_map(|row| row.texts().skip(1).last()).find(|cell| marks_missing(cell))
}

/// Whether each vertex has one row, and only some rows go on, with cells of the same kind as the
/// ends. A program that writes weights or labels gives all rows the same number of cells.
pub(super) fn may_be_short_lists(data: &[Row]) -> bool {
    let has_numbered_ends = data.iter().all(|row| row.has_numbers([0, 1]));
    let is_like_end =
        |cell: &str| if has_numbered_ends { cell.parse::<u64>().is_ok() } else { is_word(cell) };
    data.iter().any(|row| row.cells == 2)
        && further(data).next().is_some()
        && further(data).all(is_like_end)
        && column(data, 0).len() == data.len()
}

fn lengths(data: &[Row]) -> BTreeSet<usize> {
    data.iter().map(Row::length).collect()
}

fn further<'r>(data: &'r [Row]) -> impl Iterator<Item = &'r str> + Clone {
    data.iter()
        .flat_map(|row| row.texts().take(row.length()).skip(2))
        .filter(|cell| !cell.is_empty() && !marks_missing(cell))
}

fn column<'r>(data: &'r [Row], column: usize) -> HashSet<&'r str> {
    data.iter().map(|row| row.cell(column)).collect()
}

/// Such as `Ann -> Bob` or Cytoscape's `Ann (pp) Bob`, in column 1 but never in column 2.
fn have_edges_in_cells(data: &[Row]) -> bool {
    let is_edge = |cell: &str| {
        cell.split(' ').skip(1).any(|word| ARROWS.contains(&word))
            || cell.split_once(" (").is_some_and(|(_, rest)| rest.contains(") "))
    };
    let rows = || data.iter().filter(|row| row.filled() > 1);
    rows().count() > 2 && rows().all(|row| is_edge(row.cell(0)) && !is_edge(row.cell(1)))
}

/// Such as `Ann,"Bob, Cy"`, where Bob or Cy has a row too.
fn has_lists_in_cells(data: &[Row]) -> bool {
    const MARKS: [char; 4] = [',', ';', '|', ' '];
    if !data.iter().any(|row| row.cell(1).contains(MARKS)) {
        return false;
    }
    let firsts = column(data, 0);
    let is_list = |row: &&Row| {
        let items = || {
            row.cell(1)
                .split(MARKS)
                .map(|item| item.trim_matches(['[', ']', '\'', '"']))
                .filter(|item| !item.is_empty())
        };
        // One name may well have several words, so with blanks most of them must have a row.
        let by_chance = if row.cell(1).contains(' ') { items().count() / 2 } else { 0 };
        !firsts.contains(row.cell(1))
            && items().count() > 1
            && items().filter(|item| firsts.contains(item)).count() > by_chance
    };
    firsts.len() == data.len() && data.iter().filter(is_list).count() > (data.len() / 5).max(1)
}

/// Two long rows, perhaps with a third of weights, as PyTorch Geometric keeps its edges.
fn are_transposed(data: &[Row]) -> bool {
    let ([first, second] | [first, second, _]) = data else {
        return data.len() == 1 && data[0].length() > 6;
    };
    let cells = || first.texts().skip(1).chain(second.texts().skip(1));
    let width = first.length();
    let are_small =
        cells().all(|cell| whole_number(cell).is_some_and(|number| number < 2 * width as u64));
    let are_alike = cells().all(|cell| whole_number(cell).is_some()) || cells().all(is_word);
    second.length() == width
        && ((width > 4 && are_alike) || (width == 4 && data.len() == 2 && are_small))
}

/// NetworkX writes only the two ends before a dictionary. Without one, it shows when the two halves
/// of the rows draw on the same runs of words.
fn have_blanks_in_names(data: &[Row]) -> bool {
    let draw_on_runs = |words: usize| {
        let long = || data.iter().filter(|row| row.length() >= 2 * words);
        let runs = |from: usize| {
            long()
                .map(|row| row.texts().skip(from).take(words).collect())
                .collect::<HashSet<Vec<&str>>>()
        };
        if 2 * long().count() <= data.len() {
            return false;
        }
        let (left, right) = (runs(0), runs(words));
        let shared = left.intersection(&right).count();
        let are_words = long().all(|row| row.texts().take(2 * words).any(is_word));
        shared > 0
            && if are_words {
                4 * shared >= left.len().min(right.len())
            } else {
                shared > 3 && 2 * shared >= left.len().max(right.len())
            }
    };
    data.iter().any(|row| {
        row.length() > 2
            && row.text.ends_with('}')
            && (row.length() < row.fields.len() || row.text.ends_with(" {}"))
    }) || (2..=4).any(draw_on_runs)
}

fn are_tagged(data: &[Row]) -> bool {
    let firsts = column(data, 0);
    firsts.contains("v") && firsts.contains("e") && firsts.len() <= 3 && lengths(data).len() > 1
}

fn are_neighbor_lists(data: &[Row], table: &Table) -> bool {
    let length =
        |row: &Row| row.texts().take(row.length()).take_while(|cell| !marks_missing(cell)).count();
    let (firsts, lengths) = (column(data, 0), data.iter().map(length).collect::<BTreeSet<_>>());
    let ends: HashSet<&str> = firsts.iter().copied().chain(column(data, 1)).collect();
    let (count, known) =
        (further(data).count(), further(data).filter(|cell| ends.contains(cell)).count());
    let (is_ragged, varies_much) = (lengths.len() > 1, lengths.range(2..).count() > 2);
    let has_row_each = firsts.len() == data.len();
    if further(data).any(|cell| is_numeral(cell) && cell.parse::<u64>().is_err()) {
        return false;
    }
    if !further(data).all(is_numeral) {
        let are_unlike =
            further(data).collect::<HashSet<_>>().len() == count && !further(data).any(is_numeral);
        // A relation or a label in column 2 has few values, which no other column has.
        let others: HashSet<&str> = firsts.iter().copied().chain(further(data)).collect();
        let seconds = column(data, 1);
        let is_second_a_name =
            seconds.len() == data.len() || seconds.iter().any(|name| others.contains(name));
        let links_back =
            data.iter().any(|row| row.texts().skip(1).any(|cell| firsts.contains(cell)));
        let are_names = 4 * known >= count || (varies_much && are_unlike && !table.header);
        return data.len() > 1
            && is_second_a_name
            && (is_ragged || links_back)
            && ((has_row_each && are_names) || (varies_much && 2 * known > count));
    }
    let is_bare = table.separator == Separator::Blanks && !table.header;
    let has_numbered_ends = data.iter().any(|row| row.length() > 2 && is_numeral(row.cell(0)));
    let ascends = |row: &Row| row.texts().skip(1).map(whole_number).is_sorted_by(|a, b| a < b);
    let are_sorted = count > 1 && data.iter().all(ascends);
    (varies_much && has_numbered_ends && (is_bare || has_row_each))
        || (is_ragged
            && has_row_each
            && known == count
            && !table.header
            && (is_bare || data.len() > 3))
        || (is_ragged
            && has_row_each
            && has_numbered_ends
            && are_sorted
            && known > 0
            && !table.header)
        || (has_row_each && are_mirrored(data))
}

/// Whether each row lists just the vertices that list it.
fn are_mirrored(data: &[Row]) -> bool {
    let arcs = || data.iter().flat_map(|row| row.texts().skip(1).map(|end| [row.cell(0), end]));
    let distinct: HashSet<[&str; 2]> = arcs().collect();
    data.len() > 2
        && distinct.len() == arcs().count()
        && distinct.iter().all(|&[u, v]| u != v && distinct.contains(&[v, u]))
}

fn is_prose(data: &[Row], has_blanks: bool) -> bool {
    if has_blanks {
        return lengths(data).range(2..).count() > 1
            && data.iter().any(|row| is_word(row.cell(0)) && is_word(row.cell(2)));
    }
    let is_sentence = |row: &&Row| row.texts().take(2).any(|cell| cell.split(' ').count() > 3);
    let is_unsplit = |row: &Row| row.cells == 1;
    data.iter().any(is_unsplit) && 2 * data.iter().filter(is_sentence).count() > data.len()
}

/// Whether the rows are a vertex, a relation, and one or more vertices. `named_so` says that the
/// file's extension is `.sif`.
pub(super) fn is_sif(rows: &[Row], named_so: bool) -> bool {
    let related = || rows.iter().filter(|row| row.fields.len() > 1);
    let targets = || related().flat_map(|row| row.texts().skip(2));
    if related().next().is_none()
        || related().any(|row| row.length() < 3 || is_numeral(row.cell(1)))
    {
        return false;
    }
    // A number after the third field is a weight, unless the vertices are numbers.
    let is_weight = |row: &Row, cell: &str| {
        is_numeral(cell) && (whole_number(cell).is_none() || !is_numeral(row.cell(2)))
    };
    if related().any(|row| row.texts().skip(3).any(|cell| is_weight(row, cell))) {
        return false;
    }
    let (sources, relations) =
        (column(rows, 0), related().map(|row| row.cell(1)).collect::<HashSet<_>>());
    let are_apart = !relations.iter().any(|relation| sources.contains(relation))
        && !targets().any(|name| relations.contains(name));
    let are_known = relations.iter().all(|relation| SIF_RELATIONS.contains(relation));
    let is_uneven = lengths(rows).range(3..).count() > 1;
    let are_few = 2 * relations.len() <= related().count();
    let goes_on = related().any(|row| row.fields.len() == 3 && sources.contains(row.cell(2)));
    named_so
        || (are_apart
            && ((are_known
                && targets().all(|name| !is_numeral(name) || whole_number(name).is_some()))
                || (is_uneven && are_few && goes_on)))
}

/// The Trivial Graph Format lists each vertex with its label, then a bare `#`, then the edges.
pub(super) fn node_section(rows: &[Row], head: &str) -> Option<ReadError> {
    let mut below_first = (1..=rows.last()?.line).zip(head.lines()).skip(rows[0].line as usize);
    let (line, _) = below_first.find(|(_, text)| text.trim() == "#")?;
    let (nodes, edges) = rows.split_at(rows.partition_point(|row| row.line < line));
    let ids = column(nodes, 0);
    let is_tgf = ids.len() == nodes.len()
        && nodes.iter().any(|row| row.fields.len() > 1)
        && edges.iter().all(|row| ids.contains(row.cell(0)) && ids.contains(row.cell(1)));
    let cause = "the lines above look like the labelled vertices of TGF, which is not read; if they are edges, pass --columns 1,2";
    is_tgf.then(|| ReadError::at(line, cause))
}
