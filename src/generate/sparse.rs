//! Random trees, and random sparse graphs of the classes that need not be chordal.

use super::shape::Shape;
use super::{Edges, named};
use crate::graph::Vertex;
use crate::random::Random;

/// Entry `v - 1` is the parent of `v`, with `v`.
pub(super) fn tree(n: u32, random: &mut Random) -> Edges {
    let mut shape = Shape::varied(n, random);
    (1..n).map(|v| (shape.parent(v, random), v)).collect()
}

/// A graph is dually chordal when it has a spanning tree in which every closed neighbourhood is
/// a subtree (Brandstädt, Dragan, Chepoi and Voloshin, "Dually chordal graphs"). That stays true
/// when a new leaf is joined to a subtree that holds its parent and lies among the parent's
/// neighbours.
pub(super) fn dually_chordal(n: u32, random: &mut Random) -> Edges {
    // Only so many of a parent's neighbours are on offer, which keeps the edges linear.
    const OFFERED: usize = 7;
    let (mut shape, join_percent) = (Shape::varied(n, random), random.between(40, 75));
    let mut parent_of = vec![0; n as usize];
    // For each vertex, its degree and its latest neighbours, in a ring.
    let mut latest = vec![(0u32, [0; OFFERED]); n as usize];
    let (mut offered, mut subtree, mut edges) = (Vec::new(), Vec::new(), Edges::new());
    for v in 1..n {
        let parent = shape.parent(v, random);
        parent_of[v as usize] = parent;
        let (degree, ring) = &latest[parent as usize];
        offered.clear();
        offered.extend(ring.iter().take(*degree as usize).map(|&w| (w, parent_of[w as usize])));
        subtree.clear();
        subtree.push(parent);
        let mut explored = 0;
        while let Some(&u) = subtree.get(explored) {
            explored += 1;
            offered.retain(|&(w, above)| {
                let touches = above == u || w == parent_of[u as usize];
                if touches && random.chance(join_percent) {
                    subtree.push(w);
                }
                !touches
            });
        }
        for &u in &subtree {
            for (from, to) in [(u, v), (v, u)] {
                let (degree, ring) = &mut latest[from as usize];
                ring[*degree as usize % OFFERED] = to;
                *degree += 1;
            }
            edges.push((u, v));
        }
    }
    edges
}

/// Keeps the order of growth free of umbrellas: if `u < w < v` and `u` is adjacent to `v`, then
/// `w` is adjacent to one of them. So the non-edges, directed forwards, are transitive.
pub(super) fn cocomparability(n: u32, random: &mut Random) -> Edges {
    let join_percent = random.between(35, 80);
    // Bit `i` of entry `v` says that `v` is adjacent to `v - i`.
    let mut earlier = vec![0u64; n as usize];
    let mut edges = Edges::new();
    for v in 1..n {
        let (mut allowed, mut joined) = (u64::MAX, 0);
        for back in 1..=v.min(63) {
            if allowed >> back == 0 {
                break;
            } else if allowed >> back & 1 == 1 && random.chance(join_percent) {
                joined |= 1 << back;
                edges.push((v - back, v));
            } else {
                allowed &= earlier[(v - back) as usize] << back;
            }
        }
        if joined == 0 {
            joined = 1 << 1;
            edges.push((v - 1, v));
        }
        earlier[v as usize] = joined;
    }
    edges
}

/// Between `n / 2` and `4 n` pairs, each drawn uniformly.
pub(super) fn any(n: u32, random: &mut Random) -> Edges {
    (0..random.between(n / 2, 4 * n)).map(|_| (random.below(n), random.below(n))).collect()
}

/// A cycle and a perfect matching, drawn until they share no edge: about three times.
pub(super) fn cubic(n: u32, random: &mut Random) -> Edges {
    let is_chord = |pair: &[Vertex]| (2..n - 1).contains(&pair[0].abs_diff(pair[1]));
    loop {
        let order = random.permutation(n);
        if order.chunks(2).all(is_chord) {
            let mut edges = named::cycle(n);
            edges.extend(order.chunks(2).map(|pair| (pair[0], pair[1])));
            return edges;
        }
    }
}
