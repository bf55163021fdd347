//! The formats that announce themselves.

use crate::formats::Format;
use crate::formats::read::{dimacs, dot, gml, graphml, json, matrix_market, pajek, stp};

type Signature = fn(&str) -> bool;

/// The formats that announce themselves. Those known by their very first word come before those
/// that allow a title, which could be a name in one of them. DOT may hold GML's `graph [` too.
const SIGNATURES: [(Format, Signature); 7] = [
    (Format::MatrixMarket, matrix_market::detect),
    (Format::GraphMl, graphml::detect),
    (Format::Json, json::detect),
    (Format::Dot, dot::detect),
    (Format::Stp, stp::detect),
    (Format::Pajek, pajek::detect),
    (Format::Gml, gml::detect),
];

pub(super) fn format(head: &str) -> Option<Format> {
    let signed = SIGNATURES.iter().find(|(_, detect)| detect(head)).map(|(format, _)| *format);
    signed.or_else(|| dimacs::detect(head))
}
