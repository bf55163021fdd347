//! Finding where the rows of a table give the weights and the directions of their edges.

use super::names::is_identifier;
use super::profile::Column;
use super::sample::{Row, Sample};
use crate::formats::error::{ReadError, Result, quote};
use crate::formats::guess::proposal::Guess;
use crate::formats::layout::{Table, Weight};
use crate::formats::read::numbers::is_numeral;
use crate::formats::read::table::declarations::Declarations;
use crate::formats::read::table::fields::bare_name;
use crate::formats::read::table::measures::Way;
use crate::formats::read::weights::is_weight;
use crate::formats::{Format, ReadOptions};

/// Fewer weights than this may well count the rows, or look like times, by chance.
const TELLING_ROWS: usize = 10;
/// Only so many columns are looked at, unless one is asked for.
const MAX_COLUMNS: usize = 200;
/// The weight of a table without names, after the two ends.
const THIRD: usize = 2;

/// The sampled edges of a table.
struct Fields<'a> {
    rows: Vec<&'a Row<'a>>,
    names: Vec<String>,
    ends: Vec<usize>,
    width: usize,
}

impl Guess {
    /// Fills in the weight and the direction of a table whose other parts are settled.
    pub(super) fn find_measures(
        &mut self,
        sample: &Sample,
        head: &str,
        table: &mut Table,
        options: &ReadOptions,
    ) -> Result<()> {
        let mut rows = sample.rows.iter().filter(|row| row.line > table.skip);
        let header = table.header.then(|| rows.next()).flatten();
        let mut ends = table.columns.to_vec();
        if self.layout.format == Format::Cytoscape {
            self.captions.names =
                header.iter().flat_map(|row| row.texts()).map(Into::into).collect();
            ends.clear();
        }
        let is_edge = |row: &&Row| ends.iter().all(|&end| !row.cell(end).is_empty());
        let rows: Vec<&Row> = rows.filter(is_edge).collect();
        let names = self.captions.names.clone();
        let width = rows.iter().map(|row| row.fields.len()).fold(names.len(), usize::max);
        let fields = Fields { rows, names, ends, width };

        let direction = fields.further().find(|&column| fields.gives_directions(column));
        if let Some(column) = direction {
            self.captions.directed =
                fields.cells(column).any(|cell| Way::of(cell) != Some(Way::Both));
        }
        let measure = &options.measure;
        table.direction = direction.filter(|_| measure.directed);

        let own = fields.own_weight(head);
        self.captions.own_weight = own.clone().ok().flatten();
        for column in fields.further().filter(|&column| fields.cells(column).any(is_numeral)) {
            let place = Weight::Column(column);
            if self.captions.own_weight.as_ref() != Some(&place) && fields.identifies(column) {
                self.captions.identifying.push(place);
            } else if fields.cells(column).skip(1).any(|cell| !is_weight(&cell.replace(',', "."))) {
                self.captions.unfit.push(place);
            }
        }
        table.weight = match measure.field() {
            Some(field) => fields.named(field).map_err(ReadError::new)?,
            None if measure.weighted => own.map_err(ReadError::new)?,
            None => None,
        };
        if table.weight.is_some() && measure.field.is_none() && fields.may_hold_times(head) {
            self.doubts.push(
                "took column 3 as the weights, though it could hold times; --weight 3 confirms it"
                    .into(),
            );
        }
        Ok(())
    }
}

impl<'a> Fields<'a> {
    fn name(&self, column: usize) -> &str {
        self.names.get(column).map_or("", String::as_str)
    }

    fn cells(&self, column: usize) -> impl Iterator<Item = &'a str> + Clone {
        self.rows.iter().map(move |row| row.cell(column))
    }

    fn further(&self) -> impl Iterator<Item = usize> {
        (0..self.width.min(MAX_COLUMNS)).filter(|column| !self.ends.contains(column))
    }

    /// The first row is left out, since it may count the others.
    fn profile(&self, column: usize) -> Option<Column<'a>> {
        (self.rows.len() >= TELLING_ROWS).then(|| Column::new(&self.rows[1..], column))
    }

    fn counts_rows(&self, column: usize) -> bool {
        self.profile(column).is_some_and(|profile| profile.counts_rows())
    }

    fn identifies(&self, column: usize) -> bool {
        let is_index = column == 0 && !self.names.is_empty() && self.name(0).is_empty();
        is_index || is_identifier(self.name(column)) || self.counts_rows(column)
    }

    /// Arrows between the ends, words such as `Undirected`, or a column named `directed`.
    fn gives_directions(&self, column: usize) -> bool {
        let is_word = |cell: &str| {
            ["directed", "undirected"].iter().any(|word| cell.eq_ignore_ascii_case(word))
        };
        let is_between =
            matches!(self.ends[..], [a, b] if a.abs_diff(b) == 2 && a + b == 2 * column);
        let is_link = |cell: &str| Way::of(cell).is_some() && !cell.contains(char::is_alphanumeric);
        match bare_name(self.name(column)).as_str() {
            _ if self.rows.is_empty() => false,
            "directed" | "isdirected" => true,
            "type" => self.cells(column).any(is_word),
            _ => {
                let is_known = |cell: &str| cell.is_empty() || Way::of(cell).is_some();
                (is_between && self.cells(column).all(is_link))
                    || (self.cells(column).all(is_known) && self.cells(column).any(is_word))
            }
        }
    }

    /// The column or key that `--weight` names. Names go before positions.
    fn named(&self, field: &str) -> std::result::Result<Option<Weight>, String> {
        let by_name = self.columns_named(field);
        let number = field.strip_prefix("column ").unwrap_or(field).parse::<usize>().ok();
        let by_position = number.filter(|number| (1..=self.width).contains(number));
        let free: Vec<usize> =
            by_name.iter().copied().filter(|at| !self.ends.contains(at)).collect();
        match (&free[..], by_position.map(|number| number - 1).or(by_name.first().copied())) {
            (&[column], _) => Ok(Some(Weight::Column(column))),
            (&[first, second, ..], _) => Err(format!(
                "several columns are named {}; choose one with --weight {} or --weight {}",
                quote(field),
                first + 1,
                second + 1
            )),
            (_, Some(column)) if self.ends.contains(&column) => Err(format!(
                "column {} holds an end of each edge, so it cannot be the weight; pass another \
                 to --weight, or name the ends with --columns",
                column + 1
            )),
            (_, Some(column)) => Ok(Some(Weight::Column(column))),
            (_, None) => {
                let is_key = self.rows.iter().any(|row| row.attribute(field).is_some());
                Ok(is_key.then(|| Weight::Key(field.to_owned())))
            }
        }
    }

    /// The columns with just this name, or else with this name in any case.
    fn columns_named(&self, field: &str) -> Vec<usize> {
        let with = |fits: &dyn Fn(&str) -> bool| -> Vec<usize> {
            let names = self.names.iter().enumerate();
            names.filter(|(_, name)| !name.is_empty() && fits(name)).map(|(at, _)| at).collect()
        };
        let exact = with(&|name| name == field);
        if exact.is_empty() {
            with(&|name| name.to_lowercase() == field.to_lowercase())
        } else {
            exact
        }
    }

    /// What `--weighted` takes, or why it must not take the third column.
    fn own_weight(&self, head: &str) -> std::result::Result<Option<Weight>, String> {
        let named = self.named("weight")?;
        let has_third =
            self.ends.iter().all(|&end| end < THIRD) && self.cells(THIRD).any(is_numeral);
        if named.is_some() || !self.names.is_empty() || !has_third {
            return Ok(named);
        }
        let rises =
            || self.profile(THIRD).and_then(|third| third.numbers).is_some_and(|v| v.is_sorted());
        let reason = match Declarations::read(head).weighted {
            Some(false) => "the first line says that the edges have no weights",
            Some(true) => return Ok(Some(Weight::Column(THIRD))),
            None if self.counts_rows(THIRD) => "column 3 counts the rows",
            None if self.may_hold_times(head) && rises() => "column 3 seems to hold times",
            None => return Ok(Some(Weight::Column(THIRD))),
        };
        Err(format!("{reason}; to take column 3 as the weights all the same, pass --weight 3"))
    }

    /// Whether a third column that nothing names or declares looks like years or Unix times.
    fn may_hold_times(&self, head: &str) -> bool {
        self.names.is_empty()
            && Declarations::read(head).weighted.is_none()
            && self
                .profile(THIRD)
                .is_some_and(|third| third.may_be_times() && third.names.len() > 2)
    }
}
