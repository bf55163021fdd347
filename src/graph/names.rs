//! Vertex names in their canonical order: shorter first, then by bytes.

use std::borrow::Cow;
use std::cmp::Ordering;

use super::Vertex;

/// The order that numbers the vertices. On decimal numbers it is the numerical order.
pub(crate) fn compare(a: &str, b: &str) -> Ordering {
    a.len().cmp(&b.len()).then_with(|| a.cmp(b))
}

/// The number that `name` spells, if printing that number gives `name` back.
pub(crate) fn as_number(name: &str) -> Option<u64> {
    let plain = name == "0" || name.starts_with(|first| matches!(first, '1'..='9'));
    name.parse().ok().filter(|_| plain)
}

/// Distinct names in canonical order. Numerical names are not stored as text.
#[derive(Clone, Debug)]
pub(crate) enum Names {
    Consecutive {
        first: u64,
        count: usize,
    },
    /// Increasing.
    Numbers(Vec<u64>),
    /// Name `v` is `text[offsets[v]..offsets[v + 1]]`.
    Text {
        text: String,
        offsets: Vec<usize>,
    },
}

impl Names {
    pub(crate) fn consecutive(first: u64, count: usize) -> Self {
        Self::Consecutive { first, count }
    }

    /// `names` must be distinct and in canonical order.
    pub(crate) fn from_sorted<S: AsRef<str>>(names: impl IntoIterator<Item = S>) -> Self {
        let (mut text, mut offsets) = (String::new(), vec![0]);
        for name in names {
            text.push_str(name.as_ref());
            offsets.push(text.len());
        }
        Self::Text { text, offsets }
    }

    /// `numbers` must be increasing.
    pub(crate) fn from_numbers(numbers: Vec<u64>) -> Self {
        match numbers[..] {
            [first, .., last] if last - first != numbers.len() as u64 - 1 => Self::Numbers(numbers),
            _ => Self::consecutive(numbers.first().copied().unwrap_or(0), numbers.len()),
        }
    }

    pub(crate) fn len(&self) -> usize {
        match self {
            Self::Consecutive { count, .. } => *count,
            Self::Numbers(numbers) => numbers.len(),
            Self::Text { offsets, .. } => offsets.len() - 1,
        }
    }

    pub(crate) fn get(&self, vertex: Vertex) -> Cow<'_, str> {
        match self {
            Self::Text { text, offsets } => Cow::Borrowed(slice(text, offsets, vertex as usize)),
            _ => Cow::Owned(self.spell(vertex, &mut itoa::Buffer::new()).to_owned()),
        }
    }

    /// The name of `vertex`, without allocating.
    pub(crate) fn spell<'a>(&'a self, vertex: Vertex, buffer: &'a mut itoa::Buffer) -> &'a str {
        let index = vertex as usize;
        assert!(index < self.len(), "{vertex} is not a vertex");
        match self {
            Self::Consecutive { first, .. } => buffer.format(first + u64::from(vertex)),
            Self::Numbers(numbers) => buffer.format(numbers[index]),
            Self::Text { text, offsets } => slice(text, offsets, index),
        }
    }

    pub(crate) fn find(&self, name: &str) -> Option<Vertex> {
        match self {
            Self::Consecutive { first, count } => {
                let index = as_number(name)?.checked_sub(*first)?;
                (index < *count as u64).then_some(index as Vertex)
            }
            Self::Numbers(numbers) => {
                numbers.binary_search(&as_number(name)?).ok().map(|i| i as Vertex)
            }
            Self::Text { text, offsets } => {
                let (mut low, mut high) = (0, self.len());
                while low < high {
                    let middle = low.midpoint(high);
                    match compare(slice(text, offsets, middle), name) {
                        Ordering::Less => low = middle + 1,
                        Ordering::Equal => return Some(middle as Vertex),
                        Ordering::Greater => high = middle,
                    }
                }
                None
            }
        }
    }

    /// The names of `vertices`, which must be increasing.
    pub(crate) fn select(&self, vertices: &[Vertex]) -> Self {
        let chosen = vertices.iter().copied();
        match self {
            Self::Consecutive { first, .. } => {
                Self::Numbers(chosen.map(|v| first + u64::from(v)).collect())
            }
            Self::Numbers(numbers) => Self::Numbers(chosen.map(|v| numbers[v as usize]).collect()),
            Self::Text { .. } => Self::from_sorted(chosen.map(|v| self.get(v))),
        }
    }
}

fn slice<'a>(text: &'a str, offsets: &[usize], index: usize) -> &'a str {
    &text[offsets[index]..offsets[index + 1]]
}
