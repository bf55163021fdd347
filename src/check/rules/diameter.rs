//! Bounds on the diameter. These rules are sound on any graph, with any directions and weights.

use std::collections::BTreeMap;

use super::Outcome;
use crate::check::fact::{Fact, Quantity};
use crate::check::fault::Fault;
use crate::check::input::{Label, NONE, at_least, at_most, in_range};
use crate::check::instance::Instance;
use crate::check::metric::{Metric, Search, Units};
use crate::check::search::{UNREACHED, Ways};
use crate::graph::{Direction, INFINITE_UNITS, Length, Vertex};

/// Proves: the distance from `u` to `v` along the arcs, and that the diameter is no less. If `u`
/// reaches every vertex and every vertex reaches `u`, the graph is (strongly) connected, and if the
/// distance is infinite, it is not. Without directions, whatever must then reach or join both
/// vertices is infinite too.
/// Sound because: the distance is measured. No vertex is near two targets in different
/// components, no tree holds two such terminals, and no connected set dominates two components.
/// In a digraph that fails: one vertex may reach two that do not reach each other.
/// Cost: one search, and in a digraph a second by steps.
pub(super) fn distance<M: Metric>(
    instance: &Instance<'_>,
    metric: M,
    [u, v]: [Vertex; 2],
) -> Outcome<'static> {
    in_range(instance.graph, &[u, v])?;
    let along_arcs =
        if instance.direction() == Direction::Forward { metric } else { metric.reversed() };
    let from_u = along_arcs.distances(u);
    let distance = from_u[v as usize].widen();
    let mut facts =
        vec![Fact::Distance([u, v], distance), Fact::AtLeast(Quantity::Diameter, distance)];
    let all_reach_u =
        || !Ways::new(instance.graph, Direction::Backward).distances(u).contains(&UNREACHED);
    if distance == INFINITE_UNITS {
        facts.push(instance.connectivity(false));
        let separated = [
            (Quantity::Radius, instance.is_target(u) && instance.is_target(v)),
            (Quantity::SteinerLength, instance.is_terminal(u) && instance.is_terminal(v)),
            (Quantity::DominationNumber, instance.question.wants_connected_set()),
        ];
        let infinite = separated.iter().filter(|(_, holds)| *holds && instance.is_symmetric());
        facts.extend(infinite.map(|&(quantity, _)| Fact::AtLeast(quantity, distance)));
    } else if !from_u.contains(&M::Units::INFINITE) && (instance.is_symmetric() || all_reach_u()) {
        facts.push(instance.connectivity(true));
    }
    Ok(facts)
}

/// Proves: the graph is (strongly) connected, and its diameter is at most `bound`.
/// Sound because: see [`cover_in_order`], or for a digraph [`cover_through_sources`].
/// Cost: one search for each distinct source. In a digraph, one for each that is listed, and one more.
pub(super) fn diameter_cover(
    instance: &Instance<'_>,
    metric: impl Metric,
    bound: Length,
    sources: &[(Vertex, Length)],
) -> Outcome<'static> {
    at_least(1, "sources", sources)?;
    sources.iter().try_for_each(|source| in_range(instance.graph, &[source.0]))?;
    // A source may come back with a smaller reach, but twice its index must stay below `NONE`.
    at_most(NONE as usize / 2, "sources", sources)?;
    // One entry for each vertex that it settles is enough. Version 1 set no such limit on the cost.
    if !instance.graph.measure().is_plain() {
        at_most(2 * instance.graph.vertex_count(), "sources", sources)?;
    }
    if bound.is_infinite() {
        return Err(Fault::NotALength { length: bound });
    }
    let (bound, sources) = (instance.units(bound)?, instance.reaches(sources)?);
    if instance.is_symmetric() {
        cover_in_order(instance, metric, bound, &sources)?;
    } else {
        cover_through_sources(instance, metric, bound, &sources)?;
    }
    Ok(vec![instance.connectivity(true), Fact::AtMost(Quantity::Diameter, bound)])
}

/// A source x with reach r *settles* a vertex v if d(v, x) <= r and d(v, x) + r <= `bound`. We test
/// that each vertex is settled by some source, and is within the reach of every source before that
/// one. Of two vertices, let u be settled no later than v, by x. Then v is within the reach of x,
/// so d(u, v) <= d(u, x) + r <= `bound`. This needs d(v, u) = d(u, v).
fn cover_in_order<M: Metric>(
    instance: &Instance<'_>,
    metric: M,
    bound: u128,
    sources: &[(Vertex, u128)],
) -> Result<(), Fault> {
    let graph = instance.graph;
    // For each vertex, its fate at the first entry that decides it.
    let start = || (vec![NONE; graph.vertex_count()], true);
    let tallies = metric.in_batches(
        &Source::all(sources),
        |source| source.vertex,
        start,
        |search, (fate, connected), _, batch| {
            let mut fates = [NONE; u64::BITS as usize];
            let is_reached = search.run(
                batch.iter().map(|source| source.vertex),
                M::Units::INFINITE,
                |distance, reached| {
                    let mut deciding = 0u64;
                    for (bit, source) in batch.iter().enumerate() {
                        fates[bit] = source.fate(distance.into(), bound);
                        deciding |= u64::from(fates[bit] != NONE) << bit;
                    }
                    for &(v, mask) in reached {
                        let mut left = mask & deciding;
                        while left != 0 {
                            let new = fates[left.trailing_zeros() as usize];
                            fate[v as usize] = new.min(fate[v as usize]);
                            left &= left - 1;
                        }
                    }
                },
            );
            *connected = !is_reached.contains(&false);
        },
    );
    if !tallies.iter().all(|&(_, connected)| connected) {
        return Err(Fault::Disconnected);
    }
    for v in graph.vertices() {
        match tallies.iter().map(|(fate, _)| fate[v as usize]).fold(NONE, u32::min) {
            NONE => {
                return Err(Fault::Unsettled {
                    vertex: graph.label(v),
                    bound: graph.length(bound),
                });
            }
            fate if fate % 2 == 0 => {
                return Err(instance.beyond_reach(v, sources[fate as usize / 2]));
            }
            _ => {}
        }
    }
    Ok(())
}

/// A vertex with its entries among the sources, so that one search serves them all.
struct Source {
    vertex: Vertex,
    /// The index and the reach of each. Reaches fall: whatever an entry would decide, an earlier one
    /// with no greater reach has decided already.
    entries: Vec<(u32, u128)>,
}

impl Source {
    fn all(sources: &[(Vertex, u128)]) -> Vec<Self> {
        let (mut all, mut places) = (Vec::new(), BTreeMap::new());
        for (index, &(vertex, reach)) in (0..).zip(sources) {
            let place = *places.entry(vertex).or_insert_with(|| {
                all.push(Self { vertex, entries: Vec::new() });
                all.len() - 1
            });
            let entries = &mut all[place].entries;
            if entries.last().is_none_or(|&(_, earlier)| reach < earlier) {
                entries.push((index, reach));
            }
        }
        all
    }

    /// What the first of its entries that decides anything makes of a vertex at `distance`: twice the
    /// index if the vertex is out of reach, and one more than that if it is settled.
    fn fate(&self, distance: u128, bound: u128) -> u32 {
        let is_open = |&(_, reach): &(u32, u128)| distance <= reach && distance.plus(reach) > bound;
        let deciding = self.entries.get(self.entries.partition_point(is_open));
        deciding.map_or(NONE, |&(index, reach)| 2 * index + u32::from(distance <= reach))
    }
}

/// We test that every vertex is within the reach r of every source x, and that each vertex v has a
/// source with d(v, x) + r <= `bound`. Then d(v, w) <= d(v, x) + d(x, w) <= `bound` for every w.
fn cover_through_sources<M: Metric>(
    instance: &Instance<'_>,
    metric: M,
    bound: u128,
    sources: &[(Vertex, u128)],
) -> Result<(), Fault> {
    let graph = instance.graph;
    let measure_reaches = || {
        // The first vertex out of reach, with the index of the first such source.
        let start = || (None::<(Vertex, usize)>, true);
        metric.in_batches(
            sources,
            |source| source.0,
            start,
            |search, (first, reach_all), offset, batch| {
                let is_reached = search.run(
                    batch.iter().map(|source| source.0),
                    M::Units::INFINITE,
                    |distance, reached| {
                        let exceeds = |(bit, &(_, reach)): (usize, &(Vertex, u128))| {
                            u64::from(distance.into() > reach) << bit
                        };
                        let beyond: u64 = batch.iter().enumerate().map(exceeds).sum();
                        for &(v, mask) in reached.iter().filter(|(_, mask)| mask & beyond != 0) {
                            let found = (v, offset + (mask & beyond).trailing_zeros() as usize);
                            *first = Some(first.map_or(found, |earlier| earlier.min(found)));
                        }
                    },
                );
                *reach_all &= !is_reached.contains(&false);
            },
        )
    };
    let through = || {
        metric
            .reversed()
            .nearest(sources.iter().map(|&(source, reach)| (source, M::Units::narrow(reach))))
    };
    let (tallies, through) = if instance.is_worth_threads(sources.len()) {
        rayon::join(measure_reaches, through)
    } else {
        (measure_reaches(), through())
    };
    if !tallies.iter().all(|&(_, reach_all)| reach_all) {
        return Err(Fault::NotStronglyConnected);
    }
    if let Some((v, index)) = tallies.iter().filter_map(|&(first, _)| first).min() {
        return Err(instance.beyond_reach(v, sources[index]));
    }
    match graph.vertices().find(|&v| through[v as usize].widen() > bound) {
        Some(v) => Err(Fault::Unsettled { vertex: graph.label(v), bound: graph.length(bound) }),
        None => Ok(()),
    }
}
