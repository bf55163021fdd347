//! Treewidth, minimal chordal completions and tree decompositions.

use std::time::Duration;

use graphcert::generate::{Family, any_graph, generate, strategy};
use graphcert::{Bounds, Class, Graph, Question, Solver, Verified};
use proptest::prelude::*;

use crate::support::oracle::{all_graphs, graph6, relabelled};
use crate::support::{confirmed, confirmed_with, quick_solver};
use crate::{seeded, snapshot};

fn bounds(answer: &Verified<'_>) -> Bounds {
    let claims = answer.claims();
    let exact = claims.treewidth.map(|width| Bounds { low: width, high: width });
    exact.or(claims.treewidth_bounds).unwrap()
}

fn assert_solved(graph: &Graph) {
    let answer = confirmed_with(&quick_solver(), graph, &Question::treewidth_with_fill());
    assert!(answer.is_complete(), "{:?}", Vec::from_iter(graph.edges()));
}

#[test]
fn all_small_graphs_are_solved() {
    for (seed, graph) in (0..).zip((1..=7).flat_map(all_graphs)) {
        assert_solved(&relabelled(&graph, seed));
    }
}

#[test]
fn a_long_cycle_has_width_two_and_is_triangulated() {
    let cycle = generate(Family::Cycle, 30_000, 0).unwrap();
    let answer = graphcert::solve(&cycle, &Question::treewidth_with_fill()).unwrap();
    assert_eq!(answer.claims().treewidth, Some(2));
    assert_eq!(answer.claims().fill_edges.as_ref().unwrap().len(), 30_000 - 3);
}

#[test]
fn the_bounds_for_a_square_grid_hold_its_side() {
    let grid = generate(Family::Grid, 7, 0).unwrap();
    let Bounds { low, high } = bounds(&confirmed(&grid, &Question::treewidth()));
    assert!((4..=7).contains(&low) && (7..=8).contains(&high), "{low} to {high}");
}

#[test]
fn with_no_time_there_is_still_an_order() {
    let torus = generate(Family::Torus, 7, 0).unwrap();
    let solver = Solver::new().time_limit(Duration::ZERO);
    let answer = confirmed_with(&solver, &torus, &Question::treewidth_with_fill());
    assert!(answer.claims().elimination_order.is_some() && !answer.is_complete());
    assert!(bounds(&answer).low >= 2);
}

#[test]
fn certificates_are_stable() {
    let graphs = [graph6("E}Y_"), graph6("IheA@GUAo"), generate(Family::Cycle, 6, 0).unwrap()];
    let stored = |graph| confirmed(&graph, &Question::treewidth_with_fill()).certificate_json();
    snapshot!("treewidth", graphs.map(stored).join("\n"));
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn small_graphs_are_solved(graph in any_graph(1..=11)) {
        assert_solved(&graph);
    }

    #[test]
    fn a_chordal_graph_needs_no_fill_and_is_as_wide_as_its_cliques(
        graph in strategy(Family::Chordal, 20..=300),
    ) {
        let answer = graphcert::solve(&graph, &Question::treewidth_with_fill()).unwrap();
        let cliques = graphcert::solve(&graph, &Question::cliques()).unwrap();
        prop_assert_eq!(answer.claims().treewidth, cliques.claims().treewidth);
        prop_assert_eq!(answer.claims().fill_edges.as_deref(), Some(&[][..]));
    }

    #[test]
    fn the_completion_of_a_medium_graph_is_chordal_and_no_wider_than_claimed(
        graph in prop_oneof![
            strategy(Family::Random, 20..=60),
            strategy(Family::Grid, 20..=200),
            strategy(Family::RandomCubic, 20..=200),
        ],
    ) {
        let answer = quick_solver().solve(&graph, &Question::treewidth_with_fill()).unwrap();
        let fill = answer.claims().fill_edges.iter().flatten().map(|&[u, v]| (u, v));
        let filled = Graph::from_edges(graph.vertex_count(), graph.edges().chain(fill)).unwrap();
        let class = graphcert::solve(&filled, &Question::classify([Class::Chordal])).unwrap();
        prop_assert_eq!(class.claims().chordal, Some(true));
        let cliques = graphcert::solve(&filled, &Question::cliques()).unwrap();
        prop_assert_eq!(cliques.claims().treewidth, Some(bounds(&answer).high));
    }
}
