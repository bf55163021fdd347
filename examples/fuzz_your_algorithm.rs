//! Fuzzes someone else's algorithm against generated graphs and verified answers.
//!
//! The algorithm here is the well-known double sweep for the diameter. It is right on trees and
//! wrong on chordal graphs, and proptest shrinks the failure to a small graph.
//!
//! `cargo run --example fuzz_your_algorithm --features proptest,petgraph`

use graphcert::generate::{Family, strategy};
use graphcert::{Distance, Graph, Question};
use petgraph::algo::dijkstra;
use petgraph::graph::{NodeIndex, UnGraph};
use proptest::prop_assert_eq;
use proptest::test_runner::{Config, RngSeed, TestError, TestRunner};

/// The code under test, which knows nothing of graphcert.
fn double_sweep(graph: &UnGraph<String, ()>) -> u32 {
    let farthest = |from| {
        let distances = dijkstra(graph, from, None, |_| 1u32);
        distances
            .into_iter()
            .map(|(node, distance)| (distance, node))
            .max()
            .expect("a search reaches its start")
    };
    farthest(farthest(NodeIndex::new(0)).1).0
}

fn counterexample(family: Family) -> Option<Graph> {
    let config = Config {
        cases: 2000,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    };
    let outcome = TestRunner::new(config).run(&strategy(family, 1..=30), |graph| {
        let proved = graphcert::solve(&graph, &Question::diameter())?;
        prop_assert_eq!(
            Some(Distance::Finite(double_sweep(&graph.to_petgraph()))),
            proved.claims().diameter
        );
        Ok(())
    });
    match outcome {
        Err(TestError::Fail(_, graph)) => Some(graph),
        _ => None,
    }
}

fn main() -> Result<(), graphcert::SolveError> {
    for family in [Family::Tree, Family::Chordal] {
        let Some(graph) = counterexample(family) else {
            println!("{family}: no failure");
            continue;
        };
        println!(
            "{family}: the double sweep says {} on {:?}, but:",
            double_sweep(&graph.to_petgraph()),
            graph.edges().collect::<Vec<_>>()
        );
        print!("{}", graphcert::solve(&graph, &Question::diameter())?);
    }
    Ok(())
}

#[test]
fn the_double_sweep_is_caught_on_chordal_graphs_only() {
    assert!(counterexample(Family::Tree).is_none());
    assert_eq!(counterexample(Family::Chordal).map(|graph| graph.vertex_count()), Some(4));
}
