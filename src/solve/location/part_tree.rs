//! The lower bound for connected solutions: parts that every solution has to visit.

use crate::certificate::Proof;
use crate::graph::Vertex;

/// A partition with a tree on its parts, such that an edge leaves a part only for its parent, a
/// child or a sibling, and such that the root and each leaf hold a whole disk.
pub(super) struct PartTree {
    parts: Vec<u32>,
    above: Vec<u32>,
    centers: Vec<Vertex>,
}

impl PartTree {
    /// Parents come first in `above`. Of `sources`, which go by part, only those of the root and
    /// the leaves matter: they are the centers of the disks.
    pub(super) fn new(parts: Vec<u32>, above: Vec<u32>, sources: &[Vertex]) -> Self {
        let mut needs_disk = vec![true; above.len()];
        above.iter().for_each(|&parent| needs_disk[parent as usize] = false);
        needs_disk[0] = true;
        let centers = sources.iter().zip(needs_disk).filter_map(|(&v, needs)| needs.then_some(v));
        Self { parts, above, centers: centers.collect() }
    }

    pub(super) fn len(&self) -> usize {
        self.above.len()
    }

    /// The same for a larger graph of which `component` was solved. The rest joins the root.
    pub(super) fn widened(self, component: &[Vertex], vertex_count: usize) -> Self {
        let mut parts = vec![0; vertex_count];
        component.iter().zip(self.parts).for_each(|(&v, part)| parts[v as usize] = part);
        let centers = self.centers.iter().map(|&v| component[v as usize]).collect();
        Self { parts, above: self.above, centers }
    }

    pub(super) fn into_proof(self) -> Proof {
        Proof::PartTree { parts: self.parts, above: self.above, centers: self.centers }
    }
}
