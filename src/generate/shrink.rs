//! Shrinking a graph on which a test fails, until no vertex or edge can go and no weight can be simpler.
//!
//! The moves have a fixed order, from bold to timid. After one succeeds, they go on from there and
//! then start again, until a whole round fails. Each success leaves fewer vertices, arcs or terminals,
//! or simpler weights, so that happens in the end.

use std::cmp::Reverse;
use std::collections::HashSet;

use super::Family;
use super::space::{Sample, Space, TINY};
use super::weights::complexity;
use crate::graph::{Length, Vertex};
use crate::random::Random;

/// By size, how many new samples are drawn. That finds nearly all graphs of up to four vertices.
const FRESH_SAMPLES: [u32; 7] = [0, 1, 8, 40, 400, 24, 6];
/// Many faults depend on the numbering, so a vertex that cannot go is tried under so many others.
const NUMBERINGS: u32 = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Move {
    /// Another sample altogether. A family without a test of membership can shrink in no other way.
    Fresh {
        size: usize,
        attempt: u32,
    },
    DropVertices {
        count: Reverse<usize>,
        first: usize,
    },
    DropArcs {
        count: Reverse<usize>,
        first: usize,
    },
    Contract {
        arc: usize,
    },
    DropTerminal {
        index: usize,
    },
    /// All weights at once, so that ties and order survive.
    Reweigh(Scheme),
    Simplify {
        arc: usize,
        complexity: (u32, u128),
        weight: Length,
    },
    DropAndRenumber {
        vertex: usize,
        attempt: u32,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Scheme {
    Simplest,
    Ranks,
    TimesTen,
}

/// A smaller sample, which has yet to be tested.
#[derive(Debug)]
pub(crate) struct Candidate {
    pub(crate) sample: Sample,
    made_by: Move,
}

#[derive(Debug)]
pub(crate) struct Shrinker {
    space: Space,
    keeps_arcs: bool,
    has_shrunk: bool,
    /// The edges of the new samples that have been offered since the last success.
    offered: HashSet<(usize, Vec<(Vertex, Vertex)>)>,
    /// The smallest sample that is known to fail.
    pub(crate) best: Sample,
    /// The next move is the last.
    pending: Vec<Move>,
}

impl Shrinker {
    pub(crate) fn new(space: Space, failing: Sample) -> Self {
        Self {
            space,
            keeps_arcs: false,
            has_shrunk: false,
            offered: HashSet::new(),
            best: failing,
            pending: Vec::new(),
        }
        .started()
    }

    /// Changes the weights and nothing else.
    #[cfg(feature = "proptest")]
    pub(super) fn of_weights(space: Space, failing: Sample) -> Self {
        Self {
            space,
            keeps_arcs: true,
            has_shrunk: false,
            offered: HashSet::new(),
            best: failing,
            pending: Vec::new(),
        }
        .started()
    }

    fn started(mut self) -> Self {
        self.pending = self.moves();
        self.pending.reverse();
        self
    }

    /// Takes note that the test fails on `candidate` too. Later candidates are forgotten.
    pub(crate) fn accept(&mut self, candidate: Candidate) {
        (self.best, self.has_shrunk) = (candidate.sample, true);
        self.offered.clear();
        self.pending = self.moves();
        let done = self.pending.partition_point(|&earlier| earlier < candidate.made_by);
        self.pending.rotate_left(done);
        self.pending.reverse();
    }

    /// In increasing order.
    fn moves(&self) -> Vec<Move> {
        let (graph, mut moves) = (&self.best.graph, Vec::new());
        let (n, m) = (graph.vertex_count(), graph.arc_count());
        if !self.keeps_arcs {
            let is_untested =
                |family: &Family| family.contains(&family.member(1, &mut Random::new(0))).is_none();
            let untested = self.space.family.filter(is_untested);
            // The small ones come first, so they have all been tried by the first success.
            let small = if self.has_shrunk { 0 } else { TINY };
            let is_step = |size: usize| {
                untested.is_some() && (size <= 2 * small || (n - size).is_power_of_two())
            };
            for size in (1..n).filter(|&size| size <= small || is_step(size)) {
                moves.extend(
                    (0..FRESH_SAMPLES[size.min(FRESH_SAMPLES.len() - 1)])
                        .map(|attempt| Move::Fresh { size, attempt }),
                );
            }
            if untested.is_none_or(Family::is_hereditary) {
                moves.extend(runs(n).map(|(count, first)| Move::DropVertices { count, first }));
                moves.extend((0..m).map(|arc| Move::Contract { arc }));
                for vertex in 0..n {
                    moves.extend(
                        (0..NUMBERINGS).map(|attempt| Move::DropAndRenumber { vertex, attempt }),
                    );
                }
            }
            moves.extend(runs(m).map(|(count, first)| Move::DropArcs { count, first }));
            moves.extend((0..self.best.terminals.len()).map(|index| Move::DropTerminal { index }));
        }
        if graph.measure().is_weighted() {
            moves.extend([Scheme::Simplest, Scheme::Ranks, Scheme::TimesTen].map(Move::Reweigh));
            for (arc, (.., old)) in graph.arcs().enumerate() {
                let simpler = self.space.weights.simpler_than(old).into_iter();
                moves.extend(simpler.map(|weight| Move::Simplify {
                    arc,
                    complexity: complexity(weight),
                    weight,
                }));
            }
        }
        moves.sort_unstable();
        moves
    }

    /// What the move gives, if that is smaller and still belongs to the space.
    fn apply(&self, step: Move) -> Option<Sample> {
        let (best, n) = (&self.best, self.best.graph.vertex_count());
        let without = |first: usize, count: usize| {
            let (first, count) = (first as Vertex, count.min(n - first) as Vertex);
            let image = |v: Vertex| {
                if v < first { Some(v) } else { v.checked_sub(count).filter(|&v| v >= first) }
            };
            best.mapped(n - count as usize, image)
        };
        let arcs = || best.graph.arcs().enumerate();
        let sample = match step {
            Move::Fresh { size, attempt } => {
                let fresh = self.space.draw(size, &mut Random::for_pair(0, size as u32, attempt));
                return fresh.filter(|fresh| fresh.graph.vertex_count() < n);
            }
            Move::DropVertices { count: Reverse(count), first } => without(first, count),
            Move::DropAndRenumber { vertex, attempt } => {
                without(vertex, 1).renumbered(&mut Random::for_pair(1, vertex as u32, attempt))
            }
            Move::DropArcs { count: Reverse(count), first } => {
                let kept = arcs().filter(|(index, _)| !(first..first + count).contains(index));
                best.with_arcs(kept.map(|(_, arc)| arc))?
            }
            Move::Contract { arc } => {
                let (u, v, _) = best.graph.arcs().nth(arc)?;
                let (kept, gone) = (u.min(v), u.max(v));
                best.mapped(n - 1, |w| Some(if w == gone { kept } else { w - u32::from(w > gone) }))
            }
            Move::DropTerminal { index } => {
                let mut sample = best.clone();
                sample.terminals.remove(index);
                sample
            }
            Move::Reweigh(scheme) => self.reweighed(scheme)?,
            Move::Simplify { arc, weight, .. } => best.with_arcs(
                arcs().map(|(index, (u, v, old))| (u, v, if index == arc { weight } else { old })),
            )?,
        };
        let is_induced = matches!(step, Move::DropVertices { .. } | Move::DropAndRenumber { .. });
        let has_same_edges = || sample.graph.adjacency() == best.graph.adjacency();
        let is_member = |family: Family| (is_induced && family.is_hereditary()) || has_same_edges();
        self.space.admits(&sample, is_member).then_some(sample)
    }

    fn reweighed(&self, scheme: Scheme) -> Option<Sample> {
        let (graph, allowed) = (&self.best.graph, &self.space.weights);
        let mut weights: Vec<Length> = Vec::from_iter(graph.arcs().map(|(.., weight)| weight));
        weights.sort_unstable();
        weights.dedup();
        let new = |(rank, &old): (usize, &Length)| {
            let new: Length = match scheme {
                Scheme::Simplest => allowed.simpler_than(old).first().copied().unwrap_or(old),
                _ if old == 0 => old,
                Scheme::Ranks => Length::decimal(rank as u128 + u128::from(weights[0] != 0), 0),
                Scheme::TimesTen => {
                    let (digits, decimals) = old.parts()?;
                    Length::decimal(digits, decimals.saturating_sub(1))
                }
            };
            (allowed.contains(new) && complexity(new) <= complexity(old)).then_some(new)
        };
        let new: Vec<Length> = weights.iter().enumerate().map(new).collect::<Option<_>>()?;
        let replaced = |(u, v, old)| (u, v, new[weights.partition_point(|&less| less < old)]);
        self.best.with_arcs(graph.arcs().map(replaced)).filter(|_| new != weights)
    }
}

/// The candidates that are left for the present best.
impl Iterator for Shrinker {
    type Item = Candidate;

    fn next(&mut self) -> Option<Candidate> {
        while let Some(made_by) = self.pending.pop() {
            if let Some(sample) = self.apply(made_by)
                && (!matches!(made_by, Move::Fresh { .. })
                    || self
                        .offered
                        .insert((sample.graph.vertex_count(), sample.graph.edges().collect())))
            {
                return Some(Candidate { sample, made_by });
            }
        }
        None
    }
}

/// The length and start of each run, when `total` things are cut into ones, twos, fours and so on.
fn runs(total: usize) -> impl Iterator<Item = (Reverse<usize>, usize)> {
    let lengths = std::iter::successors(Some(1), |length| Some(2 * length));
    let lengths = lengths.take_while(move |&length| length == 1 || length < total);
    lengths.flat_map(move |length| {
        (0..total).step_by(length).map(move |first| (Reverse(length), first))
    })
}
