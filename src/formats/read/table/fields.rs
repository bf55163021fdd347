//! Splitting a row into fields. The rules are looser than those of any one dialect: blanks may
//! surround a quoted field, and a quote that does not enclose a whole field is plain text.

use std::borrow::Cow;

use crate::formats::error::{ReadError, Result};
use crate::formats::read::numbers::is_numeral;

/// A quoted field may span this many lines.
pub(crate) const MAX_ROW_LINES: usize = 1000;

pub(crate) use crate::formats::layout::Separator;

#[derive(Clone, Debug, Default)]
pub(crate) struct Field<'a> {
    pub(crate) text: Cow<'a, str>,
    pub(crate) quoted: bool,
}

impl Field<'_> {
    pub(crate) fn as_str(&self) -> &str {
        &self.text
    }
}

pub(crate) fn is_comment(line: &str) -> bool {
    let line = line.trim_start();
    line.starts_with(['#', '%']) || line.starts_with("// ")
}

/// The numbered lines of `text`, where a line that leaves a quote open runs on until it closes.
pub(crate) fn whole_rows(text: &str) -> impl Iterator<Item = (u64, &str)> + Clone {
    let (mut rest, mut next_line) = (text, 1);
    std::iter::from_fn(move || {
        let first = rest.lines().next()?;
        let is_odd = |line: &str| line.matches('"').count() % 2 == 1;
        let opens = !is_comment(first)
            && is_odd(first)
            && [',', ';', '\t'].iter().any(|&mark| Separator::Mark(mark).split(first).is_none());
        let closing =
            opens.then(|| rest.lines().take(MAX_ROW_LINES).skip(1).position(is_odd)).flatten();
        let line_count = closing.map_or(1, |place| place + 2);
        let row;
        (row, rest) =
            rest.split_at(rest.split_inclusive('\n').take(line_count).map(str::len).sum());
        let line = next_line;
        next_line += line_count as u64;
        Some((line, row.strip_suffix('\n').unwrap_or(row)))
    })
}

/// Whether `line` is a rule such as `|---|---|`, which Markdown and databases draw below a header.
pub(crate) fn is_rule(line: &str) -> bool {
    line.bytes().all(|byte| b"-+|: ".contains(&byte)) && line.contains("---")
}

pub(crate) fn unclosed_quote() -> ReadError {
    ReadError::new("a quote opens here and is never closed")
}

impl Separator {
    /// The fields of `row`, without empty ones at its end. `None` if a quote is still open.
    pub(crate) fn split(self, row: &str) -> Option<Vec<Field<'_>>> {
        let mut fields = Vec::with_capacity(4);
        let mut rest = Some(row);
        while let Some(text) = rest {
            let field;
            (field, rest) = match self {
                Self::Blanks => next_word(text.trim_start(), fields.len())?,
                Self::Mark(mark) => next_cell(text, mark)?,
            };
            fields.push(field);
        }
        while fields.pop_if(|field| field.text.is_empty()).is_some() {}
        Some(fields)
    }

    pub(crate) fn split_closed(self, row: &str) -> Result<Vec<Field<'_>>> {
        self.split(row).ok_or_else(unclosed_quote)
    }
}

fn plain(text: &str) -> Field<'_> {
    Field { text: Cow::Borrowed(text), quoted: false }
}

/// The field in quotes at the start of `text`, and what follows it. A doubled quote stands for one.
fn quoted(text: &str) -> Option<(Field<'_>, &str)> {
    let mut end = 1;
    loop {
        end += text[end..].find('"')?;
        if !text[end + 1..].starts_with('"') {
            break;
        }
        end += 2;
    }
    let inner = &text[1..end];
    let inner = if inner.contains('"') { inner.replace("\"\"", "\"").into() } else { inner.into() };
    Some((Field { text: inner, quoted: true }, &text[end + 1..]))
}

fn next_cell(text: &str, mark: char) -> Option<(Field<'_>, Option<&str>)> {
    let is_padding = |c: char| c != mark && c.is_whitespace();
    let text = text.trim_start_matches(is_padding);
    if text.starts_with('"') {
        let (field, after) = quoted(text)?;
        let after = after.trim_start_matches(is_padding);
        if after.is_empty() || after.starts_with(mark) {
            return Some((field, after.strip_prefix(mark)));
        } else if field.text.contains('\n') {
            return None;
        }
    }
    Some(match text.split_once(mark) {
        Some((cell, rest)) => (plain(cell.trim_end()), Some(rest)),
        None => (plain(text.trim_end()), None),
    })
}

fn next_word(text: &str, place: usize) -> Option<(Field<'_>, Option<&str>)> {
    let ends_word = |after: &str| after.is_empty() || after.starts_with(char::is_whitespace);
    let (field, after) = match text.as_bytes() {
        [] => return Some((plain(""), None)),
        // After the first field, `# ` opens a comment; after the second, `#` is enough.
        [b'#' | b'%', ..] if place >= 2 || (place == 1 && ends_word(&text[1..])) => {
            return Some((plain(""), None));
        }
        // NetworkX writes the attributes of an edge as a Python dictionary.
        [b'{', ..] if place >= 2 => {
            return Some((plain(Some(text.trim_end()).filter(|&t| t != "{}").unwrap_or("")), None));
        }
        [b'"', ..] if place < 2 => Some(quoted(text)?),
        [b'"', ..] => quoted(text),
        [b'\'', ..] => nearby(text, '\'').map(|end| (plain(&text[1..end]), &text[end + 1..])),
        [b'(', ..] => tuple_length(text).map(|length| (plain(&text[..length]), &text[length..])),
        _ => None,
    }
    .filter(|(_, after)| ends_word(after))
    .unwrap_or_else(|| {
        let (word, after) = text.split_at(text.find(char::is_whitespace).unwrap_or(text.len()));
        (plain(word), after)
    });
    Some((field, Some(after)))
}

/// How far to look for a closing bracket or single quote, so that a long row takes linear time.
const REACH: usize = 256;

fn nearby(text: &str, closing: char) -> Option<usize> {
    text.char_indices().take(REACH).skip(1).find(|&(_, c)| c == closing).map(|(at, _)| at)
}

/// The length of a name such as `(0, 1)`, which NetworkX gives the vertices of a grid.
fn tuple_length(text: &str) -> Option<usize> {
    let mut depth = 0;
    let end = text.bytes().take(REACH).position(|byte| {
        depth += i32::from(byte == b'(') - i32::from(byte == b')');
        depth == 0
    })?;
    Some(end + 1)
}

/// Whether a spreadsheet would run `name`, leaving aside the apostrophes that keep it from that.
pub(crate) fn is_formula(name: &str) -> bool {
    let name = name.trim_start_matches('\'');
    name.starts_with(['=', '+', '-', '@']) && !is_numeral(name)
}
