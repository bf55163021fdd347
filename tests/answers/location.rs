//! Domination, Steiner trees and p-centers.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicI32, Ordering};
use std::time::Duration;

use graphcert::generate::{Family, any_graph, generate, strategy};
use graphcert::{Distance, Graph, Measure, Question, Solver};
use proptest::prelude::*;

use crate::dually_chordal::flipped;
use crate::dually_chordal::paper::{Reading, algorithm_3};
use crate::seeded;
use crate::support::forge::Random;
use crate::support::networks::measured;
use crate::support::oracle::{Oracle, all_graphs, graph6, relabelled};
use crate::support::{confirmed, confirmed_with, quick_solver};

/// One question of each kind about a graph with a vertex, with options that `seed` varies.
fn questions(graph: &Graph, seed: u64) -> [Question; 6] {
    let (mut random, n) = (Random(seed), graph.vertex_count());
    let choices = &[1, 2, 1, 0, 3, u32::MAX, 7][..2 + random.below(6)];
    let radii: Vec<_> =
        graph.vertices().map(|v| (v, choices[random.below(choices.len())])).collect();
    let terminals: Vec<_> = (0..=random.below(n)).map(|_| random.below(n) as u32).collect();
    let radius = 1 + random.below(3) as u32;
    [
        Question::dominate(radius, []),
        Question::dominate(1, radii.clone()),
        Question::dominate_connected(radius, []),
        Question::dominate_connected(1, radii),
        Question::steiner(terminals),
        Question::p_center(1 + random.below(2 + n / 4) as u32),
    ]
}

/// `graph` with drawn weights, and the two questions that take them.
fn weighted(graph: &Graph, seed: u64) -> (Graph, [Question; 2]) {
    let [.., steiner, p_center] = questions(graph, seed);
    (measured(graph, &Measure::default().weighted(), &mut Random(seed)), [steiner, p_center])
}

/// Each question, with the graph that it is about.
fn cases(graph: &Graph, seed: u64) -> Vec<(Graph, Question)> {
    let (network, with_weights) = weighted(graph, seed);
    let plain = questions(graph, seed).map(|question| (graph.clone(), question));
    plain.into_iter().chain(with_weights.map(|question| (network.clone(), question))).collect()
}

/// Each question gets its optimum, which brute force confirms.
fn assert_solved(graph: &Graph, seed: u64) {
    for (graph, question) in cases(graph, seed) {
        let is_complete = confirmed_with(&quick_solver(), &graph, &question).is_complete();
        assert!(is_complete, "{question:?} on {:?}", Vec::from_iter(graph.arcs()));
    }
}

#[test]
fn all_small_graphs_are_solved() {
    for (seed, graph) in (0..).zip((1..=7).flat_map(all_graphs)) {
        assert_solved(&relabelled(&graph, seed), seed);
    }
}

#[test]
fn nothing_dominates_no_vertices() {
    let graph = Graph::from_edges(0, []).unwrap();
    for question in [Question::dominate(1, []), Question::dominate_connected(1, [])] {
        let answer = confirmed(&graph, &question);
        assert_eq!(answer.claims().domination_number, Some(Distance::Finite(0)));
    }
}

#[test]
fn extreme_options_and_components_give_exact_answers() {
    let cycle_and_edge = [(0, 1), (1, 2), (2, 3), (3, 4), (0, 4), (5, 6)];
    let graph = Graph::from_edges(7, cycle_and_edge).unwrap();
    let optimum = |question: Question| {
        let claims = confirmed(&graph, &question).claims().clone();
        claims.domination_number.or(claims.steiner_length).or(claims.covering_radius).unwrap()
    };
    assert_eq!(optimum(Question::dominate(u32::MAX, [])), Distance::Finite(2));
    assert_eq!(optimum(Question::dominate(0, [])), Distance::Finite(7));
    assert_eq!(optimum(Question::dominate_connected(u32::MAX, [])), Distance::Infinite);
    assert_eq!(optimum(Question::steiner([3])), Distance::Finite(0));
    assert_eq!(optimum(Question::steiner([1, 4])), Distance::Finite(2));
    assert_eq!(optimum(Question::steiner([5, 6])), Distance::Finite(1));
    assert_eq!(optimum(Question::steiner([0, 1, 6])), Distance::Infinite);
    assert_eq!(optimum(Question::p_center(1)), Distance::Infinite);
    assert_eq!(optimum(Question::p_center(u32::MAX)), Distance::Finite(0));
}

#[test]
fn local_search_finds_the_cross_in_a_grid() {
    // Any tree through the midpoints of the four sides spans the width and the height.
    let at = |row: u32, column: u32| 21 * row + column;
    let grid = generate(Family::Grid, 21, 0).unwrap();
    let question = Question::steiner([at(0, 10), at(10, 0), at(10, 20), at(20, 10)]);
    let answer = Solver::new().solve(&grid, &question).unwrap();
    assert_eq!(answer.claims().steiner_tree.as_ref().unwrap().len(), 40);
}

#[test]
fn with_no_time_there_are_still_proved_bounds() {
    let torus = generate(Family::Torus, 12, 0).unwrap();
    for question in questions(&torus, 1) {
        let answer = Solver::new().time_limit(Duration::ZERO).solve(&torus, &question).unwrap();
        let claims = answer.claims();
        let bounds = claims.domination_number_bounds.or(claims.steiner_length_bounds);
        assert!(bounds.or(claims.covering_radius_bounds).is_some(), "{question:?}");
    }
}

#[test]
fn optima_that_are_known_in_closed_form_are_proved() {
    let optimum = |family, size, question: Question| {
        let graph = generate(family, size, 0).unwrap();
        let claims = graphcert::solve(&graph, &question).unwrap().claims().clone();
        claims.domination_number.or(claims.steiner_length).or(claims.covering_radius)
    };
    let finite = |value| Some(Distance::Finite(value));
    for n in 20..26u32 {
        let on_cycle = |question| optimum(Family::Cycle, n as usize, question);
        assert_eq!(on_cycle(Question::dominate(1, [])), finite(n.div_ceil(3)));
        assert_eq!(on_cycle(Question::dominate(2, [])), finite(n.div_ceil(5)));
        assert_eq!(on_cycle(Question::p_center(3)), finite(n.div_ceil(3) / 2));
        assert_eq!(on_cycle(Question::steiner([0, 6, 12])), finite(12.min(n - 6)));
    }
    // The Lee spheres tile this torus.
    assert_eq!(optimum(Family::Torus, 10, Question::dominate(1, [])), finite(20));
}

#[test]
fn a_run_that_is_stopped_at_any_report_proves_bounds() {
    let mut cut_short = 0;
    for (graph, question) in cases(&generate(Family::RandomCubic, 90, 1).unwrap(), 3) {
        for reports in 1..6 {
            let (stop, left) = (Arc::new(AtomicBool::new(false)), AtomicI32::new(reports));
            let solver = quick_solver().stop_flag(stop.clone()).on_progress(move |progress| {
                assert!(progress.lengths[0] <= progress.lengths[1]);
                stop.store(left.fetch_sub(1, Ordering::Relaxed) <= 1, Ordering::Relaxed);
            });
            cut_short += usize::from(!solver.solve(&graph, &question).unwrap().is_complete());
        }
    }
    assert!(cut_short >= 8, "{cut_short}");
}

#[test]
fn certificates_do_not_depend_on_the_number_of_threads() {
    let pools =
        [1, 3].map(|threads| rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap());
    for (graph, question) in cases(&generate(Family::RandomCubic, 1000, 1).unwrap(), 4) {
        let stored = || quick_solver().solve(&graph, &question).unwrap().certificate_json();
        assert!(pools[0].install(stored) == pools[1].install(stored), "{question:?}");
    }
}

#[test]
fn long_paths_and_stars_need_no_stack() {
    for family in [Family::Path, Family::Star] {
        let graph = generate(family, 30_000, 0).unwrap();
        for question in questions(&graph, 2) {
            assert!(Solver::new().solve(&graph, &question).unwrap().is_complete());
        }
    }
}

#[test]
fn certificates_are_stable() {
    for (name, graph) in [
        ("location_optimal", graph6("I?`@Cb@wG")),
        ("location_bounds", generate(Family::Cycle, 10, 0).unwrap()),
    ] {
        let questions = [
            Question::dominate(1, []),
            Question::dominate_connected(1, []),
            Question::steiner([0, 3, 7]),
            Question::p_center(2),
        ];
        let lines = questions.map(|question| confirmed(&graph, &question).certificate_json());
        crate::snapshot!(name, lines.join("\n"));
    }
    let (network, questions) = weighted(&generate(Family::Cycle, 10, 0).unwrap(), 1);
    let lines = questions.map(|question| confirmed(&network, &question).certificate_json());
    crate::snapshot!("location_weighted", lines.join("\n"));
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn small_graphs_are_solved(
        graph in prop_oneof![any_graph(1..=11), strategy(Family::DuallyChordal, 8..=11)],
        seed: u64,
    ) {
        assert_solved(&graph, seed);
    }

    #[test]
    fn medium_members_get_proved_optima(graph in strategy(Family::DuallyChordal, 20..=400), seed: u64) {
        for question in questions(&graph, seed) {
            prop_assert!(Solver::new().solve(&graph, &question).unwrap().is_complete());
        }
    }

    #[test]
    fn other_medium_graphs_get_the_same_proved_bounds_each_time(
        graph in prop_oneof![
            strategy(Family::DuallyChordal, 20..=200),
            strategy(Family::DeepChordal, 20..=200),
            strategy(Family::Grid, 20..=200),
            strategy(Family::RandomCubic, 20..=200),
        ],
        pairs in prop::collection::vec(any::<(u32, u32)>(), 1..4),
        seed: u64,
    ) {
        let graph = flipped(&graph, &pairs);
        for (graph, question) in cases(&graph, seed) {
            let stored = || Solver::new().effort(0.01).solve(&graph, &question).unwrap().certificate_json();
            prop_assert_eq!(stored(), stored());
        }
    }

    #[test]
    fn connected_domination_matches_algorithm_3(
        graph in strategy(Family::DuallyChordal, 1..=60),
        radii in prop::collection::vec(0u32..12, 60),
        least in 0u32..3,
    ) {
        let radii: Vec<u32> = graph.vertices().map(|v| least + radii[v as usize] / 3).collect();
        let reference = algorithm_3(&graph, &radii, Reading::Repaired).unwrap();
        let oracle = Oracle::new(&graph);
        prop_assert!(oracle.dominates(&reference, &radii) && oracle.induces_connected(&reference));
        let question = Question::dominate_connected(1, (0..).zip(radii));
        let optimum = Solver::new().solve(&graph, &question).unwrap().claims().domination_number;
        prop_assert_eq!(optimum, Some(Distance::Finite(reference.len() as u32)));
    }
}
