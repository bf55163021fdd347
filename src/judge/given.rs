//! A value as another program wrote it. No number passes through floating point.

use std::collections::BTreeMap;

use serde_json::value::RawValue;

use crate::graph::Length;

/// No claim is nested deeper.
const MOST_LEVELS: usize = 4;

/// JSON, in which the number 7 and the name "7" are one word.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Given {
    Word(String),
    List(Vec<Given>),
    Table(BTreeMap<String, Given>),
}

impl Given {
    /// Reads JSON, `a,b,c` or a bare word.
    pub(crate) fn parse(text: &str) -> Self {
        let text = text.trim();
        Self::from_json(text).unwrap_or_else(|| match text.contains(',') || text.is_empty() {
            true => Self::words(text.split(',')),
            false => Self::Word(text.to_owned()),
        })
    }

    /// Also takes `Infinity`, as Python and JavaScript write it.
    pub(crate) fn from_json(text: &str) -> Option<Self> {
        let read = |text: &str| Self::from_raw(serde_json::from_str(text).ok()?, MOST_LEVELS);
        read(text).or_else(|| read(&text.replace("Infinity", "\"Infinity\"")))
    }

    pub(crate) fn words<'a>(words: impl Iterator<Item = &'a str>) -> Self {
        let words = words.map(str::trim).filter(|word| !word.is_empty());
        Self::List(words.map(|word| Self::Word(word.to_owned())).collect())
    }

    fn from_raw(raw: &RawValue, levels: usize) -> Option<Self> {
        let (text, inner) = (raw.get(), |raw| Self::from_raw(raw, levels.checked_sub(1)?));
        Some(match text.bytes().next()? {
            b'"' => Self::Word(serde_json::from_str(text).ok()?),
            b'[' => {
                let items: Vec<&RawValue> = serde_json::from_str(text).ok()?;
                Self::List(items.into_iter().map(inner).collect::<Option<_>>()?)
            }
            b'{' => {
                let entries: BTreeMap<String, &RawValue> = serde_json::from_str(text).ok()?;
                let entries = entries.into_iter().map(|(key, raw)| Some((key, inner(raw)?)));
                Self::Table(entries.collect::<Option<_>>()?)
            }
            _ => Self::Word(text.to_owned()),
        })
    }

    pub(crate) fn word(&self) -> Option<&str> {
        if let Self::Word(word) = self { Some(word) } else { None }
    }

    /// A word stands for a list of itself.
    pub(super) fn items(&self) -> &[Self] {
        if let Self::List(items) = self { items } else { std::slice::from_ref(self) }
    }

    pub(crate) fn truth(&self) -> Option<bool> {
        match &*self.word()?.to_ascii_lowercase() {
            "true" | "yes" => Some(true),
            "false" | "no" => Some(false),
            _ => None,
        }
    }

    pub(crate) fn is_nothing(&self) -> bool {
        matches!(self.word(), Some("null" | "None"))
    }

    /// No value is an infinite one, since that is how many libraries write it.
    pub(crate) fn length(&self) -> Option<Length> {
        match &*self.word()?.trim().to_ascii_lowercase() {
            "infinite" | "infinity" | "inf" => Some(Length::INFINITE),
            _ if self.is_nothing() => Some(Length::INFINITE),
            number => number.parse().ok(),
        }
    }

    /// The least and the greatest length that an exact value, or a pair of bounds, allows.
    pub(super) fn range(&self) -> Option<[Length; 2]> {
        match self.items() {
            [exact] => Some([exact.length()?; 2]),
            [low, high] => Some([low.length()?, high.length()?]),
            _ => None,
        }
    }

    /// With every list as a set.
    pub(super) fn sorted(&self) -> Self {
        let mut sorted = self.map(Self::sorted);
        if let Self::List(items) = &mut sorted {
            items.sort_unstable();
        }
        sorted
    }

    /// With one spelling for each number.
    pub(super) fn by_value(&self) -> Self {
        self.length()
            .map_or_else(|| self.map(Self::by_value), |value| Self::Word(value.to_string()))
    }

    fn map(&self, change: fn(&Self) -> Self) -> Self {
        match self {
            Self::Word(_) => self.clone(),
            Self::List(items) => Self::List(items.iter().map(change).collect()),
            Self::Table(entries) => Self::Table(
                entries.iter().map(|(key, entry)| (key.clone(), change(entry))).collect(),
            ),
        }
    }
}

impl From<&serde_json::Value> for Given {
    fn from(value: &serde_json::Value) -> Self {
        Self::from_json(&value.to_string()).expect("no claim or option is nested deeply")
    }
}

/// Without quotes, for messages.
impl std::fmt::Display for Given {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Word(word) => formatter.write_str(word),
            Self::List(items) => {
                write!(
                    formatter,
                    "[{}]",
                    Vec::from_iter(items.iter().map(Self::to_string)).join(", ")
                )
            }
            Self::Table(entries) => {
                let entries = entries.iter().map(|(key, entry)| format!("{key}: {entry}"));
                write!(formatter, "{{{}}}", Vec::from_iter(entries).join(", "))
            }
        }
    }
}
