//! Cutting a file into certificates, which stand one to a line or are laid out over several.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Cursor, Read};
use std::path::Path;

use graphcert::{Measure, Question, formats};
use serde::de::{IgnoredAny, MapAccess, Visitor};
use serde::{Deserialize, Deserializer};

use crate::files;
use crate::outcome::Failure;

const BYTE_ORDER_MARK: &[u8] = b"\xEF\xBB\xBF";

/// How much of a certificate is searched for its question, before a graph sets the real limit.
pub const BYTES_AHEAD: u64 = 64 << 20;

pub struct Certificates<'a> {
    path: &'a Path,
    pub compression: Option<&'static str>,
    input: Box<dyn BufRead + 'a>,
    /// A line that was read ahead, because it turned out to start the next certificate.
    pending: Vec<u8>,
    lines_read: usize,
    /// If set, it receives every byte that is read.
    pub copy: Option<Vec<u8>>,
}

pub struct Text {
    pub json: Vec<u8>,
    /// The line of the file on which it starts.
    pub line: usize,
}

impl Text {
    /// How it says that its graph must be read.
    pub fn measure(&self) -> Measure {
        // Version 1 has no measure, which spares long streams a second pass.
        if self.json.starts_with(br#"{"format":"graphcert","version":1,"#) {
            return Measure::default();
        }
        graphcert::measure_of(&self.json)
    }
}

impl<'a> Certificates<'a> {
    /// `graph` is the other argument, which the user may have given in its place.
    pub fn open(path: &'a Path, graph: &Path) -> Result<Self, Failure> {
        if files::is_standard_stream(path) && files::is_standard_stream(graph) {
            return Err(Failure::could_not_run(
                "the graph and the certificate cannot both come from standard input",
            ));
        }
        if is_certificate(graph) && !is_certificate(path) {
            let [first, second] = [graph, path].map(files::display_name);
            return Err(Failure::could_not_run(format!(
                "{first} is a certificate, so the arguments seem swapped: give the graph, {second}, first"
            )));
        }
        let file: Box<dyn Read + Send> = if files::is_standard_stream(path) {
            Box::new(io::stdin())
        } else {
            Box::new(File::open(path).map_err(|error| files::failure(path, &error))?)
        };
        let (text, compression) = formats::decompressed(file)
            .map_err(|error| files::failure(path, &io::Error::other(error)))?;
        let input = Box::new(BufReader::with_capacity(1 << 16, text));
        Ok(Self { path, compression, input, pending: Vec::new(), lines_read: 0, copy: None })
    }

    /// The measure of the first certificate, which is needed before its graph can be read. What
    /// this reads is still there for [`next`](Self::next).
    pub fn first_measure(&mut self) -> Result<Measure, Failure> {
        let mut rest = std::mem::replace(&mut self.input, Box::new(io::empty()));
        let mut ahead =
            BufReader::new(Recorded { input: rest.by_ref().take(BYTES_AHEAD), bytes: Vec::new() });
        let start = ahead.fill_buf().map_err(|error| files::failure(self.path, &error))?;
        if start.starts_with(BYTE_ORDER_MARK) {
            ahead.consume(BYTE_ORDER_MARK.len());
        }
        let mut measure = Measure::default();
        // Stopping at the question is an error to the parser, and real errors are for the checker.
        let _ = serde_json::Deserializer::from_reader(&mut ahead)
            .deserialize_map(UpToQuestion(&mut measure));
        self.input = Box::new(Cursor::new(ahead.into_inner().bytes).chain(rest));
        Ok(measure)
    }

    /// The next certificate. Reading stops soon after `limit` bytes, and the input ends there.
    ///
    /// This only finds where a certificate ends; whether it is one is for the checker to say.
    pub fn next(&mut self, limit: usize) -> Result<Option<Text>, Failure> {
        let (mut text, mut depth) = (Text { json: Vec::new(), line: 0 }, 0);
        loop {
            let line = self.next_line((limit + 1).saturating_sub(text.json.len()))?;
            if line.is_empty() {
                return Ok(Some(text).filter(|text| !text.json.is_empty()));
            }
            if text.json.is_empty() && line.trim_ascii().is_empty() {
                continue;
            }
            // A certificate that was cut short must not swallow the ones after it.
            if !text.json.is_empty() && line.starts_with(b"{\"format\"") {
                self.pending = line;
                return Ok(Some(text));
            }
            depth += depth_change(&line);
            if text.json.is_empty() {
                text = Text { json: line, line: self.lines_read };
            } else {
                text.json.extend(line);
            }
            if text.json.len() > limit {
                self.input = Box::new(io::empty());
            }
            if depth <= 0 {
                return Ok(Some(text));
            }
        }
    }

    fn next_line(&mut self, limit: usize) -> Result<Vec<u8>, Failure> {
        let mut line = std::mem::take(&mut self.pending);
        if line.is_empty() {
            let limit = (limit + BYTE_ORDER_MARK.len()) as u64;
            self.input
                .by_ref()
                .take(limit)
                .read_until(b'\n', &mut line)
                .map_err(|error| files::failure(self.path, &error))?;
            self.copy.iter_mut().for_each(|copy| copy.extend_from_slice(&line));
            if self.lines_read == 0 && line.starts_with(BYTE_ORDER_MARK) {
                line.drain(..BYTE_ORDER_MARK.len());
            }
            self.lines_read += 1;
        }
        Ok(line)
    }
}

/// Whether `path` is a plain file that opens a JSON object with the format of a certificate.
fn is_certificate(path: &Path) -> bool {
    #[derive(Deserialize)]
    struct Mark {
        format: String,
        #[serde(rename = "proofs")]
        _proofs: IgnoredAny,
    }
    let read = || {
        let file =
            (!files::is_standard_stream(path) && path.is_file()).then(|| File::open(path))?.ok()?;
        let mut text = BufReader::new(formats::decompressed(file).ok()?.0);
        if text.fill_buf().ok()?.starts_with(BYTE_ORDER_MARK) {
            text.consume(BYTE_ORDER_MARK.len());
        }
        if text.fill_buf().ok()?.starts_with(br#"{"format":"graphcert""#) {
            return Some(true);
        }
        // Another program may have laid it out. A large graph in JSON is not read twice for that.
        let mark =
            Mark::deserialize(&mut serde_json::Deserializer::from_reader(text.take(1 << 20)));
        Some(mark.ok()?.format == "graphcert")
    };
    read().unwrap_or(false)
}

/// A reader that keeps what it hands on.
struct Recorded<R> {
    input: R,
    bytes: Vec<u8>,
}

impl<R: Read> Read for Recorded<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.input.read(buffer)?;
        self.bytes.extend_from_slice(&buffer[..count]);
        Ok(count)
    }
}

/// Reads a certificate as far as its question, and keeps the measure of that.
struct UpToQuestion<'a>(&'a mut Measure);

impl<'de> Visitor<'de> for UpToQuestion<'_> {
    type Value = ();

    fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.write_str("a certificate")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut entries: A) -> Result<(), A::Error> {
        while let Some(key) = entries.next_key::<String>()? {
            if key == "question" {
                self.0.clone_from(entries.next_value::<Question<String>>()?.measure());
                break;
            }
            entries.next_value::<IgnoredAny>()?;
        }
        Ok(())
    }
}

/// How many more objects a line opens than it closes. A JSON string never spans lines.
fn depth_change(line: &[u8]) -> i64 {
    let (mut change, mut in_string, mut bytes) = (0, false, line.iter());
    while let Some(byte) = bytes.next() {
        match (byte, in_string) {
            (b'"', _) => in_string = !in_string,
            (b'\\', true) => drop(bytes.next()),
            (b'{', false) => change += 1,
            (b'}', false) => change -= 1,
            _ => {}
        }
    }
    change
}
