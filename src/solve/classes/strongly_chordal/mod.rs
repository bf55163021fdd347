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
use crate::solve::search::{NONE, closed, positions};
use partition::{Partition, Side};

/// How often rows and columns are sorted in turn before the method with a guarantee takes over.
const SORTING_ROUNDS: usize = 6;

/// Orders without a Γ, or a submatrix that is the matrix of a cycle. `elimination` is the reverse
/// of a LexBFS order.
pub(super) fn recognize(graph: &Adjacency, elimination: &[Vertex]) -> Verdict {
    match refute_near(graph, 0, |ball| decide(ball).err()) {
        Some(refutation) => Err(refutation),
        None => by_sorting(graph, elimination).map_or_else(|| decide(graph), Ok),
    }
}

/// Sorting rows and columns in turn can take a number of rounds that grows with the graph, but
/// from a LexBFS order it seldom takes more than two, and it needs no memory for each edge.
fn by_sorting(graph: &Adjacency, elimination: &[Vertex]) -> Option<Proof> {
    let (mut rows, mut columns) = (elimination.to_vec(), elimination.to_vec());
    for _ in 0..SORTING_ROUNDS {
        if find_gamma(graph, &rows, &columns, &positions(&columns)).is_none() {
            return Some(Proof::StrongOrder { rows, columns });
        }
        rows = sorted_against(graph, &columns);
        columns = sorted_against(graph, &rows);
    }
    None
}

/// The rows, increasing as vectors whose last position in `columns` counts most. The matrix is
/// symmetric, so this also sorts columns against rows.
fn sorted_against(graph: &Adjacency, columns: &[Vertex]) -> Vec<Vertex> {
    let mut rows = Partition::new(columns.to_vec());
    rows.add_part(graph.vertices(), 0);
    for &column in columns.iter().rev() {
        closed(graph, column).for_each(|row| rows.move_out(row, Side::Back, 0));
        rows.end_split();
    }
    rows.items
}

fn decide(graph: &Adjacency) -> Verdict {
    let (rows, columns) = doubly_lexical::order(graph);
    let column_position = positions(&columns);
    match find_gamma(graph, &rows, &columns, &column_position) {
        None => Ok(Proof::StrongOrder { rows, columns }),
        Some(gamma) => Err(grow_cycle(graph, gamma, &positions(&rows), &column_position)),
    }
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

/// Sorting settles nearly every graph of the class, so the other tests seldom bring one here.
#[test]
fn the_doubly_lexical_order_of_a_strongly_chordal_graph_has_no_gamma() {
    use crate::generate::{Family, generate};
    for seed in 0..200 {
        let graph = generate(Family::StronglyChordal, 1 + 3 * seed as usize, seed).unwrap();
        assert!(decide(graph.adjacency()).is_ok(), "seed {seed}");
    }
}
