//! The oracle against published counts and graphs whose answers are known. `tests/generate.rs`
//! includes this file, so that it runs once.

use graphcert::Graph;

use crate::oracle::{INFINITE, Oracle, all_graphs, graph6, is_isomorphic, relabelled};

fn cycle(n: u32) -> Graph {
    Graph::from_edges(n as usize, (0..n).map(|v| (v, (v + 1) % n))).unwrap()
}

#[test]
fn counts_of_small_graphs_are_the_known_ones() {
    let counts: Vec<usize> = (0..=7).map(|n| all_graphs(n).len()).collect();
    assert_eq!(counts, [1, 1, 2, 4, 11, 34, 156, 1044]);
    let mut oracles: Vec<Oracle> = all_graphs(7).iter().map(Oracle::new).collect();
    oracles.retain(Oracle::is_connected);
    let count = |test: fn(&Oracle) -> bool| oracles.iter().filter(|oracle| test(oracle)).count();
    assert_eq!(oracles.len(), 853);
    assert_eq!(count(Oracle::is_chordal), 272);
    assert_eq!(count(Oracle::is_strongly_chordal), 263);
    assert_eq!(count(Oracle::is_interval), 250);
    assert_eq!(count(Oracle::is_distance_hereditary), 308);
    assert_eq!(count(Oracle::is_ptolemaic), 170);
}

#[test]
fn a_wheel_is_dually_chordal_and_its_rim_is_not() {
    let spokes = (1..6).flat_map(|v| [(0, v), (v, v % 5 + 1)]);
    let wheel = Oracle::new(&Graph::from_edges(6, spokes).unwrap());
    assert!(wheel.is_dually_chordal() && !wheel.is_doubly_chordal());
    assert!(wheel.has_induced(&cycle(5)) && !wheel.has_induced(&cycle(4)));
    assert!(!Oracle::new(&cycle(5)).is_dually_chordal());
}

#[test]
fn answers_on_a_cycle() {
    let oracle = Oracle::new(&cycle(7));
    assert_eq!((oracle.chromatic_number(), oracle.independence_number()), (3, 3));
    assert_eq!([false, true].map(|connected| oracle.domination_number(&[1; 7], connected)), [3, 5]);
    assert_eq!([0, 1, 2, 3, 9].map(|p| oracle.p_center_radius(p)), [INFINITE, 3, 2, 1, 0]);
    assert_eq!(oracle.steiner_length(&[0, 2, 5]), 4);
    assert_eq!(oracle.g_weights(), [4; 7]);
    assert_eq!(oracle.maximal_cliques().len(), 7);
    assert!(oracle.is_lexbfs_order(&[0, 1, 6, 2, 5, 3, 4]));
    assert!(!oracle.is_lexbfs_order(&[0, 1, 6, 5, 2, 4, 3]));
    assert!(!oracle.is_dominating_pair(0, 3) && Oracle::new(&cycle(6)).is_dominating_pair(0, 3));
}

#[test]
fn answers_on_two_triangles() {
    let graph = graph6("EwCW");
    let oracle = Oracle::new(&graph);
    assert_eq!(oracle.maximal_cliques(), [[0, 1, 2], [3, 4, 5]]);
    assert_eq!([oracle.eccentricity(0), oracle.steiner_length(&[0, 3])], [INFINITE; 2]);
    assert_eq!(oracle.domination_number(&[INFINITE; 6], true), INFINITE);
    assert!(oracle.is_interval() && oracle.is_ptolemaic() && oracle.is_dually_chordal());
    assert!(is_isomorphic(&graph, &relabelled(&graph, 1)) && !is_isomorphic(&graph, &cycle(6)));
}
