//! Many breadth-first searches at once, one in each bit of a word, after Then and others,
//! "The more the merrier: efficient multi-source graph traversal".

use std::sync::atomic::{AtomicUsize, Ordering};

use rayon::prelude::*;

use super::{Bfs, UNREACHED, WORTH_A_THREAD, bits, prefetch};
use crate::graph::{Adjacency, Vertex};

/// How many searches share a word.
pub(in crate::solve) const WORD: usize = 64;

/// A vertex at the greatest distance from another, and that distance.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(in crate::solve) struct Farthest {
    pub(in crate::solve) distance: u32,
    pub(in crate::solve) vertex: Vertex,
}

/// What one search found.
#[derive(Clone, Copy, Debug)]
pub(in crate::solve) struct Measure {
    pub(in crate::solve) source: Vertex,
    /// Among all vertices.
    pub(in crate::solve) overall: Farthest,
    /// Among the counted vertices; at distance 0 if there are none.
    pub(in crate::solve) counted: Farthest,
}

/// Searches from each of `sources`, which are distinct. If `lower` is given, each of its entries
/// is raised to that vertex's farthest source. The result does not depend on the number of threads.
pub(in crate::solve) fn measure(
    graph: &Adjacency,
    sources: &[Vertex],
    counted: &[bool],
    lower: Option<&mut [Farthest]>,
) -> Vec<Measure> {
    let batches: Vec<&[Vertex]> =
        sources.chunks(sources.len().div_ceil(2).clamp(1, WORD)).collect();
    let (next_batch, tracked) =
        (AtomicUsize::new(0), if lower.is_some() { graph.vertex_count() } else { 0 });
    let work = |_| {
        let (mut wave, mut bfs) = (None, None);
        let (mut farthest_source, mut found) = (vec![Farthest::default(); tracked], Vec::new());
        loop {
            let index = next_batch.fetch_add(1, Ordering::Relaxed);
            let Some(batch) = batches.get(index) else { return (found, farthest_source) };
            let measures = if is_scattered(graph, batch) {
                let bfs = bfs.get_or_insert_with(|| Bfs::new(graph));
                batch
                    .iter()
                    .map(|&source| measure_one(bfs, source, counted, &mut farthest_source))
                    .collect()
            } else {
                measure_batch(
                    wave.get_or_insert_with(|| Wave::new(graph)),
                    batch,
                    counted,
                    &mut farthest_source,
                )
            };
            found.push((index, measures));
        }
    };
    // A batch is many searches, so a thread pays on a smaller graph.
    let is_worth_threads = 10 * graph.edge_count() > WORTH_A_THREAD;
    let threads =
        if is_worth_threads { rayon::current_num_threads().min(batches.len()) } else { 1 };
    let (found, tables): (Vec<_>, Vec<_>) = if threads > 1 {
        (0..threads).into_par_iter().map(work).unzip()
    } else {
        (0..1).map(work).unzip()
    };
    if let Some(lower) = lower {
        for table in tables {
            lower.iter_mut().zip(table).for_each(|(known, new)| *known = new.max(*known));
        }
    }
    let mut found: Vec<(usize, Vec<Measure>)> = found.into_iter().flatten().collect();
    found.sort_unstable_by_key(|batch| batch.0);
    found.into_iter().flat_map(|batch| batch.1).collect()
}

/// Whether the sources lie so far apart that a wave would visit each vertex about once for each,
/// which takes twice as long as searching from them one by one.
fn is_scattered(graph: &Adjacency, batch: &[Vertex]) -> bool {
    let (mut seen, mut level) = (vec![false; graph.vertex_count()], vec![batch[0]]);
    seen[batch[0] as usize] = true;
    for _ in 0..batch.len() / 2 {
        // A ball that grows this fast will soon hold everything.
        if level.len() > 8 * WORD {
            return batch.len() <= 4;
        }
        level = level
            .iter()
            .flat_map(|&v| graph.neighbors(v))
            .copied()
            .filter(|&w| !std::mem::replace(&mut seen[w as usize], true))
            .collect();
        if batch.iter().all(|&v| seen[v as usize]) {
            break;
        }
    }
    2 * batch.iter().filter(|&&v| seen[v as usize]).count() <= batch.len().max(4)
}

fn measure_one(
    bfs: &mut Bfs<'_>,
    source: Vertex,
    counted: &[bool],
    farthest_source: &mut [Farthest],
) -> Measure {
    let distance = bfs.distances(&[source]);
    for (known, &distance) in
        farthest_source.iter_mut().zip(&distance).filter(|(_, distance)| **distance != UNREACHED)
    {
        *known = Farthest { distance, vertex: source }.max(*known);
    }
    let last = |keep: &dyn Fn(Vertex) -> bool| {
        let vertex = bfs.order().iter().rev().copied().find(|&v| keep(v)).unwrap_or(source);
        Farthest { distance: distance[vertex as usize], vertex }
    };
    Measure { source, overall: last(&|_| true), counted: last(&|v| counted[v as usize]) }
}

fn measure_batch(
    wave: &mut Wave<'_>,
    batch: &[Vertex],
    counted: &[bool],
    farthest_source: &mut [Farthest],
) -> Vec<Measure> {
    let at = |vertex| Farthest { distance: 0, vertex };
    let mut measures: Vec<Measure> = batch
        .iter()
        .map(|&source| Measure { source, overall: at(source), counted: at(source) })
        .collect();
    // The searches that reached some vertex, and some counted vertex, at the level before.
    let (mut was_any, mut was_counted) = (0, 0);
    wave.run(batch, |level, reached, before| {
        let counted_mask = |&(v, mask): &(Vertex, u64)| mask * u64::from(counted[v as usize]);
        let (any, any_counted) = reached
            .iter()
            .fold((0, 0), |(any, counted), entry| (any | entry.1, counted | counted_mask(entry)));
        // A farthest vertex is looked for only where a search has just run out of such vertices.
        let mut ended = std::mem::replace(&mut was_any, any) & !any;
        let mut ended_counted = std::mem::replace(&mut was_counted, any_counted) & !any_counted;
        let mut entries = before.iter();
        while ended | ended_counted != 0
            && let Some(entry) = entries.next()
        {
            let found = Farthest { distance: level - 1, vertex: entry.0 };
            bits(ended & entry.1).for_each(|bit| measures[bit].overall = found);
            bits(ended_counted & counted_mask(entry)).for_each(|bit| measures[bit].counted = found);
            (ended, ended_counted) = (ended & !entry.1, ended_counted & !counted_mask(entry));
        }
        if !farthest_source.is_empty() {
            for &(v, mask) in reached {
                let known = &mut farthest_source[v as usize];
                if level >= known.distance {
                    *known =
                        Farthest { distance: level, vertex: batch[mask.trailing_zeros() as usize] }
                            .max(*known);
                }
            }
        }
    });
    measures
}

struct Wave<'g> {
    graph: &'g Adjacency,
    /// For each vertex, the searches that have reached it, and those that did before this level.
    seen: Vec<[u64; 2]>,
    frontier: Vec<(Vertex, u64)>,
    touched: Vec<Vertex>,
}

impl<'g> Wave<'g> {
    fn new(graph: &'g Adjacency) -> Self {
        let n = graph.vertex_count();
        Self { graph, seen: vec![[0; 2]; n], frontier: Vec::new(), touched: vec![0; n + 1] }
    }

    /// Calls `visit` with each distance, the vertices that some searches reach at that distance,
    /// and those of the distance before. In the last call, no vertex is reached.
    fn run(
        &mut self,
        sources: &[Vertex],
        mut visit: impl FnMut(u32, &[(Vertex, u64)], &[(Vertex, u64)]),
    ) {
        let mut previous = Vec::new();
        self.seen.fill([0; 2]);
        self.frontier.clear();
        for (bit, &source) in sources.iter().enumerate() {
            self.seen[source as usize] = [1 << bit; 2];
            self.frontier.push((source, 1 << bit));
        }
        let everyone = u64::MAX >> (WORD - sources.len());
        for level in 0.. {
            visit(level, &self.frontier, &previous);
            if self.frontier.is_empty() {
                break;
            }
            // In a thin level, adding up the degrees would be a good part of the work.
            let lists = self.frontier.iter().map(|&(v, _)| self.graph.neighbors(v));
            let arcs =
                || lists.inspect(|list| prefetch(list, 0)).map(<[Vertex]>::len).sum::<usize>();
            let (n, m) = (self.graph.vertex_count(), self.graph.edge_count());
            let is_crowded =
                (self.frontier.len() > 2 * WORD || m > 2 * n) && 2 * arcs() > 3 * n + m / 2;
            let count = if is_crowded { self.pull(everyone) } else { self.push() };
            std::mem::swap(&mut self.frontier, &mut previous);
            self.frontier.clear();
            self.frontier.extend(self.touched[..count].iter().map(|&v| {
                let [now, before] = &mut self.seen[v as usize];
                (v, *now ^ std::mem::replace(before, *now))
            }));
        }
    }

    /// The frontier tells its neighbours. Returns how many vertices heard something new.
    fn push(&mut self) -> usize {
        let (seen, touched, mut count) = (&mut self.seen[..], &mut self.touched[..], 0);
        for &(v, mask) in &self.frontier {
            for &w in self.graph.neighbors(v) {
                let [now, before] = seen[w as usize];
                seen[w as usize][0] = now | mask;
                touched[count] = w;
                count += usize::from((now == before) & (mask & !now != 0));
            }
        }
        count
    }

    /// Each vertex asks its neighbours, a few at a time, until it has heard from every search.
    fn pull(&mut self, everyone: u64) -> usize {
        let (seen, touched, mut count) = (&mut self.seen[..], &mut self.touched[..], 0);
        for v in self.graph.vertices() {
            let [mut now, before] = seen[v as usize];
            let mut groups = self.graph.neighbors(v).chunks(8);
            while now != everyone
                && let Some(group) = groups.next()
            {
                now = group.iter().fold(now, |heard, &w| heard | seen[w as usize][1]);
            }
            seen[v as usize][0] = now;
            touched[count] = v;
            count += usize::from(now != before);
        }
        count
    }
}
