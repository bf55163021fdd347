//! Interval graphs, asteroidal triples and dominating pairs.

use rayon::prelude::*;

use super::{Outcome, outside};
use crate::certificate::{Class, Task};
use crate::check::fact::Fact;
use crate::check::fault::Fault;
use crate::check::input::{Label, NONE, in_range, permutation, walk};
use crate::check::instance::Instance;
use crate::check::search::{Components, finite_distances};
use crate::graph::{Graph, Vertex};

/// The exhaustive test keeps two tables of n² 16-bit labels: one gibibyte at this size.
const MOST_VERTICES_FOR_ALL_TRIPLES: usize = 1 << 14;

/// Proves: the graph is an interval graph, so chordal and AT-free.
/// Sound because: give each vertex the interval from its position to that of its last later
/// neighbour. Two intervals meet exactly when the vertices are adjacent. Of three disjoint
/// intervals, the middle one meets every path between the others.
/// Cost: O(n + m).
pub(super) fn interval_order(graph: &Graph, order: &[Vertex]) -> Outcome<'static> {
    let position = permutation(graph, "order", order)?;
    for v in graph.vertices() {
        let own = position[v as usize];
        let later =
            graph.neighbors(v).iter().map(|&w| position[w as usize]).filter(|&other| other > own);
        let (count, last) =
            later.fold((0, own), |(count, last), other| (count + 1, other.max(last)));
        if last != own + count {
            return Err(Fault::IntervalGap { vertex: graph.label(v) });
        }
    }
    Ok([Class::Interval, Class::Chordal, Class::AtFree]
        .map(|class| Fact::Class(class, true))
        .into())
}

/// Proves: the graph is not AT-free, so not an interval graph.
/// Sound because: it is the definition. Each path includes its ends, so the triple is independent.
/// Cost: a look-up of two edges for each vertex of the paths.
pub(super) fn asteroidal_triple(
    graph: &Graph,
    triple: &[Vertex; 3],
    paths: &[Vec<Vertex>; 3],
) -> Outcome<'static> {
    in_range(graph, triple)?;
    for (i, path) in paths.iter().enumerate() {
        walk(graph, path, triple[i], triple[(i + 1) % 3])?;
        let third = triple[(i + 2) % 3];
        if let Some(&v) = path.iter().find(|&&v| v == third || graph.has_edge(third, v)) {
            return Err(Fault::PathTouches { vertex: graph.label(v), third: graph.label(third) });
        }
    }
    Ok(outside(&[Class::AtFree, Class::Interval]))
}

/// The components that are left when `vertex` and its neighbours are deleted.
fn without_neighborhood(graph: &Graph, vertex: Vertex) -> Vec<u32> {
    let mut kept = vec![true; graph.vertex_count()];
    kept[vertex as usize] = false;
    graph.neighbors(vertex).iter().for_each(|&w| kept[w as usize] = false);
    Components::new(graph, |v| kept[v as usize]).label
}

/// Proves: the graph is AT-free. Applies only if the question names that class.
/// Sound because: every triple is tested against the definition.
/// Cost: O(n (n + m) + n³) time and 4n² bytes; not linear.
pub(super) fn no_asteroidal_triple(instance: &Instance<'_>) -> Outcome<'static> {
    let (graph, n) = (instance.graph, instance.graph.vertex_count());
    if !instance.question.classes().contains(&Class::AtFree) {
        return Err(Fault::OtherQuestion);
    }
    if n > MOST_VERTICES_FOR_ALL_TRIPLES {
        return Err(Fault::GraphTooLarge { limit: MOST_VERTICES_FOR_ALL_TRIPLES });
    }
    // `from[a][b]` is the component of b once a's neighbourhood is gone, and `into[b][a]` the same.
    const GONE: u16 = u16::MAX;
    let narrow = |labels: Vec<u32>| {
        labels.into_iter().map(|label| u16::try_from(label).unwrap_or(GONE)).collect()
    };
    let from: Vec<Vec<u16>> =
        graph.vertices().into_par_iter().map(|a| narrow(without_neighborhood(graph, a))).collect();
    let into: Vec<Vec<u16>> = (0..n).map(|b| from.iter().map(|row| row[b]).collect()).collect();
    let asteroidal = |a: usize, b: usize| {
        let (b_from_a, a_from_b) = (from[a][b], from[b][a]);
        let (from_a, from_b, into_a, into_b) =
            (&from[a][..b], &from[b][..b], &into[a][..b], &into[b][..b]);
        // With a and b apart, the first two tests put c apart from both.
        let joined =
            |c: usize| (from_a[c] == b_from_a) & (from_b[c] == a_from_b) & (into_a[c] == into_b[c]);
        // Folding over the whole row lets the compiler test many at once.
        let found = b_from_a != GONE && (0..b).fold(false, |found, c| found | joined(c));
        if found { (0..b).find(|&c| joined(c)) } else { None }
    };
    let triple = (0..n)
        .into_par_iter()
        .find_map_first(|a| (0..a).find_map(|b| Some([a, b, asteroidal(a, b)?])));
    match triple.map(|triple| triple.map(|v| graph.label(v as Vertex))) {
        Some([third, second, first]) => Err(Fault::AsteroidalTriple { first, second, third }),
        None => Ok(vec![Fact::Class(Class::AtFree, true)]),
    }
}

/// Proves: the graph is connected, and every path between `x` and `y` dominates it. Applies only
/// if the question asks for such a pair.
/// Sound because: a path that misses z survives the deletion of z and its neighbours, and every z
/// is tried.
/// Cost: O(n (n + m)); not linear. A linear test would find triangles in O(n²).
pub(super) fn dominating_pair(instance: &Instance<'_>, [x, y]: [Vertex; 2]) -> Outcome<'static> {
    let graph = instance.graph;
    if instance.question.task != Task::DominatingPair {
        return Err(Fault::OtherQuestion);
    }
    in_range(graph, &[x, y])?;
    finite_distances(graph, &[x])?;
    let missed = graph.vertices().into_par_iter().find_first(|&z| {
        let label = without_neighborhood(graph, z);
        label[x as usize] != NONE && label[x as usize] == label[y as usize]
    });
    match missed {
        Some(z) => Err(Fault::PathMisses { vertex: graph.label(z) }),
        None => Ok(vec![Fact::Connected(true), Fact::DominatingPair([x, y])]),
    }
}
