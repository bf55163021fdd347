//! The `check` command: each graph against its stored certificate.

use graphcert::formats::Document;
use graphcert::{Graph, Verified};
use rayon::prelude::*;
use serde_json::json;

use crate::arguments::{Output, Stored};
use crate::certificates::{Certificates, Text};
use crate::files;
use crate::outcome::{Failure, Outcome, Status};
use crate::stopwatch::{Seconds, Stopwatch};
use crate::stream::{self, Item, Source};

/// Certificates are checked as soon as this many bytes of them are waiting.
const BYTES_PER_BATCH: usize = 8 << 20;

/// A graph and the text that should be its certificate.
pub struct Pair {
    pub number: Option<usize>,
    pub parsed: Result<(Document, f64), Failure>,
    pub text: Option<Text>,
    /// Holds the reader's notes.
    pub outcome: Outcome,
}

impl Pair {
    pub fn read(
        source: &Source,
        item: Item,
        shows_reading: bool,
        certificates: &mut Certificates<'_>,
    ) -> Result<Self, Failure> {
        let (number, mut outcome) = (item.number, Outcome::default());
        let (waited, mut stopwatch) = (item.seconds, Stopwatch::start(true));
        let parsed = source
            .parse(item, shows_reading, &mut outcome)
            .map(|document| (document, waited + stopwatch.lap()));
        let limit = parsed.as_ref().map_or(BYTES_PER_BATCH, |(document, _)| {
            graphcert::certificate_size_limit(document.graph())
        });
        Ok(Self { number, parsed, text: certificates.next(limit)?, outcome })
    }
}

/// Verifies `text`. The failure's message is the bare reason.
pub fn verify<'g>(graph: &'g Graph, text: Option<&Text>) -> Result<Verified<'g>, Failure> {
    let missing = || Failure {
        status: Status::Rejected,
        message: "the file has no certificate for this graph".to_owned(),
    };
    graphcert::check(graph, &text.ok_or_else(missing)?.json).map_err(|rejection| Failure {
        status: Status::of(&rejection),
        message: rejection.to_string(),
    })
}

fn verdict(status: Status) -> &'static str {
    if status == Status::Rejected { "REJECTED" } else { "NOT CHECKED" }
}

/// `failure` with the file and the line of the certificate.
pub fn at_place(stored: &Stored, text: Option<&Text>, failure: &Failure) -> Failure {
    let line = text.map(|text| format!(":{}", text.line)).unwrap_or_default();
    let message = format!(
        "{}{line}: {}: {}",
        files::display_name(&stored.certificate),
        verdict(failure.status),
        failure.message
    );
    Failure { message, status: failure.status }
}

/// Rejects what is left in the file when every graph has had its certificate.
pub fn no_spare(stored: &Stored, certificates: &mut Certificates<'_>) -> Result<(), Failure> {
    let failure = Failure {
        status: Status::Rejected,
        message: "there are more certificates than graphs".to_owned(),
    };
    certificates
        .next(BYTES_PER_BATCH)?
        .map_or(Ok(()), |spare| Err(at_place(stored, Some(&spare), &failure)))
}

/// A closed pipe does not end the run: the exit status must speak for every graph.
pub fn run(stored: &Stored, output: &Output) -> Result<Status, Failure> {
    let mut certificates = Certificates::open(&stored.certificate, &stored.input.graph)?;
    let (source, mut stream) = stream::open(&stored.input)?;
    let mut items =
        std::iter::from_fn(|| Some(stream.next_batch()).filter(|batch| !batch.is_empty()))
            .flatten()
            .peekable();
    let (mut status, mut is_heard) = (Status::Verified, true);
    while items.peek().is_some() {
        let (mut pairs, mut bytes) = (Vec::new(), 0);
        while bytes < BYTES_PER_BATCH
            && let Some(item) = items.next()
        {
            let pair = Pair::read(&source, item, !output.json, &mut certificates)?;
            // The graph takes room too, even if its certificate is short or missing.
            let edges = pair.parsed.as_ref().map_or(0, |(document, _)| {
                document.graph().vertex_count() + document.graph().edge_count()
            });
            bytes += 1024 + 8 * edges + pair.text.as_ref().map_or(0, |text| text.json.len());
            pairs.push(pair);
        }
        let outcomes: Vec<Outcome> =
            pairs.into_par_iter().map(|pair| judge(pair, &source, stored, output)).collect();
        let mut printed = Vec::new();
        for outcome in outcomes {
            status = status.max(outcome.status);
            outcome.warnings.iter().for_each(|warning| files::warn(warning));
            printed.extend(outcome.printed);
        }
        is_heard = is_heard && files::print(&printed)?;
    }
    if let Err(failure) = no_spare(stored, &mut certificates) {
        files::warn(&failure.message);
        status = status.max(failure.status);
    }
    Ok(status)
}

fn judge(pair: Pair, source: &Source, stored: &Stored, output: &Output) -> Outcome {
    let Pair { number, parsed, text, mut outcome } = pair;
    let (document, read) = match parsed {
        Ok(parsed) => parsed,
        Err(failure) => {
            outcome.fail(failure, number.is_some() && output.json);
            return outcome;
        }
    };
    let (graph, mut stopwatch) = (document.graph(), Stopwatch::start(output.json));
    let heading = source.heading(number, graph);
    match verify(graph, text.as_ref()) {
        Ok(answer) => {
            let seconds = Seconds { read, solve: 0.0, check: stopwatch.lap() };
            outcome.print_answer(&answer, document.reading(), output, seconds, &heading, "");
            crate::expect::compare(&output.expect, &answer, || source.place(number), &mut outcome);
        }
        Err(failure) => {
            if output.json {
                let summary = json!({"vertices": graph.vertex_count(), "edges": graph.edge_count(), "sha256": graph.sha256()});
                outcome.print_json(
                    &json!({"graph": summary, "verified": false, "reading": document.reading(), "reason": failure.message}),
                );
            } else {
                outcome.print(format_args!("{heading}\n"));
                outcome.print_reading(document.reading());
                outcome.print(format_args!("{}.\n", verdict(failure.status)));
            }
            outcome.warnings.push(at_place(stored, text.as_ref(), &failure).message);
            outcome.raise(failure.status);
        }
    }
    outcome
}
