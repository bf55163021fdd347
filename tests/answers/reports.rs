//! Text, pages, drawings and citations.

use graphcert::formats::{ReadOptions, Reader};
use graphcert::generate::{self, Family};
use graphcert::{Class, Graph, Question, report};

use crate::snapshot;
use crate::support::all_questions;
use crate::support::oracle::graph6;

const AWKWARD: [&str; 5] = [
    "<script>alert(1)</script>",
    "\"]; x -- y [\\",
    "&amp; \\N",
    "line\nbreak\u{1b}[31m",
    "\u{202e}é",
];

fn awkward_cycle() -> Graph {
    Graph::from_named_edges((0..5).map(|i| (AWKWARD[i], AWKWARD[(i + 1) % 5]))).unwrap()
}

/// The text of each element, if the image is well-formed XML.
fn texts(svg: &str) -> Vec<String> {
    let (mut reader, mut texts) = (quick_xml::Reader::from_str(svg), Vec::new());
    loop {
        match reader.read_event().unwrap() {
            quick_xml::events::Event::Start(tag)
                if ["title", "text"]
                    .map(|name| tag.name() == quick_xml::name::QName(name))
                    .contains(&true) =>
            {
                let raw = reader.read_text(tag.name()).unwrap();
                texts.push(quick_xml::escape::unescape(&raw).unwrap().into_owned());
            }
            quick_xml::events::Event::Eof => return texts,
            _ => {}
        }
    }
}

#[test]
fn names_stay_text() {
    let graph = awkward_cycle();
    let answer = graphcert::solve(&graph, &Question::analyze()).unwrap();
    assert!(!report::html(&answer, AWKWARD[0]).contains("<script"));
    let shown = texts(&report::svg(&answer, AWKWARD[0]));
    assert!(AWKWARD[..3].iter().all(|name| shown.iter().any(|text| text == name)));
    assert!(!format!("{answer:#}{}", report::witnesses(&answer)).contains(['\u{1b}', '\u{202e}']));

    // Each drawing is the cycle, and no name has broken out of its label to add to it.
    let dot = report::dot(&answer, AWKWARD[1]);
    let drawings = dot.matches("subgraph cluster_").count();
    let read = Reader::new(std::io::Cursor::new(dot), "report.dot", &ReadOptions::default())
        .unwrap()
        .next()
        .unwrap()
        .unwrap()
        .parse()
        .unwrap();
    assert_eq!(
        (read.graph().vertex_count(), read.graph().edge_count()),
        (5 * drawings, 5 * drawings)
    );
}

#[test]
fn every_kind_of_answer_can_be_drawn() {
    let families = [
        (Family::Ptolemaic, 9),
        (Family::Sun, 4),
        (Family::Random, 12),
        (Family::Cycle, 130),
        (Family::Star, 130),
    ];
    let small = ["?", "@", "A?"].map(graph6);
    for graph in
        families.map(|(family, n)| generate::generate(family, n, 1).unwrap()).iter().chain(&small)
    {
        for (solver, question) in all_questions(graph, 1)
            .into_iter()
            .step_by(if graph.vertex_count() > 100 { 5 } else { 1 })
        {
            let svg = report::svg(&solver.solve(graph, &question).unwrap(), "graph");
            assert!(texts(&svg).iter().any(|text| text.contains(graph.sha256())));
            assert!(!svg.contains("NaN") && !svg.contains("\"inf"), "{question:?}");
        }
    }
}

#[test]
fn a_large_graph_gets_its_witness_with_surroundings_and_a_histogram() {
    let grid = generate::generate(Family::Grid, 150, 1).unwrap();
    let page = |question| report::html(&graphcert::solve(&grid, &question).unwrap(), "grid");
    let hole = page(Question::classify([Class::Chordal]));
    assert!(hole.contains("Showing 44 of 22,500 vertices.") && hole.len() < 40_000);
    assert!(page(Question::eccentricities()).contains("How many vertices have each eccentricity"));
}

#[test]
fn what_people_read() {
    let graph = graph6("G?bel{");
    let answers = all_questions(&graph, 1)
        .into_iter()
        .take(18)
        .map(|(solver, question)| solver.solve(&graph, &question).unwrap());
    snapshot!(
        "answers_as_text",
        answers
            .map(|answer| format!(
                "{answer}{}{}\n\n",
                report::witnesses(&answer),
                report::verdict(&answer)
            ))
            .collect::<String>()
    );

    let path = Graph::from_named_edges([("a", "b"), ("b", "c"), ("c", "d")]).unwrap();
    let answer = graphcert::solve(&path, &Question::sweep(None)).unwrap();
    let unversioned = |text: String| text.replace(env!("CARGO_PKG_VERSION"), "VERSION");
    snapshot!("report_html", unversioned(report::html(&answer, "path.txt")));
    snapshot!("report_dot", report::dot(&answer, "path.txt"));
    snapshot!(
        "citation",
        unversioned(report::citation(
            &answer,
            answer.certificate_json().as_bytes(),
            "graphcert check path.txt path.json"
        ))
    );
}

#[test]
fn a_citation_has_one_entry_for_the_method_of_each_class() {
    let keys = |graph: &Graph, question: Question| {
        let answer = graphcert::solve(graph, &question).unwrap();
        let text = report::citation(&answer, b"", "");
        let entries = text.split("\n@").skip(1).map(|entry| {
            assert_eq!(entry.matches('{').count(), entry.matches('}').count(), "{entry}");
            entry.split(['{', ',']).nth(1).unwrap()
        });
        entries.collect::<Vec<_>>().join(" ")
    };
    let path = Graph::from_edges(4, [(0, 1), (1, 2), (2, 3)]).unwrap();
    let net = Graph::from_edges(6, [(0, 1), (1, 2), (2, 0), (0, 3), (1, 4), (2, 5)]).unwrap();
    for (graph, class, expected) in [
        (&path, Class::Interval, "graphcert LiWu2014"),
        (&net, Class::Interval, "graphcert LekkerkerkerBoland1962"),
        (&net, Class::StronglyChordal, "graphcert Farber1983 Lubiw1987"),
        (&net, Class::DistanceHereditary, "graphcert BandeltMulder1986"),
        (&net, Class::Ptolemaic, "graphcert Howorka1981"),
    ] {
        assert_eq!(keys(graph, Question::classify([class])), expected);
    }
    assert_eq!(keys(&net, Question::cliques()), "graphcert Gavril1972 RoseTarjanLueker1976");
}
