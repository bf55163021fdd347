//! The `check` command: each graph against its stored certificate.

use graphcert::formats::{Document, Record};
use graphcert::{Graph, Measure, Verified};
use rayon::prelude::*;
use serde_json::json;

use crate::arguments::{Output, Stored};
use crate::certificates::{BYTES_AHEAD, Certificates, Text};
use crate::files;
use crate::measure;
use crate::outcome::{Failure, Outcome, Status};
use crate::stopwatch::{Seconds, Stopwatch};
use crate::stream::{self, Item, Source, Stream};

/// Certificates are checked as soon as this many bytes of them are waiting.
const BYTES_PER_BATCH: usize = 8 << 20;

/// A graph and the text that should be its certificate.
pub struct Pair {
    pub number: Option<usize>,
    pub parsed: Result<(Document, f64), Failure>,
    /// What the graph was read with.
    pub measure: Measure,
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
        let line = item.record.as_ref().ok().and_then(Record::line).map(<[u8]>::to_vec);
        let (waited, mut stopwatch) = (item.seconds, Stopwatch::start(true));
        let mut parsed = source.parse(item, shows_reading, &mut outcome);
        let seconds = waited + stopwatch.lap();
        let limit = parsed.as_ref().map_or(BYTES_PER_BATCH, |document| {
            graphcert::certificate_size_limit(document.graph())
        });
        let text = certificates.next(limit)?;

        // The file was opened as its first certificate says, and each has its own say.
        let mut measure = source.measure.clone();
        if let Some(line) = line
            && let Some(own) = text.as_ref().map(Text::measure).filter(|own| *own != measure)
        {
            (measure, outcome) = (own, Outcome::default());
            let item = source.measured_anew(&line, number, measure.clone());
            parsed = source.parse(item, shows_reading, &mut outcome);
        }
        let parsed = parsed
            .map(|document| (document, seconds))
            .map_err(|failure| as_asked(failure, &measure));
        Ok(Self { number, parsed, measure, text, outcome })
    }
}

/// Opens the graph file as the first certificate says that it must be read.
pub fn open_graphs(
    stored: &Stored,
    certificates: &mut Certificates<'_>,
) -> Result<(Source, Stream), Failure> {
    let measure = certificates.first_measure()?;
    stream::open(&stored.input, measure.clone()).map_err(|failure| as_asked(failure, &measure))
}

/// A failure to read a graph, with the flags that the certificate, and not the user, gave.
fn as_asked(mut failure: Failure, measure: &Measure) -> Failure {
    if !measure.is_plain() {
        let flags = measure::flags(measure, |field| format!("{:?}", format!("{field:.100}")));
        failure.message += &format!("; the certificate asks for {}", flags.join(" "));
    }
    failure
}

/// Verifies `text` about a graph that was read with `measure`. The failure's message is the bare reason.
pub fn verify<'g>(
    graph: &'g Graph,
    measure: &Measure,
    text: Option<&Text>,
) -> Result<Verified<'g>, Failure> {
    let text = text.ok_or_else(|| Failure {
        status: Status::Rejected,
        message: "the file has no certificate for this graph".to_owned(),
    })?;
    // The digest covers the weights, but not the field and the rounding that the answer will name.
    match graphcert::check(graph, &text.json) {
        Ok(answer) if answer.question().measure() == measure => Ok(answer),
        Err(rejection) if text.json.len() as u64 <= BYTES_AHEAD || text.measure() == *measure => {
            Err(Failure { status: Status::of(&rejection), message: rejection.to_string() })
        }
        _ => Err(Failure::could_not_run(
            "the graph was not read as the question says; in so long a certificate, put `question` before `claims` and `proofs`",
        )),
    }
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
    let (source, mut stream) = open_graphs(stored, &mut certificates)?;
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
    let Pair { number, parsed, measure, text, mut outcome } = pair;
    let (document, read) = match parsed {
        Ok(parsed) => parsed,
        Err(failure) => {
            outcome.fail(failure, number.is_some() && output.json);
            return outcome;
        }
    };
    let (graph, mut stopwatch) = (document.graph(), Stopwatch::start(output.json));
    let heading = source.heading(number, graph);
    match verify(graph, &measure, text.as_ref()) {
        Ok(answer) => {
            let seconds = Seconds { read, solve: 0.0, check: stopwatch.lap() };
            outcome.print_answer(&answer, document.reading(), output, seconds, &heading, "");
            crate::expect::compare(&output.expect, &answer, || source.place(number), &mut outcome);
        }
        Err(failure) => {
            if output.json {
                let summary = json!({"vertices": graph.vertex_count(), "edges": graph.arc_count(), "sha256": graph.sha256()});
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
