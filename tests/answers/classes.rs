//! The eight classes and dominating pairs. Brute force judges small graphs, and the checker the rest.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use graphcert::generate::{Family, any_graph, generate};
use graphcert::{Class, Graph, Question, Solver};
use proptest::prelude::*;
use serde_json::{Value, json};

use crate::support::forge::Random;
use crate::support::oracle::{all_graphs, graph6, relabelled};
use crate::support::{confirmed, confirmed_with};

/// Families, with the classes that hold all their graphs.
const FAMILIES: &[(Family, &[Class])] = &[
    (Family::Tree, &[Class::StronglyChordal, Class::Ptolemaic, Class::DistanceHereditary]),
    (Family::Chordal, &[Class::Chordal]),
    (Family::DeepChordal, &[Class::Chordal]),
    (Family::Split, &[Class::Chordal]),
    (Family::Interval, &[Class::Interval, Class::StronglyChordal, Class::AtFree]),
    (Family::RootedDirectedPath, &[Class::StronglyChordal]),
    (Family::StronglyChordal, &[Class::StronglyChordal, Class::DoublyChordal]),
    (Family::DuallyChordal, &[Class::DuallyChordal]),
    (Family::Ptolemaic, &[Class::Ptolemaic, Class::DistanceHereditary, Class::StronglyChordal]),
    (Family::DistanceHereditary, &[Class::DistanceHereditary]),
    (Family::Cocomparability, &[Class::AtFree]),
];

/// Asked alone, so that no other class lends its proof.
fn is_in(graph: &Graph, class: Class) -> bool {
    let answer = Solver::new().solve(graph, &Question::classify([class]));
    let answer = answer.unwrap_or_else(|error| panic!("{class:?}: {error}\n{graph:?}"));
    answer.claims().class(class).expect("the class is decided")
}

fn confirm_all(graph: &Graph) {
    assert!(confirmed(graph, &Question::classify(Class::ALL.iter().copied())).is_complete());
    confirmed(graph, &Question::classify([Class::DistanceHereditary]));
    let answer = confirmed(graph, &Question::dominating_pair());
    let claims = answer.claims();
    let refuted = claims.at_free == Some(false) || claims.connected == Some(false);
    assert_eq!(claims.dominating_pair.is_none(), refuted || graph.vertex_count() == 0);
}

/// Deletes an edge, or joins the ends of a path of two edges: changes that are hard to notice.
fn flipped(graph: &Graph, random: &mut Random) -> Graph {
    let start = random.below(graph.vertex_count()) as u32;
    let mut end = start;
    for _ in 0..=random.below(2) {
        let neighbors = graph.neighbors(end);
        end = neighbors.get(random.below(neighbors.len().max(1))).copied().unwrap_or(end);
    }
    let pair = (start.min(end), start.max(end));
    let added = (!graph.has_edge(start, end)).then_some(pair);
    Graph::from_edges(graph.vertex_count(), graph.edges().filter(|&edge| edge != pair).chain(added))
        .unwrap()
}

fn beside(left: &Graph, right: &Graph) -> Graph {
    let shift = left.vertex_count() as u32;
    let edges = left.edges().chain(right.edges().map(|(u, v)| (u + shift, v + shift)));
    Graph::from_edges(left.vertex_count() + right.vertex_count(), edges).unwrap()
}

fn proof(graph: &Graph, class: Class) -> Value {
    let answer = Solver::new().solve(graph, &Question::classify([class])).unwrap();
    let certificate = answer.certificate_json();
    serde_json::from_str::<Value>(&certificate).unwrap()["proofs"][0].take()
}

fn as_set(list: &Value) -> Vec<u64> {
    let mut set: Vec<u64> = list.as_array().unwrap().iter().map(|v| v.as_u64().unwrap()).collect();
    set.sort_unstable();
    set
}

#[test]
fn every_small_graph_agrees_with_brute_force() {
    for graph in (0..=7).flat_map(all_graphs) {
        confirm_all(&graph);
        (0..2).for_each(|seed| confirm_all(&relabelled(&graph, seed)));
    }
}

proptest! {
    #![proptest_config(crate::seeded(150))]

    #[test]
    fn random_graphs_agree_with_brute_force(graph in any_graph(0..=10)) {
        confirm_all(&graph);
    }

    #[test]
    fn members_and_near_members_agree_with_brute_force(
        family in 0..FAMILIES.len(), n in 8..=11usize, seed in any::<u64>(),
    ) {
        let graph = generate(FAMILIES[family].0, n, seed).unwrap();
        confirm_all(&graph);
        confirm_all(&flipped(&graph, &mut Random(seed)));
    }
}

#[test]
fn medium_members_are_recognised_and_near_members_decided() {
    for &(family, classes) in FAMILIES {
        for (seed, n) in (0..).zip([40, 90, 300, 600]) {
            let mut graph = generate(family, n, seed).unwrap();
            let twice = relabelled(&beside(&graph, &graph), seed);
            for &class in classes {
                assert!(is_in(&graph, class) && is_in(&twice, class), "{family} {n} {class:?}");
            }
            let random = &mut Random(seed);
            for _ in 0..2 {
                graph = flipped(&graph, random);
                Class::ALL.iter().for_each(|&class| _ = is_in(&graph, class));
                Solver::new().solve(&graph, &Question::dominating_pair()).unwrap();
            }
        }
    }
}

#[test]
fn an_obstruction_is_found_far_from_the_first_vertex() {
    let path = generate(Family::Path, 3000, 0).unwrap();
    let graph = beside(&path, &graph6("E}Y_"));
    for class in [Class::StronglyChordal, Class::Interval, Class::DistanceHereditary, Class::AtFree]
    {
        assert!(!is_in(&graph, class), "{class:?}");
    }
}

#[test]
fn obstructions_can_be_as_large_as_the_graph() {
    assert!(!is_in(&generate(Family::Sun, 60, 0).unwrap(), Class::StronglyChordal));
    // A path with an apex over its inner vertices, and a leaf on the apex.
    let (apex, leaf) = (500, 501);
    let fan = (1..apex - 1).map(|v| (v, apex));
    let net =
        Graph::from_edges(502, (1..apex).map(|v| (v - 1, v)).chain(fan).chain([(apex, leaf)]));
    assert_eq!(as_set(&proof(&net.unwrap(), Class::Interval)["triple"]), [0, 499, 501]);
}

#[test]
fn graphs_too_large_for_all_triples_are_refuted_or_left_open() {
    let cycle = generate(Family::Cycle, 20_000, 0).unwrap();
    assert!(!is_in(&cycle, Class::AtFree));
    let answer = Solver::new().solve(&cycle, &Question::dominating_pair()).unwrap();
    assert_eq!(answer.claims().at_free, Some(false));

    let square = beside(&graph6("C]"), &Graph::from_edges(20_000, []).unwrap());
    let answer =
        Solver::new().solve(&square, &Question::classify([Class::Chordal, Class::AtFree])).unwrap();
    assert_eq!((answer.claims().at_free, answer.is_complete()), (None, false));
}

#[test]
fn a_stopped_solver_claims_only_what_it_has() {
    let solver = Solver::new().stop_flag(Arc::new(AtomicBool::new(true)));
    let square = graph6("C]");
    let answer =
        confirmed_with(&solver, &square, &Question::classify([Class::Chordal, Class::AtFree]));
    assert_eq!(answer.claims().at_free, None);
    let answer = confirmed_with(&solver, &square, &Question::dominating_pair());
    assert_eq!((answer.claims().connected, answer.claims().dominating_pair), (Some(true), None));
}

#[test]
fn graphs_that_have_misled_other_libraries() {
    let with_loop = Graph::from_edges(4, [(0, 1), (1, 2), (2, 3), (1, 1)]).unwrap();
    assert!(is_in(&with_loop, Class::Chordal));
    for chordal in ["DsC", "C|", "GhCGGC", "FkE?G", "E}Y_"] {
        assert_eq!(proof(&graph6(chordal), Class::Chordal)["rule"], "elimination_order");
    }
    assert_eq!(proof(&graph6("?"), Class::Chordal)["order"], json!([]));
    for (text, hole) in
        [("C]", &[0, 1, 2, 3][..]), ("Ehfw", &[0, 1, 2, 3, 4]), ("ExEG", &[0, 2, 3, 4, 5])]
    {
        assert_eq!(as_set(&proof(&graph6(text), Class::Chordal)["cycle"]), hole);
    }
    assert_eq!(as_set(&proof(&graph6("FkE?G"), Class::Interval)["triple"]), [2, 4, 6]);
    let triple = as_set(&proof(&graph6("EhEG"), Class::AtFree)["triple"]);
    assert!(triple == [0, 2, 4] || triple == [1, 3, 5]);
    assert!(!is_in(&graph6("E}Y_"), Class::StronglyChordal));
}

#[test]
fn proofs_are_stable() {
    let mut text = String::new();
    for (name, code) in [("bull", "DyG"), ("3-sun", "E}Y_"), ("square", "C]"), ("hexagon", "EhEG")]
    {
        let graph = graph6(code);
        for &class in Class::ALL {
            text += &format!("{name}, {class:?}: {}\n", proof(&graph, class));
        }
        let answer = confirmed(&graph, &Question::dominating_pair());
        text += &format!("{name}, dominating pair: {:?}\n", answer.claims().dominating_pair);
    }
    crate::snapshot!("class_proofs", text);
}
