//! What the distance solvers need to know of lengths, and the two ways of measuring them.

use std::cmp::Reverse;
use std::collections::{BinaryHeap, VecDeque};

use super::batches::{Farthest, MeasureBatch, measure_one};
use super::dijkstra::Dijkstra;
use super::{Bfs, WORD, wave};
use crate::graph::{Adjacency, Direction, Graph, INFINITE_UNITS, Vertex};

/// A whole number of the graph's units. The greatest one stands for infinity.
pub(in crate::solve) trait Units:
    Copy + Default + Ord + Send + Sync + From<u32> + Into<u128>
{
    const ZERO: Self;
    const INFINITE: Self;

    /// Infinite if either is.
    fn plus(self, other: Self) -> Self;

    /// 0 if `other` is the greater.
    fn minus(self, other: Self) -> Self;

    /// Rounded down.
    fn half(self) -> Self;

    fn widen(self) -> u128 {
        if self == Self::INFINITE { INFINITE_UNITS } else { self.into() }
    }
}

macro_rules! units {
    ($($type:ty),+) => {$(
        impl Units for $type {
            const ZERO: Self = 0;
            const INFINITE: Self = Self::MAX;
            fn plus(self, other: Self) -> Self {
                self.saturating_add(other)
            }
            fn minus(self, other: Self) -> Self {
                self.saturating_sub(other)
            }
            fn half(self) -> Self {
                self / 2
            }
        }
    )+};
}
units!(u32, u64, u128);

/// Distances along the arcs of a graph. A length may be 0, and the way back longer, or missing.
pub(in crate::solve) trait Metric: Copy + Send + Sync {
    type Units: Units;
    type Search: Search<Units = Self::Units> + Send;
    type Queue: Queue<Self::Units>;

    /// Whether each arc is one step, so that vertices fall into a few levels, and searches can
    /// share a word.
    const IN_STEPS: bool;
    /// How many searches run at once on one thread.
    const WIDTH: usize = if Self::IN_STEPS { WORD } else { 1 };

    /// The same arcs without their weights.
    fn steps(&self) -> Steps<'_>;

    /// The head and the length of each arc that leaves `vertex`.
    fn arcs(&self, vertex: Vertex) -> impl Iterator<Item = (Vertex, Self::Units)>;

    /// The metric in which a search from x finds the distances to x.
    fn reversed(self) -> Self;

    fn search(self) -> Self::Search;

    fn batches(self) -> impl MeasureBatch<Self::Units>;

    fn is_symmetric(&self) -> bool {
        std::ptr::eq(self.steps().ahead, self.steps().behind)
    }

    /// The graph without directions or weights.
    fn graph(&self) -> &Adjacency {
        self.steps().graph
    }

    /// How many arcs leave `vertex`.
    fn degree(&self, vertex: Vertex) -> usize {
        self.steps().ahead.neighbors(vertex).len()
    }
}

/// The buffers of a search, kept between runs.
pub(in crate::solve) trait Search {
    type Units;

    /// The distance from the nearest of `sources` to each vertex.
    fn distances(&mut self, sources: &[Vertex]) -> Vec<Self::Units>;

    /// The distance from `source` to each vertex. This may be quicker, and leaves no [`order`](Self::order).
    fn distances_alone(&mut self, source: Vertex) -> Vec<Self::Units> {
        self.distances(&[source])
    }

    /// The vertices that the last search reached, by distance.
    fn order(&self) -> &[Vertex];
}

/// Vertices with their lengths, the least first.
pub(in crate::solve) trait Queue<U>: Default {
    /// In steps, `length` must be at least that of every entry so far.
    fn insert(&mut self, length: U, vertex: Vertex);
    fn least(&self) -> Option<U>;
    fn take_least(&mut self) -> Option<(U, Vertex)>;
}

impl Queue<u32> for VecDeque<(u32, Vertex)> {
    fn insert(&mut self, length: u32, vertex: Vertex) {
        self.push_back((length, vertex));
    }

    fn least(&self) -> Option<u32> {
        self.front().map(|entry| entry.0)
    }

    fn take_least(&mut self) -> Option<(u32, Vertex)> {
        self.pop_front()
    }
}

impl<U: Units> Queue<U> for BinaryHeap<Reverse<(U, Vertex)>> {
    fn insert(&mut self, length: U, vertex: Vertex) {
        self.push(Reverse((length, vertex)));
    }

    fn least(&self) -> Option<U> {
        self.peek().map(|Reverse(entry)| entry.0)
    }

    fn take_least(&mut self) -> Option<(U, Vertex)> {
        self.pop().map(|Reverse(entry)| entry)
    }
}

/// Each arc is one step.
#[derive(Clone, Copy)]
pub(in crate::solve) struct Steps<'g> {
    pub(in crate::solve) graph: &'g Adjacency,
    /// The heads of the arcs that leave each vertex.
    pub(super) ahead: &'g Adjacency,
    /// The tails of those that enter it.
    pub(super) behind: &'g Adjacency,
}

impl<'g> Steps<'g> {
    pub(in crate::solve) fn plain(graph: &'g Adjacency) -> Self {
        Self { graph, ahead: graph, behind: graph }
    }

    pub(in crate::solve) fn new(graph: &'g Graph, direction: Direction) -> Self {
        Self {
            graph: graph.adjacency(),
            ahead: graph.lists(direction),
            behind: graph.lists(direction.opposite()),
        }
    }
}

impl<'g> Metric for Steps<'g> {
    type Units = u32;
    type Search = Bfs<'g>;
    type Queue = VecDeque<(u32, Vertex)>;

    const IN_STEPS: bool = true;

    fn steps(&self) -> Steps<'_> {
        *self
    }

    #[inline]
    fn arcs(&self, vertex: Vertex) -> impl Iterator<Item = (Vertex, u32)> {
        self.ahead.neighbors(vertex).iter().map(|&head| (head, 1))
    }

    fn reversed(self) -> Self {
        Self { ahead: self.behind, behind: self.ahead, ..self }
    }

    fn search(self) -> Bfs<'g> {
        Bfs::along(self)
    }

    fn batches(self) -> impl MeasureBatch<u32> {
        let (mut wave, mut bfs) = (None, None);
        move |batch: &[Vertex], counted: &[bool], farthest_source: &mut [Farthest]| {
            if wave::is_scattered(self.graph, batch) {
                let bfs = bfs.get_or_insert_with(|| self.search());
                batch.iter().map(|&v| measure_one(bfs, v, counted, farthest_source)).collect()
            } else {
                let wave = wave.get_or_insert_with(|| wave::Wave::new(self));
                wave.measure(batch, counted, farthest_source)
            }
        }
    }
}

/// Each arc has a weight.
#[derive(Clone, Copy)]
pub(in crate::solve) struct Weighted<'g, U> {
    pub(in crate::solve) steps: Steps<'g>,
    /// The weights of the arcs ahead, and of those behind.
    pub(in crate::solve) weights: [&'g [U]; 2],
}

impl<U: Units> Metric for Weighted<'_, U> {
    type Units = U;
    type Search = Dijkstra<Self>;
    type Queue = BinaryHeap<Reverse<(U, Vertex)>>;

    const IN_STEPS: bool = false;

    fn steps(&self) -> Steps<'_> {
        self.steps
    }

    #[inline]
    fn arcs(&self, vertex: Vertex) -> impl Iterator<Item = (Vertex, U)> {
        let (lists, places) = (self.steps.ahead, self.steps.ahead.places(vertex));
        lists.neighbors(vertex).iter().copied().zip(self.weights[0][places].iter().copied())
    }

    fn reversed(self) -> Self {
        Self { steps: self.steps.reversed(), weights: [self.weights[1], self.weights[0]] }
    }

    fn search(self) -> Dijkstra<Self> {
        Dijkstra::new(self)
    }

    fn batches(self) -> impl MeasureBatch<U> {
        let mut search = self.search();
        move |batch: &[Vertex], counted: &[bool], farthest_source: &mut [Farthest<U>]| {
            batch.iter().map(|&v| measure_one(&mut search, v, counted, farthest_source)).collect()
        }
    }
}

/// Evaluates `$work` with `$metric` bound to the [`Metric`] of a graph, in one direction.
macro_rules! with_metric {
    ($graph:expr, $direction:expr, |$metric:ident| $work:expr) => {{
        use $crate::graph::Weights::{Narrow, Wide};
        use $crate::solve::search::{Steps, Weighted};
        let steps = Steps::new($graph, $direction);
        match ($graph.weights($direction), $graph.weights($direction.opposite())) {
            (Narrow(ahead), Narrow(behind)) => {
                let $metric = Weighted { steps, weights: [&ahead[..], behind] };
                $work
            }
            (Wide(ahead), Wide(behind)) => {
                let $metric = Weighted { steps, weights: [&ahead[..], behind] };
                $work
            }
            _ => {
                let $metric = steps;
                $work
            }
        }
    }};
}
pub(in crate::solve) use with_metric;
