//! The immutable simple graph, its vertex names and its digest.

mod adjacency;
mod builder;
mod construction;
mod digest;
mod interner;
mod names;
#[cfg(feature = "petgraph")]
mod petgraph;
mod ranks;

use std::borrow::Cow;
use std::ops::Range;
use std::sync::OnceLock;

pub(crate) use adjacency::Adjacency;
pub(crate) use builder::FIRST_WORD;
pub use builder::GraphBuilder;
pub(crate) use construction::tidy_lists;
pub(crate) use digest::sha256_of;
pub(crate) use interner::Interner;
pub(crate) use names::{Names, as_number};

/// A vertex of a [`Graph`]: its place, counted from 0, among the sorted vertex names.
pub type Vertex = u32;

/// The most vertices, and the most edges, that a graph can have. Twice this fits in a `u32`.
pub(crate) const CAPACITY: usize = (1 << 31) - 2;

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
}

/// An undirected, unweighted graph without loops or repeated edges, whose vertices have names.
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
        Self { adjacency, names, digest: OnceLock::new() }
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

    /// The SHA-256 digest of the names and the edges, in hexadecimal. It is computed once.
    pub fn sha256(&self) -> &str {
        self.digest.get_or_init(|| digest::of_graph(self))
    }

    /// The graph without its names, which is all that the solvers see.
    #[cfg(feature = "solve")]
    #[inline]
    pub(crate) fn adjacency(&self) -> &Adjacency {
        &self.adjacency
    }

    /// The subgraph induced by `vertices`, which must be increasing. Vertex `i` is `vertices[i]`.
    pub(crate) fn induced(&self, vertices: &[Vertex]) -> Self {
        Self::from_parts(self.adjacency.induced(vertices), self.names.select(vertices))
    }
}

/// Two graphs are equal when they have the same names and the same edges.
impl PartialEq for Graph {
    fn eq(&self, other: &Self) -> bool {
        self.adjacency == other.adjacency && self.vertices().all(|v| self.name(v) == other.name(v))
    }
}

impl Eq for Graph {}
