//! Writing edge lists and CSV.

use std::borrow::Cow;
use std::io::{self, Write};

use super::spellings::Spellings;
use crate::formats::Format;
use crate::formats::read::numbers::{is_numeral, whole_number};
use crate::formats::read::table::declarations::{CSV_HEADER, MARK, WEIGHTED_CSV_HEADER};
use crate::formats::read::table::fields::{MAX_ROW_LINES, is_formula};
use crate::graph::{Graph, as_number};

fn isolated(graph: &Graph) -> impl Iterator<Item = u32> {
    graph.vertices().filter(|&v| graph.neighbors(v).is_empty())
}

/// Quotes `name` unless it is safe from every rule of the reader.
fn spell(name: &str, allowed: &str) -> Option<String> {
    if name.is_empty() || name.contains('\r') || name.contains("\n\u{feff}") {
        return None;
    }
    // The reader takes `-0.0` for 0, but leaves other negative numbers as they are.
    let is_negative = name.starts_with('-') && whole_number(name).is_none();
    let safe = name.chars().all(|c| c.is_alphanumeric() || allowed.contains(c))
        && name.trim() == name
        && !name.starts_with("//")
        && !name.chars().all(|c| "-+|: ".contains(c))
        && !["source", "total", "sum"].contains(&name.to_lowercase().as_str())
        && (as_number(name).is_some() || !is_numeral(name) || is_negative);
    Some(if safe { name.to_owned() } else { format!("\"{}\"", name.replace('"', "\"\"")) })
}

pub(super) fn write_edge_list(graph: &Graph, out: &mut impl Write) -> io::Result<()> {
    let names = Spellings::new(graph, Format::EdgeList, |name| {
        spell(name, "_-+.:/@*=<>[]!?&$^~\\|").filter(|_| !name.contains('\n'))
    })?;
    // Bare pairs are what most programs read. Sorted pairs cannot pass for METIS or for counts
    // once there are a few, because the first number is then below most of the others.
    let numerical = graph.vertices().all(|v| as_number(names.get(v)).is_some());
    let first = graph
        .edges()
        .next()
        .and_then(|(u, v)| as_number(names.get(u)).zip(as_number(names.get(v))));
    let (n, m) = (graph.vertex_count(), graph.arc_count());
    let bare = first.is_some_and(|(u, v)| u < 2 || (u < n as u64 - 2 && v != m as u64 - 1));
    let measure = graph.measure();
    if !(measure.is_plain() && numerical && bare && isolated(graph).next().is_none()) {
        writeln!(out, "{MARK} Vertices: {n} Edges: {m}")?;
    }
    if !measure.is_plain() {
        writeln!(out, "# {}", if measure.directed { "Directed" } else { "Undirected" })?;
    }
    names.write_edges(graph, ["", " ", "\n"], [" ", "\n"], out)?;
    isolated(graph).try_for_each(|v| writeln!(out, "{}", names.get(v)))
}

pub(super) fn write_csv(graph: &Graph, out: &mut impl Write) -> io::Result<()> {
    let names = Spellings::new(graph, Format::Csv, |name| {
        let guarded: Cow<str> =
            if is_formula(name) { format!("'{name}").into() } else { name.into() };
        spell(&guarded, " _-+.:/@*='").filter(|_| name.matches('\n').count() < MAX_ROW_LINES / 2)
    })?;
    // The reader takes no wider table without an edge.
    if graph.measure().weighted && graph.edge_count() > 0 {
        return write_weighted_rows(graph, &names, out);
    }
    out.write_all(CSV_HEADER.as_bytes())?;
    names.write_edges(graph, ["", ",", "\n"], [",", "\n"], out)?;
    isolated(graph).try_for_each(|v| writeln!(out, "{},", names.get(v)))
}

/// Rows of numbers come first, since a row of words above them would pass for a line of units.
fn write_weighted_rows(graph: &Graph, names: &Spellings, out: &mut impl Write) -> io::Result<()> {
    let is_number: Vec<bool> = graph.vertices().map(|v| is_numeral(graph.name(v).trim())).collect();
    out.write_all(WEIGHTED_CSV_HEADER.as_bytes())?;
    for of_numbers in [true, false] {
        let is_due =
            |u: u32, v: u32| (is_number[u as usize] && is_number[v as usize]) == of_numbers;
        for (u, v, weight) in graph.arcs().filter(|&(u, v, _)| is_due(u, v)) {
            writeln!(out, "{},{},{weight}", names.get(u), names.get(v))?;
        }
        for v in isolated(graph).filter(|&v| is_due(v, v)) {
            writeln!(out, "{},,", names.get(v))?;
        }
    }
    Ok(())
}
