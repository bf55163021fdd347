//! Testing other code against verified answers, on generated graphs.
//!
//! A [`Fuzzer`] tries tiny graphs under many numberings, then the papers' hard cases, then growing
//! random graphs. It blames the code only for what a verified certificate refutes, and shrinks the
//! first failure until no vertex or edge can go and no weight can be simpler.
//!
//! ```
//! use graphcert::Question;
//! use graphcert::fuzz::Fuzzer;
//!
//! let fuzzer = Fuzzer::new(Question::diameter()).runs(50);
//! let findings = fuzzer.run(|case| case.graph.vertex_count() - 1)?;
//! let triangle = findings.counterexample.unwrap().case.graph;
//! assert_eq!((triangle.vertex_count(), triangle.edge_count()), (3, 3));
//! # Ok::<(), graphcert::fuzz::FuzzError>(())
//! ```

mod campaign;
mod findings;
mod reply;
mod schedule;

use std::fmt;
use std::ops::RangeInclusive;
use std::panic::{AssertUnwindSafe, catch_unwind};

use rayon::prelude::*;

use crate::certificate::{Question, Task};
use crate::generate::{Allowed, Family, Space};
use crate::graph::{Graph, Length, Measure};
use crate::solve::{SolveError, Solver};
use campaign::Campaign;
pub use findings::{Counterexample, Findings};
pub use reply::{Fault, Reply};

/// A dense graph is drawn pair by pair, and each arc is tried while shrinking.
const MOST_VERTICES: usize = 2000;

/// Why the fuzzer could not run.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum FuzzError {
    /// The settings do not fit together. The text says how.
    #[error("{0}")]
    Settings(String),
    /// graphcert itself gave no answer.
    #[error(transparent)]
    Solve(#[from] SolveError),
}

/// One graph, with vertices from 0, and the question about it.
///
/// `Display` gives what `graphcert fuzz` sends to a program: a line `n m`, a line for each edge or arc,
/// and a line of any terminals.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Case {
    /// It has the weights and directions that were asked for.
    pub graph: Graph,
    /// For a Steiner tree, it has the terminals that were drawn.
    pub question: Question,
}

/// How far the fuzzer has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Stage {
    /// So many graphs have shown no fault.
    Searching(usize),
    /// A fault is being shrunk, and has so many vertices by now.
    Shrinking(usize),
}

/// Settings for fuzzing. The same settings give the same graphs, on any number of threads.
#[derive(Clone, Debug)]
pub struct Fuzzer {
    question: Question,
    space: Space,
    solver: Solver,
    runs: usize,
    seed: u64,
    factor: f64,
}

impl Fuzzer {
    /// 500 runs with seed 1, on connected graphs of up to 40 vertices. A question that needs a class
    /// gets a family within it. Terminals are drawn anew for each graph, so ask `Question::steiner([])`.
    pub fn new(question: Question) -> Self {
        let family = match question.task {
            Task::Cliques => Some(Family::Chordal),
            Task::Centroid { .. } => Some(Family::Ptolemaic),
            Task::DominatingPair => Some(Family::Cocomparability),
            _ => None,
        };
        let has_terminals = question.terminals().is_some();
        let space = Space { family, is_connected: true, has_terminals, ..Space::new(1..=40) };
        let measure = question.measure.clone();
        Self { question, space, solver: Solver::new(), runs: 500, seed: 1, factor: 1.0 }
            .measure(measure)
    }

    /// Draws graphs with weights or directions. Those with directions are strongly connected.
    #[must_use]
    pub fn measure(mut self, measure: Measure) -> Self {
        let directed = measure.directed || self.question.reverse;
        self.space.measure = Measure { directed, weighted: measure.weighted, ..Measure::default() };
        self.question.measure = self.space.measure.clone();
        self
    }

    /// Draws only these weights. By default they are whole numbers, zeros and short decimals.
    #[must_use]
    pub fn weights(mut self, weights: impl IntoIterator<Item = Length>) -> Self {
        self.space.weights = Allowed::Listed(Vec::from_iter(weights));
        let measure = self.space.measure.clone().weighted();
        self.measure(measure)
    }

    /// Draws only graphs of this family, and shrinks within it.
    #[must_use]
    pub fn family(mut self, family: Family) -> Self {
        self.space.family = Some(family);
        self
    }

    /// How many vertices a graph may have, from 1 to 2,000.
    #[must_use]
    pub fn vertices(mut self, range: RangeInclusive<usize>) -> Self {
        self.space.vertices = range;
        self
    }

    /// Also draws graphs that are not connected, or not strongly.
    #[must_use]
    pub fn disconnected(mut self) -> Self {
        self.space.is_connected = false;
        self
    }

    /// How many graphs to try.
    #[must_use]
    pub fn runs(self, runs: usize) -> Self {
        Self { runs, ..self }
    }

    /// Another seed gives other graphs.
    #[must_use]
    pub fn seed(self, seed: u64) -> Self {
        Self { seed, ..self }
    }

    /// Lets a number, or the value of a witness, be off by this factor: 2 for a 2-approximation, or just
    /// above 1 for floating point. With infinity, a witness need only be valid.
    #[must_use]
    pub fn within(self, factor: f64) -> Self {
        Self { factor, ..self }
    }

    /// The solver that finds the right answers.
    #[must_use]
    pub fn solver(self, solver: Solver) -> Self {
        Self { solver, ..self }
    }

    /// Tests `function` in parallel. Its result is read as JSON: the value of one claim, or an object of
    /// claims. A panic is a finding, but a function that hangs cannot be stopped.
    pub fn run<T: serde::Serialize>(
        &self,
        function: impl Fn(&Case) -> T + Sync,
    ) -> Result<Findings, FuzzError> {
        let reply = |case: &Case| match catch_unwind(AssertUnwindSafe(|| function(case))) {
            Ok(result) => match serde_json::to_string(&result) {
                Ok(json) => Reply::answer(json),
                Err(error) => Reply::crash(format!("gave a result that is no JSON: {error}")),
            },
            Err(panic) => {
                let text = panic.downcast_ref::<String>().map(String::as_str);
                let text = text.or(panic.downcast_ref::<&str>().copied());
                Reply::crash("panicked").with_errors(text.unwrap_or_default())
            }
        };
        let batch = |cases: &[Case], _| Ok(cases.par_iter().map(reply).collect());
        self.run_in_batches(rayon::current_num_threads(), batch)
    }

    /// Tests code that the caller runs in a way of its own. `program` is called on this thread with up
    /// to `width` cases, and gives a reply to each. An error from it ends the run.
    pub fn run_in_batches<E: From<FuzzError>>(
        &self,
        width: usize,
        program: impl FnMut(&[Case], Stage) -> Result<Vec<Reply>, E>,
    ) -> Result<Findings, E> {
        self.validate().map_err(FuzzError::Settings)?;
        self.solver.admit(&self.question).map_err(FuzzError::Solve)?;
        Campaign { fuzzer: self, width: width.max(1), program }.run()
    }

    fn validate(&self) -> Result<(), String> {
        let (question, Space { vertices, measure, weights, .. }) = (&self.question, &self.space);
        let names_vertices = question.subset().is_some()
            || question.radii().is_some_and(|(_, own)| !own.is_empty())
            || question.terminals().is_some_and(|terminals| !terminals.is_empty());
        let command = question.command();
        Err(if matches!(question.task, Task::Sweep { .. } | Task::EccTree) {
            format!(
                "{command} has too many right answers to judge; fuzz diameter or eccentricities"
            )
        } else if names_vertices {
            "the question names vertices, which the graphs that are drawn may not have".to_owned()
        } else if measure.directed && !question.task.takes_directions() {
            format!("{command} takes no graph with directions")
        } else if measure.weighted && !question.task.takes_weights() {
            format!("{command} takes no graph with weights")
        } else if vertices.is_empty() || *vertices.start() == 0 || *vertices.end() > MOST_VERTICES {
            format!("the numbers of vertices must be a range within 1 to {MOST_VERTICES}")
        } else if matches!(weights, Allowed::Listed(list) if list.is_empty() || list.contains(&Length::INFINITE))
        {
            "give at least one weight, and only finite ones".to_owned()
        } else if self.runs == 0 {
            "there must be at least one run".to_owned()
        } else if !(1.0..).contains(&self.factor) {
            "the factor by which an answer may be off is at least 1".to_owned()
        } else {
            return Ok(());
        })
    }
}

impl fmt::Display for Case {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let graph = &self.graph;
        writeln!(formatter, "{} {}", graph.vertex_count(), graph.arc_count())?;
        for (u, v, weight) in graph.arcs() {
            match graph.measure().is_weighted() {
                true => writeln!(formatter, "{u} {v} {weight}")?,
                false => writeln!(formatter, "{u} {v}")?,
            }
        }
        let Some(terminals) = self.question.terminals() else { return Ok(()) };
        writeln!(formatter, "{}", Vec::from_iter(terminals.iter().map(u32::to_string)).join(" "))
    }
}
