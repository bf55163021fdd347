//! The random tree along which a graph grows.

use crate::graph::Vertex;
use crate::random::Random;

/// Chooses for each new vertex the earlier one at which it is attached.
pub(super) struct Shape {
    /// How far back a parent may lie. The depth is about `2 n / window`, plus a logarithm.
    window: u32,
    /// The chance of using the last parent again. Suns and wheels need many siblings.
    sibling_percent: u32,
    last: Vertex,
}

impl Shape {
    /// From a path to a star when `n` is small, and shallow when it is large.
    pub(super) fn varied(n: u32, random: &mut Random) -> Self {
        let window = 1 + (n >> random.below(4));
        Self { window, sibling_percent: random.below(75), last: 0 }
    }

    /// Depth in proportion to the number of vertices.
    pub(super) fn deep(random: &mut Random) -> Self {
        Self { window: random.between(2, 4), sibling_percent: random.below(25), last: 0 }
    }

    /// A vertex below `vertex`, which must not be 0.
    pub(super) fn parent(&mut self, vertex: Vertex, random: &mut Random) -> Vertex {
        if !random.chance(self.sibling_percent) {
            self.last = vertex - 1 - random.below(self.window.min(vertex));
        }
        self.last
    }
}
