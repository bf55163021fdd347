//! Branch and bound, depth first, to prove that a cover needs one candidate more than is known.

use super::matrix::Matrix;
use super::relaxation::{Choice, Relaxation, needed};
use crate::certificate::proof::Case;

/// A node whose relaxation is still undecided after this many batches is branched on.
const PATIENCE: usize = 6;

pub(super) enum Verdict {
    Unfinished,
    /// The leaves of the tree, in the numbers of the matrix.
    Proved(Vec<Case>),
    /// The tree grew too large, or the goal is false.
    Failed,
}

pub(super) struct Tree {
    /// The bound to be proved.
    goal: usize,
    relaxation: Relaxation,
    /// The choices above the present node, and the batches that it has had.
    path: Vec<(u32, Choice)>,
    batches: usize,
    /// The candidates branched on since the last leaf.
    branchings: Vec<u32>,
    cases: Vec<Case>,
}

impl Tree {
    pub(super) fn new(root: &Relaxation, goal: usize) -> Self {
        let (path, branchings, cases) = Default::default();
        Self { goal, relaxation: root.clone(), path, batches: PATIENCE, branchings, cases }
    }

    /// Takes a batch of iterations at the present node, and moves on if that settles it.
    pub(super) fn advance(&mut self, matrix: &Matrix, most_cases: usize) -> Verdict {
        self.relaxation.advance(matrix);
        self.batches += 1;
        let taken = self.path.iter().filter(|(_, choice)| *choice == Choice::Taken).count();
        let weights = self.relaxation.packing(matrix);
        if taken + needed(&weights) >= self.goal {
            self.cases.push((std::mem::take(&mut self.branchings), weights));
            while self.path.pop_if(|(_, choice)| *choice == Choice::Forbidden).is_some() {}
            match self.path.last_mut() {
                Some((_, choice)) => *choice = Choice::Forbidden,
                None => return Verdict::Proved(std::mem::take(&mut self.cases)),
            }
        } else if self.batches < PATIENCE
            && self.relaxation.ceiling(matrix) + taken as f64 > self.goal as f64 - 1.0
        {
            return Verdict::Unfinished;
        } else if let Some(candidate) = self.relaxation.most_doubtful()
            && self.cases.len() + taken + 2 <= most_cases
        {
            self.path.push((candidate, Choice::Taken));
            self.branchings.push(candidate);
        } else {
            return Verdict::Failed;
        }
        self.relaxation.choose(matrix, &self.path);
        self.batches = 0;
        Verdict::Unfinished
    }
}
