//! Lower bounds for connected solutions in any connected graph.
//!
//! Take the layers of a search from one disk. Two vertices of a layer are in the same *cluster* if a
//! path joins them without going nearer to the disk. The clusters form a tree, the layering
//! partition of Chepoi and Dragan, "A note on distance approximating trees in graphs", and a
//! solution visits each cluster whose subtree holds a whole disk.

use super::disjoint_sets::DisjointSets;
use super::part_tree::PartTree;
use super::reach::Reach;
use crate::graph::{Adjacency, Vertex};
use crate::solve::budget::Budget;
use crate::solve::classes::dually_chordal::Demands;
use crate::solve::search::{Bfs, NONE, Steps};

/// How many layerings are tried, each from the far end of the one before.
const LAYERINGS: usize = 3;

/// The most parts among a few layerings and `packing`, whose disks are disjoint. It is not empty.
pub(super) fn best_parts(
    graph: &Adjacency,
    radii: &[u32],
    packing: &[Vertex],
    budget: &Budget<'_>,
) -> PartTree {
    let mut disk = Reach::new(Steps::plain(graph));
    let mut parts = vec![0; graph.vertex_count()];
    for (part, &center) in (0..).zip(packing).skip(1) {
        disk.ball(center, radii[center as usize], usize::MAX);
        disk.changed().iter().for_each(|&v| parts[v as usize] = part);
    }
    let mut best = PartTree::new(parts, vec![0; packing.len()], packing);

    let (mut bfs, mut center) = (Bfs::new(graph), packing[0]);
    for _ in (0..LAYERINGS).take_while(|_| !budget.is_spent()) {
        disk.ball(center, radii[center as usize], usize::MAX);
        let layer = bfs.distances(disk.changed());
        let parts = from_layers(graph, radii, center, &layer, bfs.order());
        if parts.len() > best.len() {
            best = parts;
        }
        let gap = |&v: &Vertex| i64::from(layer[v as usize]) - i64::from(radii[v as usize]);
        match graph.vertices().max_by_key(gap) {
            Some(farthest) if gap(&farthest) > 0 => center = farthest,
            _ => break,
        }
    }
    best
}

/// Layer 0 is the disk of `center`, and `order` lists the vertices by layer.
fn from_layers(
    graph: &Adjacency,
    radii: &[u32],
    center: Vertex,
    layer: &[u32],
    order: &[Vertex],
) -> PartTree {
    let n = graph.vertex_count();
    let leader = cluster_leaders(graph, layer, order);
    let nearer = Bfs::parents(graph, layer);
    let parent = |cluster: Vertex| leader[nearer[cluster as usize] as usize];
    let is_leader = |&&v: &&Vertex| leader[v as usize] == v;

    // The leader stands for its cluster, with the least radius of any member.
    let mut tightest: Vec<Vertex> = graph.vertices().collect();
    let mut least = radii.to_vec();
    for v in graph.vertices() {
        let cluster = leader[v as usize] as usize;
        if radii[v as usize] < least[cluster] {
            (least[cluster], tightest[cluster]) = (radii[v as usize], v);
        }
    }
    let mut demands = Demands::new(&least);
    let mut is_kept = vec![false; n];
    for &cluster in order.iter().rev().filter(is_leader) {
        if is_kept[cluster as usize] || demands.radius(cluster) == 0 {
            is_kept[cluster as usize] = true;
            is_kept[parent(cluster) as usize] = true;
        } else {
            demands.hand_over(cluster, parent(cluster));
        }
    }

    let (mut parts, mut above, mut sources) = (vec![0; n], vec![0], vec![center]);
    for &v in order.iter().filter(|&&v| layer[v as usize] > 0) {
        let cluster = leader[v as usize];
        parts[v as usize] = if cluster != v {
            parts[cluster as usize]
        } else if is_kept[v as usize] {
            above.push(parts[parent(v) as usize]);
            sources.push(tightest[demands.source(v) as usize]);
            above.len() as u32 - 1
        } else {
            parts[parent(v) as usize]
        };
    }

    // A vertex of radius 0 with no edge to a part below is a leaf by itself, beside its old part.
    // Deep ones go last, so that the parts below are still whole when a vertex is looked at.
    let mut has_child = vec![false; above.len()];
    above.iter().for_each(|&part| has_child[part as usize] = true);
    for &v in order.iter().filter(|&&v| radii[v as usize] == 0 && layer[v as usize] > 0) {
        let part = parts[v as usize];
        let is_spare = has_child[part as usize] || radii[sources[part as usize] as usize] == 0;
        let is_below = |&w: &Vertex| above[parts[w as usize] as usize] == part;
        if is_spare && sources[part as usize] != v && !graph.neighbors(v).iter().any(is_below) {
            parts[v as usize] = above.len() as u32;
            above.push(above[part as usize]);
            sources.push(v);
        }
    }
    PartTree::new(parts, above, &sources)
}

/// For each vertex, the member of its cluster that is first in `order`.
fn cluster_leaders(graph: &Adjacency, layer: &[u32], order: &[Vertex]) -> Vec<Vertex> {
    let mut sets = DisjointSets::new(layer.len());
    let (mut leader, mut first_of_set) = (vec![NONE; layer.len()], vec![NONE; layer.len()]);
    for members in order.chunk_by(|&u, &v| layer[u as usize] == layer[v as usize]).rev() {
        for &v in members {
            for &w in graph.neighbors(v) {
                if layer[w as usize] >= layer[v as usize] {
                    sets.unite(v, w);
                }
            }
        }
        for &v in members {
            let first = &mut first_of_set[sets.find(v) as usize];
            if *first == NONE || layer[*first as usize] != layer[v as usize] {
                *first = v;
            }
            leader[v as usize] = *first;
        }
    }
    leader
}
