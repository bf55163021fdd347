//! Working out from the first rows of a table where its edges are.

use std::collections::{BTreeSet, HashMap, HashSet};

use super::fields::{Field, Separator, is_comment};
use super::header::{self, Evidence, is_word, plain};
use super::separator;
use crate::formats::ReadOptions;
use crate::formats::error::{ReadError, Result, counted, quote};
use crate::formats::input::Head;
use crate::formats::numbers::{is_numeral, whole_number};

const SAMPLE_ROWS: usize = 1000;
/// At most this many rows of titles and the like stand above the edges.
const MAX_PREAMBLE: usize = 12;

pub(super) struct Layout {
    pub(super) separator: Separator,
    /// The lines before this one hold no edges.
    pub(super) first_line: u64,
    pub(super) columns: [usize; 2],
    /// The number of fields in the header, or else in most rows.
    pub(super) width: usize,
    /// The header line and its column names.
    pub(super) header: Option<(String, Vec<String>)>,
    /// The lines at the top that hold whole numbers only and may be counts.
    pub(super) counts: Vec<(u64, Vec<u64>)>,
    /// The line and the ends of a first edge that may have been meant as a header.
    pub(super) doubtful: Option<(u64, [String; 2])>,
    /// Whether names begin with `#`, so that only `# ` opens a comment.
    pub(super) hash_names: bool,
    pub(super) notes: Vec<String>,
}

struct Row<'a> {
    line: u64,
    text: &'a str,
    fields: Vec<Field<'a>>,
}

impl Row<'_> {
    fn cell(&self, column: usize) -> &str {
        self.fields.get(column).map_or("", Field::as_str)
    }

    fn filled(&self) -> usize {
        self.fields.iter().filter(|field| !field.text.is_empty()).count()
    }

    fn has_numbers(&self, columns: [usize; 2]) -> bool {
        let cells = columns.map(|column| self.cell(column));
        cells != ["", ""] && cells.iter().all(|cell| cell.is_empty() || is_numeral(cell))
    }
}

impl Layout {
    /// The layout of what [`write_edge_list`](super::write_edge_list) writes.
    pub(super) fn plain() -> Self {
        Self {
            separator: Separator::Blanks,
            first_line: 1,
            columns: [0, 1],
            width: 2,
            header: None,
            counts: Vec::new(),
            doubtful: None,
            hash_names: false,
            notes: Vec::new(),
        }
    }

    pub(super) fn find(head: Head<'_>, options: &ReadOptions) -> Result<Self> {
        let (separator, note) = separator::choose(head.text, options.format);
        let mut layout = Self { separator, notes: Vec::from_iter(note), ..Self::plain() };
        if head.text.lines().next().and_then(separator::declared).is_some() {
            layout.first_line = 2;
        }
        let lines = (1..).zip(head.text.lines()).skip(layout.first_line as usize - 1);
        let rows: Vec<Row> = lines
            .clone()
            .filter(|(_, text)| !is_comment(text))
            .filter_map(|(line, text)| Some(Row { line, text, fields: separator.split(text)? }))
            .filter(|row| !row.fields.is_empty())
            .take(SAMPLE_ROWS)
            .collect();
        let Some(first) = rows.first() else { return Ok(layout) };

        let header_at =
            if options.header == Some(false) { None } else { find_header(&rows, options) };
        let mut data = &rows[header_at.map_or(0, |at| at + 1)..];
        layout.width = usual_width(data);
        // NumPy, SNAP and others write the header as the last comment.
        let comment = lines.take(first.line as usize).filter(|(_, text)| is_comment(text)).last();
        let commented = comment.and_then(|(line, text)| {
            let fields = separator.split(text.trim_start().trim_start_matches(['#', '%']))?;
            (fields.len() == layout.width).then_some(Row { line, text, fields })
        });
        let header = header_at.map(|at| &rows[at]);
        let mut names: Vec<Field> =
            header.or(commented.as_ref()).map_or(Vec::new(), |row| row.fields.clone());
        // R writes no header above its column of row names.
        if header.is_some()
            && layout.width == names.len() + 1
            && data.iter().all(|row| row.fields[0].quoted)
        {
            let numbered =
                (1..).zip(data).all(|(number, row)| whole_number(row.cell(0)) == Some(number));
            names.splice(0..0, numbered.then(Field::default));
        }
        layout.columns = match &options.columns {
            Some(chosen) => {
                chosen_columns(chosen, &names, layout.width).map_err(|e| e.on_line(first.line))?
            }
            None => default_columns(&names, header.is_some(), data),
        };

        let mut skipped: Vec<&Row> = rows[..header_at.unwrap_or(0)].iter().collect();
        if let Some(header) = header {
            layout.width = names.len();
            layout.first_line = header.line + 1;
            layout.header =
                Some((header.text.into(), names.iter().map(|n| n.text.to_string()).collect()));
            let certain = header::end_columns(&names).is_some_and(|(_, e)| e >= Evidence::Strong);
            if options.header.is_none() && options.columns.is_none() && !certain {
                let (line, text) = (header.line, quote(header.text));
                layout.notes.push(format!(
                    "took line {line}, {text}, as a header; if it is an edge, pass --header no"
                ));
            }
        }
        if options.header != Some(false) {
            let (titles, rest) = data.split_at(count_titles(data, &layout));
            skipped.extend(titles);
            layout.first_line = titles.last().map_or(layout.first_line, |row| row.line + 1);
            data = rest;
            if header.is_none() {
                data = layout.take_counts(data, options);
            }
        }
        if let Some(row) = skipped.first() {
            layout.notes.push(format!(
                "skipped {} above the edges, from line {}, {}; --header no reads every line as an edge",
                counted(skipped.len(), "line"),
                row.line,
                quote(row.text)
            ));
        }
        if let ([row, ..], None, None) = (data, header, options.header) {
            let ends = layout.columns.map(|column| row.cell(column).to_owned());
            layout.doubtful = ends.iter().all(|end| is_word(end)).then_some((row.line, ends));
        }
        layout.hash_names = data.iter().any(|row| {
            layout.columns.iter().any(|&column| {
                row.fields
                    .get(column)
                    .is_some_and(|field| !field.quoted && field.text.starts_with('#'))
            })
        });
        if options.columns.is_none() && options.format.is_none() {
            let whole = head.complete && rows.len() < SAMPLE_ROWS;
            refuse_matrix(&rows, whole)?;
            if header.is_none() && separator == Separator::Blanks {
                refuse_lists(data, &layout)?;
            }
        }
        Ok(layout)
    }

    /// Sets aside a first line `n m`, or lines `n` and `m`. Only the whole file tells what they are.
    fn take_counts<'r, 'a>(
        &mut self,
        mut data: &'r [Row<'a>],
        options: &ReadOptions,
    ) -> &'r [Row<'a>] {
        while let [row, rest @ ..] = data
            && (self.columns == [0, 1] || options.header == Some(true))
            && (self.counts.is_empty()
                || (self.counts.len() == 1 && self.counts[0].1.len() == 1 && row.fields.len() == 1))
            && let Some(numbers) = counts_in(row)
        {
            self.counts.push((row.line, numbers));
            self.first_line = row.line + 1;
            self.width = if rest.is_empty() { self.width } else { usual_width(rest) };
            data = rest;
        }
        data
    }
}

fn counts_in(row: &Row) -> Option<Vec<u64>> {
    let numbers = row.fields.iter().map(|field| crate::graph::as_number(&field.text));
    numbers.collect::<Option<Vec<u64>>>().filter(|numbers| numbers.len() <= 3)
}

fn usual_width(rows: &[Row]) -> usize {
    let mut frequency = HashMap::new();
    for row in rows.iter().filter(|row| row.fields.len() > 1) {
        *frequency.entry(row.fields.len()).or_insert(0) += 1;
    }
    frequency
        .into_iter()
        .max_by_key(|&(width, count)| (count, usize::MAX - width))
        .map_or(2, |(width, _)| width)
}

/// Whether a name in `columns` of `row` is also an end in one of the rows `below`.
fn recurs(row: &Row, columns: [usize; 2], below: &[Row]) -> bool {
    let names = columns.map(|column| row.cell(column));
    let mut others = below.iter().filter(|other| other.text != row.text);
    others.any(|other| {
        columns.iter().any(|&c| !other.cell(c).is_empty() && names.contains(&other.cell(c)))
    })
}

/// The index of the row that names the columns.
fn find_header(rows: &[Row], options: &ReadOptions) -> Option<usize> {
    let top = || rows.iter().enumerate().take(MAX_PREAMBLE);
    if let Some(chosen) = &options.columns
        && let Some(name) = chosen.iter().find(|name| whole_number(name).is_none())
    {
        return top().position(|(_, row)| column_named(&row.fields, name).is_some());
    }
    let named = top().position(|(at, row)| {
        let Some((columns, evidence)) = header::end_columns(&row.fields) else { return false };
        let (above, below) = (&rows[..at], &rows[at + 1..]);
        let numerical =
            !below.is_empty() && below.iter().skip(1).all(|row| row.has_numbers(columns));
        let set_apart = above.last().is_some_and(|last| last.line + 1 < row.line);
        let is_title = |title: &Row| {
            !title.has_numbers(columns)
                && !recurs(title, columns, below)
                && (title.filled() != row.filled()
                    || set_apart
                    || numerical
                    || evidence == Evidence::Certain)
        };
        let stem = |cell: &str| plain(cell.trim_end_matches(|c: char| c.is_ascii_digit()));
        let alike =
            || below.iter().any(|other| stem(other.cell(columns[0])) == stem(row.cell(columns[0])));
        above.iter().all(is_title)
            && match evidence {
                Evidence::Certain if at == 0 && row.text.contains([',', ';']) => true,
                Evidence::Weak if alike() || below.is_empty() => false,
                _ => !recurs(row, columns, below),
            }
    });
    let width = usual_width(rows);
    let first_full = top().position(|(_, row)| row.fields.len() == width && row.filled() > 1);
    named.or_else(|| words_above_numbers(rows, width)).or_else(|| {
        let at = first_full.unwrap_or(0);
        (options.header == Some(true) && counts_in(&rows[0]).is_none()).then_some(at)
    })
}

/// The last row of words above a column of numbers.
fn words_above_numbers(rows: &[Row], width: usize) -> Option<usize> {
    (0..width.min(50)).find_map(|column| {
        let start = rows.iter().take(MAX_PREAMBLE).position(|row| {
            is_numeral(row.cell(column))
                && !row.cell(0).ends_with([':', '='])
                && row.fields.len() == width
        })?;
        let (above, below) = rows.split_at(start);
        let numbers = below.iter().filter(|row| is_numeral(row.cell(column))).count();
        let words = below.iter().filter(|row| is_word(row.cell(column))).count();
        let at = above.iter().rposition(|row| {
            (row.fields.len() == width || (row.fields.len() + 1 == width && row.fields[0].quoted))
                && row.filled() > 1
                && row.fields.iter().all(|field| field.text.is_empty() || is_word(&field.text))
        })?;
        // Several rows of words are edges, unless what follows is numbers through and through.
        let alone = above.iter().filter(|row| row.filled() == above[at].filled()).count() == 1;
        let convincing = alone
            || (below.len() > 2 * above.len() && below.iter().all(|row| row.has_numbers([0, 1])));
        let apart = above.iter().all(|row| !recurs(row, [0, 1], below) && !row.has_numbers([0, 1]));
        (numbers > 10 * words && convincing && apart).then_some(at)
    })
}

/// How many rows at the top of `data` are titles or units.
fn count_titles(data: &[Row], layout: &Layout) -> usize {
    let columns = layout.columns;
    let top = &data[..data.len().min(MAX_PREAMBLE)];
    let start = top.iter().position(|row| row.has_numbers(columns)).unwrap_or(0);
    let (above, below) = data.split_at(start);
    let is_title = |row: &Row| {
        let worded = columns.iter().all(|&column| !is_numeral(row.cell(column)));
        (worded || row.cell(0).ends_with([':', '=']) || row.fields.len() != layout.width)
            && (above.len() == 1
                || row.fields.len() != layout.width
                || row.cell(0).ends_with([':', '=']))
    };
    if start > 0 && above.iter().all(is_title) && below.iter().all(|row| row.has_numbers(columns)) {
        return start;
    }
    // Above names, a title shows by its shape: it does not split as the rows do, and a gap follows.
    match data {
        [title, next, ..] if layout.header.is_none() && title.filled() != layout.width => {
            let lone =
                title.filled() == 1 && title.cell(0).contains(' ') && !title.fields[0].quoted;
            let gap = next.line > title.line + 1 && !title.has_numbers(columns);
            usize::from((lone || gap) && !recurs(title, columns, &data[1..]))
        }
        _ => 0,
    }
}

fn column_named(names: &[Field], name: &str) -> Option<usize> {
    let exact = names.iter().position(|field| field.text == name);
    exact.or_else(|| names.iter().position(|field| plain(&field.text) == plain(name)))
}

fn chosen_columns(chosen: &[String; 2], names: &[Field], width: usize) -> Result<[usize; 2]> {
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

fn default_columns(names: &[Field], is_header: bool, data: &[Row]) -> [usize; 2] {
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

/// An adjacency matrix would otherwise pass for edges between the vertices 0 and 1.
fn refuse_matrix(rows: &[Row], whole: bool) -> Result<()> {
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
            && (size > 3 || !is_numeral(rows[0].cell(0)))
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

/// Rows of differing length may be adjacency lists, or hold names with blanks in them.
fn refuse_lists(data: &[Row], layout: &Layout) -> Result<()> {
    let length = |row: &Row| row.fields.iter().filter(|field| !field.text.starts_with('{')).count();
    let lengths: BTreeSet<usize> = data.iter().map(length).collect();
    let Some(longest) = data.iter().rev().max_by_key(|row| length(row)) else { return Ok(()) };
    let firsts: HashSet<&str> = data.iter().map(|row| row.cell(0)).collect();
    let ends: HashSet<&str> = data.iter().flat_map(|row| [row.cell(0), row.cell(1)]).collect();
    let further = || {
        data.iter().flat_map(|row| row.fields.iter().take(length(row)).skip(2).map(Field::as_str))
    };
    let ragged = lengths.len() > 1 && length(longest) > 2 && layout.columns == [0, 1];
    let cause = if data.len() > 1
        && data.iter().all(|row| row.cell(0).ends_with(':') || row.cell(1) == ":")
    {
        "the lines look like adjacency lists; pass --format adjlist, or else --format edgelist"
    } else if ["v", "e"].iter().all(|tag| firsts.contains(tag)) && firsts.len() <= 3 && ragged {
        "lines that open with \"v\" and \"e\" are not a format that is read; if each line is an \
         edge, pass --format edgelist"
    } else if ragged
        && further().all(|word| !is_numeral(word) || word.parse::<u64>().is_ok())
        && (lengths.range(2..).count() > 2
            || (firsts.len() == data.len() && further().all(|word| ends.contains(word))))
    {
        "the lines differ in length; pass --format adjlist if each lists a vertex and its \
         neighbours, --format metis for METIS, or --format edgelist if each opens with an edge"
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
