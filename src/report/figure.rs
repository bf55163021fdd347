//! What the drawings of an answer show: which vertices and edges each one marks.

use std::collections::HashSet;
use std::f64::consts::TAU;

use super::path::shortest_path;
use crate::certificate::{Eccentricities, ObstructionKind, Proof, VertexMap};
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

fn titled<'a>(title: &str, marked: Vec<Vertex>) -> Figure<'a> {
    Figure { title: title.to_owned(), marked, ..Figure::default() }
}

fn path_edges(path: &[Vertex]) -> impl Iterator<Item = [Vertex; 2]> {
    path.windows(2).map(|step| [step[0], step[1]])
}

fn circle(count: usize, radius: f64, turn: f64) -> impl Iterator<Item = [f64; 2]> {
    (0..count)
        .map(move |index| (index as f64 + turn) * TAU / count as f64)
        .map(move |angle| [radius * angle.sin(), -radius * angle.cos()])
}

/// At least one figure, unless the graph has no vertices. Intervals are drawn apart from these.
pub(super) fn figures<'a>(answer: &'a Verified<'_>) -> Vec<Figure<'a>> {
    if answer.graph().vertex_count() == 0 {
        return Vec::new();
    }
    let mut figures: Vec<Figure<'_>> =
        answer.proofs().iter().filter_map(|proof| of_proof(answer, proof)).collect();
    figures.extend(of_claims(answer));
    if figures.is_empty() {
        figures.push(titled("The graph", Vec::new()));
    }
    figures
}

fn of_proof<'a>(answer: &Verified<'_>, proof: &Proof) -> Option<Figure<'a>> {
    let whole = |numbers: &[Vertex]| answer.proof_vertices(numbers);
    let induced = |title: &str, numbers: &[Vertex], shape: Vec<[f64; 2]>| {
        let marked = whole(numbers);
        let members: HashSet<Vertex> = marked.iter().copied().collect();
        let pairs =
            marked.iter().flat_map(|&u| answer.graph().neighbors(u).iter().map(move |&v| [u, v]));
        Figure {
            edges: pairs.filter(|[u, v]| u < v && members.contains(v)).collect(),
            shape,
            ..titled(title, marked)
        }
    };
    let with_paths = |title: &str, marked: &[Vertex], paths: &[&Vec<Vertex>]| {
        let paths: Vec<Vec<Vertex>> = paths.iter().map(|path| whole(path)).collect();
        Figure {
            edges: paths.iter().flat_map(|path| path_edges(path)).collect(),
            related: paths.concat(),
            ..titled(title, whole(marked))
        }
    };
    Some(match proof {
        Proof::Hole { cycle } => induced(
            "A chordless cycle",
            cycle,
            circle(cycle.len(), 0.55 / (TAU / 2.0 / cycle.len() as f64).sin(), 0.5).collect(),
        ),
        Proof::Gem { apex, path } => {
            let fan = circle(7, 1.2, -1.5).take(4).chain([[0.0, 0.0]]).collect();
            induced("A gem", &[&path[..], &[*apex]].concat(), fan)
        }
        Proof::Obstruction { kind, vertices } => {
            let sun = |size| circle(size, 0.75, 0.0).chain(circle(size, 1.7, 0.5)).collect();
            let shape = match kind {
                ObstructionKind::ThreeSun => sun(3),
                ObstructionKind::FourSun => sun(4),
                ObstructionKind::CorneilFigure6 => Vec::new(),
                _ => (0..vertices.len())
                    .map(|index| [(index / 2) as f64, (index % 2) as f64])
                    .collect(),
            };
            induced(&format!("An induced {kind}"), vertices, shape)
        }
        Proof::SquareHole { cycle } => {
            titled("Vertices whose neighbourhoods meet in a cycle", whole(cycle))
        }
        Proof::HellyTriple { triple } => {
            titled("Three vertices that break the Helly property", whole(triple))
        }
        Proof::UnbalancedSubmatrix { rows, columns } => Figure {
            related: whole(columns),
            ..titled("Neighbourhoods that meet in a cycle (red), and where (blue)", whole(rows))
        },
        Proof::AsteroidalTriple { triple, paths } => {
            with_paths("An asteroidal triple and its paths", triple, &paths.each_ref())
        }
        Proof::Detour { path, shortcut } => Figure {
            related: whole(shortcut),
            ..induced("An induced path (red) and a shorter way (blue)", path, Vec::new())
        },
        Proof::CompatibleTree { parents, .. } => {
            let edges = (0..)
                .zip(parents)
                .filter(|(v, parent)| v != *parent)
                .map(|(v, &parent)| [v, parent].map(|v| answer.proof_vertex(v)));
            Figure {
                edges: edges.collect(),
                ..titled("A tree in which each closed neighbourhood is a subtree", Vec::new())
            }
        }
        Proof::Minor { parts } if parts.iter().all(|part| part.len() == 1) => induced(
            "A subgraph whose least degree bounds the treewidth",
            &parts.concat(),
            Vec::new(),
        ),
        Proof::Minor { parts } => Figure {
            edges: parts.iter().flat_map(|part| spanning_tree(answer, &whole(part))).collect(),
            related: whole(&parts.concat()),
            ..titled(
                "A minor that bounds the treewidth: contract the red edges into the red vertices",
                parts.iter().map(|part| answer.proof_vertex(part[0])).collect(),
            )
        },
        _ => return None,
    })
}

/// An edge from each vertex of `part`, but the first, to one before it.
fn spanning_tree(answer: &Verified<'_>, part: &[Vertex]) -> Vec<[Vertex; 2]> {
    let mut before = HashSet::new();
    let edge = |&v: &Vertex| {
        before.insert(v);
        answer.graph().neighbors(v).iter().find(|&w| before.contains(w)).map(|&w| [w, v])
    };
    part.iter().filter_map(edge).collect()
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
        Some(Figure {
            edges: path_edges(&path).collect(),
            related: path,
            ..titled(title, pair.to_vec())
        })
    };
    // Where arcs join two vertices, it is not plain to see that none lead from one to the other.
    let one_way = answer.proofs_of("strongly_connected").find_map(|proof| match proof {
        Proof::Distance { pair }
            if claims.strongly_connected == Some(false) && claims.diametral_pair.is_none() =>
        {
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
        let marks = if radius.is_some() { ", with the center marked" } else { "" };
        Figure { numbers: Some(table), ..titled(&format!("{subject}{marks}"), center) }
    });
    let tree = claims.tree.clone().map(|edges| Figure {
        edges,
        numbers: claims.estimates.as_ref().map(Numbers::Counts),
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
        one_way,
        central,
        set("The center", &claims.center),
        set("The periphery", &claims.periphery),
        eccentricities,
        claims.sweep.map(|[start, first, second]| Figure {
            related: vec![start],
            ..titled("The ends of the sweep (red) and its start (blue)", vec![first, second])
        }),
        with_path("A diametral pair and a shortest path", claims.diametral_pair),
        with_path("A dominating pair and one path between them", claims.dominating_pair),
        tree,
        set("A largest independent set, and the colour of each vertex", &claims.independent_set)
            .map(|figure| Figure {
                numbers: claims.coloring.as_ref().map(Numbers::Counts),
                ..figure
            }),
        set("A dominating set", &claims.dominating_set),
        steiner,
        fill,
        set("The chosen centers", &claims.centers),
        set("The g-centroid", &claims.centroid).map(|figure| Figure {
            numbers: claims.weights.as_ref().map(Numbers::Counts),
            ..figure
        }),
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
