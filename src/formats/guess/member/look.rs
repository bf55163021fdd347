//! What the start of a member or a sheet looks like.

use std::collections::HashSet;
use std::io::{Cursor, Read};

use super::names::is_in;
use crate::formats::error::Result;
use crate::formats::guess::propose;
use crate::formats::guess::table::names::{Evidence, named_ends};
use crate::formats::guess::table::sample::Sample;
use crate::formats::guess::table::separator;
use crate::formats::layout::{Separator, Table};
use crate::formats::read::compression::describe;
use crate::formats::read::content::{Content, Kind};
use crate::formats::read::input::{Head, Input};
use crate::formats::read::table::fields::{bare_name, is_comment};
use crate::formats::read::table::rows::Row;
use crate::formats::read::workbook::Workbook;
use crate::formats::{Format, ReadOptions};

const SAMPLE_BYTES: usize = 1 << 16;
/// A member that is compressed itself may give nothing until this much of it is read.
const PACKED_SAMPLE_BYTES: usize = 1 << 22;
/// The ends of edges are looked for in this many first columns.
const SAMPLE_COLUMNS: usize = 12;

#[derive(Clone, Copy)]
pub(super) enum Look {
    /// It says that it is a graph, by its format or by the names of its columns.
    Graph,
    Table {
        /// Whether two columns could well be the ends of edges.
        has_ends: bool,
        /// Whether each row has a first field of its own, as in a table of vertices.
        is_keyed: bool,
    },
    /// It could not be looked into.
    Unknown,
    /// Prose, a list of single values, a table of vertices, or no text at all.
    Other,
    Empty,
}

/// Data that could be a graph, though nothing speaks for it.
const SOME_DATA: Look = Look::Table { has_ends: false, is_keyed: true };

pub(super) fn at_member(member: impl Read, path: &str) -> Result<Look> {
    let packed = Box::new(Cursor::new(start(member, PACKED_SAMPLE_BYTES)?));
    let (kind, content) = Content::new(packed, &ReadOptions::default())?.identify()?;
    if kind != Kind::Text {
        let is_workbook = [".xlsx", ".xlsm"].iter().any(|end| path.to_lowercase().ends_with(end));
        return Ok(if is_workbook { Look::Unknown } else { SOME_DATA });
    }
    let mut bytes = start(content.source, SAMPLE_BYTES)?;
    let is_cut = bytes.len() == SAMPLE_BYTES;
    if is_cut && let Some(end) = bytes.iter().rposition(|&byte| byte == b'\n') {
        // In UTF-16, a line end has a second byte.
        bytes.truncate(if bytes.contains(&0) { end & !1 } else { end + 1 });
    }
    Ok(at_text(bytes, path, false, is_cut))
}

pub(super) fn at_sheet(workbook: &mut Workbook, name: &str) -> Result<Look> {
    let text = workbook.start_of(name, SAMPLE_BYTES)?;
    let is_cut = text.len() > SAMPLE_BYTES;
    Ok(at_text(text.into_bytes(), "", true, is_cut))
}

fn start(source: impl Read, length: usize) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    source.take(length as u64).read_to_end(&mut bytes).map_err(|error| describe(&error, None))?;
    Ok(bytes)
}

fn at_text(bytes: Vec<u8>, name: &str, is_sheet: bool, is_cut: bool) -> Look {
    let options = ReadOptions::default();
    let Ok(mut input) = Input::new(Box::new(Cursor::new(bytes)), &options) else {
        return Look::Unknown;
    };
    let text = match input.head() {
        Ok(head) => head.text.trim_matches('\n').to_owned(),
        // A binary file shows itself at once. What fails later is damaged text.
        Err(error) if error.line().is_some_and(|line| line <= 5) => return Look::Other,
        Err(_) => return Look::Unknown,
    };
    if text.trim().is_empty() {
        return if is_cut { Look::Unknown } else { Look::Empty };
    }
    let format = propose(&mut input, name, is_sheet, &options).map(|guess| guess.layout.format);
    let is_json = !is_sheet && text.trim_start().starts_with(['{', '[']);
    match format {
        Ok(Format::Json) => at_json(&text),
        Err(_) if is_json => at_json(&text),
        Ok(Format::MatrixMarket) => at_matrix_market(&text),
        Ok(Format::TwoMode) => SOME_DATA,
        Ok(Format::EdgeList | Format::Csv | Format::Tsv) | Err(_) => {
            at_rows(&text, is_sheet, is_cut)
        }
        Ok(_) => Look::Graph,
    }
}

/// Most JSON beside a graph describes it, and has no lists of lists or of objects.
fn at_json(text: &str) -> Look {
    let text = text.split_whitespace().collect::<String>().to_lowercase();
    let has_list =
        |key| ["[{", "[[", "{"].iter().any(|list| text.contains(&format!("\"{key}\":{list}")));
    let has_key = |key| text.contains(&format!("\"{key}\":"));
    if ["nodes", "links", "edges", "adjacency", "elements"].into_iter().any(has_list)
        || (has_key("source") && has_key("target"))
    {
        Look::Graph
    } else if text.starts_with("[[") || (has_key("from") && has_key("to")) {
        Look::Table { has_ends: true, is_keyed: false }
    } else if text.starts_with('[') || text.matches(":[").count() > 2 {
        SOME_DATA
    } else {
        Look::Other
    }
}

/// Collections keep coordinates and right-hand sides as dense matrices beside the sparse one.
fn at_matrix_market(text: &str) -> Look {
    let is_dense =
        text.lines().next().is_some_and(|banner| banner.to_lowercase().contains("array"));
    let Some(size) = text.lines().find(|line| !line.trim().is_empty() && !is_comment(line)) else {
        return Look::Unknown;
    };
    let mut size = size.split_whitespace();
    match (size.next() == size.next(), is_dense) {
        (true, false) => Look::Graph,
        (true, true) => Look::Table { has_ends: true, is_keyed: true },
        (false, false) => SOME_DATA,
        (false, true) => Look::Other,
    }
}

fn at_rows(text: &str, is_sheet: bool, is_cut: bool) -> Look {
    let separator = if is_sheet { Separator::Mark(',') } else { separator::choose(text, None).0 };
    let sample = Sample::new(Head { text, complete: !is_cut }, &Table::plain(separator));
    let full: Vec<&Row> = sample.rows.iter().filter(|row| row.filled() > 1).collect();
    // A table may stand anywhere on its sheet.
    let margin = full.iter().filter_map(|row| row.texts().position(|cell| !cell.is_empty())).min();
    let rows: Vec<Vec<&str>> =
        full.iter().map(|row| row.texts().skip(margin.unwrap_or(0)).collect()).collect();
    let is_header = |row: &&Row| {
        named_ends(&row.fields).first().is_some_and(|ends| {
            ends.evidence >= Evidence::Weak && row.cell(ends.columns[0]).len() > 1
        })
    };
    match &rows[..] {
        [] if is_cut && sample.rows.is_empty() => Look::Unknown,
        [] => Look::Other,
        rows if is_prose(rows) => Look::Other,
        _ if full.iter().take(5).any(is_header) => Look::Graph,
        rows => at_table(rows),
    }
}

fn at_table(rows: &[Vec<&str>]) -> Look {
    let column = |index: usize| -> HashSet<&str> {
        let fields = rows.iter().filter_map(|row| row.get(index).copied());
        fields.filter(|field| !field.is_empty() && !is_fraction(field)).collect()
    };
    let columns: Vec<HashSet<&str>> = (0..SAMPLE_COLUMNS).map(column).collect();
    let is_keyed = columns[0].len() == rows.len() || columns[0].is_empty();
    // Beside a key, a few values that recur are classes, even if they are numbered like the keys.
    let is_varied = |names: &&HashSet<&str>| !is_keyed || 2 * names.len() > rows.len();
    let varied: Vec<&HashSet<&str>> = columns.iter().filter(is_varied).collect();
    let shares_names = varied
        .iter()
        .enumerate()
        .any(|(index, names)| varied[..index].iter().any(|others| !names.is_disjoint(others)));
    let is_vertex_table = is_keyed && names_a_vertex(rows[0][0]);
    let refers_to_keys = columns[1..].iter().any(|names| {
        names.iter().any(|name| name.parse::<u64>().is_err() && columns[0].contains(name))
    });
    match (is_vertex_table, shares_names || refers_to_keys) {
        (true, false) => Look::Other,
        (true, true) => Look::Table { has_ends: false, is_keyed },
        (false, has_ends) => {
            // The start of a long, sorted list of edges may have no name on both sides.
            let repeats = !is_keyed && !columns[1].is_empty();
            Look::Table { has_ends: has_ends || repeats, is_keyed }
        }
    }
}

/// Sentences and `key: value` lines are mostly words, and seldom have the same number of them.
fn is_prose(rows: &[Vec<&str>]) -> bool {
    const JOINING: &str = "the of and is are in to for this by from with or that";
    let is_sentence = |row: &[&str]| {
        let mut words = row.iter().flat_map(|field| field.split_whitespace());
        words.clone().count() > 3 && words.any(|word| is_in(JOINING, &word.to_lowercase()))
    };
    let is_entry = |row: &[&str]| {
        let key = row[0].split_whitespace().next().and_then(|word| word.strip_suffix(':'));
        key.is_some_and(|key| key.len() > 2 && key.starts_with(char::is_lowercase))
    };
    let sentences = rows.iter().filter(|row| is_sentence(row) || is_entry(row)).count();
    let width = |row: &[&str]| row.iter().filter(|cell| !cell.is_empty()).count();
    let last_width = width(&rows[rows.len() - 1]);
    let is_regular = rows.len() > 2
        && 10 * rows.iter().filter(|row| width(row) == last_width).count() >= 8 * rows.len();
    2 * sentences >= rows.len() && !is_regular
}

fn names_a_vertex(field: &str) -> bool {
    matches!(bare_name(field).as_str(), "id" | "node" | "nodeid" | "vertex" | "name" | "label")
}

fn is_fraction(field: &str) -> bool {
    field.parse::<f64>().is_ok_and(|number| number.is_finite() && number.fract() != 0.0)
}
