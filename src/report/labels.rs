//! Text within a drawing.

use std::fmt::Write;

use super::words::markup;

/// A line of text with a white edge, which keeps it legible over other marks.
pub(super) fn label(body: &mut String, [x, y]: [f64; 2], anchor: &str, color: &str, text: &str) {
    let style = r#"font-size="12" stroke="white" stroke-width="3" paint-order="stroke""#;
    let _ = writeln!(
        body,
        r#"<text x="{x:.1}" y="{y:.1}" text-anchor="{anchor}" fill="{color}" {style}>{}</text>"#,
        markup(text)
    );
}

pub(super) fn half_width(text: &str) -> f64 {
    3.6 * text.chars().count() as f64
}

/// Labels that do not cover one another.
#[derive(Default)]
pub(super) struct Labels {
    pub(super) body: String,
    /// The middle of the baseline of each, and half its width.
    taken: Vec<([f64; 2], f64)>,
}

impl Labels {
    /// Centers `text` on the first of `places` that is free, and says whether one was.
    pub(super) fn add(
        &mut self,
        places: impl IntoIterator<Item = [f64; 2]>,
        color: &str,
        text: &str,
    ) -> bool {
        let half = half_width(text);
        let is_free = |&[x, y]: &[f64; 2]| {
            self.taken.iter().all(|(other, other_half)| {
                (other[0] - x).abs() > other_half + half || (other[1] - y).abs() > 12.0
            })
        };
        let Some(place) = places.into_iter().find(is_free) else { return false };
        self.taken.push((place, half));
        label(&mut self.body, place, "middle", color, text);
        true
    }

    /// Keeps later labels off the dot at this place.
    pub(super) fn avoid(&mut self, [x, y]: [f64; 2]) {
        self.taken.push(([x, y + 4.0], 4.0));
    }
}
