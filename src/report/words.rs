//! Numbers and lists of vertices, as they stand in a sentence.

use crate::check::{Verified, quoted};
use crate::graph::{Length, Vertex};

/// Wherever lists are cut off, so are names with more characters than this.
pub(super) const LONGEST_NAME: usize = 200;

/// `1234567` as `1,234,567`.
pub(super) fn grouped(number: usize) -> String {
    let digits = number.to_string();
    let groups: Vec<_> = digits.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy).collect();
    groups.join(",")
}

/// "1 vertex", "2 vertices".
pub(crate) fn counted(number: usize, one: &str, many: &str) -> String {
    format!("{} {}", grouped(number), if number == 1 { one } else { many })
}

/// `text` as it can be shown safely: with control characters, and those that reorder or hide what follows, spelled out.
pub fn visible(text: &str) -> String {
    let is_hidden = |c: char| {
        c.is_control()
            || matches!(c, '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{2060}' | '\u{feff}')
            || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{fffe}' | '\u{ffff}')
    };
    text.chars()
        .map(|c| if is_hidden(c) { c.escape_default().to_string() } else { c.to_string() })
        .collect()
}

/// `text` as it can stand in HTML or SVG, between tags or in an attribute.
pub(super) fn markup(text: &str) -> String {
    visible(text)
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
}

/// Those that there are, one after another.
pub(super) fn sentences(all: impl IntoIterator<Item = Option<String>>) -> Option<String> {
    all.into_iter().flatten().reduce(|first, second| format!("{first} {second}"))
}

/// At most `length` characters of `text`, the last an ellipsis if it was longer.
pub(super) fn shortened(text: &str, length: usize) -> String {
    if text.chars().nth(length).is_none() {
        text.to_owned()
    } else {
        text.chars().take(length - 1).chain(['…']).collect()
    }
}

/// A length where room is short: an ellipsis stands for a long tail of decimals.
pub(super) fn abridged(length: Length) -> String {
    const DIGITS: usize = 6;
    let text = length.to_string();
    let Some(point) = text.find('.') else { return text };
    let first_digit = text.find(|c| c != '0' && c != '.').unwrap_or(0);
    let kept = (first_digit + DIGITS + usize::from(first_digit < point)).max(point + 2);
    if text.len() > kept + 2 { shortened(&text, kept + 1) } else { text }
}

/// Spells vertices by name, and cuts lists off after `limit` items.
#[derive(Clone, Copy)]
pub(super) struct Speller<'a, 'g> {
    pub(super) answer: &'a Verified<'g>,
    pub(super) limit: usize,
}

impl Speller<'_, '_> {
    /// A vertex of the whole graph, as claims have them.
    pub(super) fn name(self, vertex: Vertex) -> String {
        let name = self.answer.graph().name(vertex);
        quoted(&shortened(&name, if self.limit == usize::MAX { usize::MAX } else { LONGEST_NAME }))
    }

    /// A vertex as proofs number them.
    pub(super) fn proof_name(self, number: Vertex) -> String {
        self.name(self.answer.proof_vertex(number))
    }

    /// Two vertices whose distance is meant. Only along arcs does their order matter.
    pub(super) fn ends(self, ends: [Vertex; 2]) -> String {
        let [first, second] = ends.map(|v| self.name(v));
        if ends[0] == ends[1] {
            format!("{first} and itself")
        } else if self.is_directed() {
            format!("from {first} to {second}")
        } else {
            format!("{first} and {second}")
        }
    }

    /// Two vertices in no order, which may be one.
    pub(super) fn pair(self, pair: [Vertex; 2]) -> String {
        if pair[0] == pair[1] { format!("{} alone", self.name(pair[0])) } else { self.names(&pair) }
    }

    pub(super) fn is_directed(self) -> bool {
        self.answer.graph().measure().directed
    }

    pub(super) fn list(self, mut items: impl Iterator<Item = String>) -> String {
        let mut shown: Vec<String> = items.by_ref().take(self.limit).collect();
        shown.extend(items.next().map(|_| "…".to_owned()));
        shown.join(", ")
    }

    pub(super) fn names(self, vertices: &[Vertex]) -> String {
        self.list(vertices.iter().map(|&v| self.name(v)))
    }

    pub(super) fn proof_names(self, numbers: &[Vertex]) -> String {
        self.list(numbers.iter().map(|&v| self.proof_name(v)))
    }

    pub(super) fn proof_sets<'s>(self, sets: impl Iterator<Item = &'s Vec<Vertex>>) -> String {
        self.list(sets.map(|set| format!("{{{}}}", self.proof_names(set))))
    }

    pub(super) fn edges(self, edges: &[[Vertex; 2]]) -> String {
        self.list(edges.iter().map(|&[u, v]| format!("{}–{}", self.name(u), self.name(v))))
    }
}
