//! What a proof holds, in the user's vertex names.

use std::collections::{HashMap, HashSet};

use super::words::Speller;
use crate::certificate::Proof;
use crate::certificate::proof::{Case, Group, Target};
use crate::graph::{Length, Vertex};

/// The parts of a proof, each with a label. The first is the one to show if there is room for one.
pub(super) fn parts(spell: Speller<'_, '_>, proof: &Proof) -> Vec<(&'static str, String)> {
    let (name, names) =
        (|v: Vertex| spell.proof_name(v), |vertices: &[Vertex]| spell.proof_names(vertices));
    let by_vertex = |values: &[u32]| {
        spell.list((0..).zip(values).map(|(v, value)| format!("{}: {value}", name(v))))
    };
    let whole = |pair: [Vertex; 2]| pair.map(|v| spell.answer.proof_vertex(v));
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
    let reaches = |sources: &[(Vertex, Length)]| {
        // Sources may repeat without end, and each time would print a name of any length.
        let limit = spell.limit.min(4 * spell.answer.graph().vertex_count());
        Speller { limit, ..spell }
            .list(sources.iter().map(|&(v, reach)| format!("{} ({reach})", name(v))))
    };
    match proof {
        Proof::Distance { pair: [u, v] } if u == v => vec![("search from", name(*u))],
        Proof::Distance { pair } => vec![(
            if spell.is_directed() { "distance" } else { "distance between" },
            spell.ends(whole(*pair)),
        )],
        Proof::Eccentricity { vertex } if spell.answer.question().is_reversed() => {
            vec![("search against the arcs from", name(*vertex))]
        }
        Proof::Eccentricity { vertex } => vec![("search from", name(*vertex))],
        Proof::Landmarks { radius, sources } => {
            vec![("landmarks", names(sources)), ("radius at least", radius.to_string())]
        }
        Proof::MiddleSlice { radius, pair, witnesses } => {
            // The rule can pass without looking at the witnesses, so this asserts nothing of
            // them. Where it does look, no vertex is listed twice.
            let mut listed = HashSet::new();
            let assigned = witnesses.iter().filter_map(|(witness, far)| {
                let new: Vec<Vertex> = far.iter().copied().filter(|&v| listed.insert(v)).collect();
                (!new.is_empty()).then(|| format!("{} (for {})", name(*witness), names(&new)))
            });
            vec![
                ("far pair", spell.pair(whole(*pair))),
                ("witnesses", spell.list(assigned)),
                ("radius at least", radius.to_string()),
            ]
        }
        Proof::DiameterCover { bound, sources } => {
            vec![("sources (reach)", reaches(sources)), ("diameter at most", bound.to_string())]
        }
        Proof::EccentricityBounds { sources } => vec![("sources (reach)", reaches(sources))],
        Proof::EccentricityCover { sources } => vec![("sources (radius)", reaches(sources))],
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
        Proof::SquareHole { cycle } => {
            vec![("the graph's square has the chordless cycle", names(cycle))]
        }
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
                .chain(paths.iter().map(|path| ("path", names(&without_loops(path)))))
                .collect()
        }
        Proof::NoAsteroidalTriple {} => {
            vec![("the checker tried", "every triple, in O(n(n+m) + n³)".to_owned())]
        }
        Proof::DominatingPair { pair } => vec![("dominating pair", spell.pair(whole(*pair)))],
        Proof::PruningSequence { steps } => {
            let step = |&[v, twin]: &[Vertex; 2]| {
                if v == twin { name(v) } else { format!("{} (twin of {})", name(v), name(twin)) }
            };
            vec![("pruning sequence", spell.list(steps.iter().map(step)))]
        }
        Proof::Detour { path, shortcut } => {
            vec![
                ("induced but not shortest path", names(path)),
                ("shorter path", names(&without_loops(shortcut))),
            ]
        }
        Proof::CliqueTree { cliques, parents } => {
            vec![("cliques", spell.proof_sets(cliques.iter())), ("their parents", numbers(parents))]
        }
        Proof::Coloring { colors } => vec![("colours", by_vertex(colors))],
        Proof::IndependentSet { vertices, cover } => {
            vec![("independent set", names(vertices)), ("clique cover", by_vertex(cover))]
        }
        Proof::DominatingSet { vertices } => vec![("dominating set", names(vertices))],
        Proof::DisjointDisks { centers } => vec![("disjoint disks about", names(centers))],
        Proof::DisjointBalls { radius, centers } => {
            vec![("disjoint disks about", names(centers)), ("their radius", radius.to_string())]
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
        Proof::DiskPacking { scale, substitutes, groups } => {
            packing(spell, *scale, substitutes, groups)
        }
        Proof::BallPacking { radius, scale, substitutes, groups } => {
            let mut parts = packing(spell, *scale, substitutes, groups);
            parts.push(("a disk holds all at a distance below", radius.to_string()));
            parts
        }
        Proof::Potentials { scale, root, targets } => {
            let target = |(center, vertices, potentials): &Target| {
                let entries = vertices.iter().zip(potentials);
                let entries = entries.map(|(&v, potential)| format!("{}: {potential}", name(v)));
                format!("for {} {{{}}}", name(*center), spell.list(entries))
            };
            vec![
                ("root", name(*root)),
                ("potentials", spell.list(targets.iter().map(target))),
                ("each divided by", scale.to_string()),
            ]
        }
        Proof::ExhaustiveSearch {} => {
            vec![("the checker tried", "every subset of the vertices".to_owned())]
        }
        Proof::EliminationWidth { width, order } => {
            vec![("elimination order", names(order)), ("width at most", width.to_string())]
        }
        Proof::Minor { parts } => {
            vec![("parts", spell.proof_sets(parts.iter()))]
        }
        Proof::MinimalCompletion { fill, order } => {
            let chord = |&[u, v, a, b]: &[Vertex; 4]| {
                format!("{} (chord of {})", edge([u, v]), [u, a, v, b].map(name).join("–"))
            };
            vec![
                ("added edges", spell.list(fill.iter().map(chord))),
                ("perfect elimination order", names(order)),
            ]
        }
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

fn packing(
    spell: Speller<'_, '_>,
    scale: u32,
    substitutes: &[Vertex],
    groups: &[Group],
) -> Vec<(&'static str, String)> {
    let name = |v| spell.proof_name(v);
    let case = |centers: &[Vertex], (branchings, weights): &Case| {
        let weights = centers.iter().zip(weights).filter(|&(_, &weight)| weight > 0);
        let weights = spell.list(weights.map(|(&v, weight)| format!("{}: {weight}", name(v))));
        match &branchings[..] {
            [] => format!("{{{weights}}}"),
            taken => format!("taking {} {{{weights}}}", spell.proof_names(taken)),
        }
    };
    let cases =
        groups.iter().flat_map(|(centers, cases)| cases.iter().map(|one| case(centers, one)));
    let replaced = (0..).zip(substitutes).filter(|(v, substitute)| v != *substitute);
    let replaced = replaced.map(|(v, &substitute)| format!("{} for {}", name(substitute), name(v)));
    vec![
        ("groups of disks about", spell.proof_sets(groups.iter().map(|(centers, _)| centers))),
        ("their weights, case by case", spell.list(cases)),
        ("each divided by", scale.to_string()),
        ("substitutes", spell.list(replaced)),
    ]
}

/// A path within `walk` that has the same ends: each vertex is left as it was at its last visit.
fn without_loops(walk: &[Vertex]) -> Vec<Vertex> {
    let last_visit: HashMap<Vertex, usize> = walk.iter().copied().zip(0..).collect();
    std::iter::successors(walk.first().copied(), |v| walk.get(last_visit[v] + 1).copied()).collect()
}
