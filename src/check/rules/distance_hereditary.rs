//! Distance-hereditary, or not.

use super::{Outcome, outside};
use crate::certificate::Class;
use crate::check::fact::Fact;
use crate::check::fault::Fault;
use crate::check::input::{Label, at_least, in_range, induces, permutation, walk};
use crate::graph::{Graph, Vertex};

/// Proves: the graph is distance-hereditary.
/// Sound because: when deleted, each vertex has at most one neighbour, or a twin with the same
/// other neighbours. Putting such a vertex back keeps all distances and keeps induced paths
/// shortest: it ends the path, or its twin can stand in for it, or the path has at most two edges.
/// Cost: O((n + m) log n).
pub(super) fn pruning_sequence(graph: &Graph, steps: &[[Vertex; 2]]) -> Outcome<'static> {
    in_range(graph, steps.as_flattened())?;
    let position =
        permutation(graph, "steps", &steps.iter().map(|step| step[0]).collect::<Vec<_>>())?;
    let mut degree: Vec<usize> = graph.vertices().map(|v| graph.neighbors(v).len()).collect();
    for (index, &[v, twin]) in (0..).zip(steps) {
        let remaining =
            || graph.neighbors(v).iter().copied().filter(|&w| index < position[w as usize]);
        if twin == v {
            if degree[v as usize] > 1 {
                return Err(Fault::NotPendant { vertex: graph.label(v) });
            }
        } else if position[twin as usize] < index
            || degree[twin as usize] != degree[v as usize]
            || !remaining().all(|w| w == twin || graph.has_edge(twin, w))
        {
            return Err(Fault::NotTwins { vertex: graph.label(v), twin: graph.label(twin) });
        }
        remaining().for_each(|w| degree[w as usize] -= 1);
    }
    Ok(vec![Fact::Class(Class::DistanceHereditary, true)])
}

/// Proves: the graph is not distance-hereditary, so not Ptolemaic.
/// Sound because: it is the definition: `path` is induced, and `shortcut` shows it is not shortest.
/// Cost: O(n + m).
pub(super) fn detour(graph: &Graph, path: &[Vertex], shortcut: &[Vertex]) -> Outcome<'static> {
    at_least(shortcut.len() + 1, "path", path)?;
    induces(graph, path, (1..path.len()).map(|j| (j - 1, j)), |i, j| j - i == 1)?;
    walk(graph, shortcut, path[0], path[path.len() - 1])?;
    Ok(outside(&[Class::DistanceHereditary, Class::Ptolemaic]))
}
