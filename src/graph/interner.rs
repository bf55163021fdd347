//! Numbers for strings, in order of first appearance.

use std::hash::BuildHasher;

use hashbrown::HashTable;

/// A set of strings that share one allocation.
#[derive(Clone, Debug, Default)]
pub(crate) struct Interner {
    text: String,
    /// Where each string ends in `text`.
    ends: Vec<usize>,
    table: HashTable<u32>,
    hasher: foldhash::fast::RandomState,
}

impl Interner {
    /// The number of `word`. A new word gets the next free number.
    pub(crate) fn intern(&mut self, word: &str) -> u32 {
        let Self { text, ends, table, hasher } = self;
        let hash = hasher.hash_one(word);
        if let Some(&index) = table.find(hash, |&index| slice(text, ends, index) == word) {
            return index;
        }
        let index = ends.len() as u32;
        text.push_str(word);
        ends.push(text.len());
        table.insert_unique(hash, index, |&index| hasher.hash_one(slice(text, ends, index)));
        index
    }

    pub(crate) fn get(&self, index: u32) -> &str {
        slice(&self.text, &self.ends, index)
    }

    pub(crate) fn len(&self) -> usize {
        self.ends.len()
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = &str> {
        (0..self.len() as u32).map(|index| self.get(index))
    }
}

#[inline]
fn slice<'a>(text: &'a str, ends: &[usize], index: u32) -> &'a str {
    let index = index as usize;
    &text[index.checked_sub(1).map_or(0, |before| ends[before])..ends[index]]
}
