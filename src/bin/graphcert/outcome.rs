//! The exit status, and what one graph contributes to the output.

use std::io::Write;
use std::process::ExitCode;

use graphcert::Rejection;
use serde::Serialize;

/// Ordered by precedence: a run over many graphs exits with the greatest that occurs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    #[default]
    Verified,
    Incomplete,
    Rejected,
    CouldNotRun,
}

impl Status {
    pub fn of(rejection: &Rejection) -> Self {
        if rejection.is_unsupported() { Self::CouldNotRun } else { Self::Rejected }
    }
}

impl From<Status> for ExitCode {
    fn from(status: Status) -> Self {
        Self::from(match status {
            Status::Verified => 0,
            Status::Rejected => 1,
            Status::CouldNotRun => 2,
            Status::Incomplete => 3,
        })
    }
}

/// What stopped a run, or the work on one graph.
#[derive(Clone, Debug)]
pub struct Failure {
    pub status: Status,
    pub message: String,
}

impl Failure {
    pub fn could_not_run(message: impl Into<String>) -> Self {
        Self { status: Status::CouldNotRun, message: message.into() }
    }
}

impl<E: std::error::Error> From<E> for Failure {
    fn from(error: E) -> Self {
        Self::could_not_run(error.to_string())
    }
}

/// What a run of consecutive graphs has to say, kept until the graphs before them have spoken.
#[derive(Default)]
pub struct Outcome {
    pub status: Status,
    pub printed: Vec<u8>,
    pub warnings: Vec<String>,
    pub certificates: Vec<u8>,
    /// What `--td` writes, which is about one graph only.
    pub decomposition: Option<Vec<u8>>,
}

impl Outcome {
    pub fn raise(&mut self, status: Status) {
        self.status = self.status.max(status);
    }

    pub fn print(&mut self, text: std::fmt::Arguments<'_>) {
        self.printed.write_fmt(text).expect("writing to memory cannot fail");
    }

    pub fn print_json(&mut self, value: &impl Serialize) {
        serde_json::to_writer(&mut self.printed, value).expect("answers have only string keys");
        self.printed.push(b'\n');
    }

    /// Reports a graph that got no answer. Returns the line that keeps its place among many answers
    /// or certificates, and prints that line if `print`.
    pub fn fail(&mut self, failure: Failure, print: bool) -> String {
        let line =
            format!("{}\n", serde_json::json!({"verified": false, "reason": failure.message}));
        self.printed.extend(line.bytes().filter(|_| print));
        self.raise(failure.status);
        self.warnings.push(failure.message);
        line
    }
}
