//! An induced subgraph that can be handed from untrusted code to the checker.

use super::{Graph, Vertex};

/// The subgraph that some vertices induce, with its numbers for names. Whoever chooses the vertices,
/// the private fields vouch for the rest.
#[derive(Clone, Debug)]
pub(crate) struct Subgraph {
    /// The digest of the graph that it was cut from.
    whole: String,
    vertices: Vec<Vertex>,
    graph: Graph,
}

impl Subgraph {
    /// # Panics
    /// Unless `vertices` are vertices of `whole`, in increasing order.
    #[cfg(any(feature = "solve", test))]
    pub(crate) fn new(whole: &Graph, vertices: Vec<Vertex>) -> Self {
        assert!(vertices.is_sorted_by(|u, v| u < v), "the vertices must be increasing");
        let graph = whole.induced_without_names(&vertices);
        Self { whole: whole.sha256().to_owned(), vertices, graph }
    }

    pub(crate) fn is_part_of(&self, whole: &Graph) -> bool {
        self.whole == whole.sha256()
    }

    /// For each of its vertices, that of the whole graph.
    pub(crate) fn vertices(&self) -> &[Vertex] {
        &self.vertices
    }

    pub(crate) fn into_vertices(self) -> Vec<Vertex> {
        self.vertices
    }

    pub(crate) fn graph(&self) -> &Graph {
        &self.graph
    }
}
