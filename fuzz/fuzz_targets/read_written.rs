//! A graph with any names, written in each format and read back.

#![no_main]

#[path = "../../tests/formats/properties.rs"]
#[expect(dead_code, reason = "the other property serves the other targets")]
mod properties;

libfuzzer_sys::fuzz_target!(|edges: Vec<(&str, &str)>| {
    // A loop leaves an isolated vertex.
    properties::survives_writing(&graphcert::Graph::from_named_edges(edges).unwrap());
});
