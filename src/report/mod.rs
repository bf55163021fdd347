//! Showing a [`Verified`](crate::Verified) answer to people and programs.
//!
//! A `Verified` also implements `Display`, which gives one line for each claim, and `Serialize`,
//! which gives the object that `graphcert --json` prints.

mod evidence;
mod json;
mod rows;
mod text;
mod witness;
mod words;

pub use text::{size, verdict, witnesses};
