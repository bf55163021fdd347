//! Node-link JSON: an object with `nodes`, and `links` or `edges`. The forms of NetworkX, D3,
//! Cytoscape and the JSON Graph Format differ only in wrappers and in the names of keys.

pub(crate) mod cursor;
pub(crate) mod ids;
pub(crate) mod parts;

use std::borrow::Cow;

use cursor::Cursor;
use foldhash::HashMap;
use ids::{Id, members, skip_member};
use parts::{Parts, Search};

use super::edge_fields::WEIGHT;
use super::labels::{Labelled, line_at};
use super::numbers::is_numeral;
use crate::formats::coordinates::{Axis, YAxis};
use crate::formats::document::Remarks;
use crate::formats::error::{ReadError, Result, counted, quote};
use crate::formats::measuring::Field;
use crate::formats::{Document, ReadOptions};
use crate::graph::as_number;

/// A link that lacks both keys of one of these pairs may have another.
const USUAL_KEYS: [[&str; 2]; 3] = [["source", "target"], ["from", "to"], ["src", "dst"]];

#[derive(Default)]
struct Parser<'a> {
    /// The keys of the ends of a link.
    keys: [&'a str; 2],
    /// Where the links start that have other keys.
    strays: Vec<usize>,
    graph: Labelled,
    remarks: Remarks,
    /// The name and the label of each node in the list `nodes`.
    names: Vec<[Option<Cow<'a, str>>; 2]>,
    nodes_without_id: usize,
    /// Whether some name of a node is a string, and whether some end of a link is.
    worded_names: bool,
    worded_ends: bool,
}

/// Takes in a member of a link other than its ends, and those of an object that holds its fields.
fn field(remarks: &mut Remarks, cursor: &mut Cursor<'_>, key: &str) -> Result<()> {
    let mut plain = |cursor: &mut Cursor<'_>, key: &str| {
        match (key, cursor.skip()?.trim_matches('"')) {
            // Graphology marks the edges of a mixed graph this way.
            ("undirected", "true") => remarks.edge_direction(false),
            (_, "null") => {}
            (key, value) => remarks.edge_field_or_direction(key, value),
        }
        Ok(())
    };
    match (cursor.peek(), key) {
        (Some(b'{'), "properties" | "metadata" | "attrs") => cursor.object(plain),
        _ => plain(cursor, key),
    }
}

/// Passes over a member of a node, and notes any coordinates in it.
fn node_field<'a>(
    cursor: &mut Cursor<'a>,
    key: &str,
    place: &mut Vec<(Axis, &'a str)>,
) -> Result<()> {
    let value = cursor.skip()?;
    let mut note = |key: &str, y_axis, value: &'a str| {
        place.extend(Axis::named(key, y_axis).map(|axis| (axis, value.trim_matches('"'))));
    };
    note(key, YAxis::Up, value);
    if key == "position" {
        // Cytoscape's place on the screen. Anything else under that name is no fault.
        let _ = Cursor::new(value)
            .object(|cursor, key| cursor.skip().map(|value| note(key, YAxis::Down, value)));
    }
    Ok(())
}

/// Runs `step` with the cursor at `position`, so that an error is reported on that line.
fn at<T>(cursor: &mut Cursor<'_>, position: usize, step: impl FnOnce() -> Result<T>) -> Result<T> {
    step().inspect_err(|_| cursor.position = position)
}

impl<'a> Parser<'a> {
    fn nodes(&mut self, cursor: &mut Cursor<'a>) -> Result<()> {
        if cursor.peek() == Some(b'{') {
            return cursor.object(|cursor, key| self.node(cursor, Some(key)));
        }
        cursor.array(|cursor| self.node(cursor, None))
    }

    fn node(&mut self, cursor: &mut Cursor<'a>, key: Option<&str>) -> Result<()> {
        let (first, position) = (cursor.peek(), cursor.position);
        let mut place = Vec::new();
        let other = |cursor: &mut Cursor<'a>, key: &str| node_field(cursor, key, &mut place);
        let [id, other_id, label, name] = match first {
            Some(b'{') => members(cursor, ["id", "key", "label", "name"], Id::read, other)?,
            _ => [Id::read(cursor)?, None, None, None],
        };
        self.worded_names |= name.as_ref().or(label.as_ref()).is_some_and(|name| !name.is_number);
        let id = [id, other_id].into_iter().flatten().min_by_key(|id| id.nested);
        let [id, label, name] = [id, label, name].map(|id| id.map(|id| id.text));
        let id = key.or(id.as_deref());
        let shown = label.as_ref().or(name.as_ref().filter(|_| id.is_none()));
        self.nodes_without_id += usize::from(id.is_none());
        let id = id.map_or_else(|| self.names.len().to_string().into(), Cow::from);
        let node = at(cursor, position, || self.graph.declare(&id, position))?;
        self.graph.set_label(node, shown.map_or("", |label| label));
        place.into_iter().for_each(|(axis, text)| self.graph.places.set(node, axis, text));
        self.names.push([name, label]);
        Ok(())
    }

    fn end(&mut self, id: Option<Id<'_>>, key: &str, position: usize) -> Result<u32> {
        let id = id.ok_or_else(|| {
            ReadError::new(format!("this link has no {key}"))
                .with_hint("--columns A,B names the keys that hold the ends of every link")
        })?;
        self.worded_ends |= !id.is_number;
        self.graph.mention(&id.text, position)
    }

    /// A link of the form `[a, b]`, `[a, b, 2.5]` or `[a, b, {"length": 2.5}]`.
    fn pair(&mut self, cursor: &mut Cursor<'a>) -> Result<[Option<Id<'a>>; 2]> {
        let (mut ends, mut count) = ([None, None], 0);
        cursor.array(|cursor| {
            match (count, cursor.peek()) {
                (0 | 1, _) => ends[count] = Id::read(cursor)?,
                (2, Some(b'{')) => {
                    cursor.object(|cursor, key| field(&mut self.remarks, cursor, key))?;
                }
                (2, _) => {
                    let value = cursor.skip()?.trim_matches('"');
                    self.remarks.weighted = self.remarks.weighted || is_numeral(value);
                    self.remarks.edge_value(value);
                }
                _ => {
                    return Err(ReadError::new(
                        "a link must be a pair, with at most a weight after it",
                    )
                    .with_hint("an adjacency matrix is read from a table, with --format matrix"));
                }
            }
            count += 1;
            Ok(())
        })?;
        Ok(ends)
    }

    /// A link that is an object. Its other usual keys are fields, unless they must serve as its ends.
    fn object_ends(&mut self, cursor: &mut Cursor<'a>) -> Result<[Option<Id<'a>>; 2]> {
        let (start, mut spare) = (cursor.position, Vec::new());
        let ends = members(cursor, self.keys, Id::read_end, |cursor, key| {
            if USUAL_KEYS.as_flattened().iter().any(|usual| key.eq_ignore_ascii_case(usual)) {
                spare.push((key.to_owned(), cursor.position));
                return skip_member(cursor, key);
            }
            field(&mut self.remarks, cursor, key)
        })?;
        let after = cursor.position;
        let is_stray = ends.iter().all(Option::is_none) && USUAL_KEYS.contains(&self.keys);
        for keys in USUAL_KEYS.into_iter().filter(|_| is_stray && spare.len() == 2) {
            cursor.position = start;
            if let ends @ [Some(_), Some(_)] = members(cursor, keys, Id::read_end, skip_member)? {
                self.strays.push(start);
                return Ok(ends);
            }
        }
        for (key, position) in spare {
            cursor.position = position;
            field(&mut self.remarks, cursor, &key)?;
        }
        cursor.position = after;
        Ok(ends)
    }

    fn link(&mut self, cursor: &mut Cursor<'a>) -> Result<()> {
        let (first, position) = (cursor.peek(), cursor.position);
        self.remarks.start_edge(position as u64);
        let [source, target] = match first {
            Some(b'[') => self.pair(cursor)?,
            _ => self.object_ends(cursor)?,
        };
        let [source_key, target_key] = self.keys;
        let edge = at(cursor, position, || {
            Ok([self.end(source, source_key, position)?, self.end(target, target_key, position)?])
        })?;
        self.graph.edges.push(edge);
        Ok(())
    }

    /// An item of a list that may hold Cytoscape's nodes among the links. Those have an id in their
    /// `data`, and either the group `nodes` or no ends.
    fn element(&mut self, cursor: &mut Cursor<'a>) -> Result<()> {
        let (first, position) = (cursor.peek(), cursor.position);
        if first != Some(b'{') {
            return self.link(cursor);
        }
        let (mut group, mut has_data, mut has_end) = (None, false, false);
        let is_end = |key: &str| self.keys.iter().any(|end| key.eq_ignore_ascii_case(end));
        cursor.object_while(|cursor, key| {
            match (key, cursor.peek()) {
                ("data", Some(b'{')) => {
                    has_data = true;
                    cursor.object(|cursor, key| cursor.skip().map(|_| has_end |= is_end(key)))?;
                }
                ("group", _) => group = Some(cursor.skip()?),
                _ if is_end(key) => {
                    has_data = false;
                    return Ok(false);
                }
                _ => _ = cursor.skip()?,
            }
            Ok(true)
        })?;
        cursor.position = position;
        if !has_data || group.map_or(has_end, |group| group != "\"nodes\"") {
            return self.link(cursor);
        }
        let mut place = Vec::new();
        let other = |cursor: &mut Cursor<'a>, key: &str| node_field(cursor, key, &mut place);
        let [id, label] = members(cursor, ["id", "label"], Id::read, other)?;
        let node = at(cursor, position, || {
            self.graph
                .declare(&id.ok_or_else(|| ReadError::new("this node has no id"))?.text, position)
        })?;
        self.graph.set_label(node, label.as_ref().map_or("", |label| &label.text));
        place.into_iter().for_each(|(axis, text)| self.graph.places.set(node, axis, text));
        Ok(())
    }

    /// NetworkX's other form: list `i` holds the neighbours of node `i`.
    fn adjacency(&mut self, cursor: &mut Cursor<'a>) -> Result<()> {
        let mut node = 0;
        cursor.array(|cursor| {
            if node == self.names.len() {
                return Err(ReadError::new("there are more adjacency lists than nodes"));
            }
            node += 1;
            cursor.array(|cursor| {
                cursor.peek();
                let position = cursor.position;
                self.remarks.start_edge(position as u64);
                let [id] = members(cursor, ["id"], Id::read, |cursor, key| {
                    field(&mut self.remarks, cursor, key)
                })?;
                let id = id.ok_or_else(|| ReadError::new("this neighbour has no id"))?;
                let neighbor = self.end(Some(id), "id", position)?;
                self.graph.edges.push([node as u32 - 1, neighbor]);
                Ok(())
            })
        })
    }

    fn document(&mut self, cursor: &mut Cursor<'a>) -> Result<()> {
        let parts = Parts::find(cursor, Search::WholeFile)?;
        self.remarks.directed = parts.directed == Some(true);
        self.remarks.measuring.arcs_by_default = parts.directed.or(Some(true));
        if let Some(nodes) = parts.nodes {
            cursor.position = nodes;
            self.nodes(cursor)?;
        }
        if let Some(links) = parts.links {
            cursor.position = links;
            cursor.array(|cursor| self.link(cursor))
        } else if let Some(adjacency) = parts.adjacency {
            cursor.position = adjacency;
            self.adjacency(cursor)
        } else if let Some(elements) = parts.elements {
            cursor.position = elements;
            cursor.array(|cursor| self.element(cursor))?;
            if self.graph.edges.is_empty() && self.graph.ids().len() > 1 {
                let [source, target] = self.keys.map(quote);
                self.remarks.doubts.push(format!(
                    "no element has the keys {source} and {target}, so all were taken as nodes; \
                     --columns A,B names other keys for the ends"
                ));
            }
            Ok(())
        } else {
            let cause =
                "this JSON has no list \"links\" or \"edges\", so it is not a node-link graph";
            Err(ReadError::at(1, cause))
        }
    }

    /// The edges if their ends are the names of nodes, or else if they are their labels.
    fn edges_by_name(&self) -> Option<Vec<[u32; 2]>> {
        [[0, 1], [1, 0]].into_iter().find_map(|[first, second]| {
            let names =
                self.names.iter().map(|names| names[first].as_deref().or(names[second].as_deref()));
            let nodes: HashMap<&str, u32> =
                names.zip(0..).filter_map(|(name, node)| Some((name?, node))).collect();
            let distinct = nodes.len() == self.names.len();
            distinct.then(|| self.graph.edges_by(|end| nodes.get(end).copied()))?
        })
    }

    fn edges_by_place(&self) -> Option<Vec<[u32; 2]>> {
        let count = self.names.len() as u64;
        self.graph
            .edges_by(|end| as_number(end).filter(|&place| place < count).map(|place| place as u32))
    }

    /// Links refer to nodes by id. Where nodes have no ids, they refer to names, or to places in the
    /// list as in D3. If both fit, ends of the same type as the names are names.
    fn resolve_ends(&mut self) {
        let count = self.names.len();
        let all_found = self.graph.ids().len() == count;
        if count == 0 || (all_found && self.nodes_without_id < count) {
            return;
        }
        let remedy = "give each node an \"id\" that its links use";
        let by_name = (self.nodes_without_id > 0).then(|| self.edges_by_name()).flatten();
        let edges = match (by_name, self.edges_by_place()) {
            (Some(by_name), Some(by_place)) if by_name != by_place && !self.worded_ends => {
                let (taken, other, edges) = if self.worded_names {
                    ("places in the list", "names", by_place)
                } else {
                    ("names", "places in the list", by_name)
                };
                self.remarks.doubts.push(format!(
                    "took the ends of the links as {taken} of nodes, though they could be {other}; {remedy}"
                ));
                edges
            }
            (Some(by_name), _) => by_name,
            (None, Some(by_place)) if all_found || !self.worded_ends => {
                let places = "took the ends of the links as places in the list of nodes, from 0";
                if self.could_be_numbered_otherwise(all_found) {
                    self.remarks.doubts.push(format!(
                        "{places}, though the nodes may have other numbers; {remedy}"
                    ));
                } else if !all_found {
                    self.remarks.notes.push(format!("{places}, since they match no ids"));
                }
                by_place
            }
            (None, _) => return,
        };
        self.graph.redirect(edges, count);
    }

    /// Whether ends that fit as places may be meant as ids or names that are numbers.
    fn could_be_numbered_otherwise(&self, all_found: bool) -> bool {
        let is_number = |text: &str| as_number(text).is_some();
        let mut names = self.names.iter().flatten().flatten().peekable();
        let ends = self.graph.edges.as_flattened();
        if !all_found {
            self.graph.ids().iter().take(self.names.len()).any(is_number)
        } else if names.peek().is_none() {
            !ends.is_empty() && !ends.contains(&0)
        } else {
            self.worded_ends && names.any(|name| is_number(name))
        }
    }
}

/// `keys` hold the ends of each link that is an object. The usual ones are `source` and `target`.
pub(crate) fn read(
    text: &str,
    keys: Option<&[String; 2]>,
    options: &ReadOptions,
) -> Result<Document> {
    let keys = keys.map_or(["source", "target"], |keys| keys.each_ref().map(String::as_str));
    let mut cursor = Cursor::new(text);
    let own = WEIGHT.map(|name| Field::Named(name.into())).into_iter().chain([Field::Unnamed]);
    let mut parser =
        Parser { keys, remarks: Remarks::with_fields(options, own), ..Parser::default() };
    parser.document(&mut cursor).map_err(|error| error.on_line(line_at(text, cursor.position)))?;
    parser.resolve_ends();
    let Parser { graph, mut remarks, strays, .. } = parser;
    if let Some(&first) = strays.first() {
        let (line, [source, target]) = (line_at(text, first), keys.map(quote));
        if strays.len() == graph.edges.len() {
            return Err(ReadError::at(line, format!("no link has the keys {source} and {target}")));
        }
        remarks.doubts.push(format!(
            "took the ends of {} from other keys than {source} and {target}, first on line {line}; \
             give all links the same keys",
            counted(strays.len(), "link")
        ));
    }
    graph.require_declared(text, &mut remarks)?;
    graph.finish(text, remarks, options)
}
