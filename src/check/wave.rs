//! Searches from many sources, spread over threads and over the bits of a word.

use rayon::prelude::*;

use super::metric::Search;
use super::search::{Ways, is_crowded, levels, worth_threads};
use crate::graph::{Adjacency, Vertex};

/// Searches from up to 64 sources at once: bit `j` of a mask stands for source `j` of the batch.
pub(super) struct Wave<'a> {
    ways: Ways<'a>,
    /// For each vertex, the sources that had reached it at the last level, and those that have now.
    state: Vec<[u64; 2]>,
}

impl Search for Wave<'_> {
    type Units = u32;

    fn run(
        &mut self,
        sources: impl Iterator<Item = Vertex>,
        depth: u32,
        mut visit: impl FnMut(u32, &[(Vertex, u64)]),
    ) -> Vec<bool> {
        let graph = self.ways.ahead;
        let mut frontier: Vec<(Vertex, u64)> =
            sources.enumerate().map(|(bit, v)| (v, 1 << bit)).collect();
        if let [(source, mask)] = frontier[..] {
            return levels(self.ways, &[source], depth, |level, vertices| {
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
}

impl Wave<'_> {
    /// One level, from the frontier outward. Lists the vertices that changed, and counts them.
    fn tell_neighbors(&mut self, frontier: &[(Vertex, u64)], changed: &mut [Vertex]) -> usize {
        let (state, mut count) = (&mut self.state[..], 0);
        for &(v, mask) in frontier {
            for &w in self.ways.ahead.neighbors(v) {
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
        for v in self.ways.behind.vertices() {
            let [before, mut now] = state[v as usize];
            for group in self.ways.behind.neighbors(v).chunks(8) {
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

/// Cuts `sources` into batches for a [`Wave`], as [`Metric::in_batches`](super::metric::Metric) describes.
pub(super) fn in_batches<'a, S: Sync, T: Send>(
    ways: Ways<'a>,
    sources: &[S],
    vertex: impl Fn(&S) -> Vertex + Sync,
    start: impl Fn() -> T + Sync,
    add: impl Fn(&mut Wave<'a>, &mut T, usize, &[S]) + Sync,
) -> Vec<T> {
    in_shares(ways.ahead, sources.len(), sources.len(), |thread, threads| {
        let width = sources.len().div_ceil(threads).clamp(1, 64);
        let (mut wave, mut tally) = (Wave { ways, state: Vec::new() }, start());
        for (index, group) in sources.chunks(width).enumerate().skip(thread).step_by(threads) {
            let size = if is_scattered(ways.ahead, &group.iter().map(&vertex).collect::<Vec<_>>()) {
                1
            } else {
                width
            };
            for (offset, batch) in (index * width..).step_by(size).zip(group.chunks(size)) {
                add(&mut wave, &mut tally, offset, batch);
            }
        }
        tally
    })
}

/// Runs `work(thread, threads)` on up to `most` threads, or on one if `cost` searches are too few for more.
pub(super) fn in_shares<T: Send>(
    graph: &Adjacency,
    cost: usize,
    most: usize,
    work: impl Fn(usize, usize) -> T + Sync,
) -> Vec<T> {
    match rayon::current_num_threads().min(most) {
        threads @ 2.. if worth_threads(graph, cost) => {
            (0..threads).into_par_iter().map(|thread| work(thread, threads)).collect()
        }
        _ => vec![work(0, 1)],
    }
}

/// A wave visits a vertex once for each distinct distance to its sources. If those are few or far
/// apart, one plain search for each is quicker. A ball that grows large will soon hold them all.
fn is_scattered(graph: &Adjacency, sources: &[Vertex]) -> bool {
    let (mut is_near, mut level) = (vec![false; graph.vertex_count()], vec![sources[0]]);
    for _ in 0..sources.len() / 2 {
        if level.len() > 512 {
            return sources.len() <= 4;
        }
        let around = level.iter().flat_map(|&v| graph.neighbors(v)).copied();
        level = around.filter(|&w| !std::mem::replace(&mut is_near[w as usize], true)).collect();
    }
    let near = sources.iter().filter(|&&v| is_near[v as usize]).count();
    graph.vertex_count() > 512 && (sources.len() <= 8 || 2 * near <= sources.len())
}
