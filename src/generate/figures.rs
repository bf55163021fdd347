//! Fixed graphs from Corneil, Dragan, Habib and Paul, "Diameter determination on restricted graph
//! families", and Chepoi and Dragan, "A linear-time algorithm for finding a central vertex of a
//! chordal graph". Those called `like_` have the property that a figure illustrates, and need not
//! be the graph drawn there.

use super::{Edges, named};
use crate::graph::Vertex;

/// A clique on the first vertices, then each further vertex with its earlier neighbours.
fn clique_and(size: u32, further: &[&[Vertex]]) -> Edges {
    let joins = (size..).zip(further).flat_map(|(v, list)| list.iter().map(move |&u| (u, v)));
    named::clique(0..size).chain(joins).collect()
}

/// The vertices are the paper's a, b, f, g, s, t, w, u, v, x, y.
pub(super) fn corneil_6() -> Edges {
    clique_and(7, &[&[0, 1, 2, 3], &[0, 1, 6], &[1, 3, 4], &[0, 2, 5]])
}

/// The first graph with the edge wx.
pub(super) fn corneil_6_second() -> Edges {
    let mut edges = corneil_6();
    edges.push((6, 9));
    edges
}

/// Three sweeps can run 4, 11, 12, 15 and find eccentricity 2; the diameter is 3.
pub(super) fn like_corneil_9() -> Edges {
    clique_and(
        11,
        &[&[0, 1, 2, 3, 6, 8, 10], &[0, 1, 8, 9, 10], &[1, 3, 4, 8], &[0, 2, 5, 10], &[0, 6, 7, 8]],
    )
}

/// Vertex `i` is the paper's `i + 1`.
pub(super) fn like_corneil_10() -> Edges {
    clique_and(1, &[&[], &[1], &[0, 1], &[0, 1, 2], &[2, 4]])
}

/// Every LexBFS from 5 ends at 6, and conversely. Their eccentricity is 4; the diameter is 5.
pub(super) fn like_corneil_12_chordal() -> Edges {
    clique_and(
        1,
        &[
            &[],
            &[1],
            &[0, 1],
            &[1, 2],
            &[4],
            &[0],
            &[],
            &[1, 3],
            &[8],
            &[1, 4, 5],
            &[0, 3, 6],
            &[0, 1, 2, 3, 4],
            &[2, 7, 12],
            &[0, 1, 2, 3, 12, 13],
        ],
    )
}

/// Every LexBFS from 6 ends at 7, and conversely. Their eccentricity is 3; the diameter is 4.
pub(super) fn like_corneil_12_at_free() -> Edges {
    clique_and(
        1,
        &[&[], &[], &[], &[], &[0], &[0, 1, 2], &[3, 4, 5], &[0, 1, 2, 3, 5], &[0, 1, 3, 4, 5]],
    )
}

/// Vertex 5 is farthest from 4, and its eccentricity is 3; the diameter is 5.
pub(super) fn like_chepoi_dragan_3() -> Edges {
    clique_and(1, &[&[], &[], &[], &[0], &[1], &[0, 2], &[1, 3], &[0, 1, 5, 6], &[0, 1, 4, 7, 8]])
}
