//! Finding the lists of a graph in JSON. They may come in any order, and inside a wrapper.

use super::cursor::Cursor;
use crate::formats::error::{ReadError, Result};
use crate::formats::read::edge_fields::truth;

/// Where the lists start in the text.
#[derive(Default)]
pub(crate) struct Parts {
    pub(crate) nodes: Option<usize>,
    pub(crate) links: Option<usize>,
    pub(crate) adjacency: Option<usize>,
    /// Cytoscape's list of both nodes and links, or an array that is the whole file.
    pub(crate) elements: Option<usize>,
    /// `None` if the file does not say.
    pub(crate) directed: Option<bool>,
    /// An object that may hold the lists in turn.
    wrapper: Option<usize>,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Search {
    WholeFile,
    /// Stop at the start of the links.
    UntilLinks,
}

impl Parts {
    pub(crate) fn find(cursor: &mut Cursor<'_>, search: Search) -> Result<Self> {
        let mut parts = Self::default();
        if cursor.peek() != Some(b'[') {
            parts.search_object(cursor, search)?;
        } else {
            parts.elements = Some(cursor.position);
            if search == Search::WholeFile {
                cursor.skip()?;
            }
        }
        if search == Search::WholeFile && cursor.peek().is_some() {
            return Err(cursor.unexpected("the end of the file"));
        }
        if let (None, None, None, Some(wrapper)) =
            (parts.nodes, parts.links, parts.elements, parts.wrapper)
        {
            cursor.position = wrapper;
            parts = Self { directed: parts.directed, ..Self::default() };
            parts.search_object(cursor, search)?;
        }
        if parts.nodes.or(parts.links).is_some() {
            parts.elements = None;
        }
        Ok(parts)
    }

    /// Graphology writes `"options": {"type": "directed"}`, and graphlib has `directed` there.
    fn take_setting(&mut self, cursor: &mut Cursor<'_>, key: &str, is_option: bool) -> Result<()> {
        let directed = match (key, cursor.skip()?.trim_matches('"')) {
            ("directed", value) => truth(value),
            ("type", kind @ ("directed" | "undirected")) if is_option => Some(kind == "directed"),
            _ => None,
        };
        self.directed = directed.or(self.directed);
        Ok(())
    }

    fn search_object(&mut self, cursor: &mut Cursor<'_>, search: Search) -> Result<()> {
        cursor.object_while(|cursor, key| {
            let (position, first) = (cursor.position, cursor.peek());
            let is_list = matches!(first, Some(b'[' | b'{'));
            let part = match key.to_ascii_lowercase().as_str() {
                "nodes" | "vertices" if is_list => &mut self.nodes,
                "links" | "edges" if is_list => &mut self.links,
                "adjacency" if is_list => &mut self.adjacency,
                "elements" if first == Some(b'[') => &mut self.elements,
                "graph" | "elements" if first == Some(b'{') => &mut self.wrapper,
                "options" if first == Some(b'{') => {
                    cursor.object(|cursor, key| self.take_setting(cursor, key, true))?;
                    return Ok(true);
                }
                key => return self.take_setting(cursor, key, false).map(|()| true),
            };
            if part.replace(position).is_some() {
                return Err(ReadError::new(format!(
                    "\"{key}\" repeats a part of the graph that was already given"
                )));
            }
            if search == Search::UntilLinks && self.links.is_some() {
                return Ok(false);
            }
            cursor.skip().map(|_| true)
        })
    }
}
