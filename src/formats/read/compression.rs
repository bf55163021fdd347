//! Decompression, chosen by the first bytes of the input.

use std::error::Error;
use std::io::{self, BufRead, BufReader, Cursor, ErrorKind, Read};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use bzip2::bufread::BzDecoder;
use flate2::bufread::GzDecoder;
use liblzma::bufread::XzDecoder;
use liblzma::stream::{self as xz, TELL_UNSUPPORTED_CHECK};
use ruzstd::decoding::errors::{FrameDecoderError, ReadFrameHeaderError};
use ruzstd::decoding::{BlockDecodingStrategy, FrameDecoder};

use super::size::SizeLimit;
use crate::formats::error::ReadError;

pub(crate) type Source = Box<dyn Read + Send>;
type Buffered = BufReader<Source>;

/// The longest zstd window or xz dictionary, which is as long as `zstd` and `xz` make them. It
/// takes memory only as it fills.
const MAX_WINDOW_BYTES: u64 = 2 << 30;
/// Room for such a dictionary and the decoder's own tables.
const XZ_MEMORY_BYTES: u64 = MAX_WINDOW_BYTES + (1 << 20);
const ZSTD_BLOCK_BYTES: u64 = 1 << 17;

/// Up to `length` first bytes of `source`, and a source that still starts with them.
pub(crate) fn peek(mut source: Source, length: u64) -> io::Result<(Vec<u8>, Source)> {
    let mut start = Vec::new();
    source.by_ref().take(length).read_to_end(&mut start)?;
    Ok((start.clone(), Box::new(Cursor::new(start).chain(source))))
}

/// A copy of what a reader has given so far, for reading it again.
pub(crate) struct Recording(Arc<Mutex<Option<Vec<u8>>>>);

impl Recording {
    pub(crate) fn start<R: Read>(source: R) -> (Self, impl Read + use<R>) {
        let bytes = Arc::new(Mutex::new(Some(Vec::new())));
        (Self(Arc::clone(&bytes)), Recorded(source, Self(bytes)))
    }

    pub(crate) fn stop(&self) -> Vec<u8> {
        self.bytes().take().unwrap_or_default()
    }

    fn bytes(&self) -> MutexGuard<'_, Option<Vec<u8>>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

struct Recorded<R>(R, Recording);

impl<R: Read> Read for Recorded<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.0.read(buffer)?;
        if let Some(bytes) = &mut *self.1.bytes() {
            bytes.try_reserve(count)?;
            bytes.extend_from_slice(&buffer[..count]);
        }
        Ok(count)
    }
}

/// The error for a failure in reading data that is packed in the named way, if in any. A cause that
/// an inner layer has already put into words is kept, so that a limit is never called damage.
pub(crate) fn describe(error: &io::Error, packing: Option<&str>) -> ReadError {
    let mut causes = std::iter::successors(Some::<&(dyn Error + 'static)>(error), |&cause| {
        match cause.downcast_ref::<io::Error>() {
            Some(wrapper) => wrapper.get_ref().map(|inner| inner as _),
            None => cause.source(),
        }
    });
    causes.find_map(|cause| cause.downcast_ref().cloned()).unwrap_or_else(|| {
        ReadError::new(match packing {
            Some(name) if error.kind() != ErrorKind::OutOfMemory => {
                format!("the {name} data is cut off or damaged: {error}")
            }
            _ => error.to_string(),
        })
    })
}

/// A reader of data that is packed in the named way, whose errors say so.
pub(super) struct Described<R>(pub(super) R, pub(super) &'static str);

impl<R: Read> Read for Described<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let outcome = self.0.read(buffer);
        outcome.map_err(|error| io::Error::new(error.kind(), describe(&error, Some(self.1))))
    }
}

/// The decompressed bytes of `source`, and the name of the compression if there is one.
pub(super) fn decompress(
    source: Source,
    limit: &SizeLimit,
) -> io::Result<(Source, Option<&'static str>)> {
    let (start, source) = peek(source, 6)?;
    let (name, start_part): (_, StartPart) = match start[..] {
        [0x1f, 0x8b, ..] => ("gzip", |source, _| Ok(Box::new(GzDecoder::new(source)))),
        [0xfd, b'7', b'z', b'X', b'Z', 0] => {
            ("xz", |source, limit| Ok(Box::new(Xz::new(source, limit)?)))
        }
        [b'B', b'Z', b'h', b'1'..=b'9', 0x31, 0x41] | [b'B', b'Z', b'h', _, 0x17, 0x72] => {
            ("bzip2", |source, _| Ok(Box::new(BzDecoder::new(source))))
        }
        [0x28, 0xb5, 0x2f, 0xfd, ..] | [0x50..=0x5f, 0x2a, 0x4d, 0x18, ..] => {
            ("zstd", |source, limit| {
                Ok(Box::new(Zstd { source, limit: limit.clone(), frame: None, long_window: 0 }))
            })
        }
        _ => return Ok((source, None)),
    };
    // The first read then gives the whole header of an xz stream. No compressed file is shorter.
    let (_, source) = peek(source, 8)?;
    let part = Some(start_part(BufReader::with_capacity(1 << 16, source), limit)?);
    Ok((Box::new(Described(Parts { part, start_part, limit: limit.clone() }, name)), Some(name)))
}

/// Reads every part of a file that was compressed in parts, since stopping after the first would
/// lose edges in silence. Zero bytes may follow a part, as tapes and some servers leave them.
struct Parts {
    /// `None` at the end of the file.
    part: Option<Box<dyn Part>>,
    start_part: StartPart,
    limit: SizeLimit,
}

type StartPart = fn(Buffered, &SizeLimit) -> io::Result<Box<dyn Part>>;

/// A decoder that verifies the checksum of one part, and reads nothing beyond it.
trait Part: Read + Send {
    fn rest(self: Box<Self>) -> Buffered;
}

impl Read for Parts {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while !buffer.is_empty()
            && let Some(part) = &mut self.part
        {
            let count = part.read(buffer)?;
            if count > 0 {
                return Ok(count);
            }
            if let Some(mut rest) = self.part.take().map(Part::rest)
                && has_more_than_zeros(&mut rest)?
            {
                self.part = Some((self.start_part)(rest, &self.limit)?);
            }
        }
        Ok(0)
    }
}

/// Passes over zero bytes, and tells whether anything follows them.
fn has_more_than_zeros(source: &mut Buffered) -> io::Result<bool> {
    loop {
        let zeros = match source.fill_buf() {
            Ok([]) => return Ok(false),
            Ok([1..=255, ..]) => return Ok(true),
            Ok(bytes) => bytes.iter().take_while(|&&byte| byte == 0).count(),
            Err(error) if error.kind() == ErrorKind::Interrupted => 0,
            Err(error) => return Err(error),
        };
        source.consume(zeros);
    }
}

impl Part for GzDecoder<Buffered> {
    fn rest(self: Box<Self>) -> Buffered {
        self.into_inner()
    }
}

impl Part for BzDecoder<Buffered> {
    fn rest(self: Box<Self>) -> Buffered {
        self.into_inner()
    }
}

struct Xz(XzDecoder<Buffered>);

impl Xz {
    /// A file in several blocks, as `xz` writes them with threads, is decoded with threads too, as far
    /// as their buffers are small beside the graph.
    fn new(mut source: Buffered, limit: &SizeLimit) -> io::Result<Self> {
        // Only the plain decoder can be told not to pass over a checksum of an unknown kind.
        let has_known_checksum = matches!(source.fill_buf()?.get(7), Some(0 | 1 | 4 | 10));
        let stream = match rayon::current_num_threads() {
            threads @ 2.. if has_known_checksum => xz::MtStreamBuilder::new()
                .threads(threads.min(64) as u32)
                .memlimit_threading((limit.file_bytes + limit.file_bytes / 2).max(16 << 20))
                .memlimit_stop(XZ_MEMORY_BYTES)
                .decoder(),
            _ => xz::Stream::new_stream_decoder(XZ_MEMORY_BYTES, TELL_UNSUPPORTED_CHECK),
        }?;
        Ok(Self(XzDecoder::new_stream(source, stream)))
    }
}

impl Part for Xz {
    fn rest(self: Box<Self>) -> Buffered {
        self.0.into_inner()
    }
}

impl Read for Xz {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.read(buffer).map_err(|error| {
            match error.get_ref().and_then(|cause| cause.downcast_ref()) {
                Some(xz::Error::MemLimit) => beyond_window_limit("the xz dictionary", "xz -dc"),
                Some(xz::Error::Mem) => ErrorKind::OutOfMemory.into(),
                _ => error,
            }
        })
    }
}

fn beyond_window_limit(window: &str, command: &str) -> io::Error {
    io::Error::other(ReadError::new(format!(
        "{window} is larger than the limit of {} GiB; decompress the file first, as with `{command}`",
        MAX_WINDOW_BYTES >> 30
    )))
}

struct Zstd {
    source: Buffered,
    limit: SizeLimit,
    /// `None` until the header has been read.
    frame: Option<FrameDecoder>,
    /// The size of the window if it is longer than usual, and else 0.
    long_window: u64,
}

impl Zstd {
    /// Returns `None` after passing over a frame that holds no data.
    fn start_frame(&mut self) -> io::Result<Option<FrameDecoder>> {
        let mut frame = FrameDecoder::new();
        let (header, source) = Recording::start(&mut self.source);
        match frame.init(source) {
            Ok(()) => {}
            Err(FrameDecoderError::WindowSizeTooBig { requested, .. }) => {
                if requested > MAX_WINDOW_BYTES {
                    let window = format!("the zstd window of {} MiB", requested >> 20);
                    return Err(beyond_window_limit(&window, "zstd -dc"));
                }
                self.long_window = requested;
                frame.set_max_window_size(requested);
                frame.init(&header.stop()[..]).map_err(io::Error::other)?;
            }
            Err(FrameDecoderError::ReadFrameHeaderError(ReadFrameHeaderError::SkipFrame {
                length,
                ..
            })) => {
                let skipped =
                    io::copy(&mut self.source.by_ref().take(length.into()), &mut io::sink())?;
                if skipped < length.into() {
                    return Err(ErrorKind::UnexpectedEof.into());
                }
                return Ok(None);
            }
            Err(error) => return Err(io::Error::other(error)),
        }
        Ok(Some(frame))
    }
}

impl Part for Zstd {
    fn rest(self: Box<Self>) -> Buffered {
        self.source
    }
}

impl Read for Zstd {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.frame.is_none() {
            self.frame = self.start_frame()?;
        }
        let Some(frame) = &mut self.frame else { return Ok(0) };
        while frame.can_collect() == 0 && !frame.is_finished() {
            // Nothing comes out until the window is full, so a bomb must be noticed here.
            let held = self.long_window.min(frame.blocks_decoded() as u64 * ZSTD_BLOCK_BYTES);
            self.limit.check_ratio(held).map_err(io::Error::other)?;
            let one_block = BlockDecodingStrategy::UptoBlocks(1);
            frame.decode_blocks(&mut self.source, one_block).map_err(io::Error::other)?;
        }
        if frame.can_collect() > 0 {
            return frame.read(buffer);
        }
        let stored = frame.get_checksum_from_data();
        if stored.is_some() && stored != frame.get_calculated_checksum() {
            return Err(io::Error::other("the checksum does not match"));
        }
        Ok(0)
    }
}
