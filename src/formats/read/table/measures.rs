//! Taking the weight and the direction of an edge from its row, where the layout has them.

use super::decimals::{Decimals, leading_digits};
use super::rows::Row;
use crate::formats::document::Remarks;
use crate::formats::error::{ReadError, Result, quote};
use crate::formats::layout::{Separator, Table, Weight};
use crate::formats::measuring::Measuring;
use crate::graph::Measure;

/// Which way an edge runs, from the first end to the second.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Way {
    Forward,
    Backward,
    Both,
}

impl Way {
    /// The way that an arrow, a word as in Gephi's column `Type`, or a truth value stands for.
    pub(crate) fn of(cell: &str) -> Option<Self> {
        let is_any = |words: &[&str]| words.iter().any(|word| cell.eq_ignore_ascii_case(word));
        match cell {
            "->" | "-->" | "=>" | "→" => Some(Self::Forward),
            "<-" => Some(Self::Backward),
            "-" | "--" | "<->" | "—" | "–" => Some(Self::Both),
            _ if is_any(&["directed", "true", "yes", "1"]) => Some(Self::Forward),
            _ => is_any(&["undirected", "mutual", "false", "no", "0"]).then_some(Self::Both),
        }
    }
}

#[derive(Default)]
pub(super) struct Measures {
    pub(super) weights: Option<Decimals>,
    measuring: Measuring,
    /// The first line on which the weight and the next cell could be one number, cut at its mark.
    may_be_cut: Option<u64>,
    /// Whether the rows of a table without a header differ in their number of cells.
    is_ragged: bool,
}

impl Measures {
    pub(super) fn new(table: &Table, measure: &Measure) -> Self {
        Self { weights: table.weight.as_ref().map(|_| Decimals::new(measure)), ..Self::default() }
    }

    /// Takes the row of the edge with this `index`, and returns its `ends` in the order of the arc.
    pub(super) fn take<'r>(
        &mut self,
        row: &Row<'_>,
        table: &Table,
        index: usize,
        [u, v]: [&'r str; 2],
    ) -> Result<[&'r str; 2]> {
        if let (Some(weights), Some(place)) = (&mut self.weights, &table.weight) {
            let text = match place {
                Weight::Column(column) => row.cell(*column),
                Weight::Key(key) => row.attribute(key).unwrap_or(""),
            };
            weights.push(if table.missing.as_deref() == Some(text) { "" } else { text }, row.line);
        }
        let Some(cell) = table.direction.map(|at| row.cell(at)).filter(|cell| !cell.is_empty())
        else {
            return Ok([u, v]);
        };
        let way = Way::of(cell).ok_or_else(|| {
            let cause = format!("{} does not say whether this edge is directed", quote(cell));
            ReadError::new(cause).with_hint("write \"directed\" or \"undirected\"")
        })?;
        self.measuring.orient(index, way != Way::Both);
        Ok(if way == Way::Backward { [v, u] } else { [u, v] })
    }

    /// A row that is not as wide as the table may have another cell in the column of the weights.
    pub(super) fn check_width(
        &mut self,
        row: &Row<'_>,
        table: &Table,
        width: usize,
        has_header: bool,
    ) -> Result<()> {
        let Some(Weight::Column(column)) = table.weight else { return Ok(()) };
        let found = row.fields.len();
        // Between blanks, an empty cell moves those after it.
        let may_have_moved = table.separator == Separator::Blanks && (3..found).contains(&column);
        if has_header && (found > width || (found < width && may_have_moved)) {
            return Err(ReadError::new(format!(
                "the row has {found} fields, but the header has {width}, so its weight is not \
                 known; a field that is empty or holds the separator needs quotes"
            )));
        }
        let is_whole = |cell: &str| !cell.is_empty() && leading_digits(cell) == cell.len();
        let next = row.cell(column + 1);
        let may_be_inside = match table.separator {
            Separator::Blanks => next.len() == 3,
            Separator::Mark(mark) => mark == ',',
        };
        if may_be_inside && is_whole(row.cell(column)) && is_whole(next) {
            self.may_be_cut.get_or_insert(row.line);
        }
        self.is_ragged |= !has_header && !row.has_width(width);
        Ok(())
    }

    /// `are_arcs` says what the edges are whose rows do not say.
    pub(super) fn hand_over(self, table: &Table, are_arcs: bool, remarks: &mut Remarks) {
        remarks.measuring = Measuring { arcs_by_default: Some(are_arcs), ..self.measuring };
        let Some(mut weights) = self.weights else { return };
        if let Some(line) = self.may_be_cut.filter(|_| self.is_ragged) {
            let cause = "the rows differ in their number of fields, so the separator may have cut \
                         this weight in two; put it in quotes, or give the table a header";
            weights.column.refuse(cause.to_owned(), line);
        }
        weights.hand_over(table, remarks);
    }
}
