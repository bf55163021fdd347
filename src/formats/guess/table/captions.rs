//! Finding the names of the columns where no header row gives them.
//!
//! The names choose the weight. So they depend on the settled layout alone, and not on which parts
//! of it were guessed: the flags of a reading then find the same names, and the same weight.

use super::preamble::find_header;
use super::sample::{Row, Sample, usual_width, whole_rows};
use super::{names, separator};
use crate::formats::ReadOptions;
use crate::formats::layout::{Separator, Table};
use crate::formats::read::input::Head;
use crate::formats::read::table::fields::{Field, is_comment};

/// The names in the lines above the edges, or none.
pub(super) fn names_above<'a>(sample: &Sample, head: Head<'a>, table: &Table) -> Vec<Field<'a>> {
    let edges = &sample.rows[sample.rows.partition_point(|row| row.line <= table.skip)..];
    skipped_header(head, table).or_else(|| last_comment(head, edges, table)).unwrap_or_default()
}

/// A header that is skipped together with the units below it.
fn skipped_header<'a>(head: Head<'a>, table: &Table) -> Option<Vec<Field<'a>>> {
    if table.skip < 2 {
        return None;
    }
    let unskipped = Table { skip: separator::lines_declaring(head.text), ..table.clone() };
    let sample = Sample::new(head, &unskipped);
    let at = find_header(&sample, &ReadOptions::default())?.at;
    let below = &sample.rows[at + 1..];
    let mut names = sample.rows[at].fields.clone();
    if table.row_names {
        add_corner(&mut names, below);
    }
    (below.first()?.line <= table.skip).then_some(names)
}

fn last_comment<'a>(head: Head<'a>, edges: &[Row], table: &Table) -> Option<Vec<Field<'a>>> {
    let first = edges.first()?.line;
    let above = whole_rows(head.text, table.quotes).take_while(|&(line, _)| line < first);
    let (line, text) = above.filter(|(_, text)| is_comment(text)).last()?;
    let row = commented_header(&Row::new(line, text, table)?, edges, table)?;
    (is_telling(&row, table) || names::has_usual_headings(&row)).then_some(row.fields)
}

/// `comment` without its mark, if it could name the columns of `rows`, as in NumPy's and SNAP's files.
pub(super) fn commented_header<'a>(
    comment: &Row<'a>,
    rows: &[Row],
    table: &Table,
) -> Option<Row<'a>> {
    let row =
        Row::new(comment.line, comment.text.trim_start().trim_start_matches(['#', '%']), table)?;
    let widest = rows.iter().map(|row| row.cells).max();
    (row.fields.len() == usual_width(rows)
        || (table.separator != Separator::Blanks && Some(row.cells) == widest))
        .then_some(row)
}

/// Whether such a comment is more than a sentence that happens to have as many words.
pub(super) fn is_telling(comment: &Row, table: &Table) -> bool {
    table.separator != Separator::Blanks || !names::named_ends(&comment.fields).is_empty()
}

/// Gives the column of row names an empty name, if the header has no cell for it.
pub(super) fn add_corner(names: &mut Vec<Field>, below: &[Row]) {
    names.splice(0..0, (usual_width(below) > names.len()).then(Field::default));
}
