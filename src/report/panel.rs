//! The drawings as pieces of SVG: graphs and intervals.

use std::fmt::Write;

use super::figure::{eccentricities, figures};
use super::histogram::histogram;
use super::labels::{Labels, half_width, label};
use super::layout;
use super::scene::{Role, Scene};
use super::strokes::strokes;
use super::words::{abridged, grouped, markup, shortened};
use crate::check::Verified;
use crate::graph::Vertex;

pub(super) const WIDTH: f64 = 760.0;
pub(super) const MARKED: &str = "#c62828";
pub(super) const RELATED: &str = "#1565c0";
pub(super) const PLAIN: &str = "#90a4ae";
pub(super) const MARGIN: f64 = 48.0;

const LABEL_LENGTH: usize = 18;
const MOST_INTERVALS: usize = 60;

/// A drawing [`WIDTH`] wide, without the `svg` element around it.
pub(super) struct Panel {
    pub(super) title: String,
    pub(super) omission: Option<String>,
    pub(super) height: f64,
    pub(super) body: String,
}

pub(super) fn panels(answer: &Verified<'_>) -> Vec<Panel> {
    let mut panels: Vec<Panel> =
        figures(answer).iter().map(|figure| graph(Scene::new(answer, figure))).collect();
    panels.extend(
        answer
            .intervals()
            .filter(|intervals| !intervals.is_empty())
            .map(|intervals| bars(answer, &intervals)),
    );
    panels.extend(eccentricities(answer).map(|table| histogram(answer.graph(), table)));
    panels
}

fn graph(scene: Scene) -> Panel {
    let places = layout::places(&scene);
    let extent = |axis: usize| {
        places.iter().fold((f64::MAX, f64::MIN), |(low, high), place| {
            (low.min(place[axis]), high.max(place[axis]))
        })
    };
    let ((left, right), (top, bottom)) = (extent(0), extent(1));
    let (tallest, longest_edge) = match (scene.is_plain, places.len()) {
        (true, ..=30) => (300.0, 110.0),
        (true, _) => (520.0, 110.0),
        // Arrowheads and lengths need more room.
        (false, ..=8) => (340.0, 170.0),
        (false, ..=30) => (520.0, 170.0),
        (false, _) => (760.0, 170.0),
    };
    let scale =
        ((WIDTH - 3.0 * MARGIN) / (right - left)).min(tallest / (bottom - top)).min(longest_edge);
    let at = |i: usize| {
        [
            WIDTH / 2.0 + scale * (places[i][0] - left.midpoint(right)),
            MARGIN * 0.7 + scale * (places[i][1] - top),
        ]
    };

    let (mut body, mut labels) = (String::new(), Labels::default());
    let strokes = strokes(&scene, at);
    strokes.iter().for_each(|stroke| stroke.draw(&mut body, &mut labels));
    (0..places.len()).for_each(|i| labels.avoid(at(i)));
    let is_crowded = scale < 30.0 || places.len() > 60;
    for (role, color, size) in
        [(Role::Marked, MARKED, 7.0), (Role::Related, RELATED, 5.5), (Role::Plain, PLAIN, 4.5)]
    {
        let size = if is_crowded { 0.75 * size } else { size };
        for (i, node) in scene.nodes.iter().enumerate().filter(|(_, node)| node.role == role) {
            let [x, y] = at(i);
            let number = node.number.map(|number| format!(": {number}")).unwrap_or_default();
            let _ = writeln!(
                body,
                r#"<circle cx="{x:.1}" cy="{y:.1}" r="{size}" fill="{color}" stroke="white"><title>{}{number}</title></circle>"#,
                markup(&node.name)
            );
            // A label goes next to its vertex. If it would cover another, the tooltip must do.
            if role != Role::Plain || !is_crowded || node.number.is_some() {
                let number = node.number.map(|number| format!(": {}", abridged(number)));
                let text = shortened(&node.name, LABEL_LENGTH) + &number.unwrap_or_default();
                let color = if role == Role::Plain { "#455a64" } else { color };
                let places = around([x, y], size, half_width(&text));
                if scene.is_plain || !labels.add(&places, color, &text) {
                    labels.add_over_marks(&places[..2], color, &text);
                }
            }
        }
    }
    // The marked edges get the first choice of room.
    let hidden = strokes.iter().rev().filter(|stroke| !stroke.label(&mut labels)).count();
    let hint = (hidden > 0)
        .then(|| "Where room is short, point at an edge for its exact length.".to_owned());
    Panel {
        title: scene.title,
        omission: scene
            .omission
            .into_iter()
            .chain(hint)
            .reduce(|first, second| format!("{first} {second}")),
        height: scale * (bottom - top) + 1.4 * MARGIN,
        body: body + &labels.body,
    }
}

/// Places for a label of this half width: above a dot, below it, and at its sides if they are in the picture.
fn around([x, y]: [f64; 2], size: f64, half: f64) -> Vec<[f64; 2]> {
    let sides = [x + size + 3.0 + half, x - size - 3.0 - half].into_iter();
    let sides = sides.filter(|middle| (half..WIDTH - half).contains(middle));
    [[x, y - size - 4.0], [x, y + size + 13.0]]
        .into_iter()
        .chain(sides.map(|middle| [middle, y + 4.0]))
        .collect()
}

fn bars(answer: &Verified<'_>, intervals: &[(Vertex, [u32; 2])]) -> Panel {
    let shown = &intervals[..intervals.len().min(MOST_INTERVALS)];
    let (left, row) = (150.0, 16.0);
    let unit = ((WIDTH - left - MARGIN) / shown.len() as f64).min(60.0);
    let mut body = String::new();
    for (index, &(v, [start, end])) in shown.iter().enumerate() {
        let (y, name) = (12.0 + row * index as f64, answer.graph().name(v));
        let (x, width) = (
            left + unit * f64::from(start),
            unit * (f64::from(end.min(shown.len() as u32) - start) + 0.6),
        );
        let _ = writeln!(
            body,
            r#"<rect x="{x:.1}" y="{y:.1}" width="{width:.1}" height="8" rx="4" fill="{RELATED}"><title>{}: [{start}, {end}]</title></rect>"#,
            markup(&name)
        );
        label(&mut body, [x - 6.0, y + 8.0], "end", "#263238", &shortened(&name, LABEL_LENGTH));
    }
    let omission = (shown.len() < intervals.len())
        .then(|| format!("Showing the first {} of {}.", shown.len(), grouped(intervals.len())));
    Panel {
        title: "Intervals that overlap exactly when their vertices are adjacent".to_owned(),
        omission,
        height: 24.0 + row * shown.len() as f64,
        body,
    }
}
