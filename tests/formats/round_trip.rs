//! What is written reads back, and damaged files never cause a panic.

use graphcert::formats::{Format, write_graph};
use graphcert::{Graph, GraphBuilder};
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

use crate::properties::{measure_with, reads_or_refuses, survives_writing};
use crate::samples::SAMPLES;
use crate::weights::in_each_format;

fn config(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

const AWKWARD: [&str; 30] = [
    "source", "target", "Total", "graph", "node", "{", "[", "p", "edge", "c", "#x", "% y", "a b",
    " a", "a,b", "a;b", "\"", "'a'", "=1+1", "'=1", "-", "---", "1.0", "007", "a\\", "<b>&",
    "a\nb", "é", "\u{feff}", "A_",
];

fn name() -> impl Strategy<Value = String> {
    prop_oneof![select(&AWKWARD[..]).prop_map(String::from), "[0-9]", "[ -~\t\n]{0,4}", "\\PC{1,3}"]
}

fn weighted_edges<S: Strategy<Value = String>>(
    name: impl Fn() -> S,
) -> impl Strategy<Value = Vec<(String, String, String)>> {
    let weight = prop_oneof!["[0-3]", "[0-9]{1,15}\\.[0-9]{0,20}"];
    prop::collection::vec((name(), name(), weight), 0..8)
}

/// Each is a place, a byte, and whether that is inserted there or replaces another.
fn edits() -> impl Strategy<Value = Vec<(Index, u8, bool)>> {
    let byte = select(&b"019 \n\t\",;#%[]{}<>-\\&*\xe9"[..]);
    prop::collection::vec((any::<Index>(), byte, any::<bool>()), 1..5)
}

fn damaged(text: &str, edits: Vec<(Index, u8, bool)>) -> Vec<u8> {
    let mut bytes = text.as_bytes().to_vec();
    for (place, byte, insert) in edits {
        let at = place.index(bytes.len());
        bytes.splice(at..at + usize::from(!insert), [byte]);
    }
    bytes
}

fn written(graph: &Graph, format: Format) -> String {
    let mut bytes = Vec::new();
    write_graph(graph, format, &mut bytes).unwrap();
    String::from_utf8(bytes).unwrap()
}

proptest! {
    #![proptest_config(config(1500))]

    #[test]
    fn awkward_names_survive(edges in prop::collection::vec((name(), name()), 0..5), lone in prop::collection::vec(name(), 0..2)) {
        let mut builder = GraphBuilder::new();
        edges.iter().for_each(|(u, v)| builder.add_edge(u, v));
        lone.iter().for_each(|v| builder.add_vertex(v));
        survives_writing(&builder.build().unwrap());
    }

    #[test]
    fn numbers_never_pass_for_counts(edges in prop::collection::vec((0..9u32, 0..9u32), 0..12)) {
        let named = edges.iter().map(|(u, v)| (u.to_string(), v.to_string()));
        survives_writing(&Graph::from_named_edges(named).unwrap());
    }

    #[test]
    fn weights_and_directions_survive(
        edges in prop_oneof![weighted_edges(name), weighted_edges(|| "[0-6]")],
        (directed, weighted) in select(&[(true, false), (false, true), (true, true)][..]),
    ) {
        let mut builder = GraphBuilder::with_measure(measure_with(directed, weighted));
        // A loop leaves an isolated vertex.
        edges.iter().for_each(|(u, v, weight)| builder.add_weighted_edge(u, v, weight.parse().unwrap()));
        survives_writing(&builder.build().unwrap());
    }

    #[test]
    fn damaged_weights_are_read_or_refused((text, _) in select(in_each_format("2.5e1")), edits in edits()) {
        reads_or_refuses(&damaged(&text, edits), None);
    }

    #[test]
    fn damaged_samples_are_read_or_refused(sample in select(&SAMPLES[..]), edits in edits()) {
        let bytes = damaged(sample.1, edits);
        reads_or_refuses(&bytes, None);
        reads_or_refuses(&bytes, Some(sample.0));
    }
}

#[test]
fn sizes_at_which_the_six_bit_encodings_change_survive() {
    for n in [0, 1, 2, 3, 4, 8, 16, 17, 62, 63, 64, 65, 130] {
        for edge_count in [0, n.max(2) - 2, n.max(1) - 1, 9 * n] {
            let edges = (0..edge_count).map(|i| (i % n, (i + 1 + i / n * 7) % n));
            survives_writing(&Graph::from_edges(n as usize, edges).unwrap());
        }
    }
}

#[test]
fn the_writers_spell_a_small_graph_as_others_expect() {
    let graph = Graph::from_edges(7, [(0, 1), (0, 2), (1, 2), (5, 6)]).unwrap();
    assert_eq!(written(&graph, Format::Sparse6), ":Fa@x^\n");
    let graph = Graph::from_edges(5, [(0, 2), (0, 4), (1, 3), (3, 4)]).unwrap();
    assert_eq!(written(&graph, Format::Graph6), "DQc\n");
    assert_eq!(written(&graph, Format::EdgeList), "0 2\n0 4\n1 3\n3 4\n");
}

#[test]
fn the_writers_spell_weights_and_arcs_as_others_expect() {
    let graph = |weighted| {
        let mut builder = GraphBuilder::with_measure(measure_with(true, weighted));
        for (u, v) in [("0", "2"), ("0", "4"), ("3", "1"), ("3", "4")] {
            builder.add_weighted_edge(u, v, "1.50".parse().unwrap());
        }
        builder.build().unwrap()
    };
    assert_eq!(written(&graph(false), Format::Graph6), "&DI?AO?\n");
    for (format, part) in [
        (Format::EdgeList, "\n3 1 1.5\n"),
        (Format::Csv, "source,target,weight\n0,2,1.5\n"),
        (Format::Dot, "  3 -> 1 [weight=1.5];\n"),
        (Format::GraphMl, r#"<edge source="3" target="1"><data key="weight">1.5</data></edge>"#),
    ] {
        assert!(written(&graph(true), format).contains(part), "{format}");
    }
    for (weighted, format, cause) in
        [(true, Format::Graph6, "weights"), (false, Format::Sparse6, "digraph6")]
    {
        let error = write_graph(&graph(weighted), format, Vec::new()).unwrap_err();
        assert!(error.to_string().contains(cause), "{error}");
    }
}

#[test]
fn csv_keeps_a_spreadsheet_from_running_a_name() {
    let graph = Graph::from_named_edges([("-1", "=A1")]).unwrap();
    assert_eq!(written(&graph, Format::Csv), "source,target\n-1,'=A1\n");
}

#[test]
fn each_format_has_a_name_and_knows_whether_it_is_written() {
    let graph = Graph::from_edges(2, [(0, 1)]).unwrap();
    for name in Format::names() {
        let format: Format = name.parse().unwrap();
        assert_eq!(format.to_string().parse(), Ok(format));
        assert_eq!(write_graph(&graph, format, Vec::new()).is_ok(), format.is_writable());
    }
    assert!("tulip".parse::<Format>().unwrap_err().to_string().contains("edgelist, csv, tsv"));
}
