//! TNTP road networks: lines such as `<NUMBER OF NODES> 24`, a `~` comment that names the columns,
//! and a one-way link on each line, closed by `;`.

use super::entries::LastEntry;
use super::input::Input;
use super::numbers::{self, is_numeral};
use super::words::starts_with_keyword;
use crate::formats::document::{DeclaredEdges, Remarks};
use crate::formats::error::{ReadError, Result};
use crate::formats::{Document, ReadOptions};
use crate::graph::{GraphBuilder, Vertex};

/// What the columns of the ends are called, with or without `node` after it.
const ENDS: [[&str; 3]; 2] = [["init", "tail", "from"], ["term", "head", "to"]];

/// The columns after the ends, where nothing else names them.
const USUAL_COLUMNS: [&str; 8] =
    ["capacity", "length", "free_flow_time", "b", "power", "speed", "toll", "link_type"];

fn other_kind(kind: &str) -> ReadError {
    ReadError::new(format!(
        "this is a TNTP file of {kind}, not the network, whose name usually ends in _net.tntp"
    ))
}

struct Columns {
    /// Empty unless a comment names them.
    names: Vec<String>,
    /// Whether tabs part the names. If blanks do, a name of several words counts as several.
    tabbed: bool,
    ends: [usize; 2],
    /// Whether nothing speaks against the usual order.
    are_usual: bool,
}

impl Columns {
    /// `None` if `comment` does not name both ends.
    fn parse(comment: &str) -> Result<Option<Self>> {
        let comment = comment.trim_matches(|c: char| c == ';' || c.is_whitespace());
        let tabbed = comment.contains('\t');
        let names = comment.split(if tabbed { '\t' } else { ' ' }).map(str::trim);
        let mut names: Vec<&str> = names.filter(|name| !name.is_empty()).collect();
        if matches!(names[..], [node, "x" | "X", "y" | "Y"] if starts_with_keyword(node, "node")) {
            return Err(other_kind("node coordinates"));
        }
        names.retain(|name| !name.eq_ignore_ascii_case("node"));
        let place = |words: &[&str]| {
            names.iter().position(|name| {
                let name = name.to_ascii_lowercase();
                words.contains(&name.trim_end_matches("node").trim_end_matches([' ', '_']))
            })
        };
        let (Some(tail), Some(head)) = (place(&ENDS[0]), place(&ENDS[1])) else { return Ok(None) };
        // Words that merely occur in a sentence name no columns.
        if head != tail + 1 || (!tabbed && tail > 1) {
            return Ok(None);
        }
        if place(&["volume", "flow"]).is_some() && place(&["cost"]).is_some() {
            return Err(other_kind("flows"));
        }
        let mut words = names.iter().skip(2).filter(|name| !name.starts_with('('));
        let mut is_next = |start| words.next().is_some_and(|name| starts_with_keyword(name, start));
        let are_usual = tail == 0 && is_next("capacity") && is_next("length") && is_next("f");
        let names = names.into_iter().map(str::to_owned).collect();
        Ok(Some(Self { names, tabbed, ends: [tail, head], are_usual }))
    }
}

struct Network {
    node_count: Option<usize>,
    columns: Columns,
    links: Vec<[u64; 2]>,
    last: LastEntry,
    remarks: Remarks,
}

impl Network {
    fn metadata(&mut self, line: u64, text: &str, options: &ReadOptions) -> Result<()> {
        let (key, value) = text.split_once('>').unwrap_or((text, ""));
        let count = |what| numbers::count(value.split_whitespace().next(), what);
        match key.trim().to_ascii_uppercase().as_str() {
            "NUMBER OF NODES" => {
                self.node_count = Some(options.admit(count("the number of nodes")?)?);
            }
            "NUMBER OF LINKS" => {
                let count = count("the number of links")?;
                self.remarks.declared = Some(DeclaredEdges { count, line, may_count_arcs: false });
            }
            "FIRST THRU NODE" if count("a node").is_ok_and(|first| first > 1) => {
                self.remarks
                    .note_once("let paths pass through the zones below the first thru node");
            }
            "TOTAL OD FLOW" => return Err(other_kind("trips")),
            _ => {}
        }
        Ok(())
    }

    fn link(&mut self, line: u64, text: &str) -> Result<()> {
        if starts_with_keyword(text, "origin") {
            return Err(other_kind("trips"));
        } else if text.starts_with(char::is_alphabetic) && self.links.is_empty() {
            // A header that has lost its `~`.
            if let Some(columns) = Columns::parse(text)? {
                self.columns = columns;
                return Ok(());
            }
        }
        let values: Vec<&str> =
            text.split([';', '~']).next().unwrap_or("").split_whitespace().collect();
        if values.get(2) == Some(&":") {
            return Err(other_kind("flows"));
        } else if self.node_count.is_none() || self.remarks.declared.is_none() {
            return Err(ReadError::new(
                "no <NUMBER OF NODES> and <NUMBER OF LINKS> come before this line, so this is not \
                 a TNTP network",
            ));
        }
        let Columns { names, tabbed, ends, are_usual } = &self.columns;
        let [tail, head] = ends.map(|at| numbers::count(values.get(at).copied(), "a node number"));
        self.links.push([tail?, head?]);
        self.last.see(line, values.len() > ends[1] + 1 || text.contains(';'));
        self.remarks.start_edge(line);
        let named = *tabbed || names.len() == values.len();
        for (at, value) in values.iter().enumerate().filter(|(at, _)| !ends.contains(at)) {
            let usual = || USUAL_COLUMNS.get(at.checked_sub(2)?).copied().filter(|_| *are_usual);
            match if named { names.get(at).map(String::as_str) } else { usual() } {
                Some(name) if named => self.remarks.edge_field(name, value),
                Some(name) => self.remarks.implied_edge_field(name, value),
                None => self.remarks.weighted = self.remarks.weighted || is_numeral(value),
            }
        }
        Ok(())
    }

    fn take_line(&mut self, line: u64, text: &str, options: &ReadOptions) -> Result<()> {
        match text.as_bytes() {
            [] => {}
            [b'<', ..] => self.metadata(line, &text[1..], options)?,
            [b'~', ..] if !self.links.is_empty() => {}
            [b'~', ..] => {
                if let Some(columns) = Columns::parse(&text[1..])? {
                    self.columns = columns;
                }
            }
            _ => self.link(line, text)?,
        }
        Ok(())
    }
}

pub(crate) fn read(input: &mut Input, options: &ReadOptions) -> Result<Document> {
    let mut network = Network {
        node_count: None,
        columns: Columns { names: Vec::new(), tabbed: false, ends: [0, 1], are_usual: true },
        links: Vec::new(),
        last: LastEntry::new(true),
        remarks: Remarks::with_fields(options, []),
    };
    while let Some((line, text)) = input.next_line()? {
        network.take_line(line, text.trim(), options).map_err(|error| error.on_line(line))?;
    }
    let Network { node_count, links, last, mut remarks, .. } = network;
    let (Some(n), Some(DeclaredEdges { line, .. })) = (node_count, remarks.declared) else {
        let cause = "the file lacks <NUMBER OF NODES> or <NUMBER OF LINKS>: it seems cut off";
        return Err(ReadError::at(input.line(), cause));
    };
    (remarks.directed, remarks.measuring.arcs_by_default) = (!links.is_empty(), Some(true));
    remarks.doubts.extend(last.doubt(input));
    if links.as_flattened().iter().all(|end| (1..=n as u64).contains(end)) {
        let edges = links.iter().map(|link| link.map(|end| end as Vertex - 1)).collect();
        return remarks.numbered(1, n, edges, options);
    }
    // Some networks number their nodes freely. Then only the links tell which there are.
    let mut builder = GraphBuilder::new();
    links.iter().for_each(|[u, v]| builder.add_edge(&u.to_string(), &v.to_string()));
    let document = remarks.named(builder, options)?;
    match document.graph.vertex_count() {
        found if found == n => Ok(document),
        found => Err(ReadError::at(
            line,
            format!("the file declares {n} nodes, but its links join {found}, not all in 1 to {n}"),
        )),
    }
}
