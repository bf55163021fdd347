//! From the text of each edge's weight to its length, and what can be wrong with it.

use super::numbers::is_numeral;
use crate::formats::error::{ReadError, Result, counted, quote};
use crate::graph::{GraphError, Length, Measure, WeightError};

/// A length, or what is wrong with its text and the remedy.
pub(crate) type Parsed = std::result::Result<Length, String>;

/// The weights of the edges, in the order of the edges. The first fault is kept for the end, when
/// it is known whether the file has this field at all.
#[derive(Default)]
pub(crate) struct WeightColumn {
    round: Option<u32>,
    lengths: Vec<Length>,
    fault: Option<(u64, String)>,
    extremes: Extremes,
}

/// The weights to blame if the sums do not fit, each with its line.
#[derive(Clone, Copy, Default)]
pub(crate) struct Extremes {
    count: usize,
    heaviest: Option<(u64, Length)>,
    most_decimals: Option<(u64, u32)>,
}

/// Whether `text` would do as a weight. It is quick enough to ask of every number in a file.
pub(crate) fn is_weight(text: &str) -> bool {
    let digits = |bytes: &[u8]| bytes.iter().take_while(|byte| byte.is_ascii_digit()).count();
    let (whole, rest) = text.as_bytes().split_at(digits(text.as_bytes()));
    let is_simple = match rest {
        [b'.', fraction @ ..] => digits(fraction) == fraction.len(),
        _ => rest.is_empty(),
    };
    (is_simple && !whole.is_empty() && text.len() < 30) || text.parse::<Length>().is_ok()
}

impl WeightColumn {
    pub(crate) fn new(measure: &Measure) -> Self {
        Self { round: measure.round, ..Self::default() }
    }

    /// Takes the weight of the next edge, which is on `line`. An empty `text` is a missing weight.
    pub(crate) fn push(&mut self, text: &str, line: u64) {
        if self.fault.is_none() {
            self.add(self.parse(text), line);
        }
    }

    /// Takes the weight of the next edge as [`Self::parse`] gave it.
    pub(crate) fn add(&mut self, weight: Parsed, line: u64) {
        match weight {
            _ if self.fault.is_some() => {}
            Ok(length) => {
                self.extremes.see(length, line);
                self.lengths.push(length);
            }
            Err(cause) => self.refuse(cause, line),
        }
    }

    /// Takes an edge whose weight has a fault that its text does not show.
    pub(crate) fn refuse(&mut self, cause: String, line: u64) {
        self.fault.get_or_insert((line, cause));
        self.lengths = Vec::new();
    }

    pub(crate) fn parse(&self, text: &str) -> Parsed {
        let text = text.trim();
        let length = self.round.map_or_else(|| text.parse(), |round| Length::rounded(text, round));
        length.map_err(|error| {
            let remedy = match error {
                _ if text.is_empty() => {
                    return "this edge has no weight; give it one, or remove the edge".to_owned();
                }
                WeightError::Negative => {
                    "distances need weights of at least 0, so correct it, or remove the edge"
                }
                WeightError::TooManyDigits if Length::rounded(text, 0).is_ok() => {
                    "keep fewer decimals with --round DIGITS"
                }
                WeightError::TooManyDigits => "give the weights in a larger unit",
                _ if text.contains(',') && is_numeral(text) => {
                    "write it with a decimal point, and with no mark between thousands"
                }
                _ => "correct it, or remove the edge",
            };
            format!("the weight {} {error}; {remedy}", quote(text))
        })
    }

    /// For a reader that has given places in its text, and not lines.
    pub(crate) fn find_lines(&mut self, line_of: impl Fn(u64) -> u64) {
        let Extremes { heaviest, most_decimals, .. } = &mut self.extremes;
        let places = [
            self.fault.as_mut().map(|(place, _)| place),
            heaviest.as_mut().map(|(place, _)| place),
            most_decimals.as_mut().map(|(place, _)| place),
        ];
        places.into_iter().flatten().for_each(|place| *place = line_of(*place));
    }

    pub(crate) fn finish(self) -> Result<(Vec<Length>, Extremes)> {
        match self.fault {
            Some((line, cause)) => Err(ReadError::at(line, cause)),
            None => Ok((self.lengths, self.extremes)),
        }
    }
}

impl Extremes {
    fn see(&mut self, length: Length, line: u64) {
        self.count += 1;
        if self.heaviest.is_none_or(|(_, heaviest)| length > heaviest) {
            self.heaviest = Some((line, length));
        }
        let decimals = length.parts().map_or(0, |(_, decimals)| decimals);
        if decimals > self.most_decimals.map_or(0, |(_, most)| most) {
            self.most_decimals = Some((line, decimals));
        }
    }

    /// Adds a line and a remedy to `error`, if the weights are its cause.
    pub(crate) fn explain(self, error: GraphError) -> ReadError {
        let (GraphError::WeightsTooLarge, Some((heaviest_line, heaviest))) =
            (&error, self.heaviest)
        else {
            return error.into();
        };
        // An edge may count as two arcs, and rounding may add up to 1 to each.
        let total = 2.0 * self.count as f64 * (heaviest.to_f64() + 1.0);
        let room = (2f64.powi(126) / total).log10().floor();
        match self.most_decimals.filter(|_| room >= 0.0) {
            Some((line, decimals)) => ReadError::at(
                line,
                format!(
                    "this weight has {}, and with so many the sum of all weights does not fit in \
                     126 bits; keep fewer with --round {room}",
                    counted(decimals, "decimal")
                ),
            ),
            None => ReadError::at(
                heaviest_line,
                format!(
                    "with the weight {heaviest}, the sum of all weights does not fit in 126 bits; \
                     give them in a larger unit"
                ),
            ),
        }
    }
}
