//! Theorem 7: if the sweep misses the diameter D of an AT-free graph, the graph has an induced
//! ladder or star-ladder of D - 1 squares. One is found in O(n + m).
//!
//! Let u and v be the ends of the sweep. The paper's proof takes
//!
//! - a diametral pair x, y of vertices that both end a LexBFS, with x on the side of u;
//! - any *rightmost* shortest path from x to v: one whose vertices, in sum, come earliest in the
//!   LexBFS from u.
//!
//! In each of its cases, that path is one rail, and the other rail ends at y, which is adjacent to
//! v. The only diagonal, if there is one, joins the second vertex of the path to the first of the
//! other rail.
//!
//! We make the same choices. A LexBFS from one vertex of a diametral pair ends at another such
//! vertex, so two searches give x and y, and by Proposition 2, y is the one next to v. With the first
//! rail fixed, we search all second rails at once. So the search succeeds whenever the graph is
//! AT-free, and on any other graph it gives up, or finds a ladder all the same, in as little time.

use super::Found;
use crate::certificate::ObstructionKind;
use crate::graph::{Adjacency, Vertex};
use crate::solve::budget::Budget;
use crate::solve::search::{Bfs, LexBfs, NONE, positions};

/// `None` if time has run out, or if no ladder is found, in which case the graph is not AT-free.
pub(in crate::solve::distance) fn in_at_free(
    graph: &Adjacency,
    [_, u, v]: [Vertex; 3],
    pair: [Vertex; 2],
    budget: &Budget<'_>,
) -> Option<Found> {
    let search = |start| (!budget.is_spent()).then(|| LexBfs::order_from(graph, start));
    let first = *search(pair[0])?.last()?;
    let second = *search(first)?.last()?;
    let [x, y] =
        [[first, second], [second, first]].into_iter().find(|&[_, y]| graph.has_edge(v, y))?;
    // Ties are broken as in the sweep, so this is its second order.
    let rail = rightmost_path(graph, &positions(&search(u)?), x, v);
    let other = second_rail(graph, &rail, y)?;
    let starred = graph.has_edge(other[0], rail[1]);
    let kind = if starred { ObstructionKind::StarLadder } else { ObstructionKind::Ladder };
    Some((kind, rail.into_iter().zip(other).flat_map(<[Vertex; 2]>::from).collect()))
}

/// A shortest path from `from` to `to` with the least sum of positions.
fn rightmost_path(graph: &Adjacency, position: &[u32], from: Vertex, to: Vertex) -> Vec<Vertex> {
    let mut bfs = Bfs::new(graph);
    let distance = bfs.distances(&[to]);
    let (mut sum, mut next) = (vec![0u64; distance.len()], vec![None; distance.len()]);
    for &v in bfs.order() {
        let nearer = |&w: &Vertex| distance[w as usize] < distance[v as usize];
        let best =
            graph.neighbors(v).iter().copied().filter(nearer).min_by_key(|&w| sum[w as usize]);
        sum[v as usize] = u64::from(position[v as usize]) + best.map_or(0, |w| sum[w as usize]);
        next[v as usize] = best;
    }
    std::iter::successors(Some(from), |&v| next[v as usize]).collect()
}

/// A path to `end` that makes an induced ladder or star-ladder with the shortest path `rail`.
///
/// Each vertex can stand at one rung only, which its neighbours on `rail` decide. The path is a
/// shortest one to `end` in the whole graph, so it has no chord.
fn second_rail(graph: &Adjacency, rail: &[Vertex], end: Vertex) -> Option<Vec<Vertex>> {
    const BARRED: u32 = NONE - 1;
    let mut rung = vec![NONE; graph.vertex_count()];
    for (index, &v) in (0..).zip(rail) {
        for &w in graph.neighbors(v) {
            rung[w as usize] = match (rung[w as usize], index) {
                (NONE, _) => index,
                (0, 1) => 0,
                _ => BARRED,
            };
        }
    }
    rail.iter().for_each(|&v| rung[v as usize] = BARRED);
    let squares = rail.len() as u32 - 1;
    if squares < 2 || rung[end as usize] != squares {
        return None;
    }

    let mut bfs = Bfs::new(graph);
    let distance = bfs.distances(&[end]);
    let mut next: Vec<Option<Vertex>> = vec![None; distance.len()];
    for &v in &bfs.order()[1..] {
        let own = squares.checked_sub(distance[v as usize])?;
        if rung[v as usize] == own {
            let leads_on = |&w: &Vertex| {
                rung[w as usize] == own + 1 && (w == end || next[w as usize].is_some())
            };
            next[v as usize] = graph.neighbors(v).iter().copied().find(leads_on);
            if own == 0 && next[v as usize].is_some() {
                return Some(std::iter::successors(Some(v), |&w| next[w as usize]).collect());
            }
        }
    }
    None
}
