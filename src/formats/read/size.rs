//! How far a file may expand, through however many layers of compression.

use std::io::{self, Read};
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use crate::formats::ReadOptions;
use crate::formats::error::{ReadError, Result};

/// Applies to packed input only, since the user can see the size of anything else.
const DEFAULT_MAX_BYTES: u64 = 4 << 30;
/// Packed input may expand to this size at any ratio.
const FREE_BYTES: u64 = 1 << 28;
/// Beyond that, a higher ratio marks a decompression bomb, which is refused before it fills memory.
const MAX_RATIO: u64 = 200;

#[derive(Clone)]
pub(crate) struct SizeLimit {
    /// The user's own limit, which replaces the others.
    max_bytes: Option<u64>,
    /// Whether the file is compressed, an archive or a workbook.
    pub(super) is_packed: bool,
    /// The size of the file, or 0 if that is not known.
    pub(super) file_bytes: u64,
    /// How much of the file itself has been read.
    stored_bytes: Arc<AtomicU64>,
}

impl SizeLimit {
    /// The limit for `file`, which must from now on be read through the reader that comes with it.
    pub(super) fn of<R: Read>(file: R, options: &ReadOptions) -> (Self, impl Read + use<R>) {
        let stored_bytes = Arc::<AtomicU64>::default();
        let counted = Counted(file, Arc::clone(&stored_bytes));
        let ReadOptions { max_bytes, file_bytes, .. } = *options;
        (Self { max_bytes, is_packed: false, file_bytes, stored_bytes }, counted)
    }

    /// Refuses a file that has come to `bytes` when unpacked.
    pub(super) fn check(&self, bytes: u64) -> Result<()> {
        let limit = self.max_bytes.or(self.is_packed.then_some(DEFAULT_MAX_BYTES));
        match limit {
            Some(limit) if bytes > limit => Err(ReadError::new(format!(
                "the text is longer than the limit of {limit} bytes; raise it with --max-bytes"
            ))),
            _ => self.check_ratio(bytes),
        }
    }

    pub(super) fn check_ratio(&self, bytes: u64) -> Result<()> {
        let allowed = FREE_BYTES.max(MAX_RATIO * self.stored_bytes.load(Ordering::Relaxed));
        if self.max_bytes.is_none() && bytes > allowed {
            return Err(ReadError::new(format!(
                "the file expands to more than {MAX_RATIO} times its size; allow that with --max-bytes"
            )));
        }
        Ok(())
    }

    /// A reader that fails once `source` has given more than the limit.
    pub(super) fn guard<R: Read>(&self, source: R) -> Guarded<R> {
        Guarded { source, limit: self.clone(), bytes_read: 0 }
    }
}

struct Counted<R>(R, Arc<AtomicU64>);

impl<R: Read> Read for Counted<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.0.read(buffer)?;
        self.1.fetch_add(count as u64, Ordering::Relaxed);
        Ok(count)
    }
}

pub(super) struct Guarded<R> {
    source: R,
    limit: SizeLimit,
    pub(super) bytes_read: u64,
}

impl<R: Read> Read for Guarded<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.source.read(buffer)?;
        self.bytes_read += count as u64;
        self.limit.check(self.bytes_read).map_err(io::Error::other)?;
        Ok(count)
    }
}
