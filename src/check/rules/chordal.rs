//! Chordal, or not.

use super::orders::for_earlier_neighbors;
use super::{Outcome, outside};
use crate::certificate::Class;
use crate::check::fact::Fact;
use crate::check::fault::Fault;
use crate::check::input::{Label, NONE, at_least, induces};
use crate::graph::{Graph, Vertex};

/// Proves: the graph is chordal, and `order` is a perfect elimination order.
/// Sound because: call the first later neighbour of a vertex its follower. We test that the other
/// later neighbours are adjacent to the follower, so by induction from the end the later
/// neighbours of each vertex form a clique. The first vertex of any long cycle then gives a chord.
/// Cost: O(n + m), by the test of Tarjan and Yannakakis.
pub(super) fn elimination_order<'p>(graph: &Graph, order: &'p [Vertex]) -> Outcome<'p> {
    // By position: that of the follower, and the last so far that holds a neighbour.
    let mut links = vec![[NONE; 2]; graph.vertex_count()];
    for_earlier_neighbors(graph, order, |index, earlier| {
        links[index as usize][1] = index;
        for &other in earlier {
            links[other as usize] = [links[other as usize][0].min(index), index];
        }
        let follower = |other: u32| links[other as usize][0];
        match earlier.iter().find(|&&other| links[follower(other) as usize][1] != index) {
            Some(&other) => {
                let [vertex, first, second] =
                    [other, follower(other), index].map(|at| graph.label(order[at as usize]));
                Err(Fault::NotSimplicial { vertex, first, second })
            }
            None => Ok(()),
        }
    })?;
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
    let ruled_out = [
        Class::Chordal,
        Class::DoublyChordal,
        Class::StronglyChordal,
        Class::Ptolemaic,
        Class::Interval,
        Class::DistanceHereditary,
    ];
    Ok(outside(if length >= 5 { &ruled_out } else { &ruled_out[..5] }))
}
