//! Domination in any graph, as set covering: the set must meet the disk about every vertex.
//!
//! Small disks are all asked for at once. A large one is asked for only when a cover has missed it,
//! and such a cover is completed greedily.

use super::cover::{Covering, Disks, Packing};
use super::greedy::Greedy;
use super::{Domination, optimal};
use crate::certificate::Proof;
use crate::graph::Adjacency;
use crate::solve::budget::{Budget, Effort};
use crate::solve::classes::dually_chordal::recognize;
use crate::solve::search::{Bfs, Steps};

/// The most turns between two looks at what the cover misses.
const MOST_TURNS: usize = 16;

/// No radius exceeds the number of vertices.
pub(super) fn dominate(graph: &Adjacency, radii: &[u32], budget: &Budget<'_>) -> Domination {
    if let Ok(tree) = recognize(graph) {
        let (vertices, centers) = optimal::domination(graph, tree.rooted(), radii);
        return Domination {
            vertices,
            low: centers.len(),
            lower_bound: Proof::DisjointDisks { centers },
        };
    }
    let report = |low, high| budget.report("domination number", low as u32, high as u32, 0);
    by_covering(graph, radii, &mut Effort::usual(graph, budget), report)
}

/// Does not look for the class. `report` is told the bounds whenever they may have improved.
pub(super) fn by_covering(
    graph: &Adjacency,
    radii: &[u32],
    effort: &mut Effort<'_>,
    report: impl Fn(usize, usize),
) -> Domination {
    let metric = Steps::plain(graph);
    let greedy = Greedy::new(metric);
    let centers = greedy.packing(radii, effort);
    let mut best = Domination {
        vertices: greedy.dominating_set(Vec::new(), radii, effort),
        low: centers.len(),
        lower_bound: Proof::DisjointDisks { centers: centers.clone() },
    };
    report(best.low, best.vertices.len());
    if best.is_exact() {
        return best;
    }
    let (mut disks, mut cover) = (Disks::new(metric, radii), best.vertices.clone());
    disks.add_small(effort);
    disks.add(&centers, effort);
    let (mut bfs, mut turns) = (Bfs::new(graph), 2);
    while !best.is_exact()
        && let Some(mut covering) = Covering::new(&disks, &cover, effort)
    {
        loop {
            for _ in 0..turns {
                if covering.low() < covering.high() && !effort.is_spent() {
                    covering.advance(effort);
                }
            }
            turns = MOST_TURNS.min(turns + 1);
            if covering.low() > best.low {
                let Packing { scale, substitutes, groups } = covering.packing();
                best.lower_bound = Proof::DiskPacking { scale, substitutes, groups };
                best.low = covering.low();
            }
            cover = covering.cover();
            let distance = bfs.distances(&cover);
            effort.spend(2 * (graph.vertex_count() + graph.edge_count()));
            let whole = match distance.iter().zip(radii).all(|(length, radius)| length <= radius) {
                true => cover.clone(),
                false => greedy.dominating_set(cover.clone(), radii, effort),
            };
            if whole.len() < best.vertices.len() {
                best.vertices = whole;
            }
            report(best.low, best.vertices.len());
            if best.is_exact() || effort.is_spent() {
                return best;
            }
            let is_solved = covering.low() == covering.high();
            if disks.add_missed(&distance, effort)
                | (!is_solved && disks.add_underserved(&covering.shares(), effort))
            {
                break;
            }
            if is_solved {
                return best;
            }
        }
    }
    best
}
