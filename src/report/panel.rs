//! The drawings as pieces of SVG: graphs, intervals and the histogram of eccentricities.

use std::fmt::Write;

use super::figure::{eccentricities, figures};
use super::layout;
use super::scene::{Role, Scene};
use super::words::{grouped, markup, shortened};
use crate::certificate::VertexMap;
use crate::check::Verified;
use crate::graph::Vertex;

pub(super) const WIDTH: f64 = 760.0;
pub(super) const MARKED: &str = "#c62828";
pub(super) const RELATED: &str = "#1565c0";
pub(super) const PLAIN: &str = "#90a4ae";

const MARGIN: f64 = 48.0;
const LABEL_LENGTH: usize = 18;
const MOST_INTERVALS: usize = 60;
const MOST_BARS: u32 = 40;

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
    panels.extend(eccentricities(answer).map(histogram));
    panels
}

/// A line of text with a white edge, which keeps it legible over other marks.
fn label(body: &mut String, [x, y]: [f64; 2], anchor: &str, color: &str, text: &str) {
    let style = r#"font-size="12" stroke="white" stroke-width="3" paint-order="stroke""#;
    let _ = writeln!(
        body,
        r#"<text x="{x:.1}" y="{y:.1}" text-anchor="{anchor}" fill="{color}" {style}>{}</text>"#,
        markup(text)
    );
}

fn graph(scene: Scene) -> Panel {
    let places = layout::places(&scene);
    let extent = |axis: usize| {
        places.iter().fold((f64::MAX, f64::MIN), |(low, high), place| {
            (low.min(place[axis]), high.max(place[axis]))
        })
    };
    let ((left, right), (top, bottom)) = (extent(0), extent(1));
    let tallest = if places.len() > 30 { 520.0 } else { 300.0 };
    let scale = ((WIDTH - 3.0 * MARGIN) / (right - left)).min(tallest / (bottom - top)).min(110.0);
    let at = |i: usize| {
        [
            WIDTH / 2.0 + scale * (places[i][0] - left.midpoint(right)),
            MARGIN * 0.7 + scale * (places[i][1] - top),
        ]
    };

    let mut body = String::new();
    for &([i, j], is_marked) in &scene.edges {
        let ([x1, y1], [x2, y2]) = (at(i), at(j));
        let (color, width) = if is_marked { (MARKED, 2.5) } else { ("#b8c4ca", 1.0) };
        let _ = writeln!(
            body,
            r#"<line x1="{x1:.1}" y1="{y1:.1}" x2="{x2:.1}" y2="{y2:.1}" stroke="{color}" stroke-width="{width}"/>"#
        );
    }
    let is_crowded = scale < 30.0 || places.len() > 60;
    let mut labels = String::new();
    let mut taken: Vec<[f64; 3]> = Vec::new();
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
            // A label goes above or below its vertex. If it would cover another, the tooltip must do.
            let text = shortened(&node.name, LABEL_LENGTH) + &number;
            let half = 3.6 * text.chars().count() as f64;
            let is_free = |y: &f64| {
                taken.iter().all(|other| {
                    (other[0] - x).abs() > other[2] + half || (other[1] - y).abs() > 12.0
                })
            };
            if let Some(y) = [y - size - 4.0, y + size + 13.0]
                .into_iter()
                .find(is_free)
                .filter(|_| role != Role::Plain || !is_crowded || node.number.is_some())
            {
                taken.push([x, y, half]);
                label(
                    &mut labels,
                    [x, y],
                    "middle",
                    if role == Role::Plain { "#455a64" } else { color },
                    &text,
                );
            }
        }
    }
    Panel {
        title: scene.title,
        omission: scene.omission,
        height: scale * (bottom - top) + 1.4 * MARGIN,
        body: body + &labels,
    }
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

fn histogram(table: &VertexMap<u32>) -> Panel {
    let values = || table.iter().map(|(_, value)| value);
    let (low, high) = (values().min().unwrap_or(0), values().max().unwrap_or(0));
    let step = (high - low) / MOST_BARS + 1;
    let mut counts = vec![0usize; ((high - low) / step + 1) as usize];
    values().for_each(|value| counts[((value - low) / step) as usize] += 1);
    let (most, base) = (counts.iter().copied().fold(1, usize::max), 190.0);
    let unit = ((WIDTH - 2.0 * MARGIN) / counts.len() as f64).min(70.0);
    let mut body = String::new();
    for (index, &count) in counts.iter().enumerate() {
        let (x, height) = (
            WIDTH / 2.0 + unit * (index as f64 - counts.len() as f64 / 2.0),
            (160.0 * count as f64 / most as f64).max(1.0),
        );
        let first = low + step * index as u32;
        let range = if step == 1 {
            first.to_string()
        } else {
            format!("{first} to {}", (first + step - 1).min(high))
        };
        let _ = writeln!(
            body,
            r#"<rect x="{x:.1}" y="{:.1}" width="{:.1}" height="{height:.1}" fill="{RELATED}"><title>{range}: {}</title></rect>"#,
            base - height,
            unit - 2.0,
            grouped(count)
        );
        if index % counts.len().div_ceil(14) == 0 {
            label(
                &mut body,
                [x + unit / 2.0, base + 16.0],
                "middle",
                "#263238",
                &first.to_string(),
            );
        }
        if counts.len() <= 14 || counts.iter().position(|&other| other == most) == Some(index) {
            label(
                &mut body,
                [x + unit / 2.0, base - height - 5.0],
                "middle",
                RELATED,
                &grouped(count),
            );
        }
    }
    let omission = (step > 1).then(|| format!("Each bar covers {step} values."));
    Panel {
        title: "How many vertices have each eccentricity".to_owned(),
        omission,
        height: base + 28.0,
        body,
    }
}
