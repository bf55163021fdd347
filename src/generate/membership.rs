//! Whether a graph belongs to a family, so that a failure can shrink within it.

use super::Family;
use crate::certificate::{Class, Question};
use crate::graph::{Graph, Vertex};

/// A larger graph is not tested for being a cocomparability graph, which takes cubic time.
const MOST_VERTICES_TO_ORIENT: usize = 200;

impl Family {
    /// Whether the plain `graph` is of the kind that the family describes, apart from being connected.
    /// `None` if there is no test for that.
    pub(super) fn contains(self, graph: &Graph) -> Option<bool> {
        let (n, m) = (graph.vertex_count(), graph.edge_count());
        let is_in = |class| {
            let answer = crate::solve(graph, &Question::classify([class]));
            answer.is_ok_and(|answer| answer.claims().class(class) == Some(true))
        };
        // No other chordal graph without a larger clique has as many edges as a k-tree.
        let is_k_tree = |k: usize| {
            let cliques = || crate::solve(graph, &Question::cliques()).ok()?.claims().clique_number;
            m == (0..n).map(|earlier| earlier.min(k)).sum::<usize>()
                && cliques().is_some_and(|size| size as usize <= k + 1)
        };
        Some(match self {
            Self::Random => true,
            Self::Tree => is_k_tree(1),
            Self::KTree => is_k_tree(3),
            Self::Chordal | Self::DeepChordal => is_in(Class::Chordal),
            Self::Interval => is_in(Class::Interval),
            Self::StronglyChordal => is_in(Class::StronglyChordal),
            Self::DuallyChordal => is_in(Class::DuallyChordal),
            Self::Ptolemaic => is_in(Class::Ptolemaic),
            Self::DistanceHereditary => is_in(Class::DistanceHereditary),
            Self::Split => is_split(graph),
            Self::Cocomparability if n <= MOST_VERTICES_TO_ORIENT => is_cocomparability(graph),
            _ => return None,
        })
    }

    /// Whether a family that may have no test keeps its members when they lose vertices.
    pub(super) fn is_hereditary(self) -> bool {
        matches!(self, Self::RootedDirectedPath | Self::Cocomparability)
    }
}

/// By the degrees, after Hammer and Simeone, "The splittance of a graph".
fn is_split(graph: &Graph) -> bool {
    let mut degrees = Vec::from_iter(graph.vertices().map(|v| graph.neighbors(v).len()));
    degrees.sort_unstable_by(|first, second| second.cmp(first));
    let size = degrees.iter().enumerate().take_while(|&(rank, &degree)| degree >= rank).count();
    let (clique, rest) = degrees.split_at(size);
    clique.iter().sum::<usize>() == size * size.saturating_sub(1) + rest.iter().sum::<usize>()
}

/// The complement has a transitive orientation unless some arc forces its own reverse.
fn is_cocomparability(graph: &Graph) -> bool {
    let n = graph.vertex_count();
    let is_apart = |u: Vertex, v: Vertex| u != v && !graph.has_edge(u, v);
    let pairs = || graph.vertices().flat_map(|u| graph.vertices().map(move |v| (u, v)));
    // By arc of the complement, the first arc that forces it.
    let mut forced_by = vec![vec![None; n]; n];
    for first in pairs().filter(|&(u, v)| is_apart(u, v)) {
        let mut open = vec![first];
        while let Some((u, v)) = open.pop() {
            if forced_by[u as usize][v as usize].is_none() {
                forced_by[u as usize][v as usize] = Some(first);
                open.extend(
                    graph.neighbors(v).iter().filter(|&&w| is_apart(u, w)).map(|&w| (u, w)),
                );
                open.extend(
                    graph.neighbors(u).iter().filter(|&&w| is_apart(w, v)).map(|&w| (w, v)),
                );
            }
        }
    }
    let class = |u: Vertex, v: Vertex| forced_by[u as usize][v as usize];
    pairs().all(|(u, v)| class(u, v).is_none() || class(u, v) != class(v, u))
}

#[cfg(test)]
mod tests {
    use super::super::generate;
    use super::*;

    #[test]
    fn each_family_contains_what_it_generates() {
        for (&family, seed) in Family::all().iter().flat_map(|family| [(family, 1), (family, 2)]) {
            let graph = generate(family, family.default_size(), seed).unwrap();
            assert_ne!(family.contains(&graph), Some(false), "{family}");
        }
    }

    #[test]
    fn the_counts_on_five_labelled_vertices_are_the_known_ones() {
        let pairs = Vec::from_iter((0..5).flat_map(|v| (0..v).map(move |u| (u, v))));
        let graph = |members: u32| {
            let edges = (0..).zip(&pairs).filter(|(bit, _)| members >> bit & 1 == 1);
            Graph::from_edges(5, edges.map(|(_, &edge)| edge)).unwrap()
        };
        let count = |family: Family| {
            (0..1 << 10).filter(|&members| family.contains(&graph(members)) == Some(true)).count()
        };
        // Cayley's formula; K5 less an edge; the labelled split graphs; all but the twelve 5-cycles.
        let families = [Family::Tree, Family::KTree, Family::Split, Family::Cocomparability];
        assert_eq!(families.map(count), [125, 10, 632, 1012]);
    }
}
