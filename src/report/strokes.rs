//! The edges of a drawing as SVG: lines, arrowheads and lengths.

use std::collections::HashMap;
use std::fmt::Write;

use super::labels::{Labels, half_width};
use super::panel::MARKED;
use super::placing::{Place, apart};
use super::scene::{Edge, Scene};
use super::words::{abridged, markup};

/// How far the tip of an arrow stays from the middle of its vertex.
const CLEARANCE: f64 = 7.0;

/// An edge, an arc, or two opposite arcs that look alike.
pub(super) struct Stroke<'a> {
    scene: &'a Scene,
    edge: &'a Edge,
    ends: [[f64; 2]; 2],
    /// How far its middle lies to one side, so as to clear the opposite arc.
    bulge: f64,
    is_two_way: bool,
}

/// The strokes of a scene whose node `i` is drawn `at(i)`. Marked ones come last.
pub(super) fn strokes(scene: &Scene, at: impl Fn(usize) -> [f64; 2]) -> Vec<Stroke<'_>> {
    let by_ends: HashMap<[usize; 2], &Edge> =
        scene.edges.iter().map(|edge| (edge.ends, edge)).collect();
    let strokes = scene.edges.iter().filter_map(|edge| {
        let [i, j] = edge.ends;
        let opposite = by_ends.get(&[j, i]);
        let is_two_way = opposite
            .is_some_and(|other| (other.length, other.is_marked) == (edge.length, edge.is_marked));
        let ends = edge.ends.map(&at);
        let bulge =
            if opposite.is_some() && !is_two_way { (0.14 * span(ends)).min(12.0) } else { 0.0 };
        (!is_two_way || i < j).then_some(Stroke { scene, edge, ends, bulge, is_two_way })
    });
    strokes.collect()
}

fn span([from, to]: [Place; 2]) -> f64 {
    apart(from, to).max(1e-6)
}

impl Stroke<'_> {
    /// The point this `share` of the way along the straight line, and `aside` to the right of it.
    fn beside(&self, share: f64, aside: f64) -> [f64; 2] {
        let [[x1, y1], [x2, y2]] = self.ends;
        let (across, down, turn) = (x2 - x1, y2 - y1, aside / span(self.ends));
        [x1 + share * across - turn * down, y1 + share * down + turn * across]
    }

    /// The point this `share` of the way along the stroke, and `aside` to the right of it.
    fn along(&self, share: f64, aside: f64) -> [f64; 2] {
        self.beside(share, 4.0 * self.bulge * share * (1.0 - share) + aside)
    }

    pub(super) fn draw(&self, body: &mut String, labels: &mut Labels) {
        let [[x1, y1], [x2, y2]] = self.ends;
        let (color, width) = if self.edge.is_marked { (MARKED, 2.5) } else { ("#b8c4ca", 1.0) };
        let style = format!(r#"stroke="{color}" stroke-width="{width}""#);
        let line = if self.bulge == 0.0 {
            format!(r#"<line x1="{x1:.1}" y1="{y1:.1}" x2="{x2:.1}" y2="{y2:.1}" {style}/>"#)
        } else {
            let [x, y] = self.beside(0.5, 2.0 * self.bulge);
            format!(
                r#"<path d="M{x1:.1} {y1:.1}Q{x:.1} {y:.1} {x2:.1} {y2:.1}" fill="none" {style}/>"#
            )
        };
        if !self.scene.is_directed && self.edge.length.is_none() {
            let _ = writeln!(body, "{line}");
            return;
        }
        let heads = [
            self.scene.is_directed.then(|| self.arrowhead(|share| 1.0 - share, labels)),
            self.is_two_way.then(|| self.arrowhead(|share| share, labels)),
        ];
        let heads: String = heads.into_iter().flatten().collect();
        let _ = writeln!(body, "<g><title>{}</title>{line}{heads}</g>", markup(&self.tooltip()));
    }

    /// `place` turns a share of the way from the vertex that it points at into one from the start.
    fn arrowhead(&self, place: impl Fn(f64) -> f64, labels: &mut Labels) -> String {
        let span = span(self.ends);
        let (color, size) = if self.edge.is_marked { (MARKED, 11.0) } else { ("#78909c", 8.0) };
        let (tip, size) = (CLEARANCE.min(0.2 * span), (0.28 * span).min(size));
        labels.avoid(self.along(place((tip + size / 2.0) / span), 0.0));
        let corners = [(tip, 0.0), (tip + size, 0.4 * size), (tip + size, -0.4 * size)];
        let points = corners.map(|(back, aside)| self.along(place(back / span), aside));
        let points = points.map(|[x, y]| format!("{x:.1},{y:.1}")).join(" ");
        format!(r#"<polygon points="{points}" fill="{color}"/>"#)
    }

    fn tooltip(&self) -> String {
        let [from, to] = self.edge.ends.map(|i| &self.scene.nodes[i].name);
        let link = match (self.scene.is_directed, self.is_two_way) {
            (false, _) => "–",
            (true, false) => "→",
            (true, true) => "↔",
        };
        let length = self.edge.length.map(|length| format!(": {length}")).unwrap_or_default();
        format!("{from} {link} {to}{length}")
    }

    /// Writes its length on it, if it has one. Says whether that is now shown in full.
    pub(super) fn label(&self, labels: &mut Labels) -> bool {
        let Some(length) = self.edge.length else { return true };
        let (text, color) =
            (abridged(length), if self.edge.is_marked { MARKED } else { "#8d5a00" });
        // A length that does not fit on a short stroke goes beside it.
        let [[x1, y1], [x2, y2]] = self.ends;
        let clear = ((y2 - y1).abs() * (half_width(&text) + 3.0) + (x2 - x1).abs() * 10.0)
            / span(self.ends);
        let other_side = if self.bulge == 0.0 { -clear } else { clear };
        let mut places = [(0.5, 0.0), (0.38, 0.0), (0.62, 0.0), (0.5, clear), (0.5, other_side)];
        if self.edge.is_marked {
            // So thick a stroke would strike it out.
            places.rotate_right(2);
        }
        let places =
            places.map(|(share, aside)| self.along(share, aside)).map(|[x, y]| [x, y + 4.0]);
        labels.add(&places, color, &text) && !text.ends_with('…')
    }
}
