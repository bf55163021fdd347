//! Building a graph from named vertices and edges.

use std::collections::HashMap;

use super::{Adjacency, CAPACITY, Graph, GraphError, Names, Vertex, names};

/// Collects named vertices and edges in any order. Loops are dropped and repeats merged.
///
/// ```
/// let mut builder = graphcert::GraphBuilder::new();
/// builder.add_edge("Oslo", "Bergen");
/// builder.add_vertex("Svalbard");
/// let graph = builder.build()?;
/// assert_eq!((graph.vertex_count(), graph.edge_count()), (3, 1));
/// # Ok::<(), graphcert::GraphError>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct GraphBuilder {
    /// Each name with its number in order of first appearance.
    seen: HashMap<Box<str>, Vertex>,
    edges: Vec<[Vertex; 2]>,
}

impl GraphBuilder {
    /// A builder with no vertices.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a vertex, unless one of this name is already there.
    pub fn add_vertex(&mut self, name: &str) {
        self.intern(name);
    }

    /// Adds an edge, and its ends if they are new.
    pub fn add_edge(&mut self, u: &str, v: &str) {
        let edge = [self.intern(u), self.intern(v)];
        self.edges.push(edge);
    }

    /// Numbers the vertices and builds the graph.
    pub fn build(mut self) -> Result<Graph, GraphError> {
        if self.seen.len() > CAPACITY {
            return Err(GraphError::TooLarge);
        }
        let mut sorted: Vec<(Box<str>, Vertex)> = self.seen.into_iter().collect();
        sorted.sort_unstable_by(|a, b| names::compare(&a.0, &b.0));
        let mut number = vec![0; sorted.len()];
        for (rank, (_, first_seen)) in (0..).zip(&sorted) {
            number[*first_seen as usize] = rank;
        }
        for end in self.edges.iter_mut().flatten() {
            *end = number[*end as usize];
        }
        let adjacency = Adjacency::from_edges(sorted.len(), self.edges)?;
        Ok(Graph::from_parts(adjacency, Names::from_sorted(sorted.iter().map(|(name, _)| name))))
    }

    fn intern(&mut self, name: &str) -> Vertex {
        if let Some(&vertex) = self.seen.get(name) {
            return vertex;
        }
        let vertex = self.seen.len() as Vertex;
        self.seen.insert(name.into(), vertex);
        vertex
    }
}
