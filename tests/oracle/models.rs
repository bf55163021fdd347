//! Classes that only the generators deal in.

use std::collections::HashSet;

use super::{Oracle, Set, contains, is_subset, members, only, set_of};

impl Oracle {
    /// Some clique leaves an independent set. Exponential.
    pub fn is_split(&self) -> bool {
        let leaves_independent =
            |clique: &Vec<u32>| self.is_independent_set(self.all & !set_of(clique));
        self.all == 0 || self.maximal_cliques().iter().any(leaves_independent)
    }

    /// The non-edges can be directed transitively: by Gallai's theorem, when no direction of one
    /// forces its opposite.
    pub fn is_cocomparability(&self) -> bool {
        let apart = |v| self.all & !self.closed(v);
        let forces_opposite = |u: u32, v: u32| {
            let (mut forced, mut stack) = (vec![0; self.neighbors.len()], vec![(u, v)]);
            while let Some((a, b)) = stack.pop() {
                if !contains(forced[a as usize], b) {
                    forced[a as usize] |= only(b);
                    stack.extend(members(apart(a) & self.open(b)).map(|c| (a, c)));
                    stack.extend(members(apart(b) & self.open(a)).map(|c| (c, b)));
                }
            }
            contains(forced[v as usize], u)
        };
        !self.vertices().any(|v| members(apart(v)).any(|u| u < v && forces_opposite(u, v)))
    }

    /// The maximal cliques form a rooted tree in which those through any one vertex are a downward
    /// path. Exponential.
    pub fn is_rooted_directed_path(&self) -> bool {
        let cliques: Vec<Set> =
            self.maximal_cliques().iter().map(|clique| set_of(clique)).collect();
        // The tree grows by leaves. A state holds, for each clique placed, the paths ending there.
        let mut stack: Vec<Vec<Option<Set>>> = vec![vec![None; cliques.len()]];
        let mut seen = HashSet::new();
        while let Some(ends) = stack.pop() {
            if ends.iter().all(Option::is_some) {
                return true;
            }
            let started = ends.iter().flatten().fold(0, |all, set| all | set);
            for (leaf, &clique) in cliques.iter().enumerate().filter(|&(i, _)| ends[i].is_none()) {
                let extended = clique & started;
                if extended == 0 || ends.iter().flatten().any(|&set| is_subset(extended, set)) {
                    let mut next: Vec<_> =
                        ends.iter().map(|end| end.map(|set| set & !clique)).collect();
                    next[leaf] = Some(clique);
                    if seen.insert(next.clone()) {
                        stack.push(next);
                    }
                }
            }
        }
        false
    }
}
