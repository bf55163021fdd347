//! Graphs that their size determines. `docs/generators.md` gives the numbering of the vertices.

use std::ops::Range;

use super::Edges;
use crate::graph::Vertex;

pub(super) fn clique(vertices: Range<Vertex>) -> impl Iterator<Item = (Vertex, Vertex)> {
    let first = vertices.start;
    vertices.flat_map(move |v| (first..v).map(move |u| (u, v)))
}

pub(super) fn path(n: u32) -> Edges {
    (1..n).map(|v| (v - 1, v)).collect()
}

pub(super) fn cycle(n: u32) -> Edges {
    (0..n).map(|v| (v, (v + 1) % n)).collect()
}

pub(super) fn star(n: u32) -> Edges {
    (1..n).map(|v| (0, v)).collect()
}

pub(super) fn grid(side: u32) -> Edges {
    let across = (0..side * side).filter(|v| v % side > 0).map(|v| (v - 1, v));
    across.chain((side..side * side).map(|v| (v - side, v))).collect()
}

pub(super) fn torus(side: u32) -> Edges {
    let mut edges = grid(side);
    edges.extend(
        (0..side).flat_map(|i| [(i * side, i * side + side - 1), (i, (side - 1) * side + i)]),
    );
    edges
}

pub(super) fn sun(n: u32) -> Edges {
    clique(0..n).chain((0..n).flat_map(|i| [(i, n + i), ((i + 1) % n, n + i)])).collect()
}

pub(super) fn antimatching_sun(n: u32) -> Edges {
    clique(0..n).flat_map(|(i, j)| [(i, j), (i, n + j), (j, n + i)]).collect()
}

pub(super) fn ladder(squares: u32) -> Edges {
    let rungs = (0..=squares).map(|i| (2 * i, 2 * i + 1));
    rungs.chain((0..2 * squares).map(|v| (v, v + 2))).collect()
}

pub(super) fn star_ladder(squares: u32) -> Edges {
    let mut edges = ladder(squares);
    edges.push((1, 2));
    edges
}

/// A complete binary tree of height `i` with a path through its leaves. An edge that leads down
/// from height `h >= 2` is stretched to length `2^(h - 2)`.
pub(super) fn corneil_g(i: u32) -> Edges {
    let mut edges = path(1 << i);
    let mut roots: Vec<Vertex> = (0..1 << i).collect();
    let mut unused = 1 << i;
    for height in 1..=i {
        let length = 1 << height.saturating_sub(2);
        for children in std::mem::take(&mut roots).chunks(2) {
            let root = unused;
            unused += 1;
            roots.push(root);
            for &child in children {
                let mut above = root;
                for _ in 1..length {
                    edges.push((above, unused));
                    above = unused;
                    unused += 1;
                }
                edges.push((above, child));
            }
        }
    }
    edges
}
