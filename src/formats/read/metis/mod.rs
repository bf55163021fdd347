//! METIS: a header `n m [fmt [ncon]]`, and then line `i` lists the neighbours of vertex `i`.

mod weights;

use weights::WeightedArcs;

use super::input::Input;
use super::numbers::{self, digits, is_numeral, skip_spaces};
use crate::formats::document::{DeclaredEdges, Listed, Remarks};
use crate::formats::error::{ReadError, Result, quote};
use crate::formats::measuring::Field;
use crate::formats::{Document, ReadOptions};
use crate::graph::{Adjacency, CAPACITY, Graph, GraphError, Names, Vertex, tidy_lists};

pub(crate) struct Header {
    pub(crate) vertex_count: u64,
    pub(crate) edge_count: u64,
    /// How many sizes and weights open each line.
    pub(crate) leading: usize,
    pub(crate) edge_weights: bool,
}

pub(crate) fn is_comment(line: &str) -> bool {
    line.trim_start().starts_with(['%', '#'])
}

impl Header {
    pub(crate) fn parse(line: &str) -> Result<Self> {
        let words: Vec<&str> = line.split_whitespace().take(5).collect();
        let vertex_count = numbers::count(words.first().copied(), "the number of vertices")?;
        let edge_count = numbers::count(words.get(1).copied(), "the number of edges")?;
        let code =
            words.get(2).map_or(Ok(0), |word| numbers::count(Some(word), "a format code"))?;
        let weights = words.get(3).map_or(Ok(1), |word| numbers::count(Some(word), "a count"))?;
        if words.len() > 4 || ![0, 1, 10, 11, 100, 101, 110, 111].contains(&code) {
            let found = quote(line);
            return Err(ReadError::new(format!(
                "expected \"n m [fmt [ncon]]\", but found {found}"
            )));
        }
        let leading = code / 100 + code / 10 % 10 * weights.clamp(1, u32::MAX.into());
        Ok(Self {
            vertex_count,
            edge_count,
            leading: leading as usize,
            edge_weights: code % 10 == 1,
        })
    }

    /// Hands each neighbour on one line to `take`, with its weight if there are any.
    fn neighbors<'a>(
        &self,
        line: &'a str,
        mut take: impl FnMut(Vertex, &str) -> Result<()>,
    ) -> Result<()> {
        let mut words = line.split_whitespace();
        let weight = |word: Option<&'a str>| match word {
            Some(word) if is_numeral(word) => Ok(word),
            Some(word) => {
                Err(ReadError::new(format!("expected a weight, but found {}", quote(word))))
            }
            None => Err(ReadError::new("the line lacks a weight that the header promises")),
        };
        if !line.trim().is_empty() {
            (0..self.leading).try_for_each(|_| weight(words.next()).map(drop))?;
        }
        while let Some(word) = words.next() {
            let neighbor = numbers::vertex(Some(word), self.vertex_count as usize)?;
            take(neighbor, if self.edge_weights { weight(words.next())? } else { "" })?;
        }
        Ok(())
    }

    /// Appends the neighbours on the line at `at` and returns its end, if it has no weights and
    /// nothing unusual.
    fn plain_line(&self, bytes: &[u8], mut at: usize, targets: &mut Vec<Vertex>) -> Option<usize> {
        if self.leading > 0 || self.edge_weights {
            return None;
        }
        loop {
            at = skip_spaces(bytes, at);
            if *bytes.get(at)? == b'\n' {
                return Some(at);
            }
            let number;
            (number, at) =
                digits(bytes, at).filter(|(v, _)| (1..=self.vertex_count).contains(v))?;
            targets.push(number as Vertex - 1);
        }
    }

    /// The lists on the lines of `piece`, or the index of a bad line and its fault.
    pub(crate) fn parse_piece(&self, piece: &str) -> std::result::Result<Lists, (u64, ReadError)> {
        let mut lists = Lists { offsets: vec![0], ..Lists::default() };
        let (mut start, mut index) = (0, 0);
        while start < piece.len() {
            let before = lists.targets.len();
            let end = match self.plain_line(piece.as_bytes(), start, &mut lists.targets) {
                Some(end) => end,
                None => {
                    lists.targets.truncate(before);
                    let line = piece[start..].lines().next().unwrap_or("");
                    if is_comment(line) {
                        lists.comments.push(lists.offsets.len() - 1);
                        (start, index) = (start + line.len() + 1, index + 1);
                        continue;
                    }
                    let take = |neighbor, weight: &str| {
                        lists.targets.push(neighbor);
                        lists.has_negative |= weight.starts_with('-');
                        Ok(())
                    };
                    self.neighbors(line, take).map_err(|error| (index, error))?;
                    start + line.len()
                }
            };
            lists.offsets.push(lists.targets.len() as u32);
            (start, index) = (end + 1, index + 1);
        }
        lists.listed = lists.targets.len() as u64;
        lists.last_filled = lists.offsets.windows(2).rposition(|at| at[0] < at[1]);
        tidy_lists(&mut lists.offsets, &mut lists.targets);
        Ok(lists)
    }
}

/// Sorted neighbour lists, as a run of lines gives them.
#[derive(Default)]
pub(crate) struct Lists {
    offsets: Vec<u32>,
    targets: Vec<Vertex>,
    /// How many neighbours were listed, with repeats.
    pub(crate) listed: u64,
    /// The last list that is not empty.
    pub(crate) last_filled: Option<usize>,
    /// For each comment line, how many lists come before it.
    comments: Vec<usize>,
    /// Whether the weight of some edge is negative.
    has_negative: bool,
}

impl Lists {
    pub(crate) fn len(&self) -> usize {
        self.offsets.len() - 1
    }

    fn of(&self, v: usize) -> &[Vertex] {
        &self.targets[self.offsets[v] as usize..self.offsets[v + 1] as usize]
    }

    pub(crate) fn arcs(&self) -> impl Iterator<Item = [Vertex; 2]> {
        (0..self.len()).flat_map(|u| self.of(u).iter().map(move |&v| [u as Vertex, v]))
    }

    pub(crate) fn has_reverse(&self, [u, v]: [Vertex; 2]) -> bool {
        self.of(v as usize).binary_search(&u).is_ok()
    }

    /// Whether each arc has its reverse, and there is no loop.
    fn is_simple_and_symmetric(&self) -> bool {
        // The lower neighbours of `v` are met in the order in which its list holds them.
        let mut next = self.offsets[..self.len()].to_vec();
        (0..self.len()).all(|u| {
            self.targets[next[u] as usize..self.offsets[u + 1] as usize].iter().all(|&v| {
                let at = next[v as usize];
                next[v as usize] += 1;
                v as usize > u
                    && at < self.offsets[v as usize + 1]
                    && self.targets[at as usize] as usize == u
            })
        })
    }

    /// How many lines come before list `v`.
    fn lines_before(&self, v: usize) -> u64 {
        (v + self.comments.partition_point(|&before| before <= v)) as u64
    }
}

pub(crate) fn read(input: &mut Input, options: &ReadOptions) -> Result<Document> {
    let (header_line, header) = loop {
        match input.next_line()? {
            Some((_, text)) if text.trim().is_empty() || is_comment(text) => {}
            Some((line, text)) => break (line, Header::parse(text).map_err(|e| e.on_line(line))?),
            None => return Err(ReadError::new("there is no header line \"n m\"")),
        }
    };
    let n = options.admit(header.vertex_count).map_err(|error| error.on_line(header_line))?;
    let mut all = Lists { offsets: vec![0], ..Lists::default() };
    let measure = &options.measure;
    let mut weighted = (header.edge_weights && measure.weighted && measure.field.is_none())
        .then(|| WeightedArcs::new(measure));
    input.for_each_piece(
        |piece| header.parse_piece(piece),
        |lists, piece, first_line| {
            let lists = lists.map_err(|(index, error)| error.on_line(first_line + index))?;
            let (before, base) = (all.len(), all.targets.len());
            if let Some(last) = lists.last_filled.filter(|last| before + last >= n) {
                let cause = format!("the header declares {n} vertices, but more lines follow");
                return Err(ReadError::at(first_line + lists.lines_before(last), cause));
            }
            if base + lists.targets.len() > 2 * CAPACITY {
                return Err(GraphError::TooLarge.into());
            }
            all.offsets
                .extend(lists.offsets[1..].iter().take(n - before).map(|at| at + base as u32));
            all.targets.extend_from_slice(&lists.targets);
            all.comments.extend(lists.comments.iter().map(|count| before + count));
            all.listed += lists.listed;
            all.has_negative |= lists.has_negative;
            weighted
                .iter_mut()
                .try_for_each(|arcs| arcs.take(&header, piece, first_line, before as Vertex))
        },
    )?;

    let mut remarks = Remarks { weighted: header.edge_weights, ..Remarks::default() };
    remarks.measuring.own_weight = header.edge_weights.then_some(Field::Unnamed);
    remarks.measuring.unfit.extend(all.has_negative.then_some(Field::Unnamed));
    if header.leading > 0 {
        remarks.vertex_weights();
    }
    if all.len() < n {
        let facts = format!("the header declares {n} vertices, but only {} have a line", all.len());
        // Editors strip the empty lines of isolated vertices from the end of a file.
        if all.listed != header.edge_count.saturating_mul(2) {
            return Err(ReadError::at(input.line(), format!("{facts}: the file seems cut off")));
        }
        remarks.notes.push(format!("{facts}; took the rest as isolated"));
        all.offsets.resize(n + 1, all.targets.len() as u32);
    }
    let declared =
        DeclaredEdges { count: header.edge_count, line: header_line, may_count_arcs: true };
    remarks.declared = Some(declared);
    if measure.is_plain() && all.is_simple_and_symmetric() {
        let listed = Listed { all: all.listed.div_ceil(2), loops: 0, two_way: 0 };
        all.targets.shrink_to_fit();
        let adjacency = Adjacency::from_arrays(all.offsets, all.targets);
        return remarks.finish(
            Graph::from_parts(adjacency, Names::consecutive(1, n)),
            listed,
            options,
        );
    }
    let are_arcs = match all.arcs().find(|&arc| !all.has_reverse(arc)) {
        None => false,
        // The PACE challenge of 2022 writes directed graphs this way, and counts their arcs.
        Some(_) if all.listed == header.edge_count => true,
        Some([u, v]) => {
            let line = header_line + 1 + all.lines_before(u as usize);
            let (u, v) = (u + 1, v + 1);
            return Err(ReadError::at(
                line,
                format!("vertex {u} lists {v}, but {v} does not list {u}"),
            ));
        }
    };
    (remarks.directed, remarks.measuring.arcs_by_default) = (are_arcs, Some(are_arcs));
    let edges = match weighted {
        Some(arcs) => {
            let (edges, column) = arcs.finish(are_arcs)?;
            remarks.measuring.weights = Some((Field::Unnamed, column));
            edges
        }
        None => all.arcs().filter(|[u, v]| are_arcs || u <= v).collect(),
    };
    drop(all);
    remarks.numbered(1, n, edges, options)
}
