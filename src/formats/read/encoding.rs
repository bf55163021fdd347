//! From the bytes of a file to UTF-8. The rules are fixed: a guess could change vertex names.

use std::io::{self, BufRead, BufReader, Cursor, Read};

use encoding_rs::{Decoder, DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::compression::{Source, peek};

/// Converts input that marks its encoding: by a byte-order mark, by the zero bytes of UTF-16, or
/// by an XML declaration. Returns the name of the encoding, unless the input is left as it is.
pub(crate) fn transcode(source: Source) -> io::Result<(Source, Option<&'static str>)> {
    let (start, mut source) = peek(source, 4)?;
    let encoding = match start[..] {
        [0xff, 0xfe, 0, 0] | [0, 0, 0xfe, 0xff] => {
            return Err(io::Error::other("the file is in UTF-32; save it as UTF-8"));
        }
        [0xff, 0xfe, ..] | [9..=126, 0, 9..=126, 0] => UTF_16LE,
        [0xfe, 0xff, ..] | [0, 9..=126, 0, 9..=126] => UTF_16BE,
        [b'<', b'?', b'x', b'm'] => {
            let declaration;
            (declaration, source) = peek(source, 200)?;
            declared_encoding(&String::from_utf8_lossy(&declaration)).unwrap_or(UTF_8)
        }
        _ => UTF_8,
    };
    if encoding == UTF_8 {
        return Ok((source, None));
    }
    let decoder = Some(encoding.new_decoder_with_bom_removal());
    let transcoder =
        Transcoder { source: BufReader::new(source), decoder, ready: Cursor::default() };
    Ok((Box::new(transcoder), Some(encoding.name())))
}

fn declared_encoding(start: &str) -> Option<&'static Encoding> {
    let (_, value) = start.split_once("?>")?.0.split_once("encoding")?;
    let label = value.split(['"', '\'']).nth(1)?;
    // The declaration was legible as ASCII, so a claim of UTF-16 is left over from a conversion.
    let encoding = Encoding::for_label(label.as_bytes())?;
    (encoding.is_ascii_compatible() && !label.to_lowercase().contains("ascii")).then_some(encoding)
}

struct Transcoder {
    source: BufReader<Source>,
    /// `None` once the input has ended.
    decoder: Option<Decoder>,
    ready: Cursor<Vec<u8>>,
}

impl Read for Transcoder {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while self.ready.fill_buf()?.is_empty()
            && let Some(decoder) = &mut self.decoder
        {
            let bytes = self.source.fill_buf()?;
            let last = bytes.is_empty();
            let mut text = vec![0; 4 * bytes.len() + 16];
            let (result, read, written) =
                decoder.decode_to_utf8_without_replacement(bytes, &mut text, last);
            if let DecoderResult::Malformed(..) = result {
                let name = decoder.encoding().name();
                return Err(io::Error::other(format!(
                    "the text is not valid {name}, or is cut off"
                )));
            }
            self.source.consume(read);
            text.truncate(written);
            self.ready = Cursor::new(text);
            if last {
                self.decoder = None;
            }
        }
        self.ready.read(buffer)
    }
}

/// Keeps what is valid UTF-8 and reads every other byte as Windows-1252, so that a name reads the
/// same wherever it stands in the file.
pub(crate) fn repair(bytes: &[u8]) -> String {
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.push_str(&WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0);
    }
    text
}
