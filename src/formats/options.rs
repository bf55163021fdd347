//! What a caller can settle about a file, and the limits on all files.

use super::Format;
use super::error::{ReadError, Result, quote};
use super::layout::{Comments, Separator};
use crate::graph::{CAPACITY, Measure};

const DEFAULT_MAX_VERTICES: usize = 100_000_000;
/// What a vertex without edges takes, from reading it to the cheapest of verified answers.
const BYTES_PER_VERTEX: u64 = 16;
/// Fewer vertices than this are not worth asking the system about. And a probe of up to 32 MiB would
/// make glibc put later arrays of that size on its heap, where they leave holes as they grow.
const PROBED_FROM: u64 = 1 << 22;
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
    pub(super) member: Option<String>,
    pub(super) sheet: Option<String>,
    pub(super) format: Option<Format>,
    pub(super) separator: Option<Separator>,
    pub(super) quotes: Option<bool>,
    pub(super) comments: Option<Comments>,
    pub(super) skip: Option<u64>,
    pub(super) header: Option<bool>,
    pub(super) row_names: Option<bool>,
    pub(super) columns: Option<[String; 2]>,
    pub(super) missing: Option<String>,
    pub(super) strict: bool,
    pub(super) measure: Measure,
    max_vertices: Option<usize>,
    pub(super) max_bytes: Option<u64>,
    /// The size of the file, or 0 if that is not known. It affects only speed and memory.
    pub(super) file_bytes: u64,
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

    /// Sets any part of the layout by the command's flag for it, with the value as it is typed there:
    /// `--member`, `--sheet`, `--format`, `--separator`, `--quotes`, `--comments`, `--skip`,
    /// `--header`, `--row-names`, `--columns` or `--missing`.
    ///
    /// ```
    /// let options = graphcert::formats::ReadOptions::default().flag("--member", "edges.csv")?;
    /// assert!(options.flag("--quotes", "perhaps").is_err());
    /// # Ok::<(), graphcert::formats::ReadError>(())
    /// ```
    pub fn flag(mut self, name: &str, value: &str) -> Result<Self> {
        let wrong =
            |wanted: &str| ReadError::new(format!("{name} takes {wanted}, not {}", quote(value)));
        let yes_or_no = || match value.to_ascii_lowercase().as_str() {
            "yes" | "y" | "true" | "t" | "on" | "1" => Ok(Some(true)),
            "no" | "n" | "false" | "f" | "off" | "0" => Ok(Some(false)),
            _ => Err(wrong("yes or no")),
        };
        match name {
            "--member" => self.member = Some(value.to_owned()),
            "--sheet" => self.sheet = Some(value.to_owned()),
            "--format" => {
                let format = value.parse::<Format>();
                self.format = Some(format.map_err(|error| ReadError::new(error.to_string()))?);
            }
            "--separator" => {
                let separator = separator_named(value);
                self.separator =
                    Some(separator.ok_or_else(|| wrong("blank, tab, comma, semicolon or bar"))?);
            }
            "--quotes" => self.quotes = yes_or_no()?,
            "--comments" => {
                self.comments = Some(value.parse().map_err(|_| wrong("all, spaced or none"))?)
            }
            "--skip" => self.skip = Some(value.parse().map_err(|_| wrong("a number of lines"))?),
            "--header" => self.header = yes_or_no()?,
            "--row-names" => self.row_names = yes_or_no()?,
            "--columns" => {
                let wanted = "two columns with a comma between them, such as source,target";
                let (a, b) = value.split_once(',').ok_or_else(|| wrong(wanted))?;
                self = self.columns(a, b);
            }
            "--missing" => self.missing = Some(value.to_owned()),
            _ => return Err(ReadError::new(format!("{} is not a flag for reading", quote(name)))),
        }
        Ok(self)
    }

    /// Keeps the directions, the weights or both, which are otherwise ignored.
    pub fn measure(self, measure: Measure) -> Self {
        Self { measure, ..self }
    }

    /// Makes any [doubt](super::Reading::doubts) an error.
    pub fn strict(self, strict: bool) -> Self {
        Self { strict, ..self }
    }

    /// Refuses graphs with more vertices. The default is 100 million.
    pub fn max_vertices(self, limit: usize) -> Self {
        Self { max_vertices: Some(limit), ..self }
    }

    /// Refuses input that is longer than this once decompressed. The default is 4 GiB for
    /// compressed input, archives and workbooks, and no limit for other input.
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
        } else if vertex_count >= PROBED_FROM && !is_available(vertex_count * BYTES_PER_VERTEX) {
            let mebibytes = (vertex_count * BYTES_PER_VERTEX) >> 20;
            format!("memory can hold: they need at least {mebibytes} MiB")
        } else {
            return Ok(vertex_count as usize);
        };
        Err(ReadError::new(format!("{vertex_count} vertices are more than {bound}")))
    }
}

/// Whether the system grants this much memory. None of it is touched, so asking costs little.
fn is_available(bytes: u64) -> bool {
    let mut probe = Vec::<u8>::new();
    let granted = usize::try_from(bytes).is_ok_and(|bytes| probe.try_reserve_exact(bytes).is_ok());
    // The compiler may otherwise drop an allocation that is never used, and assume that it worked.
    std::hint::black_box(&mut probe);
    granted
}

/// The separator with this name, or that is this character.
fn separator_named(text: &str) -> Option<Separator> {
    let found = Separator::NAMED.into_iter().find(|&(separator, name)| match separator {
        _ if name == text => true,
        Separator::Blanks => [" ", "space"].contains(&text),
        Separator::Mark(mark) => text.chars().eq([mark]) || text.chars().eq(mark.escape_default()),
    });
    found.map(|(separator, _)| separator)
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
