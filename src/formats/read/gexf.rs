//! GEXF, the XML format of Gephi. Every `node` at any depth is a vertex, and times are disregarded.

use foldhash::HashMap;

use super::edge_fields::WEIGHT;
use super::labels::Labelled;
use super::xml::{self, Content, Tag, Vocabulary};
use crate::formats::coordinates::YAxis;
use crate::formats::document::Remarks;
use crate::formats::error::{ReadError, Result};
use crate::formats::{Document, ReadOptions};
use crate::graph::Interner;

#[derive(Clone, Copy)]
enum Element {
    Root,
    /// The graph, or a list of nodes or edges.
    List,
    Node(u32),
    /// An edge, or its list of values.
    Edge,
    /// The declarations of the fields of edges.
    Attributes,
    /// One of those, with its title in `Parser::titles`.
    Attribute(u32),
    Default(u32),
    Ignored,
}

#[derive(Default)]
struct Parser {
    graph: Labelled,
    graph_count: usize,
    directed_by_default: bool,
    titles: Interner,
    title_of_id: HashMap<String, u32>,
    remarks: Remarks,
}

impl Parser {
    fn graph(&mut self, tag: &Tag<'_>) -> Result<Element> {
        self.graph_count += 1;
        if self.graph_count > 1 {
            return Ok(Element::Ignored);
        }
        let [default, mode] = tag.attributes(["defaultedgetype", "mode"])?;
        self.directed_by_default = default.is_some_and(|kind| is_directed(&kind));
        if mode.is_some_and(|mode| mode.eq_ignore_ascii_case("dynamic")) {
            self.remarks.note_once("took the nodes and edges of all times together");
        }
        Ok(Element::List)
    }

    fn node(&mut self, tag: &Tag<'_>) -> Result<Element> {
        let [id, label, parent] = tag.attributes(["id", "label", "pid"])?;
        let node = self.graph.declare(&tag.required(id, "id")?, tag.position)?;
        self.graph.set_label(node, &label.unwrap_or_default());
        if parent.is_some() {
            self.note_hierarchy();
        }
        Ok(Element::Node(node))
    }

    fn note_hierarchy(&mut self) {
        self.remarks.note_once("flattened the hierarchy; a node that holds others is a vertex too");
    }

    fn edge(&mut self, tag: &Tag<'_>) -> Result<Element> {
        let kind = xml::edge(tag, "type", &mut self.graph, &mut self.remarks)?;
        self.remarks
            .edge_direction(kind.map_or(self.directed_by_default, |kind| is_directed(&kind)));
        Ok(Element::Edge)
    }

    fn attribute(&mut self, tag: &Tag<'_>) -> Result<Element> {
        let [id, title] = tag.attributes(["id", "title"])?;
        let id = id.unwrap_or_default();
        let title = self.titles.intern(title.as_ref().unwrap_or(&id));
        self.title_of_id.insert(id.into_owned(), title);
        Ok(Element::Attribute(title))
    }

    fn value(&mut self, tag: &Tag<'_>) -> Result<Element> {
        // The first version has `id` where the later ones have `for`.
        let [id, old_id, value] = tag.attributes(["for", "id", "value"])?;
        let id = id.or(old_id).unwrap_or_default();
        let title = self.title_of_id.get(&*id).map_or(&*id, |&title| self.titles.get(title));
        self.remarks.edge_field(title, &value.unwrap_or_default());
        Ok(Element::Ignored)
    }
}

/// A `mutual` edge runs both ways, so nothing of it is lost.
fn is_directed(kind: &str) -> bool {
    kind.eq_ignore_ascii_case("directed")
}

impl Vocabulary for Parser {
    type Element = Element;

    fn start(&mut self, parent: Option<Element>, tag: &Tag<'_>) -> Result<Element> {
        use Element::*;
        let Some(parent) = parent else {
            return if tag.is("gexf") { Ok(Root) } else { Err(tag.wrong_root("GEXF")) };
        };
        Ok(match parent {
            Root if tag.is("graph") => self.graph(tag)?,
            List if tag.is("node") => self.node(tag)?,
            List if tag.is("edge") => self.edge(tag)?,
            List if tag.is("nodes") || tag.is("edges") => List,
            List if tag.is("attributes") => match tag.attributes(["class"])? {
                [Some(class)] if class.eq_ignore_ascii_case("edge") => Attributes,
                _ => Ignored,
            },
            Node(node) if tag.is("position") => {
                xml::place(tag, node, YAxis::Up, &mut self.graph);
                Ignored
            }
            Node(_) if tag.is("nodes") || tag.is("edges") || tag.is("parents") => {
                self.note_hierarchy();
                List
            }
            Attributes if tag.is("attribute") => self.attribute(tag)?,
            Attribute(title) if tag.is("default") => Default(title),
            Edge if tag.is("attvalues") => Edge,
            Edge if tag.is("attvalue") => self.value(tag)?,
            _ if self.graph_count < 2 && (tag.is("node") || tag.is("edge")) => {
                let name = tag.name;
                return Err(ReadError::new(format!("this {name} is not in a list of {name}s")));
            }
            _ => Ignored,
        })
    }

    fn content(element: Element) -> Content {
        match element {
            Element::Root | Element::List | Element::Node(_) => Content::Structure,
            Element::Default(_) => Content::Value,
            _ => Content::Other,
        }
    }

    fn text(&mut self, element: Element, text: &str) {
        if let Element::Default(title) = element {
            self.remarks.field_default(self.titles.get(title), text);
        }
    }
}

pub(crate) fn read(text: &str, options: &ReadOptions) -> Result<Document> {
    let remarks = Remarks::with_named_fields(options, &WEIGHT).weighing_one_by_default();
    let mut parser = Parser { remarks, ..Parser::default() };
    xml::walk(text, &mut parser)?;
    let Parser { graph, mut remarks, .. } = parser;
    remarks.notes.extend(xml::graph_count_note(text, parser.graph_count)?);
    graph.require_declared(text, &mut remarks)?;
    graph.finish(text, remarks, options)
}
