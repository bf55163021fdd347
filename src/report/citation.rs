//! A statement for a paper, and BibTeX for the methods behind it.

use super::bibliography;
use super::latex::{escaped, needs_t1, typewritten};
use super::page::Report;
use super::question::{kind_of_graph, nothing_to_claim, question};
use super::rows::{Kind, rows};
use super::text::size;
use super::words::Speller;
use crate::check::Verified;
use crate::graph::sha256_of;

const VERSION: &str = env!("CARGO_PKG_VERSION");

/// How many items of a list the statement spells out.
const ITEMS: usize = 12;

/// A paragraph with the claims, both digests, the version and the `command` that checks them
/// again, and then BibTeX. `stored` is the whole file of the certificate. The paragraph is plain
/// text; [`Report::latex_citation`] gives it in LaTeX.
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
        let statement = self.statement(stored, str::to_owned, str::to_owned, "");
        format!("{}\n\n{}", without_entries(&format!("{statement} {command}")), self.entries())
    }

    /// The same in LaTeX, with a `\cite` of the BibTeX entries. It needs no package, but
    /// a few letters such as ą need the T1 font encoding. In a line of `command`, what follows a colon
    /// and a blank is set as code.
    ///
    /// ```
    /// # #[cfg(feature = "solve")] {
    /// let graph = graphcert::Graph::from_named_edges([("a_1", "b")])?;
    /// let answer = graphcert::solve(&graph, &graphcert::Question::diameter())?;
    /// let report = graphcert::report::Report::new(&answer, "");
    /// assert!(report.latex_citation(b"", "graphcert check g.txt g.json").contains(r"a\_1"));
    /// # }
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn latex_citation(&self, stored: &[u8], command: &str) -> String {
        let entries = self.entries();
        let keys =
            entries.lines().filter_map(|line| line.strip_prefix('@')?.split(['{', ',']).nth(1));
        let cite = format!("~\\cite{{{}}}", Vec::from_iter(keys).join(","));
        let mut lines = command.lines();
        let first = typewritten(lines.next().unwrap_or_default());
        let others = lines.map(|line| match line.split_once(": ") {
            Some((words, code)) => format!("\n{}: {}.", escaped(words), typewritten(code)),
            None => format!("\n{}.", typewritten(line)),
        });
        let statement = self.statement(stored, escaped, typewritten, &cite);
        let paragraph = format!("{statement} {first}.{}", String::from_iter(others));
        let needs = if needs_t1(&paragraph) { "% Needs \\usepackage[T1]{fontenc}.\n" } else { "" };
        // LaTeX skips the entries and BibTeX skips the rest, so one file can serve both.
        format!(
            "{needs}\\begin{{sloppypar}}\n{paragraph}\n\\end{{sloppypar}}\n\n\
             \\iffalse % For the bibliography:\n{entries}\\fi\n"
        )
    }

    /// The paragraph up to its command. `text` spells words, `code` the digests, and `cite` follows
    /// the name of the program.
    fn statement(
        &self,
        stored: &[u8],
        text: fn(&str) -> String,
        code: fn(&str) -> String,
        cite: &str,
    ) -> String {
        let answer = self.answer;
        let claims = rows(Speller { answer, limit: ITEMS }).into_iter().map(|row| {
            match (row.value.is_empty(), row.detail.is_empty() || row.kind == Kind::Truth) {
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
        let trusted = match &answer.trusts()[..] {
            [] => "the definitions alone".to_owned(),
            trusts => trusts.join("; and on "),
        };
        let (kind, details) = kind_of_graph(answer);
        let article = if answer.graph().measure().directed { "a" } else { "an" };
        let reading: String = self.reading.iter().map(|sentence| format!(" {sentence}")).collect();
        let holds = format!(
            "taken as {article} {kind} graph{details}, and the question \"{question}\", the following holds: {claims}.{partial}{cut}{reading}"
        );
        format!(
            "For the graph with {size} and SHA-256 digest {digest}, {holds} This was verified by the checker of graphcert {VERSION}{cite} \
             from a certificate (format version {format}) with SHA-256 digest {stored}. The check relies on {trusted}. It can be repeated with:",
            size = size(answer.graph()),
            digest = code(answer.graph().sha256()),
            holds = text(&holds),
            format = answer.version(),
            stored = code(&sha256_of(stored)),
            trusted = text(&trusted),
        )
    }

    fn entries(&self) -> String {
        let mut text = format!(
            "@software{{graphcert,\n  author = {{{{The graphcert developers}}}},\n  title = {{graphcert: graph algorithms that prove their answers}},\n  version = {{{VERSION}}}\n}}\n"
        );
        bibliography::entries(self.answer)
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
