//! Another program's witnesses and numbers, held to verified answers.

use graphcert::generate::{Family, any_graph, generate, strategy};
use graphcert::{Graph, Judgement, Question, Solver};
use proptest::prelude::*;
use serde_json::{Value, json};

use crate::support::forge::Random;
use crate::support::oracle::{Oracle, graph6};
use crate::support::{all_questions, judge, networks};
use crate::{seeded, snapshot};

/// Changes one vertex or number, or swaps two.
fn vary(value: &mut Value, graph: &Graph, random: &mut Random) {
    match value {
        Value::Array(items) if !items.is_empty() => {
            let [first, second] = [(); 2].map(|()| random.below(items.len()));
            match random.below(4) {
                0 => items.swap(first, second),
                _ => vary(&mut items[first], graph, random),
            }
        }
        Value::Object(entries) => {
            let index = random.below(entries.len());
            vary(entries.values_mut().nth(index).unwrap(), graph, random);
        }
        Value::Number(_) => *value = json!(random.below(4)),
        Value::String(_) => *value = json!(random.below(graph.vertex_count()).to_string()),
        _ => {}
    }
}

/// The witnesses for which any right one passes, and the sets that have one right value.
const JUDGED: [&str; 13] = [
    "central_vertex",
    "diametral_pair",
    "dominating_pair",
    "dominating_set",
    "steiner_tree",
    "centers",
    "coloring",
    "independent_set",
    "elimination_order",
    "fill_edges",
    "center",
    "periphery",
    "centroid",
];

fn has_repeat(value: &Value) -> bool {
    let items = value.as_array().map_or(&[][..], Vec::as_slice);
    (0..items.len()).any(|last| items[..last].contains(&items[last]))
}

/// The colours renumbered from 0, as brute force wants them.
fn renumbered(coloring: &Value) -> Value {
    let mut colors =
        Vec::from_iter(coloring.as_object().unwrap().values().map(|color| color.as_u64()));
    colors.sort_unstable();
    colors.dedup();
    let rank = |color: &Value| json!(colors.binary_search(&color.as_u64()).unwrap());
    coloring.as_object().unwrap().iter().map(|(name, color)| (name.clone(), rank(color))).collect()
}

#[test]
fn a_wrong_value_is_told_why() {
    let (path, sun, ring) = (
        generate(Family::Path, 6, 0).unwrap(),
        graph6("E}Y_"),
        generate(Family::Cycle, 5, 0).unwrap(),
    );
    let apart = Graph::from_edges(5, [(0, 1), (1, 2), (3, 4)]).unwrap();
    type Values<'a> = &'a [(&'a str, &'a str)];
    let cases: [(&Graph, Question, Values<'_>); 11] = [
        (
            &path,
            Question::radius(),
            &[
                ("central_vertex", "3"),
                ("central_vertex", "1"),
                ("central_vertex", "x"),
                ("radius", "3.0"),
                ("radius_bounds", "4,5"),
                ("radius_bounds", "2,5"),
            ],
        ),
        (
            &path,
            Question::diameter(),
            &[("diametral_pair", "5,0"), ("diametral_pair", "0,4"), ("diametral_pair", "0")],
        ),
        (&path, Question::center(), &[("center", "2"), ("center", "2,3,4")]),
        (
            &path,
            Question::eccentricities(),
            &[
                ("eccentricities", "[5,4,3,3,4,5]"),
                ("eccentricities", "[5,4,3,3,3,5]"),
                ("eccentricities", r#"{"0":5}"#),
            ],
        ),
        (
            &ring,
            Question::dominate(1, []),
            &[
                ("dominating_set", "1,4"),
                ("dominating_set", "0,1"),
                ("dominating_set", "0,1,2"),
                ("dominating_set", "0,2,2"),
            ],
        ),
        (
            &ring,
            Question::steiner([0, 2]),
            &[
                ("steiner_tree", "[[2,1],[0,1]]"),
                ("steiner_tree", "[[0,4],[4,3],[3,2]]"),
                ("steiner_tree", "[[0,1],[1,2],[2,3],[3,4],[4,0]]"),
                ("steiner_tree", "[[0,2]]"),
            ],
        ),
        (
            &path,
            Question::p_center(2),
            &[("centers", "4,1"), ("centers", "0,5"), ("centers", "0,2,4")],
        ),
        (
            &sun,
            Question::cliques(),
            &[
                ("coloring", "[0,0,1,2,3,4]"),
                ("coloring", "[0,1,2,3,4,5]"),
                ("independent_set", "0,1"),
                ("independent_set", "0"),
            ],
        ),
        (
            &ring,
            Question::treewidth_with_fill(),
            &[
                ("fill_edges", "[[1,3],[1,4]]"),
                ("fill_edges", "[[1,3]]"),
                ("fill_edges", "[[1,3],[1,4],[0,2]]"),
                ("elimination_order", "0,1"),
            ],
        ),
        (
            &apart,
            Question::radius().in_largest_component(),
            &[("central_vertex", "3"), ("central_vertex", "0")],
        ),
        (
            &apart,
            Question::eccentricities(),
            &[
                ("eccentricities", "[Infinity,null,\"inf\",\"infinite\",null]"),
                ("eccentricities", "[2,1,2,1,1]"),
            ],
        ),
    ];
    let mut text = String::new();
    for (graph, question, values) in cases {
        let answer = graphcert::solve(graph, &question).unwrap();
        for (key, value) in values {
            text += &format!("{key}={value}: {:?}\n", answer.judge(key, value));
        }
    }
    snapshot!("judgements", text);
}

#[test]
fn a_witness_within_open_bounds_is_not_blamed() {
    let torus = generate(Family::Torus, 7, 0).unwrap();
    let hasty = Solver::new().effort(0.0).solve(&torus, &Question::dominate(1, [])).unwrap();
    let bounds = hasty.claims().domination_number_bounds.unwrap();
    let better = graphcert::solve(&torus, &Question::dominate(1, [])).unwrap();
    let better = better.claims().dominating_set.clone().unwrap();
    assert!(bounds.low < better.len() as u32 && Oracle::new(&torus).dominates(&better, &[1; 49]));
    assert!(matches!(
        hasty.judge("dominating_set", &json!(better).to_string()),
        Judgement::Undecided(_)
    ));
    let all = json!(Vec::from_iter(torus.vertices())).to_string();
    assert!(matches!(hasty.judge("dominating_set", &all), Judgement::Wrong(_)));
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn a_varied_witness_is_right_just_when_brute_force_says_so(
        graph in prop_oneof![any_graph(1..=7), strategy(Family::Ptolemaic, 3..=7)],
        seed: u64,
    ) {
        let mut random = Random(seed);
        let measure = networks::measures().get(random.below(6)).cloned();
        let graph = measure.map_or(graph.clone(), |measure| networks::measured(&graph, &measure, &mut random));
        for (solver, question) in all_questions(&graph, seed) {
            let answer = solver.solve(&graph, &question).unwrap();
            let line = serde_json::to_value(&answer).unwrap();
            let is_judged = |key: &&str| line["claims"].get(key).is_some() && !question.is_about_largest_component();
            for key in JUDGED.into_iter().filter(is_judged) {
                let (mut line, mut value) = (line.clone(), line["claims"][key].clone());
                (0..=random.below(2)).for_each(|_| vary(&mut value, &graph, &mut random));
                line["claims"][key] = if key == "coloring" { renumbered(&value) } else { value.clone() };
                let is_true = (key.ends_with("_pair") || !has_repeat(&value)) && judge::false_claim(&graph, &line).is_none();
                let judgement = answer.judge(key, &value.to_string());
                prop_assert!(
                    if is_true { judgement == Judgement::Right } else { matches!(judgement, Judgement::Wrong(_)) },
                    "{judgement:?} of {key} in {line}"
                );
            }
        }
    }
}
