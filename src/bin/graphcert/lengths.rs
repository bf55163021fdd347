//! Lengths in an expectation or a claim, which are compared by their exact value.

use std::collections::BTreeMap;

use graphcert::Length;
use serde_json::value::RawValue;

/// A length, a pair of bounds, or a table of either by vertex.
#[derive(PartialEq)]
pub enum Lengths {
    One(Length),
    Bounds([Length; 2]),
    Table(BTreeMap<String, Lengths>),
}

impl Lengths {
    /// Reads JSON, `low,high` or a bare length. No number passes through floating point.
    pub fn parse(text: &str) -> Option<Self> {
        let Ok(table) = serde_json::from_str::<BTreeMap<String, &RawValue>>(text) else {
            return Self::entry(text);
        };
        let entries =
            table.into_iter().map(|(name, value)| Some((name, Self::entry(value.get())?)));
        entries.collect::<Option<_>>().map(Self::Table)
    }

    fn entry(text: &str) -> Option<Self> {
        let text = enclosed(text, '[', ']');
        match text.split_once(',') {
            Some((low, high)) => Some(Self::Bounds([length(low)?, length(high)?])),
            None => length(text).map(Self::One),
        }
    }

    /// Whether a length lies within `bounds`, or a table within a table of them. Without weights,
    /// a finite length is a whole number.
    pub fn is_within(&self, bounds: &Self, is_weighted: bool) -> bool {
        match (self, bounds) {
            (Self::One(value), Self::Bounds([low, high])) => {
                (low..=high).contains(&value)
                    && (is_weighted || value.is_infinite() || value.whole().is_some())
            }
            (Self::Table(values), Self::Table(table)) => {
                values.keys().eq(table.keys())
                    && values
                        .values()
                        .zip(table.values())
                        .all(|(value, bounds)| value.is_within(bounds, is_weighted))
            }
            _ => false,
        }
    }
}

fn length(text: &str) -> Option<Length> {
    match &*enclosed(text, '"', '"').to_ascii_lowercase() {
        "infinite" | "infinity" | "inf" => Some(Length::INFINITE),
        number => number.parse().ok(),
    }
}

/// `text` without blanks around it, and without these marks if it has both.
fn enclosed(text: &str, open: char, close: char) -> &str {
    let text = text.trim();
    text.strip_prefix(open).and_then(|rest| rest.strip_suffix(close)).unwrap_or(text)
}
