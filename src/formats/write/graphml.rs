//! Writing GraphML.

use std::io::{self, Write};

use super::spellings::Spellings;
use crate::formats::Format;
use crate::graph::Graph;

fn escape(name: &str) -> Option<String> {
    let mut escaped = String::with_capacity(name.len());
    for c in name.chars() {
        match c {
            '&' => escaped += "&amp;",
            '<' => escaped += "&lt;",
            '>' => escaped += "&gt;",
            '"' => escaped += "&quot;",
            '\t' | '\n' | '\r' => escaped += &format!("&#{};", u32::from(c)),
            // XML 1.0 has no way to write these.
            '\0'..' ' | '\u{fffe}' | '\u{ffff}' => return None,
            _ => escaped.push(c),
        }
    }
    Some(escaped)
}

pub(super) fn write(graph: &Graph, out: &mut impl Write) -> io::Result<()> {
    let names = Spellings::new(graph, Format::GraphMl, escape)?;
    writeln!(out, r#"<?xml version="1.0" encoding="UTF-8"?>"#)?;
    writeln!(out, r#"<graphml xmlns="http://graphml.graphdrawing.org/xmlns">"#)?;
    if graph.measure().weighted {
        writeln!(out, r#"  <key id="weight" for="edge" attr.name="weight" attr.type="double"/>"#)?;
    }
    let kind = if graph.measure().directed { "directed" } else { "undirected" };
    writeln!(out, r#"  <graph edgedefault="{kind}">"#)?;
    graph.vertices().try_for_each(|v| writeln!(out, r#"    <node id="{}"/>"#, names.get(v)))?;
    let around_weight = ["\"><data key=\"weight\">", "</data></edge>\n"];
    names.write_edges(
        graph,
        ["    <edge source=\"", "\" target=\"", "\"/>\n"],
        around_weight,
        out,
    )?;
    writeln!(out, "  </graph>\n</graphml>")
}
