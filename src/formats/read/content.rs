//! What a file holds under its compression, told by the first bytes.

use std::io::{self, Cursor, ErrorKind, Read};

use memchr::{memchr2, memmem};

use super::compression::{Source, decompress, describe};
use super::size::SizeLimit;
use crate::formats::ReadOptions;
use crate::formats::error::{ReadError, Result};

pub(super) const TAR_BLOCK_BYTES: u64 = 512;

/// How the packed files that are not read begin.
const FOREIGN: [(&[u8], &str); 7] = [
    (b"7z\xbc\xaf\x27\x1c", "a 7z archive, which is not read; unpack it first"),
    (b"Rar!\x1a\x07", "a RAR archive, which is not read; unpack it first"),
    (b"PK\x07\x08", "a part of a split zip archive, which is not read; unpack it first"),
    (b"\x04\x22\x4d\x18", "compressed with lz4, which is not read; decompress it first"),
    (b"LZIP\x01", "compressed with lzip, which is not read; decompress it first"),
    (b"\x1f\x9d", "compressed with `compress`, which is not read; decompress it first"),
    (
        b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1",
        "an xls workbook, an encrypted workbook or another old Office file, which is not read; save the sheet as CSV, or as xlsx without a password",
    ),
];

/// The bytes of a file, or of a file in an archive, once decompressed.
pub(crate) struct Content {
    pub(crate) source: Source,
    /// The outermost compression.
    pub(crate) compression: Option<&'static str>,
    pub(super) limit: SizeLimit,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Kind {
    /// Anything but the following.
    Text,
    /// An archive or a workbook.
    Zip,
    Tar,
    /// Packed in a way that is not read. The words follow "this is".
    Foreign(&'static str),
}

impl Content {
    pub(crate) fn new(file: Source, options: &ReadOptions) -> Result<Self> {
        let (limit, file) = SizeLimit::of(file, options);
        Self { source: Box::new(file), compression: None, limit }.decompressed()
    }

    pub(super) fn decompressed(mut self) -> Result<Self> {
        let (source, compression) =
            decompress(self.source, &self.limit).map_err(|error| describe(&error, None))?;
        self.limit.is_packed |= compression.is_some();
        Ok(Self { source, compression: self.compression.or(compression), limit: self.limit })
    }

    /// The bytes, which end in an error if they expand beyond the limit.
    pub(crate) fn guarded(self) -> impl Read + Send {
        self.limit.guard(self.source)
    }

    /// Looks at the start, which stays unread.
    pub(crate) fn identify(mut self) -> Result<(Kind, Self)> {
        let start = read_start(&mut self.source).map_err(|error| describe(&error, None))?;
        let kind = if start.starts_with(b"PK\x03\x04") || start.starts_with(b"PK\x05\x06") {
            Kind::Zip
        } else if is_tar(&start) {
            Kind::Tar
        } else {
            let foreign = FOREIGN.iter().find(|(magic, _)| start.starts_with(magic));
            foreign.map_or(Kind::Text, |(_, what)| Kind::Foreign(what))
        };
        self.limit.is_packed |= kind != Kind::Text;
        Ok((kind, Self { source: Box::new(Cursor::new(start).chain(self.source)), ..self }))
    }
}

pub(crate) fn refuse_foreign(what: &str) -> ReadError {
    ReadError::new(format!("this is {what}"))
}

/// As much as a tar header, but no more than is at hand once a line of text has ended: a pipe may
/// have nothing more to give until that line is answered.
fn read_start(source: &mut Source) -> io::Result<Vec<u8>> {
    let mut start = [0; TAR_BLOCK_BYTES as usize];
    let mut length = 0;
    while length < start.len() && !holds_a_line(&start[..length]) {
        match source.read(&mut start[length..]) {
            Ok(0) => break,
            Ok(count) => length += count,
            Err(error) if error.kind() == ErrorKind::Interrupted => {}
            Err(error) => return Err(error),
        }
    }
    Ok(start[..length].to_vec())
}

fn holds_a_line(bytes: &[u8]) -> bool {
    let text = &bytes[..memmem::find(bytes, b"\0\0").unwrap_or(bytes.len())];
    memchr2(b'\n', b'\r', text).is_some()
}

/// The oldest archives have no mark, and are known by the checksum of their first header.
fn is_tar(start: &[u8]) -> bool {
    let is_marked = start.get(257..262) == Some(b"ustar");
    let has_checksum = || {
        let mut archive = tar::Archive::new(start);
        archive.entries().is_ok_and(|entries| matches!(entries.raw(true).next(), Some(Ok(_))))
    };
    start.contains(&0) && (is_marked || has_checksum())
}
