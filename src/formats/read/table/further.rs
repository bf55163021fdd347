//! Finding the numbers that a table holds beside the ends of its edges.

use std::collections::BTreeSet;

use super::rows::Row;
use crate::formats::document::Remarks;
use crate::formats::read::numbers::is_numeral;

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
        for (column, cell) in
            row.texts().enumerate().filter(|(at, cell)| is_further(*at) && !cell.is_empty())
        {
            if self.columns[column] != Some(true) {
                self.columns[column] = Some(is_numeral(cell));
            }
            for entry in cell.strip_prefix('{').into_iter().flat_map(|inner| inner.split(',')) {
                let (key, value) = entry.split_once(':').unwrap_or_default();
                // NumPy's numbers print as `np.float64(0.5)`.
                let value = value
                    .rsplit('(')
                    .next()
                    .unwrap_or(value)
                    .trim_matches([' ', '}', ')', '\'', '"']);
                let key = key.trim().trim_matches(['\'', '"']);
                if is_numeral(value) && !self.keys.contains(key) {
                    self.keys.insert(key.to_owned());
                }
            }
        }
    }

    /// Lists the numeric fields as ignored, by `names` where the columns have any.
    pub(super) fn report(self, names: &[String], remarks: &mut Remarks) {
        let width = self.columns.len().max(names.len()).max(3);
        for column in 0..width {
            let may_be_unseen = self.some_unseen && column >= 2 && !self.has_dictionaries;
            if self.columns.get(column).copied().flatten().unwrap_or(may_be_unseen) {
                match names.get(column).filter(|name| !name.is_empty()) {
                    Some(name) => _ = remarks.fields.insert(name.clone()),
                    None => remarks.weighted = true,
                }
            }
        }
        remarks.fields.extend(self.keys);
    }
}
