//! Connected domination in any connected graph: the optimum on each of a few spanning trees.

use super::greedy::Greedy;
use super::part_tree::PartTree;
use super::spanning::Forest;
use super::{Domination, layering, optimal, steiner};
use crate::graph::{Adjacency, Vertex};
use crate::solve::budget::{Budget, Effort};
use crate::solve::classes::dually_chordal::recognize;
use crate::solve::search::Steps;

/// How often a solution is solved again on a tree that is built around it.
const ROUNDS: usize = 3;

/// The graph is connected, and has a vertex.
pub(super) fn dominate(graph: &Adjacency, radii: &[u32], budget: &Budget<'_>) -> Domination {
    let (vertices, parts) = match recognize(graph) {
        Ok(tree) => optimal::connected_domination(graph, tree.rooted(), radii),
        Err(_) => by_heuristics(graph, radii, budget),
    };
    Domination { vertices, low: parts.len(), lower_bound: parts.into_proof() }
}

fn by_heuristics(graph: &Adjacency, radii: &[u32], budget: &Budget<'_>) -> (Vec<Vertex>, PartTree) {
    let greedy = Greedy::new(Steps::plain(graph));
    let mut effort = Effort::new(graph, 256, 1 << 25, budget);
    let parts = layering::best_parts(graph, radii, &greedy.packing(radii, &mut effort), budget);
    let solve =
        |forest: Forest| optimal::connected_domination(&forest.graph, &forest.tree, radii).0;
    let is_done = |set: &[Vertex]| set.len() == parts.len() || budget.is_spent();
    let tighten = |mut set: Vec<Vertex>| {
        for _ in 0..ROUNDS {
            if is_done(&set) {
                break;
            }
            let smaller = solve(Forest::around(graph, &set));
            if smaller.len() == set.len() {
                break;
            }
            set = smaller;
        }
        set
    };

    // Many leaves suit small radii. For large ones it is better to join up a dominating set.
    let mut best = tighten(solve(Forest::leafy(graph)));
    if !is_done(&best) {
        let mut joined = greedy.dominating_set(Vec::new(), radii, &mut effort);
        joined.extend(steiner::short_tree(graph, &joined, parts.len() - 1, budget).as_flattened());
        joined.sort_unstable();
        joined.dedup();
        best = std::cmp::min_by_key(best, tighten(joined), Vec::len);
    }
    (best, parts)
}
