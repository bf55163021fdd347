//! Placing the vertices of a scene, by stress majorisation: each vertex in turn moves to where its
//! distances in the picture best match its distances in the graph. Those are in steps, whatever the
//! directions and weights, so that every edge has room for its arrowhead and its length.

use super::placing;
use super::scene::{Edge, Scene};

const ROUNDS: usize = 300;

/// A place for each node, at a scale where an edge is about 1 long. The same scene always gets the same places.
pub(super) fn places(scene: &Scene) -> Vec<[f64; 2]> {
    let distance = distances(scene);
    let count = scene.nodes.len();
    let mut places = first_guess(scene, &distance);
    for _ in 0..ROUNDS {
        for i in (0..count).filter(|&i| scene.nodes[i].fixed_at.is_none() && count > 1) {
            let (mut sum, mut total_weight) = ([0.0; 2], 0.0);
            for j in (0..count).filter(|&j| j != i) {
                let offset = [0, 1].map(|axis| places[i][axis] - places[j][axis]);
                let (apart, wanted) = (offset[0].hypot(offset[1]).max(1e-6), distance[i][j]);
                let weight = wanted.powi(-2);
                sum = [0, 1].map(|axis| {
                    sum[axis] + weight * (places[j][axis] + wanted * offset[axis] / apart)
                });
                total_weight += weight;
            }
            places[i] = sum.map(|coordinate| coordinate / total_weight);
        }
    }
    if scene.nodes.iter().all(|node| node.fixed_at.is_none()) {
        lay_flat(&mut places);
    }
    places
}

/// Distances among the nodes. Pieces that are not joined in the scene are put a little apart.
fn distances(scene: &Scene) -> Vec<Vec<f64>> {
    let count = scene.nodes.len();
    let mut distance = vec![vec![f64::INFINITY; count]; count];
    (0..count).for_each(|i| distance[i][i] = 0.0);
    for &Edge { ends: [i, j], .. } in &scene.edges {
        (distance[i][j], distance[j][i]) = (1.0, 1.0);
    }
    for via in 0..count {
        let from_via = distance[via].clone();
        for row in &mut distance {
            let to_via = row[via];
            row.iter_mut()
                .zip(&from_via)
                .for_each(|(direct, onward)| *direct = direct.min(to_via + onward));
        }
    }
    let longest =
        distance.iter().flatten().copied().filter(|length| length.is_finite()).fold(1.0, f64::max);
    let between_pieces = (0.7 * longest).max((count as f64).sqrt() / 2.0) + 1.0;
    distance
        .iter_mut()
        .flatten()
        .filter(|length| length.is_infinite())
        .for_each(|length| *length = between_pieces);
    distance
}

/// Around a fixed shape, each node starts outside its nearest fixed one. Otherwise distances to
/// nodes that are far apart serve as coordinates. A small twist keeps twins from coinciding.
fn first_guess(scene: &Scene, distance: &[Vec<f64>]) -> Vec<[f64; 2]> {
    let count = scene.nodes.len();
    let farthest = |score: &dyn Fn(usize) -> f64| {
        (0..count).max_by(|&i, &j| score(i).total_cmp(&score(j))).unwrap_or(0)
    };
    let west = farthest(&|i| distance[0][i]);
    let east = farthest(&|i| distance[west][i]);
    let north = farthest(&|i| distance[west][i].min(distance[east][i]));
    let fixed: Vec<(usize, [f64; 2])> =
        scene.nodes.iter().enumerate().filter_map(|(i, node)| Some((i, node.fixed_at?))).collect();
    let guess = |i: usize| {
        let twist = placing::twist(i as f64);
        let [x, y] = match fixed.iter().min_by(|a, b| distance[i][a.0].total_cmp(&distance[i][b.0]))
        {
            Some(&(anchor, place)) => place.map(|coordinate| {
                coordinate * (1.0 + distance[i][anchor] / place[0].hypot(place[1]).max(1.0))
            }),
            None => [(distance[west][i] - distance[east][i]) / 2.0, distance[north][i]],
        };
        scene.nodes[i].fixed_at.unwrap_or([x + 0.2 * twist.0, y + 0.2 * twist.1])
    };
    (0..count).map(guess).collect()
}

/// Turns the picture so that its longer direction is horizontal.
pub(super) fn lay_flat(places: &mut [[f64; 2]]) {
    let mean = [0, 1]
        .map(|axis| places.iter().map(|place| place[axis]).sum::<f64>() / places.len() as f64);
    let moment = |a: usize, b: usize| {
        places.iter().map(|place| (place[a] - mean[a]) * (place[b] - mean[b])).sum::<f64>()
    };
    let (sine, cosine) = ((2.0 * moment(0, 1)).atan2(moment(0, 0) - moment(1, 1)) / 2.0).sin_cos();
    places.iter_mut().for_each(|place| {
        *place = [cosine * place[0] + sine * place[1], cosine * place[1] - sine * place[0]]
    });
}
