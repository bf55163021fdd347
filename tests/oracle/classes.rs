//! Graph classes, in polynomial time. A graph is in a class when all its components are.

use super::{INFINITE, Oracle, Set, contains, is_subset, members, only};

impl Oracle {
    /// No hole: no two non-adjacent neighbours of a vertex are joined away from its other ones.
    pub fn is_chordal(&self) -> bool {
        self.vertices().all(|v| {
            members(self.open(v)).all(|a| {
                members(self.open(v) & !self.closed(a)).all(|b| {
                    let allowed = self.all & !self.closed(v) | only(a) | only(b);
                    !contains(self.reach(a, allowed), b)
                })
            })
        })
    }

    /// There is a maximum neighbourhood ordering.
    ///
    /// Deleting a vertex that has a maximum neighbour other than itself leaves a retract, which
    /// is still in the class, so the choice is free. Deleting the hub of a wheel would not be.
    pub fn is_dually_chordal(&self) -> bool {
        self.dismantles(|v, left| {
            let ball = members(self.closed(v) & left).fold(0, |set, u| set | self.closed(u)) & left;
            ball == only(v) || members(self.open(v) & left).any(|u| is_subset(ball, self.closed(u)))
        })
    }

    pub fn is_doubly_chordal(&self) -> bool {
        self.is_chordal() && self.is_dually_chordal()
    }

    /// There is a simple elimination ordering.
    pub fn is_strongly_chordal(&self) -> bool {
        self.dismantles(|v, left| {
            let around = || members(self.closed(v) & left).map(|u| self.closed(u) & left);
            around().all(|a| around().all(|b| is_subset(a, b) || is_subset(b, a)))
        })
    }

    /// Distances obey Ptolemy's inequality.
    pub fn is_ptolemaic(&self) -> bool {
        self.all_quadruples(|pairings| {
            let [p, q, r] = pairings.map(|(one, other)| one * other);
            p <= q + r && q <= p + r && r <= p + q
        })
    }

    /// Bandelt and Mulder's four-point condition: two of the three distance sums are equal.
    pub fn is_distance_hereditary(&self) -> bool {
        self.all_quadruples(|pairings| {
            let [p, q, r] = pairings.map(|(one, other)| one + other);
            p == q || q == r || r == p
        })
    }

    /// Lekkerkerker and Boland's characterisation.
    pub fn is_interval(&self) -> bool {
        self.is_chordal() && self.is_at_free()
    }

    /// No three vertices are such that each two are joined away from the third's neighbours.
    pub fn is_at_free(&self) -> bool {
        let avoiding = |z| self.vertices().map(move |v| self.reach(v, self.all & !self.closed(z)));
        let reach: Vec<Vec<Set>> = self.vertices().map(|z| avoiding(z).collect()).collect();
        let joined = |u: u32, v: u32, z: u32| contains(reach[z as usize][u as usize], v);
        !self.vertices().any(|a| {
            (0..a).any(|b| (0..b).any(|c| joined(a, b, c) && joined(b, c, a) && joined(c, a, b)))
        })
    }

    /// Whether deleting one `removable(vertex, vertices left)` at a time empties the graph.
    fn dismantles(&self, removable: impl Fn(u32, Set) -> bool) -> bool {
        let mut left = self.all;
        while let Some(v) = members(left).find(|&v| removable(v, left)) {
            left &= !only(v);
        }
        left == 0
    }

    /// Tests the two distances in each of the three pairings of four vertices of a component.
    fn all_quadruples(&self, holds: impl Fn([(u32, u32); 3]) -> bool) -> bool {
        let d = |u, v| self.distance(u, v);
        self.vertices().all(|w| {
            let below = |limit| (0..limit).filter(move |&v| d(w, v) != INFINITE);
            below(w).all(|x| {
                below(x).all(|y| {
                    below(y).all(|z| {
                        holds([(d(w, x), d(y, z)), (d(w, y), d(x, z)), (d(w, z), d(x, y))])
                    })
                })
            })
        })
    }
}
