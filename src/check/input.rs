//! Range, repeat and length checks, which come before a rule indexes anything with a number
//! from a certificate.

use super::fault::Fault;
use crate::graph::{Graph, Vertex};

/// Stands for "no entry" in arrays of vertices, positions and labels. No graph has this vertex.
pub(super) const NONE: u32 = u32::MAX;

/// How rejections refer to a vertex.
pub(super) trait Label {
    fn label(&self, vertex: Vertex) -> String;
}

impl Label for Graph {
    fn label(&self, vertex: Vertex) -> String {
        quoted(&self.name(vertex))
    }
}

/// A name as it can stand in a sentence: bare if it is a plain word, else quoted and escaped.
pub(crate) fn quoted(name: &str) -> String {
    let plain = !name.is_empty()
        && name.chars().all(|c| c.is_alphanumeric() || matches!(c, '_' | '-' | '.'));
    if plain { name.to_owned() } else { format!("{name:?}") }
}

/// `v` and then its neighbours.
pub(super) fn closed(graph: &Graph, v: Vertex) -> impl Iterator<Item = Vertex> + '_ {
    std::iter::once(v).chain(graph.neighbors(v).iter().copied())
}

pub(super) fn below(limit: usize, what: &'static str, numbers: &[u32]) -> Result<(), Fault> {
    let outside = numbers.iter().find(|&&number| number as usize >= limit);
    outside.map_or(Ok(()), |&number| Err(Fault::OutOfRange { what, number, limit }))
}

pub(super) fn in_range(graph: &Graph, vertices: &[Vertex]) -> Result<(), Fault> {
    below(graph.vertex_count(), "vertex", vertices)
}

pub(super) fn exactly<T>(needed: usize, list: &'static str, items: &[T]) -> Result<(), Fault> {
    if items.len() == needed {
        Ok(())
    } else {
        Err(Fault::WrongLength { list, length: items.len(), needed })
    }
}

pub(super) fn at_least<T>(needed: usize, list: &'static str, items: &[T]) -> Result<(), Fault> {
    if items.len() >= needed {
        Ok(())
    } else {
        Err(Fault::TooShort { list, length: items.len(), needed })
    }
}

pub(super) fn at_most<T>(limit: usize, list: &'static str, items: &[T]) -> Result<(), Fault> {
    if items.len() <= limit {
        Ok(())
    } else {
        Err(Fault::TooLong { list, length: items.len(), limit })
    }
}

/// The position of each vertex in `vertices`, or [`NONE`]. Rejects strangers and repeats.
pub(super) fn positions(graph: &Graph, vertices: &[Vertex]) -> Result<Vec<u32>, Fault> {
    in_range(graph, vertices)?;
    let mut position = vec![NONE; graph.vertex_count()];
    for (index, &v) in (0..).zip(vertices) {
        if std::mem::replace(&mut position[v as usize], index) != NONE {
            return Err(Fault::RepeatedVertex { vertex: graph.label(v) });
        }
    }
    Ok(position)
}

/// The position of each vertex in `order`, which must list every vertex once.
pub(super) fn permutation(
    graph: &Graph,
    list: &'static str,
    order: &[Vertex],
) -> Result<Vec<u32>, Fault> {
    exactly(graph.vertex_count(), list, order)?;
    positions(graph, order)
}

pub(super) fn adjacent(graph: &Graph, u: Vertex, v: Vertex) -> Result<(), Fault> {
    if graph.has_edge(u, v) {
        Ok(())
    } else {
        Err(Fault::NotAdjacent { from: graph.label(u), to: graph.label(v) })
    }
}

/// Requires a walk from `from` to `to`.
pub(super) fn walk(
    graph: &Graph,
    vertices: &[Vertex],
    from: Vertex,
    to: Vertex,
) -> Result<(), Fault> {
    in_range(graph, vertices)?;
    if vertices.first() != Some(&from) || vertices.last() != Some(&to) {
        return Err(Fault::WrongEnds { from: graph.label(from), to: graph.label(to) });
    }
    vertices.windows(2).try_for_each(|step| adjacent(graph, step[0], step[1]))
}

/// Requires distinct `vertices` that induce exactly `edges`, which are pairs of their positions.
/// `is_edge` must hold for those pairs, smaller position first, and for no others.
pub(super) fn induces(
    graph: &Graph,
    vertices: &[Vertex],
    mut edges: impl Iterator<Item = (usize, usize)>,
    is_edge: impl Fn(usize, usize) -> bool,
) -> Result<(), Fault> {
    let position = positions(graph, vertices)?;
    edges.try_for_each(|(i, j)| adjacent(graph, vertices[i], vertices[j]))?;
    for (j, &v) in vertices.iter().enumerate() {
        for &w in graph.neighbors(v) {
            let i = position[w as usize] as usize;
            if i < j && !is_edge(i, j) {
                return Err(Fault::Chord { from: graph.label(w), to: graph.label(v) });
            }
        }
    }
    Ok(())
}

/// Vertices of the graph, listed without repeats.
pub(super) struct VertexSet(Vec<bool>);

impl VertexSet {
    pub(super) fn new(graph: &Graph, vertices: &[Vertex]) -> Result<Self, Fault> {
        in_range(graph, vertices)?;
        let mut member = vec![false; graph.vertex_count()];
        for &v in vertices {
            if std::mem::replace(&mut member[v as usize], true) {
                return Err(Fault::RepeatedVertex { vertex: graph.label(v) });
            }
        }
        Ok(Self(member))
    }

    pub(super) fn contains(&self, vertex: Vertex) -> bool {
        self.0[vertex as usize]
    }

    /// How many neighbours of `vertex` are members.
    pub(super) fn neighbors_of(&self, graph: &Graph, vertex: Vertex) -> usize {
        graph.neighbors(vertex).iter().filter(|&&w| self.contains(w)).count()
    }
}

/// Counts the work that a proof asks for, against a limit of the format.
pub(super) struct Allowance {
    what: &'static str,
    limit: u64,
    spent: u64,
}

impl Allowance {
    pub(super) fn new(graph: &Graph, what: &'static str, limit: fn(usize) -> u64) -> Self {
        Self { what, limit: limit(graph.vertex_count() + graph.edge_count()), spent: 0 }
    }

    pub(super) fn spend(&mut self, steps: usize) -> Result<(), Fault> {
        self.spent = self.spent.saturating_add(steps as u64);
        let Self { what, limit, spent } = *self;
        if spent <= limit { Ok(()) } else { Err(Fault::TooCostly { what, limit }) }
    }
}
