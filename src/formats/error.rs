//! The error of all readers.

use std::fmt;

use crate::graph::GraphError;

pub(super) type Result<T> = std::result::Result<T, ReadError>;

/// Why a file could not be read. It prints as `file:line: cause`, leaving out what does not apply.
#[derive(Clone, Debug)]
pub struct ReadError(Box<Details>);

#[derive(Clone, Debug)]
struct Details {
    file: Option<String>,
    line: Option<u64>,
    cause: String,
}

impl ReadError {
    /// The line at fault, counted from 1, if the fault lies in one line.
    pub fn line(&self) -> Option<u64> {
        self.0.line
    }

    pub(super) fn new(cause: impl Into<String>) -> Self {
        Self(Box::new(Details { file: None, line: None, cause: cause.into() }))
    }

    pub(super) fn at(line: u64, cause: impl Into<String>) -> Self {
        Self::new(cause).on_line(line)
    }

    /// Sets the line, unless it is already known.
    pub(super) fn on_line(mut self, line: u64) -> Self {
        self.0.line.get_or_insert(line);
        self
    }

    pub(super) fn in_file(mut self, file: &str) -> Self {
        self.0.file = Some(file.to_owned());
        self
    }

    pub(super) fn with_hint(mut self, hint: &str) -> Self {
        self.0.cause = format!("{} ({hint})", self.0.cause);
        self
    }
}

impl fmt::Display for ReadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (&self.0.file, self.0.line) {
            (Some(file), Some(line)) => write!(f, "{file}:{line}: ")?,
            (Some(file), None) => write!(f, "{file}: ")?,
            (None, Some(line)) => write!(f, "line {line}: ")?,
            (None, None) => {}
        }
        f.write_str(&self.0.cause)
    }
}

impl std::error::Error for ReadError {}

impl From<GraphError> for ReadError {
    fn from(error: GraphError) -> Self {
        Self::new(error.to_string())
    }
}

/// Text from a file, made fit for a message: quoted, short, and without control characters.
pub(super) fn quote(text: &str) -> String {
    const SHOWN: usize = 60;
    match text.char_indices().nth(SHOWN) {
        Some((end, _)) => format!("{:?}…", &text[..end]),
        None => format!("{text:?}"),
    }
}

/// `1 loop`, `2 loops`.
pub(super) fn counted(count: impl TryInto<u64>, noun: &str) -> String {
    match (count.try_into().unwrap_or(u64::MAX), noun.strip_suffix("vertex")) {
        (1, _) => format!("1 {noun}"),
        (count, Some(before)) => format!("{count} {before}vertices"),
        (count, None) => format!("{count} {noun}s"),
    }
}
