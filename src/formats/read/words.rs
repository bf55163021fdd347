//! Where a name ends, in the formats whose writers differ on that.

use memchr::memchr_iter;

/// White space outside ASCII, such as U+00A0 or the U+3000 in a Japanese name.
pub(crate) fn is_wide_space(c: char) -> bool {
    !c.is_ascii() && c.is_whitespace()
}

/// The name without quotes that opens `text`, which follows `before` on its line. A wide space
/// inside it belongs to it, unless that same character sets it off from what comes before.
pub(crate) fn bare_name<'a>(before: &str, text: &'a str, marks: &[char]) -> &'a str {
    let ends = |c: char| {
        marks.contains(&c) || (c.is_whitespace() && (c.is_ascii() || before.ends_with(c)))
    };
    text[..text.find(ends).unwrap_or(text.len())].trim_end()
}

/// Whether the quotes of `text` make sense with no escapes: they come in pairs, no pair opens after
/// a backslash, and each closes at the end of a word. Then `"C:\"` is a whole string.
pub(crate) fn quotes_pair_up(text: &str) -> bool {
    let mut quotes = memchr_iter(b'"', text.as_bytes());
    while let Some(opening) = quotes.next() {
        let Some(closing) = quotes.next() else { return false };
        if text[..opening].ends_with('\\') || !ends_word(&text[closing + 1..]) {
            return false;
        }
    }
    true
}

/// Whether a word ends where `after` starts.
pub(crate) fn ends_word(after: &str) -> bool {
    after.chars().next().is_none_or(|c| c.is_whitespace() || c == ']')
}

/// Whether `text` starts with `keyword` in any letter case.
pub(crate) fn starts_with_keyword(text: &str, keyword: &str) -> bool {
    text.get(..keyword.len()).is_some_and(|start| start.eq_ignore_ascii_case(keyword))
}
