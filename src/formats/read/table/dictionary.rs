//! The attributes that NetworkX writes after the ends of an edge, such as `{'weight': 2}`.

use super::rows::Row;

impl Row<'_> {
    /// The keys and values in the row's dictionary, if it has one.
    pub(crate) fn attributes(&self) -> impl Iterator<Item = (&str, &str)> {
        let cell = self.texts().skip(2).find(|cell| cell.starts_with('{'));
        // Without quotes around it, the separator may have cut it into several cells.
        let whole = cell.and_then(|cell| match cell.ends_with('}') && !self.text.ends_with('}') {
            true => Some(cell),
            false => Some(&self.text[self.text.find(cell)?..]),
        });
        let mut rest = whole.and_then(|text| text[1..].trim_end().strip_suffix('}')).unwrap_or("");
        std::iter::from_fn(move || {
            let (key, after) = split_outside(rest, b':')?;
            let value;
            (value, rest) = split_outside(after, b',').unwrap_or((after, ""));
            Some((unquoted(key), unquoted(unwrapped(value.trim()))))
        })
    }

    pub(crate) fn attribute(&self, wanted: &str) -> Option<&str> {
        self.attributes().find(|(key, _)| *key == wanted).map(|(_, value)| value)
    }
}

/// Cuts `text` at the first `mark` that is in no quotes and no brackets.
fn split_outside(text: &str, mark: u8) -> Option<(&str, &str)> {
    let (mut depth, mut quote, mut is_escaped) = (0i64, None, false);
    let at = text.bytes().position(|byte| {
        match (quote, byte) {
            _ if std::mem::take(&mut is_escaped) => {}
            (Some(_), b'\\') => is_escaped = true,
            (Some(opening), _) => quote = (byte != opening).then_some(opening),
            (None, b'\'' | b'"') => quote = Some(byte),
            (None, b'(' | b'[' | b'{') => depth += 1,
            (None, b')' | b']' | b'}') => depth -= 1,
            (None, _) => return depth == 0 && byte == mark,
        }
        false
    })?;
    Some((&text[..at], &text[at + 1..]))
}

fn unquoted(text: &str) -> &str {
    text.trim().trim_matches(['\'', '"'])
}

/// Some numbers print with their type, as `np.float64(0.5)` and `Decimal('0.5')` do.
fn unwrapped(value: &str) -> &str {
    let call = value.strip_suffix(')').and_then(|call| call.split_once('('));
    let is_number = |kind: &str| kind.starts_with("np.") || kind == "Decimal";
    call.filter(|(kind, _)| is_number(kind)).map_or(value, |(_, inner)| inner)
}
