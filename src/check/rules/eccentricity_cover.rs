//! Bounds on the eccentricity of every vertex, from disks that cover the graph. The rule is sound on
//! any graph, with any directions and weights.

use std::cmp::Reverse;

use super::Outcome;
use super::eccentricities::{consequences, distinct_sources};
use crate::check::fault::Fault;
use crate::check::input::Label;
use crate::check::instance::Instance;
use crate::check::metric::{Metric, Search, Units};
use crate::graph::{Length, Vertex};

/// Proves: bounds on every eccentricity, and their [`consequences`]. A graph without directions must
/// be connected.
/// Sound because: the distance from v to its farthest source is measured, and is a lower bound. Every
/// vertex w is within the radius r of some source x, which we test, so d(v, w) <= d(v, x) + r. The
/// greatest such sum over all sources is therefore an upper bound. In a digraph d(v, x) is measured
/// against the arcs, and both bounds are infinite if v misses a source.
/// Cost: one search for each source, and one more.
pub(super) fn eccentricity_cover<M: Metric>(
    instance: &Instance<'_>,
    metric: M,
    sources: &[(Vertex, Length)],
) -> Outcome<'static> {
    let graph = instance.graph;
    distinct_sources(instance, sources)?;
    // Every finite distance is within this limit too, so no sum overflows.
    let limit = M::Units::INFINITE.into() / 2;
    let disk = |&(source, length): &(Vertex, Length)| match instance.units(length)? {
        radius if radius <= limit => Ok((source, radius)),
        _ => Err(Fault::NotALength { length }),
    };
    let disks: Vec<(Vertex, u128)> = sources.iter().map(disk).collect::<Result<_, _>>()?;

    let uncovered = || first_uncovered(metric, &disks);
    let tallies = || tallies(metric, &disks, graph.vertex_count());
    let (uncovered, tallies) = if instance.is_worth_threads(disks.len()) {
        rayon::join(uncovered, tallies)
    } else {
        (uncovered(), tallies())
    };
    let of_vertex = |v: Vertex| {
        let bounds = tallies.iter().map(|bounds| bounds[v as usize].map(Units::widen));
        bounds.fold((0, 0), |(low, high), [lower, upper]| (lower.max(low), upper.max(high)))
    };
    let (lower, upper): (Vec<u128>, Vec<u128>) = graph.vertices().map(of_vertex).unzip();
    if instance.is_symmetric() && lower.contains(&M::Units::INFINITE.widen()) {
        return Err(Fault::Disconnected);
    }
    if let Some(v) = uncovered {
        return Err(Fault::Uncovered { vertex: graph.label(v) });
    }
    Ok(consequences(instance, lower, upper))
}

/// One search finds the first vertex in no disk. Each source starts it as much later as its radius is
/// less than the widest, so all disks end at the same length.
fn first_uncovered<M: Metric>(metric: M, disks: &[(Vertex, u128)]) -> Option<Vertex> {
    let widest = disks.iter().map(|disk| disk.1).fold(0, u128::max);
    let starts = disks.iter().map(|&(source, radius)| (source, Units::narrow(widest - radius)));
    let lengths = metric.nearest(starts);
    (0..).zip(lengths).find(|(_, length)| length.widen() > widest).map(|(v, _)| v)
}

/// For each thread's share of the disks, and each vertex: the greatest distance to a source, and the
/// greatest distance plus radius.
fn tallies<M: Metric>(
    metric: M,
    disks: &[(Vertex, u128)],
    vertex_count: usize,
) -> Vec<Vec<[M::Units; 2]>> {
    let start = || vec![[M::Units::from(0); 2]; vertex_count];
    metric.reversed().in_batches(
        disks,
        |disk| disk.0,
        start,
        |search, bounds, _, batch| {
            // In this order, the lowest bit of a mask is its source of greatest radius.
            let mut batch = batch.to_vec();
            batch.sort_unstable_by_key(|&(_, radius)| Reverse(radius));
            let radii: Vec<M::Units> = batch.iter().map(|disk| Units::narrow(disk.1)).collect();
            let sources = batch.iter().map(|disk| disk.0);
            let reaches_all = search.run(sources, Units::INFINITE, |distance, reached| {
                for &(v, mask) in reached {
                    let [lower, upper] = &mut bounds[v as usize];
                    *lower = distance.max(*lower);
                    *upper = distance.plus(radii[mask.trailing_zeros() as usize]).max(*upper);
                }
            });
            for (bounds, _) in
                bounds.iter_mut().zip(reaches_all).filter(|(_, reaches_all)| !reaches_all)
            {
                *bounds = [Units::INFINITE; 2];
            }
        },
    )
}
