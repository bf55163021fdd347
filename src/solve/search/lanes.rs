//! Passes over a length for each vertex. Each is compiled for AVX-512 and for AVX2 as well, and the
//! processor is asked once which it has. They are exact, so the choice affects only speed.

use multiversion::multiversion;

use super::metric::Units;
use crate::graph::Vertex;

/// Runs `pass`, which must be inlined here, with the widest vector instructions that there are.
#[multiversion(targets("x86_64+avx512f+avx512bw+avx512vl", "x86_64+avx2"))]
fn widest<T>(pass: impl FnOnce() -> T) -> T {
    pass()
}

/// Infinite if there are no `lengths`.
pub(in crate::solve) fn least<U: Units>(lengths: &[U]) -> U {
    widest(
        #[inline(always)]
        || lengths.iter().copied().fold(U::INFINITE, Ord::min),
    )
}

/// The greatest of the `lengths` that count, or 0.
pub(in crate::solve) fn greatest<U: Units>(lengths: &[U], counts: &[bool]) -> U {
    widest(
        #[inline(always)]
        || {
            let counted = lengths
                .iter()
                .zip(counts)
                .map(|(&length, &counts)| if counts { length } else { U::ZERO });
            counted.fold(U::ZERO, Ord::max)
        },
    )
}

/// Raises each of `bounds` to the length beside it, and says whether any rose.
pub(in crate::solve) fn raise<U: Units>(bounds: &mut [U], lengths: &[U]) -> bool {
    widest(
        #[inline(always)]
        || {
            bounds.iter_mut().zip(lengths).fold(false, |rose, (bound, &length)| {
                rose | (std::mem::replace(bound, length.max(*bound)) < length)
            })
        },
    )
}

/// Raises each of `bounds` to the length beside it plus `extra`.
pub(in crate::solve) fn raise_beyond<U: Units>(bounds: &mut [U], lengths: &[U], extra: U) {
    widest(
        #[inline(always)]
        || {
            bounds
                .iter_mut()
                .zip(lengths)
                .for_each(|(bound, length)| *bound = length.plus(extra).max(*bound));
        },
    )
}

/// The least by which a bound exceeds the length beside it, and the first vertex where it does.
pub(in crate::solve) fn least_slack<U: Units>(bounds: &[U], lengths: &[U]) -> (U, Vertex) {
    widest(
        #[inline(always)]
        || {
            let mut least = (U::INFINITE, 0);
            for (index, (bounds, lengths)) in
                bounds.chunks(BLOCK).zip(lengths.chunks(BLOCK)).enumerate()
            {
                let slacks =
                    || bounds.iter().zip(lengths).map(|(bound, &length)| bound.minus(length));
                let here = slacks().fold(U::INFINITE, Ord::min);
                if here < least.0 {
                    let place = slacks().position(|slack| slack == here).unwrap_or(0);
                    least = (here, (index * BLOCK + place) as Vertex);
                }
            }
            least
        },
    )
}

/// The vertices whose length `is_wanted`, in increasing order. It is quick if they are few.
pub(in crate::solve) fn select<U: Units>(
    lengths: &[U],
    is_wanted: impl Fn(U) -> bool,
) -> Vec<Vertex> {
    widest(
        #[inline(always)]
        || {
            let mut vertices = Vec::new();
            for (first, block) in (0..).step_by(BLOCK).zip(lengths.chunks(BLOCK)) {
                if block.iter().fold(false, |any, &length| any | is_wanted(length)) {
                    let (mut found, mut count) = ([0; BLOCK], 0);
                    for (v, &length) in (first..).zip(block) {
                        found[count % BLOCK] = v;
                        count += usize::from(is_wanted(length));
                    }
                    vertices.extend_from_slice(&found[..count]);
                }
            }
            vertices
        },
    )
}

/// A pass that looks for something tests this many lengths at once, before it looks at any one.
const BLOCK: usize = 64;
