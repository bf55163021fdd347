//! The graphs of an input, in batches that threads can share and memory can hold.

use std::io::Cursor;
use std::iter::Peekable;
use std::time::Instant;

use graphcert::formats::{Document, ReadError, ReadOptions, Reader, Record};
use graphcert::{Graph, Measure, report};

use crate::files;
use crate::outcome::{Failure, Outcome};
use crate::reading::Input;

const GRAPHS_PER_BATCH: usize = 8192;
const BYTES_PER_BATCH: usize = 1 << 20;

/// How many graphs of a batch one thread takes at a time.
pub fn share(batch: usize) -> usize {
    batch.div_ceil(16 * rayon::current_num_threads()).max(1)
}

pub struct Stream {
    records: Peekable<Reader>,
    taken: usize,
    opened: Option<Instant>,
}

/// What messages say about an input.
pub struct Source {
    pub name: String,
    kind: String,
    /// What the graphs are read with.
    pub measure: Measure,
    /// The format and the limits, for a line that must be read again.
    line_options: ReadOptions,
}

/// One graph of the input, not yet parsed.
pub struct Item {
    pub record: Result<Record, ReadError>,
    /// Its place in the input, from 1, unless it is the only graph there.
    pub number: Option<usize>,
    /// The time that reading it has taken so far.
    pub seconds: f64,
}

pub fn open(input: &Input, measure: Measure) -> Result<(Source, Stream), Failure> {
    let opened = Some(Instant::now());
    let options = input.options(measure.clone())?;
    let name = files::display_name(&input.graph);
    let reader = if files::is_standard_stream(&input.graph) {
        Reader::new(std::io::stdin(), &name, &options)?
    } else {
        Reader::open(&input.graph, &options)?
    };
    let kind = reader.compression().map_or(reader.format().to_string(), |compression| {
        format!("{}, {compression}", reader.format())
    });
    let source =
        Source { name, kind, measure, line_options: input.limited().format(reader.format()) };
    Ok((source, Stream { records: reader.peekable(), taken: 0, opened }))
}

impl Stream {
    /// The next graphs; none at the end of the input.
    pub fn next_batch(&mut self) -> Vec<Item> {
        let started = self.opened.take().unwrap_or_else(Instant::now);
        let (mut batch, mut bytes) = (Vec::new(), 0);
        while batch.len() < GRAPHS_PER_BATCH
            && bytes < BYTES_PER_BATCH
            && let Some(record) = self.records.next()
        {
            bytes += record.as_ref().ok().and_then(Record::line).map_or(0, <[u8]>::len);
            self.taken += 1;
            let is_alone = self.taken == 1 && self.records.peek().is_none();
            batch.push(Item { record, number: (!is_alone).then_some(self.taken), seconds: 0.0 });
        }
        let each = started.elapsed().as_secs_f64() / batch.len().max(1) as f64;
        batch.iter_mut().for_each(|item| item.seconds = each);
        batch
    }
}

impl Source {
    /// "roads.gr", or "census.g6, graph 7".
    pub fn place(&self, number: Option<usize>) -> String {
        number.map_or_else(|| self.name.clone(), |number| format!("{}, graph {number}", self.name))
    }

    pub fn heading(&self, number: Option<usize>, graph: &Graph) -> String {
        format!("{}: {} ({})", self.place(number), report::size(graph), self.kind)
    }

    /// The graph6 or sparse6 `line` of graph `number`, to be read with another measure.
    pub fn measured_anew(&self, line: &[u8], number: Option<usize>, measure: Measure) -> Item {
        let options = self.line_options.clone().measure(measure);
        // Behind a header, no start of a bad line can be taken for a header or a compression.
        let text = [b">>graph6<<", line].concat();
        let record = Reader::new(Cursor::new(text), &self.place(number), &options)
            .and_then(|mut reader| reader.next().expect("a line holds a graph"));
        Item { record, number, seconds: 0.0 }
    }

    /// Parses a graph, computes its digest, and passes on the reader's notes. With `shows_reading`,
    /// the caller prints the reading as text, and the notes need not repeat it.
    pub fn parse(
        &self,
        item: Item,
        shows_reading: bool,
        outcome: &mut Outcome,
    ) -> Result<Document, Failure> {
        let document = item.record?.parse()?;
        document.graph().sha256();
        let notes: Vec<&String> = if shows_reading {
            document.further_notes().collect()
        } else {
            document.notes().iter().collect()
        };
        outcome
            .warnings
            .extend(notes.iter().map(|note| format!("{}: {note}", self.place(item.number))));
        Ok(document)
    }
}
