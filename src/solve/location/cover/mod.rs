//! Set covering: few vertices that meet some disks, and a packing that shows how many it takes.
//!
//! The problem is [reduced](reduction) and split into components. In each, [local search](swaps)
//! finds covers, while the [relaxation] and then [branching] bound them from below. The result is
//! the evidence of the rules `disk_packing` and `ball_packing`.

mod branching;
mod component;
mod disks;
mod matrix;
mod reduction;
mod relaxation;
mod swaps;

use rayon::prelude::*;

use crate::certificate::proof::Group;
use crate::graph::Vertex;
use crate::solve::budget::Effort;
use crate::solve::search::{Metric, WORTH_A_THREAD};
use component::Component;
pub(super) use disks::Disks;
use matrix::Matrix;
use relaxation::SCALE;

/// A covering problem, and what its numbers stand for.
struct Problem<'d> {
    matrix: Matrix,
    /// The center of each demand's disk, and the vertex of each candidate.
    centers: &'d [Vertex],
    vertices: Vec<Vertex>,
    /// For each vertex that lies in a disk, a candidate that lies in all of its disks.
    candidate_of: Vec<u32>,
    /// How many cases the checker allows in each group.
    most_cases: usize,
}

/// The fields that the two rules share.
pub(super) struct Packing {
    pub(super) scale: u32,
    pub(super) substitutes: Vec<Vertex>,
    pub(super) groups: Vec<Group>,
}

impl Packing {
    /// Disjoint disks, at least one, in a graph of `n` vertices.
    pub(super) fn disjoint(n: usize, centers: Vec<Vertex>) -> Self {
        let cases = vec![(Vec::new(), vec![1; centers.len()])];
        Self { scale: 1, substitutes: (0..n as Vertex).collect(), groups: vec![(centers, cases)] }
    }
}

/// The work on one set of disks.
pub(super) struct Covering {
    substitutes: Vec<Vertex>,
    /// The centers of the disks with just one vertex worth choosing, each with that vertex.
    forced: Vec<[Vertex; 2]>,
    components: Vec<Component>,
    most_cases: usize,
}

impl Covering {
    /// The search for a cover begins at `start`. `None` if the effort is spent before that.
    pub(super) fn new<M: Metric>(
        disks: &Disks<'_, M>,
        start: &[Vertex],
        effort: &mut Effort<'_>,
    ) -> Option<Self> {
        let Problem { matrix, centers, vertices, candidate_of, most_cases } =
            (!effort.is_spent()).then(|| disks.problem(start, effort))?;
        let kernel = (!effort.is_spent()).then(|| reduction::reduce(matrix, effort))?;
        let substitute = |(v, &candidate): (Vertex, &u32)| {
            kernel.substitutes.get(candidate as usize).map_or(v, |&kept| vertices[kept as usize])
        };
        let substitutes: Vec<Vertex> = (0..).zip(&candidate_of).map(substitute).collect();
        let mut is_start = vec![false; substitutes.len()];
        start.iter().for_each(|&v| is_start[substitutes[v as usize] as usize] = true);

        let forced =
            kernel.forced.iter().map(|&[d, c]| [centers[d as usize], vertices[c as usize]]);
        let mut components = Vec::new();
        for ([demands, candidates], matrix) in kernel.components {
            effort.spend(12 * matrix.size());
            let centers = demands.iter().map(|&demand| centers[demand as usize]).collect();
            let vertices = candidates.iter().map(|&index| vertices[index as usize]).collect();
            components.push(Component::new(centers, vertices, matrix, |v| is_start[v as usize]));
        }
        // Each case has a weight for each demand, and the size of a certificate is limited.
        let demands: usize = components.iter().map(|component| component.centers.len()).sum();
        let most_cases = most_cases.min(32 + (1 << 20) / demands.max(1));
        Some(Self { substitutes, forced: forced.collect(), components, most_cases })
    }

    /// How many vertices it takes at least.
    pub(super) fn low(&self) -> usize {
        self.forced.len() + self.components.iter().map(Component::low).sum::<usize>()
    }

    /// The size of the best cover.
    pub(super) fn high(&self) -> usize {
        self.forced.len() + self.components.iter().map(Component::high).sum::<usize>()
    }

    /// Gives each component a turn, which costs some dozens of passes over it.
    pub(super) fn advance(&mut self, effort: &mut Effort<'_>) {
        let advance = |component: &mut Component| component.advance(self.most_cases);
        let size: usize = self.components.iter().map(Component::size).sum();
        effort.spend(match size < WORTH_A_THREAD {
            true => self.components.iter_mut().map(advance).sum(),
            false => self.components.par_iter_mut().map(advance).sum(),
        });
    }

    pub(super) fn cover(&self) -> Vec<Vertex> {
        let chosen = self.components.iter().flat_map(Component::cover);
        self.forced.iter().map(|&[_, v]| v).chain(chosen).collect()
    }

    /// A fractional cover, roughly.
    pub(super) fn shares(&self) -> Vec<(Vertex, f32)> {
        let shares = self.components.iter().flat_map(Component::shares);
        self.forced.iter().map(|&[_, v]| (v, 1.0)).chain(shares).collect()
    }

    /// The centers of the disks that the reduction left.
    pub(super) fn centers(&self) -> Vec<Vertex> {
        let others = self.components.iter().flat_map(|component| &component.centers);
        self.forced.iter().map(|[center, _]| center).chain(others).copied().collect()
    }

    /// The proof of [`low`](Self::low).
    pub(super) fn packing(&self) -> Packing {
        let centers: Vec<Vertex> = self.forced.iter().map(|&[center, _]| center).collect();
        let cases = vec![(Vec::new(), vec![SCALE; centers.len()])];
        let forced = (!centers.is_empty()).then_some((centers, cases));
        let groups = forced.into_iter().chain(self.components.iter().map(Component::group));
        Packing { scale: SCALE, substitutes: self.substitutes.clone(), groups: groups.collect() }
    }
}
