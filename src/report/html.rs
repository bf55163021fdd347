//! The answer as one HTML page, which has no script and loads nothing.

use std::fmt::Write;

use super::evidence;
use super::explain::plain_words;
use super::page::Report;
use super::panel::{Panel, WIDTH, panels};
use super::question::{measure, question};
use super::rows::{Kind, Row, rows};
use super::text::size;
use super::words::{Speller, markup};
use crate::check::Verified;

/// How many items of a list the page shows. The certificate has them all.
const ITEMS: usize = 24;

const STYLE: &str = "\
body { font: 16px/1.5 system-ui, sans-serif; color: #1c262b; background: white; max-width: 48rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere }
h1 { font-size: 1.6rem; margin-bottom: 0 }
h2 { font-size: 1.15rem; margin-top: 2rem; border-bottom: 1px solid #cfd8dc }
.verdict { padding: .5rem .8rem; border-left: 4px solid; margin-bottom: .5rem }
.complete { background: #e8f5e9; border-color: #2e7d32 }
.partial { background: #fff4e0; border-color: #b45f06 }
.reading { margin: .2rem 0; font-size: .9rem }
.headline { display: flex; flex-wrap: wrap; gap: .3rem 2.5rem; margin: 1rem 0 0 }
.headline b { display: block; font-size: 1.6rem; line-height: 1.2 }
.open { color: #8a4500 }
table { border-collapse: collapse; width: 100% }
th, td { text-align: left; vertical-align: top; padding: .4rem .8rem .4rem 0; border-bottom: 1px solid #eceff1 }
th { overflow-wrap: normal; width: 11em }
.value { white-space: nowrap }
small { color: #546e7a }
figure { margin: 1.5rem 0 }
svg { width: 100%; height: auto }
summary { cursor: pointer }
dd { margin: 0 0 .8rem 1.2rem }
@media print {
  body { margin: 0 auto; font-size: 11pt; print-color-adjust: exact; -webkit-print-color-adjust: exact }
  figure, tr { break-inside: avoid }
  h2 { break-after: avoid }
  details:not([open]) { display: none }
}";

/// A page with the answer, a picture of the graph, how each claim is proved, what is trusted, and the
/// digest. It needs no network.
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
        let version = env!("CARGO_PKG_VERSION");
        let verdict = if answer.is_complete() {
            format!(
                r#"<p class="verdict complete"><b>VERIFIED.</b> The checker of graphcert {version} proved every claim below.</p>"#
            )
        } else {
            format!(
                r#"<p class="verdict partial"><b>NOT FULLY ANSWERED.</b> The checker of graphcert {version} proved every claim below, but they do not answer the whole question.</p>"#
            )
        };
        let rows = rows(Speller { answer, limit: ITEMS });
        let mut figures = panels(self).into_iter().map(figure);
        let lead = figures.next().unwrap_or_default();
        let others: String = figures.collect();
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
{verdict}
{reading}<div class="headline">
{headline}</div>
{lead}<h2>Claims</h2>
<table>
{claims}</table>
{heading}{others}<h2>What is trusted</h2>
<p>That the file was read correctly, and that the checker is right. No solver is trusted.</p>
{trusted}<h2>Digest</h2>
<p>SHA-256 of the vertex names and {links}{weights}: <code>{digest}</code></p>
<details>
<summary>Raw proof data</summary>
<p>The start of each proof, in the names of the file. The certificate has all of it.</p>
<dl>
{evidence}</dl>
</details>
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
            reading = self
                .reading
                .iter()
                .map(|line| format!("<p class=\"reading\">{}</p>\n", markup(line)))
                .collect::<String>(),
            claims = claims(answer, &rows),
            headline = headline(&rows),
            heading = if others.is_empty() { "" } else { "<h2>A closer look</h2>\n" },
            evidence = proofs(answer),
            trusted = trusted(answer),
            digest = graph.sha256(),
        )
    }
}

/// The first few values in large type: the numbers, or if there are none the yes and the no.
fn headline(rows: &[Row]) -> String {
    let has_numbers = rows.iter().any(|row| row.kind != Kind::Truth && !row.value.is_empty());
    let shown =
        rows.iter().filter(|row| !row.value.is_empty() && has_numbers != (row.kind == Kind::Truth));
    let card = |row: &Row| {
        let class = if row.kind == Kind::Open { r#" class="open""# } else { "" };
        format!("<div>{}<b{class}>{}</b></div>\n", row.label, row.value)
    };
    shown.take(4).map(card).collect()
}

fn claims(answer: &Verified<'_>, rows: &[Row]) -> String {
    /// A longer value may wrap, or it would push the reasons off the page.
    const UNBROKEN: usize = 28;
    let mut table = String::new();
    for row in rows {
        let supports = |rule| {
            row.keys.iter().flat_map(|key| answer.proofs_of(key)).any(|proof| proof.rule() == rule)
        };
        let used = answer.proofs().iter().filter(|proof| supports(proof.rule()));
        let reasons = match (&row.keys[..], row.detail.is_empty()) {
            (["connected" | "strongly_connected"], true) => {
                vec!["The checker found no vertex out of reach."]
            }
            _ => used.map(|proof| plain_words(answer, proof)).collect(),
        };
        let detail =
            if row.detail.is_empty() { String::new() } else { markup(&row.detail) + "<br>" };
        let open = if row.kind == Kind::Open { " open" } else { "" };
        let style = match row.value.len() {
            ..=UNBROKEN => format!(r#"class="value{open}""#),
            _ => format!(r#"class="long{open}" style="min-width: 16em""#),
        };
        let _ = writeln!(
            table,
            "<tr><th>{}</th><td {style}>{}</td><td>{detail}<small>{}</small></td></tr>",
            row.label,
            row.value,
            markup(&reasons.join(" "))
        );
    }
    table
}

fn figure(panel: Panel) -> String {
    let (title, omission) = (markup(&panel.title), panel.omission.unwrap_or_default());
    format!(
        "<figure>\n<figcaption><b>{title}.</b> <small>{omission}</small></figcaption>\n\
         <svg viewBox=\"0 0 {WIDTH} {:.0}\" role=\"img\" aria-label=\"{title}\">\n{}</svg>\n</figure>\n",
        panel.height, panel.body
    )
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
            r#"<dt><code>{rule}</code></dt><dd>{}</dd>"#,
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
        "<p>The check needs only the definitions, and leans on no published theorem.</p>\n"
            .to_owned()
    } else {
        format!("<p>These published results are trusted too:</p>\n<ul>\n{items}</ul>\n")
    }
}
