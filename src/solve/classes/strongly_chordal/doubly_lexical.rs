//! A doubly lexical ordering of the closed-neighbourhood matrix in O((n + m) log n), after Paige
//! and Tarjan, "Three partition refinement algorithms".
//!
//! The greatest rows and columns come first here, and the result is reversed. Columns are cut into
//! *classes*, and the ones of each row into *cells*, one for each class. The *front* of a row is its
//! first cell that is not settled. Rows are cut into *groups* that agree on their settled cells and
//! have their fronts in the same class.
//!
//! Only the first group is worked on. A row that does not fill the class of its front splits that
//! class, ones first. When every row of the group fills it, the fronts are settled and the group is
//! sorted by the next cells. A split visits only the smaller half of the class, so each column is
//! visited O(log n) times.

use super::partition::{Part, Partition, Side};
use crate::graph::{Adjacency, Vertex};
use crate::solve::search::{NONE, closed};

/// The rows and the columns, each increasing as vectors whose last position counts most.
pub(super) fn order(graph: &Adjacency) -> (Vec<Vertex>, Vec<Vertex>) {
    let mut matrix = Matrix::new(graph);
    // The rows before `first` are in place, and those from there to `next` fill their front's class.
    let (mut first, mut next) = (0, 0);
    while (first as usize) < graph.vertex_count() {
        let group = matrix.rows.part_at(first);
        if group.label == NONE {
            matrix.rows.remove_part_at(first);
            (first, next) = (group.end, group.end);
        } else if next == group.end {
            matrix.settle_fronts(group);
            next = first;
        } else {
            next = match matrix.split_by(matrix.rows.items[next as usize]) {
                // The split has shuffled the group, and has visited every row that is still in it.
                Some(Side::Front) => first,
                Some(Side::Back) | None => next + 1,
            };
        }
    }
    let (mut rows, mut columns) = (matrix.rows.items, matrix.columns.items);
    rows.reverse();
    columns.reverse();
    (rows, columns)
}

/// Classes, cells and groups all carry the label of a class; a group of finished rows has [`NONE`].
struct Matrix<'g> {
    graph: &'g Adjacency,
    columns: Partition,
    rows: Partition,
    /// The ones, numbered column by column and placed row by row.
    ones: Partition,
    /// Where the numbers of each column start. By symmetry, also the positions of each row.
    starts: Vec<u32>,
    /// By row: the position of its front in `ones`.
    fronts: Vec<u32>,
    /// By label: a column of that class.
    members: Vec<Vertex>,
}

impl<'g> Matrix<'g> {
    fn new(graph: &'g Adjacency) -> Self {
        let mut starts = vec![0];
        for v in graph.vertices() {
            starts.push(starts[v as usize] + graph.neighbors(v).len() as u32 + 1);
        }
        let mut by_row = vec![0; starts[graph.vertex_count()] as usize];
        let mut fronts = starts[1..].to_vec();
        for column in graph.vertices() {
            for (one, row) in (starts[column as usize]..).zip(closed(graph, column)) {
                fronts[row as usize] -= 1;
                by_row[fronts[row as usize] as usize] = one;
            }
        }
        let mut ones = Partition::new(by_row);
        starts.windows(2).for_each(|row| ones.add_part(row[0]..row[1], 0));
        let [rows, columns] = [(); 2].map(|()| {
            let mut whole = Partition::new(graph.vertices().collect());
            whole.add_part(graph.vertices(), 0);
            whole
        });
        Self { graph, columns, rows, ones, starts, fronts, members: vec![0] }
    }

    fn class(&self, label: u32) -> Part {
        self.columns.part_of(self.members[label as usize])
    }

    /// Splits the class of the front of `row`, unless the row fills it. Says which half has moved.
    fn split_by(&mut self, row: Vertex) -> Option<Side> {
        let cell = self.ones.part_at(self.fronts[row as usize]);
        let class = self.class(cell.label);
        let border = class.start + (cell.end - cell.start);
        if border == class.end {
            return None;
        }
        for (position, &one) in (class.start..).zip(&self.ones.items[cell.positions()]) {
            let column = self.starts.partition_point(|&start| start <= one) - 1;
            self.columns.place(column as Vertex, position);
        }
        let (side, smaller, kept) = if border - class.start <= class.end - border {
            (Side::Front, class.start..border, border)
        } else {
            (Side::Back, border..class.end, class.start)
        };
        let moved = self.columns.items[smaller.start as usize..smaller.end as usize].to_vec();
        self.members[class.label as usize] = self.columns.items[kept as usize];
        self.move_columns(&moved, side);
        Some(side)
    }

    /// Makes a class of `moved`, and brings the cells and groups up to date.
    fn move_columns(&mut self, moved: &[Vertex], side: Side) {
        let label = self.members.len() as u32;
        self.members.push(moved[0]);
        for &column in moved {
            self.columns.move_out(column, side, label);
            for (one, row) in (self.starts[column as usize]..).zip(closed(self.graph, column)) {
                let front = self.fronts[row as usize];
                if self.ones.position(one) < front {
                    continue;
                }
                self.ones.move_out(one, side, label);
                if self.ones.part_at(front).label == label && self.rows.part_of(row).label != label
                {
                    self.rows.move_out(row, side, label);
                }
            }
        }
        [&mut self.columns, &mut self.ones, &mut self.rows]
            .into_iter()
            .for_each(Partition::end_split);
    }

    fn settle_fronts(&mut self, group: Part) {
        self.rows.remove_part_at(group.start);
        // The start and the label of the class of each row's next cell, and the row.
        let mut sorted = Vec::with_capacity(group.positions().len());
        for &row in &self.rows.items[group.positions()] {
            let settled = self.fronts[row as usize];
            let front = self.ones.part_at(settled).end;
            self.ones.remove_part_at(settled);
            self.fronts[row as usize] = front;
            sorted.push(if front == self.starts[row as usize + 1] {
                (NONE, NONE, row)
            } else {
                let label = self.ones.part_at(front).label;
                (self.class(label).start, label, row)
            });
        }
        sorted.sort_unstable();
        for (slot, &(_, _, row)) in self.rows.items[group.positions()].iter_mut().zip(&sorted) {
            *slot = row;
        }
        let mut start = group.start;
        for run in sorted.chunk_by(|a, b| a.0 == b.0) {
            let end = start + run.len() as u32;
            self.rows.add_part(start..end, run[0].1);
            start = end;
        }
    }
}
