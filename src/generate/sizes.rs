//! The sizes of a family, ranked from 0, so that a test can choose one by its number of vertices.

use super::Family;

impl Family {
    /// The `n` of this rank.
    pub(super) fn size_at(self, rank: usize) -> usize {
        self.size().range.map_or(0, |range| range.start() + rank * self.size_step())
    }

    /// How many sizes give at most `limit` vertices.
    pub(super) fn sizes_up_to(self, limit: usize) -> usize {
        let last = self.size().range.map_or(0, |n| (n.end() - n.start()) / self.size_step());
        let (mut low, mut high) = (0, last + 1);
        while low < high {
            let middle = low.midpoint(high);
            if self.vertex_count(self.size_at(middle) as u32) as usize <= limit {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        low
    }
}
