//! Dijkstra's algorithm.

use super::metric::{Metric, Queue, Search, Units};
use crate::graph::Vertex;

pub(in crate::solve) struct Dijkstra<M: Metric> {
    metric: M,
    queue: M::Queue,
    order: Vec<Vertex>,
}

impl<M: Metric> Dijkstra<M> {
    pub(super) fn new(metric: M) -> Self {
        Self { metric, queue: M::Queue::default(), order: Vec::new() }
    }
}

impl<M: Metric> Search for Dijkstra<M> {
    type Units = M::Units;

    fn distances(&mut self, sources: &[Vertex]) -> Vec<M::Units> {
        let mut distance = vec![M::Units::INFINITE; self.metric.graph().vertex_count()];
        self.order.clear();
        for &source in sources {
            if std::mem::take(&mut distance[source as usize]) != Units::ZERO {
                self.queue.insert(Units::ZERO, source);
            }
        }
        while let Some((length, v)) = self.queue.take_least() {
            if length > distance[v as usize] {
                continue;
            }
            self.order.push(v);
            for (w, weight) in self.metric.arcs(v) {
                let through = length.plus(weight);
                if through < distance[w as usize] {
                    distance[w as usize] = through;
                    self.queue.insert(through, w);
                }
            }
        }
        distance
    }

    fn order(&self) -> &[Vertex] {
        &self.order
    }
}
