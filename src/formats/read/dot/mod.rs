//! DOT, the language of Graphviz. Subgraphs are followed with a stack, not by recursion.

mod edge_attributes;
pub(crate) mod lexer;

use std::collections::HashMap;
use std::ops::Range;

use edge_attributes::{Attribute, EdgeAttributes, Link};
use lexer::{Lexer, Token};

use super::labels::{Labelled, line_at};
use crate::formats::coordinates::YAxis;
use crate::formats::error::{ReadError, Result, quote};
use crate::formats::options::check_nesting;
use crate::formats::{Document, ReadOptions};

/// `{a b} -- {c d}` stands for a product of edges. A file may expand to this many more than it has
/// bytes, which keeps time and memory linear.
const MAX_EXPANSION: usize = 20_000_000;

/// Reads `[strict] graph|digraph [name] {`.
pub(crate) fn opening(lexer: &mut Lexer<'_>) -> Result<()> {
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

fn unexpected(token: &Token<'_>, expected: &str) -> ReadError {
    let found = match token {
        Token::End => return ReadError::new("the file ends inside the graph: it seems cut off"),
        Token::Edge { directed } => quote(if *directed { "->" } else { "--" }),
        Token::Mark(mark) => quote(&mark.to_string()),
        _ => quote(token.identifier().unwrap_or("")),
    };
    ReadError::new(format!("expected {expected}, but found {found}"))
}

/// One side of an edge statement.
enum Side {
    /// A range of `Parser::mentions`.
    Mentions(Range<usize>),
    /// The subgraph with this name.
    Named(String),
}

/// The members of a subgraph with a name. They are gathered only when an edge ends at it.
#[derive(Default)]
struct Members {
    gathered: Vec<u32>,
    /// The ranges of `Parser::mentions` that have been added since.
    pending: Vec<Range<usize>>,
}

/// What a list of attributes describes.
#[derive(Clone, Copy, PartialEq)]
enum Owner {
    Edge,
    /// The edges that follow, as in `edge [weight=2]`.
    LaterEdges,
    Other,
}

/// How a vertex is to be drawn.
#[derive(Default)]
struct Looks {
    /// As plain text.
    label: Option<String>,
    /// As `x,y`.
    place: String,
}

struct Subgraph {
    name: Option<String>,
    first_mention: usize,
    /// The side before it, if it follows `--`.
    left: Option<Side>,
    /// The statement that it is part of.
    statement: Statement,
    /// The mark for closing its scope of defaults.
    scope: usize,
}

/// What has been read of a statement about edges.
#[derive(Clone, Copy, Default)]
struct Statement {
    /// Where its part of `Parser::links` starts.
    first_link: usize,
    /// Where its last operator is, and whether that is `->`.
    position: usize,
    is_arc: bool,
}

struct Parser<'a> {
    lexer: Lexer<'a>,
    graph: Labelled,
    edge_attributes: EdgeAttributes,
    /// Each occurrence of a vertex, in order, so that a subgraph is a range.
    mentions: Vec<u32>,
    /// A subgraph keeps its members when it is opened again.
    named: HashMap<String, Members>,
    /// The edges of the statements that are open, and the attributes that close the last of those.
    links: Vec<Link>,
    own_attributes: Vec<Attribute<'a>>,
    /// How much more work groups may cause.
    budget: usize,
}

impl<'a> Parser<'a> {
    fn statements(&mut self) -> Result<()> {
        let mut open: Vec<Subgraph> = Vec::new();
        let mut left: Option<Side> = None;
        let mut statement = Statement::default();
        loop {
            if left.is_none() {
                statement.first_link = self.links.len();
            }
            let token = &self.lexer.token;
            let mut declares = left.is_none();
            let side = if *token == Token::Mark('{') || token.is_keyword("subgraph") {
                let name = self.subgraph_name()?;
                let first_mention = self.mentions.len();
                if self.lexer.accept('{')? {
                    let (scope, work) = self.edge_attributes.open_scope(name.as_deref());
                    self.spend(work)?;
                    open.push(Subgraph {
                        name,
                        first_mention,
                        left: left.take(),
                        statement,
                        scope,
                    });
                    check_nesting(open.len())?;
                    continue;
                }
                declares = false;
                self.members(name, first_mention)
            } else if left.is_none() && self.lexer.accept('}')? {
                let Some(subgraph) = open.pop() else { return Ok(()) };
                (left, declares, statement) = (subgraph.left, false, subgraph.statement);
                self.edge_attributes.close_scope(subgraph.scope, subgraph.name.as_deref());
                self.members(subgraph.name, subgraph.first_mention)
            } else if left.is_none() && self.lexer.accept(';')? {
                continue;
            } else if left.is_none()
                && ["node", "edge", "graph"].iter().any(|word| self.lexer.token.is_keyword(word))
            {
                let of_edges = self.lexer.advance()?.is_keyword("edge");
                if self.lexer.token != Token::Mark('[') {
                    return Err(unexpected(&self.lexer.token, "\"[\" after a keyword"));
                }
                self.attributes(if of_edges { Owner::LaterEdges } else { Owner::Other })?;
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
            let owner = if left.is_some() { Owner::Edge } else { Owner::Other };
            if let Some(left) = left.take() {
                let before = self.graph.edges.len();
                self.join(&left, &side)?;
                self.links
                    .push(Link { edges: before..self.graph.edges.len(), is_arc: statement.is_arc });
            }
            if let Token::Edge { directed } = self.lexer.token {
                self.edge_attributes.remarks.directed |= directed;
                (statement.position, statement.is_arc) = (self.lexer.start, directed);
                self.lexer.advance()?;
                left = Some(side);
            } else if owner == Owner::Edge {
                self.attributes(owner)?;
                let links = &self.links[statement.first_link..];
                self.edge_attributes.statement(links, &self.own_attributes, statement.position)?;
                self.links.truncate(statement.first_link);
                self.own_attributes.clear();
            } else if let (Looks { label, place }, true, Side::Mentions(range)) =
                (self.attributes(owner)?, declares, side)
            {
                // Two vertices with one label are enough to rule out the labels as names.
                for &vertex in self.mentions[range].iter().take(2) {
                    if let Some(label) = &label {
                        let own = (label == "\\N").then(|| self.graph.ids().get(vertex).to_owned());
                        self.graph.set_label(vertex, own.as_ref().unwrap_or(label));
                    }
                    self.graph.places.set_pair(vertex, YAxis::Up, place.split([',', '!']));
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
    fn members(&mut self, name: Option<String>, first_mention: usize) -> Side {
        let own = first_mention..self.mentions.len();
        let Some(name) = name else { return Side::Mentions(own) };
        self.named.entry(name.clone()).or_default().pending.push(own);
        Side::Named(name)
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
                return Ok(Side::Mentions(start..self.mentions.len()));
            }
            token = self.lexer.advance()?;
        }
    }

    /// Reads any lists in brackets.
    fn attributes(&mut self, owner: Owner) -> Result<Looks> {
        let mut looks = Looks::default();
        while self.lexer.accept('[')? {
            while !self.lexer.accept(']')? {
                if self.lexer.accept(',')? || self.lexer.accept(';')? {
                    continue;
                }
                let key = self.identifier("an attribute or \"]\"")?;
                if self.lexer.accept('=')? {
                    let value = self.identifier("a value")?;
                    let is_html = matches!(value, Token::Html(_));
                    let [key, text] = [key, value].map(Token::into_identifier);
                    match owner {
                        Owner::Edge => self.own_attributes.push([key, text]),
                        Owner::LaterEdges => {
                            self.edge_attributes.set_default(key.into(), text.into())
                        }
                        Owner::Other if key == "label" => {
                            looks.label = (!is_html).then(|| text.into_owned())
                        }
                        Owner::Other if key == "pos" => looks.place = text.into_owned(),
                        Owner::Other => {}
                    }
                }
            }
        }
        // Some programs end a statement with a comma.
        self.lexer.accept(',')?;
        Ok(looks)
    }

    fn join(&mut self, left: &Side, right: &Side) -> Result<()> {
        if let (Side::Mentions(left), Side::Mentions(right)) = (left, right)
            && let (&[u], &[v]) = (&self.mentions[left.clone()], &self.mentions[right.clone()])
        {
            self.graph.edges.push([u, v]);
            return self.spend(1);
        }
        let (left, right) = (self.distinct(left)?, self.distinct(right)?);
        self.spend(left.len().saturating_mul(right.len()))?;
        self.graph.edges.extend(left.iter().flat_map(|&u| right.iter().map(move |&v| [u, v])));
        Ok(())
    }

    fn distinct(&mut self, side: &Side) -> Result<Vec<u32>> {
        match side {
            Side::Mentions(range) => self.gather(Vec::new(), std::slice::from_ref(range)),
            Side::Named(name) => {
                let Members { gathered, pending } = self.named.remove(name).unwrap_or_default();
                let gathered = self.gather(gathered, &pending)?;
                let members = Members { gathered: gathered.clone(), pending: Vec::new() };
                self.named.insert(name.clone(), members);
                Ok(gathered)
            }
        }
    }

    /// Adds the vertices in `ranges` to `vertices`, and leaves each once.
    fn gather(&mut self, mut vertices: Vec<u32>, ranges: &[Range<usize>]) -> Result<Vec<u32>> {
        let count = vertices.len() + ranges.iter().map(Range::len).sum::<usize>();
        self.spend(count.saturating_sub(1))?;
        ranges.iter().for_each(|range| vertices.extend(&self.mentions[range.clone()]));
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
        edge_attributes: EdgeAttributes::new(options),
        mentions: Vec::new(),
        named: HashMap::new(),
        links: Vec::new(),
        own_attributes: Vec::new(),
        budget: MAX_EXPANSION + text.len(),
    };
    let mut is_strict = false;
    let mut parse = || {
        parser.lexer.advance()?;
        is_strict = parser.lexer.token.is_keyword("strict");
        opening(&mut parser.lexer)?;
        parser.lexer.advance()?;
        parser.statements()?;
        parser.lexer.accept(';')?;
        if parser.lexer.token != Token::End {
            let line = line_at(text, parser.lexer.start);
            opening(&mut parser.lexer).map_err(|_| {
                ReadError::at(line, "there is more text after the graph has closed")
            })?;
            let note = format!("ignored the second graph, from line {line} on");
            parser.edge_attributes.remarks.notes.push(note);
        }
        Ok(())
    };
    let outcome =
        parse().map_err(|error: ReadError| error.on_line(line_at(text, parser.lexer.start)));
    let runaway = parser.lexer.runaway_string.map(|start| {
        format!(
            "the string on line {} runs on past \\\", which does not end it; if it should end \
             there, double the backslash",
            line_at(text, start)
        )
    });
    outcome.map_err(|error| runaway.iter().fold(error, |error, hint| error.with_hint(hint)))?;
    let redrawn = parser.edge_attributes.redrawn.filter(|_| options.measure.directed);
    let mut remarks = parser.edge_attributes.finish(&mut parser.graph.edges, is_strict);
    remarks.doubts.extend(runaway);
    remarks.doubts.extend(redrawn.map(|position| {
        format!(
            "took the directions from -> and --, though the attribute dir draws other arrowheads, \
             first on line {}; remove it, and write an arc for each way that is meant",
            line_at(text, position)
        )
    }));
    parser.graph.finish(text, remarks, options)
}
