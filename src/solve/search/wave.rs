//! Many breadth-first searches at once, one in each bit of a word, after Then and others,
//! "The more the merrier: efficient multi-source graph traversal".

use super::batches::{Farthest, Found};
use super::metric::{Metric, Steps};
use super::{UNREACHED, bits, prefetch};
use crate::graph::{Adjacency, Vertex};

/// How many searches share a word.
pub(in crate::solve) const WORD: usize = 64;

/// Whether the sources lie so far apart that a wave would visit each vertex about once for each,
/// which takes twice as long as searching from them one by one.
pub(super) fn is_scattered(graph: &Adjacency, batch: &[Vertex]) -> bool {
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

pub(super) struct Wave<'g> {
    steps: Steps<'g>,
    /// For each vertex, the searches that have reached it, and those that did before this level.
    seen: Vec<[u64; 2]>,
    frontier: Vec<(Vertex, u64)>,
    touched: Vec<Vertex>,
}

impl<'g> Wave<'g> {
    pub(super) fn new(steps: Steps<'g>) -> Self {
        let n = steps.graph.vertex_count();
        Self { steps, seen: vec![[0; 2]; n], frontier: Vec::new(), touched: vec![0; n + 1] }
    }

    /// The work of [`measure`](super::measure) for up to a word of sources.
    pub(super) fn measure(
        &mut self,
        batch: &[Vertex],
        counted: &[bool],
        farthest_source: &mut [Farthest],
    ) -> Vec<Found> {
        let at = |vertex| Farthest { distance: 0, vertex };
        let mut measures: Vec<Found> = batch
            .iter()
            .map(|&source| Found { source, overall: at(source), counted: at(source) })
            .collect();
        // The searches that reached some vertex, and some counted vertex, at the level before.
        let (mut was_any, mut was_counted) = (0, 0);
        self.run(batch, |level, reached, before| {
            let counted_mask = |&(v, mask): &(Vertex, u64)| mask * u64::from(counted[v as usize]);
            let (any, any_counted) = reached.iter().fold((0, 0), |(any, counted), entry| {
                (any | entry.1, counted | counted_mask(entry))
            });
            // A farthest vertex is looked for only where a search has just run out of such vertices.
            let mut ended = std::mem::replace(&mut was_any, any) & !any;
            let mut ended_counted = std::mem::replace(&mut was_counted, any_counted) & !any_counted;
            let mut entries = before.iter();
            while ended | ended_counted != 0
                && let Some(entry) = entries.next()
            {
                let found = Farthest { distance: level - 1, vertex: entry.0 };
                bits(ended & entry.1).for_each(|bit| measures[bit].overall = found);
                bits(ended_counted & counted_mask(entry))
                    .for_each(|bit| measures[bit].counted = found);
                (ended, ended_counted) = (ended & !entry.1, ended_counted & !counted_mask(entry));
            }
            if !farthest_source.is_empty() {
                for &(v, mask) in reached {
                    let known = &mut farthest_source[v as usize];
                    if level >= known.distance {
                        *known = Farthest {
                            distance: level,
                            vertex: batch[mask.trailing_zeros() as usize],
                        }
                        .max(*known);
                    }
                }
            }
        });
        // Without directions, no counted vertex is out of reach.
        if !self.steps.is_symmetric() {
            self.add_unreached(&mut measures, counted, farthest_source);
        }
        measures
    }

    fn add_unreached(
        &self,
        measures: &mut [Found],
        counted: &[bool],
        farthest_source: &mut [Farthest],
    ) {
        let everyone = u64::MAX >> (WORD - measures.len());
        // The searches that are not yet known to miss a vertex, and a counted vertex.
        let (mut reach_all, mut reach_counted) = (everyone, everyone);
        for (vertex, &[seen, _]) in (0..).zip(&self.seen).filter(|(_, seen)| seen[0] != everyone) {
            let found = Farthest { distance: UNREACHED, vertex };
            bits(reach_all & !seen).for_each(|bit| measures[bit].overall = found);
            reach_all &= seen;
            if counted[vertex as usize] {
                bits(reach_counted & !seen).for_each(|bit| measures[bit].counted = found);
                reach_counted &= seen;
            }
            if let Some(known) = farthest_source.get_mut(vertex as usize) {
                let source = measures[seen.trailing_ones() as usize].source;
                *known = Farthest { distance: UNREACHED, vertex: source }.max(*known);
            }
        }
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
            let lists = self.frontier.iter().map(|&(v, _)| self.steps.ahead.neighbors(v));
            let arcs =
                || lists.inspect(|list| prefetch(list, 0)).map(<[Vertex]>::len).sum::<usize>();
            let (n, m) = (self.steps.ahead.vertex_count(), self.steps.ahead.edge_count());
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
            for &w in self.steps.ahead.neighbors(v) {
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
        for v in self.steps.behind.vertices() {
            let [mut now, before] = seen[v as usize];
            let mut groups = self.steps.behind.neighbors(v).chunks(8);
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
