//! Potentials in exact integers, by Wong, "A dual ascent approach for Steiner tree problems on a
//! directed graph", in the order of Pajor, Uchoa and Werneck, "A robust and scalable algorithm for
//! the Steiner problem in graphs": the smallest cut first.
//!
//! An arc is *saturated* when its load equals its length. The *cut* of a region is all that reaches
//! it by saturated arcs. Raising the potentials in a cut loads the arcs into it, so the cut grows
//! as in Dijkstra's algorithm. A region is done when its cut meets the root or holds another cut.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::network::{Network, Potentials, Regions};
use crate::graph::Vertex;
use crate::solve::budget::Effort;

const FAR: u128 = u128::MAX;

/// Potentials with at most `room` entries, and by arc whether its twin is saturated.
pub(super) fn ascend(
    network: &Network<'_>,
    regions: &Regions,
    root: usize,
    mut room: usize,
    effort: &mut Effort<'_>,
) -> (Potentials, Vec<bool>) {
    let mut ascent = Ascent::new(network, regions, root);
    let mut found = Potentials { bound: 0, scale: 1, root, entries: vec![vec![]; regions.len()] };
    let volume = |region: usize| regions.members[region].iter().map(|&v| network.degree(v)).sum();
    let others = (0..regions.len()).filter(|&region| region != root);
    let mut waiting: BinaryHeap<Reverse<(usize, usize)>> =
        others.map(|region| Reverse((volume(region), region))).collect();
    effort.spend(network.arc_count() + regions.size);
    while let Some(Reverse((volume, region))) = waiting.pop()
        && !effort.is_spent()
    {
        // Each turn lets a cut grow by a share, so all its turns cost a multiple of the last.
        let entries = &mut found.entries[region];
        match ascent.grow(region, entries, volume + volume / 4) {
            Stop::Large(volume) => waiting.push(Reverse((volume, region))),
            Stop::Behind(other) => ascent.leaders[region] = other,
        }
        if ascent.level > 0 {
            let Some(left) = (room + entries.len()).checked_sub(ascent.cut.len()) else { break };
            ascent.raise(entries);
            (room, found.bound) = (left, found.bound + ascent.level);
        }
        effort.spend(ascent.clear());
    }
    (found, ascent.slack.iter().map(|&slack| slack == 0).collect())
}

enum Stop {
    /// The degrees in the cut add up to this much at least.
    Large(usize),
    /// Whatever joins this other region to the root, joins the one that was growing.
    Behind(usize),
}

struct Ascent<'a> {
    network: &'a Network<'a>,
    regions: &'a Regions,
    root: usize,
    /// By arc, the length less the load of its twin.
    slack: Vec<u128>,
    /// Whether saturated arcs lead to a vertex from the root.
    is_rooted: Vec<bool>,
    /// The region that each one is behind, or itself.
    leaders: Vec<usize>,

    // The rest is about one turn.
    level: u128,
    cut: Vec<Vertex>,
    /// The degrees of its vertices together.
    volume: usize,
    /// The level at which each vertex joins the cut, as far as is known.
    joins_at: Vec<u128>,
    queue: BinaryHeap<Reverse<(u128, Vertex)>>,
    /// By region, how many of its vertices are in the cut.
    held: Vec<usize>,
    steps: usize,
}

impl<'a> Ascent<'a> {
    fn new(network: &'a Network<'a>, regions: &'a Regions, root: usize) -> Self {
        let n = network.graph.vertex_count();
        let mut ascent = Self {
            network,
            regions,
            root,
            slack: (0..network.arc_count()).map(|arc| network.length(arc)).collect(),
            is_rooted: vec![false; n],
            leaders: (0..regions.len()).collect(),
            level: 0,
            cut: Vec::new(),
            volume: 0,
            joins_at: vec![FAR; n],
            queue: BinaryHeap::new(),
            held: vec![0; regions.len()],
            steps: 0,
        };
        ascent.spread_root(regions.members[root].clone());
        ascent
    }

    fn spread_root(&mut self, mut reached: Vec<Vertex>) {
        while let Some(v) = reached.pop() {
            if !std::mem::replace(&mut self.is_rooted[v as usize], true) {
                let is_saturated = |&(arc, _): &_| self.slack[self.network.twin(arc)] == 0;
                reached.extend(self.network.arcs(v).filter(is_saturated).map(|(_, w)| w));
            }
        }
    }

    /// Finds the level to which the cut can rise before its volume passes `limit`.
    fn grow(&mut self, region: usize, entries: &[(Vertex, u128)], limit: usize) -> Stop {
        let members = &self.regions.members[region];
        for v in entries.iter().map(|entry| entry.0).chain(members.iter().copied()) {
            if self.joins_at[v as usize] == FAR
                && let Some(stop) = self.admit(v, region, limit)
            {
                return stop;
            }
        }
        for index in 0.. {
            while index == self.cut.len() {
                let Some(Reverse((level, v))) = self.queue.pop() else {
                    unreachable!("a path joins each region to the root")
                };
                if level == self.joins_at[v as usize] {
                    self.level = level;
                    if let Some(stop) = self.admit(v, region, limit) {
                        return stop;
                    }
                }
            }
            for (arc, u) in self.network.arcs(self.cut[index]) {
                self.steps += 1;
                let level = self.level + self.slack[arc];
                if level < self.joins_at[u as usize] {
                    if level > self.level {
                        self.joins_at[u as usize] = level;
                        self.queue.push(Reverse((level, u)));
                    } else if let Some(stop) = self.admit(u, region, limit) {
                        return stop;
                    }
                }
            }
        }
        unreachable!("the cut is finite")
    }

    fn admit(&mut self, vertex: Vertex, region: usize, limit: usize) -> Option<Stop> {
        self.joins_at[vertex as usize] = self.level;
        self.cut.push(vertex);
        self.volume += self.network.degree(vertex);
        self.steps += 1;
        if self.is_rooted[vertex as usize] {
            return Some(Stop::Behind(self.root));
        }
        for &other in &self.regions.holders[vertex as usize] {
            let mut other = other as usize;
            self.steps += 1;
            self.held[other] += 1;
            if self.held[other] == self.regions.members[other].len() {
                while self.leaders[other] != other {
                    self.leaders[other] = self.leaders[self.leaders[other]];
                    other = self.leaders[other];
                }
                if other != region {
                    return Some(Stop::Behind(other));
                }
            }
        }
        (self.volume > limit).then_some(Stop::Large(self.volume))
    }

    /// The cut begins with the vertices of `entries`, in their order.
    fn raise(&mut self, entries: &mut Vec<(Vertex, u128)>) {
        let rise = |v: Vertex| self.level.saturating_sub(self.joins_at[v as usize]);
        let mut rooted = Vec::new();
        for (index, &v) in self.cut.iter().enumerate().take_while(|&(_, &v)| rise(v) > 0) {
            if index == entries.len() {
                entries.push((v, 0));
            }
            entries[index].1 += rise(v);
            for (arc, u) in self.network.arcs(v) {
                self.slack[arc] -= rise(v).saturating_sub(rise(u));
                if self.slack[arc] == 0 && self.is_rooted[u as usize] {
                    rooted.push(v);
                }
            }
        }
        self.spread_root(rooted);
    }

    /// Ends a turn, and returns its steps.
    fn clear(&mut self) -> usize {
        for v in self.cut.drain(..) {
            self.joins_at[v as usize] = FAR;
            self.regions.holders[v as usize]
                .iter()
                .for_each(|&other| self.held[other as usize] = 0);
        }
        self.queue.drain().for_each(|Reverse((_, v))| self.joins_at[v as usize] = FAR);
        (self.level, self.volume) = (0, 0);
        std::mem::take(&mut self.steps)
    }
}
