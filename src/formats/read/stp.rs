//! SteinLib's STP: sections from `SECTION name` to `END`, of which `Graph`, `Terminals` and
//! `Coordinates` matter.

use super::input::Input;
use super::numbers;
use crate::formats::coordinates::{Places, YAxis};
use crate::formats::document::{DeclaredEdges, Remarks};
use crate::formats::error::{ReadError, Result, counted, quote};
use crate::formats::measuring::Field;
use crate::formats::{Document, ReadOptions};
use crate::graph::Vertex;

/// `line` up to its comment, which needs no blank before it.
pub(crate) fn without_comment(line: &str) -> &str {
    &line[..memchr::memchr(b'#', line.as_bytes()).unwrap_or(line.len())]
}

#[derive(Clone, Copy, Default, PartialEq)]
enum Section {
    #[default]
    None,
    Graph,
    Terminals,
    Coordinates,
    Other,
    Ended,
}

#[derive(Default)]
struct Instance {
    section: Section,
    vertex_count: Option<usize>,
    edges: Vec<[Vertex; 2]>,
    /// How many lines have added two edges.
    pairs_of_arcs: u64,
    terminals: Option<Vec<Vertex>>,
    roots: Vec<Vertex>,
    places: Places,
    /// The line that counts the terminals, and its count.
    declared_terminals: Option<(u64, u64)>,
    remarks: Remarks,
}

impl Instance {
    fn add_edge<'a>(
        &mut self,
        ends: [Vertex; 2],
        is_arc: bool,
        line: u64,
        values: impl Iterator<Item = &'a str>,
    ) {
        self.edges.push(ends);
        self.remarks.start_edge(line);
        self.remarks.edge_direction(is_arc);
        self.remarks.sole_edge_value(values);
    }

    fn take_line(&mut self, line: u64, text: &str, options: &ReadOptions) -> Result<()> {
        let mut words = without_comment(text).split_ascii_whitespace();
        let Some(keyword) = words.next() else { return Ok(()) };
        let is = |name: &str| keyword.eq_ignore_ascii_case(name);
        let vertex_count = self.vertex_count;
        let vertex = |word| match vertex_count {
            Some(count) => numbers::vertex(word, count),
            None => Err(ReadError::new("a vertex is used before the line \"Nodes\" declares it")),
        };
        match self.section {
            Section::Graph if is("e") || is("a") || is("aa") => {
                let [u, v] = [vertex(words.next())?, vertex(words.next())?];
                let weight = words.next();
                self.remarks.weighted |= weight.is_some_and(|weight| weight != "1");
                // `AA` is an arc each way, with a weight for each.
                if is("aa") && !options.measure.is_plain() {
                    let back = words.next().or(weight);
                    self.add_edge([v, u], true, line, back.into_iter());
                    self.pairs_of_arcs += 1;
                }
                self.add_edge([u, v], !is("e"), line, weight.into_iter().chain(words));
            }
            _ if is("section") => {
                self.section = match words.next().map(str::to_ascii_lowercase).as_deref() {
                    Some("graph") if vertex_count.is_some() => {
                        self.remarks
                            .notes
                            .push(format!("ignored the second graph, from line {line} on"));
                        Section::Ended
                    }
                    Some("graph") => Section::Graph,
                    Some("terminals") => Section::Terminals,
                    Some("coordinates") => Section::Coordinates,
                    _ => Section::Other,
                };
            }
            _ if is("end") || is("eof") => self.section = Section::None,
            Section::Graph if is("nodes") && vertex_count.is_none() => {
                let count = numbers::count(words.next(), "the number of vertices")?;
                self.vertex_count = Some(options.admit(count)?);
            }
            Section::Graph if is("edges") || is("arcs") => {
                let before = self.remarks.declared.map_or(0, |declared| declared.count);
                let count =
                    numbers::count(words.next(), "the number of edges")?.saturating_add(before);
                self.remarks.declared = Some(DeclaredEdges { count, line, may_count_arcs: false });
            }
            Section::Graph if is("obstacles") || is("hoplimit") => {}
            Section::Terminals if is("terminals") => {
                self.declared_terminals =
                    Some((line, numbers::count(words.next(), "the number of terminals")?));
                self.terminals.get_or_insert_default();
            }
            Section::Terminals if is("t") || is("tp") || is("tf") => {
                if is("tp") {
                    self.remarks.vertex_weights();
                }
                self.terminals.get_or_insert_default().push(vertex(words.next())?);
            }
            Section::Terminals if is("root") || is("rootp") => {
                self.roots.push(vertex(words.next())?)
            }
            Section::Graph | Section::Terminals => {
                return Err(ReadError::new(format!(
                    "{} does not belong in this section",
                    quote(text)
                )));
            }
            Section::None if is("e") || is("a") || is("t") => {
                return Err(ReadError::new(format!("{} stands outside any section", quote(text))));
            }
            Section::Coordinates => {
                if let Ok(v) = vertex(words.next()) {
                    self.places.set_pair(v, YAxis::Up, words);
                }
            }
            Section::None | Section::Other | Section::Ended => {}
        }
        Ok(())
    }
}

pub(crate) fn read(input: &mut Input, options: &ReadOptions) -> Result<Document> {
    let remarks = Remarks::with_fields(options, [Field::Unnamed]);
    let mut instance = Instance { remarks, ..Instance::default() };
    while instance.section != Section::Ended
        && let Some((line, text)) = input.next_line()?
    {
        instance.take_line(line, text, options).map_err(|error| error.on_line(line))?;
    }
    let Instance {
        section,
        vertex_count,
        edges,
        pairs_of_arcs,
        mut terminals,
        roots,
        places,
        declared_terminals,
        mut remarks,
    } = instance;
    if matches!(section, Section::Graph | Section::Terminals) {
        return Err(ReadError::at(
            input.line(),
            "the file ends inside a section: it seems cut off",
        ));
    }
    let n = vertex_count.ok_or_else(|| {
        ReadError::at(input.line(), "the file has no section Graph with a line \"Nodes\"")
    })?;
    if let Some(declared) = &mut remarks.declared {
        declared.count = declared.count.saturating_add(pairs_of_arcs);
    }
    let listed = terminals.as_ref().map_or(0, Vec::len);
    if !roots.is_empty() {
        terminals.get_or_insert_default().extend(roots);
    }
    if let Some(terminals) = &mut terminals {
        terminals.sort_unstable();
        terminals.dedup();
        if let Some((line, count)) = declared_terminals
            && ![listed as u64, terminals.len() as u64].contains(&count)
        {
            let (declared, found) = (counted(count, "terminal"), terminals.len());
            remarks
                .notes
                .push(format!("line {line} declares {declared}, but the file lists {found}"));
        }
    }
    Ok(Document {
        terminals,
        coordinates: places.finish(Some),
        ..remarks.numbered(1, n, edges, options)?
    })
}
