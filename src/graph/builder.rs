//! Building a graph from named vertices and edges.

use rayon::prelude::*;

use super::construction::PARALLEL_FROM;
use super::ranks::Ranks;
use super::{
    CAPACITY, Graph, GraphError, Interner, Length, Measure, Names, Vertex, as_number, names,
};

/// Until the graph is built, each name has a code. A decimal number below this one is its own
/// code, so that numerical input needs no table of names. All other names are *words*, and take
/// the codes from here on.
pub(crate) const FIRST_WORD: u32 = 1 << 31;

/// Collects named vertices and edges in any order. Loops are dropped and repeats merged.
///
/// ```
/// let mut builder = graphcert::GraphBuilder::new();
/// builder.add_edge("Oslo", "Bergen");
/// builder.add_vertex("Svalbard");
/// let graph = builder.build()?;
/// assert_eq!((graph.vertex_count(), graph.edge_count()), (3, 1));
/// # Ok::<(), graphcert::GraphError>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct GraphBuilder {
    words: Interner,
    /// The codes of vertices that were added without an edge.
    lone: Vec<u32>,
    edges: Vec<[u32; 2]>,
    /// The length of each edge, if the graph is weighted.
    weights: Vec<Length>,
    measure: Measure,
}

impl GraphBuilder {
    /// A builder with no vertices.
    pub fn new() -> Self {
        Self::default()
    }

    /// A builder of a graph with directions, weights or both. Of parallel edges the lightest counts.
    ///
    /// ```
    /// use graphcert::{GraphBuilder, Measure};
    ///
    /// let mut builder = GraphBuilder::with_measure(Measure::default().directed().weighted());
    /// builder.add_weighted_edge("Oslo", "Bergen", "463.5".parse()?);
    /// builder.add_weighted_edge("Bergen", "Oslo", 470.into());
    /// assert_eq!(builder.build()?.arc_count(), 2);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn with_measure(measure: Measure) -> Self {
        Self { measure, ..Self::default() }
    }

    /// Adds a vertex, unless one of this name is already there.
    pub fn add_vertex(&mut self, name: &str) {
        let code = self.code(name);
        self.lone.push(code);
    }

    /// Adds an edge, or in a directed graph an arc from `u` to `v`, and its ends if they are new.
    pub fn add_edge(&mut self, u: &str, v: &str) {
        let edge = [self.code(u), self.code(v)];
        self.edges.push(edge);
    }

    /// Adds an edge with its weight, which every edge of a weighted graph needs and any other ignores.
    pub fn add_weighted_edge(&mut self, u: &str, v: &str, weight: Length) {
        self.add_edge(u, v);
        self.weights.extend(self.measure.weighted.then_some(weight));
    }

    /// Numbers the vertices and builds the graph.
    pub fn build(self) -> Result<Graph, GraphError> {
        let ranks = self.ranks();
        let Self { words, mut edges, weights, measure, .. } = self;
        let range = ranks.as_range().filter(|_| words.len() == 0);
        let numbers = if range.is_some() { Vec::new() } else { ranks.members() };
        if numbers.len() + words.len() > CAPACITY {
            return Err(GraphError::TooLarge);
        }
        let names = if words.len() == 0 {
            let consecutive =
                range.map(|range| Names::consecutive(range.start.into(), range.len()));
            let names = consecutive.unwrap_or_else(|| Names::from_numbers(numbers));
            match names {
                Names::Consecutive { first: 0, .. } => {}
                Names::Consecutive { first, .. } => renumber(&mut edges, |x| x - first as u32),
                _ => in_parallel(&mut edges, |codes| ranks.replace(codes)),
            }
            names
        } else {
            let first_number = words.len();
            let (names, vertex) = sort_names(words, &numbers);
            renumber(&mut edges, |code| match code.checked_sub(FIRST_WORD) {
                Some(word) => vertex[word as usize],
                None => vertex[first_number + ranks.rank(code) as usize],
            });
            names
        };
        drop(ranks);
        Graph::measured(names, edges, &weights, measure)
    }

    /// The code of `name`. A word becomes a vertex by this call, a number only once it is used.
    #[inline]
    pub(crate) fn code(&mut self, name: &str) -> u32 {
        match as_number(name) {
            Some(number) if number < u64::from(FIRST_WORD) => number as u32,
            _ => FIRST_WORD | self.words.intern(name),
        }
    }

    /// The edges so far, as pairs of codes.
    pub(crate) fn coded_edges(&mut self) -> &mut Vec<[u32; 2]> {
        &mut self.edges
    }

    /// Gives the edges so far a measure, and each its weight if that has weights.
    pub(crate) fn measured(self, weights: Vec<Length>, measure: Measure) -> Self {
        Self { weights, measure, ..self }
    }

    /// Adds vertices by their codes.
    pub(crate) fn add_coded_vertices(&mut self, codes: impl IntoIterator<Item = u32>) {
        self.lone.extend(codes);
    }

    pub(crate) fn words(&self) -> &Interner {
        &self.words
    }

    /// The names so far that are not words, in increasing order.
    pub(crate) fn numbers(&self) -> Vec<u64> {
        self.ranks().members()
    }

    /// The same vertices and edges with each word replaced by `rename(word)`.
    pub(crate) fn rename_words(mut self, rename: impl Fn(&str) -> String) -> Self {
        let words = std::mem::take(&mut self.words);
        let mut renamed = self;
        let codes: Vec<u32> = words.iter().map(|word| renamed.code(&rename(word))).collect();
        for code in renamed.edges.as_flattened_mut().iter_mut().chain(&mut renamed.lone) {
            *code = code.checked_sub(FIRST_WORD).map_or(*code, |word| codes[word as usize]);
        }
        renamed
    }

    fn ranks(&self) -> Ranks {
        Ranks::new([self.edges.as_flattened(), &self.lone])
    }
}

/// All names in canonical order, and the vertex of each word and then of each number.
fn sort_names(mut all: Interner, numbers: &[u64]) -> (Names, Vec<Vertex>) {
    for &number in numbers {
        all.intern(itoa::Buffer::new().format(number));
    }
    // The length and the first bytes settle most comparisons without a look at the text.
    let key = |(index, name): (u32, &str)| {
        let start =
            name.bytes().chain([0; 8]).take(8).fold(0, |start, byte| start << 8 | u64::from(byte));
        (name.len() as u32, start, index)
    };
    let mut order: Vec<(u32, u64, u32)> = (0..).zip(all.iter()).map(key).collect();
    let compare = |a: &(u32, u64, u32), b: &(u32, u64, u32)| {
        (a.0, a.1).cmp(&(b.0, b.1)).then_with(|| names::compare(all.get(a.2), all.get(b.2)))
    };
    if order.len() < PARALLEL_FROM {
        order.sort_unstable_by(compare);
    } else {
        order.par_sort_unstable_by(compare);
    }
    let order: Vec<u32> = order.into_iter().map(|(_, _, index)| index).collect();
    let mut vertex = vec![0; order.len()];
    for (rank, &index) in (0..).zip(&order) {
        vertex[index as usize] = rank;
    }
    let sorted = || order.iter().map(|&index| all.get(index));
    let numerical: Option<Vec<u64>> = sorted().map(as_number).collect();
    (numerical.map_or_else(|| Names::from_sorted(sorted()), Names::from_numbers), vertex)
}

fn renumber(edges: &mut [[u32; 2]], vertex: impl Fn(u32) -> Vertex + Sync) {
    in_parallel(edges, |codes| codes.iter_mut().for_each(|code| *code = vertex(*code)));
}

fn in_parallel(edges: &mut [[u32; 2]], renumber: impl Fn(&mut [u32]) + Send + Sync) {
    if edges.len() < PARALLEL_FROM {
        renumber(edges.as_flattened_mut());
    } else {
        edges.as_flattened_mut().par_chunks_mut(PARALLEL_FROM).for_each(renumber);
    }
}
