//! Files large enough for parallel parsing and construction, compared with a plain set of edges.

use std::collections::{BTreeMap, BTreeSet};
use std::io::Read;

use graphcert::Graph;
use graphcert::formats::ReadOptions;
use liblzma::read::XzEncoder;
use liblzma::stream::{Check, MtStreamBuilder};
use sha2::{Digest, Sha256};

use crate::{assert_refused, read, read_with};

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

/// Sorted runs and bands skip the sorting, so each way of being nearly sorted is tried.
#[test]
fn edges_that_are_sorted_or_nearly_so() {
    let lists = lists();
    let arcs = || lists.iter().flat_map(|(&u, list)| list.iter().map(move |&v| (u, v)));
    let sorted: Vec<(u64, u64)> = arcs().filter(|(u, v)| u < v).collect();
    let with = |at: usize, edge| [&sorted[..at], &[edge], &sorted[at..]].concat();
    let seam = 1 << 16;
    for edges in [
        sorted.clone(),
        arcs().collect(),
        with(seam, sorted[seam - 1]),
        with(seam, sorted[5]),
        with(999, (sorted[999].0, sorted[999].0)),
        [&sorted[seam..], &sorted[..seam]].concat(),
    ] {
        let text: String = edges.iter().map(|(u, v)| format!("{u} {v}\n")).collect();
        let graph = read(format!("p tw {N} {}\n{text}", edges.len())).into_graph();
        assert_matches(&graph, |v| v.to_string());
    }
}

#[test]
fn the_digest_of_a_large_graph_is_the_one_that_the_format_defines() {
    let graph = read(lines(|u, v| format!("{u} {v}\n"))).into_graph();
    let number = |number: usize| (number as u32).to_le_bytes();
    let mut bytes = [&b"graphcert graph 1\n"[..], &number(graph.vertex_count())].concat();
    for u in graph.vertices() {
        let higher = Vec::from_iter(graph.neighbors(u).iter().filter(|&&v| v > u));
        bytes.extend(
            [&number(graph.name(u).len()), graph.name(u).as_bytes(), &number(higher.len())]
                .concat(),
        );
        bytes.extend(higher.iter().flat_map(|v| v.to_le_bytes()));
    }
    let digest: String = Sha256::digest(bytes).iter().map(|byte| format!("{byte:02x}")).collect();
    assert_eq!(graph.sha256(), digest);
}

#[test]
fn xz_in_many_blocks_is_read_whole_or_refused() {
    let text = lines(|u, v| format!("{u} {v}\n"));
    let mut settings = MtStreamBuilder::new();
    let stream = settings.preset(0).check(Check::Crc64).block_size(1 << 18).encoder().unwrap();
    let mut bytes = Vec::new();
    XzEncoder::new_stream(text.as_bytes(), stream).read_to_end(&mut bytes).unwrap();
    assert_matches(read(&bytes).graph(), |v| v.to_string());

    let mut damaged = bytes.clone();
    damaged[bytes.len() * 3 / 4] ^= 1;
    for broken in [&damaged[..], &bytes[..bytes.len() * 3 / 4], &bytes[..bytes.len() - 1]] {
        assert!(read_with(broken, &ReadOptions::default()).is_err());
    }
}
