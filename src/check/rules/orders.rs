//! Walking along an order of the vertices.

use crate::check::fault::Fault;
use crate::check::input::permutation;
use crate::check::search::fetch;
use crate::graph::{Direction, Graph, Vertex};

/// Requires `order` to list every vertex once. Then calls `visit` with each position in turn, and
/// the earlier positions that hold neighbours of the vertex there.
pub(super) fn for_earlier_neighbors(
    graph: &Graph,
    order: &[Vertex],
    mut visit: impl FnMut(u32, &[u32]) -> Result<(), Fault>,
) -> Result<(), Fault> {
    let position = permutation(graph, "order", order)?;
    let (mut index, mut gathered) = (0, Vec::new());
    // Looking up a block's positions together is much quicker than a vertex's at a time.
    for block in order.chunks(64) {
        fetch(graph.lists(Direction::Forward), block.iter().copied());
        gathered.clear();
        block.iter().for_each(|&v| gathered.extend_from_slice(graph.neighbors(v)));
        gathered.iter_mut().for_each(|w| *w = position[*w as usize]);
        let mut rest = &mut gathered[..];
        for &v in block {
            let own;
            (own, rest) = rest.split_at_mut(graph.neighbors(v).len());
            let mut count = 0;
            for slot in 0..own.len() {
                let other = own[slot];
                own[count] = other;
                count += usize::from(other < index);
            }
            visit(index, &own[..count])?;
            index += 1;
        }
    }
    Ok(())
}
