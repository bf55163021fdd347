//! Any bytes, with the compression, encoding and format left to detection.

#![no_main]

#[path = "../../tests/formats/properties.rs"]
mod properties;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| properties::reads_or_refuses(bytes, None));
