//! Why each proof convinces, in plain words.

use crate::certificate::Proof;
use crate::check::Verified;

pub(super) fn plain_words(answer: &Verified<'_>, proof: &Proof) -> &'static str {
    let (is_directed, is_inward) =
        (answer.graph().measure().directed, answer.question().is_reversed());
    match proof {
        Proof::Distance { pair: [u, v] } if u == v => {
            "The checker searched from one vertex, and saw which others it reaches."
        }
        Proof::Distance { .. } if is_directed => {
            "The checker searched along the arcs and measured the distance from one vertex to another."
        }
        Proof::Eccentricity { .. } if is_inward => {
            "The checker searched against the arcs from one vertex and measured the longest of the distances to it."
        }
        Proof::Landmarks { .. } if is_inward => {
            "For every vertex, the distance from one of the landmarks to it is at least the lower bound on the radius."
        }
        Proof::Landmarks { .. } if is_directed => {
            "For every vertex, the distance from it to one of the landmarks is at least the lower bound on the radius."
        }
        Proof::DiameterCover { .. } if is_directed => {
            "From any vertex to any other there is a route along the arcs, through one of the sources, that is no longer than the bound."
        }
        Proof::EccentricityBounds { .. } if is_inward => {
            "The distance from the farthest source bounds each eccentricity from below, and routes through the sources bound it from above."
        }
        Proof::Distance { .. } => {
            "The checker measured the distance between two vertices with one search."
        }
        Proof::Eccentricity { .. } => {
            "The checker searched from one vertex and measured its eccentricity."
        }
        Proof::Landmarks { .. } => {
            "Every vertex is at least as far from one of the landmarks as the lower bound on the radius."
        }
        Proof::MiddleSlice { .. } => {
            "A vertex that beat the lower bound on the radius would lie midway between a far pair. There is no such vertex, or each is too far from a witness."
        }
        Proof::DiameterCover { .. } => {
            "Between any two vertices there is a route, through one of the sources, that is no longer than the bound."
        }
        Proof::EccentricityBounds { .. } => {
            "The distance to the farthest source bounds each eccentricity from below, and routes through the sources bound it from above."
        }
        Proof::EccentricityCover { .. } => {
            "Disks about a few sources cover the graph. Each eccentricity is at least the greatest distance to a source, and at most the greatest sum of such a distance and that disk's radius."
        }
        Proof::EccentricityTree { .. } => {
            "The edges form a spanning tree, and its eccentricities exceed the distances to a few landmarks by no more than the error."
        }
        Proof::LexbfsSweep { .. } => {
            "Each order is one that LexBFS can produce, and the checker measured the eccentricity of the last vertex."
        }
        Proof::Obstruction { .. } => {
            "Every edge and non-edge among these vertices matches the pattern."
        }
        Proof::DuallyChordalCenter { .. } => {
            "Vertices next to the whole core are within the radius of everything. Any other vertex is too far from one of several disjoint balls."
        }
        Proof::EliminationOrder { .. } => {
            "The later neighbours of each vertex form a clique, so the first vertex of any long cycle gives it a chord."
        }
        Proof::Hole { .. } => {
            "These vertices form a cycle of length four or more that has no chord."
        }
        Proof::CompatibleTree { .. } => {
            "Each vertex and its neighbours are connected within this spanning forest, and the order deletes one extremal vertex after another."
        }
        Proof::SquareHole { .. } => {
            "The closed neighbourhoods of these vertices meet in a long cycle, which subtrees of a tree cannot do."
        }
        Proof::HellyTriple { .. } => {
            "In a compatible tree, one vertex would be next to everything that two of these three share. No vertex is."
        }
        Proof::TreeModel { .. } => {
            "The edges are exactly those of a directed tree model, which leaves no room for a hole or a gem."
        }
        Proof::Gem { .. } => {
            "These four vertices induce a path of length 3, yet a fifth is adjacent to all of them."
        }
        Proof::StrongOrder { .. } => {
            "In these row and column orders the closed-neighbourhood matrix has no Γ pattern, so it is totally balanced."
        }
        Proof::UnbalancedSubmatrix { .. } => {
            "These rows and columns of the closed-neighbourhood matrix form a cycle, so it is not totally balanced."
        }
        Proof::IntervalOrder { .. } => {
            "Two of these intervals overlap exactly when their vertices are adjacent."
        }
        Proof::AsteroidalTriple { .. } => {
            "Each two of the three vertices are joined by a path that stays clear of the third and its neighbours."
        }
        Proof::NoAsteroidalTriple {} => {
            "The checker tried every three vertices, and none are asteroidal."
        }
        Proof::DominatingPair { .. } => {
            "For each vertex, the checker deleted it with its neighbours and found no path left between the pair."
        }
        Proof::PruningSequence { .. } => {
            "The graph can be taken apart by deleting pendant vertices and twins, which never makes an induced path a detour."
        }
        Proof::Detour { .. } => "This path has no chord, yet a shorter one joins its ends.",
        Proof::CliqueTree { .. } => {
            "These cliques hold every edge and form a tree in which each vertex's cliques are connected, so they are all the maximal ones."
        }
        Proof::Coloring { .. } => "No edge has the same colour at both ends.",
        Proof::IndependentSet { .. } => {
            "No two of these vertices are adjacent, and as many cliques cover the graph, so no independent set is larger."
        }
        Proof::DominatingSet { .. } => "Every vertex is within its radius of this set.",
        Proof::DisjointDisks { .. } => {
            "These disks do not overlap, and each needs a vertex of any dominating set."
        }
        Proof::PartTree { .. } => {
            "The graph splits into parts that form a tree. Any solution meets the root and the leaves, and so every part on the way."
        }
        Proof::SteinerTree { .. } => "These edges form a tree that holds every terminal.",
        Proof::CoveringCenters { .. } => {
            "The checker measured how far the farthest vertex is from these centers."
        }
        Proof::DisjointBalls { .. } => {
            "There are more disjoint balls than centers, so one ball has no center in it."
        }
        Proof::DiskPacking { .. } => {
            "Any solution has a vertex in each of these disks. Each disk has a weight, and those that share a vertex weigh at most 1, so a solution has at least as many vertices as all the disks weigh. Separate groups add up, and where a group is split into cases, its weakest case counts."
        }
        Proof::BallPacking { .. } => {
            "To beat the lower bound, there would have to be a center in each of these disks. Each disk has a weight, and those that share a vertex weigh at most 1, which shows that this takes more than p centers."
        }
        Proof::Potentials { .. } => {
            "Each target has a potential that must rise along any path to it from the root. An edge can carry only so much of all those rises, so no tree that reaches every target beats the lower bound."
        }
        Proof::ExhaustiveSearch {} => {
            "The graph is so small that the checker solved the question itself, by trying every subset of the vertices."
        }
        Proof::EliminationWidth { .. } => {
            "Take each vertex in this order, join the neighbours that it has left, and delete it. None has more of them than the upper bound on the treewidth."
        }
        Proof::Minor { .. } => {
            "Each of these connected parts touches at least as many others as the lower bound. Contracting the parts cannot raise the treewidth, which is never below the least degree."
        }
        Proof::MinimalCompletion { .. } => {
            "With these edges the graph has a perfect elimination order. Each of them is the only chord of a cycle of four, so none can be left out."
        }
        Proof::CentroidClique { .. } => {
            "The branches around one clique give a large convex set without each vertex, and a forest on their gates shows that none is larger."
        }
    }
}

/// What shows that a graph is in a class, where the proof itself is too long to tell a reader anything.
pub(super) fn kind_of_proof(proof: &Proof) -> Option<&'static str> {
    Some(match proof {
        Proof::EliminationOrder { .. } => "a perfect elimination order",
        Proof::CompatibleTree { .. } => "a tree in which neighbourhoods are subtrees",
        Proof::StrongOrder { .. } => "a strong elimination order",
        Proof::TreeModel { .. } => "a tree model",
        Proof::IntervalOrder { .. } => "an interval for each vertex",
        Proof::PruningSequence { .. } => "deleting leaves and twins",
        Proof::CliqueTree { .. } => "a clique tree",
        Proof::NoAsteroidalTriple {} => "trying every triple",
        _ => return None,
    })
}
