//! Whatever the checker accepts is true, by brute force.
//!
//! Set `SOUNDNESS_ROUNDS` to draw more than the quick default of 1; past 9, graphs of seven
//! vertices are included.

mod bounds;
mod measured;
mod proofs;
#[path = "../support/mod.rs"]
mod support;
#[path = "../rules/table.rs"]
mod table;
mod weighted_optima;

use std::collections::{BTreeMap, BTreeSet};

use graphcert::{Graph, Question, Solver, Verified, check, verify};
use proofs::{Draw, Topic};
use support::forge::{Random, forged};
use support::judge::assert_true;
use support::oracle::{INFINITE, Oracle, all_graphs, relabelled};

fn rounds() -> usize {
    std::env::var("SOUNDNESS_ROUNDS").map_or(1, |text| text.parse().expect("SOUNDNESS_ROUNDS"))
}

/// The names of vertices, as a claim lists them.
fn names(vertices: impl IntoIterator<Item = u32>) -> String {
    format!("{:?}", vertices.into_iter().map(|v| v.to_string()).collect::<Vec<_>>())
}

/// A value for each vertex, as a claim lists them.
fn by_vertex(values: impl IntoIterator<Item = impl std::fmt::Debug>) -> String {
    format!("{:?}", (0..).map(|v| v.to_string()).zip(values).collect::<BTreeMap<_, _>>())
}

/// A question, and the weakest false claims that it allows.
struct Trap {
    question: String,
    false_claims: Vec<String>,
    /// These are one too high. A missing upper bound must not be what stops them.
    too_high: Vec<String>,
}

impl Trap {
    fn new(topic: Topic, draw: &mut Draw<'_>) -> Self {
        let (graph, oracle) = (draw.graph, draw.oracle);
        let (subset, p) = (draw.some(1), 1 + draw.below(2));
        let radii: Vec<u32> = graph.vertices().map(|_| draw.below(3)).collect();
        let mut false_claims = vec![format!("connected: {}", !oracle.is_connected())];
        let mut numbers = Vec::new();
        let question = match topic {
            Topic::Classes => {
                let classes = [
                    ("chordal", oracle.is_chordal()),
                    ("dually_chordal", oracle.is_dually_chordal()),
                    ("doubly_chordal", oracle.is_doubly_chordal()),
                    ("strongly_chordal", oracle.is_strongly_chordal()),
                    ("ptolemaic", oracle.is_ptolemaic()),
                    ("distance_hereditary", oracle.is_distance_hereditary()),
                    ("interval", oracle.is_interval()),
                    ("at_free", oracle.is_at_free()),
                ];
                false_claims.extend(classes.map(|(key, holds)| format!("{key}: {}", !holds)));
                "classify, classes: [at_free]".into()
            }
            Topic::Distances => {
                numbers = vec![("radius", oracle.radius()), ("diameter", oracle.diameter())];
                let outer = graph.vertices().filter(|&v| oracle.eccentricity(v) > oracle.radius());
                false_claims.extend(outer.map(|v| format!("central_vertex: \"{v}\"")));
                "analyze".into()
            }
            Topic::Subset => {
                let reach = |v| subset.iter().map(|&w| oracle.distance(v, w)).max().unwrap();
                numbers.push(("radius", graph.vertices().map(reach).min().unwrap()));
                format!("radius, of: {}", names(subset.clone()))
            }
            Topic::Eccentricities => {
                for v in graph.vertices().filter(|_| oracle.is_connected()) {
                    let exact = oracle.eccentricity(v);
                    let under = exact.checked_sub(1).map(|high| [0, high]);
                    for wrong in under.into_iter().chain([[exact + 1, u32::MAX]]) {
                        let all =
                            graph.vertices().map(|w| if w == v { wrong } else { [0, u32::MAX] });
                        false_claims.push(format!("eccentricities_bounds: {}", by_vertex(all)));
                    }
                }
                "eccentricities".into()
            }
            Topic::Domination { connected } => {
                numbers.push(("domination_number", oracle.domination_number(&radii, connected)));
                format!("dominate, connected: {connected}, radius: 0, radii: {}", by_vertex(&radii))
            }
            Topic::Steiner => {
                numbers.push(("steiner_length", oracle.steiner_length(&subset)));
                format!("steiner, terminals: {}", names(subset.clone()))
            }
            Topic::Covering => {
                numbers.push(("covering_radius", oracle.p_center_radius(p)));
                format!("p-center, p: {p}")
            }
            Topic::Treewidth => {
                numbers.push(("treewidth", oracle.treewidth()));
                false_claims.extend((!oracle.is_chordal()).then(|| "chordal: true".into()));
                "treewidth, fill: true".into()
            }
            Topic::Other(question) => question.into(),
        };
        let mut too_high = Vec::new();
        for (key, exact) in numbers {
            if exact != INFINITE {
                too_high.push(format!("{key}: {}", exact + 1));
            }
            false_claims
                .extend(exact.checked_sub(1).map(|high| format!("{key}_bounds: [0, {high}]")));
        }
        (draw.subset, draw.radii) = (subset, radii);
        Self { question, false_claims, too_high }
    }

    /// Whether the rules accept the proofs. If so, nothing false may follow from them.
    fn admits(&self, graph: &Graph, drawn: &proofs::Drawn) -> bool {
        let json = |claims: &str| table::certificate(graph, &self.question, claims, &drawn.proofs);
        let code = |claims: &str| check(graph, json(claims)).err().map(|fault| fault.code());
        if let Err(rejection) = check(graph, json("connected: true")) {
            if rejection.rule().is_some() {
                return false;
            }
            assert_eq!(rejection.code(), "unproved", "{rejection}");
        }
        let edges = || graph.edges().collect::<Vec<_>>();
        for claim in &self.false_claims {
            let is_unproved = code(claim).is_some_and(|code| code.ends_with("unproved"));
            assert!(is_unproved, "{:?}\n{}", edges(), json(claim));
        }
        for claim in &self.too_high {
            assert_eq!(code(claim), Some("lower_bound_unproved"), "{:?}\n{}", edges(), json(claim));
        }
        for claim in &drawn.must_follow {
            assert_eq!(code(claim), None, "{:?}\n{}", edges(), json(claim));
        }
        for claim in drawn.may_follow.iter().chain(&drawn.must_follow) {
            match check(graph, json(claim)) {
                Ok(verified) => assert_true(&verified),
                Err(rejection) => assert!(rejection.code().ends_with("unproved"), "{rejection}"),
            }
        }
        true
    }
}

#[test]
fn random_proofs_on_every_small_graph_prove_nothing_false() {
    let rounds = rounds();
    let mut graphs: Vec<Graph> = (1..=6 + usize::from(rounds > 9)).flat_map(all_graphs).collect();
    // The square of a smaller graph has no hole.
    graphs.extend(["0-1-2-3-4-5-6-0", "0-1-2-3-4-5-6-7-0"].map(table::graph));
    let mut accepted: BTreeMap<&str, [usize; 2]> = BTreeMap::new();
    for (seed, graph) in (0..).zip(graphs.iter().cycle().take(rounds * graphs.len())) {
        let graph = &relabelled(graph, seed);
        let oracle = &Oracle::new(graph);
        let mut draw = Draw::new(graph, oracle, seed);
        for &(rule, topics, draws) in proofs::RULES {
            for &topic in topics {
                let (trap, mut seen) = (Trap::new(topic, &mut draw), BTreeSet::new());
                for _ in 0..draws {
                    let drawn = draw.proof(rule, topic);
                    if seen.insert(drawn.proofs.clone()) {
                        let is_accepted = trap.admits(graph, &drawn);
                        accepted.entry(rule).or_default()[usize::from(is_accepted)] += 1;
                    }
                }
            }
        }
    }
    println!("rejected and accepted: {accepted:?}");
    for (rule, [_, count]) in accepted {
        assert!(count > 0, "no proof of {rule} was accepted, so it was not tested");
    }
}

/// The oracle counts in the unit of the component, and a bound may be in that of the whole graph.
fn may_be_too_fine(answer: &Verified<'_>) -> bool {
    let claims = serde_json::to_value(answer).unwrap()["claims"].take();
    let mut claims = claims.as_object().unwrap().iter();
    answer.question().is_about_largest_component()
        && claims.any(|(key, value)| key.ends_with("_bounds") && value.to_string().contains('.'))
}

#[test]
fn the_accepted_cases_are_true_and_so_is_any_damaged_copy_that_passes() {
    let mut valid: Vec<(Graph, String)> = Vec::new();
    for case in table::cases() {
        if let Ok(verified) = check(&case.graph, &case.certificate) {
            assert_true(&verified);
            let numbered = (0..).zip(table::NAMES).fold(case.certificate, |json, (v, name)| {
                json.replace(&format!("\"{name}\""), &format!("\"{v}\""))
            });
            valid.push((case.graph.clone(), numbered));
        } else {
            let is_valid =
                ["complete", "partial"].iter().any(|word| case.verdict.starts_with(word));
            assert!(!is_valid, "{}", case.place);
        }
    }
    let (mut random, mut passed) = (Random(1), 0);
    for (graph, stored) in valid.iter().cycle().take(100 * rounds() * valid.len()) {
        let spare = &valid[random.below(valid.len())].1;
        let (twin, json) = forged(graph, stored, spare, &mut |limit| random.below(limit));
        if let Ok(verified) = check(&twin, json)
            && !may_be_too_fine(&verified)
        {
            assert_true(&verified);
            passed += 1;
        }
    }
    println!("{passed} damaged copies of {} passed", 100 * rounds() * valid.len());
    assert!(passed > valid.len());
}

#[test]
fn a_fresh_certificate_is_tied_to_its_graph_like_a_stored_one() {
    let certificate = Solver::new().certify(&table::graph("0-1-2"), &Question::radius()).unwrap();
    let same_shape = Graph::from_edges(3, [(0, 1), (1, 2)]).unwrap();
    assert_eq!(verify(&same_shape, certificate).unwrap_err().code(), "other_graph");
}
