//! Placing vertices where their file puts them.

use std::collections::{HashSet, VecDeque};

use super::words::counted;
use crate::formats::Coordinates;
use crate::graph::{Adjacency, Vertex};

/// To the right and downward.
pub(super) type Place = [f64; 2];

/// The top left and the bottom right corner of a box about `places`.
pub(super) fn extent(places: &[Place]) -> [Place; 2] {
    places.iter().fold([[f64::MAX; 2], [f64::MIN; 2]], |[low, high], &[x, y]| {
        [[low[0].min(x), low[1].min(y)], [high[0].max(x), high[1].max(y)]]
    })
}

pub(super) fn apart([x1, y1]: Place, [x2, y2]: Place) -> f64 {
    ((x2 - x1).powi(2) + (y2 - y1).powi(2)).sqrt()
}

/// The sine and cosine of `index` times the golden angle. Consecutive indices point far apart, so that
/// vertices which would coincide can be pushed each its own way.
pub(super) fn twist(index: f64) -> (f64, f64) {
    (index * 2.4).sin_cos()
}

/// A place for each of `vertices`, which `lists` join, at a scale where an edge is about 1 long; and
/// a sentence that says so. There are none unless the file gives most of them places of their own.
pub(super) fn from_file(
    coordinates: &Coordinates,
    vertices: &[Vertex],
    lists: &Adjacency,
) -> Option<(Vec<Place>, String)> {
    let mut given: Vec<Option<Place>> = vertices.iter().map(|&v| coordinates.get(v)).collect();
    let known: Vec<Place> = given.iter().flatten().copied().collect();
    let distinct: HashSet<[u64; 2]> =
        known.iter().map(|place| place.map(|along| (along + 0.0).to_bits())).collect();
    if distinct.len() < 2 || 2 * distinct.len() <= vertices.len() {
        return None;
    }
    let [corner, far_corner] = extent(&known);
    let spacing = apart(corner, far_corner) / (vertices.len() as f64).sqrt();

    // A vertex without a place goes beside its neighbours, and one without those goes below the rest.
    let mut pending: VecDeque<Vertex> =
        lists.vertices().filter(|&v| given[v as usize].is_some()).collect();
    while let Some(v) = pending.pop_front() {
        for &w in lists.neighbors(v) {
            if given[w as usize].is_none() {
                let around: Vec<Place> =
                    lists.neighbors(w).iter().filter_map(|&u| given[u as usize]).collect();
                let [x, y] = [0, 1].map(|axis| {
                    around.iter().map(|place| place[axis]).sum::<f64>() / around.len() as f64
                });
                let (sine, cosine) = twist(w.into());
                given[w as usize] = Some([x + 0.2 * spacing * cosine, y + 0.2 * spacing * sine]);
                pending.push_back(w);
            }
        }
    }
    let (row, mut strays) = ((vertices.len() as f64).sqrt().ceil(), 0.0);
    let stray = |place: Option<Place>| {
        place.unwrap_or_else(|| {
            strays += 1.0;
            [
                corner[0] + 0.7 * spacing * (strays % row),
                far_corner[1] + 0.7 * spacing * (1.0 + (strays / row).floor()),
            ]
        })
    };
    let in_spacings = |place: Place| [0, 1].map(|axis| (place[axis] - corner[axis]) / spacing);
    let places: Vec<Place> = given.into_iter().map(stray).map(in_spacings).collect();
    let note = match vertices.len() - known.len() {
        0 => "The places are those of the file.".to_owned(),
        missing => format!(
            "The places are those of the file, but for {} without one.",
            counted(missing, "vertex", "vertices")
        ),
    };
    places.as_flattened().iter().all(|along| along.is_finite()).then_some((places, note))
}
