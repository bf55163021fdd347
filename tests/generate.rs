//! The generators, judged by the brute-force oracle.

#[path = "generate/measures.rs"]
mod measures;
mod oracle;
#[path = "oracle/self_test.rs"]
mod oracle_self_test;

use std::collections::HashSet;
use std::fmt::Write;

use arbitrary::Unstructured;
use graphcert::Graph;
use graphcert::generate::{
    Directions, Family, GenerateError, add_directions, add_weights, any_graph, arbitrary_graph,
    disjoint_sets_cocomparability, disjoint_sets_split, generate, k_tree, strategy,
};
use oracle::{Oracle, all_graphs, graph6, is_isomorphic};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::{RngSeed, TestError, TestRunner};

type Class = fn(&Oracle) -> bool;

/// The families that can give any small connected member of a class, with the most vertices on
/// which the oracle decides that class quickly.
const CLASSES: [(Family, Class, usize); 9] = [
    (Family::Chordal, Oracle::is_chordal, 64),
    (Family::Interval, Oracle::is_interval, 64),
    (Family::Split, Oracle::is_split, 12),
    (Family::RootedDirectedPath, Oracle::is_rooted_directed_path, 12),
    (Family::StronglyChordal, Oracle::is_strongly_chordal, 64),
    (Family::DuallyChordal, Oracle::is_dually_chordal, 64),
    (Family::Ptolemaic, Oracle::is_ptolemaic, 48),
    (Family::DistanceHereditary, Oracle::is_distance_hereditary, 48),
    (Family::Cocomparability, Oracle::is_cocomparability, 32),
];

fn config() -> ProptestConfig {
    ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() }
}

fn named(family: Family, n: usize) -> Graph {
    generate(family, n, 0).unwrap()
}

fn shuffled_families() -> impl Iterator<Item = Family> {
    let others =
        [Family::Tree, Family::KTree, Family::DeepChordal, Family::Random, Family::RandomCubic];
    CLASSES.iter().map(|class| class.0).chain(others)
}

/// For graphs beyond the oracle. `None` if some vertex is out of reach.
fn eccentricity(graph: &Graph, source: u32) -> Option<u32> {
    let (mut distance, mut queue) = (vec![None; graph.vertex_count()], vec![source]);
    distance[source as usize] = Some(0);
    for index in 0..graph.vertex_count() {
        let u = *queue.get(index)?;
        for &v in graph.neighbors(u) {
            if distance[v as usize].is_none() {
                distance[v as usize] = distance[u as usize].map(|d| d + 1);
                queue.push(v);
            }
        }
    }
    distance.into_iter().max()?
}

fn has_disjoint_pair(sets: &[Vec<u32>]) -> bool {
    sets.iter().any(|a| sets.iter().any(|b| a.iter().all(|x| !b.contains(x))))
}

#[test]
fn each_family_stays_in_its_class() {
    for (family, class, most) in CLASSES {
        proptest!(config(), |(n in 1..=most, seed: u64)| {
            let graph = generate(family, n, seed).unwrap();
            let oracle = Oracle::new(&graph);
            prop_assert_eq!(graph.vertex_count(), n);
            prop_assert!(oracle.is_connected() && class(&oracle), "{family}");
        });
    }
}

#[test]
fn each_family_reaches_its_whole_class_on_six_vertices() {
    let graphs = all_graphs(6);
    for (family, class, _) in CLASSES {
        let wanted = |oracle: Oracle| oracle.is_connected() && class(&oracle);
        let mut missing: Vec<&Graph> = graphs.iter().filter(|g| wanted(Oracle::new(g))).collect();
        for seed in 0..50_000 {
            let graph = generate(family, 6, seed).unwrap();
            missing.retain(|g| g.edge_count() != graph.edge_count() || !is_isomorphic(g, &graph));
            if missing.is_empty() {
                break;
            }
        }
        let missing: Vec<Vec<_>> = missing.iter().map(|g| g.edges().collect()).collect();
        assert!(missing.is_empty(), "{family} misses {missing:?}");
    }
}

#[test]
fn each_family_often_leaves_the_smaller_classes() {
    let smaller: [(Family, usize, Class); 8] = [
        (Family::Chordal, 24, Oracle::is_strongly_chordal),
        (Family::Chordal, 24, Oracle::is_dually_chordal),
        (Family::RootedDirectedPath, 24, |o| o.is_interval() || o.is_ptolemaic()),
        (Family::StronglyChordal, 17, Oracle::is_rooted_directed_path),
        (Family::DuallyChordal, 24, Oracle::is_chordal),
        (Family::Ptolemaic, 24, Oracle::is_interval),
        (Family::DistanceHereditary, 24, Oracle::is_chordal),
        (Family::Cocomparability, 24, Oracle::is_chordal),
    ];
    for (family, n, class) in smaller {
        let is_outside = |&seed: &u64| !class(&Oracle::new(&generate(family, n, seed).unwrap()));
        let outside = (0..100).filter(is_outside).count();
        assert!(outside >= 20, "only {outside} of 100 {family} graphs are outside");
    }
}

#[test]
fn large_random_graphs_are_sparse_and_connected() {
    for (family, seed) in shuffled_families().flat_map(|f| (0..8).map(move |seed| (f, seed))) {
        let graph = generate(family, 10_000, seed).unwrap();
        assert!(graph.edge_count() <= 100_000, "{family} has {} edges", graph.edge_count());
        let depth = eccentricity(&graph, 0);
        assert!(depth.is_some() || family == Family::Random, "{family} is disconnected");
        assert!(depth >= Some(200) || family != Family::DeepChordal, "depth {depth:?}");
        let in_sequence = graph.edges().filter(|(u, v)| v - u == 1).count();
        assert!(in_sequence < 100, "{family} is not shuffled");
    }
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn k_trees_are_chordal_with_cliques_of_one_size(n in 1..=12usize, k in 1..=6usize, seed: u64) {
        let oracle = Oracle::new(&k_tree(n, k, seed).unwrap());
        let sizes: Vec<usize> = oracle.maximal_cliques().iter().map(Vec::len).collect();
        prop_assert!(oracle.is_chordal() && oracle.is_connected());
        prop_assert_eq!(sizes, vec![n.min(k + 1); n.saturating_sub(k).max(1)]);
        prop_assert_eq!(k_tree(n, 3, seed), generate(Family::KTree, n, seed));
    }

    #[test]
    fn trees_are_trees(graph in strategy(Family::Tree, 1..=40)) {
        prop_assert!(Oracle::new(&graph).is_connected());
        prop_assert_eq!(graph.edge_count() + 1, graph.vertex_count());
    }

    #[test]
    fn deep_chordal_graphs_are_chordal(graph in strategy(Family::DeepChordal, 1..=40)) {
        let oracle = Oracle::new(&graph);
        prop_assert!(oracle.is_connected() && oracle.is_chordal());
    }

    #[test]
    fn cubic_graphs_are_cubic(graph in strategy(Family::RandomCubic, 1..=40)) {
        prop_assert!(Oracle::new(&graph).is_connected());
        prop_assert!(graph.vertices().all(|v| graph.neighbors(v).len() == 3));
    }

    #[test]
    fn reductions_have_diameter_3_just_when_two_sets_are_disjoint(
        sets in vec(vec(prop_oneof![0..4u32, Just(u32::MAX)], 1..6), 1..6),
    ) {
        let split = Oracle::new(&disjoint_sets_split(&sets).unwrap());
        let cocomparability = Oracle::new(&disjoint_sets_cocomparability(&sets).unwrap());
        prop_assert!(split.is_split() && cocomparability.is_cocomparability());
        for oracle in [split, cocomparability] {
            prop_assert_eq!(oracle.diameter().max(2), 2 + u32::from(has_disjoint_pair(&sets)));
        }
    }

    #[test]
    fn arbitrary_graphs_keep_to_their_limit(bytes in vec(any::<u8>(), 0..20), max_n in 0..40usize) {
        let mut u = Unstructured::new(&bytes);
        let family: Family = u.arbitrary().unwrap();
        match arbitrary_graph(&mut u, family, max_n) {
            Ok(graph) => prop_assert!(graph.vertex_count() <= max_n),
            Err(_) => {
                let smallest = (0..5).find_map(|n| generate(family, n, 0).ok()).unwrap();
                prop_assert!(smallest.vertex_count() > max_n);
            }
        }
    }

    #[test]
    fn a_flipped_bit_flips_one_edge(mut bytes in vec(any::<u8>(), 10), bit in 0..66usize) {
        let edges = |bytes: &[u8]| -> HashSet<_> {
            Unstructured::new(bytes).arbitrary::<Graph>().unwrap().edges().collect()
        };
        bytes[0] = 12;
        let before = edges(&bytes);
        bytes[1 + bit / 8] ^= 1 << (bit % 8);
        prop_assert_eq!(before.symmetric_difference(&edges(&bytes)).count(), 1);
    }

    #[test]
    fn strategies_count_vertices(
        grid in strategy(Family::Grid, 5..=20),
        figure in strategy(Family::CorneilFigure6, 1..=5),
        graph in any_graph(3..=5),
    ) {
        prop_assert!([9, 16].contains(&grid.vertex_count()));
        prop_assert_eq!(figure.vertex_count(), 11);
        prop_assert!((3..=5).contains(&graph.vertex_count()));
    }
}

#[test]
fn strategies_shrink() {
    fn smallest(graphs: impl Strategy<Value = Graph>, fails: fn(&Graph) -> bool) -> Graph {
        let result = TestRunner::new(config()).run(&graphs, |graph| {
            prop_assert!(!fails(&graph));
            Ok(())
        });
        let Err(TestError::Fail(_, graph)) = result else { panic!("nothing failed") };
        graph
    }
    assert_eq!(smallest(strategy(Family::Tree, 1..=500), |g| g.edge_count() > 6).edge_count(), 7);
    let with_hole = smallest(any_graph(0..=12), |g| !Oracle::new(g).is_chordal());
    assert_eq!((with_hole.vertex_count(), with_hole.edge_count()), (4, 4));
    let is_wide = |g: &Graph| g.vertices().any(|v| g.neighbors(v).len() > 8);
    for family in [Family::Chordal, Family::Interval, Family::DuallyChordal, Family::Split] {
        let star = smallest(strategy(family, 1..=60), is_wide);
        assert_eq!((star.vertex_count(), star.edge_count()), (10, 9), "{family}");
    }
    assert_eq!(
        smallest(strategy(Family::Cycle, 5..=500), |g| g.edge_count() > 100).edge_count(),
        101
    );
    assert_eq!(smallest(strategy(Family::Chordal, 20..=30), |_| true).vertex_count(), 20);
}

#[test]
fn random_reductions_give_both_answers() {
    for (family, copies) in
        [(Family::DisjointSetsSplit, 1), (Family::DisjointSetsCocomparability, 2)]
    {
        let mut answers = HashSet::new();
        for seed in 0..40 {
            let graph = generate(family, 8, seed).unwrap();
            let universe = graph.vertex_count() as u32 - 8 * copies;
            let set = |v| graph.neighbors(v).iter().copied().filter(|&x| x < universe).collect();
            let sets: Vec<Vec<u32>> = (universe..universe + 8).map(set).collect();
            assert_eq!(Oracle::new(&graph).diameter(), 2 + u32::from(has_disjoint_pair(&sets)));
            answers.insert(has_disjoint_pair(&sets));
        }
        assert_eq!(answers.len(), 2);
    }
}

#[test]
fn named_graphs_have_their_sizes_and_distances() {
    // Vertices, edges, radius and diameter.
    let expected = [
        (Family::Path, 6, [6, 5, 3, 5]),
        (Family::Cycle, 7, [7, 7, 3, 3]),
        (Family::Star, 6, [6, 5, 1, 2]),
        (Family::Complete, 6, [6, 15, 1, 1]),
        (Family::Grid, 5, [25, 40, 4, 8]),
        (Family::Torus, 5, [25, 50, 4, 4]),
        (Family::Sun, 5, [10, 20, 2, 3]),
        (Family::AntimatchingSun, 5, [10, 30, 2, 2]),
        (Family::Ladder, 4, [10, 13, 3, 5]),
        (Family::StarLadder, 4, [10, 14, 3, 5]),
    ];
    for (family, n, figures) in expected {
        let graph = named(family, n);
        let oracle = Oracle::new(&graph);
        let (vertices, edges) = (graph.vertex_count() as u32, graph.edge_count() as u32);
        assert_eq!([vertices, edges, oracle.radius(), oracle.diameter()], figures, "{family}");
    }
    assert_eq!(named(Family::Sun, 3), graph6("E}Y_"));
    assert_eq!(named(Family::StarLadder, 2), graph6("EzGW"));
}

#[test]
fn corneil_g_has_diameter_one_below_a_power_of_two() {
    for i in 2..=7 {
        let graph = named(Family::CorneilG, i);
        let diameter = graph.vertices().map(|v| eccentricity(&graph, v).unwrap()).max();
        assert_eq!(diameter, Some((1 << i) - 1));
        assert_eq!(eccentricity(&graph, 1 << (i - 1)), Some(1 << (i - 1)));
    }
}

#[test]
fn figures_are_in_their_classes_and_have_a_misleading_vertex() {
    // The vertex at which the sweeps can end, its eccentricity, and the diameter.
    let figures: [(Family, Class, u32, [u32; 2]); 6] = [
        (Family::CorneilFigure6, Oracle::is_strongly_chordal, 8, [2, 3]),
        (
            Family::CorneilFigure6Second,
            |o| o.is_chordal() && o.has_induced(&named(Family::Sun, 3)),
            8,
            [2, 3],
        ),
        (Family::CorneilFigure9Like, Oracle::is_strongly_chordal, 15, [2, 3]),
        (Family::CorneilFigure12LikeChordal, Oracle::is_chordal, 6, [4, 5]),
        (Family::CorneilFigure12LikeAtFree, Oracle::is_at_free, 7, [3, 4]),
        (Family::ChepoiDraganFigure3Like, Oracle::is_chordal, 5, [3, 5]),
    ];
    for (family, class, end, distances) in figures {
        let oracle = Oracle::new(&named(family, usize::MAX));
        assert!(class(&oracle), "{family}");
        assert_eq!([oracle.eccentricity(end), oracle.diameter()], distances, "{family}");
    }
}

#[test]
fn the_figure_10_graph_has_the_dominating_pairs_of_the_paper() {
    let oracle = Oracle::new(&named(Family::CorneilFigure10Like, 0));
    let pairs = (1..=6).flat_map(|x| (x + 1..=6).map(move |y| (x, y)));
    let dominating: Vec<_> =
        pairs.filter(|(x, y)| oracle.is_dominating_pair(x - 1, y - 1)).collect();
    assert!(oracle.is_at_free());
    assert_eq!(dominating, [(1, 3), (1, 5), (1, 6), (2, 5), (3, 4), (4, 5), (4, 6)]);
}

#[test]
fn every_size_gives_a_graph_or_says_why_not() {
    for &family in Family::all() {
        assert_eq!(family.to_string().parse(), Ok(family));
        for n in [0, 1, 2, 3, 4, 5, 20_000_001, usize::MAX] {
            match generate(family, n, u64::MAX) {
                Ok(graph) => assert!((1..100).contains(&graph.vertex_count())),
                Err(error) => assert!(error.to_string().starts_with(&format!("{family} needs "))),
            }
        }
    }
    let message = |family, n| generate(family, n, 0).unwrap_err().to_string();
    assert_eq!(message(Family::RandomCubic, 7), "random-cubic needs an even n, not 7");
    assert_eq!(message(Family::Complete, 20_000), "complete needs n from 1 to 14000, not 20000");
    assert_eq!(k_tree(5, 0, 0), Err(GenerateError::ZeroWidth));
    assert_eq!(k_tree(1_000_000, 1000, 0), Err(GenerateError::TooLarge));
    assert_eq!(k_tree(5, usize::MAX, 0), Ok(named(Family::Complete, 5)));
    assert_eq!(disjoint_sets_split(&[vec![1], vec![]]), Err(GenerateError::EmptySet { index: 1 }));
    assert_eq!(disjoint_sets_split(&[(0..20_000).collect()]), Err(GenerateError::TooLarge));
    assert_eq!(disjoint_sets_cocomparability(&vec![vec![0]; 20_000]), Err(GenerateError::TooLarge));
    let unknown = "trees".parse::<Family>().unwrap_err().to_string();
    assert!(unknown.starts_with("there is no family \"trees\"; the families are tree, k-tree, "));
}

/// A line of this snapshot must never change: users rely on a seed to name a graph for good.
#[test]
fn seeds_give_the_same_graphs_for_good() {
    let mut table = String::new();
    for &family in Family::all() {
        let mut cases = vec![(family.default_size(), 0)];
        if shuffled_families().any(|other| other == family) {
            cases.extend([(1000, 1), (1000, u64::MAX)]);
        }
        for (n, seed) in cases {
            let graph = generate(family, n, seed).unwrap();
            let (vertices, edges) = (graph.vertex_count(), graph.edge_count());
            let digest = &graph.sha256()[..16];
            writeln!(
                table,
                "{family} n={n} seed={seed}: {vertices} vertices, {edges} edges, {digest}"
            )
            .unwrap();
        }
    }
    let (mut measured, grid) = (String::new(), named(Family::Grid, 10));
    for &directions in Directions::all() {
        let directed = add_directions(&grid, directions, 1).unwrap();
        let weighted = add_weights(&directed, 0..=100, 2, 1).unwrap();
        let digests =
            [&directed, &weighted].map(|graph| &graph.sha256()[..16]).join(", with weights ");
        writeln!(measured, "{directions}: {} arcs, {digests}", directed.arc_count()).unwrap();
    }
    insta::with_settings!({ snapshot_path => "../snapshots" }, {
        insta::assert_snapshot!("families", table);
        insta::assert_snapshot!("weights_and_directions", measured);
    });
}
