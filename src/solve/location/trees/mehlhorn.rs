//! The tree of Mehlhorn, "A faster approximation algorithm for the Steiner problem in graphs": a
//! minimum spanning tree of the distances between the terminals, made of shortest paths. It is less
//! than twice the optimum, and optimal for two terminals, or if all vertices are terminals.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::network::{Network, Tree};
use crate::graph::Vertex;
use crate::solve::location::disjoint_sets::DisjointSets;

/// Joins `terminals`, which are distinct and in one component.
pub(in crate::solve::location) fn join(network: &Network<'_>, terminals: &[Vertex]) -> Tree {
    let n = network.graph.vertex_count();
    let (mut distance, mut nearest, mut back) = (vec![u128::MAX; n], vec![0; n], vec![None; n]);
    for (index, &v) in (0..).zip(terminals) {
        (distance[v as usize], nearest[v as usize]) = (0, index);
    }
    let mut queue: BinaryHeap<_> = terminals.iter().map(|&v| Reverse((0, v))).collect();
    while let Some(Reverse((length, v))) = queue.pop() {
        if length > distance[v as usize] {
            continue;
        }
        for (arc, w) in network.arcs(v) {
            let (through, at) = (length + network.length(arc), w as usize);
            if through < distance[at] {
                (distance[at], nearest[at]) = (through, nearest[v as usize]);
                back[at] = Some(network.twin(arc));
                queue.push(Reverse((through, w)));
            }
        }
    }

    let mut bridges = Vec::new();
    for u in network.graph.vertices() {
        for (arc, v) in network.arcs(u).filter(|&(_, v)| nearest[u as usize] < nearest[v as usize])
        {
            bridges.push((distance[u as usize] + network.length(arc) + distance[v as usize], arc));
        }
    }
    bridges.sort_unstable();
    let (mut joined, mut arcs) = (DisjointSets::new(terminals.len()), Vec::new());
    for (_, bridge) in bridges {
        let ends = network.ends(bridge);
        if joined.unite(nearest[ends[0] as usize], nearest[ends[1] as usize]).is_some() {
            arcs.push(bridge);
            for mut end in ends {
                // A vertex in the tree loses its way back, so that later paths stop there.
                while let Some(arc) = back[end as usize].take() {
                    arcs.push(arc);
                    end = network.head(arc);
                }
            }
        }
    }
    Tree::new(network, terminals[0], arcs)
}
