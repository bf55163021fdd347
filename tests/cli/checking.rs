//! `check`, `report` and `cite`.

use serde_json::{Value, json};
use sha2::{Digest, Sha256};

use crate::{Folder, SQUARE_WITH_TAIL, snapshot};

fn folder() -> Folder {
    let folder = Folder::with(&[("g.txt", SQUARE_WITH_TAIL), ("other.txt", "a b\n")]);
    assert_eq!(folder.run("analyze g.txt -c g.json").status, 0);
    folder.write("lie.json", &folder.read("g.json").replace("\"diameter\":3", "\"diameter\":2"));
    folder
}

pub fn sha256(text: &str) -> String {
    Sha256::digest(text).iter().map(|byte| format!("{byte:02x}")).collect()
}

#[test]
fn verdicts() {
    let folder = folder();
    let good = folder.read("g.json");
    folder.write("cut.json", &good[..good.len() / 2]);
    folder.write("empty.json", "");
    folder.write("twice.json", &good.repeat(2));
    folder.write("later.json", &good.replace("\"version\":1", "\"version\":3,\"new\":[]"));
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
    let digest = sha256(&folder.read("g.json"));
    let statement = folder.run("cite g.txt g.json --format edgelist").stdout;
    assert!(
        statement.contains(&digest)
            && statement.contains("graphcert check g.txt g.json --format edgelist\n")
    );
    let refused = folder.run("cite g.txt lie.json");
    assert_eq!((refused.status, refused.stdout.as_str()), (1, ""));
}

#[test]
fn check_shows_the_question_that_the_certificate_chose() {
    let folder = folder();
    for (asked, shown) in [
        ("radius g.txt --of a,b", "radius of a, b"),
        ("dominate g.txt --radius 9", "dominate with radius 9"),
        ("steiner g.txt --terminals a,b", "steiner with terminals a, b"),
        ("p-center g.txt -p 5", "p-center with p = 5"),
    ] {
        folder.run(&format!("{asked} -c chosen.json"));
        let printed = folder.run("check g.txt chosen.json").stdout;
        assert_eq!(printed.lines().nth(1), Some(&*format!("  question: {shown}")));
    }
}

#[test]
fn an_expectation_can_pin_the_question() {
    let folder = folder();
    folder.run("radius g.txt -c whole.json");
    folder.run("radius g.txt --largest-component -c largest.json");
    folder.run("radius g.txt --of a,b -c subset.json");
    for (name, expectation, status) in [
        ("whole", "question=radius", 0),
        ("whole", "question=diameter", 1),
        ("largest", "question=radius", 1),
        ("whole", "question.largest_component=false", 0),
        ("largest", "question.largest_component=false", 1),
        ("largest", "question.misspelt=false", 1),
        ("subset", "question=radius", 1),
        ("subset", "question.command=radius", 0),
        ("subset", "question.of=b,a", 0),
        ("subset", "question.of=a", 1),
        ("whole", "question.of=a,b", 1),
        ("subset", r#"question={"of":["b","a"],"command":"radius"}"#, 0),
        ("subset", r#"question={"command":"radius"}"#, 1),
    ] {
        let run = folder.run(&format!("check g.txt {name}.json --expect {expectation}"));
        assert_eq!(run.status, status, "{name}: {expectation}");
    }
}

#[test]
fn a_set_without_its_number_is_not_shown_as_optimal() {
    let folder = folder();
    folder.run("dominate g.txt -c set.json");
    let mut certificate: Value = serde_json::from_str(&folder.read("set.json")).unwrap();
    certificate["claims"] = json!({"dominating_set": ["a", "b", "c", "d", "e"]});
    certificate["proofs"] = json!([{"rule": "dominating_set", "vertices": [0, 1, 2, 3, 4]}]);
    folder.write("set.json", &certificate.to_string());
    assert!(
        folder
            .run("check g.txt set.json")
            .stdout
            .contains("dominating set  not claimed optimal  a, b")
    );
    assert!(folder.run("cite g.txt set.json").stdout.contains(
        "holds: dominating set: not claimed optimal (a, b, c, d, e). That does not answer the whole"
    ));
}

#[test]
fn cite_gives_the_digest_of_the_whole_file() {
    let folder = folder();
    let text = format!("\u{feff}\n{}\n\n", folder.read("g.json"));
    folder.write("padded.json", &text);
    let digest = sha256(&text);
    assert!(folder.run("cite g.txt padded.json").stdout.contains(&digest));
}

#[cfg(unix)]
#[test]
fn names_of_files_and_vertices_do_not_steer_the_terminal() {
    let (folder, file) = (folder(), "f\u{1b}[8m.txt");
    folder.write(file, "a x\u{9b}2J\u{202e}\n");
    folder.run(&format!("center {file} -c c.json"));
    let checked = folder.run(&format!("check {file} c.json --expect center=a"));
    let cited = folder.run(&format!("cite {file} c.json"));
    assert_eq!((checked.status, cited.status), (1, 0));
    assert!(cited.stdout.contains(r"graphcert check $'f\x1b[8m.txt' c.json"));
    for text in [checked.stdout, checked.stderr, cited.stdout] {
        assert!(!text.contains(['\u{1b}', '\u{9b}', '\u{202e}']), "{text:?}");
    }
}
