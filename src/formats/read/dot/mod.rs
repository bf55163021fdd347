//! DOT, the language of Graphviz. Subgraphs are followed with a stack, not by recursion.

mod lexer;

use std::collections::HashMap;
use std::ops::Range;

use lexer::{Lexer, Token};

use super::labels::{Labelled, line_at};
use crate::formats::document::Remarks;
use crate::formats::error::{ReadError, Result, quote};
use crate::formats::options::check_nesting;
use crate::formats::{Document, ReadOptions};

/// `{a b} -- {c d}` stands for a product of edges. A file may expand to this many more than it has
/// bytes, which keeps time and memory linear.
const MAX_EXPANSION: usize = 20_000_000;

/// Reads `[strict] graph|digraph [name] {`.
fn opening(lexer: &mut Lexer<'_>) -> Result<()> {
    if lexer.token.is_keyword("strict") {
        lexer.advance()?;
    }
    if !lexer.token.is_keyword("graph") && !lexer.token.is_keyword("digraph") {
        return Err(unexpected(&lexer.token, "\"graph\" or \"digraph\""));
    }
    lexer.advance()?;
    if lexer.token.identifier().is_some() {
        lexer.advance()?;
    }
    if lexer.token == Token::Mark('{') { Ok(()) } else { Err(unexpected(&lexer.token, "\"{\"")) }
}

pub(crate) fn detect(head: &str) -> bool {
    let mut lexer = Lexer::new(head);
    // A name that is not valid DOT, as in `digraph my-graph {`, is for the reader to report.
    lexer.advance().is_ok()
        && ["strict", "graph", "digraph"].iter().any(|keyword| lexer.token.is_keyword(keyword))
        && (head[lexer.start..].lines().next().is_some_and(|line| line.trim_end().ends_with('{'))
            || opening(&mut lexer).is_ok())
}

fn unexpected(token: &Token<'_>, expected: &str) -> ReadError {
    let found = match token {
        Token::End => return ReadError::new("the file ends inside the graph: it seems cut off"),
        Token::Edge { directed } => quote(if *directed { "->" } else { "--" }),
        Token::Mark(mark) => quote(&mark.to_string()),
        _ => quote(token.identifier().unwrap_or("")),
    };
    ReadError::new(format!("expected {expected}, but found {found}"))
}

/// One side of an edge statement, as ranges of `Parser::mentions`.
type Side = Vec<Range<usize>>;

struct Subgraph {
    name: Option<String>,
    first_mention: usize,
    /// The side before it, if it follows `--`.
    left: Option<Side>,
}

struct Parser<'a> {
    lexer: Lexer<'a>,
    graph: Labelled,
    remarks: Remarks,
    /// Each occurrence of a vertex, in order, so that a subgraph is a range.
    mentions: Vec<u32>,
    /// A subgraph keeps its members when it is opened again.
    named: HashMap<String, Side>,
    /// How much more work groups may cause.
    budget: usize,
}

impl<'a> Parser<'a> {
    fn statements(&mut self) -> Result<()> {
        let mut open: Vec<Subgraph> = Vec::new();
        let mut left: Option<Side> = None;
        loop {
            let token = &self.lexer.token;
            let mut declares = left.is_none();
            let side = if *token == Token::Mark('{') || token.is_keyword("subgraph") {
                let name = self.subgraph_name()?;
                let first_mention = self.mentions.len();
                if self.lexer.accept('{')? {
                    open.push(Subgraph { name, first_mention, left: left.take() });
                    check_nesting(open.len())?;
                    continue;
                }
                declares = false;
                self.members(name, first_mention)?
            } else if left.is_none() && self.lexer.accept('}')? {
                let Some(subgraph) = open.pop() else { return Ok(()) };
                (left, declares) = (subgraph.left, false);
                self.members(subgraph.name, subgraph.first_mention)?
            } else if left.is_none() && self.lexer.accept(';')? {
                continue;
            } else if left.is_none()
                && ["node", "edge", "graph"].iter().any(|word| self.lexer.token.is_keyword(word))
            {
                self.lexer.advance()?;
                if self.lexer.token != Token::Mark('[') {
                    return Err(unexpected(&self.lexer.token, "\"[\" after a keyword"));
                }
                self.attributes()?;
                continue;
            } else {
                let position = self.lexer.start;
                let first = self.identifier("a vertex")?;
                if left.is_none() && self.lexer.accept('=')? {
                    self.identifier("a value")?;
                    self.lexer.accept(',')?;
                    continue;
                }
                self.vertex_list(first, position)?
            };
            if let Some(left) = left.take() {
                self.join(&left, &side)?;
            }
            if let Token::Edge { directed } = self.lexer.token {
                self.remarks.directed |= directed;
                self.lexer.advance()?;
                left = Some(side);
            } else if let Some(label) = self.attributes()?.filter(|_| declares) {
                // Two vertices with one label are enough to rule out the labels as names.
                for &vertex in self.mentions[side[0].clone()].iter().take(2) {
                    let own = (label == "\\N").then(|| self.graph.ids().get(vertex).to_owned());
                    self.graph.set_label(vertex, own.as_ref().unwrap_or(&label));
                }
            }
        }
    }

    fn identifier(&mut self, expected: &str) -> Result<Token<'a>> {
        match self.lexer.token.identifier() {
            Some(_) => self.lexer.advance(),
            None => Err(unexpected(&self.lexer.token, expected)),
        }
    }

    fn subgraph_name(&mut self) -> Result<Option<String>> {
        if self.lexer.token.is_keyword("subgraph") {
            self.lexer.advance()?;
            if self.lexer.token != Token::Mark('{') {
                return Ok(self.identifier("\"{\"")?.identifier().map(str::to_owned));
            }
        }
        Ok(None)
    }

    /// The members of a subgraph that has just closed.
    fn members(&mut self, name: Option<String>, first_mention: usize) -> Result<Side> {
        let own = first_mention..self.mentions.len();
        let Some(name) = name else { return Ok(vec![own]) };
        let ranges = self.named.entry(name).or_default();
        ranges.extend((!own.is_empty()).then_some(own));
        let ranges = ranges.clone();
        self.spend(ranges.len())?;
        Ok(ranges)
    }

    /// Reads `a`, `a:port:n` or `a, b`, whose first token has been taken.
    fn vertex_list(&mut self, mut token: Token<'a>, position: usize) -> Result<Side> {
        let start = self.mentions.len();
        loop {
            self.mentions.push(self.graph.mention(token.identifier().unwrap_or(""), position)?);
            while self.lexer.accept(':')? {
                self.identifier("a port")?;
            }
            if !self.lexer.accept(',')? || self.lexer.token.identifier().is_none() {
                return Ok(Vec::from_iter(Some(start..self.mentions.len())));
            }
            token = self.lexer.advance()?;
        }
    }

    /// Reads any lists in brackets, and returns the label that they give as plain text.
    fn attributes(&mut self) -> Result<Option<String>> {
        let mut label = None;
        while self.lexer.accept('[')? {
            while !self.lexer.accept(']')? {
                if self.lexer.accept(',')? || self.lexer.accept(';')? {
                    continue;
                }
                let key = self.identifier("an attribute or \"]\"")?;
                if self.lexer.accept('=')? {
                    let value = self.identifier("a value")?;
                    self.remarks.weighted |= key.identifier() == Some("weight");
                    if key.identifier() == Some("label") {
                        label = value
                            .identifier()
                            .filter(|_| !matches!(value, Token::Html(_)))
                            .map(str::to_owned);
                    }
                }
            }
        }
        // Some programs end a statement with a comma.
        self.lexer.accept(',')?;
        Ok(label)
    }

    fn join(&mut self, left: &Side, right: &Side) -> Result<()> {
        let (left, right) = (self.distinct(left)?, self.distinct(right)?);
        self.spend(left.len().saturating_mul(right.len()))?;
        self.graph.edges.extend(left.iter().flat_map(|&u| right.iter().map(move |&v| [u, v])));
        Ok(())
    }

    fn distinct(&mut self, side: &Side) -> Result<Vec<u32>> {
        self.spend(side.iter().map(Range::len).sum::<usize>().saturating_sub(1))?;
        let mut vertices: Vec<u32> =
            side.iter().flat_map(|range| &self.mentions[range.clone()]).copied().collect();
        vertices.sort_unstable();
        vertices.dedup();
        Ok(vertices)
    }

    fn spend(&mut self, work: usize) -> Result<()> {
        self.budget = self.budget.checked_sub(work).ok_or_else(|| {
            ReadError::new(format!(
                "the groups in braces expand beyond the limit of {MAX_EXPANSION} edges"
            ))
        })?;
        Ok(())
    }
}

pub(crate) fn read(text: &str, options: &ReadOptions) -> Result<Document> {
    let mut parser = Parser {
        lexer: Lexer::new(text),
        graph: Labelled::default(),
        remarks: Remarks::default(),
        mentions: Vec::new(),
        named: HashMap::new(),
        budget: MAX_EXPANSION + text.len(),
    };
    let mut parse = || {
        parser.lexer.advance()?;
        opening(&mut parser.lexer)?;
        parser.lexer.advance()?;
        parser.statements()?;
        parser.lexer.accept(';')?;
        if parser.lexer.token != Token::End {
            let line = line_at(text, parser.lexer.start);
            opening(&mut parser.lexer).map_err(|_| {
                ReadError::at(line, "there is more text after the graph has closed")
            })?;
            parser.remarks.notes.push(format!("ignored the second graph, from line {line} on"));
        }
        Ok(())
    };
    parse().map_err(|error: ReadError| error.on_line(line_at(text, parser.lexer.start)))?;
    parser.graph.finish(parser.remarks, options)
}
