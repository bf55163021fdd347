//! Adjacency and two-mode matrices, in which each cell that is neither 0 nor empty is an edge.
//! It runs from the row to the column, and the cell is its weight.

use foldhash::{HashMap, HashSet};

use super::decimals::Decimals;
use super::fields::{bare_name, marks_missing};
use super::rows::{Row, for_each_row};
use crate::formats::document::Remarks;
use crate::formats::error::{ReadError, Result, counted, quote};
use crate::formats::layout::{Separator, Table};
use crate::formats::measuring::Field;
use crate::formats::options::check_name;
use crate::formats::read::input::Input;
use crate::formats::read::numbers::{is_numeral, whole_number};
use crate::formats::{Document, ReadOptions};
use crate::graph::{GraphBuilder, Measure};

/// The value of a cell, which is 0 for no edge. `None` if the cell is not a value.
pub(crate) fn value(cell: &str) -> Option<f64> {
    let is_any = |words: &[&str]| words.iter().any(|word| cell.eq_ignore_ascii_case(word));
    match cell {
        "" | "0" | "-" | "–" | "—" | "." => Some(0.0),
        "1" | "✓" | "✔" => Some(1.0),
        _ if is_numeral(cell) => cell.replacen(',', ".", 1).parse().ok(),
        _ if marks_missing(cell)
            || is_infinite(cell)
            || is_any(&["false", "no", "none", "n/a"]) =>
        {
            Some(0.0)
        }
        _ => is_any(&["true", "yes", "x"]).then_some(1.0),
    }
}

/// The names of the columns: the header without its margin, and without its corner if it has one.
/// `widest` is the most fields and the most cells in any row below it.
pub(crate) fn column_names<'h>(
    header: &[&'h str],
    header_cells: usize,
    row_names: &[&str],
    widest: (usize, usize),
) -> Vec<&'h str> {
    let lacks_corner = match header.first() {
        _ if row_names.is_empty() => true,
        None | Some(&"") => false,
        Some(first) => {
            widest.0 > header.len() || widest.1 > header_cells || row_names.contains(first)
        }
    };
    header.iter().copied().skip(usize::from(!lacks_corner)).collect()
}

/// Whether `names` are the numbers from 0 or from 1 on.
pub(crate) fn are_places(names: &[&str]) -> bool {
    (0..=1).any(|first| (first..).zip(names).all(|(place, name)| whole_number(name) == Some(place)))
}

struct MatrixRow {
    line: u64,
    /// Empty if the rows have no names.
    name: String,
    /// The cells that hold values, without and with the empty ones at the end.
    length: (usize, usize),
}

#[derive(Default)]
struct Matrix {
    /// The line of the header, its fields, and its number of cells.
    header: Option<(u64, Vec<String>, usize)>,
    /// How many empty columns stand to the left of the names.
    margin: Option<usize>,
    rows: Vec<MatrixRow>,
    entries: Vec<Entry>,
    /// The text of each entry, if the weights are kept.
    texts: Option<Vec<String>>,
    /// How many cells below the diagonal are numbers, and how many above it.
    numbers: [usize; 2],
    /// The first lines with 0, and with an infinite value, outside the diagonal.
    zero: Option<u64>,
    infinite: Option<u64>,
}

/// A cell that is an edge.
struct Entry {
    /// Its row and column, and later their vertices.
    ends: [u32; 2],
    row: u32,
    value: f64,
}

fn is_infinite(cell: &str) -> bool {
    ["∞", "inf", "infinity"].iter().any(|word| cell.eq_ignore_ascii_case(word))
}

impl Matrix {
    fn take_row(&mut self, row: &Row<'_>, table: &Table) -> Result<()> {
        let first_filled = row.texts().position(|cell| !cell.is_empty());
        let awaits_header = table.header && self.header.is_none();
        // Without names, a row of empty cells stands for a vertex.
        if first_filled.is_none() && (row.cells < 2 || table.row_names || awaits_header) {
            return Ok(());
        }
        if awaits_header {
            self.header = Some((row.line, row.texts().map(str::to_owned).collect(), row.cells));
            self.margin = first_filled.filter(|_| !table.row_names);
            return Ok(());
        }
        let margin =
            *self.margin.get_or_insert(first_filled.filter(|_| table.row_names).unwrap_or(0));
        let name = if table.row_names { check_name(row.cell(margin))? } else { "" };
        if table.row_names && name.is_empty() {
            return Err(ReadError::new("this row of the matrix has no name"));
        }
        let start = margin + usize::from(table.row_names);
        let at = self.rows.len() as u32;
        for (column, cell) in (0..).zip(row.texts().skip(start)) {
            if table.missing.as_deref() == Some(cell) {
                continue;
            }
            let value = value(cell).ok_or_else(|| {
                let column = start + column as usize + 1;
                ReadError::new(format!(
                    "expected a number in column {column}, but found {}",
                    quote(cell)
                ))
                .with_hint("--missing names a mark that stands for no edge")
            })?;
            if value != 0.0 {
                self.entries.push(Entry { ends: [at, column], row: at, value });
                self.texts.iter_mut().for_each(|texts| texts.push(cell.to_owned()));
            }
            if column != at && (cell == "0" || is_numeral(cell)) {
                self.numbers[usize::from(column > at)] += 1;
                self.zero = self.zero.or((value == 0.0).then_some(row.line));
            } else if column != at && is_infinite(cell) {
                self.infinite.get_or_insert(row.line);
            }
        }
        let length = (row.fields.len().saturating_sub(start), row.cells.saturating_sub(start));
        self.rows.push(MatrixRow { line: row.line, name: name.to_owned(), length });
        Ok(())
    }

    /// Refuses a row that is too long, or that is too short without being part of a lower triangle
    /// or a named row that ends in empty cells.
    fn check_lengths(&self, width: usize, table: &Table, unended_line: Option<u64>) -> Result<()> {
        let is_triangle = self.rows.iter().enumerate().all(|(at, row)| row.length.1 <= at + 1);
        let is_ragged = self.rows.iter().rev().skip(1).any(|row| row.length.1 < width);
        for MatrixRow { line, length: (fields, cells), .. } in &self.rows {
            let may_be_short = is_triangle
                || (table.row_names
                    && table.separator != Separator::Blanks
                    && (is_ragged || Some(*line) != unended_line));
            if *fields > width || (*cells < width && !may_be_short) {
                let cause = format!(
                    "the row has {}, but the matrix has {}",
                    counted(*cells, "value"),
                    counted(width, "column")
                );
                return Err(ReadError::at(*line, cause));
            }
        }
        Ok(())
    }

    /// Whether one triangle stands for both: the rows stop at the diagonal, or all cells on one side
    /// of it are numbers and none on the other. Zeros there make it the matrix of an acyclic digraph.
    fn is_half_written(&self) -> bool {
        let n = self.rows.len();
        let half = n * (n - 1) / 2;
        self.rows.iter().enumerate().all(|(at, row)| (at..=at + 1).contains(&row.length.1))
            || (n > 2 && [[half, 0], [0, half]].contains(&self.numbers))
    }

    /// Whether each entry has a mirror image with the same value.
    fn is_symmetric(&self) -> bool {
        // Weights may differ in digits that a float does not hold.
        let key = |at: usize| (self.entries[at].value, self.texts.as_ref().map(|texts| &texts[at]));
        let mut order: Vec<usize> = (0..self.entries.len()).collect();
        order.sort_unstable_by_key(|&at| self.entries[at].ends);
        self.entries.iter().enumerate().all(|(at, &Entry { ends: [u, v], .. })| {
            let place = order.binary_search_by_key(&[v, u], |&other| self.entries[other].ends);
            place.is_ok_and(|place| key(order[place]) == key(at))
        })
    }

    /// Hands over the weights of the entries at these places.
    fn weigh(&self, kept: &[usize], table: &Table, measure: &Measure, remarks: &mut Remarks) {
        let Some(texts) = &self.texts else { return };
        let mut weights = Decimals::new(measure);
        for &at in kept {
            let Entry { ends: [u, v], row, value } = self.entries[at];
            let (text, line) = (&texts[at], self.rows[row as usize].line);
            if value < 0.0 && u != v {
                let cause = format!(
                    "the weight {} is negative; if it stands for no edge, pass --missing={text}",
                    quote(text)
                );
                weights.column.refuse(cause, line);
            }
            // A loop is dropped, whatever marks the diagonal.
            weights.push(if u == v { "0" } else { text }, line);
        }
        weights.hand_over(table, remarks);
        if let (Some(line), Some(_)) = (self.zero, self.infinite) {
            remarks.doubts.push(format!(
                "took a 0 on line {line} as no edge, though other cells are infinite; edges of \
                 weight 0 need a table with an edge in each row, and --missing 0 confirms that \
                 there are none"
            ));
        }
    }
}

pub(crate) fn read(
    input: &mut Input,
    table: &Table,
    two_mode: bool,
    options: &ReadOptions,
) -> Result<Document> {
    let measure = &options.measure;
    let keeps_weights = measure.weighted && measure.field.is_none();
    let mut matrix = Matrix { texts: keeps_weights.then(Vec::new), ..Matrix::default() };
    for_each_row(input, table, |row| matrix.take_row(row, table))?;
    let named = matrix.rows.iter().filter(|_| table.row_names);
    let row_names: Vec<String> = named.map(|row| row.name.clone()).collect();
    let row_names: Vec<&str> = row_names.iter().map(String::as_str).collect();
    let widest = matrix
        .rows
        .iter()
        .fold((0, 0), |most, row| (row.length.0.max(most.0), row.length.1.max(most.1)));
    let (header_line, header, cells) = matrix.header.take().unwrap_or_default();
    let margin = matrix.margin.unwrap_or(0);
    let header: Vec<&str> =
        header.iter().skip(margin).map(|name| check_name(name)).collect::<Result<_>>()?;
    let columns = column_names(
        &header,
        cells.saturating_sub(margin),
        &row_names,
        (widest.0 + 1, widest.1 + 1),
    );
    check_names(&columns, |_| header_line)?;
    check_names(&row_names, |at| matrix.rows[at].line)?;

    // A separator at the end of each line adds no column, and empty rows below add no vertex.
    let filled_rows = matrix.rows.iter().rposition(|row| row.length.0 > 0).map_or(0, |at| at + 1);
    let width = match table.header {
        true => columns.len(),
        false if two_mode => widest.1,
        false => widest.0.max(matrix.rows.len().min(widest.1 + usize::from(table.row_names))),
    };
    if !table.row_names {
        matrix.rows.truncate(filled_rows.max(if two_mode { 0 } else { width }));
    }
    let (height, last_line) = (matrix.rows.len(), input.line());
    if height == 0 {
        return Err(ReadError::at(last_line, "the matrix has no rows"));
    }
    matrix.check_lengths(width, table, input.unended_line())?;

    let weighted = matrix.entries.iter().any(|entry| entry.value != 1.0);
    let mut remarks = Remarks { weighted, ..Remarks::default() };
    remarks.measuring.own_weight = Some(Field::Unnamed);
    let is_negative = |entry: &Entry| entry.value < 0.0;
    remarks
        .measuring
        .unfit
        .extend(matrix.entries.iter().any(is_negative).then_some(Field::Unnamed));
    let [rows, columns] = match two_mode {
        true => two_sides([(row_names, height), (columns, width)], &mut remarks),
        false => one_side([(row_names, height), (columns, width)], &mut remarks)
            .map_err(|error| error.on_line(last_line))?,
    };
    let mut builder = GraphBuilder::new();
    let [rows, columns] = [rows, columns]
        .map(|names| names.iter().map(|name| builder.code(name)).collect::<Vec<u32>>());
    for Entry { ends, .. } in &mut matrix.entries {
        *ends = [rows[ends[0] as usize], columns[ends[1] as usize]];
    }
    let is_symmetric = !two_mode && matrix.is_symmetric();
    let are_arcs = !(is_symmetric || (rows == columns && matrix.is_half_written()));
    remarks.directed = are_arcs && !two_mode;
    remarks.measuring.arcs_by_default = Some(are_arcs);
    let is_kept = |&at: &usize| !is_symmetric || matrix.entries[at].ends.is_sorted();
    let kept: Vec<usize> = (0..matrix.entries.len()).filter(is_kept).collect();
    matrix.weigh(&kept, table, measure, &mut remarks);
    *builder.coded_edges() = kept.iter().map(|&at| matrix.entries[at].ends).collect();
    builder.add_coded_vertices(rows.into_iter().chain(columns));
    remarks.named(builder, options)
}

fn check_names(names: &[&str], line: impl Fn(usize) -> u64) -> Result<()> {
    let mut seen = HashSet::default();
    for (at, name) in names.iter().enumerate() {
        let is_total = at + 1 == names.len()
            && ["total", "totals", "sum", "grandtotal"].contains(&bare_name(name).as_str());
        let cause = match name {
            &"" => "a column of the matrix has no name".to_owned(),
            _ if is_total => format!(
                "{} seems to add up the matrix, and to be no vertex; remove or rename it",
                quote(name)
            ),
            _ if !seen.insert(name) => {
                format!("the name {} occurs twice on one side of the matrix", quote(name))
            }
            _ => continue,
        };
        return Err(ReadError::at(line(at), cause));
    }
    Ok(())
}

/// The names that one side of a matrix has, if any, and its length.
type Side<'a> = (Vec<&'a str>, usize);

fn spelled((names, length): &Side<'_>, prefix: &str) -> Vec<String> {
    match names[..] {
        [] => (1..=*length).map(|number| format!("{prefix}{number}")).collect(),
        _ => names.iter().map(|name| format!("{prefix}{name}")).collect(),
    }
}

/// The vertices of the rows and of the columns, which are kept apart even if they share names.
fn two_sides(sides: [Side<'_>; 2], remarks: &mut Remarks) -> [Vec<String>; 2] {
    let [rows, columns] = sides.each_ref().map(|side| spelled(side, ""));
    let taken: HashSet<&String> = rows.iter().collect();
    if !columns.iter().any(|name| taken.contains(name)) {
        return [rows, columns];
    }
    remarks.notes.push("rows and columns share names; put L before those of the rows, and R before those of the columns".into());
    [spelled(&sides[0], "L"), spelled(&sides[1], "R")]
}

/// The vertices of the rows and of the columns of an adjacency matrix. They are matched by name,
/// unless the matrix is square and no name stands at two different places.
fn one_side([rows, columns]: [Side<'_>; 2], remarks: &mut Remarks) -> Result<[Vec<String>; 2]> {
    let (height, width) = (rows.1, columns.1);
    let places: HashMap<&str, usize> = columns.0.iter().copied().zip(0..).collect();
    let in_step =
        rows.0.iter().zip(0..).all(|(name, at)| places.get(name).is_none_or(|&place| place == at));
    if height == width && in_step {
        // R puts an X before the number of a column.
        let are_marked = rows.0.iter().zip(&columns.0).all(|(row, column)| column.ends_with(row));
        let by_rows = !rows.0.is_empty() && (are_marked || !are_places(&rows.0));
        if !rows.0.is_empty() && !columns.0.is_empty() && rows.0 != columns.0 {
            let side = if by_rows { "rows" } else { "columns" };
            remarks.notes.push(format!("rows and columns differ in their names; matched them by place, and took the names of the {side}"));
        }
        let names = spelled(if by_rows { &rows } else { &columns }, "");
        return Ok([names.clone(), names]);
    }
    if rows.0.is_empty() || columns.0.is_empty() || columns.0.starts_with(&rows.0) {
        return Err(ReadError::new(format!(
            "the matrix has {} and {}: it is cut off, or else no adjacency matrix",
            counted(height, "row"),
            counted(width, "column")
        ))
        .with_hint("if rows and columns are different vertices, pass --format two-mode"));
    }
    Ok([spelled(&rows, ""), spelled(&columns, "")])
}
