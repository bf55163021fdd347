//! What a proof holds, in the user's vertex names.

use super::words::Speller;
use crate::certificate::Proof;
use crate::graph::Vertex;

/// The parts of a proof, each with a label. The first is the one to show if there is room for one.
pub(super) fn parts(spell: Speller<'_, '_>, proof: &Proof) -> Vec<(&'static str, String)> {
    let (name, names) =
        (|v: Vertex| spell.proof_name(v), |vertices: &[Vertex]| spell.proof_names(vertices));
    let by_vertex = |values: &[u32]| {
        spell.list((0..).zip(values).map(|(v, value)| format!("{}: {value}", name(v))))
    };
    let numbers = |values: &[u32]| spell.list(values.iter().map(u32::to_string));
    let edge = |[u, v]: [Vertex; 2]| format!("{}–{}", name(u), name(v));
    let forest = |parents: &[Vertex]| {
        spell.list(
            (0..)
                .zip(parents)
                .filter(|(v, parent)| v != *parent)
                .map(|(v, &parent)| edge([parent, v])),
        )
    };
    let reaches = |sources: &[(Vertex, u32)]| {
        spell.list(sources.iter().map(|&(v, reach)| format!("{} ({reach})", name(v))))
    };
    match proof {
        Proof::Distance { pair } => vec![("pair", names(pair))],
        Proof::Eccentricity { vertex } => vec![("search from", name(*vertex))],
        Proof::Landmarks { sources, .. } => vec![("landmarks", names(sources))],
        Proof::MiddleSlice { pair, witnesses, .. } => {
            // The rule can pass without looking at the witnesses, so this asserts nothing of them.
            let assigned = witnesses
                .iter()
                .map(|(witness, far)| format!("{} (for {})", name(*witness), names(far)));
            vec![("far pair", names(pair)), ("witnesses", spell.list(assigned))]
        }
        Proof::DiameterCover { sources, .. } | Proof::EccentricityBounds { sources } => {
            vec![("sources (reach)", reaches(sources))]
        }
        Proof::EccentricityTree { parents, landmarks } => {
            vec![("tree", forest(parents)), ("landmarks", names(landmarks))]
        }
        Proof::LexbfsSweep { orders } => {
            orders.iter().map(|order| ("LexBFS order", names(order))).collect()
        }
        Proof::Obstruction { vertices, .. } => vec![("induced on", names(vertices))],
        Proof::DuallyChordalCenter { core, witnesses, .. } => {
            vec![("core", names(core)), ("disjoint balls about", names(witnesses))]
        }
        Proof::EliminationOrder { order } => vec![("perfect elimination order", names(order))],
        Proof::Hole { cycle } => vec![("chordless cycle", names(cycle))],
        Proof::CompatibleTree { parents, order, .. } => {
            vec![("extremal elimination order", names(order)), ("compatible tree", forest(parents))]
        }
        Proof::SquareHole { cycle } => vec![("chordless cycle in the square", names(cycle))],
        Proof::HellyTriple { triple } => vec![("Helly property fails at", names(triple))],
        Proof::TreeModel { arcs, homes, .. } => {
            vec![
                ("tree model with homes", by_vertex(homes)),
                ("arcs", spell.list(arcs.iter().map(|[from, to]| format!("{from}→{to}")))),
            ]
        }
        Proof::Gem { apex, path } => {
            vec![("gem", format!("{} with apex {}", names(path), name(*apex)))]
        }
        Proof::StrongOrder { rows, columns } => {
            vec![("simple elimination order", names(rows)), ("column order", names(columns))]
        }
        Proof::UnbalancedSubmatrix { rows, columns } => {
            vec![("cycle of neighbourhoods of", names(rows)), ("meeting in", names(columns))]
        }
        Proof::IntervalOrder { .. } => {
            let intervals = spell.answer.intervals().into_iter().flatten();
            vec![(
                "intervals",
                spell.list(
                    intervals
                        .map(|(v, [start, end])| format!("{} [{start}, {end}]", spell.name(v))),
                ),
            )]
        }
        Proof::AsteroidalTriple { triple, paths } => {
            std::iter::once(("asteroidal triple", names(triple)))
                .chain(paths.iter().map(|path| ("path", names(path))))
                .collect()
        }
        Proof::NoAsteroidalTriple {} => {
            vec![("the checker tried", "every triple, in O(n(n+m) + n³)".to_owned())]
        }
        Proof::DominatingPair { pair } => vec![("pair", names(pair))],
        Proof::PruningSequence { steps } => {
            let step = |&[v, twin]: &[Vertex; 2]| {
                if v == twin { name(v) } else { format!("{} (twin of {})", name(v), name(twin)) }
            };
            vec![("pruning sequence", spell.list(steps.iter().map(step)))]
        }
        Proof::Detour { path, shortcut } => {
            vec![("induced but not shortest path", names(path)), ("shorter path", names(shortcut))]
        }
        Proof::CliqueTree { cliques, parents } => {
            vec![
                (
                    "cliques",
                    spell.list(cliques.iter().map(|clique| format!("{{{}}}", names(clique)))),
                ),
                ("their parents", numbers(parents)),
            ]
        }
        Proof::Coloring { colors } => vec![("colours", by_vertex(colors))],
        Proof::IndependentSet { vertices, cover } => {
            vec![("independent set", names(vertices)), ("clique cover", by_vertex(cover))]
        }
        Proof::DominatingSet { vertices } => vec![("dominating set", names(vertices))],
        Proof::DisjointDisks { centers } | Proof::DisjointBalls { centers, .. } => {
            vec![("disjoint disks about", names(centers))]
        }
        Proof::PartTree { parts, above, centers } => {
            vec![
                ("parts", by_vertex(parts)),
                ("their parents", numbers(above)),
                ("disks about", names(centers)),
            ]
        }
        Proof::SteinerTree { edges } => vec![("tree", spell.list(edges.iter().copied().map(edge)))],
        Proof::CoveringCenters { centers } => vec![("centers", names(centers))],
        Proof::CentroidClique { clique, forest } => {
            let gate = |&[gate, parent]: &[Vertex; 2]| {
                if gate == parent {
                    name(gate)
                } else {
                    format!("{} (under {})", name(gate), name(parent))
                }
            };
            vec![("clique", names(clique)), ("gates", spell.list(forest.iter().map(gate)))]
        }
    }
}
