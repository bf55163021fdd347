//! Bounds on the diameter. These rules are sound on any graph.

use super::Outcome;
use crate::certificate::Distance;
use crate::check::fact::{Fact, Quantity};
use crate::check::fault::Fault;
use crate::check::input::{Label, NONE, at_least, exactly, in_range};
use crate::check::instance::Instance;
use crate::check::search::{UNREACHED, distances};
use crate::check::wave::in_batches;
use crate::graph::{Graph, Vertex};

/// Proves: the distance between `u` and `v`, that the diameter is no less, and that the graph is
/// connected if the search reaches everything. If no path joins the two, the graph is disconnected
/// and whatever must reach or join them both is infinite.
/// Sound because: the distance is measured. No vertex is near two targets in different
/// components, no tree holds two such terminals, and no connected set dominates two components.
/// Cost: one search.
pub(super) fn distance(instance: &Instance<'_>, [u, v]: [Vertex; 2]) -> Outcome<'static> {
    in_range(instance.graph, &[u, v])?;
    let from_u = distances(instance.graph, &[u]);
    let distance = match from_u[v as usize] {
        UNREACHED => Distance::Infinite,
        length => Distance::Finite(length),
    };
    let mut facts =
        vec![Fact::Distance([u, v], distance), Fact::AtLeast(Quantity::Diameter, distance)];
    if !from_u.contains(&UNREACHED) {
        facts.push(Fact::Connected(true));
    } else if distance == Distance::Infinite {
        facts.push(Fact::Connected(false));
        let separated = [
            (Quantity::Radius, instance.is_target(u) && instance.is_target(v)),
            (Quantity::SteinerLength, instance.is_terminal(u) && instance.is_terminal(v)),
            (Quantity::DominationNumber, instance.question.wants_connected_set()),
        ];
        facts.extend(
            separated
                .iter()
                .filter(|(_, holds)| *holds)
                .map(|&(quantity, _)| Fact::AtLeast(quantity, distance)),
        );
    }
    Ok(facts)
}

/// Proves: the graph is connected, and its diameter is at most `bound`.
/// Sound because: a source x with reach r *settles* a vertex v if d(v, x) <= r and
/// d(v, x) + r <= `bound`. We test that each vertex is settled by some source, and is within the
/// reach of every source before that one. Of two vertices, let u be settled no later than v, by x.
/// Then v is within the reach of x, so d(u, v) <= d(u, x) + r <= `bound`.
/// Cost: one search for each source.
pub(super) fn diameter_cover(
    graph: &Graph,
    bound: u32,
    sources: &[(Vertex, u32)],
) -> Outcome<'static> {
    at_least(1, "sources", sources)?;
    sources.iter().try_for_each(|source| in_range(graph, &[source.0]))?;
    // A source may come back with a smaller reach, but twice its index must stay below `NONE`.
    exactly(sources.len().min(NONE as usize / 2), "sources", sources)?;
    // For each vertex, the first source that decides its fate: twice the index if the vertex is
    // out of its reach, and one more than that if it is settled.
    let start = || (vec![NONE; graph.vertex_count()], true);
    let tallies = in_batches(
        graph,
        sources,
        |source| source.0,
        start,
        |wave, (fate, connected), offset, batch| {
            let is_reached =
                wave.run(batch.iter().map(|source| source.0), u32::MAX, |level, reached| {
                    let (mut beyond, mut near) = (0u64, 0u64);
                    for (bit, &(_, reach)) in batch.iter().enumerate() {
                        beyond |= u64::from(level > reach) << bit;
                        near |= u64::from(u64::from(level) + u64::from(reach) <= u64::from(bound))
                            << bit;
                    }
                    for &(v, mask) in reached {
                        let deciding = mask & (beyond | near);
                        if deciding != 0 {
                            let bit = deciding.trailing_zeros();
                            let settled = beyond >> bit & 1 == 0;
                            fate[v as usize] = fate[v as usize]
                                .min(2 * (offset as u32 + bit) + u32::from(settled));
                        }
                    }
                });
            *connected = !is_reached.contains(&false);
        },
    );
    if !tallies.iter().all(|&(_, connected)| connected) {
        return Err(Fault::Disconnected);
    }
    for v in graph.vertices() {
        match tallies.iter().map(|(fate, _)| fate[v as usize]).fold(NONE, u32::min) {
            NONE => return Err(Fault::Unsettled { vertex: graph.label(v), bound }),
            fate if fate % 2 == 0 => {
                let (source, reach) = sources[fate as usize / 2];
                return Err(Fault::BeyondReach {
                    vertex: graph.label(v),
                    from: graph.label(source),
                    reach,
                });
            }
            _ => {}
        }
    }
    Ok(vec![Fact::Connected(true), Fact::AtMost(Quantity::Diameter, bound)])
}
