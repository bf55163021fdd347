//! Showing a [`Verified`](crate::Verified) answer to people and programs.
//!
//! A `Verified` also implements `Display`, which gives one line for each claim, and `Serialize`,
//! which gives the object that `graphcert --json` prints.

mod bibliography;
mod citation;
mod decomposition;
mod dot;
mod evidence;
mod explain;
mod figure;
mod histogram;
mod html;
mod json;
mod labels;
mod latex;
mod layout;
mod overview;
mod page;
mod panel;
mod path;
mod pen;
mod pivots;
mod placing;
mod proof_figure;
mod question;
mod rows;
mod scale;
mod scene;
mod strokes;
mod svg;
mod text;
mod witness;
mod words;

pub use citation::citation;
pub use decomposition::{TreeDecomposition, tree_decomposition, write_tree_decomposition};
pub use dot::dot;
pub use html::html;
pub use page::Report;
pub use svg::svg;
pub use text::{size, verdict, witnesses};
#[cfg(feature = "solve")]
pub(crate) use words::counted;
pub use words::visible;
