//! The values that claims take.

use std::fmt;
use std::marker::PhantomData;

use serde::de::value::MapAccessDeserializer;
use serde::de::{Error, MapAccess, Unexpected, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::{Object, Rename, each, strict};
use crate::graph::Vertex;

const INFINITE: &str = "infinite";

/// A length or a count that is infinite when no path, or no solution, exists.
///
/// ```
/// use graphcert::Distance;
///
/// assert!(Distance::Finite(7) < Distance::Infinite);
/// assert_eq!(Distance::Finite(7).finite(), Some(7));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Distance {
    /// A number.
    Finite(u32),
    /// Written `"infinite"` in JSON.
    Infinite,
}

impl Distance {
    /// The number, unless it is infinite.
    pub fn finite(self) -> Option<u32> {
        match self {
            Self::Finite(value) => Some(value),
            Self::Infinite => None,
        }
    }
}

impl fmt::Display for Distance {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Finite(value) => value.fmt(formatter),
            Self::Infinite => formatter.pad(INFINITE),
        }
    }
}

impl Serialize for Distance {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Finite(value) => serializer.serialize_u32(*value),
            Self::Infinite => serializer.serialize_str(INFINITE),
        }
    }
}

impl<'de> Deserialize<'de> for Distance {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct NumberOrInfinite;
        impl Visitor<'_> for NumberOrInfinite {
            type Value = Distance;
            fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                formatter.write_str("a whole number below 2^32, or \"infinite\"")
            }
            fn visit_u64<E: Error>(self, value: u64) -> Result<Distance, E> {
                let too_large = |_| E::invalid_value(Unexpected::Unsigned(value), &self);
                u32::try_from(value).map(Distance::Finite).map_err(too_large)
            }
            fn visit_str<E: Error>(self, text: &str) -> Result<Distance, E> {
                (text == INFINITE)
                    .then_some(Distance::Infinite)
                    .ok_or_else(|| E::invalid_value(Unexpected::Str(text), &self))
            }
        }
        deserializer.deserialize_any(NumberOrInfinite)
    }
}

/// A number that is only bracketed: `low <= value <= high`. Written `[low, high]` in JSON.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(from = "[u32; 2]", into = "[u32; 2]")]
pub struct Bounds {
    /// The value is at least this.
    pub low: u32,
    /// The value is at most this.
    pub high: u32,
}

impl From<[u32; 2]> for Bounds {
    fn from([low, high]: [u32; 2]) -> Self {
        Self { low, high }
    }
}

impl From<Bounds> for [u32; 2] {
    fn from(bounds: Bounds) -> Self {
        [bounds.low, bounds.high]
    }
}

/// A value for each of some vertices. Written as an object from name to value in JSON.
///
/// ```
/// # #[cfg(feature = "solve")] {
/// use graphcert::{Graph, Question};
///
/// let path = Graph::from_edges(3, [(0, 1), (1, 2)])?;
/// let answer = graphcert::solve(&path, &Question::eccentricity_tree())?;
/// let estimates = answer.claims().estimates.as_ref().unwrap();
/// assert_eq!(estimates.get(1), Some(1));
/// assert_eq!(estimates.iter().collect::<Vec<_>>(), [(0, 2), (1, 1), (2, 2)]);
/// # }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct VertexMap<T, V = Vertex>(pub(crate) Vec<(V, T)>);

impl<T: Copy> VertexMap<T> {
    /// The value of `vertex`, if it has one.
    pub fn get(&self, vertex: Vertex) -> Option<T> {
        self.0.binary_search_by_key(&vertex, |entry| entry.0).ok().map(|index| self.0[index].1)
    }

    /// The vertices with their values, in the order of the vertices.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = (Vertex, T)> + '_ {
        self.0.iter().copied()
    }

    /// Puts the entries in the order that [`VertexMap::get`] relies on.
    pub(crate) fn sort(&mut self) {
        self.0.sort_by_key(|entry| entry.0);
    }
}

impl<T: Copy, V, W> Rename<V, W> for VertexMap<T, V> {
    type Renamed = VertexMap<T, W>;
    fn rename<E>(&self, to: &mut impl FnMut(&V) -> Result<W, E>) -> Result<Self::Renamed, E> {
        each(&self.0, |(v, value)| Ok((to(v)?, *value))).map(VertexMap)
    }
}

impl<T: Serialize, V: Serialize> Serialize for VertexMap<T, V> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.iter().map(|(vertex, value)| (vertex, value)))
    }
}

/// Keeps repeated keys, which a map type would hide from the checker.
impl<'de, T: Deserialize<'de>, V: Deserialize<'de>> Deserialize<'de> for VertexMap<T, V> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct Entries<T, V>(PhantomData<(T, V)>);
        impl<'de, T: Deserialize<'de>, V: Deserialize<'de>> Visitor<'de> for Entries<T, V> {
            type Value = VertexMap<T, V>;
            fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                formatter.write_str("an object from vertex names to values")
            }
            fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Self::Value, A::Error> {
                std::iter::from_fn(|| map.next_entry().transpose())
                    .collect::<Result<_, _>>()
                    .map(VertexMap)
            }
        }
        deserializer.deserialize_map(Entries(PhantomData))
    }
}

/// The eccentricity of every vertex.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Eccentricities<V = Vertex> {
    /// The graph is connected.
    Finite(VertexMap<u32, V>),
    /// The graph is disconnected. Written `"infinite"` in JSON.
    Infinite,
}

impl<V: Serialize> Serialize for Eccentricities<V> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Finite(table) => table.serialize(serializer),
            Self::Infinite => serializer.serialize_str(INFINITE),
        }
    }
}

impl<'de, V: Deserialize<'de>> Deserialize<'de> for Eccentricities<V> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct TableOrInfinite<V>(PhantomData<V>);
        impl<'de, V: Deserialize<'de>> Visitor<'de> for TableOrInfinite<V> {
            type Value = Eccentricities<V>;
            fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                formatter.write_str("an object from vertex names to numbers, or \"infinite\"")
            }
            fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<Self::Value, A::Error> {
                VertexMap::deserialize(MapAccessDeserializer::new(map)).map(Eccentricities::Finite)
            }
            fn visit_str<E: Error>(self, text: &str) -> Result<Self::Value, E> {
                (text == INFINITE)
                    .then_some(Eccentricities::Infinite)
                    .ok_or_else(|| E::invalid_value(Unexpected::Str(text), &self))
            }
        }
        deserializer.deserialize_any(TableOrInfinite(PhantomData))
    }
}

impl<V, W> Rename<V, W> for Eccentricities<V> {
    type Renamed = Eccentricities<W>;
    fn rename<E>(&self, to: &mut impl FnMut(&V) -> Result<W, E>) -> Result<Self::Renamed, E> {
        Ok(match self {
            Self::Finite(table) => Eccentricities::Finite(table.rename(to)?),
            Self::Infinite => Eccentricities::Infinite,
        })
    }
}

/// The induced subgraphs of Corneil, Dragan, Habib and Paul, one of which a chordal or AT-free
/// graph contains if the 2-sweep LexBFS misses its diameter.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, strum::Display)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[non_exhaustive]
pub enum ObstructionKind {
    /// A triangle, then three vertices, the `i`-th adjacent to corners `i` and `i + 1`.
    #[serde(rename = "3-sun")]
    #[strum(serialize = "3-sun")]
    ThreeSun,
    /// The same around a clique of four.
    #[serde(rename = "4-sun")]
    #[strum(serialize = "4-sun")]
    FourSun,
    /// The first graph of their Figure 6, in the order a, b, f, g, s, t, w, u, v, x, y.
    #[serde(rename = "corneil-figure-6")]
    #[strum(serialize = "corneil-figure-6")]
    CorneilFigure6,
    /// Two rails joined by at least three rungs, listed rung by rung.
    #[serde(rename = "ladder")]
    #[strum(serialize = "ladder")]
    Ladder,
    /// A ladder in which the second and third vertices are adjacent too.
    #[serde(rename = "star-ladder")]
    #[strum(serialize = "star-ladder")]
    StarLadder,
}

/// An induced subgraph that explains why a sweep missed the diameter.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(deny_unknown_fields))]
#[non_exhaustive]
pub struct Obstruction<V = Vertex> {
    /// Which graph the vertices induce.
    pub kind: ObstructionKind,
    /// The vertices, in the order that the kind describes.
    pub vertices: Vec<V>,
}

impl<'de, V: Deserialize<'de>> Deserialize<'de> for Obstruction<V> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        #[derive(Deserialize)]
        #[serde(deny_unknown_fields)]
        struct Fields<V> {
            #[serde(deserialize_with = "strict::keyword")]
            kind: ObstructionKind,
            vertices: Vec<V>,
        }
        let Object(Fields { kind, vertices }) = Object::deserialize(deserializer)?;
        Ok(Self { kind, vertices })
    }
}

impl<V, W> Rename<V, W> for Obstruction<V> {
    type Renamed = Obstruction<W>;
    fn rename<E>(&self, to: &mut impl FnMut(&V) -> Result<W, E>) -> Result<Self::Renamed, E> {
        Ok(Obstruction { kind: self.kind, vertices: each(&self.vertices, to)? })
    }
}
