//! The papers on chordal centers, eccentricity trees and sweeps as they are printed: each
//! correction in `docs/algorithms.md` has its counterexample here. No solver is involved.

use std::collections::BTreeSet;

use graphcert::Graph;
use graphcert::generate;

use crate::support::judge::induced;
use crate::support::oracle::{self, Oracle, graph6};

/// Chepoi and Dragan's `central_vertex` up to its first exit, with gates by brute force. `farthest`
/// breaks ties. Returns the vertex and the radius that it reports, unless it starts again.
fn printed_central_vertex(
    graph: &Graph,
    start: u32,
    farthest: impl Fn(&[u32]) -> u32,
) -> Option<(u32, u32)> {
    let oracle = Oracle::new(graph);
    let hop = |from| {
        farthest(
            &graph
                .vertices()
                .filter(|&v| oracle.distance(from, v) == oracle.eccentricity(from))
                .collect::<Vec<_>>(),
        )
    };
    let (mut z, mut y, mut before) = (start, hop(start), 0);
    while before < oracle.distance(y, z) {
        (before, z, y) = (oracle.distance(y, z), y, hop(y));
    }
    let delta = oracle.distance(y, z);
    let clique: Vec<u32> = graph
        .vertices()
        .filter(|&v| {
            oracle.distance(y, v) == delta / 2 && oracle.distance(v, z) == delta - delta / 2
        })
        .collect();
    let height = |v| clique.iter().map(|&c| oracle.distance(v, c)).min().unwrap();
    let top = graph.vertices().map(height).max().unwrap();
    let outermost = || graph.vertices().filter(|&v| height(v) == top);
    // A clique vertex counts those whose gate is its neighbour; the clique itself has no gates.
    let size = |c: u32| outermost().filter(|&v| top > 0 && oracle.distance(v, c) == top).count();
    let c = clique.iter().copied().max_by_key(|&c| size(c)).unwrap();
    if size(c) == outermost().count() {
        Some((c, top))
    } else {
        (delta.is_multiple_of(2) && top == delta / 2).then_some((c, top + 1))
    }
}

#[test]
fn the_printed_loop_ends_with_a_pair_that_is_not_mutually_farthest() {
    let graph = graph6("C^");
    let ties = |candidates: &[u32]| {
        if candidates.contains(&3) { 3 } else { *candidates.iter().rfind(|&&v| v < 2).unwrap() }
    };
    assert_eq!(printed_central_vertex(&graph, 2, ties), Some((1, 2)));
    assert_eq!(Oracle::new(&graph).radius(), 1);
}

#[test]
fn the_printed_procedure_gives_one_vertex_a_radius_of_one() {
    assert_eq!(printed_central_vertex(&graph6("@"), 0, |candidates| candidates[0]), Some((0, 1)));
}

#[test]
fn the_printed_distance_to_clique_starts_at_an_empty_set() {
    let (graph, clique) = (graph6("CU"), [0, 3]);
    let outside = || graph.vertices().filter(|v| !clique.contains(v));
    // Lines 12 and 13 count the clique vertices with a neighbour outside; line 16 pops that set.
    let j = clique.iter().filter(|&&c| outside().any(|v| graph.has_edge(c, v))).count();
    let sizes: Vec<usize> =
        outside().map(|v| clique.iter().filter(|&&c| graph.has_edge(c, v)).count()).collect();
    assert!(graph.has_edge(0, 3) && !sizes.contains(&j));
}

#[test]
fn the_first_parent_is_not_always_a_gate() {
    let (graph, clique) = (graph6("DU{"), [0, 2]);
    let projection = |v| clique.into_iter().filter(|&c| graph.has_edge(c, v)).count();
    assert_eq!((graph.neighbors(1), projection(3), projection(4)), (&[3, 4][..], 1, 2));
}

#[test]
fn lemma_6_is_tight_and_not_every_central_root_gives_a_good_tree() {
    let graph = graph6("I?`DAbEqW");
    let oracle = Oracle::new(&graph);
    assert_eq!(oracle.distance(4, 5), oracle.eccentricity(4));
    assert_eq!((oracle.eccentricity(5), oracle.radius(), oracle.diameter()), (3, 3, 5));

    let mut trees = vec![Vec::new()];
    for v in graph.vertices().filter(|&v| v != 4) {
        let parents = || {
            graph.neighbors(v).iter().filter(|&&w| oracle.distance(4, w) < oracle.distance(4, v))
        };
        trees = trees
            .iter()
            .flat_map(|edges| parents().map(move |&w| [&edges[..], &[(v, w)]].concat()))
            .collect();
    }
    let error = |edges: Vec<(u32, u32)>| {
        let tree = Oracle::new(&Graph::from_edges(10, edges).unwrap());
        graph.vertices().map(|v| tree.eccentricity(v) - oracle.eccentricity(v)).max().unwrap()
    };
    assert!(
        oracle.eccentricity(4) == oracle.radius() && trees.into_iter().map(error).max() > Some(2)
    );
}

#[test]
fn the_epsilon_of_fact_4_is_needed() {
    let graph = graph6("GCQeeK");
    let oracle = Oracle::new(&graph);
    let to_center = graph
        .vertices()
        .filter(|&v| oracle.eccentricity(v) == oracle.radius())
        .map(|v| oracle.distance(3, v))
        .min()
        .unwrap();
    assert_eq!(oracle.eccentricity(3) + 1, to_center + oracle.radius());
}

/// Every vertex at which some LexBFS from `start` can end.
fn lexbfs_ends(graph: &Graph, start: u32) -> BTreeSet<u32> {
    // A state is the unvisited vertices, in classes of equal label, best first.
    let visit = |classes: &[Vec<u32>], v: u32| -> Vec<Vec<u32>> {
        let halves = classes.iter().flat_map(|class| {
            <[Vec<u32>; 2]>::from(
                class.iter().filter(|&&w| w != v).partition(|&&w| graph.has_edge(v, w)),
            )
        });
        halves.filter(|class| !class.is_empty()).collect()
    };
    let mut states = BTreeSet::from([visit(&[graph.vertices().collect()], start)]);
    for _ in 2..graph.vertex_count() {
        states = states
            .iter()
            .flat_map(|classes| classes[0].iter().map(move |&v| visit(classes, v)))
            .collect();
    }
    states.into_iter().map(|classes| classes[0][0]).collect()
}

#[test]
fn each_figure_has_the_sweeps_that_it_stands_for() {
    for (figure, sweeps, eccentricity, diameter) in [
        ("J~~~~bAUDG?", &[6, 7, 8][..], 2, 3),
        ("O~~~~~~~~~}ToMUGS`CF?", &[4, 11, 12, 15], 2, 3),
        ("FCZLw", &[0, 2], 2, 3),
        ("EEjo", &[0, 2], 2, 3),
        ("G?bel{", &[0, 2, 3], 2, 3),
        ("FCpv_", &[1, 0, 5], 2, 3),
        ("GCpbvK", &[4, 2, 0], 2, 3),
        // G_3, where the paper has eccentricity 4.
        ("PhCGGF?K?W?W?K?B????D??W", &[4, 14, 5], 5, 7),
    ] {
        let graph = graph6(figure);
        let oracle = Oracle::new(&graph);
        assert!(
            sweeps.windows(2).all(|hop| lexbfs_ends(&graph, hop[0]).contains(&hop[1])),
            "{figure}"
        );
        assert_eq!(
            (oracle.eccentricity(sweeps[sweeps.len() - 1]), oracle.diameter()),
            (eccentricity, diameter),
            "{figure}"
        );
    }
}

#[test]
fn sweeps_can_alternate_for_ever_without_finding_the_diameter() {
    for (figure, u, v) in [("NMWK?@O?IWQO}?GO}?W", 5, 6), ("I?AF?zsv?", 6, 7)] {
        let graph = graph6(figure);
        assert_eq!((lexbfs_ends(&graph, u), lexbfs_ends(&graph, v)), ([v].into(), [u].into()));
        assert_eq!(Oracle::new(&graph).eccentricity(u) + 1, Oracle::new(&graph).diameter());
    }
}

#[test]
fn no_two_sweeps_of_g_2_or_g_3_do_as_badly_as_printed() {
    for (i, figure) in [(2, "FhooW"), (3, "PhCGGF?K?W?W?K?B????D??W")] {
        let graph = graph6(figure);
        let ends = |starts: BTreeSet<u32>| {
            starts.into_iter().flat_map(|start| lexbfs_ends(&graph, start)).collect()
        };
        let worst = ends(ends(graph.vertices().collect()))
            .into_iter()
            .map(|v| Oracle::new(&graph).eccentricity(v))
            .min();
        assert_eq!(worst, Some((1 << (i - 1)) + 1));
    }
}

#[test]
fn the_second_graph_of_figure_6_is_not_strongly_chordal() {
    assert!(Oracle::new(&graph6("J~~~~bAUDG?")).is_strongly_chordal());
    assert!(oracle::is_isomorphic(
        &induced(&graph6("J~~~~bAUdG?"), &[0, 3, 6, 7, 8, 9]),
        &graph6("E}Y_")
    ));
}

#[test]
fn an_empty_set_breaks_the_split_reduction() {
    // Elements 0 and 1, then the sets {0, 1} and {}: disjoint, but the diameter is not 3.
    assert!(!Oracle::new(&Graph::from_edges(4, [(0, 1), (2, 0), (2, 1)]).unwrap()).is_connected());
    assert!(generate::disjoint_sets_split(&[vec![0, 1], vec![]]).is_err());
}
