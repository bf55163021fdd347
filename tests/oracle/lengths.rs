//! Distances with any weights and directions, in exact arithmetic, for graphs of any size.

use std::collections::VecDeque;

use graphcert::Graph;

/// The length where there is no path.
pub const ENDLESS: u128 = u128::MAX;

/// Lengths are whole numbers of `10^-decimals`.
pub struct Lengths {
    decimals: usize,
    /// The heads and lengths of the arcs that leave each vertex.
    pub arcs: Vec<Vec<(u32, u128)>>,
    distances: Vec<Vec<u128>>,
}

impl Lengths {
    pub fn new(graph: &Graph) -> Self {
        let decimals = |text: String| text.split_once('.').map_or(0, |(_, digits)| digits.len());
        let decimals = graph.arcs().map(|arc| decimals(arc.2.to_string())).max().unwrap_or(0);
        let arcs = vec![Vec::new(); graph.vertex_count()];
        let mut lengths = Self { decimals, arcs, distances: Vec::new() };
        for (u, v, length) in graph.arcs() {
            let length = lengths.parse(&length.to_string());
            lengths.arcs[u as usize].push((v, length));
            if !graph.measure().is_directed() {
                lengths.arcs[v as usize].push((u, length));
            }
        }
        lengths.distances = graph.vertices().map(|source| lengths.correct_labels(source)).collect();
        lengths
    }

    /// A decimal with no more places than some weight has, or `infinite`.
    pub fn parse(&self, text: &str) -> u128 {
        if text == "infinite" {
            return ENDLESS;
        }
        let (whole, fraction) = text.split_once('.').unwrap_or((text, ""));
        assert!(fraction.len() <= self.decimals, "{text} is no sum of weights");
        format!("{whole}{fraction:0<places$}", places = self.decimals).parse().unwrap()
    }

    pub fn distance(&self, u: u32, v: u32) -> u128 {
        self.distances[u as usize][v as usize]
    }

    /// Bellman and Ford's method, since everything under test settles vertices by distance.
    fn correct_labels(&self, source: u32) -> Vec<u128> {
        let (mut distance, mut changed) =
            (vec![ENDLESS; self.arcs.len()], VecDeque::from([source]));
        distance[source as usize] = 0;
        while let Some(u) = changed.pop_front() {
            for &(v, length) in &self.arcs[u as usize] {
                if distance[u as usize] + length < distance[v as usize] {
                    distance[v as usize] = distance[u as usize] + length;
                    changed.push_back(v);
                }
            }
        }
        distance
    }
}
