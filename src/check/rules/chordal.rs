//! Chordal, or not.

use super::{Outcome, outside};
use crate::certificate::Class;
use crate::check::fact::Fact;
use crate::check::fault::Fault;
use crate::check::input::{Label, NONE, at_least, induces, permutation};
use crate::graph::{Graph, Vertex};

/// Proves: the graph is chordal, and `order` is a perfect elimination order.
/// Sound because: call the first later neighbour of a vertex its follower. We test that the other
/// later neighbours are adjacent to the follower, so by induction from the end the later
/// neighbours of each vertex form a clique. The first vertex of any long cycle then gives a chord.
/// Cost: O(n + m), by the test of Tarjan and Yannakakis.
pub(super) fn elimination_order<'p>(graph: &Graph, order: &'p [Vertex]) -> Outcome<'p> {
    let position = permutation(graph, "order", order)?;
    // Both are indexed by position, and hold positions.
    let mut follower = vec![NONE; order.len()];
    let mut last_neighbor = vec![NONE; order.len()];
    let mut earlier = Vec::new();
    for (index, &w) in (0..).zip(order) {
        earlier.clear();
        earlier.extend(graph.neighbors(w).iter().map(|&v| position[v as usize]));
        earlier.retain(|&other| other < index);
        last_neighbor[index as usize] = index;
        for &other in &earlier {
            last_neighbor[other as usize] = index;
            follower[other as usize] = follower[other as usize].min(index);
        }
        for &other in &earlier {
            let first = follower[other as usize] as usize;
            if last_neighbor[first] != index {
                return Err(Fault::NotSimplicial {
                    vertex: graph.label(order[other as usize]),
                    first: graph.label(order[first]),
                    second: graph.label(w),
                });
            }
        }
    }
    Ok(vec![Fact::Class(Class::Chordal, true), Fact::PerfectOrder(order)])
}

/// Proves: the graph is not chordal, so not in a subclass. With five or more vertices on the
/// cycle, it is not distance-hereditary either.
/// Sound because: the cycle is tested against the definition. Intervals cannot form a hole, since
/// both neighbours of the one that ends first hold that end. Deleting a vertex from a long hole
/// leaves an induced path of three or more edges between vertices at distance 2.
/// Cost: O(n + m).
pub(super) fn hole(graph: &Graph, cycle: &[Vertex]) -> Outcome<'static> {
    at_least(4, "cycle", cycle)?;
    let length = cycle.len();
    let edges = (0..length).map(|i| (i, (i + 1) % length));
    induces(graph, cycle, edges, |i, j| j - i == 1 || j - i == length - 1)?;
    let mut facts = outside(&[
        Class::Chordal,
        Class::DoublyChordal,
        Class::StronglyChordal,
        Class::Ptolemaic,
        Class::Interval,
    ]);
    if length >= 5 {
        facts.push(Fact::Class(Class::DistanceHereditary, false));
    }
    Ok(facts)
}
