//! Strongly chordal graphs in O((n + m) log n), after Lubiw, "Doubly lexical orderings of matrices".
//!
//! A graph is strongly chordal exactly when a doubly lexical ordering of its closed-neighbourhood
//! matrix has no Γ: no two rows and two columns whose only 0 is in the last corner. In such an
//! ordering any Γ grows into the matrix of a cycle.

mod doubly_lexical;
mod partition;

use super::Verdict;
use super::subgraphs::refute_near;
use crate::certificate::Proof;
use crate::graph::{Adjacency, Vertex};
use crate::solve::search::{NONE, positions};

/// Orders without a Γ, or a submatrix that is the matrix of a cycle.
pub(super) fn recognize(graph: &Adjacency) -> Verdict {
    refute_near(graph, 0, |ball| decide(ball).err()).map_or_else(|| decide(graph), Err)
}

fn decide(graph: &Adjacency) -> Verdict {
    let (rows, columns) = doubly_lexical::order(graph);
    let column_position = positions(&columns);
    match find_gamma(graph, &rows, &columns, &column_position) {
        None => Ok(Proof::StrongOrder { rows, columns }),
        Some(gamma) => Err(grow_cycle(graph, gamma, &positions(&rows), &column_position)),
    }
}

/// The ones in a row or a column of the matrix.
fn closed(graph: &Adjacency, vertex: Vertex) -> impl Iterator<Item = Vertex> {
    graph.neighbors(vertex).iter().copied().chain([vertex])
}

fn is_one(graph: &Adjacency, row: Vertex, column: Vertex) -> bool {
    row == column || graph.has_edge(row, column)
}

struct Gamma {
    rows: [Vertex; 2],
    columns: [Vertex; 2],
}

/// If there is a Γ, then some 1 forms one with the next 1 in its row and the next in its column.
fn find_gamma(
    graph: &Adjacency,
    rows: &[Vertex],
    columns: &[Vertex],
    column_position: &[u32],
) -> Option<Gamma> {
    let mut next_row = vec![NONE; rows.len()];
    let mut ones: Vec<u32> = Vec::new();
    for &row in rows.iter().rev() {
        ones.clear();
        ones.extend(closed(graph, row).map(|w| column_position[w as usize]));
        ones.sort_unstable();
        for pair in ones.windows(2) {
            let (lower, right) = (next_row[pair[0] as usize], columns[pair[1] as usize]);
            if lower != NONE && !is_one(graph, lower, right) {
                return Some(Gamma {
                    rows: [row, lower],
                    columns: [columns[pair[0] as usize], right],
                });
            }
        }
        ones.iter().for_each(|&position| next_row[position as usize] = row);
    }
    None
}

/// Adds the last column where the two newest rows differ, and the last row where the two newest
/// columns differ, until these meet in a 1.
fn grow_cycle(
    graph: &Adjacency,
    Gamma { mut rows, mut columns }: Gamma,
    row_position: &[u32],
    column_position: &[u32],
) -> Proof {
    let last_difference = |[older, newer]: [Vertex; 2], position: &[u32]| {
        closed(graph, newer)
            .filter(|&w| !is_one(graph, older, w))
            .max_by_key(|&w| position[w as usize])
            .expect("of two lines that differ, the later has a 1 where they last do")
    };
    // Columns and rows alternate along two arms, which leave the corner of the Γ in opposite ways.
    let mut arms = [vec![columns[0], rows[0], columns[1]], vec![rows[1]]];
    let mut ends_in_column = 0;
    while !is_one(graph, rows[1], columns[1]) {
        (rows, columns) = (
            [rows[1], last_difference(columns, row_position)],
            [columns[1], last_difference(rows, column_position)],
        );
        arms[ends_in_column].push(rows[1]);
        ends_in_column = 1 - ends_in_column;
        arms[ends_in_column].push(columns[1]);
    }
    let cycle = || arms[0].iter().chain(arms[1].iter().rev()).copied();
    Proof::UnbalancedSubmatrix {
        rows: cycle().skip(1).step_by(2).collect(),
        columns: cycle().step_by(2).collect(),
    }
}
