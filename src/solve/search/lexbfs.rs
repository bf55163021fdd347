//! Lexicographic breadth-first search by partition refinement, in O(n + m), after Habib,
//! McConnell, Paul and Viennot.
//!
//! Unvisited vertices stand in one array, cut into classes of equal label. Visiting a vertex moves
//! each unvisited neighbour to the front of its class, where the moved ones form a new class.

use super::{NONE, prefetch};
use crate::graph::{Adjacency, Vertex};

/// Lists start with this much room, so that in a stream of small graphs they never have to grow.
const SMALL: usize = 16;

#[derive(Clone, Copy)]
struct Place {
    position: u32,
    class: u32,
}

#[derive(Clone, Copy)]
struct Class {
    start: u32,
    size: u32,
    /// The step at which this class was last split, and the class that was split off.
    split_at: u32,
    split_off: u32,
}

/// A search that can be stopped and resumed. It moves on to the next component when one is done.
pub(in crate::solve) struct LexBfs<'g> {
    graph: &'g Adjacency,
    order: Vec<Vertex>,
    places: Vec<Place>,
    classes: Vec<Class>,
    unused_classes: Vec<u32>,
    visited: usize,
}

impl<'g> LexBfs<'g> {
    /// The order in which a whole search from `start` visits the vertices.
    pub(in crate::solve) fn order_from(graph: &'g Adjacency, start: Vertex) -> Vec<Vertex> {
        let mut search = Self::new(graph, start);
        search.advance_to(graph.vertex_count(), |_| {});
        search.order
    }

    /// `start` is ignored if the graph has no vertices.
    pub(in crate::solve) fn new(graph: &'g Adjacency, start: Vertex) -> Self {
        let mut order: Vec<Vertex> = graph.vertices().collect();
        let mut places: Vec<Place> =
            graph.vertices().map(|position| Place { position, class: 0 }).collect();
        if !order.is_empty() {
            order.swap(0, start as usize);
            places.swap(0, start as usize);
        }
        let everything =
            Class { start: 0, size: order.len() as u32, split_at: NONE, split_off: NONE };
        let mut classes = Vec::with_capacity(SMALL);
        classes.push(everything);
        Self {
            graph,
            order,
            places,
            classes,
            unused_classes: Vec::with_capacity(SMALL),
            visited: 0,
        }
    }

    /// The vertices visited so far, in order.
    pub(in crate::solve) fn visited(&self) -> &[Vertex] {
        &self.order[..self.visited]
    }

    /// The position of a visited vertex. An unvisited one has a greater position than any visited.
    pub(in crate::solve) fn position(&self, vertex: Vertex) -> u32 {
        self.places[vertex as usize].position
    }

    /// Goes on until `count` vertices are visited. Calls `visit` for each with the positions of
    /// its earlier neighbours, which the search has at hand.
    pub(in crate::solve) fn advance_to(&mut self, count: usize, mut visit: impl FnMut(&[u32])) {
        let (mut earlier, mut later) = (Vec::with_capacity(SMALL), vec![0; SMALL]);
        for step in self.visited as u32..count as u32 {
            self.look_ahead(step as usize);
            let v = self.order[step as usize];
            self.take_first(self.places[v as usize].class);
            // Sorting the neighbours out without a branch is quicker than guessing wrong.
            let neighbors = self.graph.neighbors(v);
            earlier.clear();
            earlier.extend(neighbors.iter().map(|&w| self.places[w as usize].position));
            later.resize(later.len().max(neighbors.len()), 0);
            let mut kept = 0;
            for (index, &w) in neighbors.iter().enumerate() {
                let position = earlier[index];
                (earlier[kept], later[index - kept]) = (position, w);
                kept += usize::from(position < step);
            }
            visit(&earlier[..kept]);
            for &w in &later[..neighbors.len() - kept] {
                self.promote(w, step);
            }
        }
        self.visited = count;
    }

    /// The next vertices seldom change, so what they need can be fetched in stages.
    fn look_ahead(&self, step: usize) {
        if let Some(&later) = self.order.get(step + 16) {
            prefetch(self.graph.arrays().0, later as usize);
            prefetch(self.graph.neighbors(self.order[step + 8]), 0);
            for &w in self.graph.neighbors(self.order[step + 2]).iter().take(16) {
                prefetch(&self.places, w as usize);
            }
        }
    }

    fn promote(&mut self, vertex: Vertex, step: u32) {
        let Place { position, class } = self.places[vertex as usize];
        let Class { start, split_at, mut split_off, .. } = self.classes[class as usize];
        if split_at != step {
            split_off = self.new_class(start);
            let old = &mut self.classes[class as usize];
            (old.split_at, old.split_off) = (step, split_off);
        }
        prefetch(self.graph.arrays().0, vertex as usize);
        let displaced = self.order[start as usize];
        self.order[position as usize] = displaced;
        self.places[displaced as usize].position = position;
        self.order[start as usize] = vertex;
        self.places[vertex as usize] = Place { position: start, class: split_off };
        self.classes[split_off as usize].size += 1;
        self.take_first(class);
    }

    fn take_first(&mut self, class: u32) {
        let entry = &mut self.classes[class as usize];
        entry.start += 1;
        entry.size -= 1;
        if entry.size == 0 {
            self.unused_classes.push(class);
        }
    }

    fn new_class(&mut self, start: u32) -> u32 {
        let class = Class { start, size: 0, split_at: NONE, split_off: NONE };
        if let Some(index) = self.unused_classes.pop() {
            self.classes[index as usize] = class;
            return index;
        }
        self.classes.push(class);
        self.classes.len() as u32 - 1
    }
}
