//! Distances with weights and directions, and the periphery.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicI32, Ordering};

use graphcert::generate::{self, Family};
use graphcert::{Graph, Length, Measure, Method, Question, SolveError, Solver};
use proptest::prelude::*;

use crate::distances::{family, hard_graphs, source_count};
use crate::support::forge::Random;
use crate::support::networks::{measured, measures, network, questions};
use crate::support::oracle::{self, graph6};
use crate::support::{confirmed, confirmed_with};
use crate::{seeded, snapshot};

fn digraph(n: usize, arcs: impl IntoIterator<Item = (u32, u32)>) -> Graph {
    let arcs = arcs.into_iter().map(|(u, v)| (u, v, Length::from(1)));
    network(&Measure::default().directed(), n, arcs)
}

fn assert_all_complete(graph: &Graph, random: &mut Random) {
    for question in questions(graph, random) {
        assert!(confirmed(graph, &question).is_complete(), "{question:?}");
    }
}

#[test]
fn every_small_digraph_agrees_with_brute_force() {
    let mut random = Random(1);
    for n in 0..=4u32 {
        let pairs: Vec<(u32, u32)> =
            (0..n).flat_map(|u| (0..n).filter(move |&v| v != u).map(move |v| (u, v))).collect();
        // Of the 4,096 digraphs on four vertices, every seventh.
        for members in (0..1u32 << pairs.len()).step_by(if n < 4 { 1 } else { 7 }) {
            let arcs = (0..).zip(&pairs).filter(|(bit, _)| members >> bit & 1 == 1);
            assert_all_complete(&digraph(n as usize, arcs.map(|(_, &arc)| arc)), &mut random);
        }
    }
}

#[test]
fn every_small_graph_agrees_with_brute_force_in_each_measure() {
    let mut random = Random(2);
    for graph in (0..=5).flat_map(oracle::all_graphs) {
        assert_all_complete(&graph, &mut random);
        for measure in measures() {
            assert_all_complete(&measured(&graph, &measure, &mut random), &mut random);
        }
    }
}

#[test]
fn hard_graphs_agree_with_a_search_from_every_vertex() {
    let mut random = Random(3);
    for graph in hard_graphs() {
        assert!(confirmed(&graph, &Question::periphery()).is_complete());
    }
    for (name, size) in
        [("cycle", 150), ("torus", 12), ("random-cubic", 200), ("antimatching-sun", 30)]
    {
        for measure in measures().iter().flat_map(|measure| [measure; 2]) {
            assert_all_complete(
                &measured(&family(name, size, 3), measure, &mut random),
                &mut random,
            );
        }
    }
    // Every vertex is central, or none is, or only those of one component are.
    let cycle = || (0..300).map(|v| (v, (v + 1) % 300));
    assert_all_complete(&digraph(300, cycle()), &mut random);
    assert_all_complete(&digraph(301, cycle()), &mut random);
    assert_all_complete(&digraph(400, cycle().chain((300..400).map(|v| (v % 77, v)))), &mut random);
}

#[test]
fn a_digraph_without_a_root_needs_two_landmarks_and_no_recursion() {
    let n = 100_000;
    let graph = digraph(n as usize, (2..n).map(|v| (v - 1, v)).chain([(0, n - 1)]));
    let answer = graphcert::solve(&graph, &Question::radius()).unwrap();
    assert_eq!(answer.claims().radius_length(), Some(Length::INFINITE));
    assert!(source_count(&answer, "landmarks") <= 2);
    let inward = graphcert::solve(&graph, &Question::radius().reversed()).unwrap();
    assert_eq!(inward.claims().radius_length(), Some(Length::from(n - 2)));
}

#[test]
fn certificates_do_not_depend_on_the_number_of_threads() {
    let pools =
        [1, 3].map(|threads| rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap());
    let mut random = Random(4);
    for measure in measures() {
        let graph = measured(&family("random-cubic", 1700, 1), &measure, &mut random);
        for question in [Question::analyze(), Question::center()] {
            let question = question.in_largest_component();
            let [one, three] = pools.each_ref().map(|pool| {
                pool.install(|| graphcert::solve(&graph, &question).unwrap().certificate_json())
            });
            assert!(one == three, "{question:?}");
        }
    }
}

#[test]
fn a_run_that_is_stopped_at_any_step_proves_bounds() {
    let (mut random, mut cut_short) = (Random(5), 0);
    for (measure, steps) in (0..12).flat_map(|steps| measures().map(|measure| (measure, steps))) {
        let graph = measured(&family("torus", 8, 1), &measure, &mut random);
        for question in questions(&graph, &mut random) {
            let (stop, left) = (Arc::new(AtomicBool::new(steps == 0)), AtomicI32::new(steps));
            let solver = Solver::new().stop_flag(stop.clone()).on_progress(move |progress| {
                assert!(progress.lengths[0] <= progress.lengths[1]);
                stop.store(left.fetch_sub(1, Ordering::Relaxed) <= 1, Ordering::Relaxed);
            });
            cut_short += usize::from(!confirmed_with(&solver, &graph, &question).is_complete());
        }
    }
    assert!(cut_short > 60, "{cut_short}");
}

#[test]
fn questions_that_do_not_fit_the_measure_are_refused() {
    let plain = graph6("Dhc");
    let [weighted, directed, _] =
        measures().map(|measure| measured(&plain, &measure, &mut Random(6)));
    let asks_weights = Question::from_json(r#"{"command": "radius", "weighted": true}"#, &plain);
    let cases = [
        (&weighted, Method::Auto, Question::cliques()),
        (&directed, Method::Auto, Question::dominate(1, [])),
        (&weighted, Method::Auto, Question::radius().reversed()),
        (&directed, Method::Auto, asks_weights.unwrap()),
        (&weighted, Method::Chordal, Question::radius()),
        (&plain, Method::DuallyChordal, Question::periphery()),
    ];
    let message = |(graph, method, question): (&Graph, Method, Question)| match Solver::new()
        .method(method)
        .solve(graph, &question)
    {
        Err(SolveError::InvalidQuestion(message)) => message + "\n",
        other => panic!("{other:?}"),
    };
    snapshot!("invalid_measures", cases.into_iter().map(message).collect::<String>());
}

#[test]
fn certificates_in_each_measure() {
    let (mut random, mut text) = (Random(7), String::new());
    for measure in measures() {
        let graph = measured(&graph6("FhEKG"), &measure, &mut random);
        for question in [Question::analyze(), Question::periphery(), Question::eccentricities()] {
            text += &confirmed(&graph, &question).certificate_json();
        }
    }
    snapshot!("measured_certificates", text);
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn any_network_agrees_with_brute_force(graph in generate::strategy(Family::Random, 1..=40), seed in any::<u64>()) {
        let mut random = Random(seed);
        assert_all_complete(&measured(&graph, &measures()[random.below(3)], &mut random), &mut random);
    }
}
