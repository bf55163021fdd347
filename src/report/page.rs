//! An answer together with the account of how its graph was read.

use std::fmt::Display;

use super::words::visible;
use crate::check::Verified;
use crate::formats::Coordinates;

/// An answer to be published, with the sentences that say how its graph was read.
///
/// ```
/// # #[cfg(feature = "solve")] {
/// use graphcert::formats::{ReadOptions, Reader};
///
/// let mut reader = Reader::new(&b"a b 2.5\n"[..], "roads", &ReadOptions::default())?;
/// let document = reader.next().unwrap()?.parse()?;
/// let answer = graphcert::solve(document.graph(), &graphcert::Question::radius())?;
/// let page = graphcert::report::Report::new(&answer, document.reading()).html("roads");
/// assert!(page.contains("Read as edge list"));
/// # }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Report<'a, 'g> {
    pub(super) answer: &'a Verified<'g>,
    pub(super) reading: Vec<String>,
    pub(super) coordinates: Option<&'a Coordinates>,
}

impl<'a, 'g> Report<'a, 'g> {
    /// `reading` has a sentence on each line, as a [`Reading`](crate::formats::Reading) prints.
    pub fn new(answer: &'a Verified<'g>, reading: impl Display) -> Self {
        Self {
            answer,
            reading: reading.to_string().lines().map(visible).collect(),
            coordinates: None,
        }
    }

    /// Draws the vertices where their [file](crate::formats::Document::coordinates) puts them, if it does.
    #[must_use]
    pub fn coordinates(self, coordinates: Option<&'a Coordinates>) -> Self {
        Self { coordinates, ..self }
    }
}
