//! A set of numbers that tells the place of each member in increasing order.

use std::hash::BuildHasher;
use std::ops::Range;

use rayon::prelude::*;

use super::FIRST_WORD;
use super::construction::PARALLEL_FROM;

/// A bitmap is used while it has at most this many bits for each number given.
const BITS_PER_NUMBER: usize = 8;

/// This many numbers are looked up together.
const BATCH: usize = 256;

pub(super) enum Ranks {
    Dense(Bitmap),
    Sparse { members: Vec<u32>, table: Table },
}

impl Ranks {
    /// The set of the codes in `lists` that are not words.
    pub(super) fn new(lists: [&[u32]; 2]) -> Self {
        // Less than twice the greatest number, and quicker to find.
        let bound = |list: &[u32]| {
            list.iter().fold(0, |bound, &x| bound | if x < FIRST_WORD { x } else { 0 })
        };
        let (front, back) = lists[0].split_at(lists[0].len() / 2);
        let [front_bound, back_bound] = of_halves(front, back, bound);
        let bound = (front_bound | back_bound | bound(lists[1])) as usize + 1;
        if bound <= BITS_PER_NUMBER * (lists[0].len() + lists[1].len()) + 1024 {
            let mark = |mut bits: Vec<u32>, list: &[u32]| {
                for &x in list {
                    if let Some(word) = bits.get_mut(x as usize / 32).filter(|_| x < FIRST_WORD) {
                        *word |= 1 << (x % 32);
                    }
                }
                bits
            };
            let [front, back] =
                of_halves(front, back, |list| mark(vec![0; bound.div_ceil(32)], list));
            let words = mark(front, lists[1]).into_iter().zip(back).map(|(a, b)| a | b);
            return Self::Dense(Bitmap::from_words(words));
        }
        let mut table = Table::new(16);
        for batch in lists.into_iter().flat_map(|list| list.chunks(BATCH)) {
            table.prefetch(batch);
            batch.iter().filter(|&&x| x < FIRST_WORD).for_each(|&x| table.insert(x));
        }
        let mut members: Vec<u32> = table.members().collect();
        if members.len() < PARALLEL_FROM {
            members.sort_unstable();
        } else {
            members.par_sort_unstable();
        }
        for (rank, &member) in (0..).zip(&members) {
            let slot = table.slot(member);
            table.slots[slot][1] = rank;
        }
        Self::Sparse { members, table }
    }

    /// The members, if they are consecutive and so many that no list of them is worth making.
    pub(super) fn as_range(&self) -> Option<Range<u32>> {
        let Self::Dense(bitmap @ Bitmap(entries)) = self else { return None };
        let first = entries.iter().position(|entry| entry[0] != 0)?;
        let last = entries.iter().rposition(|entry| entry[0] != 0)?;
        let first = 32 * first as u32 + entries[first][0].trailing_zeros();
        let last = 32 * last as u32 + entries[last][0].ilog2();
        (bitmap.rank(last) == last - first).then_some(first..last + 1)
    }

    /// The members, in increasing order.
    pub(super) fn members(&self) -> Vec<u64> {
        match self {
            Self::Dense(Bitmap(entries)) => {
                let mut members =
                    Vec::with_capacity(entries.last().map_or(0, |last| last[1] as usize + 32));
                for (base, &[mut word, _]) in (0..).step_by(32).zip(entries) {
                    while word != 0 {
                        members.push(base + u64::from(word.trailing_zeros()));
                        word &= word - 1;
                    }
                }
                members
            }
            Self::Sparse { members, .. } => members.iter().map(|&x| x.into()).collect(),
        }
    }

    /// Replaces each of `members` by its rank.
    pub(super) fn replace(&self, members: &mut [u32]) {
        for batch in members.chunks_mut(BATCH) {
            if let Self::Sparse { table, .. } = self {
                table.prefetch(batch);
            }
            for member in batch {
                *member = self.rank(*member);
            }
        }
    }

    /// How many members are smaller than `member`.
    #[inline(always)]
    pub(super) fn rank(&self, member: u32) -> u32 {
        match self {
            Self::Dense(bitmap) => bitmap.rank(member),
            Self::Sparse { table, .. } => table.slots[table.slot(member)][1],
        }
    }
}

/// `work` on each half of a list, side by side if they are long.
fn of_halves<T: Send>(front: &[u32], back: &[u32], work: impl Fn(&[u32]) -> T + Sync) -> [T; 2] {
    if front.len() < PARALLEL_FROM {
        [work(front), work(back)]
    } else {
        rayon::join(|| work(front), || work(back)).into()
    }
}

/// Each entry has a bit for each of 32 numbers, and then the count of all members before them.
/// That is small enough to stay in the cache.
pub(super) struct Bitmap(Vec<[u32; 2]>);

impl Bitmap {
    /// `members` are increasing, and below `bound`.
    pub(super) fn of(members: &[u32], bound: usize) -> Self {
        let mut words = vec![0; bound.div_ceil(32)];
        for group in members.chunk_by(|a, b| a / 32 == b / 32) {
            words[group[0] as usize / 32] = group.iter().fold(0, |word, x| word | 1 << (x % 32));
        }
        Self::from_words(words.into_iter())
    }

    fn from_words(words: impl Iterator<Item = u32>) -> Self {
        let mut total = 0;
        let entry = |word: u32| {
            let before = total;
            total += word.count_ones();
            [word, before]
        };
        Self(words.map(entry).collect())
    }

    #[inline(always)]
    fn rank(&self, number: u32) -> u32 {
        let [word, before] = self.0[number as usize / 32];
        before + (word & ((1 << (number % 32)) - 1)).count_ones()
    }

    /// The rank of `number`, if it is a member. This is quickest if nearly all numbers are.
    #[inline(always)]
    pub(super) fn rank_of_member(&self, number: u32) -> Option<u32> {
        match self.0[number as usize / 32] {
            [u32::MAX, before] => Some(before + number % 32),
            [word, _] => (word >> (number % 32) & 1 == 1).then(|| self.rank(number)),
        }
    }
}

/// Members with their ranks, by linear probing. A look-up costs one cache miss, where the
/// standard map costs two, and those misses are nearly all the time spent.
pub(super) struct Table {
    slots: Vec<[u32; 2]>,
    count: usize,
    hasher: foldhash::quality::RandomState,
}

impl Table {
    const FREE: u32 = u32::MAX;

    fn new(size: usize) -> Self {
        Self { slots: vec![[Self::FREE, 0]; size], count: 0, hasher: Default::default() }
    }

    fn members(&self) -> impl Iterator<Item = u32> {
        self.slots.iter().map(|slot| slot[0]).filter(|&member| member != Self::FREE)
    }

    /// Brings the slots of `members` into the cache, with misses that overlap.
    fn prefetch(&self, members: &[u32]) {
        let home = |&member: &u32| self.hasher.hash_one(member) as usize & (self.slots.len() - 1);
        std::hint::black_box(
            members.iter().fold(0, |all, member| all ^ self.slots[home(member)][0]),
        );
    }

    /// The slot that holds `member`, or the free one where it belongs.
    #[inline]
    fn slot(&self, member: u32) -> usize {
        let mask = self.slots.len() - 1;
        let mut slot = self.hasher.hash_one(member) as usize & mask;
        while ![member, Self::FREE].contains(&self.slots[slot][0]) {
            slot = (slot + 1) & mask;
        }
        slot
    }

    #[inline]
    fn insert(&mut self, member: u32) {
        let slot = self.slot(member);
        self.count += usize::from(self.slots[slot][0] == Self::FREE);
        self.slots[slot][0] = member;
        if 2 * self.count > self.slots.len() {
            self.grow();
        }
    }

    #[cold]
    fn grow(&mut self) {
        let mut larger = Self { hasher: self.hasher.clone(), ..Self::new(2 * self.slots.len()) };
        self.members().for_each(|member| larger.insert(member));
        *self = larger;
    }
}
