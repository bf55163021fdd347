//! The p-center problem in any graph, with or without weights, by bisection on the radius.
//!
//! Each radius is a covering problem. Only the balls about a few *witnesses* are asked for, and
//! more are added where a cover fails, after Chen and Chen, "New relaxation-based algorithms for
//! the optimal solution of the continuous and discrete p-center problems". The first bounds are
//! those of Gonzalez, "Clustering to minimize the maximum intercluster distance".

use std::collections::BinaryHeap;

use super::cover::{Covering, Disks, Packing};
use super::greedy::Greedy;
use super::reach::Reach;
use crate::graph::Vertex;
use crate::solve::budget::{Budget, Effort};
use crate::solve::search::{Metric, Units};

/// With up to this many vertices for each center, all small balls are asked for at once.
const FEW_FOR_EACH_CENTER: usize = 32;

/// A covering problem that has been set up gets this many turns, whatever its allowance.
const FEWEST_TURNS: usize = 3;

/// Why p vertices cannot meet all the balls of some radius.
pub(super) enum Obstacle {
    /// These p + 1 are disjoint.
    Disjoint(Vec<Vertex>),
    Packing(Packing),
}

/// `centers` cover within `high`, and nothing covers within less than `low`.
pub(super) struct Bracket<U> {
    pub(super) low: U,
    pub(super) high: U,
    pub(super) centers: Vec<Vertex>,
    /// About the balls of all that is nearer than `low`, if that is above 0.
    pub(super) obstacle: Option<Obstacle>,
}

/// `hubs` are at most `p` vertices, one in each component.
pub(super) fn narrow<M: Metric>(
    metric: M,
    p: usize,
    hubs: Vec<Vertex>,
    budget: &Budget<'_>,
) -> Bracket<M::Units> {
    let best =
        Bracket { low: Units::ZERO, high: Units::INFINITE, centers: Vec::new(), obstacle: None };
    let effort = Effort::usual(metric.graph(), budget);
    let mut search = Bisection { metric, p, budget, effort, best, witnesses: Vec::new() };
    search.spread_out(hubs);
    let greedy = Greedy::new(metric);
    // The radii that were left undecided with the present allowance of steps.
    let (mut undecided, mut allowance) = (Vec::new(), search.effort.left() / 16);
    while search.best.low < search.best.high && !search.effort.is_spent() {
        let (low, high) = (search.best.low, search.best.high);
        undecided.retain(|radius| (low..high).contains(radius));
        let below = (low, undecided.iter().copied().fold(high, Ord::min));
        let above =
            (undecided.iter().map(|radius| radius.plus(1.into())).fold(low, Ord::max), high);
        let (start, end) = std::cmp::max_by_key(above, below, |&(start, end)| end.minus(start));
        if start == end {
            (undecided, allowance) = (Vec::new(), allowance.saturating_mul(4));
            continue;
        }
        let radius = start.plus(end.minus(start).minus(1.into()).half());
        let is_last = low.plus(1.into()) == high;
        search.probe(&greedy, radius, if is_last { usize::MAX } else { allowance });
        undecided.push(radius);
    }
    search.best
}

struct Bisection<'b, M: Metric> {
    metric: M,
    p: usize,
    budget: &'b Budget<'b>,
    effort: Effort<'b>,
    best: Bracket<M::Units>,
    /// The centers of the balls that mattered at the last radius.
    witnesses: Vec<Vertex>,
}

impl<M: Metric> Bisection<'_, M> {
    /// Each center is as far as can be from those before, so with the next they are p + 1 vertices
    /// at least the covering radius apart. Balls of less than half of that are disjoint.
    fn spread_out(&mut self, hubs: Vec<Vertex>) {
        let reach = self.reach(&hubs);
        if let Some(farthest) = self.offer(hubs, reach)
            && self.best.high > Units::ZERO
        {
            let centers = self.best.centers.iter().copied().chain([farthest]).collect();
            self.refute(self.best.high.minus(self.best.high.half()), Obstacle::Disjoint(centers));
        }
    }

    /// Tries to bring one of the bounds past `radius`, in about `allowance` steps.
    fn probe(&mut self, greedy: &Greedy<M>, radius: M::Units, allowance: usize) {
        let (n, p) = (self.metric.graph().vertex_count(), self.p);
        let radii = vec![radius; n];
        let mut apart = greedy.packing(&radii, &mut self.effort);
        let mut disks = Disks::new(self.metric, &radii);
        if apart.len() > p {
            apart.truncate(p + 1);
            let low = match M::IN_STEPS {
                true => radius.plus(1.into()),
                false => self.unchanged_below(&apart, radius),
            };
            return self.refute(low, Obstacle::Disjoint(apart));
        }
        let mut cover = greedy.dominating_set(Vec::new(), &radii, &mut self.effort);
        if cover.len() <= p {
            let reach = self.reach(&cover);
            self.offer(cover, reach);
            return;
        }
        let reserve = self.effort.left().saturating_sub(allowance);
        if n / p <= FEW_FOR_EACH_CENTER {
            disks.add_small(&mut self.effort);
        }
        disks.add(&apart, &mut self.effort);
        disks.add(&self.witnesses, &mut self.effort);
        cover.clone_from(&self.best.centers);
        let mut patience = 4;
        while let Some(mut covering) = Covering::new(&disks, &cover, &mut self.effort) {
            self.witnesses = covering.centers();
            let mut next_look = patience;
            for turn in 1_usize.. {
                if covering.low() > p {
                    return self.refute(disks.beyond(), Obstacle::Packing(covering.packing()));
                }
                if covering.high() <= p {
                    let centers = covering.cover();
                    let reach = self.reach(&centers);
                    let has_more = disks.add_missed(reach.distances(), &mut self.effort);
                    self.offer(centers, reach);
                    if self.best.high <= radius || !has_more || self.effort.left() < reserve {
                        return;
                    }
                    break;
                }
                if self.effort.is_spent() || (turn > FEWEST_TURNS && self.effort.left() < reserve) {
                    return;
                }
                covering.advance(&mut self.effort);
                // Neither bound decides, so the relaxation may be short of demands.
                if turn == next_look && covering.low() <= p && covering.high() > p {
                    if disks.add_underserved(&covering.shares(), &mut self.effort) {
                        patience += 1 + patience / 8;
                        break;
                    }
                    next_look *= 2;
                }
            }
            cover = covering.cover();
        }
    }

    /// The least length above `radius` at which the balls about `centers` may grow.
    fn unchanged_below(&mut self, centers: &[Vertex], radius: M::Units) -> M::Units {
        let mut reach = Reach::new(self.metric);
        centers.iter().for_each(|&v| self.effort.spend(reach.ball(v, radius, usize::MAX).0));
        reach.beyond()
    }

    fn reach(&mut self, centers: &[Vertex]) -> Reach<M> {
        let mut reach = Reach::new(self.metric);
        self.effort.spend(reach.add(centers, Units::INFINITE));
        reach
    }

    fn refute(&mut self, low: M::Units, obstacle: Obstacle) {
        (self.best.low, self.best.obstacle) = (low, Some(obstacle));
        self.report();
    }

    /// Adds the farthest vertex while there is room, and keeps the centers if they are the best yet.
    /// Returns the vertex that is then farthest, if there was time to add them one by one.
    fn offer(&mut self, mut centers: Vec<Vertex>, mut reach: Reach<M>) -> Option<Vertex> {
        let low = self.best.low;
        let far = |reach: &Reach<M>| {
            let all = reach.distances().iter().copied().zip(0..);
            all.filter(|&(length, _)| length > low).collect::<Vec<(M::Units, Vertex)>>()
        };
        let (mut is_greedy, reserve) = (true, self.effort.left() / 8 * 7);
        if centers.len() < self.p {
            let (mut farthest, mut added) = (BinaryHeap::from(far(&reach)), centers.len());
            while centers.len() < self.p
                && let Some((known, v)) = farthest.pop()
            {
                self.effort.spend(32);
                let length = reach.distances()[v as usize];
                if length == known {
                    centers.push(v);
                    is_greedy &= !self.effort.is_spent() && self.effort.left() > reserve;
                    if is_greedy {
                        self.effort.spend(reach.add(&[v], Units::INFINITE));
                        added += 1;
                    }
                } else if length > low {
                    farthest.push((length, v));
                }
            }
            self.effort.spend(reach.add(&centers[added..], Units::INFINITE));
        }
        let (radius, farthest) = reach.distances().iter().copied().zip(0..).max()?;
        if radius < self.best.high {
            (self.best.high, self.best.centers) = (radius, centers);
            self.report();
        }
        is_greedy.then_some(farthest)
    }

    fn report(&self) {
        self.budget.report("covering radius", self.best.low, self.best.high, 0);
    }
}
