//! The digest that ties a certificate to a graph. `docs/certificates.md` defines the bytes.

use std::mem;
use std::ops::Range;

use rayon::prelude::*;
use sha2::{Digest, Sha256};

use super::{Direction, Graph, Vertex};

/// The bytes of about this many vertices and arcs together are spelled out at a time.
const PIECE: usize = 1 << 14;
/// This many pieces are spelled out side by side, while those before them are hashed.
const PIECES_AT_ONCE: usize = 8;
/// Lists up to this length are written as a block of fixed size, so the processor has no branch to guess.
const BLOCK: usize = 8;

pub(super) fn of_graph(graph: &Graph) -> String {
    let mut head = Vec::with_capacity(1024);
    match &graph.metric {
        None => head.extend_from_slice(b"graphcert graph 1\n"),
        Some(metric) => {
            head.extend_from_slice(b"graphcert graph 2\n");
            head.extend([u8::from(metric.measure.directed), u8::from(metric.measure.weighted)]);
            head.extend_from_slice(&metric.scale.to_le_bytes());
        }
    }
    head.extend_from_slice(&(graph.vertex_count() as u32).to_le_bytes());
    if graph.vertex_count() + graph.edge_count() < PIECE * PIECES_AT_ONCE {
        return sha256_of(&spell(graph, graph.vertices(), head));
    }
    let mut hasher = Sha256::new_with_prefix(head);
    let [mut ready, mut next] = [(); 2].map(|()| vec![Vec::new(); PIECES_AT_ONCE]);
    for pieces in pieces(graph).chunks(PIECES_AT_ONCE) {
        next.iter_mut().for_each(Vec::clear);
        rayon::join(
            || ready.iter().for_each(|bytes| hasher.update(bytes)),
            || {
                next.par_iter_mut()
                    .zip(pieces)
                    .for_each(|(bytes, own)| *bytes = spell(graph, own.clone(), mem::take(bytes)))
            },
        );
        mem::swap(&mut ready, &mut next);
    }
    ready.iter().for_each(|bytes| hasher.update(bytes));
    hexadecimal(&hasher.finalize())
}

/// All vertices, in ranges of about a [`PIECE`].
fn pieces(graph: &Graph) -> Vec<Range<Vertex>> {
    /// Sizes are looked at only after so many vertices.
    const STEP: usize = 64;
    let (mut pieces, mut start) = (Vec::new(), 0);
    let before = |v: Vertex| v as usize + graph.adjacency().places(v).start;
    for v in graph.vertices().step_by(STEP) {
        if before(v) - before(start) >= PIECE {
            pieces.push(start..v);
            start = v;
        }
    }
    pieces.push(start..graph.vertices().end);
    pieces
}

/// Appends the name and the list of each of `vertices`. It takes `bytes` by value, or threads would
/// fight over the cache line that holds the lengths of their buffers.
fn spell(graph: &Graph, vertices: Range<Vertex>, mut bytes: Vec<u8>) -> Vec<u8> {
    let (lists, weights) = (graph.lists(Direction::Forward), graph.weights(Direction::Forward));
    let (measure, mut spelling) = (graph.measure(), itoa::Buffer::new());
    let (mut length, arc_bytes) = (bytes.len(), if measure.weighted { 20 } else { 4 });
    for v in vertices {
        let name = graph.names.spell(v, &mut spelling).as_bytes();
        let listed = if measure.directed { lists.neighbors(v) } else { lists.higher_neighbors(v) };
        let end = lists.places(v).end;
        let places = end - listed.len()..end;
        // Enough for both counts, the name, a block, and the arcs.
        let room = length + 8 + name.len() + 4 * BLOCK + arc_bytes * listed.len();
        if bytes.len() < room {
            bytes.resize(room + room.min(PIECE), 0);
        }
        let out = &mut bytes[..];
        length += put(&mut out[length..], &(name.len() as u32).to_le_bytes());
        length += put(&mut out[length..], name);
        length += put(&mut out[length..], &(listed.len() as u32).to_le_bytes());
        length += put_vertices(&mut out[length..], &lists.arrays().1[places.start..], listed.len());
        if measure.weighted {
            for place in places {
                length += put(&mut out[length..], &weights.get(place).to_le_bytes());
            }
        }
    }
    bytes.truncate(length);
    bytes
}

/// Writes `bytes` at the start of `out`, and returns their number.
#[inline(always)]
fn put(out: &mut [u8], bytes: &[u8]) -> usize {
    out[..bytes.len()].copy_from_slice(bytes);
    bytes.len()
}

/// Likewise for the first `count` of `vertices`. What is written beyond them does not count.
#[inline(always)]
fn put_vertices(out: &mut [u8], vertices: &[Vertex], count: usize) -> usize {
    match vertices.first_chunk::<BLOCK>() {
        Some(block) if count <= BLOCK => _ = put(out, block.map(u32::to_le_bytes).as_flattened()),
        _ => {
            let words = out[..4 * count].as_chunks_mut().0.iter_mut();
            words.zip(vertices).for_each(|(word, v)| *word = v.to_le_bytes());
        }
    }
    4 * count
}

/// The SHA-256 digest of `bytes`, in hexadecimal.
pub(crate) fn sha256_of(bytes: &[u8]) -> String {
    hexadecimal(&Sha256::digest(bytes))
}

fn hexadecimal(digest: &[u8]) -> String {
    let mut digits = vec![0; 2 * digest.len()];
    for (pair, byte) in digits.as_chunks_mut().0.iter_mut().zip(digest) {
        *pair = [byte >> 4, byte & 15].map(|nibble| b"0123456789abcdef"[usize::from(nibble)]);
    }
    String::from_utf8(digits).expect("hexadecimal digits are ASCII")
}
