//! From the bytes of a file to the text that holds its graph.

use super::ReadOptions;
use super::error::Result;
use super::read::compression::Source;
use super::read::input::Input;

/// The text of a graph, and where in the file it was found.
pub(super) struct Opened {
    pub(super) input: Input,
    /// The file in an archive.
    pub(super) member: Option<String>,
    /// The sheet in a workbook, whose text is CSV.
    pub(super) sheet: Option<String>,
    pub(super) doubts: Vec<String>,
}

pub(super) fn open(source: Source, options: &ReadOptions) -> Result<Opened> {
    let input = Input::new(source, options)?;
    Ok(Opened { input, member: None, sheet: None, doubts: Vec::new() })
}
