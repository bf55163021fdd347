//! Reading and writing graph files.
//!
//! [`read_graph`] reads a file in any [`Format`], compressed or not, and tells the format by its
//! content. [`Reader`] also takes options, streams files of many graphs, and gives the [`Reading`]
//! of each. `docs/formats.md` gives the rules and the limits.

mod container;
mod coordinates;
mod document;
mod error;
mod format;
mod guess;
mod layout;
mod measuring;
mod options;
mod read;
mod reader;
mod reading;
mod vertex_lists;
mod write;

pub use container::decompressed;
pub use coordinates::Coordinates;
pub use document::Document;
pub use error::ReadError;
pub use format::{Format, UnknownFormat};
pub use options::ReadOptions;
pub use reader::{Reader, Record, read_graph};
pub use reading::Reading;
pub use vertex_lists::{parse_vertices, read_radii, read_vertices};
pub use write::write_graph;
