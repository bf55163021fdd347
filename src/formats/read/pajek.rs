//! Pajek: `*Vertices n` with a label for each, and then sections of edges, lists or matrices.

use std::collections::{BTreeMap, BTreeSet};

use super::entries::LastEntry;
use super::input::Input;
use super::labels::{decode_entities, usable_as_names};
use super::matrix_market::Dense;
use super::numbers::{self, is_numeral, whole_number};
use super::words::{bare_name, quotes_pair_up};
use crate::formats::coordinates::{Places, YAxis};
use crate::formats::document::{DeclaredEdges, Remarks};
use crate::formats::error::{ReadError, Result, quote};
use crate::formats::measuring::Field;
use crate::formats::{Document, ReadOptions};
use crate::graph::{GraphBuilder, Vertex};

pub(crate) fn is_comment(line: &str) -> bool {
    line.is_empty() || line.starts_with(['%', '#']) || line.starts_with("/*")
}

/// Whether `word` opens what may follow the value of an edge: its times, or how it is drawn.
fn is_parameter(word: &str) -> bool {
    const DRAWING: &str = "w c p s a ap l lp lr lphi lc la fos font h1 h2 a1 a2 k1 k2";
    !word.starts_with(|c: char| c.is_ascii_digit())
        && (word.starts_with('[') || DRAWING.split(' ').any(|key| word.eq_ignore_ascii_case(key)))
}

enum Section {
    /// Before the vertices.
    Top,
    Vertices,
    Edges,
    Lists,
    Matrix(Dense<Box<dyn Iterator<Item = [Vertex; 2]>>>),
    /// A partition, a vector or the like, which has a `*Vertices` line of its own.
    Other,
    Ended,
}

struct Network {
    section: Section,
    arcs: bool,
    vertex_count: Option<usize>,
    /// In a two-mode network, how many vertices are of the first mode.
    first_mode: Option<usize>,
    /// The number of the first vertex: 1, but 0 in the output of some programs.
    base: u64,
    vertex_lines: usize,
    has_edge_section: bool,
    labels: BTreeMap<Vertex, String>,
    places: Places,
    edges: Vec<[Vertex; 2]>,
    last_edge: LastEntry,
    /// The numbers of the relations, in a network that has several kinds of edge.
    relations: BTreeSet<u64>,
    remarks: Remarks,
}

impl Network {
    fn vertex(&self, word: Option<&str>) -> Result<Vertex> {
        let count = self.vertex_count.unwrap_or(0);
        match word.and_then(whole_number) {
            Some(number) if self.base == 0 && number < count as u64 => Ok(number as Vertex),
            Some(number) if self.base == 0 => Err(ReadError::new(format!(
                "vertex {number} is out of range: the file has {count} vertices, numbered from 0"
            ))),
            _ => numbers::vertex(word, count),
        }
    }

    fn end_section(&mut self) -> Result<()> {
        if let Section::Matrix(dense) = std::mem::replace(&mut self.section, Section::Top) {
            self.edges.extend(dense.finish(&mut self.remarks)?);
        }
        Ok(())
    }

    fn start_section(&mut self, line: u64, text: &str, options: &ReadOptions) -> Result<()> {
        let in_other = matches!(self.section, Section::Other);
        self.end_section()?;
        let (keyword, rest) =
            text.split_at(text.find(|c: char| !c.is_alphabetic()).unwrap_or(text.len()));
        let (keyword, mut words) = (keyword.to_ascii_lowercase(), rest.split_whitespace());
        self.arcs = keyword.starts_with("arc");
        let relation = rest.trim_start().strip_prefix(':');
        self.relations
            .extend(relation.and_then(|text| whole_number(text.split_whitespace().next()?)));
        self.section = match (keyword.as_str(), self.vertex_count) {
            ("vertices", _) if in_other => Section::Other,
            ("network" | "vertices", Some(_)) => {
                self.remarks.notes.push(format!("ignored the second network, from line {line} on"));
                Section::Ended
            }
            ("network", None) => Section::Top,
            ("vertices", None) => {
                let count =
                    options.admit(numbers::count(words.next(), "the number of vertices")?)?;
                self.vertex_count = Some(count);
                let first_mode = words.next().and_then(whole_number);
                self.first_mode = first_mode
                    .filter(|&size| size > 0 && size < count as u64)
                    .map(|size| size as usize);
                Section::Vertices
            }
            ("edges" | "arcs" | "links" | "edgeslist" | "arcslist" | "matrix", None) => {
                return Err(ReadError::new("the edges come before the line \"*Vertices\""));
            }
            ("edges" | "arcs" | "links", _) => {
                // Some programs count the edges here. That can be checked if there is one section.
                let count = words.next().and_then(whole_number).filter(|_| self.edges.is_empty());
                let declared =
                    count.map(|count| DeclaredEdges { count, line, may_count_arcs: false });
                self.remarks.declared = declared;
                Section::Edges
            }
            ("edgeslist" | "arcslist", _) => Section::Lists,
            ("matrix", Some(count)) => {
                let (rows, first_column) = self.first_mode.map_or((count, 0), |size| (size, size));
                self.remarks.directed |= self.first_mode.is_none();
                let row = move |u| (first_column..count).map(move |v| [u as Vertex, v as Vertex]);
                let places = Box::new((0..rows).flat_map(row));
                Section::Matrix(Dense::new(places, 1, self.first_mode.is_none()))
            }
            (
                "partition" | "vector" | "permutation" | "cluster" | "hierarchy" | "description",
                _,
            ) => Section::Other,
            _ => {
                return Err(ReadError::new(format!(
                    "{} is not a section that is read",
                    quote(&format!("*{text}"))
                )));
            }
        };
        self.has_edge_section |=
            matches!(self.section, Section::Edges | Section::Lists | Section::Matrix(_));
        Ok(())
    }

    /// An edge may open with the number of its relation, as in `2: 1 3`.
    fn without_relation<'a>(&mut self, text: &'a str) -> &'a str {
        if matches!(self.section, Section::Edges | Section::Lists)
            && let Some(colon) = text.bytes().position(|byte| byte == b':')
            && let Some(relation) = whole_number(text[..colon].trim_end())
        {
            self.relations.insert(relation);
            return &text[colon + 1..];
        }
        text
    }

    fn take_line(&mut self, line: u64, text: &str) -> Result<()> {
        let text = self.without_relation(text);
        let mut words = text.split_whitespace();
        match &mut self.section {
            Section::Top | Section::Other | Section::Ended => {}
            Section::Matrix(dense) => dense.take_line(line, text, &mut self.remarks)?,
            Section::Vertices => {
                let number = words.next().unwrap_or("");
                if self.vertex_lines == 0 && number == "0" {
                    self.base = 0;
                }
                self.vertex_lines += 1;
                let vertex = self.vertex(Some(number))?;
                let (label, rest) = label(&text[number.len()..])?;
                self.places.set_pair(vertex, YAxis::Down, rest.split_whitespace());
                if !label.trim().is_empty() && self.labels.insert(vertex, label).is_some() {
                    return Err(ReadError::new(format!("a second line describes vertex {number}")));
                }
            }
            Section::Edges => {
                self.edges.push([self.vertex(words.next())?, self.vertex(words.next())?]);
                let is_weight = |word| is_numeral(word) && whole_number(word) != Some(1);
                let value = words.next();
                self.last_edge.see(line, value.is_some());
                self.remarks.weighted = self.remarks.weighted || value.is_some_and(is_weight);
                self.remarks.start_edge(line);
                self.remarks.edge_direction(self.arcs);
                if let Some(value) = value.filter(|word| !is_parameter(word)) {
                    self.remarks.edge_value(value);
                }
            }
            Section::Lists => {
                let u = self.vertex(words.next())?;
                for word in words {
                    self.remarks.start_edge(line);
                    self.remarks.edge_direction(self.arcs);
                    // A minus sign gives the edge a negative weight.
                    if word.starts_with('-') {
                        self.remarks.weighted = true;
                        self.remarks.edge_value("-1");
                    }
                    self.edges.push([u, self.vertex(Some(word.trim_start_matches('-')))?]);
                }
            }
        }
        Ok(())
    }
}

/// The label that follows the number of a vertex, and the rest of the line. A quote closes it only at
/// the end of a word, and a backslash escapes a quote only if the line makes no sense otherwise.
fn label(after_number: &str) -> Result<(String, &str)> {
    let text = after_number.trim_start();
    let Some(inner) = text.strip_prefix('"') else {
        let before = &after_number[..after_number.len() - text.len()];
        let name = bare_name(before, text, &[]);
        return Ok((name.to_owned(), &text[name.len()..]));
    };
    let closes = |&at: &usize| inner[at + 1..].chars().next().is_none_or(char::is_whitespace);
    let has_escapes = inner.contains('\\') && !quotes_pair_up(text);
    let is_escaped = |at: usize| has_escapes && inner[..at].ends_with('\\');
    let quotes = || inner.match_indices('"').map(|(at, _)| at);
    let end = quotes().filter(closes).find(|&at| !is_escaped(at)).or(quotes().next_back());
    let end = end.ok_or_else(|| ReadError::new("the quote of the label is never closed"))?;
    Ok((decode_entities(&inner[..end]).replace("\\\"", "\""), &inner[end + 1..]))
}

pub(crate) fn read(input: &mut Input, options: &ReadOptions) -> Result<Document> {
    let mut network = Network {
        section: Section::Top,
        arcs: false,
        vertex_count: None,
        first_mode: None,
        base: 1,
        vertex_lines: 0,
        has_edge_section: false,
        labels: BTreeMap::new(),
        places: Places::default(),
        edges: Vec::new(),
        last_edge: LastEntry::new(false),
        relations: BTreeSet::new(),
        remarks: Remarks::with_fields(options, [Field::Unnamed]).weighing_one_by_default(),
    };
    while !matches!(network.section, Section::Ended)
        && let Some((line, text)) = input.next_line()?
    {
        match text.trim() {
            text if is_comment(text) => Ok(()),
            text if text.starts_with('*') => {
                network.start_section(line, text[1..].trim_start(), options)
            }
            text => network.take_line(line, text),
        }
        .map_err(|error| error.on_line(line))?;
    }
    let last_line = input.line();
    network.end_section().map_err(|error| error.on_line(last_line))?;
    let Network { base, labels, places, mut edges, mut remarks, .. } = network;
    let n = network
        .vertex_count
        .ok_or_else(|| ReadError::at(last_line, "the file has no line \"*Vertices\""))?;
    remarks.doubts.extend(network.last_edge.doubt(input));
    if network.relations.len() > 1 {
        remarks.notes.push(format!("took the edges of {} relations", network.relations.len()));
    }
    if !network.has_edge_section {
        if (1..n).contains(&network.vertex_lines) {
            return Err(ReadError::at(
                last_line,
                "the file ends within its vertices: it seems cut off",
            ));
        }
        remarks.notes.push("there is no section of edges".into());
    }
    let renames = labels.iter().any(|(&v, label)| *label != (u64::from(v) + base).to_string());
    if !(renames && usable_as_names(labels.values().map(String::as_str), n, "number", &mut remarks))
    {
        let coordinates = places.finish(Some);
        return Ok(Document { coordinates, ..remarks.numbered(base, n, edges, options)? });
    }
    let mut builder = GraphBuilder::new();
    let codes: Vec<u32> = labels.values().map(|label| builder.code(label)).collect();
    edges.as_flattened_mut().iter_mut().for_each(|end| *end = codes[*end as usize]);
    *builder.coded_edges() = edges;
    builder.add_coded_vertices(codes);
    let document = remarks.named(builder, options)?;
    let coordinates = places.finish(|node| document.graph.vertex(labels.get(&node)?));
    Ok(Document { coordinates, ..document })
}
