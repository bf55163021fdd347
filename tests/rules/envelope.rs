//! The JSON around the proofs: each value has one spelling, and the graph must be the one named.

use graphcert::{Graph, GraphBuilder, Measure, certificate_size_limit, check};

use crate::table::{certificate, graph};
use crate::{snapshot, verdict};

fn example() -> (Graph, String) {
    let path = graph("0-1-2");
    let proofs = "{rule: eccentricity, vertex: 1}, {rule: landmarks, radius: 1, sources: [0, 2]}";
    let json = certificate(&path, "radius", "radius: 1, central_vertex: bob", proofs);
    (path, json)
}

/// A code, some text of the example, and what replaces it. Single quotes stand for double ones.
const EDITS: &[(&str, &str, &str)] = &[
    ("complete", "'version': 1", "\r\n\t'\\u0076ersion' :1"),
    ("complete", "'rule': 'eccentricity', 'vertex': 1", "'vertex': 1, 'rule': 'eccentricity'"),
    ("not_a_certificate", "'graphcert'", "'other'"),
    ("not_a_certificate", "'graphcert'", "'other', 'more': 1"),
    ("not_a_certificate", "'version': 1", "'version': 0"),
    ("complete", "'version': 1", "'version': 2"),
    ("later_version", "'version': 1", "'version': 3"),
    ("other_version", "'command': 'radius'", "'command': 'radius', 'weighted': true"),
    ("other_version", "'command': 'radius'", "'command': 'periphery'"),
    ("other_version", "'claims': {", "'claims': {'strongly_connected': true, "),
    ("later_version", "'version': 1", "'version': 3, 'more': 1"),
    ("other_graph", "'vertices': 3", "'vertices': 4"),
    ("other_graph", "'edges': 2", "'edges': 3"),
    ("other_graph", "'sha256': '", "'sha256': '\\n"),
    ("unknown_vertex", "'bob'", "'Bob'"),
    ("unknown_vertex", "'bob'", "''"),
    ("unknown_vertex", "'bob'", "'b_o-b.'"),
    ("unknown_vertex", "'bob'", "'\\u001b[2J'"),
    // Missing, unknown and repeated keys.
    ("malformed", "'version': 1, ", ""),
    ("malformed", ", 'vertex': 1", ""),
    ("malformed", "'rule': 'eccentricity', ", ""),
    ("malformed", "'version': 1", "'version': 1, '\\u001b[2J': 1"),
    ("malformed", "'edges': 2", "'edges': 2, 'more': 1"),
    ("malformed", "'command': 'radius'", "'command': 'radius', 'more': 1"),
    ("malformed", "'claims': {", "'claims': {'planar': true, "),
    ("malformed", "'vertex': 1", "'vertex': 1, 'more': 1"),
    ("malformed", "'version': 1", "'version': 1, 'claims': {}"),
    ("malformed", "'edges': 2", "'edges': 2, 'edges': 2"),
    ("malformed", "'command': 'radius'", "'command': 'radius', 'command': 'radius'"),
    ("malformed", "'claims': {", "'claims': {'\\u0072adius': 0, "),
    ("malformed", "'vertex': 1", "'vertex': 0, 'vertex': 1"),
    ("malformed", "'vertex': 1", "'vertex': 1, 'rule': 'eccentricity'"),
    // Second spellings that serde knows.
    ("malformed", "'claims': {", "'claims': {'chordal': null, "),
    ("malformed", "'command': 'radius'", "'command': 'radius', 'of': null"),
    ("malformed", "'command': 'radius'", "'command': 'radius', 'largest_component': null"),
    ("malformed", "'command': 'radius'", "'command': {'radius': null}"),
    ("malformed", "'command': 'radius'", "'command': 'classify', 'classes': [{'chordal': null}]"),
    ("malformed", "{'command': 'radius'}", "['radius']"),
    ("malformed", "{'radius': 1, 'central_vertex': 'bob'}", "[true]"),
    ("malformed", "{'rule': 'eccentricity', 'vertex': 1}", "['eccentricity', 1]"),
    ("malformed", "'eccentricity'", "1"),
    ("malformed", "'eccentricity'", "'trust_me'"),
    ("malformed", "'eccentricity', 'vertex': 1", "'obstruction', 'kind': 0, 'vertices': []"),
    ("malformed", "'claims': {", "'claims': {'obstruction': ['ladder', []], "),
    ("malformed", "'claims': {", "'claims': {'radius_bounds': {'low': 1, 'high': 1}, "),
    ("malformed", "'claims': {", "'claims': {'radius_bounds': [1, 1, 1], "),
    ("malformed", "'claims': {", "'claims': {'eccentricities': 'none', "),
    ("malformed", "'claims': {", "'claims': {'eccentricities': [2, 1, 2], "),
    ("malformed", "'claims': {", "'claims': {'weights': [2, 1, 2], "),
    // Numbers are whole and below 2^32, and names are strings.
    ("malformed", "'vertex': 1", "'vertex': 1.0"),
    ("malformed", "'vertex': 1", "'vertex': -0"),
    ("malformed", "'vertex': 1", "'vertex': 4294967297"),
    ("malformed", "'vertex': 1", "'vertex': 'bob'"),
    ("malformed", "{'radius': 1", "{'radius': 4294967297"),
    ("malformed", "{'radius': 1", "{'radius': 1e0"),
    ("malformed", "{'radius': 1", "{'radius': '1'"),
    ("malformed", "'bob'", "1"),
    ("malformed", "'bob'", "'\\ud800'"),
    ("malformed", "]}]}", "]}]} {}"),
];

#[test]
fn each_edit_gets_its_verdict_and_message() {
    let (path, json) = example();
    let mut messages = String::new();
    for (code, old, new) in EDITS {
        let old = old.replace('\'', "\"");
        assert_eq!(json.matches(&old).count(), 1, "{old}");
        let outcome = check(&path, json.replace(&old, &new.replace('\'', "\"")));
        assert_eq!(verdict(&outcome), *code, "{new}");
        if let Err(rejection) = outcome {
            assert_eq!(rejection.is_unsupported(), *code == "later_version", "{new}");
            messages += &format!("{new}\n    {rejection}\n");
        }
    }
    snapshot("envelope", &messages);
}

#[test]
fn version_1_has_no_optima() {
    let edge = graph("0-1");
    let apart = "scale: 1, substitutes: [0, 1], groups: [[[0, 1], [[[], [1, 1]]]]]";
    let cliques = "{rule: clique_tree, cliques: [[0, 1]], parents: [0]}";
    for (question, claim, proof) in [
        ("treewidth", "treewidth: 1", cliques),
        ("cliques", "treewidth_bounds: [0, 1]", cliques),
        ("dominate, radius: 0", "connected: true", &format!("{{rule: disk_packing, {apart}}}")),
        (
            "p-center, p: 1",
            "connected: true",
            &format!("{{rule: ball_packing, radius: 1, {apart}}}"),
        ),
        (
            "steiner, terminals: [ann]",
            "connected: true",
            "{rule: potentials, scale: 1, root: 0, targets: []}",
        ),
        ("p-center, p: 1", "connected: true", "{rule: exhaustive_search}"),
        ("cliques", "connected: true", "{rule: elimination_width, width: 1, order: [0, 1]}"),
        ("cliques", "connected: true", "{rule: eccentricity_cover, sources: [[0, 1]]}"),
        ("cliques", "connected: true", "{rule: minor, parts: [[0]]}"),
        ("cliques", "connected: true", "{rule: minimal_completion, fill: [], order: [0, 1]}"),
    ] {
        let proofs = format!("{proof}, {{rule: distance, pair: [0, 1]}}");
        let json = certificate(&edge, question, claim, &proofs);
        assert_eq!(verdict(&check(&edge, &json)), "partial", "{json}");
        let earlier = json.replace("\"version\": 2", "\"version\": 1");
        assert_eq!(verdict(&check(&edge, &earlier)), "other_version", "{earlier}");
    }
}

#[test]
fn a_certificate_that_is_cut_off_anywhere_is_malformed() {
    let (path, json) = example();
    for length in 0..json.len() {
        assert_eq!(verdict(&check(&path, &json[..length])), "malformed");
    }
}

#[test]
fn deep_nesting_and_stray_bytes_are_malformed() {
    let (path, json) = example();
    let nested = json.replace("[0, 2]", &"[".repeat(100_000));
    for bytes in [nested.as_bytes(), b"\xff", b"null", br#"["graphcert", 2]"#] {
        assert_eq!(verdict(&check(&path, bytes)), "malformed");
    }
}

#[test]
fn other_edges_or_names_make_another_graph() {
    let (_, json) = example();
    let renamed = Graph::from_named_edges([("ann", "ben"), ("ben", "cat")]).unwrap();
    for other in [graph("0-2-1"), renamed] {
        assert_eq!(verdict(&check(&other, &json)), "other_graph");
    }
}

#[test]
fn a_message_repeats_little_of_the_certificate() {
    let (path, json) = example();
    for text in ["bob", "central_vertex", "landmarks", path.sha256()] {
        let message = check(&path, json.replace(text, &"é".repeat(5000))).unwrap_err().to_string();
        assert!(message.chars().count() < 400 && message.contains("é…"), "{message}");
    }
}

#[test]
fn the_size_limit_grows_with_the_graph() {
    let (path, _) = example();
    let limit = certificate_size_limit(&path);
    assert_eq!(limit, (16 << 20) + 512 * (3 + 2 + 9));
    assert_eq!(verdict(&check(&path, vec![0; limit])), "malformed");
    let rejection = check(&path, vec![0; limit + 1]).unwrap_err();
    assert_eq!((rejection.code(), rejection.is_unsupported()), ("certificate_too_large", true));
    assert_eq!(certificate_size_limit(&graph("0-1:1-2:1")), (16 << 20) + 2048 * (3 + 2 + 9));
}

#[test]
fn a_graph_without_vertices_is_connected_in_its_own_sense() {
    for (measure, own, other) in [
        (Measure::default().directed(), "strongly_connected", "connected"),
        (Measure::default().weighted(), "connected", "strongly_connected"),
    ] {
        let (directed, weighted) = (measure.is_directed(), measure.is_weighted());
        let question = format!("analyze, directed: {directed}, weighted: {weighted}");
        let empty = GraphBuilder::with_measure(measure).build().unwrap();
        let judged = |claim: String| crate::judge(&empty, &question, &claim, "");
        assert_eq!(judged(format!("{own}: true")), "complete");
        assert_eq!(judged(format!("{own}: false")), "unproved");
        assert_eq!(judged(format!("{other}: true")), "unproved");
    }
}

#[test]
fn lengths_are_set_only_if_one_is_claimed() {
    let arc = graph("0>1");
    let lengths = |claims| {
        let proof = "{rule: distance, pair: [1, 0]}";
        let json = certificate(&arc, "diameter, directed: true", claims, proof);
        check(&arc, json).unwrap().claims().lengths.clone()
    };
    assert_eq!(lengths("strongly_connected: false"), None);
    assert!(lengths("diameter: infinite").unwrap().diameter.unwrap().is_infinite());
}

#[test]
fn a_verified_certificate_is_written_as_one_line() {
    let (path, json) = example();
    let verified = check(&path, &json).unwrap();
    let mut bytes = Vec::new();
    verified.write_certificate(&mut bytes).unwrap();
    assert_eq!(String::from_utf8(bytes).unwrap(), json.replace(' ', "") + "\n");
    assert!(verified.write_certificate(&mut [0; 20][..]).is_err());
    assert_eq!(verified.graph(), &path);
    assert_eq!(verified.claims().central_vertex, Some(1));
    assert!(format!("{verified:?}").contains("central_vertex: Some(1)"));
}
