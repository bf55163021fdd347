//! Each claim, declared once: its key, its type, its label, and how it bears on other claims.

use serde::{Deserialize, Serialize};

use super::{
    Bounds, Class, Distance, Eccentricities, Lengths, Obstruction, Rename, VertexMap, each, strict,
};
use crate::graph::{Length, Vertex};

/// A row of the table below.
pub(crate) struct Claim {
    pub(crate) key: &'static str,
    pub(crate) label: &'static str,
    pub(crate) role: Role,
    #[cfg(test)]
    pub(crate) type_name: &'static str,
}

/// How a claim bears on the one with the given key. A second text joins the two in a sentence.
#[derive(Clone, Copy)]
pub(crate) enum Role {
    Own,
    /// It is optimal, and that number is its value.
    Attains(&'static str, &'static str),
    /// Its value is that number, or else the upper bound on it.
    Achieves(&'static str, &'static str),
    /// It says something about that claim, and would be empty words without it.
    Describes(&'static str),
}

/// The value of a claim, by what it means.
pub(crate) enum Value<'a> {
    Truth(&'a bool),
    Count(&'a u32),
    /// A bound on the error of some estimates.
    Excess(&'a u32),
    Distance(&'a Distance),
    Bounds(&'a Bounds),
    Vertex(&'a Vertex),
    Pair(&'a [Vertex; 2]),
    /// The two ends of a path.
    Ends(&'a [Vertex; 2]),
    Walk(&'a [Vertex; 3]),
    Vertices(&'a [Vertex]),
    Edges(&'a [[Vertex; 2]]),
    Sets(&'a [Vec<Vertex>]),
    /// Edges between the sets of another claim.
    Links(&'a [[u32; 2]]),
    Table(&'a VertexMap<u32>),
    BoundsTable(&'a VertexMap<Bounds>),
    Eccentricities(&'a Eccentricities),
    Obstruction(&'a Obstruction),
    Length(&'a Length),
    LengthBounds(&'a [Length; 2]),
    LengthTable(&'a VertexMap<Length>),
    LengthBoundsTable(&'a VertexMap<[Length; 2]>),
}

impl Value<'_> {
    pub(crate) fn is_infinite(&self) -> bool {
        matches!(self, Self::Distance(Distance::Infinite))
            || matches!(self, Self::Length(length) if length.is_infinite())
    }
}

impl Claim {
    /// The key, or for bounds that of the number which they bracket.
    pub(crate) fn subject(&self) -> &'static str {
        self.key.strip_suffix("_bounds").unwrap_or(self.key)
    }
}

/// Renames the vertices in a value of each kind.
#[rustfmt::skip]
macro_rules! renamed {
    (Vertex, $v:ident, $to:ident) => { $to($v) };
    (Pair, $pair:ident, $to:ident) => { pair($pair, $to) };
    (Ends, $pair:ident, $to:ident) => { pair($pair, $to) };
    (Walk, $walk:ident, $to:ident) => { Ok([$to(&$walk[0])?, $to(&$walk[1])?, $to(&$walk[2])?]) };
    (Vertices, $set:ident, $to:ident) => { each($set, &mut *$to) };
    (Edges, $edges:ident, $to:ident) => { each($edges, |edge| pair(edge, $to)) };
    (Sets, $sets:ident, $to:ident) => { each($sets, |set| each(set, &mut *$to)) };
    (Table, $table:ident, $to:ident) => { $table.rename($to) };
    (BoundsTable, $table:ident, $to:ident) => { $table.rename($to) };
    (Eccentricities, $table:ident, $to:ident) => { $table.rename($to) };
    (Obstruction, $graph:ident, $to:ident) => { $graph.rename($to) };
    ($without_vertices:ident, $value:ident, $to:ident) => { Ok($value.to_owned()) };
}

fn pair<V, W, E>([u, v]: &[V; 2], to: &mut impl FnMut(&V) -> Result<W, E>) -> Result<[W; 2], E> {
    Ok([to(u)?, to(v)?])
}

/// Makes [`Claims`] from rows of `key: type => kind of value, label, role;`.
macro_rules! claims {
    ($($(#[$doc:meta])+ $key:ident: $type:ty => $kind:ident, $label:literal, $role:expr;)+) => {
        /// The statements of an answer. A field is `None` when nothing is claimed about it.
        ///
        /// A number that is only bracketed has its `_bounds` field set, never its exact one.
        /// The fields have the names of the JSON keys.
        #[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
        #[cfg_attr(test, derive(schemars::JsonSchema))]
        #[serde(deny_unknown_fields, bound(deserialize = "V: Deserialize<'de>"))]
        #[non_exhaustive]
        pub struct Claims<V = Vertex> {
            $(
                $(#[$doc])+
                #[serde(default, deserialize_with = "strict::present", skip_serializing_if = "Option::is_none")]
                pub $key: Option<$type>,
            )+
            /// In a graph with weights or directions, the claims that are lengths stand here.
            #[serde(flatten, skip_deserializing)]
            #[cfg_attr(test, schemars(skip))]
            pub lengths: Option<Box<Lengths<V>>>,
        }

        impl<V> Default for Claims<V> {
            fn default() -> Self {
                Self { $($key: None,)+ lengths: None }
            }
        }

        /// Every claim, in the order in which answers list them.
        pub(crate) const CLAIMS: &[Claim] = {
            use Role::*;
            &[$(Claim { key: stringify!($key), label: $label, role: $role, #[cfg(test)] type_name: stringify!($type) },)+]
        };

        impl Claims {
            /// The claims that are made.
            pub(crate) fn made(&self) -> Vec<(&'static Claim, Value<'_>)> {
                let (mut made, mut claims) = (Vec::new(), CLAIMS.iter());
                $(
                    let claim = claims.next().expect("both lists come from the same rows");
                    if let Some(value) = &self.$key {
                        made.push((claim, Value::$kind(value)));
                    } else if let Some(lengths) = &self.lengths {
                        made.extend(lengths.value(claim.key).map(|value| (claim, value)));
                    }
                )+
                made
            }
        }

        impl<V, W> Rename<V, W> for Claims<V> {
            type Renamed = Claims<W>;
            fn rename<E>(&self, to: &mut impl FnMut(&V) -> Result<W, E>) -> Result<Claims<W>, E> {
                Ok(Claims {
                    $($key: self.$key.as_ref().map(|value| renamed!($kind, value, to)).transpose()?,)+
                    lengths: self.lengths.as_ref().map(|lengths| lengths.rename(to).map(Box::new)).transpose()?,
                })
            }
        }
    };
}

claims! {
    /// Whether every two vertices are joined by a path.
    connected: bool => Truth, "connected", Own;
    /// Whether the arcs of a directed graph lead from every vertex to every other.
    strongly_connected: bool => Truth, "strongly connected", Own;
    /// Whether the graph is [`Class::Chordal`].
    chordal: bool => Truth, "chordal", Own;
    /// Whether the graph is [`Class::DuallyChordal`].
    dually_chordal: bool => Truth, "dually chordal", Own;
    /// Whether the graph is [`Class::DoublyChordal`].
    doubly_chordal: bool => Truth, "doubly chordal", Own;
    /// Whether the graph is [`Class::StronglyChordal`].
    strongly_chordal: bool => Truth, "strongly chordal", Own;
    /// Whether the graph is [`Class::Ptolemaic`].
    ptolemaic: bool => Truth, "Ptolemaic", Own;
    /// Whether the graph is [`Class::DistanceHereditary`].
    distance_hereditary: bool => Truth, "distance-hereditary", Own;
    /// Whether the graph is [`Class::Interval`].
    interval: bool => Truth, "interval", Own;
    /// Whether the graph is [`Class::AtFree`].
    at_free: bool => Truth, "AT-free", Own;
    /// The least eccentricity, measured to the question's subset if it has one.
    radius: Distance => Distance, "radius", Own;
    /// Bounds on the radius.
    radius_bounds: Bounds => Bounds, "radius", Own;
    /// A vertex whose eccentricity is the radius.
    central_vertex: V => Vertex, "central vertex", Attains("radius", "at vertex ");
    /// The start, the first end and the second end of a 2-sweep LexBFS.
    sweep: [V; 3] => Walk, "sweep", Own;
    /// The eccentricity of the second end of the sweep.
    end_eccentricity: u32 => Count, "end eccentricity", Describes("sweep");
    /// The greatest distance.
    diameter: Distance => Distance, "diameter", Own;
    /// Bounds on the diameter.
    diameter_bounds: Bounds => Bounds, "diameter", Own;
    /// Two vertices whose distance, from the first to the second, is the diameter.
    diametral_pair: [V; 2] => Ends, "diametral pair", Attains("diameter", "between ");
    /// An induced subgraph of a kind that a sweep can miss the diameter in. That this sweep
    /// missed it is shown by `end_eccentricity` and `diameter`, not by this claim.
    obstruction: Obstruction<V> => Obstruction, "obstruction", Own;
    /// Every vertex whose eccentricity is the radius.
    center: Vec<V> => Vertices, "center", Own;
    /// Every vertex whose eccentricity is the diameter.
    periphery: Vec<V> => Vertices, "periphery", Own;
    /// The eccentricity of every vertex.
    eccentricities: Eccentricities<V> => Eccentricities, "eccentricities", Own;
    /// Bounds on the eccentricity of every vertex.
    eccentricities_bounds: VertexMap<Bounds, V> => BoundsTable, "eccentricities", Own;
    /// The edges of a spanning tree.
    tree: Vec<[V; 2]> => Edges, "spanning tree", Own;
    /// The eccentricity of every vertex in that tree.
    estimates: VertexMap<u32, V> => Table, "estimates", Describes("tree");
    /// No estimate exceeds the true eccentricity by more than this.
    max_error: u32 => Excess, "error", Describes("tree");
    /// Two vertices such that every path between them dominates the graph.
    dominating_pair: [V; 2] => Pair, "dominating pair", Own;
    /// Every maximal clique.
    maximal_cliques: Vec<Vec<V>> => Sets, "maximal cliques", Own;
    /// A tree on the maximal cliques, as pairs of indices, in which those that hold any one
    /// vertex are connected.
    clique_tree: Vec<[u32; 2]> => Links, "clique tree", Describes("maximal_cliques");
    /// The size of a largest clique.
    clique_number: u32 => Count, "clique number", Own;
    /// The fewest colours in a proper colouring.
    chromatic_number: u32 => Count, "chromatic number", Own;
    /// A proper colouring with that many colours, numbered from 0.
    coloring: VertexMap<u32, V> => Table, "coloring", Attains("chromatic_number", "");
    /// The size of a largest independent set.
    independence_number: u32 => Count, "independence number", Own;
    /// A largest independent set.
    independent_set: Vec<V> => Vertices, "independent set", Attains("independence_number", "");
    /// The treewidth.
    treewidth: u32 => Count, "treewidth", Own;
    /// Bounds on the treewidth.
    treewidth_bounds: Bounds => Bounds, "treewidth", Own;
    /// All vertices, in an order whose width is at most the treewidth, or its upper bound.
    elimination_order: Vec<V> => Vertices, "elimination order", Achieves("treewidth", "in the order ");
    /// Pairs that make the graph chordal if they are all added as edges, and not if any one is left out.
    fill_edges: Vec<[V; 2]> => Edges, "fill edges", Own;
    /// A set that dominates as the question asks. It is a smallest one if the number is exact.
    dominating_set: Vec<V> => Vertices, "dominating set", Achieves("domination_number", "by ");
    /// The size of a smallest such set; infinite if there is none.
    domination_number: Distance => Distance, "domination number", Own;
    /// Bounds on the domination number.
    domination_number_bounds: Bounds => Bounds, "domination number", Own;
    /// The edges of a tree that holds the terminals. It is a shortest one if the length is exact.
    steiner_tree: Vec<[V; 2]> => Edges, "Steiner tree", Achieves("steiner_length", "");
    /// The length of a shortest such tree; infinite if there is none.
    steiner_length: Distance => Distance, "Steiner length", Own;
    /// Bounds on the Steiner length.
    steiner_length_bounds: Bounds => Bounds, "Steiner length", Own;
    /// At most `p` vertices that reach all others, within any covering radius or upper bound that is claimed beside them.
    centers: Vec<V> => Vertices, "centers", Achieves("covering_radius", "from ");
    /// The least radius within which `p` vertices cover the graph.
    covering_radius: Distance => Distance, "covering radius", Own;
    /// Bounds on the covering radius.
    covering_radius_bounds: Bounds => Bounds, "covering radius", Own;
    /// Every vertex of least g-weight.
    centroid: Vec<V> => Vertices, "centroid", Attains("centroid_number", "at ");
    /// The least g-weight.
    centroid_number: u32 => Count, "centroid number", Own;
    /// The g-weight of every vertex: the size of a largest geodesically convex set without it.
    weights: VertexMap<u32, V> => Table, "g-weights", Own;
}

impl<V> Claims<V> {
    /// The radius, whether or not the graph has weights or directions.
    pub fn radius_length(&self) -> Option<Length> {
        self.radius.map(Length::from).or_else(|| self.lengths.as_ref()?.radius)
    }

    /// The diameter, whether or not the graph has weights or directions.
    pub fn diameter_length(&self) -> Option<Length> {
        self.diameter.map(Length::from).or_else(|| self.lengths.as_ref()?.diameter)
    }

    /// The Steiner length, whether or not the graph has weights.
    pub fn steiner_weight(&self) -> Option<Length> {
        self.steiner_length.map(Length::from).or_else(|| self.lengths.as_ref()?.steiner_length)
    }

    /// The covering radius, whether or not the graph has weights.
    pub fn covering_radius_length(&self) -> Option<Length> {
        self.covering_radius.map(Length::from).or_else(|| self.lengths.as_ref()?.covering_radius)
    }

    /// Whether the graph is in `class`, if that is claimed.
    pub fn class(&self, class: Class) -> Option<bool> {
        match class {
            Class::Chordal => self.chordal,
            Class::DuallyChordal => self.dually_chordal,
            Class::DoublyChordal => self.doubly_chordal,
            Class::StronglyChordal => self.strongly_chordal,
            Class::Ptolemaic => self.ptolemaic,
            Class::DistanceHereditary => self.distance_hereditary,
            Class::Interval => self.interval,
            Class::AtFree => self.at_free,
        }
    }
}

impl std::fmt::Display for Class {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let claim = CLAIMS.iter().find(|claim| claim.key == self.key());
        formatter.pad(claim.expect("each class is a claim").label)
    }
}
