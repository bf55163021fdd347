//! The time limit, the effort, and progress reports.

use std::sync::atomic::Ordering;
use std::time::Instant;

use super::Solver;
use super::search::Units;
use crate::certificate::Bounds;
use crate::graph::{Adjacency, Graph, Length};

pub(super) type Observer = dyn Fn(&Progress) + Send + Sync;

/// How far a computation has come. Nothing in it has been checked yet.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Progress {
    /// What the bounds are about: `"radius"`, `"diameter"`, `"domination number"`,
    /// `"Steiner length"`, `"covering radius"` or `"treewidth"`.
    pub quantity: &'static str,
    /// The bounds so far, rounded outward to whole numbers, and capped at `u32::MAX`.
    pub bounds: Bounds,
    /// The same bounds exactly, as `[low, high]`.
    pub lengths: [Length; 2],
    /// How many vertices have yet to be settled; 0 for the last four of those.
    pub unsettled: usize,
}

/// What one run of a solver may spend.
pub(super) struct Budget<'s> {
    solver: &'s Solver,
    /// Bounds are reported in its units.
    graph: &'s Graph,
    deadline: Option<Instant>,
}

impl<'s> Budget<'s> {
    pub(super) fn new(solver: &'s Solver, graph: &'s Graph) -> Self {
        Self {
            solver,
            graph,
            deadline: solver.time_limit.and_then(|limit| Instant::now().checked_add(limit)),
        }
    }

    pub(super) fn is_spent(&self) -> bool {
        self.deadline.is_some_and(|deadline| Instant::now() >= deadline)
            || self.solver.stop.as_ref().is_some_and(|flag| flag.load(Ordering::Relaxed))
    }

    pub(super) fn times_effort(&self, usual: usize) -> usize {
        (usual as f64 * self.solver.effort.unwrap_or(1.0)) as usize
    }

    pub(super) fn report<U: Units>(
        &self,
        quantity: &'static str,
        low: U,
        high: U,
        unsettled: usize,
    ) {
        if let Some(observer) = &self.solver.observer {
            let lengths = [low, high].map(|units| self.graph.length(units.widen()));
            let [low, high] = lengths.map(Length::to_f64);
            let bounds = Bounds { low: low.floor() as u32, high: high.ceil() as u32 };
            observer(&Progress { quantity, bounds, lengths, unsettled });
        }
    }
}

/// The steps that a heuristic may still take. A step is about one arc looked at.
pub(super) struct Effort<'b> {
    steps: usize,
    budget: &'b Budget<'b>,
    /// Reading the clock costs more than a step, so it waits until `steps` has fallen to this.
    next_look: usize,
}

impl<'b> Effort<'b> {
    /// What one question may spend: a number of passes over the graph, and for the sake of small
    /// graphs a multiple of the square of their size.
    pub(super) fn usual(graph: &Adjacency, budget: &'b Budget<'b>) -> Self {
        let pass = graph.vertex_count() + 2 * graph.edge_count();
        let extra = 16 * pass.saturating_mul(pass).min(1 << 26);
        let steps = budget.times_effort(pass.saturating_mul(2000).saturating_add(extra));
        Self { steps, budget, next_look: steps }
    }

    /// Sets aside up to `steps` for a part of the work, which may run on another thread.
    pub(super) fn split_off(&mut self, steps: usize) -> Self {
        let steps = steps.min(self.steps);
        self.steps -= steps;
        Self { steps, budget: self.budget, next_look: steps }
    }

    /// Takes back what a part has not spent.
    pub(super) fn take_back(&mut self, part: Self) {
        self.steps += part.steps;
        self.next_look = self.steps;
    }

    pub(super) fn left(&self) -> usize {
        self.steps
    }

    pub(super) fn spend(&mut self, steps: usize) {
        self.steps = self.steps.saturating_sub(steps);
    }

    pub(super) fn is_spent(&mut self) -> bool {
        if self.steps <= self.next_look {
            self.next_look = self.steps.saturating_sub(1 << 16);
            if self.budget.is_spent() {
                self.steps = 0;
            }
        }
        self.steps == 0
    }
}
