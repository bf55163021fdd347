//! From a search that went wrong to a hole in the square, or a triple without the Helly property.
//!
//! Let x be numbered in the first bad step, next to a conflict. No closed neighbourhood holds x
//! together with all the older vertices within two steps of it, or that one would have been picked.
//! Take the longest prefix P of those vertices that fits in one with x, and let y be the next. Up to
//! y, and then x, the numbering is a maximum cardinality search of the square. So either P, y and x
//! form a clique of the square that no neighbourhood holds, or a hole passes through y and x.

use std::collections::VecDeque;

use super::search::{Conflict, Search};
use crate::certificate::Proof;
use crate::graph::{Adjacency, Vertex};
use crate::solve::search::{NONE, closed};

/// The first `sound` steps of `search` pass the test, and all of them together give `conflict`.
pub(super) fn find(mut search: Search<'_>, mut sound: u32, mut conflict: Conflict) -> Proof {
    let graph = search.graph;
    let mut unsound = search.steps;
    while unsound - sound > 1 {
        let middle = sound.midpoint(unsound);
        match search.conflict_within(middle) {
            Some(found) => (unsound, conflict) = (middle, found),
            None => sound = middle,
        }
    }
    let x = closed(graph, conflict.0)
        .find(|&x| search.step_of[x as usize] == sound)
        .expect("only a step that changes a parent can cause a conflict");

    // For each member of N[x], one more than the length of the prefix that its neighbourhood holds.
    let mut held = vec![0; graph.vertex_count()];
    closed(graph, x).for_each(|g| held[g as usize] = 1);
    let (mut prefix, mut holder) = (Vec::new(), x);
    let older = search.numbered_within(sound);
    for (index, &y) in older.iter().enumerate() {
        let Some(link) = closed(graph, y).find(|&h| held[h as usize] > 0) else { continue };
        let whole = prefix.len() as u32 + 1;
        if let Some(g) = closed(graph, y).find(|&g| held[g as usize] == whole) {
            closed(graph, y).for_each(|g| held[g as usize] += u32::from(held[g as usize] == whole));
            holder = g;
            prefix.push(y);
            continue;
        }
        let pick = search.picks[search.step_of[y as usize] as usize];
        let mut roles = vec![Role::Barred; graph.vertex_count()];
        older[..index].iter().for_each(|&v| roles[v as usize] = Role::Open);
        prefix.iter().for_each(|&v| roles[v as usize] = Role::Goal);
        for v in closed(graph, pick) {
            if roles[v as usize] == Role::Goal {
                roles[v as usize] = Role::Barred;
            }
        }
        if prefix.iter().all(|&v| roles[v as usize] == Role::Barred) {
            return Proof::HellyTriple { triple: [holder, link, pick] };
        }
        let mut cycle = path_in_square(graph, y, roles);
        cycle.push(x);
        return Proof::SquareHole { cycle };
    }
    unreachable!("a neighbourhood with x and all its older vertices would have been picked")
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Role {
    Barred,
    Open,
    Goal,
}

/// A shortest path in the square from a goal to `start`. Each neighbourhood is opened once.
fn path_in_square(graph: &Adjacency, start: Vertex, mut roles: Vec<Role>) -> Vec<Vertex> {
    let mut is_opened = vec![false; graph.vertex_count()];
    let mut previous = vec![NONE; graph.vertex_count()];
    let mut queue = VecDeque::from([start]);
    while let Some(v) = queue.pop_front() {
        let fresh =
            closed(graph, v).filter(|&f| !std::mem::replace(&mut is_opened[f as usize], true));
        for w in fresh.flat_map(|f| closed(graph, f)) {
            match std::mem::replace(&mut roles[w as usize], Role::Barred) {
                Role::Barred => {}
                Role::Open => {
                    previous[w as usize] = v;
                    queue.push_back(w);
                }
                Role::Goal => {
                    previous[w as usize] = v;
                    let back = |&u: &Vertex| (u != start).then(|| previous[u as usize]);
                    return std::iter::successors(Some(w), back).collect();
                }
            }
        }
    }
    unreachable!("the last vertex of a maximum cardinality search is simplicial or on a hole")
}
