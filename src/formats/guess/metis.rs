//! Telling METIS from other files of bare numbers.

use crate::formats::Document;
use crate::formats::error::Result;
pub(super) use crate::formats::read::metis::detect;

/// Adds a hint or a doubt to what came of a file that was guessed to be METIS.
pub(super) fn review(outcome: Result<Document>, _doubts: &mut Vec<String>) -> Result<Document> {
    outcome
}
