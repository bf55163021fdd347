//! Cliques, colourings, location problems and convexity, mostly by trying every vertex set.

use super::{INFINITE, Oracle, Set, contains, is_subset, members, only, set_of};

impl Oracle {
    /// Each clique sorted, and the list too; none with no vertices. Exponential.
    pub fn maximal_cliques(&self) -> Vec<Vec<u32>> {
        let mut cliques: Vec<Vec<u32>> = self
            .subsets()
            .filter(|&set| set != 0 && self.is_clique_set(set))
            .filter(|&set| !self.vertices().any(|v| is_subset(set, self.open(v))))
            .map(|set| members(set).collect())
            .collect();
        cliques.sort();
        cliques
    }

    /// Exponential.
    pub fn chromatic_number(&self) -> u32 {
        // `colors[set]` is the chromatic number of the subgraph that `set` induces.
        let mut colors = vec![0u32];
        for set in self.subsets().skip(1) {
            // Some colour class holds the first vertex, and otherwise only its non-neighbours.
            let first = set.trailing_zeros();
            let free = set & !self.closed(first);
            let best = std::iter::successors(Some(free), |&s| s.checked_sub(1).map(|s| s & free))
                .filter(|&class| self.is_independent_set(class))
                .map(|class| 1 + colors[(set & !class & !only(first)) as usize])
                .min();
            colors.push(best.expect("the first vertex alone is a colour class"));
        }
        colors[self.all as usize]
    }

    /// Exponential.
    pub fn independence_number(&self) -> u32 {
        let independent = self.subsets().filter(|&set| self.is_independent_set(set));
        independent.map(Set::count_ones).max().unwrap_or(0)
    }

    /// Whether each vertex `v` has a path of at most `radii[v]` edges to `set`.
    pub fn dominates(&self, set: &[u32], radii: &[u32]) -> bool {
        let set = set_of(set);
        self.disks(radii).iter().all(|disk| disk & set != 0)
    }

    /// The size of a smallest (connected) set that dominates, or `INFINITE`. Exponential.
    pub fn domination_number(&self, radii: &[u32], connected: bool) -> u32 {
        let disks = self.disks(radii);
        self.smallest(|set| {
            disks.iter().all(|disk| disk & set != 0) && (!connected || self.is_connected_set(set))
        })
    }

    /// The fewest edges in a tree through all `terminals`, or `INFINITE`. Exponential.
    pub fn steiner_length(&self, terminals: &[u32]) -> u32 {
        let terminals = set_of(terminals);
        match self.smallest(|set| is_subset(terminals, set) && self.is_connected_set(set)) {
            INFINITE => INFINITE,
            size => size.saturating_sub(1),
        }
    }

    /// The greatest distance from a vertex to its nearest center.
    pub fn covering_radius(&self, centers: &[u32]) -> u32 {
        self.covering_radius_of(set_of(centers))
    }

    /// The least covering radius of at most `p` centers. Exponential.
    pub fn p_center_radius(&self, p: u32) -> u32 {
        let size = p.min(self.all.count_ones());
        let choices = self.subsets().filter(|set| set.count_ones() == size);
        choices.map(|set| self.covering_radius_of(set)).min().unwrap_or(INFINITE)
    }

    /// For each vertex, the size of a largest geodesically convex set without it. Exponential.
    pub fn g_weights(&self) -> Vec<u32> {
        let d = |u, v| u64::from(self.distance(u, v));
        let mut weights = vec![0; self.neighbors.len()];
        for set in self.subsets() {
            let outside = || members(self.all & !set);
            let is_convex = members(set)
                .all(|u| members(set).all(|v| outside().all(|x| d(u, x) + d(x, v) != d(u, v))));
            if is_convex {
                for v in outside() {
                    weights[v as usize] = set.count_ones().max(weights[v as usize]);
                }
            }
        }
        weights
    }

    fn subsets(&self) -> std::ops::Range<Set> {
        assert!(!contains(self.all, 24), "too many vertices to try every subset");
        0..self.all + 1
    }

    fn smallest(&self, accepted: impl Fn(Set) -> bool) -> u32 {
        self.subsets().filter(|&set| accepted(set)).map(Set::count_ones).min().unwrap_or(INFINITE)
    }

    fn disks(&self, radii: &[u32]) -> Vec<Set> {
        assert_eq!(radii.len(), self.neighbors.len(), "each vertex needs one radius");
        let near = |v: u32, u: u32| self.distance(v, u) <= radii[v as usize].min(INFINITE - 1);
        let disk = |v| self.vertices().filter(|&u| near(v, u)).fold(0, |set, u| set | only(u));
        self.vertices().map(disk).collect()
    }

    fn covering_radius_of(&self, centers: Set) -> u32 {
        let nearest = |v| members(centers).map(|c| self.distance(v, c)).min().unwrap_or(INFINITE);
        self.vertices().map(nearest).max().unwrap_or(0)
    }
}
