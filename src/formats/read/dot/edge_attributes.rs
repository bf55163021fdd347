//! The attributes of the edges in DOT: their own, the defaults of their scope, and under `strict`
//! those of later statements about the same edge.

use std::borrow::Cow;
use std::collections::HashMap;
use std::collections::hash_map::Entry;
use std::ops::Range;
use std::rc::Rc;

use crate::formats::ReadOptions;
use crate::formats::document::Remarks;
use crate::formats::error::{ReadError, Result, counted};
use crate::formats::read::edge_fields::WEIGHT;

/// One weight may be given to many edges, each of which reads it again.
const LONGEST_SHARED_WEIGHT: usize = 2000;

pub(super) type Attribute<'a> = [Cow<'a, str>; 2];

/// The edges that one `--` or `->` has added.
pub(super) struct Link {
    pub(super) edges: Range<usize>,
    pub(super) is_arc: bool,
}

struct DefaultValue {
    text: Rc<str>,
    /// How many edges there were when it came into force.
    since: usize,
}

/// An edge of a graph that keeps its directions or weights.
struct Edge {
    index: usize,
    is_arc: bool,
    position: usize,
    /// For each of the wanted fields, its value and whether the statement itself gives it.
    values: Rc<[(Rc<str>, bool)]>,
}

pub(super) struct EdgeAttributes {
    pub(super) remarks: Remarks,
    /// `None` if the graph is plain.
    edges: Option<Vec<Edge>>,
    wanted: Vec<String>,
    edge_count: usize,
    defaults: HashMap<Rc<str>, DefaultValue>,
    /// Each change to the defaults in the open scopes, with the value before it.
    changes: Vec<(Rc<str>, Option<Rc<str>>)>,
    /// The defaults that a subgraph has again when it is opened again.
    of_subgraphs: HashMap<String, HashMap<Rc<str>, Rc<str>>>,
    /// The first statement whose arrowheads differ from its operator.
    pub(super) redrawn: Option<usize>,
}

impl EdgeAttributes {
    pub(super) fn new(options: &ReadOptions) -> Self {
        let remarks = Remarks::with_named_fields(options, &WEIGHT);
        Self {
            wanted: remarks.wanted_fields(),
            remarks,
            edges: (!options.measure.is_plain()).then(Vec::new),
            edge_count: 0,
            defaults: HashMap::new(),
            changes: Vec::new(),
            of_subgraphs: HashMap::new(),
            redrawn: None,
        }
    }

    /// Returns the default that was in force.
    fn replace_default(&mut self, key: &Rc<str>, text: Option<Rc<str>>) -> Option<Rc<str>> {
        let old = match text {
            Some(text) => {
                self.defaults.insert(Rc::clone(key), DefaultValue { text, since: self.edge_count })
            }
            None => self.defaults.remove(key),
        }?;
        if old.since < self.edge_count {
            self.remarks.count_field(key, &old.text, self.edge_count - old.since);
        }
        Some(old.text)
    }

    pub(super) fn set_default(&mut self, key: Rc<str>, text: Rc<str>) {
        let old = self.replace_default(&key, Some(text));
        self.changes.push((key, old));
    }

    /// Returns the mark that closes the scope, and the bytes of the defaults that it has again.
    pub(super) fn open_scope(&mut self, name: Option<&str>) -> (usize, usize) {
        let (mark, mut bytes) = (self.changes.len(), 0);
        for (key, text) in name.and_then(|name| self.of_subgraphs.remove(name)).unwrap_or_default()
        {
            bytes += 1 + key.len() + text.len();
            self.set_default(key, text);
        }
        (mark, bytes)
    }

    pub(super) fn close_scope(&mut self, mark: usize, name: Option<&str>) {
        let mut own = HashMap::new();
        for (key, old) in self.changes.split_off(mark).into_iter().rev() {
            if let Some(text) = self.replace_default(&key, old) {
                own.entry(key).or_insert(text);
            }
        }
        if let Some(name) = name.filter(|_| !own.is_empty()) {
            self.of_subgraphs.insert(name.to_owned(), own);
        }
    }

    /// Takes in the statement at `position`, with the edges that it has added.
    pub(super) fn statement(
        &mut self,
        links: &[Link],
        attributes: &[Attribute<'_>],
        position: usize,
    ) -> Result<()> {
        let count: usize = links.iter().map(|link| link.edges.len()).sum();
        self.edge_count += count;
        for [key, text] in attributes.iter().filter(|_| count > 0) {
            let is_counted = self.defaults.contains_key(&**key);
            self.remarks.count_field(key, text, if is_counted { 0 } else { count });
        }
        let Some(edges) = &mut self.edges else { return Ok(()) };
        let value = |name: &str| match attributes.iter().rfind(|[key, _]| key == name) {
            Some([_, text]) => (Rc::from(&**text), true),
            None => {
                (self.defaults.get(name).map(|d| Rc::clone(&d.text)).unwrap_or_default(), false)
            }
        };
        let values: Rc<[(Rc<str>, bool)]> = self.wanted.iter().map(|name| value(name)).collect();
        if values.iter().any(|(text, _)| text.len() > LONGEST_SHARED_WEIGHT) {
            return Err(ReadError::new(format!(
                "the weight is longer than the limit of {LONGEST_SHARED_WEIGHT} bytes; shorten it"
            )));
        }
        let (arrowheads, _) = value("dir");
        for &Link { edges: ref range, is_arc } in links {
            if !["", if is_arc { "forward" } else { "none" }].contains(&&*arrowheads) {
                self.redrawn.get_or_insert(position);
            }
            let edge = |index| Edge { index, is_arc, position, values: Rc::clone(&values) };
            edges.extend(range.clone().map(edge));
        }
        Ok(())
    }

    /// Hands over the directions and weights, and puts `ends` in the same order.
    pub(super) fn finish(mut self, ends: &mut Vec<[u32; 2]>, is_strict: bool) -> Remarks {
        self.close_scope(0, None);
        let Self { mut remarks, edges, wanted, .. } = self;
        let Some(mut edges) = edges else {
            remarks.skim_edges(ends.len(), 0);
            return remarks;
        };
        if is_strict && !wanted.is_empty() {
            edges = merge_strictly(edges, ends);
            if edges.len() < ends.len() {
                remarks.notes.push(format!(
                    "merged {}, and kept the last weight given, since the graph is strict",
                    counted(ends.len() - edges.len(), "repeated edge")
                ));
            }
        }
        for Edge { is_arc, position, values, .. } in &edges {
            remarks.start_edge(*position as u64);
            remarks.edge_direction(*is_arc);
            for (name, (text, _)) in wanted.iter().zip(&**values) {
                remarks.take_value(Some(name), text.trim());
            }
        }
        *ends = edges.iter().map(|edge| ends[edge.index]).collect();
        remarks
    }
}

/// In a strict graph, a statement about an edge that is already there changes its attributes.
fn merge_strictly(edges: Vec<Edge>, ends: &[[u32; 2]]) -> Vec<Edge> {
    let (mut merged, mut places) = (Vec::<Edge>::new(), HashMap::new());
    for edge in edges {
        let [u, v] = ends[edge.index];
        match places.entry((edge.is_arc, if edge.is_arc { [u, v] } else { [u.min(v), u.max(v)] })) {
            Entry::Vacant(place) => {
                place.insert(merged.len());
                merged.push(edge);
            }
            Entry::Occupied(place) if edge.values.iter().any(|&(_, is_own)| is_own) => {
                let first = &mut merged[*place.get()];
                let pairs = first.values.iter().zip(&*edge.values);
                first.values =
                    pairs.map(|(old, new)| if new.1 { new } else { old }).cloned().collect();
                first.position = edge.position;
            }
            Entry::Occupied(_) => {}
        }
    }
    merged
}
