//! Graphs whose edges refer to vertices by id, while people know the vertices by label.

use std::borrow::Cow;

use super::input::count_lines;
use crate::formats::coordinates::Places;
use crate::formats::document::Remarks;
use crate::formats::error::{ReadError, Result, counted, quote};
use crate::formats::options::check_name;
use crate::formats::{Document, ReadOptions};
use crate::graph::{GraphBuilder, Interner};

/// The line of `text` on which the byte at `position` stands.
pub(crate) fn line_at(text: &str, position: usize) -> u64 {
    count_lines(&text.as_bytes()[..position.min(text.len().saturating_sub(1))]) + 1
}

#[derive(Default)]
pub(crate) struct Labelled {
    ids: Interner,
    nodes: Vec<Node>,
    pub(crate) edges: Vec<[u32; 2]>,
    pub(super) places: Places,
}

struct Node {
    label: Option<Box<str>>,
    declared: bool,
    /// Where in the text the id first occurs.
    position: usize,
}

impl Labelled {
    /// The index of the vertex with this id, which occurs at `position` in the text.
    pub(crate) fn mention(&mut self, id: &str, position: usize) -> Result<u32> {
        let index = self.ids.intern(check_name(id)?);
        if index as usize == self.nodes.len() {
            self.nodes.push(Node { label: None, declared: false, position });
        }
        Ok(index)
    }

    /// Like [`Self::mention`], where each id may be declared only once.
    pub(crate) fn declare(&mut self, id: &str, position: usize) -> Result<u32> {
        let index = self.mention(id, position)?;
        if std::mem::replace(&mut self.nodes[index as usize].declared, true) {
            return Err(ReadError::new(format!("a second node has the id {}", quote(id))));
        }
        Ok(index)
    }

    pub(crate) fn ids(&self) -> &Interner {
        &self.ids
    }

    pub(crate) fn set_label(&mut self, index: u32, label: &str) {
        self.nodes[index as usize].label = (!label.trim().is_empty()).then(|| label.into());
    }

    pub(crate) fn has_labels(&self) -> bool {
        self.nodes.iter().any(|node| node.label.is_some())
    }

    /// How many ids occur only in edges, the first of them, and its line.
    fn undeclared(&self, text: &str) -> Option<(usize, String, u64)> {
        let mut missing = self.nodes.iter().zip(self.ids.iter()).filter(|(node, _)| !node.declared);
        let (first, id) = missing.next()?;
        Some((missing.count() + 1, quote(id), line_at(text, first.position)))
    }

    /// Refuses an edge whose end is not declared. A file that declares no node at all is a list of
    /// edges, and gets a note.
    pub(crate) fn require_declared(&self, text: &str, remarks: &mut Remarks) -> Result<()> {
        match self.undeclared(text) {
            Some((count, ..)) if count == self.nodes.len() => {
                remarks.notes.push("no node is declared; took the vertices from the edges".into());
                Ok(())
            }
            Some((_, id, line)) => {
                Err(ReadError::at(line, format!("an edge ends at {id}, but no node has that id")))
            }
            None => Ok(()),
        }
    }

    /// The edges with each end replaced by the node that `node_of` finds for its id, if it always
    /// finds one.
    pub(crate) fn edges_by(&self, node_of: impl Fn(&str) -> Option<u32>) -> Option<Vec<[u32; 2]>> {
        let node = |end: u32| node_of(self.ids.get(end));
        self.edges.iter().map(|&[u, v]| Some([node(u)?, node(v)?])).collect()
    }

    /// Keeps only the first `count` nodes, with these edges among them.
    pub(crate) fn redirect(&mut self, edges: Vec<[u32; 2]>, count: usize) {
        self.edges = edges;
        self.nodes.truncate(count);
    }

    pub(crate) fn finish(
        mut self,
        text: &str,
        mut remarks: Remarks,
        options: &ReadOptions,
    ) -> Result<Document> {
        remarks.find_lines(|position| line_at(text, position as usize));
        let labels = || self.nodes.iter().map(|node| node.label.as_deref());
        let renames =
            labels().zip(self.ids.iter()).any(|(label, id)| label.is_some_and(|label| label != id));
        let usable =
            renames && usable_as_names(labels().flatten(), self.nodes.len(), "id", &mut remarks);
        let mut builder = GraphBuilder::new();
        let name = |node: u32| {
            let label = self.nodes.get(node as usize)?.label.as_deref();
            Some(label.filter(|_| usable).unwrap_or(self.ids.get(node)))
        };
        let codes: Vec<u32> = (0..).map_while(name).map(|name| builder.code(name)).collect();
        for end in self.edges.as_flattened_mut() {
            *end = codes[*end as usize];
        }
        *builder.coded_edges() = self.edges;
        builder.add_coded_vertices(codes);
        let document = remarks.named(builder, options)?;
        let coordinates = self.places.finish(|node| document.graph.vertex(name(node)?));
        Ok(Document { coordinates, ..document })
    }
}

/// Whether `labels` give each of `vertex_count` vertices a name of its own. A note says which
/// names are taken; `fallback` is what the format calls the other kind.
pub(crate) fn usable_as_names<'a>(
    mut labels: impl Iterator<Item = &'a str>,
    vertex_count: usize,
    fallback: &str,
    remarks: &mut Remarks,
) -> bool {
    let mut seen = foldhash::HashSet::default();

    let fault = match labels.find(|label| !seen.insert(*label) || check_name(label).is_err()) {
        Some(label) if check_name(label).is_err() => {
            format!("the label {} is too long", quote(label))
        }
        Some(label) => format!("the label {} occurs twice", quote(label)),
        None if seen.len() < vertex_count => {
            format!("there is no label on {}", counted(vertex_count - seen.len(), "vertex"))
        }
        None => {
            remarks.notes.push(format!("named the vertices by label, not by {fallback}"));
            return true;
        }
    };
    remarks.notes.push(format!("named the vertices by {fallback}, since {fault}"));
    false
}

/// The names that HTML gives the characters from U+00A0 to U+00FF.
const LATIN_1: &str = "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg \
    macr deg plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 \
    iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute \
    Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml \
    Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml \
    igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute \
    ucirc uuml yacute thorn yuml";

pub(crate) fn entity(name: &str) -> Option<char> {
    let code = match name {
        "amp" => return Some('&'),
        "lt" => return Some('<'),
        "gt" => return Some('>'),
        "quot" => return Some('"'),
        "apos" => return Some('\''),
        _ => match name.strip_prefix('#') {
            Some(number) if number.starts_with(['x', 'X']) => {
                u32::from_str_radix(&number[1..], 16).ok()?
            }
            Some(number) => number.parse().ok()?,
            None => 0xa0 + LATIN_1.split(' ').position(|known| known == name)? as u32,
        },
    };
    char::from_u32(code).filter(|&c| c != '\0')
}

/// Replaces entities such as `&amp;` and `&#233;`. Any other ampersand is plain text.
pub(crate) fn decode_entities(text: &str) -> Cow<'_, str> {
    let Some((start, rest)) = text.split_once('&') else { return text.into() };
    let mut decoded = start.to_owned();
    for part in rest.split('&') {
        let known = part.split_once(';').and_then(|(name, after)| Some((entity(name)?, after)));
        let (character, after) = known.unwrap_or(('&', part));
        decoded.push(character);
        decoded.push_str(after);
    }
    decoded.into()
}
