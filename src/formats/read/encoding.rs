//! From the bytes of a file to UTF-8. The rules are fixed: a guess could change vertex names.

use std::io::{self, BufRead, BufReader, Cursor, Read};

use encoding_rs::{Decoder, DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::compression::{Source, peek};
use crate::formats::error::quote;

const MAX_DECLARATION_BYTES: u64 = 1024;

/// What Python, Java and Windows call some encodings, without `-` and `_`, and the standard names.
const ALIASES: [(&str, &str); 10] = [
    ("utf8sig", "utf-8"),
    ("cp65001", "utf-8"),
    ("cp932", "shift_jis"),
    ("shiftjis", "shift_jis"),
    ("eucjp", "euc-jp"),
    ("cp936", "gbk"),
    ("cp949", "euc-kr"),
    ("euckr", "euc-kr"),
    ("cp950", "big5"),
    ("macroman", "macintosh"),
];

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
        // White space before the declaration is not allowed, but it is common.
        _ if b"<?xml".starts_with(start.trim_ascii_start()) && start.len() == 4 => {
            let opening;
            (opening, source) = peek(source, MAX_DECLARATION_BYTES)?;
            match declared_label(&String::from_utf8_lossy(&opening))? {
                None => UTF_8,
                Some(label) => match encoding_named(label) {
                    Some(encoding) => encoding,
                    None => return Ok((Box::new(AsciiOnly::new(source, label)?), None)),
                },
            }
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

/// The name of the encoding in the XML declaration that opens `text`.
fn declared_label(text: &str) -> io::Result<Option<&str>> {
    let Some(rest) = text.trim_start().strip_prefix("<?xml") else { return Ok(None) };
    let declaration = match rest.split_once('>') {
        Some((declaration, _)) => declaration,
        None if (text.len() as u64) < MAX_DECLARATION_BYTES => rest,
        None => {
            return Err(io::Error::other(format!(
                "the XML declaration does not end within the limit of {MAX_DECLARATION_BYTES} bytes"
            )));
        }
    };
    Ok(declaration.split_once("encoding").and_then(|(_, value)| value.split(['"', '\'']).nth(1)))
}

fn squeezed(label: &str) -> String {
    label.to_ascii_lowercase().replace(['-', '_', ' '], "")
}

fn encoding_named(label: &str) -> Option<&'static Encoding> {
    let short = squeezed(label);
    // The declaration was legible as ASCII, so a claim of wider units is left over from a conversion.
    if ["ascii", "utf16", "utf32", "ucs", "unicode"].iter().any(|name| short.contains(name)) {
        return Some(UTF_8);
    }
    let alias = ALIASES.iter().find(|(alias, _)| *alias == short).map_or(&*short, |(_, name)| name);
    [label, &label.replace('_', "-"), alias]
        .iter()
        .find_map(|label| Encoding::for_label_no_replacement(label.as_bytes()))
}

/// Text in an encoding that is not known, which is read for as long as that makes no difference.
struct AsciiOnly {
    source: Source,
    refusal: String,
}

impl AsciiOnly {
    fn new(source: Source, label: &str) -> io::Result<Self> {
        let refusal = format!(
            "the file declares the encoding {}, which is not read; save it as UTF-8",
            quote(label)
        );
        // These spell other characters with those of ASCII.
        if ["utf7", "hz"].iter().any(|name| squeezed(label).starts_with(name)) {
            return Err(io::Error::other(refusal));
        }
        Ok(Self { source, refusal })
    }
}

impl Read for AsciiOnly {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.source.read(buffer)?;
        if buffer[..count].iter().all(|byte| byte.is_ascii_graphic() || byte.is_ascii_whitespace())
        {
            Ok(count)
        } else {
            Err(io::Error::other(self.refusal.clone()))
        }
    }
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
