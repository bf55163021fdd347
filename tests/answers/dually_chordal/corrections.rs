//! Each place where the printed paper needs a repair, with a graph that shows it.

use graphcert::{Class, Distance, Eccentricities, Graph, Question};

use super::paper::{Reading, Shrinking, algorithm_2, algorithm_3, algorithm_3_main_loop};
use crate::support::confirmed;
use crate::support::oracle::{Oracle, graph6};

#[test]
fn algorithm_2_must_test_the_eccentricity() {
    let graph = graph6("I?`@Cb@wG");
    let order = Shrinking::new(&graph).extremal(&[5, 3, 4, 7, 0, 1, 8, 9, 6, 2]).unwrap();
    assert_eq!(algorithm_2(&graph, &order, Reading::Printed).1, 2);
    assert_eq!(algorithm_2(&graph, &order, Reading::Repaired).1, 3);
    let answer = super::by_method(&graph, &Question::radius());
    assert_eq!(answer.claims().radius, Some(Distance::Finite(3)));
}

#[test]
fn algorithm_3_must_delete_every_vertex_it_has_handled() {
    let graph = graph6("CU");
    let order = Shrinking::new(&graph).extremal(&[1, 3, 0, 2]).unwrap();
    let run = |how| algorithm_3_main_loop(Shrinking::new(&graph), vec![2, 0, 0, 1], &order, how);
    assert_eq!(run(Reading::Printed), [1, 2, 3]);
    assert!(!Oracle::new(&graph).induces_connected(&[1, 2, 3]));
    assert_eq!(run(Reading::Repaired), [0, 1, 2, 3]);
}

#[test]
fn algorithm_3_must_stop_at_the_last_vertex() {
    assert_eq!(algorithm_3(&graph6("@"), &[2], Reading::Printed), None);
    assert_eq!(algorithm_3(&graph6("@"), &[2], Reading::Repaired), Some(vec![0]));
}

#[test]
fn lemma_2_must_shift_from_the_deleted_vertex_on() {
    // On the path 0, 1, 2, the neighbourhood of the first vertex lies in that of the second.
    let (path, order, i) = (Graph::from_edges(3, [(0, 1), (1, 2)]).unwrap(), [0, 1, 2], 0);
    let mut rest = Shrinking::new(&path);
    assert!(rest.clone().extremal(&order).is_some());
    rest.delete(order[i]);
    assert!(rest.clone().extremal(&[0, 1].map(|k| order[k + usize::from(k > i)])).is_none());
    assert!(rest.extremal(&[0, 1].map(|k| order[k + usize::from(k >= i)])).is_some());
}

#[test]
fn theorem_4_needs_suns_with_adjacent_outer_vertices() {
    let graph = graph6("GCZH{{");
    let oracle = Oracle::new(&graph);
    // Berge's test: for any three vertices, the disks that hold two of them have a common vertex.
    for [a, b, c] in (0..512).map(|code| [code / 64, code / 8 % 8, code % 8]) {
        let least_radius = |v| {
            let mut distances = [a, b, c].map(|end| oracle.distance(v, end));
            distances.sort_unstable();
            distances[1]
        };
        let is_common = |x| graph.vertices().all(|v| oracle.distance(v, x) <= least_radius(v));
        assert!(graph.vertices().any(is_common), "the disks are Helly");
    }
    // A usual sun with k >= 4 would be the whole graph, and has four vertices of degree 2.
    assert!(graph.vertices().filter(|&v| graph.neighbors(v).len() == 2).count() < 4);
    let answer = confirmed(&graph, &Question::classify([Class::DuallyChordal]));
    assert_eq!(answer.claims().dually_chordal, Some(false));
}

#[test]
fn theorem_5_needs_the_refined_step() {
    let graph = graph6("C^");
    let plain: Vec<usize> =
        Shrinking::new(&graph).algorithm_1(3).iter().map(|step| step.0).collect();
    assert_eq!(plain, [2, 1, 0, 3]);
    assert!(!Oracle::new(&graph).is_clique(graph.neighbors(2)));
    let answer = confirmed(&graph, &Question::classify([Class::DoublyChordal]));
    assert_eq!(answer.claims().doubly_chordal, Some(true));
}

#[test]
fn theorem_6_builds_eccentricities_2_3_and_4() {
    // The construction on one vertex 0: v1 = 1, v2 = 2, u1 = 3 and u2 = 4.
    let graph = Graph::from_edges(5, [(0, 1), (0, 2), (1, 3), (2, 4)]).unwrap();
    let answer = super::by_method(&graph, &Question::eccentricities());
    let Some(Eccentricities::Finite(table)) = &answer.claims().eccentricities else { panic!() };
    assert_eq!(table.iter().map(|entry| entry.1).collect::<Vec<_>>(), [2, 3, 3, 4, 4]);
}
