//! Bounds on the radius. Only distances to the question's targets count: the vertices of `of`,
//! or else all. These rules are sound on any graph, and the first two with any directions and weights.

use super::Outcome;
use crate::check::fact::{Fact, Quantity};
use crate::check::fault::Fault;
use crate::check::input::{Label, NONE, VertexSet, at_least, in_range};
use crate::check::instance::Instance;
use crate::check::metric::{Metric, Search, Units};
use crate::check::search::{UNREACHED, distances};
use crate::graph::{Length, Vertex};

/// Proves: the radius is at most the greatest distance from `vertex` to a target.
/// Sound because: that distance is measured.
/// Cost: one search.
pub(super) fn eccentricity(
    instance: &Instance<'_>,
    metric: impl Metric,
    vertex: Vertex,
) -> Outcome<'static> {
    let graph = instance.graph;
    in_range(graph, &[vertex])?;
    let distance = metric.distances(vertex);
    let mut reach = 0.into();
    for target in graph.vertices().filter(|&v| instance.is_target(v)) {
        if distance[target as usize] == Units::INFINITE {
            return Err(instance.no_path(vertex, target));
        }
        reach = distance[target as usize].max(reach);
    }
    Ok(vec![Fact::Reach(vertex, reach.widen()), Fact::AtMost(Quantity::Radius, reach.widen())])
}

/// Proves: the radius is at least `radius`, which in a digraph may be infinite.
/// Sound because: the sources are targets, and no vertex has a distance below `radius` to all of
/// them. Distances are whole numbers of units, so that means at most one unit less. They run to
/// the sources, so the searches run backward.
/// Cost: one search for each source.
pub(super) fn landmarks<M: Metric>(
    instance: &Instance<'_>,
    metric: M,
    radius: Length,
    sources: &[Vertex],
) -> Outcome<'static> {
    let graph = instance.graph;
    at_least(1, "sources", sources)?;
    VertexSet::new(graph, sources)?;
    sources.iter().try_for_each(|&source| instance.require_target(source))?;
    let units = instance.units(radius)?;
    if let Some(depth) = units.checked_sub(1) {
        let start = || vec![true; graph.vertex_count()];
        let tallies = metric.reversed().in_batches(
            sources,
            |&v| v,
            start,
            |search, is_near, _, batch| {
                let is_reached =
                    search.run(batch.iter().copied(), M::Units::narrow(depth), |_, _| {});
                is_near
                    .iter_mut()
                    .zip(is_reached)
                    .for_each(|(is_near, is_reached)| *is_near &= is_reached);
            },
        );
        if let Some(v) =
            graph.vertices().find(|&v| tallies.iter().all(|is_near| is_near[v as usize]))
        {
            let vertex = graph.label(v);
            return Err(if radius.is_infinite() {
                Fault::ReachesAllLandmarks { vertex }
            } else {
                Fault::NearAllLandmarks { vertex, depth: graph.length(depth) }
            });
        }
    }
    Ok(vec![Fact::AtLeast(Quantity::Radius, units)])
}

/// Proves: the radius is at least `radius`.
/// Sound because: put t = `radius` - 1. A vertex within t of all targets is within t of both x
/// and y. There is none if d(x, y) > 2t, and if d(x, y) = 2t it lies in the slice S of vertices at
/// distance t from both. So it is enough that a target is farther than t from S, or that each
/// vertex of S is farther than t from its witness, which [`cones`] tests.
/// Cost: O(n + m): three searches, and the cones.
pub(super) fn middle_slice(
    instance: &Instance<'_>,
    radius: u32,
    [x, y]: [Vertex; 2],
    witnesses: &[(Vertex, Vec<Vertex>)],
) -> Outcome<'static> {
    let graph = instance.graph;
    in_range(graph, &[x, y])?;
    instance.require_target(x)?;
    instance.require_target(y)?;
    for (witness, assigned) in witnesses {
        in_range(graph, &[*witness])?;
        in_range(graph, assigned)?;
    }
    let proved = Ok(vec![Fact::at_least(Quantity::Radius, radius)]);
    let Some(t) = radius.checked_sub(1) else { return proved };

    let from_x = distances(graph, &[x]);
    let apart = from_x[y as usize];
    if apart == UNREACHED || u64::from(apart) > 2 * u64::from(t) {
        return proved;
    }
    if u64::from(apart) < 2 * u64::from(t) {
        return Err(Fault::PairTooClose {
            from: graph.label(x),
            to: graph.label(y),
            distance: apart,
            radius,
        });
    }
    let from_y = distances(graph, &[y]);
    let slice: Vec<Vertex> =
        graph.vertices().filter(|&v| from_x[v as usize] == t && from_y[v as usize] == t).collect();
    let height = distances(graph, &slice);
    if !graph.vertices().any(|v| instance.is_target(v) && height[v as usize] > t) {
        cones(instance, t, &height, witnesses)?;
    }
    proved
}

/// Tests that each vertex of the slice, which has height 0, is farther than `t` from its witness.
///
/// A witness has height t, so a path of length t from it to the slice loses height at every
/// step. It enters the slice from the witness's cone: all that the witness reaches that way.
/// Cones may share only vertices of height 1, which are not expanded, so the cost is O(n + m).
fn cones(
    instance: &Instance<'_>,
    t: u32,
    height: &[u32],
    witnesses: &[(Vertex, Vec<Vertex>)],
) -> Result<(), Fault> {
    let graph = instance.graph;
    let mut cone = vec![NONE; graph.vertex_count()];
    let mut unassigned: Vec<bool> = height.iter().map(|&h| h == 0).collect();
    for (index, (witness, assigned)) in (0..).zip(witnesses) {
        instance.require_target(*witness)?;
        if t == 0 || height[*witness as usize] != t {
            return Err(Fault::WitnessAtWrongHeight { vertex: graph.label(*witness), height: t });
        }
        let mut stack = vec![*witness];
        while let Some(v) = stack.pop() {
            let (mark, h) = (std::mem::replace(&mut cone[v as usize], index), height[v as usize]);
            if h == 1 || mark == index {
                continue;
            }
            if mark != NONE {
                return Err(Fault::ConesMeet { vertex: graph.label(v) });
            }
            stack.extend(graph.neighbors(v).iter().filter(|&&w| height[w as usize] < h));
        }
        for &v in assigned {
            if !std::mem::take(&mut unassigned[v as usize]) {
                return Err(Fault::NotInSlice { vertex: graph.label(v) });
            }
            if graph.neighbors(v).iter().any(|&w| cone[w as usize] == index) {
                return Err(Fault::WitnessTooNear {
                    vertex: graph.label(v),
                    witness: graph.label(*witness),
                });
            }
        }
    }
    let left = graph.vertices().find(|&v| unassigned[v as usize]);
    left.map_or(Ok(()), |v| Err(Fault::NoWitness { vertex: graph.label(v) }))
}
