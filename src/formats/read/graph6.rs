//! nauty's graph6 and sparse6 and digraph6: six bits to a byte, a graph to a line.

use crate::formats::document::Remarks;
use crate::formats::error::{ReadError, Result, counted};
use crate::formats::{Document, ReadOptions};
use crate::graph::{Adjacency, Graph, Names, Vertex};

/// Each byte is its six bits plus this.
pub(crate) const BIAS: u8 = 63;
pub(crate) const HEADERS: [&str; 3] = [">>graph6<<", ">>sparse6<<", ">>digraph6<<"];

/// The graph on a line, without any header. `None` if the line is blank, a comment, or one of the
/// messages that nauty's programs print.
pub(crate) fn payload(line: &str) -> Option<&[u8]> {
    let mut line = line.trim_ascii();
    if line.starts_with('>') {
        if line.starts_with(">A ") || line.starts_with(">Z ") {
            return None;
        }
        line = HEADERS.iter().find_map(|header| line.strip_prefix(header)).unwrap_or(line);
    }
    Some(line.as_bytes()).filter(|line| !matches!(line.first(), None | Some(b'#')))
}

pub(crate) fn is_data(byte: &u8) -> bool {
    (BIAS..=126).contains(byte)
}

/// The number of vertices, and the bytes after it.
pub(crate) fn split_size(body: &[u8]) -> Option<(u64, &[u8])> {
    let (size, rest) = match body {
        [126, 126, rest @ ..] => rest.split_at_checked(6)?,
        [126, rest @ ..] => rest.split_at_checked(3)?,
        _ => body.split_at_checked(1)?,
    };
    Some((size.iter().fold(0, |n, byte| n << 6 | u64::from(byte - BIAS)), rest))
}

pub(crate) fn bytes_for(n: u64, directed: bool) -> u128 {
    let n = u128::from(n);
    if directed { n * n } else { n * n.saturating_sub(1) / 2 }.div_ceil(6)
}

/// Reads one line. Its first byte tells which of the formats it is in.
pub(crate) fn parse(line: &[u8], options: &ReadOptions) -> Result<Document> {
    let (name, body) = match line {
        [b':', body @ ..] => ("sparse6", body),
        [b'&', body @ ..] => ("digraph6", body),
        [b';', ..] => {
            return Err(ReadError::new("incremental sparse6 is not read; expand it with copyg -s"));
        }
        _ => ("graph6", line),
    };
    if let Some(at) = body.iter().position(|byte| !is_data(byte)) {
        let (found, column) = (body[at].escape_ascii(), line.len() - body.len() + at + 1);
        return Err(ReadError::new(format!(
            "\"{found}\" in column {column} cannot occur in {name}"
        )));
    }
    let (size, data) = split_size(body)
        .ok_or_else(|| ReadError::new(format!("the {name} line ends within its vertex count")))?;
    let n = options.admit(size)?;
    let directed = line[0] == b'&';
    let document = |edges| {
        let mut remarks = Remarks { directed, ..Remarks::default() };
        remarks.measuring.arcs_by_default = Some(directed);
        remarks.numbered(0, n, edges, options)
    };
    if line[0] == b':' {
        return document(sparse_edges(n, data)?);
    }
    let needed = bytes_for(size, directed);
    if needed != data.len() as u128 {
        return Err(ReadError::new(format!(
            "{name} with {n} vertices needs {} after the count, but the line has {}",
            counted(needed, "byte"),
            data.len()
        )));
    }
    if directed {
        let arcs = ones(data).take_while(|&bit| bit < size * size);
        let arcs = arcs.map(|bit| [(bit / size) as Vertex, (bit % size) as Vertex]).collect();
        return document(arcs);
    } else if !options.measure.is_plain() {
        return document(triangle(n, data).collect());
    }
    let adjacency = if n <= 64 {
        small_adjacency(n, data)
    } else {
        Adjacency::from_edges(n, triangle(n, data).collect())?
    };
    Ok(Document::new(Graph::from_parts(adjacency, Names::consecutive(0, n))))
}

/// The places of the bits that are set.
fn ones(data: &[u8]) -> impl Iterator<Item = u64> {
    (0..).step_by(60).zip(data.chunks(10)).flat_map(|(base, chunk)| {
        let bits = chunk.iter().fold(0, |bits, byte| bits << 6 | u64::from(byte - BIAS));
        let mut word = (bits << (64 - 6 * chunk.len())).reverse_bits();
        std::iter::from_fn(move || {
            let place = (word != 0).then(|| base + u64::from(word.trailing_zeros()));
            word &= word.wrapping_sub(1);
            place
        })
    })
}

/// The edges of an upper triangle that is stored column by column.
fn triangle(n: usize, data: &[u8]) -> impl Iterator<Item = [Vertex; 2]> {
    let (mut column, mut start) = (1, 0);
    let edges = ones(data).map(move |bit| {
        while bit >= start + column {
            start += column;
            column += 1;
        }
        [(bit - start) as Vertex, column as Vertex]
    });
    edges.filter(move |&[_, v]| (v as usize) < n)
}

/// Builds through rows of bits, which needs no sorting and no list of edges.
fn small_adjacency(n: usize, data: &[u8]) -> Adjacency {
    let mut rows = [0u64; 64];
    let mut arc_count = 0;
    let (mut bytes, mut bits, mut held) = (data.iter(), 0u128, 0);
    for v in 1..n {
        while held < v
            && let Some(byte) = bytes.next()
        {
            bits |= u128::from((byte - BIAS).reverse_bits() >> 2) << held;
            held += 6;
        }
        let mut lower = bits as u64 & ((1 << v) - 1);
        (bits, held) = (bits >> v, held - v);
        rows[v] = lower;
        while lower != 0 {
            rows[lower.trailing_zeros() as usize] |= 1 << v;
            lower &= lower - 1;
            arc_count += 2;
        }
    }
    let (mut offsets, mut targets) = (Vec::with_capacity(n + 1), Vec::with_capacity(arc_count));
    offsets.push(0);
    for mut row in rows[..n].iter().copied() {
        while row != 0 {
            targets.push(row.trailing_zeros());
            row &= row - 1;
        }
        offsets.push(targets.len() as u32);
    }
    Adjacency::from_arrays(offsets, targets)
}

/// How many bits sparse6 spends on a vertex.
pub(crate) fn vertex_bits(n: usize) -> u32 {
    usize::BITS - n.saturating_sub(1).leading_zeros()
}

fn sparse_edges(n: usize, data: &[u8]) -> Result<Vec<[Vertex; 2]>> {
    let width = vertex_bits(n);
    let mut edges = Vec::with_capacity(6 * data.len() / (width as usize + 1));
    let (mut bits, mut held, mut v) = (0u64, 0, 0);
    for (index, byte) in data.iter().enumerate() {
        bits = bits << 6 | u64::from(byte - BIAS);
        held += 6;
        while held > width {
            held -= width + 1;
            let x = (bits >> held) & ((1 << width) - 1);
            v += (bits >> (held + width)) & 1;
            if x.max(v) >= n as u64 {
                // Only padding may run out of range. Some writers add whole bytes of it.
                if data[index + 1..].iter().any(|&byte| byte != 126) {
                    let cause =
                        format!("vertex {} is out of range: the graph has {n} vertices", x.max(v));
                    return Err(ReadError::new(cause));
                }
                return Ok(edges);
            } else if x > v {
                v = x;
            } else {
                edges.push([x as Vertex, v as Vertex]);
            }
        }
    }
    Ok(edges)
}
