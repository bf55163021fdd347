//! Working out where the edges are in a table that has one in each row.

use super::captions::{add_corner, commented_header, is_telling, names_above};
use super::columns::{self, ARROWS, Choice, Columns, Standing};
use super::names::{self, Evidence, Sense, is_word};
use super::preamble::{count_titles, find_header};
use super::sample::{Row, Sample, usual_width};
use super::{comments, grid, lists};
use crate::formats::error::{ReadError, Result, counted, quote};
use crate::formats::guess::proposal::Guess;
use crate::formats::layout::{Comments, Separator, Table};
use crate::formats::read::input::Head;
use crate::formats::read::numbers::whole_number;
use crate::formats::read::table::declarations::Counts;
use crate::formats::read::table::fields::Field;
use crate::formats::read::table::lists::EdgeNames;
use crate::formats::read::table::matrix::are_places;
use crate::formats::{Format, ReadOptions};

impl Guess {
    /// Fills in `table` from a sample that has at least one row.
    pub(super) fn find_edges(
        &mut self,
        sample: &Sample,
        head: Head<'_>,
        table: &mut Table,
        options: &ReadOptions,
    ) -> Result<()> {
        let rows = &sample.rows[..];
        let comment = sample.comments.iter().take_while(|line| line.line < rows[0].line).last();
        let commented = comment.and_then(|comment| commented_header(comment, rows, table));
        // `--header yes` may mean a header that is written as a comment.
        let means_comment =
            options.skip.is_none() && commented.as_ref().is_some_and(|row| is_telling(row, table));
        let mut asked = options.clone();
        asked.header.take_if(|yes| *yes && means_comment);
        let header = find_header(sample, &asked);
        let header_row = header.map(|header| &rows[header.at]);
        let mut data = &rows[header.map_or(0, |header| header.at + 1)..];
        let mut names =
            header_row.or(commented.as_ref()).map_or(Vec::new(), |row| row.fields.clone());
        if header.is_some() && options.row_names.unwrap_or_else(|| has_row_names(&names, data)) {
            table.row_names = true;
            add_corner(&mut names, data);
        }
        table.header = header.is_some() || asked.header == Some(true);
        let width = if header.is_some() { names.len() } else { usual_width(data) };

        let takes_weak_names = header.is_some() || table.separator != Separator::Blanks;
        let named_ends = |names: &[Field]| {
            let mut named = names::named_ends(names);
            named.retain(|ends| takes_weak_names || ends.evidence >= Evidence::Strong);
            named
        };
        let mut named = named_ends(&names);
        let top = header.map_or(0, |header| header.at);
        let is_open = options.columns.is_none() && options.format.is_none();
        if is_open && !names::name_the_ends(&names) && is_cytoscape(&rows[top], &rows[top + 1..]) {
            self.layout.format = Format::Cytoscape;
            (table.header, table.skip) = (true, rows[top].line - 1);
            return Ok(());
        }
        let first_choice = columns::first_choice(&names, header.is_some(), data);
        let told = options.columns.as_ref().map(|chosen| {
            columns::as_told(chosen, &names, rows.iter().map(|row| row.cells).fold(2, usize::max))
        });
        let told = told.transpose().map_err(|error| error.on_line(rows[0].line))?;
        table.columns = told
            .as_ref()
            .map(|choice| choice.columns)
            .or(named.first().map(|ends| ends.columns))
            .unwrap_or(first_choice);

        let may_skip = options.header != Some(false) && options.skip.is_none();
        let titles = if may_skip { count_titles(data, table, width) } else { 0 };
        let skipped: Vec<&Row> =
            rows[..header.map_or(0, |header| header.at)].iter().chain(&data[..titles]).collect();
        data = &data[titles..];
        if let Some(row) = header_row.filter(|_| {
            options.header.is_none() && options.columns.is_none() && !names::name_the_ends(&names)
        }) {
            let said = if header.is_some_and(|header| header.is_settled) {
                &mut self.notes
            } else {
                &mut self.doubts
            };
            said.push(format!(
                "took line {}, {}, as a header; if it is an edge, pass --header no",
                row.line,
                quote(row.text)
            ));
        }
        if let Some(last) = skipped.last() {
            // A line of units below the header leaves the header among the skipped lines.
            table.header &= header.is_none() || titles == 0;
            table.skip =
                header_row.filter(|_| titles == 0).map_or(last.last_line(), |row| row.line - 1);
            let said =
                if header.is_some() && titles == 0 { &mut self.notes } else { &mut self.doubts };
            said.push(format!(
                "skipped {} above the edges, from line {}, {}; --skip 0 reads every line",
                counted(skipped.len(), "line"),
                skipped[0].line,
                quote(skipped[0].text)
            ));
        }

        let choice = match told {
            Some(choice) => choice,
            None => {
                let body = &data[if header.is_none() { count_lines_of_counts(data) } else { 0 }..];
                let profiles = Columns::new(&names, body, first_choice, sample.whole);
                let by_name = profiles
                    .against_series(body)
                    .or_else(|| profiles.by_name(&named, first_choice));
                let choice = match by_name {
                    Some(choice) => choice,
                    None => match shape_objection(&names, body, head.text, table) {
                        None => by_content(&profiles, first_choice, body, table),
                        sign => {
                            self.object(sign, options)?;
                            Choice { columns: table.columns, standing: Standing::Evident }
                        }
                    },
                };
                let is_sure = matches!(choice.standing, Standing::Named | Standing::Evident);
                profiles.against_zeros(choice.columns).filter(|_| is_sure).unwrap_or(choice)
            }
        };
        table.columns = choice.columns;
        match choice.standing {
            Standing::Doubted(doubt) => self.doubts.push(doubt),
            Standing::Refused(cause) => self.object(
                Some(ReadError::at(header_row.or(data.first()).unwrap_or(&rows[0]).line, cause)),
                options,
            )?,
            Standing::Named | Standing::Evident => {}
        }

        let top = header_row
            .or(commented.as_ref().filter(|row| !named.is_empty() || row.filled() != width));
        let top_line = top.map_or(table.skip, |row| row.line);
        let hashed: Vec<&Row> =
            sample.comments.iter().filter(|line| line.line > top_line).collect();
        let with_header = Table { header: top.is_some(), ..table.clone() };
        table.comments = options
            .comments
            .unwrap_or_else(|| comments::choose(&hashed, data, &with_header, width));
        if table.comments != Comments::All && options.skip.is_none() {
            // The comments above the first row would now be taken for rows.
            let first = hashed
                .iter()
                .find(|line| line.has_width(width))
                .into_iter()
                .copied()
                .chain(data.first());
            let first = header_row.filter(|_| table.header).or(first.min_by_key(|row| row.line));
            table.skip = table.skip.max(first.map_or(0, |row| row.line - 1));
        }
        if header.is_none() && options.header.is_none() {
            self.possible_header = possible_header(data, table.columns);
        }
        if header.is_none() {
            names = names_above(sample, head, table);
            named = named_ends(&names);
        }
        let is_directed =
            named.iter().any(|ends| ends.columns == table.columns && ends.sense != Sense::Either);
        let has_arrow = |row: &Row| row.texts().take(3).any(|cell| ARROWS.contains(&cell));
        self.captions.directed = is_directed || data.iter().any(has_arrow);
        self.captions.names = names.iter().map(|name| name.text.to_string()).collect();
        Ok(())
    }
}

/// The first sign that the rows are not an edge each, whichever columns hold the ends.
fn shape_objection(names: &[Field], body: &[Row], head: &str, table: &Table) -> Option<ReadError> {
    let names: Vec<&str> =
        names.iter().map(Field::as_str).filter(|name| !name.is_empty()).collect();
    // A data frame numbers the columns of an array whose two rows hold the ends.
    if table.header && names.len() > 4 && are_places(&names) && (2..=3).contains(&body.len()) {
        return Some(ReadError::at(body[0].line, lists::TRANSPOSED));
    }
    let is_bare = table.separator == Separator::Blanks && !table.header;
    let as_lists = || {
        lists::node_section(body, head)
            .filter(|_| is_bare)
            .or_else(|| lists::objection(body, table))
    };
    grid::triangle(body)
        .or_else(|| grid::sparse_values(body, table.columns))
        .or_else(|| (table.columns == [0, 1]).then(as_lists)?)
}

/// The columns that the cells speak for, with a doubt if the rows could be short adjacency lists.
fn by_content(profiles: &Columns, first_choice: [usize; 2], body: &[Row], table: &Table) -> Choice {
    let choice = profiles.by_content(first_choice);
    let is_refused = matches!(choice.standing, Standing::Refused(_));
    if !is_refused && choice.columns == [0, 1] && !table.header && lists::may_be_short_lists(body) {
        return profiles.doubt([0, 1], "the rows may be lists of neighbours (--format adjlist)");
    }
    choice
}

/// Whether the first column numbers the rows, under an empty cell as pandas writes it, or under
/// none as R does.
fn has_row_names(names: &[Field], data: &[Row]) -> bool {
    let is_numbered = |(number, row): (u64, &Row)| {
        row.fields[0].quoted && whole_number(row.cell(0)) == Some(number)
    };
    match names.first().map(Field::as_str) {
        Some("") => data.iter().all(|row| !row.cell(0).is_empty()),
        _ => usual_width(data) == names.len() + 1 && (1..).zip(data).all(is_numbered),
    }
}

/// Whether the ends are only in names such as `a (pp) b`.
fn is_cytoscape(header: &Row, data: &[Row]) -> bool {
    let columns = EdgeNames::find(header);
    2 * data.iter().filter(|row| columns.ends(row).is_some()).count() > data.len()
}

/// How many rows at the top may be counts, and would then distort the look of the columns.
fn count_lines_of_counts(data: &[Row]) -> usize {
    let mut counts = Counts::default();
    let taken = data.iter().take_while(|row| counts.take(row)).count();
    let may_count_rest = counts.declared().is_some_and(|(_, n, m)| {
        n > 1 && m.is_none_or(|m| m.saturating_mul(2) + 1 >= data.len() as u64)
    });
    if may_count_rest || data.first().is_some_and(|row| row.fields.len() < usual_width(data)) {
        taken
    } else {
        0
    }
}

/// The line and the ends of a first edge that may have been meant as a header.
fn possible_header(data: &[Row], columns: [usize; 2]) -> Option<(u64, [String; 2])> {
    let first = data.first()?;
    let ends = columns.map(|column| first.cell(column).to_owned());
    let is_above_words = data.get(1).is_some_and(|row| is_word(row.cell(0)));
    let numbers_columns = first.text == "0,1" || (first.text == "0 1" && is_above_words);
    (numbers_columns || ends.iter().all(|end| is_word(end))).then_some((first.line, ends))
}
