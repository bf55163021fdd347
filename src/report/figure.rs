//! What the drawings of an answer show: which vertices and edges each one marks.

use super::path::{path_to_farthest, shortest_path};
use super::proof_figure::of_proof;
use crate::certificate::{Eccentricities, Proof, VertexMap};
use crate::check::Verified;
use crate::graph::{Length, Vertex};

/// One drawing. Vertices are those of the whole graph.
#[derive(Default)]
pub(super) struct Figure<'a> {
    pub(super) title: String,
    /// The witness.
    pub(super) marked: Vec<Vertex>,
    /// Vertices that it relates to, such as terminals or the inside of a path.
    pub(super) related: Vec<Vertex>,
    /// In a directed graph, arcs.
    pub(super) edges: Vec<[Vertex; 2]>,
    /// Whether those edges are to be added to the graph.
    pub(super) adds_edges: bool,
    /// Where the marked vertices belong, if the witness has a usual shape. An edge is about 1 long.
    pub(super) shape: Vec<[f64; 2]>,
    /// A number to write beside each vertex.
    pub(super) numbers: Option<Numbers<'a>>,
    /// What those numbers are, if they are amounts that a scale of colours can show.
    pub(super) scale: Option<&'static str>,
    /// Whether it shows a proof, and not a claim.
    pub(super) is_proof: bool,
}

/// A number for each vertex.
#[derive(Clone, Copy)]
pub(super) enum Numbers<'a> {
    Counts(&'a VertexMap<u32>),
    Lengths(&'a VertexMap<Length>),
}

impl<'a> Numbers<'a> {
    pub(super) fn get(self, vertex: Vertex) -> Option<Length> {
        match self {
            Self::Counts(table) => table.get(vertex).map(Length::from),
            Self::Lengths(table) => table.get(vertex),
        }
    }

    pub(super) fn iter(self) -> Box<dyn Iterator<Item = (Vertex, Length)> + 'a> {
        match self {
            Self::Counts(table) => Box::new(table.iter().map(|(v, count)| (v, count.into()))),
            Self::Lengths(table) => Box::new(table.iter()),
        }
    }
}

pub(super) fn titled<'a>(title: &str, marked: Vec<Vertex>) -> Figure<'a> {
    Figure { title: title.to_owned(), marked, ..Figure::default() }
}

pub(super) fn path_edges(path: &[Vertex]) -> impl Iterator<Item = [Vertex; 2]> {
    path.windows(2).map(|step| [step[0], step[1]])
}

/// At least one figure, unless the graph has no vertices, with the most telling first.
/// Intervals are drawn apart from these.
pub(super) fn figures<'a>(answer: &'a Verified<'_>) -> Vec<Figure<'a>> {
    if answer.graph().vertex_count() == 0 {
        return Vec::new();
    }
    let mut figures = of_claims(answer);
    let of_proofs = answer.proofs().iter().filter_map(|proof| of_proof(answer, proof));
    figures.extend(of_proofs.map(|figure| Figure { is_proof: true, ..figure }));
    if figures.is_empty() {
        figures.push(titled("The graph", Vec::new()));
    }
    figures
}

fn of_claims<'a>(answer: &'a Verified<'_>) -> Vec<Figure<'a>> {
    let (claims, question) = (answer.claims(), answer.question());
    let set = |title: &str, vertices: &Option<Vec<Vertex>>| {
        vertices.clone().map(|vertices| titled(title, vertices))
    };
    let with_path = |title: &str, pair: Option<[Vertex; 2]>| {
        let pair = pair?;
        let Some(path) = shortest_path(answer.graph(), pair) else {
            return Some(without_path(answer, pair));
        };
        Some(Figure { edges: path_edges(&path).collect(), ..titled(title, pair.to_vec()) })
    };
    let is_split = claims.connected.or(claims.strongly_connected) == Some(false);
    let mut splitting = answer.proofs_of("connected").chain(answer.proofs_of("strongly_connected"));
    let unjoined = splitting.find_map(|proof| match proof {
        Proof::Distance { pair } if is_split && claims.diametral_pair.is_none() => {
            Some(without_path(answer, pair.map(|v| answer.proof_vertex(v))))
        }
        _ => None,
    });
    let central = claims.central_vertex.map(|v| match question.subset() {
        Some(subset) => Figure {
            related: subset.to_vec(),
            ..titled("A central vertex (red) for the subset (blue)", vec![v])
        },
        None => titled("A central vertex", vec![v]),
    });
    let (central, diametral) =
        match (claims.central_vertex, with_path("A diametral path", claims.diametral_pair)) {
            (Some(v), Some(path)) if !path.edges.is_empty() && !path.marked.contains(&v) => {
                let title = "A diametral path (red) and a central vertex (blue)".to_owned();
                (None, Some(Figure { title, related: vec![v], ..path }))
            }
            (_, diametral) => (central, diametral),
        };
    let eccentricities = eccentricities(answer).map(|table| {
        let radius =
            table.iter().map(|(_, value)| value).min().filter(|radius| !radius.is_infinite());
        let center =
            table.iter().filter(|&(_, value)| Some(value) == radius).map(|(v, _)| v).collect();
        let subject = match (answer.graph().measure().directed, question.is_reversed()) {
            (false, _) => "Eccentricities",
            (true, false) => "Outward eccentricities",
            (true, true) => "Inward eccentricities",
        };
        let remotest = table
            .iter()
            .max_by_key(|&(_, value)| value)
            .filter(|_| !answer.graph().measure().directed);
        let path = remotest.map(|(v, _)| path_to_farthest(answer.graph(), v)).unwrap_or_default();
        let marks = match (radius, path.len()) {
            (None, _) => "",
            (_, 0 | 1) => ", with the center marked",
            _ => ", with the center and a diametral path marked",
        };
        Figure {
            edges: path_edges(&path).collect(),
            numbers: Some(table),
            scale: Some("eccentricity"),
            ..titled(&format!("{subject}{marks}"), center)
        }
    });
    let tree = claims.tree.clone().map(|edges| Figure {
        edges,
        numbers: claims.estimates.as_ref().map(Numbers::Counts),
        scale: Some("eccentricity in the tree"),
        ..titled("The spanning tree, with its eccentricities", Vec::new())
    });
    let steiner = claims.steiner_tree.clone().map(|edges| Figure {
        edges,
        ..titled(
            "A tree that joins the terminals",
            question.terminals().unwrap_or_default().to_vec(),
        )
    });
    let fill = claims.fill_edges.clone().filter(|edges| !edges.is_empty()).map(|edges| Figure {
        edges,
        adds_edges: true,
        ..titled("Added edges (red) that make the graph chordal", Vec::new())
    });
    [
        diametral,
        central,
        set("The center", &claims.center),
        set("The periphery", &claims.periphery),
        eccentricities,
        claims.sweep.map(|[start, first, second]| Figure {
            related: vec![start],
            ..titled("The ends of the sweep (red) and its start (blue)", vec![first, second])
        }),
        with_path("A dominating pair and one path between them", claims.dominating_pair),
        tree,
        set("A largest independent set, and the colouring by number", &claims.independent_set).map(
            |figure| Figure { numbers: claims.coloring.as_ref().map(Numbers::Counts), ..figure },
        ),
        set("A dominating set", &claims.dominating_set),
        steiner,
        fill,
        set("The chosen centers", &claims.centers),
        set("The g-centroid", &claims.centroid).map(|figure| Figure {
            numbers: claims.weights.as_ref().map(Numbers::Counts),
            scale: Some("g-weight"),
            ..figure
        }),
        unjoined,
    ]
    .into_iter()
    .flatten()
    .collect()
}

fn without_path<'a>(answer: &Verified<'_>, [from, to]: [Vertex; 2]) -> Figure<'a> {
    if answer.graph().measure().directed {
        Figure {
            related: vec![to],
            ..titled("No path leads from the red vertex to the blue one", vec![from])
        }
    } else {
        titled("Two vertices that no path joins", vec![from, to])
    }
}

/// The eccentricities, if they are claimed one by one.
pub(super) fn eccentricities<'a>(answer: &'a Verified<'_>) -> Option<Numbers<'a>> {
    match &answer.claims().eccentricities {
        Some(Eccentricities::Finite(table)) => Some(Numbers::Counts(table)),
        _ => answer.claims().lengths.as_ref()?.eccentricities.as_ref().map(Numbers::Lengths),
    }
}
