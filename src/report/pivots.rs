//! Placing the vertices of a large graph, from the distances to a few *pivots*.
//!
//! The first places come from Brandes and Pich, "Eigensolver methods for progressive multidimensional
//! scaling of large data". They are then improved as by Ortmann, Klimenta and Brandes, "A sparse stress
//! model", for as many rounds as the size of the graph allows. Distances are in steps.

use std::cmp::Reverse;
use std::f64::consts::TAU;
use std::ops::Range;

use super::layout::lay_flat;
use super::placing::{Place, apart, extent, twist};
use crate::graph::{Adjacency, Vertex};

/// About how many distances to pivots are held, and how many terms all rounds together may add up.
const DISTANCES: usize = 4_000_000;
const TERMS: usize = 150_000_000;

/// A place for each vertex, at a scale where an edge is about 1 long. The same graph always gets the same.
pub(super) fn places(lists: &Adjacency) -> Vec<Place> {
    let n = lists.vertex_count();
    let (order, mut components) = by_component(lists);
    let lists = &lists.induced(&order);
    let pivots = (DISTANCES / n).clamp(24, 80);
    let rounds = (TERMS / (n * pivots + 2 * lists.edge_count())).min(120);
    components.sort_by_key(|component| Reverse(component.len()));
    let lay_out = |vertices: &Range<usize>| {
        Component { lists, vertices: vertices.clone() }.places(pivots, rounds)
    };
    let mut drawings: Vec<Vec<Place>> = components.iter().map(lay_out).collect();
    shelve(&mut drawings);
    let mut places = vec![[0.0; 2]; n];
    for (vertices, drawing) in components.into_iter().zip(drawings) {
        order[vertices].iter().zip(drawing).for_each(|(&v, place)| places[v as usize] = place);
    }
    places
}

/// All vertices, one component after another, and where each component stands among them.
fn by_component(lists: &Adjacency) -> (Vec<Vertex>, Vec<Range<usize>>) {
    let mut is_seen = vec![false; lists.vertex_count()];
    let mut is_new = |v: &Vertex| !std::mem::replace(&mut is_seen[*v as usize], true);
    let (mut order, mut components, mut head) = (Vec::new(), Vec::new(), 0);
    for first in lists.vertices() {
        let start = head;
        order.extend(Some(first).filter(&mut is_new));
        while let Some(&v) = order.get(head) {
            head += 1;
            order.extend(lists.neighbors(v).iter().copied().filter(&mut is_new));
        }
        components.extend((start < head).then_some(start..head));
    }
    (order, components)
}

/// Moves the drawings into rows, in their order.
fn shelve(drawings: &mut [Vec<Place>]) {
    const GAP: f64 = 1.0;
    let boxes: Vec<[Place; 2]> = drawings.iter().map(|drawing| extent(drawing)).collect();
    let size = |[low, high]: &[Place; 2]| [0, 1].map(|axis| high[axis] - low[axis] + GAP);
    let area: f64 = boxes.iter().map(size).map(|[width, height]| width * height).sum();
    let row = boxes.iter().map(|own| size(own)[0]).fold((1.4 * area).sqrt(), f64::max);
    let ([mut x, mut y], mut tallest) = ([0.0; 2], 0.0f64);
    for (drawing, own) in drawings.iter_mut().zip(&boxes) {
        let [width, height] = size(own);
        if x + width > row {
            (x, y, tallest) = (0.0, y + tallest, 0.0);
        }
        drawing
            .iter_mut()
            .for_each(|place| *place = [place[0] - own[0][0] + x, place[1] - own[0][1] + y]);
        (x, tallest) = (x + width, tallest.max(height));
    }
}

/// Consecutive vertices that form a component. Its own vertices count from 0.
struct Component<'a> {
    lists: &'a Adjacency,
    vertices: Range<usize>,
}

struct Pivot {
    vertex: usize,
    distance: Vec<u32>,
    /// For each distance, how many of the vertices that this pivot stands for lie within it.
    within: Vec<f64>,
}

impl Component<'_> {
    fn places(&self, pivots: usize, rounds: usize) -> Vec<Place> {
        if self.vertices.len() <= 2 {
            return [[0.0, 0.0], [1.0, 0.0]][..self.vertices.len()].to_vec();
        }
        let pivots = self.pivots(pivots.min(self.vertices.len()));
        let mut places = first_places(&pivots);
        (0..rounds).for_each(|_| self.relax(&pivots, &mut places));
        self.fan_out_leaves(&mut places);
        lay_flat(&mut places);
        places
    }

    fn neighbors(&self, v: usize) -> impl ExactSizeIterator<Item = usize> {
        let first = self.vertices.start;
        self.lists.neighbors((first + v) as Vertex).iter().map(move |&w| w as usize - first)
    }

    fn distances(&self, source: usize) -> Vec<u32> {
        let (mut distance, mut queue, mut head) =
            (vec![u32::MAX; self.vertices.len()], vec![source], 0);
        distance[source] = 0;
        while let Some(&v) = queue.get(head) {
            head += 1;
            for w in self.neighbors(v) {
                if distance[w] == u32::MAX {
                    distance[w] = distance[v] + 1;
                    queue.push(w);
                }
            }
        }
        distance
    }

    /// Each is as far as can be from those before it, and stands for the vertices nearest to it.
    fn pivots(&self, count: usize) -> Vec<Pivot> {
        let (mut pivots, mut nearest) = (Vec::new(), vec![(u32::MAX, 0); self.vertices.len()]);
        for index in 0..count {
            let vertex = (0..nearest.len()).max_by_key(|&v| nearest[v].0).unwrap_or(0);
            let distance = self.distances(vertex);
            nearest
                .iter_mut()
                .zip(&distance)
                .for_each(|(known, &own)| *known = (own, index).min(*known));
            pivots.push(Pivot { vertex, distance, within: Vec::new() });
        }
        let widest = nearest.iter().map(|own| own.0).fold(0, u32::max) as usize;
        pivots.iter_mut().for_each(|pivot| pivot.within = vec![0.0; widest + 1]);
        nearest
            .iter()
            .for_each(|&(distance, index)| pivots[index].within[distance as usize] += 1.0);
        for pivot in &mut pivots {
            (1..=widest).for_each(|distance| pivot.within[distance] += pivot.within[distance - 1]);
        }
        pivots
    }

    /// Each vertex in turn moves to where its neighbours and the pivots would have it.
    fn relax(&self, pivots: &[Pivot], places: &mut [Place]) {
        for v in 0..places.len() {
            let (own, mut sum, mut total) = (places[v], [0.0; 2], 0.0);
            let mut pull = |other: Place, wanted: f64, weight: f64| {
                let stretch = wanted / apart(own, other).max(1e-6);
                sum = [0, 1].map(|axis| {
                    sum[axis] + weight * (other[axis] + stretch * (own[axis] - other[axis]))
                });
                total += weight;
            };
            self.neighbors(v).for_each(|w| pull(places[w], 1.0, 1.0));
            for pivot in pivots.iter().filter(|pivot| pivot.distance[v] > 1) {
                let distance = pivot.distance[v];
                let behind = pivot.within[(distance as usize / 2).min(pivot.within.len() - 1)];
                pull(places[pivot.vertex], distance.into(), behind / f64::from(distance).powi(2));
            }
            places[v] = sum.map(|along| along / total);
        }
    }

    /// The leaves of one vertex have the same distances, and so would hide each other.
    fn fan_out_leaves(&self, places: &mut [Place]) {
        for v in 0..places.len() {
            let leaves: Vec<usize> =
                self.neighbors(v).filter(|&w| self.neighbors(w).len() == 1).collect();
            let (hub, count) = (places[v], leaves.len() as f64);
            let [x, y] =
                [0, 1].map(|axis| leaves.iter().map(|&w| places[w][axis] - hub[axis]).sum::<f64>());
            let turn = (TAU / count).min(0.5);
            for (index, &leaf) in (0..).zip(&leaves).filter(|_| count > 1.0) {
                let (sine, cosine) =
                    (y.atan2(x) + turn * (f64::from(index) - (count - 1.0) / 2.0)).sin_cos();
                places[leaf] = [hub[0] + 0.9 * cosine, hub[1] + 0.9 * sine];
            }
        }
    }
}

/// The two principal axes of the squared distances to the pivots.
fn first_places(pivots: &[Pivot]) -> Vec<Place> {
    let (n, k) = (pivots[0].distance.len(), pivots.len());
    let square = |distance: u32| f64::from(distance).powi(2);
    let means: Vec<f64> = pivots
        .iter()
        .map(|pivot| pivot.distance.iter().copied().map(square).sum::<f64>() / n as f64)
        .collect();
    // A vertex's squared distances, centered over the vertices and over the pivots.
    let row = |v: usize| {
        let row: Vec<f64> = pivots
            .iter()
            .zip(&means)
            .map(|(pivot, mean)| mean - square(pivot.distance[v]))
            .collect();
        let mean = row.iter().sum::<f64>() / k as f64;
        row.into_iter().map(|entry| entry - mean).collect::<Vec<f64>>()
    };
    let mut products = vec![vec![0.0; k]; k];
    for row in (0..n).map(row) {
        for (sums, factor) in products.iter_mut().zip(&row) {
            sums.iter_mut().zip(&row).for_each(|(sum, entry)| *sum += factor * entry);
        }
    }
    let first = principal_axis(&products, &[]);
    let axes = [principal_axis(&products, &first.0), first];
    let along = |row: &[f64], (axis, value): &(Vec<f64>, f64)| {
        dot_product(row, axis) / value.max(1e-9).powf(0.25)
    };
    let places: Vec<Place> =
        (0..n).map(row).map(|row| axes.each_ref().map(|axis| along(&row, axis))).collect();

    let drawn: f64 = places.iter().map(|&place| apart(place, places[pivots[0].vertex])).sum();
    let scale = pivots[0].distance.iter().copied().map(f64::from).sum::<f64>() / drawn.max(1e-9);
    // A small twist keeps twins from coinciding.
    let twisted = |(v, [x, y]): (u32, Place)| {
        let (sine, cosine) = twist(v.into());
        [scale * x + 0.1 * cosine, scale * y + 0.1 * sine]
    };
    (0..).zip(places).map(twisted).collect()
}

/// By power iteration, the chief eigenvector at right angles to `other`, and its eigenvalue.
fn principal_axis(matrix: &[Vec<f64>], other: &[f64]) -> (Vec<f64>, f64) {
    let start = |index: usize| ((index + other.len()) as f64 * 2.4).sin() + 0.1;
    let (mut axis, mut length): (Vec<f64>, f64) = ((0..matrix.len()).map(start).collect(), 0.0);
    for _ in 0..60 {
        axis = matrix.iter().map(|row| dot_product(row, &axis)).collect();
        let shared = dot_product(&axis, other);
        axis.iter_mut().zip(other).for_each(|(own, other)| *own -= shared * other);
        length = dot_product(&axis, &axis).sqrt();
        axis.iter_mut().for_each(|own| *own /= length.max(1e-9));
    }
    (axis, length)
}

fn dot_product(first: &[f64], second: &[f64]) -> f64 {
    first.iter().zip(second).map(|(a, b)| a * b).sum()
}
