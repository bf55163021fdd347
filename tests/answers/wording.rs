//! What is printed of a valid but odd certificate must not suggest more than it proves.

use graphcert::generate::{Family, generate};
use graphcert::{Graph, GraphBuilder, Measure, Question, Verified, report};
use serde_json::{Value, json};

fn accepted(graph: &Graph, question: Value, claims: Value, proofs: Value) -> Verified<'_> {
    let summary = json!({"vertices": graph.vertex_count(), "edges": graph.edge_count(), "sha256": graph.sha256()});
    let certificate = json!({"format": "graphcert", "version": 1, "graph": summary, "question": question, "claims": claims, "proofs": proofs});
    graphcert::check(graph, certificate.to_string()).unwrap()
}

#[test]
fn a_list_that_is_cut_off_hides_no_radius() {
    let graph = generate(Family::Path, 40, 0).unwrap();
    let radii = (0..40).map(|v| (v, [1, 2, 99][v as usize / 15]));
    let answer = graphcert::solve(&graph, &Question::dominate(1, radii)).unwrap();
    let text = answer.to_string();
    assert!(text.starts_with("  question: dominate with radius 1 except 15: 2, 16: 2,"), "{text}");
    for shown in [text, report::html(&answer, ""), report::citation(&answer, b"", "")] {
        assert!(shown.contains("… (25 in all, from 2 to 99)"), "{shown}");
    }
    assert!(report::svg(&answer, "").contains("99)"));
}

#[test]
fn a_tie_for_the_largest_component_is_disclosed() {
    let question = Question::diameter().in_largest_component();
    for (edges, place) in [
        (
            vec![(1, 2), (3, 4)],
            "in one of several largest components, of 2 vertices, the one with 1",
        ),
        (vec![(1, 2)], "in the largest component, of 2 vertices"),
    ] {
        let graph = Graph::from_edges(5, edges).unwrap();
        let answer = graphcert::solve(&graph, &question).unwrap();
        let page = report::html(&answer, "");
        assert!(page.contains("Other components are left out."));
        for shown in [answer.to_string(), page, report::citation(&answer, b"", "")] {
            assert!(shown.contains(place), "{shown}");
        }
    }
}

#[test]
fn evidence_does_not_grow_with_repeats_in_a_certificate() {
    let hexagon = Graph::from_edges(6, (0..6).map(|v| (v, (v + 1) % 6))).unwrap();
    let walk: Vec<u32> = [4, 5].repeat(1000).into_iter().chain([0]).collect();
    let proofs = json!([
        {"rule": "asteroidal_triple", "triple": [0, 2, 4], "paths": [[0, 1, 2], [2, 3, 4], walk]},
        {"rule": "diameter_cover", "bound": 6, "sources": vec![[0, 3]; 1000]},
        {"rule": "middle_slice", "radius": 0, "pair": [0, 0], "witnesses": vec![(0, [1; 30]); 30]},
    ]);
    let answer =
        accepted(&hexagon, json!({"command": "analyze"}), json!({"at_free": false}), proofs);
    let text = report::witnesses(&answer);
    assert!(text.len() < 600, "{text}");
    for line in
        ["path: 4, 5, 0", "diameter at most: 6", "witnesses: 0 (for 1)", "radius at least: 0"]
    {
        assert!(text.contains(&format!("    {line}\n")), "{text}");
    }
}

#[test]
fn no_path_is_promised_between_components() {
    let graph = Graph::from_edges(2, []).unwrap();
    let (claims, proofs) =
        (json!({"diametral_pair": ["0", "1"]}), json!([{"rule": "distance", "pair": [0, 1]}]));
    let page = report::html(&accepted(&graph, json!({"command": "diameter"}), claims, proofs), "");
    assert!(page.contains("Two vertices that no path joins") && !page.contains("shortest path"));
}

#[test]
fn a_name_cannot_add_an_entry_to_the_bibliography() {
    let graph =
        Graph::from_named_edges([("@misc {graphcert,title={x}}", "a@example.org")]).unwrap();
    let answer = graphcert::solve(&graph, &Question::center()).unwrap();
    let text = report::citation(&answer, b"", "");
    let paragraph = text.lines().next().unwrap();
    assert!(paragraph.contains(r"\u{40}misc {") && paragraph.contains("a@example.org"), "{text}");
}

/// Everything that is said of an answer, in each form.
fn all_forms(answer: &Verified<'_>) -> [String; 5] {
    let [html, svg, dot] =
        [report::html, report::svg, report::dot].map(|render| render(answer, ""));
    [answer.to_string(), html, svg, dot, report::citation(answer, b"", "")]
}

fn one_arc(measure: Measure) -> Graph {
    let mut builder = GraphBuilder::with_measure(measure);
    builder.add_weighted_edge("a", "b", "0.5".parse().unwrap());
    builder.build().unwrap()
}

#[test]
fn every_form_states_the_measure() {
    let (plain, radius) = (Measure::default, Question::radius);
    for (measure, question, kind, details) in [
        (plain().weighted(), radius(), "undirected, weighted", ""),
        (plain().round(1), radius(), "undirected, weighted", "(weights rounded to 1 decimal)"),
        (
            plain().weight("km").round(0),
            radius(),
            "undirected, weighted",
            "(weights from km, rounded to whole numbers)",
        ),
        (plain().directed(), radius(), "directed, unweighted", "(outward eccentricities)"),
        (
            plain().directed().weight("km"),
            radius().reversed(),
            "directed, weighted",
            "(inward eccentricities; weights from km)",
        ),
    ] {
        let graph = one_arc(measure);
        for shown in all_forms(&graphcert::solve(&graph, &question).unwrap()) {
            assert!(shown.contains(&format!(" {kind}")) && shown.contains(details), "{shown}");
            assert!(!shown.contains("undirected, unweighted"), "{shown}");
        }
    }
}

#[test]
fn one_arc_is_not_spoken_of_as_an_edge() {
    let graph = one_arc(Measure::default().directed());
    let answer = graphcert::solve(&graph, &Question::analyze()).unwrap();
    assert!(answer.to_string().contains("no path leads from b to a"), "{answer}");
    for shown in all_forms(&answer) {
        assert!(
            !shown.contains("joins") && !shown.contains("edge") && !shown.contains("between"),
            "{shown}"
        );
    }
    let answer = graphcert::solve(&graph, &Question::center().in_largest_component()).unwrap();
    for shown in all_forms(&answer) {
        assert!(shown.contains("one of several largest strong components"), "{shown}");
    }
}

#[test]
fn no_center_is_marked_where_no_vertex_reaches_all() {
    let mut builder = GraphBuilder::with_measure(Measure::default().directed());
    builder.add_edge("a", "c");
    builder.add_edge("b", "c");
    let graph = builder.build().unwrap();
    let page = |question| report::html(&graphcert::solve(&graph, &question).unwrap(), "");
    assert!(page(Question::eccentricities()).contains("<b>Outward eccentricities.</b>"));
    assert!(
        page(Question::eccentricities().reversed())
            .contains("Inward eccentricities, with the center marked")
    );
}

#[test]
fn the_surroundings_of_a_witness_stay_in_the_strong_component() {
    let mut builder = GraphBuilder::with_measure(Measure::default().directed());
    for v in 0..120 {
        builder.add_edge(&v.to_string(), &((v + 1) % 120).to_string());
        builder.add_edge(&v.to_string(), "outside");
    }
    let graph = builder.build().unwrap();
    let answer = graphcert::solve(&graph, &Question::radius().in_largest_component()).unwrap();
    let dot = report::dot(&answer, "");
    assert!(dot.contains("Other strong components are left out.") && !dot.contains("outside"));
}
