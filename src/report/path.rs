//! Shortest paths to draw, in the measure of the graph.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::iter::successors;

use crate::graph::{Direction, Graph, INFINITE_UNITS, Vertex};

/// The vertices of a shortest path along the arcs, if there is one.
pub(super) fn shortest_path(graph: &Graph, [from, to]: [Vertex; 2]) -> Option<Vec<Vertex>> {
    let path = path_to(to, &shortest_paths(graph, from).0);
    (path[0] == from).then_some(path)
}

/// A shortest path to the farthest of the vertices that `from` reaches.
pub(super) fn path_to_farthest(graph: &Graph, from: Vertex) -> Vec<Vertex> {
    let (parents, farthest) = shortest_paths(graph, from);
    path_to(farthest, &parents)
}

fn path_to(end: Vertex, parents: &[Option<Vertex>]) -> Vec<Vertex> {
    let mut path: Vec<Vertex> = successors(Some(end), |&v| parents[v as usize]).collect();
    path.reverse();
    path
}

/// The tree of Dijkstra's algorithm, and its farthest vertex. Distances would not do: over a weight of 0,
/// no vertex is nearer.
fn shortest_paths(graph: &Graph, root: Vertex) -> (Vec<Option<Vertex>>, Vertex) {
    let (lists, weights) = (graph.lists(Direction::Forward), graph.weights(Direction::Forward));
    let mut distance = vec![INFINITE_UNITS; graph.vertex_count()];
    let (mut parents, mut farthest) = (vec![None; graph.vertex_count()], root);
    distance[root as usize] = 0;
    let mut queue = BinaryHeap::from([Reverse((0, root))]);
    while let Some(Reverse((length, v))) = queue.pop() {
        if length > distance[v as usize] {
            continue;
        }
        farthest = v;
        for (&w, place) in lists.neighbors(v).iter().zip(lists.places(v)) {
            let onward = length + weights.get(place);
            if onward < distance[w as usize] {
                (distance[w as usize], parents[w as usize]) = (onward, Some(v));
                queue.push(Reverse((onward, w)));
            }
        }
    }
    (parents, farthest)
}
