//! The claims about lengths in a graph with weights or directions.

use std::fmt;

use serde::de::{Error, Unexpected, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::{Distance, Rename, Value, VertexMap, strict};
use crate::graph::{Length, Vertex};

/// Makes [`Lengths`] from rows of `key: type => kind of value;`, first those without vertices.
macro_rules! lengths {
    (
        numbers { $($(#[$doc:meta])+ $key:ident: $type:ty => $kind:ident;)+ }
        tables { $($(#[$table_doc:meta])+ $table:ident: $entry:ty => $table_kind:ident;)+ }
    ) => {
        /// The claims that are lengths, where the graph has weights or directions. In JSON they stand
        /// among the other claims, under the same keys as on any graph. Bounds are `[low, high]`.
        #[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
        #[cfg_attr(test, derive(schemars::JsonSchema))]
        #[serde(deny_unknown_fields, bound(deserialize = "V: Deserialize<'de>"))]
        #[non_exhaustive]
        pub struct Lengths<V = Vertex> {
            $(
                $(#[$doc])+
                #[serde(default, deserialize_with = "strict::present", skip_serializing_if = "Option::is_none")]
                pub $key: Option<$type>,
            )+
            $(
                $(#[$table_doc])+
                #[serde(default, deserialize_with = "strict::present", skip_serializing_if = "Option::is_none")]
                pub $table: Option<VertexMap<$entry, V>>,
            )+
        }

        impl<V> Default for Lengths<V> {
            fn default() -> Self {
                Self { $($key: None,)+ $($table: None,)+ }
            }
        }

        impl Lengths {
            pub(crate) const KEYS: &[&str] = &[$(stringify!($key),)+ $(stringify!($table),)+];

            pub(crate) fn value(&self, key: &str) -> Option<Value<'_>> {
                match key {
                    $(stringify!($key) => self.$key.as_ref().map(Value::$kind),)+
                    $(stringify!($table) => self.$table.as_ref().map(Value::$table_kind),)+
                    _ => None,
                }
            }
        }

        impl<V, W> Rename<V, W> for Lengths<V> {
            type Renamed = Lengths<W>;
            fn rename<E>(&self, to: &mut impl FnMut(&V) -> Result<W, E>) -> Result<Lengths<W>, E> {
                Ok(Lengths {
                    $($key: self.$key,)+
                    $($table: self.$table.as_ref().map(|table| table.rename(to)).transpose()?,)+
                })
            }
        }
    };
}

lengths! {
    numbers {
        /// The least eccentricity, measured to the question's subset if it has one.
        radius: Length => Length;
        /// Bounds on the radius.
        radius_bounds: [Length; 2] => LengthBounds;
        /// The greatest distance.
        diameter: Length => Length;
        /// Bounds on the diameter.
        diameter_bounds: [Length; 2] => LengthBounds;
        /// The weight of a lightest tree that holds the terminals; infinite if there is none.
        steiner_length: Length => Length;
        /// Bounds on the Steiner length.
        steiner_length_bounds: [Length; 2] => LengthBounds;
        /// The least radius within which `p` vertices cover the graph.
        covering_radius: Length => Length;
        /// Bounds on the covering radius.
        covering_radius_bounds: [Length; 2] => LengthBounds;
    }
    tables {
        /// The eccentricity of every vertex. A disconnected graph without directions has
        /// [`Eccentricities::Infinite`](super::Eccentricities::Infinite) among its claims instead.
        eccentricities: Length => LengthTable;
        /// Bounds on the eccentricity of every vertex.
        eccentricities_bounds: [Length; 2] => LengthBoundsTable;
    }
}

impl From<Distance> for Length {
    fn from(distance: Distance) -> Self {
        distance.finite().map_or(Self::INFINITE, Self::from)
    }
}

impl Serialize for Length {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.steps() {
            Some(steps) => serializer.serialize_u32(steps),
            None => serializer.collect_str(self),
        }
    }
}

/// Takes only the spelling that is written, so that a length has no other.
impl<'de> Deserialize<'de> for Length {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct NumberOrText;
        impl Visitor<'_> for NumberOrText {
            type Value = Length;
            fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                formatter.write_str(
                    "a whole number below 2^32, a plain decimal in a string, or \"infinite\"",
                )
            }
            fn visit_u64<E: Error>(self, value: u64) -> Result<Length, E> {
                let too_large = |_| E::invalid_value(Unexpected::Unsigned(value), &self);
                u32::try_from(value).map(Length::from).map_err(too_large)
            }
            fn visit_str<E: Error>(self, text: &str) -> Result<Length, E> {
                let length = Some(text.parse().unwrap_or(Length::INFINITE));
                length
                    .filter(|length| length.to_string() == text)
                    .ok_or_else(|| E::invalid_value(Unexpected::Str(text), &self))
            }
        }
        deserializer.deserialize_any(NumberOrText)
    }
}
