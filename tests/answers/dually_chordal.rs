//! Recognition of dually chordal graphs, and their centers.

mod corrections;
pub mod paper;

use graphcert::generate::{Family, any_graph, generate, strategy};
use graphcert::{Class, Distance, Graph, Method, Question, Solver, Verified};
use proptest::prelude::*;

use crate::seeded;
use crate::support::oracle::{Oracle, all_graphs, graph6, relabelled};
use crate::support::{confirmed, confirmed_with};
use paper::{Reading, Shrinking};

fn classes() -> Question {
    Question::classify([Class::DuallyChordal, Class::DoublyChordal])
}

fn distance_questions() -> [Question; 4] {
    [Question::radius(), Question::diameter(), Question::center(), Question::eccentricities()]
}

fn by_method<'g>(graph: &'g Graph, question: &Question) -> Verified<'g> {
    confirmed_with(&Solver::new().method(Method::DuallyChordal), graph, question)
}

/// The graph with each of `pairs`, taken modulo its size, turned from edge to non-edge or back.
pub fn flipped(graph: &Graph, pairs: &[(u32, u32)]) -> Graph {
    let n = graph.vertex_count() as u32;
    let mut edges: std::collections::BTreeSet<_> = graph.edges().collect();
    for (u, v) in pairs.iter().map(|&(u, v)| (u % n, v % n)).filter(|(u, v)| u != v) {
        if !edges.remove(&(u.min(v), u.max(v))) {
            edges.insert((u.min(v), u.max(v)));
        }
    }
    Graph::from_edges(n as usize, edges).unwrap()
}

#[test]
fn all_small_graphs_are_classified_and_members_measured() {
    let mut counts = Vec::new();
    for n in 0..=7 {
        let (mut dually, mut doubly) = (0, 0);
        for (seed, graph) in (0..).zip(all_graphs(n)) {
            let graph = relabelled(&graph, seed);
            let claims = confirmed(&graph, &classes()).claims().clone();
            if n == 0 || !Oracle::new(&graph).is_connected() {
                continue;
            }
            let is_member = claims.dually_chordal.unwrap();
            let cycles = graph.edge_count() + 1 - n;
            assert_eq!(paper::spanning_tree_weight(&graph) == 2 * cycles, is_member, "Theorem 3");
            dually += usize::from(is_member);
            doubly += usize::from(claims.doubly_chordal.unwrap());
            for question in distance_questions().iter().filter(|_| is_member) {
                assert!(by_method(&graph, question).is_complete());
            }
        }
        counts.push((dually, doubly));
    }
    assert_eq!(counts[1..], [(1, 1), (1, 1), (2, 2), (5, 5), (16, 15), (65, 57), (350, 264)]);
}

#[test]
fn long_paths_stars_and_cycles_need_no_stack() {
    for family in [Family::Path, Family::Star, Family::Cycle] {
        let graph = generate(family, 50_000, 0).unwrap();
        let solver = Solver::new().method(Method::DuallyChordal);
        let answer = solver.solve(&graph, &Question::eccentricities()).unwrap();
        assert_eq!(answer.is_complete(), family != Family::Cycle);
    }
}

#[test]
fn certificates_are_stable() {
    let sun = Graph::from_edges(
        6,
        [(0, 1), (0, 2), (1, 2), (0, 3), (1, 3), (1, 4), (2, 4), (0, 5), (2, 5)],
    );
    let graphs = [graph6("E?zW"), sun.unwrap(), generate(Family::Cycle, 8, 0).unwrap()];
    let question = Question::classify([Class::DuallyChordal]);
    let mut lines: Vec<_> =
        graphs.iter().map(|graph| confirmed(graph, &question).certificate_json()).collect();
    lines.extend(distance_questions().map(|ask| by_method(&graphs[0], &ask).certificate_json()));
    crate::snapshot!("dually_chordal", lines.join("\n"));
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn any_graph_is_classified(graph in any_graph(0..=11)) {
        prop_assert!(confirmed(&graph, &classes()).is_complete());
    }

    #[test]
    fn near_members_get_a_witness_that_theorem_3_agrees_with(
        graph in strategy(Family::DuallyChordal, 8..=300),
        pairs in prop::collection::vec(any::<(u32, u32)>(), 0..3),
    ) {
        let graph = flipped(&graph, &pairs);
        let answer = Solver::new().solve(&graph, &classes()).unwrap();
        // A flip that disconnects the graph has taken a bridge, and Theorem 3 is for connected ones.
        let radius = Solver::new().solve(&graph, &Question::radius()).unwrap().claims().radius;
        if radius != Some(Distance::Infinite) {
            let cycles = graph.edge_count() + 1 - graph.vertex_count();
            let is_member = paper::spanning_tree_weight(&graph) == 2 * cycles;
            prop_assert_eq!(answer.claims().dually_chordal, Some(is_member));
        }
    }

    #[test]
    fn strongly_chordal_graphs_get_one_order_for_both(
        graph in strategy(Family::StronglyChordal, 1..=200),
    ) {
        let answer = Solver::new().solve(&graph, &classes()).unwrap();
        prop_assert_eq!(answer.claims().doubly_chordal, Some(true));
    }

    #[test]
    fn the_radius_is_that_of_algorithm_2(graph in strategy(Family::DuallyChordal, 2..=40)) {
        let order = Shrinking::new(&graph).algorithm_1(0);
        let (vertex, radius) = paper::algorithm_2(&graph, &order, Reading::Repaired);
        let answer = by_method(&graph, &Question::center());
        prop_assert_eq!(answer.claims().radius, Some(Distance::Finite(radius)));
        prop_assert!(answer.claims().center.as_ref().unwrap().contains(&vertex));
    }

    #[test]
    fn medium_members_agree_with_the_general_method(
        graph in strategy(Family::DuallyChordal, 50..=300),
    ) {
        for question in distance_questions() {
            let [own, general] = [Method::DuallyChordal, Method::General].map(|method| {
                let answer = Solver::new().method(method).solve(&graph, &question).unwrap();
                let claims = answer.claims().clone();
                (claims.radius, claims.diameter, claims.center, claims.eccentricities)
            });
            prop_assert_eq!(own, general);
        }
    }
}
