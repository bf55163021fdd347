//! Union-find with union by rank and path halving.

pub(super) struct DisjointSets {
    parents: Vec<u32>,
    ranks: Vec<u8>,
}

impl DisjointSets {
    pub(super) fn new(count: usize) -> Self {
        Self { parents: (0..count as u32).collect(), ranks: vec![0; count] }
    }

    pub(super) fn find(&mut self, mut item: u32) -> u32 {
        while self.parents[item as usize] != item {
            let grandparent = self.parents[self.parents[item as usize] as usize];
            self.parents[item as usize] = grandparent;
            item = grandparent;
        }
        item
    }

    /// If the sets differ: the representative that stays, and the one that goes.
    pub(super) fn unite(&mut self, a: u32, b: u32) -> Option<(u32, u32)> {
        let (a, b) = (self.find(a), self.find(b));
        if a == b {
            return None;
        }
        let (rank_a, rank_b) = (self.ranks[a as usize], self.ranks[b as usize]);
        let (kept, gone) = if rank_a < rank_b { (b, a) } else { (a, b) };
        self.ranks[kept as usize] += u8::from(rank_a == rank_b);
        self.parents[gone as usize] = kept;
        Some((kept, gone))
    }
}
