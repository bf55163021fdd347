//! The one place that turns bytes into text. Readers see whole lines of UTF-8 that end in `\n`.

use std::io::{self, Read};
use std::mem;

use memchr::{memchr, memchr_iter, memchr2, memrchr2};
use rayon::prelude::*;

use super::compression::Source;
pub(crate) use super::compression::describe;
use super::content::Content;
use super::encoding;
use super::size::SizeLimit;
use crate::formats::ReadOptions;
use crate::formats::error::{ReadError, Result};
use crate::formats::options::MAX_LINE_BYTES;

/// Detection looks at about this much text.
const HEAD_BYTES: usize = 1 << 18;
/// The head grows up to this size while it holds little but comments.
const MAX_HEAD_BYTES: usize = 1 << 24;
/// A thread parses this much at a time.
const PIECE_BYTES: usize = 1 << 17;
/// A stream is read in steps of at most this size.
const STEP_BYTES: usize = 1 << 16;

pub(crate) struct Input {
    source: Source,
    compression: Option<&'static str>,
    limit: SizeLimit,
    bytes_read: u64,
    /// Bytes read after the last line end.
    partial: Vec<u8>,
    ended: bool,
    /// How many lines have been decoded.
    decoded_lines: u64,
    /// The last line, if the input ended without ending it.
    unended_line: Option<u64>,
    /// Whether the text opened with a Markdown code fence.
    fenced: bool,
    /// Decoded text, of which the first `position` bytes and `line` lines have been handed out.
    text: String,
    position: usize,
    line: u64,
    /// How the text was decoded, if not as UTF-8.
    pub(crate) encoding_note: Option<String>,
}

/// The start of a file, in whole lines.
#[derive(Clone, Copy)]
pub(crate) struct Head<'a> {
    pub(crate) text: &'a str,
    /// Whether this is the whole file.
    pub(crate) complete: bool,
}

impl Input {
    pub(crate) fn new(source: Source, options: &ReadOptions) -> Result<Self> {
        Self::of(Content::new(source, options)?)
    }

    pub(crate) fn of(Content { source, compression, limit }: Content) -> Result<Self> {
        let (source, encoding) =
            encoding::transcode(source).map_err(|error| describe(&error, None))?;
        Ok(Self {
            source,
            compression,
            limit,
            bytes_read: 0,
            partial: Vec::new(),
            ended: false,
            decoded_lines: 0,
            unended_line: None,
            fenced: false,
            text: String::new(),
            position: 0,
            line: 0,
            encoding_note: encoding.map(|name| format!("read the text as {name}")),
        })
    }

    pub(crate) fn compression(&self) -> Option<&'static str> {
        self.compression
    }

    /// The number of the last line handed out.
    pub(crate) fn line(&self) -> u64 {
        self.line
    }

    /// The number of the file's last line, if it has been reached and has no line end.
    pub(crate) fn unended_line(&self) -> Option<u64> {
        self.unended_line
    }

    /// The start of the text, which stays unread. It must be asked for before any line.
    pub(crate) fn head(&mut self) -> Result<Head<'_>> {
        let thin = |text: &str| {
            let mut data = text.lines().filter(|line| !line.starts_with(['#', '%', 'c']));
            text.len() < MAX_HEAD_BYTES && data.nth(20).is_none()
        };
        while !self.ended && (self.text.len() < HEAD_BYTES || thin(&self.text)) {
            let block = self.read_block(HEAD_BYTES.max(self.text.len()))?;
            self.append(block);
        }
        Ok(Head { text: &self.text, complete: self.ended })
    }

    /// The next line without its line end, and its number. Waits for no more input than that.
    pub(crate) fn next_line(&mut self) -> Result<Option<(u64, &str)>> {
        if self.position == self.text.len() {
            self.text = self.read_block(0)?;
            self.position = 0;
        }
        let rest = &self.text[self.position..];
        let Some(length) = memchr(b'\n', rest.as_bytes()) else { return Ok(None) };
        self.position += length + 1;
        self.line += 1;
        Ok(Some((self.line, &rest[..length])))
    }

    /// All the text, which stays unread. It must be asked for before any line.
    pub(crate) fn peek_whole_text(&mut self) -> Result<&str> {
        while !self.ended {
            let block = self.read_block(HEAD_BYTES)?;
            self.append(block);
        }
        Ok(&self.text)
    }

    /// All the text. It must be asked for before any line.
    pub(crate) fn whole_text(&mut self) -> Result<String> {
        self.peek_whole_text()?;
        Ok(mem::take(&mut self.text))
    }

    /// Cuts the remaining text into pieces of whole lines, parses them in parallel, and hands each
    /// result to `consume` in order, with its piece and the number of the piece's first line.
    pub(crate) fn for_each_piece<T: Send>(
        &mut self,
        parse: impl Fn(&str) -> T + Sync,
        mut consume: impl FnMut(T, &str, u64) -> Result<()> + Send,
    ) -> Result<()> {
        let mut block = mem::take(&mut self.text).split_off(mem::take(&mut self.position));
        let mut line = self.line + 1;
        self.line = self.decoded_lines;
        if self.ended && block.len() <= PIECE_BYTES {
            return consume(parse(&block), &block, line);
        }
        let block_bytes = PIECE_BYTES * 4 * rayon::current_num_threads().min(16);
        let mut parsed: Vec<(T, usize, u64)> = Vec::new();
        let mut parsed_block = String::new();
        while !(self.ended && block.is_empty() && parsed.is_empty()) {
            let take_in = || -> Result<()> {
                let mut start = 0;
                for (result, length, lines) in parsed.drain(..) {
                    consume(result, &parsed_block[start..start + length], line)?;
                    start += length;
                    line += lines;
                }
                Ok(())
            };
            let parse_all = || {
                let work = |piece: &str| (parse(piece), piece.len(), count_lines(piece.as_bytes()));
                pieces(&block).into_par_iter().with_max_len(1).map(work).collect()
            };
            // Three blocks are under way. Decompression cannot be shared, so it starts first.
            let (next, (taken, results)) =
                rayon::join(|| self.read_block(block_bytes), || rayon::join(take_in, parse_all));
            taken?;
            parsed = results;
            let spent = mem::replace(&mut parsed_block, mem::replace(&mut block, next?));
            self.reuse(spent.into_bytes());
        }
        self.line = self.decoded_lines;
        Ok(())
    }

    /// Lets the next block fill `buffer`, since fresh memory would hold up decompression.
    fn reuse(&mut self, mut buffer: Vec<u8>) {
        buffer.clear();
        buffer.append(&mut self.partial);
        self.partial = buffer;
    }

    fn append(&mut self, block: String) {
        if self.text.is_empty() {
            self.text = block;
        } else {
            self.text.push_str(&block);
        }
    }

    /// Reads about `size` bytes, or with 0 what is at hand, up to a line end. Empty at the end.
    fn read_block(&mut self, size: usize) -> Result<String> {
        let mut bytes = mem::take(&mut self.partial);
        while !self.ended {
            // A carriage return ends a line only once the byte after it is known.
            let searched = bytes.len().saturating_sub(1);
            self.read_more(&mut bytes, size)?;
            let known = bytes.len() - usize::from(bytes.ends_with(b"\r"));
            if let Some(at) = memchr(0, &bytes[searched..]) {
                let line = self.decoded_lines + count_lines(&bytes[..searched + at]) + 1;
                let cause = "found a zero byte: this is a binary or damaged file, and all formats read here are text";
                return Err(ReadError::at(line, cause));
            }
            if !self.ended
                && let Some(end) = memrchr2(b'\n', b'\r', &bytes[searched.min(known)..known])
            {
                self.partial = bytes.split_off(searched + end + 1);
                break;
            }
            if bytes.len() > MAX_LINE_BYTES {
                let cause = format!("the line is longer than the limit of {MAX_LINE_BYTES} bytes");
                return Err(ReadError::at(self.decoded_lines + 1, cause));
            }
        }
        Ok(self.decode(bytes))
    }

    fn read_more(&mut self, bytes: &mut Vec<u8>, size: usize) -> Result<()> {
        let before = bytes.len();
        let outcome = if size == 0 {
            bytes.resize(before + STEP_BYTES, 0);
            let outcome = self.source.read(&mut bytes[before..]);
            bytes.truncate(before + *outcome.as_ref().unwrap_or(&0));
            outcome
        } else {
            bytes.reserve(size + 1);
            self.source.by_ref().take(size as u64).read_to_end(bytes)
        };
        let line = |bytes: &[u8]| self.decoded_lines + count_lines(bytes) + 1;
        match outcome {
            Ok(count) => self.ended = count < size.max(1),
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            Err(error) => return Err(describe(&error, None).on_line(line(bytes))),
        }
        self.bytes_read += (bytes.len() - before) as u64;
        self.limit.check(self.bytes_read)
    }

    fn decode(&mut self, mut bytes: Vec<u8>) -> String {
        // DOS programs end a file with Control-Z.
        bytes.pop_if(|last| self.ended && *last == 0x1a);
        let unended = bytes.last().is_some_and(|last| !matches!(last, b'\n' | b'\r'));
        if unended {
            bytes.push(b'\n');
        }
        let special = memchr2(b'\r', 0xef, &bytes).is_some();
        if special {
            unify_line_ends(&mut bytes);
        }
        let mut text = String::from_utf8(bytes).unwrap_or_else(|error| {
            let valid = &error.as_bytes()[..error.utf8_error().valid_up_to()];
            let line = self.decoded_lines + count_lines(valid) + 1;
            self.encoding_note.get_or_insert_with(|| {
                format!("line {line} is not UTF-8; read all such bytes as Windows-1252")
            });
            encoding::repair(error.as_bytes())
        });
        if special && text.contains('\u{feff}') {
            // Files joined end to end have a byte-order mark at the start of each part.
            text = text
                .split_inclusive('\n')
                .map(|line| line.trim_start_matches('\u{feff}'))
                .collect();
        }
        self.fenced |= self.decoded_lines == 0 && text.lines().next().is_some_and(is_fence);
        if self.fenced {
            let unfenced = |line| if is_fence(line) { "\n" } else { line };
            text = text.split_inclusive('\n').map(unfenced).collect();
        }
        self.decoded_lines += count_lines(text.as_bytes());
        if unended {
            self.unended_line = Some(self.decoded_lines);
        }
        text
    }
}

fn is_fence(line: &str) -> bool {
    let language = line.trim_end().strip_prefix("```");
    language.is_some_and(|word| word.len() < 16 && word.bytes().all(|b| b.is_ascii_alphanumeric()))
}

pub(crate) fn count_lines(bytes: &[u8]) -> u64 {
    memchr_iter(b'\n', bytes).count() as u64
}

fn unify_line_ends(bytes: &mut Vec<u8>) {
    let mut kept = 0;
    let mut after_return = false;
    for index in 0..bytes.len() {
        let byte = bytes[index];
        bytes[kept] = if byte == b'\r' { b'\n' } else { byte };
        kept += usize::from(!(after_return && byte == b'\n'));
        after_return = byte == b'\r';
    }
    bytes.truncate(kept);
}

fn pieces(mut text: &str) -> Vec<&str> {
    let mut pieces = Vec::new();
    while !text.is_empty() {
        let beyond = text.as_bytes().get(PIECE_BYTES..).and_then(|rest| memchr(b'\n', rest));
        let (piece, rest) = text.split_at(beyond.map_or(text.len(), |end| PIECE_BYTES + end + 1));
        pieces.push(piece);
        text = rest;
    }
    pieces
}
