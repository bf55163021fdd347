//! Colours for an amount at each vertex, and their legend.

use std::fmt::Write;

use super::figure::{Figure, Numbers};
use super::labels::label;
use super::panel::{PLAIN, WIDTH};
use super::words::abridged;
use crate::graph::{Graph, INFINITE_UNITS, Vertex};

const MOST_STEPS: u128 = 24;

/// From dark to light, so that the order survives printing in grey.
const RAMP: [[f64; 3]; 5] = [
    [52.0, 16.0, 104.0],
    [48.0, 92.0, 160.0],
    [28.0, 152.0, 146.0],
    [104.0, 196.0, 88.0],
    [226.0, 208.0, 40.0],
];

pub(super) struct Scale<'a> {
    graph: &'a Graph,
    name: &'static str,
    numbers: Numbers<'a>,
    /// The least and the greatest finite amount, in the units of the graph.
    range: [u128; 2],
}

impl<'a> Scale<'a> {
    /// The scale of `figure`, if it has one and its amounts differ.
    pub(super) fn of(graph: &'a Graph, figure: &Figure<'a>) -> Option<Self> {
        let (name, numbers) = figure.scale.zip(figure.numbers)?;
        let finite = || {
            numbers
                .iter()
                .filter_map(|(_, amount)| graph.units(amount))
                .filter(|&units| units != INFINITE_UNITS)
        };
        let range = [finite().min()?, finite().max()?];
        (range[0] < range[1]).then_some(Self { graph, name, numbers, range })
    }

    pub(super) fn steps(&self) -> usize {
        (self.range[1] - self.range[0] + 1).min(MOST_STEPS) as usize
    }

    /// Which colour `vertex` gets. One past the last stands for an infinite amount.
    pub(super) fn step(&self, vertex: Vertex) -> usize {
        let [low, high] = self.range;
        let units = self.numbers.get(vertex).and_then(|amount| self.graph.units(amount));
        units.filter(|&units| units <= high).map_or(self.steps(), |units| {
            ((units - low) as f64 / (high - low) as f64 * (self.steps() - 1) as f64).round()
                as usize
        })
    }

    pub(super) fn color(&self, step: usize) -> String {
        if step >= self.steps() {
            return PLAIN.to_owned();
        }
        let along = step as f64 / (self.steps() - 1) as f64 * (RAMP.len() - 1) as f64;
        let stop = (along as usize).min(RAMP.len() - 2);
        let mixed = |channel: usize| {
            RAMP[stop][channel]
                + (along - stop as f64) * (RAMP[stop + 1][channel] - RAMP[stop][channel])
        };
        let [red, green, blue] = [0, 1, 2].map(|channel| mixed(channel) as u8);
        format!("#{red:02x}{green:02x}{blue:02x}")
    }

    /// Adds the legend below a drawing of this `height`, which grows.
    pub(super) fn draw(&self, body: &mut String, height: &mut f64) {
        const LENGTH: f64 = 240.0;
        let (left, top, unit) =
            ((WIDTH - LENGTH) / 2.0, *height + 18.0, LENGTH / self.steps() as f64);
        for step in 0..self.steps() {
            let (x, color) = (left + unit * step as f64, self.color(step));
            let _ = writeln!(
                body,
                r#"<rect x="{x:.1}" y="{top:.0}" width="{:.1}" height="12" fill="{color}"/>"#,
                unit + 0.4
            );
        }
        let [low, high] = self.range.map(|units| abridged(self.graph.length(units)));
        let has_infinite = self.numbers.iter().any(|(_, amount)| amount.is_infinite());
        let name = format!("{}{}", self.name, if has_infinite { " (grey: infinite)" } else { "" });
        label(body, [WIDTH / 2.0, top - 6.0], "middle", "#263238", &name);
        label(body, [left - 6.0, top + 10.0], "end", "#263238", &low);
        label(body, [left + LENGTH + 6.0, top + 10.0], "start", "#263238", &high);
        *height = top + 20.0;
    }
}
