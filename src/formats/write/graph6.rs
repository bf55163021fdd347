//! Writing nauty's graph6, digraph6 and sparse6.

use std::io::{self, Write};

use crate::formats::read::graph6::{BIAS, vertex_bits};
use crate::graph::{Direction, Graph, Vertex};

struct BitWriter<'a, W> {
    out: &'a mut W,
    bits: u64,
    held: u32,
}

impl<'a, W: Write> BitWriter<'a, W> {
    /// Starts with the number of vertices.
    fn new(out: &'a mut W, n: usize) -> io::Result<Self> {
        let (prefix, width): (&[u8], _) = match n {
            0..63 => (b"", 6),
            63..258_048 => (b"~", 18),
            _ => (b"~~", 36),
        };
        out.write_all(prefix)?;
        let mut writer = Self { out, bits: 0, held: 0 };
        writer.put(n as u64, width)?;
        Ok(writer)
    }

    fn put(&mut self, value: u64, width: u32) -> io::Result<()> {
        self.bits = self.bits << width | value;
        self.held += width;
        while self.held >= 6 {
            self.held -= 6;
            self.out.write_all(&[BIAS + (self.bits >> self.held) as u8 % 64])?;
        }
        Ok(())
    }

    fn padding(&self) -> u32 {
        (6 - self.held) % 6
    }
}

fn lower_neighbors(graph: &Graph, v: Vertex) -> impl Iterator<Item = Vertex> {
    graph.neighbors(v).iter().copied().take_while(move |&u| u < v)
}

/// A directed graph is written as digraph6, which has the whole matrix and not a triangle.
pub(super) fn write_graph6(graph: &Graph, out: &mut impl Write) -> io::Result<()> {
    let (directed, lists) = (graph.measure().directed, graph.lists(Direction::Forward));
    out.write_all(if directed { b"&" } else { b"" })?;
    let mut writer = BitWriter::new(out, graph.vertex_count())?;
    for v in graph.vertices() {
        let mut neighbors = lists.neighbors(v).iter().peekable();
        for u in if directed { graph.vertices() } else { 0..v } {
            writer.put(neighbors.next_if_eq(&&u).is_some().into(), 1)?;
        }
    }
    writer.put(0, writer.padding())?;
    out.write_all(b"\n")
}

pub(super) fn write_sparse6(graph: &Graph, out: &mut impl Write) -> io::Result<()> {
    out.write_all(b":")?;
    let n = graph.vertex_count();
    let width = vertex_bits(n);
    let mut writer = BitWriter::new(out, n)?;
    let mut current = 0;
    for v in graph.vertices() {
        for u in lower_neighbors(graph, v) {
            if v > current + 1 {
                writer.put(1 << width | u64::from(v), width + 1)?;
            }
            writer.put(u64::from(v == current + 1) << width | u64::from(u), width + 1)?;
            current = v;
        }
    }
    // Padding of ones alone would read as a loop at the last vertex.
    let padding = writer.padding();
    let looks_like_loop = padding > width && n == 1 << width && current as usize + 2 == n;
    writer.put((1 << (padding - u32::from(looks_like_loop))) - 1, padding)?;
    out.write_all(b"\n")
}
