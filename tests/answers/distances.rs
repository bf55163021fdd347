//! Radius, diameter, center, eccentricities and the eccentricity tree.

use std::collections::{BTreeSet, VecDeque};

use graphcert::generate::{self, Family};
use graphcert::{Distance, Eccentricities, Graph, Method, Question, SolveError, Solver, Verified};
use proptest::prelude::*;
use serde_json::Value;

use crate::support::oracle::{self, Oracle, graph6};
use crate::support::{confirmed, confirmed_with};
use crate::{seeded, snapshot};

pub fn questions() -> [Question; 5] {
    [
        Question::radius(),
        Question::diameter(),
        Question::center(),
        Question::eccentricities(),
        Question::eccentricity_tree(),
    ]
}

fn chordal_method() -> Solver {
    Solver::new().method(Method::Chordal)
}

pub fn family(name: &str, n: usize, seed: u64) -> Graph {
    generate::generate(name.parse().unwrap(), n, seed).unwrap()
}

pub fn proof(answer: &Verified<'_>, rule: &str) -> Option<Value> {
    let certificate: Value = serde_json::from_str(&answer.certificate_json()).unwrap();
    certificate["proofs"].as_array().unwrap().iter().find(|proof| proof["rule"] == rule).cloned()
}

pub fn source_count(answer: &Verified<'_>, rule: &str) -> usize {
    proof(answer, rule).unwrap()["sources"].as_array().unwrap().len()
}

/// A search from every vertex, for graphs too large for the oracle.
pub fn all_eccentricities(graph: &Graph) -> Vec<u32> {
    let from = |source: u32| {
        let (mut seen, mut queue, mut last) =
            (vec![false; graph.vertex_count()], VecDeque::from([(source, 0)]), 0);
        seen[source as usize] = true;
        while let Some((v, distance)) = queue.pop_front() {
            last = distance;
            queue.extend(
                graph
                    .neighbors(v)
                    .iter()
                    .filter(|&&w| !std::mem::replace(&mut seen[w as usize], true))
                    .map(|&w| (w, distance + 1)),
            );
        }
        last
    };
    graph.vertices().map(from).collect()
}

/// Graphs on which a few searches are not enough.
pub fn hard_graphs() -> Vec<Graph> {
    let sizes = [
        ("cycle", 600),
        ("cycle", 333),
        ("torus", 24),
        ("torus", 19),
        ("random-cubic", 1200),
        ("complete", 150),
        ("antimatching-sun", 90),
        ("grid", 30),
    ];
    let classes =
        ["split", "k-tree", "chordal", "dually-chordal", "cocomparability", "distance-hereditary"]
            .map(|name| (name, 900));
    sizes
        .into_iter()
        .chain(classes)
        .map(|(name, n)| oracle::relabelled(&family(name, n, 3), 5))
        .collect()
}

#[test]
fn every_small_graph_agrees_with_brute_force() {
    for graph in (0..=6).flat_map(oracle::all_graphs) {
        for question in questions() {
            let answer = confirmed(&graph, &question);
            let has_no_tree =
                question == Question::eccentricity_tree() && !Oracle::new(&graph).is_connected();
            assert_eq!(answer.is_complete(), !has_no_tree);
        }
    }
}

#[test]
fn every_subset_of_every_small_graph_has_its_radius() {
    for graph in (1..=5).flat_map(oracle::all_graphs) {
        for members in 1..1u32 << graph.vertex_count() {
            let question = Question::radius_of(graph.vertices().filter(|v| members >> v & 1 == 1));
            assert!(confirmed(&graph, &question).is_complete());
            let answer = confirmed_with(&chordal_method(), &graph, &question);
            assert!(answer.is_complete() || answer.claims().chordal == Some(false));
        }
    }
}

#[test]
fn hard_graphs_agree_with_a_search_from_every_vertex() {
    for graph in hard_graphs() {
        let expected = all_eccentricities(&graph);
        let (radius, diameter) = (*expected.iter().min().unwrap(), *expected.iter().max().unwrap());
        for method in [Method::Auto, Method::General] {
            let ask = |question| {
                Solver::new().method(method).solve(&graph, &question).unwrap().claims().clone()
            };
            assert_eq!(ask(Question::radius()).radius, Some(Distance::Finite(radius)));
            assert_eq!(ask(Question::diameter()).diameter, Some(Distance::Finite(diameter)));
            assert_eq!(
                ask(Question::center()).center,
                Some(graph.vertices().filter(|&v| expected[v as usize] == radius).collect())
            );
            let Some(Eccentricities::Finite(table)) =
                ask(Question::eccentricities()).eccentricities
            else {
                panic!("no eccentricities")
            };
            assert_eq!(table.iter().map(|(_, value)| value).collect::<Vec<_>>(), expected);
            assert!(ask(Question::radius_of(graph.vertices().step_by(3))).central_vertex.is_some());
        }
    }
}

/// A grid that has lost about a third of its edges, which is as deep and as ragged as a road network.
/// It has one large component, and many small ones.
pub fn streets(side: usize, seed: u64) -> Graph {
    let grid = family("grid", side, 1);
    let is_kept = |&(u, v): &(u32, u32)| {
        let lot = (u64::from(u) << 32 | u64::from(v)) ^ seed;
        let lot = lot.wrapping_mul(0x9e37_79b9_7f4a_7c15);
        (lot ^ lot >> 32).wrapping_mul(0xbf58_476d_1ce4_e5b9) >> 32 > u64::from(u32::MAX / 3)
    };
    Graph::from_edges(grid.vertex_count(), grid.edges().filter(is_kept)).unwrap()
}

#[test]
fn a_few_disks_give_all_eccentricities_of_a_road_network() {
    let graph = streets(50, 1).largest_component();
    let answer = graphcert::solve(&graph, &Question::eccentricities()).unwrap();
    let Some(Eccentricities::Finite(table)) = &answer.claims().eccentricities else { panic!() };
    assert_eq!(Vec::from_iter(table.iter().map(|(_, value)| value)), all_eccentricities(&graph));
    assert!(source_count(&answer, "eccentricity_cover") < 100);
    snapshot!("eccentricity_cover", proof(&answer, "eccentricity_cover").unwrap().to_string());
}

#[test]
fn opposite_vertices_settle_the_diameter_of_a_cycle_or_an_even_torus() {
    for (name, n, diameter) in [("cycle", 3000, 1500), ("cycle", 3001, 1500), ("torus", 80, 80)] {
        let graph = oracle::relabelled(&family(name, n, 1), 4);
        let answer = graphcert::solve(&graph, &Question::diameter()).unwrap();
        assert_eq!(answer.claims().diameter, Some(Distance::Finite(diameter)));
        let cover = proof(&answer, "diameter_cover").unwrap();
        let sources = cover["sources"].as_array().unwrap().iter().map(|entry| entry[0].as_u64());
        assert!(BTreeSet::from_iter(sources).len() <= 14, "{name} {n}");
    }
}

/// The solver hands its component to the checker, and a stored certificate must do without.
#[test]
fn the_largest_component_of_a_large_graph_gets_the_proofs_that_it_gets_alone() {
    let proofs = |answer: &Verified<'_>| {
        serde_json::from_str::<Value>(&answer.certificate_json()).unwrap()["proofs"].clone()
    };
    let graph = oracle::relabelled(&streets(140, 3), 1);
    let alone = graph.largest_component();
    assert!(alone.vertex_count() < graph.vertex_count() && alone.edge_count() > 1 << 14);
    for question in [Question::diameter(), Question::radius(), Question::analyze()] {
        let expected = proofs(&graphcert::solve(&alone, &question).unwrap());
        let question = question.in_largest_component();
        for graph in [&graph, &alone] {
            let answer = graphcert::solve(graph, &question).unwrap();
            assert_eq!(proofs(&answer), expected);
            assert_eq!(
                graphcert::check(graph, answer.certificate_json()).unwrap().claims(),
                answer.claims()
            );
        }
    }
}

#[test]
fn certificates_leave_out_searches_that_they_do_not_need() {
    let path = oracle::relabelled(&family("path", 1001, 1), 1);
    assert_eq!(
        source_count(&graphcert::solve(&path, &Question::radius()).unwrap(), "landmarks"),
        2
    );
    assert_eq!(
        source_count(&graphcert::solve(&path, &Question::diameter()).unwrap(), "diameter_cover"),
        1
    );
    assert_eq!(
        source_count(
            &graphcert::solve(&path, &Question::eccentricities()).unwrap(),
            "eccentricity_bounds"
        ),
        3
    );
}

#[test]
fn the_chordal_certificate_stays_small_where_landmarks_need_half_the_vertices() {
    for (graph, half) in
        [(graph6("G~]uf?"), 4), (graph6("I~||urg{?"), 5), (family("antimatching-sun", 30, 1), 30)]
    {
        assert_eq!(
            source_count(
                &confirmed_with(
                    &Solver::new().method(Method::General),
                    &graph,
                    &Question::radius()
                ),
                "landmarks"
            ),
            half
        );
        assert!(
            proof(&confirmed_with(&chordal_method(), &graph, &Question::radius()), "middle_slice")
                .is_some()
        );
    }
}

/// The smallest graphs on which the printed algorithm, or a natural shortcut, goes wrong.
#[test]
fn the_chordal_center_survives_each_trap_in_any_labelling() {
    let traps = [
        "@",
        "A_",
        "BW",
        "C^",
        "CU",
        "DU{",
        "H?`DERR",
        "I?`DAbEqW",
        "EElw",
        "I?`@?b_sG",
        "DV{",
        "GCQeeK",
        "DBc",
    ];
    for (trap, seed) in traps.into_iter().flat_map(|trap| (0..60).map(move |seed| (trap, seed))) {
        let graph = oracle::relabelled(&graph6(trap), seed);
        assert!(confirmed_with(&chordal_method(), &graph, &Question::radius()).is_complete());
        assert!(confirmed(&graph, &Question::eccentricity_tree()).claims().max_error <= Some(2));
    }
    assert!(
        confirmed_with(&chordal_method(), &graph6("DU{"), &Question::radius_of([0, 1, 3, 4]))
            .is_complete()
    );
}

#[test]
fn cones_reach_below_the_gates() {
    let witnesses = |seed| {
        let graph = oracle::relabelled(&graph6("I?`@?b_sG"), seed);
        // From a leaf, the hops can stall at a pair that is one short of the diameter.
        let leaves =
            Question::radius_of(graph.vertices().filter(|&v| graph.neighbors(v).len() == 1));
        let slice =
            proof(&confirmed_with(&chordal_method(), &graph, &leaves), "middle_slice").unwrap();
        assert_eq!(slice["radius"], 3);
        slice["witnesses"].as_array().unwrap().len()
    };
    assert_eq!((0..40).map(witnesses).max(), Some(2));
}

#[test]
fn a_path_and_an_isolated_vertex_are_infinitely_far_apart() {
    let graph = graph6("Dh?");
    let claims = confirmed(&graph, &Question::analyze()).claims().clone();
    assert_eq!(
        (claims.connected, claims.radius, claims.diameter),
        (Some(false), Some(Distance::Infinite), Some(Distance::Infinite))
    );
    assert_eq!(
        confirmed(&graph, &Question::eccentricities()).claims().eccentricities,
        Some(Eccentricities::Infinite)
    );
    assert_eq!(
        confirmed(&graph, &Question::diameter().in_largest_component()).claims().diameter,
        Some(Distance::Finite(3))
    );
    assert_eq!(
        confirmed(&graph, &Question::radius_of([0, 2])).claims().radius,
        Some(Distance::Finite(1))
    );
}

#[test]
fn a_graph_without_vertices_has_no_distances() {
    let graph = graph6("?");
    let claims = confirmed(&graph, &Question::analyze()).claims().clone();
    assert_eq!((claims.chordal, claims.radius, claims.diameter), (Some(true), None, None));
}

#[test]
fn the_central_vertex_is_in_the_center() {
    let graph = graph6("DBc");
    assert_eq!(confirmed(&graph, &Question::center()).claims().center, Some(vec![3, 4]));
    assert!(matches!(confirmed(&graph, &Question::radius()).claims().central_vertex, Some(3 | 4)));
}

#[test]
fn questions_that_do_not_fit_are_refused() {
    let graph = graph6("Dh?");
    let questions = [
        (Solver::new(), Question::radius_of([])),
        (Solver::new(), Question::radius_of([5])),
        (Solver::new(), Question::radius_of([4]).in_largest_component()),
        (Solver::new(), Question::classify([])),
        (Solver::new(), Question::steiner([])),
        (Solver::new(), Question::p_center(0)),
        (Solver::new(), Question::dominate(1, [(0, 1), (0, 2)])),
        (chordal_method(), Question::center()),
        (Solver::new().method(Method::DuallyChordal), Question::radius_of([0])),
    ];
    let message = |(solver, question): (Solver, Question)| match solver.solve(&graph, &question) {
        Err(SolveError::InvalidQuestion(message)) => message + "\n",
        other => panic!("{other:?}"),
    };
    snapshot!("invalid_questions", questions.into_iter().map(message).collect::<String>());
}

#[test]
fn certificates_of_the_distance_questions() {
    let graph = graph6("I?`@?b_sG");
    let mut text: String =
        questions().iter().map(|question| confirmed(&graph, question).certificate_json()).collect();
    text += &confirmed_with(&chordal_method(), &graph, &Question::radius()).certificate_json();
    snapshot!("distance_certificates", text);
}

fn chordal_graphs() -> impl Strategy<Value = Graph> {
    prop_oneof![
        generate::strategy(Family::Chordal, 1..=40),
        generate::strategy(Family::DeepChordal, 1..=40),
        generate::strategy(Family::Split, 1..=30)
    ]
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn any_graph_agrees_with_brute_force(graph in generate::strategy(Family::Random, 1..=40)) {
        for question in questions() {
            prop_assert!(confirmed(&graph, &question.in_largest_component()).is_complete());
        }
    }

    #[test]
    fn the_chordal_method_finds_the_center_of_any_subset(graph in chordal_graphs(), members in any::<u64>()) {
        let subset = graph.vertices().filter(|&v| v == 0 || members >> v & 1 == 1);
        for question in [Question::radius(), Question::radius_of(subset), Question::diameter()] {
            prop_assert!(confirmed_with(&chordal_method(), &graph, &question).is_complete());
        }
    }

    #[test]
    fn the_tree_of_a_chordal_graph_errs_by_at_most_two(graph in chordal_graphs()) {
        prop_assert!(confirmed(&graph, &Question::eccentricity_tree()).claims().max_error.unwrap() <= 2);
    }

    #[test]
    fn a_chordal_diameter_is_within_two_of_twice_the_radius(graph in chordal_graphs()) {
        let radius = confirmed(&graph, &Question::radius()).claims().radius.unwrap().finite().unwrap();
        let diameter = confirmed(&graph, &Question::diameter()).claims().diameter.unwrap().finite().unwrap();
        prop_assert!(2 * radius <= diameter + 2 && diameter <= 2 * radius);
    }
}
