//! GraphML. Nested graphs are flattened: every `node` at any depth is a vertex.

use std::collections::HashMap;

use quick_xml::events::{BytesStart, Event};

use super::labels::{Labelled, decode_entities, line_at};
use crate::formats::document::Remarks;
use crate::formats::error::{ReadError, Result, counted, quote};
use crate::formats::options::check_nesting;
use crate::formats::{Document, ReadOptions};
use crate::graph::as_number;

/// Whether the text is XML. If it is XML of another kind, the reader says so.
pub(crate) fn detect(head: &str) -> bool {
    let Some(tag) = head.trim_start().strip_prefix('<') else { return false };
    let name = tag.split(|c: char| c.is_whitespace() || c == '>').next().unwrap_or("");
    let name = name.to_ascii_lowercase();
    name.starts_with(['?', '!'])
        || name.ends_with("graphml")
        || ["gexf", "graph", "gxl", "svg"].contains(&name.as_str())
}

/// What a `key` says about the data that refer to it.
#[derive(Clone, Copy, PartialEq)]
enum Meaning {
    Label,
    Name,
    Weight,
}

impl Meaning {
    fn of(name: &str) -> Option<Self> {
        let known = [("label", Self::Label), ("name", Self::Name), ("weight", Self::Weight)];
        known
            .into_iter()
            .find(|(word, _)| name.eq_ignore_ascii_case(word))
            .map(|(_, meaning)| meaning)
    }
}

#[derive(Clone, Copy)]
enum Element {
    Root,
    Graph {
        directed: bool,
    },
    Node(u32),
    Edge,
    /// Holds text that may name the node.
    Naming(u32, Source),
    /// Other data of a node, in which yEd keeps the label.
    NodeData(u32),
    Ignored,
}

/// Where the names may come from, best first.
#[derive(Clone, Copy)]
enum Source {
    Label,
    Drawing,
    Name,
}

#[derive(Default)]
struct Parser {
    open: Vec<Element>,
    keys: HashMap<String, Option<Meaning>>,
    graph: Labelled,
    graph_count: usize,
    nested: bool,
    hyperedges: usize,
    /// The text of the open `Naming` element.
    text: String,
    /// For each `Source`, the nodes and their texts.
    names: [Vec<(u32, String)>; 3],
    remarks: Remarks,
}

fn attributes<const N: usize>(
    tag: &BytesStart<'_>,
    names: [&str; N],
) -> Result<[Option<String>; N]> {
    let mut values = [const { None }; N];
    for attribute in tag.attributes().with_checks(false) {
        let attribute =
            attribute.map_err(|error| ReadError::new(format!("the XML is malformed: {error}")))?;
        if let Some(at) = names.iter().position(|name| attribute.key.0.eq_ignore_ascii_case(name)) {
            let value = decode_entities(&attribute.value.replace(['\n', '\t'], " ")).into_owned();
            if values[at].is_none() || attribute.key.0 == names[at] {
                values[at] = Some(value);
            }
        }
    }
    Ok(values)
}

impl Parser {
    fn start(&mut self, tag: &BytesStart<'_>, position: usize) -> Result<()> {
        let name = tag.local_name().into_inner();
        let is = |word: &str| name.eq_ignore_ascii_case(word);
        let required = |value: Option<String>, what: &str| {
            value.ok_or_else(|| ReadError::new(format!("this {name} has no {what}")))
        };
        let element = match self.open.last().copied() {
            None if is("graphml") => Element::Root,
            None => {
                return Err(ReadError::new(format!(
                    "this is XML with the root element {}, not GraphML",
                    quote(name)
                )));
            }
            Some(Element::Root) if is("key") => {
                let [id, domain, meaning] = attributes(tag, ["id", "for", "attr.name"])?;
                let meaning =
                    Meaning::of(meaning.as_ref().or(id.as_ref()).map_or("", String::as_str));
                // Some programs give a key for nodes and a key for edges the same id.
                if meaning == Some(Meaning::Weight)
                    || domain.is_none_or(|domain| {
                        ["node", "all"].contains(&domain.to_lowercase().as_str())
                    })
                {
                    self.keys.insert(id.unwrap_or_default(), meaning);
                }
                Element::Ignored
            }
            Some(
                parent @ (Element::Root | Element::Node(_) | Element::Edge | Element::Graph { .. }),
            ) if is("graph") => {
                let top = matches!(parent, Element::Root);
                self.graph_count += usize::from(top);
                let [default] = attributes(tag, ["edgedefault"])?;
                self.nested |= !top;
                match self.graph_count {
                    1 => Element::Graph {
                        directed: default
                            .is_some_and(|value| value.eq_ignore_ascii_case("directed")),
                    },
                    _ => Element::Ignored,
                }
            }
            Some(Element::Graph { .. }) if is("node") => {
                let [id] = attributes(tag, ["id"])?;
                Element::Node(self.graph.declare(&required(id, "id")?, position)?)
            }
            Some(Element::Graph { directed }) if is("edge") => {
                let [source, target, own] = attributes(tag, ["source", "target", "directed"])?;
                let source = self.graph.mention(&required(source, "source")?, position)?;
                let target = self.graph.mention(&required(target, "target")?, position)?;
                self.graph.edges.push([source, target]);
                self.remarks.directed |=
                    own.map_or(directed, |value| value == "true" || value == "1");
                Element::Edge
            }
            Some(Element::Root | Element::Node(_) | Element::Edge) if is("node") || is("edge") => {
                return Err(ReadError::new(format!(
                    "this {name} is not directly inside a graph element"
                )));
            }
            Some(Element::Graph { .. }) if is("nodes") || is("edges") => {
                self.open[self.open.len() - 1]
            }
            Some(parent @ (Element::Node(_) | Element::Edge)) if is("data") => {
                let [key] = attributes(tag, ["key"])?;
                let meaning = key.and_then(|key| {
                    self.keys.get(&key).copied().unwrap_or_else(|| Meaning::of(&key))
                });
                self.remarks.weighted |= meaning == Some(Meaning::Weight);
                match (parent, meaning) {
                    (Element::Node(node), Some(Meaning::Label)) => {
                        Element::Naming(node, Source::Label)
                    }
                    (Element::Node(node), Some(Meaning::Name)) => {
                        Element::Naming(node, Source::Name)
                    }
                    (Element::Node(node), _) => Element::NodeData(node),
                    _ => Element::Ignored,
                }
            }
            Some(Element::NodeData(node)) if is("NodeLabel") => {
                Element::Naming(node, Source::Drawing)
            }
            Some(Element::NodeData(node)) => Element::NodeData(node),
            Some(parent) => {
                self.hyperedges +=
                    usize::from(is("hyperedge") && matches!(parent, Element::Graph { .. }));
                Element::Ignored
            }
        };
        self.open.push(element);
        check_nesting(self.open.len())
    }

    fn end(&mut self) {
        if let Some(Element::Naming(node, source)) = self.open.pop() {
            let text = std::mem::take(&mut self.text);
            // White space around a line break is the layout of the file.
            let text = if text.contains('\n') { text.trim().to_owned() } else { text };
            if !text.is_empty() {
                self.names[source as usize].push((node, text));
            }
        }
    }

    fn take(&mut self, event: Event<'_>, position: usize) -> Result<()> {
        let naming = matches!(self.open.last(), Some(Element::Naming(..)));
        match event {
            Event::Start(tag) => self.start(&tag, position)?,
            Event::Empty(tag) => {
                self.start(&tag, position)?;
                self.end();
            }
            Event::End(_) => self.end(),
            Event::Text(text) if naming => self.text += &text,
            Event::CData(text) if naming => self.text += &text,
            Event::GeneralRef(name) if naming => {
                self.text += &decode_entities(&format!("&{};", &*name))
            }
            _ => {}
        }
        Ok(())
    }
}

pub(crate) fn read(text: &str, options: &ReadOptions) -> Result<Document> {
    let mut reader = quick_xml::Reader::from_str(text);
    reader.config_mut().allow_dangling_amp = true;
    let mut parser = Parser::default();
    loop {
        let position = reader.buffer_position() as usize;
        let at = |error: ReadError| error.on_line(line_at(text, position));
        match reader.read_event() {
            Ok(Event::Eof) if !parser.open.is_empty() => {
                return Err(at(ReadError::new(
                    "the file ends inside an element: it seems cut off",
                )));
            }
            Ok(Event::Eof) if parser.graph_count == 0 => {
                return Err(at(ReadError::new("the file has no graph element")));
            }
            Ok(Event::Eof) => break,
            Ok(event) => parser.take(event, position).map_err(at)?,
            Err(error) => {
                return Err(at(ReadError::new(format!(
                    "the XML is malformed or cut off: {error}"
                ))));
            }
        }
    }
    let Parser { mut graph, mut remarks, names: [labels, drawn, mut names], .. } = parser;
    // igraph makes up the ids n0, n1, … and keeps the real ones in `name`.
    if !graph.ids().iter().all(|id| id.strip_prefix('n').and_then(as_number).is_some()) {
        names.clear();
    }
    let chosen = [labels, drawn, names].into_iter().find(|texts| !texts.is_empty());
    for (node, label) in chosen.unwrap_or_default().iter().rev() {
        graph.set_label(*node, label);
    }
    graph.require_declared(text, &mut remarks)?;
    if parser.nested {
        remarks
            .notes
            .push("flattened the nested graphs; a node that holds one is a vertex too".into());
    }
    if parser.hyperedges > 0 {
        remarks.notes.push(format!("ignored {}", counted(parser.hyperedges, "hyperedge")));
    }
    if parser.graph_count > 1 {
        remarks.notes.push(format!("read the first of {} graphs", parser.graph_count));
    }
    graph.finish(remarks, options)
}
