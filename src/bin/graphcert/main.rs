//! The `graphcert` command: arguments, files and exit status. The library does the rest.

mod arguments;
mod certificates;
mod checking;
mod expect;
mod files;
mod fuzzing;
#[cfg(target_os = "linux")]
mod huge_pages;
mod measure;
mod outcome;
mod printing;
mod progress;
mod publishing;
mod questions;
mod reading;
mod solving;
mod stopwatch;
mod stream;
mod tools;

use std::process::ExitCode;

use arguments::{Arguments, Command};
use outcome::{Failure, Status};

fn main() -> ExitCode {
    #[cfg(unix)]
    exit_when_memory_runs_out();
    let status = run(Arguments::given()).unwrap_or_else(|failure| {
        files::warn(&failure.message);
        failure.status
    });
    status.into()
}

/// When an allocation fails, Rust says so on standard error and aborts. This turns the abort into
/// the exit status of a command that could not run.
#[cfg(unix)]
fn exit_when_memory_runs_out() {
    use std::sync::Arc;
    use std::sync::atomic::AtomicBool;

    let always = Arc::new(AtomicBool::new(true));
    // Without the handler, all that is lost is the exit status.
    let _ =
        signal_hook::flag::register_conditional_shutdown(signal_hook::consts::SIGABRT, 2, always);
}

fn run(arguments: Arguments) -> Result<Status, Failure> {
    if let Some(threads) = arguments.threads {
        rayon::ThreadPoolBuilder::new().num_threads(threads.into()).build_global()?;
    }
    match &arguments.command {
        Command::Solve(asked) => solving::run(asked),
        Command::Check { stored, output } => checking::run(stored, output),
        Command::Report { stored, output } => publishing::report(stored, output),
        Command::Cite { stored, latex } => publishing::cite(stored, *latex),
        Command::Convert { input, to, largest_component, measuring } => {
            tools::convert(input, measuring, *largest_component, *to)
        }
        Command::Generate { family, n, seed, to, random } => {
            tools::generate(*family, *n, *seed, random, *to)
        }
        Command::Fuzz(fuzzing) => fuzzing::run(fuzzing),
        Command::Completions { shell } => tools::completions(*shell),
    }
}
