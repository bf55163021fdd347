//! Distances to a set that grows, at a cost that follows the distances that change.

use crate::graph::Vertex;
use crate::solve::search::{Metric, Queue, Units};

pub(super) struct Reach<M: Metric> {
    metric: M,
    distance: Vec<M::Units>,
    changed: Vec<Vertex>,
    queue: M::Queue,
    beyond: M::Units,
}

impl<M: Metric> Reach<M> {
    pub(super) fn new(metric: M) -> Self {
        let distance = vec![Units::INFINITE; metric.graph().vertex_count()];
        let (changed, queue) = Default::default();
        Self { metric, distance, changed, queue, beyond: Units::INFINITE }
    }

    /// By vertex. Exact up to the limit of the additions, if they all had the same one.
    pub(super) fn distances(&self) -> &[M::Units] {
        &self.distance
    }

    /// The vertices that the last addition brought nearer, by distance.
    pub(super) fn changed(&self) -> &[Vertex] {
        &self.changed
    }

    /// The length of the shortest path that any search has left out for being over its limit.
    pub(super) fn beyond(&self) -> M::Units {
        self.beyond
    }

    /// Adds `sources` to the set, looks no farther than `limit`, and returns the steps it took.
    pub(super) fn add(&mut self, sources: &[Vertex], limit: M::Units) -> usize {
        self.search(sources, limit, usize::MAX).0
    }

    /// Forgets the last addition, and finds the ball about `center`: it is then `changed`. Returns
    /// the steps it took, and whether `most` of them were enough. Not to be mixed with `add`.
    pub(super) fn ball(&mut self, center: Vertex, radius: M::Units, most: usize) -> (usize, bool) {
        self.changed.iter().for_each(|&v| self.distance[v as usize] = Units::INFINITE);
        self.search(&[center], radius, most)
    }

    fn search(&mut self, sources: &[Vertex], limit: M::Units, most: usize) -> (usize, bool) {
        self.changed.clear();
        for &source in sources {
            if std::mem::take(&mut self.distance[source as usize]) != Units::ZERO {
                self.queue.insert(Units::ZERO, source);
            }
        }
        let (mut looks, mut is_whole) = (0, true);
        while let Some((length, v)) = self.queue.take_least() {
            if length > self.distance[v as usize] {
                continue;
            }
            self.changed.push(v);
            looks += 1;
            if M::IN_STEPS && length == limit {
                self.beyond = self.beyond.min(limit.plus(1.into()));
                continue;
            }
            is_whole &= looks + self.metric.degree(v) <= most;
            if !is_whole {
                continue;
            }
            looks += self.metric.degree(v);
            for (w, weight) in self.metric.arcs(v) {
                let through = length.plus(weight);
                if through >= self.distance[w as usize] {
                } else if through > limit {
                    self.beyond = self.beyond.min(through);
                } else {
                    self.distance[w as usize] = through;
                    self.queue.insert(through, w);
                }
            }
        }
        // A vertex costs more than an arc, and most of all in a heap.
        (looks + self.changed.len() * if M::IN_STEPS { 3 } else { 20 }, is_whole)
    }
}
