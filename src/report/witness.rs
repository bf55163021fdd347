//! Typed access to the witnesses that callers most often want. Vertices are those of the whole graph.

use crate::certificate::Proof;
use crate::check::Verified;
use crate::graph::Vertex;

impl Verified<'_> {
    /// A chordless cycle of four or more vertices, if the answer rests on one.
    ///
    /// ```
    /// # #[cfg(feature = "solve")] {
    /// use graphcert::{Class, Graph, Question};
    ///
    /// let square = Graph::from_edges(4, [(0, 1), (1, 2), (2, 3), (3, 0)])?;
    /// let answer = graphcert::solve(&square, &Question::classify([Class::Chordal]))?;
    /// assert_eq!(answer.hole().map(|cycle| cycle.len()), Some(4));
    /// assert_eq!(answer.elimination_order(), None);
    /// # }
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn hole(&self) -> Option<Vec<Vertex>> {
        self.proofs().iter().find_map(|proof| match proof {
            Proof::Hole { cycle } => Some(self.proof_vertices(cycle)),
            _ => None,
        })
    }

    /// A perfect elimination order, if the answer rests on one: the later neighbours of each
    /// vertex form a clique. The order that comes with a treewidth is among the [claims](Self::claims).
    pub fn elimination_order(&self) -> Option<Vec<Vertex>> {
        self.proofs().iter().find_map(|proof| match proof {
            Proof::EliminationOrder { order } => Some(self.proof_vertices(order)),
            _ => None,
        })
    }

    /// An asteroidal triple, if the answer rests on one.
    pub fn asteroidal_triple(&self) -> Option<[Vertex; 3]> {
        self.proofs().iter().find_map(|proof| match proof {
            Proof::AsteroidalTriple { triple, .. } => Some(triple.map(|v| self.proof_vertex(v))),
            _ => None,
        })
    }

    /// Each vertex with a closed interval, if the graph was proved an interval graph. Two
    /// intervals meet exactly when their vertices are adjacent.
    pub fn intervals(&self) -> Option<Vec<(Vertex, [u32; 2])>> {
        let order = self.proofs().iter().find_map(|proof| match proof {
            Proof::IntervalOrder { order } => Some(self.proof_vertices(order)),
            _ => None,
        })?;
        let mut is_placed = vec![false; self.graph().vertex_count()];
        let interval = |(start, v): (u32, Vertex)| {
            is_placed[v as usize] = true;
            let later =
                self.graph().neighbors(v).iter().filter(|&&w| !is_placed[w as usize]).count();
            (v, [start, start + later as u32])
        };
        Some((0..).zip(order).map(interval).collect())
    }

    /// How many vertices the question selects.
    pub(super) fn selected_count(&self) -> usize {
        self.component().map_or(self.graph().vertex_count(), <[Vertex]>::len)
    }

    pub(super) fn proof_vertices(&self, numbers: &[Vertex]) -> Vec<Vertex> {
        numbers.iter().map(|&v| self.proof_vertex(v)).collect()
    }
}
