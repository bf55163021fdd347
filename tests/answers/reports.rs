//! Text, pages, drawings and citations.

use graphcert::formats::{ReadOptions, Reader};
use graphcert::generate::{self, Directions, Family, add_directions, add_weights};
use graphcert::{Class, Graph, GraphBuilder, Length, Measure, Question, report};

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
fn what_people_read() {
    let graph = graph6("G?bel{");
    let answers = all_questions(&graph, 1)
        .into_iter()
        .take(21)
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

fn measured(measure: Measure, arcs: &[(&str, &str, &str)]) -> Graph {
    let mut builder = GraphBuilder::with_measure(measure);
    for (from, to, weight) in arcs {
        builder.add_weighted_edge(from, to, weight.parse().unwrap());
    }
    builder.build().unwrap()
}

/// The ends and the length of each marked edge in a DOT report of one drawing, of a graph whose
/// names are small numbers.
fn marked_edges(dot: &str) -> Vec<(u32, u32, Length)> {
    let edge = |line: &str| {
        let mut ends =
            line.split_whitespace().filter_map(|word| word.strip_prefix("v0_")?.parse().ok());
        let length =
            line.split_once("label=\"").map_or("1", |(_, rest)| rest.trim_end_matches("\"];"));
        (ends.next().unwrap(), ends.next().unwrap(), length.parse().unwrap())
    };
    dot.lines().filter(|line| line.contains("penwidth=3")).map(edge).collect()
}

#[test]
fn the_path_that_is_drawn_is_shortest_in_the_measure_and_follows_the_arcs() {
    let mut longest = 0;
    for seed in 0..90 {
        let mut graph = generate::generate(Family::Grid, 3, 0).unwrap();
        let is_directed = seed % 3 != 0;
        if is_directed {
            graph = add_directions(&graph, Directions::Strong, seed).unwrap();
        }
        if seed % 3 != 1 {
            // A quarter of the weights are 0.
            graph = add_weights(&graph, 0..=3, 0, seed).unwrap();
        }
        let question = Question::diameter();
        let question = if is_directed && seed % 2 == 0 { question.reversed() } else { question };
        let answer = graphcert::solve(&graph, &question).unwrap();
        let mut left = marked_edges(&report::dot(&answer, ""));
        longest = longest.max(left.len());
        let ([mut at, end], mut total) = (answer.claims().diametral_pair.unwrap(), 0);
        while let Some(next) =
            left.iter().position(|&(u, v, _)| u == at || (v == at && !is_directed))
        {
            let (u, v, length) = left.swap_remove(next);
            assert!(graph.arcs().any(|arc| arc == (u, v, length)), "seed {seed}");
            (at, total) = (u + v - at, total + length.whole().unwrap());
        }
        let diameter = answer.claims().diameter_length().unwrap().whole();
        assert_eq!((at, left.len(), Some(total)), (end, 0, diameter), "seed {seed}");
    }
    assert!(longest > 4, "no path differed from one with the fewest edges");
}

#[test]
fn arcs_have_arrowheads_and_exact_lengths() {
    let long = "81.10700000000001";
    let arcs = [
        ("<a>", "b", "0.1"),
        ("b", "<a>", "0.1"),
        ("b", "c", long),
        ("c", "b", "7"),
        ("c", "d", "0"),
    ];
    let graph = measured(Measure::default().directed().weight("<km>"), &arcs);
    let answer = graphcert::solve(&graph, &Question::center()).unwrap();
    let svg = report::svg(&answer, "");
    let drawings = svg.matches("<g transform").count();
    assert_eq!(svg.matches("<polygon").count(), arcs.len() * drawings);
    let shown = texts(&svg);
    for text in
        ["b ↔ <a>: 0.1", "b → c: 81.10700000000001", "c → b: 7", "c → d: 0", "81.1070…", "0.1"]
    {
        assert!(shown.iter().any(|shown| shown == text), "{text}: {shown:?}");
    }
    assert!(!report::html(&answer, "").contains("<km>"));
    snapshot!("report_dot_measured", report::dot(&answer, "streets"));
}

#[test]
fn every_measured_answer_can_be_drawn() {
    let questions = [
        Question::analyze(),
        Question::center(),
        Question::periphery(),
        Question::eccentricities(),
    ];
    let huge: Length = "1e33".parse().unwrap();
    for (family, n) in
        [(Family::Path, 1), (Family::Path, 2), (Family::Random, 9), (Family::Grid, 11)]
    {
        let plain = generate::generate(family, n, 1).unwrap();
        let graphs = [
            add_weights(&plain, 0..=0, 0, 1).unwrap(),
            add_weights(&plain, 0.into()..=huge, 0, 1).unwrap(),
            add_directions(&plain, Directions::OneWay, 1).unwrap(),
            add_weights(&add_directions(&plain, Directions::Mixed, 1).unwrap(), 0..=9, 25, 1)
                .unwrap(),
        ];
        for (graph, question) in
            graphs.iter().flat_map(|graph| questions.iter().map(move |question| (graph, question)))
        {
            let question =
                if n > 10 { question.clone().in_largest_component() } else { question.clone() };
            let svg = report::svg(&graphcert::solve(graph, &question).unwrap(), "graph");
            assert!(texts(&svg).iter().any(|text| text.starts_with("Measure: ")));
            assert!(!svg.contains("NaN") && !svg.contains("\"inf"), "{question:?}");
        }
    }
}

#[test]
fn a_histogram_of_lengths_has_round_ranges_and_a_bar_for_the_infinite() {
    let arcs = [("a", "b", "0.25"), ("b", "a", "90"), ("b", "c", "13.5")];
    let graph = measured(Measure::default().directed().weighted(), &arcs);
    let answer = graphcert::solve(&graph, &Question::eccentricities()).unwrap();
    let shown = texts(&report::svg(&answer, ""));
    for bar in ["12 to below 14: 1", "14 to below 16: 0", "90 to below 92: 1", "infinite: 1"] {
        assert!(shown.iter().any(|text| text == bar), "{bar}: {shown:?}");
    }
}
