//! The graph and the question, in the form in which rules read them.

use super::fact::Fact;
use super::fault::Fault;
use super::input::{Label, VertexSet};
use super::search::worth_threads;
use crate::certificate::Question;
use crate::graph::{Direction, Graph, Length, Vertex};

/// A certificate has one question, so every fact is about the same subset, radii and terminals.
pub(super) struct Instance<'a> {
    pub(super) graph: &'a Graph,
    pub(super) question: &'a Question,
    /// The vertices of `of` or of `terminals`; no command has both.
    subset: Option<VertexSet>,
    /// The radius of each vertex, if the command is `dominate`.
    radii: Option<Vec<u32>>,
}

impl<'a> Instance<'a> {
    pub(super) fn new(graph: &'a Graph, question: &'a Question) -> Result<Self, Fault> {
        let subset = question.subset().or(question.terminals());
        let subset = subset.map(|vertices| VertexSet::new(graph, vertices)).transpose()?;
        let mut radii = None;
        if let Some((common, own)) = question.radii() {
            VertexSet::new(graph, &own.iter().map(|&(v, _)| v).collect::<Vec<_>>())?;
            let radii = radii.insert(vec![common; graph.vertex_count()]);
            own.iter().for_each(|&(v, radius)| radii[v as usize] = radius);
        }
        Ok(Self { graph, question, subset, radii })
    }

    /// Whether the distance from u to v is always that from v to u.
    pub(super) fn is_symmetric(&self) -> bool {
        !self.graph.measure().directed
    }

    /// The way in which eccentricities are measured.
    pub(super) fn direction(&self) -> Direction {
        self.question.direction()
    }

    /// That every vertex reaches every other, or that this is not so.
    pub(super) fn connectivity(&self, holds: bool) -> Fact<'static> {
        if self.is_symmetric() { Fact::Connected(holds) } else { Fact::StronglyConnected(holds) }
    }

    /// A length of a proof, in the units of the graph. Only in a digraph can it be infinite.
    pub(super) fn units(&self, length: Length) -> Result<u128, Fault> {
        let units =
            self.graph.units(length).filter(|_| !(length.is_infinite() && self.is_symmetric()));
        units.ok_or(Fault::NotALength { length })
    }

    /// Sources with their reaches, in the units of the graph.
    pub(super) fn reaches(
        &self,
        sources: &[(Vertex, Length)],
    ) -> Result<Vec<(Vertex, u128)>, Fault> {
        sources.iter().map(|&(source, reach)| Ok((source, self.units(reach)?))).collect()
    }

    pub(super) fn beyond_reach(&self, vertex: Vertex, (source, reach): (Vertex, u128)) -> Fault {
        let graph = self.graph;
        Fault::BeyondReach {
            vertex: graph.label(vertex),
            from: graph.label(source),
            reach: graph.length(reach),
        }
    }

    /// That the eccentricity of `vertex` is infinite, because of `target`.
    pub(super) fn no_path(&self, vertex: Vertex, target: Vertex) -> Fault {
        let ends = if self.question.reverse { [target, vertex] } else { [vertex, target] };
        let [from, to] = ends.map(|end| self.graph.label(end));
        if self.is_symmetric() {
            Fault::NoPath { from, to }
        } else {
            Fault::Unreachable { from, to }
        }
    }

    pub(super) fn is_worth_threads(&self, searches: usize) -> bool {
        worth_threads(self.graph.lists(Direction::Forward), searches)
    }

    /// Whether distances to `vertex` count towards the radius.
    pub(super) fn is_target(&self, vertex: Vertex) -> bool {
        self.question.subset().is_none() || self.in_subset(vertex)
    }

    pub(super) fn require_target(&self, vertex: Vertex) -> Result<(), Fault> {
        if self.is_target(vertex) {
            Ok(())
        } else {
            Err(Fault::NotATarget { vertex: self.graph.label(vertex) })
        }
    }

    pub(super) fn is_terminal(&self, vertex: Vertex) -> bool {
        self.question.terminals().is_some() && self.in_subset(vertex)
    }

    /// The radii of a `dominate` question.
    pub(super) fn radii(&self) -> Result<&[u32], Fault> {
        self.radii.as_deref().ok_or(Fault::OtherQuestion)
    }

    fn in_subset(&self, vertex: Vertex) -> bool {
        self.subset.as_ref().is_some_and(|subset| subset.contains(vertex))
    }
}
