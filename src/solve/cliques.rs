//! Cliques, colourings and independent sets of chordal graphs in O(n + m), after Gavril.
//!
//! All three come from a perfect elimination order, in which the later neighbours of each vertex
//! form a clique.

use super::answer::{Answer, by_vertex};
use super::classes::chordal;
use super::search::{NONE, positions};
use crate::certificate::{Class, Proof};
use crate::graph::{Adjacency, Vertex};

pub(super) fn answer(graph: &Adjacency, answer: &mut Answer) {
    let order = match chordal::recognize(graph) {
        Ok(order) => order,
        Err(cycle) => return answer.refute(Class::Chordal, Proof::Hole { cycle }),
    };
    let CliqueTree { cliques, parents } = CliqueTree::new(graph, &order);
    let largest = cliques.iter().map(|clique| clique.len() as u32).fold(0, u32::max);
    let colors = coloring(graph, &order, largest);
    let (independent, cover) = independent_set(graph, &order);

    let claims = &mut answer.claims;
    claims.maximal_cliques = Some(cliques.clone());
    claims.clique_tree =
        Some((0..).zip(&parents).skip(1).map(|(child, &parent)| [parent, child]).collect());
    claims.clique_number = Some(largest);
    claims.chromatic_number = Some(largest);
    claims.coloring = Some(by_vertex(colors.iter().copied()));
    claims.independence_number = Some(independent.len() as u32);
    claims.independent_set = Some(independent.clone());
    claims.treewidth = largest.checked_sub(1);
    answer.prove(Proof::CliqueTree { cliques, parents });
    answer.prove(Proof::Coloring { colors });
    answer.prove(Proof::IndependentSet { vertices: independent, cover });
}

/// The maximal cliques, each in increasing order and after its parent. The first is the root, and
/// the first clique of every other component hangs from it.
pub(super) struct CliqueTree {
    pub(super) cliques: Vec<Vec<Vertex>>,
    parents: Vec<u32>,
}

impl CliqueTree {
    /// Puts the vertices back, last to first. The neighbours that a vertex finds all lie in the
    /// first clique of the newest of them. It joins that clique if they fill it, and else starts one.
    pub(super) fn new(graph: &Adjacency, elimination: &[Vertex]) -> Self {
        let position = positions(elimination);
        let later = |v: Vertex| {
            let position = &position;
            let neighbors = graph.neighbors(v).iter().copied();
            neighbors.filter(move |&w| position[w as usize] > position[v as usize])
        };
        let mut first_clique = vec![NONE; graph.vertex_count()];
        // By clique: the last vertex to join, and the size.
        let mut growing: Vec<(Vertex, usize)> = Vec::new();
        let mut parents = Vec::new();
        for &v in elimination.iter().rev() {
            let found = later(v).count();
            let host = later(v).map(|w| first_clique[w as usize]).max();
            first_clique[v as usize] = match host {
                Some(host) if growing[host as usize].1 == found => {
                    growing[host as usize] = (v, found + 1);
                    host
                }
                _ => {
                    growing.push((v, found + 1));
                    parents.push(host.unwrap_or(0));
                    parents.len() as u32 - 1
                }
            };
        }
        let members = |(last, size): (Vertex, usize)| {
            let mut clique = Vec::with_capacity(size);
            clique.extend(later(last));
            clique.insert(clique.partition_point(|&v| v < last), last);
            clique
        };
        Self { cliques: growing.into_iter().map(members).collect(), parents }
    }
}

/// Greedy, last to first. The coloured neighbours of a vertex are a clique, so a colour below the
/// clique number is always free.
fn coloring(graph: &Adjacency, elimination: &[Vertex], clique_number: u32) -> Vec<u32> {
    let mut colors = vec![NONE; graph.vertex_count()];
    let mut barred_for = vec![NONE; clique_number as usize];
    for &v in elimination.iter().rev() {
        for &w in graph.neighbors(v) {
            if colors[w as usize] != NONE {
                barred_for[colors[w as usize] as usize] = v;
            }
        }
        colors[v as usize] = barred_for.iter().take_while(|&&barred| barred == v).count() as u32;
    }
    colors
}

/// Greedy, first to last: a largest independent set in increasing order, and by vertex the index
/// of the member whose clique covers it.
fn independent_set(graph: &Adjacency, elimination: &[Vertex]) -> (Vec<Vertex>, Vec<u32>) {
    let mut covered_by = vec![NONE; graph.vertex_count()];
    for &v in elimination {
        if covered_by[v as usize] == NONE {
            covered_by[v as usize] = v;
            for &w in graph.neighbors(v) {
                if covered_by[w as usize] == NONE {
                    covered_by[w as usize] = v;
                }
            }
        }
    }
    let members: Vec<Vertex> = graph.vertices().filter(|&v| covered_by[v as usize] == v).collect();
    let mut index = vec![NONE; graph.vertex_count()];
    (0..).zip(&members).for_each(|(number, &v)| index[v as usize] = number);
    (members, covered_by.iter().map(|&v| index[v as usize]).collect())
}
