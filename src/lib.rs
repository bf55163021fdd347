//! Graph algorithms that prove their answers.

mod graph;

pub use graph::{Graph, GraphBuilder, GraphError, Vertex};
