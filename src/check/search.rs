//! The checker's own breadth-first searches.

use rayon::prelude::*;

use super::fault::Fault;
use super::input::{Label, NONE, in_range};
use crate::graph::{Graph, Vertex};

/// The distance to a vertex that no path reaches. It exceeds every true distance.
pub(super) const UNREACHED: u32 = u32::MAX;

/// On a smaller graph, handing work to a thread takes longer than doing it.
pub(super) fn worth_threads(graph: &Graph) -> bool {
    graph.vertex_count() + graph.edge_count() > 2_000
}

/// The distance from the nearest of `sources` to each vertex.
pub(crate) fn distances(graph: &Graph, sources: &[Vertex]) -> Vec<u32> {
    let mut distance = vec![UNREACHED; graph.vertex_count()];
    let mut queue = Vec::with_capacity(graph.vertex_count());
    for &source in sources {
        distance[source as usize] = 0;
        queue.push(source);
    }
    let mut head = 0;
    while let Some(&v) = queue.get(head) {
        head += 1;
        for &w in graph.neighbors(v) {
            if distance[w as usize] == UNREACHED {
                distance[w as usize] = distance[v as usize] + 1;
                queue.push(w);
            }
        }
    }
    distance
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

/// The vertices of the component with the most vertices, in increasing order.
/// Of several such components, the one with the first vertex.
pub(super) fn largest_component(graph: &Graph) -> Vec<Vertex> {
    let components = Components::new(graph, |_| true);
    // `max_by_key` keeps the last of equals.
    let largest = components.iter().enumerate().rev().max_by_key(|(_, vertices)| vertices.len());
    let Some((number, _)) = largest else { return Vec::new() };
    graph.vertices().filter(|&v| components.label[v as usize] as usize == number).collect()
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

/// Searches from up to 64 sources at once: bit `j` of a mask stands for source `j` of the batch.
pub(super) struct Wave<'a> {
    graph: &'a Graph,
    /// For each vertex, the sources that have reached it, and those that just have.
    state: Vec<[u64; 2]>,
}

impl Wave<'_> {
    /// Calls `visit(level, reached)` for each level up to `depth`, where `reached` pairs each
    /// vertex with the sources at exactly that distance from it.
    pub(super) fn run(
        &mut self,
        sources: impl Iterator<Item = Vertex>,
        depth: u32,
        mut visit: impl FnMut(u32, &[(Vertex, u64)]),
    ) {
        self.state.clear();
        self.state.resize(self.graph.vertex_count(), [0, 0]);
        let mut frontier: Vec<(Vertex, u64)> =
            sources.enumerate().map(|(bit, v)| (v, 1 << bit)).collect();
        for &(v, mask) in &frontier {
            self.state[v as usize][0] |= mask;
        }
        let mut touched = Vec::new();
        for level in 0..=depth {
            if frontier.is_empty() {
                break;
            }
            visit(level, &frontier);
            for &(v, mask) in &frontier {
                for &w in self.graph.neighbors(v) {
                    let [seen, fresh] = &mut self.state[w as usize];
                    let arriving = mask & !*seen;
                    if arriving != 0 {
                        if *fresh == 0 {
                            touched.push(w);
                        }
                        *seen |= arriving;
                        *fresh |= arriving;
                    }
                }
            }
            frontier.clear();
            frontier.extend(
                touched.drain(..).map(|w| (w, std::mem::take(&mut self.state[w as usize][1]))),
            );
        }
    }
}

/// Cuts `sources` into batches for a [`Wave`] and deals them out to threads. Each thread starts
/// a tally of its own, and `search(wave, tally, offset, batch)` adds one batch to it.
pub(super) fn in_batches<S: Sync, T: Send>(
    graph: &Graph,
    sources: &[S],
    start: impl Fn() -> T + Sync,
    search: impl Fn(&mut Wave<'_>, &mut T, usize, &[S]) + Sync,
) -> Vec<T> {
    let threads = if worth_threads(graph) {
        rayon::current_num_threads().min(sources.len()).max(1)
    } else {
        1
    };
    let width = sources.len().div_ceil(threads).clamp(1, 64);
    let work = |thread: usize| {
        let (mut wave, mut tally) = (Wave { graph, state: Vec::new() }, start());
        for (index, batch) in sources.chunks(width).enumerate().skip(thread).step_by(threads) {
            search(&mut wave, &mut tally, index * width, batch);
        }
        tally
    };
    if threads == 1 { vec![work(0)] } else { (0..threads).into_par_iter().map(work).collect() }
}
