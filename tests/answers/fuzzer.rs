//! The fuzzer for other people's code: what it finds, how far it shrinks, and that it blames nothing right.

use std::collections::HashSet;
use std::sync::Mutex;

use graphcert::fuzz::{Case, Counterexample, Fault, FuzzError, Fuzzer, Reply};
use graphcert::generate::Family;
use graphcert::{Class, Graph, Length, Measure, Question};
use serde_json::{Value, json};

use crate::snapshot;
use crate::support::judge::induced;
use crate::support::oracle::Oracle;
use crate::support::quick_solver;

fn double_sweep(graph: &Graph) -> u32 {
    let oracle = Oracle::new(graph);
    oracle.eccentricity(graph.vertices().rev().max_by_key(|&v| oracle.distance(0, v)).unwrap())
}

/// The counterexample for code that is right unless `fails`.
fn shrunk(fuzzer: Fuzzer, fails: impl Fn(&Case) -> bool + Sync) -> Counterexample {
    let program = |case: &Case| if fails(case) { json!(-1) } else { right_claims(case) };
    fuzzer.solver(quick_solver()).runs(150).run(program).unwrap().counterexample.unwrap()
}

/// From the graph under another numbering, so that the witnesses are others.
fn right_claims(case: &Case) -> Value {
    let mut builder = graphcert::GraphBuilder::with_measure(case.graph.measure().clone());
    let name = |v: u32| format!("{}{v}", " ".repeat(2 * (50 - v as usize)));
    case.graph.vertices().for_each(|v| builder.add_vertex(&name(v)));
    case.graph
        .arcs()
        .for_each(|(u, v, weight)| builder.add_weighted_edge(&name(u), &name(v), weight));
    let twin = builder.build().unwrap();
    let last = twin.vertex_count() as u32 - 1;
    let question = match case.question.terminals() {
        Some(terminals) => Question::steiner(terminals.iter().map(|v| last - v)),
        None => case.question.clone(),
    };
    let answer = serde_json::to_value(quick_solver().solve(&twin, &question).unwrap()).unwrap();
    serde_json::from_str(&answer["claims"].to_string().replace(' ', "")).unwrap()
}

fn size(found: &Counterexample) -> (usize, usize) {
    (found.case.graph.vertex_count(), found.case.graph.arc_count())
}

#[test]
fn right_answers_are_never_blamed() {
    let plain = Measure::default;
    for (question, measure) in [
        (Question::analyze(), plain()),
        (Question::analyze(), plain().directed().weighted()),
        (Question::classify([Class::AtFree]), plain()),
        (Question::center().reversed(), plain().directed()),
        (Question::periphery(), plain().weighted()),
        (Question::eccentricities(), plain().weighted()),
        (Question::cliques(), plain()),
        (Question::dominating_pair(), plain()),
        (Question::centroid_with_weights(), plain()),
        (Question::dominate(1, []), plain()),
        (Question::dominate_connected(2, []), plain()),
        (Question::steiner([]), plain().weighted()),
        (Question::p_center(2), plain().weighted()),
        (Question::treewidth_with_fill(), plain()),
    ] {
        let fuzzer = Fuzzer::new(question.clone()).measure(measure).solver(quick_solver());
        let findings = fuzzer.disconnected().vertices(1..=24).runs(50).run(right_claims).unwrap();
        assert!(findings.counterexample.is_none(), "{question:?}\n{findings}");
        assert!(findings.runs >= 45 && findings.undecided < 25, "{question:?}\n{findings}");
    }
}

#[test]
fn the_double_sweep_fails_on_four_vertices_and_on_no_tree() {
    for seed in 0..8 {
        let on = |family| {
            let fuzzer = Fuzzer::new(Question::diameter()).family(family).runs(100).seed(seed);
            fuzzer.run(|case| double_sweep(&case.graph)).unwrap()
        };
        on(Family::Tree).assert_no_fault();
        assert_eq!(size(&on(Family::Chordal).counterexample.unwrap()), (4, 5), "seed {seed}");
    }
}

#[test]
fn graphs_start_tiny_and_grow_to_be_sparse_and_dense() {
    let seen = Mutex::new(Vec::new());
    let program = |case: &Case| {
        seen.lock().unwrap().push(case.graph.clone());
        Oracle::new(&case.graph).is_chordal()
    };
    Fuzzer::new(Question::classify([Class::Chordal]))
        .runs(200)
        .run(program)
        .unwrap()
        .assert_no_fault();
    let seen = seen.into_inner().unwrap();
    assert_eq!(HashSet::<&str>::from_iter(seen.iter().map(Graph::sha256)).len(), 200);
    assert!(
        seen.iter().all(|graph| Oracle::new(graph).is_connected() && graph.vertex_count() <= 40)
    );
    assert!(seen[..30].iter().all(|graph| graph.vertex_count() <= 7));
    let large = || seen.iter().filter(|graph| graph.vertex_count() == 40).map(Graph::edge_count);
    assert!(large().min().unwrap() < 60 && large().max().unwrap() > 200);
}

#[test]
fn no_vertex_or_edge_of_a_counterexample_can_go() {
    let fails = |graph: &Graph| graph.vertex_count() > 12 && !Oracle::new(graph).is_interval();
    let found =
        shrunk(Fuzzer::new(Question::radius()).family(Family::Chordal), |case| fails(&case.graph));
    let graph = &found.case.graph;
    let is_counterexample = |graph: &Graph| {
        let oracle = Oracle::new(graph);
        oracle.is_connected() && oracle.is_chordal() && fails(graph)
    };
    assert!(is_counterexample(graph));
    for gone in graph.vertices() {
        let rest = Vec::from_iter(graph.vertices().filter(|&v| v != gone));
        assert!(!is_counterexample(&induced(graph, &rest)));
    }
    for gone in graph.edges() {
        let rest = graph.edges().filter(|&edge| edge != gone);
        assert!(!is_counterexample(&Graph::from_edges(graph.vertex_count(), rest).unwrap()));
    }
}

#[test]
fn a_family_without_a_test_shrinks_to_a_smaller_member() {
    let is_large = |case: &Case| case.graph.vertex_count() > 10;
    let on = |family| size(&shrunk(Fuzzer::new(Question::diameter()).family(family), is_large));
    assert_eq!(
        [Family::Cycle, Family::Grid, Family::RandomCubic].map(on),
        [(11, 11), (16, 24), (12, 18)]
    );
}

#[test]
fn weights_arcs_and_terminals_shrink() {
    let weights = |found: &Counterexample| {
        let mut weights =
            Vec::from_iter(found.case.graph.arcs().map(|(.., weight)| weight.to_string()));
        weights.sort();
        weights.join(" ")
    };
    let has = |case: &Case, is_bad: fn(Length) -> bool| {
        case.graph.arcs().any(|(.., weight)| is_bad(weight))
    };
    let diameter = |measure| Fuzzer::new(Question::diameter()).measure(measure);
    let heavy = shrunk(diameter(Measure::default().weighted().directed()), |case| {
        has(case, |weight| weight > 36.into())
    });
    assert_eq!(weights(&heavy), "1 37");
    let fraction = shrunk(diameter(Measure::default().weighted()), |case| {
        has(case, |weight| weight.whole().is_none())
    });
    assert_eq!(weights(&fraction), "0.1");
    let listed = Fuzzer::new(Question::diameter()).weights([5, 20, 30].map(Length::from));
    assert_eq!(weights(&shrunk(listed, |case| has(case, |weight| weight > 5.into()))), "20");
    let many = shrunk(Fuzzer::new(Question::steiner([])), |case| {
        case.question.terminals().unwrap().len() > 5
    });
    assert_eq!((size(&many), many.case.question.terminals().unwrap().len()), ((6, 5), 6));
}

#[test]
fn rounding_is_blamed_unless_it_is_allowed() {
    let in_floats =
        |case: &Case| case.graph.arcs().map(|(.., weight)| weight.to_f64()).sum::<f64>();
    let fuzzer = Fuzzer::new(Question::diameter())
        .family(Family::Path)
        .measure(Measure::default().weighted());
    let found = fuzzer.clone().runs(100).run(in_floats).unwrap().counterexample.unwrap();
    assert!(found.is_rounding && size(&found) == (3, 2), "{found:?}");
    fuzzer.runs(100).within(1.000000001).run(in_floats).unwrap().assert_no_fault();
}

#[test]
fn an_approximation_is_held_to_its_factor() {
    let fuzzer = Fuzzer::new(Question::dominate(1, [])).vertices(1..=12).runs(60);
    let everything = |case: &Case| Vec::from_iter(case.graph.vertices());
    let found = fuzzer.clone().within(3.0).run(everything).unwrap().counterexample.unwrap();
    assert_eq!(size(&found), (4, 3));
    let fuzzer = fuzzer.within(f64::INFINITY);
    fuzzer.run(everything).unwrap().assert_no_fault();
    assert_eq!(fuzzer.run(|_| 99).unwrap().undecided, 60);
    assert!(fuzzer.run(|_| [0]).unwrap().counterexample.unwrap().reason.contains("too far"));
}

#[test]
fn findings_do_not_depend_on_the_number_of_threads() {
    let report = |threads| {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        let is_odd = |case: &Case| {
            case.graph.vertex_count() > 9 && case.graph.sha256().starts_with(['0', '1', '2'])
        };
        pool.install(|| shrunk(Fuzzer::new(Question::radius()), is_odd).case.to_string())
    };
    assert_eq!(report(1), report(5));
}

#[test]
fn a_fault_that_comes_and_goes_is_shrunk_all_the_same() {
    let mut calls = 0;
    let program = |cases: &[Case], _| {
        calls += 1;
        let graph = &cases[0].graph;
        let is_wrong = graph.edge_count() > 11 && calls % 3 == 0;
        Ok::<_, FuzzError>(vec![Reply::answer(
            (Oracle::new(graph).diameter() + u32::from(is_wrong)).to_string(),
        )])
    };
    let found = Fuzzer::new(Question::diameter())
        .run_in_batches(1, program)
        .unwrap()
        .counterexample
        .unwrap();
    assert!(found.is_erratic && found.case.graph.edge_count() == 12, "{found:?}");
}

#[test]
fn a_panic_and_nonsense_are_findings() {
    let fuzzer = Fuzzer::new(Question::diameter());
    let panics = |case: &Case| {
        assert!(case.graph.edge_count() < 2, "two edges are too many");
        case.graph.edge_count()
    };
    let findings = fuzzer.run(panics).unwrap();
    assert_eq!(findings.counterexample.as_ref().unwrap().fault, Fault::Crash);
    let mut text = format!("{findings}{}\n", serde_json::to_string(&findings).unwrap());
    for nonsense in
        [json!("hello"), json!({"diamter": 0}), json!({"radius": 0}), json!(true), json!({})]
    {
        let found = fuzzer.run(|_| nonsense.clone()).unwrap().counterexample.unwrap();
        assert_eq!(found.fault, Fault::Unreadable);
        text += &format!("{nonsense}: {}\n", found.reason);
    }
    snapshot!("fuzzer_findings", text);
}

#[test]
fn settings_that_do_not_fit_are_refused() {
    let diameter = || Fuzzer::new(Question::diameter());
    let message = |fuzzer: Fuzzer| format!("{}\n", fuzzer.run(|_| 0).unwrap_err());
    let fuzzers = [
        Fuzzer::new(Question::sweep(None)),
        Fuzzer::new(Question::radius_of([3])),
        Fuzzer::new(Question::cliques()).measure(Measure::default().weighted()),
        diameter().vertices(0..=5),
        diameter().family(Family::Torus).vertices(1..=8),
        diameter().weights([]),
        diameter().runs(0),
        diameter().within(f64::NAN),
    ];
    snapshot!("fuzzer_settings", fuzzers.map(message).concat());
}
