//! The answer as one HTML page, which has no script and loads nothing.

use std::fmt::Write;

use super::evidence;
use super::explain::plain_words;
use super::page::Report;
use super::panel::{WIDTH, panels};
use super::question::{measure, question};
use super::rows::rows;
use super::text::size;
use super::words::{Speller, markup};
use crate::check::Verified;

/// How many items of a list the page shows. The certificate has them all.
const ITEMS: usize = 24;

const STYLE: &str = "\
body { font: 16px/1.5 system-ui, sans-serif; color: #1c262b; background: white; max-width: 48rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere }
h1 { font-size: 1.6rem; margin-bottom: 0 }
h2 { font-size: 1.15rem; margin-top: 2rem; border-bottom: 1px solid #cfd8dc }
.verdict { background: #e8f5e9; border-left: 4px solid #2e7d32; padding: .5rem .8rem }
.reading { margin: .2rem 0 }
table { border-collapse: collapse; width: 100% }
th, td { text-align: left; vertical-align: top; padding: .4rem .8rem .4rem 0; border-bottom: 1px solid #eceff1 }
th, .value { white-space: nowrap }
small { color: #546e7a }
figure { margin: 1.5rem 0 }
svg { width: 100%; height: auto }
dd { margin: 0 0 .8rem 1.2rem }";

/// A page with the claims, how each is proved, what is trusted, the digest, and drawings with the
/// witness marked. It needs no network.
///
/// ```
/// # #[cfg(feature = "solve")] {
/// let graph = graphcert::Graph::from_named_edges([("a", "b")])?;
/// let answer = graphcert::solve(&graph, &graphcert::Question::radius())?;
/// assert!(graphcert::report::html(&answer, "two vertices").contains(graph.sha256()));
/// # }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn html(answer: &Verified<'_>, title: &str) -> String {
    Report::new(answer, "").html(title)
}

impl Report<'_, '_> {
    /// The page of [`html`], with the reading below the verdict.
    pub fn html(&self, title: &str) -> String {
        let answer = self.answer;
        let (title, graph) = (markup(title), answer.graph());
        let partial =
            if answer.is_complete() { "" } else { " They do not answer the whole question." };
        format!(
            r#"<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>{title}</title>
<style>
{STYLE}
</style>
</head>
<body>
<h1>{title}</h1>
<p>{size}. Question: {question}.{measure}</p>
<p class="verdict"><b>VERIFIED.</b> The checker of graphcert {version} proved every claim below.{partial}</p>
{reading}<h2>Claims</h2>
<table>
{claims}</table>
<h2>Drawings</h2>
{drawings}<h2>Evidence</h2>
<dl>
{evidence}</dl>
<h2>What is trusted</h2>
<p>That the file was read correctly, and that the checker is right. No solver is trusted.</p>
{trusted}<h2>Digest</h2>
<p>SHA-256 of the vertex names and {links}{weights}: <code>{digest}</code></p>
</body>
</html>
"#,
            size = size(graph),
            question = markup(&question(answer, ITEMS)),
            measure = measure(answer)
                .map(|measure| format!(" Measure: {}.", markup(&measure)))
                .unwrap_or_default(),
            links = if graph.measure().directed { "arcs" } else { "edges" },
            weights = if graph.measure().weighted { ", with their weights" } else { "" },
            version = env!("CARGO_PKG_VERSION"),
            reading = self
                .reading
                .iter()
                .map(|line| format!("<p class=\"reading\">{}</p>\n", markup(line)))
                .collect::<String>(),
            claims = claims(answer),
            drawings = drawings(answer),
            evidence = proofs(answer),
            trusted = trusted(answer),
            digest = graph.sha256(),
        )
    }
}

fn claims(answer: &Verified<'_>) -> String {
    /// A longer value may wrap, or it would push the reasons off the page.
    const UNBROKEN: usize = 24;
    let mut table = String::new();
    for row in rows(Speller { answer, limit: ITEMS }) {
        let supports = |rule| {
            row.keys.iter().flat_map(|key| answer.proofs_of(key)).any(|proof| proof.rule() == rule)
        };
        let used = answer.proofs().iter().filter(|proof| supports(proof.rule()));
        let reasons: Vec<String> = used
            .map(|proof| {
                format!(
                    r##"{} <a href="#{rule}">{rule}</a>"##,
                    markup(plain_words(answer, proof)),
                    rule = proof.rule()
                )
            })
            .collect();
        let detail =
            if row.detail.is_empty() { String::new() } else { markup(&row.detail) + "<br>" };
        let _ = writeln!(
            table,
            r#"<tr><th>{}</th><td {}>{}</td><td>{detail}<small>{}</small></td></tr>"#,
            row.label,
            if row.value.len() <= UNBROKEN {
                r#"class="value""#
            } else {
                r#"style="min-width: 16em""#
            },
            row.value,
            reasons.join("<br>")
        );
    }
    table
}

fn drawings(answer: &Verified<'_>) -> String {
    let mut figures = String::new();
    for panel in panels(answer) {
        let (title, omission) = (markup(&panel.title), panel.omission.unwrap_or_default());
        let _ = writeln!(
            figures,
            "<figure>\n<figcaption><b>{title}.</b> <small>{omission}</small></figcaption>"
        );
        let _ = writeln!(
            figures,
            "<svg viewBox=\"0 0 {WIDTH} {:.0}\" role=\"img\" aria-label=\"{title}\">\n{}</svg>\n</figure>",
            panel.height, panel.body
        );
    }
    figures
}

fn proofs(answer: &Verified<'_>) -> String {
    let mut list = String::new();
    for proof in answer.proofs() {
        let parts = evidence::parts(Speller { answer, limit: ITEMS }, proof)
            .into_iter()
            .filter(|(_, part)| !part.is_empty());
        let parts: Vec<String> =
            parts.map(|(label, part)| format!("{label}: {}", markup(&part))).collect();
        let _ = writeln!(
            list,
            r#"<dt id="{rule}"><code>{rule}</code></dt><dd>{}</dd>"#,
            parts.join("<br>"),
            rule = proof.rule()
        );
    }
    list
}

fn trusted(answer: &Verified<'_>) -> String {
    let items: String = answer
        .trusts()
        .into_iter()
        .map(|theorem| format!("<li>{}.</li>\n", markup(theorem)))
        .collect();
    if items.is_empty() {
        "<p>No published theorem is trusted.</p>\n".to_owned()
    } else {
        format!("<p>These published results are trusted too:</p>\n<ul>\n{items}</ul>\n")
    }
}
