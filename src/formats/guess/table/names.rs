//! What the names of columns say: which hold the ends of an edge, and which cannot.

use super::sample::Row;
use crate::formats::read::numbers::is_numeral;
use crate::formats::read::table::fields::{Field, Separator, bare_name};

/// How sure it is that two column names stand for the ends of an edge.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Evidence {
    /// Such as `colour1` and `colour2`, which could be any two attributes.
    Faint,
    /// Such as `node1` and `node2`, which could as well be vertices.
    Weak,
    /// Such as `from` and `to`.
    Strong,
    /// Such as `source` and `target`.
    Certain,
}

/// What two column names say besides.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Sense {
    Either,
    /// The edge runs from the first to the second.
    Directed,
    /// That, or they are the start and the end of a period.
    DirectedOrPeriod,
}

/// What columns call the two ends, likeliest first. The words may be part of a longer name, as in
/// `source_id` and `FromNodeId`.
const END_WORDS: [(&str, &str, Evidence, Sense); 24] = {
    use {Evidence::*, Sense::*};
    [
        // BioGRID's own ids are in every row, and unlike gene symbols they tell organisms apart.
        ("biogrididinteractora", "biogrididinteractorb", Certain, Either),
        ("idinteractora", "idinteractorb", Certain, Either),
        ("idsinteractora", "idsinteractorb", Certain, Either),
        ("interactora", "interactorb", Certain, Either),
        ("source", "target", Certain, Directed),
        ("source", "destination", Strong, Directed),
        ("source", "dest", Strong, Directed),
        ("source", "sink", Weak, Directed),
        ("from", "to", Strong, DirectedOrPeriod),
        ("src", "dst", Strong, Directed),
        ("src", "dest", Strong, Directed),
        ("src", "tgt", Strong, Directed),
        ("src", "trg", Strong, Directed),
        ("src", "target", Strong, Directed),
        ("origin", "destination", Strong, Directed),
        ("origin", "dest", Strong, Directed),
        ("sender", "receiver", Strong, Directed),
        ("sender", "recipient", Strong, Directed),
        ("parent", "child", Strong, Directed),
        ("subject", "object", Weak, Directed),
        ("tail", "head", Weak, Directed),
        ("u", "v", Weak, Either),
        ("i", "j", Weak, Either),
        ("start", "end", Weak, DirectedOrPeriod),
    ]
};
/// Endings that tell two columns of one kind apart, as in `id_1` and `id_2`.
const END_SUFFIXES: [(&str, &str); 5] =
    [("1", "2"), ("a", "b"), ("0", "1"), ("x", "y"), ("i", "j")];
/// Parts of such names that speak of vertices.
const VERTICES: [&str; 10] = [
    "node",
    "vertex",
    "gene",
    "protein",
    "interactor",
    "participant",
    "user",
    "person",
    "station",
    "character",
];
/// Parts of the names of columns that come in pairs without being vertices.
const NOT_VERTICES: [&str; 9] =
    ["time", "date", "year", "lat", "lon", "lng", "weight", "type", "score"];
/// Names of columns that measure an edge.
const MEASURES: [&str; 17] = [
    "weight",
    "weights",
    "distance",
    "length",
    "cost",
    "capacity",
    "count",
    "score",
    "rating",
    "value",
    "strength",
    "time",
    "timestamp",
    "t",
    "date",
    "datetime",
    "year",
];
/// Other names that columns often have, and vertices seldom.
const HEADINGS: [&str; 17] = [
    "id",
    "name",
    "label",
    "node",
    "vertex",
    "type",
    "relation",
    "relationship",
    "predicate",
    "interaction",
    "friend",
    "friends",
    "neighbor",
    "neighbors",
    "neighbour",
    "neighbours",
    "adjacent",
];

/// Two columns whose names mark them as the ends.
#[derive(Clone, Copy)]
pub(crate) struct NamedEnds {
    pub(crate) columns: [usize; 2],
    pub(crate) evidence: Evidence,
    pub(super) sense: Sense,
}

/// Every two columns that are named like ends, likeliest first.
pub(crate) fn named_ends(fields: &[Field<'_>]) -> Vec<NamedEnds> {
    let names: Vec<String> = fields.iter().take(200).map(|field| bare_name(&field.text)).collect();
    let place = |name: &str| names.iter().position(|other| other == name);
    let mut found = Vec::new();
    for (a, b, evidence, sense) in END_WORDS {
        found.extend(place(a).zip(place(b)).map(|(a, b)| NamedEnds {
            columns: [a, b],
            evidence,
            sense,
        }));
    }
    let may_be_vertices = |name: &str| {
        !NOT_VERTICES.iter().any(|word| name.contains(word) && !name.contains("related"))
    };
    let candidates: Vec<_> =
        names.iter().enumerate().filter(|(_, name)| may_be_vertices(name)).collect();
    for (a, b, _, sense) in END_WORDS.into_iter().filter(|(a, ..)| a.len() > 1) {
        for &(first, name) in candidates.iter().filter(|(_, name)| *name != a) {
            let after = name.strip_prefix(a).and_then(|rest| place(&format!("{b}{rest}")));
            let second = after.or_else(|| place(&format!("{}{b}", name.strip_suffix(a)?)));
            found.extend(second.map(|second| NamedEnds {
                columns: [first, second],
                evidence: Evidence::Strong,
                sense,
            }));
        }
    }
    for &(first, name) in &candidates {
        for (a, b) in END_SUFFIXES {
            let Some((stem, rest)) =
                name.rsplit_once(a).filter(|(_, rest)| ["", "id", "name"].contains(rest))
            else {
                continue;
            };
            let is_worded =
                stem.starts_with(char::is_alphabetic) && (stem.len() > 2 || is_numeral(a));
            // A series such as `friend1`, `friend2`, `friend3` lists neighbours.
            let is_series = is_numeral(a) && place(&format!("{stem}3{rest}")).is_some();
            let second = place(&format!("{stem}{b}{rest}")).filter(|_| is_worded && !is_series);
            let is_vertex =
                ["id", "v", "n"].contains(&stem) || VERTICES.iter().any(|word| stem.contains(word));
            let evidence = if is_vertex { Evidence::Weak } else { Evidence::Faint };
            found.extend(second.map(|second| NamedEnds {
                columns: [first, second],
                evidence,
                sense: Sense::Either,
            }));
        }
    }
    found.sort_by_key(|ends| {
        let is_start_and_end =
            ends.evidence == Evidence::Weak && ends.sense == Sense::DirectedOrPeriod;
        (ends.evidence < Evidence::Strong, ends.evidence == Evidence::Faint, is_start_and_end)
    });
    found
}

/// Whether these names leave little doubt that they are a header.
pub(super) fn name_the_ends(fields: &[Field<'_>]) -> bool {
    named_ends(fields).first().is_some_and(|ends| ends.evidence >= Evidence::Strong)
}

/// Whether `row`, split at `mark`, is such a header.
pub(super) fn is_header_at(mark: char, row: &str) -> bool {
    name_the_ends(&Separator::Mark(mark).split(row).unwrap_or_default())
}

/// Whether a first column of this name numbers the rows.
pub(super) fn is_row_index(name: &str) -> bool {
    ["", "unnamed0", "index", "idx", "row", "rowid", "no", "edge", "edgeid"]
        .contains(&bare_name(name).as_str())
}

/// Whether a first column of this name is the key of its table.
pub(super) fn is_id(name: &str) -> bool {
    ["id", "ids", "suid"].contains(&bare_name(name).as_str())
}

/// Whether a column of this name tells rows or vertices apart, as `~id`, `EdgeID` and `key` do.
pub(super) fn is_identifier(name: &str) -> bool {
    let last_word = name.rsplit(|c: char| !c.is_alphanumeric()).next().unwrap_or(name);
    let follows_small_letter =
        |end| name.strip_suffix(end).is_some_and(|rest: &str| rest.ends_with(char::is_lowercase));
    (!name.is_empty() && is_row_index(name))
        || is_id(last_word)
        || last_word.eq_ignore_ascii_case("key")
        || ["Id", "ID"].into_iter().any(follows_small_letter)
}

pub(super) fn is_measure(name: &str) -> bool {
    MEASURES.contains(&bare_name(name).as_str())
}

/// `friend_2` as `friend`.
pub(super) fn stem(name: &str) -> String {
    bare_name(name.trim_end_matches(|c: char| c.is_ascii_digit()))
}

/// Whether most words of `row` are usual names of columns, or those beyond an edge name a measure.
pub(super) fn has_usual_headings(row: &Row<'_>) -> bool {
    let is_usual = |cell: &&str| {
        cell.len() > 1 && (is_measure(cell) || HEADINGS.contains(&stem(cell).as_str()))
    };
    2 * row.texts().filter(is_usual).count() > row.filled()
        || row.texts().skip(2).any(|cell| cell.len() > 1 && is_measure(cell))
}

/// Whether a cell could name a column, as opposed to a number or the lack of one.
pub(super) fn is_word(cell: &str) -> bool {
    const MISSING: [&str; 6] = ["na", "nan", "null", "none", "inf", "infinity"];
    const ERRORS: [&str; 3] = ["div0", "value", "ref"];
    let is_missing = || {
        let name = bare_name(cell);
        MISSING.contains(&name.as_str())
            || (cell.starts_with('#') && ERRORS.contains(&name.as_str()))
    };
    cell.contains(char::is_alphabetic) && !is_missing() && !cell.split_whitespace().any(is_numeral)
}
