//! The time limit and progress reports.

use std::sync::atomic::Ordering;
use std::time::Instant;

use super::Solver;
use super::search::Units;
use crate::certificate::Bounds;
use crate::graph::{Graph, Length};

pub(super) type Observer = dyn Fn(&Progress) + Send + Sync;

/// How far a distance computation has come. Nothing in it has been checked yet.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Progress {
    /// What the bounds are about: `"radius"` or `"diameter"`.
    pub quantity: &'static str,
    /// The bounds so far, rounded outward to whole numbers, and capped at `u32::MAX`.
    pub bounds: Bounds,
    /// The same bounds exactly, as `[low, high]`.
    pub lengths: [Length; 2],
    /// How many vertices have yet to be settled.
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
