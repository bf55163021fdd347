//! Sorted adjacency arrays: a graph without names.

use std::ops::Range;

use rayon::prelude::*;

use super::Vertex;
use super::construction::{PARALLEL_FROM, split};
use super::ranks::Bitmap;

/// A simple undirected graph on `0..n`. Each list is increasing, and each edge is in two lists.
/// The lists of a digraph have this type too, with each arc in one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Adjacency {
    /// The neighbours of `v` are `targets[offsets[v]..offsets[v + 1]]`.
    offsets: Vec<u32>,
    targets: Vec<Vertex>,
}

impl Adjacency {
    /// The arrays must already describe a simple undirected graph with increasing lists.
    pub(crate) fn from_arrays(offsets: Vec<u32>, targets: Vec<Vertex>) -> Self {
        debug_assert_eq!(offsets.last().map(|&end| end as usize), Some(targets.len()));
        Self { offsets, targets }
    }

    #[inline]
    pub(crate) fn vertex_count(&self) -> usize {
        self.offsets.len() - 1
    }

    #[inline]
    pub(crate) fn edge_count(&self) -> usize {
        self.targets.len() / 2
    }

    #[inline]
    pub(crate) fn vertices(&self) -> Range<Vertex> {
        0..self.vertex_count() as Vertex
    }

    #[inline]
    pub(crate) fn neighbors(&self, vertex: Vertex) -> &[Vertex] {
        let v = vertex as usize;
        &self.targets[self.offsets[v] as usize..self.offsets[v + 1] as usize]
    }

    /// Where the neighbours of `vertex` stand among all lists, end to end.
    #[inline]
    pub(crate) fn places(&self, vertex: Vertex) -> Range<usize> {
        self.offsets[vertex as usize] as usize..self.offsets[vertex as usize + 1] as usize
    }

    /// Where each list starts, and the lists end to end, for solvers that fetch or copy in bulk.
    #[inline]
    pub(crate) fn arrays(&self) -> (&[u32], &[Vertex]) {
        (&self.offsets, &self.targets)
    }

    #[inline]
    pub(crate) fn has_edge(&self, u: Vertex, v: Vertex) -> bool {
        self.neighbors(u).binary_search(&v).is_ok()
    }

    pub(crate) fn edges(&self) -> impl Iterator<Item = (Vertex, Vertex)> + '_ {
        self.vertices().flat_map(|u| self.higher_neighbors(u).iter().map(move |&v| (u, v)))
    }

    #[inline]
    pub(crate) fn higher_neighbors(&self, vertex: Vertex) -> &[Vertex] {
        let neighbors = self.neighbors(vertex);
        &neighbors[neighbors.partition_point(|&v| v < vertex)..]
    }

    /// The subgraph induced by `vertices`, which are distinct and in any order.
    /// Vertex `i` of the result is `vertices[i]`.
    pub(crate) fn induced(&self, vertices: &[Vertex]) -> Self {
        if 2 * vertices.len() > self.vertex_count()
            && vertices.is_sorted()
            && let Some(lists) = self.whole_lists(vertices)
        {
            return lists;
        }
        // One more than the new number, so that untouched memory means "left out".
        let mut number = vec![0; self.vertex_count()];
        for (index, &v) in (1..).zip(vertices) {
            number[v as usize] = index;
        }
        let mut offsets = Vec::with_capacity(vertices.len() + 1);
        let mut targets =
            Vec::with_capacity(vertices.iter().map(|&v| self.neighbors(v).len()).sum());
        offsets.push(0);
        for &v in vertices {
            let start = targets.len();
            targets.extend(
                self.neighbors(v).iter().filter_map(|&w| u32::checked_sub(number[w as usize], 1)),
            );
            targets[start..].sort_unstable();
            offsets.push(targets.len() as u32);
        }
        Self { offsets, targets }
    }

    /// [`induced`](Self::induced) for increasing `vertices`, unless an arc leaves them. Their lists
    /// then keep their lengths and their order, so each thread knows where to write.
    fn whole_lists(&self, vertices: &[Vertex]) -> Option<Self> {
        let numbers = Bitmap::of(vertices, self.vertex_count());
        // Consecutive vertices have consecutive lists.
        let runs =
            vertices.chunk_by(|&u, &v| u + 1 == v).flat_map(|run| run.chunks(PARALLEL_FROM / 8));
        let (mut offsets, mut pieces, mut total) =
            (Vec::with_capacity(vertices.len() + 1), Vec::new(), 0);
        for run in runs {
            let old = &self.offsets[run[0] as usize..][..=run.len()];
            offsets.extend(old[..run.len()].iter().map(|start| start - old[0] + total));
            pieces.push(&self.targets[old[0] as usize..old[run.len()] as usize]);
            total += old[run.len()] - old[0];
        }
        offsets.push(total);
        let mut targets = vec![0; total as usize];
        let shares = split(&mut targets, pieces.iter().map(|piece| piece.len()));
        let renumber = |(old, new): (&[Vertex], &mut [Vertex])| {
            old.iter()
                .zip(new)
                .all(|(&old, new)| numbers.rank_of_member(old).map(|rank| *new = rank).is_some())
        };
        let is_closed = if total as usize >= PARALLEL_FROM {
            pieces.into_par_iter().zip(shares).all(renumber)
        } else {
            pieces.into_iter().zip(shares).all(renumber)
        };
        is_closed.then_some(Self { offsets, targets })
    }
}

/// Copies the first `length` vertices, and perhaps more, up to a `BLOCK`. Most lists are shorter
/// than that, so the processor has no branch to guess.
#[inline(always)]
pub(crate) fn copy_list<const BLOCK: usize>(from: &[Vertex], to: &mut [Vertex], length: usize) {
    let copied = match (from.first_chunk::<BLOCK>(), to.first_chunk_mut()) {
        (Some(from), Some(to)) => {
            *to = *from;
            BLOCK
        }
        _ => 0,
    };
    if length > copied {
        to[copied..length].copy_from_slice(&from[copied..length]);
    }
}
