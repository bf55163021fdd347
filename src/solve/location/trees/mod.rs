//! A short tree that meets each of some regions, and potentials that bound its length from below.
//!
//! [Dual ascent](ascent) gives the first potentials. Then the [relaxation](polish) and the
//! [search] for trees run side by side, in rounds of growing length. After each round the search
//! prefers the edges on which the relaxation has flow.

mod ascent;
mod forest;
mod mehlhorn;
mod network;
mod polish;
mod search;

use crate::certificate::Proof;
use crate::graph::{Length, Vertex};
use crate::solve::budget::Effort;
use crate::solve::search::WORTH_A_THREAD;
pub(super) use mehlhorn::join;
use network::Potentials;
pub(super) use network::{Network, Regions, Tree};
use polish::Relaxation;
use search::Search;

/// The most roots from which the ascent is tried.
const MOST_ROOTS: usize = 16;

/// The relaxation is kept so small that the effort would pay for this many of its iterations.
const FEWEST_ITERATIONS: usize = 200;

/// The work on one problem.
pub(super) struct Narrowing<'a> {
    network: &'a Network<'a>,
    /// The regions that the tree must meet, and whether a tree that meets them all is a solution.
    regions: &'a Regions,
    is_whole_problem: bool,
    pub(super) tree: Tree,
    /// No tree is shorter.
    pub(super) low: u128,
    /// The proof of that, if it is better than what was known at the start.
    potentials: Option<Potentials>,
}

impl<'a> Narrowing<'a> {
    /// From a solution `tree`, and a bound `low` that is proved elsewhere. If `regions` are only
    /// some of those that a solution must meet, the tree stays as it is.
    pub(super) fn new(
        network: &'a Network<'a>,
        regions: &'a Regions,
        is_whole_problem: bool,
        tree: Tree,
        low: u128,
    ) -> Self {
        Self { network, regions, is_whole_problem, tree, low, potentials: None }
    }

    /// `report` is told the bounds on the length whenever they may have improved.
    pub(super) fn run(&mut self, effort: &mut Effort<'_>, report: impl Fn(u128, u128)) {
        report(self.low, self.tree.length);
        if self.is_exact() || effort.is_spent() {
            return;
        }
        let (network, regions) = (self.network, self.regions);
        let (start, is_saturated) = self.ascend(effort);
        let typical = self.tree.length as f64 / self.tree.arcs.len() as f64;
        let mut usage: Vec<f32> = is_saturated.into_iter().map(f32::from).collect();
        let flows = (effort.left() / FEWEST_ITERATIONS).min(4 * self.room());
        let mut relaxation = Relaxation::new(network, regions, &start, typical, flows);
        self.offer(Some(start));
        let mut search = self.is_whole_problem.then(|| Search::new(network, regions, &self.tree));
        let mut steps = 32 * (network.arc_count() + regions.size);
        while !self.is_exact() && !effort.is_spent() && (relaxation.is_some() || search.is_some()) {
            report(self.low, self.tree.length);
            steps = if 4 * steps < effort.left() {
                steps + steps / 2
            } else {
                effort.left().div_ceil(2)
            };
            let (mut below, mut above) = (effort.split_off(steps), effort.split_off(steps));
            let (low, high, room) = (self.low, self.tree.length, self.room());
            let mut from_below = || relaxation.as_mut()?.improve([low, high], room, &mut below);
            let mut from_above =
                || Some(search.as_mut()?.improve(&usage, typical, low, &mut above));
            let (potentials, tree) = match steps < 32 * WORTH_A_THREAD {
                true => (from_below(), from_above()),
                false => rayon::join(from_below, from_above),
            };
            self.offer(potentials);
            if let Some(tree) = tree.filter(|tree| tree.length < high) {
                self.tree = tree;
            }
            if let Some(relaxation) = &relaxation {
                usage.clone_from(&relaxation.usage);
            }
        }
    }

    /// The proof of [`low`](Self::low), unless that is the bound that it began with.
    pub(super) fn proof(self, length: impl Fn(u128) -> Length) -> Option<Proof> {
        let Potentials { scale, root, entries, .. } = self.potentials?;
        let target = |(&center, entries): (&Vertex, Vec<(Vertex, u128)>)| {
            let (vertices, lengths) =
                entries.into_iter().map(|(v, units)| (v, length(units))).unzip();
            (center, vertices, lengths)
        };
        let targets =
            self.regions.centers.iter().zip(entries).filter(|(_, entries)| !entries.is_empty());
        Some(Proof::Potentials {
            scale,
            root: self.regions.centers[root],
            targets: targets.map(target).collect(),
        })
    }

    fn is_exact(&self) -> bool {
        self.low == self.tree.length
    }

    /// How many potentials a certificate may list.
    fn room(&self) -> usize {
        (1 << 21) + 2 * self.network.arc_count()
    }

    /// The best ascent from a few roots, with up to a quarter of the effort.
    fn ascend(&self, effort: &mut Effort<'_>) -> (Potentials, Vec<bool>) {
        let mut share = effort.split_off(effort.left() / 4);
        let (count, reserve) = (self.regions.len(), share.left() / 8 * 7);
        let mut best = ascent::ascend(self.network, self.regions, 0, self.room(), &mut share);
        for root in (0..count).step_by(count.div_ceil(MOST_ROOTS)).skip(1) {
            if best.0.bound == self.tree.length || share.left() < reserve || share.is_spent() {
                break;
            }
            let found = ascent::ascend(self.network, self.regions, root, self.room(), &mut share);
            best = std::cmp::max_by_key(found, best, |(potentials, _)| potentials.bound);
        }
        effort.take_back(share);
        best
    }

    fn offer(&mut self, potentials: Option<Potentials>) {
        if let Some(potentials) = potentials.filter(|potentials| potentials.bound > self.low) {
            (self.low, self.potentials) = (potentials.bound, Some(potentials));
        }
    }
}
