//! Shorter trees by ruin and recreation, after Schrimpf and others, "Record breaking optimization
//! results using the ruin and recreate principle".
//!
//! A try cuts a few vertices out of the tree, with the branches that then serve nothing. Cheapest
//! paths join the pieces again, and reach the regions that were lost. Costs are lengths with noise,
//! less a discount where the relaxation has flow; but exact lengths decide whether a try is kept.
//! The smallest tries exchange a key path, or swap or drop one vertex of a dominating set.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::forest::Forest;
use super::network::{Network, Regions, Tree};
use crate::graph::Vertex;
use crate::random::Random;
use crate::solve::budget::Effort;
use crate::solve::search::NONE;

/// A vertex with more edges in the tree is never cut out.
const MOST_EDGES: u32 = 24;
/// The chance, in percent, that a try cuts out one vertex more.
const ANOTHER_CUT: u32 = 70;
/// A piece is joined from at most so many of its vertices, and two more for each that was cut out.
const WINDOW: u32 = 8;
/// In an average try, noise raises a cost by up to this share.
const NOISE: f32 = 0.3;
/// An edge with a whole unit of flow costs this share less.
const DISCOUNT: f32 = 0.5;
/// The cost of starting at a vertex that lies in one lost region. In more, it is less.
const COST_OF_STARTING: f32 = 0.6;
/// At the start of a round this share of tries is kept although the tree gets longer, by up to
/// `LOSS` typical edges. Four fifths of the way through, none is.
const HEAT: f64 = 0.02;
const LOSS: f64 = 0.3;

pub(super) struct Search<'a> {
    network: &'a Network<'a>,
    regions: &'a Regions,
    forest: Forest<'a>,
    random: Random,
    /// By arc.
    costs: Vec<f32>,
    /// Some vertex of the tree, and those that have yet to be tried in this pass.
    last: Vertex,
    pending: Vec<Vertex>,

    // The rest is about one try.
    /// By vertex, the piece that it was found in, or [`NONE`]; and the vertices that have one.
    labels: Vec<u32>,
    labelled: Vec<Vertex>,
    /// By piece, the one that it is now part of, and its vertices near the cut.
    merged: Vec<u32>,
    windows: Vec<Vec<Vertex>>,
    added: Vec<Vertex>,
    /// By vertex, the cost of the way to it, and its last arc; and the vertices that have one.
    ways: Vec<(f32, u32)>,
    reached: Vec<Vertex>,
    queue: BinaryHeap<Reverse<u64>>,
}

impl<'a> Search<'a> {
    pub(super) fn new(network: &'a Network<'a>, regions: &'a Regions, tree: &Tree) -> Self {
        let n = network.graph.vertex_count();
        Self {
            network,
            regions,
            forest: Forest::new(network, regions, tree),
            random: Random::new(0),
            costs: Vec::new(),
            last: tree.start,
            pending: Vec::new(),
            labels: vec![NONE; n],
            labelled: Vec::new(),
            merged: Vec::new(),
            windows: Vec::new(),
            added: Vec::new(),
            ways: vec![(f32::INFINITY, NONE); n],
            reached: Vec::new(),
            queue: BinaryHeap::new(),
        }
    }

    /// Spends the effort, unless the length comes down to `bound`. `usage` gives the flow by arc, and
    /// `typical` the length of an edge in a good tree.
    pub(super) fn improve(
        &mut self,
        usage: &[f32],
        typical: f64,
        bound: u128,
        effort: &mut Effort<'_>,
    ) -> Tree {
        let network = self.network;
        let cost = |arc: usize| {
            let flow = (usage[arc] + usage[network.twin(arc)]).min(1.0);
            network.length(arc) as f32 * (1.0 - DISCOUNT * flow)
        };
        self.costs = (0..network.arc_count()).map(cost).collect();
        let (loss, steps, mut taken) = (((typical * LOSS) as u128).max(1), effort.left(), 0);
        while taken < steps && self.forest.length > bound && !effort.is_spent() {
            match self.pending.pop() {
                None => self.pending = self.forest.tour(self.last),
                Some(v) if self.forest.has(v) && self.forest.degree(v) <= MOST_EDGES => {
                    let chance = HEAT * (1.0 - 1.25 * taken as f64 / steps as f64);
                    let is_hot = f64::from(self.random.below(1 << 16)) < chance * 65536.0;
                    let loss = if is_hot { 1 + self.random.up_to(loss - 1) } else { 0 };
                    self.try_at(v, self.forest.length + loss);
                }
                Some(_) => {}
            }
            let spent = 1 + std::mem::take(&mut self.forest.steps);
            taken += spent;
            effort.spend(spent);
        }
        self.forest.tree(self.last)
    }

    fn try_at(&mut self, seed: Vertex, longest: u128) {
        // Seeds come in the order of a tour, so the root has not far to move.
        self.forest.hang(seed, None);
        self.forest.keep();
        let (removed, tops) = self.ruin(seed);
        self.last = match self.recreate(&removed, tops, longest) {
            Some(vertex) if self.forest.length <= longest => vertex,
            _ => {
                self.forest.undo();
                seed
            }
        };
        self.labelled.drain(..).for_each(|v| self.labels[v as usize] = NONE);
        self.merged.clear();
        self.added.clear();
    }

    /// Returns the vertices that went, and the roots of the pieces.
    fn ruin(&mut self, seed: Vertex) -> (Vec<Vertex>, Vec<Vertex>) {
        let (mut removed, mut open, mut tops) = (Vec::new(), vec![seed], Vec::new());
        let mut cuts = 1 + self.random.geometric(ANOTHER_CUT);
        while !open.is_empty() {
            let v = open.swap_remove(self.random.below(open.len() as u32) as usize);
            if v == seed || !self.forest.is_spare(v) {
                if cuts == 0 || self.forest.degree(v) > MOST_EDGES {
                    tops.push(v);
                    continue;
                }
                cuts -= 1;
            }
            self.forest.remove(v, &mut open);
            removed.push(v);
        }
        (removed, tops)
    }

    /// Makes one tree that meets all regions, and returns a vertex of it, unless it gets too long.
    fn recreate(&mut self, removed: &[Vertex], tops: Vec<Vertex>, longest: u128) -> Option<Vertex> {
        let (regions, mut lost) = (self.regions, Vec::new());
        let window = 1 + self.random.below(WINDOW + 2 * removed.len() as u32) as usize;
        tops.iter().for_each(|&top| self.add_piece(top, window));
        for &region in removed.iter().flat_map(|&v| &regions.holders[v as usize]) {
            match regions.members[region as usize][..] {
                _ if !self.forest.misses(region) => {}
                [terminal] => self.add_piece(terminal, 1),
                _ => lost.push(region),
            }
        }
        if self.merged.is_empty() {
            let members = &regions.members[*lost.first()? as usize];
            let first = members[self.random.below(members.len() as u32) as usize];
            self.add_piece(first, 1);
        }
        // A new vertex in a disk may make an old one spare.
        let longest = longest + u128::from(regions.size > regions.len());
        let noise = NOISE * self.random.below(256) as f32 / 128.0;
        let mut pieces: Vec<u32> = (0..self.merged.len() as u32).collect();
        while pieces.len() + lost.len() > 1 {
            let choice = self.random.below((pieces.len() - 1 + lost.len()) as u32) as usize;
            let own = if choice < lost.len() {
                self.start_in_region(lost[choice], noise);
                NONE
            } else {
                let piece = pieces.swap_remove(self.random.below(pieces.len() as u32) as usize);
                for index in 0..self.windows[piece as usize].len() {
                    self.reach(self.windows[piece as usize][index], 0.0, NONE);
                }
                piece
            };
            // Without weights, each later way takes an edge at least.
            let later = if self.network.is_weighted() { 0 } else { pieces.len() as u128 - 1 };
            let allowance = longest.saturating_sub(self.forest.length + later);
            let end = self.find_other_piece(own, allowance, noise);
            end.inspect(|&end| self.join(own, end));
            self.reached.drain(..).for_each(|v| self.ways[v as usize].0 = f32::INFINITY);
            self.queue.clear();
            lost.retain(|&region| self.forest.misses(region));
            self.forest.steps += lost.len();
            if end.is_none() || self.forest.length + later > longest {
                return None;
            }
        }
        Some(self.prune(tops))
    }

    fn add_piece(&mut self, top: Vertex, size: usize) {
        let piece = self.merged.len();
        self.merged.push(piece as u32);
        self.windows.resize_with(self.windows.len().max(piece + 1), Vec::new);
        let mut window = std::mem::take(&mut self.windows[piece]);
        window.clear();
        window.push(top);
        self.forest.hang(top, None);
        let mut next = 0;
        while next < window.len() && window.len() < size {
            self.forest.list_children(window[next], &mut window);
            next += 1;
        }
        window.truncate(size);
        window.iter().for_each(|&v| self.labels[v as usize] = piece as u32);
        self.labelled.extend(&window);
        self.windows[piece] = window;
    }

    fn piece_of(&mut self, mut vertex: Vertex) -> u32 {
        let first = self.labelled.len();
        while self.labels[vertex as usize] == NONE {
            self.labelled.push(vertex);
            vertex = self.forest.parent(vertex);
        }
        let mut piece = self.labels[vertex as usize];
        while self.merged[piece as usize] != piece {
            piece = self.merged[piece as usize];
        }
        self.labelled[first..].iter().for_each(|&v| self.labels[v as usize] = piece);
        self.forest.steps += self.labelled.len() - first;
        piece
    }

    /// A vertex that lies in more lost regions has a head start.
    fn start_in_region(&mut self, region: u32, noise: f32) {
        for &v in &self.regions.members[region as usize] {
            let holders = &self.regions.holders[v as usize];
            let gain = holders.iter().filter(|&&other| self.forest.misses(other)).count();
            self.forest.steps += holders.len();
            let cost = COST_OF_STARTING / gain as f32 * self.jitter(noise);
            self.reach(v, cost, NONE);
        }
    }

    fn jitter(&mut self, noise: f32) -> f32 {
        1.0 + noise * self.random.below(1 << 16) as f32 / 65536.0
    }

    fn reach(&mut self, vertex: Vertex, cost: f32, arc: u32) {
        self.ways[vertex as usize] = (cost, arc);
        self.reached.push(vertex);
        self.forest.steps += 4;
        // The bits of floats that are not negative are in the order of their values.
        self.queue.push(Reverse(u64::from(cost.to_bits()) << 32 | u64::from(vertex)));
    }

    /// Dijkstra's algorithm, from the vertices that are reached, outside the forest.
    fn find_other_piece(&mut self, own: u32, longest: u128, noise: f32) -> Option<Vertex> {
        let in_steps = !self.network.is_weighted();
        let head_start = if own == NONE { 1.0 } else { 0.0 };
        let (mut end, mut allowance) = (None, (longest as f32 + head_start) * (1.0 + noise));
        while let Some(Reverse(key)) = self.queue.pop() {
            let (cost, v) = (f32::from_bits((key >> 32) as u32), key as Vertex);
            if cost > allowance || (end.is_some() && (in_steps || cost == allowance)) {
                break;
            } else if cost > self.ways[v as usize].0 {
                continue;
            }
            self.forest.steps += self.network.degree(v);
            for (arc, w) in self.network.arcs(v) {
                let is_too_far = in_steps && longest <= 1 && !self.forest.has(w);
                if is_too_far || cost + self.costs[arc] > allowance.min(self.ways[w as usize].0) {
                    continue;
                }
                let through = cost + self.costs[arc] * self.jitter(noise);
                if through > allowance || through >= self.ways[w as usize].0 {
                    continue;
                } else if !self.forest.has(w) {
                    self.reach(w, through, arc as u32);
                } else if self.piece_of(w) != own {
                    self.reach(w, through, arc as u32);
                    (end, allowance) = (Some(w), through);
                }
            }
        }
        end
    }

    /// Adds the way to `end`, which makes the piece `own`, if it is one, part of that of `end`.
    fn join(&mut self, own: u32, end: Vertex) {
        let (piece, mut v) = (self.piece_of(end), end);
        if own != NONE {
            self.merged[own as usize] = piece;
            let window = std::mem::take(&mut self.windows[own as usize]);
            self.windows[piece as usize].extend(&window);
            self.windows[own as usize] = window;
        }
        while self.ways[v as usize].1 != NONE {
            let back = self.network.twin(self.ways[v as usize].1 as usize);
            let arc = self.ways[v as usize].1 as usize;
            v = self.network.head(back);
            if !self.forest.has(v) {
                self.windows[piece as usize].push(v);
                self.added.push(v);
            }
            self.forest.hang(v, Some(arc));
        }
    }

    /// Drops the spare leaves among `suspects` and near the new vertices. Returns a vertex that stays.
    fn prune(&mut self, mut suspects: Vec<Vertex>) -> Vertex {
        let mut stays = self.windows[0][0];
        for &v in &self.added {
            suspects.push(v);
            if self.regions.size > self.regions.len() {
                suspects.extend(self.network.graph.neighbors(v));
            }
        }
        self.forest.steps += suspects.len();
        while let Some(v) = suspects.pop() {
            if self.forest.is_spare(v) {
                suspects.push(self.forest.parent(v));
                self.forest.remove(v, &mut suspects);
                stays = suspects[suspects.len() - 1];
            }
        }
        stays
    }
}
