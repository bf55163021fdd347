//! The exact radius of any graph, after Dragan, Habib and Viennot, "Revisiting radius, diameter,
//! and all eccentricity computation in graphs through certificates".
//!
//! Search from the vertex with the least lower bound. If its eccentricity is larger than that
//! bound, its farthest vertex becomes a *landmark*, whose distances raise the lower bounds. The
//! landmarks are the certificate. No vertex is searched twice, so the worst case is O(nm).

use super::hubs::Rounds;
use super::searches::{MOST_KEPT, Searches, raise};
use crate::graph::Vertex;
use crate::solve::budget::Budget;
use crate::solve::search::{Farthest, Metric, WORD, clustered, measure};

/// The radius leaves a few of the kept searches to the diameter or the eccentricities.
const SINGLE_SEARCHES: usize = MOST_KEPT - 4;

pub(super) struct Radius<U> {
    pub(super) low: U,
    pub(super) high: U,
    /// A vertex of eccentricity `high`.
    pub(super) vertex: Vertex,
    /// Every vertex is at least `low` away from one of these.
    pub(super) landmarks: Vec<Vertex>,
}

/// Says whether the searches that are kept now settle the radius.
pub(super) fn by_single_searches<M: Metric>(
    searches: &mut Searches<M>,
    budget: &Budget<'_>,
) -> bool {
    searches.search_source_component();
    let mut is_landmark_due = true;
    loop {
        let (low, high) = (searches.least_lower_bound(), searches.most_central().farthest.distance);
        if low == high || searches.done.len() >= SINGLE_SEARCHES || budget.is_spent() {
            return low == high;
        }
        budget.report("radius", low, high, searches.vertex_count());
        if !is_landmark_due || searches.find(searches.last().farthest.vertex).is_some() {
            // If the likely center has been searched, its far end has not, or its bound would be exact.
            let center = searches.likely_center(low);
            let source = searches.find(center).map_or(center, |search| search.farthest.vertex);
            searches.search(source);
            is_landmark_due = source == center;
        } else {
            // A double sweep finds two good landmarks without a guess at the center.
            is_landmark_due = searches.done.len() == 1;
            searches.sweep();
        }
    }
}

/// Goes on from the single searches until the radius is settled or time is up.
pub(super) fn by_rounds<M: Metric>(
    searches: &Searches<M>,
    budget: &Budget<'_>,
) -> Radius<M::Units> {
    let (graph, central) = (searches.metric.graph(), searches.most_central());
    let first_low = searches.least_lower_bound();
    let best = Farthest { distance: central.farthest.distance, vertex: central.source };
    if first_low == best.distance || budget.is_spent() {
        return Radius {
            low: first_low,
            high: best.distance,
            vertex: best.vertex,
            landmarks: needed_landmarks(searches, first_low),
        };
    }

    let mut state = Refinement::new(searches, best);
    let (mut rounds, mut landmarks_pay) = (Rounds::new(searches), true);
    while !state.candidates.is_empty() && !budget.is_spent() {
        budget.report("radius", state.low(), state.best.distance, state.candidates.len());
        let size = rounds.next_size();
        let picked = pick_candidates(searches, &mut state.candidates, &state.lower, size);
        let mut landmarks = state.search(&picked);
        landmarks.retain(|&v| !state.is_searched[v as usize]);
        if landmarks_pay && !state.candidates.is_empty() && !budget.is_spent() {
            let (landmarks, before) =
                (clustered(graph, &landmarks, usize::MAX), state.candidates.len());
            state.search_landmarks(&landmarks);
            // A search from a candidate rules out one for certain. Landmarks must do as well.
            landmarks_pay = size <= WORD || before - state.candidates.len() >= landmarks.len();
        }
    }
    let (low, Refinement { best, lower, candidates, mut ruled_out_by, .. }) = (state.low(), state);
    ruled_out_by.extend(candidates.iter().map(|&v| lower[v as usize].vertex));
    let landmarks = if low == first_low {
        needed_landmarks(searches, low)
    } else {
        clustered(graph, &ruled_out_by, usize::MAX)
    };
    Radius { low, high: best.distance, vertex: best.vertex, landmarks }
}

/// The state between rounds.
struct Refinement<'a, M: Metric> {
    searches: &'a Searches<M>,
    /// The least eccentricity so far, and its vertex.
    best: Farthest<M::Units>,
    /// For each vertex, its farthest known target.
    lower: Vec<Farthest<M::Units>>,
    /// Whether the distances to each vertex have been found.
    is_searched: Vec<bool>,
    /// The vertices that may yet beat the best.
    candidates: Vec<Vertex>,
    /// For each other vertex, the landmark that first ruled it out.
    ruled_out_by: Vec<Vertex>,
}

impl<'a, M: Metric> Refinement<'a, M> {
    fn new(searches: &'a Searches<M>, best: Farthest<M::Units>) -> Self {
        let graph = searches.metric.graph();
        let mut lower = vec![Farthest::default(); graph.vertex_count()];
        let mut is_searched = vec![false; graph.vertex_count()];
        for search in &searches.done {
            is_searched[search.source as usize] = true;
            lower[search.source as usize] = search.farthest;
            if searches.is_target[search.source as usize] {
                let vertex = search.source;
                raise(
                    &mut lower,
                    search.to().iter().map(|&distance| Farthest { distance, vertex }),
                );
            }
        }
        let mut state = Self {
            searches,
            best,
            lower,
            is_searched,
            candidates: graph.vertices().collect(),
            ruled_out_by: Vec::new(),
        };
        state.rule_out();
        state
    }

    fn low(&self) -> M::Units {
        self.candidates
            .iter()
            .map(|&v| self.lower[v as usize].distance)
            .fold(self.best.distance, Ord::min)
    }

    /// Searches from `sources`, and returns the farthest target of each.
    fn search(&mut self, sources: &[Vertex]) -> Vec<Vertex> {
        let Searches { metric, ref is_target, .. } = *self.searches;
        // Only the distances to a target are lower bounds.
        let are_landmarks = metric.is_symmetric() && sources.iter().all(|&v| is_target[v as usize]);
        let measures =
            measure(metric, sources, is_target, are_landmarks.then_some(&mut self.lower));
        for found in &measures {
            self.is_searched[found.source as usize] |= metric.is_symmetric();
            self.lower[found.source as usize] = found.counted;
            self.best =
                self.best.min(Farthest { distance: found.counted.distance, vertex: found.source });
        }
        self.rule_out();
        measures.iter().map(|found| found.counted.vertex).collect()
    }

    /// Raises the lower bounds by the distances to `landmarks`, which are targets.
    fn search_landmarks(&mut self, landmarks: &[Vertex]) {
        let Searches { metric, ref is_target, .. } = *self.searches;
        if metric.is_symmetric() {
            self.search(landmarks);
        } else {
            measure(metric.reversed(), landmarks, is_target, Some(&mut self.lower));
            landmarks.iter().for_each(|&v| self.is_searched[v as usize] = true);
            self.rule_out();
        }
    }

    fn rule_out(&mut self) {
        let ruled_out = self
            .candidates
            .extract_if(.., |v| self.lower[*v as usize].distance >= self.best.distance);
        self.ruled_out_by.extend(ruled_out.map(|v| self.lower[v as usize].vertex));
    }
}

/// The next candidates to search from. A small round takes those of least lower bound, spread
/// over the list so that they find different landmarks; a large one takes clusters.
fn pick_candidates<M: Metric>(
    searches: &Searches<M>,
    candidates: &mut [Vertex],
    lower: &[Farthest<M::Units>],
    size: usize,
) -> Vec<Vertex> {
    candidates.sort_unstable_by_key(|&v| (lower[v as usize].distance, v));
    if size > WORD {
        return clustered(searches.metric.graph(), candidates, size);
    }
    let step = (candidates.len() / (2 * size)).max(1);
    candidates.iter().copied().step_by(step).take(size).collect()
}

/// Sources of the kept searches such that every vertex is at least `radius` away from one, and
/// none of them can be left out.
fn needed_landmarks<M: Metric>(searches: &Searches<M>, radius: M::Units) -> Vec<Vertex> {
    let targets: Vec<_> = searches.of_targets().collect();
    let mut far_from = vec![0u32; searches.metric.graph().vertex_count()];
    for (bit, search) in targets.iter().enumerate() {
        far_from
            .iter_mut()
            .zip(search.to())
            .for_each(|(mask, &distance)| *mask |= u32::from(distance >= radius) << bit);
    }
    let mut kept = u32::MAX;
    for bit in 0..targets.len() {
        let others = kept & !(1 << bit);
        if far_from.iter().all(|mask| mask & others != 0) {
            kept = others;
        }
    }
    targets
        .iter()
        .enumerate()
        .filter(|(bit, _)| kept >> bit & 1 == 1)
        .map(|(_, search)| search.source)
        .collect()
}
