//! The claims about lengths in a graph with weights or directions.

use std::fmt;

use serde::de::{Error, Unexpected, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::{Distance, Rename, VertexMap, strict};
use crate::graph::{Length, Vertex};

/// The claims that are lengths, where the graph has weights or directions. In JSON they stand among
/// the other claims, under the same keys as on any graph. Bounds are `[low, high]`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields, bound(deserialize = "V: Deserialize<'de>"))]
#[non_exhaustive]
pub struct Lengths<V = Vertex> {
    /// The least eccentricity, measured to the question's subset if it has one.
    #[serde(
        default,
        deserialize_with = "strict::present",
        skip_serializing_if = "Option::is_none"
    )]
    pub radius: Option<Length>,
    /// Bounds on the radius.
    #[serde(
        default,
        deserialize_with = "strict::present",
        skip_serializing_if = "Option::is_none"
    )]
    pub radius_bounds: Option<[Length; 2]>,
    /// The greatest distance.
    #[serde(
        default,
        deserialize_with = "strict::present",
        skip_serializing_if = "Option::is_none"
    )]
    pub diameter: Option<Length>,
    /// Bounds on the diameter.
    #[serde(
        default,
        deserialize_with = "strict::present",
        skip_serializing_if = "Option::is_none"
    )]
    pub diameter_bounds: Option<[Length; 2]>,
    /// The eccentricity of every vertex. A disconnected graph without directions has
    /// [`Eccentricities::Infinite`](super::Eccentricities::Infinite) among its claims instead.
    #[serde(
        default,
        deserialize_with = "strict::present",
        skip_serializing_if = "Option::is_none"
    )]
    pub eccentricities: Option<VertexMap<Length, V>>,
    /// Bounds on the eccentricity of every vertex.
    #[serde(
        default,
        deserialize_with = "strict::present",
        skip_serializing_if = "Option::is_none"
    )]
    pub eccentricities_bounds: Option<VertexMap<[Length; 2], V>>,
}

impl<V> Default for Lengths<V> {
    fn default() -> Self {
        let (
            radius,
            radius_bounds,
            diameter,
            diameter_bounds,
            eccentricities,
            eccentricities_bounds,
        ) = Default::default();
        Self {
            radius,
            radius_bounds,
            diameter,
            diameter_bounds,
            eccentricities,
            eccentricities_bounds,
        }
    }
}

impl<V, W> Rename<V, W> for Lengths<V> {
    type Renamed = Lengths<W>;
    fn rename<E>(&self, to: &mut impl FnMut(&V) -> Result<W, E>) -> Result<Lengths<W>, E> {
        let Self { radius, radius_bounds, diameter, diameter_bounds, .. } = *self;
        let eccentricities =
            self.eccentricities.as_ref().map(|table| table.rename(to)).transpose()?;
        let eccentricities_bounds =
            self.eccentricities_bounds.as_ref().map(|table| table.rename(to)).transpose()?;
        Ok(Lengths {
            radius,
            radius_bounds,
            diameter,
            diameter_bounds,
            eccentricities,
            eccentricities_bounds,
        })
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
