//! Random connected chordal graphs, and subclasses. Each is grown by joining a new vertex to a
//! clique, so the order of growth is a perfect elimination ordering, reversed.

use super::shape::Shape;
use super::{Edges, named};
use crate::graph::Vertex;
use crate::random::Random;

/// A list of vertices for each vertex so far, in one array. A list can only shrink.
struct Lists {
    /// The start and the length of each list.
    spans: Vec<(u32, u32)>,
    items: Vec<Vertex>,
}

impl Lists {
    fn starting_with(first: &[Vertex]) -> Self {
        Self { spans: vec![(0, first.len() as u32)], items: first.to_vec() }
    }

    /// For each vertex of a clique, the earlier ones, latest first.
    fn of_clique(size: u32) -> Self {
        let mut lists = Self::starting_with(&[]);
        for v in 1..size {
            lists.push(&(0..v).rev().collect::<Vec<_>>());
        }
        lists
    }

    fn push(&mut self, list: &[Vertex]) {
        self.spans.push((self.items.len() as u32, list.len() as u32));
        self.items.extend_from_slice(list);
    }

    fn get(&self, vertex: Vertex) -> &[Vertex] {
        let (start, length) = self.spans[vertex as usize];
        &self.items[start as usize..][..length as usize]
    }

    fn retain(&mut self, vertex: Vertex, mut keep: impl FnMut(Vertex) -> bool) {
        let (start, length) = &mut self.spans[vertex as usize];
        let list = &mut self.items[*start as usize..][..*length as usize];
        *length = 0;
        for index in 0..list.len() {
            if keep(list[index]) {
                list[*length as usize] = list[index];
                *length += 1;
            }
        }
    }
}

/// The size of a clique to start from. Small graphs grown from one vertex are mostly too sparse
/// to hold a sun.
fn core_size(n: u32, random: &mut Random) -> u32 {
    random.between(1, n.div_ceil(2).min(7))
}

pub(super) fn chordal(n: u32, random: &mut Random) -> Edges {
    grow(n, Shape::varied(n, random), random.between(45, 85), random)
}

/// Less is kept, since a vertex that stays in the cliques for long is a shortcut.
pub(super) fn deep_chordal(n: u32, random: &mut Random) -> Edges {
    grow(n, Shape::deep(random), random.between(40, 70), random)
}

/// Each vertex joins its parent and some of the clique that the parent joined.
fn grow(n: u32, mut shape: Shape, keep_percent: u32, random: &mut Random) -> Edges {
    let core = core_size(n, random);
    let (mut joined, mut clique) = (Lists::of_clique(core), Vec::new());
    let mut edges: Edges = named::clique(0..core).collect();
    for v in core..n {
        let parent = shape.parent(v, random);
        clique.clear();
        clique.push(parent);
        clique.extend(joined.get(parent).iter().filter(|_| random.chance(keep_percent)));
        edges.extend(clique.iter().map(|&u| (u, v)));
        joined.push(&clique);
    }
    edges
}

/// Each vertex joins all but one of the `k + 1` vertices of a maximal clique.
pub(super) fn k_tree(n: u32, k: u32, random: &mut Random) -> Edges {
    let mut shape = Shape::varied(n, random);
    let mut edges: Edges = named::clique(0..n.min(k + 1)).collect();
    let mut clique: Vec<Vertex> = (0..=k).collect();
    // Clique `i` is the one that vertex `k + i` completed.
    let mut cliques = clique.clone();
    for v in k + 1..n {
        let start = shape.parent(v - k, random) as usize * clique.len();
        clique.copy_from_slice(&cliques[start..=start + k as usize]);
        clique[random.below(k + 1) as usize] = v;
        edges.extend(clique.iter().filter(|&&u| u != v).map(|&u| (u, v)));
        cliques.extend_from_slice(&clique);
    }
    edges
}

/// Interval `v` starts at `v`. Points among long intervals keep the graph from being proper.
pub(super) fn interval(n: u32, random: &mut Random) -> Edges {
    let (point_percent, growth_percent) = (random.below(70), random.between(30, 85));
    let (mut covered, mut edges) = (0, Edges::new());
    for v in 0..n {
        let is_point = covered > v && random.chance(point_percent);
        let end = if is_point { v } else { v + 1 + random.geometric(growth_percent) };
        covered = covered.max(end);
        edges.extend((v + 1..n.min(end + 1)).map(|w| (v, w)));
    }
    edges
}

/// The clique has at most `2 sqrt(n) + 1` vertices, which keeps the edges linear.
pub(super) fn split(n: u32, random: &mut Random) -> Edges {
    let size = random.between(n.isqrt().div_ceil(2), n.min(2 * n.isqrt() + 1));
    let most_draws = random.between(2, 8);
    let mut edges: Edges = named::clique(0..size).collect();
    for v in size..n {
        for _ in 0..random.between(1, most_draws) {
            edges.push((random.below(size), v));
        }
    }
    edges
}

/// Vertices are downward paths in a rooted tree. Path `v` starts at a new leaf `v`, and some of
/// the paths that ended just above that leaf are extended to it.
pub(super) fn rooted_directed_path(n: u32, random: &mut Random) -> Edges {
    let (mut shape, extend_percent) = (Shape::varied(n, random), random.between(35, 85));
    let (mut ending_at, mut end_of) = (Lists::starting_with(&[0]), vec![0; n as usize]);
    let (mut extended, mut edges) = (Vec::new(), Edges::new());
    for v in 1..n {
        let parent = shape.parent(v, random);
        extended.clear();
        ending_at.retain(end_of[parent as usize], |u| {
            let goes_on = u == parent || random.chance(extend_percent);
            extended.extend(goes_on.then_some(u));
            !goes_on
        });
        edges.extend(extended.iter().map(|&u| (u, v)));
        extended.push(v);
        for &u in &extended {
            end_of[u as usize] = v;
        }
        ending_at.push(&extended);
    }
    edges
}

/// Each vertex joins a chain of vertices with nested closed neighbourhoods, and so is simple
/// when it is added. Farber shows that this gives the strongly chordal graphs and no others.
pub(super) fn strongly_chordal(n: u32, random: &mut Random) -> Edges {
    let (mut shape, keep_percent) = (Shape::varied(n, random), random.between(55, 85));
    let (core, draws) = (core_size(n, random), random.between(1, 4));
    // For each vertex, the earlier ones whose closed neighbourhoods contain its own, latest first.
    let mut dominators = Lists::of_clique(core);
    let mut edges: Edges = named::clique(0..core).collect();
    let mut chain = Vec::new();
    for v in core..n {
        chain.clear();
        // Chains wear down as the graph grows, so the better of a few starts is taken.
        let starts = (0..draws).map(|_| shape.parent(v, random));
        let mut next = starts.max_by_key(|&u| dominators.get(u).len());
        while let Some(u) = next {
            chain.push(u);
            next = dominators.get(u).iter().copied().find(|_| random.chance(keep_percent));
        }
        for &u in &chain {
            dominators.retain(u, |w| chain.contains(&w));
            edges.push((u, v));
        }
        dominators.push(&chain);
    }
    edges
}
