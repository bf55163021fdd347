//! Graph algorithms that prove their answers.

#[cfg(feature = "solve")]
pub mod generate;
mod graph;

pub use graph::{Graph, GraphBuilder, GraphError, Vertex};
