//! Tables with an edge in each row: edge lists, SNAP, KONECT, CSV and TSV.

mod decimals;
pub(crate) mod declarations;
mod dictionary;
mod edges;
pub(crate) mod fields;
mod further;
pub(crate) mod lists;
pub(crate) mod matrix;
pub(crate) mod measures;
pub(crate) mod rows;

use declarations::Declarations;
use edges::Edges;
use memchr::memchr;
use rows::{Occurrences, Row, Splitter};

use super::input::Input;
use super::numbers::{PairLine, Scanned, whole_number};
use crate::formats::document::Remarks;
use crate::formats::error::{ReadError, Result, counted, quote};
use crate::formats::layout::{Separator, Table, Weight};
use crate::formats::reading::DIRECTIONS;
use crate::formats::{Document, Format, ReadOptions};
use crate::graph::{FIRST_WORD, GraphBuilder, Measure, as_number};

/// Further fields are looked at in this many lines, before the fast path passes over them.
const CAREFUL_LINES: u64 = 1000;
/// The names of this many rows are looked up together.
const BATCH: usize = 64;

/// A table that has been read to its end. Only now can a guess tell whether whole numbers at the
/// top count the rest, so they wait for [`Body::finish`].
pub(crate) struct Body {
    pub(crate) declarations: Declarations,
    pub(crate) splitter: Splitter,
    pub(crate) edges: Edges,
    /// The file's last line, if it has no line end.
    unended_line: Option<u64>,
}

/// What the columns are called, and seem to be. That changes what is said of a graph, but never the graph.
#[derive(Clone, Debug, Default)]
pub(crate) struct Captions {
    pub(crate) names: Vec<String>,
    /// Whether they tell one end from the other, as `from` and `to` do.
    pub(crate) directed: bool,
    /// What `--weighted` takes.
    pub(crate) own_weight: Option<Weight>,
    /// The columns that only tell an edge or its ends from the others.
    pub(crate) identifying: Vec<Weight>,
    /// The numeric columns that are no weight in some row.
    pub(crate) unfit: Vec<Weight>,
}

impl Captions {
    fn name(&self, place: &Weight) -> Option<&str> {
        let Weight::Column(column) = place else { return None };
        self.names.get(*column).map(String::as_str).filter(|name| !name.is_empty())
    }
}

/// Reads the formats whose rows are not an edge each.
pub(crate) fn read_other_rows(
    input: &mut Input,
    format: Format,
    table: &Table,
    captions: &Captions,
    options: &ReadOptions,
) -> Result<Document> {
    match format {
        Format::AdjacencyList => lists::read_adjacency(input, table, options),
        Format::Sif => lists::read_sif(input, table, options),
        Format::Cytoscape => lists::read_cytoscape(input, table, captions, options),
        _ => matrix::read(input, table, format == Format::TwoMode, options),
    }
}

impl Body {
    pub(crate) fn read(input: &mut Input, table: &Table, measure: &Measure) -> Result<Self> {
        let declarations = Declarations::read(input.head()?.text);
        let edges = Edges::new(declarations.bipartite, table, measure);
        let mut body =
            Self { declarations, splitter: Splitter::default(), edges, unended_line: None };
        rows::skip_top(input, table)?;
        while body.edges.width.is_none_or(|width| {
            let has_further = width > 2 || body.edges.further.has_dictionaries;
            input.line() - table.skip < if has_further { CAREFUL_LINES } else { CAREFUL_LINES / 30 }
        }) && let Some(line) = input.next_line()?
        {
            body.take_line(line, table)?;
        }

        let fast = PairLine {
            tag: None,
            separator: match table.separator {
                Separator::Blanks => None,
                Separator::Mark(mark) => Some(mark as u8),
            },
            range: 0..FIRST_WORD.into(),
            more_allowed: true,
        };
        let is_regular = !body.edges.bipartite
            && table.direction.is_none()
            && table.missing.as_ref().is_none_or(String::is_empty);
        if let (true, Some(Weight::Column(weight))) = (is_regular, &table.weight) {
            input.for_each_piece(
                |_| (),
                |(), piece, first_line| body.take_weighted_piece(piece, first_line, *weight, table),
            )?;
        } else {
            let plain_pairs = is_regular
                && table.weight.is_none()
                && (table.columns == [0, 1] || (table.columns == [1, 0] && !measure.directed));
            input.for_each_piece(
                // Within quotes, a line that looks like a pair may be part of a field.
                |piece| {
                    (plain_pairs && memchr(b'"', piece.as_bytes()).is_none())
                        .then(|| fast.scan(piece))
                },
                |scanned, piece, first_line| body.take_piece(scanned, piece, first_line, table),
            )?;
        }
        body.splitter.finish()?;
        body.unended_line = input.unended_line().filter(|_| !body.declarations.marked);
        Ok(body)
    }

    fn take_line(&mut self, line: (u64, &str), table: &Table) -> Result<()> {
        self.splitter
            .take_line(line, table, self.edges.width, |row| self.edges.take_row(row, table))
    }

    fn take_weighted_piece(
        &mut self,
        piece: &str,
        first_line: u64,
        weight: usize,
        table: &Table,
    ) -> Result<()> {
        for line in (first_line..).zip(piece.lines()) {
            if self.splitter.is_within_row() || !self.edges.take_plain_row(line, weight, table) {
                self.take_line(line, table)?;
            }
        }
        Ok(())
    }

    fn take_piece(
        &mut self,
        scanned: Option<Scanned>,
        piece: &str,
        first_line: u64,
        table: &Table,
    ) -> Result<()> {
        let Some(scanned) = scanned.filter(|_| !self.splitter.is_within_row()) else {
            return (first_line..)
                .zip(piece.lines())
                .try_for_each(|line| self.take_line(line, table));
        };
        self.edges.builder.coded_edges().extend_from_slice(&scanned.pairs);
        self.edges.further.some_unseen |= scanned.more_seen;
        for batch in scanned.others.chunks(BATCH) {
            let texts = batch.iter().map(|(_, place)| &piece[place.clone()]);
            let pairs: Vec<_> = texts.map(|text| self.edges.two_words(text, table)).collect();
            self.edges.builder.words().prefetch(pairs.iter().flatten().flatten().copied());
            for ((index, place), pair) in batch.iter().zip(pairs) {
                match pair {
                    Some([u, v]) => self.edges.builder.add_edge(u, v),
                    None => self.take_line((first_line + index, &piece[place.clone()]), table)?,
                }
            }
        }
        Ok(())
    }

    pub(crate) fn finish(
        mut self,
        table: &Table,
        captions: &Captions,
        options: &ReadOptions,
    ) -> Result<Document> {
        let directed = self.declarations.directed == Some(true);
        let mut remarks =
            Remarks { directed, declared: self.declarations.edges, ..Remarks::default() };
        let counts = std::mem::take(&mut self.edges.counts);
        if table.header {
            counts.apply(&mut self.edges.builder, &mut remarks, options)?;
        } else {
            for row in counts.lines.iter().filter_map(|(line, text)| Row::new(*line, text, table)) {
                self.edges.take_edge(&row, table).map_err(|error| error.on_line(row.line))?;
            }
        }
        self.refuse_if_cut_off(&mut remarks)?;
        self.refuse_if_edgeless(table, &mut remarks)?;
        self.explain(&mut remarks.notes);

        let Self {
            mut declarations,
            edges: Edges { mut builder, further, measures, quoted_numerals, lone, stray, .. },
            ..
        } = self;
        measures.hand_over(table, declarations.directed != Some(false), &mut remarks);
        further.report(table, captions, &options.measure, &mut remarks);
        declarations.add_vertices(&mut builder, options)?;
        if !quoted_numerals {
            builder = with_whole_numbers(builder, &mut remarks.notes);
        }
        let mut document = remarks.named(builder, options)?;
        // Many undirected tables have a source and a target too, so these get no note.
        if captions.directed && declarations.directed.is_none() && !options.measure.directed {
            document.reading.ignored.insert(0, DIRECTIONS.to_owned());
        }
        let graph = &document.graph;
        if let Some((line, count)) =
            declarations.vertices.filter(|(_, n)| *n != graph.vertex_count() as u64)
        {
            let (declared, named) = (counted(count, "vertex"), graph.vertex_count());
            document
                .notes
                .push(format!("line {line} declares {declared}, but the file names {named}"));
        }
        // A single line with one name is no isolated vertex if that vertex has edges.
        if let (1, Some(line), Some(name)) = (lone.count, lone.first, &stray)
            && graph.vertex(name).is_some_and(|v| !graph.neighbors(v).is_empty())
        {
            let cause = format!("expected two names, but found only {}", quote(name));
            let hint = "if each line lists a vertex and its neighbours, pass --format adjlist";
            return Err(ReadError::at(line, cause).with_hint(hint));
        }
        Ok(document)
    }

    fn refuse_if_cut_off(&mut self, remarks: &mut Remarks) -> Result<()> {
        let (Some(line), edges) = (self.unended_line, &mut self.edges) else { return Ok(()) };
        if edges.lone.last == Some(line)
            && edges.lone.count == 1
            && !edges.builder.coded_edges().is_empty()
        {
            let cause = "the file stops after one end of an edge: it seems cut off";
            return Err(
                ReadError::at(line, cause).with_hint("if this is an isolated vertex, end the line")
            );
        }
        if edges.short_row == Some(line) && edges.lone.last != Some(line) {
            remarks.doubts.push(format!(
                "line {line} is short and has no line end, so the file may be cut off; if it is whole, end the line"
            ));
        }
        Ok(())
    }

    /// A table without edges is more often a misreading than a graph.
    fn refuse_if_edgeless(&mut self, table: &Table, remarks: &mut Remarks) -> Result<()> {
        if self.declarations.marked || !self.edges.builder.coded_edges().is_empty() {
            return Ok(());
        }
        match self.edges.lone.first {
            Some(line) if !(table.header && self.edges.width == Some(2)) => {
                let cause = "no line holds both ends of an edge; --format names the format and --columns the columns";
                Err(ReadError::at(line, cause))
            }
            None if !table.header && remarks.declared.is_none() => {
                Err(ReadError::new("the file holds no edges"))
            }
            _ => {
                remarks.notes.push("the table holds no edges".into());
                Ok(())
            }
        }
    }

    fn explain(&self, notes: &mut Vec<String>) {
        let edges = &self.edges;
        if edges.bipartite {
            let note =
                "the two columns number different vertices; named them L1, L2, … and R1, R2, …";
            notes.push(note.into());
        }
        let mut note = |occurrences: &Occurrences, before: &str, after: &str| {
            notes.extend(occurrences.lines().map(|lines| format!("{before} {lines}{after}")));
        };
        if !self.declarations.marked {
            note(&edges.lone, "found one name only on", "; took it as a vertex, with no edge");
        }
        note(&edges.endless, "skipped", ", where both ends are empty");
        note(
            &edges.too_wide,
            "found more fields than in the first row on",
            "; a name that holds the separator needs quotes",
        );
        note(&edges.repeated_header, "skipped the repeated header on", "");
        note(
            &edges.guarded_formulas,
            "removed the apostrophe that guards against a formula on",
            "",
        );
    }
}

/// Reads `2.0` as `2` if all names are whole numbers, as where a data frame wrote them as floats.
fn with_whole_numbers(builder: GraphBuilder, notes: &mut Vec<String>) -> GraphBuilder {
    let odd = || builder.words().iter().filter(|word| as_number(word).is_none());
    let are_whole = odd().all(|word| word.contains('.') && whole_number(word).is_some());
    let Some(example) = odd().next().filter(|_| are_whole).map(quote) else { return builder };
    notes.push(format!(
        "took names such as {example} as whole numbers; a name in quotes stays as it is"
    ));
    builder.rename_words(|word| whole_number(word).map_or(word.into(), |x| x.to_string()))
}
