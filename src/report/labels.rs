//! Text within a drawing.

use std::fmt::Write;

use super::panel::WIDTH;
use super::words::{markup, visible};

/// A line of text with a white edge, which keeps it legible over other marks.
pub(super) fn label(body: &mut String, [x, y]: [f64; 2], anchor: &str, color: &str, text: &str) {
    let style = r#"font-size="12" stroke="white" stroke-width="3" paint-order="stroke""#;
    let _ = writeln!(
        body,
        r#"<text x="{x:.1}" y="{y:.1}" text-anchor="{anchor}" fill="{color}" {style}>{}</text>"#,
        markup(text)
    );
}

/// Enough for the widest of the usual sans-serif fonts, at the size of a label.
pub(super) fn half_width(text: &str) -> f64 {
    let width = |c: char| match c {
        'i' | 'j' | 'l' | 'I' | ' ' | '.' | ',' | ':' | '-' => 4.6,
        'm' | 'w' | 'M' | 'W' => 12.0,
        'a'..='z' | '0'..='9' | '_' => 7.7,
        'A'..='Z' | 'À'..='ÿ' => 9.6,
        _ => 12.4,
    };
    visible(text).chars().map(width).sum::<f64>() / 2.0 + 1.0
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

    /// Puts `text` next to a dot of this `size`, if there is room. A label that covers a mark is
    /// better than none.
    pub(super) fn add_beside(&mut self, [x, y]: [f64; 2], size: f64, color: &str, text: &str) {
        let aside = size + 3.0 + half_width(text);
        let places =
            [[x, y - size - 4.0], [x, y + size + 13.0], [x + aside, y + 4.0], [x - aside, y + 4.0]];
        let is_inside =
            |place: &[f64; 2]| place[0] == x || (aside..WIDTH - aside).contains(&place[0]);
        let inside: Vec<[f64; 2]> = places.into_iter().filter(is_inside).collect();
        if !self.add(&inside, color, text) {
            self.add_over_marks(&places[..2], color, text);
        }
    }

    /// As [`add`](Self::add), but it may cover a mark.
    pub(super) fn add_over_marks(&mut self, places: &[[f64; 2]], color: &str, text: &str) -> bool {
        let half = half_width(text);
        let mut rooms = places.iter().map(|&[x, y]| ([x.min(WIDTH - half).max(half), y], half));
        let Some(room) = rooms.find(|&room| is_clear(room, &self.taken, 15.0)) else {
            return false;
        };
        self.taken.push(room);
        label(&mut self.body, room.0, "middle", color, text);
        true
    }
}
