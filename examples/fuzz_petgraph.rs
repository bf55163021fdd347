//! Fuzzes petgraph on each question that it shares with graphcert.
//!
//! `cargo run --example fuzz_petgraph --features petgraph`

use graphcert::fuzz::{Case, FuzzError, Fuzzer};
use graphcert::generate::Family;
use graphcert::{Length, Measure, Question};
use petgraph::algo;
use petgraph::graph::{DiGraph, NodeIndex, UnGraph};
use petgraph::visit::{EdgeRef, IntoEdgeReferences};
use petgraph::{EdgeType, Graph};
use serde_json::{Value, json};

/// All weights that are drawn here are whole.
fn converted<Kind: EdgeType>(case: &Case) -> Graph<(), u32, Kind> {
    let whole = |weight: &Length| weight.to_f64() as u32;
    case.graph.to_weighted_petgraph().map(|_, _| (), |_, weight| whole(weight))
}

fn connected(case: &Case) -> Value {
    let graph: UnGraph<(), u32> = converted(case);
    json!({"connected": algo::connected_components(&graph) == 1})
}

fn strongly_connected(case: &Case) -> Value {
    let graph: DiGraph<(), u32> = converted(case);
    json!({"strongly_connected": algo::tarjan_scc(&graph).len() == 1})
}

fn eccentricities_by_dijkstra(case: &Case) -> Value {
    let graph: DiGraph<(), u32> = converted(case);
    let farthest =
        |from| algo::dijkstra(&graph, from, None, |edge| *edge.weight()).into_values().max();
    graph.node_indices().map(farthest).collect()
}

fn diameter_by_floyd_warshall(case: &Case) -> Value {
    let graph: UnGraph<(), u32> = converted(case);
    let distances = algo::floyd_warshall(&graph, |edge| *edge.weight());
    json!(distances.expect("no weight is negative").into_values().max())
}

fn cliques_and_coloring(case: &Case) -> Value {
    let graph: UnGraph<(), u32> = converted(case);
    let cliques = algo::maximal_cliques(&graph).into_iter();
    let (colors, _) = algo::dsatur_coloring(&graph);
    json!({
        "maximal_cliques": Vec::from_iter(cliques.map(|clique| Vec::from_iter(clique.into_iter().map(NodeIndex::index)))),
        "coloring": Vec::from_iter(graph.node_indices().map(|node| colors[&node])),
    })
}

fn steiner_tree(case: &Case) -> Value {
    let terminals =
        case.question.terminals().unwrap_or_default().iter().map(|&v| NodeIndex::from(v));
    let tree = algo::steiner_tree(&converted(case), &Vec::from_iter(terminals));
    tree.edge_references()
        .map(|edge| json!([edge.source().index(), edge.target().index()]))
        .collect()
}

fn main() -> Result<(), FuzzError> {
    let directed = || Measure::default().directed();
    let weighted = |fuzzer: Fuzzer| fuzzer.weights([1, 2, 3, 5, 8].map(Length::from));
    let run = |title: &str, fuzzer: Fuzzer, function: fn(&Case) -> Value| {
        fuzzer.run(function).map(|findings| println!("{title}: {findings}"))
    };
    let connectivity = Fuzzer::new(Question::analyze()).disconnected();
    run("connected_components", connectivity.clone(), connected)?;
    run("tarjan_scc", connectivity.measure(directed()), strongly_connected)?;
    let eccentricities = Fuzzer::new(Question::eccentricities()).measure(directed());
    run("dijkstra", weighted(eccentricities), eccentricities_by_dijkstra)?;
    run("floyd_warshall", weighted(Fuzzer::new(Question::diameter())), diameter_by_floyd_warshall)?;
    // DSatur is exact on chordal graphs.
    let cliques = Fuzzer::new(Question::cliques()).family(Family::Chordal);
    run("maximal_cliques and dsatur_coloring", cliques, cliques_and_coloring)?;
    // Kou's method promises a tree of at most twice the least length.
    run("steiner_tree", weighted(Fuzzer::new(Question::steiner([]))).within(2.0), steiner_tree)
}
