//! What an answer states.

use serde::{Deserialize, Serialize};

use super::{
    Bounds, Class, Distance, Eccentricities, Obstruction, Rename, VertexMap, each, strict,
};
use crate::graph::Vertex;

/// Declares each claim once, with its type and the function that renames the vertices in it.
macro_rules! claims {
    ($($(#[$doc:meta])+ $key:ident: $type:ty => $rename:ident,)+) => {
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
        }

        impl<V> Default for Claims<V> {
            fn default() -> Self {
                Self { $($key: None,)+ }
            }
        }

        impl<V> Claims<V> {
            /// The keys of the claims that are made.
            pub(crate) fn keys(&self) -> Vec<&'static str> {
                let mut keys = Vec::new();
                $(if self.$key.is_some() {
                    keys.push(stringify!($key));
                })+
                keys
            }
        }

        impl<V, W> Rename<V, W> for Claims<V> {
            type Renamed = Claims<W>;
            fn rename<E>(&self, to: &mut impl FnMut(&V) -> Result<W, E>) -> Result<Claims<W>, E> {
                Ok(Claims { $($key: self.$key.as_ref().map(|value| $rename(value, to)).transpose()?,)+ })
            }
        }
    };
}

claims! {
    /// Whether every two vertices are joined by a path.
    connected: bool => same,
    /// Whether the graph is [`Class::Chordal`].
    chordal: bool => same,
    /// Whether the graph is [`Class::DuallyChordal`].
    dually_chordal: bool => same,
    /// Whether the graph is [`Class::DoublyChordal`].
    doubly_chordal: bool => same,
    /// Whether the graph is [`Class::StronglyChordal`].
    strongly_chordal: bool => same,
    /// Whether the graph is [`Class::Ptolemaic`].
    ptolemaic: bool => same,
    /// Whether the graph is [`Class::DistanceHereditary`].
    distance_hereditary: bool => same,
    /// Whether the graph is [`Class::Interval`].
    interval: bool => same,
    /// Whether the graph is [`Class::AtFree`].
    at_free: bool => same,
    /// The least eccentricity, measured to the question's subset if it has one.
    radius: Distance => same,
    /// Bounds on the radius.
    radius_bounds: Bounds => same,
    /// A vertex whose eccentricity is the radius.
    central_vertex: V => single,
    /// The start, the first end and the second end of a 2-sweep LexBFS.
    sweep: [V; 3] => triple,
    /// The eccentricity of the second end of the sweep.
    end_eccentricity: u32 => same,
    /// The greatest distance.
    diameter: Distance => same,
    /// Bounds on the diameter.
    diameter_bounds: Bounds => same,
    /// Two vertices whose distance is the diameter.
    diametral_pair: [V; 2] => pair,
    /// An induced subgraph of a kind that a sweep can miss the diameter in. That this sweep
    /// missed it is shown by `end_eccentricity` and `diameter`, not by this claim.
    obstruction: Obstruction<V> => nested,
    /// Every vertex whose eccentricity is the radius.
    center: Vec<V> => list,
    /// The eccentricity of every vertex.
    eccentricities: Eccentricities<V> => nested,
    /// Bounds on the eccentricity of every vertex.
    eccentricities_bounds: VertexMap<Bounds, V> => nested,
    /// The edges of a spanning tree.
    tree: Vec<[V; 2]> => pairs,
    /// The eccentricity of every vertex in that tree.
    estimates: VertexMap<u32, V> => nested,
    /// No estimate exceeds the true eccentricity by more than this.
    max_error: u32 => same,
    /// Two vertices such that every path between them dominates the graph.
    dominating_pair: [V; 2] => pair,
    /// Every maximal clique.
    maximal_cliques: Vec<Vec<V>> => lists,
    /// A tree on the maximal cliques, as pairs of indices, in which those that hold any one
    /// vertex are connected.
    clique_tree: Vec<[u32; 2]> => same,
    /// The size of a largest clique.
    clique_number: u32 => same,
    /// The fewest colours in a proper colouring.
    chromatic_number: u32 => same,
    /// A proper colouring with that many colours, numbered from 0.
    coloring: VertexMap<u32, V> => nested,
    /// The size of a largest independent set.
    independence_number: u32 => same,
    /// A largest independent set.
    independent_set: Vec<V> => list,
    /// The treewidth.
    treewidth: u32 => same,
    /// A set that dominates as the question asks. It is a smallest one if the number is exact.
    dominating_set: Vec<V> => list,
    /// The size of a smallest such set; infinite if there is none.
    domination_number: Distance => same,
    /// Bounds on the domination number.
    domination_number_bounds: Bounds => same,
    /// The edges of a tree that holds the terminals. It is a shortest one if the length is exact.
    steiner_tree: Vec<[V; 2]> => pairs,
    /// The number of edges in a shortest such tree; infinite if there is none.
    steiner_length: Distance => same,
    /// Bounds on the Steiner length.
    steiner_length_bounds: Bounds => same,
    /// At most `p` vertices, with every vertex within the covering radius, or its upper bound, of one.
    centers: Vec<V> => list,
    /// The least radius within which `p` vertices cover the graph.
    covering_radius: Distance => same,
    /// Bounds on the covering radius.
    covering_radius_bounds: Bounds => same,
    /// Every vertex of least g-weight.
    centroid: Vec<V> => list,
    /// The least g-weight.
    centroid_number: u32 => same,
    /// The g-weight of every vertex: the size of a largest geodesically convex set without it.
    weights: VertexMap<u32, V> => nested,
}

impl<V> Claims<V> {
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

fn same<T: Clone, F, E>(value: &T, _: &mut F) -> Result<T, E> {
    Ok(value.clone())
}

fn single<V, W, E>(vertex: &V, to: &mut impl FnMut(&V) -> Result<W, E>) -> Result<W, E> {
    to(vertex)
}

fn pair<V, W, E>([u, v]: &[V; 2], to: &mut impl FnMut(&V) -> Result<W, E>) -> Result<[W; 2], E> {
    Ok([to(u)?, to(v)?])
}

fn triple<V, W, E>(
    [u, v, w]: &[V; 3],
    to: &mut impl FnMut(&V) -> Result<W, E>,
) -> Result<[W; 3], E> {
    Ok([to(u)?, to(v)?, to(w)?])
}

fn list<V, W, E>(vertices: &[V], to: &mut impl FnMut(&V) -> Result<W, E>) -> Result<Vec<W>, E> {
    each(vertices, to)
}

fn pairs<V, W, E>(
    edges: &[[V; 2]],
    to: &mut impl FnMut(&V) -> Result<W, E>,
) -> Result<Vec<[W; 2]>, E> {
    each(edges, |edge| pair(edge, to))
}

fn lists<V, W, E>(
    sets: &[Vec<V>],
    to: &mut impl FnMut(&V) -> Result<W, E>,
) -> Result<Vec<Vec<W>>, E> {
    each(sets, |set| list(set, to))
}

fn nested<V, W, E, T: Rename<V, W>>(
    value: &T,
    to: &mut impl FnMut(&V) -> Result<W, E>,
) -> Result<T::Renamed, E> {
    value.rename(to)
}
