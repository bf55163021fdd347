//! Tables whose rows are not simply pairs: adjacency lists, SIF, and Cytoscape's edge tables.

use super::Captions;
use super::fields::{Field, bare_name};
use super::further::FurtherFields;
use super::measures::Measures;
use super::rows::{Row, for_each_row};
use crate::formats::document::Remarks;
use crate::formats::error::{ReadError, Result, quote};
use crate::formats::layout::{Separator, Table};
use crate::formats::options::check_name;
use crate::formats::read::input::Input;
use crate::formats::{Document, ReadOptions};
use crate::graph::GraphBuilder;

/// Each row holds a vertex and then its neighbours, as `a b c`, or with row names as `a: b, c`.
pub(crate) fn read_adjacency(
    input: &mut Input,
    table: &Table,
    options: &ReadOptions,
) -> Result<Document> {
    read_stars(input, table, options, |row, builder| {
        let Some((name, rest)) = split_at_colon(row.text).filter(|_| table.row_names) else {
            return add_star(&row.fields, table, builder);
        };
        let mut fields = Separator::Mark('\n').split_closed(name)?;
        fields.extend(
            table
                .separator
                .split_closed(rest.trim().trim_start_matches('[').trim_end_matches(']'))?,
        );
        add_star(&fields, table, builder)
    })
}

/// Each row holds a vertex alone, or a vertex, a relation, and the vertices that it is so related to.
pub(crate) fn read_sif(
    input: &mut Input,
    table: &Table,
    options: &ReadOptions,
) -> Result<Document> {
    read_stars(input, table, options, |row, builder| match &row.fields[..] {
        [_, relation] => {
            Err(ReadError::new(format!("no vertex follows the relation {}", quote(&relation.text))))
        }
        fields => add_star(fields.iter().take(1).chain(fields.iter().skip(2)), table, builder),
    })
}

/// A colon inside a word belongs to the name, as in `GO:0008150`.
pub(crate) fn split_at_colon(row: &str) -> Option<(&str, &str)> {
    row.split_once(": ")
        .or(row.split_once(":\t"))
        .or(row.trim_end().strip_suffix(':').map(|name| (name, "")))
}

fn read_stars(
    input: &mut Input,
    table: &Table,
    options: &ReadOptions,
    take: impl Fn(&Row<'_>, &mut GraphBuilder) -> Result<()>,
) -> Result<Document> {
    let (mut builder, mut is_header) = (GraphBuilder::new(), table.header);
    for_each_row(input, table, |row| {
        if row.fields.is_empty() || std::mem::take(&mut is_header) {
            Ok(())
        } else {
            take(row, &mut builder)
        }
    })?;
    let mut remarks = Remarks::default();
    remarks.measuring.arcs_by_default = Some(true);
    remarks.named(builder, options)
}

/// Joins the first name to each of the others.
fn add_star<'a>(
    fields: impl IntoIterator<Item = &'a Field<'a>>,
    table: &Table,
    builder: &mut GraphBuilder,
) -> Result<()> {
    let is_name = |field: &&Field<'_>| {
        !field.text.is_empty() && table.missing.as_deref() != Some(&field.text)
    };
    let mut names = fields.into_iter().filter(is_name);
    let Some(first) = names.next() else { return Ok(()) };
    builder.add_vertex(check_name(&first.text)?);
    let vertex = builder.code(&first.text);
    for name in names {
        if name.text.starts_with('{') && !name.quoted {
            return Err(ReadError::new(format!(
                "{} is a list of attributes, not a neighbour",
                quote(&name.text)
            )));
        }
        let neighbor = builder.code(check_name(&name.text)?);
        builder.coded_edges().push([vertex, neighbor]);
    }
    Ok(())
}

/// The columns of a Cytoscape table that hold names such as `a (pp) b`, and those that hold the `pp`.
pub(crate) struct EdgeNames {
    names: Vec<usize>,
    relations: Vec<usize>,
}

impl EdgeNames {
    pub(crate) fn find(header: &Row<'_>) -> Self {
        let columns = |wanted: [&str; 2]| {
            let place = |name| header.texts().position(|cell| bare_name(cell) == name);
            wanted.into_iter().filter_map(place).collect()
        };
        Self {
            names: columns(["sharedname", "name"]),
            relations: columns(["sharedinteraction", "interaction"]),
        }
    }

    /// The two ends, if a name can be cut in just one way.
    pub(crate) fn ends<'r>(&self, row: &'r Row<'_>) -> Option<[&'r str; 2]> {
        let cut = |name: &'r str, mark: &str| {
            name.split_once(mark).filter(|(_, rest)| !rest.contains(mark))
        };
        self.names.iter().map(|&column| row.cell(column)).find_map(|name| {
            let mut marks =
                self.relations.iter().map(|&column| format!(" ({}) ", row.cell(column)));
            let (u, v) = marks.find_map(|mark| cut(name, &mark)).or_else(|| {
                let (u, rest) = cut(name, " (")?;
                Some((u, cut(rest, ") ")?.1))
            })?;
            Some([u, v])
        })
    }
}

pub(crate) fn read_cytoscape(
    input: &mut Input,
    table: &Table,
    captions: &Captions,
    options: &ReadOptions,
) -> Result<Document> {
    let (mut builder, mut further) = (GraphBuilder::new(), FurtherFields::default());
    let mut measures = Measures::new(table, &options.measure);
    let mut header: Option<(EdgeNames, Vec<String>)> = None;
    for_each_row(input, table, |row| {
        match &header {
            _ if row.fields.is_empty() => {}
            None => header = Some((EdgeNames::find(row), row.texts().map(str::to_owned).collect())),
            Some((columns, names)) => {
                let ends = columns.ends(row).ok_or_else(|| {
                    ReadError::new("no column \"shared name\" or \"name\" has one reading as \"A (relation) B\"")
                })?;
                measures.check_width(row, table, names.len(), true)?;
                let [u, v] = measures.take(row, table, builder.coded_edges().len(), ends)?;
                builder.add_edge(check_name(u)?, check_name(v)?);
                further.take(row, |column| names.get(column).is_none_or(|name| name != "SUID"));
            }
        }
        Ok(())
    })?;
    header.ok_or_else(|| ReadError::new("the file holds no edges"))?;
    let mut remarks = Remarks::default();
    measures.hand_over(table, true, &mut remarks);
    further.report(table, captions, &options.measure, &mut remarks);
    remarks.named(builder, options)
}
