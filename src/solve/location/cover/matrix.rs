//! A set covering problem: every *demand* must be met by one of its *candidates*.

/// Lists of numbers, end to end.
#[derive(Clone)]
pub(super) struct Lists {
    pub(super) starts: Vec<u32>,
    pub(super) items: Vec<u32>,
}

impl Lists {
    pub(super) fn new() -> Self {
        Self { starts: vec![0], items: Vec::new() }
    }

    pub(super) fn push(&mut self, list: impl IntoIterator<Item = u32>) {
        self.items.extend(list);
        self.starts.push(self.items.len() as u32);
    }

    pub(super) fn len(&self) -> usize {
        self.starts.len() - 1
    }

    #[inline]
    pub(super) fn of(&self, index: u32) -> &[u32] {
        &self.items[self.starts[index as usize] as usize..self.starts[index as usize + 1] as usize]
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = &[u32]> {
        self.starts.windows(2).map(|ends| &self.items[ends[0] as usize..ends[1] as usize])
    }

    /// For each of `count` items, the lists that hold it, in increasing order.
    pub(super) fn transposed(&self, count: usize) -> Self {
        let mut starts = vec![0; count + 1];
        self.items.iter().for_each(|&item| starts[item as usize + 1] += 1);
        (0..count).for_each(|item| starts[item + 1] += starts[item]);
        let (mut ends, mut items) = (starts.clone(), vec![0; self.items.len()]);
        for (index, list) in (0..).zip(self.iter()) {
            for &item in list {
                items[ends[item as usize] as usize] = index;
                ends[item as usize] += 1;
            }
        }
        Self { starts, items }
    }
}

/// Which candidates meet which demands, both ways round. All lists are in increasing order.
pub(super) struct Matrix {
    pub(super) by_demand: Lists,
    pub(super) by_candidate: Lists,
}

impl Matrix {
    /// From the demands that each candidate meets, in any order.
    pub(super) fn new(by_candidate: Lists, demands: usize) -> Self {
        let (candidates, by_demand) = (by_candidate.len(), by_candidate.transposed(demands));
        drop(by_candidate);
        Self { by_candidate: by_demand.transposed(candidates), by_demand }
    }

    /// The steps that it takes to go through it once.
    pub(super) fn size(&self) -> usize {
        self.by_demand.items.len() + 2 * (self.by_demand.len() + self.by_candidate.len())
    }
}
