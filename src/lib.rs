//! Graph algorithms that prove their answers.

#[cfg(feature = "solve")]
pub mod generate;
pub mod formats;
mod graph;

pub use graph::{Graph, GraphBuilder, GraphError, Vertex};
