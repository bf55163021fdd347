//! The rules, a file for each family. A rule has the name of its proof.
//!
//! Costs are for a graph of n vertices and m edges, and leave out reading the proof.

mod asteroidal;
mod centroid;
mod chordal;
mod cliques;
mod diameter;
mod distance_hereditary;
mod domination;
mod dually_chordal;
mod eccentricities;
mod eccentricity_cover;
mod eccentricity_tree;
mod exhaustive;
mod groups;
mod orders;
mod packing;
mod potentials;
mod ptolemaic;
mod radius;
mod strongly_chordal;
mod sweep;
mod treewidth;

use super::fact::Fact;
use super::fault::Fault;
use super::instance::Instance;
use super::metric::{Metric, Weighted};
use super::search::Ways;
use crate::certificate::{Class, Proof};
use crate::graph::Weights;

type Outcome<'p> = Result<Vec<Fact<'p>>, Fault>;

pub(super) fn apply<'p>(instance: &Instance<'_>, proof: &'p Proof) -> Outcome<'p> {
    let (graph, direction) = (instance.graph, instance.direction());
    match [direction, direction.opposite()].map(|way| graph.weights(way)) {
        [Weights::Narrow(ahead), Weights::Narrow(behind)] => {
            on_any_graph(instance, Weighted::new(graph, direction, [ahead, behind]), proof)
        }
        [Weights::Wide(ahead), Weights::Wide(behind)] => {
            on_any_graph(instance, Weighted::new(graph, direction, [ahead, behind]), proof)
        }
        _ => on_any_graph(instance, Ways::new(graph, direction), proof),
    }
}

/// The rules whose arguments hold with weights. Distances are those of `metric`. The first six hold
/// with directions too, and the others need a question that takes none.
fn on_any_graph<'p>(instance: &Instance<'_>, metric: impl Metric, proof: &'p Proof) -> Outcome<'p> {
    match proof {
        Proof::Distance { pair } => diameter::distance(instance, metric, *pair),
        Proof::DiameterCover { bound, sources } => {
            diameter::diameter_cover(instance, metric, *bound, sources)
        }
        Proof::Eccentricity { vertex } => radius::eccentricity(instance, metric, *vertex),
        Proof::Landmarks { radius, sources } => {
            radius::landmarks(instance, metric, *radius, sources)
        }
        Proof::EccentricityBounds { sources } => {
            eccentricities::eccentricity_bounds(instance, metric, sources)
        }
        Proof::EccentricityCover { sources } => {
            eccentricity_cover::eccentricity_cover(instance, metric, sources)
        }
        Proof::SteinerTree { edges } => domination::steiner_tree(instance, edges),
        Proof::CoveringCenters { centers } => {
            domination::covering_centers(instance, metric, centers)
        }
        Proof::BallPacking { radius, scale, substitutes, groups } => {
            packing::ball_packing(instance, *radius, *scale, substitutes, groups)
        }
        Proof::Potentials { scale, root, targets } => {
            potentials::potentials(instance, *scale, *root, targets)
        }
        Proof::ExhaustiveSearch {} => exhaustive::exhaustive_search(instance, metric),
        _ if instance.graph.measure().is_plain() => on_plain_graph(instance, proof),
        _ => Err(Fault::NotPlain),
    }
}

/// The rules that count steps, or take an edge to lead both ways.
fn on_plain_graph<'p>(instance: &Instance<'_>, proof: &'p Proof) -> Outcome<'p> {
    let graph = instance.graph;
    match proof {
        Proof::Distance { .. }
        | Proof::DiameterCover { .. }
        | Proof::Eccentricity { .. }
        | Proof::Landmarks { .. }
        | Proof::EccentricityBounds { .. }
        | Proof::EccentricityCover { .. }
        | Proof::SteinerTree { .. }
        | Proof::CoveringCenters { .. }
        | Proof::BallPacking { .. }
        | Proof::Potentials { .. }
        | Proof::ExhaustiveSearch {} => unreachable!("these take weights"),
        Proof::MiddleSlice { radius, pair, witnesses } => {
            radius::middle_slice(instance, *radius, *pair, witnesses)
        }
        Proof::EccentricityTree { parents, landmarks } => {
            eccentricity_tree::eccentricity_tree(graph, parents, landmarks)
        }
        Proof::LexbfsSweep { orders } => sweep::lexbfs_sweep(instance, orders),
        Proof::Obstruction { kind, vertices } => sweep::obstruction(graph, *kind, vertices),
        Proof::EliminationOrder { order } => chordal::elimination_order(graph, order),
        Proof::Hole { cycle } => chordal::hole(graph, cycle),
        Proof::CompatibleTree { parents, top_down, order } => {
            dually_chordal::compatible_tree(graph, parents, top_down, order)
        }
        Proof::SquareHole { cycle } => dually_chordal::square_hole(graph, cycle),
        Proof::HellyTriple { triple } => dually_chordal::helly_triple(graph, triple),
        Proof::DuallyChordalCenter { radius, core, witnesses } => {
            dually_chordal::dually_chordal_center(instance, *radius, core, witnesses)
        }
        Proof::TreeModel { nodes, arcs, homes } => {
            ptolemaic::tree_model(instance, *nodes, arcs, homes)
        }
        Proof::Gem { apex, path } => ptolemaic::gem(graph, *apex, *path),
        Proof::StrongOrder { rows, columns } => {
            strongly_chordal::strong_order(graph, rows, columns)
        }
        Proof::UnbalancedSubmatrix { rows, columns } => {
            strongly_chordal::unbalanced_submatrix(graph, rows, columns)
        }
        Proof::IntervalOrder { order } => asteroidal::interval_order(graph, order),
        Proof::AsteroidalTriple { triple, paths } => {
            asteroidal::asteroidal_triple(graph, triple, paths)
        }
        Proof::NoAsteroidalTriple {} => asteroidal::no_asteroidal_triple(instance),
        Proof::DominatingPair { pair } => asteroidal::dominating_pair(instance, *pair),
        Proof::PruningSequence { steps } => distance_hereditary::pruning_sequence(graph, steps),
        Proof::Detour { path, shortcut } => distance_hereditary::detour(graph, path, shortcut),
        Proof::CliqueTree { cliques, parents } => cliques::clique_tree(graph, cliques, parents),
        Proof::Coloring { colors } => cliques::coloring(graph, colors),
        Proof::IndependentSet { vertices, cover } => {
            cliques::independent_set(graph, vertices, cover)
        }
        Proof::DominatingSet { vertices } => domination::dominating_set(instance, vertices),
        Proof::DisjointDisks { centers } => domination::disjoint_disks(instance, centers),
        Proof::PartTree { parts, above, centers } => {
            domination::part_tree(instance, parts, above, centers)
        }
        Proof::DiskPacking { scale, substitutes, groups } => {
            packing::disk_packing(instance, *scale, substitutes, groups)
        }
        Proof::EliminationWidth { width, order } => {
            treewidth::elimination_width(graph, *width, order)
        }
        Proof::Minor { parts } => treewidth::minor(graph, parts),
        Proof::MinimalCompletion { fill, order } => {
            treewidth::minimal_completion(graph, fill, order)
        }
        Proof::DisjointBalls { radius, centers } => {
            domination::disjoint_balls(instance, *radius, centers)
        }
        Proof::CentroidClique { clique, forest } => {
            centroid::centroid_clique(graph, clique, forest)
        }
    }
}

/// The facts that the graph is in none of `classes`.
fn outside(classes: &[Class]) -> Vec<Fact<'static>> {
    classes.iter().map(|&class| Fact::Class(class, false)).collect()
}
