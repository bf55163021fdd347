//! One component of a covering problem, whose two bounds are narrowed in turns.

use super::branching::{Tree, Verdict};
use super::matrix::Matrix;
use super::relaxation::{BATCH, Relaxation, SCALE, needed};
use super::swaps::Swaps;
use crate::certificate::proof::{Case, Group};
use crate::graph::Vertex;
use crate::solve::search::WORTH_A_THREAD;

/// With more demands, what a tree gains is not worth its steps.
const MOST_DEMANDS_TO_BRANCH: usize = 4000;

pub(super) struct Component {
    /// The center of each demand's disk, and the vertex of each candidate.
    pub(super) centers: Vec<Vertex>,
    vertices: Vec<Vertex>,
    matrix: Matrix,
    swaps: Swaps,
    bound: Bound,
}

/// The lower bound, and the work on it.
struct Bound {
    low: usize,
    cases: Vec<Case>,
    relaxation: Relaxation,
    /// The optimum of the relaxation lies between these.
    relaxed: [f64; 2],
    tree: Option<Tree>,
    may_branch: bool,
    turns: usize,
}

impl Component {
    /// The search for a cover begins with the vertices that `is_start` accepts.
    pub(super) fn new(
        centers: Vec<Vertex>,
        vertices: Vec<Vertex>,
        matrix: Matrix,
        is_start: impl Fn(Vertex) -> bool,
    ) -> Self {
        let start = (0..).zip(&vertices).filter(|&(_, &v)| is_start(v)).map(|(index, _)| index);
        let (swaps, relaxation) = (Swaps::new(&matrix, start), Relaxation::new(&matrix));
        let weights = relaxation.packing(&matrix);
        let bound = Bound {
            low: needed(&weights),
            cases: vec![(Vec::new(), weights)],
            relaxation,
            relaxed: [0.0, f64::INFINITY],
            tree: None,
            may_branch: centers.len() <= MOST_DEMANDS_TO_BRANCH,
            turns: 0,
        };
        Self { centers, vertices, matrix, swaps, bound }
    }

    pub(super) fn low(&self) -> usize {
        self.bound.low
    }

    pub(super) fn high(&self) -> usize {
        self.swaps.best()
    }

    pub(super) fn size(&self) -> usize {
        self.matrix.size()
    }

    /// Takes a turn, and returns the steps it took.
    pub(super) fn advance(&mut self, most_cases: usize) -> usize {
        let (low, high, size) = (self.low(), self.high(), self.size());
        if low == high {
            return 1;
        }
        let mut from_below = || self.bound.advance(&self.matrix, high, most_cases);
        let mut from_above = || self.swaps.advance(&self.matrix, BATCH * size, low);
        let (below, above) = match size < WORTH_A_THREAD {
            true => (from_below(), from_above()),
            false => rayon::join(from_below, from_above),
        };
        below + above
    }

    pub(super) fn cover(&self) -> impl Iterator<Item = Vertex> {
        self.swaps.best_cover().map(|index| self.vertices[index])
    }

    /// A fractional cover: that of the relaxation, or the whole one if nothing is left to prove.
    pub(super) fn shares(&self) -> Vec<(Vertex, f32)> {
        match self.low() == self.high() {
            true => self.cover().map(|v| (v, 1.0)).collect(),
            false => self.vertices.iter().copied().zip(self.bound.relaxation.shares()).collect(),
        }
    }

    /// The proof of the lower bound, without the demands that never have weight.
    pub(super) fn group(&self) -> Group {
        let cases = &self.bound.cases;
        let has_weight = |&demand: &usize| cases.iter().any(|(_, weights)| weights[demand] > 0);
        let used: Vec<usize> = (0..self.centers.len()).filter(has_weight).collect();
        let renamed = |(branchings, weights): &Case| {
            let branchings = branchings.iter().map(|&index| self.vertices[index as usize]);
            (branchings.collect(), used.iter().map(|&demand| weights[demand]).collect())
        };
        (
            used.iter().map(|&demand| self.centers[demand]).collect(),
            cases.iter().map(renamed).collect(),
        )
    }
}

impl Bound {
    /// Works on the relaxation while that may raise the bound, and then on trees.
    fn advance(&mut self, matrix: &Matrix, high: usize, most_cases: usize) -> usize {
        self.turns += 1;
        let [floor, ceiling] = self.relaxed;
        if ceiling > self.low as f64 + 0.01 {
            // When little of the gap is the relaxation's fault, most turns go to the cover.
            if 32.0 * (ceiling - floor) < high as f64 - ceiling && !self.turns.is_multiple_of(8) {
                return 0;
            }
            self.relaxation.advance(matrix);
            let weights = self.relaxation.packing(matrix);
            let total = weights.iter().map(|&weight| f64::from(weight)).sum::<f64>();
            let cover = self.relaxation.ceiling(matrix);
            self.relaxed = [floor.max(total / f64::from(SCALE)), ceiling.min(cover)];
            if needed(&weights) > self.low {
                (self.low, self.cases) = (needed(&weights), vec![(Vec::new(), weights)]);
            }
        } else if self.may_branch {
            let tree = self.tree.get_or_insert_with(|| Tree::new(&self.relaxation, self.low + 1));
            match tree.advance(matrix, most_cases) {
                Verdict::Unfinished => {}
                Verdict::Proved(cases) => {
                    (self.low, self.cases, self.tree) = (self.low + 1, cases, None)
                }
                Verdict::Failed => (self.may_branch, self.tree) = (false, None),
            }
        } else {
            return 0;
        }
        (BATCH + 8) * matrix.size()
    }
}
