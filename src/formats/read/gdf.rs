//! GDF: a line `nodedef>` that names the columns of the nodes below it, then `edgedef>` likewise.

use std::borrow::Cow;

use super::edge_fields::{WEIGHT, is_true};
use super::labels::Labelled;
use super::words::starts_with_keyword;
use crate::formats::coordinates::YAxis;
use crate::formats::document::Remarks;
use crate::formats::error::{ReadError, Result};
use crate::formats::{Document, ReadOptions};

const TYPES: &str = "varchar char text boolean bool int integer tinyint bigint long float double";

struct Column<'a> {
    name: &'a str,
    default: &'a str,
}

impl<'a> Column<'a> {
    /// Reads `name [TYPE] [default VALUE]`, where the name may have several words.
    fn parse(text: &'a str) -> Self {
        let unquoted = |text: &'a str| text.trim().trim_matches(['"', '\'']);
        let (text, default) = match text.to_ascii_lowercase().find(" default ") {
            Some(at) => (&text[..at], &text[at + " default ".len()..]),
            None => (text, ""),
        };
        let is_type = |word: &str| {
            let word = word.split('(').next().unwrap_or(word);
            TYPES.split(' ').any(|known| word.eq_ignore_ascii_case(known))
        };
        let typed = text.trim().rsplit_once([' ', '\t']).filter(|(_, last)| is_type(last));
        Self { name: unquoted(typed.map_or(text, |(name, _)| name)), default: unquoted(default) }
    }
}

/// A field that opens with either kind of quote runs to the same quote before a comma or the end.
fn fields(mut row: &str) -> Result<Vec<Cow<'_, str>>> {
    let mut fields = Vec::new();
    loop {
        row = row.trim_start();
        let (field, after) = match row.as_bytes() {
            [b'"' | b'\'', ..] => quoted(&row[..1], &row[1..])?,
            _ => {
                let (field, after) = row.split_at(row.find(',').unwrap_or(row.len()));
                (field.trim_end().into(), after)
            }
        };
        fields.push(field);
        let Some(rest) = after.strip_prefix(',') else { return Ok(fields) };
        row = rest;
    }
}

/// A quote that is doubled stands for one.
fn quoted<'a>(mark: &str, text: &'a str) -> Result<(Cow<'a, str>, &'a str)> {
    let mut quotes = text.match_indices(mark).map(|(at, _)| at);
    while let Some(at) = quotes.next() {
        let after = text[at + 1..].trim_start();
        if text[at + 1..].starts_with(mark) {
            quotes.next();
        } else if after.is_empty() || after.starts_with(',') {
            return Ok((text[..at].replace(&mark.repeat(2), mark).into(), after));
        }
    }
    Err(ReadError::new("a quote opens here and is not closed at the end of a field"))
}

#[derive(Default)]
struct Parser<'a> {
    columns: Vec<Column<'a>>,
    in_edges: bool,
    arcs_by_default: bool,
    /// The columns of the name and the label of a node, or of the ends of an edge.
    places: [Option<usize>; 2],
    graph: Labelled,
    remarks: Remarks,
}

impl<'a> Parser<'a> {
    fn header(&mut self, columns: &'a str, of_edges: bool) -> Result<()> {
        if self.in_edges && !of_edges {
            return Err(ReadError::new("a list of nodes follows the edges"));
        }
        (self.columns, self.in_edges) = (columns.split(',').map(Column::parse).collect(), of_edges);
        let place = |name| self.columns.iter().position(|c| c.name.eq_ignore_ascii_case(name));
        self.places = match (of_edges, place("node1"), place("node2")) {
            (false, ..) => [Some(0), place("label")],
            (true, Some(first), Some(second)) => [Some(first), Some(second)],
            (true, ..) => [Some(0), Some(1)],
        };
        for column in self.columns.iter().filter(|_| of_edges) {
            if column.name.eq_ignore_ascii_case("directed") {
                self.arcs_by_default = is_true(column.default);
            } else {
                self.remarks.field_default(column.name, column.default);
            }
        }
        Ok(())
    }

    fn row(&mut self, text: &str, line: u64, position: usize) -> Result<()> {
        if self.columns.is_empty() {
            return Err(ReadError::new("expected a line that opens with \"nodedef>\""));
        }
        let fields = fields(text)?;
        let too_long = fields.iter().skip(self.columns.len()).any(|field| !field.is_empty());
        if too_long && self.remarks.doubts.is_empty() {
            self.remarks.doubts.push(format!(
                "line {line} has more fields than there are columns, so a name may be cut at a \
                 comma; put quotes around each field that holds one"
            ));
        }
        let field = |place: Option<usize>| fields.get(place?).filter(|field| !field.is_empty());
        match (self.in_edges, self.places.map(field)) {
            (false, [Some(name), label]) => {
                let node = self.graph.declare(name, position)?;
                self.graph.set_label(node, label.map_or("", |label| label));
                for (column, value) in self.columns.iter().zip(&fields) {
                    self.graph.places.field(node, YAxis::Up, column.name, value);
                }
            }
            (true, [Some(u), Some(v)]) => {
                let edge = [self.graph.mention(u, position)?, self.graph.mention(v, position)?];
                self.graph.edges.push(edge);
                self.remarks.start_edge(position as u64);
                self.remarks.edge_direction(self.arcs_by_default);
                for (at, (column, value)) in self.columns.iter().zip(&fields).enumerate() {
                    if !self.places.contains(&Some(at)) {
                        self.remarks.edge_field_or_direction(column.name, value);
                    }
                }
            }
            (false, _) => return Err(ReadError::new("this node has no name")),
            (true, _) => return Err(ReadError::new("this edge lacks an end")),
        }
        Ok(())
    }
}

pub(crate) fn read(text: &str, options: &ReadOptions) -> Result<Document> {
    let remarks = Remarks::with_named_fields(options, &WEIGHT);
    let (mut parser, mut position) = (Parser { remarks, ..Parser::default() }, 0);
    for (line, whole) in (1..).zip(text.split_inclusive('\n')) {
        // Below a header, `#rust` is a name, and so is anything before a comma.
        let is_comment = |row: &str| {
            (row.starts_with('#') && parser.columns.is_empty())
                || (row.starts_with("# ") && !row.contains(','))
        };
        match whole.trim() {
            row if row.is_empty() || is_comment(row) => Ok(()),
            row if starts_with_keyword(row, "nodedef>") => parser.header(&row[8..], false),
            row if starts_with_keyword(row, "edgedef>") => parser.header(&row[8..], true),
            row => parser.row(row, line, position),
        }
        .map_err(|error| error.on_line(line))?;
        position += whole.len();
    }
    let Parser { graph, mut remarks, in_edges, .. } = parser;
    if !in_edges {
        let doubt = "there is no line \"edgedef>\", so the file seems cut off; if the graph has \
                     no edges, add the line \"edgedef>node1,node2\"";
        remarks.doubts.push(doubt.into());
    }
    graph.require_declared(text, &mut remarks)?;
    graph.finish(text, remarks, options)
}
