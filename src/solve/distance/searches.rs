//! The first few searches, whose distances are kept so that radius and diameter can share them.

use crate::graph::{Adjacency, Vertex};
use crate::solve::search::{Bfs, Farthest, UNREACHED, WORTH_A_THREAD};

/// How many searches may be kept before rounds take over. Each costs four bytes a vertex.
pub(super) const MOST_KEPT: usize = 14;

/// One search. Eccentricities count only distances to the targets.
pub(super) struct Search {
    pub(super) source: Vertex,
    pub(super) distance: Vec<u32>,
    pub(super) farthest: Farthest,
}

impl Search {
    fn run(
        bfs: &mut Bfs<'_>,
        graph: &Adjacency,
        source: Vertex,
        is_target: &[bool],
        lower: &[u32],
    ) -> Self {
        let distance = bfs.distances(&[source]);
        let mut targets =
            bfs.order().iter().rev().copied().filter(|&v| is_target[v as usize]).peekable();
        let eccentricity = targets.peek().map_or(0, |&v| distance[v as usize]);
        // Of the farthest targets, the one farthest from the earlier sources tells most that is new.
        let outermost = targets.take_while(|&v| distance[v as usize] == eccentricity);
        let vertex = outermost
            .max_by_key(|&v| (lower[v as usize], std::cmp::Reverse(graph.neighbors(v).len()), v));
        Self {
            source,
            farthest: Farthest { distance: eccentricity, vertex: vertex.unwrap_or(source) },
            distance,
        }
    }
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
        let search = Search::run(&mut self.bfs, self.graph, source, &self.is_target, &self.lower);
        self.keep(search)
    }

    pub(super) fn last(&self) -> &Search {
        self.done.last().expect("there is a first search")
    }

    /// Searches from the far end of the last search. At the close of the opening double sweep,
    /// it may search from the middle too.
    pub(super) fn sweep(&mut self) {
        if self.done.len() == 2 {
            self.search_far_end_and_middle();
        } else {
            self.search(self.last().farthest.vertex);
        }
    }

    /// Searches from the far end of the last search and, beside it, from the middle of a shortest
    /// path to there. That vertex is often central, and on a second core it costs no time.
    fn search_far_end_and_middle(&mut self) {
        let (graph, last) = (self.graph, self.last());
        let back = |&v: &Vertex| {
            let nearer = graph
                .neighbors(v)
                .iter()
                .copied()
                .filter(|&w| last.distance[w as usize] < last.distance[v as usize]);
            nearer.max_by_key(|&w| graph.neighbors(w).len())
        };
        let end = last.farthest.vertex;
        let middle = std::iter::successors(Some(end), back)
            .nth(last.farthest.distance as usize / 2)
            .unwrap_or(end);
        if graph.edge_count() < WORTH_A_THREAD
            || end == middle
            || self.find(end).or(self.find(middle)).is_some()
        {
            self.search(end);
            return;
        }
        let run = |bfs: &mut Bfs<'_>, source| {
            Search::run(bfs, graph, source, &self.is_target, &self.lower)
        };
        let (from_middle, from_end) =
            rayon::join(|| run(&mut self.bfs, middle), || run(&mut Bfs::new(graph), end));
        self.keep(from_middle);
        self.keep(from_end);
    }

    fn keep(&mut self, search: Search) -> Farthest {
        if self.is_target[search.source as usize] {
            self.lower
                .iter_mut()
                .zip(&search.distance)
                .for_each(|(lower, &new)| *lower = new.max(*lower));
        }
        let farthest = search.farthest;
        self.done.push(search);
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
