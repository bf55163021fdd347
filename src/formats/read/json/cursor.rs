//! A cursor over JSON text. Unlike a strict parser it takes what programs and people really write:
//! Python's `NaN` and `Infinity`, comments, and a comma after the last item.

use std::borrow::Cow;

use crate::formats::error::{ReadError, Result, quote};
use crate::formats::options::check_nesting;

pub(crate) struct Cursor<'a> {
    text: &'a str,
    pub(crate) position: usize,
}

impl<'a> Cursor<'a> {
    pub(crate) fn new(text: &'a str) -> Self {
        Self { text, position: 0 }
    }

    /// The first byte of the next token.
    pub(crate) fn peek(&mut self) -> Option<u8> {
        match self.text.as_bytes().get(self.position) {
            Some(&byte) if byte > b' ' && byte != b'/' => Some(byte),
            _ => self.skip_blanks_and_comments(),
        }
    }

    fn skip_blanks_and_comments(&mut self) -> Option<u8> {
        let mut rest = &self.text[self.position..];
        loop {
            rest = rest.trim_ascii_start();
            let closing = match rest.as_bytes() {
                [b'/', b'/', ..] => "\n",
                [b'/', b'*', ..] => "*/",
                _ => break,
            };
            rest = rest[2..].split_once(closing).map_or("", |(_, after)| after);
        }
        self.position = self.text.len() - rest.len();
        rest.bytes().next()
    }

    pub(crate) fn accept(&mut self, mark: u8) -> bool {
        let found = self.peek() == Some(mark);
        self.position += usize::from(found);
        found
    }

    pub(crate) fn unexpected(&mut self, expected: &str) -> ReadError {
        self.peek();
        ReadError::new(match self.text[self.position..].lines().next() {
            Some(found) => format!("expected {expected}, but found {}", quote(found)),
            None => "the JSON ends too soon: the file seems cut off".into(),
        })
    }

    fn expect(&mut self, mark: u8) -> Result<()> {
        if self.accept(mark) {
            Ok(())
        } else {
            Err(self.unexpected(&format!("\"{}\"", char::from(mark))))
        }
    }

    /// Reads a string with its quotes, or a number or constant.
    fn scalar(&mut self) -> Result<&'a str> {
        self.peek();
        let rest = &self.text[self.position..];
        let length = if rest.starts_with('"') {
            let mut escaped = true;
            let end = rest.bytes().position(|byte| {
                let closes = byte == b'"' && !escaped;
                escaped = byte == b'\\' && !escaped;
                closes
            });
            1 + end.ok_or_else(|| ReadError::new("a quote opens here and is never closed"))?
        } else {
            let is_part = |byte: &u8| byte.is_ascii_alphanumeric() || b"+-.".contains(byte);
            let word = &rest[..rest.bytes().take_while(is_part).count()];
            let is_whole = !word.is_empty() && word.bytes().all(|byte| byte.is_ascii_digit());
            if !is_whole
                && !["true", "false", "null"]
                    .iter()
                    .any(|constant| word.eq_ignore_ascii_case(constant))
                && word.parse::<f64>().is_err()
            {
                return Err(self.unexpected("a value"));
            }
            word.len()
        };
        self.position += length;
        Ok(&rest[..length])
    }

    /// Reads a string, number or constant as text.
    pub(crate) fn text(&mut self) -> Result<Cow<'a, str>> {
        match self.scalar()? {
            word if !word.starts_with('"') => Ok(word.into()),
            string if !string.contains('\\') => Ok(string[1..string.len() - 1].into()),
            string => serde_json::from_str::<String>(string).map(Cow::Owned).map_err(|_| {
                ReadError::new(format!("the string {} has a bad escape", quote(string)))
            }),
        }
    }

    /// Calls `item` at each item of an array. It must read the item.
    pub(crate) fn array(&mut self, mut item: impl FnMut(&mut Self) -> Result<()>) -> Result<()> {
        self.array_while(|cursor| item(cursor).map(|()| true))
    }

    /// Like [`Self::array`], but stops where `item` returns false.
    pub(crate) fn array_while(
        &mut self,
        mut item: impl FnMut(&mut Self) -> Result<bool>,
    ) -> Result<()> {
        self.expect(b'[')?;
        while !self.accept(b']') && item(self)? {
            if self.peek() != Some(b']') {
                self.expect(b',')?;
            }
        }
        Ok(())
    }

    /// Calls `member` with each key of an object. It must read the value.
    pub(crate) fn object(
        &mut self,
        mut member: impl FnMut(&mut Self, &str) -> Result<()>,
    ) -> Result<()> {
        self.object_while(|cursor, key| member(cursor, key).map(|()| true))
    }

    /// Like [`Self::object`], but stops where `member` returns false.
    pub(crate) fn object_while(
        &mut self,
        mut member: impl FnMut(&mut Self, &str) -> Result<bool>,
    ) -> Result<()> {
        self.expect(b'{')?;
        while !self.accept(b'}') {
            let key = self.text()?;
            self.expect(b':')?;
            self.peek();
            if !member(self, &key)? {
                break;
            } else if self.peek() != Some(b'}') {
                self.expect(b',')?;
            }
        }
        Ok(())
    }

    /// Passes over a value, and returns its text.
    pub(crate) fn skip(&mut self) -> Result<&'a str> {
        self.peek();
        let start = self.position;
        let mut closers = Vec::new();
        loop {
            match self.peek() {
                Some(b'[') => closers.push(b']'),
                Some(b'{') => closers.push(b'}'),
                Some(b',' | b':') if !closers.is_empty() => {}
                Some(byte) if closers.last() == Some(&byte) => _ = closers.pop(),
                _ => self.position = self.scalar().map(|_| self.position - 1)?,
            }
            self.position += 1;
            check_nesting(closers.len())?;
            if closers.is_empty() {
                return Ok(&self.text[start..self.position]);
            }
        }
    }
}
