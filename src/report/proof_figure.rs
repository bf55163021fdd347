//! The drawings of proofs that mark a structure in the graph, such as a chordless cycle.

use std::collections::HashSet;
use std::f64::consts::TAU;

use super::figure::{Figure, path_edges, titled};
use crate::certificate::{ObstructionKind, Proof};
use crate::check::Verified;
use crate::graph::Vertex;

pub(super) fn of_proof<'a>(answer: &Verified<'_>, proof: &Proof) -> Option<Figure<'a>> {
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

fn circle(count: usize, radius: f64, turn: f64) -> impl Iterator<Item = [f64; 2]> {
    (0..count)
        .map(move |index| (index as f64 + turn) * TAU / count as f64)
        .map(move |angle| [radius * angle.sin(), -radius * angle.cos()])
}
