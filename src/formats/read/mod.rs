//! The readers, which follow a [`Layout`] and guess nothing. What does not fit is an error.

pub(super) mod archive;
pub(super) mod compression;
pub(super) mod content;
pub(super) mod dimacs;
pub(super) mod dot;
pub(super) mod edge_fields;
mod encoding;
mod entries;
mod gdf;
mod gexf;
pub(super) mod gml;
pub(super) mod graph6;
mod graphml;
pub(super) mod input;
pub(super) mod json;
mod labels;
pub(super) mod matrix_market;
pub(super) mod metis;
pub(super) mod numbers;
pub(super) mod pajek;
pub(super) mod size;
pub(super) mod stp;
pub(super) mod table;
mod tntp;
pub(super) mod weights;
pub(super) mod words;
pub(super) mod workbook;
mod xml;

use input::Input;

use super::error::{ReadError, Result};
use super::layout::Layout;
use super::{Document, Format, ReadOptions};

/// Reads a file that holds one graph and is no table. Of `options`, only the limits, the measure and `--header no` count.
pub(super) fn document(
    input: &mut Input,
    layout: &Layout,
    options: &ReadOptions,
) -> Result<Document> {
    match layout.format {
        Format::Metis => metis::read(input, options),
        Format::Pace | Format::Dimacs => dimacs::read(input, options),
        Format::MatrixMarket => matrix_market::read(input, options),
        Format::Stp => stp::read(input, options),
        Format::Pajek => pajek::read(input, options),
        Format::Gml => gml::read(&input.whole_text()?, options),
        Format::GraphMl => graphml::read(&input.whole_text()?, options),
        Format::Dot => dot::read(&input.whole_text()?, options),
        Format::Json => json::read(&input.whole_text()?, layout.keys.as_ref(), options),
        Format::Gexf => gexf::read(&input.whole_text()?, options),
        Format::Gdf => gdf::read(&input.whole_text()?, options),
        Format::Tntp => tntp::read(input, options),
        format => Err(ReadError::new(format!("{format} is not read"))),
    }
}
