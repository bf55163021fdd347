//! Node-link JSON: an object with `nodes`, and `links` or `edges`. The forms of NetworkX, D3,
//! Cytoscape and the JSON Graph Format differ only in wrappers and in the names of keys.

mod cursor;

use std::borrow::Cow;

use cursor::Cursor;

use super::labels::{Labelled, line_at};
use super::numbers::whole_number;
use crate::formats::document::Remarks;
use crate::formats::error::{ReadError, Result};
use crate::formats::{Document, ReadOptions};

pub(crate) fn detect(head: &str) -> bool {
    let mut cursor = Cursor::new(head);
    if cursor.accept(b'{') {
        matches!(cursor.peek(), Some(b'"' | b'\'' | b'}') | None)
    } else {
        cursor.accept(b'[')
            && matches!(cursor.peek(), Some(b'[' | b'{' | b']' | b'"' | b'0'..=b'9') | None)
    }
}

/// Where the parts of a graph start in the text. They may come in any order.
#[derive(Default)]
struct Parts {
    nodes: Option<usize>,
    links: Option<usize>,
    adjacency: Option<usize>,
    /// An object that may hold the parts in turn.
    wrapper: Option<usize>,
}

impl Parts {
    fn find(cursor: &mut Cursor<'_>, remarks: &mut Remarks) -> Result<Self> {
        let mut parts = Self::default();
        cursor.object(|cursor, key| {
            let (position, first) = (cursor.position, cursor.peek());
            let is_list = matches!(first, Some(b'[' | b'{'));
            let part = match key.to_ascii_lowercase().as_str() {
                "nodes" | "vertices" if is_list => &mut parts.nodes,
                "links" | "edges" if is_list => &mut parts.links,
                "adjacency" if is_list => &mut parts.adjacency,
                "graph" | "elements" if first == Some(b'{') => &mut parts.wrapper,
                key => {
                    remarks.directed |=
                        cursor.skip()?.eq_ignore_ascii_case("true") && key == "directed";
                    return Ok(());
                }
            };
            if part.replace(position).is_some() {
                return Err(ReadError::new(format!(
                    "\"{key}\" repeats a part of the graph that was already given"
                )));
            }
            cursor.skip().map(drop)
        })?;
        Ok(parts)
    }
}

/// What refers to a node.
struct Id<'a> {
    text: Cow<'a, str>,
    is_number: bool,
}

impl<'a> Id<'a> {
    /// `None` stands for `null`.
    fn read(cursor: &mut Cursor<'a>) -> Result<Option<Self>> {
        let first = cursor.peek();
        let is_number = matches!(first, Some(b'0'..=b'9'));
        let text = match first {
            Some(b'[') => tuple(cursor)?.into(),
            Some(b'n' | b'N' | b'{') => return cursor.skip().map(|_| None),
            _ => cursor.text()?,
        };
        let whole =
            (is_number && text.contains(['.', 'e', 'E'])).then(|| whole_number(&text)).flatten();
        Ok(Some(Self { text: whole.map_or(text, |number| number.to_string().into()), is_number }))
    }

    /// Like [`Self::read`], but D3 replaces the id in a link by the whole node.
    fn read_end(cursor: &mut Cursor<'a>) -> Result<Option<Self>> {
        if cursor.peek() != Some(b'{') {
            return Self::read(cursor);
        }
        let [id, name] = members(cursor, [&["id"], &["name"]], Self::read)?;
        Ok(id.or(name))
    }
}

/// NetworkX writes a tuple as an array here, and as `(0, 1)` in the other formats.
fn tuple(cursor: &mut Cursor<'_>) -> Result<String> {
    let mut items = Vec::new();
    cursor.array(|cursor| {
        items.push(match cursor.peek() {
            Some(b'"') => format!("'{}'", cursor.text()?),
            _ => cursor
                .skip()?
                .split_whitespace()
                .collect::<String>()
                .replace('[', "(")
                .replace(']', ")")
                .replace(',', ", "),
        });
        Ok(())
    })?;
    Ok(format!("({})", items.join(", ")))
}

/// For each group of `keys`, the value of the earliest key that an object has. Cytoscape keeps
/// them one level down, in `data`.
fn members<'a, const N: usize>(
    cursor: &mut Cursor<'a>,
    keys: [&[&str]; N],
    read: fn(&mut Cursor<'a>) -> Result<Option<Id<'a>>>,
) -> Result<[Option<Id<'a>>; N]> {
    let mut found = [const { (usize::MAX, None) }; N];
    let mut member = |cursor: &mut Cursor<'a>, key: &str, depth: usize| {
        for (group, best) in keys.iter().zip(&mut found) {
            if let Some(place) = group.iter().position(|known| key.eq_ignore_ascii_case(known)) {
                let rank = 100 * depth + 2 * place + usize::from(key != group[place]);
                let value = read(cursor)?;
                if rank < best.0 {
                    *best = (rank, value);
                }
                return Ok(());
            }
        }
        cursor.skip().map(drop)
    };
    cursor.object(|cursor, key| match cursor.peek() {
        Some(b'{') if key == "data" || key == "attributes" => {
            cursor.object(|cursor, key| member(cursor, key, 1))
        }
        _ => member(cursor, key, 0),
    })?;
    Ok(found.map(|(_, value)| value))
}

#[derive(Default)]
struct Parser {
    graph: Labelled,
    remarks: Remarks,
    node_count: usize,
    /// Whether some node has no id, so that only its place in the list can refer to it.
    by_place: bool,
    /// Whether some end of a link is not a number.
    worded_ends: bool,
}

impl Parser {
    fn nodes(&mut self, cursor: &mut Cursor<'_>) -> Result<()> {
        if cursor.peek() == Some(b'{') {
            return cursor.object(|cursor, key| self.node(cursor, Some(key)));
        }
        cursor.array(|cursor| self.node(cursor, None))
    }

    fn node(&mut self, cursor: &mut Cursor<'_>, key: Option<&str>) -> Result<()> {
        let (first, position) = (cursor.peek(), cursor.position);
        let [id, label, name] = match first {
            Some(b'{') => members(cursor, [&["id", "key"], &["label"], &["name"]], Id::read)?,
            _ => [Id::read(cursor)?, None, None],
        };
        let id = key.or(id.as_ref().map(|id| &*id.text));
        self.by_place |= id.is_none();
        let label = if id.is_none() { label.or(name) } else { label };
        let place = self.node_count.to_string();
        let end = std::mem::replace(&mut cursor.position, position);
        let node = self.graph.declare(id.unwrap_or(&place), position)?;
        cursor.position = end;
        self.graph.set_label(node, label.as_ref().map_or("", |label| &label.text));
        self.node_count += 1;
        Ok(())
    }

    fn end(&mut self, id: Option<Id<'_>>, what: &str, position: usize) -> Result<u32> {
        let id = id.ok_or_else(|| ReadError::new(format!("this link has no {what}")))?;
        self.worded_ends |= !id.is_number;
        self.graph.mention(&id.text, position)
    }

    fn link(&mut self, cursor: &mut Cursor<'_>) -> Result<()> {
        let (first, position) = (cursor.peek(), cursor.position);
        let [source, target, weight] = if first == Some(b'[') {
            let mut items = Vec::new();
            cursor.array(|cursor| Id::read(cursor).map(|id| items.push(id)))?;
            if items.len() > 3 {
                return Err(ReadError::new(
                    "a link must be a pair, with at most a weight after it",
                ));
            }
            let mut items = items.into_iter();
            [(); 3].map(|()| items.next().flatten())
        } else {
            members(
                cursor,
                [&["source", "from", "src"], &["target", "to", "dst"], &["weight", "value"]],
                Id::read_end,
            )?
        };
        let end = std::mem::replace(&mut cursor.position, position);
        let edge = [self.end(source, "source", position)?, self.end(target, "target", position)?];
        cursor.position = end;
        self.graph.edges.push(edge);
        self.remarks.weighted |= weight.is_some();
        Ok(())
    }

    /// NetworkX's other form: list `i` holds the neighbours of node `i`.
    fn adjacency(&mut self, cursor: &mut Cursor<'_>) -> Result<()> {
        let mut node = 0;
        cursor.array(|cursor| {
            if node == self.node_count {
                return Err(ReadError::new("there are more adjacency lists than nodes"));
            }
            node += 1;
            cursor.array(|cursor| {
                let position = cursor.position;
                let [id, weight] = members(cursor, [&["id"], &["weight"]], Id::read)?;
                let neighbor = self.end(id, "id", position)?;
                self.graph.edges.push([node as u32 - 1, neighbor]);
                self.remarks.weighted |= weight.is_some();
                Ok(())
            })
        })
    }

    fn document(&mut self, cursor: &mut Cursor<'_>) -> Result<()> {
        let mut parts = if cursor.peek() == Some(b'[') {
            let links = Some(cursor.position);
            cursor.skip()?;
            Parts { links, ..Parts::default() }
        } else {
            Parts::find(cursor, &mut self.remarks)?
        };
        if cursor.peek().is_some() {
            return Err(cursor.unexpected("the end of the file"));
        }
        if let (None, None, Some(wrapper)) = (parts.nodes, parts.links, parts.wrapper) {
            cursor.position = wrapper;
            parts = Parts::find(cursor, &mut self.remarks)?;
        }
        if let Some(nodes) = parts.nodes {
            cursor.position = nodes;
            self.nodes(cursor)?;
        }
        match (parts.links, parts.adjacency) {
            (Some(links), _) => {
                cursor.position = links;
                cursor.array(|cursor| self.link(cursor))
            }
            (None, Some(adjacency)) => {
                cursor.position = adjacency;
                self.adjacency(cursor)
            }
            (None, None) => Err(ReadError::at(
                1,
                "this JSON has no list \"links\" or \"edges\", so it is not a node-link graph",
            )),
        }
    }
}

/// Only a matrix of three rows can pass for pairs with weights; longer rows are refused as links.
fn is_matrix(text: &str) -> bool {
    serde_json::from_str::<[[f64; 3]; 3]>(text).is_ok_and(|rows| {
        (0..3).all(|at| rows[at][at] == 0.0)
            || rows.as_flattened().iter().all(|entry| [0.0, 1.0].contains(entry))
    })
}

pub(crate) fn read(text: &str, options: &ReadOptions) -> Result<Document> {
    if options.format.is_none() && is_matrix(text) {
        let cause = "this looks like an adjacency matrix, which is read only in Matrix Market or \
                     Pajek form; if each row is an edge, pass --format json";
        return Err(ReadError::at(1, cause));
    }
    let mut cursor = Cursor::new(text);
    let mut parser = Parser::default();
    parser.document(&mut cursor).map_err(|error| error.on_line(line_at(text, cursor.position)))?;
    let Parser { mut graph, mut remarks, node_count, by_place, worded_ends } = parser;
    if node_count > 0 && graph.ids().len() > node_count {
        if by_place && worded_ends {
            graph.redirect_by_label(node_count);
        } else if !worded_ends && graph.redirect_by_place(node_count) {
            remarks.notes.push("the links do not match the ids of the nodes; took them as places in the list, from 0".into());
        }
    }
    graph.require_declared(text, &mut remarks)?;
    graph.finish(remarks, options)
}
