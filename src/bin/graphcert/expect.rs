//! `--expect KEY=VALUE`: comparing verified claims with what another program said.

use std::str::FromStr;

use graphcert::{Verified, report};
use serde_json::{Value, json};

use crate::lengths::Lengths;
use crate::outcome::{Outcome, Status};

/// Claims that are lengths or tables of them, as are their bounds.
const LENGTHS: [&str; 5] =
    ["radius", "diameter", "eccentricities", "steiner_length", "covering_radius"];

/// Options of a question that are left out when they are false.
const FLAGS: [&str; 8] = [
    "largest_component",
    "directed",
    "reverse",
    "weighted",
    "explain",
    "connected",
    "weights",
    "fill",
];

#[derive(Clone, Debug)]
pub struct Expectation {
    key: String,
    /// The vertex in `eccentricities.NAME=3`, or the option in `question.p=2`.
    entry: Option<String>,
    value: String,
}

impl FromStr for Expectation {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let (key, value) =
            text.split_once('=').ok_or("write KEY=VALUE, such as diameter=7 or chordal=true")?;
        let (key, entry) =
            key.split_once('.').map_or((key, None), |(key, entry)| (key, Some(entry.to_owned())));
        Ok(Self { key: key.trim().replace('-', "_"), entry, value: value.to_owned() })
    }
}

/// Raises the status and explains, for each expectation that the answer does not confirm.
pub fn compare(
    expectations: &[Expectation],
    answer: &Verified<'_>,
    place: impl Fn() -> String,
    outcome: &mut Outcome,
) {
    if expectations.is_empty() {
        return;
    }
    let line = serde_json::to_value(answer).expect("answers have only string keys");
    let mut differs = false;
    for expectation in expectations {
        let verdict = match expectation.key.as_str() {
            "question" => expectation.judge_question(&line["question"]),
            "complete" => expectation.judge(&line, answer),
            _ => expectation.judge(&line["claims"], answer),
        };
        if let Err((status, finding)) = verdict {
            let Expectation { key, entry, value } = expectation;
            let entry = entry.as_ref().map(|name| format!(".{name}")).unwrap_or_default();
            outcome
                .warnings
                .push(format!("{}: expected {key}{entry}={value}, but {finding}", place()));
            outcome.raise(status);
            differs |= status == Status::Rejected;
        }
    }
    if differs {
        outcome.warnings.push(format!(
            "{}: the proof:\n{answer}{}",
            place(),
            report::witnesses(answer).trim_end()
        ));
    }
}

impl Expectation {
    /// A stored certificate chooses its own question, so an auditor may need to pin that too.
    fn judge_question(&self, question: &Value) -> Result<(), (Status, String)> {
        let agrees = match &self.entry {
            // A bare command stands for that command with no option.
            None => {
                *question == json!({"command": self.value.trim()}) || self.matches(question, false)
            }
            Some(option) => {
                let option = option.replace('-', "_");
                match question.get(&option) {
                    Some(asked) => self.matches(asked, false),
                    None => FLAGS.contains(&&*option) && self.matches(&Value::Bool(false), false),
                }
            }
        };
        if agrees { Ok(()) } else { Err((Status::Rejected, format!("the question is {question}"))) }
    }

    fn judge(&self, claims: &Value, answer: &Verified<'_>) -> Result<(), (Status, String)> {
        let measure = answer.graph().measure();
        let lengths =
            |claimed: &Value| Lengths::parse(&self.value).zip(Lengths::parse(&claimed.to_string()));
        let find = |key: &str| {
            self.entry.as_ref().map_or(claims.get(key), |entry| claims.get(key)?.get(entry))
        };
        if let Some(claimed) = find(&self.key) {
            let agrees = if LENGTHS.contains(&self.key.strip_suffix("_bounds").unwrap_or(&self.key))
            {
                lengths(claimed).is_some_and(|(expected, claimed)| expected == claimed)
            } else {
                self.matches(claimed, self.is_ordered(measure.is_directed()))
            };
            return if agrees {
                Ok(())
            } else {
                Err((Status::Rejected, format!("the verified value is {claimed}")))
            };
        }
        if let Some(bounds) = find(&format!("{}_bounds", self.key)) {
            let within = lengths(bounds)
                .is_some_and(|(value, bounds)| value.is_within(&bounds, measure.is_weighted()));
            return Err((
                if within { Status::Incomplete } else { Status::Rejected },
                format!("the verified bounds are {bounds}"),
            ));
        }
        let made: Vec<&str> =
            claims.as_object().into_iter().flatten().map(|(key, _)| key.as_str()).collect();
        let status = if answer.is_complete() { Status::CouldNotRun } else { Status::Incomplete };
        Err((status, format!("the answer has no such claim; it has: {}", made.join(", "))))
    }

    /// Whether the claim is a list in an order that matters.
    fn is_ordered(&self, is_directed: bool) -> bool {
        match self.key.as_str() {
            "sweep" | "obstruction" | "elimination_order" => true,
            "diametral_pair" => is_directed,
            key => key.ends_with("_bounds"),
        }
    }

    fn matches(&self, claimed: &Value, is_ordered: bool) -> bool {
        let text = self.value.trim();
        let as_json = || serde_json::from_str::<Value>(text).ok();
        let expected = match claimed {
            Value::String(name) if *name == self.value => return true,
            Value::Bool(_) if text.eq_ignore_ascii_case("yes") => Some(true.into()),
            Value::Bool(_) if text.eq_ignore_ascii_case("no") => Some(false.into()),
            Value::Bool(_) => serde_json::from_str(&text.to_lowercase()).ok(),
            Value::Array(_) if !text.starts_with('[') => {
                Some(text.split(',').map(str::trim).filter(|name| !name.is_empty()).collect())
            }
            _ => as_json(),
        };
        let sorted = !is_ordered;
        expected.is_some_and(|expected| canonical(&expected, sorted) == canonical(claimed, sorted))
    }
}

/// A spelling in which the number 7 and the name "7" agree, and lists are sets if `sorted`.
/// The JSON parser bounds the depth.
fn canonical(value: &Value, sorted: bool) -> String {
    match value {
        Value::Array(items) => {
            let mut items: Vec<String> = items.iter().map(|item| canonical(item, sorted)).collect();
            if sorted {
                items.sort_unstable();
            }
            format!("[{}]", items.join(","))
        }
        Value::Object(entries) => entries
            .iter()
            .map(|(key, entry)| format!("{key:?}:{};", canonical(entry, sorted)))
            .collect(),
        Value::Number(number) => format!("\"{number}\""),
        other => other.to_string(),
    }
}
