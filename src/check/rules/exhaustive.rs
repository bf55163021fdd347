//! Exact optima of tiny graphs, by trying every set of vertices. Bit `v` of a set stands for `v`.

use super::Outcome;
use crate::certificate::Task;
use crate::certificate::proof::limits::EXHAUSTIVE;
use crate::check::fact::{Fact, Quantity};
use crate::check::fault::Fault;
use crate::check::instance::Instance;
use crate::check::metric::{Metric, Units};
use crate::graph::{Graph, INFINITE_UNITS, Vertex};

type Set = u32;

/// Proves: the optimum of a question of domination, Steiner trees, p-centers or treewidth, from below.
/// Sound because: the checker solves the question itself, as each function below says.
/// Cost: O(2^n n^2), for a graph of at most 16 vertices.
pub(super) fn exhaustive_search(instance: &Instance<'_>, metric: impl Metric) -> Outcome<'static> {
    let graph = instance.graph;
    if graph.vertex_count() > EXHAUSTIVE {
        return Err(Fault::GraphTooLarge { limit: EXHAUSTIVE });
    }
    let from = |v: Vertex| metric.distances(v).into_iter().map(Units::widen).collect();
    let tiny = Tiny::new(graph, graph.vertices().map(from).collect());
    Ok(vec![match instance.question.task {
        Task::Dominate { connected, .. } => Fact::AtLeast(
            Quantity::DominationNumber,
            tiny.domination_number(instance.radii()?, connected),
        ),
        Task::Steiner { ref terminals } => Fact::AtLeast(
            Quantity::SteinerLength,
            tiny.steiner_length(set_of(terminals.iter().copied())),
        ),
        Task::PCenter { p } => Fact::AtLeast(Quantity::CoveringRadius, tiny.covering_radius(p)),
        Task::Treewidth { .. } => Fact::at_least(Quantity::Treewidth, tiny.treewidth()),
        _ => return Err(Fault::OtherQuestion),
    }])
}

fn set_of(vertices: impl Iterator<Item = Vertex>) -> Set {
    vertices.fold(0, |set, v| set | 1 << v)
}

fn members(set: Set) -> impl Iterator<Item = usize> + Clone {
    (0..EXHAUSTIVE).filter(move |v| set >> v & 1 == 1)
}

struct Tiny {
    all: Set,
    /// By set: all neighbours of its members.
    around: Vec<Set>,
    distance: Vec<Vec<u128>>,
}

impl Tiny {
    fn new(graph: &Graph, distance: Vec<Vec<u128>>) -> Self {
        let mut around = vec![0];
        for v in graph.vertices() {
            let own = set_of(graph.neighbors(v).iter().copied());
            around.extend(around.clone().into_iter().map(|others| others | own));
        }
        Self { all: set_of(graph.vertices()), around, distance }
    }

    /// `start`, and all that it reaches by paths in `within`.
    fn reached(&self, mut start: Set, within: Set) -> Set {
        while self.around[start as usize] & within & !start != 0 {
            start |= self.around[start as usize] & within;
        }
        start
    }

    fn least(&self, value: impl Fn(Set) -> Option<u128>) -> u128 {
        (0..=self.all).filter_map(value).fold(INFINITE_UNITS, u128::min)
    }

    /// By the definition.
    fn domination_number(&self, radii: &[u32], connected: bool) -> u128 {
        let disk = |v: usize| {
            let near = members(self.all).filter(|&w| self.distance[v][w] <= radii[v].into());
            set_of(near.map(|w| w as Vertex))
        };
        let disks: Vec<Set> = members(self.all).map(disk).collect();
        let is_connected = |set: Set| self.reached(set & set.wrapping_neg(), set) == set;
        self.least(|set| {
            let dominates = disks.iter().all(|disk| disk & set != 0);
            (dominates && (!connected || is_connected(set))).then(|| set.count_ones().into())
        })
    }

    /// The vertices of a Steiner tree include the terminals, and no edge of it is shorter than the
    /// distance of its ends. So it is no shorter than their minimum spanning tree by distance, which
    /// Prim's algorithm finds.
    fn steiner_length(&self, terminals: Set) -> u128 {
        let spanning_tree = |set: Set| {
            let mut gaps: Vec<(u128, usize)> = members(set).map(|v| (INFINITE_UNITS, v)).collect();
            let (mut newest, mut total) = (gaps.pop().map_or(0, |gap| gap.1), 0);
            while !gaps.is_empty() {
                gaps.iter_mut().for_each(|(gap, v)| *gap = self.distance[newest][*v].min(*gap));
                let nearest = (0..gaps.len()).min_by_key(|&index| gaps[index]).unwrap_or(0);
                let (gap, v) = gaps.swap_remove(nearest);
                (newest, total) = (v, gap.plus(total));
            }
            total
        };
        self.least(|set| (set & terminals == terminals).then(|| spanning_tree(set)))
    }

    /// By the definition.
    fn covering_radius(&self, p: u32) -> u128 {
        let to_nearest = |set: Set, v: usize| {
            members(set).map(|w| self.distance[v][w]).fold(INFINITE_UNITS, u128::min)
        };
        let radius = |set: Set| members(self.all).map(|v| to_nearest(set, v)).fold(0, u128::max);
        self.least(|set| (set.count_ones() <= p).then(|| radius(set)))
    }

    /// The least width of an elimination order. A tree decomposition gives an order that is no wider:
    /// eliminate a vertex that only a leaf bag holds, and go on. Once the rest of a set is eliminated,
    /// in any order, v has as neighbours those outside that it reaches through the set. So the best
    /// order of each set follows from those of the smaller ones.
    fn treewidth(&self) -> u32 {
        let mut width = vec![0];
        for set in 1..=self.all {
            let ending_with = |v: usize| {
                let left = self.around[self.reached(1 << v, set) as usize] & !set;
                left.count_ones().max(width[(set ^ 1 << v) as usize])
            };
            width.push(members(set).map(ending_with).fold(u32::MAX, u32::min));
        }
        width[self.all as usize]
    }
}
