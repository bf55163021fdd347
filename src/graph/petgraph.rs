//! Conversions from and to petgraph. Vertex `i` here is node index `i` there.

use std::fmt::Display;

use petgraph::EdgeType;
use petgraph::graph::UnGraph;
use petgraph::visit::{EdgeRef, GraphProp, IntoEdgeReferences, NodeCompactIndexable};

use super::{CAPACITY, Graph, GraphError, Length, Measure, Names, Vertex};

impl Graph {
    /// Builds the graph whose vertex `i`, named `"i"`, is the node with index `i`. Directions and
    /// weights are ignored, loops dropped and parallel edges merged.
    ///
    /// ```
    /// use graphcert::Graph;
    ///
    /// let theirs = petgraph::graph::DiGraph::<(), ()>::from_edges([(0, 1), (1, 0), (1, 2)]);
    /// let ours = Graph::from_petgraph(&theirs)?;
    /// assert_eq!(ours.edges().collect::<Vec<_>>(), [(0, 1), (1, 2)]);
    /// # Ok::<(), graphcert::GraphError>(())
    /// ```
    pub fn from_petgraph<G: IntoEdgeReferences + NodeCompactIndexable>(
        graph: G,
    ) -> Result<Self, GraphError> {
        Self::from_edges(
            graph.node_count(),
            graph.edge_references().map(|edge| ends(graph, edge).into()),
        )
    }

    /// As [`from_petgraph`](Self::from_petgraph), but paths follow the arcs. An edge of an undirected
    /// graph is two arcs.
    ///
    /// ```
    /// let theirs = petgraph::graph::DiGraph::<(), ()>::from_edges([(0, 1), (1, 0), (2, 1)]);
    /// let ours = graphcert::Graph::from_directed_petgraph(&theirs)?;
    /// assert!(ours.arcs().map(|(u, v, _)| (u, v)).eq([(0, 1), (1, 0), (2, 1)]));
    /// # Ok::<(), graphcert::GraphError>(())
    /// ```
    pub fn from_directed_petgraph<G: IntoEdgeReferences + NodeCompactIndexable + GraphProp>(
        graph: G,
    ) -> Result<Self, GraphError> {
        let mut arcs: Vec<_> = graph.edge_references().map(|edge| ends(graph, edge)).collect();
        if !graph.is_directed() {
            arcs = arcs.into_iter().flat_map(|[u, v]| [[u, v], [v, u]]).collect();
        }
        Self::measured(names(graph)?, arcs, &[], Measure::default().directed())
    }

    /// As [`from_petgraph`](Self::from_petgraph), but with weights, and directed if `graph` is. Of
    /// parallel edges the lightest counts.
    ///
    /// A weight is the decimal that it displays as. So `weight` may give an integer, a [`Length`] or
    /// text, or an `f32` or `f64`, which is the shortest decimal that identifies it. To round, give
    /// `format!("{value:.3}")`.
    ///
    /// ```
    /// let theirs = petgraph::graph::UnGraph::<(), f32>::from_edges([(0, 1, 0.1), (1, 2, 2.0)]);
    /// let ours = graphcert::Graph::from_weighted_petgraph(&theirs, |edge| *edge.weight())?;
    /// assert!(ours.arcs().map(|(_, _, weight)| weight.to_string()).eq(["0.1", "2"]));
    /// # Ok::<(), graphcert::GraphError>(())
    /// ```
    pub fn from_weighted_petgraph<G, W>(
        graph: G,
        mut weight: impl FnMut(G::EdgeRef) -> W,
    ) -> Result<Self, GraphError>
    where
        G: IntoEdgeReferences + NodeCompactIndexable + GraphProp,
        W: Display,
    {
        let (mut arcs, mut weights) = (Vec::new(), Vec::new());
        for edge in graph.edge_references() {
            let ([from, to], weight) = (ends(graph, edge), weight(edge).to_string());
            arcs.push([from, to]);
            weights.push(weight.parse().map_err(|cause| GraphError::BadWeight {
                from,
                to,
                weight,
                cause,
            })?);
        }
        let measure = Measure { directed: graph.is_directed(), ..Measure::default().weighted() };
        Self::measured(names(graph)?, arcs, &weights, measure)
    }

    /// The same graph, with each vertex's name as the weight of its node.
    ///
    /// ```
    /// let ours = graphcert::Graph::from_named_edges([("b", "a")])?;
    /// let theirs = ours.to_petgraph();
    /// assert_eq!(theirs.node_weights().collect::<Vec<_>>(), ["a", "b"]);
    /// assert_eq!(theirs.edge_count(), 1);
    /// # Ok::<(), graphcert::GraphError>(())
    /// ```
    pub fn to_petgraph(&self) -> UnGraph<String, ()> {
        let mut graph = self.petgraph_without_edges();
        graph.extend_with_edges(self.edges());
        graph
    }

    /// As [`to_petgraph`](Self::to_petgraph), but with each of the [`arcs`](Self::arcs) and its length.
    ///
    /// If the result is directed and this graph is not, each edge is two arcs. The other way round,
    /// opposite arcs are parallel edges.
    ///
    /// ```
    /// use petgraph::graph::DiGraph;
    ///
    /// let ours = graphcert::Graph::from_named_edges([("a", "b")])?;
    /// let theirs: DiGraph<String, graphcert::Length> = ours.to_weighted_petgraph();
    /// assert!(theirs.edge_weights().map(|length| length.to_f64()).eq([1.0, 1.0]));
    /// # Ok::<(), graphcert::GraphError>(())
    /// ```
    pub fn to_weighted_petgraph<Kind: EdgeType>(&self) -> petgraph::Graph<String, Length, Kind> {
        let mut graph = self.petgraph_without_edges();
        for (u, v, length) in self.arcs() {
            graph.add_edge(u.into(), v.into(), length);
            if Kind::is_directed() && !self.measure().directed {
                graph.add_edge(v.into(), u.into(), length);
            }
        }
        graph
    }

    fn petgraph_without_edges<E, Kind: EdgeType>(&self) -> petgraph::Graph<String, E, Kind> {
        let mut graph = petgraph::Graph::with_capacity(self.vertex_count(), self.edge_count());
        for v in self.vertices() {
            graph.add_node(self.name(v).into_owned());
        }
        graph
    }
}

/// An index that does not fit means too many vertices, which is reported when the graph is built.
fn ends<G: IntoEdgeReferences + NodeCompactIndexable>(graph: G, edge: G::EdgeRef) -> [Vertex; 2] {
    [edge.source(), edge.target()].map(|node| graph.to_index(node) as Vertex)
}

fn names(graph: impl NodeCompactIndexable) -> Result<Names, GraphError> {
    let count = graph.node_count();
    (count <= CAPACITY).then(|| Names::consecutive(0, count)).ok_or(GraphError::TooLarge)
}
