//! The directions and weights of a graph that was asked to keep them.

use rayon::prelude::*;

use super::{Adjacency, CAPACITY, GraphError, Length, Vertex};

/// Weights are held in 64 bits if their total is below this, so that no sum in a proof overflows.
const NARROW_TOTAL: u128 = 1 << 62;
/// The same for 128 bits, and the limit.
const WIDE_TOTAL: u128 = 1 << 126;

/// How distances are measured. By default each edge is one step, in either direction.
///
/// ```
/// let measure = graphcert::Measure::default().directed().weight("length");
/// assert!(measure.is_directed() && measure.is_weighted());
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[must_use]
pub struct Measure {
    pub(crate) directed: bool,
    pub(crate) weighted: bool,
    pub(crate) field: Option<String>,
    pub(crate) round: Option<u32>,
}

impl Measure {
    /// Paths follow the arcs.
    pub fn directed(self) -> Self {
        Self { directed: true, ..self }
    }

    /// Edges have their weights as lengths. In a file, that is the format's own weight.
    pub fn weighted(self) -> Self {
        Self { weighted: true, ..self }
    }

    /// The weights are in this column or attribute.
    pub fn weight(self, field: &str) -> Self {
        Self { field: Some(field.to_owned()), ..self.weighted() }
    }

    /// Each weight is [rounded](Length::rounded) to this many decimals as it is read.
    pub fn round(self, decimals: u32) -> Self {
        Self { round: Some(decimals), ..self.weighted() }
    }

    /// Whether paths follow the arcs.
    pub fn is_directed(&self) -> bool {
        self.directed
    }

    /// Whether edges have weights.
    pub fn is_weighted(&self) -> bool {
        self.weighted
    }

    /// Whether there are neither directions nor weights.
    pub fn is_plain(&self) -> bool {
        !self.directed && !self.weighted
    }

    /// The column or attribute of the weights, if one is named.
    pub fn field(&self) -> Option<&str> {
        self.field.as_deref()
    }

    /// The decimals that weights are rounded to, if they are.
    pub fn decimals(&self) -> Option<u32> {
        self.round
    }
}

/// Along the arcs, or against them. An undirected graph is the same both ways.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Direction {
    Forward,
    Backward,
}

impl Direction {
    pub(crate) fn opposite(self) -> Self {
        if self == Self::Forward { Self::Backward } else { Self::Forward }
    }
}

/// The weight of each arc in the units of its graph, in the order of the lists.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Weights {
    /// Each arc is one step.
    Steps,
    Narrow(Vec<u64>),
    Wide(Vec<u128>),
}

/// The arcs that leave each vertex in one direction.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Arcs {
    /// Each list is increasing. An undirected edge is in two lists, and an arc in one.
    pub(super) lists: Adjacency,
    pub(super) weights: Weights,
}

#[derive(Clone, Debug)]
pub(super) struct Metric {
    pub(super) measure: Measure,
    /// A unit is `10^-scale`.
    pub(super) scale: u32,
    forward: Arcs,
    /// `None` if the graph is undirected.
    backward: Option<Arcs>,
}

impl Weights {
    pub(crate) fn get(&self, index: usize) -> u128 {
        match self {
            Self::Steps => 1,
            Self::Narrow(weights) => weights[index].into(),
            Self::Wide(weights) => weights[index],
        }
    }

    /// The weights at these places, in the same width.
    fn select(&self, places: impl Iterator<Item = usize>) -> Self {
        match self {
            Self::Steps => Self::Steps,
            Self::Narrow(weights) => Self::Narrow(places.map(|place| weights[place]).collect()),
            Self::Wide(weights) => Self::Wide(places.map(|place| weights[place]).collect()),
        }
    }
}

impl Arcs {
    /// `arcs` are distinct, and each comes with the place of its weight among `weights`.
    fn new(vertex_count: usize, mut arcs: Vec<([Vertex; 2], u32)>, weights: &Weights) -> Self {
        arcs.par_sort_unstable();
        let mut offsets = vec![0u32; vertex_count + 1];
        arcs.iter().for_each(|&([u, _], _)| offsets[u as usize + 1] += 1);
        (0..vertex_count).for_each(|v| offsets[v + 1] += offsets[v]);
        let lists = Adjacency::from_arrays(offsets, arcs.iter().map(|&([_, v], _)| v).collect());
        Self { lists, weights: weights.select(arcs.iter().map(|&(_, place)| place as usize)) }
    }

    /// The arcs among `vertices`, which are increasing. Vertex `i` of the result is `vertices[i]`.
    fn induced(&self, vertices: &[Vertex]) -> Self {
        let mut is_kept = vec![false; self.lists.vertex_count()];
        vertices.iter().for_each(|&v| is_kept[v as usize] = true);
        let arcs =
            vertices.iter().flat_map(|&u| self.lists.neighbors(u).iter().zip(self.lists.places(u)));
        let places = arcs.filter(|&(&v, _)| is_kept[v as usize]).map(|(_, place)| place);
        Self { lists: self.lists.induced(vertices), weights: self.weights.select(places) }
    }
}

impl Metric {
    /// Drops loops, and keeps the lightest of parallel edges. If `measure` is weighted, `weights`
    /// has a finite length for each edge.
    pub(super) fn new(
        vertex_count: usize,
        edges: &[[Vertex; 2]],
        weights: &[Length],
        measure: Measure,
    ) -> Result<Self, GraphError> {
        if measure.weighted
            && (weights.len() != edges.len() || weights.iter().any(|weight| weight.is_infinite()))
        {
            return Err(GraphError::MissingWeight);
        }
        if edges.len() > CAPACITY {
            return Err(GraphError::TooLarge);
        }
        let oriented =
            |&[u, v]: &[Vertex; 2]| if measure.directed { [u, v] } else { [u.min(v), u.max(v)] };
        let mut arcs: Vec<([Vertex; 2], u32)> =
            edges.iter().map(oriented).zip(0..).filter(|([u, v], _)| u != v).collect();
        let weight = |place: u32| weights.get(place as usize);
        arcs.par_sort_unstable_by(|a, b| a.0.cmp(&b.0).then_with(|| weight(a.1).cmp(&weight(b.1))));
        arcs.dedup_by_key(|(ends, _)| *ends);

        let kept = || arcs.iter().filter_map(|&(_, place)| weight(place));
        let (scale, units) = if measure.weighted { in_units(kept)? } else { (0, Weights::Steps) };
        let along = || arcs.iter().map(|&(ends, _)| ends).zip(0..);
        let against = || along().map(|([u, v], place)| ([v, u], place));
        let (forward, backward) = if measure.directed {
            (along().collect(), Some(Arcs::new(vertex_count, against().collect(), &units)))
        } else {
            (along().chain(against()).collect(), None)
        };
        Ok(Self { measure, scale, forward: Arcs::new(vertex_count, forward, &units), backward })
    }

    pub(super) fn arcs(&self, direction: Direction) -> &Arcs {
        self.backward.as_ref().filter(|_| direction == Direction::Backward).unwrap_or(&self.forward)
    }

    /// The units stay those of the whole graph.
    pub(super) fn induced(&self, vertices: &[Vertex]) -> Self {
        let backward = self.backward.as_ref().map(|arcs| arcs.induced(vertices));
        Self {
            measure: self.measure.clone(),
            scale: self.scale,
            forward: self.forward.induced(vertices),
            backward,
        }
    }
}

/// The least scale that makes all weights whole, and the weights at that scale.
fn in_units<'a, I: Iterator<Item = &'a Length>>(
    weights: impl Fn() -> I,
) -> Result<(u32, Weights), GraphError> {
    let scale = weights()
        .filter_map(|weight| weight.parts())
        .map(|(_, decimals)| decimals)
        .fold(0, u32::max);
    let units: Option<Vec<u128>> = weights().map(|weight| weight.in_units(scale)).collect();
    let units = units.ok_or(GraphError::WeightsTooLarge)?;
    match units.iter().fold(0u128, |total, &weight| total.saturating_add(weight)) {
        ..NARROW_TOTAL => {
            Ok((scale, Weights::Narrow(units.into_iter().map(|weight| weight as u64).collect())))
        }
        NARROW_TOTAL..WIDE_TOTAL => Ok((scale, Weights::Wide(units))),
        _ => Err(GraphError::WeightsTooLarge),
    }
}
