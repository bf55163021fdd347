//! Steiner trees and p-centers with any weights, and treewidth, by other means than the checker's.

use std::collections::HashMap;

use super::lengths::{ENDLESS, Lengths};
use super::{Oracle, Set, members, only};

impl Lengths {
    /// Dreyfus and Wagner's recurrence. Exponential in the number of terminals.
    pub fn steiner_length(&self, terminals: &[u32]) -> u128 {
        let vertices = || 0..self.arcs.len() as u32;
        // By set of terminals and by vertex: the lightest tree that holds them all.
        let mut best = vec![vec![0; self.arcs.len()]];
        for set in 1usize..1 << terminals.len() {
            let splitting_at = |v: u32| {
                if set.is_power_of_two() {
                    return self.distance(terminals[set.ilog2() as usize], v);
                }
                let parts = std::iter::successors(Some(set), |&part| {
                    Some((part - 1) & set).filter(|&part| part > 0)
                });
                let both = |part: usize| {
                    u128::saturating_add(best[part][v as usize], best[set ^ part][v as usize])
                };
                parts.skip(1).map(both).min().unwrap()
            };
            let split: Vec<u128> = vertices().map(splitting_at).collect();
            let through = |u: u32, v: u32| split[u as usize].saturating_add(self.distance(u, v));
            best.push(
                vertices().map(|v| vertices().map(|u| through(u, v)).min().unwrap()).collect(),
            );
        }
        best[best.len() - 1][terminals[0] as usize]
    }

    pub fn covering_radius(&self, centers: impl Iterator<Item = u32> + Clone) -> u128 {
        let nearest = |v| centers.clone().map(|center| self.distance(center, v)).min();
        (0..self.arcs.len() as u32).map(|v| nearest(v).unwrap_or(ENDLESS)).max().unwrap_or(0)
    }

    /// Exponential.
    pub fn p_center_radius(&self, p: u32) -> u128 {
        let n = self.arcs.len() as u32;
        let choices = (0..only(n)).filter(|set| set.count_ones() == p.min(n));
        choices.map(|set| self.covering_radius(members(set))).min().unwrap()
    }
}

impl Oracle {
    /// The most neighbours that a vertex has left when it is eliminated.
    pub fn width(&self, order: &[u32]) -> u32 {
        let mut neighbors = self.neighbors.clone();
        order.iter().map(|&v| eliminate(&mut neighbors, v)).max().unwrap_or(0)
    }

    /// Plays every order, merging those that have eliminated the same set. Exponential.
    pub fn treewidth(&self) -> u32 {
        let mut states = HashMap::from([(self.all, (0, self.neighbors.clone()))]);
        for _ in self.vertices() {
            for (left, (width, neighbors)) in std::mem::take(&mut states) {
                for v in members(left) {
                    let mut neighbors = neighbors.clone();
                    let width = eliminate(&mut neighbors, v).max(width);
                    let best = states.entry(left & !only(v)).or_insert((width, neighbors));
                    best.0 = width.min(best.0);
                }
            }
        }
        states[&0].0
    }
}

/// Returns how many neighbours `v` had.
fn eliminate(neighbors: &mut [Set], v: u32) -> u32 {
    let around = std::mem::take(&mut neighbors[v as usize]);
    for w in members(around) {
        neighbors[w as usize] = (neighbors[w as usize] | around) & !only(w) & !only(v);
    }
    around.count_ones()
}
