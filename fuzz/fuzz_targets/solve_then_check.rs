//! See `solve_then_check` in `tests/support/properties.rs`.

#![no_main]

#[path = "../../tests/support/mod.rs"]
mod support;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // An error only says that the bytes describe no graph.
    let _ = support::properties::solve_then_check(bytes);
});
