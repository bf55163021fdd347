//! Standard streams, and files that appear whole or not at all.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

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

/// `text` with the characters that would steer a terminal, or reorder a line, spelled out.
pub fn visible(text: &str) -> String {
    let steers =
        |c: char| c.is_control() || matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    text.chars().fold(String::new(), |mut shown, c| {
        if steers(c) {
            shown.extend(c.escape_default())
        } else {
            shown.push(c)
        }
        shown
    })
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
    /// A device or a pipe, which cannot be renamed over.
    Direct(File),
}

impl OutputFile {
    /// Refuses a path that is one of `inputs`.
    pub fn create(path: &Path, inputs: &[&Path]) -> Result<Self, Failure> {
        if is_standard_stream(path) {
            return Err(Failure::could_not_run("give the name of a file to write, not -"));
        }
        // Renaming over a link would replace the link, and not the file that it leads to.
        let destination = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
        if destination.is_file()
            && inputs
                .iter()
                .any(|input| fs::canonicalize(input).is_ok_and(|input| input == destination))
        {
            return Err(Failure::could_not_run(format!(
                "{}: this is an input, and would be overwritten",
                path.display()
            )));
        }
        let target = match fs::metadata(path) {
            Ok(existing) if !existing.is_file() => {
                File::options().write(true).open(path).map(Target::Direct)
            }
            existing => temporary_beside(&destination, existing.ok())
                .map(|file| Target::Temporary { file, destination }),
        };

        let target = target.map_err(|error| {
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

fn temporary_beside(
    destination: &Path,
    existing: Option<fs::Metadata>,
) -> io::Result<NamedTempFile> {
    let folder = destination
        .parent()
        .filter(|folder| !folder.as_os_str().is_empty())
        .unwrap_or(Path::new("."));
    // Opened like any new file, so that it gets the usual permissions and not private ones.
    let file = tempfile::Builder::new()
        .prefix(".graphcert-")
        .make_in(folder, |path| File::create_new(path))?;
    if let Some(existing) = existing {
        file.as_file().set_permissions(existing.permissions())?;
    }
    Ok(file)
}
