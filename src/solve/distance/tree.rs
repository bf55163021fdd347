//! A spanning tree whose eccentricities are close to the graph's, after Dragan, "An eccentricity
//! 2-approximating spanning tree of a chordal graph is computable in linear time".
//!
//! In a chordal graph, any BFS tree at the vertex that [`chordal_center`] finds has error at most
//! 2, and the distances from that algorithm's final pair prove it. Another central vertex would
//! not do. In other graphs the root is any central vertex, and the error is what the searches for
//! it can prove.

use super::by_class::PlainJob;
use super::{chordal_center, radius};
use crate::certificate::Proof;
use crate::graph::Vertex;
use crate::solve::answer::by_vertex;
use crate::solve::classes::Recognized;
use crate::solve::search::Bfs;

pub(super) fn answer(job: &mut PlainJob<'_>, known: &mut Recognized<'_>) {
    let (graph, searches) = (known.graph, &mut job.searches);
    let (root, mut landmarks) = if known.chordal().is_ok() {
        let center = chordal_center::find(searches);
        (center.vertex, center.pair.to_vec())
    } else {
        radius::by_single_searches(searches, job.budget);
        (
            radius::by_rounds(searches, job.budget).vertex,
            searches.done.iter().map(|search| search.source).collect(),
        )
    };
    landmarks.dedup();

    let mut bfs = Bfs::new(graph);
    let depth = bfs.distances(&[root]);
    let parents = Bfs::parents(graph, &depth);
    let estimates = tree_eccentricities(bfs.order(), &parents);
    let from_landmarks: Vec<&[u32]> =
        landmarks.iter().filter_map(|&v| Some(&searches.find(v)?.from[..])).collect();
    let excess = |v: usize| {
        estimates[v] - from_landmarks.iter().map(|distance| distance[v]).fold(0, u32::max)
    };

    let claims = &mut job.answer.claims;
    claims.max_error = (0..graph.vertex_count()).map(excess).max();
    claims.tree =
        Some(graph.vertices().filter(|&v| v != root).map(|v| [parents[v as usize], v]).collect());
    claims.estimates = Some(by_vertex(estimates));
    job.answer.prove(Proof::EccentricityTree { parents, landmarks });
}

/// The longest path from a vertex goes down into a child, or first up to its parent.
fn tree_eccentricities(top_down: &[Vertex], parents: &[Vertex]) -> Vec<u32> {
    // The lengths of the two longest paths down through different children.
    let mut down = vec![[0, 0]; parents.len()];
    for &v in top_down[1..].iter().rev() {
        let length = down[v as usize][0] + 1;
        let [first, second] = &mut down[parents[v as usize] as usize];
        (*first, *second) = (length.max(*first), length.min(*first).max(*second));
    }
    let mut up = vec![0; parents.len()];
    for &v in &top_down[1..] {
        let parent = parents[v as usize] as usize;
        let [first, second] = down[parent];
        up[v as usize] =
            1 + up[parent].max(if down[v as usize][0] + 1 == first { second } else { first });
    }
    up.into_iter().zip(down).map(|(up, [down, _])| up.max(down)).collect()
}
