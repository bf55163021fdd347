//! Working out from the first rows of a table where its edges are.

use super::columns::{chosen_columns, default_columns};
use super::fields::{Field, Separator, is_comment, is_rule, whole_rows};
use super::header::{self, Evidence, is_word};
use super::impostors::{refuse_lists, refuse_matrix, refuse_node_section};
use super::preamble::{count_titles, find_header};
use super::sample::{Row, counts_in, usual_width};
use super::separator;
use crate::formats::ReadOptions;
use crate::formats::error::{ReadError, Result, counted, quote};
use crate::formats::read::input::Head;
use crate::formats::read::numbers::whole_number;

const SAMPLE_ROWS: usize = 1000;

pub(crate) struct Layout {
    pub(crate) separator: Separator,
    /// The lines before this one hold no edges.
    pub(crate) first_line: u64,
    pub(crate) columns: [usize; 2],
    /// The number of fields in the header, or else in most rows.
    pub(crate) width: usize,
    /// The header line and its column names.
    pub(crate) header: Option<(String, Vec<String>)>,
    /// The lines at the top that hold whole numbers only and may be counts.
    pub(crate) counts: Vec<(u64, Vec<u64>)>,
    /// The line and the ends of a first edge that may have been meant as a header.
    pub(crate) doubtful: Option<(u64, [String; 2])>,
    /// Whether names begin with `#`, so that only `# ` opens a comment.
    pub(crate) hash_names: bool,
    pub(crate) notes: Vec<String>,
}

impl Layout {
    /// The layout of what the writer writes.
    pub(crate) fn plain() -> Self {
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

    pub(crate) fn find(head: Head<'_>, options: &ReadOptions) -> Result<Self> {
        let (separator, note) = separator::choose(head.text, options.format);
        let mut layout = Self { separator, notes: Vec::from_iter(note), ..Self::plain() };
        if head.text.lines().next().and_then(separator::declared).is_some() {
            layout.first_line = 2;
        }
        let lines = whole_rows(head.text).skip(layout.first_line as usize - 1);
        let rows: Vec<Row> = lines
            .clone()
            .filter(|(_, text)| !is_comment(text) && !is_rule(text))
            .filter_map(|(line, text)| Some(Row { line, text, fields: separator.split(text)? }))
            .filter(|row| !row.fields.is_empty())
            .take(SAMPLE_ROWS)
            .collect();
        let Some(first) = rows.first() else { return Ok(layout) };

        let below_first = head.text.lines().nth(first.line as usize).unwrap_or("");
        let underlined = (is_rule(below_first) && first.filled() > 1).then_some(0);
        let header_at =
            find_header(&rows, options).or(underlined).filter(|_| options.header != Some(false));
        let mut data = &rows[header_at.map_or(0, |at| at + 1)..];
        layout.width = usual_width(data);
        // NumPy, SNAP and others write the header as the last comment.
        let comment = lines
            .take_while(|(line, _)| *line < first.line)
            .filter(|(_, text)| is_comment(text))
            .last();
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

        let is_weight = |&column: &usize| {
            names.get(column).is_some_and(|name| header::plain(&name.text) == "weight")
        };
        if let (Some(header), None) = (header, &options.columns)
            && layout.columns.iter().any(is_weight)
        {
            let cause =
                "the header does not show two columns of vertices; name them with --columns";
            return Err(ReadError::at(header.line, cause));
        }

        let mut skipped: Vec<&Row> = rows[..header_at.unwrap_or(0)].iter().collect();
        if let Some(header) = header {
            layout.width = names.len();
            layout.first_line = header.line + header.text.lines().count() as u64;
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
        let above_words = rows.get(1).is_some_and(|row| is_word(row.cell(0)));
        let like_column_numbers = first.text == "0,1" || (first.text == "0 1" && above_words);
        if like_column_numbers && header.is_none() && options.header.is_none() {
            layout.doubtful = Some((first.line, ["0", "1"].map(String::from)));
        }
        // CSV has no comments of its own, so below a header `#rust` is a name unless names are numbers.
        let is_csv = header.is_some() && separator != Separator::Blanks;
        let is_hashed = |field: &Field| !field.quoted && field.text.starts_with('#');
        layout.hash_names = (is_csv && !data.iter().any(|row| row.has_numbers(layout.columns)))
            || data.iter().any(|row| {
                layout.columns.iter().filter_map(|&column| row.fields.get(column)).any(is_hashed)
            });
        if options.columns.is_none() && options.format.is_none() {
            let whole = head.complete && rows.len() < SAMPLE_ROWS;
            refuse_matrix(&rows, whole)?;
            if header.is_none() && separator == Separator::Blanks {
                // A first row of three numbers was set aside, but may be a list like the others.
                let set_aside = usize::from(layout.counts.first().is_some_and(|(_, numbers)| {
                    numbers.len() == 3 && numbers[0] != numbers[1] && numbers[0] < 2
                }));
                refuse_lists(&rows[rows.len() - data.len() - set_aside..], layout.columns)?;
                refuse_node_section(head.text, &rows)?;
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
