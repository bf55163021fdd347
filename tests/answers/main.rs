//! The solvers, through the public library, against brute force and the papers' theorems.

#[path = "../support/mod.rs"]
mod support;

mod centroid;
mod classes;
mod cliques;
mod distances;
mod dually_chordal;
mod exhaustive;
mod fuzzer;
mod fuzzing;
mod judge;
mod location;
mod networks;
mod obstructions;
mod overviews;
mod pitfalls;
mod printed;
mod reports;
mod runs;
mod stored;
mod sweeps;
mod treewidth;
mod wording;

use proptest::test_runner::{Config, RngSeed};

/// Property tests draw the same cases on every run.
fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}
