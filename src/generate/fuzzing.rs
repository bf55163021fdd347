//! Graphs from a fuzzer's bytes, through the `arbitrary` crate.

use std::ops::RangeInclusive;

use arbitrary::{Arbitrary, Error, Result, Unstructured};

use super::directions::orient;
use super::weights::WeightRange;
use super::{Directions, Family, generate, named};
use crate::graph::{Graph, Length};

/// Few enough for a fuzz target to compare with exponential brute force.
const MAX_VERTICES: u8 = 12;

/// Any graph on at most 12 vertices. One byte gives their number, and each further bit is a pair
/// of them, so flipping a bit adds or removes one edge.
///
/// ```
/// use arbitrary::Unstructured;
///
/// let graph: graphcert::Graph = Unstructured::new(&[3, 0b101]).arbitrary()?;
/// assert!(graph.edges().eq([(0, 1), (1, 2)]));
/// # Ok::<(), arbitrary::Error>(())
/// ```
impl<'a> Arbitrary<'a> for Graph {
    fn arbitrary(u: &mut Unstructured<'a>) -> Result<Self> {
        let n = u.int_in_range(0..=MAX_VERTICES)?;
        // The pairs of a smaller graph come first, so changing `n` keeps the other edges.
        let pairs: Vec<_> = named::clique(0..n.into()).collect();
        let mut edges = Vec::new();
        for eight in pairs.chunks(8) {
            let byte: u8 = u.arbitrary()?;
            edges.extend((0..).zip(eight).filter(|(bit, _)| byte >> bit & 1 == 1).map(|(_, e)| *e));
        }
        Graph::from_edges(n.into(), edges).map_err(|_| Error::IncorrectFormat)
    }

    fn size_hint(_depth: usize) -> (usize, Option<usize>) {
        (1, Some(1 + super::pairs(MAX_VERTICES.into()).div_ceil(8) as usize))
    }
}

impl<'a> Arbitrary<'a> for Family {
    fn arbitrary(u: &mut Unstructured<'a>) -> Result<Self> {
        u.choose(Self::all()).copied()
    }

    fn size_hint(_depth: usize) -> (usize, Option<usize>) {
        (1, Some(1))
    }
}

/// A graph of `family` with at most `max_n` vertices; the bytes choose its size and seed.
///
/// The limit is on vertices even where the family's `n` is something else, such as the side of a
/// grid. If the family has no graph so small, the error is [`Error::IncorrectFormat`].
///
/// ```
/// use graphcert::generate::{Family, arbitrary_graph};
///
/// let mut bytes = arbitrary::Unstructured::new(b"from the fuzzer");
/// assert!(arbitrary_graph(&mut bytes, Family::Chordal, 30)?.vertex_count() <= 30);
/// # Ok::<(), arbitrary::Error>(())
/// ```
pub fn arbitrary_graph(u: &mut Unstructured<'_>, family: Family, max_n: usize) -> Result<Graph> {
    let last = family.sizes_up_to(max_n).checked_sub(1).ok_or(Error::IncorrectFormat)?;
    let n = family.size_at(u.int_in_range(0..=last)?);
    generate(family, n, u.arbitrary()?).map_err(|_| Error::IncorrectFormat)
}

/// As [`add_weights`](super::add_weights), but each weight has bytes of its own. When they run
/// out, the least weight is taken.
///
/// Where `add_weights` would fail, the error is [`Error::IncorrectFormat`].
///
/// ```
/// let path = graphcert::Graph::from_edges(3, [(0, 1), (1, 2)]).unwrap();
/// let mut bytes = arbitrary::Unstructured::new(&[25]);
/// let weighted = graphcert::generate::arbitrary_weights(&mut bytes, &path, 0..=9, 1)?;
/// assert!(weighted.arcs().map(|(_, _, weight)| weight.to_string()).eq(["2.5", "0"]));
/// # Ok::<(), arbitrary::Error>(())
/// ```
pub fn arbitrary_weights(
    u: &mut Unstructured<'_>,
    graph: &Graph,
    range: RangeInclusive<impl Into<Length>>,
    decimals: u32,
) -> Result<Graph> {
    WeightRange::new(range, decimals)
        .and_then(|range| {
            range.weigh(graph, |_, _| u.int_in_range(0..=range.last_rank).unwrap_or(0))
        })
        .map_err(|_| Error::IncorrectFormat)
}

/// As [`add_directions`](super::add_directions), but each edge has a byte of its own.
///
/// ```
/// use graphcert::generate::{Directions, arbitrary_directions};
///
/// let path = graphcert::Graph::from_edges(3, [(0, 1), (1, 2)]).unwrap();
/// let mut bytes = arbitrary::Unstructured::new(&[0, 1]);
/// let directed = arbitrary_directions(&mut bytes, &path, Directions::OneWay)?;
/// assert!(directed.arcs().map(|(u, v, _)| (u, v)).eq([(0, 1), (2, 1)]));
/// # Ok::<(), arbitrary::Error>(())
/// ```
pub fn arbitrary_directions(
    u: &mut Unstructured<'_>,
    graph: &Graph,
    directions: Directions,
) -> Result<Graph> {
    let choices = directions.choices();
    orient(graph, directions, |_, _| *u.choose(choices).unwrap_or(&choices[0]))
        .map_err(|_| Error::IncorrectFormat)
}
