//! Sorting adjacency lists, most of which are short.

use super::SHORT;
use crate::graph::Vertex;

/// Greater than any vertex.
const GAP: Vertex = i32::MAX as Vertex;

/// Sorts each list `targets[offsets[v]..offsets[v + 1]]`, and closes the gaps that repeats leave.
pub(crate) fn tidy_lists(offsets: &mut [u32], targets: &mut Vec<Vertex>) {
    let last = offsets.len() - 1;
    let mut kept = 0;
    for v in 0..last {
        let (start, end) = (offsets[v] as usize, offsets[v + 1] as usize);
        offsets[v] = kept as u32;
        let window = targets[start..].first_chunk::<SHORT>().filter(|_| end - start <= SHORT);
        if let Some(&window) = window.filter(|_| end - start > 2) {
            for &target in &sort_short(window, end - start)[..end - start] {
                targets[kept] = target;
                kept += usize::from(target != GAP);
            }
            continue;
        }
        targets[start..end].sort_unstable();
        let mut previous = GAP;
        for index in start..end {
            let target = targets[index];
            targets[kept] = target;
            kept += usize::from(target != previous);
            previous = target;
        }
    }
    offsets[last] = kept as u32;
    targets.truncate(kept);
    targets.shrink_to_fit();
}

/// Sorts the first `length` vertices, with a `GAP` in place of each repeat. Each goes to the place
/// that counts the smaller ones, which takes no branch that the processor could mispredict.
#[inline]
fn sort_short(window: [Vertex; SHORT], length: usize) -> [Vertex; SHORT] {
    // Vertices fit in 31 bits, and every x86-64 processor compares signed numbers in parallel.
    let values: [i32; SHORT] =
        std::array::from_fn(
            |i| if (i as i32) < length as i32 { window[i] as i32 } else { GAP as i32 },
        );
    let mut places = [0i32; SHORT];
    for &value in &values[..length] {
        for (place, other) in places.iter_mut().zip(values) {
            *place += i32::from(value < other);
        }
    }
    let mut sorted = [GAP; SHORT];
    for (place, value) in places.into_iter().zip(values) {
        sorted[place as usize % SHORT] = value as Vertex;
    }
    sorted
}
