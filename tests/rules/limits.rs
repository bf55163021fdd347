//! Short proofs that ask for much work. Past a limit of the format there is no verdict.

use graphcert::{Graph, check};

use crate::judge;
use crate::table::certificate;

fn star(n: u32) -> Graph {
    Graph::from_edges(n as usize, (1..n).map(|leaf| (0, leaf))).unwrap()
}

fn path(n: u32) -> Graph {
    Graph::from_edges(n as usize, (1..n).map(|v| (v - 1, v))).unwrap()
}

/// Why the proof is not judged.
fn refusal(graph: &Graph, question: &str, proof: &str) -> String {
    let rejection = check(graph, certificate(graph, question, "connected: true", proof));
    let rejection = rejection.unwrap_err();
    assert!(rejection.is_unsupported(), "{rejection}");
    rejection.to_string()
}

fn past_limit(rule: &str, what: &str, limit: u32) -> String {
    format!("rule {rule}: its {what} take more than {limit} steps, the limit for this graph")
}

/// In a star this makes one clique of all the leaves.
fn center_first(n: u32, width: u32) -> String {
    format!("{{rule: elimination_width, width: {width}, order: {:?}}}", Vec::from_iter(0..n))
}

#[test]
fn every_set_is_tried_up_to_sixteen_vertices() {
    let (question, proof) = ("dominate, radius: 1", "{rule: exhaustive_search}");
    assert_eq!(judge(&path(16), question, "domination_number: 6", proof), "upper_bound_unproved");
    assert_eq!(judge(&path(16), question, "domination_number: 7", proof), "lower_bound_unproved");
    assert_eq!(
        refusal(&path(17), question, proof),
        "rule exhaustive_search: it is limited to graphs of 16 vertices"
    );
}

#[test]
fn the_cases_of_a_packing_have_a_limit() {
    const N: u32 = 34_000;
    let (substitutes, cases) = (vec![0; N as usize], vec!["[[], [0]]"; N as usize].join(", "));
    let proof = format!(
        "{{rule: disk_packing, scale: 1, substitutes: {substitutes:?}, groups: [[[0], [{cases}]]]}}"
    );
    assert_eq!(
        refusal(&star(N), "dominate, radius: 1", &proof),
        past_limit("disk_packing", "cases", 16 * ((1 << 26) + 32 * (2 * N - 1)))
    );
}

#[test]
#[ignore = "it finds disks of 2^26 vertices in all"]
fn the_disks_of_a_packing_have_a_limit() {
    const N: u32 = 8300;
    let (zeros, all) = (vec![0; N as usize], Vec::from_iter(0..N));
    let proof = format!(
        "{{rule: ball_packing, radius: infinite, scale: 1, substitutes: {zeros:?}, \
         groups: [[{all:?}, [[[], {zeros:?}]]]]}}"
    );
    assert_eq!(
        refusal(&path(N), "p-center, p: 1", &proof),
        past_limit("ball_packing", "disks", (1 << 26) + 32 * (2 * N - 1))
    );
}

/// The fill would have five billion edges, and the limit allows a fifth of that.
#[test]
fn the_last_clique_of_an_order_is_never_counted() {
    const N: u32 = 100_000;
    let (graph, claim) = (star(N), format!("treewidth_bounds: [0, {}]", N - 1));
    let verdict = |width| judge(&graph, "treewidth", &claim, &center_first(N, width));
    assert_eq!(verdict(N - 1), "partial");
    assert_eq!(verdict(N - 2), "elimination_width/too_wide");
}

/// Lone vertices after the star keep its clique from being the last.
#[test]
#[ignore = "it counts 2^30 neighbours"]
fn the_fill_of_an_order_has_a_limit() {
    const N: u32 = 50_000;
    let graph = Graph::from_edges(2 * N as usize, star(N).edges()).unwrap();
    assert_eq!(
        refusal(&graph, "treewidth", &center_first(2 * N, N)),
        past_limit("elimination_width", "neighbours", (1 << 30) + 256 * (3 * N - 1))
    );
}
