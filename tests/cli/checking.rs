//! `check`, `report` and `cite`.

use serde_json::Value;
use sha2::{Digest, Sha256};

use crate::{Folder, SQUARE_WITH_TAIL, snapshot};

fn folder() -> Folder {
    let folder = Folder::with(&[("g.txt", SQUARE_WITH_TAIL), ("other.txt", "a b\n")]);
    assert_eq!(folder.run("analyze g.txt -c g.json").status, 0);
    folder.write("lie.json", &folder.read("g.json").replace("\"diameter\":3", "\"diameter\":2"));
    folder
}

#[test]
fn verdicts() {
    let folder = folder();
    let good = folder.read("g.json");
    folder.write("cut.json", &good[..good.len() / 2]);
    folder.write("empty.json", "");
    folder.write("twice.json", &good.repeat(2));
    folder.write("later.json", &good.replace("\"version\":1", "\"version\":2,\"new\":[]"));
    let names = ["g", "lie", "cut", "empty", "twice", "later", "missing"];
    let mut commands = names.map(|name| format!("check g.txt {name}.json")).to_vec();
    commands.extend(
        ["check other.txt g.json", "check g.txt lie.json --json", "check - -"].map(String::from),
    );
    snapshot!(
        "cli_verdicts",
        folder.transcript(&commands.iter().map(String::as_str).collect::<Vec<_>>())
    );
}

#[test]
fn a_certificate_cut_anywhere_is_rejected() {
    let folder = folder();
    let good = folder.read("g.json");
    for length in (0..good.len() - 1).step_by(37).chain([good.len() - 2]) {
        assert_eq!(folder.feed("check g.txt -", &good[..length]).status, 1, "{length}");
    }
}

#[test]
fn a_certificate_may_be_laid_out_and_saved_by_another_program() {
    let folder = folder();
    let pretty = serde_json::to_string_pretty(
        &serde_json::from_str::<Value>(&folder.read("g.json")).unwrap(),
    )
    .unwrap();
    assert_eq!(
        folder
            .feed("check g.txt -", &format!("\u{feff}{}\r\n\r\n", pretty.replace('\n', "\r\n")))
            .status,
        0
    );
}

#[test]
fn an_endless_certificate_is_refused() {
    let run = folder().feed("check g.txt -", &"[".repeat(17 << 20));
    assert!(run.status == 2 && run.stderr.contains("the limit for this graph"), "{}", run.stderr);
    assert_eq!(folder().feed("check g.txt -", &"{\"proofs\":".repeat(100_000)).status, 1);
}

#[test]
fn report_writes_only_what_is_verified() {
    let folder = folder();
    for (name, start) in
        [("r.html", "<!DOCTYPE html>"), ("r.svg", "<svg"), ("r.dot", "graph report")]
    {
        assert_eq!(folder.run(&format!("report g.txt g.json -o {name}")).status, 0);
        let written = folder.read(name);
        assert!(written.starts_with(start));
        assert_eq!(folder.run(&format!("report g.txt lie.json -o {name}")).status, 1);
        assert_eq!(folder.read(name), written);
    }
    assert_eq!(folder.run("report g.txt g.json -o r.pdf").status, 2);
}

#[test]
fn cite_names_the_file_by_its_digest_and_the_command_that_checks_it() {
    let folder = folder();
    let digest: String =
        Sha256::digest(folder.read("g.json")).iter().map(|byte| format!("{byte:02x}")).collect();
    let statement = folder.run("cite g.txt g.json --format edgelist").stdout;
    assert!(
        statement.contains(&digest)
            && statement.contains("graphcert check g.txt g.json --format edgelist\n")
    );
    let refused = folder.run("cite g.txt lie.json");
    assert_eq!((refused.status, refused.stdout.as_str()), (1, ""));
}
