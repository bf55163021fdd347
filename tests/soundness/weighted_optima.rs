//! Drawn proofs about Steiner trees and p-centers with weights, judged by brute force.

use std::collections::BTreeMap;

use graphcert::check;

use crate::measured::{INFINITE, Network};
use crate::support::forge::Random;
use crate::support::oracle::lengths::Lengths;
use crate::{bounds, names, rounds, table};

/// A question with its true answer.
struct Problem<'a> {
    network: &'a Network,
    question: String,
    claim: &'static str,
    optimum: u128,
}

impl Problem<'_> {
    /// Whether the proof gives these bounds. `None` if its rule rejects it.
    fn follows(&self, proof: &str, bounds: [u128; 2]) -> Option<bool> {
        let (graph, [low, high]) = (&self.network.graph, bounds.map(|at| self.network.spell(at)));
        let claim = format!("{}: [{low}, {high}]", self.claim);
        match check(graph, table::certificate(graph, &self.question, &claim, proof)) {
            Ok(_) => Some(true),
            Err(rejection) if rejection.rule().is_some() => None,
            Err(rejection) => {
                assert!(rejection.code().ends_with("bound_unproved"), "{rejection}: {proof}");
                Some(false)
            }
        }
    }

    /// Asserts that no false bound follows. Says whether the optimum does, from either side.
    fn is_met_by(&self, proof: &str) -> bool {
        let optimum = self.optimum;
        let above = optimum.checked_add(1).map(|low| [low, INFINITE]);
        let below = optimum.checked_sub(1).map(|high| [0, high]);
        for bounds in above.into_iter().chain(below) {
            let arcs = Vec::from_iter(self.network.graph.arcs());
            assert_ne!(
                self.follows(proof, bounds),
                Some(true),
                "{arcs:?} {} {proof}",
                self.question
            );
        }
        let holds = |bounds| self.follows(proof, bounds) == Some(true);
        (optimum > 0 && holds([optimum, INFINITE])) || (optimum < INFINITE && holds([0, optimum]))
    }
}

#[test]
fn no_drawn_proof_supports_a_false_optimum() {
    let (mut random, mut met) = (Random(15), BTreeMap::new());
    for _ in 0..4000 * rounds() {
        let network = &Network::draw(&mut random);
        let (graph, distance) = (&network.graph, &network.distance);
        if graph.measure().is_directed() || !graph.measure().is_weighted() {
            continue;
        }
        let (n, oracle, p) = (distance.len(), Lengths::new(graph), 1 + random.below(2) as u32);
        let mut terminals = Vec::from_iter(0..n);
        terminals.rotate_left(random.below(n));
        terminals.truncate(2 + random.below(n));
        let numbers = Vec::from_iter(terminals.iter().map(|&v| v as u32));
        let steiner = Problem {
            network,
            question: format!("steiner, weighted: true, terminals: {}", names(numbers.clone())),
            claim: "steiner_length_bounds",
            optimum: oracle.steiner_length(&numbers),
        };
        let covering = Problem {
            network,
            question: format!("p-center, weighted: true, p: {p}"),
            claim: "covering_radius_bounds",
            optimum: oracle.p_center_radius(p),
        };
        for problem in [&steiner, &covering] {
            assert!(problem.is_met_by("{rule: exhaustive_search}") || problem.optimum == 0);
        }
        let alone = Vec::from_iter((0..n).map(|v| vec![v]));
        for _ in 0..6 {
            let spell = |length| network.spell(length);
            let potentials = bounds::potentials(&mut random, &terminals, &alone, distance, spell);
            let radius = covering.optimum.saturating_add(random.below(2) as u128).max(1);
            let packing = bounds::packing(&mut random, &bounds::disks(distance, |_| radius - 1));
            let edges = graph.edges().filter(|_| random.below(3) > 0).map(<[u32; 2]>::from);
            let edges = Vec::from_iter(edges);
            let centers = Vec::from_iter((0..n).filter(|_| random.below(3) == 0));
            for (problem, rule, fields) in [
                (&steiner, "potentials", potentials),
                (&steiner, "steiner_tree", format!("edges: {edges:?}")),
                (&covering, "ball_packing", format!("radius: {}, {packing}", spell(radius))),
                (&covering, "covering_centers", format!("centers: {centers:?}")),
            ] {
                let is_met = problem.is_met_by(&format!("{{rule: {rule}, {fields}}}"));
                *met.entry(rule).or_insert(0) += usize::from(is_met);
            }
        }
    }
    println!("proofs that met the optimum: {met:?}");
    assert!(met.len() == 4 && met.values().all(|&count| count > 100), "{met:?}");
}
