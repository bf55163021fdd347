//! A set of numbers that tells the place of each member in increasing order.

use foldhash::HashMap;

/// A bitmap is used while it has at most this many bits for each number given.
const BITS_PER_NUMBER: usize = 8;

pub(super) enum Ranks {
    /// `before[i]` counts the bits set in the words before `bits[i]`.
    Dense {
        bits: Vec<u64>,
        before: Vec<u32>,
    },
    Sparse {
        members: Vec<u32>,
        rank: HashMap<u32, u32>,
    },
}

impl Ranks {
    /// The set of the numbers below `limit` in `lists`.
    pub(super) fn new(lists: [&[u32]; 2], limit: u32) -> Self {
        let bound = |list: &[u32]| {
            list.iter().fold(0, |bound, &x| bound.max(if x < limit { x + 1 } else { 0 }))
        };
        let bound = bound(lists[0]).max(bound(lists[1]));
        let numbers = lists.into_iter().flatten().copied().filter(|&x| x < bound);
        if bound as usize <= BITS_PER_NUMBER * (lists[0].len() + lists[1].len()) {
            let mut bits = vec![0u64; bound.div_ceil(64) as usize];
            numbers.for_each(|x| bits[x as usize / 64] |= 1 << (x % 64));
            let mut total = 0;
            let before = bits.iter().map(|word| {
                total += word.count_ones();
                total - word.count_ones()
            });
            return Self::Dense { before: before.collect(), bits };
        }
        let mut rank = HashMap::default();
        numbers.for_each(|x| _ = rank.insert(x, 0));
        let mut members: Vec<u32> = rank.keys().copied().collect();
        members.sort_unstable();
        for (place, &member) in (0..).zip(&members) {
            rank.insert(member, place);
        }
        Self::Sparse { members, rank }
    }

    /// The members, in increasing order.
    pub(super) fn members(&self) -> Vec<u64> {
        match self {
            Self::Dense { bits, .. } => {
                let mut members = Vec::new();
                for (base, mut word) in (0..).step_by(64).zip(bits.iter().copied()) {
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

    /// How many members are smaller than `member`.
    #[inline]
    pub(super) fn rank(&self, member: u32) -> u32 {
        match self {
            Self::Dense { bits, before } => {
                let word = member as usize / 64;
                before[word] + (bits[word] & ((1 << (member % 64)) - 1)).count_ones()
            }
            Self::Sparse { rank, .. } => rank[&member],
        }
    }
}
