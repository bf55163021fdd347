//! The part of the graph that a figure has room for: all of a small graph, and of a large one the
//! witness with its surroundings.

use std::collections::{HashMap, HashSet};

use super::figure::Figure;
use super::question::other_components;
use super::words::{LONGEST_NAME, counted, grouped, sentences, shortened};
use crate::check::Verified;
use crate::graph::{Length, Vertex};

/// A graph of up to this many vertices is drawn whole.
pub(super) const WHOLE: usize = 100;
/// Of a larger graph: the most vertices of the witness, and how many more may surround them.
const WITNESS: usize = 60;
const SURROUNDINGS: usize = 40;
/// With lengths to write on the edges, there is room for this many times fewer.
const FEWER_WITH_LENGTHS: usize = 3;
/// The most neighbours that one vertex brings along, so that a hub does not take all the room.
const NEIGHBORS: usize = 6;
/// The most unmarked edges.
const EDGES: usize = 1200;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    Marked,
    Related,
    Plain,
}

pub(super) struct Node {
    pub(super) vertex: Vertex,
    pub(super) name: String,
    pub(super) role: Role,
    pub(super) number: Option<Length>,
    pub(super) fixed_at: Option<[f64; 2]>,
}

/// An edge, or an arc from its first end to its second.
pub(super) struct Edge {
    /// Indices into the nodes.
    pub(super) ends: [usize; 2],
    pub(super) is_marked: bool,
    /// Its weight, if the graph has weights.
    pub(super) length: Option<Length>,
}

pub(super) struct Scene {
    pub(super) title: String,
    /// What was left out, if anything.
    pub(super) omission: Option<String>,
    pub(super) nodes: Vec<Node>,
    /// Marked edges come last.
    pub(super) edges: Vec<Edge>,
    pub(super) is_directed: bool,
    /// Whether there are neither arrowheads nor lengths to draw.
    pub(super) is_plain: bool,
}

impl Scene {
    pub(super) fn new(answer: &Verified<'_>, figure: &Figure<'_>) -> Self {
        let graph = answer.graph();
        let is_directed = graph.measure().directed;
        let marked_edges: HashSet<[Vertex; 2]> = figure.edges.iter().copied().collect();
        let is_marked_either_way =
            |u, v| marked_edges.contains(&[u, v]) || marked_edges.contains(&[v, u]);
        let total = answer.selected_count();
        let shown: Vec<Vertex> = if total <= WHOLE {
            (0..total as Vertex).map(|v| answer.proof_vertex(v)).collect()
        } else {
            select(answer, figure, is_marked_either_way)
        };
        let index: HashMap<Vertex, usize> = shown.iter().copied().zip(0..).collect();

        let node = |&v: &Vertex| Node {
            vertex: v,
            name: shortened(&graph.name(v), LONGEST_NAME),
            role: Role::Plain,
            number: figure.numbers.and_then(|table| table.get(v)),
            fixed_at: None,
        };
        let mut nodes: Vec<Node> = shown.iter().map(node).collect();
        for (vertices, role) in [(&figure.related, Role::Related), (&figure.marked, Role::Marked)] {
            vertices.iter().filter_map(|v| index.get(v)).for_each(|&i| nodes[i].role = role);
        }
        let is_whole =
            figure.marked.iter().chain(figure.edges.as_flattened()).all(|v| index.contains_key(v));
        for (v, &place) in figure.marked.iter().zip(&figure.shape).filter(|_| is_whole) {
            nodes[index[v]].fixed_at = Some(place);
        }

        let edge = |ends: [usize; 2]| {
            let [u, v] = ends.map(|i| shown[i]);
            let is_marked = if is_directed {
                marked_edges.contains(&[u, v])
            } else {
                is_marked_either_way(u, v)
            };
            let length = graph.arc_units(u, v).map(|units| graph.length(units));
            let is_drawn = length.is_some() || (is_marked && figure.adds_edges);
            let length = length.filter(|_| graph.measure().weighted);
            is_drawn.then_some(Edge { ends, is_marked, length })
        };
        let pairs = (0..shown.len()).flat_map(|j| (0..j).flat_map(move |i| [[i, j], [j, i]]));
        let (marked, plain): (Vec<_>, Vec<_>) = pairs
            .filter(|[i, j]| i < j || is_directed)
            .filter_map(edge)
            .partition(|edge| edge.is_marked);
        let step = plain.len().div_ceil(EDGES).max(1);
        let edges = plain.into_iter().step_by(step).chain(marked).collect();

        let link = if is_directed { "arc" } else { "edge" };
        let omissions = [
            other_components(answer),
            (shown.len() < total).then(|| {
                format!(
                    "Showing {} of {}.",
                    grouped(shown.len()),
                    counted(total, "vertex", "vertices")
                )
            }),
            (!is_whole).then(|| "The witness is shown in part.".to_owned()),
            (step > 1).then(|| format!("One unmarked {link} in {step} is drawn.")),
        ];
        Self {
            title: figure.title.clone(),
            omission: sentences(omissions),
            nodes,
            edges,
            is_directed,
            is_plain: graph.measure().is_plain(),
        }
    }
}

/// Whether a scene of a large graph has room for all that `figure` marks.
pub(super) fn fits(figure: &Figure<'_>) -> bool {
    let vertices = figure.marked.iter().chain(&figure.related).chain(figure.edges.as_flattened());
    HashSet::<&Vertex>::from_iter(vertices).len() <= WITNESS
}

/// The first vertices of the witness, following its edges so that they hang together, and then
/// their nearest neighbours, along the arcs or against them.
fn select(
    answer: &Verified<'_>,
    figure: &Figure<'_>,
    is_marked: impl Fn(Vertex, Vertex) -> bool,
) -> Vec<Vertex> {
    let graph = answer.graph();
    let fewer = if graph.measure().weighted { FEWER_WITH_LENGTHS } else { 1 };
    let [witness, surroundings] = [WITNESS, SURROUNDINGS].map(|most| most / fewer);
    let (mut shown, mut seen) = (Vec::new(), HashSet::new());
    let first = [answer.proof_vertex(0)];
    let fallback = &first[..usize::from(figure.marked.is_empty() && figure.edges.is_empty())];
    // A handful of marked vertices, such as the two ends of a path, all deserve to be seen.
    let at_once = if figure.marked.len() <= NEIGHBORS { figure.marked.len() } else { 0 };
    shown.extend(figure.marked[..at_once].iter().filter(|&&v| seen.insert(v)));
    let mut head = 0;
    let mut seeds = figure
        .marked
        .iter()
        .chain(figure.edges.as_flattened())
        .chain(&figure.related)
        .chain(fallback);
    while shown.len() < witness {
        if let Some(&v) = shown.get(head) {
            head += 1;
            let along = graph.neighbors(v).iter().filter(|&&w| is_marked(v, w) && seen.insert(w));
            shown.extend(along.take(NEIGHBORS.min(witness - shown.len())));
        } else if let Some(&seed) = seeds.find(|&&v| seen.insert(v)) {
            shown.push(seed);
        } else {
            break;
        }
    }
    // An arc may leave a strong component.
    let is_inside = |v| answer.component().is_none_or(|inside| inside.binary_search(&v).is_ok());
    let (room, mut head) = (shown.len() + surroundings, 0);
    while let Some(&v) = shown.get(head) {
        head += 1;
        shown.extend(
            graph
                .neighbors(v)
                .iter()
                .filter(|&&w| is_inside(w) && seen.insert(w))
                .take(NEIGHBORS.min(room - shown.len())),
        );
    }
    shown
}
