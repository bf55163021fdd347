//! Decompression, chosen by the first bytes of the input.

use std::io::{self, BufRead, BufReader, Cursor, Read};

use ruzstd::decoding::errors::{FrameDecoderError, ReadFrameHeaderError};
use ruzstd::decoding::{BlockDecodingStrategy, FrameDecoder};

pub(crate) type Source = Box<dyn Read + Send>;

/// The most memory that an xz header can ask for. The strongest preset needs 65 MiB.
const XZ_MEMORY_KIB: u32 = 1 << 20;

/// Up to `length` first bytes of `source`, and a source that still starts with them.
pub(crate) fn peek(mut source: Source, length: u64) -> io::Result<(Vec<u8>, Source)> {
    let mut start = Vec::new();
    source.by_ref().take(length).read_to_end(&mut start)?;
    Ok((start.clone(), Box::new(Cursor::new(start).chain(source))))
}

/// The decompressed bytes of `source`, and the name of the compression if there is one.
pub(crate) fn decompress(source: Source) -> io::Result<(Source, Option<&'static str>)> {
    let (start, source) = peek(source, 6)?;
    let buffered = |source| BufReader::with_capacity(1 << 16, source);
    Ok(match start[..] {
        [0x1f, 0x8b, ..] => {
            (Box::new(flate2::bufread::MultiGzDecoder::new(buffered(source))), Some("gzip"))
        }
        [0xfd, b'7', b'z', b'X', b'Z', 0] => {
            let decoder =
                lzma_rust2::XzReader::new_mem_limit(buffered(source), true, XZ_MEMORY_KIB);
            (Box::new(decoder), Some("xz"))
        }
        [b'B', b'Z', b'h', b'1'..=b'9', 0x31, 0x41] | [b'B', b'Z', b'h', _, 0x17, 0x72] => {
            (Box::new(bzip2::bufread::MultiBzDecoder::new(buffered(source))), Some("bzip2"))
        }
        [0x28, 0xb5, 0x2f, 0xfd, ..] | [0x50..=0x5f, 0x2a, 0x4d, 0x18, ..] => {
            (Box::new(Zstd { source: buffered(source), frame: None }), Some("zstd"))
        }
        [b'P', b'K', 3, 4, ..] => {
            return Err(io::Error::other(
                "this is a zip archive or a spreadsheet; unpack it, or save the sheet as CSV",
            ));
        }
        _ => (source, None),
    })
}

/// Reads every frame of a zstd file and verifies its checksum. The library's own reader stops
/// after the first frame, which would lose edges in silence.
struct Zstd {
    source: BufReader<Source>,
    frame: Option<FrameDecoder>,
}

impl Zstd {
    /// Returns `None` after passing over a frame that holds no data.
    fn start_frame(&mut self) -> io::Result<Option<FrameDecoder>> {
        let mut frame = FrameDecoder::new();
        match frame.init(&mut self.source) {
            Ok(()) => Ok(Some(frame)),
            Err(FrameDecoderError::ReadFrameHeaderError(ReadFrameHeaderError::SkipFrame {
                length,
                ..
            })) => {
                let skipped =
                    io::copy(&mut self.source.by_ref().take(length.into()), &mut io::sink())?;
                if skipped < length.into() {
                    return Err(io::ErrorKind::UnexpectedEof.into());
                }
                Ok(None)
            }
            Err(error) => Err(io::Error::other(error)),
        }
    }
}

impl Read for Zstd {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        loop {
            let Some(frame) = &mut self.frame else {
                if self.source.fill_buf()?.is_empty() {
                    return Ok(0);
                }
                self.frame = self.start_frame()?;
                continue;
            };
            if frame.can_collect() > 0 {
                return frame.read(buffer);
            }
            if frame.is_finished() {
                let stored = frame.get_checksum_from_data();
                if stored.is_some() && stored != frame.get_calculated_checksum() {
                    return Err(io::Error::other("the checksum does not match"));
                }
                self.frame = None;
            } else {
                let one_block = BlockDecodingStrategy::UptoBlocks(1);
                frame.decode_blocks(&mut self.source, one_block).map_err(io::Error::other)?;
            }
        }
    }
}
