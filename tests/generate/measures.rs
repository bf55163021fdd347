//! Random weights and directions, and their way to petgraph and back.

use std::collections::HashSet;

use arbitrary::Unstructured;
use graphcert::generate::{
    Directions, Family, GenerateError, add_directions, add_weights, any_graph,
    arbitrary_directions, arbitrary_weights, with_directions, with_weights,
};
use graphcert::{Graph, GraphError, Length};
use petgraph::algo::{connected_components, kosaraju_scc};
use petgraph::graph::{DiGraph, UnGraph};
use proptest::prelude::*;
use proptest::test_runner::{TestError, TestRunner};

use crate::{config, named};

fn weights(graph: &Graph) -> HashSet<String> {
    graph.arcs().map(|(_, _, weight)| weight.to_string()).collect()
}

fn length(text: &str) -> Length {
    text.parse().unwrap()
}

#[test]
fn weights_take_every_value_of_their_range_and_no_other() {
    let graph = named(Family::Complete, 20);
    let cases: [(_, _, _, &[&str]); 4] = [
        ("0", "2", 0, &["0", "1", "2"]),
        ("7", "7", 3, &["7"]),
        ("0.8", "1.1", 0, &["0.8", "0.9", "1", "1.1"]),
        (
            "0",
            "0.1",
            2,
            &["0", "0.01", "0.02", "0.03", "0.04", "0.05", "0.06", "0.07", "0.08", "0.09", "0.1"],
        ),
    ];
    for (least, most, decimals, expected) in cases {
        let weighted = add_weights(&graph, length(least)..=length(most), decimals, 3).unwrap();
        assert_eq!(weights(&weighted), expected.iter().map(|&weight| weight.to_owned()).collect());
    }
    let wide = add_weights(&graph, 0..=1, 30, 3).unwrap();
    assert_eq!(weights(&wide).len(), graph.edge_count());
    assert_ne!(wide, add_weights(&graph, 0..=1, 30, 4).unwrap());
}

#[test]
fn a_range_without_usable_weights_is_refused() {
    let graph = named(Family::Complete, 20);
    let error = add_weights(&graph, length("2")..=length("1.5"), 0, 0).unwrap_err();
    assert_eq!(error.to_string(), "there are no weights from 2 to 1.5; give the least first");
    for (most, decimals) in [(Length::INFINITE, 0), (0.into(), u32::MAX), (1.into(), 38)] {
        let outcome = add_weights(&graph, 0.into()..=most, decimals, 0);
        assert_eq!(outcome, Err(GenerateError::WeightsTooLarge));
    }
}

#[test]
fn opposite_arcs_weigh_the_same_only_if_the_weights_come_first() {
    let edge = Graph::from_named_edges([("a", "b")]).unwrap();
    let weigh = |graph: &Graph| add_weights(graph, 0..=1, 9, 0).unwrap();
    let direct = |graph: &Graph| add_directions(graph, Directions::BothWays, 0).unwrap();
    assert_eq!(weights(&direct(&weigh(&edge))), weights(&weigh(&edge)));
    assert_eq!(weights(&weigh(&direct(&edge))).len(), 2);
    assert_eq!(weigh(&direct(&edge)).vertex("b"), Some(1));
}

#[test]
fn a_failure_shrinks_to_few_arcs_and_small_weights() {
    let graphs = with_weights(with_directions(any_graph(0..=8), Directions::OneWay), 0..=100, 1);
    let outcome = TestRunner::new(config()).run(&graphs, |graph| {
        prop_assert!(graph.arcs().all(|(_, _, weight)| weight < 50.into()));
        Ok(())
    });
    let Err(TestError::Fail(_, graph)) = outcome else { panic!("no weight reached 50") };
    assert_eq!(graph.arc_count(), 1);
    assert_eq!(weights(&graph), HashSet::from(["50".to_owned()]));
}

#[test]
fn petgraph_keeps_the_lightest_edge_and_names_a_bad_one() {
    let convert = |edges: &[(u32, u32, f64)]| {
        Graph::from_weighted_petgraph(&UnGraph::<(), f64>::from_edges(edges), |edge| *edge.weight())
    };
    let graph = convert(&[(0, 1, 0.3), (1, 0, 0.1), (1, 1, 0.0), (1, 2, 1e-7)]).unwrap();
    assert!(graph.arcs().eq([(0, 1, length("0.1")), (1, 2, length("0.0000001"))]));
    let message = |weight| convert(&[(0, 1, 1.0), (2, 1, weight)]).unwrap_err().to_string();
    assert_eq!(message(-1.0), "the weight \"-1\" of the edge from 2 to 1 is negative");
    assert!(message(f64::NAN).ends_with("is not a finite decimal number"));
    assert_eq!(convert(&[(0, 1, 1e30), (1, 2, 1e-30)]), Err(GraphError::WeightsTooLarge));
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn directions_are_of_their_kind(graph in any_graph(0..=12), seed: u64, bytes: Vec<u8>) {
        let mut bytes = Unstructured::new(&bytes);
        for &directions in Directions::all() {
            prop_assert_eq!(directions.to_string().parse(), Ok(directions));
            let drawn = arbitrary_directions(&mut bytes, &graph, directions).unwrap();
            let drawn = arbitrary_weights(&mut bytes, &drawn, 1..=3, 1).unwrap();
            prop_assert!(drawn.arcs().all(|(_, _, weight)| (1.into()..=3.into()).contains(&weight)));
            for directed in [add_directions(&graph, directions, seed).unwrap(), drawn] {
                prop_assert!(directed.measure().is_directed() && directed.edges().eq(graph.edges()));
                let theirs: DiGraph<_, _> = directed.to_weighted_petgraph();
                prop_assert_eq!(theirs.node_count(), graph.vertex_count());
                match directions {
                    Directions::OneWay => prop_assert_eq!(directed.arc_count(), graph.edge_count()),
                    Directions::BothWays => prop_assert_eq!(directed.arc_count(), 2 * graph.edge_count()),
                    Directions::Strong => prop_assert_eq!(kosaraju_scc(&theirs).len(), connected_components(&theirs)),
                    _ => {}
                }
            }
        }
    }

    #[test]
    fn weights_and_directions_survive_petgraph(graph in with_weights(any_graph(0..=8), 0..=9, 3), seed: u64) {
        let undirected: UnGraph<_, _> = graph.to_weighted_petgraph();
        prop_assert_eq!(&Graph::from_weighted_petgraph(&undirected, |edge| edge.weight().to_f64())?, &graph);
        let doubled: DiGraph<_, _> = graph.to_weighted_petgraph();
        prop_assert_eq!(Graph::from_directed_petgraph(&doubled)?, Graph::from_directed_petgraph(&undirected)?);
        let directed = add_directions(&graph, Directions::Mixed, seed)?;
        let theirs: DiGraph<_, _> = directed.to_weighted_petgraph();
        prop_assert_eq!(Graph::from_weighted_petgraph(&theirs, |edge| *edge.weight())?, directed);
    }
}
