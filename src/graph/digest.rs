//! The digest that ties a certificate to a graph. `docs/certificates.md` defines the bytes.

use sha2::{Digest, Sha256};

use super::{Direction, Graph};

/// Bytes are hashed in blocks of about this size, since each call to the hasher has a cost.
const BLOCK: usize = 1 << 14;

pub(super) fn of_graph(graph: &Graph) -> String {
    let mut hasher = Sha256::new();
    let mut block = Vec::with_capacity(512);
    let mut spelling = itoa::Buffer::new();
    match &graph.metric {
        None => block.extend_from_slice(b"graphcert graph 1\n"),
        Some(metric) => {
            block.extend_from_slice(b"graphcert graph 2\n");
            block.extend([u8::from(metric.measure.directed), u8::from(metric.measure.weighted)]);
            block.extend_from_slice(&metric.scale.to_le_bytes());
        }
    }
    let (lists, weights) = (graph.lists(Direction::Forward), graph.weights(Direction::Forward));
    block.extend_from_slice(&(graph.vertex_count() as u32).to_le_bytes());
    for v in graph.vertices() {
        let name = graph.names.spell(v, &mut spelling);
        block.extend_from_slice(&(name.len() as u32).to_le_bytes());
        block.extend_from_slice(name.as_bytes());
        let listed =
            if graph.measure().directed { lists.neighbors(v) } else { lists.higher_neighbors(v) };
        block.extend_from_slice(&(listed.len() as u32).to_le_bytes());
        block.extend(listed.iter().flat_map(|w| w.to_le_bytes()));
        if graph.measure().weighted {
            let end = lists.places(v).end;
            block.extend(
                (end - listed.len()..end).flat_map(|place| weights.get(place).to_le_bytes()),
            );
        }
        if block.len() >= BLOCK {
            hasher.update(&block);
            block.clear();
        }
    }
    hasher.update(&block);
    hexadecimal(&hasher.finalize())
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
