//! What a caller can settle about a file, and the limits on all files.

use super::Format;
use super::error::{ReadError, Result, quote};
use crate::graph::CAPACITY;

const DEFAULT_MAX_VERTICES: usize = 100_000_000;
/// Applies to compressed input only, since the user can see the size of anything else.
pub(super) const DEFAULT_MAX_BYTES: u64 = 4 << 30;
pub(super) const MAX_LINE_BYTES: usize = 1 << 30;
pub(super) const MAX_NAME_BYTES: usize = 1 << 16;
const MAX_NESTING: usize = 1000;

/// Settles what a file's content leaves open, and sets limits.
///
/// ```
/// use graphcert::formats::{ReadOptions, Reader};
///
/// let options = ReadOptions::default().columns("boss", "clerk");
/// let mut reader = Reader::new(&b"year,boss,clerk\n1999,Ann,Bob\n"[..], "staff.csv", &options)?;
/// let graph = reader.next().unwrap()?.parse()?.into_graph();
/// assert_eq!(graph.name(0), "Ann");
/// # Ok::<(), graphcert::formats::ReadError>(())
/// ```
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct ReadOptions {
    pub(super) format: Option<Format>,
    pub(super) header: Option<bool>,
    pub(super) columns: Option<[String; 2]>,
    max_vertices: Option<usize>,
    pub(super) max_bytes: Option<u64>,
}

impl ReadOptions {
    /// Reads this format, whatever the content looks like.
    pub fn format(self, format: Format) -> Self {
        Self { format: Some(format), ..self }
    }

    /// Says whether the first row of a table is a header: column names, or the counts `n m`.
    /// With `false`, a file that has fewer edges than it declares is read, with a note.
    pub fn header(self, header: bool) -> Self {
        Self { header: Some(header), ..self }
    }

    /// Chooses the two columns of a table that hold the ends of an edge, each by its name in the
    /// header or by its position, counted from 1.
    pub fn columns(self, a: &str, b: &str) -> Self {
        Self { columns: Some([a.trim().to_owned(), b.trim().to_owned()]), ..self }
    }

    /// Refuses graphs with more vertices. The default is 100 million.
    pub fn max_vertices(self, limit: usize) -> Self {
        Self { max_vertices: Some(limit), ..self }
    }

    /// Refuses input that is longer than this once decompressed. The default is 4 GiB for
    /// compressed input, and no limit for other input.
    pub fn max_bytes(self, limit: u64) -> Self {
        Self { max_bytes: Some(limit), ..self }
    }

    /// Checks a number of vertices before any memory is set aside for them.
    pub(super) fn admit(&self, vertex_count: u64) -> Result<usize> {
        let limit = self.max_vertices.unwrap_or(DEFAULT_MAX_VERTICES);
        let bound = if vertex_count > CAPACITY as u64 {
            format!("the {CAPACITY} that a graph can hold with any --max-vertices")
        } else if vertex_count > limit as u64 {
            format!("the limit of {limit}; raise it with --max-vertices")
        } else {
            return Ok(vertex_count as usize);
        };
        Err(ReadError::new(format!("{vertex_count} vertices are more than {bound}")))
    }
}

pub(super) fn check_name(name: &str) -> Result<&str> {
    if name.len() > MAX_NAME_BYTES {
        let name = quote(name);
        return Err(ReadError::new(format!(
            "the name {name} is longer than the limit of {MAX_NAME_BYTES} bytes"
        )));
    }
    Ok(name)
}

pub(super) fn check_nesting(depth: usize) -> Result<()> {
    if depth > MAX_NESTING {
        return Err(ReadError::new(format!("nesting is deeper than the limit of {MAX_NESTING}")));
    }
    Ok(())
}
