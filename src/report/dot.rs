//! The answer as a Graphviz file.

use std::fmt::Write;

use super::figure::figures;
use super::page::Report;
use super::panel::{MARKED, PLAIN, RELATED};
use super::scene::{Edge, Role, Scene};
use super::text::{grounds, size, summary};
use super::words::visible;
use crate::check::Verified;

/// A DOT graph with one cluster for each drawing, labelled with the claims and the digest.
/// It is a picture: to save the graph itself, use [`write_graph`](crate::formats::write_graph).
///
/// ```
/// # #[cfg(feature = "solve")] {
/// let graph = graphcert::Graph::from_named_edges([("a", "b")])?;
/// let answer = graphcert::solve(&graph, &graphcert::Question::center())?;
/// assert!(graphcert::report::dot(&answer, "two vertices").starts_with("graph report {"));
/// # }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn dot(answer: &Verified<'_>, title: &str) -> String {
    Report::new(answer, "").dot(title)
}

impl Report<'_, '_> {
    /// The picture of [`dot`], with the reading above the verdict.
    pub fn dot(&self, title: &str) -> String {
        let answer = self.answer;
        let lines = std::iter::once(format!("{title}: {}", size(answer.graph())))
            .chain(summary(self, 100))
            .chain(grounds(answer, 100));
        let heading: String = lines.map(|line| escaped(&line) + "\\l").collect();
        let (kind, link) =
            if answer.graph().measure().directed { ("digraph", "->") } else { ("graph", "--") };
        let mut text = format!(
            "{kind} report {{\n  graph [labelloc=t, fontname=monospace, label=\"{heading}\"];\n  node [style=filled, fillcolor=white];\n"
        );
        for (cluster, figure) in figures(answer).iter().enumerate() {
            let Scene { title, omission, nodes, edges, .. } = Scene::new(answer, figure);
            let _ = writeln!(
                text,
                "  subgraph cluster_{cluster} {{\n    label=\"{}\\n{}\";",
                escaped(&title),
                omission.unwrap_or_default()
            );
            for (index, node) in nodes.iter().enumerate() {
                let style = match node.role {
                    Role::Marked => format!("fillcolor=\"{MARKED}\", fontcolor=white"),
                    Role::Related => format!("fillcolor=\"{RELATED}\", fontcolor=white"),
                    Role::Plain => format!("color=\"{PLAIN}\""),
                };
                let number = node.number.map(|number| format!(": {number}")).unwrap_or_default();
                let _ = writeln!(
                    text,
                    "    v{cluster}_{index} [label=\"{}{number}\", {style}];",
                    escaped(&node.name)
                );
            }
            for Edge { ends: [i, j], is_marked, length } in edges {
                let label =
                    length.map(|length| format!(", label=\"{length}\"")).unwrap_or_default();
                let (color, width) = if is_marked { (MARKED, 3) } else { (PLAIN, 1) };
                let _ = writeln!(
                    text,
                    "    v{cluster}_{i} {link} v{cluster}_{j} [color=\"{color}\", penwidth={width}{label}];"
                );
            }
            text += "  }\n";
        }
        text + "}\n"
    }
}

/// Graphviz reads backslashes and character entities inside a label.
fn escaped(text: &str) -> String {
    visible(text).replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;")
}
