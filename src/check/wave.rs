//! Searches from many sources, spread over threads and over the bits of a word.

use rayon::prelude::*;

use super::search::{is_crowded, levels, worth_threads};
use crate::graph::{Graph, Vertex};

/// Searches from up to 64 sources at once: bit `j` of a mask stands for source `j` of the batch.
pub(super) struct Wave<'a> {
    graph: &'a Graph,
    /// For each vertex, the sources that had reached it at the last level, and those that have now.
    state: Vec<[u64; 2]>,
}

impl Wave<'_> {
    /// Calls `visit(level, reached)` for each level up to `depth`, where `reached` pairs vertices
    /// with the sources at exactly that distance from them. Returns which vertices were reached by
    /// every source.
    pub(super) fn run(
        &mut self,
        sources: impl Iterator<Item = Vertex>,
        depth: u32,
        mut visit: impl FnMut(u32, &[(Vertex, u64)]),
    ) -> Vec<bool> {
        let graph = self.graph;
        let mut frontier: Vec<(Vertex, u64)> =
            sources.enumerate().map(|(bit, v)| (v, 1 << bit)).collect();
        if let [(source, mask)] = frontier[..] {
            return levels(graph, &[source], depth, |level, vertices| {
                frontier.clear();
                frontier.extend(vertices.iter().map(|&v| (v, mask)));
                visit(level, &frontier);
            });
        }
        let everyone = u64::MAX >> (64 - frontier.len());
        self.state.clear();
        self.state.resize(graph.vertex_count(), [0, 0]);
        for &(v, mask) in &frontier {
            self.state[v as usize] = self.state[v as usize].map(|sources| sources | mask);
        }
        let mut changed = vec![0; graph.vertex_count() + 1];
        for level in 0.. {
            visit(level, &frontier);
            if level == depth {
                break;
            }
            let count = if is_crowded(
                graph,
                frontier.iter().map(|entry| entry.0),
                graph.vertex_count() / 3,
            ) {
                self.ask_neighbors(everyone, &mut changed)
            } else {
                self.tell_neighbors(&frontier, &mut changed)
            };
            if count == 0 {
                break;
            }
            frontier.clear();
            frontier.extend(changed[..count].iter().map(|&v| {
                let [before, now] = self.state[v as usize];
                self.state[v as usize] = [now, now];
                (v, now & !before)
            }));
        }
        self.state.iter().map(|&[_, now]| now == everyone).collect()
    }

    /// One level, from the frontier outward. Lists the vertices that changed, and counts them.
    fn tell_neighbors(&mut self, frontier: &[(Vertex, u64)], changed: &mut [Vertex]) -> usize {
        let (state, mut count) = (&mut self.state[..], 0);
        for &(v, mask) in frontier {
            for &w in self.graph.neighbors(v) {
                let [before, now] = state[w as usize];
                state[w as usize][1] = now | mask;
                changed[count] = w;
                count += usize::from((now == before) & (now | mask != before));
            }
        }
        count
    }

    /// The same level, found from the other side.
    fn ask_neighbors(&mut self, everyone: u64, changed: &mut [Vertex]) -> usize {
        let (state, mut count) = (&mut self.state[..], 0);
        for v in self.graph.vertices() {
            let [before, mut now] = state[v as usize];
            for group in self.graph.neighbors(v).chunks(8) {
                if now == everyone {
                    break;
                }
                now = group.iter().fold(now, |sources, &w| sources | state[w as usize][0]);
            }
            state[v as usize][1] = now;
            changed[count] = v;
            count += usize::from(now != before);
        }
        count
    }
}

/// Cuts `sources` into batches for a [`Wave`] and deals them out to threads. Each thread starts
/// a tally of its own, and `search(wave, tally, offset, batch)` adds one batch to it. How the list
/// is cut affects only speed.
pub(super) fn in_batches<S: Sync, T: Send>(
    graph: &Graph,
    sources: &[S],
    vertex: impl Fn(&S) -> Vertex + Sync,
    start: impl Fn() -> T + Sync,
    search: impl Fn(&mut Wave<'_>, &mut T, usize, &[S]) + Sync,
) -> Vec<T> {
    let threads = if worth_threads(graph, sources.len()) {
        rayon::current_num_threads().min(sources.len()).max(1)
    } else {
        1
    };
    let width = sources.len().div_ceil(threads).clamp(1, 64);
    let work = |thread: usize| {
        let (mut wave, mut tally) = (Wave { graph, state: Vec::new() }, start());
        for (index, group) in sources.chunks(width).enumerate().skip(thread).step_by(threads) {
            let size = if is_scattered(graph, &group.iter().map(&vertex).collect::<Vec<_>>()) {
                1
            } else {
                width
            };
            for (offset, batch) in (index * width..).step_by(size).zip(group.chunks(size)) {
                search(&mut wave, &mut tally, offset, batch);
            }
        }
        tally
    };
    if threads == 1 { vec![work(0)] } else { (0..threads).into_par_iter().map(work).collect() }
}

/// A wave visits a vertex once for each distinct distance to its sources. If those are few or far
/// apart, one plain search for each is quicker. A ball that grows large will soon hold them all.
fn is_scattered(graph: &Graph, sources: &[Vertex]) -> bool {
    let (mut is_near, mut level) = (vec![false; graph.vertex_count()], vec![sources[0]]);
    for _ in 0..sources.len() / 2 {
        if level.len() > 512 {
            return sources.len() <= 4;
        }
        let around = level.iter().flat_map(|&v| graph.neighbors(v)).copied();
        level = around.filter(|&w| !std::mem::replace(&mut is_near[w as usize], true)).collect();
    }
    graph.vertex_count() > 512
        && 2 * sources.iter().filter(|&&v| is_near[v as usize]).count() <= sources.len().max(4)
}
