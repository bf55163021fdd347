//! The answer as plain text.

use std::fmt::{self, Write};

use super::evidence;
use super::explain::plain_words;
use super::page::Report;
use super::question::{command_with_options, component, measure, nothing_to_claim, question};
use super::rows::{Kind, Row, rows};
use super::words::{Speller, counted, shortened};
use crate::check::Verified;
use crate::graph::Graph;

/// How many items of a list a line shows.
const BRIEF: usize = 8;

/// One indented line for each claim, under the question and the measure if those bear on what they mean.
/// Long lists are cut off, unless the format is `{:#}`.
impl fmt::Display for Verified<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let limit = if formatter.alternate() { usize::MAX } else { BRIEF };
        // A certificate chooses its own question, and the radius of a subset is not the radius.
        let asked = command_with_options(self, limit);
        if asked != self.question().command() {
            writeln!(formatter, "  question: {asked}")?;
        }
        if let Some(measure) = measure(self) {
            writeln!(formatter, "  measure: {measure}")?;
        }
        if let Some(place) = component(self) {
            writeln!(formatter, "  {place}:")?;
        }
        formatter.write_str(&claims(self, limit))
    }
}

fn claims(answer: &Verified<'_>, limit: usize) -> String {
    let mut text = String::new();
    let rows = rows(Speller { answer, limit });
    // The classes that share a proof share a line, which would push all other values to the right.
    let is_shared = |row: &Row| row.kind == Kind::Truth && row.keys.len() > 1;
    let labels = rows
        .iter()
        .filter(|row| !is_shared(row) || row.label.len() <= 24)
        .map(|row| row.label.chars().count())
        .fold(0, usize::max);
    let values = rows.iter().map(|row| row.value.chars().count()).fold(0, usize::max);
    for row in rows {
        let mut label = row.label.as_str();
        if label.chars().count() > labels {
            text.extend(["  ", std::mem::take(&mut label), "\n"]);
        }
        let line = format!("  {label:labels$}  {:values$}  {}", row.value, row.detail);
        text.extend([line.trim_end(), "\n"]);
    }
    if answer.graph().vertex_count() == 0 {
        let _ = writeln!(text, "  the graph has no vertices, so {}", nothing_to_claim(answer));
    }
    text
}

/// The size of a graph in words.
///
/// ```
/// let graph = graphcert::Graph::from_edges(1200, [(0, 1)])?;
/// assert_eq!(graphcert::report::size(&graph), "1,200 vertices, 1 edge");
/// # Ok::<(), graphcert::GraphError>(())
/// ```
pub fn size(graph: &Graph) -> String {
    let (one, many) = if graph.measure().directed { ("arc", "arcs") } else { ("edge", "edges") };
    format!(
        "{}, {}",
        counted(graph.vertex_count(), "vertex", "vertices"),
        counted(graph.arc_count(), one, many)
    )
}

/// The sentence that says the answer is verified, and names any published theorem that the check used.
///
/// ```
/// # #[cfg(feature = "solve")] {
/// let graph = graphcert::Graph::from_edges(2, [(0, 1)])?;
/// let answer = graphcert::solve(&graph, &graphcert::Question::radius())?;
/// assert_eq!(graphcert::report::verdict(&answer), "VERIFIED from the definitions alone.");
/// # }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn verdict(answer: &Verified<'_>) -> String {
    // A statement is its source, a colon, and what the source says.
    let sources: Vec<&str> =
        answer.trusts().into_iter().filter_map(|statement| statement.split(": ").next()).collect();
    let grounds = match sources.len() {
        0 => "from the definitions alone".to_owned(),
        _ => format!("with the help of {}", sources.join("; ")),
    };
    let partial = if answer.is_complete() { "" } else { " The question is not fully answered." };
    format!("VERIFIED {grounds}.{partial}")
}

/// Every proof in full, in the graph's own names.
///
/// ```
/// # #[cfg(feature = "solve")] {
/// use graphcert::{Class, Graph, Question};
///
/// let graph = Graph::from_named_edges([("a", "b")])?;
/// let answer = graphcert::solve(&graph, &Question::classify([Class::Interval]))?;
/// assert!(graphcert::report::witnesses(&answer).contains("intervals: "));
/// # }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn witnesses(answer: &Verified<'_>) -> String {
    let mut text = String::new();
    for proof in answer.proofs() {
        let _ = writeln!(text, "  proof by {}", proof.rule());
        for (label, part) in evidence::parts(Speller { answer, limit: usize::MAX }, proof) {
            if !part.is_empty() {
                let _ = writeln!(text, "    {label}: {part}");
            }
        }
    }
    text
}

/// The question, the claims, the reading and the verdict, in lines of at most `width` characters, to
/// stand above a drawing.
pub(super) fn summary(report: &Report<'_, '_>, width: usize) -> Vec<String> {
    let answer = report.answer;
    let mut lines = wrapped(&format!("Question: {}", question(answer, BRIEF)), width);
    lines.extend(
        measure(answer).iter().flat_map(|measure| wrapped(&format!("Measure: {measure}"), width)),
    );
    lines.extend(claims(answer, BRIEF).lines().flat_map(|line| fitted(line, width)));
    let closing = report.reading.iter().cloned().chain([verdict(answer)]);
    lines.extend(closing.flat_map(|sentence| wrapped(&sentence, width)));
    lines
}

/// Why each proof convinces, and the digest, in lines like those of [`summary`].
pub(super) fn grounds(answer: &Verified<'_>, width: usize) -> Vec<String> {
    let reasons = answer
        .proofs()
        .iter()
        .map(|proof| format!("{}: {}", proof.rule(), plain_words(answer, proof)));
    let digest = format!("Graph digest: {}", answer.graph().sha256());
    reasons.chain([digest]).flat_map(|sentence| wrapped(&sentence, width)).collect()
}

/// A line of claims within `width`. A line that only lists classes loses none of them.
fn fitted(line: &str, width: usize) -> Vec<String> {
    if line.trim_start().contains("  ") {
        vec![cut_between_items(line, width)]
    } else {
        wrapped(line.trim_start(), width - 2).iter().map(|part| format!("  {part}")).collect()
    }
}

/// At most `width` characters of `line`, with no name or length cut in two if a list can end sooner.
fn cut_between_items(line: &str, width: usize) -> String {
    let cut = shortened(line, width);
    match cut.rsplit_once(", ") {
        Some((whole_items, _)) if cut != line => format!("{whole_items}, …"),
        _ => cut,
    }
}

/// `sentence` in lines of at most `width` characters, all but the first indented.
pub(super) fn wrapped(sentence: &str, width: usize) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in sentence.split(' ').map(|word| shortened(word, width - 2)) {
        match lines.last_mut() {
            None => lines.push(word),
            Some(line) if line.chars().count() + word.chars().count() < width => {
                line.extend([" ", &word])
            }
            Some(_) => lines.push(format!("  {word}")),
        }
    }
    lines
}
