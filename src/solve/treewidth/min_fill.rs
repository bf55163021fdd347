//! Orders that always eliminate a vertex whose neighbours lack few edges among them, with noise, as in
//! Kask, Gelfand, Otten and Dechter, "Pushing the power of stochastic greedy ordering schemes for
//! inference in graphical models".

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::shrinking::Shrinking;
use crate::graph::{Adjacency, Vertex};
use crate::random::Random;
use crate::solve::budget::Effort;

/// The start that all tries share, which has the vertices that are far too light to matter.
pub(super) struct MinFill {
    start: Vec<Vertex>,
    /// The other vertices, and the graph that is left on them.
    rest: Vec<Vertex>,
    core: Adjacency,
}

impl MinFill {
    /// `width` is that of some order.
    pub(super) fn new(graph: &Adjacency, width: u32, effort: &mut Effort<'_>) -> Self {
        let mut game = Game::new(graph, effort);
        let light = width as usize / 8 + 1;
        game.play(light, &mut Random::new(0), 0, effort);
        let rest = game.rest();
        Self { core: game.graph.renumbered(&rest), start: game.order, rest }
    }

    /// Tries once for an order in which each vertex of the core has fewer than `width` neighbours left.
    pub(super) fn narrower_than(
        &self,
        width: u32,
        random: &mut Random,
        effort: &mut Effort<'_>,
    ) -> Option<Vec<Vertex>> {
        let (mut game, noise) = (Game::new(&self.core, effort), random.below(256));
        game.play(width as usize, random, noise, effort);
        let last = Some(game.rest()).filter(|last| last.len() <= width as usize)?;
        let core = game.order.into_iter().chain(last).map(|index| self.rest[index as usize]);
        Some(self.start.iter().copied().chain(core).collect())
    }
}

/// An elimination in progress.
struct Game {
    graph: Shrinking,
    /// By vertex that is left, the pairs of its neighbours that are not adjacent.
    lacking: Vec<u64>,
    order: Vec<Vertex>,
    is_gone: Vec<bool>,
}

impl Game {
    /// If the effort is spent on the way, the counts are wrong, and never used.
    fn new(graph: &Adjacency, effort: &mut Effort<'_>) -> Self {
        let pairs =
            |v: Vertex| (graph.neighbors(v).len() as u64).pow(2) - graph.neighbors(v).len() as u64;
        let mut lacking: Vec<u64> = graph.vertices().map(|v| pairs(v) / 2).collect();
        let mut shrinking = Shrinking::new(graph);
        for (u, v) in graph.edges() {
            effort.spend(shrinking.take_steps());
            if effort.is_spent() {
                break;
            }
            shrinking.common_neighbors(u, v).for_each(|w| lacking[w as usize] -= 1);
        }
        let is_gone = vec![false; lacking.len()];
        Self { graph: shrinking, lacking, order: Vec::new(), is_gone }
    }

    fn rest(&self) -> Vec<Vertex> {
        (0..self.is_gone.len() as Vertex).filter(|&v| !self.is_gone[v as usize]).collect()
    }

    /// Eliminates vertices that have fewer than `limit` neighbours, until there are none, or it no
    /// longer matters. The count of each is raised by a share of its own, of up to `noise` in 256.
    fn play(&mut self, limit: usize, random: &mut Random, noise: u32, effort: &mut Effort<'_>) {
        let n = self.lacking.len();
        let factors: Vec<u64> =
            (0..n).map(|_| (65536 + random.below(256 * noise + 256)).into()).collect();
        let key = |game: &Self, v: Vertex| {
            let (degree, factor) = (game.graph.degree(v), factors[v as usize]);
            let is_eligible = degree < limit && !game.is_gone[v as usize];
            is_eligible.then(|| {
                Reverse((game.lacking[v as usize].saturating_mul(factor), degree as u32, v))
            })
        };
        let mut queue: BinaryHeap<_> = (0..n as Vertex).filter_map(|v| key(self, v)).collect();
        let (mut changed, mut changed_at) = (Vec::new(), vec![0; n]);
        effort.spend(64 + n);
        while let Some(entry @ Reverse((.., v))) = queue.pop()
            && n - self.order.len() > limit
            && !effort.is_spent()
        {
            if key(self, v) == Some(entry) {
                self.order.push(v);
                let turn = self.order.len();
                self.eliminate(v, effort, |w| {
                    if std::mem::replace(&mut changed_at[w as usize], turn) != turn {
                        changed.push(w);
                    }
                });
                effort.spend(self.graph.take_steps() + 32 * changed.len());
                queue.extend(changed.drain(..).filter_map(|w| key(self, w)));
            }
        }
    }

    /// Tells `touch` of each vertex whose count or degree changes. It gives up if the effort is spent.
    fn eliminate(
        &mut self,
        vertex: Vertex,
        effort: &mut Effort<'_>,
        mut touch: impl FnMut(Vertex),
    ) {
        let mut around = Vec::from_iter(self.graph.neighbors(vertex));
        around.sort_unstable();
        for (index, &u) in around.iter().enumerate() {
            effort.spend(self.graph.take_steps());
            if effort.is_spent() {
                self.order.pop();
                return;
            }
            if self.lacking[vertex as usize] == 0 {
                break;
            }
            for &v in &around[..index] {
                if !self.graph.has_edge(u, v) {
                    let mut common = 0;
                    for w in self.graph.common_neighbors(u, v) {
                        self.lacking[w as usize] -= 1;
                        common += 1;
                        touch(w);
                    }
                    for end in [u, v] {
                        self.lacking[end as usize] += (self.graph.degree(end) - common) as u64;
                    }
                    self.graph.add_edge(u, v);
                }
            }
        }
        for &v in &around {
            self.lacking[v as usize] -= (self.graph.degree(v) - around.len()) as u64;
            touch(v);
        }
        self.graph.isolate(vertex);
        self.is_gone[vertex as usize] = true;
    }
}
