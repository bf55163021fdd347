//! Connected domination: a set with k vertices is spanned by a tree of k - 1 edges that meets each disk.

use super::greedy::Greedy;
use super::reach::Reach;
use super::spanning::{self, Forest};
use super::trees::{self, Narrowing, Network, Regions, Tree};
use super::{Domination, domination, layering, optimal};
use crate::graph::{Adjacency, Length, Vertex, Weights};
use crate::solve::budget::{Budget, Effort};
use crate::solve::classes::dually_chordal::recognize;
use crate::solve::search::Steps;

/// How often a solution is solved again on a tree that is built around it.
const ROUNDS: usize = 3;

/// The graph is connected, and has a vertex.
pub(super) fn dominate(graph: &Adjacency, radii: &[u32], budget: &Budget<'_>) -> Domination {
    let Ok(tree) = recognize(graph) else { return by_heuristics(graph, radii, budget) };
    let (vertices, parts) = optimal::connected_domination(graph, tree.rooted(), radii);
    Domination { vertices, low: parts.len(), lower_bound: parts.into_proof() }
}

fn by_heuristics(graph: &Adjacency, radii: &[u32], budget: &Budget<'_>) -> Domination {
    let mut effort = Effort::usual(graph, budget);
    let packing = Greedy::new(Steps::plain(graph)).packing(radii, &mut effort);
    let parts = layering::best_parts(graph, radii, &packing, budget);
    let vertices = tightened(graph, radii, on_tree(&Forest::leafy(graph), radii), budget);
    let mut best = Domination { vertices, low: parts.len(), lower_bound: parts.into_proof() };
    if best.is_exact() {
        return best;
    }

    // Many leaves suit small radii. For large ones it is better to join up a dominating set. And in
    // a dense graph, a set needs hardly more vertices for being connected.
    let network = Network::new(graph, &Weights::Steps);
    let mut share = effort.split_off(effort.left() / 8);
    let loose = domination::by_covering(graph, radii, &mut share, |_, _| {});
    effort.take_back(share);
    let joined = trees::join(&network, &loose.vertices).vertices(&network);
    best.vertices =
        std::cmp::min_by_key(best.vertices, tightened(graph, radii, joined, budget), Vec::len);
    if loose.low > best.low {
        (best.low, best.lower_bound) = (loose.low, loose.lower_bound);
    }
    if best.is_exact() {
        return best;
    }

    let (regions, has_all) = least_disks(graph, radii, &packing, &mut effort);
    let edges = spanning::edges_within(graph, &best.vertices);
    let tree = Tree::from_edges(&network, best.vertices[0], &edges);
    let mut narrowing = Narrowing::new(&network, &regions, has_all, tree, best.low as u128 - 1);
    // A step costs about twice as much with a disk at every vertex as with a few terminals.
    let mut effort = effort.split_off(effort.left() / 2);
    narrowing
        .run(&mut effort, |low, high| budget.report("domination number", low + 1, high + 1, 0));
    Domination {
        vertices: narrowing.tree.vertices(&network),
        low: narrowing.low as usize + 1,
        lower_bound: narrowing
            .proof(|steps| Length::from(steps as u32))
            .unwrap_or(best.lower_bound),
    }
}

fn on_tree(forest: &Forest, radii: &[u32]) -> Vec<Vertex> {
    optimal::connected_domination(&forest.graph, &forest.tree, radii).0
}

fn tightened(
    graph: &Adjacency,
    radii: &[u32],
    mut set: Vec<Vertex>,
    budget: &Budget<'_>,
) -> Vec<Vertex> {
    for _ in (0..ROUNDS).take_while(|_| !budget.is_spent()) {
        let smaller = on_tree(&Forest::around(graph, &set), radii);
        if smaller.len() >= set.len() {
            break;
        }
        set = smaller;
    }
    set
}

/// The disks that hold no other, since a set that meets those meets all, and true. If they are too
/// large for that, only the disjoint disks about `packing`, and false.
fn least_disks(
    graph: &Adjacency,
    radii: &[u32],
    packing: &[Vertex],
    effort: &mut Effort<'_>,
) -> (Regions, bool) {
    let (n, mut reach) = (graph.vertex_count(), Reach::new(Steps::plain(graph)));
    let mut share = effort.split_off(effort.left() / 8);
    let mut sizes = Vec::new();
    for v in graph.vertices().filter(|&v| (radii[v as usize] as usize) < n) {
        if share.is_spent() {
            break;
        }
        share.spend(2 * reach.ball(v, radii[v as usize], usize::MAX).0);
        sizes.push((reach.changed().len(), v));
    }
    sizes.sort_unstable();

    // Each disk that is kept is listed under its vertex of least degree, which few others hold.
    let (mut regions, mut listed) = (Regions::new(n), vec![Vec::<usize>::new(); n]);
    let mut room = (1 << 24) + 4 * (n + graph.edge_count());
    for &(size, v) in &sizes {
        if share.is_spent() || size > room {
            share.spend(usize::MAX);
            break;
        }
        reach.ball(v, radii[v as usize], usize::MAX);
        let (disk, mut steps) = (reach.changed(), 0);
        let mut is_inside = |&w: &Vertex| {
            steps += 1;
            reach.distances()[w as usize] <= radii[v as usize]
        };
        let mut others = disk.iter().flat_map(|&w| &listed[w as usize]);
        if !others.any(|&other| regions.members[other].iter().all(&mut is_inside)) {
            let rarest = disk.iter().min_by_key(|&&w| graph.neighbors(w).len()).unwrap_or(&v);
            listed[*rarest as usize].push(regions.len());
            regions.add(v, disk);
            room -= size;
        }
        share.spend(steps);
    }
    let has_all = !share.is_spent() && !sizes.is_empty();
    effort.take_back(share);
    if !has_all {
        regions = Regions::new(n);
        for &v in packing {
            reach.ball(v, radii[v as usize], usize::MAX);
            regions.add(v, reach.changed());
        }
    }
    (regions, has_all)
}
