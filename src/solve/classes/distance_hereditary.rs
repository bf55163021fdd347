//! Distance-hereditary graphs: those in which every induced path is a shortest path.
//!
//! They are the graphs that vanish when pendant vertices and twins are deleted, in any order
//! (Bandelt and Mulder, "Distance-hereditary graphs"). Twins are found by hashing neighbourhoods,
//! and each match is confirmed. If the pruning gets stuck, the rest holds an induced path that is
//! not shortest. Both answers take O((n + m) log n) time, given that hashes seldom collide.

use hashbrown::HashTable;

use super::Verdict;
use super::subgraphs::{cut_to_first_failure, refute_near, refute_within};
use crate::certificate::Proof;
use crate::graph::{Adjacency, Vertex};
use crate::solve::search::{Bfs, UNREACHED};

/// A pruning sequence, or a detour.
pub(super) fn recognize(graph: &Adjacency) -> Verdict {
    let decide = |graph: &Adjacency| prune(graph).map_err(|rest| detour_among(graph, rest));
    match refute_near(graph, 0, |ball| decide(ball).err()) {
        Some(detour) => Err(detour),
        None => decide(graph).map(|steps| Proof::PruningSequence { steps }),
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum State {
    /// To be examined, since its neighbourhood is new.
    Waiting,
    /// In both tables, under its present neighbourhood.
    Filed,
    Deleted,
}

/// What is left of a vertex's neighbourhood.
#[derive(Clone, Copy)]
struct Remaining {
    key_sum: u64,
    degree: u32,
    state: State,
}

/// A fixed key that looks random: the output function of SplitMix64.
fn key(vertex: Vertex) -> u64 {
    let mut bits = (u64::from(vertex) + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    bits = (bits ^ bits >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    bits = (bits ^ bits >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
    bits ^ bits >> 31
}

/// The hashes of the open and the closed neighbourhood.
fn hashes(remaining: &[Remaining], vertex: Vertex) -> [u64; 2] {
    let open = remaining[vertex as usize].key_sum;
    [open, open.wrapping_add(key(vertex))]
}

/// The steps that delete every vertex, or the vertices that no step deletes.
fn prune(graph: &Adjacency) -> Result<Vec<[Vertex; 2]>, Vec<Vertex>> {
    let whole = |neighbors: &[Vertex]| Remaining {
        key_sum: neighbors.iter().fold(0, |sum, &w| sum.wrapping_add(key(w))),
        degree: neighbors.len() as u32,
        state: State::Waiting,
    };
    let mut remaining: Vec<_> = graph.vertices().map(|v| whole(graph.neighbors(v))).collect();
    let mut tables = [HashTable::<Vertex>::new(), HashTable::new()];
    let mut waiting: Vec<Vertex> = graph.vertices().rev().collect();
    let mut steps = Vec::with_capacity(graph.vertex_count());
    while let Some(v) = waiting.pop() {
        let (own, degree) = (hashes(&remaining, v), remaining[v as usize].degree);
        let is_twin = |kind: usize, other: Vertex| {
            let shared = |&w: &Vertex| {
                w == other
                    || remaining[w as usize].state == State::Deleted
                    || graph.has_edge(other, w)
            };
            hashes(&remaining, other)[kind] == own[kind]
                && remaining[other as usize].degree == degree
                && graph.neighbors(v).iter().all(shared)
        };
        let twin = |kind: usize| tables[kind].find(own[kind], |&w| is_twin(kind, w)).copied();
        let Some(partner) = (degree <= 1).then_some(v).or_else(|| (0..2).find_map(twin)) else {
            remaining[v as usize].state = State::Filed;
            for (kind, table) in tables.iter_mut().enumerate() {
                table.insert_unique(own[kind], v, |&w| hashes(&remaining, w)[kind]);
            }
            continue;
        };
        steps.push([v, partner]);
        remaining[v as usize].state = State::Deleted;
        for &w in graph.neighbors(v) {
            if remaining[w as usize].state == State::Filed {
                for (table, hash) in tables.iter_mut().zip(hashes(&remaining, w)) {
                    table.find_entry(hash, |&filed| filed == w).expect("it is filed").remove();
                }
                remaining[w as usize].state = State::Waiting;
                waiting.push(w);
            }
            let entry = &mut remaining[w as usize];
            entry.key_sum = entry.key_sum.wrapping_sub(key(v));
            entry.degree -= 1;
        }
    }
    if steps.len() == graph.vertex_count() {
        return Ok(steps);
    }
    Err(graph.vertices().filter(|&v| remaining[v as usize].state == State::Filed).collect())
}

/// A detour among `suspects`, which induce a graph that is not distance-hereditary.
///
/// Each round brings to the front a new vertex that every obstruction among the suspects contains.
/// In a hole, house, domino or gem, all but at most three vertices start a detour, so there are at
/// most four rounds.
fn detour_among(graph: &Adjacency, mut suspects: Vec<Vertex>) -> Proof {
    loop {
        if let Some(detour) = refute_within(graph, &suspects, detour_from_first) {
            return detour;
        }
        cut_to_first_failure(graph, &mut suspects, |prefix| prune(prefix).is_ok());
        suspects.rotate_right(1);
    }
}

/// An induced path from vertex 0 that is not shortest, if there is one.
///
/// Call the neighbours of a vertex that are nearer to vertex 0 its parents. Where such a path first
/// fails to move away, it shows two vertices of one layer that have different parents, and that are
/// adjacent or have a child in common.
fn detour_from_first(graph: &Adjacency) -> Option<Proof> {
    let distance = Bfs::new(graph).distances(&[0]);
    let layer = |v: Vertex| distance[v as usize];
    let (mut all_parents, mut ends) = (Vec::<Vertex>::new(), vec![0u32]);
    for v in graph.vertices() {
        all_parents.extend(graph.neighbors(v).iter().filter(|&&w| layer(w) < layer(v)));
        ends.push(all_parents.len() as u32);
    }
    let parents =
        |v: Vertex| &all_parents[ends[v as usize] as usize..ends[v as usize + 1] as usize];

    let mut reached: Vec<Vertex> = graph.vertices().filter(|&v| layer(v) != UNREACHED).collect();
    reached.sort_unstable_by_key(|&v| (layer(v), parents(v), v));
    let mut family = vec![0; graph.vertex_count()];
    for siblings in reached.chunk_by(|&v, &w| parents(v) == parents(w)) {
        siblings.iter().for_each(|&v| family[v as usize] = siblings[0]);
    }
    let differ = |v: Vertex, w: Vertex| family[v as usize] != family[w as usize];
    let mut link = reached.iter().find_map(|&v| {
        let beside = graph.neighbors(v).iter().find(|&&w| layer(w) == layer(v) && differ(v, w));
        // Two such parents that are adjacent would have been found a layer earlier.
        let above = || parents(v).windows(2).find(|pair| differ(pair[0], pair[1]));
        beside.map(|&w| vec![v, w]).or_else(|| above().map(|pair| vec![pair[0], v, pair[1]]))
    })?;

    let private_parent = |link: &[Vertex]| {
        parents(link[0]).iter().copied().find(|&p| !graph.has_edge(link[link.len() - 1], p))
    };
    let fork = private_parent(&link).or_else(|| {
        link.reverse();
        private_parent(&link)
    })?;
    let shortest_path_to = |end: Vertex| {
        let mut path: Vec<Vertex> =
            std::iter::successors(Some(end), |&v| parents(v).first().copied()).collect();
        path.reverse();
        path
    };
    let shortcut = shortest_path_to(link[link.len() - 1]);
    Some(Proof::Detour { path: [shortest_path_to(fork), link].concat(), shortcut })
}
