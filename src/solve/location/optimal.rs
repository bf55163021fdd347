//! Optimal domination on a compatible tree, with a packing of the same size.
//!
//! Both solvers go from the leaves to the root and take a vertex only when no later one would do.
//! The connected one solves the problem of Algorithm 3 in Dragan, "HT-graphs: centers, connected
//! r-domination and Steiner trees", without changing the graph.

use super::disjoint_sets::DisjointSets;
use super::part_tree::PartTree;
use crate::graph::{Adjacency, Vertex};
use crate::solve::classes::dually_chordal::{Demands, RootedTree};
use crate::solve::search::{NONE, UNREACHED, closed, positions};

/// A least dominating set, and as many vertices with disjoint disks. O(n + m).
pub(super) fn domination(
    graph: &Adjacency,
    tree: &RootedTree,
    radii: &[u32],
) -> (Vec<Vertex>, Vec<Vertex>) {
    let below = Below::new(tree);
    let mut demands = Demands::new(radii);
    // The distance to the nearest chosen vertex from which `up` leads here.
    let mut served = vec![UNREACHED; radii.len()];
    let (mut chosen, mut centers) = (Vec::new(), Vec::new());
    for &x in tree.top_down.iter().rev() {
        let nearest = below.of(x).map(|v| served[v as usize].saturating_add(1)).min();
        served[x as usize] = nearest.unwrap_or(UNREACHED);
        for v in below.of(x) {
            let radius = demands.radius(v);
            if served[v as usize] > radius
                && graph.neighbors(v).iter().all(|&w| served[w as usize] >= radius)
            {
                demands.hand_over(v, x);
            }
        }
        let is_root = tree.parents[x as usize] == x;
        if demands.radius(x) == 0 || (is_root && served[x as usize] > demands.radius(x)) {
            served[x as usize] = 0;
            chosen.push(x);
            centers.push(demands.source(x));
        }
    }
    (chosen, centers)
}

/// A least connected dominating set of a connected graph, and as many parts. O(m α(n)).
///
/// A vertex is taken if it is the top of a disk that is still missed, or the last vertex next to a
/// piece of the set so far. Its part is its subtree, less the parts of the chosen vertices below.
pub(super) fn connected_domination(
    graph: &Adjacency,
    tree: &RootedTree,
    radii: &[u32],
) -> (Vec<Vertex>, PartTree) {
    let n = graph.vertex_count();
    let (tree, root_center) = tree.anchored(graph, radii);
    let (below, rank, root) = (Below::new(&tree), positions(&tree.top_down), tree.top_down[0]);
    let mut demands = Demands::new(radii);
    let mut pieces = Pieces::new(n);
    let mut is_chosen = vec![false; n];
    let mut joined_by = vec![root; n];
    for &x in tree.top_down.iter().rev() {
        let mut is_needed = x == root;
        for v in below.of(x) {
            if !is_chosen[v as usize] {
                if !closed(graph, v).any(|w| is_chosen[w as usize]) {
                    demands.hand_over(v, x);
                }
            } else if pieces.highest_neighbor(v) == rank[x as usize] {
                is_needed = true;
                pieces.drain_waiting(v, |member| joined_by[member as usize] = x);
            }
        }
        if is_needed || demands.radius(x) == 0 {
            is_chosen[x as usize] = true;
            pieces.start(x, rank[tree.up[x as usize] as usize]);
            for &w in graph.neighbors(x).iter().filter(|&&w| is_chosen[w as usize]) {
                pieces.merge(x, w);
            }
        }
    }

    let (mut chosen, mut above, mut sources) = (vec![root], vec![0], vec![root_center]);
    let mut parts = vec![0; n];
    for &v in &tree.top_down[1..] {
        if is_chosen[v as usize] {
            parts[v as usize] = chosen.len() as u32;
            chosen.push(v);
            above.push(parts[joined_by[v as usize] as usize]);
            sources.push(demands.source(v));
        } else {
            parts[v as usize] = parts[tree.parents[v as usize] as usize];
        }
    }
    (chosen, PartTree::new(parts, above, &sources))
}

/// For each vertex, the others whose maximum neighbour it is.
struct Below {
    first: Vec<Vertex>,
    next: Vec<Vertex>,
}

impl Below {
    fn new(tree: &RootedTree) -> Self {
        let (mut first, mut next) = (vec![NONE; tree.up.len()], vec![NONE; tree.up.len()]);
        for (v, &up) in (0..).zip(&tree.up).filter(|&(v, &up)| v != up) {
            next[v as usize] = std::mem::replace(&mut first[up as usize], v);
        }
        Self { first, next }
    }

    fn of(&self, vertex: Vertex) -> impl Iterator<Item = Vertex> + '_ {
        let listed = |v: Vertex| (v != NONE).then_some(v);
        let first = listed(self.first[vertex as usize]);
        std::iter::successors(first, move |&v| listed(self.next[v as usize]))
    }
}

/// The connected pieces of the set so far. Each knows the rank of its highest neighbour, and its
/// members whose parts still wait for a parent.
struct Pieces {
    sets: DisjointSets,
    highest: Vec<u32>,
    /// By representative: one member of a circular list, or [`NONE`].
    waiting: Vec<Vertex>,
    next: Vec<Vertex>,
}

impl Pieces {
    fn new(n: usize) -> Self {
        let every = || (0..n as Vertex).collect();
        Self { sets: DisjointSets::new(n), highest: vec![0; n], waiting: every(), next: every() }
    }

    fn start(&mut self, vertex: Vertex, highest_neighbor: u32) {
        self.highest[vertex as usize] = highest_neighbor;
    }

    fn highest_neighbor(&mut self, member: Vertex) -> u32 {
        self.highest[self.sets.find(member) as usize]
    }

    fn merge(&mut self, u: Vertex, v: Vertex) {
        let Some((kept, gone)) = self.sets.unite(u, v) else { return };
        let (kept, gone) = (kept as usize, gone as usize);
        self.highest[kept] = self.highest[kept].min(self.highest[gone]);
        match (self.waiting[kept], self.waiting[gone]) {
            (_, NONE) => {}
            (NONE, other) => self.waiting[kept] = other,
            (own, other) => self.next.swap(own as usize, other as usize),
        }
    }

    fn drain_waiting(&mut self, member: Vertex, visit: impl FnMut(Vertex)) {
        let first = std::mem::replace(&mut self.waiting[self.sets.find(member) as usize], NONE);
        let following = |&v: &Vertex| Some(self.next[v as usize]).filter(|&next| next != first);
        std::iter::successors((first != NONE).then_some(first), following).for_each(visit);
    }
}
