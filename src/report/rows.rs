//! The claims of an answer as rows of a table.

use std::fmt::Display;

use super::evidence;
use super::explain::kind_of_proof;
use super::words::{Speller, counted};
use crate::certificate::{Claim, Distance, Eccentricities, Proof, Role, Value, VertexMap};
use crate::graph::Vertex;

/// One claim, a number with the vertices that attain it, or classes that share their proof.
pub(super) struct Row {
    /// The keys of the claims that the row states.
    pub(super) keys: Vec<&'static str>,
    pub(super) label: String,
    pub(super) value: String,
    pub(super) detail: String,
    pub(super) kind: Kind,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    Settled,
    /// Only bounds are proved.
    Open,
    /// Yes or no. The detail is from a proof, and not itself a claim.
    Truth,
}

/// Numbers and sets come first, and then what is answered by yes or no.
pub(super) fn rows(spell: Speller<'_, '_>) -> Vec<Row> {
    let made = spell.answer.claims().made();
    let states = |number: &str| made.iter().any(|(claim, _)| claim.subject() == number);
    let mut rows: Vec<Row> = Vec::new();
    for (claim, value) in &made {
        let (mut text, mut detail) = spelled(spell, claim, value);
        match claim.role {
            Role::Attains(number, _) | Role::Achieves(number, _) if states(number) => continue,
            Role::Attains(..) => text.clear(),
            Role::Achieves(..) => text = "not claimed optimal".to_owned(),
            _ if matches!(value, Value::Bounds(_) | Value::LengthBounds(_))
                && made.iter().any(|(exact, _)| exact.key == claim.subject()) =>
            {
                continue;
            }
            _ => {}
        }
        let mut keys = vec![claim.key];
        for (witness, value) in &made {
            if let Role::Attains(number, link) | Role::Achieves(number, link) = witness.role
                && number == claim.subject()
            {
                let (_, names) = spelled(spell, witness, value);
                let is_whole_phrase = matches!(value, Value::Ends(_)) && spell.is_directed();
                detail = if names.is_empty() || is_whole_phrase {
                    names
                } else {
                    format!("{link}{names}")
                };
                keys.push(witness.key);
            }
        }
        let is_connected =
            claim.subject() == "domination_number" && spell.answer.question().wants_connected_set();
        let label = if is_connected { "connected domination" } else { claim.label }.to_owned();
        let kind = match value {
            Value::Truth(_) => Kind::Truth,
            Value::Bounds(_)
            | Value::LengthBounds(_)
            | Value::BoundsTable(_)
            | Value::LengthBoundsTable(_) => Kind::Open,
            _ => Kind::Settled,
        };
        let shares_proof = |row: &&mut Row| {
            row.kind == Kind::Truth
                && !row.detail.is_empty()
                && (&row.value, &row.detail) == (&text, &detail)
        };
        match rows.iter_mut().find(shares_proof) {
            Some(row) => {
                row.keys.extend(keys);
                row.label += &format!(", {label}");
            }
            None => rows.push(Row { keys, label, value: text, detail, kind }),
        }
    }
    rows.sort_by_key(|row| {
        (row.kind == Kind::Truth, row.kind == Kind::Truth && row.keys.len() > 1)
    });
    rows
}

/// A value in brief, and in detail.
fn spelled(spell: Speller<'_, '_>, claim: &Claim, value: &Value<'_>) -> (String, String) {
    let edge_count = |edges: &[_]| counted(edges.len(), "edge", "edges");
    let none = String::new();
    match *value {
        Value::Truth(&holds) => (
            if holds { "yes" } else { "no" }.to_owned(),
            reason(spell, claim, holds).unwrap_or(none),
        ),
        Value::Count(count) => (count.to_string(), none),
        Value::Excess(error) => {
            (format!("at most {error}"), "above the true eccentricity".to_owned())
        }
        Value::Distance(distance) => (distance.to_string(), none),
        Value::Bounds(&bounds) => (gap::<u32>(bounds.into()), none),
        Value::Vertex(&v) => (none, spell.name(v)),
        Value::Pair(pair) => (none, spell.pair(*pair)),
        Value::Ends(ends) => (none, spell.ends(*ends)),
        Value::Walk(walk) => (none, walk.map(|v| spell.name(v)).join(" → ")),
        Value::Vertices(set) => (counted(set.len(), "vertex", "vertices"), spell.names(set)),
        Value::Edges(edges) => (edge_count(edges), spell.edges(edges)),
        Value::Sets(sets) => (
            sets.len().to_string(),
            spell.list(sets.iter().map(|set| format!("{{{}}}", spell.names(set)))),
        ),
        Value::Links(links) => {
            (edge_count(links), spell.list(links.iter().map(|[a, b]| format!("{a}–{b}"))))
        }
        Value::Table(table) | Value::Eccentricities(Eccentricities::Finite(table)) => {
            by_vertex(spell, table)
        }
        Value::Eccentricities(Eccentricities::Infinite) => (Distance::Infinite.to_string(), none),
        Value::BoundsTable(table) => {
            bounds_by_vertex::<u32>(spell, table.iter().map(|(v, bounds)| (v, bounds.into())))
        }
        Value::Length(length) => (length.to_string(), none),
        Value::LengthBounds(&bounds) => (gap(bounds), none),
        Value::LengthTable(table) if table.iter().all(|(_, length)| length.is_infinite()) => {
            (Distance::Infinite.to_string(), "at every vertex".to_owned())
        }
        Value::LengthTable(table) => by_vertex(spell, table),
        Value::LengthBoundsTable(table) => bounds_by_vertex(spell, table.iter()),
        Value::Obstruction(graph) => {
            (graph.kind.to_string(), format!("induced on {}", spell.names(&graph.vertices)))
        }
    }
}

/// The part of a proof that best shows why a claim is true or false.
fn reason(spell: Speller<'_, '_>, claim: &Claim, holds: bool) -> Option<String> {
    match spell.answer.proofs_of(claim.key).next()? {
        Proof::Distance { pair } if !holds => {
            let verb = if spell.is_directed() { "leads" } else { "joins" };
            Some(format!(
                "no path {verb} {}",
                spell.ends(pair.map(|v| spell.answer.proof_vertex(v)))
            ))
        }
        _ if claim.key.ends_with("connected") => None,
        _ if holds => {
            let kinds: Vec<&str> =
                spell.answer.proofs_of(claim.key).filter_map(kind_of_proof).collect();
            Some(format!("by {}", kinds.join(", and ")))
        }
        proof => {
            let (label, text) = evidence::parts(spell, proof).into_iter().next()?;
            (!text.is_empty()).then(|| format!("{label} {text}"))
        }
    }
}

/// One number, of which only bounds are known. It must not read like a range of several.
fn gap<T: Display>([low, high]: [T; 2]) -> String {
    format!("at least {low}, at most {high}")
}

fn by_vertex<T: Copy + Ord + Display>(
    spell: Speller<'_, '_>,
    table: &VertexMap<T>,
) -> (String, String) {
    let values = || table.iter().map(|(_, value)| value);
    let range = |(low, high): (T, T)| {
        if low == high { format!("all {low}") } else { format!("{low} to {high}") }
    };
    let brief = values().min().zip(values().max()).map(range);
    (
        brief.unwrap_or_default(),
        spell.list(table.iter().map(|(v, value)| format!("{}: {value}", spell.name(v)))),
    )
}

fn bounds_by_vertex<T: Display + PartialEq>(
    spell: Speller<'_, '_>,
    entries: impl Iterator<Item = (Vertex, [T; 2])>,
) -> (String, String) {
    let entry = |(v, [low, high]): (Vertex, [T; 2])| match low == high {
        true => format!("{}: {low}", spell.name(v)),
        false => format!("{}: between {low} and {high}", spell.name(v)),
    };
    ("only bounds".to_owned(), spell.list(entries.map(entry)))
}
