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

/// Whether `line` is a rule such as `|---|---|`, which Markdown and databases draw below a header.
pub(crate) fn is_rule(line: &str) -> bool {
    line.bytes().all(|byte| b"-+|: ".contains(&byte)) && line.contains("---")
}

pub(crate) fn unclosed_quote() -> ReadError {
    ReadError::new("a quote opens here and is never closed")
}

impl Separator {
    pub(super) fn is(self, byte: u8) -> bool {
        match self {
            Self::Blanks => matches!(byte, b' ' | b'\t'),
            Self::Mark(mark) => char::from(byte) == mark,
        }
    }

    /// The fields of `row`, without empty ones at its end. `None` if a quote is still open.
    pub(crate) fn split(self, row: &str) -> Option<Vec<Field<'_>>> {
        self.split_and_count(row, true).map(|(fields, _)| fields)
    }

    /// The fields as [`Self::split`] gives them, and their number with the empty ones at the end.
    /// Without `quotes`, a quote is plain text.
    pub(crate) fn split_and_count(
        self,
        row: &str,
        quotes: bool,
    ) -> Option<(Vec<Field<'_>>, usize)> {
        // A wide or no-break space is part of a name, unless nothing else could end one.
        let wide = self == Self::Blanks && !row.is_ascii() && !row.trim().contains([' ', '\t']);
        let mut fields = Vec::with_capacity(4);
        let mut rest = Some(row);
        while let Some(text) = rest {
            let field;
            (field, rest) = match self {
                Self::Blanks => next_word(text.trim_start(), fields.len(), quotes, wide)?,
                Self::Mark(mark) => next_cell(text, mark, quotes)?,
            };
            fields.push(field);
        }
        let count = fields.len();
        while fields.pop_if(|field| field.text.is_empty()).is_some() {}
        let count = if self == Self::Blanks { fields.len() } else { count };
        Some((fields, count))
    }

    pub(crate) fn split_closed(self, row: &str) -> Result<Vec<Field<'_>>> {
        self.split(row).ok_or_else(unclosed_quote)
    }
}

/// A column name without case, blanks or punctuation.
pub(crate) fn bare_name(name: &str) -> String {
    name.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

/// Whether a cell is what R, a data frame, a database or a spreadsheet writes for a missing value.
pub(crate) fn marks_missing(cell: &str) -> bool {
    ["NA", "N/A", "NaN", "nan", "<NA>", "NULL", "null", "\\N", "#N/A"].contains(&cell)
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

fn next_cell(text: &str, mark: char, quotes: bool) -> Option<(Field<'_>, Option<&str>)> {
    let is_padding = |c: char| c != mark && c.is_whitespace();
    let text = text.trim_start_matches(is_padding);
    if quotes && text.starts_with('"') {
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

fn next_word(
    text: &str,
    place: usize,
    quotes: bool,
    wide: bool,
) -> Option<(Field<'_>, Option<&str>)> {
    let separates = |c: char| c.is_whitespace() && (wide || c.is_ascii());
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
        [b'"' | b'\'', ..] if !quotes => None,
        [b'"', ..] if place < 2 => Some(quoted(text)?),
        [b'"', ..] => quoted(text),
        [b'\'', ..] => nearby(text, '\'').map(|end| (plain(&text[1..end]), &text[end + 1..])),
        [b'(', ..] => tuple_length(text).map(|length| (plain(&text[..length]), &text[length..])),
        _ => None,
    }
    .filter(|(_, after)| ends_word(after))
    .unwrap_or_else(|| {
        let (word, after) = text.split_at(text.find(separates).unwrap_or(text.len()));
        (plain(word.trim_end()), after)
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
