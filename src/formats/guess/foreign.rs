//! Formats that are not read, and are refused by name.

use std::collections::HashSet;

use crate::formats::error::{ReadError, Result};
use crate::formats::read::input::Head;
use crate::formats::read::numbers::{is_numeral, whole_number};
use crate::formats::read::words::starts_with_keyword;

/// How files in formats that are not read begin, in lower case. Most would pass for edge lists.
const FOREIGN: &[(&str, &str)] = &[
    ("<!doctype html", "a web page, which a failed download often leaves"),
    ("<html", "a web page, which a failed download often leaves"),
    ("404: not found", "the error message of a failed download"),
    ("version https://git-lfs", "a Git LFS pointer to the real file"),
    ("\x1b[", "terminal output with colour codes"),
    ("%pdf-", "a PDF document"),
    ("{\\rtf", "a rich text document"),
    ("leda.graph", "a LEDA graph"),
    ("(tlp ", "a Tulip graph"),
    ("*node data", "a VNA graph"),
    ("adjacencygraph", "a Ligra graph"),
    ("s td ", "a tree decomposition"),
];

pub(super) const OR_LIBRARY_STEINER: &str = "this is a Steiner problem of the OR-Library, not a format \
    that is read; SteinLib has the same instances in STP, which is";

fn not_read(line: u64, what: &str) -> ReadError {
    ReadError::at(line, format!("this is {what}, not a format that is read"))
}

/// The lines that are neither empty nor comments, with their numbers.
fn filled_lines(text: &str) -> impl Iterator<Item = (u64, &str)> + Clone {
    (1..)
        .zip(text.lines().map(str::trim))
        .filter(|(_, line)| !line.is_empty() && !line.starts_with('#'))
}

/// Refuses the formats that announce themselves. With `has_layout`, the user has said where the
/// rows are, which can serve for those that hold a list of edges.
pub(super) fn refuse(head: Head<'_>, has_layout: bool) -> Result<()> {
    let Some((line, first)) = filled_lines(head.text).next() else { return Ok(()) };
    match FOREIGN.iter().find(|(start, _)| starts_with_keyword(first, start)) {
        Some((_, what)) => Err(not_read(line, what)),
        None if has_layout => Ok(()),
        None if is_ucinet(head.text) => Err(not_read(line, "a UCINET DL file")
            .with_hint("export it as Pajek, or as a matrix in CSV or a workbook")),
        None if is_tsplib(head.text) => Err(not_read(line, "a TSPLIB file")),
        None => Ok(()),
    }
}

/// Refuses the formats that only their shape tells from an edge list.
pub(super) fn refuse_lookalikes(head: Head<'_>, extension: &str) -> Result<()> {
    if is_lgl(head.text, extension == "lgl") {
        let cause = "this looks like LGL, which is not read; if each line is an edge, pass --format edgelist";
        return Err(ReadError::at(1, cause));
    }
    match filled_lines(head.text).next() {
        Some((line, _)) if is_or_library_steiner(head.text) => {
            Err(ReadError::at(line, OR_LIBRARY_STEINER))
        }
        _ => Ok(()),
    }
}

/// `DL`, and then settings such as `N=5`, with or without the `=`.
fn is_ucinet(text: &str) -> bool {
    let lines = filled_lines(text).take(4);
    let words = lines
        .flat_map(|(_, line)| line.split([' ', '\t', ',', ';', '=', ':']))
        .filter(|word| !word.is_empty());
    let words: Vec<String> = words.take(12).map(str::to_ascii_lowercase).collect();
    let sets_size = |pair: &[String]| {
        ["n", "nr", "nc", "nm"].contains(&&*pair[0]) && whole_number(&pair[1]).is_some()
    };
    let is_setting = |word: &String| ["n", "nr", "nc", "nm", "format", "labels"].contains(&&**word);
    matches!(&words[..], [dl, next, ..] if dl == "dl" && is_setting(next))
        && words.windows(2).any(sets_size)
}

/// Lines such as `DIMENSION : 52`, above a line such as `NODE_COORD_SECTION`.
fn is_tsplib(text: &str) -> bool {
    const KEYS: [&str; 7] = [
        "NAME",
        "TYPE",
        "COMMENT",
        "DIMENSION",
        "EDGE_WEIGHT_TYPE",
        "EDGE_DATA_FORMAT",
        "CAPACITY",
    ];
    let top = || filled_lines(text).take(30).map(|(_, line)| line.to_ascii_uppercase());
    let has_key =
        |line: &String| line.split_once(':').is_some_and(|(key, _)| KEYS.contains(&key.trim()));
    top().next().is_some_and(|line| has_key(&line))
        && (top().filter(has_key).count() > 2
            || top().any(|line| line.trim_end_matches([':', ' ']).ends_with("_SECTION")))
}

/// `n m`, then m edges with weights, then the number of terminals, and those.
fn is_or_library_steiner(text: &str) -> bool {
    let mut lines = filled_lines(text).map(|(_, line)| line.split_whitespace().collect::<Vec<_>>());
    let Some(Some(m)) =
        lines.next().filter(|counts| counts.len() == 2).map(|counts| whole_number(counts[1]))
    else {
        return false;
    };
    let is_edge = |words: Vec<&str>| words.len() == 3 && words.iter().all(|word| is_numeral(word));
    let has_edges = m > 0 && lines.by_ref().take(m as usize).all(is_edge);
    let count = lines
        .next()
        .filter(|words| has_edges && words.len() == 1)
        .and_then(|words| whole_number(words[0]));
    count.is_some_and(|count| lines.flatten().count() as u64 == count)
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
