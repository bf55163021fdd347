//! Writing DOT.

use std::io::{self, Write};

use super::spellings::Spellings;
use crate::formats::Format;
use crate::graph::{Graph, as_number};

fn spell(name: &str) -> Option<String> {
    if as_number(name).is_some() {
        return Some(name.to_owned());
    }
    // Quotes cannot hold an odd run of backslashes before a quote, a line end or the end.
    let escapes = |part: &str| (part.len() - part.trim_end_matches('\\').len()) % 2 == 1;
    if name.contains('\r') || name.contains("\n\u{feff}") {
        None
    } else if name.split(['"', '\n']).any(escapes) {
        (!name.contains(['<', '>', '&'])).then(|| format!("<{name}>"))
    } else {
        Some(format!("\"{}\"", name.replace('"', "\\\"")))
    }
}

pub(super) fn write(graph: &Graph, out: &mut impl Write) -> io::Result<()> {
    let names = Spellings::new(graph, Format::Dot, spell)?;
    let (kind, operator) =
        if graph.measure().directed { ("digraph", " -> ") } else { ("graph", " -- ") };
    writeln!(out, "{kind} {{")?;
    graph.vertices().try_for_each(|v| writeln!(out, "  {};", names.get(v)))?;
    names.write_edges(graph, ["  ", operator, ";\n"], [" [weight=", "];\n"], out)?;
    writeln!(out, "}}")
}
