//! Ptolemaic graphs and their g-centroid, against brute force and against Veeraraghavan, "An
//! improved g-centroid location algorithm for Ptolemaic graphs".

use graphcert::generate::{Family, any_graph, generate, strategy};
use graphcert::{Class, Graph, Question, solve};
use proptest::prelude::*;

use crate::support::confirmed;
use crate::support::forge::Random;
use crate::support::oracle::{Oracle, all_graphs, graph6, relabelled};

/// The graph with one pair flipped. The two are at most two steps apart, where it is hard to notice.
pub fn flipped(graph: &Graph, random: &mut Random) -> Graph {
    let u = random.below(graph.vertex_count()) as u32;
    let mut step = |v| graph.neighbors(v)[random.below(graph.neighbors(v).len())];
    let near = step(u);
    let v = Some(step(near)).filter(|&v| v != u).unwrap_or(near);
    let kept = graph.edges().filter(|&edge| edge != (u.min(v), u.max(v)));
    let added = (!graph.has_edge(u, v)).then_some((u, v));
    Graph::from_edges(graph.vertex_count(), kept.chain(added)).unwrap()
}

/// The paper's definitions, on a table of distances.
struct Paper<'g> {
    graph: &'g Graph,
    oracle: Oracle,
}

impl<'g> Paper<'g> {
    fn new(graph: &'g Graph) -> Self {
        Self { graph, oracle: Oracle::new(graph) }
    }

    fn is_between(&self, x: u32, u: u32, y: u32) -> bool {
        self.oracle.distance(x, u) + self.oracle.distance(u, y) == self.oracle.distance(x, y)
    }

    fn is_convex(&self, set: &[u32]) -> bool {
        let inside = |u| set.iter().any(|&x| set.iter().any(|&y| self.is_between(x, u, y)));
        self.graph.vertices().all(|u| set.contains(&u) || !inside(u))
    }

    /// A(x): the ancestors of x among the neighbours of u.
    fn ancestors(&self, u: u32, x: u32) -> Vec<u32> {
        self.graph.neighbors(u).iter().copied().filter(|&a| self.is_between(u, a, x)).collect()
    }

    /// H(u), from the table instead of from unions of intervals. It keeps u, as an isolated vertex.
    fn auxiliary(&self, u: u32) -> Graph {
        let pairs = self.graph.vertices().flat_map(|y| (0..y).map(move |x| (x, y)));
        let edges = pairs.filter(|&(x, y)| !self.is_between(x, u, y));
        Graph::from_edges(self.graph.vertex_count(), edges).unwrap()
    }

    /// GCENT in O(n^3): the clique number of each H(u), by maximum cardinality search.
    fn weights(&self) -> Vec<u32> {
        let weight = |u| {
            let auxiliary = self.auxiliary(u);
            let mut left: Vec<u32> = self.graph.vertices().filter(|&v| v != u).collect();
            let (mut visited_neighbors, mut largest) = (vec![0; self.graph.vertex_count()], 0);
            while let Some(&v) = left.iter().max_by_key(|&&v| visited_neighbors[v as usize]) {
                largest = largest.max(visited_neighbors[v as usize] + 1);
                left.retain(|&w| w != v);
                auxiliary.neighbors(v).iter().for_each(|&w| visited_neighbors[w as usize] += 1);
            }
            largest
        };
        self.graph.vertices().map(weight).collect()
    }

    /// How many elements the unions of the printed CONSTRUCT read.
    fn printed_reads(&self) -> usize {
        let vertices = || self.graph.vertices();
        let from = |u| {
            let interval = |p| vertices().filter(|&z| self.is_between(u, z, p)).count();
            let parents =
                |x| self.graph.neighbors(x).iter().filter(move |&&p| self.is_between(u, p, x));
            let far = vertices().filter(|&x| self.oracle.distance(u, x) > 1);
            far.flat_map(parents).map(|&p| interval(p)).sum::<usize>()
        };
        vertices().map(from).sum()
    }
}

fn weights(graph: &Graph) -> Vec<u32> {
    let answer = solve(graph, &Question::centroid_with_weights()).unwrap();
    answer.claims().weights.as_ref().unwrap().iter().map(|(_, weight)| weight).collect()
}

fn assert_answered(graph: &Graph) {
    let class = confirmed(graph, &Question::classify([Class::Ptolemaic]));
    let (ptolemaic, connected) =
        (class.claims().ptolemaic.unwrap(), Oracle::new(graph).is_connected());
    if graph.vertex_count() == 0 {
        return assert!(ptolemaic);
    }
    let answer = confirmed(graph, &Question::centroid_with_weights());
    let claims = answer.claims();
    let made =
        [claims.centroid.is_some(), claims.centroid_number.is_some(), claims.weights.is_some()];
    assert_eq!(made, [ptolemaic && connected; 3]);
    assert_eq!(claims.ptolemaic == Some(false), !ptolemaic);
    assert_eq!(claims.connected == Some(false), !connected);
    let plain = solve(graph, &Question::centroid()).unwrap();
    assert_eq!((&plain.claims().centroid, &plain.claims().weights), (&claims.centroid, &None));
    assert!(plain.trusts().is_empty());
}

#[test]
fn every_small_graph_agrees_with_brute_force() {
    for (seed, graph) in (0..).zip((0..=7).flat_map(all_graphs)) {
        let labellings =
            if Oracle::new(&graph).is_chordal() { 3 } else { u64::from(seed % 8 == 0) };
        (0..labellings).for_each(|turn| assert_answered(&relabelled(&graph, 3 * seed + turn)));
    }
}

proptest! {
    #![proptest_config(crate::seeded(64))]

    #[test]
    fn random_graphs_agree_with_brute_force(graph in prop_oneof![
        strategy(Family::Ptolemaic, 1..=10),
        strategy(Family::Chordal, 1..=10),
        any_graph(0..=9),
    ]) {
        assert_answered(&graph);
    }

    #[test]
    fn weights_agree_with_the_papers_procedure(graph in strategy(Family::Ptolemaic, 1..=50)) {
        prop_assert_eq!(weights(&graph), Paper::new(&graph).weights());
    }
}

#[test]
fn medium_graphs_pass_the_checker_with_and_without_a_flipped_edge() {
    let (mut random, mut verdicts) = (Random(1), [0; 2]);
    for seed in 0..20 {
        let graph = generate(Family::Ptolemaic, 300, seed).unwrap();
        assert_eq!(weights(&graph).len(), 300);
        for _ in 0..20 {
            let graph = flipped(&graph, &mut random);
            let answer = solve(&graph, &Question::centroid_with_weights()).unwrap();
            let claims = answer.claims();
            let refused = claims.ptolemaic == Some(false) || claims.connected == Some(false);
            assert_eq!(claims.centroid.is_none(), refused);
            verdicts[usize::from(refused)] += 1;
        }
    }
    assert!(verdicts.iter().all(|&count| count >= 20), "{verdicts:?}");
}

#[test]
fn long_paths_and_large_stars_need_no_deep_stack() {
    for (family, centroid, weight) in [(Family::Path, 50_000, 50_000), (Family::Star, 0, 1)] {
        let graph = generate(family, 100_001, 0).unwrap();
        let answer = solve(&graph, &Question::centroid_with_weights()).unwrap();
        assert_eq!(answer.claims().centroid, Some(vec![centroid]));
        assert_eq!(answer.claims().centroid_number, Some(weight));
    }
}

#[test]
fn proposition_3_fails_in_the_first_layer_of_a_triangle() {
    let triangle = graph6("Bw");
    let paper = Paper::new(&triangle);
    assert!(triangle.has_edge(1, 2));
    assert_eq!([paper.ancestors(0, 1), paper.ancestors(0, 2)], [[1], [2]]);
}

#[test]
fn a_clique_of_the_auxiliary_graph_of_a_claw_is_not_convex() {
    let claw = generate(Family::Star, 4, 0).unwrap();
    let paper = Paper::new(&claw);
    assert!(paper.auxiliary(1).has_edge(2, 3));
    assert!(!paper.is_convex(&[2, 3]));
    assert!(paper.is_convex(&[0, 2, 3]));
}

#[test]
fn proposition_8_holds_only_among_the_sets_that_miss_u() {
    let path = generate(Family::Path, 3, 0).unwrap();
    let paper = Paper::new(&path);
    assert!(Oracle::new(&paper.auxiliary(1)).maximal_cliques().contains(&vec![0]));
    assert!(paper.is_convex(&[0, 1]));
    assert!(!paper.is_convex(&[0, 2]));
}

#[test]
fn the_printed_construct_takes_quartic_time_on_a_path_of_four_cliques() {
    for n in [12, 24, 48] {
        let pairs = (0..n).flat_map(|v| (0..v).map(move |u| (u, v)));
        let edges = pairs.filter(|&(u, v)| 4 * v / n - 4 * u / n <= 1);
        let graph = Graph::from_edges(n as usize, edges).unwrap();
        let paper = Paper::new(&graph);
        assert!(paper.printed_reads() > (n as usize).pow(4) / 128);
        assert_eq!(weights(&graph), paper.weights());
    }
}

#[test]
fn certificates() {
    let gem = [(0, 1), (1, 2), (2, 3), (0, 4), (1, 4), (2, 4), (3, 4)];
    for (name, graph) in [
        ("weights", generate(Family::Ptolemaic, 9, 1).unwrap()),
        ("gem", Graph::from_edges(5, gem).unwrap()),
        (
            "disconnected_with_a_hole",
            Graph::from_edges(5, [(0, 1), (1, 2), (2, 3), (0, 3)]).unwrap(),
        ),
    ] {
        let text = confirmed(&graph, &Question::centroid_with_weights()).certificate_json();
        crate::snapshot!(format!("centroid_{name}"), text);
    }
}
