//! Holding the guess at a table against all its rows, and against the graph that they gave.

use foldhash::{HashMap, HashSet};
use unicode_normalization::UnicodeNormalization;

use super::counts;
use crate::formats::error::{ReadError, Result, quote};
use crate::formats::guess::proposal::Guess;
use crate::formats::layout::Table;
use crate::formats::read::numbers::{is_numeral, whole_number};
use crate::formats::read::table::Body;
use crate::formats::read::table::fields::marks_missing;
use crate::formats::{Format, ReadOptions};
use crate::graph::{FIRST_WORD, Graph, GraphBuilder, as_number};

/// With more names than this, a table was not typed, and looking for slips would only cost time.
const MAX_TYPED_NAMES: usize = 5000;

impl Guess {
    /// Settles what only the whole table shows, and returns its final layout.
    pub(crate) fn review_rows(
        &mut self,
        body: &mut Body,
        mut table: Table,
        options: &ReadOptions,
    ) -> Result<Table> {
        if body.declarations.marked {
            return Ok(table);
        }
        if options.columns.is_none() {
            self.object(
                or_library_steiner(body).or_else(|| mostly_loops(&mut body.edges.builder)),
                options,
            )?;
        }
        if options.header.is_none() && !table.header && table.columns == [0, 1] {
            table.header = counts::are_header(body, options, [&mut self.notes, &mut self.doubts]);
        }
        let has_words = body.edges.builder.words().len() > 0;
        if let Some(lines) =
            body.splitter.fitting_comments.lines().filter(|_| options.comments.is_none())
        {
            let said = if has_words { &mut self.doubts } else { &mut self.notes };
            said.push(format!(
                "skipped {lines} as a comment; if # or % opens a name there, pass --comments none"
            ));
        }
        if let Some(lines) =
            body.splitter.swallowing_rows.lines().filter(|_| options.quotes.is_none())
        {
            self.doubts.push(format!(
                "a quote on {lines} takes in lines that would fit as rows; if it is plain text, pass --quotes no"
            ));
        }
        if has_words && !body.declarations.bipartite {
            self.notes.extend(lookalikes(&body.edges.builder, body.edges.quoted_numerals));
            if let Some((word, reason)) =
                stray_word(&mut body.edges.builder).filter(|_| options.missing.is_none())
            {
                self.doubts.push(stray_doubt(&word, reason));
                table.missing = Some(String::new());
            }
        }
        self.layout.table = Some(table.clone());
        Ok(table)
    }

    /// Adds the doubts that only the graph shows.
    pub(crate) fn review_graph(&mut self, graph: &Graph, options: &ReadOptions) {
        // A header that was taken for an edge leaves that edge on its own.
        if let Some((line, ends)) = &self.possible_header
            && ends
                .iter()
                .all(|end| graph.vertex(end).is_some_and(|v| graph.neighbors(v).len() == 1))
            && graph.edge_count() > 1
        {
            let [a, b] = ends.each_ref().map(|end| quote(end));
            self.doubts.push(format!("took {a} and {b} on line {line} as an edge; if they name the columns, pass --header yes"));
        }
        let n = graph.vertex_count();
        if self.layout.format == Format::Matrix
            && options.format.is_none()
            && n > 4
            && graph.edge_count() == n * (n - 1) / 2
        {
            self.doubts.push(
                "every two vertices are joined, so the matrix may hold distances or similarities; --format matrix confirms that each cell is an edge".into(),
            );
        }
    }
}

pub(super) fn stray_doubt(word: &str, reason: &str) -> String {
    format!(
        "took {word} as a vertex, though {reason}; --missing {word} leaves it out, and --missing \"\" keeps it"
    )
}

/// These have `n m`, then m edges with weights, then the number of terminals on a line of its own.
fn or_library_steiner(body: &Body) -> Option<ReadError> {
    let (line, _, m) = body.edges.counts.declared()?;
    let follows_edges = body.edges.lone.first? == line.checked_add(m?)?.checked_add(1)?;
    (follows_edges && body.edges.counts.numbers.len() == 2 && body.edges.width == Some(3))
        .then(|| ReadError::at(line, crate::formats::guess::foreign::OR_LIBRARY_STEINER))
}

fn mostly_loops(builder: &mut GraphBuilder) -> Option<ReadError> {
    let edges = builder.coded_edges();
    let proper = edges.iter().filter(|[u, v]| u != v).take(edges.len() / 10 + 1).count();
    let cause = "nearly all rows join a name to itself, so these are hardly the columns of the ends; name those with --columns";
    (edges.len() > 3 && 10 * proper <= edges.len()).then(|| ReadError::new(cause))
}

/// A name that is more likely a mark or a leftover than a vertex, and why.
fn stray_word(builder: &mut GraphBuilder) -> Option<(String, &'static str)> {
    if builder.words().len() == 0 {
        return None;
    }
    let edges = builder.coded_edges();
    let are_mostly_numbers =
        4 * edges.iter().filter(|ends| ends.iter().any(|&end| end >= FIRST_WORD)).count()
            <= edges.len();
    let words = builder.words();
    if let Some(word) = words.iter().find(|word| marks_missing(word)) {
        return Some((quote(word), "it may mark a missing value"));
    }
    let odd: Vec<&str> = words.iter().filter(|word| whole_number(word).is_none()).take(3).collect();
    let are_few = (1..=2).contains(&odd.len()) && are_mostly_numbers;
    are_few.then(|| (quote(odd[0]), "nearly all other names are numbers"))
}

/// Notes on names that differ as text, but were probably meant as one vertex.
fn lookalikes(builder: &GraphBuilder, quoted_numerals: bool) -> Vec<String> {
    let words = builder.words();
    let odd = || words.iter().filter(|word| as_number(word).is_none());
    let mut notes = Vec::new();
    let are_floats =
        !quoted_numerals && odd().all(|word| word.contains('.') && whole_number(word).is_some());
    if !are_floats && odd().any(|word| whole_number(word).is_some()) {
        let numbers = builder.numbers();
        let twin =
            |word: &str| whole_number(word).filter(|value| numbers.binary_search(value).is_ok());
        notes.extend(odd().find_map(|word| {
            Some(format!(
                "kept {} and \"{}\" as two vertices, since names are text",
                quote(word),
                twin(word)?
            ))
        }));
    }
    let mut composed = HashSet::default();
    let respelt = words
        .iter()
        .find(|word| !word.is_ascii() && !composed.insert(word.nfc().collect::<String>()));
    notes.extend(respelt.map(|word| {
        format!(
            "kept two spellings of {} as two vertices; their accents are encoded differently",
            quote(word)
        )
    }));
    if respelt.is_none() && words.len() <= MAX_TYPED_NAMES {
        let mut spellings = HashMap::default();
        notes.extend(words.iter().filter(|word| word.len() > 2 && !is_numeral(word)).find_map(
            |word| {
                let other = spellings.insert(as_typed(word), word)?;
                Some(format!(
                    "kept {} and {} as two vertices, since names are text",
                    quote(other),
                    quote(word)
                ))
            },
        ));
    }
    notes
}

/// A name without what varies when people type it: case, width, blanks and a final stop.
fn as_typed(name: &str) -> String {
    let letters = name.trim_end_matches('.').nfkc().filter(|c| !c.is_whitespace());
    letters.flat_map(char::to_lowercase).collect()
}
