//! Conversions from and to petgraph. Vertex `i` here is node index `i` there.

use petgraph::graph::UnGraph;
use petgraph::visit::{EdgeRef, IntoEdgeReferences, NodeCompactIndexable};

use super::{Graph, GraphError, Vertex};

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
        // An index that does not fit means too many vertices, which `from_edges` reports.
        let number = |node| graph.to_index(node) as Vertex;
        Self::from_edges(
            graph.node_count(),
            graph.edge_references().map(|edge| (number(edge.source()), number(edge.target()))),
        )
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
        let mut graph = UnGraph::with_capacity(self.vertex_count(), self.edge_count());
        for v in self.vertices() {
            graph.add_node(self.name(v).into_owned());
        }
        graph.extend_with_edges(self.edges());
        graph
    }
}
