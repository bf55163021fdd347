//! Formats that are not read, and are refused by name.

use std::collections::HashSet;

use crate::formats::error::{ReadError, Result};
use crate::formats::read::starts_with_keyword;

/// How files in formats that are not read begin, in lower case. Most would pass for edge lists.
const FOREIGN: [(&str, &str); 14] = [
    ("<!doctype html", "a web page, which a failed download often leaves"),
    ("<html", "a web page, which a failed download often leaves"),
    ("404: not found", "the error message of a failed download"),
    ("version https://git-lfs", "a Git LFS pointer to the real file"),
    ("\x1b[", "terminal output with colour codes"),
    ("%pdf-", "a PDF document"),
    ("{\\rtf", "a rich text document"),
    ("leda.graph", "a LEDA graph"),
    ("(tlp ", "a Tulip graph"),
    ("dl n=", "a UCINET DL file"),
    ("dl n =", "a UCINET DL file"),
    ("*node data", "a VNA graph"),
    ("adjacencygraph", "a Ligra graph"),
    ("s td ", "a tree decomposition"),
];

/// LGL has a line `# vertex` above the neighbours of each vertex, which may carry weights. As an
/// edge list, it would join each neighbour to its weight.
pub(super) fn is_lgl(text: &str, named_so: bool) -> bool {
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

pub(super) fn refuse(text: &str) -> Result<()> {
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
