//! Broken files are refused with the line and the cause.

use graphcert::formats::{Format, ReadOptions};

use crate::samples::{PAW, SAMPLES};
use crate::{assert_refused, outline, read_with};

#[test]
fn a_file_cut_at_any_line_is_refused_or_loses_nothing() {
    // CSV, TSV and Pajek declare no number of edges, so a cut between lines does not show.
    let counted = |format| !matches!(format, Format::Csv | Format::Tsv | Format::Pajek);
    for (format, text) in SAMPLES.into_iter().filter(|(format, _)| counted(*format)) {
        for (end, _) in text.match_indices('\n') {
            if let Ok(document) = read_with(&text[..=end], &ReadOptions::default()) {
                let reported = document.notes().iter().any(|note| note.contains("declares"));
                assert!(
                    outline(document.graph()) == PAW || reported,
                    "{format}: {:?}",
                    &text[..=end]
                );
            }
        }
    }
}

#[test]
fn missing_edges_are_an_error_unless_the_header_is_waived() {
    let text = "p tw 5 4\n1 2\n2 3\n";
    assert_refused(text, 1, "declares 4 edges, but the file lists 2");
    let document = read_with(text, &ReadOptions::default().header(false)).unwrap();
    assert!(document.notes()[0].contains("declares 4 edges"));
    assert_refused("# Nodes: 3 Edges: 9\n1 2\n2 3\n", 1, "cut off");
    assert_refused("1 2\n2 3\n4", 3, "cut off");
    assert_refused("1 2\n2 3\n3\n3 4\n", 3, "expected two names");
}

#[test]
fn a_vertex_out_of_range_is_refused() {
    assert_refused(
        "p tw 3 2\n1 2\n2 4\nc a comment to fill the line\n",
        3,
        "vertex 4 is out of range",
    );
    assert_refused("p edge 3 1\ne 0 1\n", 2, "vertex 0 is out of range");
    assert_refused("3 2\n2\n% comment\n1 9\n2\n", 4, "vertex 9 is out of range");
    assert_refused("*Vertices 2\n*Edges\n1 3\n", 3, "out of range");
    assert_refused("SECTION Graph\nNodes 1\nEND\nSECTION Terminals\nT 2\nEND\n", 5, "out of range");
    assert_refused(
        "%%MatrixMarket matrix coordinate pattern general\n2 2 1\n3 1\n",
        3,
        "out of range",
    );
    assert_refused(
        "graph [\nnode [ id 1 ]\nedge [ source 1 target 2 ] ]",
        3,
        "no node has that id",
    );
    assert_refused(
        "<graphml><graph><node id='a'/>\n<edge source='a' target='b'/></graph></graphml>",
        2,
        "no node",
    );
    assert_refused(
        "{\"nodes\":[{\"id\":1}],\n\"links\":[{\"source\":1,\"target\":7}]}",
        2,
        "no node",
    );
}

#[test]
fn faults_of_structure_are_named() {
    assert_refused("%%MatrixMarket matrix coordinate real general\n2 3 0\n", 2, "not square");
    assert_refused("%%MatrixMarket matrix array real general\n2 2\n1\n0\n", 4, "cut off");
    assert_refused(
        "4 3\n2\n% comment\n1 3\n2 4\n2\n",
        5,
        "vertex 3 lists 4, but 4 does not list 3",
    );
    assert_refused("graph [\nnode [ id 1 ]\nnode [ id 1 ] ]", 3, "a second node");
    assert_refused("graph [ node [ id 1 ]\nedge [ source 1 ] ]", 2, "no target");
    assert_refused("digraph {\na -> ;\n}", 2, "expected a vertex");
    assert_refused("graph { a }\nb -- c }", 2, "after the graph has closed");
    assert_refused("{\"links\":[\n{\"source\":1,\"target\":null}]}", 2, "no target");
}

#[test]
fn files_of_other_kinds_are_named() {
    assert_refused("p hs 3 1\n1 2 3\n", 1, "does not hold a graph");
    assert_refused("<!DOCTYPE html>\n<html>", 1, "web page");
    assert_refused(
        "version https://git-lfs.github.com/spec/v1\noid sha256:0\nsize 9\n",
        1,
        "Git LFS",
    );
    assert_refused("<?xml version='1.0'?>\n<svg/>", 2, "not GraphML");
    assert_refused("1 2\n2 \0\n", 2, "binary");
    assert_eq!(
        read_with(" \n", &ReadOptions::default()).unwrap_err().to_string(),
        "file: the file is empty"
    );
}

#[test]
fn colour_codes_on_the_first_line_are_not_names() {
    assert_refused("\x1b[32m1 2\x1b[0m\n2 3\n", 1, "colour codes");
}

#[test]
fn lgl_and_json_matrices_are_not_lists_of_edges() {
    assert_refused("# 2\n1\n# 1\n0\n", 1, "LGL");
    assert_refused("# a\nb 0.5\nc 2\n# b\nc 1\n", 1, "LGL");
    assert_eq!(crate::read("# 1\n1 2\n1 3\n# 2\n2 3\n").graph().edge_count(), 3);
    assert_refused("[[0,1,0],[1,0,1],[0,1,0]]", 1, "adjacency matrix");
    assert_eq!(crate::read("[[0,1,5],[1,2,5],[2,0,5]]").graph().edge_count(), 3);
}
