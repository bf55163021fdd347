//! `--expect`: holding what another program said to the verified claims.

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::str::FromStr;

use graphcert::{Judgement, Verified, report};
use serde_json::value::RawValue;

use crate::outcome::{Outcome, Status};

/// `KEY=VALUE`, or `@FILE` with a JSON object of them.
#[derive(Clone, Debug)]
pub struct Expectation {
    pub file: Option<PathBuf>,
    claims: Vec<(String, String)>,
}

impl FromStr for Expectation {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        if let Some(path) = text.strip_prefix('@') {
            let json = std::fs::read_to_string(path).map_err(|error| format!("{path}: {error}"))?;
            let claims = claims_in(&json).map_err(|cause| format!("{path}: {cause}"))?;
            return Ok(Self { file: Some(path.into()), claims });
        }
        let (key, value) = text
            .split_once('=')
            .ok_or("write KEY=VALUE, such as diameter=7 or chordal=true, or @FILE")?;
        Ok(Self { file: None, claims: vec![(key.to_owned(), value.to_owned())] })
    }
}

/// A whole answer, or a certificate, stands for its claims.
fn claims_in(json: &str) -> Result<Vec<(String, String)>, String> {
    let object = |json| {
        serde_json::from_str::<BTreeMap<String, &RawValue>>(json)
            .map_err(|error| format!("this is not a JSON object of claims: {error}"))
    };
    let outer = object(json.trim_start_matches('\u{feff}'))?;
    let claims = outer.get("claims").map(|inner| object(inner.get())).transpose()?.unwrap_or(outer);
    if claims.is_empty() {
        return Err("there is no claim here".to_owned());
    }
    Ok(claims.into_iter().map(|(key, value)| (key, value.get().to_owned())).collect())
}

/// Raises the status and explains, for each expectation that the answer does not confirm.
pub fn compare(
    expectations: &[Expectation],
    answer: &Verified<'_>,
    place: impl Fn() -> String,
    outcome: &mut Outcome,
) {
    let mut differs = false;
    for (key, value) in expectations.iter().flat_map(|expectation| &expectation.claims) {
        let (status, finding) = match answer.judge(key, value) {
            Judgement::Right => continue,
            Judgement::Wrong(finding) | Judgement::OtherChoice(finding) => {
                (Status::Rejected, finding)
            }
            Judgement::Unclaimed(finding) if answer.is_complete() => (Status::CouldNotRun, finding),
            Judgement::Undecided(finding) | Judgement::Unclaimed(finding) => {
                (Status::Incomplete, finding)
            }
        };
        outcome.warnings.push(format!("{}: expected {key}={value}, but {finding}", place()));
        outcome.raise(status);
        differs |= status == Status::Rejected;
    }
    if differs {
        outcome.warnings.push(format!(
            "{}: the proof:\n{answer}{}",
            place(),
            report::witnesses(answer).trim_end()
        ));
    }
}
