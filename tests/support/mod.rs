//! What the tests and the fuzz targets share: one property, judged by brute force.

#![allow(dead_code)]

pub mod distances;
pub mod forge;
pub mod judge;
pub mod networks;
#[path = "../oracle/mod.rs"]
pub mod oracle;
pub mod properties;

use graphcert::{Class, Graph, Method, Question, Solver, Verified};

/// Solves, stores, reads back and checks, and has brute force confirm every claim.
pub fn confirmed<'g>(graph: &'g Graph, question: &Question) -> Verified<'g> {
    confirmed_with(&Solver::new(), graph, question)
}

pub fn confirmed_with<'g>(solver: &Solver, graph: &'g Graph, question: &Question) -> Verified<'g> {
    let edges = || graph.arcs().collect::<Vec<_>>();
    let answer = solver
        .solve(graph, question)
        .unwrap_or_else(|error| panic!("{error}\n{question:?} on {:?}", edges()));
    let stored = answer.certificate_json();
    let reread =
        graphcert::check(graph, &stored).unwrap_or_else(|error| panic!("{error}\n{stored}"));
    assert_eq!(reread.claims(), answer.claims());
    assert_eq!(reread.certificate_json(), stored);
    judge::assert_true(&answer);
    answer
}

/// Enough effort to reach every heuristic, but not to spend long on a gap.
pub fn quick_solver() -> Solver {
    Solver::new().effort(0.05)
}

/// Every kind of question, each with a solver, with options that `seed` varies.
pub fn all_questions(graph: &Graph, seed: u64) -> Vec<(Solver, Question)> {
    let mut random = forge::Random(seed);
    let n = graph.vertex_count();
    if !graph.measure().is_plain() {
        let mut questions = networks::questions(graph, &mut random);
        if n > 0 && !graph.measure().is_directed() {
            questions.push(Question::p_center(1 + random.below(3) as u32));
            questions
                .push(Question::steiner((0..=random.below(n)).map(|_| random.below(n) as u32)));
        }
        return questions.into_iter().map(|question| (quick_solver(), question)).collect();
    }
    let mut questions = vec![
        Question::analyze(),
        Question::classify(Class::ALL.iter().copied()),
        Question::classify([Class::ALL[random.below(Class::ALL.len())]]),
        Question::eccentricity_tree(),
        Question::dominating_pair(),
        Question::cliques(),
        Question::treewidth(),
        Question::treewidth_with_fill(),
        Question::p_center(1 + random.below(3) as u32),
        Question::centroid(),
        Question::periphery(),
        Question::centroid_with_weights(),
        Question::analyze().in_largest_component(),
        Question::eccentricities().in_largest_component(),
    ];
    let radii: Vec<(u32, u32)> = graph.vertices().map(|v| (v, random.below(4) as u32)).collect();
    for radii in [Vec::new(), radii] {
        questions
            .extend([Question::dominate(1, radii.clone()), Question::dominate_connected(1, radii)]);
    }
    let mut by_method = vec![
        Question::radius(),
        Question::diameter(),
        Question::center(),
        Question::eccentricities(),
    ];
    if n > 0 {
        let subset: Vec<u32> = (0..=random.below(n)).map(|_| random.below(n) as u32).collect();
        let start = Some(subset[0]);
        questions.extend([
            Question::sweep(start),
            Question::explained_sweep(start),
            Question::steiner(subset.clone()),
        ]);
        by_method.push(Question::radius_of(subset));
    }
    let mut all: Vec<_> =
        questions.into_iter().map(|question| (quick_solver(), question)).collect();
    for (index, question) in by_method.into_iter().enumerate() {
        let mut methods = vec![Method::Auto, Method::General];
        methods.extend(matches!(index, 0 | 1 | 4).then_some(Method::Chordal));
        methods.extend((index < 4).then_some(Method::DuallyChordal));
        all.extend(
            methods.into_iter().map(|method| (Solver::new().method(method), question.clone())),
        );
    }
    all
}

/// Compares text with its snapshot in `snapshots/`.
#[macro_export]
macro_rules! snapshot {
    ($name:expr, $text:expr) => {
        insta::with_settings!({ snapshot_path => concat!(env!("CARGO_MANIFEST_DIR"), "/snapshots"), prepend_module_to_snapshot => false, omit_expression => true }, {
            insta::assert_snapshot!($name, $text);
        })
    };
}
