//! Graphs that are made from other graphs.

use crate::graph::{Graph, GraphBuilder, Length, Vertex};

impl Graph {
    /// The part that [`Question::in_largest_component`](crate::Question::in_largest_component) asks
    /// about, as a graph of its own with the same names and measure.
    ///
    /// ```
    /// let graph = graphcert::Graph::from_named_edges([("a", "b"), ("c", "d"), ("d", "e")])?;
    /// assert_eq!(graph.largest_component().name(0), "c");
    /// # Ok::<(), graphcert::GraphError>(())
    /// ```
    #[must_use]
    pub fn largest_component(&self) -> Self {
        let part = self.induced(&crate::check::largest_component(self));
        // A part keeps the decimals of the whole graph, which its own digest must not depend on.
        if self.measure().is_weighted() { part.with_arcs(part.arcs()) } else { part }
    }

    /// The graph with every arc turned round. One without directions stays as it is.
    #[must_use]
    pub fn reversed(&self) -> Self {
        self.with_arcs(self.arcs().map(|(from, to, length)| (to, from, length)))
    }

    fn with_arcs(&self, arcs: impl Iterator<Item = (Vertex, Vertex, Length)>) -> Self {
        let mut builder = GraphBuilder::with_measure(self.measure().clone());
        self.vertices().for_each(|v| builder.add_vertex(&self.name(v)));
        for (from, to, length) in arcs {
            builder.add_weighted_edge(&self.name(from), &self.name(to), length);
        }
        builder.build().expect("the vertices and weights of a graph fit in a graph")
    }
}
