//! The checker's own breadth-first searches.

use super::fault::Fault;
use super::input::{Label, NONE, in_range};
use crate::graph::{Adjacency, Direction, Graph, Vertex};

/// The distance to a vertex that no path reaches. It exceeds every true distance.
pub(super) const UNREACHED: u32 = u32::MAX;

/// The arcs that a search follows, and the same arcs from their other ends.
#[derive(Clone, Copy)]
pub(super) struct Ways<'a> {
    pub(super) ahead: &'a Adjacency,
    pub(super) behind: &'a Adjacency,
}

impl<'a> Ways<'a> {
    pub(super) fn new(graph: &'a Graph, direction: Direction) -> Self {
        Self { ahead: graph.lists(direction), behind: graph.lists(direction.opposite()) }
    }
}

/// Whether this many searches take longer than handing some of them to another thread.
pub(super) fn worth_threads(graph: &Adjacency, searches: usize) -> bool {
    (graph.vertex_count() + graph.edge_count()).saturating_mul(searches) > 20_000
}

/// The number of steps from the nearest of `sources` to each vertex.
pub(super) fn distances(graph: &Graph, sources: &[Vertex]) -> Vec<u32> {
    let mut distance = vec![UNREACHED; graph.vertex_count()];
    levels(Ways::new(graph, Direction::Forward), sources, u32::MAX, |level, vertices| {
        vertices.iter().for_each(|&v| distance[v as usize] = level)
    });
    distance
}

/// Calls `visit(level, vertices)` with the vertices at each distance from `sources`, up to `depth`.
/// Returns which vertices those were.
pub(super) fn levels(
    Ways { ahead: graph, behind }: Ways<'_>,
    sources: &[Vertex],
    depth: u32,
    mut visit: impl FnMut(u32, &[Vertex]),
) -> Vec<bool> {
    let mut seen = vec![false; graph.vertex_count()];

    // Each candidate is written at `end`, which moves on only if it is new. That spares the
    // processor a branch that it cannot predict.
    let mut queue = vec![0; graph.vertex_count() + 1];
    let (mut start, mut end) = (0, 0);
    for &source in sources {
        queue[end] = source;
        end += usize::from(!std::mem::replace(&mut seen[source as usize], true));
    }
    let mut unseen = graph.vertex_count();
    for level in 0.. {
        // Dropping the earlier levels now and then keeps the queue in the cache.
        if start > 4096 {
            queue.copy_within(start..end, 0);
            (start, end) = (0, end - start);
        }
        let (found, next) = queue.split_at_mut(end);
        let frontier = &found[std::mem::replace(&mut start, end)..];
        if frontier.is_empty() {
            break;
        }
        visit(level, frontier);
        unseen -= frontier.len();
        if level == depth || unseen == 0 {
            break;
        }
        end += if is_crowded(graph, frontier.iter().copied(), unseen) {
            ask_neighbors(behind, &mut seen, next)
        } else {
            tell_neighbors(graph, frontier, &mut seen, next)
        };
    }
    seen
}

/// Writes the unseen neighbours of `frontier` to `next`, marks them and counts them.
#[inline(never)]
fn tell_neighbors(
    ahead: &Adjacency,
    frontier: &[Vertex],
    seen: &mut [bool],
    next: &mut [Vertex],
) -> usize {
    let mut count = 0;
    for &v in frontier {
        for &w in ahead.neighbors(v) {
            next[count] = w;
            count += usize::from(!std::mem::replace(&mut seen[w as usize], true));
        }
    }
    count
}

/// The same level, found from the other side.
#[inline(never)]
fn ask_neighbors(behind: &Adjacency, seen: &mut [bool], next: &mut [Vertex]) -> usize {
    let mut unseen = 0;
    for v in behind.vertices() {
        next[unseen] = v;
        unseen += usize::from(!seen[v as usize]);
    }
    // As bits, the same flags stay in the cache.
    let pack =
        |flags: &[bool]| flags.iter().rev().fold(0, |bits, &flag| bits << 1 | u8::from(flag));
    let bits: Vec<u8> = seen.chunks(8).map(pack).collect();
    let is_seen = |&w: &Vertex| bits[w as usize / 8] >> (w % 8) & 1 == 1;
    let mut count = 0;
    for index in 0..unseen {
        let v = next[index];
        next[count] = v;
        count += usize::from(behind.neighbors(v).iter().any(is_seen));
    }
    next[..count].iter().for_each(|&v| seen[v as usize] = true);
    count
}

/// Whether it is quicker for the `unseen` vertices to look for the frontier than the other way
/// round. Both ways find the same next level, so this affects only speed. The answer is yes for a
/// bounded number of levels, so a search stays linear.
pub(super) fn is_crowded(
    graph: &Adjacency,
    frontier: impl Iterator<Item = Vertex> + Clone,
    unseen: usize,
) -> bool {
    let (n, m) = (graph.vertex_count(), graph.edge_count());
    // In units of one edge. Finding a list is slow once the graph has outgrown the cache.
    let (is_large, per_unseen) = (n + m > 1 << 19, 6 + m / n / 2);
    let (per_list, per_edge) = if is_large { (32, 2) } else { (2, 1) };
    let work: usize =
        frontier.clone().map(|v| per_list + per_edge * graph.neighbors(v).len()).sum();
    let is_crowded = work > (n + m) / 16 + unseen * per_unseen;
    if is_large && !is_crowded {
        fetch(graph, frontier);
    }
    is_crowded
}

/// Touches the adjacency lists of `vertices`, so that the processor fetches them together and not
/// one by one when they are used. It has no other effect.
pub(super) fn fetch(graph: &Adjacency, vertices: impl Iterator<Item = Vertex>) {
    std::hint::black_box(
        vertices.filter_map(|v| graph.neighbors(v).first()).fold(0, |sum, w| sum ^ w),
    );
}

/// [`distances`], for a rule that needs every vertex reached. `sources` must not be empty.
pub(super) fn finite_distances(graph: &Graph, sources: &[Vertex]) -> Result<Vec<u32>, Fault> {
    let distance = distances(graph, sources);
    match graph.vertices().find(|&v| distance[v as usize] == UNREACHED) {
        Some(v) => Err(Fault::NoPath { from: graph.label(sources[0]), to: graph.label(v) }),
        None => Ok(distance),
    }
}

/// The components of the subgraph on the vertices that `keep` accepts.
pub(super) struct Components {
    /// The component of each vertex, or [`NONE`]. Components are numbered by their first vertex.
    pub(super) label: Vec<u32>,
    /// The kept vertices, one component after another.
    vertices: Vec<Vertex>,
    ends: Vec<usize>,
}

impl Components {
    pub(super) fn new(graph: &Graph, keep: impl Fn(Vertex) -> bool) -> Self {
        let mut label = vec![NONE; graph.vertex_count()];
        let (mut vertices, mut ends) = (Vec::new(), vec![0]);
        for first in graph.vertices() {
            if label[first as usize] != NONE || !keep(first) {
                continue;
            }
            let (number, mut head) = (ends.len() as u32 - 1, vertices.len());
            label[first as usize] = number;
            vertices.push(first);
            while let Some(&v) = vertices.get(head) {
                head += 1;
                for &w in graph.neighbors(v) {
                    if label[w as usize] == NONE && keep(w) {
                        label[w as usize] = number;
                        vertices.push(w);
                    }
                }
            }
            ends.push(vertices.len());
        }
        Self { label, vertices, ends }
    }

    /// The vertices of each component.
    pub(super) fn iter(&self) -> impl DoubleEndedIterator<Item = &[Vertex]> + ExactSizeIterator {
        self.ends.windows(2).map(|ends| &self.vertices[ends[0]..ends[1]])
    }
}

/// For each vertex, the index of the center whose disk holds it, or [`NONE`]. Rejects disks that
/// meet, which is also why the searches take O(n + m) in all.
pub(super) fn disjoint_disks(
    graph: &Graph,
    centers: &[Vertex],
    radius: impl Fn(Vertex) -> u32,
) -> Result<Vec<u32>, Fault> {
    in_range(graph, centers)?;
    let mut owner = vec![NONE; graph.vertex_count()];
    let mut queue: Vec<(Vertex, u32)> = Vec::new();
    for (index, &center) in (0..).zip(centers) {
        let mut enter = |v: Vertex| match std::mem::replace(&mut owner[v as usize], index) {
            NONE => Ok(true),
            other if other == index => Ok(false),
            other => Err(Fault::DisksMeet {
                first: graph.label(centers[other as usize]),
                second: graph.label(center),
                vertex: graph.label(v),
            }),
        };
        enter(center)?;
        let mut head = queue.len();
        queue.push((center, radius(center)));
        while let Some(&(v, left)) = queue.get(head) {
            head += 1;
            let Some(left) = left.checked_sub(1) else { break };
            for &w in graph.neighbors(v) {
                if enter(w)? {
                    queue.push((w, left));
                }
            }
        }
    }
    Ok(owner)
}
