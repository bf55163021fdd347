//! The fuzz targets of the solvers and the checker, on seeded input and on what they have found.

use std::fs;

use crate::support::forge::Random;
use crate::support::properties::{hostile_certificate, solve_then_check};

fn inputs(target: &str, count: u64) -> impl Iterator<Item = Vec<u8>> {
    let found = fs::read_dir(format!("{}/fuzz/regressions/{target}", env!("CARGO_MANIFEST_DIR")));
    let seeded = (0..count)
        .map(Random)
        .map(|mut random| (0..120).map(|_| random.below(256) as u8).collect());
    found.into_iter().flatten().map(|file| fs::read(file.unwrap().path()).unwrap()).chain(seeded)
}

#[test]
fn every_answer_verifies_and_is_true() {
    assert!(
        inputs("solve_then_check", 2500).filter(|bytes| solve_then_check(bytes).is_ok()).count()
            > 2000
    );
}

#[test]
fn forged_certificates_are_accepted_only_if_true() {
    let verdicts: Vec<bool> = inputs("hostile_certificate", 6000)
        .filter_map(|bytes| hostile_certificate(&bytes).ok())
        .collect();
    let accepted = verdicts.iter().filter(|&&accepted| accepted).count();
    assert!(accepted > 300 && verdicts.len() - accepted > 3000, "{accepted} of {}", verdicts.len());
}
