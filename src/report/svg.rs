//! The answer as one SVG image.

use std::fmt::Write;

use super::page::Report;
use super::panel::{WIDTH, panels};
use super::text::{grounds, size, summary, wrapped};
use super::words::{markup, shortened};
use crate::check::Verified;

/// How many characters of a line fit across the image.
const LINE_LENGTH: usize = 100;

/// An image with the claims, what is trusted, the digest, and the drawings with the witness marked.
///
/// ```
/// # #[cfg(feature = "solve")] {
/// let graph = graphcert::Graph::from_named_edges([("<a>", "b")])?;
/// let answer = graphcert::solve(&graph, &graphcert::Question::center())?;
/// assert!(graphcert::report::svg(&answer, "two vertices").contains("&lt;a&gt;"));
/// # }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn svg(answer: &Verified<'_>, title: &str) -> String {
    Report::new(answer, "").svg(title)
}

impl Report<'_, '_> {
    /// The image of [`svg`], with the reading above the verdict.
    pub fn svg(&self, title: &str) -> String {
        let answer = self.answer;
        let mut page = Page { body: String::new(), height: 8.0 };
        page.line(
            r#"font-size="16" font-weight="bold""#,
            22.0,
            &shortened(&format!("{title}: {}", size(answer.graph())), 76),
        );
        page.text(&summary(self, LINE_LENGTH));
        for panel in panels(self) {
            page.line(r#"font-size="14" font-weight="bold""#, 34.0, &panel.title);
            for line in panel.omission.iter().flat_map(|omission| wrapped(omission, LINE_LENGTH)) {
                page.line(r##"font-size="12" fill="#546e7a""##, 17.0, &line);
            }
            let _ = writeln!(
                page.body,
                "<g transform=\"translate(0 {:.0})\">\n{}</g>",
                page.height, panel.body
            );
            page.height += panel.height;
        }
        page.text(&grounds(answer, LINE_LENGTH));
        let Page { body, height } = page;
        let height = height + 12.0;
        format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{height:.0}" viewBox="0 0 {WIDTH} {height:.0}" font-family="sans-serif">
<rect width="100%" height="100%" fill="white"/>
{body}</svg>
"#
        )
    }
}

struct Page {
    body: String,
    height: f64,
}

impl Page {
    fn text(&mut self, lines: &[String]) {
        let style = r#"font-size="12" font-family="monospace" xml:space="preserve""#;
        lines.iter().for_each(|line| self.line(style, 17.0, line));
    }

    fn line(&mut self, style: &str, advance: f64, text: &str) {
        self.height += advance;
        let _ = writeln!(
            self.body,
            r#"<text x="16" y="{:.0}" {style}>{}</text>"#,
            self.height,
            markup(text)
        );
    }
}
