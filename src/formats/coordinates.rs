//! Where a file puts its vertices. That serves drawings only, so nothing here is ever an error.

use std::collections::BTreeMap;

use crate::graph::Vertex;

/// The places that a file gives its vertices, for [drawing](crate::report::Report::coordinates) them.
/// No digest covers them, and they have no bearing on any answer.
#[derive(Clone, Debug)]
pub struct Coordinates(BTreeMap<Vertex, [f64; 2]>);

impl Coordinates {
    /// To the right and downward, in the same unit.
    pub(crate) fn get(&self, vertex: Vertex) -> Option<[f64; 2]> {
        self.0.get(&vertex).copied()
    }
}

/// Which way a format's second axis points.
#[derive(Clone, Copy)]
pub(super) enum YAxis {
    Up,
    Down,
}

#[derive(Clone, Copy)]
pub(super) enum Axis {
    X,
    Y(YAxis),
    Longitude,
    Latitude,
}

impl Axis {
    /// The axis that a field of a vertex is, by its name.
    pub(super) fn named(field: &str, y_axis: YAxis) -> Option<Self> {
        let is_any = |names: &[&str]| names.iter().any(|name| field.eq_ignore_ascii_case(name));
        let axes = [
            (is_any(&["x"]), Self::X),
            (is_any(&["y"]), Self::Y(y_axis)),
            (is_any(&["lon", "long", "lng", "longitude"]), Self::Longitude),
            (is_any(&["lat", "latitude"]), Self::Latitude),
        ];
        axes.into_iter().find_map(|(is_named, axis)| is_named.then_some(axis))
    }
}

/// What a reader has seen of the places of its nodes, by its own numbers for them.
#[derive(Default)]
pub(super) struct Places {
    on_plane: BTreeMap<u32, [Option<f64>; 2]>,
    on_globe: BTreeMap<u32, [Option<f64>; 2]>,
}

impl Places {
    pub(super) fn set(&mut self, node: u32, axis: Axis, text: &str) {
        let Some(value) = text.trim().parse().ok().filter(|value: &f64| value.abs() < 1e30) else {
            return;
        };
        let (places, index, value) = match axis {
            Axis::X => (&mut self.on_plane, 0, value),
            Axis::Y(YAxis::Down) => (&mut self.on_plane, 1, value),
            Axis::Y(YAxis::Up) => (&mut self.on_plane, 1, -value),
            Axis::Longitude => (&mut self.on_globe, 0, value),
            Axis::Latitude => (&mut self.on_globe, 1, -value),
        };
        places.entry(node).or_default()[index] = Some(value);
    }

    /// Takes the first two of `values` as x and y.
    pub(super) fn set_pair<'a>(
        &mut self,
        node: u32,
        y_axis: YAxis,
        values: impl IntoIterator<Item = &'a str>,
    ) {
        [Axis::X, Axis::Y(y_axis)]
            .into_iter()
            .zip(values)
            .for_each(|(axis, text)| self.set(node, axis, text));
    }

    /// Takes in a field of `node`, if its name is that of an axis.
    pub(super) fn field(&mut self, node: u32, y_axis: YAxis, name: &str, text: &str) {
        Axis::named(name, y_axis).into_iter().for_each(|axis| self.set(node, axis, text));
    }

    /// Longitudes and latitudes win, unless fewer nodes have them.
    pub(super) fn finish(self, vertex: impl Fn(u32) -> Option<Vertex>) -> Option<Coordinates> {
        let complete = |places: BTreeMap<u32, [Option<f64>; 2]>| -> BTreeMap<Vertex, [f64; 2]> {
            places
                .into_iter()
                .filter_map(|(node, [x, y])| Some((vertex(node)?, [x?, y?])))
                .collect()
        };
        let (on_plane, mut on_globe) = (complete(self.on_plane), complete(self.on_globe));
        if on_globe.len() < on_plane.len() {
            return Some(Coordinates(on_plane));
        }
        // A degree of longitude shrinks towards the poles.
        let latitude = on_globe.values().map(|place| place[1]).sum::<f64>() / on_globe.len() as f64;
        let shrinking = latitude.to_radians().cos().max(0.2);
        on_globe.values_mut().for_each(|place| place[0] *= shrinking);
        (!on_globe.is_empty()).then_some(Coordinates(on_globe))
    }
}
