//! What rules establish, and the few facts that follow from two others.

use crate::certificate::{Class, ObstructionKind, Proof};
use crate::graph::Vertex;

/// A number that facts bound from below and above, as the certificate's question defines it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Quantity {
    Radius,
    Diameter,
    CliqueNumber,
    ChromaticNumber,
    IndependenceNumber,
    Treewidth,
    DominationNumber,
    SteinerLength,
    CoveringRadius,
}

/// A true statement about the selected graph. Lists without a remark are by vertex. A `u128` is
/// a count, or a length in the units of the graph, and its greatest value is infinite.
#[derive(Debug)]
pub(super) enum Fact<'p> {
    Connected(bool),
    Class(Class, bool),
    /// Of a directed graph, about which there is no fact `Connected`.
    StronglyConnected(bool),
    AtLeast(Quantity, u128),
    AtMost(Quantity, u128),
    /// The distance from the first vertex to the second, along any arcs.
    Distance([Vertex; 2], u128),
    /// Every target is within this distance of the vertex.
    Reach(Vertex, u128),
    /// All central vertices, in increasing order.
    Center(Vec<Vertex>),
    /// All peripheral vertices, in increasing order.
    Periphery(Vec<Vertex>),
    Eccentricities {
        lower: Vec<u128>,
        upper: Vec<u128>,
    },
    /// The radius plus the distance to the center.
    ViaCenter(Vec<u32>),
    /// A spanning tree, its eccentricities, and a bound on their excess over the graph's.
    Tree {
        parents: &'p [Vertex],
        estimates: Vec<u32>,
        error: u32,
    },
    /// The graph is connected, and a LexBFS ends at a vertex of this eccentricity.
    LexbfsEnd(u32),
    /// The start and the two ends of a 2-sweep, and the eccentricity of the second end.
    Sweep([Vertex; 3], u32),
    Obstruction(ObstructionKind, &'p [Vertex]),
    DominatingPair([Vertex; 2]),
    PerfectOrder(&'p [Vertex]),
    /// An extremal elimination order, and a compatible tree exists.
    ExtremalOrder(&'p [Vertex]),
    /// All maximal cliques, and the parent of each in a clique tree.
    CliqueTree(&'p [Vec<Vertex>], &'p [u32]),
    /// A proper colouring, and how many colours it has.
    Coloring(&'p [u32], u32),
    /// A largest independent set.
    IndependentSet(&'p [Vertex]),
    /// An elimination order of at most this width.
    EliminationOrder(&'p [Vertex], u32),
    /// The first two of each four are the edges of a minimal chordal completion.
    Fill(&'p [[Vertex; 4]]),
    DominatingSet(&'p [Vertex]),
    SteinerTree(&'p [[Vertex; 2]]),
    Centers(&'p [Vertex]),
    /// The g-centroid, in increasing order, and its weight.
    Centroid(Vec<Vertex>, u32),
    Weights(Vec<u32>),
}

impl Fact<'_> {
    pub(super) fn at_least(quantity: Quantity, value: u32) -> Self {
        Self::AtLeast(quantity, value.into())
    }

    pub(super) fn at_most(quantity: Quantity, value: u32) -> Self {
        Self::AtMost(quantity, value.into())
    }
}

/// A result that a check leans on beyond definitions and a few lines of argument.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Theorem {
    ChordalLexbfs,
    IntervalLexbfs,
    Farber,
    Howorka,
    Weights,
}

impl Theorem {
    /// The entry in `trusts`.
    pub(crate) fn statement(self) -> &'static str {
        match self {
            Self::ChordalLexbfs => {
                "Corneil, Dragan, Habib and Paul, Diameter determination on restricted graph families, Theorem 3: in a chordal graph, the last vertex of a LexBFS has eccentricity within 1 of the diameter, and equal to it if that eccentricity is odd"
            }
            Self::IntervalLexbfs => {
                "Corneil, Dragan, Habib and Paul, Diameter determination on restricted graph families, Theorem 1: in an interval graph, the last vertex of a LexBFS has eccentricity equal to the diameter"
            }
            Self::Farber => {
                "Farber, Characterizations of strongly chordal graphs: a graph is strongly chordal exactly when its closed-neighbourhood matrix is totally balanced"
            }
            Self::Howorka => {
                "Howorka, A characterization of Ptolemaic graphs: a chordal graph without a gem is Ptolemaic"
            }
            Self::Weights => {
                "Veeraraghavan, An improved g-centroid location algorithm for Ptolemaic graphs, Proposition 5: a largest convex set that misses a vertex is a maximal clique of its neighbours with their descendants"
            }
        }
    }
}

/// A fact with what it rests on.
#[derive(Debug)]
pub(super) struct Established<'p> {
    pub(super) fact: Fact<'p>,
    /// One rule, or two for a consequence.
    pub(super) rules: (&'static str, Option<&'static str>),
    pub(super) theorems: &'static [Theorem],
}

impl<'p> Established<'p> {
    pub(super) fn by(proof: &Proof, fact: Fact<'p>) -> Self {
        let theorems: &[Theorem] = match (proof, &fact) {
            (Proof::StrongOrder { .. } | Proof::UnbalancedSubmatrix { .. }, _) => {
                &[Theorem::Farber]
            }
            (Proof::TreeModel { .. }, Fact::Weights(_)) => &[Theorem::Howorka, Theorem::Weights],
            (Proof::TreeModel { .. }, Fact::Class(Class::Ptolemaic, _)) => &[Theorem::Howorka],
            _ => &[],
        };
        Self { fact, rules: (proof.rule(), None), theorems }
    }
}

/// Adds each fact that follows from two others. No premise here rests on a theorem.
pub(super) fn add_consequences(facts: &mut Vec<Established<'_>>) {
    let mut consequences = Vec::new();
    for first in facts.iter() {
        for second in facts.iter() {
            if let Some((fact, theorems)) = consequence(&first.fact, &second.fact) {
                consequences.push(Established {
                    fact,
                    rules: (first.rules.0, Some(second.rules.0)),
                    theorems,
                });
            }
        }
    }
    facts.append(&mut consequences);
}

fn consequence<'p>(first: &Fact<'p>, second: &Fact<'p>) -> Option<(Fact<'p>, &'static [Theorem])> {
    match (first, second) {
        (Fact::LexbfsEnd(end), Fact::Class(Class::Chordal, true)) => {
            // The next odd number, or the same one.
            Some((Fact::at_most(Quantity::Diameter, end | 1), &[Theorem::ChordalLexbfs]))
        }
        (Fact::LexbfsEnd(end), Fact::Class(Class::Interval, true)) => {
            Some((Fact::at_most(Quantity::Diameter, *end), &[Theorem::IntervalLexbfs]))
        }
        (Fact::PerfectOrder(perfect), Fact::ExtremalOrder(extremal)) if perfect == extremal => {
            Some((Fact::Class(Class::DoublyChordal, true), &[]))
        }
        // With radius r, the balls of radius r and the ball of radius ecc(v) - r about v meet
        // pairwise. Balls are subtrees of a compatible tree, so all share a vertex, which is
        // central. Hence ecc(v) >= r + d(v, center), and the converse holds in any graph.
        (Fact::ViaCenter(values), Fact::ExtremalOrder(_)) => {
            let exact: Vec<u128> = values.iter().map(|&value| value.into()).collect();
            Some((Fact::Eccentricities { lower: exact.clone(), upper: exact }, &[]))
        }
        _ => None,
    }
}
