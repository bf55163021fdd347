//! The files in zip and tar archives. An archive is held in memory as it is stored, and a member is
//! unpacked from there as it is read.

use std::collections::HashMap;
use std::io::{self, BufReader, Cursor, Read};
use std::sync::Arc;

use zip::result::ZipError;
use zip::{CompressionMethod, ZipArchive};

use super::compression::{Described, Source, decompress, describe};
use super::content::{Content, TAR_BLOCK_BYTES};
use super::size::SizeLimit;
use crate::formats::error::{ReadError, Result, quote};

/// The bytes of an archive, which its readers share.
#[derive(Clone)]
pub(super) struct Stored(Arc<Vec<u8>>);

impl AsRef<[u8]> for Stored {
    fn as_ref(&self) -> &[u8] {
        &self.0
    }
}

pub(crate) struct Zip {
    pub(super) stored: Stored,
    directory: ZipArchive<Cursor<Stored>>,
    /// The path of each member, and its place in the directory. Folders and links are left out.
    members: Vec<(String, usize)>,
    pub(super) compression: Option<&'static str>,
    pub(super) limit: SizeLimit,
}

impl Zip {
    pub(crate) fn open(Content { source, compression, limit }: Content) -> Result<Self> {
        let mut bytes = Vec::new();
        limit.guard(source).read_to_end(&mut bytes).map_err(|error| describe(&error, None))?;
        let stored = Stored(Arc::new(bytes));
        let directory = ZipArchive::new(Cursor::new(stored.clone())).map_err(describe_zip)?;
        // In an archive that is cut off, the last directory may be that of an archive inside it.
        if directory.offset() != 0 {
            return Err(damaged("zip", "its directory is missing"));
        }
        if directory.has_duplicate_names() {
            return Err(ReadError::new("two members have the same name; unpack the one you mean"));
        }
        let mut members = Vec::new();
        for place in 0..directory.len() {
            let entry = directory.by_index_data(place).map_err(describe_zip)?;
            if entry.is_file() {
                // Some Windows programs write their own separator.
                members.push((entry.name().map_err(describe_zip)?.replace('\\', "/"), place));
            }
        }
        Ok(Self { stored, directory, members, compression, limit })
    }

    pub(crate) fn names(&self) -> Vec<String> {
        self.members.iter().map(|(name, _)| name.clone()).collect()
    }

    /// A member, whose checksum is verified first: a reader may stop before the end.
    pub(crate) fn member(&mut self, index: usize) -> Result<Content> {
        self.verify(index)?;
        let source = self.unverified(index)?;
        Content { source, compression: self.compression, limit: self.limit.clone() }.decompressed()
    }

    /// Holds a member against its checksum and the limit, and returns its size.
    pub(super) fn verify(&mut self, index: usize) -> Result<u64> {
        let entry = self.directory.by_index_data(self.members[index].1).map_err(describe_zip)?;
        let (size, checksum) = (entry.size(), entry.crc32());
        self.limit.check(size)?;
        let member = self.unverified(index)?.take(size.saturating_add(1));
        let mut member = flate2::CrcReader::new(member);
        let found =
            io::copy(&mut member, &mut io::sink()).map_err(|error| describe(&error, None))?;
        if (found, member.crc().sum()) != (size, checksum) {
            let name = quote(&self.members[index].0);
            return Err(damaged("zip", &format!("the checksum of {name} does not match")));
        }
        Ok(size)
    }

    /// The bytes of a member. The library's own reader of them could not outlive this call.
    pub(crate) fn unverified(&mut self, index: usize) -> Result<Source> {
        let (name, place) = &self.members[index];
        let refuse = |how: &str| {
            let name = quote(name);
            Err(ReadError::new(format!("{name} is {how}, which is not read; unpack it first")))
        };
        let entry = self.directory.by_index_raw(*place).map_err(describe_zip)?;
        if entry.encrypted() {
            return refuse("encrypted");
        }
        let mut packed = Cursor::new(self.stored.clone());
        packed.set_position(entry.data_start().ok_or_else(|| damaged("zip", "a member is lost"))?);
        let packed = packed.take(entry.compressed_size());
        let source: Source = match entry.compression() {
            CompressionMethod::STORE => Box::new(packed),
            CompressionMethod::DEFLATE => Box::new(flate2::bufread::DeflateDecoder::new(packed)),
            CompressionMethod::DEFLATE64 => {
                Box::new(deflate64::Deflate64Decoder::with_buffer(packed))
            }
            CompressionMethod::BZIP2 | CompressionMethod::XZ | CompressionMethod::ZSTD => {
                decompress(Box::new(packed), &self.limit).map_err(|error| describe(&error, None))?.0
            }
            CompressionMethod::LZMA => return refuse("compressed with LZMA"),
            CompressionMethod::PPMD => return refuse("compressed with PPMd"),
            _ => return refuse("compressed by a rare method"),
        };
        Ok(Box::new(Described(source, "zip")))
    }
}

fn describe_zip(error: ZipError) -> ReadError {
    match error {
        ZipError::UnsupportedArchive(cause) => ReadError::new(format!(
            "this kind of zip archive is not read ({cause}); unpack it first"
        )),
        error => damaged("zip", &error.to_string()),
    }
}

pub(super) fn damaged(packing: &str, cause: &str) -> ReadError {
    describe(&io::Error::other(cause), Some(packing))
}

/// The members of a tar archive, which has no directory: it is read once to find them, and again
/// for the one that is wanted.
pub(crate) struct Tar {
    members: Vec<TarMember>,
    limit: SizeLimit,
}

struct TarMember {
    name: String,
    start: u64,
    size: u64,
}

impl Tar {
    /// Reads to the end, which verifies every checksum. `look` is given the index and the path of
    /// each member in passing, and may read from it. Folders and links are left out.
    pub(crate) fn scan(
        Content { source, limit, .. }: Content,
        mut look: impl FnMut(usize, &str, &mut dyn Read),
    ) -> Result<Self> {
        let describe = |error| describe(&error, Some("tar"));
        let mut source = limit.guard(BufReader::with_capacity(1 << 16, source));
        let mut archive = tar::Archive::new(FirstError { source: &mut source, error: None });
        // Archives that were joined end to end are read whole.
        archive.set_ignore_zeros(true);
        let (mut members, mut indices, mut end) = (Vec::new(), HashMap::new(), 0);
        for entry in archive.entries().map_err(describe)? {
            let mut entry = entry.map_err(describe)?;
            let (start, size, kind) =
                (entry.raw_file_position(), entry.size(), entry.header().entry_type());
            let stored_size = if kind.is_gnu_sparse() { 0 } else { size };
            end = start.saturating_add(stored_size);
            let name = String::from_utf8_lossy(&entry.path_bytes()).into_owned();
            let name = name.trim_start_matches("./").to_owned();
            if (kind.is_file() || kind.is_contiguous()) && !name.ends_with('/') {
                // A later member replaces one of the same name, as it does when unpacked.
                let index = *indices.entry(name.clone()).or_insert(members.len());
                look(index, &name, &mut entry);
                let replaced = index..members.len().min(index + 1);
                members.splice(replaced, [TarMember { name, start, size }]);
            }
        }
        if source.bytes_read < end.saturating_add(TAR_BLOCK_BYTES) {
            return Err(damaged("tar", "the mark at its end is missing"));
        }
        Ok(Self { members, limit })
    }

    pub(crate) fn names(&self) -> Vec<String> {
        self.members.iter().map(|member| member.name.clone()).collect()
    }

    /// A member of the archive in `file`, which is all that was scanned, before decompression.
    pub(crate) fn member(self, index: usize, file: Vec<u8>) -> Result<Content> {
        let TarMember { start, size, .. } = self.members[index];
        let source = Box::new(Cursor::new(file));
        let mut archive =
            Content { source, compression: None, limit: self.limit }.decompressed()?;
        io::copy(&mut archive.source.by_ref().take(start), &mut io::sink())
            .map_err(|error| describe(&error, None))?;
        Content { source: Box::new(archive.source.take(size)), ..archive }.decompressed()
    }
}

/// Repeats the first error of `source` for ever, so that none is lost on whoever looks at a member.
struct FirstError<R> {
    source: R,
    error: Option<ReadError>,
}

impl<R: Read> Read for FirstError<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        loop {
            if let Some(error) = &self.error {
                return Err(io::Error::other(error.clone()));
            }
            match self.source.read(buffer) {
                Ok(count) => return Ok(count),
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                Err(error) => self.error = Some(describe(&error, None)),
            }
        }
    }
}
