//! The p-center problem, by a search for the least radius at which p vertices dominate.

use std::collections::BinaryHeap;

use super::greedy::Greedy;
use super::reach::Reach;
use super::{Effort, optimal};
use crate::certificate::{Distance, Proof};
use crate::graph::{Adjacency, Graph, Vertex};
use crate::solve::answer::{Answer, exact_or_bounds};
use crate::solve::budget::Budget;
use crate::solve::classes::dually_chordal::recognize;
use crate::solve::search::{Bfs, Spread, UNREACHED};

/// The graph has a vertex, and `p` is positive.
pub(in crate::solve) fn p_center(
    measured: &Graph,
    p: u32,
    budget: &Budget<'_>,
    answer: &mut Answer,
) {
    let graph = measured.adjacency();
    let (n, p) = (graph.vertex_count(), p as usize);
    let mut spread = Spread::new(graph);
    let mut centers: Vec<Vertex> =
        graph.vertices().filter_map(|v| spread.continue_from(v).min()).collect();
    if centers.len() > p {
        centers.truncate(p + 1);
        answer.claims.covering_radius = Some(Distance::Infinite);
        return answer.prove(Proof::DisjointBalls { radius: n as u32, centers });
    }
    let mut bounds = Bracket::new(graph, p, centers);
    match recognize(graph) {
        Ok(tree) => bisect(0, bounds.high, |radius| {
            let (centers, packing) = optimal::domination(graph, tree.rooted(), &vec![radius; n]);
            if bounds.offer_packing(radius, packing) {
                return Some(false);
            }
            (bounds.high, bounds.centers) = (radius, centers);
            Some(true)
        }),
        Err(_) => bounds.narrow_greedily(budget),
    }

    let Bracket { low, high, mut centers, packing, .. } = bounds;
    centers.sort_unstable();
    let claims = &mut answer.claims;
    (claims.covering_radius, claims.covering_radius_bounds) = exact_or_bounds(low, high);
    claims.centers = Some(centers.clone());
    answer.prove(Proof::CoveringCenters { centers });
    if low > 0 {
        answer.prove(Proof::DisjointBalls { radius: low - 1, centers: packing });
    }
}

/// Closes in on the least radius in `low..high` that is enough, until `is_enough` gives `None`.
fn bisect(mut low: u32, mut high: u32, mut is_enough: impl FnMut(u32) -> Option<bool>) {
    while low < high {
        let middle = low.midpoint(high);
        match is_enough(middle) {
            Some(true) => high = middle,
            Some(false) => low = middle + 1,
            None => return,
        }
    }
}

/// The best bounds so far: `centers` cover within `high`, and `packing` shows that `low` is needed.
struct Bracket<'g> {
    graph: &'g Adjacency,
    p: usize,
    low: u32,
    high: u32,
    centers: Vec<Vertex>,
    packing: Vec<Vertex>,
}

impl<'g> Bracket<'g> {
    fn new(graph: &'g Adjacency, p: usize, centers: Vec<Vertex>) -> Self {
        let high = covering_radius(graph, &centers);
        Self { graph, p, low: 0, high, centers, packing: Vec::new() }
    }

    /// Says whether these disjoint balls are too many for p centers.
    fn offer_packing(&mut self, radius: u32, mut packing: Vec<Vertex>) -> bool {
        let is_too_many = packing.len() > self.p;
        if is_too_many {
            packing.truncate(self.p + 1);
            (self.low, self.packing) = (radius + 1, packing);
        }
        is_too_many
    }

    /// Adds the farthest vertex while there is room, and keeps the result if it is the best yet.
    fn offer_centers(&mut self, mut centers: Vec<Vertex>, budget: &Budget<'_>) {
        let mut effort = Effort::new(self.graph, 16, 1 << 22, budget);
        let mut reach = Reach::new(self.graph);
        reach.add(&centers, UNREACHED);
        let mut farthest: BinaryHeap<(u32, Vertex)> =
            self.graph.vertices().map(|v| (reach.distance(v), v)).collect();
        while centers.len() < self.p
            && !effort.is_spent()
            && let Some((known, v)) = farthest.pop().filter(|&(known, _)| known > self.low)
        {
            effort.spend(1);
            if known == reach.distance(v) {
                centers.push(v);
                effort.spend(reach.add(&[v], UNREACHED));
            } else {
                farthest.push((reach.distance(v), v));
            }
        }
        let radius = self.graph.vertices().map(|v| reach.distance(v)).fold(0, u32::max);
        if radius < self.high {
            (self.high, self.centers) = (radius, centers);
        }
    }

    fn narrow_greedily(&mut self, budget: &Budget<'_>) {
        let (n, greedy) = (self.graph.vertex_count(), Greedy::new(self.graph, budget));
        let mut maximal = None;
        bisect(0, self.high, |radius| {
            let packing = (!budget.is_spent()).then(|| greedy.packing(&vec![radius; n]))?;
            if packing.len() <= self.p {
                maximal = Some(packing.clone());
            }
            Some(!self.offer_packing(radius, packing))
        });
        // The centers of a maximal packing cover within twice its radius.
        if let Some(centers) = maximal {
            self.offer_centers(centers, budget);
        }
        let mut tightest = None;
        bisect(self.low, self.high, |radius| {
            let centers = (!budget.is_spent()).then(|| greedy.dominating_set(&vec![radius; n]))?;
            let is_enough = centers.len() <= self.p;
            if is_enough {
                tightest = Some(centers);
            }
            Some(is_enough)
        });
        if let Some(centers) = tightest {
            self.offer_centers(centers, budget);
        }
    }
}

fn covering_radius(graph: &Adjacency, centers: &[Vertex]) -> u32 {
    Bfs::new(graph).distances(centers).into_iter().fold(0, u32::max)
}
