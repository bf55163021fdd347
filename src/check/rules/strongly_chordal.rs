//! Strongly chordal, or not. Both rules are about the closed-neighbourhood matrix, which has a 1
//! where its row and column are equal or adjacent, and both trust Farber's theorem: a graph is
//! strongly chordal exactly when no submatrix is the incidence matrix of a cycle of length three
//! or more.

use super::{Outcome, outside};
use crate::certificate::Class;
use crate::check::fact::Fact;
use crate::check::fault::Fault;
use crate::check::input::{
    Label, NONE, VertexSet, at_least, closed, exactly, permutation, positions,
};
use crate::graph::{Graph, Vertex};

/// Proves: the graph is strongly chordal.
/// Sound because: for each 1, the next 1 in its row and the next 1 in its column span a fourth 1.
/// By induction from the last corner, so do any later 1 in its row and any later 1 in its column.
/// In the matrix of a cycle, the first row and the first of its two columns break that.
/// Cost: O((n + m) log n).
pub(super) fn strong_order(graph: &Graph, rows: &[Vertex], columns: &[Vertex]) -> Outcome<'static> {
    permutation(graph, "rows", rows)?;
    let column_of = permutation(graph, "columns", columns)?;
    // By column position: the next row below with a 1 there.
    let mut next_row = vec![NONE; graph.vertex_count()];
    let mut ones: Vec<u32> = Vec::new();
    for &row in rows.iter().rev() {
        ones.clear();
        ones.extend(closed(graph, row).map(|w| column_of[w as usize]));
        ones.sort_unstable();
        for pair in ones.windows(2) {
            let (lower, right) = (next_row[pair[0] as usize], columns[pair[1] as usize]);
            if lower != NONE && lower != right && !graph.has_edge(lower, right) {
                return Err(Fault::Gamma {
                    row: graph.label(row),
                    column: graph.label(columns[pair[0] as usize]),
                });
            }
        }
        ones.iter().for_each(|&column| next_row[column as usize] = row);
    }
    Ok(vec![Fact::Class(Class::StronglyChordal, true)])
}

/// Proves: the graph is not strongly chordal.
/// Sound because: row i has its ones in columns i and i + 1 alone, counting round the cycle.
/// Cost: O(n + m).
pub(super) fn unbalanced_submatrix(
    graph: &Graph,
    rows: &[Vertex],
    columns: &[Vertex],
) -> Outcome<'static> {
    at_least(3, "rows", rows)?;
    exactly(rows.len(), "columns", columns)?;
    VertexSet::new(graph, rows)?;
    let column_of = positions(graph, columns)?;
    for (i, &row) in (0..).zip(rows) {
        let mut ones: Vec<u32> = closed(graph, row)
            .map(|w| column_of[w as usize])
            .filter(|&column| column != NONE)
            .collect();
        ones.sort_unstable();
        let next = (i + 1) % rows.len() as u32;
        if ones != [i.min(next), i.max(next)] {
            return Err(Fault::NotACycleMatrix { row: graph.label(row) });
        }
    }
    Ok(outside(&[Class::StronglyChordal]))
}
