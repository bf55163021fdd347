//! The strong components of a digraph, by Kosaraju's two passes.

use crate::graph::{Direction, Graph, Vertex};

/// The vertices of the strong component with the most vertices, in increasing order. Of several
/// such components, the one with the first vertex.
pub(super) fn largest_strong_component(graph: &Graph) -> Vec<Vertex> {
    let mut is_taken = vec![false; graph.vertex_count()];
    let mut largest: Vec<Vertex> = Vec::new();
    // Of the vertices that are left, the one that finished last is reached by its own component alone.
    for root in finishing_order(graph).into_iter().rev() {
        if std::mem::replace(&mut is_taken[root as usize], true) {
            continue;
        }
        let (mut component, mut head) = (vec![root], 0);
        while let Some(&v) = component.get(head) {
            head += 1;
            let before = graph.lists(Direction::Backward).neighbors(v).iter();
            component
                .extend(before.filter(|&&u| !std::mem::replace(&mut is_taken[u as usize], true)));
        }
        let is_earlier = || component.iter().min() < largest.iter().min();
        if component.len() > largest.len() || (component.len() == largest.len() && is_earlier()) {
            largest = component;
        }
    }
    largest.sort_unstable();
    largest
}

/// The vertices in the order in which a depth-first search is done with them.
fn finishing_order(graph: &Graph) -> Vec<Vertex> {
    let lists = graph.lists(Direction::Forward);
    let mut is_seen = vec![false; graph.vertex_count()];
    let (mut order, mut path) = (Vec::with_capacity(graph.vertex_count()), Vec::new());
    for root in graph.vertices() {
        if !std::mem::replace(&mut is_seen[root as usize], true) {
            path.push((root, lists.neighbors(root).iter()));
        }
        while let Some((v, onward)) = path.last_mut() {
            match onward.find(|&&w| !std::mem::replace(&mut is_seen[w as usize], true)) {
                Some(&w) => path.push((w, lists.neighbors(w).iter())),
                None => {
                    order.push(*v);
                    path.pop();
                }
            }
        }
    }
    order
}
