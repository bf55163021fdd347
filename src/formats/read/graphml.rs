//! GraphML. Nested graphs are flattened: every `node` at any depth is a vertex.

use foldhash::HashMap;

use super::edge_fields::{WEIGHT, is_true};
use super::labels::{Labelled, line_at};
use super::xml::{self, Content, Tag, Vocabulary};
use crate::formats::coordinates::{Axis, YAxis};
use crate::formats::document::Remarks;
use crate::formats::error::{ReadError, Result, counted};
use crate::formats::{Document, ReadOptions};
use crate::graph::{Interner, as_number};

#[derive(Clone, Copy)]
enum Element {
    Root,
    /// A key for edges, with the name of its field in `Parser::fields`.
    Key(u32),
    Default(u32),
    Graph {
        directed: bool,
    },
    Node(u32),
    /// An edge, with how many there are up to it.
    Edge(usize),
    /// Holds text that may name the node.
    Naming(u32, Source),
    /// Holds a coordinate of the node.
    Place(u32, Axis),
    /// Other data of a node, in which yEd keeps the label and the place.
    NodeData(u32),
    /// The value of a field of an edge.
    Field(u32),
    /// The drawing of an edge, in which yEd keeps the label.
    EdgeDrawing,
    /// An element in a graph that GraphML does not have.
    Unknown,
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
    /// What the keys stand for. Some programs give a key for nodes and one for edges the same id.
    node_keys: HashMap<String, String>,
    edge_keys: HashMap<String, u32>,
    fields: Interner,
    graph: Labelled,
    graph_count: usize,
    hyperedges: usize,
    /// Where the first node or edge inside an unknown element is.
    stray: Option<usize>,
    /// For each `Source`, the nodes and their texts.
    names: [Vec<(u32, String)>; 3],
    remarks: Remarks,
}

impl Parser {
    fn key(&mut self, tag: &Tag<'_>) -> Result<Element> {
        let [id, domain, name] = tag.attributes(["id", "for", "attr.name"])?;
        let id = id.unwrap_or_default();
        let name = name.as_ref().unwrap_or(&id);
        let domain = domain.map_or("all".into(), |domain| domain.to_lowercase());
        if domain == "node" || domain == "all" {
            self.node_keys.insert(id.to_string(), name.to_string());
        }
        if domain != "edge" && domain != "all" {
            return Ok(Element::Ignored);
        }
        let field = self.fields.intern(name);
        self.edge_keys.insert(id.to_string(), field);
        Ok(Element::Key(field))
    }

    fn graph(&mut self, tag: &Tag<'_>, nested: bool) -> Result<Element> {
        if nested {
            let note = "flattened the nested graphs; a node that holds one is a vertex too";
            self.remarks.note_once(note);
        } else {
            self.graph_count += 1;
        }
        let [default] = tag.attributes(["edgedefault"])?;
        let directed = default.is_some_and(|value| value.eq_ignore_ascii_case("directed"));
        Ok(if self.graph_count == 1 { Element::Graph { directed } } else { Element::Ignored })
    }

    fn edge(&mut self, tag: &Tag<'_>, directed: bool) -> Result<Element> {
        let own = xml::edge(tag, "directed", &mut self.graph, &mut self.remarks)?;
        self.remarks.edge_direction(own.map_or(directed, |value| is_true(value.trim())));
        Ok(Element::Edge(self.graph.edges.len()))
    }

    fn node_data(&mut self, tag: &Tag<'_>, node: u32) -> Result<Element> {
        let [key] = tag.attributes(["key"])?;
        let key = key.unwrap_or_default();
        let name = self.node_keys.get(&*key).map_or(&*key, String::as_str);
        if name.eq_ignore_ascii_case("label") {
            return Ok(Element::Naming(node, Source::Label));
        } else if name.eq_ignore_ascii_case("name") {
            return Ok(Element::Naming(node, Source::Name));
        } else if name.eq_ignore_ascii_case("weight") {
            self.remarks.vertex_weights();
        }
        Ok(Axis::named(name, YAxis::Up)
            .map_or(Element::NodeData(node), |axis| Element::Place(node, axis)))
    }

    fn edge_data(&mut self, tag: &Tag<'_>) -> Result<Element> {
        let [key] = tag.attributes(["key"])?;
        let key = key.unwrap_or_default();
        let declared = self.edge_keys.get(&*key).copied();
        Ok(Element::Field(declared.unwrap_or_else(|| {
            self.fields.intern(self.node_keys.get(&*key).map_or(&*key, String::as_str))
        })))
    }
}

impl Vocabulary for Parser {
    type Element = Element;

    fn start(&mut self, parent: Option<Element>, tag: &Tag<'_>) -> Result<Element> {
        use Element::*;
        let Some(parent) = parent else {
            return if tag.is("graphml") { Ok(Root) } else { Err(tag.wrong_root("GraphML")) };
        };
        Ok(match parent {
            Root if tag.is("key") => self.key(tag)?,
            Key(field) if tag.is("default") => Default(field),
            Root if tag.is("graph") => self.graph(tag, false)?,
            Node(_) | Edge(_) | Graph { .. } if tag.is("graph") => self.graph(tag, true)?,
            Graph { .. } if tag.is("node") => {
                let [id] = tag.attributes(["id"])?;
                Node(self.graph.declare(&tag.required(id, "id")?, tag.position)?)
            }
            Graph { directed } if tag.is("edge") => self.edge(tag, directed)?,
            Graph { .. } if tag.is("nodes") || tag.is("edges") => parent,
            Graph { .. } if tag.is("hyperedge") => {
                self.hyperedges += 1;
                Ignored
            }
            Graph { .. } if tag.is("data") || tag.is("desc") => Ignored,
            Root | Node(_) | Edge(_) if tag.is("node") || tag.is("edge") => {
                let cause = format!("this {} is not directly inside a graph element", tag.name);
                return Err(ReadError::new(cause));
            }
            Unknown if tag.is("node") || tag.is("edge") => {
                self.stray.get_or_insert(tag.position);
                Ignored
            }
            Graph { .. } | Unknown => Unknown,
            Node(node) if tag.is("data") => self.node_data(tag, node)?,
            NodeData(node) | Place(node, _) if tag.is("NodeLabel") => Naming(node, Source::Drawing),
            NodeData(node) | Place(node, _) => {
                if tag.is("Geometry") {
                    xml::place(tag, node, YAxis::Down, &mut self.graph);
                }
                NodeData(node)
            }
            Edge(count) if tag.is("data") => {
                if count < self.graph.edges.len() {
                    let cause =
                        "data of an outer edge follows this one; put it before the nested graph";
                    self.remarks.refuse_weight(|| cause.into());
                }
                self.edge_data(tag)?
            }
            EdgeDrawing if tag.is("EdgeLabel") => Field(self.fields.intern("label")),
            Field(_) | EdgeDrawing => EdgeDrawing,
            _ => Ignored,
        })
    }

    fn content(element: Element) -> Content {
        use Element::*;
        match element {
            Root | Graph { .. } | Node(_) | Edge(_) | Unknown => Content::Structure,
            Naming(..) => Content::Name,
            Field(_) | Default(_) | Place(..) => Content::Value,
            Key(_) | NodeData(_) | EdgeDrawing | Ignored => Content::Other,
        }
    }

    fn text(&mut self, element: Element, text: &str) {
        // White space around a line break is the layout of the file.
        let text = if text.contains('\n') { text.trim() } else { text };
        match element {
            Element::Naming(node, source) if !text.is_empty() => {
                self.names[source as usize].push((node, text.to_owned()));
            }
            Element::Place(node, axis) => self.graph.places.set(node, axis, text),
            Element::Field(field) => self.remarks.edge_field(self.fields.get(field), text),
            Element::Default(field) => self.remarks.field_default(self.fields.get(field), text),
            _ => {}
        }
    }
}

pub(crate) fn read(text: &str, options: &ReadOptions) -> Result<Document> {
    let mut parser =
        Parser { remarks: Remarks::with_named_fields(options, &WEIGHT), ..Parser::default() };
    xml::walk(text, &mut parser)?;
    let Parser { mut graph, mut remarks, names: [labels, drawn, mut names], .. } = parser;
    remarks.notes.extend(xml::graph_count_note(text, parser.graph_count)?);
    // igraph makes up the ids n0, n1, … and keeps the real ones in `name`.
    if !graph.ids().iter().all(|id| id.strip_prefix('n').and_then(as_number).is_some()) {
        names.clear();
    }
    let chosen = [labels, drawn, names].into_iter().find(|texts| !texts.is_empty());
    for (node, label) in chosen.unwrap_or_default().iter().rev() {
        graph.set_label(*node, label);
    }
    graph.require_declared(text, &mut remarks)?;
    if parser.hyperedges > 0 {
        remarks.notes.push(format!("ignored {}", counted(parser.hyperedges, "hyperedge")));
    }
    remarks.doubts.extend(parser.stray.map(|position| {
        format!(
            "left out the node or edge on line {}, which is inside an element that GraphML does \
             not have; move all such into the graph element, or delete them",
            line_at(text, position)
        )
    }));
    graph.finish(text, remarks, options)
}
