//! DIMACS and PACE: `c` comments, a line `p KIND n m`, and then the edges, numbered from 1.
//! DIMACS opens an edge with `e` and an arc with `a`; PACE writes the bare pair. A number after
//! the ends is the weight, except in a flow problem, whose numbers must be chosen by name.

use super::entries;
use super::input::Input;
use super::numbers::{self, PairLine, whole_number};
use crate::formats::document::{DeclaredEdges, Remarks};
use crate::formats::error::{ReadError, Result, quote};
use crate::formats::measuring::Field;
use crate::formats::{Document, ReadOptions};

pub(crate) const DIMACS_KINDS: [&str; 9] =
    ["edge", "edges", "col", "clq", "sp", "max", "min", "asn", "mat"];
/// Problem lines of files that hold no graph.
pub(crate) const OTHER_KINDS: [&str; 5] = ["hs", "cnf", "wcnf", "htd", "aux"];

pub(crate) fn is_comment(line: &str) -> bool {
    let line = line.trim_start();
    line.is_empty() || line.starts_with(['c', 'C', '#', '%'])
}

pub(crate) fn problem_kind(line: &str) -> Option<String> {
    let mut words = line.split_whitespace();
    words.next().filter(|word| word.eq_ignore_ascii_case("p"))?;
    words.next().map(str::to_ascii_lowercase)
}

pub(crate) fn read(input: &mut Input, options: &ReadOptions) -> Result<Document> {
    let mut notes = Vec::new();
    let (kind, vertex_count, declared, mut order_lines) = loop {
        let Some((line, text)) = input.next_line()? else {
            return Err(ReadError::new("there is no problem line, such as \"p edge 5 4\""));
        };
        if let Some(kind) = problem_kind(text) {
            let (n, m, order_lines) = problem(&kind, text).map_err(|error| error.on_line(line))?;
            let may_count_arcs = ["edge", "edges", "col", "clq"].contains(&kind.as_str());
            let declared = DeclaredEdges { count: m, line, may_count_arcs };
            let n = options.admit(n).map_err(|error| error.on_line(line))?;
            break (kind, n, declared, order_lines);
        } else if !is_comment(text) {
            if notes.len() >= 2 || text.split_whitespace().nth(1).and_then(whole_number).is_some() {
                let found = quote(text);
                return Err(ReadError::at(line, format!("{found} comes before the line \"p …\"")));
            }
            notes.push(format!("skipped line {line}, {}, as a title", quote(text)));
        }
    };
    let tag = match kind.as_str() {
        "sp" | "max" | "min" | "asn" => Some(b'a'),
        kind => DIMACS_KINDS.contains(&kind).then_some(b'e'),
    };
    let fast = PairLine::of_vertices(tag, vertex_count, tag.is_some());
    let fast = options.measure.is_plain().then_some(&fast);
    let flow_fields: &[&str] = match kind.as_str() {
        "max" => &["capacity"],
        "min" => &["low", "capacity", "cost"],
        _ => &[],
    };
    let mut remarks =
        Remarks::with_fields(options, flow_fields.is_empty().then_some(Field::Unnamed));
    (remarks.notes, remarks.declared) = (notes, Some(declared));
    // The fast path tells no field from another, so all lines are then taken alike.
    let names_fields = !flow_fields.is_empty() && fast.is_none();
    let edges =
        entries::read_all(input, fast, tag == Some(b'a'), &mut remarks, |line, text, remarks| {
            if is_comment(text) {
                return Ok(None);
            }
            let mut words = text.split_whitespace().peekable();
            let is_arc = match words.next_if(|word| word.starts_with(char::is_alphabetic)) {
                None if order_lines > 0 && text.split_whitespace().count() == 1 => {
                    order_lines -= 1;
                    return Ok(None);
                }
                None => tag == Some(b'a'),
                Some("e" | "E") => false,
                Some("a" | "A") => true,
                Some("n" | "N" | "v" | "V" | "d" | "D" | "x" | "X") => {
                    if words.next().is_some() && tag != Some(b'a') {
                        remarks.vertex_weights();
                    }
                    return Ok(None);
                }
                Some("p" | "P") => return Err(ReadError::new("a second problem line")),
                Some(_) => {
                    return Err(ReadError::new(format!(
                        "expected an edge, but found {}",
                        quote(text)
                    )));
                }
            };
            let u = numbers::vertex(words.next(), vertex_count)?;
            let v = numbers::vertex(words.next(), vertex_count)?;
            remarks.start_edge(line);
            remarks.edge_direction(is_arc);
            if names_fields {
                let fields = flow_fields.iter().zip(words);
                fields.for_each(|(name, value)| remarks.implied_edge_field(name, value));
            } else {
                remarks.sole_edge_value(words);
            }
            Ok(Some([u, v]))
        })?;
    remarks.directed |= tag == Some(b'a');
    remarks.weighted |= remarks.has_edge_values();
    if remarks.weighted {
        remarks.measuring.other_choices = flow_fields.iter().map(|&name| name.to_owned()).collect();
    }
    remarks.numbered(1, vertex_count, edges, options)
}

/// The numbers of vertices, of edges, and of lines that give an order of the vertices.
fn problem(kind: &str, line: &str) -> Result<(u64, u64, u64)> {
    if OTHER_KINDS.contains(&kind) {
        return Err(ReadError::new(format!("a file of kind \"p {kind}\" does not hold a graph")));
    }
    let mut words = line.split_whitespace().skip(2);
    let mut n = numbers::count(words.next(), "the number of vertices")?;
    if kind == "ocr" {
        n = n.saturating_add(numbers::count(words.next(), "the size of the second side")?);
    }
    let m = numbers::count(words.next(), "the number of edges")?;
    Ok((n, m, if kind == "ocr" && words.next().is_some() { n } else { 0 }))
}
