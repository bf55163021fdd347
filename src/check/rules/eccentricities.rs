//! Bounds on the eccentricity of every vertex. The rule is sound on any graph, with any directions
//! and weights.

use super::Outcome;
use crate::certificate::Task;
use crate::check::fact::{Fact, Quantity};
use crate::check::fault::Fault;
use crate::check::input::{VertexSet, at_least};
use crate::check::instance::Instance;
use crate::check::metric::{Metric, Search, Units};
use crate::graph::{INFINITE_UNITS, Length, Vertex};

/// Proves: bounds on every eccentricity and on the radius, the center if those bounds decide it,
/// and (strong) connectivity if all are finite. For `periphery`, the same of the diameter and the
/// periphery. A graph without directions must be connected.
/// Sound because: the eccentricity of a source is measured. For another vertex v, the distance to
/// its farthest source is measured and is a lower bound. A vertex that is not a source is within
/// the reach r of each source x, which we test, so it is within d(v, x) + r of v. In a digraph,
/// any of these may be infinite, and d(v, x) takes a search of its own, against the arcs.
/// Cost: one search for each source, and in a digraph two.
pub(super) fn eccentricity_bounds<M: Metric>(
    instance: &Instance<'_>,
    metric: M,
    sources: &[(Vertex, Length)],
) -> Outcome<'static> {
    let graph = instance.graph;
    let is_source = distinct_sources(instance, sources)?;
    let sources = instance.reaches(sources)?;
    let n = graph.vertex_count();
    let tallies = if instance.is_symmetric() {
        search_from::<M, true, true>(metric, &sources, &is_source, n)
    } else {
        let mut tallies = search_from::<M, true, false>(metric, &sources, &is_source, n);
        tallies.extend(search_from::<M, false, true>(metric.reversed(), &sources, &is_source, n));
        tallies
    };

    if tallies.iter().any(|tally| tally.is_disconnected) {
        return Err(Fault::Disconnected);
    }
    if let Some((v, reach, source)) = tallies.iter().filter_map(|tally| tally.beyond_reach).min() {
        return Err(instance.beyond_reach(v, (source, reach.widen())));
    }
    // In a connected graph, even a sum that was too great to hold bounds every distance.
    let wide = |units: M::Units| if instance.is_symmetric() { units.into() } else { units.widen() };
    let of_vertex = |v: Vertex| {
        let bounds = tallies.iter().map(|tally| tally.bounds[v as usize]);
        let [farthest, via] =
            bounds.fold([0.into(), M::Units::INFINITE], |a, b| [a[0].max(b[0]), a[1].min(b[1])]);
        (wide(farthest), wide(via.max(farthest)))
    };
    let (mut lower, mut upper): (Vec<u128>, Vec<u128>) = graph.vertices().map(of_vertex).unzip();
    for &(source, eccentricity) in tallies.iter().flat_map(|tally| &tally.measured) {
        (lower[source as usize], upper[source as usize]) = (wide(eccentricity), wide(eccentricity));
    }
    Ok(consequences(instance, lower, upper))
}

/// The sources of a rule about all eccentricities, which no question about a subset can use.
pub(super) fn distinct_sources(
    instance: &Instance<'_>,
    sources: &[(Vertex, Length)],
) -> Result<VertexSet, Fault> {
    if instance.question.subset().is_some() {
        return Err(Fault::OtherQuestion);
    }
    at_least(1, "sources", sources)?;
    VertexSet::new(instance.graph, &sources.iter().map(|source| source.0).collect::<Vec<_>>())
}

/// One search from each source, which [`Tally::add`] takes in.
fn search_from<M: Metric, const FROM: bool, const TO: bool>(
    metric: M,
    sources: &[(Vertex, u128)],
    is_source: &VertexSet,
    vertex_count: usize,
) -> Vec<Tally<M::Units>> {
    metric.in_batches(
        sources,
        |source| source.0,
        || Tally::new(vertex_count),
        |search, tally, _, batch| tally.add::<FROM, TO>(search, &sorted(batch), is_source),
    )
}

/// What follows from bounds on every eccentricity. A graph without directions must be connected.
pub(super) fn consequences(
    instance: &Instance<'_>,
    lower: Vec<u128>,
    upper: Vec<u128>,
) -> Vec<Fact<'static>> {
    let vertices = || instance.graph.vertices();
    let [low, high] =
        [&lower, &upper].map(|bounds| bounds.iter().copied().fold(INFINITE_UNITS, u128::min));
    let mut facts =
        vec![Fact::AtLeast(Quantity::Radius, low), Fact::AtMost(Quantity::Radius, high)];
    // Only these vertices can be central, and all of them are if none exceeds the least bound.
    let center: Vec<Vertex> = vertices().filter(|&v| lower[v as usize] <= high).collect();
    if center.iter().all(|&v| upper[v as usize] == low) {
        facts.push(Fact::Center(center));
    }
    let [low, high] = [&lower, &upper].map(|bounds| bounds.iter().copied().fold(0, u128::max));
    if instance.is_symmetric() || high != INFINITE_UNITS {
        facts.push(instance.connectivity(true));
    } else if low == INFINITE_UNITS {
        facts.push(instance.connectivity(false));
    }
    if instance.question.task == Task::Periphery {
        facts.extend([
            Fact::AtLeast(Quantity::Diameter, low),
            Fact::AtMost(Quantity::Diameter, high),
        ]);
        // Only these vertices can be peripheral, and all of them are if none falls below the greatest bound.
        let periphery: Vec<Vertex> = vertices().filter(|&v| upper[v as usize] >= low).collect();
        if periphery.iter().all(|&v| lower[v as usize] == high) {
            facts.push(Fact::Periphery(periphery));
        }
    }
    facts.push(Fact::Eccentricities { lower, upper });
    facts
}

/// Sources with their reaches.
type Batch<U> = Vec<(Vertex, U)>;

/// In this order, the lowest bit of a mask is its source of least reach.
fn sorted<U: Units>(batch: &[(Vertex, u128)]) -> Batch<U> {
    let mut batch: Batch<U> =
        batch.iter().map(|&(source, reach)| (source, U::narrow(reach))).collect();
    batch.sort_unstable_by_key(|&(source, reach)| (reach, source));
    batch
}

/// What the searches of one thread have found.
struct Tally<U> {
    /// For each vertex: the distance to its farthest source, and the least distance plus reach.
    bounds: Vec<[U; 2]>,
    /// Each source with its eccentricity.
    measured: Vec<(Vertex, U)>,
    is_disconnected: bool,
    /// The first vertex out of a source's reach, the least such reach and its source. In this
    /// order, the least triple is the same however the sources are cut into batches.
    beyond_reach: Option<(Vertex, U, Vertex)>,
}

impl<U: Units> Tally<U> {
    fn new(vertex_count: usize) -> Self {
        let bounds = vec![[0.into(), U::INFINITE]; vertex_count];
        Self { bounds, measured: Vec::new(), is_disconnected: false, beyond_reach: None }
    }

    /// Adds searches that find the distances `FROM` the sources, or `TO` them. Only in a graph
    /// without directions does one search find both.
    fn add<const FROM: bool, const TO: bool>(
        &mut self,
        search: &mut impl Search<Units = U>,
        batch: &[(Vertex, U)],
        is_source: &VertexSet,
    ) {
        let mut eccentricities = vec![U::from(0); batch.len()];
        let mut reached_from = vec![0u64; if TO { 0 } else { self.bounds.len() }];
        let is_reached =
            search.run(batch.iter().map(|source| source.0), U::INFINITE, |distance, reached| {
                for &(v, mask) in reached {
                    let (source, reach) = batch[mask.trailing_zeros() as usize];
                    if FROM && distance > reach && !is_source.contains(v) {
                        self.out_of_reach((v, reach, source));
                    }
                    if TO {
                        let [farthest, via] = &mut self.bounds[v as usize];
                        (*farthest, *via) =
                            (distance.max(*farthest), distance.plus(reach).min(*via));
                    } else {
                        reached_from[v as usize] |= mask;
                    }
                }
                each_of(
                    reached.iter().fold(0, |active, (_, mask)| active | mask),
                    &mut eccentricities,
                    distance,
                );
            });
        let mut infinite = 0;
        for v in (0..).zip(is_reached).filter(|(_, is_reached)| !is_reached).map(|(v, _)| v) {
            match (FROM, TO) {
                (true, true) => self.is_disconnected = true,
                (false, _) => self.bounds[v as usize][0] = U::INFINITE,
                (true, false) => {
                    let missing = !reached_from[v as usize];
                    let (source, reach) = batch[missing.trailing_zeros() as usize];
                    if reach != U::INFINITE && !is_source.contains(v) {
                        self.out_of_reach((v, reach, source));
                    }
                    infinite |= missing;
                }
            }
        }
        each_of(infinite, &mut eccentricities, U::INFINITE);
        self.measured
            .extend(batch.iter().map(|source| source.0).zip(eccentricities).filter(|_| FROM));
    }

    fn out_of_reach(&mut self, found: (Vertex, U, Vertex)) {
        self.beyond_reach = self.beyond_reach.into_iter().chain([found]).min();
    }
}

/// Gives `value` to each source of `mask`.
fn each_of<U: Copy>(mask: u64, values: &mut [U], value: U) {
    values
        .iter_mut()
        .enumerate()
        .filter(|(bit, _)| mask >> bit & 1 == 1)
        .for_each(|(_, slot)| *slot = value);
}
