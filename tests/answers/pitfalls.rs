//! Inputs of kinds that other libraries have got wrong. Those about classes and disconnected or
//! empty graphs stand with the tests of their solvers.

use graphcert::formats::{Document, ReadOptions, Reader};
use graphcert::{Class, Distance, Graph, GraphBuilder, Measure, Question};
use serde_json::{Value, json};

use crate::support::confirmed;
use crate::support::oracle::graph6;

fn read(text: &'static str) -> Document {
    Reader::new(text.as_bytes(), "file", &ReadOptions::default())
        .unwrap()
        .next()
        .unwrap()
        .unwrap()
        .parse()
        .unwrap()
}

#[test]
fn a_loop_does_not_stop_the_test_for_chordality() {
    let document = read("0 1\n1 2\n2 3\n1 1\n");
    assert!(document.notes().concat().contains("loop"));
    assert_eq!(
        confirmed(document.graph(), &Question::classify([Class::Chordal])).claims().chordal,
        Some(true)
    );
}

#[test]
fn weights_are_ignored_but_not_in_silence() {
    let document = read("0 1 5\n1 2 1\n2 3 7\n0 2 9\n");
    assert!(document.notes().concat().contains("weights"));
    assert_eq!(
        confirmed(document.graph(), &Question::diameter()).claims().diameter,
        Some(Distance::Finite(2))
    );
}

#[test]
fn a_path_has_one_lexbfs_order_from_its_end() {
    let graph = graph6("Bg");
    let certificate: Value =
        serde_json::from_str(&confirmed(&graph, &Question::sweep(Some(0))).certificate_json())
            .unwrap();
    assert_eq!(certificate["proofs"][0]["orders"][0], json!([0, 1, 2]));
}

#[test]
fn a_steiner_tree_has_no_cycle() {
    let graph = graph6("H{O_H?@");
    let answer = confirmed(&graph, &Question::steiner([0, 1, 6, 8]));
    assert_eq!(answer.claims().steiner_tree.as_ref().map(Vec::len), Some(6));
}

/// From edges such as `a-b:0.5`, or arcs such as `a>b`.
fn network(edges: &str) -> Graph {
    let measure = Measure::default();
    let mut builder = GraphBuilder::with_measure(if edges.contains('>') {
        measure.directed()
    } else {
        measure.weighted()
    });
    for edge in edges.split(' ') {
        let parts: Vec<&str> = edge.split(['-', '>', ':']).chain(["1"]).collect();
        builder.add_weighted_edge(parts[0], parts[1], parts[2].parse().unwrap());
    }
    builder.build().unwrap()
}

fn claims(edges: &str, question: Question) -> Value {
    serde_json::to_value(confirmed(&network(edges), &question)).unwrap()["claims"].take()
}

fn assert_extremes(edges: &str, center: (&str, &[&str]), periphery: (&str, &[&str])) {
    assert_eq!(claims(edges, Question::center()), json!({"radius": center.0, "center": center.1}));
    assert_eq!(
        claims(edges, Question::periphery()),
        json!({"diameter": periphery.0, "periphery": periphery.1})
    );
}

#[test]
fn the_lightest_of_parallel_edges_counts() {
    assert_extremes(
        "a-b:9 a-b:2 b-c:3 c-d:8 c-d:4 d-e:1 a-e:30",
        ("5", &["c"]),
        ("10", &["a", "e"]),
    );
}

#[test]
fn an_edge_of_weight_zero_is_an_edge() {
    assert_extremes("a-b:0 b-c:1 a-c:5 c-d:0 d-e:4", ("4", &["c", "d"]), ("5", &["a", "b", "e"]));
}

#[test]
fn decimal_sums_that_are_equal_tie() {
    assert_extremes("a-b:0.1 b-c:0.2 c-d:0.4 d-e:0.3", ("0.7", &["c", "d"]), ("1", &["a", "e"]));
}

#[test]
fn a_path_of_more_edges_may_be_shorter() {
    assert_eq!(claims("a-b:289 a-c:10 c-b:7 b-d:5", Question::diameter())["diameter"], "22");
    assert_eq!(claims("0-1:5 1-2:1 2-3:7 0-2:9", Question::diameter())["diameter"], "13");
}

#[test]
fn a_directed_path_has_a_radius_but_no_diameter() {
    assert_eq!(
        claims("a>b b>c", Question::analyze()),
        json!({"strongly_connected": false, "radius": 2, "central_vertex": "a", "diameter": "infinite"})
    );
}

#[test]
fn the_lightest_steiner_tree_is_not_the_approximate_one() {
    let graph = network("0-1:3 0-3:5 0-4:2 1-2:5 1-4:2 2-3:3 2-5:2 3-5:2 4-5:2");
    let terminals = ["0", "1", "2", "3"].map(|name| graph.vertex(name).unwrap());
    let answer = serde_json::to_value(confirmed(&graph, &Question::steiner(terminals))).unwrap();
    assert_eq!(answer["claims"]["steiner_length"], "10");
}

#[test]
fn two_centers_do_not_dominate_the_petersen_graph() {
    let petersen = graph6("IheA@GUAo");
    let answer = confirmed(&petersen, &Question::p_center(2));
    assert_eq!(answer.claims().covering_radius, Some(Distance::Finite(2)));
}

#[test]
fn the_treewidth_is_not_overstated() {
    let graph = graph6("J??s[`HS@O_");
    assert_eq!(confirmed(&graph, &Question::treewidth()).claims().treewidth, Some(3));
}

#[test]
fn a_loop_does_not_stop_a_chordal_completion() {
    let document = read("0 1\n1 2\n2 3\n3 0\n0 0\n");
    let answer = confirmed(document.graph(), &Question::treewidth_with_fill());
    assert_eq!(answer.claims().fill_edges.as_ref().unwrap().len(), 1);
    assert_eq!(answer.claims().treewidth, Some(2));
}
