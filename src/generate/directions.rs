//! Directions for the edges of any graph.

use std::collections::VecDeque;

use super::{GenerateError, rebuild};
use crate::graph::{Graph, Length, Vertex};
use crate::random::Random;

/// How [`add_directions`] turns edges into arcs. The names are `one-way`, `both-ways`, `mixed` and
/// `strong`.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, Hash, strum::Display, strum::EnumString, strum::VariantArray,
)]
#[strum(serialize_all = "kebab-case")]
#[non_exhaustive]
pub enum Directions {
    /// Each edge is one arc, either way round.
    OneWay,
    /// Each edge is two arcs.
    BothWays,
    /// Each edge is one arc, the opposite arc or both, with equal chances.
    Mixed,
    /// As `Mixed`, with opposite arcs added until each component is strongly connected.
    Strong,
}

impl Directions {
    /// Every kind. Later releases may add more.
    pub fn all() -> &'static [Self] {
        <Self as strum::VariantArray>::VARIANTS
    }

    /// What an edge may become: whether it leads from its lower end, and from its higher one.
    pub(super) fn choices(self) -> &'static [[bool; 2]] {
        match self {
            Self::OneWay => &[[true, false], [false, true]],
            Self::BothWays => &[[true, true]],
            Self::Mixed | Self::Strong => &[[true, true], [true, false], [false, true]],
        }
    }
}

/// The same graph with one or two random arcs in place of each edge.
///
/// Both arcs of an edge keep any weight that it has, so call [`add_weights`](super::add_weights)
/// afterwards to give each its own. Directions that the graph already has are forgotten.
///
/// ```
/// use graphcert::generate::{Directions, Family, add_directions, generate};
///
/// let tournament = add_directions(&generate(Family::Complete, 5, 0)?, Directions::OneWay, 7)?;
/// assert!(tournament.measure().is_directed() && tournament.arc_count() == 10);
/// # Ok::<(), graphcert::generate::GenerateError>(())
/// ```
pub fn add_directions(
    graph: &Graph,
    directions: Directions,
    seed: u64,
) -> Result<Graph, GenerateError> {
    // The seed is inverted, so that weights from the same seed are unrelated.
    orient(graph, directions, |u, v| *Random::for_pair(!seed, u, v).choose(directions.choices()))
}

/// Makes each edge what is drawn for it among the [choices](Directions::choices).
pub(super) fn orient(
    graph: &Graph,
    directions: Directions,
    mut draw: impl FnMut(Vertex, Vertex) -> [bool; 2],
) -> Result<Graph, GenerateError> {
    let mut arcs = ArcSet::new(graph);
    for (u, v) in graph.edges() {
        let [upward, downward] = draw(u, v);
        *arcs.entry([u, v]) = upward;
        *arcs.entry([v, u]) = downward;
    }
    if directions == Directions::Strong {
        arcs.connect(|near, far| [near, far]);
        arcs.connect(|near, far| [far, near]);
    }
    let both_ways = |(u, v, weight): (_, _, Length)| [(u, v, weight), (v, u, weight)];
    let kept = graph.arcs().flat_map(both_ways).filter(|&(u, v, _)| *arcs.entry([u, v]));
    rebuild(graph, graph.measure().clone().directed(), kept)
}

/// Some of the arcs that run along the edges of a graph.
struct ArcSet<'a> {
    graph: &'a Graph,
    /// In the order of the graph's lists of neighbours.
    is_present: Vec<bool>,
}

impl<'a> ArcSet<'a> {
    fn new(graph: &'a Graph) -> Self {
        Self { graph, is_present: vec![false; 2 * graph.edge_count()] }
    }

    fn entry(&mut self, [u, v]: [Vertex; 2]) -> &mut bool {
        let rank = self.graph.neighbors(u).partition_point(|&other| other < v);
        &mut self.is_present[self.graph.adjacency().places(u).start + rank]
    }

    /// Searches each component from its least vertex, where a step needs the arc `needed(near, far)`.
    /// That arc is added only when no other step is left.
    fn connect(&mut self, needed: impl Fn(Vertex, Vertex) -> [Vertex; 2]) {
        let mut is_reached = vec![false; self.graph.vertex_count()];
        let mut steps = VecDeque::new();
        for root in self.graph.vertices() {
            steps.push_back((root, root));
            while let Some((near, far)) = steps.pop_front() {
                if std::mem::replace(&mut is_reached[far as usize], true) {
                    continue;
                }
                if near != far {
                    *self.entry(needed(near, far)) = true;
                }
                for &next in self.graph.neighbors(far) {
                    if *self.entry(needed(far, next)) {
                        steps.push_front((far, next));
                    } else {
                        steps.push_back((far, next));
                    }
                }
            }
        }
    }
}
