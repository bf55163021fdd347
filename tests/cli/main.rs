//! The real binary: output, files and exit status.

#[path = "../support/mod.rs"]
mod support;

mod checking;
#[cfg(unix)]
mod fuzzing;
mod manual;
mod measures;
mod optima;
#[cfg(unix)]
mod outputs;
mod publishing;
mod reading;
mod solving;
mod streams;
mod treewidth;

use std::fs;
use std::io::Write;
use std::process::{Command, Stdio};

use serde_json::Value;

const BINARY: &str = env!("CARGO_BIN_EXE_graphcert");
const SQUARE_WITH_TAIL: &str = "a b\nb c\nc d\nd a\nd e\n";

/// An empty folder to run in.
struct Folder(tempfile::TempDir);

struct Run {
    status: i32,
    stdout: String,
    stderr: String,
}

impl Folder {
    fn with(files: &[(&str, &str)]) -> Self {
        let folder = Self(tempfile::tempdir().unwrap());
        files.iter().for_each(|(name, content)| folder.write(name, content));
        folder
    }

    fn write(&self, name: &str, content: &str) {
        fs::write(self.0.path().join(name), content).unwrap();
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.0.path().join(name)).unwrap()
    }

    fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(BINARY);
        command.args(arguments.split_whitespace()).current_dir(self.0.path());
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        command
    }

    fn run(&self, arguments: &str) -> Run {
        self.feed(arguments, "")
    }

    fn feed(&self, arguments: &str, input: &str) -> Run {
        let mut child = self.command(arguments).spawn().unwrap();
        let (mut stdin, input) = (child.stdin.take().unwrap(), input.to_owned());
        // The command may stop reading early, which is its right.
        std::thread::spawn(move || stdin.write_all(input.as_bytes()));
        let output = child.wait_with_output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Run {
            status: output.status.code().unwrap(),
            stdout: text(output.stdout),
            stderr: text(output.stderr),
        }
    }

    /// What each command prints, with its status, for a snapshot.
    fn transcript(&self, commands: &[&str]) -> String {
        let entry = |command: &&str| {
            let Run { status, stdout, stderr } = self.run(command);
            format!("$ graphcert {command}\n{stderr}{stdout}[exit {status}]\n\n")
        };
        commands.iter().map(entry).collect()
    }
}

impl Run {
    fn lines(&self) -> Vec<Value> {
        self.stdout.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }
}
