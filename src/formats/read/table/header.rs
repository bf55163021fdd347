//! Recognising the header of a table, and the columns that hold the ends of an edge.

use super::fields::{Field, Separator};
use crate::formats::read::numbers::is_numeral;

/// What columns call the two ends of an edge, likeliest first. The words may be part of a longer
/// name, as in `source_id` and `FromNodeId`.
const END_WORDS: [(&str, &str); 18] = [
    ("source", "target"),
    ("source", "destination"),
    ("source", "dest"),
    ("source", "sink"),
    ("from", "to"),
    ("src", "dst"),
    ("src", "dest"),
    ("src", "tgt"),
    ("src", "trg"),
    ("src", "target"),
    ("origin", "destination"),
    ("origin", "dest"),
    ("sender", "receiver"),
    ("sender", "recipient"),
    ("parent", "child"),
    ("tail", "head"),
    ("start", "end"),
    ("u", "v"),
];
/// Endings that tell two columns of one kind apart, as in `id_1` and `id_2`.
const END_SUFFIXES: [(&str, &str); 5] =
    [("1", "2"), ("a", "b"), ("0", "1"), ("x", "y"), ("i", "j")];
/// Columns that come in pairs without being vertices.
const NOT_VERTICES: [&str; 9] =
    ["time", "date", "year", "lat", "lon", "lng", "weight", "type", "score"];

/// How sure it is that a pair of column names stands for the ends of an edge.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Evidence {
    /// Such as `node1` and `node2`, which could as well be vertices.
    Weak,
    /// Such as `from` and `to`.
    Strong,
    /// `source` and `target`.
    Certain,
}

/// A column name without case, blanks or punctuation.
pub(crate) fn plain(name: &str) -> String {
    name.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

/// The columns whose names mark them as the two ends.
pub(crate) fn end_columns(fields: &[Field<'_>]) -> Option<([usize; 2], Evidence)> {
    let names: Vec<String> = fields.iter().take(200).map(|field| plain(&field.text)).collect();
    let place = |name: &str| names.iter().position(|other| other == name);
    let candidates = || {
        names.iter().enumerate().filter(|(_, name)| {
            !NOT_VERTICES.iter().any(|word| name.contains(word) && !name.contains("related"))
        })
    };
    let exact = END_WORDS.iter().find_map(|&(a, b)| {
        let evidence = match b {
            "target" => Evidence::Certain,
            "v" | "end" | "head" | "sink" => Evidence::Weak,
            _ => Evidence::Strong,
        };
        Some(([place(a)?, place(b)?], evidence))
    });
    let affixed = || {
        END_WORDS.iter().filter(|(a, _)| a.len() > 1).find_map(|(a, b)| {
            candidates().find_map(|(first, name)| {
                let after = name.strip_prefix(a).and_then(|rest| place(&format!("{b}{rest}")));
                let second = after.or_else(|| place(&format!("{}{b}", name.strip_suffix(a)?)))?;
                Some(([first, second], Evidence::Strong))
            })
        })
    };
    let numbered = || {
        candidates().find_map(|(first, name)| {
            END_SUFFIXES.iter().find_map(|(a, b)| {
                let (stem, rest) =
                    name.rsplit_once(a).filter(|(_, rest)| ["", "id", "name"].contains(rest))?;
                let worded =
                    stem.starts_with(char::is_alphabetic) && (stem.len() > 2 || is_numeral(a));
                worded.then_some(([first, place(&format!("{stem}{b}{rest}"))?], Evidence::Weak))
            })
        })
    };
    match exact {
        Some((_, Evidence::Weak)) => {
            affixed().filter(|found| Some(found.0) != exact.map(|e| e.0)).or(exact)
        }
        _ => exact.or_else(affixed).or_else(numbered),
    }
}

/// Whether `row`, split at `mark`, is a header that names both ends.
pub(crate) fn names_the_ends(row: &str, mark: char) -> bool {
    let fields = Separator::Mark(mark).split(row).unwrap_or_default();
    end_columns(&fields).is_some_and(|(_, evidence)| evidence >= Evidence::Strong)
}

/// Whether a first column of this name numbers the rows.
pub(crate) fn is_row_index(name: &str) -> bool {
    ["", "unnamed0", "index", "idx", "row", "rowid", "no", "edge", "edgeid"]
        .contains(&plain(name).as_str())
}

/// Whether a cell could name a column, as opposed to a number or the lack of one.
pub(crate) fn is_word(cell: &str) -> bool {
    let missing = ["na", "nan", "null", "none", "inf", "infinity", "div0", "value", "ref"];
    let is_missing = missing[..6].contains(&plain(cell).as_str())
        || (cell.starts_with('#') && missing.contains(&plain(cell).as_str()));
    cell.contains(char::is_alphabetic) && !is_missing && !cell.split_whitespace().any(is_numeral)
}
