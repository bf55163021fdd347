//! Very many lines and dots as short SVG paths, on a grid of whole numbers.

use std::fmt::Write;

/// Down, and then across, so that sorted points lie in rows.
pub(super) type Point = [i32; 2];

#[derive(Default)]
struct Pen {
    path: String,
    at: Point,
}

impl Pen {
    /// `command` is `m` to move, and `l` to draw.
    fn go(&mut self, command: char, to: Point) {
        let [down, across] = [to[0] - self.at[0], to[1] - self.at[1]];
        let _ = write!(self.path, "{command}{across}{}{down}", if down < 0 { "" } else { " " });
        self.at = to;
    }
}

/// A path that shows each of `points` as the round end of a line of no length.
pub(super) fn dots(mut points: Vec<Point>) -> String {
    points.sort_unstable();
    points.dedup();
    let mut pen = Pen::default();
    for point in points {
        pen.go('m', point);
        pen.path += "h0";
    }
    pen.path
}

/// A path of all `segments`, which lifts the pen only where no segment goes on.
pub(super) fn lines(segments: impl Iterator<Item = [Point; 2]>) -> String {
    let mut halves: Vec<[Point; 2]> = segments
        .filter(|[from, to]| from != to)
        .flat_map(|[from, to]| [[from, to], [to, from]])
        .collect();
    halves.sort_unstable();
    halves.dedup();
    let mut is_drawn = vec![false; halves.len()];
    // At the first half that leaves each point, how many of those are known to be drawn.
    let mut passed = vec![0; halves.len()];
    let mut pen = Pen::default();
    for start in 0..halves.len() {
        let mut next = Some(start).filter(|&start| !is_drawn[start]);
        next.iter().for_each(|&start| pen.go('m', halves[start][0]));
        while let Some(index) = next {
            let [from, to] = halves[index];
            pen.go('l', to);
            is_drawn[index] = true;
            is_drawn[halves.partition_point(|&half| half < [to, from])] = true;
            let first = halves.partition_point(|half| half[0] < to);
            let leaving =
                (first + passed[first]..halves.len()).take_while(|&index| halves[index][0] == to);
            next = leaving.inspect(|_| passed[first] += 1).find(|&index| !is_drawn[index]);
        }
    }
    pen.path
}
