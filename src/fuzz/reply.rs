//! What a program did with one graph, and whether a verified answer refutes it.

use std::time::Duration;

use crate::certificate::{CLAIMS, Class, Question, Role};
use crate::check::Verified;
use crate::judge::{Given, Judge, Judgement};

/// What a program did with one [`Case`](super::Case).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reply {
    pub(super) output: String,
    pub(super) errors: String,
    /// How and why it did not end well.
    failure: Option<(Fault, String)>,
}

impl Reply {
    /// It answered: with the value of one claim, or with a JSON object of claims.
    pub fn answer(output: impl Into<String>) -> Self {
        Self { output: output.into(), errors: String::new(), failure: None }
    }

    /// It crashed. `how` goes on from "the program", as in "exited with status 1".
    pub fn crash(how: impl std::fmt::Display) -> Self {
        Self { failure: Some((Fault::Crash, format!("the program {how}"))), ..Self::answer("") }
    }

    /// It was still running after `limit`.
    pub fn time_out(limit: Duration) -> Self {
        let reason = format!("the program was still running after {} s", limit.as_secs_f64());
        Self { failure: Some((Fault::TimeOut, reason)), ..Self::answer("") }
    }

    /// Adds what it wrote to standard error, or a stack trace.
    #[must_use]
    pub fn with_errors(self, errors: impl Into<String>) -> Self {
        Self { errors: errors.into(), ..self }
    }
}

/// What a program is blamed for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Fault {
    /// A verified answer refutes what it said.
    WrongAnswer,
    /// What it said is no answer to the question.
    Unreadable,
    /// It crashed, or reported an error.
    Crash,
    /// It did not end in time.
    TimeOut,
}

pub(super) enum Verdict {
    Right,
    /// Nothing is refuted, but not all is confirmed.
    Undecided,
    Blamed(Fault, String),
}

impl Reply {
    /// Numbers may be off by `factor`.
    pub(super) fn verdict(&self, answer: &Verified<'_>, factor: f64) -> Verdict {
        if let Some((fault, reason)) = &self.failure {
            return Verdict::Blamed(*fault, reason.clone());
        }
        let claims = match claims(&self.output, answer.question()) {
            Ok(claims) => claims,
            Err(reason) => return Verdict::Blamed(Fault::Unreadable, reason),
        };
        let (mut is_confirmed, mut is_open) = (false, false);
        let has_bounds = |number: &str| {
            claims.iter().any(|(key, _)| key.strip_suffix("_bounds") == Some(number))
        };
        for (key, given) in &claims {
            // A program that gives bounds does not say that its solution is the best.
            let role = CLAIMS.iter().find(|claim| claim.key == key).map(|claim| claim.role);
            let is_modest = matches!(role, Some(Role::Achieves(number, _)) if has_bounds(number));
            let judge = Judge::new(answer, if is_modest { f64::INFINITY } else { factor });
            match judge.claim(key, None, given) {
                Judgement::Wrong(reason) => {
                    return Verdict::Blamed(
                        Fault::WrongAnswer,
                        format!("{key} is wrong: {reason}"),
                    );
                }
                Judgement::Right => is_confirmed = true,
                Judgement::Undecided(_) => is_open = true,
                Judgement::OtherChoice(_) | Judgement::Unclaimed(_) => {}
            }
        }
        if is_confirmed && !is_open { Verdict::Right } else { Verdict::Undecided }
    }
}

/// The claims of a question that are one number.
const NUMBERS: [&str; 10] = [
    "radius",
    "diameter",
    "clique_number",
    "chromatic_number",
    "independence_number",
    "treewidth",
    "domination_number",
    "steiner_length",
    "covering_radius",
    "centroid_number",
];

/// The claims that `output` makes, by their keys.
fn claims(output: &str, question: &Question) -> Result<Vec<(String, Given)>, String> {
    let keys = keys(question);
    let expected = || format!("one value, or a JSON object with any of {}", keys.join(", "));
    let is_claim = |key: &String| CLAIMS.iter().any(|claim| claim.key == key);
    let mut given = Given::from_json(output).unwrap_or_else(|| bare(output));
    // A whole answer of graphcert, or a certificate, has its claims inside.
    if let Given::Table(entries) = &mut given
        && let Some(inner) = entries.remove("claims")
    {
        given = inner;
    }
    match given {
        Given::Table(entries) if entries.keys().any(is_claim) => {
            if let Some(key) = entries.keys().find(|key| !is_claim(key)) {
                return Err(format!("there is no claim {key:?}; print {}", expected()));
            }
            let is_asked =
                |key: &str| is_truth(key) || keys.contains(&key.trim_end_matches("_bounds"));
            if !entries.keys().any(|key| is_asked(key)) {
                return Err(format!("the output answers another question; print {}", expected()));
            }
            let is_made =
                |(key, value): &(String, Given)| !value.is_nothing() || NUMBERS.contains(&&**key);
            Ok(entries.into_iter().filter(is_made).collect())
        }
        _ if output.trim().is_empty() => {
            Err(format!("the program printed nothing; print {}", expected()))
        }
        value => match first_fitting(&keys, &value) {
            Some(key) => Ok(vec![(key.to_owned(), value)]),
            None => Err(format!("the output is no answer; print {}", expected())),
        },
    }
}

/// One word, or several numbers between blanks or commas.
fn bare(output: &str) -> Given {
    let words = Given::words(output.split([',', ' ', '\t', '\n']));
    match &words {
        Given::List(items) if items.len() == 1 => items[0].clone(),
        Given::List(items) if items.iter().all(|item| item.length().is_some()) => words,
        _ => Given::Word(output.to_owned()),
    }
}

/// The claims of a full answer, in their order.
fn keys(question: &Question) -> Vec<&'static str> {
    let own = question.task.claims().0.iter().map(|&key| match key {
        "connected" if question.measure.is_directed() => "strongly_connected",
        key => key,
    });
    own.chain(question.classes().iter().map(|class| class.key())).collect()
}

/// The first claim whose value has the shape of `value`.
fn first_fitting(keys: &[&'static str], value: &Given) -> Option<&'static str> {
    let is_table = |key: &str| ["eccentricities", "coloring", "weights"].contains(&key);
    let is_number = |word: &str| word.parse::<f64>().is_ok() || value.length().is_some();
    keys.iter().copied().find(|&key| match value {
        Given::Table(_) => is_table(key),
        Given::List(_) => !(is_truth(key) || NUMBERS.contains(&key) || key == "central_vertex"),
        _ if value.truth().is_some() => is_truth(key),
        Given::Word(word) => is_number(word) && (NUMBERS.contains(&key) || key == "eccentricities"),
    })
}

/// Any answer may state these.
fn is_truth(key: &str) -> bool {
    key.ends_with("connected") || Class::ALL.iter().any(|class| class.key() == key)
}
