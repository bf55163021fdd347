//! Proposing a layout from the look of a file. Nothing here need be trusted: every answer shows
//! the layout, and a plain reader follows it. The file's extension only breaks ties.

mod foreign;
mod graph6;
mod json;
pub(super) mod member;
mod metis;
mod proposal;
mod signatures;
pub(super) mod table;

pub(super) use proposal::Guess;
use table::Hints;

use super::error::{ReadError, Result};
use super::read::input::{Head, Input};
use super::read::table::declarations::{CSV_HEADER, MARK, WEIGHTED_CSV_HEADER};
use super::{Document, Format, ReadOptions};

/// Fills in whatever `options` leave open. `is_sheet` says that the text is a sheet, as CSV.
pub(super) fn propose(
    input: &mut Input,
    name: &str,
    is_sheet: bool,
    options: &ReadOptions,
) -> Result<Guess> {
    let format = match options.format {
        None if !is_sheet => format(input.head()?, &extension(name), options)?,
        format => format,
    };
    let Some(format) = format.filter(|format| !format.has_rows()) else {
        return table::propose(input.head()?, Hints { format, is_sheet }, options);
    };
    let mut guess = Guess::of(format);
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
        if (self.layout.format, options.format) == (Format::Metis, None) {
            return metis::review(outcome, &mut self.doubts);
        }
        outcome.inspect(|document| self.review_graph(document.graph(), options))
    }
}

/// The format that the start of a file or its extension shows. `None` leaves it to the rows.
fn format(head: Head<'_>, extension: &str, options: &ReadOptions) -> Result<Option<Format>> {
    let text = head.text;
    if text.trim().is_empty() {
        return Err(ReadError::new("the file is empty"));
    }
    // What this crate writes is never anything else, whatever its names look like.
    if [MARK, CSV_HEADER, WEIGHTED_CSV_HEADER].iter().any(|opening| text.starts_with(opening)) {
        return Ok(None);
    }
    let is_told_apart =
        options.columns.is_some() || options.separator.is_some() || options.skip.is_some();
    foreign::refuse(head, is_told_apart)?;
    if let Some(format) = graph6::detect(text, true).or_else(|| signatures::format(text)) {
        return Ok(Some(format));
    }
    if !is_told_apart {
        foreign::refuse_lookalikes(head, extension)?;
    }
    let named_metis = matches!(extension, "graph" | "metis" | "mgraph" | "chaco");
    Ok(match extension {
        "adjlist" => Some(Format::AdjacencyList),
        "sif" => Some(Format::Sif),
        _ if is_told_apart => None,
        _ if options.header != Some(true) && metis::detect(head, named_metis) => {
            Some(Format::Metis)
        }
        _ => graph6::detect(text, false),
    })
}

/// The extension in lower case, looking past that of the compression.
fn extension(name: &str) -> String {
    let name = name.to_ascii_lowercase();
    let mut extensions = name.rsplit('.').take(name.matches('.').count());
    extensions.find(|part| !["gz", "xz", "bz2", "zst"].contains(part)).unwrap_or("").to_owned()
}
