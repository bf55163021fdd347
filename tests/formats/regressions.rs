//! Replays the inputs in `fuzz/regressions/read_*/` as the fuzz target of that name would run them.

use std::fs;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use arbitrary::{Arbitrary, Unstructured};

use crate::properties::{reads_or_refuses, survives_writing_with_any_measure};

fn entries(folder: &Path) -> Vec<PathBuf> {
    match fs::read_dir(folder) {
        Err(error) if error.kind() == ErrorKind::NotFound => Vec::new(),
        entries => entries.unwrap().map(|entry| entry.unwrap().path()).collect(),
    }
}

fn replay(target: &str, bytes: &[u8]) {
    match target {
        "detected" => reads_or_refuses(bytes, None),
        "written" => {
            let edges = Vec::<(&str, &str)>::arbitrary_take_rest(Unstructured::new(bytes)).unwrap();
            survives_writing_with_any_measure(&edges);
        }
        format => reads_or_refuses(bytes, Some(format.parse().expect(format))),
    }
}

#[test]
fn inputs_that_once_failed_pass() {
    let fuzz = Path::new(env!("CARGO_MANIFEST_DIR")).join("fuzz");
    for folder in entries(&fuzz.join("regressions")) {
        let name = folder.file_name().unwrap().to_str().unwrap();
        let Some(target) = name.strip_prefix("read_") else { continue };
        for file in entries(&folder) {
            // Shown only on failure, where the last line names the input.
            println!("{}", file.display());
            replay(target, &fs::read(&file).unwrap());
        }
    }
}

#[test]
fn every_target_can_be_replayed() {
    for file in entries(&Path::new(env!("CARGO_MANIFEST_DIR")).join("fuzz/fuzz_targets")) {
        if let Some(target) = file.file_stem().unwrap().to_str().unwrap().strip_prefix("read_") {
            replay(target, b"0 1\na a\n");
        }
    }
}
