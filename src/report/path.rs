//! Shortest paths to draw, in the measure of the graph.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::iter::successors;

use crate::check::distances;
use crate::graph::{Direction, Graph, INFINITE_UNITS, Vertex};

/// The vertices of a shortest path along the arcs, if there is one.
pub(super) fn shortest_path(graph: &Graph, [from, to]: [Vertex; 2]) -> Option<Vec<Vertex>> {
    let mut path: Vec<Vertex> = if graph.measure().weighted {
        let parents = parents_by_weight(graph, from);
        successors(Some(to), |&v| parents[v as usize]).collect()
    } else {
        let steps = distances(graph, &[from]);
        let nearer = |&v: &Vertex| {
            let before = graph.lists(Direction::Backward).neighbors(v).iter();
            before.copied().find(|&u| steps[u as usize] < steps[v as usize])
        };
        successors(Some(to), nearer).collect()
    };
    path.reverse();
    (path[0] == from).then_some(path)
}

/// The tree of Dijkstra's algorithm. Distances would not do: over a weight of 0, no vertex is nearer.
fn parents_by_weight(graph: &Graph, root: Vertex) -> Vec<Option<Vertex>> {
    let (lists, weights) = (graph.lists(Direction::Forward), graph.weights(Direction::Forward));
    let mut distance = vec![INFINITE_UNITS; graph.vertex_count()];
    let mut parents = vec![None; graph.vertex_count()];
    distance[root as usize] = 0;
    let mut queue = BinaryHeap::from([Reverse((0, root))]);
    while let Some(Reverse((length, v))) = queue.pop() {
        if length > distance[v as usize] {
            continue;
        }
        for (&w, place) in lists.neighbors(v).iter().zip(lists.places(v)) {
            let onward = length + weights.get(place);
            if onward < distance[w as usize] {
                (distance[w as usize], parents[w as usize]) = (onward, Some(v));
                queue.push(Reverse((onward, w)));
            }
        }
    }
    parents
}
