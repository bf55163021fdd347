//! The weights in a table, which a spreadsheet may have written with a decimal comma.
//!
//! `1,234` is taken for a decimal only if another weight, such as `0,5`, shows what a comma is.

use crate::formats::document::Remarks;
use crate::formats::error::quote;
use crate::formats::layout::{Separator, Table};
use crate::formats::measuring::Field;
use crate::formats::read::numbers::is_numeral;
use crate::formats::read::weights::WeightColumn;
use crate::graph::Measure;

const THOUSANDS_MARKS: [char; 7] = [',', '.', ' ', '\'', '’', '\u{a0}', '\u{202f}'];
const REMEDY: &str = "write the weights with a decimal point, and no mark between thousands";

pub(super) struct Decimals {
    pub(super) column: WeightColumn,
    comma: MarkUse,
    point: MarkUse,
    has_whole_numbers: bool,
}

#[derive(Default)]
struct MarkUse {
    /// The first weight with this mark, and its line.
    first: Option<(u64, String)>,
    /// Whether the mark has stood where it cannot be between thousands.
    is_decimal: bool,
}

impl Decimals {
    pub(super) fn new(measure: &Measure) -> Self {
        let (comma, point, has_whole_numbers) = Default::default();
        Self { column: WeightColumn::new(measure), comma, point, has_whole_numbers }
    }

    pub(super) fn push(&mut self, text: &str, line: u64) {
        let unsigned = text.strip_prefix(['+', '-']).unwrap_or(text);
        let (whole, rest) = unsigned.split_at(leading_digits(unsigned));
        let Some(after) = rest.strip_prefix(THOUSANDS_MARKS) else {
            self.has_whole_numbers |= rest.is_empty();
            return self.column.push(text, line);
        };
        let may_be_thousands =
            (1..=3).contains(&whole.len()) && !whole.starts_with('0') && leading_digits(after) == 3;
        let has_comma = rest.starts_with(',');
        if (has_comma || rest.starts_with('.')) && !after.contains(THOUSANDS_MARKS) {
            let mark = if has_comma { &mut self.comma } else { &mut self.point };
            mark.first.get_or_insert_with(|| (line, text.to_owned()));
            mark.is_decimal |= !may_be_thousands || after.len() > 3;
        } else if may_be_thousands {
            let cause = format!("the weight {} has a mark between thousands", quote(text));
            return self.column.refuse(format!("{cause}; {REMEDY}"), line);
        }
        if has_comma && is_numeral(text) {
            self.column.push(&text.replace(',', "."), line);
        } else {
            self.column.push(text, line);
        }
    }

    pub(super) fn hand_over(mut self, table: &Table, remarks: &mut Remarks) {
        match (self.comma.first, self.point.first) {
            (Some((line, text)), Some((other_line, _))) => {
                let text = quote(&text);
                let cause =
                    format!("the weight {text} has a comma, but one on line {other_line} a point");
                self.column.refuse(format!("{cause}; {REMEDY}"), line);
            }
            (Some((line, text)), None) if !self.comma.is_decimal => {
                let text = quote(&text);
                let cause =
                    format!("the comma in the weight {text} may mark decimals or thousands");
                self.column.refuse(format!("{cause}; {REMEDY}"), line);
            }
            (Some(_), None) => remarks.notes.push("read the weights with a decimal comma".into()),
            // Where spreadsheets separate by semicolons, many put a point between thousands.
            (None, Some((line, text)))
                if table.separator == Separator::Mark(';')
                    && self.has_whole_numbers
                    && !self.point.is_decimal =>
            {
                remarks.doubts.push(format!(
                    "took the point in the weight {} on line {line} as a decimal point; if it \
                     stands between thousands, remove it, and if not, add a 0 to that weight",
                    quote(&text)
                ));
            }
            (None, _) => {}
        }
        remarks.measuring.weights = Some((Field::Unnamed, self.column));
    }
}

pub(super) fn leading_digits(text: &str) -> usize {
    text.bytes().take_while(u8::is_ascii_digit).count()
}
