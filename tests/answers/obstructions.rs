//! The induced subgraphs that Theorems 4 and 7 of Corneil, Dragan, Habib and Paul promise when the
//! 2-sweep misses the diameter.

use std::collections::BTreeSet;

use graphcert::ObstructionKind::{self, CorneilFigure6, Ladder, StarLadder, ThreeSun};
use graphcert::generate::{Family, generate};
use graphcert::{Graph, Question, solve};
use proptest::prelude::*;

use crate::centroid::flipped;
use crate::support::confirmed;
use crate::support::forge::Random;
use crate::support::oracle::{Oracle, all_graphs, graph6, relabelled};

const FIGURE_6: &str = "J~~~~bAUDG?";
const FIGURE_6_SECOND: &str = "J~~~~bAUdG?";
const SMALLEST_CHORDAL: &str = "G?bel{";
const PLAIN_LADDER_NEEDED: &str = "FCpv_";
const STAR_LADDER_NEEDED: &str = "GCpbvK";

/// Graphs on which some 2-sweep misses the diameter, with the patterns that may explain it.
const DEFEATS: [(&str, &[ObstructionKind]); 10] = [
    (FIGURE_6, &[CorneilFigure6]),
    (FIGURE_6_SECOND, &[ThreeSun]),
    (SMALLEST_CHORDAL, &[ThreeSun]),
    // Like Figure 9: three sweeps fail.
    ("O~~~~~~~~~}ToMUGS`CF?", &[CorneilFigure6]),
    // Like Figure 12: any number of sweeps fail.
    ("NMWK?@O?IWQO}?GO}?W", &[ThreeSun]),
    ("I?AF?zsv?", &[Ladder, StarLadder]),
    // The projections of the four ends are not enough.
    ("J?b@dUVz~n_", &[ThreeSun]),
    (PLAIN_LADDER_NEEDED, &[Ladder]),
    (STAR_LADDER_NEEDED, &[StarLadder]),
    // Taking the earliest neighbour at each rung misses the ladder.
    ("FEjf_", &[Ladder, StarLadder]),
];

/// The pattern and its size for each start from which the sweep misses. The graph is connected,
/// and chordal or AT-free, so there must be one.
fn explanations(graph: &Graph) -> Vec<(ObstructionKind, usize)> {
    let explain = |start| {
        let answer = solve(graph, &Question::explained_sweep(Some(start))).unwrap();
        let claims = answer.claims();
        let diameter = claims.diameter.unwrap().finite().unwrap();
        let missed = claims.end_eccentricity != Some(diameter);
        let edges = || graph.edges().collect::<Vec<_>>();
        assert_eq!(claims.obstruction.is_some(), missed, "from {start} on {:?}", edges());
        let found = claims.obstruction.as_ref()?;
        if matches!(found.kind, Ladder | StarLadder) {
            assert_eq!(found.vertices.len(), 2 * diameter as usize);
        }
        Some((found.kind, found.vertices.len()))
    };
    graph.vertices().filter_map(explain).collect()
}

fn is_covered(graph: &Graph) -> bool {
    let oracle = Oracle::new(graph);
    oracle.is_connected() && (oracle.is_at_free() || oracle.is_chordal())
}

/// Flips a pair, or adds a vertex that is adjacent to one vertex and to most of its neighbours.
fn edited(graph: &Graph, random: &mut Random) -> Graph {
    let n = graph.vertex_count();
    if n >= 20 || random.below(2) == 0 {
        return flipped(graph, random);
    }
    let model = random.below(n) as u32;
    let near = graph.neighbors(model).iter().copied().filter(|_| random.below(4) > 0);
    let added: Vec<_> = near.chain([model]).map(|v| (v, n as u32)).collect();
    Graph::from_edges(n + 1, graph.edges().chain(added)).unwrap()
}

#[test]
fn every_miss_on_the_figures_is_explained_under_many_labellings() {
    for (code, kinds) in DEFEATS {
        let graph = graph6(code);
        let found: Vec<_> =
            (0..60).flat_map(|seed| explanations(&relabelled(&graph, seed))).collect();
        assert!(!found.is_empty(), "no sweep missed on {code}");
        assert!(found.iter().all(|(kind, _)| kinds.contains(kind)), "{code}: {found:?}");
    }
}

#[test]
fn no_sweep_misses_on_six_vertices_or_on_the_suns_and_ladders_themselves() {
    let patterns = [(Family::Sun, 3..5), (Family::Ladder, 2..5), (Family::StarLadder, 2..5)]
        .into_iter()
        .flat_map(|(family, sizes)| sizes.map(move |size| generate(family, size, 0).unwrap()));
    for (seed, graph) in (0..).zip((1..=6).flat_map(all_graphs).chain(patterns).filter(is_covered))
    {
        assert_eq!(explanations(&relabelled(&graph, seed)), []);
    }
}

proptest! {
    #![proptest_config(crate::seeded(40))]

    #[test]
    fn every_miss_near_the_figures_is_explained(figure in 0..DEFEATS.len(), seed: u64) {
        let (mut graph, mut random) = (graph6(DEFEATS[figure].0), Random(seed));
        for _ in 0..15 {
            let next = relabelled(&edited(&graph, &mut random), seed);
            if is_covered(&next) && !explanations(&next).is_empty() {
                graph = next;
            }
        }
        confirmed(&graph, &Question::explained_sweep(None));
    }
}

#[test]
fn every_miss_near_a_long_ladder_is_explained() {
    let (mut random, mut sizes) = (Random(1), BTreeSet::new());
    for seed in 0..600 {
        let family = [Family::Ladder, Family::StarLadder][random.below(2)];
        let mut graph = generate(family, 2 + random.below(4), 0).unwrap();
        for _ in 0..4 {
            graph = Some(edited(&graph, &mut random)).filter(is_covered).unwrap_or(graph);
        }
        sizes.extend(explanations(&relabelled(&graph, seed)).iter().map(|found| found.1));
    }
    assert!(sizes.is_superset(&[6, 8, 10].into()), "{sizes:?}");
}

#[test]
fn figure_6_is_found_at_the_hub_of_five_paths() {
    let (figure, length) = (graph6(FIGURE_6), 3);
    // The paths hang from w, u, v, x and y, and the first is one shorter.
    let edges = (11..10 + 5 * length).map(|v| (v - 5 + u32::from(v < 15), v));
    let edges = edges.map(|(u, v)| if v == 15 { (6, v) } else { (u, v) });
    let graph = Graph::from_edges(10 + 5 * length as usize, figure.edges().chain(edges)).unwrap();
    let found: Vec<_> = (0..60).flat_map(|seed| explanations(&relabelled(&graph, seed))).collect();
    assert!(!found.is_empty() && found.iter().all(|&one| one == (CorneilFigure6, 11)), "{found:?}");
}

#[test]
fn a_miss_on_a_graph_with_an_asteroidal_triple_may_go_unexplained() {
    let unexplained = (0..60).filter(|&seed| {
        let graph = generate(Family::RandomCubic, 100, seed).unwrap();
        let answer = solve(&graph, &Question::explained_sweep(None)).unwrap();
        let claims = answer.claims();
        claims.diameter.unwrap().finite() == claims.end_eccentricity.map(|end| end + 1)
            && claims.obstruction.is_none()
    });
    assert!(unexplained.count() > 0);
}

#[test]
fn the_second_graph_of_figure_6_has_a_3_sun() {
    let sun = generate(Family::Sun, 3, 0).unwrap();
    let [first, second] = [FIGURE_6, FIGURE_6_SECOND].map(|code| Oracle::new(&graph6(code)));
    assert!(first.is_strongly_chordal() && !first.has_induced(&sun));
    assert!(!second.is_strongly_chordal() && second.has_induced(&sun));
}

#[test]
fn theorem_7_needs_both_kinds_of_ladder() {
    let ladders =
        [Family::Ladder, Family::StarLadder].map(|family| generate(family, 2, 0).unwrap());
    for (code, has) in [(PLAIN_LADDER_NEEDED, [true, false]), (STAR_LADDER_NEEDED, [false, true])] {
        let oracle = Oracle::new(&graph6(code));
        assert_eq!(ladders.each_ref().map(|ladder| oracle.has_induced(ladder)), has);
    }
}

#[test]
fn certificates() {
    for (name, code) in [
        ("3_sun", SMALLEST_CHORDAL),
        ("figure_6", FIGURE_6),
        ("ladder", PLAIN_LADDER_NEEDED),
        ("star_ladder", STAR_LADDER_NEEDED),
    ] {
        let explained = |seed| {
            let graph = relabelled(&graph6(code), seed);
            let answer = confirmed(&graph, &Question::explained_sweep(None));
            answer.claims().obstruction.is_some().then(|| answer.certificate_json())
        };
        crate::snapshot!(format!("obstruction_{name}"), (0..500).find_map(explained).unwrap());
    }
}
