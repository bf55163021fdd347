//! Numbers in text, and the parallel fast path for lines that hold a pair of them.

use std::ops::Range;

use memchr::memchr;

use crate::formats::error::{ReadError, Result, quote};
use crate::graph::Vertex;

/// Whether `text` is a number of any kind, with a decimal point or a decimal comma.
pub(crate) fn is_numeral(text: &str) -> bool {
    let digits = text.strip_prefix(['+', '-']).unwrap_or(text);
    digits.starts_with(|first: char| first.is_ascii_digit() || first == '.')
        && (digits.parse::<f64>().is_ok() || digits.replacen(',', ".", 1).parse::<f64>().is_ok())
}

/// The value of `12`, `012`, `12.0` or `1.2e1`.
pub(crate) fn whole_number(text: &str) -> Option<u64> {
    /// With more digits, or from `LIMIT` on, a float may be a rounded form of its text.
    const EXACT_DIGITS: usize = 15;
    const LIMIT: f64 = 1e15;
    text.parse().ok().or_else(|| {
        let is_whole = |value: &f64| value.fract() == 0.0 && (0.0..LIMIT).contains(value);
        let value = text.parse().ok().filter(is_whole)?;
        let significant = text.split(['e', 'E']).next()?.trim_matches(['+', '-', '.', '0']);
        let digits = significant.bytes().filter(u8::is_ascii_digit).count();
        // A tiny number is rounded to 0.
        (digits <= EXACT_DIGITS && (value != 0.0 || digits == 0)).then_some(value as u64)
    })
}

/// Reads a word that must be a count. `what` names it in the error.
pub(crate) fn count(word: Option<&str>, what: &str) -> Result<u64> {
    let word = word.ok_or_else(|| ReadError::new(format!("the line ends before {what}")))?;
    whole_number(word)
        .ok_or_else(|| ReadError::new(format!("expected {what}, but found {}", quote(word))))
}

/// Reads a word that must be a number in `1..=vertex_count`, and counts it from 0.
pub(crate) fn vertex(word: Option<&str>, vertex_count: usize) -> Result<Vertex> {
    match count(word, "a vertex number")? {
        number if (1..=vertex_count as u64).contains(&number) => Ok(number as Vertex - 1),
        number => Err(ReadError::new(format!(
            "vertex {number} is out of range: the file declares the vertices 1 to {vertex_count}"
        ))),
    }
}

/// A word of eight bytes with 1 in each. Text in such a word has had `0` taken from each character.
const EACH: u64 = 0x0101_0101_0101_0101;

/// The top bit of each byte of `word` that is above 9. A byte of 0x8a or more may carry into the next.
#[inline(always)]
fn non_digits(word: u64) -> u64 {
    (word.wrapping_add(0x76 * EACH) | word) & (0x80 * EACH)
}

/// The value of the first `length` digits of `word`, unless there are none or a zero leads them.
#[inline(always)]
fn value_of(word: u64, length: u32) -> Option<u64> {
    if length == 0 || (word & 0xff == 0 && length > 1) {
        return None;
    }
    // Join neighbouring digits, then neighbouring pairs, then the two halves.
    let mut value = word << (64 - 8 * length);
    value = (value.wrapping_mul(1 + (10 << 8)) >> 8) & 0x00ff_00ff_00ff_00ff;
    value = (value.wrapping_mul(1 + (100 << 16)) >> 16) & 0x0000_ffff_0000_ffff;
    Some(value.wrapping_mul(1 + (10_000 << 32)) >> 32)
}

/// The number at `bytes[at..]` and where it ends, if it has at most ten digits and no leading
/// zero. Gives up within eight bytes of the end of `bytes`.
#[inline(always)]
pub(crate) fn digits(bytes: &[u8], at: usize) -> Option<(u64, usize)> {
    let word = u64::from_le_bytes(*bytes.get(at..)?.first_chunk()?) ^ (0x30 * EACH);
    let length = non_digits(word).trailing_zeros() / 8;
    let mut value = value_of(word, length)?;
    let mut end = at + length as usize;
    if length == 8 {
        while let digit @ b'0'..=b'9' = *bytes.get(end)? {
            value = 10 * value + u64::from(digit - b'0');
            end += 1;
            if end > at + 10 {
                return None;
            }
        }
    }
    Some((value, end))
}

/// The look of the lines that take the fast path. A line that differs is left to its reader.
#[derive(Clone)]
pub(crate) struct PairLine {
    /// The letter that opens the line.
    pub(crate) tag: Option<u8>,
    /// What separates the fields, if not blanks.
    pub(crate) separator: Option<u8>,
    /// The numbers allowed. They are counted from the start of this range.
    pub(crate) range: Range<u64>,
    /// Whether more fields may follow the pair.
    pub(crate) more_allowed: bool,
}

/// What the fast path made of a piece of text.
#[derive(Default)]
pub(crate) struct Scanned {
    pub(crate) pairs: Vec<[u32; 2]>,
    /// Whether any of the pairs is followed by more fields.
    pub(crate) more_seen: bool,
    /// How many of them are followed by a digit, as they are by a weight.
    pub(crate) valued: usize,
    /// The lines left over, each as its index among the lines and its place in the piece.
    pub(crate) others: Vec<(u64, Range<usize>)>,
}

impl Scanned {
    /// With all the lines of `piece` left over.
    pub(crate) fn unread(piece: &str) -> Self {
        let mut start = 0;
        let places = piece.split_terminator('\n').map(|line| {
            let place = start..start + line.len();
            start = place.end + 1;
            place
        });
        Self { others: (0..).zip(places).collect(), ..Self::default() }
    }
}

impl PairLine {
    /// Two vertex numbers in `1..=vertex_count`, separated by blanks.
    pub(crate) fn of_vertices(tag: Option<u8>, vertex_count: usize, more_allowed: bool) -> Self {
        Self { tag, separator: None, range: 1..vertex_count as u64 + 1, more_allowed }
    }

    pub(crate) fn scan(&self, piece: &str) -> Scanned {
        let bytes = piece.as_bytes();
        let mut scanned =
            Scanned { pairs: Vec::with_capacity(bytes.len() / 10), ..Default::default() };
        let line_end = |at: usize| at + memchr(b'\n', &bytes[at..]).unwrap_or(bytes.len() - at);
        let mut start = 0;
        while start < bytes.len() {
            if self.tag.is_none() && !scanned.more_seen {
                start = self.bare_pairs(bytes, start, &mut scanned.pairs);
            }
            let end = match self.pair(bytes, start) {
                Some((pair, end)) if bytes[end] == b'\n' => {
                    scanned.pairs.push(pair);
                    end
                }
                Some((pair, more)) if self.more_allowed => {
                    scanned.pairs.push(pair);
                    scanned.more_seen = true;
                    scanned.valued += usize::from(matches!(bytes[more], b'0'..=b'9' | b'.'));
                    line_end(more)
                }
                _ => {
                    let index = scanned.pairs.len() + scanned.others.len();
                    let end = line_end(start);
                    scanned.others.push((index as u64, start..end));
                    end
                }
            };
            start = end + 1;
        }
        scanned
    }

    /// Takes the commonest lines from `at` on: at most 16 bytes with two numbers, one separator between
    /// them and nothing else. Returns where it stopped, which is before the end of `bytes`.
    #[inline(never)]
    fn bare_pairs(&self, bytes: &[u8], mut at: usize, pairs: &mut Vec<[u32; 2]>) -> usize {
        let separators = self.separator.map_or([b' ', b'\t'], |separator| [separator; 2]);
        let (first, count) = (self.range.start, self.range.end.saturating_sub(self.range.start));
        let line = |text: &[u8; 17]| {
            let word =
                |at: usize| Some(u64::from_le_bytes(*text[at..].first_chunk()?) ^ (0x30 * EACH));
            let length = |word: u64| non_digits(word).trailing_zeros() / 8;
            let u = word(0)?;
            let gap = Some(length(u)).filter(|&length| length < 8)?;
            let v = word(gap as usize + 1)?;
            // The end is found without `v`, so that the next line need not wait for it.
            let end = match non_digits(u) & (non_digits(u) - 1) {
                0 => 8 + length(word(8)?),
                after_gap => after_gap.trailing_zeros() / 8,
            };
            let second = Some(end - gap - 1).filter(|&length| length <= 8)?;
            let pair = [value_of(u, gap)?, value_of(v, second)?].map(|x| x.wrapping_sub(first));
            let end = end as usize;
            let is_bare =
                separators.contains(&text[gap as usize]) && end < 16 && text[end] == b'\n';
            (is_bare && pair[0].max(pair[1]) < count).then(|| (pair.map(|x| x as u32), end))
        };
        while let Some((pair, end)) = bytes[at..].first_chunk().and_then(line) {
            pairs.push(pair);
            at += end + 1;
        }
        at
    }

    /// The pair that opens the line at `at`, and where the next field or the line end is.
    #[inline(always)]
    fn pair(&self, bytes: &[u8], mut at: usize) -> Option<([u32; 2], usize)> {
        if let Some(tag) = self.tag {
            at = self.next_field(bytes, at + 1).filter(|_| bytes[at] == tag)?;
        } else {
            at = skip_spaces(bytes, at);
        }
        let (u, end) = digits(bytes, at)?;
        let (v, mut end) = digits(bytes, self.next_field(bytes, end)?)?;
        if *bytes.get(end)? != b'\n' {
            end = self.next_field(bytes, end)?;
        }
        let first = self.range.start;
        (self.range.contains(&u) && self.range.contains(&v) && end < bytes.len())
            .then(|| ([(u - first) as u32, (v - first) as u32], end))
    }

    /// Passes over the separator at `at`, if there is one.
    #[inline(always)]
    fn next_field(&self, bytes: &[u8], at: usize) -> Option<usize> {
        let byte = *bytes.get(at)?;
        let separates = self.separator.map_or(matches!(byte, b' ' | b'\t'), |s| byte == s);
        separates.then(|| skip_spaces(bytes, at + 1))
    }
}

#[inline(always)]
pub(crate) fn skip_spaces(bytes: &[u8], mut at: usize) -> usize {
    while bytes.get(at) == Some(&b' ') {
        at += 1;
    }
    at
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::PairLine;

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..Default::default() })]

        /// A line is taken if it is just two plain numbers in range, whatever lines stand around it.
        #[test]
        fn the_fast_path_agrees_with_parsing_each_line(
            lines in prop::collection::vec("[0-9]{1,9}[ \t,é][0-9]{1,9}(|||x| 7)", 60),
            separator in prop::option::of(Just(b',')),
        ) {
            let range = 1..50_000_000;
            let pair = |line: &String| {
                let splits = |c| if separator.is_some() { c == ',' } else { c == ' ' || c == '\t' };
                let number = |word: &str| {
                    let value = word.parse().ok().filter(|value| range.contains(value))?;
                    (!word.starts_with('0')).then_some(value as u32 - 1)
                };
                let (u, v) = line.split_once(splits)?;
                Some([number(u)?, number(v)?])
            };
            let expected = Vec::from_iter(lines.iter().filter_map(pair));
            let look = PairLine { tag: None, separator, range: range.clone(), more_allowed: false };
            let scanned = look.scan(&(lines.join("\n") + "\nthe last line\n"));
            prop_assert_eq!(scanned.others.len(), lines.len() + 1 - expected.len());
            prop_assert_eq!(scanned.pairs, expected);
        }
    }
}
