//! Dominating sets and packings of disks in any graph: the best of a few greedy rules.

use super::reach::Reach;
use super::spanning::Forest;
use super::{Effort, optimal};
use crate::graph::{Adjacency, Vertex};
use crate::solve::budget::Budget;

/// What one rule may spend: passes over the graph, and steps on top.
const PASSES: usize = 16;
const EXTRA_STEPS: usize = 1 << 22;

pub(super) struct Greedy<'a> {
    graph: &'a Adjacency,
    budget: &'a Budget<'a>,
    forest: Forest,
    deepest_first: Vec<Vertex>,
    by_degree: Vec<Vertex>,
}

impl<'a> Greedy<'a> {
    pub(super) fn new(graph: &'a Adjacency, budget: &'a Budget<'a>) -> Self {
        let forest = Forest::breadth_first(graph);
        let deepest_first: Vec<Vertex> = forest.tree.top_down.iter().rev().copied().collect();
        let mut by_degree = deepest_first.clone();
        by_degree.sort_by_key(|&v| graph.neighbors(v).len());
        Self { graph, budget, forest, deepest_first, by_degree }
    }

    pub(super) fn dominating_set(&self, radii: &[u32]) -> Vec<Vertex> {
        let (on_forest, _) = optimal::domination(&self.forest.graph, &self.forest.tree, radii);
        let others = [self.by_climbing(radii), self.by_coverage(radii)].into_iter().flatten();
        others.fold(on_forest, |best, set| if set.len() < best.len() { set } else { best })
    }

    /// Vertices with disjoint disks, at least one if the graph has any.
    pub(super) fn packing(&self, radii: &[u32]) -> Vec<Vertex> {
        let [first, second] = [&self.by_degree, &self.deepest_first].map(|order| {
            let (mut centers, mut disk) = (Vec::new(), Reach::new(self.graph));
            let is_whole = self.serve(order, radii, |v, taken| {
                centers.push(v);
                disk.ball(v, radii[v as usize]);
                taken.extend(disk.changed());
            });
            if !is_whole && centers.is_empty() {
                centers.extend(order.first());
            }
            centers
        });
        if second.len() > first.len() { second } else { first }
    }

    /// Serves the deepest vertex that is left from as high in the forest as its radius allows.
    fn by_climbing(&self, radii: &[u32]) -> Option<Vec<Vertex>> {
        let (mut chosen, parents) = (Vec::new(), &self.forest.tree.parents);
        let is_whole = self.serve(&self.deepest_first, radii, |v, taken| {
            let above = |&u: &Vertex| Some(parents[u as usize]).filter(|&parent| parent != u);
            let path = std::iter::successors(Some(v), above).take(radii[v as usize] as usize + 1);
            let top = path.last().unwrap_or(v);
            chosen.push(top);
            taken.push(top);
        });
        is_whole.then_some(chosen)
    }

    /// Calls `take` for each vertex whose disk misses all that was taken before, and says whether it
    /// got to the end. Radii go in classes within a factor of two, small ones first, so that a
    /// large radius somewhere does not make every search deep.
    fn serve(
        &self,
        order: &[Vertex],
        radii: &[u32],
        mut take: impl FnMut(Vertex, &mut Vec<Vertex>),
    ) -> bool {
        let class = |&v: &Vertex| u32::BITS - radii[v as usize].leading_zeros();
        let mut order = order.to_vec();
        order.sort_by_key(class);
        let mut effort = Effort::new(self.graph, PASSES, EXTRA_STEPS, self.budget);
        let mut taken = Vec::new();
        for run in order.chunk_by(|u, v| class(u) == class(v)) {
            let limit = run.iter().map(|&v| radii[v as usize]).fold(0, u32::max);
            let mut reach = Reach::new(self.graph);
            reach.add(&taken, limit);
            for &v in run {
                if reach.distance(v) > radii[v as usize] {
                    if effort.is_spent() {
                        return false;
                    }
                    let before = taken.len();
                    take(v, &mut taken);
                    effort.spend(reach.add(&taken[before..], limit));
                }
            }
        }
        true
    }

    /// The greedy set cover: takes the vertex in the most disks that are still missed, and in the
    /// end drops the vertices that later ones made needless. Gives up if the disks are too large.
    fn by_coverage(&self, radii: &[u32]) -> Option<Vec<Vertex>> {
        let mut effort = Effort::new(self.graph, PASSES / 2, EXTRA_STEPS, self.budget);
        let mut disk = Reach::new(self.graph);
        let mut gain = vec![0u32; radii.len()];
        for v in self.graph.vertices() {
            effort.spend(disk.ball(v, radii[v as usize]));
            if effort.is_spent() {
                return None;
            }
            disk.changed().iter().for_each(|&w| gain[w as usize] += 1);
        }
        // For each vertex, the centers of the disks that hold it.
        let mut starts = vec![0; radii.len() + 1];
        (0..radii.len()).for_each(|w| starts[w + 1] = starts[w] + gain[w] as usize);
        let (mut ends, mut centers) = (starts.clone(), vec![0; starts[radii.len()]]);
        for v in self.graph.vertices() {
            disk.ball(v, radii[v as usize]);
            for &w in disk.changed() {
                centers[ends[w as usize]] = v;
                ends[w as usize] += 1;
            }
        }
        let served_by = |w: Vertex| &centers[starts[w as usize]..ends[w as usize]];

        let mut buckets = vec![Vec::new(); *gain.iter().max()? as usize + 1];
        self.forest.tree.top_down.iter().for_each(|&w| buckets[gain[w as usize] as usize].push(w));
        let (mut chosen, mut servers) = (Vec::new(), vec![0u32; radii.len()]);
        for top in (1..buckets.len()).rev() {
            for w in std::mem::take(&mut buckets[top]) {
                if (gain[w as usize] as usize) < top {
                    buckets[gain[w as usize] as usize].push(w);
                    continue;
                }
                chosen.push(w);
                for &v in served_by(w) {
                    servers[v as usize] += 1;
                    if servers[v as usize] == 1 {
                        disk.ball(v, radii[v as usize]);
                        disk.changed().iter().for_each(|&u| gain[u as usize] -= 1);
                    }
                }
            }
        }
        chosen.retain(|&w| {
            let is_needed = served_by(w).iter().any(|&v| servers[v as usize] == 1);
            if !is_needed {
                served_by(w).iter().for_each(|&v| servers[v as usize] -= 1);
            }
            is_needed
        });
        Some(chosen)
    }
}
