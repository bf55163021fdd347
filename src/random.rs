//! Random numbers that never change, for the generators and the heuristics.

use crate::graph::Vertex;

/// SplitMix64. Nothing here depends on floating point or on the width of `usize`.
pub(crate) struct Random {
    state: u64,
}

impl Random {
    pub(crate) fn new(seed: u64) -> Self {
        Self { state: seed }
    }

    /// A stream for one ordered pair, so that what is drawn for an edge does not depend on the others.
    pub(crate) fn for_pair(seed: u64, u: Vertex, v: Vertex) -> Self {
        let pair = u64::from(u) << 32 | u64::from(v);
        Self::new(Self::new(Self::new(seed).next() ^ pair).next())
    }

    pub(crate) fn next(&mut self) -> u64 {
        self.state = self.state.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.state ^ (self.state >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ (mixed >> 31)
    }

    pub(crate) fn below(&mut self, limit: u32) -> u32 {
        ((u128::from(self.next()) * u128::from(limit)) >> 64) as u32
    }

    /// From 0 to `last`, which is included.
    pub(crate) fn up_to(&mut self, last: u128) -> u128 {
        let mask = u128::MAX.checked_shr(last.leading_zeros()).unwrap_or(0);
        loop {
            let drawn = (u128::from(self.next()) << 64 | u128::from(self.next())) & mask;
            if drawn <= last {
                return drawn;
            }
        }
    }

    /// Both ends are included.
    pub(crate) fn between(&mut self, low: u32, high: u32) -> u32 {
        low + self.below(high - low + 1)
    }

    /// One of `items`, of which there must be any.
    pub(crate) fn choose<'a, T>(&mut self, items: &'a [T]) -> &'a T {
        &items[self.below(items.len() as u32) as usize]
    }

    pub(crate) fn chance(&mut self, percent: u32) -> bool {
        self.below(100) < percent
    }

    /// The number of successes before the first failure. `percent` must be below 100.
    pub(crate) fn geometric(&mut self, percent: u32) -> u32 {
        let mut count = 0;
        while self.chance(percent) {
            count += 1;
        }
        count
    }

    pub(crate) fn permutation(&mut self, n: u32) -> Vec<Vertex> {
        let mut order: Vec<Vertex> = (0..n).collect();
        for last in 1..n {
            order.swap(last as usize, self.below(last + 1) as usize);
        }
        order
    }
}

#[cfg(test)]
mod tests {
    use super::Random;

    #[test]
    fn the_stream_is_that_of_splitmix64() {
        let mut random = Random::new(0);
        assert_eq!([random.next(), random.next()], [0xe220_a839_7b1d_cdaf, 0x6e78_9e6a_a1b9_65f4]);
    }
}
