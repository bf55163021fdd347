//! Tables with an edge in each row: edge lists, SNAP, KONECT, CSV and TSV.

mod columns;
mod counts;
pub(crate) mod fields;
pub(crate) mod header;
mod impostors;
mod layout;
mod lookalikes;
mod preamble;
mod rows;
mod sample;
pub(crate) mod separator;

use counts::Comments;
use fields::Separator;
use layout::Layout;
use memchr::memchr;
use rows::Rows;

use super::input::Input;
use super::numbers::PairLine;
use crate::formats::document::Remarks;
use crate::formats::error::{ReadError, Result, counted, quote};
use crate::formats::{Document, Format, ReadOptions};
use crate::graph::FIRST_WORD;

/// Opens an edge list that could otherwise be taken for something else.
pub(crate) const MARK: &str = "# Edge list.";

pub(crate) fn is_marked(head: &str) -> bool {
    head.starts_with(MARK)
}

pub(crate) fn detect(head: &str) -> Format {
    match separator::choose(head, None).0 {
        Separator::Blanks => Format::EdgeList,
        Separator::Mark('\t') => Format::Tsv,
        Separator::Mark(_) => Format::Csv,
    }
}

pub(crate) fn read(input: &mut Input, options: &ReadOptions) -> Result<Document> {
    let head = input.head()?;
    let marked = is_marked(head.text) && options.columns.is_none();
    let mut comments = Comments::read(head.text);
    let mut layout = if marked { Layout::plain() } else { Layout::find(head, options)? };
    let mut remarks = Remarks {
        notes: std::mem::take(&mut layout.notes),
        directed: comments.directed,
        declared: comments.edges,
        ..Remarks::default()
    };
    if comments.bipartite {
        // KONECT has no line of counts outside its comments.
        layout.first_line = layout.counts.first().map_or(layout.first_line, |(line, _)| *line);
        layout.counts.clear();
        let note = "the two columns number different vertices; named them L1, L2, … and R1, R2, …";
        remarks.notes.push(note.into());
    }
    while input.line() + 1 < layout.first_line && input.next_line()?.is_some() {}

    let fast = PairLine {
        tag: None,
        separator: match layout.separator {
            Separator::Blanks => None,
            Separator::Mark(mark) => Some(mark as u8),
        },
        range: 0..FIRST_WORD.into(),
        more_allowed: true,
    };
    let plain_pairs = matches!(layout.columns, [0, 1] | [1, 0]) && !comments.bipartite;
    let mut rows = Rows::new(&layout, comments.bipartite);
    input.for_each_piece(
        // Within quotes, a line that looks like a pair may be part of a field.
        |piece| (plain_pairs && memchr(b'"', piece.as_bytes()).is_none()).then(|| fast.scan(piece)),
        |scanned, piece, first_line| rows.take_piece(scanned, piece, first_line),
    )?;
    let unended_line = input.unended_line().filter(|_| !marked);
    let (mut builder, mut seen) = rows.finish(unended_line)?;
    seen.further_columns |= counts::settle(&layout, &mut builder, &mut remarks, options)?;
    if builder.coded_edges().is_empty() && !marked {
        refuse_edgeless(&layout, &seen, &comments, &mut remarks)?;
    }
    comments.add_vertices(&mut builder, options)?;
    seen.explain(&layout, marked, options, &mut remarks.notes);
    if !marked && !comments.bipartite {
        builder = lookalikes::review(builder, seen.quoted_numerals, &mut remarks.notes);
    }

    let mut document = remarks.named(builder, options)?;
    let graph = &document.graph;
    if let Some((line, count)) =
        comments.vertices.filter(|(_, n)| *n != graph.vertex_count() as u64)
    {
        let (declared, named) = (counted(count, "vertex"), graph.vertex_count());
        document.notes.push(format!("line {line} declares {declared}, but the file names {named}"));
    }
    // A single line with one name is no isolated vertex if that vertex has edges.
    if let (1, Some(line), Some(name)) = (seen.lone.count, seen.lone.first, &seen.stray)
        && graph.vertex(name).is_some_and(|v| !graph.neighbors(v).is_empty())
    {
        return Err(ReadError::at(
            line,
            format!(
                "expected two names, but found only {}; if the lines are adjacency lists, pass --format adjlist",
                quote(name)
            ),
        ));
    }
    // A header that was taken for an edge leaves that edge on its own.
    if let Some((line, ends)) = &layout.doubtful
        && ends.iter().all(|end| graph.vertex(end).is_some_and(|v| graph.neighbors(v).len() == 1))
        && graph.edge_count() > 1
    {
        let [a, b] = ends.each_ref().map(|end| quote(end));
        let note = format!(
            "took {a} and {b} on line {line} as an edge; if they name the columns, pass --header yes"
        );
        document.notes.insert(0, note);
    }
    Ok(document)
}

/// A table without edges is more often a misreading than a graph.
fn refuse_edgeless(
    layout: &Layout,
    seen: &rows::Seen,
    comments: &Comments,
    remarks: &mut Remarks,
) -> Result<()> {
    let has_ends = layout.header.as_ref().is_some_and(|(_, names)| names.len() == 2);
    match seen.lone.first {
        Some(line) if !has_ends => {
            let cause = "no line holds both ends of an edge; --format names the format and --columns the columns";
            Err(ReadError::at(line, cause))
        }
        None if layout.header.is_none() && layout.counts.is_empty() && comments.edges.is_none() => {
            Err(ReadError::new("the file holds no edges"))
        }
        _ => {
            remarks.notes.push("the table holds no edges".into());
            Ok(())
        }
    }
}
