//! Telling graph6 and sparse6 from words.

pub(super) use crate::formats::read::graph6::detect;
