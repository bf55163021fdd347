//! The induced subgraphs that explain why a 2-sweep LexBFS missed the diameter, after Corneil,
//! Dragan, Habib and Paul, "Diameter determination on restricted graph families".
//!
//! Both searches take the sweep, as its start and its two ends, and a diametral pair. The graph is
//! connected, and its diameter is one more than the eccentricity of the second end.

mod ladder;
mod sun;

pub(super) use ladder::in_at_free;
pub(super) use sun::in_chordal;

use crate::certificate::ObstructionKind;
use crate::graph::Vertex;

/// A pattern, and the vertices that induce it in the order that its kind describes.
type Found = (ObstructionKind, Vec<Vertex>);
