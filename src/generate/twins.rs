//! Random connected distance-hereditary graphs, grown by Bandelt and Mulder's three operations:
//! adding a pendant vertex, a true twin or a false twin.

use super::Edges;
use super::shape::Shape;
use crate::graph::Vertex;
use crate::random::Random;

/// A vertex of greater degree gets no twin, which keeps the edges linear.
const MAX_TWIN_DEGREE: usize = 10;

pub(super) fn distance_hereditary(n: u32, random: &mut Random) -> Edges {
    grow(n, true, random)
}

pub(super) fn ptolemaic(n: u32, random: &mut Random) -> Edges {
    grow(n, false, random)
}

/// The neighbours of a vertex, as long as they are few enough for a twin to copy.
#[derive(Clone, Copy, Default)]
struct Neighborhood {
    first: [Vertex; MAX_TWIN_DEGREE],
    degree: u32,
    has_non_edge: bool,
}

impl Neighborhood {
    fn add(&mut self, vertex: Vertex) {
        if let Some(slot) = self.first.get_mut(self.degree as usize) {
            *slot = vertex;
        }
        self.degree += 1;
    }

    fn members(&self) -> Option<&[Vertex]> {
        self.first.get(..self.degree as usize)
    }
}

/// A false twin closes a 4-cycle just when its neighbourhood has a non-edge.
fn grow(n: u32, allow_holes: bool, random: &mut Random) -> Edges {
    let mut shape = Shape::varied(n, random);
    let (twin_percent, false_percent) = (random.between(35, 85), random.between(20, 80));
    let (mut around, mut edges) = (vec![Neighborhood::default(); n as usize], Edges::new());
    for v in 1..n {
        let parent = shape.parent(v, random);
        let model = around[parent as usize];
        let copied = model.members().filter(|list| !list.is_empty() && random.chance(twin_percent));
        let is_false_twin = copied.is_some()
            && (allow_holes || !model.has_non_edge)
            && random.chance(false_percent);
        let joined_parent = (!is_false_twin).then_some(&parent);
        // A true twin is adjacent to all that its model is, so it brings no new kind of non-edge.
        let brings_non_edge = is_false_twin || (copied.is_none() && v > 1);
        for &u in copied.into_iter().flatten().chain(joined_parent) {
            around[u as usize].add(v);
            around[u as usize].has_non_edge |= brings_non_edge;
            around[v as usize].add(u);
            edges.push((u, v));
        }
        around[v as usize].has_non_edge = copied.is_some() && model.has_non_edge;
    }
    edges
}
