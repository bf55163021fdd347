//! Inputs of kinds that other libraries have got wrong. Those about classes and disconnected or
//! empty graphs stand with the tests of their solvers.

use graphcert::formats::{Document, ReadOptions, Reader};
use graphcert::{Class, Distance, Question};
use serde_json::{Value, json};

use crate::support::confirmed;
use crate::support::oracle::graph6;

fn read(text: &'static str) -> Document {
    Reader::new(text.as_bytes(), "file", &ReadOptions::default())
        .unwrap()
        .next()
        .unwrap()
        .unwrap()
        .parse()
        .unwrap()
}

#[test]
fn a_loop_does_not_stop_the_test_for_chordality() {
    let document = read("0 1\n1 2\n2 3\n1 1\n");
    assert!(document.notes().concat().contains("loop"));
    assert_eq!(
        confirmed(document.graph(), &Question::classify([Class::Chordal])).claims().chordal,
        Some(true)
    );
}

#[test]
fn weights_are_ignored_but_not_in_silence() {
    let document = read("0 1 5\n1 2 1\n2 3 7\n0 2 9\n");
    assert!(document.notes().concat().contains("weights"));
    assert_eq!(
        confirmed(document.graph(), &Question::diameter()).claims().diameter,
        Some(Distance::Finite(2))
    );
}

#[test]
fn a_path_has_one_lexbfs_order_from_its_end() {
    let graph = graph6("Bg");
    let certificate: Value =
        serde_json::from_str(&confirmed(&graph, &Question::sweep(Some(0))).certificate_json())
            .unwrap();
    assert_eq!(certificate["proofs"][0]["orders"][0], json!([0, 1, 2]));
}

#[test]
fn a_steiner_tree_has_no_cycle() {
    let graph = graph6("H{O_H?@");
    let answer = confirmed(&graph, &Question::steiner([0, 1, 6, 8]));
    assert_eq!(answer.claims().steiner_tree.as_ref().map(Vec::len), Some(6));
}
