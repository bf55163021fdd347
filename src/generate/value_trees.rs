//! How the strategies shrink: proptest's value trees, on the moves of the fuzzer.

use std::fmt;
use std::sync::Arc;

use proptest::strategy::{NewTree, Strategy, ValueTree};
use proptest::test_runner::TestRunner;

use super::shrink::{Candidate, Shrinker};
use super::space::{Sample, Space};
use crate::graph::{Graph, Vertex};

/// The graphs of a strategy, which shrink by its own means and then by a [`Shrinker`].
#[derive(Clone, Debug)]
pub(super) struct Shrunk<S> {
    pub(super) inner: S,
    pub(super) space: Space,
    pub(super) shrinker: fn(Space, Sample) -> Shrinker,
}

pub(super) struct ShrunkTree<T> {
    first: Shrunk<T>,
    second: Option<Shrinker>,
    /// What is being tried in the second phase, unless that is the best so far.
    candidate: Option<Candidate>,
}

impl<S: Strategy<Value = Graph>> Strategy for Shrunk<S> {
    type Tree = ShrunkTree<S::Tree>;
    type Value = Graph;

    fn new_tree(&self, runner: &mut TestRunner) -> NewTree<Self> {
        let (inner, space) = (self.inner.new_tree(runner)?, self.space.clone());
        let first = Shrunk { inner, space, shrinker: self.shrinker };
        Ok(ShrunkTree { first, second: None, candidate: None })
    }
}

impl<T: ValueTree<Value = Graph>> ValueTree for ShrunkTree<T> {
    type Value = Graph;

    fn current(&self) -> Graph {
        let best = self.second.as_ref().map(|shrinker| &shrinker.best);
        let sample = self.candidate.as_ref().map(|candidate| &candidate.sample).or(best);
        sample.map_or_else(|| self.first.inner.current(), |sample| sample.graph.clone())
    }

    /// The current graph fails.
    fn simplify(&mut self) -> bool {
        if self.second.is_none() && self.first.inner.simplify() {
            return true;
        }
        let Shrunk { inner, space, shrinker } = &self.first;
        let start = || shrinker(space.clone(), Sample::new(inner.current()));
        let shrinker = self.second.get_or_insert_with(start);
        self.candidate.take().into_iter().for_each(|failing| shrinker.accept(failing));
        self.candidate = shrinker.next();
        self.candidate.is_some()
    }

    /// The current graph passes. Going back to the best one counts as a change, so that proptest
    /// goes on to shrink whatever was drawn beside it.
    fn complicate(&mut self) -> bool {
        let Some(shrinker) = &mut self.second else { return self.first.inner.complicate() };
        let was_trying = self.candidate.is_some();
        self.candidate = if was_trying { shrinker.next() } else { None };
        was_trying
    }
}

/// Takes a graph, the first number of each of its vertices, and what was drawn beside it.
type Decoration<D> = Arc<dyn Fn(&Graph, &[Vertex], &D) -> Graph + Send + Sync>;

/// The graphs of a strategy, with something drawn for each pair of vertices. A pair keeps it when
/// other vertices go, although its own numbers change.
#[derive(Clone)]
pub(super) struct Decorated<S, D> {
    /// Of graphs, each with what is drawn beside it.
    pub(super) inner: S,
    pub(super) decorate: Decoration<D>,
}

impl<S: fmt::Debug, D> fmt::Debug for Decorated<S, D> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_tuple("Decorated").field(&self.inner).finish()
    }
}

pub(super) struct DecoratedTree<T, D> {
    tree: Decorated<T, D>,
    /// The last graph that failed, and the first number of each of its vertices.
    best: Graph,
    origins: Vec<Vertex>,
}

impl<D, S: Strategy<Value = (Graph, D)>> Strategy for Decorated<S, D>
where
    D: fmt::Debug,
{
    type Tree = DecoratedTree<S::Tree, D>;
    type Value = Graph;

    fn new_tree(&self, runner: &mut TestRunner) -> NewTree<Self> {
        let tree =
            Decorated { inner: self.inner.new_tree(runner)?, decorate: self.decorate.clone() };
        let (best, _) = tree.inner.current();
        Ok(DecoratedTree { tree, origins: best.vertices().collect(), best })
    }
}

impl<T, D> DecoratedTree<T, D> {
    /// If `graph` is a part of the best one without a run of its vertices, the others keep their origins.
    fn origins_in(&self, graph: &Graph) -> Vec<Vertex> {
        let count = graph.vertex_count() as Vertex;
        let Some(lost) = (self.origins.len() as Vertex).checked_sub(count) else {
            return graph.vertices().collect();
        };
        let old = |first: Vertex, v: Vertex| if v < first { v } else { v + lost };
        let fits = |&first: &Vertex| {
            graph.edges().all(|(u, v)| self.best.has_edge(old(first, u), old(first, v)))
        };
        let first = (0..=count).find(fits).unwrap_or(count);
        graph.vertices().map(|v| self.origins[old(first, v) as usize]).collect()
    }
}

impl<D: fmt::Debug, T: ValueTree<Value = (Graph, D)>> ValueTree for DecoratedTree<T, D> {
    type Value = Graph;

    fn current(&self) -> Graph {
        let (graph, drawn) = self.tree.inner.current();
        (self.tree.decorate)(&graph, &self.origins_in(&graph), &drawn)
    }

    fn simplify(&mut self) -> bool {
        let (failing, _) = self.tree.inner.current();
        (self.origins, self.best) = (self.origins_in(&failing), failing);
        self.tree.inner.simplify()
    }

    fn complicate(&mut self) -> bool {
        self.tree.inner.complicate()
    }
}
