//! Files that would read as a table of edges without being one.

use std::collections::{BTreeSet, HashSet};

use super::fields::Field;
use super::header::is_word;
use super::sample::Row;
use crate::formats::error::{ReadError, Result};
use crate::formats::read::numbers::{is_numeral, whole_number};

/// An adjacency matrix would otherwise pass for edges between the vertices 0 and 1.
pub(crate) fn refuse_matrix(rows: &[Row], whole: bool) -> Result<()> {
    let rows = &rows[usize::from(rows[0].fields.len() == 1)..];
    let Some(last) = rows.last() else { return Ok(()) };
    let size = last.fields.len();
    let square = size > 2 && (rows.len() == size || (!whole && size > 50));
    let labelled = || {
        let shift = usize::from(rows[0].fields.len() == size);
        (1..rows.len().min(size)).all(|at| rows[at].cell(0) == rows[0].cell(at - 1 + shift))
            && rows[1..].iter().all(|row| {
                row.fields.iter().skip(1).all(|cell| cell.text.is_empty() || is_numeral(&cell.text))
            })
            && (size > 3 || !is_numeral(rows[0].cell(1)))
    };
    let bare = || {
        let cells = || rows.iter().flat_map(|row| &row.fields).map(Field::as_str);
        let zero_diagonal = || {
            rows.iter()
                .enumerate()
                .take(size)
                .all(|(at, row)| whole_number(row.cell(at)) == Some(0))
        };
        rows.iter().all(|row| row.fields.len() == size)
            && cells().all(is_numeral)
            && (zero_diagonal() || cells().all(|cell| matches!(whole_number(cell), Some(0 | 1))))
    };
    if square && (bare() || labelled()) {
        let cause = "this looks like an adjacency matrix, which is read only in Matrix Market or \
                     Pajek form; if each row is an edge, pass --columns 1,2";
        return Err(ReadError::at(rows[0].line, cause));
    }
    Ok(())
}

/// The Trivial Graph Format lists each vertex with its label, then a bare `#`, then the edges.
pub(crate) fn refuse_node_section(head: &str, rows: &[Row]) -> Result<()> {
    let mut below_first = (1..).zip(head.lines()).skip(rows[0].line as usize);
    let Some((line, _)) = below_first.find(|(_, text)| text.trim() == "#") else { return Ok(()) };
    let (nodes, edges) = rows.split_at(rows.partition_point(|row| row.line < line));
    let ids: HashSet<&str> = nodes.iter().map(|row| row.cell(0)).collect();
    if ids.len() == nodes.len()
        && !edges.is_empty()
        && nodes.iter().any(|row| row.fields.len() > 1)
        && edges.iter().all(|row| ids.contains(row.cell(0)) && ids.contains(row.cell(1)))
    {
        let cause = "the lines above look like the labelled vertices of TGF, which is not read; if \
                     they are edges, pass --format edgelist";
        return Err(ReadError::at(line, cause));
    }
    Ok(())
}

/// Rows of differing length may be adjacency lists, or hold names with blanks in them.
pub(crate) fn refuse_lists(data: &[Row], columns: [usize; 2]) -> Result<()> {
    let length = |row: &Row| row.fields.iter().filter(|field| !field.text.starts_with('{')).count();
    let lengths: BTreeSet<usize> = data.iter().map(length).collect();
    let Some(longest) = data.iter().rev().max_by_key(|row| length(row)) else { return Ok(()) };
    let firsts: HashSet<&str> = data.iter().map(|row| row.cell(0)).collect();
    let ends: HashSet<&str> = data.iter().flat_map(|row| [row.cell(0), row.cell(1)]).collect();
    let further = || {
        data.iter().flat_map(|row| row.fields.iter().take(length(row)).skip(2).map(Field::as_str))
    };
    let ragged = lengths.len() > 1 && length(longest) > 2 && columns == [0, 1];
    let arcs: HashSet<[&str; 2]> = data
        .iter()
        .flat_map(|row| row.fields[1..].iter().map(|end| [row.cell(0), end.as_str()]))
        .collect();
    let mirrored = data.len() > 2
        && firsts.len() == data.len()
        && lengths.first() > Some(&2)
        && arcs.len() == data.iter().map(|row| row.fields.len() - 1).sum::<usize>()
        && arcs.iter().all(|&[u, v]| u != v && arcs.contains(&[v, u]));
    let cause = if mirrored
        || (data.len() > 1
            && data.iter().all(|row| row.cell(0).ends_with(':') || row.cell(1) == ":"))
    {
        "the lines look like adjacency lists; pass --format adjlist, or else --format edgelist"
    } else if ["v", "e"].iter().all(|tag| firsts.contains(tag)) && firsts.len() <= 3 && ragged {
        "lines that open with \"v\" and \"e\" are not a format that is read; if each line is an \
         edge, pass --format edgelist"
    } else if ragged
        && further().all(|word| !is_numeral(word) || word.parse::<u64>().is_ok())
        && ((lengths.range(2..).count() > 2 && is_numeral(longest.cell(0)))
            || (firsts.len() == data.len() && further().all(|word| ends.contains(word))))
    {
        "the lines differ in length; pass --format adjlist if each lists a vertex and its \
         neighbours, --format metis for METIS, or --format edgelist if each opens with an edge; \
         a name with blanks needs quotes"
    } else if ragged
        && lengths.range(2..).count() > 1
        && data.iter().any(|row| is_word(row.cell(0)) && is_word(row.cell(2)))
    {
        "the lines differ in their number of words; put names with blanks in quotes, or pass \
         --format edgelist to take the first two words, or --format adjlist to take them all"
    } else {
        return Ok(());
    };
    Err(ReadError::at(longest.line, cause))
}
