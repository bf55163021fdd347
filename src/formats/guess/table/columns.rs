//! Choosing the two columns that hold the ends of an edge: as the user or their names say.

use super::lists::list_flags;
use super::names::{self, Evidence, NamedEnds, Sense};
use super::preamble::column_named;
use super::profile::{Column, Pair};
use super::sample::{Row, usual_width};
use crate::formats::error::{ReadError, Result, quote};
use crate::formats::read::numbers::whole_number;
use crate::formats::read::table::fields::Field;

/// Without names to go by, the ends are sought among this many columns.
const MAX_COLUMNS: usize = 12;
pub(super) const ARROWS: [&str; 5] = ["->", "-->", "<-", "=>", "→"];
const DASHES: [&str; 5] = ["-", "--", "<->", "—", "–"];

/// Two columns, and how far they can be relied on.
pub(super) struct Choice {
    pub(super) columns: [usize; 2],
    pub(super) standing: Standing,
}

pub(super) enum Standing {
    /// Their names or the user say so.
    Named,
    /// Their content says so.
    Evident,
    /// These columns are far likelier than any others, but for this reason not sure.
    Doubted(String),
    /// For this reason they are unlikely, or no likelier than others.
    Refused(String),
}

pub(super) fn as_told(chosen: &[String; 2], names: &[Field], width: usize) -> Result<Choice> {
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
        (Ok(a), Ok(b)) => Ok(Choice { columns: [a, b], standing: Standing::Named }),
        (Err(cause), _) | (_, Err(cause)) => Err(ReadError::new(format!("--columns: {cause}"))),
    }
}

/// `--columns 1,3`.
fn flag([a, b]: [usize; 2]) -> String {
    format!("--columns {},{}", a + 1, b + 1)
}

/// The columns that look like ends before the cells are weighed: the first two, or those beside
/// an arrow, or those after a margin, a tag or the numbers of the rows.
pub(super) fn first_choice(names: &[Field], has_header: bool, data: &[Row]) -> [usize; 2] {
    let full = || data.iter().filter(|row| row.fields.len() > 1);
    let every = |test: &dyn Fn(&Row) -> bool| full().next().is_some() && full().all(test);
    let margin = (0..MAX_COLUMNS)
        .take_while(|&at| every(&|row| row.cell(at).is_empty() && row.filled() > 1))
        .count();
    let is_index =
        has_header && names.len() > margin + 2 && names::is_row_index(&names[margin].text);
    let is_link = |cell: &str| ARROWS.contains(&cell) || DASHES.contains(&cell);
    let has_tags = || {
        data.len() > 2
            && every(&|row| row.cell(0) == "e" && row.fields.len() > 2 && row.has_numbers([1, 2]))
    };
    match margin + usize::from(is_index || has_tags()) {
        first if every(&|row| row.fields.len() > first + 2 && is_link(row.cell(first + 1))) => {
            [first, first + 2]
        }
        first => [first, first + 1],
    }
}

/// The sampled columns of a table, with their names if they have any.
pub(super) struct Columns<'a> {
    pub(super) rows: Vec<&'a Row<'a>>,
    names: &'a [Field<'a>],
    pub(super) profiles: Vec<Column<'a>>,
    pub(super) width: usize,
    /// Whether the rows are all that the file has.
    pub(super) whole: bool,
}

impl<'a> Columns<'a> {
    pub(super) fn new(
        names: &'a [Field<'a>],
        data: &'a [Row<'a>],
        first_choice: [usize; 2],
        whole: bool,
    ) -> Self {
        let width = usual_width(data).max(names.len());
        let rows: Vec<&Row> = data.iter().filter(|row| row.filled() > 1).collect();
        let sought = width.min(MAX_COLUMNS).max(first_choice[1] + 1);
        let profiles = (0..sought).map(|column| Column::new(&rows, column)).collect();
        Self { rows, names, profiles, width, whole }
    }

    pub(super) fn pair(&self, [a, b]: [usize; 2]) -> Pair<'_, 'a> {
        Pair::new(&self.profiles[a], &self.profiles[b])
    }

    pub(super) fn name(&self, column: usize) -> &str {
        self.names.get(column).map_or("", Field::as_str)
    }

    pub(super) fn is_measure(&self, column: usize) -> bool {
        names::is_measure(self.name(column)) || !self.profiles[column].may_name()
    }

    pub(super) fn describe(&self, columns: [usize; 2]) -> String {
        let [a, b] = columns.map(|column| match self.name(column) {
            "" => (column + 1).to_string(),
            name => quote(name),
        });
        format!("columns {a} and {b}")
    }

    pub(super) fn take(&self, columns: [usize; 2], other: [usize; 2], reason: &str) -> Choice {
        let (taken, rival) = (self.describe(columns), self.describe(other));
        let doubt = format!(
            "took the ends from {taken}, not from {rival}, {reason}; {} or {} settles it",
            flag(columns),
            flag(other)
        );
        Choice { columns, standing: Standing::Doubted(doubt) }
    }

    pub(super) fn doubt(&self, columns: [usize; 2], reason: &str) -> Choice {
        let doubt = format!(
            "took the ends from {}, though {reason}; {} confirms it",
            self.describe(columns),
            flag(columns)
        );
        Choice { columns, standing: Standing::Doubted(doubt) }
    }

    pub(super) fn refuse_both(
        &self,
        columns: [usize; 2],
        other: [usize; 2],
        reason: &str,
    ) -> Choice {
        let [first, second] =
            [columns, other].map(|pair| format!("{} ({})", self.describe(pair), flag(pair)));
        let cause = format!(
            "{reason}, so the ends may be in {first} or in {second}; pass the flag that is right"
        );
        Choice { columns, standing: Standing::Refused(cause) }
    }

    pub(super) fn refuse(&self, columns: [usize; 2], reason: &str) -> Choice {
        let cause =
            format!("{reason}; if each row is an edge, name its ends, as in {}", flag(columns));
        Choice { columns, standing: Standing::Refused(cause) }
    }

    /// Refuses a header such as `person,friend1,friend2` above rows that list neighbours.
    pub(super) fn against_series(&self, data: &[Row]) -> Option<Choice> {
        let [first, series @ ..] = self.names else { return None };
        let own = names::stem(&series.first()?.text);
        let is_series = series.len() > 1
            && names::stem(&first.text) != own
            && series.iter().all(|name| names::stem(&name.text) == own);
        if !is_series || own.is_empty() || first.text.is_empty() {
            return None;
        }
        // Two columns of numbers after the numbers of the rows are ends, as in `id,node1,node2`.
        let lists = |column| {
            let pair = self.pair([0, column]);
            pair.shares_names() && pair.loops == 0 && (pair.are_words() || series.len() > 2)
        };
        let reason = format!(
            "the rows look like a vertex and then its neighbours, which {} reads",
            list_flags(data, true)
        );
        (self.profiles[0].never_repeats() && lists(1) && lists(2))
            .then(|| self.refuse([1, 2], &reason))
    }

    /// Doubts a table that lists every pair, and tells by a value of 0 which are no edges.
    pub(super) fn against_zeros(&self, columns: [usize; 2]) -> Option<Choice> {
        let after = columns[0].max(columns[1]) + 1;
        let values = self.profiles.get(after)?.numbers.as_ref()?;
        let zeros = values.iter().filter(|&&value| value == 0.0).count();
        let is_often_zero = zeros > 2 && 4 * zeros >= values.len();
        let reason = format!(
            "every pair is listed and column {} is often 0; remove such rows if they are no edges",
            after + 1
        );
        (is_often_zero && self.pair(columns).lists_all_pairs())
            .then(|| self.doubt(columns, &reason))
    }

    /// The ends that the header names, unless the cells speak against them.
    pub(super) fn by_name(&self, named: &[NamedEnds], first_choice: [usize; 2]) -> Option<Choice> {
        let (ends, others) = named.split_first()?;
        let settled = Some(Choice { columns: ends.columns, standing: Standing::Named });
        let (is_period, is_weak) =
            (ends.sense == Sense::DirectedOrPeriod, ends.evidence < Evidence::Strong);
        let is_free = |column: &usize| !ends.columns.contains(column);
        let named_rival = others
            .iter()
            .filter(|other| other.evidence > Evidence::Faint)
            .map(|other| other.columns)
            .find(|other| other.iter().all(is_free));
        let mut free = (first_choice[0]..self.width).filter(is_free);
        let rival = named_rival.or_else(|| Some([free.next()?, free.next()?]));
        let Some(rival) = rival.filter(|_| is_period || is_weak) else { return settled };
        let profiles =
            [ends.columns, rival].map(|pair| pair.map(|column| Column::new(&self.rows, column)));
        let [own, other] = profiles.each_ref().map(|[first, second]| Pair::new(first, second));
        if !other.may_name()
            || rival.iter().any(|&column| names::is_measure(self.name(column)))
            || own.is_renaming_of(&other)
        {
            return settled;
        }
        let comes_first =
            rival[1] < ends.columns[0] && (other.shares_names() || !other.first.counts_rows());
        let looks_likely = other.looks_like_edges() && (comes_first || other.are_words());
        let is_rival_likely = named_rival.is_some() || looks_likely;
        let may_be_period = is_period && own.ascends();
        let are_times = may_be_period && own.first.may_be_times();
        let is_faint = ends.evidence == Evidence::Faint && comes_first;
        let gives_way = !own.may_name()
            || (is_rival_likely && (are_times || (is_weak && may_be_period)))
            || (is_faint && (!own.looks_like_edges() || (looks_likely && !own.are_words())));
        if gives_way {
            self.by_name(others, first_choice)
        } else if are_times && comes_first {
            Some(self.refuse_both(ends.columns, rival, "the named columns could hold times"))
        } else if is_faint
            || (is_rival_likely && may_be_period)
            || (is_weak && looks_likely && !own.shares_names())
        {
            Some(self.take(ends.columns, rival, "because of their names"))
        } else {
            settled
        }
    }
}
