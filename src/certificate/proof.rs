//! The evidence that each rule takes. Nothing here has been checked.
//!
//! Vertices are numbers in the graph that the question selects. A list "by vertex" has one entry
//! for each vertex, in order. In a forest, a root is its own parent.

use serde::{Deserialize, Serialize};

use super::{ObstructionKind, strict};
use crate::graph::{Length, Vertex};

/// One proof. Its variant is the `rule` key, and the rule of the same name in `check` reads it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, strum::IntoStaticStr)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(tag = "rule", rename_all = "snake_case", deny_unknown_fields)]
#[strum(serialize_all = "snake_case")]
pub(crate) enum Proof {
    /// The distance between two vertices, which may be infinite.
    Distance { pair: [Vertex; 2] },
    /// The eccentricity of one vertex.
    Eccentricity { vertex: Vertex },
    /// Every vertex is at least `radius` away from one of `sources`.
    Landmarks { radius: Length, sources: Vec<Vertex> },
    /// No vertex midway between `pair` has eccentricity below `radius`. Each witness comes with
    /// the midway vertices that are too far from it.
    MiddleSlice { radius: u32, pair: [Vertex; 2], witnesses: Vec<(Vertex, Vec<Vertex>)> },
    /// The diameter is at most `bound`. Each source comes with its reach: how far the vertices
    /// that earlier sources left unsettled can be from it.
    DiameterCover { bound: Length, sources: Vec<(Vertex, Length)> },
    /// Bounds on every eccentricity. Each source comes with its reach: how far the vertices that
    /// are not sources can be from it.
    EccentricityBounds { sources: Vec<(Vertex, Length)> },
    /// Bounds on every eccentricity. Each source comes with a radius, and those disks cover the graph.
    EccentricityCover { sources: Vec<(Vertex, Length)> },
    /// A spanning tree, by vertex, and the vertices whose distances bound its error.
    EccentricityTree { parents: Vec<Vertex>, landmarks: Vec<Vertex> },
    /// One or two LexBFS orders, the second starting where the first ends.
    LexbfsSweep { orders: Vec<Vec<Vertex>> },
    /// An induced sun, ladder or Figure 6 graph.
    Obstruction {
        #[serde(deserialize_with = "strict::keyword")]
        kind: ObstructionKind,
        vertices: Vec<Vertex>,
    },
    /// The center is the set of vertices whose closed neighbourhood holds `core`.
    DuallyChordalCenter { radius: u32, core: Vec<Vertex>, witnesses: Vec<Vertex> },
    /// A perfect elimination order.
    EliminationOrder { order: Vec<Vertex> },
    /// A chordless cycle of four or more vertices.
    Hole { cycle: Vec<Vertex> },
    /// A forest, by vertex, in which closed neighbourhoods are subtrees; an order of it with
    /// parents first; and an extremal elimination order.
    CompatibleTree { parents: Vec<Vertex>, top_down: Vec<Vertex>, order: Vec<Vertex> },
    /// A hole in the square of the graph.
    SquareHole { cycle: Vec<Vertex> },
    /// Three vertices whose closed neighbourhoods break the Helly property.
    HellyTriple { triple: [Vertex; 3] },
    /// A forest of arcs on `0..nodes`, and a home node by vertex.
    TreeModel { nodes: u32, arcs: Vec<[u32; 2]>, homes: Vec<u32> },
    /// An induced path of four vertices and a vertex adjacent to all of them.
    Gem { apex: Vertex, path: [Vertex; 4] },
    /// Orders that make the closed-neighbourhood matrix Γ-free.
    StrongOrder { rows: Vec<Vertex>, columns: Vec<Vertex> },
    /// A submatrix of the closed-neighbourhood matrix that is the incidence matrix of a cycle.
    UnbalancedSubmatrix { rows: Vec<Vertex>, columns: Vec<Vertex> },
    /// An order in which the later neighbours of each vertex follow it directly.
    IntervalOrder { order: Vec<Vertex> },
    /// Path `i` joins vertices `i` and `i + 1` of the triple and avoids the third's neighbours.
    AsteroidalTriple { triple: [Vertex; 3], paths: [Vec<Vertex>; 3] },
    /// Asks the checker to try every triple.
    NoAsteroidalTriple {},
    /// Two vertices such that every path between them dominates the graph.
    DominatingPair { pair: [Vertex; 2] },
    /// Every vertex in order of deletion, each with its twin, or with itself if it is pendant.
    PruningSequence { steps: Vec<[Vertex; 2]> },
    /// An induced path, and a shorter path with the same ends.
    Detour { path: Vec<Vertex>, shortcut: Vec<Vertex> },
    /// The maximal cliques, each after its parent in a clique tree.
    CliqueTree { cliques: Vec<Vec<Vertex>>, parents: Vec<u32> },
    /// A proper colouring, by vertex.
    Coloring { colors: Vec<u32> },
    /// An independent set, and by vertex the number of its clique in a cover of the same size.
    IndependentSet { vertices: Vec<Vertex>, cover: Vec<u32> },
    /// A set that dominates as the question asks.
    DominatingSet { vertices: Vec<Vertex> },
    /// Vertices whose disks, of the question's radii, are disjoint.
    DisjointDisks { centers: Vec<Vertex> },
    /// A part by vertex, a tree on the parts, and a disk in its root and in each leaf.
    PartTree { parts: Vec<u32>, above: Vec<u32>, centers: Vec<Vertex> },
    /// A tree that holds the terminals.
    SteinerTree { edges: Vec<[Vertex; 2]> },
    /// At most `p` vertices.
    CoveringCenters { centers: Vec<Vertex> },
    /// More than `p` vertices whose balls of this radius are disjoint.
    DisjointBalls { radius: u32, centers: Vec<Vertex> },
    /// Weights on the disks of the question's radii, in units of `1 / scale`. By vertex, the
    /// vertex that can stand in for it, which may be itself.
    DiskPacking { scale: u32, substitutes: Vec<Vertex>, groups: Vec<Group> },
    /// The same for the balls of all that is nearer than `radius`.
    BallPacking { radius: Length, scale: u32, substitutes: Vec<Vertex>, groups: Vec<Group> },
    /// For each target, potentials that rise from 0 at `root`, in lengths times `scale`.
    Potentials { scale: u32, root: Vertex, targets: Vec<Target> },
    /// Asks the checker to try every set of vertices.
    ExhaustiveSearch {},
    /// Eliminated in this order, no vertex has more than `width` neighbours left.
    EliminationWidth { width: u32, order: Vec<Vertex> },
    /// Disjoint connected sets, each of which touches many others.
    Minor { parts: Vec<Vec<Vertex>> },
    /// Added edges `[u, v, a, b]`, each the only chord of the cycle u, a, v, b; and a perfect
    /// elimination order of the graph with them.
    MinimalCompletion { fill: Vec<[Vertex; 4]>, order: Vec<Vertex> },
    /// A clique that holds the g-centroid, and a forest on its gates as (gate, parent) pairs,
    /// parents first.
    CentroidClique { clique: Vec<Vertex>, forest: Vec<[Vertex; 2]> },
}

/// The centers of some disks, and the leaves of a branching tree from left to right.
pub(crate) type Group = (Vec<Vertex>, Vec<Case>);

/// The vertices that are branched on, and taken, on the way down from the leaf before; and a
/// weight for each center of the group.
pub(crate) type Case = (Vec<Vertex>, Vec<u32>);

/// A terminal or the center of a disk, some vertices, and their potentials. All others have 0.
pub(crate) type Target = (Vertex, Vec<Vertex>, Vec<Length>);

/// A proof may ask a checker for work beyond a search for each vertex that it lists. These limits on
/// that work are part of the format.
pub(crate) mod limits {
    /// The most vertices of a graph for `exhaustive_search`.
    pub(crate) const EXHAUSTIVE: usize = 16;

    /// The most vertices in the disks of a packing together, for a graph with this many vertices
    /// and edges together.
    pub(crate) fn disks(size: usize) -> u64 {
        (1 << 26) + 32 * size as u64
    }

    /// The same, with each disk counted once for each case of its group.
    pub(crate) fn cases(size: usize) -> u64 {
        16 * disks(size)
    }

    /// The most neighbours that the vertices of `elimination_width` have left, together.
    pub(crate) fn elimination(size: usize) -> u64 {
        (1 << 30) + 256 * size as u64
    }
}

impl Proof {
    /// The least format version that has its rule.
    pub(crate) fn version(&self) -> u64 {
        match self {
            Self::EccentricityCover { .. }
            | Self::DiskPacking { .. }
            | Self::BallPacking { .. }
            | Self::Potentials { .. }
            | Self::ExhaustiveSearch {}
            | Self::EliminationWidth { .. }
            | Self::Minor { .. }
            | Self::MinimalCompletion { .. } => 2,
            _ => 1,
        }
    }

    /// The name of the rule that reads this proof.
    pub(crate) fn rule(&self) -> &'static str {
        self.into()
    }
}
