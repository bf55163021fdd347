//! A statement for a paper, and BibTeX for the methods behind it.

use super::bibliography;
use super::page::Report;
use super::question::{kind_of_graph, nothing_to_claim, question};
use super::rows::rows;
use super::text::size;
use super::words::Speller;
use crate::check::Verified;
use crate::graph::sha256_of;

/// How many items of a list the statement spells out.
const ITEMS: usize = 12;

/// A paragraph with the claims, both digests, the version and the `command` that checks them
/// again, and then BibTeX. `stored` is the whole file of the certificate. The paragraph is plain
/// text, not LaTeX.
///
/// ```
/// # #[cfg(feature = "solve")] {
/// let graph = graphcert::Graph::from_named_edges([("a", "b")])?;
/// let answer = graphcert::solve(&graph, &graphcert::Question::diameter())?;
/// let stored = answer.certificate_json();
/// let text = graphcert::report::citation(&answer, stored.as_bytes(), "graphcert check g.txt g.json");
/// assert!(text.contains("diameter: 1") && text.contains("@software{graphcert"));
/// # }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn citation(answer: &Verified<'_>, stored: &[u8], command: &str) -> String {
    Report::new(answer, "").citation(stored, command)
}

impl Report<'_, '_> {
    /// The text of [`citation`], with the reading after the claims.
    pub fn citation(&self, stored: &[u8], command: &str) -> String {
        let answer = self.answer;
        let version = env!("CARGO_PKG_VERSION");
        let claims = rows(Speller { answer, limit: ITEMS }).into_iter().map(|row| {
            match (row.value.is_empty(), row.detail.is_empty() || row.is_evidence) {
                (true, _) => format!("{}: {}", row.label, row.detail),
                (false, true) => format!("{}: {}", row.label, row.value),
                (false, false) => format!("{}: {} ({})", row.label, row.value, row.detail),
            }
        });
        let claims = claims
            .reduce(|first, second| format!("{first}; {second}"))
            .unwrap_or_else(|| nothing_to_claim(answer).to_owned());
        let question = question(answer, ITEMS);
        let partial =
            if answer.is_complete() { "" } else { " That does not answer the whole question." };
        let is_cut = question.contains(", …") || claims.contains(", …");
        let cut =
            if is_cut { " Lists that end in … are complete in the certificate." } else { "" };
        let trusts = answer.trusts();
        let trusted = if trusts.is_empty() {
            "no published theorem".to_owned()
        } else {
            trusts.join("; and on ")
        };
        let (kind, details) = kind_of_graph(answer);
        let article = if answer.graph().measure().directed { "a" } else { "an" };
        let paragraph = format!(
            "For the graph with {size} and SHA-256 digest {digest}, taken as {article} {kind} graph{details}, and the question \"{question}\", the following holds: {claims}.{partial}{cut}{reading} \
         This was verified by the checker of graphcert {version} from a certificate (format version {format}) with SHA-256 digest \
         {stored}. The check relies on {trusted}. It can be repeated with: {command}",
            reading =
                self.reading.iter().map(|sentence| format!(" {sentence}")).collect::<String>(),
            format = answer.version(),
            size = size(answer.graph()),
            digest = answer.graph().sha256(),
            stored = sha256_of(stored),
        );
        let mut text = format!(
            "{}\n\n@software{{graphcert,\n  author = {{{{The graphcert developers}}}},\n  title = {{graphcert: graph algorithms that prove their answers}},\n  version = {{{version}}}\n}}\n",
            without_entries(&paragraph)
        );
        bibliography::entries(answer)
            .into_iter()
            .for_each(|entry| text.extend(["\n", entry, "\n"]));
        text
    }
}

/// BibTeX skips the paragraph, unless a name in it opens an entry, as `@misc{` does. Such an `@`
/// is spelled out like the other awkward characters of a name.
fn without_entries(paragraph: &str) -> String {
    let is_in_word = |c: char| !c.is_whitespace() && !"\"#%'(),={}".contains(c);
    let mut pieces = paragraph.split('@');
    let mut text = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let after_type = piece.trim_start().trim_start_matches(is_in_word).trim_start();
        text.extend([if after_type.starts_with(['{', '(']) { "\\u{40}" } else { "@" }, piece]);
    }
    text
}
