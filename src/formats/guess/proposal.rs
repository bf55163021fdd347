//! What a guess consists of.

use crate::formats::layout::Layout;
use crate::formats::read::table::Captions;
use crate::formats::{Document, Format, ReadOptions};

/// A layout, and what the user should know of how it was chosen.
#[derive(Clone, Debug)]
pub(crate) struct Guess {
    pub(crate) layout: Layout,
    pub(crate) captions: Captions,
    /// What the file did not settle, each with the flag that does.
    pub(crate) doubts: Vec<String>,
    /// Guesses that the file did settle, but that are worth a word.
    pub(super) notes: Vec<String>,
    /// The line and the ends of a first edge that may have been meant as a header.
    pub(super) possible_header: Option<(u64, [String; 2])>,
}

impl Guess {
    pub(super) fn of(format: Format) -> Self {
        let (captions, doubts, notes, possible_header) = Default::default();
        Self { layout: Layout::of(format), captions, doubts, notes, possible_header }
    }

    /// Puts the layout, the doubts and the notes into `document`.
    pub(crate) fn annotate(&self, document: &mut Document, options: &ReadOptions) {
        let reading = &mut document.reading;
        reading.layout = self.layout.clone();
        reading.column_names.clone_from(&self.captions.names);
        reading.waives_counts = options.header == Some(false);
        reading.doubts.splice(0..0, self.doubts.iter().cloned());
        document.notes.splice(0..0, reading.doubts.iter().chain(&self.notes).cloned());
    }
}
