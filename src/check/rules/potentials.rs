//! Lower bounds on connected solutions, from the dual of the flow relaxation in Wong, "A dual ascent
//! approach for Steiner tree problems on a directed graph". Sound on any graph without directions.

use super::Outcome;
use crate::certificate::proof::Target;
use crate::check::disks::Disk;
use crate::check::fact::{Fact, Quantity};
use crate::check::fault::Fault;
use crate::check::input::{Label, VertexSet, exactly, in_range};
use crate::check::instance::Instance;
use crate::graph::{Direction, Graph, Vertex};

/// Proves: a lower bound on the Steiner length, or on the size of a connected dominating set.
/// Sound because: a solution is spanned by a tree that meets the *region* of the root and of each
/// target: its disk, or the terminal itself. Direct that tree away from a vertex of the root's
/// region, where all potentials are 0. On the path to a target's region, its potential rises by at
/// least its *value*, the least that it has there. The *load* of an arc is the sum of the rises of
/// all potentials along it, so the tree's arcs have loads that add up to all values at least. A
/// load is at most `scale` times the arc's length, plus an *excess*; and only one arc of the tree
/// enters each vertex. So `scale` times the tree's length is at least the values, less the greatest
/// excess at each vertex. A tree of k edges has k + 1 vertices.
/// Cost: O(n + m), and the degrees of the vertices listed. That is at most O(n + m) for each target.
pub(super) fn potentials(
    instance: &Instance<'_>,
    scale: u32,
    root: Vertex,
    targets: &[Target],
) -> Outcome<'static> {
    let graph = instance.graph;
    let centers: Vec<Vertex> = targets.iter().map(|target| target.0).chain([root]).collect();
    VertexSet::new(graph, &centers)?;
    let radii = if instance.question.wants_connected_set() {
        Some(instance.radii()?)
    } else if instance.question.terminals().is_none() {
        return Err(Fault::OtherQuestion);
    } else if let Some(&v) = centers.iter().find(|&&v| !instance.is_terminal(v)) {
        return Err(Fault::NotATerminal { vertex: graph.label(v) });
    } else {
        None
    };
    if scale == 0 {
        return Err(Fault::Zero { what: "the scale" });
    }
    let (mut at_root, mut disk) = (Disk::new(graph), Disk::new(graph));
    radii.inspect(|radii| at_root.find(root, radii[root as usize].into()));

    // The load of the arc from each neighbour of a vertex to it, in the order of the lists.
    let lists = graph.lists(Direction::Forward);
    let mut loads = vec![0; lists.arrays().1.len()];
    let (mut potential, mut values) = (vec![0; graph.vertex_count()], 0);
    for (center, vertices, lengths) in targets {
        exactly(vertices.len(), "potentials", lengths)?;
        in_range(graph, vertices)?;
        for (&v, &length) in vertices.iter().zip(lengths) {
            let units = instance.units(length)?;
            if units == 0 {
                return Err(Fault::Zero { what: "a listed potential" });
            } else if v == root || at_root.contains(v) {
                return Err(Fault::PotentialAtRoot { vertex: graph.label(v) });
            } else if potential[v as usize] != 0 {
                return Err(Fault::RepeatedVertex { vertex: graph.label(v) });
            }
            potential[v as usize] = units;
        }
        let of = |v: Vertex| potential[v as usize];
        let value = match radii {
            None => of(*center),
            // The search ends at the first vertex that is not listed, and the least is then 0.
            Some(radii) => {
                disk.find_while(*center, radii[*center as usize].into(), |v| of(v) > 0);
                disk.vertices().iter().map(|&v| of(v)).fold(u128::MAX, u128::min)
            }
        };
        values = sum(values, value)?;
        for &v in vertices {
            for (&u, load) in lists.neighbors(v).iter().zip(&mut loads[lists.places(v)]) {
                *load = sum(*load, of(v).saturating_sub(of(u)))?;
            }
        }
        vertices.iter().for_each(|&v| potential[v as usize] = 0);
    }
    let length = values.saturating_sub(excess(graph, scale, &loads)).div_ceil(scale.into());
    // The greatest number stands for infinity, which no sum proves.
    let length = length.min(u128::MAX - 2);
    Ok(vec![match radii {
        Some(_) => Fact::AtLeast(Quantity::DominationNumber, length + 1),
        None => Fact::AtLeast(Quantity::SteinerLength, length),
    }])
}

fn sum(first: u128, second: u128) -> Result<u128, Fault> {
    first.checked_add(second).ok_or(Fault::SumTooLarge)
}

/// The sum, over the vertices, of the greatest excess of an arc into each. A product that does not
/// fit exceeds every load, and a sum that does not fit exceeds the values.
fn excess(graph: &Graph, scale: u32, loads: &[u128]) -> u128 {
    let (lists, weights) = (graph.lists(Direction::Forward), graph.weights(Direction::Forward));
    let of_arc =
        |place: usize| loads[place].saturating_sub(weights.get(place).saturating_mul(scale.into()));
    let at_vertex = |v: Vertex| lists.places(v).map(of_arc).fold(0, u128::max);
    graph.vertices().map(at_vertex).fold(0, u128::saturating_add)
}
