//! Printing a verified answer.

use graphcert::formats::Reading;
use graphcert::{Verified, report};
use serde::Serialize;

use crate::arguments::Output;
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
        if answer.claims().connected == Some(false) {
            self.print(format_args!(
                "  Solve with --largest-component to ask about the largest component alone.\n"
            ));
        }
        self.print_reading(reading);
        self.print(format_args!("{}{footer}\n", report::verdict(answer)));
    }

    /// Prints how the graph was read, unless the heading says it all by naming the format.
    pub fn print_reading(&mut self, reading: &Reading) {
        if !reading.is_plain() {
            self.print(format_args!("{reading}\n"));
        }
    }
}
