//! The immutable simple graph, its vertex names and its digest.

mod adjacency;
mod builder;
mod construction;
mod digest;
mod interner;
mod length;
mod metric;
mod names;
#[cfg(feature = "petgraph")]
mod petgraph;
mod ranks;
mod subgraph;

use std::borrow::Cow;
use std::ops::Range;
use std::sync::OnceLock;

pub(crate) use adjacency::{Adjacency, copy_list};
pub(crate) use builder::FIRST_WORD;
pub use builder::GraphBuilder;
pub(crate) use construction::{PARALLEL_FROM, tidy_lists};
pub(crate) use digest::sha256_of;
pub(crate) use interner::Interner;
pub use length::{Length, WeightError};
pub use metric::Measure;
use metric::Metric;
pub(crate) use metric::{Direction, Weights};
pub(crate) use names::{Names, as_number};
pub(crate) use subgraph::Subgraph;

/// A vertex of a [`Graph`]: its place, counted from 0, among the sorted vertex names.
pub type Vertex = u32;

/// The most vertices, and the most edges, that a graph can have. Twice this fits in a `u32`.
pub(crate) const CAPACITY: usize = (1 << 31) - 2;

/// An infinite length, among lengths in the units of a graph.
pub(crate) const INFINITE_UNITS: u128 = u128::MAX;

/// Why a [`Graph`] could not be built.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum GraphError {
    /// An edge has an end that is not a vertex.
    #[error("an edge ends at vertex {vertex}, but there are only {vertex_count} vertices")]
    VertexOutOfRange {
        /// The end in question.
        vertex: Vertex,
        /// How many vertices there are.
        vertex_count: usize,
    },
    /// There are more vertices or edges than 32-bit adjacency arrays can index.
    #[error("a graph holds at most {CAPACITY} vertices and as many edges")]
    TooLarge,
    /// An edge of a weighted graph has no finite weight.
    #[error("every edge of a weighted graph needs a finite weight")]
    MissingWeight,
    /// What was given as the weight of an edge is none.
    #[error("the weight {weight:?} of the edge from {from} to {to} {cause}")]
    BadWeight {
        /// The first end of the edge.
        from: Vertex,
        /// Its second end.
        to: Vertex,
        /// What was given.
        weight: String,
        /// What is wrong with it.
        cause: WeightError,
    },
    /// The weights span too many digits for exact sums.
    #[error(
        "with all their decimals, the weights add up to more than 126 bits hold; round them first"
    )]
    WeightsTooLarge,
}

/// A graph without loops or repeated edges, whose vertices have names.
///
/// It is undirected and unweighted, unless it was built or read with a [`Measure`]. Then
/// [`arcs`](Graph::arcs) gives the directions and weights, which the other methods ignore.
///
/// Vertices are numbered by sorting their names, shorter names first and then by bytes, which
/// puts decimal names in numerical order. The numbering and the [digest](Graph::sha256)
/// therefore depend on the names and the edge set alone.
///
/// ```
/// use graphcert::Graph;
///
/// let graph = Graph::from_named_edges([("b", "c"), ("a", "b"), ("b", "a")])?;
/// assert_eq!((graph.vertex_count(), graph.edge_count()), (3, 2));
/// assert_eq!(graph.vertex("b"), Some(1));
/// assert_eq!(graph.neighbors(1), [0, 2]);
/// # Ok::<(), graphcert::GraphError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Graph {
    adjacency: Adjacency,
    names: Names,
    metric: Option<Box<Metric>>,
    digest: OnceLock<String>,
}

impl Graph {
    /// Builds the graph on the vertices `0..vertex_count`, each named by its number.
    /// Loops are dropped and repeated edges merged.
    ///
    /// ```
    /// let graph = graphcert::Graph::from_edges(4, [(0, 1), (1, 2), (2, 2)])?;
    /// assert_eq!((graph.vertex_count(), graph.edge_count()), (4, 2));
    /// # Ok::<(), graphcert::GraphError>(())
    /// ```
    pub fn from_edges(
        vertex_count: usize,
        edges: impl IntoIterator<Item = (Vertex, Vertex)>,
    ) -> Result<Self, GraphError> {
        let edges: Vec<[Vertex; 2]> = edges.into_iter().map(|(u, v)| [u, v]).collect();
        if let Some(&vertex) = edges.iter().flatten().find(|&&v| v as usize >= vertex_count) {
            return Err(GraphError::VertexOutOfRange { vertex, vertex_count });
        }
        let adjacency = Adjacency::from_edges(vertex_count, edges)?;
        Ok(Self::from_parts(adjacency, Names::consecutive(0, vertex_count)))
    }

    /// Builds the graph whose vertices are the names that occur in `edges`.
    /// [`GraphBuilder`] also takes isolated vertices.
    pub fn from_named_edges<S: AsRef<str>>(
        edges: impl IntoIterator<Item = (S, S)>,
    ) -> Result<Self, GraphError> {
        let mut builder = GraphBuilder::new();
        for (u, v) in edges {
            builder.add_edge(u.as_ref(), v.as_ref());
        }
        builder.build()
    }

    pub(crate) fn from_parts(adjacency: Adjacency, names: Names) -> Self {
        assert_eq!(adjacency.vertex_count(), names.len(), "each vertex needs one name");
        Self { adjacency, names, metric: None, digest: OnceLock::new() }
    }

    /// The graph with these edges, which are arcs if `measure` is directed. If it is weighted,
    /// `weights` has the length of each.
    pub(crate) fn measured(
        names: Names,
        edges: Vec<[Vertex; 2]>,
        weights: &[Length],
        measure: Measure,
    ) -> Result<Self, GraphError> {
        let metric = (!measure.is_plain())
            .then(|| Metric::new(names.len(), &edges, weights, measure).map(Box::new));
        Ok(Self {
            metric: metric.transpose()?,
            ..Self::from_parts(Adjacency::from_edges(names.len(), edges)?, names)
        })
    }

    /// The number of vertices.
    #[inline]
    pub fn vertex_count(&self) -> usize {
        self.adjacency.vertex_count()
    }

    /// The number of edges.
    #[inline]
    pub fn edge_count(&self) -> usize {
        self.adjacency.edge_count()
    }

    /// All vertices, in order.
    #[inline]
    pub fn vertices(&self) -> Range<Vertex> {
        self.adjacency.vertices()
    }

    /// The neighbours of `vertex`, in increasing order.
    ///
    /// # Panics
    /// If `vertex` is not a vertex of this graph.
    #[inline]
    pub fn neighbors(&self, vertex: Vertex) -> &[Vertex] {
        self.adjacency.neighbors(vertex)
    }

    /// Whether `u` and `v` are adjacent, by binary search.
    ///
    /// # Panics
    /// If `u` is not a vertex of this graph.
    #[inline]
    pub fn has_edge(&self, u: Vertex, v: Vertex) -> bool {
        self.adjacency.has_edge(u, v)
    }

    /// Each edge once, as `(u, v)` with `u < v`, in increasing order.
    pub fn edges(&self) -> impl Iterator<Item = (Vertex, Vertex)> + '_ {
        self.adjacency.edges()
    }

    /// How distances in this graph are measured.
    pub fn measure(&self) -> &Measure {
        static PLAIN: Measure =
            Measure { directed: false, weighted: false, field: None, round: None };
        self.metric.as_ref().map_or(&PLAIN, |metric| &metric.measure)
    }

    /// Each arc of a directed graph, or else each edge as [`edges`](Self::edges) gives it, with its
    /// length. They come in increasing order.
    pub fn arcs(&self) -> impl Iterator<Item = (Vertex, Vertex, Length)> + '_ {
        let (lists, weights) = (self.lists(Direction::Forward), self.weights(Direction::Forward));
        let from = move |u| {
            lists.neighbors(u).iter().zip(lists.places(u)).map(move |(&v, place)| (u, v, place))
        };
        let arcs =
            self.vertices().flat_map(from).filter(|(u, v, _)| u < v || self.measure().directed);
        arcs.map(move |(u, v, place)| (u, v, self.length(weights.get(place))))
    }

    /// The number of [`arcs`](Self::arcs).
    pub fn arc_count(&self) -> usize {
        if self.measure().directed {
            self.lists(Direction::Forward).arrays().1.len()
        } else {
            self.edge_count()
        }
    }

    /// The other ends of the arcs that leave each vertex in `direction`.
    pub(crate) fn lists(&self, direction: Direction) -> &Adjacency {
        self.metric.as_ref().map_or(&self.adjacency, |metric| &metric.arcs(direction).lists)
    }

    /// The weights of those arcs. Both directions have the same width.
    pub(crate) fn weights(&self, direction: Direction) -> &Weights {
        self.metric.as_ref().map_or(&Weights::Steps, |metric| &metric.arcs(direction).weights)
    }

    /// The units of the arc or edge from `u` to `v`, if there is one.
    pub(crate) fn arc_units(&self, u: Vertex, v: Vertex) -> Option<u128> {
        let lists = self.lists(Direction::Forward);
        let place = lists.places(u).start + lists.neighbors(u).binary_search(&v).ok()?;
        Some(self.weights(Direction::Forward).get(place))
    }

    /// The length of so many units.
    pub(crate) fn length(&self, units: u128) -> Length {
        match &self.metric {
            _ if units == INFINITE_UNITS => Length::INFINITE,
            Some(metric) if metric.measure.weighted => Length::decimal(units, metric.scale),
            _ => u32::try_from(units).map_or(Length::INFINITE, Length::from),
        }
    }

    /// The units in `length`. `None` if it is no whole number of them, or is a number of steps in a
    /// weighted graph or the other way round.
    pub(crate) fn units(&self, length: Length) -> Option<u128> {
        match (&self.metric, length.steps()) {
            _ if length.is_infinite() => Some(INFINITE_UNITS),
            (Some(metric), None) if metric.measure.weighted => {
                length.in_units(metric.scale).filter(|&units| units != INFINITE_UNITS)
            }
            (_, steps) => steps.filter(|_| !self.measure().weighted).map(u128::from),
        }
    }

    /// The name of `vertex`.
    ///
    /// # Panics
    /// If `vertex` is not a vertex of this graph.
    pub fn name(&self, vertex: Vertex) -> Cow<'_, str> {
        self.names.get(vertex)
    }

    /// The vertex with this name, if there is one.
    pub fn vertex(&self, name: &str) -> Option<Vertex> {
        self.names.find(name)
    }

    /// The SHA-256 digest of the names, the edges and any directions and weights, in hexadecimal.
    /// It is kept once it has been computed.
    pub fn sha256(&self) -> &str {
        // A thread that waits for its share of the digest takes up other work, which may ask for the
        // digest too. So it is not computed under the lock.
        self.digest.get().unwrap_or_else(|| {
            let digest = digest::of_graph(self);
            self.digest.get_or_init(|| digest)
        })
    }

    /// The graph without its names, directions and weights.
    #[inline]
    pub(crate) fn adjacency(&self) -> &Adjacency {
        &self.adjacency
    }

    /// The graph with the same names and these edges, which must end at its vertices.
    pub(crate) fn with_edges(
        &self,
        edges: impl Iterator<Item = (Vertex, Vertex)>,
    ) -> Result<Self, GraphError> {
        let edges = edges.map(|(u, v)| [u, v]).collect();
        Ok(Self::from_parts(Adjacency::from_edges(self.vertex_count(), edges)?, self.names.clone()))
    }

    /// The subgraph induced by `vertices`, which must be increasing. Vertex `i` is `vertices[i]`.
    pub(crate) fn induced(&self, vertices: &[Vertex]) -> Self {
        Self { names: self.names.select(vertices), ..self.induced_without_names(vertices) }
    }

    /// The same subgraph, with its numbers for names.
    fn induced_without_names(&self, vertices: &[Vertex]) -> Self {
        let metric = self.metric.as_ref().map(|metric| Box::new(metric.induced(vertices)));
        let names = Names::consecutive(0, vertices.len());
        Self { metric, ..Self::from_parts(self.adjacency.induced(vertices), names) }
    }
}

/// Two graphs are equal when they have the same names and the same edges, directions and weights.
impl PartialEq for Graph {
    fn eq(&self, other: &Self) -> bool {
        let kind = |graph: &Self| (graph.measure().directed, graph.measure().weighted);
        self.adjacency == other.adjacency
            && kind(self) == kind(other)
            && (self.metric.is_none() || self.arcs().eq(other.arcs()))
            && self.vertices().all(|v| self.name(v) == other.name(v))
    }
}

impl Eq for Graph {}
