//! Telling the formats apart by content. The file's extension only breaks ties.

use std::collections::HashSet;

use super::error::{ReadError, Result};
use super::input::Head;
use super::{
    Format, ReadOptions, dimacs, dot, gml, graph6, graphml, json, matrix_market, metis, pajek, stp,
    table,
};

type Signature = fn(&str) -> bool;

/// The formats that announce themselves. Those known by their very first word come before those
/// that allow a title, which could be a name in one of them. DOT may hold GML's `graph [` too.
const SIGNATURES: [(Format, Signature); 7] = [
    (Format::MatrixMarket, matrix_market::detect),
    (Format::GraphMl, graphml::detect),
    (Format::Json, json::detect),
    (Format::Dot, dot::detect),
    (Format::Stp, stp::detect),
    (Format::Pajek, pajek::detect),
    (Format::Gml, gml::detect),
];

/// How files in formats that are not read begin, in lower case. Most would pass for edge lists.
const FOREIGN: [(&str, &str); 15] = [
    ("<!doctype html", "a web page, which a failed download often leaves"),
    ("<html", "a web page, which a failed download often leaves"),
    ("404: not found", "the error message of a failed download"),
    ("version https://git-lfs", "a Git LFS pointer to the real file"),
    ("\x1b[", "terminal output with colour codes"),
    ("%pdf-", "a PDF document"),
    ("{\\rtf", "a rich text document"),
    ("leda.graph", "a LEDA graph"),
    ("nodedef>", "a GDF graph"),
    ("(tlp ", "a Tulip graph"),
    ("dl n=", "a UCINET DL file"),
    ("dl n =", "a UCINET DL file"),
    ("*node data", "a VNA graph"),
    ("adjacencygraph", "a Ligra graph"),
    ("s td ", "a tree decomposition"),
];

pub(super) fn format(head: Head<'_>, name: &str, options: &ReadOptions) -> Result<Format> {
    let text = head.text;
    if text.trim().is_empty() {
        return Err(ReadError::new("the file is empty"));
    }
    if table::is_marked(text) {
        return Ok(Format::EdgeList);
    }
    if text.starts_with("source,target\n") {
        return Ok(Format::Csv);
    }
    if let Some(format) = graph6::detect(text, true) {
        return Ok(format);
    }
    refuse_foreign(text)?;
    let signed = SIGNATURES.iter().find(|(_, detect)| detect(text)).map(|(format, _)| *format);
    if let Some(format) = signed.or_else(|| dimacs::detect(text)) {
        return Ok(format);
    }
    let extension = extension(name);
    if extension == "adjlist" {
        return Ok(Format::AdjacencyList);
    }
    if extension == "sif" && options.columns.is_none() {
        return Err(ReadError::new(
            "SIF is not a format that is read; if each line holds one interaction, pass --columns 1,3",
        ));
    }
    if options.columns.is_none() && is_lgl(text, extension == "lgl") {
        let cause = "this looks like LGL, which is not read; if each line is an edge, pass --format edgelist";
        return Err(ReadError::at(1, cause));
    }
    let is_table = options.columns.is_some() || options.header == Some(true);
    let named_metis = matches!(extension.as_str(), "graph" | "metis" | "mgraph" | "chaco");
    if !is_table && metis::detect(head, named_metis) {
        return Ok(Format::Metis);
    }
    Ok(graph6::detect(text, false).unwrap_or_else(|| table::detect(text)))
}

/// LGL has a line `# vertex` above the neighbours of each vertex, which may carry weights. As an
/// edge list, it would join each neighbour to its weight.
fn is_lgl(text: &str, named_so: bool) -> bool {
    let (mut headings, mut neighbors) = (Vec::new(), HashSet::new());
    for line in text.lines().take(1000) {
        let words: Vec<&str> = line.split_whitespace().take(3).collect();
        match (&words[..], headings.last()) {
            ([], _) => {}
            (&["#", vertex], _) => headings.push(vertex),
            (&[neighbor] | &[neighbor, _], Some(&vertex)) if named_so || neighbor != vertex => {
                neighbors.insert(neighbor);
            }
            _ => return false,
        }
    }
    named_so || headings.iter().skip(1).any(|vertex| neighbors.contains(vertex))
}

fn refuse_foreign(text: &str) -> Result<()> {
    let mut lines = (1..).zip(text.lines().map(str::trim));
    let Some((line, first)) = lines.find(|(_, line)| !line.is_empty() && !line.starts_with('#'))
    else {
        return Ok(());
    };
    match FOREIGN.iter().find(|(start, _)| starts_with_keyword(first, start)) {
        Some((_, what)) => {
            Err(ReadError::at(line, format!("this is {what}, not a format that is read")))
        }
        None => Ok(()),
    }
}

/// Whether `text` starts with `keyword` in any letter case.
pub(super) fn starts_with_keyword(text: &str, keyword: &str) -> bool {
    text.get(..keyword.len()).is_some_and(|start| start.eq_ignore_ascii_case(keyword))
}

/// The extension in lower case, looking past that of the compression.
fn extension(name: &str) -> String {
    let name = name.to_ascii_lowercase();
    let mut extensions = name.rsplit('.').take(name.matches('.').count());
    extensions.find(|part| !["gz", "xz", "bz2", "zst"].contains(part)).unwrap_or("").to_owned()
}
