//! The four NP-hard questions have exact answers on every graph of up to 16 vertices.

use std::time::Duration;

use graphcert::generate::{Family, any_graph, generate};
use graphcert::{Graph, Question, Solver};
use proptest::prelude::*;

use crate::seeded;
use crate::support::confirmed_with;
use crate::support::forge::Random;

/// Solvers that leave as many gaps as they can.
fn hasty_solvers() -> [Solver; 2] {
    [Solver::new().effort(0.0), Solver::new().time_limit(Duration::ZERO)]
}

fn assert_exact(solver: &Solver, graph: &Graph, seed: u64) {
    let (mut random, n) = (Random(seed), graph.vertex_count());
    let radii: Vec<_> = graph.vertices().map(|v| (v, random.below(4) as u32)).collect();
    let terminals: Vec<_> = (0..=random.below(n)).map(|_| random.below(n) as u32).collect();
    for question in [
        Question::dominate(1, []),
        Question::dominate(u32::MAX, radii[1..].to_vec()),
        Question::dominate_connected(1, []),
        Question::dominate_connected(1, radii),
        Question::steiner(terminals),
        Question::p_center(1 + random.below(4) as u32),
        Question::treewidth(),
    ] {
        let answer = confirmed_with(solver, graph, &question);
        assert!(answer.is_complete(), "{question:?} on {:?}", Vec::from_iter(graph.edges()));
    }
}

#[test]
fn sixteen_vertices_are_not_too_many() {
    let graph = generate(Family::RandomCubic, 16, 1).unwrap();
    assert_eq!(graph.vertex_count(), 16);
    assert_exact(&Solver::new().effort(0.0), &graph, 1);
}

#[test]
fn only_the_selected_component_has_to_be_small() {
    let cycle = Graph::from_edges(30, (0..7).map(|v| (v + 20, (v + 1) % 7 + 20))).unwrap();
    for question in [Question::dominate(1, []), Question::p_center(2), Question::treewidth()] {
        let question = question.in_largest_component();
        assert!(confirmed_with(&Solver::new().effort(0.0), &cycle, &question).is_complete());
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn no_haste_leaves_a_gap(graph in any_graph(1..=11), seed: u64, which in 0..2usize) {
        assert_exact(&hasty_solvers()[which], &graph, seed);
    }
}
