//! From a list of edges in any order to sorted adjacency arrays.
//!
//! A large list is sorted in two levels, so that each step works within the processor's cache: arcs
//! are grouped by the *band* of consecutive vertices that they leave, and each band is then sorted
//! into lists. One round gives the [`higher`] neighbours and drops the repeats. A second round, on the
//! reversed arcs, adds the [`lower`] neighbours. The memory of the input is used for those arcs and
//! then for the result, so the peak is 14 bytes an edge, or 24 if each is given in both directions.

mod higher;
mod lower;
mod tidy;

pub(crate) use tidy::tidy_lists;

use super::{Adjacency, CAPACITY, GraphError, Vertex};

/// With fewer items than this, threads cost more than they save.
pub(crate) const PARALLEL_FROM: usize = 1 << 15;
/// About this many edges can be sorted within the cache.
const EDGES_PER_BAND: usize = 1 << 15;
/// Lists up to this length are sorted and copied as blocks of fixed size.
const SHORT: usize = 16;

impl Adjacency {
    /// Drops loops and merges repeats. Every end must be below `vertex_count`.
    pub(crate) fn from_edges(
        vertex_count: usize,
        edges: Vec<[Vertex; 2]>,
    ) -> Result<Self, GraphError> {
        if vertex_count > CAPACITY || edges.len() > CAPACITY {
            return Err(GraphError::TooLarge);
        }
        Ok(if edges.len() < PARALLEL_FROM {
            directly(vertex_count, &edges)
        } else {
            by_bands(vertex_count, edges)
        })
    }
}

fn directly(vertex_count: usize, edges: &[[Vertex; 2]]) -> Adjacency {
    let proper = || edges.iter().filter(|[u, v]| u != v);
    let mut offsets = vec![0u32; vertex_count + 1];
    for &end in proper().flatten() {
        offsets[end as usize] += 1;
    }
    let mut targets = vec![0; accumulate(&mut offsets)];
    for &[u, v] in proper().rev() {
        for (from, to) in [(u, v), (v, u)] {
            offsets[from as usize] -= 1;
            targets[offsets[from as usize] as usize] = to;
        }
    }
    tidy_lists(&mut offsets, &mut targets);
    Adjacency::from_arrays(offsets, targets)
}

/// Replaces each count by the sum up to and including it, and returns the total.
fn accumulate(counts: &mut [u32]) -> usize {
    let mut total = 0;
    for count in counts {
        total += *count;
        *count = total;
    }
    total as usize
}

pub(super) fn split<T>(mut items: &mut [T], sizes: impl Iterator<Item = usize>) -> Vec<&mut [T]> {
    sizes.map_while(|size| items.split_off_mut(..size)).collect()
}

fn by_bands(vertex_count: usize, mut edges: Vec<[Vertex; 2]>) -> Adjacency {
    let band_bits = (edges.len() / EDGES_PER_BAND).clamp(16, 1024).ilog2();
    let shift = vertex_count.next_power_of_two().ilog2().saturating_sub(band_bits).min(u16::BITS);
    // One array for all bands goes back to the system afterwards, which many small ones would not.
    let mut offsets = vec![0; vertex_count + vertex_count.div_ceil(1 << shift)];
    let bands = higher::bands(shift, &mut edges, &mut offsets);
    edges.truncate(bands.iter().map(|band| band.targets.len()).sum());
    edges.shrink_to_fit();
    lower::complete(vertex_count, shift, &bands, edges.into_flattened())
}

/// The higher neighbours of some consecutive vertices, each list in increasing order. All bands but
/// the last have `2^shift` vertices.
struct Band<'a> {
    first: Vertex,
    offsets: &'a [u32],
    targets: Vec<Vertex>,
}

/// Replaces each item by the greatest up to and including it.
fn carry_forward(items: &mut [u32]) {
    let mut greatest = 0;
    for item in items {
        greatest = greatest.max(*item);
        *item = greatest;
    }
}
