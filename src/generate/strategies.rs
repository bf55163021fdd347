//! Strategies for the `proptest` crate.

use std::ops::RangeInclusive;
use std::sync::Arc;

use proptest::collection::vec;
use proptest::prelude::{Strategy, any};

use super::directions::orient;
use super::value_trees::{Decorated, Shrunk};
use super::weights::{Allowed, WeightRange};
use super::{Directions, Family, MAX_VERTICES, Shrinker, Space, generate};
use crate::graph::{Graph, Length, Vertex};
use crate::random::Random;

/// The most different weights in one graph.
const MAX_WEIGHTS: usize = 64;

/// Graphs of `family` whose number of vertices is in `sizes`. A failure shrinks within the
/// family, as that of a [`Fuzzer`](crate::fuzz::Fuzzer) does.
///
/// The range is of vertices even where the family's `n` is something else, such as the side of a
/// grid. If the family has no graph in the range, the strategy takes its largest size below the
/// range, or failing that its smallest.
///
/// ```
/// use graphcert::generate::{Family, strategy};
/// use proptest::prelude::*;
///
/// proptest!(|(tree in strategy(Family::Tree, 1..=30))| {
///     prop_assert_eq!(tree.edge_count(), tree.vertex_count() - 1);
/// });
/// ```
pub fn strategy(family: Family, sizes: RangeInclusive<usize>) -> impl Strategy<Value = Graph> {
    let last = family.sizes_up_to(*sizes.end()).saturating_sub(1);
    let first = family.sizes_up_to(sizes.start().saturating_sub(1)).min(last);
    let inner = (first..=last, any::<u64>()).no_shrink().prop_map(move |(rank, seed)| {
        generate(family, family.size_at(rank), seed).expect("every rank is that of a valid size")
    });
    let space =
        Space { family: Some(family), is_connected: family != Family::Random, ..Space::new(sizes) };
    Shrunk { inner, space, shrinker: Shrinker::new }
}

/// Any graphs whose number of vertices is in `sizes`, connected or not. Small ones are of every
/// density, and large ones sparse. A failure shrinks by losing vertices and edges.
///
/// ```
/// use proptest::prelude::*;
///
/// proptest!(|(graph in graphcert::generate::any_graph(0..=10))| {
///     prop_assert!(graph.edges().all(|(u, v)| graph.has_edge(v, u)));
/// });
/// ```
///
/// # Panics
/// If `sizes` is empty or goes beyond 20 million.
pub fn any_graph(sizes: RangeInclusive<usize>) -> impl Strategy<Value = Graph> {
    let most = *sizes.end();
    assert!(!sizes.is_empty() && most <= MAX_VERTICES, "{sizes:?} is not a range of graph sizes");
    let end = || 0..most.max(1) as Vertex;
    let most_pairs = (most * most.min(16)).min(1 << 20);
    let drawn = (sizes.clone(), vec((end(), end()), 0..=most_pairs)).no_shrink();
    let inner = drawn.prop_map(|(n, pairs)| {
        let edges = pairs.into_iter().filter(|&(u, v)| (u.max(v) as usize) < n);
        Graph::from_edges(n, edges).expect("every end is below n")
    });
    Shrunk { inner, space: Space::new(sizes), shrinker: Shrinker::new }
}

/// The `graphs` with weights from `range`, which [`add_weights`](super::add_weights) explains.
///
/// Each graph takes its weights from a pool of up to 64, so ties are common, and so is the least
/// weight of the range. A failure shrinks as `graphs` do, and then until no weight can be simpler.
///
/// ```
/// use graphcert::generate::{any_graph, with_weights};
/// use proptest::prelude::*;
///
/// proptest!(|(graph in with_weights(any_graph(0..=10), 0..=5, 2))| {
///     prop_assert!(graph.arcs().all(|(_, _, weight)| weight <= 5.into()));
/// });
/// ```
///
/// # Panics
/// Where `add_weights` would fail.
pub fn with_weights(
    graphs: impl Strategy<Value = Graph>,
    range: RangeInclusive<impl Into<Length>>,
    decimals: u32,
) -> impl Strategy<Value = Graph> {
    let range = WeightRange::new(range, decimals).unwrap_or_else(|error| panic!("{error}"));
    let rank = proptest::prop_oneof![1 => 0..=0u128, 15 => 0..=range.last_rank];
    let pool = vec(rank, 1..=MAX_WEIGHTS);
    let decorate = move |graph: &Graph, origins: &[Vertex], (pool, seed): &(Vec<u128>, u64)| {
        let draw =
            |u, v| *Random::for_pair(*seed, origins[u as usize], origins[v as usize]).choose(pool);
        range.weigh(graph, draw).unwrap_or_else(|error| panic!("{error}"))
    };
    let inner = Decorated {
        inner: (graphs, (pool, any::<u64>()).no_shrink()),
        decorate: Arc::new(decorate),
    };
    let space = Space { weights: Allowed::Range(range), ..Space::new(0..=usize::MAX) };
    Shrunk { inner, space, shrinker: Shrinker::of_weights }
}

/// The `graphs` with [directions](super::add_directions). A failure shrinks as `graphs` do, and what was drawn
/// for the remaining edges stays.
///
/// ```
/// use graphcert::generate::{Directions, Family, strategy, with_directions};
/// use proptest::prelude::*;
///
/// proptest!(|(tree in with_directions(strategy(Family::Tree, 1..=30), Directions::Strong))| {
///     prop_assert_eq!(tree.arc_count(), 2 * tree.edge_count());
/// });
/// ```
///
/// # Panics
/// Where `add_directions` would fail.
pub fn with_directions(
    graphs: impl Strategy<Value = Graph>,
    directions: Directions,
) -> impl Strategy<Value = Graph> {
    let decorate = move |graph: &Graph, origins: &[Vertex], seed: &u64| {
        let random = |u, v| Random::for_pair(*seed, origins[u as usize], origins[v as usize]);
        let draw = |u, v| *random(u, v).choose(directions.choices());
        orient(graph, directions, draw).unwrap_or_else(|error| panic!("{error}"))
    };
    Decorated { inner: (graphs, any::<u64>().no_shrink()), decorate: Arc::new(decorate) }
}
