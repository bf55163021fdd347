//! Standard streams, and files that appear whole or not at all.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

use graphcert::report::visible;
use tempfile::NamedTempFile;

use crate::outcome::Failure;

pub fn is_standard_stream(path: &Path) -> bool {
    path == Path::new("-")
}

/// How messages refer to an input.
pub fn display_name(path: &Path) -> String {
    if is_standard_stream(path) {
        "standard input".to_owned()
    } else {
        visible(&path.to_string_lossy())
    }
}

/// The words of this command, as a shell reads them.
pub fn arguments() -> Vec<String> {
    std::env::args_os().skip(1).map(|word| shell_word(&word.to_string_lossy())).collect()
}

pub fn shell_word(word: &str) -> String {
    let is_plain =
        !word.is_empty() && word.chars().all(|c| c.is_alphanumeric() || "_-./,=:+".contains(c));
    if is_plain {
        word.to_owned()
    } else if visible(word) != word {
        format!("$'{}'", word.as_bytes().escape_ascii())
    } else {
        format!("'{}'", word.replace('\'', r"'\''"))
    }
}

pub fn failure(path: &Path, error: &io::Error) -> Failure {
    Failure::could_not_run(format!("{}: {error}", display_name(path)))
}

/// Writes a line to standard error. If that is closed, there is nobody left to tell.
pub fn warn(message: &str) {
    let lines: Vec<String> = message.split('\n').map(visible).collect();
    let _ = writeln!(io::stderr(), "graphcert: {}", lines.join("\n"));
}

/// Whether a write to standard output went through. A closed pipe is no failure.
pub fn was_delivered(written: io::Result<()>) -> Result<bool, Failure> {
    match written {
        Ok(()) => Ok(true),
        Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(false),
        Err(error) => Err(Failure::could_not_run(format!("standard output: {error}"))),
    }
}

pub fn print(bytes: &[u8]) -> Result<bool, Failure> {
    let mut stdout = io::stdout().lock();
    was_delivered(stdout.write_all(bytes).and_then(|()| stdout.flush()))
}

/// An output file. Until [`OutputFile::finish`], what was at the path stays as it was.
pub struct OutputFile {
    path: PathBuf,
    target: Target,
}

enum Target {
    Temporary {
        file: NamedTempFile,
        destination: PathBuf,
    },
    /// A device, a pipe or a file that is open as a stream, none of which may be renamed over.
    Direct(File),
}

impl Target {
    fn open(path: &Path) -> io::Result<Self> {
        if let Some(stream) = identity::output_stream(path) {
            return Ok(Self::Direct(stream));
        }
        // Renaming over a link would replace the link, and not the file that it leads to.
        let destination = follow_links(path)?;
        let existing = fs::metadata(path).ok();
        if is_descriptor(&destination) {
            if fs::symlink_metadata(&destination)?.permissions().readonly() {
                return Err(io::Error::other("it is open only for reading"));
            }
            File::options().append(true).open(path).map(Self::Direct)
        } else if existing.as_ref().is_some_and(|existing| !existing.is_file()) {
            File::options().write(true).open(path).map(Self::Direct)
        } else {
            let file = temporary_beside(&destination, existing)?;
            Ok(Self::Temporary { file, destination })
        }
    }
}

impl OutputFile {
    /// Refuses a path that is one of `inputs` under any name. `-` among them is standard input.
    pub fn create(path: &Path, inputs: &[&Path]) -> Result<Self, Failure> {
        if is_standard_stream(path) {
            return Err(Failure::could_not_run("give the name of a file to write, not -"));
        }
        if inputs.iter().any(|input| identity::would_overwrite(path, input)) {
            return Err(Failure::could_not_run(format!(
                "{}: this is an input, and would be overwritten",
                path.display()
            )));
        }
        let target = Target::open(path).map_err(|error| {
            Failure::could_not_run(format!("{}: cannot write here: {error}", path.display()))
        })?;
        Ok(Self { path: path.to_owned(), target })
    }

    pub fn write(&mut self, bytes: &[u8]) -> Result<(), Failure> {
        let file = match &mut self.target {
            Target::Temporary { file, .. } => file.as_file_mut(),
            Target::Direct(file) => file,
        };
        file.write_all(bytes).map_err(|error| failure(&self.path, &error))
    }

    pub fn finish(self) -> Result<(), Failure> {
        let Target::Temporary { file, destination } = self.target else { return Ok(()) };
        let stored = file
            .as_file()
            .sync_all()
            .and_then(|()| file.persist(destination).map_err(|failed| failed.error));
        stored.map(drop).map_err(|error| failure(&self.path, &error))
    }
}

/// Whether writing to both paths would write one file, which need not exist yet.
pub fn are_one_file(first: &Path, second: &Path) -> bool {
    let planned = |path: &Path| {
        let path = follow_links(path).ok().filter(|_| !path.exists())?;
        Some(fs::canonicalize(folder_of(&path)).ok()?.join(path.file_name()?))
    };
    identity::would_overwrite(first, second)
        || planned(first).is_some_and(|first| Some(first) == planned(second))
}

/// Where a chain of symbolic links ends, whether or not a file is there. It ends at a descriptor.
fn follow_links(path: &Path) -> io::Result<PathBuf> {
    const MAX_LINKS: usize = 40;
    let mut path = path.to_owned();
    for _ in 0..MAX_LINKS {
        match fs::read_link(&path) {
            Ok(next) if !is_descriptor(&path) => path = folder_of(&path).join(next),
            _ => return Ok(path),
        }
    }
    Err(io::Error::other("too many levels of symbolic links"))
}

/// Whether `path` names a file that a process has open, as `/dev/fd/3` does.
fn is_descriptor(path: &Path) -> bool {
    fs::canonicalize(folder_of(path)).is_ok_and(|folder| {
        folder == Path::new("/dev/fd") || (folder.starts_with("/proc") && folder.ends_with("fd"))
    })
}

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

fn temporary_beside(
    destination: &Path,
    existing: Option<fs::Metadata>,
) -> io::Result<NamedTempFile> {
    // Opened like any new file, so that it gets the usual permissions and not private ones.
    let file = tempfile::Builder::new()
        .prefix(".graphcert-")
        .make_in(folder_of(destination), |path| File::create_new(path))?;
    if let Some(existing) = existing {
        file.as_file().set_permissions(existing.permissions())?;
    }
    Ok(file)
}

/// Telling when two names, or a name and a standard stream, are one file.
#[cfg(unix)]
mod identity {
    use std::fs::{self, File, Metadata};
    use std::io;
    use std::os::fd::AsFd;
    use std::os::unix::fs::{FileTypeExt, MetadataExt};
    use std::path::Path;

    /// A terminal or a socket can be both read and written, and loses nothing by it.
    pub fn would_overwrite(output: &Path, input: &Path) -> bool {
        let input = if super::is_standard_stream(input) {
            duplicate(io::stdin()).and_then(|stream| stream.metadata())
        } else {
            fs::metadata(input)
        };
        input.is_ok_and(|input| {
            (input.is_file() || input.file_type().is_fifo()) && leads_to(output, &input)
        })
    }

    /// Standard output or standard error, if that is where `path` leads.
    pub fn output_stream(path: &Path) -> Option<File> {
        let mut streams = [duplicate(io::stdout()), duplicate(io::stderr())].into_iter().flatten();
        streams.find(|stream| stream.metadata().is_ok_and(|stream| leads_to(path, &stream)))
    }

    fn leads_to(path: &Path, file: &Metadata) -> bool {
        fs::metadata(path).is_ok_and(|found| (found.dev(), found.ino()) == (file.dev(), file.ino()))
    }

    fn duplicate(stream: impl AsFd) -> io::Result<File> {
        stream.as_fd().try_clone_to_owned().map(File::from)
    }
}

/// Elsewhere, the standard library can only compare paths.
#[cfg(not(unix))]
mod identity {
    use std::fs::{self, File};
    use std::path::Path;

    pub fn would_overwrite(output: &Path, input: &Path) -> bool {
        let paths = fs::canonicalize(output).ok().zip(fs::canonicalize(input).ok());
        paths.is_some_and(|(output, input)| output == input && output.is_file())
    }

    pub fn output_stream(_: &Path) -> Option<File> {
        None
    }
}
