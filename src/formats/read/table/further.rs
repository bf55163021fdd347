//! Finding the numbers that a table holds beside the ends of its edges.

use std::collections::BTreeSet;

use super::Captions;
use super::rows::Row;
use crate::formats::document::Remarks;
use crate::formats::layout::{Table, Weight};
use crate::formats::measuring::Field;
use crate::formats::read::numbers::is_numeral;
use crate::graph::Measure;

#[derive(Default)]
pub(super) struct FurtherFields {
    /// For each column, whether it has held anything, and whether a number.
    columns: Vec<Option<bool>>,
    /// The keys with numbers in dictionaries such as `{'weight': 2}`, as NetworkX writes them.
    keys: BTreeSet<String>,
    pub(super) has_dictionaries: bool,
    /// Whether rows with further fields went by without a look at them.
    pub(super) some_unseen: bool,
}

impl FurtherFields {
    pub(super) fn take(&mut self, row: &Row<'_>, is_further: impl Fn(usize) -> bool) {
        self.has_dictionaries |= row.text.ends_with('}');
        self.columns.resize(self.columns.len().max(row.fields.len()), None);
        for (column, cell) in row.texts().enumerate() {
            if !is_further(column) {
                self.columns[column] = Some(false);
            } else if !cell.is_empty() && self.columns[column] != Some(true) {
                self.columns[column] = Some(is_numeral(cell));
            }
        }
        for (key, value) in row.attributes() {
            if !self.keys.contains(key) && is_numeral(value) {
                self.keys.insert(key.to_owned());
            }
        }
    }

    /// Lists the numeric fields other than the weight as ignored, and as choices of weight.
    pub(super) fn report(
        self,
        table: &Table,
        captions: &Captions,
        measure: &Measure,
        remarks: &mut Remarks,
    ) {
        let may_be_unseen = |column| self.some_unseen && column >= 2 && !self.has_dictionaries;
        let is_numeric = |&column: &usize| {
            self.columns.get(column).copied().flatten().unwrap_or(may_be_unseen(column))
        };
        let width = self.columns.len().max(captions.names.len()).max(3);
        let columns = (0..width).filter(is_numeric).map(Weight::Column);
        for place in columns.chain(self.keys.iter().cloned().map(Weight::Key)) {
            // Then the list is one of weights to choose from.
            let lacks_weight = measure.weighted && table.weight.is_none();
            if table.weight.as_ref() == Some(&place)
                || (lacks_weight && captions.identifying.contains(&place))
            {
                continue;
            }
            let is_own = captions.own_weight.as_ref() == Some(&place);
            let field = match (&place, captions.name(&place)) {
                (Weight::Column(column), None) if table.weight.is_none() => {
                    remarks.weighted = true;
                    let position = (column + 1).to_string();
                    remarks.measuring.other_choices.extend((!is_own).then(|| position.clone()));
                    if is_own { Field::Unnamed } else { Field::Named(position) }
                }
                (_, name) => {
                    let name = name.map_or_else(|| place.to_string(), str::to_owned);
                    remarks.fields.insert(name.clone());
                    Field::Named(name)
                }
            };
            if captions.unfit.contains(&place) || captions.identifying.contains(&place) {
                remarks.measuring.unfit.insert(field.clone());
            }
            if is_own {
                remarks.measuring.own_weight = Some(field);
            }
        }
    }
}
