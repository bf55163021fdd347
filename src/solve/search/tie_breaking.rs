//! LexBFS with rules for ties, which refer to an earlier order of the vertices.
//!
//! The graph is renumbered by that order. Vertices of equal label form a class, which is made from
//! the neighbours of one vertex and then only loses members. So each class is written down once, in
//! increasing order, and members that have left are skipped when they come to one of its ends.

use super::NONE;
use crate::graph::{Adjacency, Vertex};

/// LexBFS+: of the tied vertices, the one that is last in `previous`. O((n + m) log n), for the
/// renumbering; the search is linear.
pub(in crate::solve) fn lexbfs_plus(graph: &Adjacency, previous: &[Vertex]) -> Vec<Vertex> {
    let graph = graph.induced(previous);
    let mut search = Search::new(&graph);
    let step = |_| {
        let (_, last) = search.first_and_last_tied();
        search.visit(last);
        previous[last as usize]
    };
    graph.vertices().map(step).collect()
}

/// The sweep of Li and Wu, in the form of Cao, "Recognizing (unit) interval graphs by zigzag graph
/// searches". Of the tied vertices it takes the first, if that has an unvisited neighbour before
/// it; else one with an unvisited neighbour after the last; else the last. O((n + m) log n).
pub(in crate::solve) fn lexbfs_outward(graph: &Adjacency, previous: &[Vertex]) -> Vec<Vertex> {
    let graph = graph.induced(previous);
    let mut search = Search::new(&graph);
    // By vertex: the part of its list that lies between its outermost unvisited neighbours.
    let mut spans: Vec<[u32; 2]> =
        graph.vertices().map(|v| [0, graph.neighbors(v).len() as u32]).collect();
    let mut outermost = |search: &Search<'_>, v: Vertex| {
        let (neighbors, [start, end]) = (graph.neighbors(v), &mut spans[v as usize]);
        let is_visited = |index: u32| search.class_of[neighbors[index as usize] as usize] == NONE;
        while start < end && is_visited(*start) {
            *start += 1;
        }
        while start < end && is_visited(*end - 1) {
            *end -= 1;
        }
        match neighbors[*start as usize..*end as usize] {
            [] => (v, v),
            [only] => (only, only),
            [first, .., last] => (first, last),
        }
    };
    // Each class again, sorted by last unvisited neighbour. That changes only as a vertex leaves.
    // The first class holds whole components, so it needs no sorting: no neighbour lies beyond it.
    let mut by_reach = search.members.clone();
    let mut keyed: Vec<(Vertex, Vertex)> = Vec::new();
    let step = |_| {
        let (first, last) = search.first_and_last_tied();
        let class = &mut search.classes[search.head as usize];
        while search.class_of[by_reach[class.reach_end as usize - 1] as usize] != search.head {
            class.reach_end -= 1;
        }
        let farthest = by_reach[class.reach_end as usize - 1];
        let chosen = if outermost(&search, first).0 < first {
            first
        } else if outermost(&search, farthest).1 > last {
            farthest
        } else {
            last
        };
        search.visit(chosen);
        let moved = &search.members[by_reach.len()..];
        for class in
            moved.chunk_by(|&v, &w| search.class_of[v as usize] == search.class_of[w as usize])
        {
            keyed.extend(class.iter().map(|&v| (outermost(&search, v).1, v)));
            keyed.sort_unstable();
            by_reach.extend(keyed.drain(..).map(|(_, v)| v));
        }
        previous[chosen as usize]
    };
    graph.vertices().map(step).collect()
}

#[derive(Clone, Copy)]
struct Class {
    /// Its members are among `members[start..end]`.
    start: u32,
    end: u32,
    /// Like `end`, for a caller's copy of `members` in which each class is sorted otherwise.
    reach_end: u32,
    size: u32,
    before: u32,
    after: u32,
    /// How many members the present step takes away.
    leaving: u32,
}

struct Search<'g> {
    graph: &'g Adjacency,
    /// [`NONE`] once visited.
    class_of: Vec<u32>,
    members: Vec<Vertex>,
    /// A list from the greatest label, at `head`, to the least.
    classes: Vec<Class>,
    head: u32,
    unused_classes: Vec<u32>,
    being_split: Vec<u32>,
}

impl<'g> Search<'g> {
    fn new(graph: &'g Adjacency) -> Self {
        let n = graph.vertex_count() as u32;
        let everything = Class {
            start: 0,
            end: n,
            reach_end: n,
            size: n,
            before: NONE,
            after: NONE,
            leaving: 0,
        };
        let mut members = Vec::with_capacity(graph.vertex_count() + graph.edge_count());
        members.extend(graph.vertices());
        Self {
            graph,
            class_of: vec![0; n as usize],
            members,
            classes: vec![everything],
            head: 0,
            unused_classes: Vec::new(),
            being_split: Vec::new(),
        }
    }

    fn first_and_last_tied(&mut self) -> (Vertex, Vertex) {
        let has_left =
            |index: u32| self.class_of[self.members[index as usize] as usize] != self.head;
        let Class { start, end, .. } = &mut self.classes[self.head as usize];
        while has_left(*start) {
            *start += 1;
        }
        while has_left(*end - 1) {
            *end -= 1;
        }
        (self.members[*start as usize], self.members[*end as usize - 1])
    }

    /// `vertex` must be in the first class.
    fn visit(&mut self, vertex: Vertex) {
        self.class_of[vertex as usize] = NONE;
        self.shrink(self.head, 1);
        let neighbors = self.graph.neighbors(vertex);
        for &w in neighbors {
            let class = self.class_of[w as usize];
            if class != NONE {
                let leaving = &mut self.classes[class as usize].leaving;
                if *leaving == 0 {
                    self.being_split.push(class);
                }
                *leaving += 1;
            }
        }
        for index in 0..self.being_split.len() {
            self.insert_before(self.being_split[index]);
        }
        for &w in neighbors {
            let class = &mut self.class_of[w as usize];
            if *class != NONE {
                *class = self.classes[*class as usize].before;
                let end = &mut self.classes[*class as usize].end;
                self.members[*end as usize] = w;
                *end += 1;
            }
        }
        while let Some(class) = self.being_split.pop() {
            let leaving = std::mem::take(&mut self.classes[class as usize].leaving);
            self.shrink(class, leaving);
        }
    }

    /// Makes room for the members that leave `class`, in a new class just before it.
    fn insert_before(&mut self, class: u32) {
        let Class { before, leaving: size, .. } = self.classes[class as usize];
        let start = self.members.len() as u32;
        let reach_end = start + size;
        self.members.resize(reach_end as usize, NONE);
        let new = Class { start, end: start, reach_end, size, before, after: class, leaving: 0 };
        let index = self.unused_classes.pop().unwrap_or(self.classes.len() as u32);
        match self.classes.get_mut(index as usize) {
            Some(slot) => *slot = new,
            None => self.classes.push(new),
        }
        self.link(before, index);
        self.link(index, class);
    }

    fn shrink(&mut self, class: u32, count: u32) {
        self.classes[class as usize].size -= count;
        if let Class { size: 0, before, after, .. } = self.classes[class as usize] {
            self.link(before, after);
            self.unused_classes.push(class);
        }
    }

    fn link(&mut self, before: u32, after: u32) {
        match before {
            NONE => self.head = after,
            _ => self.classes[before as usize].after = after,
        }
        if after != NONE {
            self.classes[after as usize].before = before;
        }
    }
}
