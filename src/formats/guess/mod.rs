//! Proposing a [`Layout`] from the look of a file. Nothing here need be trusted: every answer shows
//! the layout, and a plain reader follows it. The file's extension only breaks ties.

mod foreign;
mod graph6;
mod json;
pub(super) mod member;
mod metis;
mod signatures;

use super::error::{ReadError, Result};
use super::layout::Layout;
use super::read::input::{Head, Input};
use super::read::table;
use super::{Document, Format, ReadOptions};

/// A layout, and what the user should know of how it was chosen.
#[derive(Clone, Debug)]
pub(super) struct Guess {
    pub(super) layout: Layout,
    /// What the file did not settle, each with the flag that does.
    pub(super) doubts: Vec<String>,
}

/// Fills in whatever `options` leave open. `is_sheet` says that the text is a sheet, as CSV.
pub(super) fn propose(
    input: &mut Input,
    name: &str,
    is_sheet: bool,
    options: &ReadOptions,
) -> Result<Guess> {
    let format = match options.format {
        Some(format) => format,
        None if is_sheet => Format::Csv,
        None => format(input.head()?, name, options)?,
    };
    let mut guess = Guess { layout: Layout::of(format), doubts: Vec::new() };
    if format == Format::Json {
        guess.layout.keys = json::link_keys(input, options, &mut guess.doubts)?;
    }
    Ok(guess)
}

impl Guess {
    /// Holds the guess against what came of following it.
    pub(super) fn review(
        &mut self,
        outcome: Result<Document>,
        options: &ReadOptions,
    ) -> Result<Document> {
        match (self.layout.format, options.format) {
            (Format::Metis, None) => metis::review(outcome, &mut self.doubts),
            _ => outcome,
        }
    }

    /// Puts the layout and the doubts into `document`.
    pub(super) fn annotate(&self, document: &mut Document, options: &ReadOptions) {
        let reading = &mut document.reading;
        reading.layout = self.layout.clone();
        reading.waives_counts = options.header == Some(false);
        reading.doubts.splice(0..0, self.doubts.iter().cloned());
        document.notes.splice(0..0, reading.doubts.iter().cloned());
    }
}

fn format(head: Head<'_>, name: &str, options: &ReadOptions) -> Result<Format> {
    let text = head.text;
    if text.trim().is_empty() {
        return Err(ReadError::new("the file is empty"));
    }
    if table::is_marked(text) {
        return Ok(Format::EdgeList);
    }
    if text.starts_with("source,target\n") {
        return Ok(Format::Csv);
    }
    if let Some(format) = graph6::detect(text, true) {
        return Ok(format);
    }
    foreign::refuse(text)?;
    if let Some(format) = signatures::format(text) {
        return Ok(format);
    }
    let extension = extension(name);
    if extension == "adjlist" {
        return Ok(Format::AdjacencyList);
    }
    if extension == "sif" && options.columns.is_none() {
        return Err(ReadError::new(
            "SIF is not a format that is read; if each line holds one interaction, pass --columns 1,3",
        ));
    }
    if options.columns.is_none() && foreign::is_lgl(text, extension == "lgl") {
        let cause = "this looks like LGL, which is not read; if each line is an edge, pass --format edgelist";
        return Err(ReadError::at(1, cause));
    }
    let is_table = options.columns.is_some() || options.header == Some(true);
    let named_metis = matches!(extension.as_str(), "graph" | "metis" | "mgraph" | "chaco");
    if !is_table && metis::detect(head, named_metis) {
        return Ok(Format::Metis);
    }
    Ok(graph6::detect(text, false).unwrap_or_else(|| table::detect(text)))
}

/// The extension in lower case, looking past that of the compression.
fn extension(name: &str) -> String {
    let name = name.to_ascii_lowercase();
    let mut extensions = name.rsplit('.').take(name.matches('.').count());
    extensions.find(|part| !["gz", "xz", "bz2", "zst"].contains(part)).unwrap_or("").to_owned()
}
