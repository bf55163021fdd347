//! The 2-sweep LexBFS, and the theorems of Corneil, Dragan, Habib and Paul about it.

use graphcert::generate::{self, Family};
use graphcert::{Bounds, Distance, Graph, Method, Question, Solver};
use proptest::prelude::*;

use crate::support::oracle::{self, Oracle, graph6};
use crate::support::{confirmed, confirmed_with};
use crate::{seeded, snapshot};

/// By how much the sweep from each start falls short of the diameter, at worst.
fn worst_gap(graph: &Graph) -> u32 {
    let end = |start| {
        graphcert::solve(graph, &Question::sweep(Some(start)))
            .unwrap()
            .claims()
            .end_eccentricity
            .unwrap()
    };
    Oracle::new(graph).diameter() - graph.vertices().map(end).min().unwrap()
}

fn connected_graphs() -> impl Iterator<Item = Graph> {
    (1..=7).flat_map(oracle::all_graphs).filter(|graph| Oracle::new(graph).is_connected())
}

/// Whether the complement is a cocomparability graph.
fn is_comparability(graph: &Graph) -> bool {
    let pairs = graph.vertices().flat_map(|v| (0..v).map(move |u| (u, v)));
    Oracle::new(
        &Graph::from_edges(graph.vertex_count(), pairs.filter(|&(u, v)| !graph.has_edge(u, v)))
            .unwrap(),
    )
    .is_cocomparability()
}

/// Asserts what the paper promises for each class that `graph` is in.
fn assert_theorems(graph: &Graph) {
    let (oracle, gap) = (Oracle::new(graph), worst_gap(graph));
    if oracle.is_chordal() {
        assert!(gap <= 1);
        assert!(gap == 0 || !is_comparability(graph));
    }
    if gap > 0 && oracle.is_at_free() {
        assert_eq!(gap, 1);
        assert!(oracle.has_induced(&graph6("Cs")), "exact without a claw");
        // An AT-free graph has no hole longer than five.
        let (house, hole, domino) = (graph6("Dlo"), graph6("Dhc"), graph6("ErGW"));
        assert!(
            [house, hole, domino].iter().any(|pattern| oracle.has_induced(pattern)),
            "exact if HHD-free"
        );
    }
}

#[test]
fn bounds_are_true_and_as_tight_as_the_class_allows() {
    for graph in connected_graphs() {
        let (answer, oracle) = (confirmed(&graph, &Question::sweep(None)), Oracle::new(&graph));
        assert!(answer.is_complete());
        if let Some(Bounds { low, high }) = answer.claims().diameter_bounds {
            assert!(!oracle.is_interval());
            assert!(!oracle.is_chordal() || (low % 2 == 0 && high == low + 1));
        }
        assert!(oracle.is_chordal() || answer.trusts().is_empty());
    }
}

#[test]
fn the_theorems_hold_on_every_small_graph() {
    connected_graphs().for_each(|graph| assert_theorems(&graph));
}

#[test]
fn each_figure_that_defeats_the_sweep_does_so_by_one() {
    let figures = [
        "J~~~~bAUDG?",
        "J~~~~bAUdG?",
        "O~~~~~~~~~}ToMUGS`CF?",
        "NMWK?@O?IWQO}?GO}?W",
        "I?AF?zsv?",
        "G?bel{",
        "FCpv_",
        "GCpbvK",
    ];
    for figure in figures {
        let gaps = (0..100).map(|seed| worst_gap(&oracle::relabelled(&graph6(figure), seed)));
        assert_eq!(gaps.max(), Some(1), "{figure}");
    }
}

#[test]
fn the_second_sweep_repairs_the_first_and_the_patterns_themselves_are_easy() {
    // Two graphs where one sweep fails, the suns, the ladders, and the graph for Figure 10.
    for figure in ["FCZLw", "EEjo", "E}Y_", "G~p`c_", "ErGW", "EzGW", "GrGWOK", "GzGWOK", "EMwg"] {
        assert!(
            (0..30).all(|seed| worst_gap(&oracle::relabelled(&graph6(figure), seed)) == 0),
            "{figure}"
        );
    }
}

#[test]
fn the_gap_on_the_graphs_g_i_grows_and_is_one_less_than_printed() {
    for i in 2..=5 {
        let graph = generate::generate(Family::CorneilG, i, 0).unwrap();
        let end = |graph: &Graph, start| {
            graphcert::solve(graph, &Question::sweep(Some(start)))
                .unwrap()
                .claims()
                .end_eccentricity
                .unwrap()
        };
        let labellings = (0..20).map(|seed| oracle::relabelled(&graph, seed));
        let worst = labellings
            .flat_map(|graph| graph.vertices().map(move |start| end(&graph, start)))
            .min();
        assert_eq!(
            graphcert::solve(&graph, &Question::diameter()).unwrap().claims().diameter,
            Some(Distance::Finite((1 << i) - 1))
        );
        assert_eq!(worst, Some((1 << (i - 1)) + 1));
    }
}

#[test]
fn a_theorem_is_named_when_it_is_used() {
    let path = generate::generate(Family::Path, 10, 0).unwrap();
    let trusts = confirmed(&path, &Question::sweep(None)).trusts();
    assert!(matches!(trusts[..], [theorem] if theorem.contains("Theorem 3")));

    let complete = generate::generate(Family::Complete, 30, 0).unwrap();
    assert_eq!(
        confirmed_with(&Solver::new().method(Method::Chordal), &complete, &Question::diameter())
            .trusts(),
        trusts
    );
    assert!(confirmed(&complete, &Question::diameter()).trusts().is_empty());
}

#[test]
fn the_diameter_takes_the_theorem_when_that_saves_many_searches() {
    // A 60-sun with each ray many times over: chordal, sparse, and not dually chordal.
    let rays = (0..1200).flat_map(|ray| [(60 + ray, ray % 60), (60 + ray, (ray + 1) % 60)]);
    let big =
        Graph::from_edges(1260, (0..60).flat_map(|v| (0..v).map(move |u| (u, v))).chain(rays))
            .unwrap();
    let answer = graphcert::solve(&big, &Question::diameter()).unwrap();
    assert_eq!((answer.claims().diameter, answer.trusts().len()), (Some(Distance::Finite(3)), 1));
}

#[test]
fn certificates_of_sweeps() {
    let certificates = ["G?bel{", "FCpv_", "DhC"]
        .map(|figure| confirmed(&graph6(figure), &Question::sweep(Some(0))).certificate_json());
    snapshot!("sweep_certificates", certificates.concat());
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn the_sweep_is_exact_on_interval_graphs_and_says_so(graph in generate::strategy(Family::Interval, 1..=40)) {
        prop_assert_eq!(worst_gap(&graph), 0);
        prop_assert!(confirmed(&graph, &Question::sweep(None)).claims().diameter.is_some());
    }

    #[test]
    fn the_sweep_is_exact_on_rooted_directed_path_graphs(graph in generate::strategy(Family::RootedDirectedPath, 1..=40)) {
        prop_assert_eq!(worst_gap(&graph), 0);
    }

    #[test]
    fn the_theorems_hold_on_chordal_graphs(graph in generate::strategy(Family::Chordal, 1..=20)) {
        assert_theorems(&graph);
    }

    #[test]
    fn the_theorems_hold_on_at_free_graphs(graph in generate::strategy(Family::Cocomparability, 1..=20)) {
        assert_theorems(&graph);
    }
}
