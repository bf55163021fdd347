//! A graph with any names and any measure, written in each format and read back.

#![no_main]

#[path = "../../tests/formats/properties.rs"]
#[expect(dead_code, reason = "the other property serves the other targets")]
mod properties;

libfuzzer_sys::fuzz_target!(|edges: Vec<(&str, &str)>| {
    properties::survives_writing_with_any_measure(&edges);
});
