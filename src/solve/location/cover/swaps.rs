//! Local search for a small cover, after Gao, Yao, Weise and Li, "An efficient local search
//! heuristic with row weighting for the unicost set covering problem".
//!
//! It holds one candidate fewer than the best cover, and swaps one at a time. Demands that stay
//! missed grow heavier, until meeting them is worth missing others.

use std::cmp::Reverse;

use super::matrix::Matrix;
use crate::random::Random;

#[derive(Clone, Copy, Default)]
struct Demand {
    weight: u32,
    /// How many chosen candidates meet it, and the exclusive or of their numbers.
    servers: u32,
    server: u32,
    /// Where it is in the list of missed demands, if it is missed.
    place: u32,
}

#[derive(Clone, Copy, Default)]
struct Candidate {
    /// The weight of the demands that it alone meets, or would meet if it were chosen.
    score: u64,
    /// When it was last chosen or dropped.
    moved: u32,
    is_chosen: bool,
    /// Nothing has changed about its demands since it was dropped.
    is_stale: bool,
    is_in_best: bool,
    has_moved_since_best: bool,
}

pub(super) struct Swaps {
    demands: Vec<Demand>,
    candidates: Vec<Candidate>,
    missed: Vec<u32>,
    /// The chosen candidates, by score and then by age.
    cheapest: Tournament,
    chosen: usize,
    best: usize,
    moved_since_best: Vec<u32>,
    clock: u32,
    steps: usize,
    random: Random,
}

impl Swaps {
    /// Makes a cover of `start` by adding candidates greedily.
    pub(super) fn new(matrix: &Matrix, start: impl Iterator<Item = u32>) -> Self {
        let count = matrix.by_demand.len() as u32;
        let candidate = |list: &[u32]| Candidate { score: list.len() as u64, ..Default::default() };
        let mut swaps = Self {
            demands: (0..count)
                .map(|place| Demand { weight: 1, place, ..Default::default() })
                .collect(),
            candidates: matrix.by_candidate.iter().map(candidate).collect(),
            missed: (0..count).collect(),
            cheapest: Tournament::new(matrix.by_candidate.len()),
            chosen: 0,
            best: usize::MAX,
            moved_since_best: Vec::new(),
            clock: 0,
            steps: 0,
            random: Random::new(count.into()),
        };
        start.for_each(|candidate| swaps.flip(matrix, candidate));
        for demand in 0..count {
            if swaps.demands[demand as usize].servers == 0 {
                swaps.flip(matrix, swaps.best_for(matrix, demand));
            }
        }
        swaps.shrink(matrix);
        swaps
    }

    /// The size of the best cover.
    pub(super) fn best(&self) -> usize {
        self.best
    }

    pub(super) fn best_cover(&self) -> impl Iterator<Item = usize> {
        (0..self.candidates.len()).filter(|&index| self.candidates[index].is_in_best)
    }

    /// Swaps for about `steps` steps, or until a cover has only `enough` candidates, which is at
    /// least 1. Returns the steps that it took.
    pub(super) fn advance(&mut self, matrix: &Matrix, steps: usize, enough: usize) -> usize {
        self.steps = 0;
        while self.steps < steps && self.best > enough {
            let demand = self.missed[self.random.below(self.missed.len() as u32) as usize];
            let added = self.best_for(matrix, demand);
            self.flip(matrix, added);
            self.cheapest.set(added, u64::MAX);
            self.flip(matrix, self.cheapest.winner());
            self.rank(added);
            self.shrink(matrix);
            for &demand in &self.missed {
                let weight = &mut self.demands[demand as usize].weight;
                let rise = u32::from(*weight < u32::MAX);
                *weight += rise;
                let candidates = matrix.by_demand.of(demand);
                candidates
                    .iter()
                    .for_each(|&c| self.candidates[c as usize].score += u64::from(rise));
                self.steps += 2 + candidates.len();
            }
        }
        self.steps
    }

    /// While the chosen candidates are a cover, records it and drops the cheapest.
    fn shrink(&mut self, matrix: &Matrix) {
        while self.missed.is_empty() {
            self.best = self.chosen;
            for index in self.moved_since_best.drain(..) {
                let candidate = &mut self.candidates[index as usize];
                (candidate.is_in_best, candidate.has_moved_since_best) =
                    (candidate.is_chosen, false);
            }
            self.flip(matrix, self.cheapest.winner());
        }
    }

    fn best_for(&self, matrix: &Matrix, demand: u32) -> u32 {
        let merit = |&index: &u32| {
            let candidate = &self.candidates[index as usize];
            (!candidate.is_stale, candidate.score, Reverse(candidate.moved))
        };
        matrix.by_demand.of(demand).iter().copied().max_by_key(merit).unwrap_or(0)
    }

    /// Chooses the candidate, or drops it if it is chosen. Its own score stays the same.
    fn flip(&mut self, matrix: &Matrix, index: u32) {
        let before = self.candidates[index as usize];
        let is_added = !before.is_chosen;
        for &number in matrix.by_candidate.of(index) {
            let demand = &mut self.demands[number as usize];
            let (others, other) = match is_added {
                true => (demand.servers, demand.server),
                false => (demand.servers - 1, demand.server ^ index),
            };
            (demand.servers, demand.server) = (others + u32::from(is_added), demand.server ^ index);
            let change = i64::from(demand.weight) * if is_added { -1 } else { 1 };
            if others == 0 {
                for &rival in matrix.by_demand.of(number) {
                    let rival = &mut self.candidates[rival as usize];
                    (rival.score, rival.is_stale) =
                        (rival.score.wrapping_add_signed(change), false);
                }
                self.steps += 4 + matrix.by_demand.of(number).len();
                if is_added {
                    let place = demand.place;
                    self.demands[self.missed[self.missed.len() - 1] as usize].place = place;
                    self.missed.swap_remove(place as usize);
                } else {
                    demand.place = self.missed.len() as u32;
                    self.missed.push(number);
                }
            } else if others == 1 {
                let score = &mut self.candidates[other as usize].score;
                *score = score.wrapping_add_signed(change);
                self.rank(other);
            }
        }
        self.steps += 24 + 2 * matrix.by_candidate.of(index).len();
        self.chosen = if is_added { self.chosen + 1 } else { self.chosen - 1 };
        self.clock = self.clock.wrapping_add(1);
        if !before.has_moved_since_best {
            self.moved_since_best.push(index);
        }
        self.candidates[index as usize] = Candidate {
            moved: self.clock,
            is_chosen: is_added,
            is_stale: !is_added,
            has_moved_since_best: true,
            ..before
        };
        self.rank(index);
    }

    fn rank(&mut self, index: u32) {
        let Candidate { score, moved, is_chosen, .. } = self.candidates[index as usize];
        let key = score.min(u64::from(u32::MAX) - 1) << 32 | u64::from(moved);
        self.cheapest.set(index, if is_chosen { key } else { u64::MAX });
        self.steps += 6;
    }
}

/// A key for each of some entrants, in a binary tree whose nodes have the least key below them.
struct Tournament {
    keys: Vec<u64>,
}

impl Tournament {
    fn new(entrants: usize) -> Self {
        Self { keys: vec![u64::MAX; 2 * entrants] }
    }

    fn set(&mut self, entrant: u32, mut key: u64) {
        let mut node = self.keys.len() / 2 + entrant as usize;
        while std::mem::replace(&mut self.keys[node], key) != key && node > 1 {
            key = key.min(self.keys[node ^ 1]);
            node /= 2;
        }
    }

    fn winner(&self) -> u32 {
        let (mut node, entrants) = (1, self.keys.len() / 2);
        while node < entrants {
            node = 2 * node + usize::from(self.keys[2 * node] != self.keys[node]);
        }
        (node - entrants) as u32
    }
}
