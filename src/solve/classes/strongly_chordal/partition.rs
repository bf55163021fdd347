//! An ordered partition that is refined in time proportional to the items that move.

use std::ops::Range;

use crate::solve::search::NONE;

/// The end of its part that an item moves to.
#[derive(Clone, Copy)]
pub(super) enum Side {
    Front,
    Back,
}

/// A run of positions.
#[derive(Clone, Copy)]
pub(super) struct Part {
    pub(super) start: u32,
    pub(super) end: u32,
    pub(super) label: u32,
    /// The part that the present split has taken from this one.
    split_off: u32,
}

impl Part {
    pub(super) fn positions(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }
}

/// The items `0..count` in a row, cut into labelled parts.
pub(super) struct Partition {
    pub(super) items: Vec<u32>,
    position: Vec<u32>,
    part_of: Vec<u32>,
    parts: Vec<Part>,
    unused_parts: Vec<u32>,
    being_split: Vec<u32>,
}

impl Partition {
    /// `items` lists each item once. No item has a part until [`Self::add_part`] gives it one.
    pub(super) fn new(items: Vec<u32>) -> Self {
        Self {
            position: crate::solve::search::positions(&items),
            part_of: vec![NONE; items.len()],
            items,
            parts: Vec::new(),
            unused_parts: Vec::new(),
            being_split: Vec::new(),
        }
    }

    pub(super) fn position(&self, item: u32) -> u32 {
        self.position[item as usize]
    }

    pub(super) fn part_of(&self, item: u32) -> Part {
        self.parts[self.part_of[item as usize] as usize]
    }

    pub(super) fn part_at(&self, position: u32) -> Part {
        self.part_of(self.items[position as usize])
    }

    /// Makes one part of the items that now stand at `positions`, in whatever order.
    pub(super) fn add_part(&mut self, positions: Range<u32>, label: u32) {
        let part = self.allocate(positions.start, positions.end, label);
        for position in positions {
            let item = self.items[position as usize] as usize;
            (self.position[item], self.part_of[item]) = (position, part);
        }
    }

    /// Frees the part at `position`, whose items then have none.
    pub(super) fn remove_part_at(&mut self, position: u32) {
        self.unused_parts.push(self.part_of[self.items[position as usize] as usize]);
    }

    /// Swaps `item` with the item at `position`, which is in the same part.
    pub(super) fn place(&mut self, item: u32, position: u32) {
        let from = std::mem::replace(&mut self.position[item as usize], position);
        let displaced = self.items[position as usize];
        self.items.swap(from as usize, position as usize);
        self.position[displaced as usize] = from;
    }

    /// Moves `item` to a new part on one side of its own. The items that leave a part before the
    /// next [`Self::end_split`] stay together, and must all give the same side and label.
    pub(super) fn move_out(&mut self, item: u32, side: Side, label: u32) {
        let old = self.part_of[item as usize] as usize;
        let Part { start, end, mut split_off, .. } = self.parts[old];
        if split_off == NONE {
            let border = if matches!(side, Side::Front) { start } else { end };
            split_off = self.allocate(border, border, label);
            self.parts[old].split_off = split_off;
            self.being_split.push(old as u32);
        }
        self.part_of[item as usize] = split_off;
        match side {
            Side::Front => {
                self.place(item, start);
                self.parts[old].start += 1;
                self.parts[split_off as usize].end += 1;
            }
            Side::Back => {
                self.place(item, end - 1);
                self.parts[old].end -= 1;
                self.parts[split_off as usize].start -= 1;
            }
        }
    }

    pub(super) fn end_split(&mut self) {
        for index in self.being_split.drain(..) {
            let part = &mut self.parts[index as usize];
            part.split_off = NONE;
            if part.start == part.end {
                self.unused_parts.push(index);
            }
        }
    }

    fn allocate(&mut self, start: u32, end: u32, label: u32) -> u32 {
        let part = Part { start, end, label, split_off: NONE };
        if let Some(index) = self.unused_parts.pop() {
            self.parts[index as usize] = part;
            return index;
        }
        self.parts.push(part);
        self.parts.len() as u32 - 1
    }
}
