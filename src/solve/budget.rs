//! The time limit and progress reports.

use std::sync::atomic::Ordering;
use std::time::Instant;

use super::Solver;
use crate::certificate::Bounds;

pub(super) type Observer = dyn Fn(&Progress) + Send + Sync;

/// How far a distance computation has come. Nothing in it has been checked yet.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Progress {
    /// What the bounds are about: `"radius"` or `"diameter"`.
    pub quantity: &'static str,
    /// The bounds so far.
    pub bounds: Bounds,
    /// How many vertices have yet to be settled.
    pub unsettled: usize,
}

/// What one run of a solver may spend.
pub(super) struct Budget<'s> {
    solver: &'s Solver,
    deadline: Option<Instant>,
}

impl<'s> Budget<'s> {
    pub(super) fn new(solver: &'s Solver) -> Self {
        Self {
            solver,
            deadline: solver.time_limit.and_then(|limit| Instant::now().checked_add(limit)),
        }
    }

    pub(super) fn is_spent(&self) -> bool {
        self.deadline.is_some_and(|deadline| Instant::now() >= deadline)
            || self.solver.stop.as_ref().is_some_and(|flag| flag.load(Ordering::Relaxed))
    }

    pub(super) fn report(&self, quantity: &'static str, low: u32, high: u32, unsettled: usize) {
        if let Some(observer) = &self.solver.observer {
            observer(&Progress { quantity, bounds: Bounds { low, high }, unsettled });
        }
    }
}
