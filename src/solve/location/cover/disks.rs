//! The disks that a cover is asked to meet, which grow in number as covers miss others.
//!
//! Large disks are never stored. Vertices that lie in the same disks form one class, by partition
//! refinement, and the classes form a tree: each lies in the disks of its parent and in one more.
//! Only the leaves of that tree are worth choosing.

use std::cmp::Reverse;

use super::Problem;
use super::matrix::{Lists, Matrix};
use crate::certificate::proof::limits;
use crate::graph::Vertex;
use crate::solve::budget::Effort;
use crate::solve::location::reach::Reach;
use crate::solve::search::{Metric, NONE, Units};

/// A disk is small if it takes no more steps than this to find.
const SMALL_STEPS: usize = 1024;

/// The class of the vertices that lie in no disk.
const ROOT: u32 = 0;

#[derive(Clone, Copy)]
struct Class {
    parent: u32,
    /// The disk that its parent does not lie in.
    disk: u32,
    /// Its latest child, or [`ROOT`] if it is a leaf.
    child: u32,
}

pub(in crate::solve::location) struct Disks<'r, M: Metric> {
    metric: M,
    radii: &'r [M::Units],
    reach: Reach<M>,
    centers: Vec<Vertex>,
    is_center: Vec<bool>,
    classes: Vec<Class>,
    class_of: Vec<u32>,
    /// The sizes of the disks together, and the steps that it took to find them.
    volume: u64,
    steps: usize,
}

impl<'r, M: Metric> Disks<'r, M> {
    pub(in crate::solve::location) fn new(metric: M, radii: &'r [M::Units]) -> Self {
        Self {
            metric,
            radii,
            reach: Reach::new(metric),
            centers: Vec::new(),
            is_center: vec![false; radii.len()],
            classes: vec![Class { parent: ROOT, disk: NONE, child: ROOT }],
            class_of: vec![ROOT; radii.len()],
            volume: 0,
            steps: 0,
        }
    }

    /// Every greater radius below this gives the same disks, if they all have the same radius.
    pub(in crate::solve::location) fn beyond(&self) -> M::Units {
        self.reach.beyond()
    }

    /// Adds every disk that is small, or no more than the neighbours of its center.
    pub(in crate::solve::location) fn add_small(&mut self, effort: &mut Effort<'_>) {
        let small = (effort.left() / 64 / self.radii.len()).min(SMALL_STEPS);
        for v in self.metric.graph().vertices() {
            self.add_within(v, small + 2 * self.metric.degree(v) + 1, effort);
        }
    }

    pub(in crate::solve::location) fn add(&mut self, centers: &[Vertex], effort: &mut Effort<'_>) {
        centers.iter().for_each(|&v| self.add_within(v, usize::MAX, effort));
    }

    /// Adds the disks that a cover at these distances misses by most. Says whether there were any.
    pub(in crate::solve::location) fn add_missed(
        &mut self,
        distance: &[M::Units],
        effort: &mut Effort<'_>,
    ) -> bool {
        let lack = |v: Vertex| distance[v as usize].minus(self.radii[v as usize]);
        let lacks = self.metric.graph().vertices().map(|v| (lack(v), v));
        self.add_worst(lacks.filter(|&(lack, _)| lack > Units::ZERO).collect(), effort)
    }

    /// The same for a fractional cover, unless its disks cost much more than the present ones.
    pub(in crate::solve::location) fn add_underserved(
        &mut self,
        shares: &[(Vertex, f32)],
        effort: &mut Effort<'_>,
    ) -> bool {
        let limit = self.radii.iter().copied().max().unwrap_or_default();
        let reserve = effort.left().saturating_sub(64 * self.steps);
        let mut lack = vec![0.98; self.radii.len()];
        for &(vertex, share) in shares.iter().filter(|(_, share)| *share > 1e-3) {
            effort.spend(self.reach.ball(vertex, limit, usize::MAX).0);
            if effort.is_spent() || effort.left() < reserve {
                return false;
            }
            for &v in self.reach.changed() {
                if self.reach.distances()[v as usize] <= self.radii[v as usize] {
                    lack[v as usize] -= share;
                }
            }
        }
        let lacks = lack.into_iter().map(|lack| (lack * 1000.0) as u32).zip(0..);
        self.add_worst(lacks.filter(|&(lack, _)| lack > 0).collect(), effort)
    }

    /// Goes from the greatest lack down, and leaves out the centers that lie in a disk just added.
    fn add_worst<L: Ord + Copy>(
        &mut self,
        mut lacks: Vec<(L, Vertex)>,
        effort: &mut Effort<'_>,
    ) -> bool {
        effort.spend(self.radii.len() + 24 * lacks.len());
        lacks.sort_by_key(|&(lack, v)| (Reverse(lack), self.metric.degree(v)));
        let first_new = self.classes.len();
        for (_, v) in lacks {
            if (self.class_of[v as usize] as usize) < first_new {
                self.add_within(v, usize::MAX, effort);
            }
        }
        self.classes.len() > first_new
    }

    /// Adds a disk, if it is new, there is room, and `steps` are enough to find it.
    fn add_within(&mut self, center: Vertex, steps: usize, effort: &mut Effort<'_>) {
        let size = self.radii.len() + self.metric.graph().edge_count();
        let is_full = self.volume + size as u64 > limits::disks(size).min(1 << 31)
            || self.classes.len() > (1 << 24) + 4 * size;
        if self.is_center[center as usize] || is_full || effort.is_spent() {
            return;
        }
        let (steps, is_whole) = self.reach.ball(center, self.radii[center as usize], steps);
        effort.spend(steps);
        if !is_whole {
            return;
        }
        let (disk, first_new) = (self.centers.len() as u32, self.classes.len() as u32);
        for &v in self.reach.changed() {
            let parent = self.class_of[v as usize];
            if self.classes[parent as usize].child < first_new {
                self.classes[parent as usize].child = self.classes.len() as u32;
                self.classes.push(Class { parent, disk, child: ROOT });
            }
            self.class_of[v as usize] = self.classes[parent as usize].child;
        }
        self.centers.push(center);
        self.is_center[center as usize] = true;
        self.volume += self.reach.changed().len() as u64;
        self.steps += steps;
        effort.spend(self.reach.changed().len());
    }

    /// The problem of meeting these disks. A class is represented by a vertex of `start` if it has
    /// one, and else by its vertex of greatest degree.
    pub(super) fn problem(&self, start: &[Vertex], effort: &mut Effort<'_>) -> Problem<'_> {
        let disks_of = |leaf: u32| {
            let above = |&class: &u32| Some(self.classes[class as usize].parent);
            let path = std::iter::successors(Some(leaf), above).take_while(|&class| class != ROOT);
            path.map(|class| self.classes[class as usize].disk)
        };
        let is_leaf = |&class: &u32| self.classes[class as usize].child == ROOT;
        let mut leaves: Vec<u32> = (1..self.classes.len() as u32).filter(is_leaf).collect();
        // For each class, first its depth, and then a candidate that lies in all its disks.
        let mut by_class = vec![0; self.classes.len()];
        for (index, class) in self.classes.iter().enumerate().skip(1) {
            by_class[index] = by_class[class.parent as usize] + 1;
        }
        leaves.sort_by_key(|&leaf| Reverse(by_class[leaf as usize]));
        let mut lists = Lists::new();
        for (candidate, &leaf) in (0..).zip(&leaves) {
            lists.push(disks_of(leaf));
            by_class[leaf as usize] = candidate;
        }
        for (index, class) in self.classes.iter().enumerate().rev() {
            if class.child != ROOT {
                by_class[index] = by_class[class.child as usize];
            }
        }
        by_class[ROOT as usize] = NONE;
        let candidate_of: Vec<u32> = self.class_of.iter().map(|&c| by_class[c as usize]).collect();

        let mut vertices = vec![NONE; leaves.len()];
        let degree = |v: Vertex| self.metric.degree(v);
        let all = self.metric.graph().vertices().map(|v| (v, false));
        for (v, is_start) in all.chain(start.iter().map(|&v| (v, true))) {
            let candidate = candidate_of[v as usize] as usize;
            if leaves.get(candidate) == Some(&self.class_of[v as usize])
                && (is_start
                    || vertices[candidate] == NONE
                    || degree(v) > degree(vertices[candidate]))
            {
                vertices[candidate] = v;
            }
        }
        let matrix = Matrix::new(lists, self.centers.len());
        effort.spend(4 * (self.radii.len() + matrix.size()));
        let size = self.radii.len() + self.metric.graph().edge_count();
        let most_cases = (limits::cases(size) / self.volume.max(1)).min(1 << 20) as usize;
        Problem { matrix, centers: &self.centers, vertices, candidate_of, most_cases }
    }
}
