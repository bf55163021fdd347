//! Quick dominating sets and packings of disks in any graph, along a forest of shortest paths.

use super::reach::Reach;
use crate::graph::Vertex;
use crate::solve::budget::Effort;
use crate::solve::search::{Metric, Search, Spread, Units};

pub(super) struct Greedy<M: Metric> {
    metric: M,
    /// By vertex: its parent and the length of the edge there. A root is its own parent.
    parents: Vec<(Vertex, M::Units)>,
    deepest_first: Vec<Vertex>,
    by_degree: Vec<Vertex>,
}

/// The vertex of greatest degree in each component.
pub(super) fn hubs(metric: impl Metric) -> Vec<Vertex> {
    let mut spread = Spread::new(metric.graph());
    let hub = |first| spread.continue_from(first).max_by_key(|&v| metric.degree(v));
    metric.graph().vertices().filter_map(hub).collect()
}

impl<M: Metric> Greedy<M> {
    pub(super) fn new(metric: M) -> Self {
        let mut search = metric.search();
        let depth = search.distances(&hubs(metric));
        let mut parents: Vec<_> = metric.graph().vertices().map(|v| (v, Units::ZERO)).collect();
        let mut is_placed = vec![false; depth.len()];
        for &v in search.order() {
            let leads_up = |&(w, length): &(Vertex, M::Units)| {
                is_placed[w as usize] && depth[w as usize].plus(length) == depth[v as usize]
            };
            parents[v as usize] = metric.arcs(v).find(leads_up).unwrap_or((v, Units::ZERO));
            is_placed[v as usize] = true;
        }
        let deepest_first: Vec<Vertex> = search.order().iter().rev().copied().collect();
        let mut by_degree = deepest_first.clone();
        by_degree.sort_by_key(|&v| metric.degree(v));
        Self { metric, parents, deepest_first, by_degree }
    }

    /// Vertices with disjoint disks, at least one if the graph has any.
    pub(super) fn packing(&self, radii: &[M::Units], effort: &mut Effort<'_>) -> Vec<Vertex> {
        let mut best = Vec::from_iter(self.by_degree.first().copied());
        for order in [&self.by_degree, &self.deepest_first] {
            let (mut centers, mut disk) = (Vec::new(), Reach::new(self.metric));
            self.serve(order, radii, &mut Vec::new(), effort, |v, taken| {
                centers.push(v);
                disk.ball(v, radii[v as usize], usize::MAX);
                taken.extend(disk.changed());
            });
            best = std::cmp::max_by_key(centers, best, Vec::len);
        }
        best
    }

    /// Adds to `chosen` until it dominates. The deepest vertex that is left is served from as high
    /// in the forest as its radius allows.
    pub(super) fn dominating_set(
        &self,
        mut chosen: Vec<Vertex>,
        radii: &[M::Units],
        effort: &mut Effort<'_>,
    ) -> Vec<Vertex> {
        let is_whole = self.serve(&self.deepest_first, radii, &mut chosen, effort, |v, taken| {
            let (mut top, mut slack) = (v, radii[v as usize]);
            while let (parent, length) = self.parents[top as usize]
                && parent != top
                && length <= slack
            {
                (top, slack) = (parent, slack.minus(length));
            }
            taken.push(top);
        });
        if !is_whole {
            self.finish_in_forest(&mut chosen, radii);
        }
        chosen
    }

    /// The same in one pass, which sees only the paths of the forest. After Slater, "R-domination
    /// in graphs": a vertex is chosen when its parent is too far for some vertex below.
    fn finish_in_forest(&self, chosen: &mut Vec<Vertex>, radii: &[M::Units]) {
        let (mut nearest, mut slack) = (self.metric.search().distances(chosen), radii.to_vec());
        for &v in &self.deepest_first {
            let (parent, length) = self.parents[v as usize];
            let (own, above) = (v as usize, parent as usize);
            if nearest[own] > slack[own] {
                if parent == v || length > slack[own] {
                    chosen.push(v);
                    nearest[own] = Units::ZERO;
                } else {
                    slack[above] = slack[above].min(slack[own].minus(length));
                }
            }
            nearest[above] = nearest[above].min(nearest[own].plus(length));
        }
    }

    /// Calls `take` for each vertex whose disk misses all that is `taken`, and says whether it got
    /// to the end with an eighth of the effort. Radii go in classes within a factor of two, small
    /// ones first, so that a large radius somewhere does not make every search deep.
    fn serve(
        &self,
        order: &[Vertex],
        radii: &[M::Units],
        taken: &mut Vec<Vertex>,
        effort: &mut Effort<'_>,
        mut take: impl FnMut(Vertex, &mut Vec<Vertex>),
    ) -> bool {
        let class = |&v: &Vertex| u128::BITS - radii[v as usize].widen().leading_zeros();
        let mut order = order.to_vec();
        order.sort_by_key(class);
        let reserve = effort.left() / 8 * 7;
        for run in order.chunk_by(|u, v| class(u) == class(v)) {
            let limit = run.iter().map(|&v| radii[v as usize]).max().unwrap_or_default();
            let mut reach = Reach::new(self.metric);
            effort.spend(4 * run.len() + reach.add(taken, limit));
            for &v in run {
                if reach.distances()[v as usize] > radii[v as usize] {
                    if effort.is_spent() || effort.left() < reserve {
                        return false;
                    }
                    let before = taken.len();
                    take(v, taken);
                    effort.spend(reach.add(&taken[before..], limit));
                }
            }
        }
        true
    }
}
