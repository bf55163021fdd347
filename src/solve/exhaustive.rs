//! Optima of tiny graphs, by trying sets of vertices, wherever another solver has left a gap.
//!
//! Each search looks only for solutions that are better than the one at hand. The work is bounded
//! by the size of the graph, so it takes no notice of the effort or the time limit. Bit `v` of a
//! set stands for `v`.

use super::answer::{Answer, Quantity};
use super::treewidth;
use crate::certificate::proof::limits::EXHAUSTIVE;
use crate::certificate::{Bounds, Distance, Proof, Question, Task};
use crate::graph::{Graph, INFINITE_UNITS, Length, Vertex};

type Set = u32;

/// Turns the bounds of an NP-hard question about a tiny graph into its optimum.
pub(super) fn close_gap(graph: &Graph, question: &Question, answer: &mut Answer) {
    if graph.vertex_count() > EXHAUSTIVE {
        return;
    }
    let Some([low, high]) = gap(graph, answer) else { return };
    let (tiny, mut optimum) = (Tiny::new(graph), high);
    match question.task {
        Task::Dominate { connected, .. } => {
            if let Some(set) = tiny.dominating_set(question, connected, high as u32) {
                let vertices = Vec::from_iter(members(set));
                optimum = vertices.len() as u128;
                answer.claims.dominating_set = Some(vertices.clone());
                answer.prove_anew(Proof::DominatingSet { vertices });
            }
            answer.claims.domination_number = Some(Distance::Finite(optimum as u32));
            answer.claims.domination_number_bounds = None;
        }
        Task::Steiner { ref terminals } => {
            if let Some((length, edges)) = tiny.steiner_tree(set_of(terminals), high) {
                optimum = length;
                answer.claims.steiner_tree = Some(edges.clone());
                answer.prove_anew(Proof::SteinerTree { edges });
            }
            answer.claim_length(graph, Quantity::SteinerLength, [optimum; 2]);
        }
        Task::PCenter { p } => {
            if let Some((radius, set)) = tiny.centers(p, high) {
                let centers = Vec::from_iter(members(set));
                optimum = radius;
                answer.claims.centers = Some(centers.clone());
                answer.prove_anew(Proof::CoveringCenters { centers });
            }
            answer.claim_length(graph, Quantity::CoveringRadius, [optimum; 2]);
        }
        _ => {
            let within = |width| Some((width, tiny.elimination_order(width)?));
            let (width, order) = (low as u32..high as u32).find_map(within).unwrap_or_else(|| {
                (high as u32, answer.claims.elimination_order.take().unwrap_or_default())
            });
            optimum = width.into();
            treewidth::claim(answer, width, width, order);
        }
    }
    if optimum > low {
        answer.proofs.retain(|proof| !is_lower_bound(proof));
        answer.prove(Proof::ExhaustiveSearch {});
    }
}

/// The bounds that are claimed on an optimum, in the units of the graph.
fn gap(graph: &Graph, Answer { claims, .. }: &Answer) -> Option<[u128; 2]> {
    let plain = (claims.domination_number_bounds.or(claims.treewidth_bounds))
        .or(claims.steiner_length_bounds.or(claims.covering_radius_bounds))
        .map(|Bounds { low, high }| [low, high].map(Length::from));
    let [low, high] = plain.or_else(|| {
        let lengths = claims.lengths.as_ref()?;
        lengths.steiner_length_bounds.or(lengths.covering_radius_bounds)
    })?;
    Some([graph.units(low)?, graph.units(high)?])
}

fn is_lower_bound(proof: &Proof) -> bool {
    matches!(
        proof,
        Proof::DisjointDisks { .. }
            | Proof::DiskPacking { .. }
            | Proof::DisjointBalls { .. }
            | Proof::BallPacking { .. }
            | Proof::PartTree { .. }
            | Proof::Potentials { .. }
            | Proof::Minor { .. }
    )
}

fn set_of(vertices: &[Vertex]) -> Set {
    vertices.iter().fold(0, |set, v| set | 1 << v)
}

fn members(mut set: Set) -> impl Iterator<Item = Vertex> {
    std::iter::from_fn(move || {
        let first = (set != 0).then(|| set.trailing_zeros())?;
        set &= set - 1;
        Some(first)
    })
}

struct Tiny {
    all: Set,
    neighbors: Vec<Set>,
    /// Each with its length, the shortest first.
    edges: Vec<(u128, [Vertex; 2])>,
}

impl Tiny {
    fn new(graph: &Graph) -> Self {
        let measured = |(u, v)| Some((graph.arc_units(u, v)?, [u, v]));
        let mut edges: Vec<_> = graph.edges().filter_map(measured).collect();
        edges.sort_unstable();
        let neighbors = graph.vertices().map(|v| set_of(graph.neighbors(v))).collect();
        Self { all: (1 << graph.vertex_count()) - 1, neighbors, edges }
    }

    /// `start`, and every vertex at the end of a path from it whose inner vertices are in `inner`.
    fn beyond(&self, start: Vertex, inner: Set) -> Set {
        let (mut found, mut pending): (Set, Set) = (1 << start, 1 << start);
        while pending != 0 {
            let new = self.neighbors[pending.trailing_zeros() as usize] & !found;
            (found, pending) = (found | new, pending & (pending - 1) | new & inner);
        }
        found
    }

    fn is_connected(&self, set: Set) -> bool {
        set != 0 && self.beyond(set.trailing_zeros(), set) & set == set
    }

    /// Floyd and Warshall's method.
    fn distances(&self) -> Vec<Vec<u128>> {
        let n = self.neighbors.len();
        let mut distance = vec![vec![INFINITE_UNITS; n]; n];
        (0..n).for_each(|v| distance[v][v] = 0);
        for &(length, ends) in &self.edges {
            let [u, v] = ends.map(|end| end as usize);
            (distance[u][v], distance[v][u]) = (length, length);
        }
        for middle in 0..n {
            let onward = distance[middle].clone();
            for row in &mut distance {
                let there = row[middle];
                for (known, &rest) in row.iter_mut().zip(&onward) {
                    *known = there.saturating_add(rest).min(*known);
                }
            }
        }
        distance
    }

    /// A smallest one, if it has fewer than `high` vertices.
    fn dominating_set(&self, question: &Question, connected: bool, mut high: u32) -> Option<Set> {
        let (common, own) = question.radii()?;
        let mut radii = vec![common; self.neighbors.len()];
        own.iter().for_each(|&(v, radius)| radii[v as usize] = radius);
        let disks = self.disks(&self.distances(), |v| u128::from(radii[v]) + 1);
        let mut best = None;
        for set in 1..=self.all {
            if set.count_ones() < high
                && disks.iter().all(|disk| disk & set != 0)
                && (!connected || self.is_connected(set))
            {
                (high, best) = (set.count_ones(), Some(set));
            }
        }
        best
    }

    /// By vertex, those that are nearer to it than its `limit`.
    fn disks(&self, distance: &[Vec<u128>], limit: impl Fn(usize) -> u128) -> Vec<Set> {
        let disk = |(v, row): (usize, &Vec<u128>)| {
            members(self.all).filter(|&w| row[w as usize] < limit(v)).fold(0, |set, w| set | 1 << w)
        };
        distance.iter().enumerate().map(disk).collect()
    }

    /// The best centers with their radius, if that is below `high`.
    fn centers(&self, p: u32, high: u128) -> Option<(u128, Set)> {
        let distance = self.distances();
        let (mut disks, mut best) = (self.disks(&distance, |_| high), None);
        for set in 1..=self.all {
            if set.count_ones() <= p && disks.iter().all(|disk| disk & set != 0) {
                let nearest = |row: &Vec<u128>| members(set).map(|w| row[w as usize]).min();
                let radius = distance.iter().filter_map(nearest).max()?;
                (disks, best) = (self.disks(&distance, |_| radius), Some((radius, set)));
            }
        }
        best
    }

    /// A shortest tree with its length, if that is below `high`: the least of the minimum spanning
    /// trees, by Kruskal's method, of the sets that hold the terminals. A set comes before those that
    /// hold it, so every leaf is a terminal.
    fn steiner_tree(&self, terminals: Set, mut high: u128) -> Option<(u128, Vec<[Vertex; 2]>)> {
        let (mut best, mut tree) = (None, Vec::new());
        for set in (terminals..=self.all).filter(|set| set & terminals == terminals) {
            if !self.is_connected(set) {
                continue;
            }
            let mut component: [Set; EXHAUSTIVE] = std::array::from_fn(|v| 1 << v);
            let mut total = 0;
            tree.clear();
            for &(length, [u, v]) in &self.edges {
                let (first, second) = (component[u as usize], component[v as usize]);
                if first != second && (first | second) & !set == 0 {
                    members(first | second).for_each(|w| component[w as usize] = first | second);
                    total += length;
                    tree.push([u, v]);
                    if total >= high || first | second == set {
                        break;
                    }
                }
            }
            if total < high {
                tree.sort_unstable();
                (high, best) = (total, Some((total, tree.clone())));
            }
        }
        best
    }

    /// An order of at most this width, by a search among the sets that such an order can start with
    /// (Bodlaender, Fomin, Koster, Kratsch and Thilikos, "On exact algorithms for treewidth").
    fn elimination_order(&self, width: u32) -> Option<Vec<Vertex>> {
        let mut last_of: Vec<Option<u8>> = vec![None; self.all as usize + 1];
        let mut pending: Vec<Set> = vec![0];
        while last_of[self.all as usize].is_none() {
            let gone = pending.pop()?;
            for v in members(self.all & !gone) {
                let next = gone | 1 << v;
                if last_of[next as usize].is_none()
                    && (self.beyond(v, gone) & !next).count_ones() <= width
                {
                    last_of[next as usize] = Some(v as u8);
                    pending.push(next);
                }
            }
        }
        let (mut order, mut gone) = (Vec::new(), self.all);
        while let Some(v) = last_of[gone as usize] {
            order.push(v.into());
            gone ^= 1 << v;
        }
        order.reverse();
        Some(order)
    }
}
