//! Printing a verified answer.

use clap::CommandFactory;
use graphcert::formats::Reading;
use graphcert::{Question, Verified, report};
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

/// Names the flags of the question's command that would use what the reading ignored, if it has any.
fn how_to_use_ignored(reading: &Reading, question: &Question) -> Option<String> {
    const MOST_WEIGHTS: usize = 4;
    let mut flags = Some(reading.flags_for_ignored()).filter(|flags| !flags.is_empty())?;
    let commands = Arguments::command();
    let options = commands.find_subcommand(question.command())?;
    flags.retain(|flag| {
        let name = flag.trim_start_matches('-').split([' ', '=']).next();
        options.get_arguments().any(|option| option.get_long() == name)
    });
    let (directions, weights): (Vec<_>, Vec<_>) =
        flags.into_iter().partition(|flag| flag == "--directed");
    let weights = weights
        .into_iter()
        .take(MOST_WEIGHTS)
        .reduce(|first, second| format!("{first} or {second}"));
    let lengths = if question.measure().is_weighted() { "other lengths" } else { "lengths" };
    let uses = directions.iter().map(|flag| format!("with {flag} to follow the arcs"));
    let uses = uses.chain(weights.map(|flags| format!("with {flags} to use {lengths}")));
    uses.reduce(|first, second| format!("{first}, and {second}"))
        .map(|uses| format!("Solve {uses}."))
}
