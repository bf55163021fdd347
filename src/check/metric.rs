//! The checker's searches on any graph: by steps or by weights, along the arcs or against them.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::search::{UNREACHED, Ways, levels};
use super::wave::{Wave, in_batches, in_shares};
use crate::graph::{Adjacency, Direction, Graph, INFINITE_UNITS, Vertex};

/// A whole number of the graph's units. The greatest one stands for infinity.
pub(super) trait Units:
    Copy + Ord + Send + Sync + From<u8> + Into<u128> + TryFrom<u128>
{
    const INFINITE: Self;

    /// A sum that does not fit is infinite.
    fn plus(self, other: Self) -> Self;

    /// No distance is as great as a number that does not fit, so that may as well be infinite.
    fn narrow(units: u128) -> Self {
        units.try_into().unwrap_or(Self::INFINITE)
    }

    fn widen(self) -> u128 {
        if self == Self::INFINITE { INFINITE_UNITS } else { self.into() }
    }
}

macro_rules! units {
    ($($type:ty),+) => {$(
        impl Units for $type {
            const INFINITE: Self = Self::MAX;
            fn plus(self, other: Self) -> Self {
                self.saturating_add(other)
            }
        }
    )+};
}
units!(u32, u64, u128);

/// Searches from a batch of sources. Bit `j` of a mask stands for source `j` of the batch.
pub(super) trait Search {
    type Units: Units;

    /// Calls `visit(distance, reached)` with distances up to `depth` that never fall, where `reached`
    /// pairs vertices with the sources at exactly that distance. Each vertex and source meet once.
    /// Returns which vertices were reached from every source.
    fn run(
        &mut self,
        sources: impl Iterator<Item = Vertex>,
        depth: Self::Units,
        visit: impl FnMut(Self::Units, &[(Vertex, u64)]),
    ) -> Vec<bool>;
}

/// Distances from a vertex, in one direction. The rules need no more of it than the triangle
/// inequality: a length may be 0, and the way back may be longer, or missing.
pub(super) trait Metric: Copy + Sync {
    type Units: Units;
    type Search: Search<Units = Self::Units>;

    /// The metric in which a search from x finds the distances to x.
    fn reversed(self) -> Self;

    /// The distance from `source` to each vertex.
    fn distances(self, source: Vertex) -> Vec<Self::Units> {
        self.distances_from_set(&[source])
    }

    /// The distance from the nearest of `sources` to each vertex.
    fn distances_from_set(self, sources: &[Vertex]) -> Vec<Self::Units>;

    /// For each vertex, the least of a source's own length plus its distance to that vertex.
    fn nearest(self, sources: impl Iterator<Item = (Vertex, Self::Units)>) -> Vec<Self::Units>;

    /// Deals `sources` out to threads. Each thread starts a tally of its own, and
    /// `add(search, tally, offset, batch)` adds one batch to it. The cuts affect only speed.
    fn in_batches<S: Sync, T: Send>(
        self,
        sources: &[S],
        vertex: impl Fn(&S) -> Vertex + Sync,
        start: impl Fn() -> T + Sync,
        add: impl Fn(&mut Self::Search, &mut T, usize, &[S]) + Sync,
    ) -> Vec<T>;
}

/// Each arc is one step.
impl<'a> Metric for Ways<'a> {
    type Units = u32;
    type Search = Wave<'a>;

    fn reversed(self) -> Self {
        Self { ahead: self.behind, behind: self.ahead }
    }

    fn distances_from_set(self, sources: &[Vertex]) -> Vec<u32> {
        let mut distance = vec![UNREACHED; self.ahead.vertex_count()];
        levels(self, sources, u32::MAX, |level, vertices| {
            vertices.iter().for_each(|&v| distance[v as usize] = level)
        });
        distance
    }

    fn nearest(self, sources: impl Iterator<Item = (Vertex, u32)>) -> Vec<u32> {
        dijkstra(self.ahead, |_| 1, sources, u32::MAX, |_, _| {})
    }

    fn in_batches<S: Sync, T: Send>(
        self,
        sources: &[S],
        vertex: impl Fn(&S) -> Vertex + Sync,
        start: impl Fn() -> T + Sync,
        add: impl Fn(&mut Wave<'a>, &mut T, usize, &[S]) + Sync,
    ) -> Vec<T> {
        in_batches(self, sources, vertex, start, add)
    }
}

/// Each arc has a weight.
#[derive(Clone, Copy)]
pub(super) struct Weighted<'a, U> {
    ways: Ways<'a>,
    /// The weights of the arcs ahead, and of those behind.
    weights: [&'a [U]; 2],
}

impl<'a, U> Weighted<'a, U> {
    pub(super) fn new(graph: &'a Graph, direction: Direction, weights: [&'a [U]; 2]) -> Self {
        Self { ways: Ways::new(graph, direction), weights }
    }
}

impl<U: Units> Metric for Weighted<'_, U> {
    type Units = U;
    type Search = Self;

    fn reversed(self) -> Self {
        Self { ways: self.ways.reversed(), weights: [self.weights[1], self.weights[0]] }
    }

    fn distances_from_set(self, sources: &[Vertex]) -> Vec<U> {
        self.nearest(sources.iter().map(|&source| (source, 0.into())))
    }

    fn nearest(self, sources: impl Iterator<Item = (Vertex, U)>) -> Vec<U> {
        dijkstra(self.ways.ahead, |place| self.weights[0][place], sources, U::INFINITE, |_, _| {})
    }

    fn in_batches<S: Sync, T: Send>(
        self,
        sources: &[S],
        _: impl Fn(&S) -> Vertex + Sync,
        start: impl Fn() -> T + Sync,
        add: impl Fn(&mut Self, &mut T, usize, &[S]) + Sync,
    ) -> Vec<T> {
        // A weighted search takes several times as long as one by steps.
        in_shares(self.ways.ahead, 4 * sources.len(), sources.len(), |thread, threads| {
            let (mut search, mut tally) = (self, start());
            for (offset, batch) in sources.chunks(1).enumerate().skip(thread).step_by(threads) {
                add(&mut search, &mut tally, offset, batch);
            }
            tally
        })
    }
}

/// A batch has one source.
impl<U: Units> Search for Weighted<'_, U> {
    type Units = U;

    fn run(
        &mut self,
        sources: impl Iterator<Item = Vertex>,
        depth: U,
        mut visit: impl FnMut(U, &[(Vertex, u64)]),
    ) -> Vec<bool> {
        let (sources, weights) = (sources.map(|source| (source, 0.into())), self.weights[0]);
        let distance = dijkstra(
            self.ways.ahead,
            |place| weights[place],
            sources,
            depth,
            |length, v| visit(length, &[(v, 1)]),
        );
        distance.into_iter().map(|length| length <= depth && length != U::INFINITE).collect()
    }
}

/// Dijkstra's algorithm. Calls `visit` with each vertex within `depth`, nearest first. Of the
/// distances that it returns, those up to `depth` are exact, and the others are greater.
fn dijkstra<U: Units>(
    lists: &Adjacency,
    weight: impl Fn(usize) -> U,
    sources: impl Iterator<Item = (Vertex, U)>,
    depth: U,
    mut visit: impl FnMut(U, Vertex),
) -> Vec<U> {
    let mut distance = vec![U::INFINITE; lists.vertex_count()];
    let mut queue = BinaryHeap::new();
    let lower = |distance: &mut [U], queue: &mut BinaryHeap<_>, v: Vertex, length: U| {
        if length < distance[v as usize] {
            distance[v as usize] = length;
            queue.push(Reverse((length, v)));
        }
    };
    sources.for_each(|(source, length)| lower(&mut distance, &mut queue, source, length));
    while let Some(Reverse((length, v))) =
        queue.pop().filter(|Reverse((length, _))| *length <= depth)
    {
        if length == distance[v as usize] {
            visit(length, v);
            for (&w, place) in lists.neighbors(v).iter().zip(lists.places(v)) {
                lower(&mut distance, &mut queue, w, length.plus(weight(place)));
            }
        }
    }
    distance
}
