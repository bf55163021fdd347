//! Weights for the edges of any graph.

use std::ops::RangeInclusive;

use super::{GenerateError, rebuild};
use crate::graph::{Graph, Length, Measure, Vertex};
use crate::random::Random;

/// The most that a weight can have and still be read back.
const MAX_DECIMALS: u32 = 400;

/// The same graph with a random weight on each edge, or on each arc if it is directed.
///
/// The weights are uniform among the numbers in `range` that have at most `decimals` decimals, or
/// as many as an end of the range has. A weight depends only on these, the seed and the numbers of
/// its two vertices.
///
/// ```
/// use graphcert::generate::{Family, add_weights, generate};
///
/// let grid = generate(Family::Grid, 5, 0)?;
/// let whole = add_weights(&grid, 0..=9, 0, 7)?;
/// assert!(whole.arcs().all(|(_, _, weight)| weight.whole() <= Some(9)));
/// let cents = add_weights(&grid, "0.5".parse()?..=graphcert::Length::from(2), 2, 7)?;
/// assert_eq!(cents.arc_count(), 40);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn add_weights(
    graph: &Graph,
    range: RangeInclusive<impl Into<Length>>,
    decimals: u32,
    seed: u64,
) -> Result<Graph, GenerateError> {
    let range = WeightRange::new(range, decimals)?;
    range.weigh(graph, |u, v| Random::for_pair(seed, u, v).up_to(range.last_rank))
}

/// The weights that may be drawn, which are evenly spaced.
#[derive(Clone, Copy)]
pub(super) struct WeightRange {
    /// In units of `10^-decimals`.
    least: u128,
    decimals: u32,
    /// The place of the greatest weight, if that of the least is 0.
    pub(super) last_rank: u128,
}

impl WeightRange {
    pub(super) fn new(
        range: RangeInclusive<impl Into<Length>>,
        decimals: u32,
    ) -> Result<Self, GenerateError> {
        let ends: [_; 2] = range.into_inner().into();
        let [least, most]: [Length; 2] = ends.map(Into::into);
        if least > most {
            return Err(GenerateError::EmptyWeightRange { least, most });
        }
        let own_decimals = |end: Length| end.parts().map_or(0, |(_, decimals)| decimals);
        let decimals = decimals.max(own_decimals(least)).max(own_decimals(most));
        if decimals > MAX_DECIMALS {
            return Err(GenerateError::WeightsTooLarge);
        }
        let units = |end: Length| end.in_units(decimals).ok_or(GenerateError::WeightsTooLarge);
        Ok(Self { least: units(least)?, decimals, last_rank: units(most)? - units(least)? })
    }

    /// Gives each arc the weight of the rank that is drawn for it.
    pub(super) fn weigh(
        self,
        graph: &Graph,
        mut draw_rank: impl FnMut(Vertex, Vertex) -> u128,
    ) -> Result<Graph, GenerateError> {
        let weight = |rank| Length::decimal(self.least + rank, self.decimals);
        let arcs = graph.arcs().map(|(u, v, _)| (u, v, weight(draw_rank(u, v))));
        // Any field and rounding were those of the weights that are replaced.
        let measure = Measure { directed: graph.measure().is_directed(), ..Measure::default() };
        rebuild(graph, measure.weighted(), arcs)
    }
}
