//! Any bytes given to the reader of `--format sif`.

#![no_main]

#[path = "../../tests/formats/properties.rs"]
mod properties;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    properties::reads_or_refuses(bytes, Some(graphcert::formats::Format::Sif));
});
