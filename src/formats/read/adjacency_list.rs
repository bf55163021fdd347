//! Adjacency lists: each line holds a vertex and then its neighbours, as `a b c` or `a: b, c`.

use super::input::Input;
use super::table::fields::{Separator, is_comment};
use super::table::separator;
use crate::formats::document::Remarks;
use crate::formats::error::{ReadError, Result, quote};
use crate::formats::options::check_name;
use crate::formats::{Document, ReadOptions};
use crate::graph::GraphBuilder;

pub(crate) fn read(input: &mut Input, options: &ReadOptions) -> Result<Document> {
    let head = input.head()?.text;
    let rows =
        || head.lines().filter(|line| !line.trim().is_empty() && !is_comment(line)).take(200);
    let has_colons = rows().all(|row| split_at_colon(row).is_some());
    let separator = match separator::choose(head, None).0 {
        Separator::Blanks
            if has_colons && rows().any(|row| row.contains(',') && !row.contains('(')) =>
        {
            Separator::Mark(',')
        }
        separator => separator,
    };
    let mut remarks = Remarks::default();
    let has_blanks = |row: &str| {
        separator.split(row).unwrap_or_default().iter().any(|f| !f.quoted && f.text.contains(' '))
    };
    if let Separator::Mark(mark @ (',' | ';' | '|')) = separator
        && !has_colons
        && rows().any(has_blanks)
    {
        remarks.notes.push(format!(
            "split the lines at \"{mark}\", not at blanks; a name that holds \"{mark}\" needs quotes"
        ));
    }
    let mut builder = GraphBuilder::new();
    let mut skip_header = options.header == Some(true);
    while let Some((line, text)) = input.next_line()? {
        if text.trim().is_empty() || is_comment(text) || std::mem::take(&mut skip_header) {
            continue;
        }
        take_line(text, has_colons, separator, &mut builder)
            .map_err(|error| error.on_line(line))?;
    }
    remarks.named(builder, options)
}

/// A colon inside a word belongs to the name, as in `GO:0008150`.
fn split_at_colon(row: &str) -> Option<(&str, &str)> {
    row.split_once(": ")
        .or(row.split_once(":\t"))
        .or(row.trim_end().strip_suffix(':').map(|name| (name, "")))
}

fn take_line(
    text: &str,
    has_colons: bool,
    separator: Separator,
    builder: &mut GraphBuilder,
) -> Result<()> {
    let fields = match split_at_colon(text).filter(|_| has_colons) {
        Some((name, rest)) => {
            let mut fields = Separator::Mark('\n').split_closed(name)?;
            fields.extend(
                separator
                    .split_closed(rest.trim().trim_start_matches('[').trim_end_matches(']'))?,
            );
            fields
        }
        None => separator.split_closed(text)?,
    };
    let mut names = fields.iter().filter(|field| !field.text.is_empty());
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
