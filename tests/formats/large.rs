//! Files large enough for parallel parsing and construction, compared with a plain set of edges.

use std::collections::{BTreeMap, BTreeSet};

use graphcert::Graph;

use crate::{assert_refused, read};

const N: u64 = 30_011;

/// Seeded pairs in `1..=N`, with loops, repeats and a hub.
fn pairs() -> Vec<(u64, u64)> {
    let mut state = 1u64;
    let mut next = move || {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (state >> 33) % N + 1
    };
    (0..200_000).map(|i| (next(), if i % 5 == 0 { 77 } else { next() })).collect()
}

fn lists() -> BTreeMap<u64, BTreeSet<u64>> {
    let mut lists = BTreeMap::<u64, BTreeSet<u64>>::new();
    for (u, v) in pairs().into_iter().filter(|(u, v)| u != v) {
        lists.entry(u).or_default().insert(v);
        lists.entry(v).or_default().insert(u);
    }
    lists
}

/// `name` must keep the order of the numbers.
fn assert_matches(graph: &Graph, name: impl Fn(u64) -> String) {
    let lists = lists();
    assert_eq!(2 * graph.edge_count(), lists.values().map(BTreeSet::len).sum::<usize>());
    for (&u, list) in &lists {
        let neighbors = graph.neighbors(graph.vertex(&name(u)).unwrap());
        assert!(neighbors.iter().map(|&v| graph.name(v)).eq(list.iter().map(|&v| name(v))), "{u}");
    }
}

fn lines(line: impl Fn(u64, u64) -> String) -> String {
    pairs().into_iter().map(|(u, v)| line(u, v)).collect()
}

#[test]
fn edge_lists_with_dense_sparse_huge_and_worded_names() {
    let namings: [fn(u64) -> String; 5] = [
        |v| v.to_string(),
        |v| (3 * v).to_string(),
        |v| (70_001 * v).to_string(),
        |v| (v * v * v).to_string(),
        |v| if v < 10_000 { v.to_string() } else { format!("v{v}") },
    ];
    for (name, end) in namings.into_iter().zip(["\n", " 0.5\r\n", "\r", "\t1\n", "\n"]) {
        assert_matches(read(lines(|u, v| format!("{} {}{end}", name(u), name(v)))).graph(), name);
    }
}

#[test]
fn the_other_numerical_formats() {
    let lists = lists();
    let m = lists.values().map(BTreeSet::len).sum::<usize>() / 2;
    let list = |u| {
        lists.get(&u).into_iter().flatten().rev().map(|v| format!("{v} ")).collect::<String>()
            + "\n"
    };
    for text in [
        format!("p tw {N} 200000\n{}", lines(|u, v| format!("{u} {v}\n"))),
        format!("p sp {N} 200000\n{}", lines(|u, v| format!("a {u} {v} 9\n"))),
        format!("from,to,note\n{}", lines(|u, v| format!("{u},{v},\"\n1,2\n\"\n"))),
        format!("{N} {m}\n{}", (1..=N).map(list).collect::<String>()),
    ] {
        assert_matches(read(text).graph(), |v| v.to_string());
    }
}

#[test]
fn an_error_far_into_a_file_has_its_line() {
    let body = lines(|u, v| format!("{u} {v}\r\n"));
    assert_refused(&format!("p tw {N} 400001\n{body}1 x\n{body}"), 200_002, "\"x\"");
}
