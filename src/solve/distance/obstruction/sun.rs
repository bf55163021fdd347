//! Theorem 4: if the sweep misses the diameter of a chordal graph, the graph has an induced 3-sun,
//! 4-sun or graph of Figure 6. The second graph of that figure has a 3-sun, so three patterns do.
//!
//! Each is a clique with three or four *outer* vertices. Extend that clique to a maximal one, Q,
//! and call the neighbours in Q of a vertex outside it a *trace*. A pattern is then a choice of
//! traces such that Q has a vertex in just the right ones for each inner vertex. No trace of a
//! pattern holds another, so an edge between outer vertices would close a hole and needs no test.
//!
//! Three passes over the maximal cliques try ever more traces:
//!
//! 1. The projections of the sweep's vertices and of the diametral pair, in O(n + m) and a sort.
//!    A projection is the set of nearest vertices of Q, and is a trace by the paper's Lemma 7.
//! 2. Those, and one more trace, in O(nm log n).
//! 3. All traces, in O(n⁴ (n + m)). This pass is exhaustive, so Theorem 4 makes it succeed.

use super::Found;
use crate::certificate::ObstructionKind;
use crate::graph::{Adjacency, Vertex};
use crate::solve::budget::Budget;
use crate::solve::classes::chordal;
use crate::solve::cliques::CliqueTree;
use crate::solve::search::Bfs;

/// Indices into a clique, in increasing order.
type Trace = Vec<u32>;

struct Pattern {
    kind: ObstructionKind,
    outer: usize,
    /// For each inner vertex, the outer ones that it is adjacent to. The first is the lowest bit.
    inner: &'static [u8],
}

const PATTERNS: [Pattern; 3] = [
    Pattern { kind: ObstructionKind::ThreeSun, outer: 3, inner: &[0b101, 0b011, 0b110] },
    Pattern { kind: ObstructionKind::FourSun, outer: 4, inner: &[0b1001, 0b0011, 0b0110, 0b1100] },
    Pattern {
        kind: ObstructionKind::CorneilFigure6,
        outer: 4,
        inner: &[0b1011, 0b0111, 0b1001, 0b0101, 0b0100, 0b1000, 0b0010],
    },
];

/// `None` only if time runs out.
pub(in crate::solve::distance) fn in_chordal(
    graph: &Adjacency,
    [start, u, v]: [Vertex; 3],
    [x, y]: [Vertex; 2],
    budget: &Budget<'_>,
) -> Option<Found> {
    let mut bfs = Bfs::new(graph);
    let distances = [u, v, x, y, start].map(|source| bfs.distances(&[source]));
    let mut cliques = maximal_cliques(graph);
    // The proof of the theorem builds its pattern midway between the four ends.
    cliques.sort_by_cached_key(|clique| {
        distances[..4].iter().map(|distance| least(clique, distance)).max()
    });
    let projections = |clique: &[Vertex]| -> Vec<Trace> {
        distances.iter().filter_map(|distance| projection(clique, distance)).collect()
    };
    let with_one_more = |clique: &[Vertex]| {
        let mut chosen = projections(clique);
        traces(graph, clique).into_iter().find_map(|trace| {
            chosen.push(trace);
            let found = among(graph, clique, &chosen, budget);
            chosen.pop();
            found
        })
    };
    in_any(&cliques, budget, |clique| among(graph, clique, &projections(clique), budget))
        .or_else(|| in_any(&cliques, budget, with_one_more))
        .or_else(|| exhaustive(graph, &cliques, budget))
}

fn exhaustive(graph: &Adjacency, cliques: &[Vec<Vertex>], budget: &Budget<'_>) -> Option<Found> {
    in_any(cliques, budget, |clique| among(graph, clique, &traces(graph, clique), budget))
}

fn in_any(
    cliques: &[Vec<Vertex>],
    budget: &Budget<'_>,
    search: impl Fn(&[Vertex]) -> Option<Found>,
) -> Option<Found> {
    cliques.iter().take_while(|_| !budget.is_spent()).find_map(|clique| search(clique))
}

/// Those that are large enough for a pattern. A graph that is not chordal gets none.
fn maximal_cliques(graph: &Adjacency) -> Vec<Vec<Vertex>> {
    let order = chordal::recognize(graph);
    let mut cliques = order.map(|order| CliqueTree::new(graph, &order).cliques).unwrap_or_default();
    cliques.retain(|clique| clique.len() >= 3);
    cliques
}

fn least(clique: &[Vertex], distance: &[u32]) -> u32 {
    clique.iter().map(|&v| distance[v as usize]).fold(u32::MAX, u32::min)
}

/// `None` if the source of the distances is in the clique.
fn projection(clique: &[Vertex], distance: &[u32]) -> Option<Trace> {
    let least = least(clique, distance);
    let nearest = (0..).zip(clique).filter(|&(_, &v)| distance[v as usize] == least);
    (least > 0).then(|| nearest.map(|(index, _)| index).collect())
}

/// Every trace on the clique, once.
fn traces(graph: &Adjacency, clique: &[Vertex]) -> Vec<Trace> {
    let mut edges: Vec<(Vertex, u32)> = Vec::new();
    for (index, &v) in (0..).zip(clique) {
        let outside = graph.neighbors(v).iter().filter(|w| clique.binary_search(w).is_err());
        edges.extend(outside.map(|&w| (w, index)));
    }
    edges.sort_unstable();
    let trace = |edges: &[(Vertex, u32)]| edges.iter().map(|edge| edge.1).collect();
    let mut traces: Vec<Trace> = edges.chunk_by(|a, b| a.0 == b.0).map(trace).collect();
    traces.sort_unstable();
    traces.dedup();
    traces
}

/// A pattern within `clique` whose outer vertices have some of `traces`.
fn among(
    graph: &Adjacency,
    clique: &[Vertex],
    traces: &[Trace],
    budget: &Budget<'_>,
) -> Option<Found> {
    PATTERNS.iter().filter(|pattern| pattern.inner.len() <= clique.len()).find_map(|pattern| {
        let mut masks = vec![0; clique.len()];
        if !pattern.choose(0, traces, &mut masks, budget) {
            return None;
        }
        let member = |wanted| Some(clique[masks.iter().position(|mask| mask == wanted)?]);
        let mut vertices: Vec<Vertex> = pattern.inner.iter().map(member).collect::<Option<_>>()?;
        for outer in 0..pattern.outer {
            vertices.push(pattern.outer_vertex(graph, &vertices[..pattern.inner.len()], outer)?);
        }
        Some((pattern.kind, vertices))
    })
}

impl Pattern {
    /// Chooses traces for the outer vertices from `outer` on, of which there are at most four.
    /// `masks` says, for each vertex of the clique, which of the chosen traces hold it.
    fn choose(
        &self,
        outer: usize,
        traces: &[Trace],
        masks: &mut [u8],
        budget: &Budget<'_>,
    ) -> bool {
        let present = masks.iter().fold(0u16, |set, mask| set | 1 << mask);
        let chosen = (1 << outer) - 1;
        if self.inner.iter().any(|mask| present >> (mask & chosen) & 1 == 0) {
            return false;
        }
        if outer == self.outer {
            return true;
        }
        if budget.is_spent() {
            return false;
        }
        for trace in traces {
            trace.iter().for_each(|&index| masks[index as usize] ^= 1 << outer);
            if self.choose(outer + 1, traces, masks, budget) {
                return true;
            }
            trace.iter().for_each(|&index| masks[index as usize] ^= 1 << outer);
        }
        false
    }

    fn outer_vertex(&self, graph: &Adjacency, inner: &[Vertex], outer: usize) -> Option<Vertex> {
        let wanted = || inner.iter().zip(self.inner).map(|(&v, mask)| (v, mask >> outer & 1 == 1));
        let (anchor, _) = wanted().find(|&(_, adjacent)| adjacent)?;
        let fits =
            |&w: &Vertex| wanted().all(|(v, adjacent)| v != w && graph.has_edge(v, w) == adjacent);
        graph.neighbors(anchor).iter().copied().find(fits)
    }
}

#[cfg(test)]
mod tests {
    use std::time::Duration;

    use super::*;
    use crate::generate::{Family, generate};
    use crate::{Graph, Solver};

    fn figure(kind: ObstructionKind) -> Graph {
        match kind {
            ObstructionKind::ThreeSun => generate(Family::Sun, 3, 0).unwrap(),
            ObstructionKind::FourSun => generate(Family::Sun, 4, 0).unwrap(),
            _ => generate(Family::CorneilFigure6, 0, 0).unwrap(),
        }
    }

    /// What the last pass finds on its own, once compared with the figure edge by edge.
    fn exhaustively(graph: &Graph, solver: &Solver) -> Option<ObstructionKind> {
        let (budget, graph) = (Budget::new(solver, graph), graph.adjacency());
        let (kind, vertices) = exhaustive(graph, &maximal_cliques(graph), &budget)?;
        assert_eq!(&graph.induced(&vertices), figure(kind).adjacency());
        Some(kind)
    }

    /// Whether `placed` extends to an induced copy of `pattern`, by trying every vertex.
    fn embeds(pattern: &Graph, graph: &Graph, placed: &[Vertex]) -> bool {
        let next = placed.len() as Vertex;
        let fits = |&w: &Vertex| {
            (0..)
                .zip(placed)
                .all(|(i, &v)| v != w && graph.has_edge(v, w) == pattern.has_edge(i, next))
        };
        placed.len() == pattern.vertex_count()
            || graph
                .vertices()
                .filter(fits)
                .any(|w| embeds(pattern, graph, &[placed, &[w]].concat()))
    }

    #[test]
    fn the_last_pass_finds_each_pattern_in_itself() {
        for Pattern { kind, .. } in PATTERNS {
            assert_eq!(exhaustively(&figure(kind), &Solver::new()), Some(kind));
        }
        let second = generate(Family::CorneilFigure6Second, 0, 0).unwrap();
        assert_eq!(exhaustively(&second, &Solver::new()), Some(ObstructionKind::ThreeSun));
    }

    #[test]
    fn the_last_pass_agrees_with_brute_force() {
        let mut verdicts = [0; 2];
        for family in [Family::Chordal, Family::Split, Family::KTree] {
            for seed in 0..40 {
                let graph = generate(family, 12, seed).unwrap();
                let expected = PATTERNS.iter().any(|one| embeds(&figure(one.kind), &graph, &[]));
                assert_eq!(
                    exhaustively(&graph, &Solver::new()).is_some(),
                    expected,
                    "{family} {seed}"
                );
                verdicts[usize::from(expected)] += 1;
            }
        }
        assert!(verdicts.iter().all(|&count| count >= 5), "{verdicts:?}");
    }

    #[test]
    fn the_last_pass_stops_when_time_is_up() {
        let solver = Solver::new().time_limit(Duration::ZERO);
        assert_eq!(exhaustively(&figure(ObstructionKind::ThreeSun), &solver), None);
    }
}
