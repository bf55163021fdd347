//! Choosing the two columns that hold the ends of an edge.

use super::fields::Field;
use super::header::{self, Evidence, plain};
use super::sample::Row;
use crate::formats::error::{ReadError, Result, quote};
use crate::formats::read::numbers::whole_number;

pub(crate) fn column_named(names: &[Field], name: &str) -> Option<usize> {
    let exact = names.iter().position(|field| field.text == name);
    exact.or_else(|| names.iter().position(|field| plain(&field.text) == plain(name)))
}

pub(crate) fn chosen_columns(
    chosen: &[String; 2],
    names: &[Field],
    width: usize,
) -> Result<[usize; 2]> {
    let width = width.max(names.len());
    let find = |name: &String| match whole_number(name) {
        Some(place) if (1..=width as u64).contains(&place) => Ok(place as usize - 1),
        Some(place) => Err(format!("there is no column {place}: the columns are 1 to {width}")),
        None => {
            column_named(names, name).ok_or_else(|| format!("no column is named {}", quote(name)))
        }
    };
    match (find(&chosen[0]), find(&chosen[1])) {
        (Ok(a), Ok(b)) if a == b => Err(ReadError::new("--columns names the same column twice")),
        (Ok(a), Ok(b)) => Ok([a, b]),
        (Err(cause), _) | (_, Err(cause)) => Err(ReadError::new(format!("--columns: {cause}"))),
    }
}

pub(crate) fn default_columns(names: &[Field], is_header: bool, data: &[Row]) -> [usize; 2] {
    let full = data.iter().filter(|row| row.fields.len() > 1);
    let every =
        |test: &dyn Fn(&Row) -> bool| full.clone().next().is_some() && full.clone().all(test);
    let arrows = ["-", "--", "->", "-->", "<->", "<-", "=>", "→", "—", "–"];
    match header::end_columns(names) {
        Some((columns, evidence)) if is_header || evidence >= Evidence::Strong => columns,
        _ if is_header && names.len() > 2 && header::is_row_index(&names[0].text) => [1, 2],
        _ if every(&|row| row.fields.len() > 2 && arrows.contains(&row.cell(1))) => [0, 2],
        // The edge lines of a DIMACS file without the rest of it, or a table with a margin.
        _ if data.len() > 2
            && every(&|row| {
                row.cell(0) == "e" && row.fields.len() > 2 && row.has_numbers([1, 2])
            }) =>
        {
            [1, 2]
        }
        _ if !is_header && every(&|row| row.cell(0).is_empty() && row.filled() > 1) => [1, 2],
        _ => [0, 1],
    }
}
