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

/// The middle of the baseline of a label, and half its width.
type Room = ([f64; 2], f64);

fn is_clear(([x, y], half): Room, others: &[Room], height: f64) -> bool {
    others.iter().all(|(other, other_half)| {
        (other[0] - x).abs() > other_half + half || (other[1] - y).abs() > height
    })
}

/// Labels that do not cover one another.
#[derive(Default)]
pub(super) struct Labels {
    pub(super) body: String,
    taken: Vec<Room>,
    /// Dots and arrowheads.
    marks: Vec<Room>,
}

impl Labels {
    /// Keeps labels off the mark at this place, as far as they have a choice.
    pub(super) fn avoid(&mut self, [x, y]: [f64; 2]) {
        self.marks.push(([x, y + 4.0], 3.0));
    }

    /// Centers `text` on the first of `places` that has neither a label nor a mark, and says
    /// whether there was one.
    pub(super) fn add(&mut self, places: &[[f64; 2]], color: &str, text: &str) -> bool {
        let is_unmarked = |place: &[f64; 2]| is_clear((*place, half_width(text)), &self.marks, 8.0);
        let unmarked: Vec<[f64; 2]> = places.iter().copied().filter(is_unmarked).collect();
        self.add_over_marks(&unmarked, color, text)
    }

    /// As [`add`](Self::add), but it may cover a mark.
    pub(super) fn add_over_marks(&mut self, places: &[[f64; 2]], color: &str, text: &str) -> bool {
        let mut rooms = places.iter().map(|&place| (place, half_width(text)));
        let Some(room) = rooms.find(|&room| is_clear(room, &self.taken, 12.0)) else {
            return false;
        };
        self.taken.push(room);
        label(&mut self.body, room.0, "middle", color, text);
        true
    }
}
