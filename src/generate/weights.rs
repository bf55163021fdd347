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
#[derive(Clone, Copy, Debug)]
pub(crate) struct WeightRange {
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
        reweigh(graph, |u, v| self.weight(draw_rank(u, v)))
    }

    fn weight(self, rank: u128) -> Length {
        Length::decimal(self.least + rank, self.decimals)
    }
}

fn reweigh(
    graph: &Graph,
    mut weight: impl FnMut(Vertex, Vertex) -> Length,
) -> Result<Graph, GenerateError> {
    // Any field and rounding were those of the weights that are replaced.
    let measure = Measure { directed: graph.measure().is_directed(), ..Measure::default() };
    rebuild(graph, measure.weighted(), graph.arcs().map(|(u, v, _)| (u, v, weight(u, v))))
}

/// The weights that a test may be given.
#[derive(Clone, Debug)]
pub(crate) enum Allowed {
    Any,
    Listed(Vec<Length>),
    #[cfg(feature = "proptest")]
    Range(WeightRange),
}

/// For [`Allowed::Any`], as the least weight, the step, how many steps, and the decimals of those:
/// many ties; zeros; few ties; quarters, most of them below 1; and sums that floating point gets wrong.
const SPREADS: [(u128, u128, u128, u32); 7] = [
    (1, 1, 2, 0),
    (1, 1, 8, 0),
    (0, 1, 2, 0),
    (1, 1, 999, 0),
    (25, 25, 5, 2),
    (1, 1, 6, 1),
    (1, 1, 1999, 3),
];

impl Allowed {
    pub(super) fn contains(&self, weight: Length) -> bool {
        match self {
            Self::Any => true,
            Self::Listed(weights) => weights.contains(&weight),
            #[cfg(feature = "proptest")]
            Self::Range(range) => {
                let units = weight.in_units(range.decimals);
                units.is_some_and(|units| {
                    (range.least..=range.least + range.last_rank).contains(&units)
                })
            }
        }
    }

    pub(super) fn weigh(&self, graph: &Graph, random: &mut Random) -> Result<Graph, GenerateError> {
        let &(least, step, steps, decimals) = random.choose(&SPREADS);
        reweigh(graph, |_, _| match self {
            Self::Any => Length::decimal(least + step * random.up_to(steps), decimals),
            Self::Listed(weights) => *random.choose(weights),
            #[cfg(feature = "proptest")]
            Self::Range(range) => range.weight(random.up_to(range.last_rank)),
        })
    }

    /// Some simpler weights, the simplest first: single digits, and `weight` with a decimal fewer, or
    /// less a half, a quarter and so on of itself.
    pub(super) fn simpler_than(&self, weight: Length) -> Vec<Length> {
        let Some((digits, decimals)) = weight.parts() else { return Vec::new() };
        let small = (0..10).flat_map(|digit| [(digit, 0), (digit, 1)]);
        let fewer = decimals.saturating_sub(1);
        let shorter = [digits / 10, digits / 10 + 1, digits].map(|digits| (digits, fewer));
        let less =
            (1..128).map(|shift| (digits.saturating_sub((digits >> shift).max(1)), decimals));
        let all = small.chain(shorter).chain(less);
        let mut simpler =
            Vec::from_iter(all.map(|(digits, decimals)| Length::decimal(digits, decimals)));
        match self {
            Self::Any => {}
            Self::Listed(weights) => simpler.extend(weights),
            #[cfg(feature = "proptest")]
            Self::Range(range) => simpler.push(range.weight(0)),
        }
        simpler.retain(|&new| complexity(new) < complexity(weight) && self.contains(new));
        simpler.sort_unstable_by_key(|&new| complexity(new));
        simpler.dedup();
        simpler
    }
}

/// Fewer decimals are simpler, and then less is. But 1, which is like no weight, comes before 0.
pub(super) fn complexity(weight: Length) -> (u32, u128) {
    match weight.parts() {
        Some((digits @ (0 | 1), 0)) => (0, 1 - digits),
        Some((digits, decimals)) => (decimals, digits),
        None => (u32::MAX, 0),
    }
}
