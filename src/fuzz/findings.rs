//! What a run of the fuzzer found, as text and as JSON.

use std::fmt;

use serde::ser::{Serialize, SerializeMap, Serializer};
use serde_json::value::RawValue;
use serde_json::{Value, json};

use super::{Case, Fault, Reply};
use crate::certificate::Certificate;
use crate::check::Verified;
use crate::report::{self, visible};

/// So many characters of a program's output are shown: the first of its answer, the last of its errors.
const MOST_SHOWN: usize = 4000;

/// The result of fuzzing. `Display` gives the report, and `Serialize` what `graphcert fuzz --json` prints.
#[derive(Clone, Debug)]
#[must_use = "a counterexample is returned, and does not panic"]
#[non_exhaustive]
pub struct Findings {
    /// How many graphs were tried, up to the first fault. A small family may have fewer than were asked for.
    pub runs: usize,
    /// How many of the answers were neither confirmed nor refuted, such as those within proved bounds.
    pub undecided: usize,
    /// The first fault, once it has been shrunk.
    pub counterexample: Option<Counterexample>,
}

/// A graph on which a program fails.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Counterexample {
    /// The graph and the question.
    pub case: Case,
    /// What the program is blamed for.
    pub fault: Fault,
    /// The same in words, such as the vertex that is left undominated.
    pub reason: String,
    /// Whether it would have been right with a tolerance of a billionth.
    pub is_rounding: bool,
    /// Whether the program has been seen both to fail and to pass on one graph.
    pub is_erratic: bool,
    pub(super) reply: Reply,
    pub(super) certificate: Certificate,
}

impl Counterexample {
    /// The right answer, with its proof.
    pub fn proof(&self) -> Verified<'_> {
        crate::verify(&self.case.graph, self.certificate.clone())
            .expect("it has been verified before")
    }
}

impl Findings {
    /// For a test.
    ///
    /// # Panics
    /// With the report, if there is a counterexample, or no answer could be judged.
    #[track_caller]
    pub fn assert_no_fault(&self) {
        assert!(self.counterexample.is_none() && self.undecided < self.runs, "{self}");
    }
}

impl fmt::Display for Findings {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { runs, undecided, counterexample } = self;
        let Some(found) = counterexample else {
            write!(formatter, "No fault in {}.", report::counted(*runs, "run", "runs"))?;
            if *undecided > 0 {
                write!(
                    formatter,
                    " In {undecided} of them, what could be proved did not settle the answer."
                )?;
            }
            return writeln!(formatter);
        };
        writeln!(formatter, "FAULT in run {runs}: {}.", visible(first(&found.reason)))?;
        if found.is_erratic {
            writeln!(formatter, "The program does not fail every time on the same graph.")?;
        }
        let size = report::size(&found.case.graph);
        section(formatter, &format!("The graph, shrunk to {size}"), &found.case.to_string())?;
        section(formatter, "The program's answer", first(&found.reply.output))?;
        section(formatter, "The program's errors", last(&found.reply.errors))?;
        let proof = found.proof();
        write!(formatter, "The verified answer:\n{proof}{}", report::witnesses(&proof))?;
        writeln!(formatter, "{}", report::verdict(&proof))
    }
}

fn section(formatter: &mut fmt::Formatter<'_>, title: &str, text: &str) -> fmt::Result {
    if !text.trim().is_empty() {
        writeln!(formatter, "{title}:")?;
    }
    let line = |line: &str| writeln!(formatter, "  {}", visible(&line.replace('\t', "    ")));
    text.trim_end().lines().try_for_each(line)
}

fn first(text: &str) -> &str {
    &text[..text.floor_char_boundary(MOST_SHOWN)]
}

fn last(text: &str) -> &str {
    &text[text.ceil_char_boundary(text.len().saturating_sub(MOST_SHOWN))..]
}

impl Serialize for Findings {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut object = serializer.serialize_map(None)?;
        object.serialize_entry("runs", &self.runs)?;
        object.serialize_entry("undecided", &self.undecided)?;
        if let Some(found) = &self.counterexample {
            object.serialize_entry("counterexample", &graph_json(&found.case))?;
            // JSON stands as it was written, but on one line.
            let output = first(found.reply.output.trim());
            match serde_json::from_str::<&RawValue>(output) {
                Ok(_) => {
                    let raw = RawValue::from_string(output.replace(['\n', '\r'], " "));
                    object.serialize_entry("given", &raw.map_err(serde::ser::Error::custom)?)?
                }
                Err(_) if output.is_empty() => object.serialize_entry("given", &Value::Null)?,
                Err(_) => object.serialize_entry("given", output)?,
            }
            let proof = found.proof();
            object.serialize_entry("claims", &proof.named(proof.claims()))?;
            object.serialize_entry("fault", &found.fault)?;
            object.serialize_entry("reason", first(&found.reason))?;
            object.serialize_entry("stderr", last(&found.reply.errors))?;
        }
        object.end()
    }
}

fn graph_json(Case { graph, question }: &Case) -> Value {
    let edge = |(u, v, weight)| match graph.measure().is_weighted() {
        true => json!([u, v, weight]),
        false => json!([u, v]),
    };
    let mut object = json!({"vertices": graph.vertex_count(), "edges": Value::from_iter(graph.arcs().map(edge))});
    question.terminals().into_iter().for_each(|terminals| object["terminals"] = json!(terminals));
    object
}
