//! The tokens of DOT.

use std::borrow::Cow;

use crate::formats::error::{ReadError, Result};
use crate::formats::read::numbers::is_numeral;
use crate::formats::read::words::is_wide_space;

const KEYWORDS: [&str; 6] = ["strict", "graph", "digraph", "subgraph", "node", "edge"];

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Token<'a> {
    /// An identifier or a number without quotes, which may be a keyword.
    Word(&'a str),
    Quoted(Cow<'a, str>),
    Html(&'a str),
    /// `--` or `->`.
    Edge {
        directed: bool,
    },
    Mark(char),
    End,
}

impl<'a> Token<'a> {
    /// Empty if the token is no identifier.
    pub(crate) fn into_identifier(self) -> Cow<'a, str> {
        match self {
            Self::Word(text) | Self::Html(text) => text.into(),
            Self::Quoted(text) => text,
            _ => "".into(),
        }
    }

    pub(crate) fn is_keyword(&self, keyword: &str) -> bool {
        matches!(self, Self::Word(word) if word.eq_ignore_ascii_case(keyword))
    }

    pub(crate) fn identifier(&self) -> Option<&str> {
        match self {
            Self::Word(text) | Self::Html(text) => Some(text),
            Self::Quoted(text) => Some(text),
            _ => None,
        }
    }
}

pub(crate) struct Lexer<'a> {
    text: &'a str,
    /// The token that comes next, and the bytes that it spans.
    pub(crate) token: Token<'a>,
    pub(crate) start: usize,
    end: usize,
    /// Whether U+00A0 stands for every blank, as in some text that is copied from a web page.
    blanks_are_wide: bool,
    /// Where the first string starts that seems to run on past a `\"` that was meant to end it.
    pub(crate) runaway_string: Option<usize>,
}

impl<'a> Lexer<'a> {
    /// Has no token until the first call of [`Self::advance`].
    pub(crate) fn new(text: &'a str) -> Self {
        let blanks_are_wide = !text.contains(' ') && text.contains("graph\u{a0}");
        Self { text, token: Token::End, start: 0, end: 0, blanks_are_wide, runaway_string: None }
    }

    /// Returns the current token and reads the next.
    pub(crate) fn advance(&mut self) -> Result<Token<'a>> {
        let rest = self.skip_comments(self.end)?;
        let (token, length) = match rest.as_bytes() {
            [] => (Token::End, 0),
            [b'-', second @ (b'-' | b'>'), ..] => (Token::Edge { directed: *second == b'>' }, 2),
            [b'"', ..] => self.strings(rest)?,
            [b'<', ..] => html(rest)?,
            // In `a-1`, the minus sign would start a second vertex.
            [b'-', b'0'..=b'9' | b'.', ..] if !self.text[..self.start].ends_with(is_letter) => {
                let length = 1 + self.word_length(&rest[1..]);
                (Token::Word(&rest[..length]), length)
            }
            [first, ..] => match self.word_length(rest) {
                0 => (Token::Mark(char::from(*first)), 1),
                length => (Token::Word(&rest[..length]), length),
            },
        };
        self.end = self.start + length;
        Ok(std::mem::replace(&mut self.token, token))
    }

    /// A wide space between letters belongs to a name, as it does for Graphviz. It does not after a
    /// keyword or a number, or before the key of an attribute.
    fn word_length(&self, text: &str) -> usize {
        let letters = |text: &str| text.find(|c| !is_letter(c)).unwrap_or(text.len());
        let mut length = letters(text);
        let (word, after) = text.split_at(length);
        if let [b'-' | b'+', b'0'..=b'9', ..] = after.as_bytes()
            && word.strip_suffix(['e', 'E']).is_some_and(is_numeral)
        {
            return length + 1 + letters(&after[1..]);
        }
        if !after.starts_with(is_wide_space)
            || self.blanks_are_wide
            || is_numeral(word)
            || KEYWORDS.iter().any(|keyword| word.eq_ignore_ascii_case(keyword))
        {
            return length;
        }
        loop {
            let next = text[length..].trim_start_matches(is_wide_space);
            let after = &next[letters(next)..];
            if after.len() == next.len() || after.trim_start().starts_with('=') {
                return length;
            }
            length = text.len() - after.len();
        }
    }

    /// Passes over the current token if it is `mark`.
    pub(crate) fn accept(&mut self, mark: char) -> Result<bool> {
        let found = self.token == Token::Mark(mark);
        if found {
            self.advance()?;
        }
        Ok(found)
    }

    /// Sets `start` to the next token from `position` on, and returns the text from there.
    fn skip_comments(&mut self, position: usize) -> Result<&'a str> {
        let mut rest = &self.text[position..];
        loop {
            rest = rest.trim_start();
            self.start = self.text.len() - rest.len();
            rest = match rest.as_bytes() {
                [b'#', ..] | [b'/', b'/', ..] => {
                    rest.split_once('\n').map_or("", |(_, after)| after)
                }
                [b'/', b'*', ..] => {
                    rest[2..].split_once("*/").ok_or_else(|| unclosed("a comment"))?.1
                }
                _ => return Ok(rest),
            };
        }
    }

    /// One quoted string, or several joined by `+`.
    fn strings(&mut self, rest: &'a str) -> Result<(Token<'a>, usize)> {
        let start = self.start;
        let (mut text, length) = string(rest)?;
        let ends_in_word =
            rest[length..].starts_with(|c: char| !c.is_whitespace() && !";,:[]{}=+-".contains(c));
        if ends_in_word && text.matches('"').count() % 2 == 1 {
            self.runaway_string.get_or_insert(start);
        }
        let mut end = start + length;
        while self.skip_comments(end)?.starts_with('+')
            && let more = self.skip_comments(self.start + 1)?
            && more.starts_with('"')
        {
            let (part, length) = string(more)?;
            text.to_mut().push_str(&part);
            end = self.start + length;
        }
        self.start = start;
        Ok((Token::Quoted(text), end - start))
    }
}

fn is_letter(c: char) -> bool {
    c.is_ascii_alphanumeric() || matches!(c, '_' | '.') || !(c.is_ascii() || c.is_whitespace())
}

fn unclosed(what: &str) -> ReadError {
    ReadError::new(format!("{what} opens here and is never closed"))
}

/// A backslash escapes a quote or a line end. Any other stays, and so does a pair of them.
fn string(text: &str) -> Result<(Cow<'_, str>, usize)> {
    let (mut value, mut copied, mut at) = (String::new(), 1, 1);
    loop {
        match text.as_bytes()[at..] {
            [] if copied == 1 => return Err(unclosed("a quote")),
            [] => return Err(unclosed("a quote").with_hint("\\\" does not end a string")),
            [b'"', ..] if copied == 1 => return Ok((text[1..at].into(), at + 1)),
            [b'"', ..] => return Ok(((value + &text[copied..at]).into(), at + 1)),
            [b'\\', b'\\', ..] => at += 2,
            [b'\\', escaped @ (b'"' | b'\n'), ..] => {
                value += &text[copied..at];
                copied = at + 1 + usize::from(escaped == b'\n');
                at += 2;
            }
            _ => at += 1,
        }
    }
}

fn html(text: &str) -> Result<(Token<'_>, usize)> {
    let mut depth = 0i64;
    let end = text.bytes().position(|byte| {
        depth += i64::from(byte == b'<') - i64::from(byte == b'>');
        depth == 0
    });
    end.map(|end| (Token::Html(&text[1..end]), end + 1)).ok_or_else(|| unclosed("an HTML string"))
}
