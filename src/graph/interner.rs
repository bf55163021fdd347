//! Numbers for strings, in order of first appearance.

use std::hash::BuildHasher;

/// A set of strings that share one allocation.
///
/// Cache misses decide the speed, so the table is probed linearly and a slot holds a short string
/// whole. Most look-ups then touch one line of memory.
#[derive(Clone, Debug, Default)]
pub(crate) struct Interner {
    text: String,
    /// Where each string ends in `text`.
    ends: Vec<usize>,
    slots: Vec<Slot>,
    hasher: foldhash::quality::RandomState,
}

/// A string of up to 11 bytes followed by one more than its length, or else the hash of a longer
/// string followed by `LONG`. A free slot has zeros.
type Key = [u8; 12];
const LONG: u8 = u8::MAX;

#[derive(Clone, Copy, Debug, Default)]
struct Slot {
    key: Key,
    index: u32,
}

impl Interner {
    /// The number of `word`. A new word gets the next free number.
    pub(crate) fn intern(&mut self, word: &str) -> u32 {
        if 3 * self.ends.len() >= 2 * self.slots.len() {
            self.grow();
        }
        let key = self.key(word);
        let at = self.probe(&key, |slot| {
            slot.key == key && (key[11] != LONG || self.get(slot.index) == word)
        });
        if self.slots[at].key[11] == 0 {
            self.slots[at] = Slot { key, index: self.ends.len() as u32 };
            self.text.push_str(word);
            self.ends.push(self.text.len());
        }
        self.slots[at].index
    }

    /// Brings the slots of `words` into the cache. Unlike those of `intern`, these misses overlap.
    pub(crate) fn prefetch<'a>(&self, words: impl Iterator<Item = &'a str>) {
        let places: Vec<usize> = words.map(|word| self.home(&self.key(word))).collect();
        let touched = places
            .iter()
            .filter_map(|&at| self.slots.get(at))
            .fold(0, |all, slot| all ^ slot.index);
        std::hint::black_box(touched);
    }

    #[inline]
    pub(crate) fn get(&self, index: u32) -> &str {
        let index = index as usize;
        &self.text[index.checked_sub(1).map_or(0, |before| self.ends[before])..self.ends[index]]
    }

    pub(crate) fn len(&self) -> usize {
        self.ends.len()
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = &str> {
        (0..self.len() as u32).map(|index| self.get(index))
    }

    #[inline]
    fn key(&self, word: &str) -> Key {
        let mut key = Key::default();
        if word.len() < key.len() {
            key[..word.len()].copy_from_slice(word.as_bytes());
            key[11] = word.len() as u8 + 1;
        } else {
            key[..8].copy_from_slice(&self.hasher.hash_one(word).to_le_bytes());
            key[11] = LONG;
        }
        key
    }

    #[inline]
    fn home(&self, key: &Key) -> usize {
        self.hasher.hash_one(key) as usize & self.slots.len().wrapping_sub(1)
    }

    /// The first slot for `key` that is free or that `matches`.
    #[inline]
    fn probe(&self, key: &Key, matches: impl Fn(&Slot) -> bool) -> usize {
        let mut at = self.home(key);
        while self.slots[at].key[11] != 0 && !matches(&self.slots[at]) {
            at = (at + 1) & (self.slots.len() - 1);
        }
        at
    }

    #[cold]
    fn grow(&mut self) {
        let larger = vec![Slot::default(); (2 * self.slots.len()).max(16)];
        for slot in
            std::mem::replace(&mut self.slots, larger).into_iter().filter(|slot| slot.key[11] != 0)
        {
            let at = self.probe(&slot.key, |_| false);
            self.slots[at] = slot;
        }
    }
}
