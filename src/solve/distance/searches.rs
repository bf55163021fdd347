//! The first few searches, whose distances are kept so that radius and diameter can share them.

use crate::graph::{Adjacency, Vertex};
use crate::solve::search::{Bfs, Farthest, UNREACHED};

/// How many searches may be kept before rounds take over. Each costs four bytes a vertex.
pub(super) const MOST_KEPT: usize = 14;

/// One search. Eccentricities count only distances to the targets.
pub(super) struct Search {
    pub(super) source: Vertex,
    pub(super) distance: Vec<u32>,
    pub(super) farthest: Farthest,
}

pub(super) struct Searches<'g> {
    pub(super) graph: &'g Adjacency,
    pub(super) bfs: Bfs<'g>,
    pub(super) is_target: Vec<bool>,
    has_all_targets: bool,
    pub(super) done: Vec<Search>,
    /// By vertex: the distance to its farthest searched target, a lower bound on its eccentricity.
    pub(super) lower: Vec<u32>,
}

impl<'g> Searches<'g> {
    /// Searches from the target of highest degree, which in most networks is near the center.
    /// If that misses a target, returns two targets that no path joins.
    pub(super) fn new(
        graph: &'g Adjacency,
        subset: Option<&[Vertex]>,
    ) -> Result<Self, [Vertex; 2]> {
        let n = graph.vertex_count();
        let mut is_target = vec![subset.is_none(); n];
        subset.into_iter().flatten().for_each(|&v| is_target[v as usize] = true);
        let targets = || graph.vertices().filter(|&v| is_target[v as usize]);
        let start = targets()
            .min_by_key(|&v| std::cmp::Reverse(graph.neighbors(v).len()))
            .expect("there is a target");
        let mut searches = Self {
            graph,
            bfs: Bfs::new(graph),
            is_target,
            has_all_targets: subset.is_none(),
            done: Vec::new(),
            lower: vec![0; n],
        };
        searches.search(start);
        let is_missed =
            |&v: &Vertex| searches.is_target[v as usize] && searches.lower[v as usize] == UNREACHED;
        let missed =
            if searches.bfs.order().len() < n { graph.vertices().find(is_missed) } else { None };
        missed.map_or(Ok(searches), |v| Err([start, v]))
    }

    pub(super) fn has_all_targets(&self) -> bool {
        self.has_all_targets
    }

    pub(super) fn find(&self, source: Vertex) -> Option<&Search> {
        self.done.iter().find(|search| search.source == source)
    }

    /// Searches from `source`, unless that has been done, and returns its farthest target.
    pub(super) fn search(&mut self, source: Vertex) -> Farthest {
        if let Some(search) = self.find(source) {
            return search.farthest;
        }
        let distance = self.bfs.distances(&[source]);
        let mut targets = self
            .bfs
            .order()
            .iter()
            .rev()
            .copied()
            .filter(|&v| self.is_target[v as usize])
            .peekable();
        let eccentricity = targets.peek().map_or(0, |&v| distance[v as usize]);
        // Of the farthest targets, the one farthest from the earlier sources tells most that is new.
        let outermost = targets.take_while(|&v| distance[v as usize] == eccentricity);
        let vertex = outermost.max_by_key(|&v| {
            (self.lower[v as usize], std::cmp::Reverse(self.graph.neighbors(v).len()), v)
        });
        let farthest = Farthest { distance: eccentricity, vertex: vertex.unwrap_or(source) };
        if self.is_target[source as usize] {
            self.lower.iter_mut().zip(&distance).for_each(|(lower, &new)| *lower = new.max(*lower));
        }
        self.done.push(Search { source, distance, farthest });
        farthest
    }

    /// The search of least eccentricity.
    pub(super) fn most_central(&self) -> &Search {
        self.done
            .iter()
            .min_by_key(|search| search.farthest.distance)
            .expect("there is a first search")
    }

    /// The search of greatest eccentricity.
    pub(super) fn most_remote(&self) -> &Search {
        self.done
            .iter()
            .max_by_key(|search| search.farthest.distance)
            .expect("there is a first search")
    }

    /// The least lower bound, which bounds the radius from below.
    pub(super) fn least_lower_bound(&self) -> u32 {
        self.lower.iter().copied().fold(UNREACHED, u32::min)
    }

    /// Of the vertices with lower bound `bound`, the one that looks most central: nearest in sum
    /// to the sources so far, then of highest degree.
    pub(super) fn likely_center(&self, bound: u32) -> Vertex {
        let candidates =
            (0..).zip(&self.lower).filter(|&(_, &lower)| lower == bound).map(|(v, _)| v);
        let total = |v: Vertex| {
            self.done
                .iter()
                .map(|search| u64::from(search.distance[v as usize]).pow(2))
                .sum::<u64>()
        };
        candidates
            .min_by_key(|&v| (total(v), std::cmp::Reverse(self.graph.neighbors(v).len())))
            .expect("the bound is attained")
    }
}
