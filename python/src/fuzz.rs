//! The fuzzer, for a Python function.

use std::sync::Arc;

use graphcert::fuzz::{Case, Findings, FuzzError, Fuzzer, Reply};
use graphcert::{GraphBuilder, Length, Question};
use pyo3::prelude::*;

use crate::generate::{Numbered, length};
use crate::{invalid, solver, worker};

#[derive(FromPyObject)]
#[pyo3(from_item_all)]
pub struct Settings {
    /// As JSON.
    question: String,
    method: String,
    effort: f64,
    family: Option<String>,
    runs: usize,
    seed: u64,
    vertices: (usize, usize),
    disconnected: bool,
    weights: Option<Vec<String>>,
    within: f64,
}

impl Settings {
    /// All but the solver.
    fn fuzzer(&self) -> PyResult<Fuzzer> {
        let no_vertices = GraphBuilder::default().build().map_err(invalid)?;
        let question = Question::from_json(&self.question, &no_vertices).map_err(invalid)?;
        let mut fuzzer = Fuzzer::new(question)
            .runs(self.runs)
            .seed(self.seed)
            .vertices(self.vertices.0..=self.vertices.1)
            .within(self.within);
        if let Some(family) = &self.family {
            fuzzer = fuzzer.family(family.parse().map_err(invalid)?);
        }
        if self.disconnected {
            fuzzer = fuzzer.disconnected();
        }
        if let Some(weights) = &self.weights {
            let weights: PyResult<Vec<Length>> = weights.iter().map(|text| length(text)).collect();
            fuzzer = fuzzer.weights(weights?);
        }
        Ok(fuzzer)
    }
}

/// A graph, and any terminals.
type Input = (Numbered, Option<Vec<u32>>);

fn input(case: &Case) -> Input {
    (Numbered::of(&case.graph), case.question.terminals().map(<[u32]>::to_vec))
}

/// An answer as JSON, or else how the function failed and its traceback.
#[derive(FromPyObject)]
enum Output {
    Answer(String),
    Crash(String, String),
}

#[derive(IntoPyObject)]
pub struct Outcome {
    runs: usize,
    undecided: usize,
    report: String,
    found: Option<Found>,
}

#[derive(IntoPyObject)]
struct Found {
    input: Input,
    fault: String,
    reason: String,
    is_rounding: bool,
    certificate: String,
}

impl Outcome {
    fn of(findings: &Findings) -> Self {
        let found = findings.counterexample.as_ref().map(|found| Found {
            input: input(&found.case),
            fault: serde_json::json!(found.fault).as_str().unwrap_or_default().to_owned(),
            reason: found.reason.clone(),
            is_rounding: found.is_rounding,
            certificate: found.proof().certificate_json(),
        });
        let report = findings.to_string();
        Self { runs: findings.runs, undecided: findings.undecided, report, found }
    }
}

/// Why a run ended early.
struct Ended(PyErr);

impl From<FuzzError> for Ended {
    fn from(error: FuzzError) -> Self {
        Self(invalid(error))
    }
}

/// Calls `reply` on this thread with each graph and its terminals. An exception ends the run.
#[pyfunction]
pub fn fuzz(reply: &Bound<'_, PyAny>, settings: Settings) -> PyResult<Outcome> {
    let (fuzzer, solver) = (settings.fuzzer()?, solver(&settings.method, None, settings.effort)?);
    worker::converse(
        reply.py(),
        move |stop, ask| {
            let one = |case: &Case| match ask(input(case)).map_err(Ended)? {
                Output::Answer(json) => Ok(Reply::answer(json)),
                Output::Crash(how, traceback) => Ok(Reply::crash(how).with_errors(traceback)),
            };
            let fuzzer = fuzzer.solver(solver.stop_flag(Arc::clone(stop)));
            let findings = fuzzer.run_in_batches(1, |cases, _| cases.iter().map(one).collect());
            findings.map(|findings| Outcome::of(&findings)).map_err(|Ended(error)| error)
        },
        |input: Input| reply.call1(input)?.extract(),
    )
}
