//! `fuzz`: testing another program against verified answers.

mod arguments;
mod program;

use std::path::Path;
use std::time::Duration;

use graphcert::Solver;
use graphcert::formats::{self, Format};
use graphcert::fuzz::{Case, Counterexample, Fault, Findings, Fuzzer, Reply, Stage};
use indicatif::{ProgressBar, ProgressStyle};
use rayon::prelude::*;
use serde::Serialize;

use crate::files::{self, OutputFile};
use crate::outcome::{Failure, Status};
pub use arguments::Fuzzing;
use program::Program;

const USUAL_TIME_LIMIT: Duration = Duration::from_secs(10);

/// While a hang is shrunk, a run may take this much, and ten times the slowest that has ended.
const SHORT_TIME_LIMIT: Duration = Duration::from_millis(300);

const ROUNDING_HINT: &str =
    "The answer is off only by rounding. To allow that, add --within 1.000000001.\n";

pub fn run(fuzzing: &Fuzzing) -> Result<Status, Failure> {
    if let Some(folder) = &fuzzing.options.save {
        std::fs::create_dir_all(folder).map_err(|error| files::failure(folder, &error))?;
    }
    let findings = search(fuzzing)?;
    let (mut report, repeat) =
        (findings.to_string(), format!("graphcert {}", files::arguments().join(" ")));
    if let Some(found) = &findings.counterexample {
        report += if found.is_rounding { ROUNDING_HINT } else { "" };
        report += &format!("To repeat it:\n  {repeat}\n");
        if let Some(folder) = &fuzzing.options.save {
            report += &save(folder, found, &input(&found.case, fuzzing.options.to)?, &report)?;
        }
    }
    if fuzzing.json {
        #[derive(Serialize)]
        struct Line<'a> {
            #[serde(flatten)]
            findings: &'a Findings,
            repeat: &'a str,
        }
        report = serde_json::to_string(&Line { findings: &findings, repeat: &repeat })? + "\n";
    }
    files::print(report.as_bytes())?;
    Ok(match findings.counterexample {
        Some(_) => Status::Rejected,
        None if findings.undecided == findings.runs => Status::Incomplete,
        None => Status::Verified,
    })
}

fn fuzzer(Fuzzing { asked, options, .. }: &Fuzzing) -> Result<Fuzzer, Failure> {
    let mut fuzzer = Fuzzer::new(asked.general_question()?)
        .solver(Solver::new().method(asked.settings().1).effort(asked.effort()))
        .runs(options.runs as usize)
        .seed(options.seed)
        .vertices(options.vertices.clone())
        .within(options.within);
    if let Some(family) = options.family {
        fuzzer = fuzzer.family(family);
    }
    if options.disconnected {
        fuzzer = fuzzer.disconnected();
    }
    if !options.weights_from.is_empty() {
        fuzzer = fuzzer.weights(options.weights_from.iter().copied());
    }
    Ok(fuzzer)
}

/// Waiting out the limit at each step would make a hang slow to shrink. So that is first done in haste,
/// and again only if the program does not hang on the result.
fn search(fuzzing: &Fuzzing) -> Result<Findings, Failure> {
    let (fuzzer, program) = (fuzzer(fuzzing)?, Program::new(&fuzzing.options.program)?);
    let style = ProgressStyle::with_template("{bar:40} {pos}/{len} {elapsed} {msg}")?;
    let mut session = Session {
        program,
        format: fuzzing.options.to,
        limit: fuzzing.asked.settings().0.time_limit.unwrap_or(USUAL_TIME_LIMIT),
        slowest: Duration::ZERO,
        has_hung: false,
        bar: ProgressBar::new(fuzzing.options.runs.into()).with_style(style),
    };
    let width = rayon::current_num_threads();
    let findings = fuzzer.run_in_batches(width, |cases, stage| session.run(cases, stage, true))?;
    let hang = findings.counterexample.as_ref().filter(|found| found.fault == Fault::TimeOut);
    let Some(Counterexample { case, .. }) = hang else { return Ok(findings) };
    if session.is_hang(case)? {
        return Ok(findings);
    }
    fuzzer.run_in_batches(width, |cases, stage| session.run(cases, stage, false))
}

struct Session<'a> {
    program: Program<'a>,
    format: Option<Format>,
    limit: Duration,
    /// Of the runs that have ended by themselves.
    slowest: Duration,
    has_hung: bool,
    bar: ProgressBar,
}

impl Session<'_> {
    fn run(
        &mut self,
        cases: &[Case],
        stage: Stage,
        may_hurry: bool,
    ) -> Result<Vec<Reply>, Failure> {
        match stage {
            Stage::Searching(done) => self.bar.set_position(done as u64),
            Stage::Shrinking(size) => {
                self.bar.set_message(format!("shrinking a fault on {size} vertices"))
            }
            _ => {}
        }
        let wait = match may_hurry && self.has_hung {
            true => self.limit.min(SHORT_TIME_LIMIT + 10 * self.slowest),
            false => self.limit,
        };
        let run = |case| self.program.run(input(case, self.format)?, wait, self.limit);
        let results: Vec<_> = cases.par_iter().map(run).collect();
        self.program.obey_signal();
        let mut replies = Vec::new();
        for result in results {
            let (reply, taken) = result?;
            self.has_hung |= taken.is_none();
            self.slowest = self.slowest.max(taken.unwrap_or_default());
            replies.push(reply);
        }
        Ok(replies)
    }

    fn is_hang(&self, case: &Case) -> Result<bool, Failure> {
        self.bar.set_message("confirming the hang");
        let result = self.program.run(input(case, self.format)?, self.limit, self.limit);
        self.program.obey_signal();
        Ok(result?.1.is_none())
    }
}

impl Drop for Session<'_> {
    fn drop(&mut self) {
        self.bar.finish_and_clear();
    }
}

/// What the program reads. In any format, terminals follow in a line of their own.
fn input(case: &Case, format: Option<Format>) -> Result<Vec<u8>, Failure> {
    let usual = case.to_string();
    let Some(format) = format else { return Ok(usual.into_bytes()) };
    let mut bytes = Vec::new();
    formats::write_graph(&case.graph, format, &mut bytes).map_err(|error| {
        Failure::could_not_run(format!("cannot write the graph as {format}: {error}"))
    })?;
    if case.question.terminals().is_some() {
        bytes.extend(usual.split_inclusive('\n').next_back().unwrap_or_default().bytes());
    }
    Ok(bytes)
}

/// Returns the lines that say what was stored.
fn save(
    folder: &Path,
    found: &Counterexample,
    input: &[u8],
    report: &str,
) -> Result<String, Failure> {
    let mut graph = Vec::new();
    formats::write_graph(&found.case.graph, Format::GraphMl, &mut graph)?;
    // The digest keeps one finding from replacing another.
    let stem = format!("{}-{}", found.case.question.command(), &found.case.graph.sha256()[..8]);
    let path = |ending: &str| folder.join(format!("{stem}.{ending}"));
    let certificate = found.proof().certificate_json();
    for (ending, bytes) in [
        ("input", input),
        ("graphml", &graph),
        ("json", certificate.as_bytes()),
        ("txt", report.as_bytes()),
    ] {
        let mut file = OutputFile::create(&path(ending), &[])?;
        file.write(bytes)?;
        file.finish()?;
    }
    let [input, graph, certificate] = ["input", "graphml", "json"]
        .map(|ending| files::shell_word(&path(ending).to_string_lossy()));
    Ok(format!(
        "Stored the program's input as {input}. To check the proof:\n  graphcert check {graph} {certificate}\n"
    ))
}
