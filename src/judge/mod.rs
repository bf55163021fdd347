//! Holding another program's answer to a verified one.

mod given;
mod numbers;
mod witness;

use serde_json::{Value as Json, json};

use crate::certificate::{CLAIMS, Claim, Role, Value};
use crate::check::Verified;
pub(crate) use given::Given;

/// Claims with several right values, which are only compared with the verified one.
const CHOICES: [&str; 7] =
    ["tree", "estimates", "max_error", "sweep", "end_eccentricity", "obstruction", "clique_tree"];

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

/// What a verified answer says of another value for one of its claims. Each text gives the reason.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Judgement {
    /// The value is right, though it may be another witness.
    Right,
    /// What has been verified refutes it.
    Wrong(String),
    /// It lies within bounds that do not meet.
    Undecided(String),
    /// It differs from one choice among several, such as a sweep, and may be right all the same.
    OtherChoice(String),
    /// The answer says nothing about it.
    Unclaimed(String),
}

impl Verified<'_> {
    /// Judges `value` as the claim with this JSON `key`. A witness is judged by its meaning, so any
    /// central vertex or smallest dominating set is right.
    ///
    /// `value` is JSON, a bare name, or `a,b,c`. `key` may also be `KEY.NAME` for one vertex of a table,
    /// `complete`, `question`, or `question.OPTION`.
    ///
    /// ```
    /// use graphcert::{Graph, Judgement, Question};
    ///
    /// let path = Graph::from_edges(4, [(0, 1), (1, 2), (2, 3)])?;
    /// let answer = graphcert::solve(&path, &Question::dominate(1, []))?;
    /// assert_eq!(answer.judge("dominating_set", "[0, 3]"), Judgement::Right);
    /// let reason = "3 is too far from the set".to_owned();
    /// assert_eq!(answer.judge("dominating_set", "0,1"), Judgement::Wrong(reason));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn judge(&self, key: &str, value: &str) -> Judgement {
        let (key, entry) =
            key.split_once('.').map_or((key, None), |(key, entry)| (key, Some(entry)));
        let (judge, key) = (Judge::new(self, 1.0), key.trim().replace('-', "_"));
        // A name may look like JSON, or hold a comma.
        let is_name = key == "central_vertex" && self.graph().vertex(value).is_some();
        let given = if is_name { Given::Word(value.to_owned()) } else { Given::parse(value) };
        match &*key {
            "question" => judge.question(entry, value),
            "complete" if entry.is_none() => equal(&given, &judge.line["complete"], false),
            _ => judge.claim(&key, entry, &given),
        }
    }
}

pub(crate) struct Judge<'a> {
    answer: &'a Verified<'a>,
    /// The answer as JSON.
    line: Json,
    /// A number may be off by this factor.
    factor: f64,
}

impl<'a> Judge<'a> {
    pub(crate) fn new(answer: &'a Verified<'a>, factor: f64) -> Self {
        let line = serde_json::to_value(answer).expect("answers have only string keys");
        Self { answer, line, factor }
    }

    /// A stored certificate chooses its own question, so an auditor may need to pin that too.
    fn question(&self, option: Option<&str>, value: &str) -> Judgement {
        let question = &self.line["question"];
        let matches = |asked: &Json| {
            *asked == value || equal(&Given::parse(value), asked, false) == Judgement::Right
        };
        let agrees = match option.map(|option| option.replace('-', "_")) {
            // A bare command stands for that command with no option.
            None => *question == json!({"command": value.trim()}) || matches(question),
            Some(option) => match question.get(&option) {
                Some(asked) => matches(asked),
                None => FLAGS.contains(&&*option) && matches(&Json::Bool(false)),
            },
        };
        if agrees {
            Judgement::Right
        } else {
            Judgement::Wrong(format!("the question is {question}"))
        }
    }

    pub(crate) fn claim(&self, key: &str, entry: Option<&str>, given: &Given) -> Judgement {
        let Some(claim) = CLAIMS.iter().find(|claim| claim.key == key) else {
            return self.unclaimed();
        };
        let literally = self.literally(claim, entry, given);
        if literally == Judgement::Right {
            return literally;
        }
        let by_meaning = match entry {
            Some(_) => None,
            None if key == claim.subject() => witness::judge(self, claim, given),
            None => self.refuted_bounds(claim.subject(), given),
        };
        by_meaning.unwrap_or(match literally {
            Judgement::Wrong(reason) if is_choice(claim) => Judgement::OtherChoice(reason),
            other => other,
        })
    }

    fn literally(&self, claim: &Claim, entry: Option<&str>, given: &Given) -> Judgement {
        let key = claim.key;
        let Some(claimed) = self.find(key, entry) else {
            return match self.find(&format!("{key}_bounds"), entry) {
                Some(bounds) => self.numbers(given, bounds, "bounds are"),
                None => self.unclaimed(),
            };
        };
        if key != claim.subject() {
            return equal(&given.by_value(), claimed, true);
        }
        match self.answer.claims().made().into_iter().find(|(made, _)| made.key == key) {
            Some((_, Value::Walk(_) | Value::Obstruction(_))) => equal(given, claimed, true),
            Some((_, Value::Ends(_))) => {
                equal(given, claimed, self.answer.graph().measure().is_directed())
            }
            Some((
                _,
                Value::Count(_)
                | Value::Excess(_)
                | Value::Distance(_)
                | Value::Length(_)
                | Value::Table(_)
                | Value::LengthTable(_)
                | Value::Eccentricities(_),
            )) if key != "coloring" => self.numbers(given, claimed, "value is"),
            _ => equal(given, claimed, key == "elimination_order"),
        }
    }

    fn find(&self, key: &str, entry: Option<&str>) -> Option<&Json> {
        let claimed = self.line["claims"].get(key)?;
        entry.map_or(Some(claimed), |entry| claimed.get(entry))
    }

    fn unclaimed(&self) -> Judgement {
        let made = self.line["claims"].as_object().into_iter().flatten().map(|(key, _)| &**key);
        let made = Vec::from_iter(made).join(", ");
        Judgement::Unclaimed(format!("the answer has no such claim; it has: {made}"))
    }
}

/// Whether a value that differs from the verified one may still be right.
fn is_choice(claim: &Claim) -> bool {
    let is_witness = matches!(claim.role, Role::Attains(..) | Role::Achieves(..));
    (is_witness && claim.key != "centroid")
        || claim.key != claim.subject()
        || CHOICES.contains(&claim.key)
}

/// Lists are sets unless `is_ordered`.
fn equal(given: &Given, claimed: &Json, is_ordered: bool) -> Judgement {
    let tidy = |value: &Given| if is_ordered { value.clone() } else { value.sorted() };
    let (given, own) = (tidy(given), tidy(&claimed.into()));
    let mut detail = None;
    let agrees = match claimed {
        Json::Bool(truth) => given.truth() == Some(*truth),
        Json::Array(_) if !is_ordered => {
            let only_in = |first: &Given, second: &Given| {
                let is_lacking = |item: &&Given| second.items().binary_search(item).is_err();
                first.items().iter().find(is_lacking).map(Given::to_string)
            };
            detail = only_in(&own, &given)
                .map(|item| format!(", which has {item}"))
                .or_else(|| only_in(&given, &own).map(|item| format!(", which lacks {item}")));
            given.items() == own.items()
        }
        _ => given == own,
    };
    match agrees {
        true => Judgement::Right,
        false => Judgement::Wrong(format!(
            "the verified value is {claimed}{}",
            detail.unwrap_or_default()
        )),
    }
}
