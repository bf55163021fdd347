//! Opening a file, and the records that it yields.

use std::fmt;
use std::fs::{self, File};
use std::io::Read;
use std::path::Path;
use std::sync::Arc;

use super::container::{self, Opened};
use super::error::{ReadError, Result, quote};
use super::guess::{self, Guess};
use super::read::compression::Source;
use super::read::input::{Input, describe};
use super::read::table::{Body, read_other_rows};
use super::read::{self, graph6};
use super::{Document, Format, ReadOptions};
use crate::graph::Graph;

/// Reads the graphs of one file, as an iterator with a [`Record`] for each.
///
/// graph6 and sparse6 are streamed in constant memory. A bad line is an error of its own record,
/// and the stream goes on. After an error from the iterator itself, it ends.
///
/// ```
/// use graphcert::formats::{Format, ReadOptions, Reader};
///
/// let reader = Reader::new(&b"Bw\nBg\n"[..], "two graphs", &ReadOptions::default())?;
/// assert_eq!(reader.format(), Format::Graph6);
/// let mut edge_counts = Vec::new();
/// for record in reader {
///     edge_counts.push(record?.parse()?.graph().edge_count());
/// }
/// assert_eq!(edge_counts, [3, 2]);
/// # Ok::<(), graphcert::formats::ReadError>(())
/// ```
pub struct Reader {
    input: Input,
    origin: Arc<Origin>,
    finished: bool,
}

#[derive(Clone, Debug)]
struct Origin {
    name: String,
    options: ReadOptions,
    guess: Guess,
}

impl Origin {
    /// Adds to what a reader found how the file was taken, and holds that against `--strict`.
    fn complete(&self, mut document: Document) -> Result<Document> {
        self.guess.annotate(&mut document, &self.options);
        match document.reading.doubts.first() {
            Some(doubt) if self.options.strict => {
                Err(ReadError::new(format!("--strict allows no doubt, and there is one: {doubt}")))
            }
            _ => Ok(document),
        }
    }
}

pub(super) fn open_file(path: &Path) -> Result<(Source, String)> {
    let name = path.display().to_string();
    match File::open(path) {
        Ok(file) => Ok((Box::new(file), name)),
        Err(error) => Err(describe(&error, None).in_file(&name)),
    }
}

impl Reader {
    /// Opens a file and finds its compression, encoding and format.
    pub fn open(path: impl AsRef<Path>, options: &ReadOptions) -> Result<Self> {
        let (source, name) = open_file(path.as_ref())?;
        let mut options = options.clone();
        options.file_bytes = fs::metadata(path).map_or(0, |file| file.len());
        Self::new(source, &name, &options)
    }

    /// Reads from any source, such as standard input. Errors call it `name`.
    pub fn new(
        source: impl Read + Send + 'static,
        name: &str,
        options: &ReadOptions,
    ) -> Result<Self> {
        let Opened { mut input, member, sheet, doubts } =
            container::open(Box::new(source), options).map_err(|error| error.in_file(name))?;
        let own_name = member.as_deref().unwrap_or(name);
        let guessed = guess::propose(&mut input, own_name, sheet.is_some(), options);
        let parts = member.iter().chain(&sheet);
        let name = parts.fold(name.to_owned(), |name, part| format!("{name}, {}", quote(part)));
        let mut guess = guessed.map_err(|error| error.in_file(&name))?;
        (guess.layout.member, guess.layout.sheet) = (member, sheet);
        guess.doubts.splice(0..0, doubts);
        let origin = Arc::new(Origin { name, options: options.clone(), guess });
        Ok(Self { input, origin, finished: false })
    }

    /// The format, as given or detected.
    pub fn format(&self) -> Format {
        self.origin.guess.layout.format
    }

    /// `"gzip"`, `"xz"`, `"bzip2"` or `"zstd"`, if the input is compressed.
    pub fn compression(&self) -> Option<&'static str> {
        self.input.compression()
    }

    fn next_record(&mut self) -> Result<Option<Content>> {
        if matches!(self.format(), Format::Graph6 | Format::Sparse6) {
            return self.next_line();
        }
        let Origin { options, guess, .. } = Arc::make_mut(&mut self.origin);
        let outcome = match guess.layout.table.clone() {
            Some(table) if guess.layout.format.has_end_columns() => {
                let mut body = Body::read(&mut self.input, &table, &options.measure)?;
                let table = guess.review_rows(&mut body, table, options)?;
                body.finish(&table, &guess.captions, options)
            }
            Some(table) => {
                let format = guess.layout.format;
                read_other_rows(&mut self.input, format, &table, &guess.captions, options)
            }
            None => read::document(&mut self.input, &guess.layout, options),
        };
        let mut document = guess.review(outcome, options)?;
        document.notes.splice(0..0, self.input.encoding_note.take());
        self.finished = true;
        Ok(Some(Content::Parsed(Box::new(self.origin.complete(document)?))))
    }

    fn next_line(&mut self) -> Result<Option<Content>> {
        while let Some((number, text)) = self.input.next_line()? {
            if let Some(line) = graph6::payload(text) {
                // Threads that parse distant lines should not contend for one reference count.
                if number.is_multiple_of(128) {
                    self.origin = Arc::new(Origin::clone(&self.origin));
                }
                let origin = Arc::clone(&self.origin);
                return Ok(Some(Content::Line { line: line.into(), number, origin }));
            }
        }
        Ok(None)
    }
}

impl Iterator for Reader {
    type Item = Result<Record>;

    fn next(&mut self) -> Option<Self::Item> {
        if self.finished {
            return None;
        }
        let content = self.next_record().transpose();
        self.finished |= !matches!(content, Some(Ok(_)));
        Some(content?.map(Record).map_err(|error| error.in_file(&self.origin.name)))
    }
}

impl fmt::Debug for Reader {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Reader");
        fields
            .field("name", &self.origin.name)
            .field("format", &self.format())
            .finish_non_exhaustive()
    }
}

/// One graph of a file. A record of a stream holds only its line, to be parsed on any thread.
#[derive(Clone, Debug)]
pub struct Record(Content);

#[derive(Clone, Debug)]
enum Content {
    Line { line: Box<[u8]>, number: u64, origin: Arc<Origin> },
    Parsed(Box<Document>),
}

impl Record {
    /// The graph6 or sparse6 line, without header or line end. `None` for other formats.
    pub fn line(&self) -> Option<&[u8]> {
        match &self.0 {
            Content::Line { line, .. } => Some(line),
            Content::Parsed(_) => None,
        }
    }

    /// The graph, with its notes.
    pub fn parse(self) -> Result<Document> {
        match self.0 {
            Content::Line { line, number, origin } => graph6::parse(&line, &origin.options)
                .and_then(|document| origin.complete(document))
                .map_err(|error| error.on_line(number).in_file(&origin.name)),
            Content::Parsed(document) => Ok(*document),
        }
    }
}

/// Reads the first graph of a file in any format. [`Reader`] also gives the notes on how it was read.
///
/// ```
/// # let folder = tempfile::tempdir()?;
/// # let path = folder.path().join("friends.csv");
/// std::fs::write(&path, "source,target\nAnn,Bob\nBob,Cy\n")?;
/// let graph = graphcert::formats::read_graph(&path)?;
/// assert_eq!((graph.vertex_count(), graph.edge_count()), (3, 2));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn read_graph(path: impl AsRef<Path>) -> Result<Graph> {
    let mut reader = Reader::open(path, &ReadOptions::default())?;
    match reader.next() {
        Some(record) => Ok(record?.parse()?.into_graph()),
        None => Err(ReadError::new("the file holds no graph").in_file(&reader.origin.name)),
    }
}
