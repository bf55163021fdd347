//! Reading and writing graph files.
//!
//! [`read_graph`] reads a file in any [`Format`], compressed or not, and tells the format by its
//! content. [`Reader`] also takes options, streams files of many graphs, and reports what was
//! dropped or assumed. `docs/formats.md` gives the rules and the limits.

mod adjacency_list;
mod compression;
mod detect;
mod dimacs;
mod document;
mod dot;
mod encoding;
mod error;
mod format;
mod gml;
mod graph6;
mod graphml;
mod input;
mod json;
mod labels;
mod matrix_market;
mod metis;
mod numbers;
mod options;
mod pajek;
mod reader;
mod stp;
mod table;
mod vertex_lists;
mod writer;

pub use document::Document;
pub use error::ReadError;
pub use format::{Format, UnknownFormat};
pub use options::ReadOptions;
pub use reader::{Reader, Record, read_graph};
pub use vertex_lists::{parse_vertices, read_radii, read_vertices};
pub use writer::write_graph;
