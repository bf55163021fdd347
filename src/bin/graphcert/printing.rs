//! Printing a verified answer.

use graphcert::formats::Reading;
use graphcert::{Claims, Question, Verified, report};
use serde::Serialize;

use crate::arguments::{Arguments, Output};
use crate::outcome::Outcome;
use crate::stopwatch::Seconds;

impl Outcome {
    /// Prints a verified answer. In text, `heading` goes above it and `footer` after the verdict.
    pub fn print_answer(
        &mut self,
        answer: &Verified<'_>,
        reading: &Reading,
        output: &Output,
        seconds: Seconds,
        heading: &str,
        footer: &str,
    ) {
        #[derive(Serialize)]
        struct Line<'a> {
            #[serde(flatten)]
            answer: &'a Verified<'a>,
            reading: &'a Reading,
            seconds: Seconds,
        }
        if output.json {
            // Standard output has the JSON lines and nothing else.
            self.warnings.extend(
                output
                    .witness
                    .then(|| format!("{heading}\n{}", report::witnesses(answer).trim_end())),
            );
            return self.print_json(&Line { answer, reading, seconds });
        }
        if output.witness {
            self.print(format_args!("{heading}\n{answer:#}{}", report::witnesses(answer)));
        } else {
            self.print(format_args!("{heading}\n{answer}"));
        }
        let claims = answer.claims();
        for (holds, kind) in
            [(claims.connected, "component"), (claims.strongly_connected, "strong component")]
        {
            if holds == Some(false) {
                self.print(format_args!(
                    "  Solve with --largest-component to ask about the largest {kind} alone.\n"
                ));
            }
        }
        if !answer.is_complete() && brackets_an_optimum(claims) {
            self.print(format_args!(
                "  Solve with more --effort, and the time for it, to try for closer bounds.\n"
            ));
        }
        self.print_reading(reading);
        if let Some(remedy) = how_to_use_ignored(reading, answer.question()) {
            self.print(format_args!("{}\n", report::visible(&remedy)));
        }
        self.print(format_args!("{}{footer}\n", report::verdict(answer)));
    }

    /// Prints how the graph was read, unless the heading says it all by naming the format.
    pub fn print_reading(&mut self, reading: &Reading) {
        if !reading.is_plain() {
            self.print(format_args!("{reading}\n"));
        }
    }
}

/// Whether an NP-hard question got bounds for an answer.
fn brackets_an_optimum(claims: &Claims) -> bool {
    let counts = [
        claims.domination_number_bounds,
        claims.steiner_length_bounds,
        claims.covering_radius_bounds,
        claims.treewidth_bounds,
    ];
    counts.iter().any(Option::is_some)
        || claims.lengths.as_ref().is_some_and(|lengths| {
            lengths.steiner_length_bounds.or(lengths.covering_radius_bounds).is_some()
        })
}

/// Names the flags of the question's command that would use what the reading ignored, if it has any.
fn how_to_use_ignored(reading: &Reading, question: &Question) -> Option<String> {
    const MOST_WEIGHTS: usize = 4;
    let takes =
        |flag| Arguments::commands_with(flag).iter().any(|command| command == question.command());
    let (mut directions, mut weights): (Vec<_>, Vec<_>) =
        reading.flags_for_ignored().into_iter().partition(|flag| flag == "--directed");
    directions.retain(|_| takes("--directed"));
    weights.truncate(MOST_WEIGHTS);
    let weights = weights
        .into_iter()
        .reduce(|first, second| format!("{first} or {second}"))
        .filter(|_| takes("--weight"));
    let lengths = if question.measure().is_weighted() { "other lengths" } else { "lengths" };
    let uses = directions.iter().map(|flag| format!("with {flag} to follow the arcs"));
    let uses = uses.chain(weights.map(|flags| format!("with {flags} to use {lengths}")));
    uses.reduce(|first, second| format!("{first}, and {second}"))
        .map(|uses| format!("Solve {uses}."))
}
