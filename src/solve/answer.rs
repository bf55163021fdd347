//! An answer under construction.

use crate::certificate::{Bounds, Claims, Class, Distance, Proof, VertexMap};
use crate::graph::{Graph, Length, Vertex};

#[derive(Debug, Default)]
pub(super) struct Answer {
    pub(super) claims: Claims,
    pub(super) proofs: Vec<Proof>,
}

/// A claim that is a length.
#[derive(Clone, Copy)]
pub(super) enum Quantity {
    Radius,
    Diameter,
    SteinerLength,
    CoveringRadius,
}

impl Answer {
    /// Claims the exact value if `[low, high]` meet, and else those bounds. They are in the units of
    /// `graph`, and without weights or directions either both are finite or neither is.
    pub(super) fn claim_length(&mut self, graph: &Graph, quantity: Quantity, bounds: [u128; 2]) {
        let (bounds, claims) = (bounds.map(|units| graph.length(units)), &mut self.claims);
        if graph.measure().is_plain() {
            let (exact, between) = match quantity {
                Quantity::Radius => (&mut claims.radius, &mut claims.radius_bounds),
                Quantity::Diameter => (&mut claims.diameter, &mut claims.diameter_bounds),
                Quantity::SteinerLength => {
                    (&mut claims.steiner_length, &mut claims.steiner_length_bounds)
                }
                Quantity::CoveringRadius => {
                    (&mut claims.covering_radius, &mut claims.covering_radius_bounds)
                }
            };
            (*exact, *between) = match bounds.map(Length::steps) {
                [Some(low), Some(high)] => exact_or_bounds(low, high),
                _ => (Some(Distance::Infinite), None),
            };
        } else {
            let claims = claims.lengths.get_or_insert_default();
            let (exact, between) = match quantity {
                Quantity::Radius => (&mut claims.radius, &mut claims.radius_bounds),
                Quantity::Diameter => (&mut claims.diameter, &mut claims.diameter_bounds),
                Quantity::SteinerLength => {
                    (&mut claims.steiner_length, &mut claims.steiner_length_bounds)
                }
                Quantity::CoveringRadius => {
                    (&mut claims.covering_radius, &mut claims.covering_radius_bounds)
                }
            };
            let [low, high] = bounds;
            (*exact, *between) = if low == high { (Some(low), None) } else { (None, Some(bounds)) };
        }
    }

    /// Adds a proof, unless one for the same rule is there: a certificate uses each rule once.
    pub(super) fn prove(&mut self, proof: Proof) {
        if self.proofs.iter().all(|known| known.rule() != proof.rule()) {
            self.proofs.push(proof);
        }
    }

    /// Adds a proof, in the place of any for the same rule.
    pub(super) fn prove_anew(&mut self, proof: Proof) {
        match self.proofs.iter_mut().find(|known| known.rule() == proof.rule()) {
            Some(known) => *known = proof,
            None => self.proofs.push(proof),
        }
    }

    /// Claims that the graph is, or is not, in `class`.
    pub(super) fn claim_class(&mut self, class: Class, holds: bool) {
        let claims = &mut self.claims;
        *match class {
            Class::Chordal => &mut claims.chordal,
            Class::DuallyChordal => &mut claims.dually_chordal,
            Class::DoublyChordal => &mut claims.doubly_chordal,
            Class::StronglyChordal => &mut claims.strongly_chordal,
            Class::Ptolemaic => &mut claims.ptolemaic,
            Class::DistanceHereditary => &mut claims.distance_hereditary,
            Class::Interval => &mut claims.interval,
            Class::AtFree => &mut claims.at_free,
        } = Some(holds);
    }

    /// Claims and proves that the graph is not in `class`.
    pub(super) fn refute(&mut self, class: Class, proof: Proof) {
        self.claim_class(class, false);
        self.prove(proof);
    }

    /// Claims and proves that the graph is disconnected, by two vertices that no path joins.
    pub(super) fn disconnected(&mut self, pair: [Vertex; 2]) {
        self.claims.connected = Some(false);
        self.prove(Proof::Distance { pair });
    }
}

/// The exact claim if the bounds meet, and else the `_bounds` claim.
pub(super) fn exact_or_bounds(low: u32, high: u32) -> (Option<Distance>, Option<Bounds>) {
    if low == high {
        (Some(Distance::Finite(low)), None)
    } else {
        (None, Some(Bounds { low, high }))
    }
}

/// A table with one value for each vertex, in order.
pub(super) fn by_vertex<T>(values: impl IntoIterator<Item = T>) -> VertexMap<T> {
    VertexMap((0..).zip(values).collect())
}
