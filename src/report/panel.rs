//! The drawings as pieces of SVG: graphs and intervals.

use std::fmt::Write;

use super::figure::{Figure, eccentricities, figures};
use super::histogram::histogram;
use super::labels::{Labels, half_width, label};
use super::page::Report;
use super::scale::Scale;
use super::scene::{self, Role, Scene};
use super::strokes::strokes;
use super::words::{LONGEST_NAME, abridged, grouped, markup, sentences, shortened};
use super::{layout, overview, placing};
use crate::check::Verified;
use crate::formats::Coordinates;
use crate::graph::Vertex;

pub(super) const WIDTH: f64 = 760.0;
pub(super) const MARKED: &str = "#c62828";
pub(super) const RELATED: &str = "#1565c0";
pub(super) const PLAIN: &str = "#90a4ae";
pub(super) const MARGIN: f64 = 48.0;

pub(super) const LABEL_LENGTH: usize = 18;
const MOST_INTERVALS: usize = 60;

/// A drawing [`WIDTH`] wide, without the `svg` element around it.
pub(super) struct Panel {
    pub(super) title: String,
    pub(super) omission: Option<String>,
    pub(super) height: f64,
    pub(super) body: String,
}

/// The first shows the whole graph, unless it is too large for that.
pub(super) fn panels(report: &Report<'_, '_>) -> Vec<Panel> {
    let (answer, figures) = (report.answer, figures(report.answer));
    let is_close_up = |figure: &&Figure<'_>| figure.is_proof && scene::fits(figure);
    let mut panels: Vec<Panel> =
        if answer.selected_count() > scene::WHOLE && overview::has_room(answer) {
            let wide = figures
                .iter()
                .enumerate()
                .filter(|(index, figure)| *index == 0 || !is_close_up(figure));
            let overviews =
                overview::panels(report, &Vec::from_iter(wide.map(|(_, figure)| figure).take(2)));
            let close_ups =
                figures.iter().filter(is_close_up).map(|figure| graph(answer, figure, None));
            overviews.into_iter().chain(close_ups).collect()
        } else {
            // A proof keeps its own shape, once the graph has been seen in its true one.
            let coordinates = |index: usize, figure: &Figure<'_>| {
                report.coordinates.filter(|_| index == 0 || !figure.is_proof)
            };
            figures
                .iter()
                .enumerate()
                .map(|(index, figure)| graph(answer, figure, coordinates(index, figure)))
                .collect()
        };
    panels.extend(
        answer
            .intervals()
            .filter(|intervals| !intervals.is_empty())
            .map(|intervals| bars(answer, &intervals)),
    );
    panels.extend(eccentricities(answer).map(|table| histogram(answer.graph(), table)));
    panels
}

/// A graph that is small enough for its names, or a part of a larger one.
fn graph(answer: &Verified<'_>, figure: &Figure<'_>, coordinates: Option<&Coordinates>) -> Panel {
    let scene = Scene::new(answer, figure);
    let given = coordinates.and_then(|coordinates| {
        let vertices: Vec<Vertex> = scene.nodes.iter().map(|node| node.vertex).collect();
        placing::from_file(coordinates, &vertices, &answer.graph().adjacency().induced(&vertices))
    });
    let (places, placed) =
        given.map_or_else(|| (layout::places(&scene), None), |(places, note)| (places, Some(note)));
    let [[left, top], [right, bottom]] = placing::extent(&places);
    let colors = Scale::of(answer.graph(), figure);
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
            let own = colors
                .as_ref()
                .filter(|_| role == Role::Plain)
                .map(|scale| scale.color(scale.step(node.vertex)));
            dot(
                &mut body,
                [x, y],
                if own.is_some() { 1.3 * size } else { size },
                own.as_deref().unwrap_or(color),
                &(node.name.clone() + &number),
            );
            // A label goes next to its vertex. If it would cover another, the tooltip must do.
            if role != Role::Plain || !is_crowded || node.number.is_some() {
                let number = node.number.map(|number| format!(": {}", abridged(number)));
                let text = shortened(&node.name, LABEL_LENGTH) + &number.unwrap_or_default();
                let color = if role == Role::Plain { "#455a64" } else { color };
                labels.add_beside([x, y], size, color, &text);
            }
        }
    }
    // The marked edges get the first choice of room.
    let hidden = strokes.iter().rev().filter(|stroke| !stroke.label(&mut labels)).count();
    let hint = (hidden > 0)
        .then(|| "Where room is short, point at an edge for its exact length.".to_owned());
    let mut height = scale * (bottom - top) + 1.4 * MARGIN;
    colors.iter().for_each(|scale| scale.draw(&mut body, &mut height));
    let omission = sentences([scene.omission, placed, hint]);
    Panel { title: scene.title, omission, height, body: body + &labels.body }
}

/// A vertex, which tells its `name` when it is pointed at.
pub(super) fn dot(body: &mut String, [x, y]: [f64; 2], size: f64, color: &str, name: &str) {
    let _ = writeln!(
        body,
        r#"<circle cx="{x:.1}" cy="{y:.1}" r="{size:.1}" fill="{color}" stroke="white"><title>{}</title></circle>"#,
        markup(name)
    );
}

fn bars(answer: &Verified<'_>, intervals: &[(Vertex, [u32; 2])]) -> Panel {
    let shown = &intervals[..intervals.len().min(MOST_INTERVALS)];
    let name = |v: Vertex| shortened(&answer.graph().name(v), LONGEST_NAME);
    let widths = shown.iter().map(|&(v, _)| 2.0 * half_width(&shortened(&name(v), LABEL_LENGTH)));
    let (left, row) = (widths.fold(140.0, f64::max) + 10.0, 16.0);
    let unit = ((WIDTH - left - MARGIN) / shown.len() as f64).min(60.0);
    let mut body = String::new();
    for (index, &(v, [start, end])) in shown.iter().enumerate() {
        let (y, name) = (12.0 + row * index as f64, name(v));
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
