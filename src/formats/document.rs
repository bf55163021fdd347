//! A graph as read, with the notes on what was dropped, ignored or assumed.

use std::collections::BTreeSet;

use rayon::prelude::*;

use super::error::{ReadError, Result, counted};
use super::layout::Layout;
use super::measuring::Measuring;
use super::read::edge_fields::EdgeFields;
use super::reading::{DIRECTIONS, WEIGHTS, list_of_ignored};
use super::{Coordinates, Format, ReadOptions, Reading};
use crate::graph::{Graph, GraphBuilder, Names, PARALLEL_FROM, Vertex};

/// One graph from a file, with what else the file says about it.
#[derive(Clone, Debug)]
pub struct Document {
    pub(super) graph: Graph,
    pub(super) terminals: Option<Vec<Vertex>>,
    pub(super) coordinates: Option<Coordinates>,
    pub(super) notes: Vec<String>,
    pub(super) reading: Reading,
}

impl Document {
    /// The graph.
    pub fn graph(&self) -> &Graph {
        &self.graph
    }

    /// The graph, without the rest.
    pub fn into_graph(self) -> Graph {
        self.graph
    }

    /// The terminals of an STP file, in increasing order.
    pub fn terminals(&self) -> Option<&[Vertex]> {
        self.terminals.as_deref()
    }

    /// Where the file puts its vertices, if it says so.
    pub fn coordinates(&self) -> Option<&Coordinates> {
        self.coordinates.as_ref()
    }

    /// What the user should be told: what was dropped or ignored, and which of two possible
    /// readings was taken. The notes do not name the file.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }

    /// The layout that was followed, what was ignored, and the doubts.
    pub fn reading(&self) -> &Reading {
        &self.reading
    }

    /// The [notes](Self::notes) that the [reading](Self::reading) does not repeat.
    pub fn further_notes(&self) -> impl Iterator<Item = &String> {
        let repeated = ignored_notes(&self.reading.ignored);
        (self.notes.iter())
            .filter(move |note| !repeated.contains(note) && !self.reading.doubts.contains(note))
    }

    /// Its layout is filled in by [`Reader`](super::Reader).
    pub(super) fn new(graph: Graph) -> Self {
        let reading = Reading::of(Layout::of(Format::EdgeList));
        Self { graph, terminals: None, coordinates: None, notes: Vec::new(), reading }
    }
}

fn ignored_notes(ignored: &[String]) -> Vec<String> {
    let (directed, fields) = match ignored {
        [first, fields @ ..] if first == DIRECTIONS => (true, fields),
        fields => (false, fields),
    };
    let weights = match fields {
        [] => None,
        [only] if only == WEIGHTS => Some("ignored the weights".to_owned()),
        _ => Some(format!("ignored the weights or other numbers in {}", list_of_ignored(fields))),
    };
    directed
        .then(|| "ignored the direction of the edges".to_owned())
        .into_iter()
        .chain(weights)
        .collect()
}

/// What a reader has seen besides the graph itself.
#[derive(Default)]
pub(super) struct Remarks {
    pub(super) notes: Vec<String>,
    /// Signs that the file is not what it seems, each with what to do about it.
    pub(super) doubts: Vec<String>,
    pub(super) directed: bool,
    /// Whether the edges have numbers without a name.
    pub(super) weighted: bool,
    /// The names of the numeric fields of the edges.
    pub(super) fields: BTreeSet<String>,
    pub(super) declared: Option<DeclaredEdges>,
    pub(super) measuring: Measuring,
    pub(super) edge_fields: EdgeFields,
}

/// The number of edges that a header promises.
#[derive(Clone, Copy)]
pub(super) struct DeclaredEdges {
    pub(super) count: u64,
    pub(super) line: u64,
    /// Whether files of this format are known to count both arcs of an edge that they list once.
    pub(super) may_count_arcs: bool,
}

/// How many edges a file lists, loops and repeats included, and how many of them are loops.
#[derive(Clone, Copy)]
pub(super) struct Listed {
    pub(super) all: u64,
    pub(super) loops: u64,
    /// How many of the others count twice, as an arc each way.
    pub(super) two_way: u64,
}

impl Listed {
    /// The first `count` of `arcs` are listed, and the rest are some of them turned round.
    fn of(arcs: &[[u32; 2]], count: usize) -> Self {
        let loops_in = |arcs: &[[u32; 2]]| arcs.iter().filter(|[u, v]| u == v).count() as u64;
        let loops = match count {
            ..PARALLEL_FROM => loops_in(&arcs[..count]),
            _ => arcs[..count].par_chunks(PARALLEL_FROM).map(loops_in).sum(),
        };
        let two_way = arcs[count..].iter().filter(|[u, v]| u != v).count() as u64;
        Self { all: count as u64, loops, two_way }
    }
}

impl Remarks {
    /// Builds a graph on `0..vertex_count` whose vertices are named from `first_name` on.
    pub(super) fn numbered(
        mut self,
        first_name: u64,
        vertex_count: usize,
        mut edges: Vec<[Vertex; 2]>,
        options: &ReadOptions,
    ) -> Result<Document> {
        let count = edges.len();
        let (weights, extremes) = self.measure_edges(&mut edges, &options.measure)?;
        let listed = Listed::of(&edges, count);
        let names = Names::consecutive(first_name, vertex_count);
        let graph = Graph::measured(names, edges, &weights, options.measure.clone());
        self.finish(graph.map_err(|error| extremes.explain(error))?, listed, options)
    }

    /// Builds the graph of a plain `builder`. Its weights and directions are in [`Measuring`].
    pub(super) fn named(
        mut self,
        mut builder: GraphBuilder,
        options: &ReadOptions,
    ) -> Result<Document> {
        let count = builder.coded_edges().len();
        let (weights, extremes) = self.measure_edges(builder.coded_edges(), &options.measure)?;
        let listed = Listed::of(builder.coded_edges(), count);
        let graph = builder.measured(weights, options.measure.clone()).build();
        let graph = graph.map_err(|error| extremes.explain(error))?;
        options.admit(graph.vertex_count() as u64)?;
        self.finish(graph, listed, options)
    }

    pub(super) fn finish(
        mut self,
        graph: Graph,
        listed: Listed,
        options: &ReadOptions,
    ) -> Result<Document> {
        let kept = graph.edge_count() as u64;
        if let Some(declared) = self.declared {
            self.notes.extend(declared.compare(listed, kept, options)?);
        }
        let measure = &options.measure;
        let weight_flags = self.weight_flags(measure);
        self.fields.extend(self.weighted.then(|| WEIGHTS.to_owned()));
        let directions = self.directed.then(|| DIRECTIONS.to_owned());
        let ignored: Vec<String> = directions.into_iter().chain(self.fields).collect();
        self.notes.extend(ignored_notes(&ignored));
        if listed.loops > 0 {
            self.notes.push(format!("dropped {}", counted(listed.loops, "loop")));
        }
        let repeats = listed.all + listed.two_way - listed.loops - graph.arc_count() as u64;
        if repeats > 0 {
            let kind = if measure.directed { "repeated arc" } else { "repeated or opposite edge" };
            let rule = if measure.weighted { ", and kept the least weight of each" } else { "" };
            self.notes.push(format!("merged {}{rule}", counted(repeats, kind)));
        }
        let mut document = Document { notes: self.notes, ..Document::new(graph) };
        (document.reading.ignored, document.reading.doubts) = (ignored, self.doubts);
        document.reading.weight_flags = weight_flags;
        Ok(document)
    }
}

impl DeclaredEdges {
    /// A shortfall is how a cut-off download shows, so it is an error. A surplus gets a note.
    fn compare(self, listed: Listed, kept: u64, options: &ReadOptions) -> Result<Option<String>> {
        let Self { count, line, may_count_arcs } = self;
        let Listed { all, loops, .. } = listed;
        if [all, all - loops, kept, kept + loops].contains(&count) {
            return Ok(None);
        }
        let facts = format!("declares {}, but the file lists {all}", counted(count, "edge"));
        if may_count_arcs && [2 * kept, 2 * kept + loops, 2 * all].contains(&count) {
            Ok(Some(format!("line {line} {facts}; took it to count each edge in both directions")))
        } else if count < all || options.header == Some(false) {
            Ok(Some(format!("line {line} {facts}; read those listed")))
        } else {
            let remedy = "if the count is what is wrong, pass --header no";
            Err(ReadError::at(line, format!("this line {facts}: it seems cut off ({remedy})")))
        }
    }
}
