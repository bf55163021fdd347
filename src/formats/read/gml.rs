//! GML: nested lists of keys and values. Only the `node` and `edge` lists directly inside the first
//! `graph` count, and only the keys directly inside those.

use std::borrow::Cow;

use super::edge_fields::{WEIGHT, is_true};
use super::labels::{Labelled, decode_entities, line_at};
use super::numbers::{is_numeral, whole_number};
use super::words::{bare_name, ends_word, is_wide_space, quotes_pair_up};
use crate::formats::coordinates::{Axis, YAxis};
use crate::formats::document::Remarks;
use crate::formats::error::{ReadError, Result, quote};
use crate::formats::options::check_nesting;
use crate::formats::{Document, ReadOptions};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Token<'a> {
    Open,
    Close,
    Word(&'a str),
    Quoted(&'a str),
    End,
}

pub(crate) struct Lexer<'a> {
    text: &'a str,
    position: usize,
    /// Where the last token starts.
    start: usize,
    /// Whether `\"` may stand for a quote. GML has no escapes, yet some programs write them.
    has_escapes: bool,
}

impl<'a> Lexer<'a> {
    pub(crate) fn new(text: &'a str) -> Self {
        let has_escapes = text.contains('\\') && !quotes_pair_up(text);
        Self { text, position: 0, start: 0, has_escapes }
    }

    pub(crate) fn next(&mut self) -> Result<Token<'a>> {
        let mut rest = self.text[self.position..].trim_start();
        while rest.starts_with('#') {
            rest = rest.split_once('\n').map_or("", |(_, after)| after).trim_start();
        }
        self.start = self.text.len() - rest.len();
        let (token, length) = match rest.as_bytes() {
            [] => (Token::End, 0),
            [b'[', ..] => (Token::Open, 1),
            [b']', ..] => (Token::Close, 1),
            [b'"', ..] => {
                let length = string_length(&rest[1..], self.has_escapes)
                    .ok_or_else(|| ReadError::new("a quote opens here and is never closed"))?;
                (Token::Quoted(&rest[1..=length]), length + 2)
            }
            _ => {
                let length = rest
                    .find(|c: char| c.is_whitespace() || matches!(c, '[' | ']' | '"'))
                    .unwrap_or(rest.len());
                (Token::Word(&rest[..length]), length)
            }
        };
        self.position = self.start + length;
        Ok(token)
    }

    /// Like [`Self::next`] after a key, where a word that is no number may hold wide spaces.
    fn value(&mut self) -> Result<Token<'a>> {
        match self.next()? {
            Token::Word(word)
                if self.text[self.position..].starts_with(is_wide_space) && !is_numeral(word) =>
            {
                let (before, rest) = self.text.split_at(self.start);
                let name = bare_name(before, rest, &['[', ']', '"']);
                self.position = self.start + name.len();
                Ok(Token::Word(name))
            }
            token => Ok(token),
        }
    }

    /// The next key and the first token of its value, or `None` where the list closes.
    fn entry(&mut self) -> Result<Option<(&'a str, Token<'a>)>> {
        loop {
            match self.next()? {
                Token::Close => return Ok(None),
                Token::Open => return Err(ReadError::new("a list opens here without a key")),
                Token::End => return Err(cut_off()),
                Token::Word(key) if key.starts_with(|c: char| c.is_alphabetic() || c == '_') => {
                    return match self.value()? {
                        Token::Close => Ok(None),
                        Token::End => Err(cut_off()),
                        value => Ok(Some((key, value))),
                    };
                }
                // Some programs write keys of several words, which leaves a value over.
                Token::Word(_) | Token::Quoted(_) => {}
            }
        }
    }

    /// Passes over the rest of a list.
    fn skip_list(&mut self) -> Result<()> {
        self.skip_list_seeing(|_, _| {})
    }

    /// The same, but it shows `see` every two words in a row that stand directly in the list.
    fn skip_list_seeing(&mut self, mut see: impl FnMut(&str, &'a str)) -> Result<()> {
        let (mut depth, mut before) = (1, Token::End);
        while depth > 0 {
            let token = self.next()?;
            if let (1, Token::Word(key), Token::Word(value)) = (depth, before, token) {
                see(key, value);
            }
            before = token;
            match token {
                Token::Open => depth += 1,
                Token::Close => depth -= 1,
                Token::End => return Err(cut_off()),
                _ => {}
            }
            check_nesting(depth)?;
        }
        Ok(())
    }

    /// The values of `keys` in the rest of a list. Any other plain value goes to `other`.
    /// Also the x and y in a list `graphics`, or empty text.
    fn values<const N: usize>(
        &mut self,
        keys: [&str; N],
        mut other: impl FnMut(&str, &'a str),
    ) -> Result<([Option<Token<'a>>; N], [&'a str; 2])> {
        let (mut values, mut drawn_at) = ([None; N], [""; 2]);
        while let Some((key, value)) = self.entry()? {
            if value == Token::Open {
                if key.eq_ignore_ascii_case("node") || key.eq_ignore_ascii_case("edge") {
                    return Err(ReadError::new(format!(
                        "this {key} is inside another; a \"]\" is missing"
                    )));
                }
                let is_drawing = key.eq_ignore_ascii_case("graphics");
                self.skip_list_seeing(|key, value| match key {
                    "x" if is_drawing => drawn_at[0] = value,
                    "y" if is_drawing => drawn_at[1] = value,
                    _ => {}
                })?;
            } else if let Some(at) = keys.iter().position(|known| key.eq_ignore_ascii_case(known)) {
                // The key in lower case wins over an attribute such as `ID` or `Source`.
                if values[at].is_none() || key == keys[at] {
                    values[at] = Some(value);
                }
            } else if let Token::Word(text) | Token::Quoted(text) = value {
                other(key, text);
            }
        }
        Ok((values, drawn_at))
    }

    /// Moves to just inside the next `graph` list at the top level, if there is one.
    fn find_graph(&mut self) -> Result<bool> {
        let mut previous = Token::End;
        loop {
            match (previous, self.next()?) {
                (_, Token::End) => return Ok(false),
                (Token::Word(key), Token::Open) if key.eq_ignore_ascii_case("graph") => {
                    return Ok(true);
                }
                (Token::Word(key), Token::Open)
                    if key.eq_ignore_ascii_case("node") || key.eq_ignore_ascii_case("edge") =>
                {
                    return Err(ReadError::new(format!("this {key} stands outside the graph")));
                }
                (_, Token::Open) => {
                    self.skip_list()?;
                    previous = Token::Close;
                }
                (_, token) => previous = token,
            }
        }
    }
}

fn cut_off() -> ReadError {
    ReadError::new("the file ends inside a list: it seems cut off")
}

/// A quote that is escaped, or that some program left bare inside a word, does not end a string
/// if another follows on its line. No such string takes in the start of a node or an edge.
fn string_length(inner: &str, has_escapes: bool) -> Option<usize> {
    let opens_list = |part: &str| {
        let mut before_bracket = part.match_indices('[').map(|(at, _)| part[..at].trim_end());
        before_bracket.any(|text| text.ends_with("node") || text.ends_with("edge"))
    };
    let mut end = inner.find('"')?;
    loop {
        let after = &inner[end + 1..];
        let is_inside = (has_escapes && inner[..end].ends_with('\\')) || !ends_word(after);
        match is_inside.then(|| after.find(['"', '\n'])).flatten() {
            Some(next) if after[next..].starts_with('"') && !opens_list(&after[..next]) => {
                end += next + 1;
            }
            _ => return Some(end),
        }
    }
}

fn text_of(token: Token<'_>) -> Cow<'_, str> {
    match token {
        Token::Quoted(text) if text.contains("\\\"") => {
            decode_entities(text).replace("\\\"", "\"").into()
        }
        Token::Quoted(text) => decode_entities(text),
        Token::Word(word) => word.into(),
        _ => "".into(),
    }
}

/// An id without quotes is a number, however it is spelt.
fn id_of<'a>(token: Option<Token<'a>>, list: &str, key: &str) -> Result<Cow<'a, str>> {
    match token.ok_or_else(|| ReadError::new(format!("this {list} has no {key}")))? {
        Token::Word(word) if word.starts_with(['0', '+']) || word.contains('.') => {
            Ok(whole_number(word).map_or(word.into(), |number| number.to_string().into()))
        }
        token => Ok(text_of(token)),
    }
}

pub(crate) fn read(text: &str, options: &ReadOptions) -> Result<Document> {
    let mut lexer = Lexer::new(text);
    let mut remarks = Remarks::with_named_fields(options, &[&WEIGHT[..], &["value"]].concat());
    let graph = read_graph(&mut lexer, &mut remarks)
        .map_err(|error| error.on_line(line_at(text, lexer.start)))?;
    graph.require_declared(text, &mut remarks)?;
    graph.finish(text, remarks, options)
}

fn read_graph(lexer: &mut Lexer<'_>, remarks: &mut Remarks) -> Result<Labelled> {
    if !lexer.find_graph()? {
        return Err(ReadError::new(format!("the file has no list {}", quote("graph ["))));
    }
    let mut graph = Labelled::default();
    let mut names = Vec::new();
    while let Some((key, value)) = lexer.entry()? {
        let is = |name: &str| key.eq_ignore_ascii_case(name);
        let start = lexer.start;
        if value != Token::Open {
            if is("directed") && is_true(&text_of(value)) {
                (remarks.directed, remarks.measuring.arcs_by_default) = (true, Some(true));
            }
        } else if is("node") {
            let mut fields = Vec::new();
            let see = |key: &str, value| {
                fields.extend(Axis::named(key, YAxis::Up).map(|axis| (axis, value)))
            };
            let ([id, label, name], drawn_at) = lexer.values(["id", "label", "name"], see)?;
            lexer.start = start;
            let node = graph.declare(&id_of(id, "node", "id")?, start)?;
            graph.set_label(node, &label.map(text_of).unwrap_or_default());
            graph.places.set_pair(node, YAxis::Down, drawn_at);
            fields.into_iter().for_each(|(axis, value)| graph.places.set(node, axis, value));
            names.extend(name.map(|name| (node, name)));
        } else if is("edge") {
            remarks.start_edge(start as u64);
            let ([source, target], _) = lexer.values(["source", "target"], |key, value| {
                remarks.edge_field_or_direction(key, value)
            })?;
            lexer.start = start;
            let source = graph.mention(&id_of(source, "edge", "source")?, start)?;
            let target = graph.mention(&id_of(target, "edge", "target")?, start)?;
            graph.edges.push([source, target]);
        } else {
            lexer.skip_list()?;
        }
    }
    if lexer.find_graph()? {
        remarks.notes.push(format!(
            "ignored the second graph, from line {} on",
            line_at(lexer.text, lexer.start)
        ));
    }
    // igraph writes `name` where others write `label`.
    if !graph.has_labels() {
        names.into_iter().for_each(|(node, name)| graph.set_label(node, &text_of(name)));
    }
    Ok(graph)
}
