//! Cliques, colourings and independent sets of chordal graphs.

use graphcert::generate::{Family, any_graph, generate, k_tree, strategy};
use graphcert::{Graph, Question, solve};
use proptest::prelude::*;

use crate::centroid::flipped;
use crate::support::confirmed;
use crate::support::forge::Random;
use crate::support::oracle::{Oracle, all_graphs, graph6, relabelled};

fn assert_answered(graph: &Graph) {
    let answer = confirmed(graph, &Question::cliques());
    let (claims, chordal) = (answer.claims(), Oracle::new(graph).is_chordal());
    let made = [
        claims.maximal_cliques.is_some(),
        claims.clique_tree.is_some(),
        claims.clique_number.is_some(),
        claims.chromatic_number.is_some(),
        claims.coloring.is_some(),
        claims.independence_number.is_some(),
        claims.independent_set.is_some(),
    ];
    assert_eq!(made, [chordal; 7]);
    assert_eq!(claims.treewidth.is_some(), chordal && graph.vertex_count() > 0);
    assert_eq!(claims.chordal == Some(false), !chordal);
    assert!(answer.trusts().is_empty());
}

#[test]
fn every_small_graph_agrees_with_brute_force() {
    for (seed, graph) in (0..).zip((0..=6).flat_map(all_graphs)) {
        assert_answered(&relabelled(&graph, seed));
    }
}

proptest! {
    #![proptest_config(crate::seeded(64))]

    #[test]
    fn random_graphs_agree_with_brute_force(
        graph in prop_oneof![3 => strategy(Family::Chordal, 1..=10), 1 => any_graph(0..=9)],
    ) {
        assert_answered(&graph);
    }
}

#[test]
fn medium_graphs_pass_the_checker_with_and_without_a_flipped_edge() {
    let mut random = Random(1);
    for family in [Family::Chordal, Family::DeepChordal, Family::Split, Family::Interval] {
        for seed in 0..5 {
            let graph = generate(family, 300, seed).unwrap();
            assert!(solve(&graph, &Question::cliques()).unwrap().is_complete());
            let graph = flipped(&graph, &mut random);
            let answer = solve(&graph, &Question::cliques()).unwrap();
            assert_ne!(answer.claims().chordal == Some(false), answer.claims().treewidth.is_some());
        }
    }
}

#[test]
fn a_k_tree_has_treewidth_k_and_one_clique_for_each_later_vertex() {
    for k in 1..6 {
        let graph = k_tree(200, k, 7).unwrap();
        let answer = solve(&graph, &Question::cliques()).unwrap();
        assert_eq!(answer.claims().treewidth, Some(k as u32));
        assert_eq!(answer.claims().maximal_cliques.as_ref().unwrap().len(), 200 - k);
    }
}

#[test]
fn certificates() {
    let two_parts = Graph::from_edges(6, [(0, 1), (1, 2), (0, 2), (3, 4)]).unwrap();
    for (name, graph) in [("3_sun", graph6("E}Y_")), ("disconnected", two_parts)] {
        let text = confirmed(&graph, &Question::cliques()).certificate_json();
        crate::snapshot!(format!("cliques_{name}"), text);
    }
}
