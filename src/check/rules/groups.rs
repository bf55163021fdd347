//! Many short lists in one array.

/// The values of (key, value) pairs, grouped by key.
pub(super) struct Groups {
    starts: Vec<usize>,
    values: Vec<u32>,
}

impl Groups {
    pub(super) fn new(keys: usize, pairs: impl Iterator<Item = (u32, u32)> + Clone) -> Self {
        let mut starts = vec![0; keys + 1];
        pairs.clone().for_each(|(key, _)| starts[key as usize] += 1);
        for key in 0..keys {
            starts[key + 1] += starts[key];
        }
        let mut values = vec![0; starts[keys]];
        for (key, value) in pairs {
            starts[key as usize] -= 1;
            values[starts[key as usize]] = value;
        }
        Self { starts, values }
    }

    pub(super) fn of(&self, key: u32) -> &[u32] {
        &self.values[self.starts[key as usize]..self.starts[key as usize + 1]]
    }
}
