//! Recording the numbers that a file gives its edges and vertices, which the graph leaves out.

use super::numbers::is_numeral;
use crate::formats::document::Remarks;

/// The fields that only tell an edge from the others. Cytoscape calls its ids `SUID`.
const IDENTIFYING: [&str; 6] = ["id", "key", "source", "target", "suid", "networkx_key"];

impl Remarks {
    /// Takes in a field of an edge. Its value says whether it is numeric, not any declared type.
    pub(crate) fn edge_field(&mut self, name: &str, value: &str) {
        if self.fields.contains(name) {
            return;
        }
        let value = value.trim();
        if name.eq_ignore_ascii_case("directed") {
            self.directed |= is_true(value);
        } else if (is_numeral(value) || value.parse().is_ok_and(f64::is_infinite))
            && !IDENTIFYING.iter().any(|other| name.eq_ignore_ascii_case(other))
        {
            self.fields.insert(name.to_owned());
        }
    }

    pub(crate) fn vertex_weights(&mut self) {
        self.note_once("ignored the weights of the vertices");
    }

    pub(crate) fn note_once(&mut self, note: &str) {
        if !self.notes.iter().any(|other| other == note) {
            self.notes.push(note.to_owned());
        }
    }
}

pub(crate) fn is_true(value: &str) -> bool {
    value == "1" || value.eq_ignore_ascii_case("true")
}
