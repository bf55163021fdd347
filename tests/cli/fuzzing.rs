//! `fuzz`, on programs that are shell scripts.

use std::path::Path;
use std::time::Duration;

use serde_json::{Value, json};

use crate::{BINARY, Folder, snapshot};

/// Right on trees of up to three vertices, and on all paths.
const EDGE_COUNT: &str = "read n m; echo $m";

fn with_script(script: &str) -> Folder {
    Folder::with(&[("program", script)])
}

fn found(folder: &Folder, options: &str) -> Value {
    let run = folder.run(&format!("fuzz --json {options} -- sh program"));
    assert_eq!(run.status, 1, "{}{}", run.stdout, run.stderr);
    serde_json::from_str(&run.stdout).unwrap()
}

/// Whether the process with the number in this file ends, once it has been told to.
fn ends(folder: &Folder, file: &str) -> bool {
    let stat = Path::new("/proc").join(folder.read(file).trim()).join("stat");
    (0..500).any(|_| {
        std::thread::sleep(Duration::from_millis(10));
        std::fs::read_to_string(&stat).map_or(true, |stat| stat.contains(") Z "))
    })
}

#[test]
fn what_a_maintainer_reads() {
    let folder = with_script(EDGE_COUNT);
    folder.write(
        "crash",
        "read n m; [ $n -lt 3 ] || { echo 'index out of range' >&2; exit 7; }; echo $m",
    );
    let commands = [
        "fuzz diameter --family path --runs 20 -- sh program",
        "fuzz diameter -- sh program",
        "fuzz diameter --json -- sh crash",
        "fuzz steiner --weighted -- sh program",
        "fuzz diameter -- echo it is 3",
        "fuzz diameter -- true",
        "fuzz diameter -- ./absent",
        "fuzz ecc-tree -- true",
        "fuzz diameter --weighted --to graph6 -- true",
        "fuzz diameter --within 0.5 -- true",
    ];
    snapshot!("cli_fuzz", folder.transcript(&commands));
}

#[test]
fn options_about_files_are_refused() {
    for options in
        ["diameter -c c.json", "diameter --weight km", "steiner --terminals 1,2", "diameter g.txt"]
    {
        let run = with_script(EDGE_COUNT).run(&format!("fuzz {options} -- sh program"));
        assert_eq!(run.status, 2, "{options}: {}", run.stdout);
    }
}

#[test]
fn graphcert_passes_its_own_test_in_other_formats() {
    for (command, format) in [("analyze", "sparse6"), ("center --directed --weighted", "graphml")] {
        let arguments = format!("fuzz {command} --runs 12 --disconnected --to {format} --json --");
        let fuzz = Folder::with(&[]);
        fuzz.write("program", &format!("exec '{BINARY}' {command} - --json"));
        let run = fuzz.run(&format!("{arguments} sh program"));
        let line: Value = serde_json::from_str(&run.stdout).unwrap();
        assert_eq!(
            (run.status, &line["runs"], &line["undecided"]),
            (0, &json!(12), &json!(0)),
            "{line}"
        );
        assert!(line.get("counterexample").is_none());
    }
}

#[test]
fn the_input_has_weights_and_terminals() {
    let line = found(
        &with_script("tee input >&2; [ $(wc -l <input) -gt 2 ] || echo 0"),
        "steiner --weights-from 2.5 --threads 1",
    );
    assert_eq!(
        line["counterexample"],
        json!({"vertices": 2, "edges": [[0, 1, "2.5"]], "terminals": line["counterexample"]["terminals"]})
    );
    assert!(line["stderr"].as_str().unwrap().starts_with("2 1\n0 1 2.5\n"), "{line}");
    assert_eq!(line["fault"], "unreadable");
}

#[test]
fn a_stored_counterexample_can_be_checked() {
    let folder = with_script(EDGE_COUNT);
    let run = folder.run("fuzz diameter --weighted --save found -- sh program");
    let check = run.stdout.lines().last().unwrap().trim().strip_prefix("graphcert ").unwrap();
    assert_eq!(folder.run(check).status, 0);
    let input = check.split(' ').nth(1).unwrap().replace("graphml", "input");
    assert_eq!(folder.read(&input), "2 1\n0 1 0\n");
}

#[cfg(target_os = "linux")]
#[test]
fn a_program_that_hangs_is_ended_with_its_children() {
    let folder = with_script(
        "sleep 600 & echo $! >child; setsid sleep 600 & echo $! >stray; echo stuck >&2; wait",
    );
    let line = found(&folder, "diameter --time-limit 1 --threads 1");
    assert_eq!((&line["fault"], &line["stderr"]), (&json!("time_out"), &json!("stuck\n")));
    assert!(ends(&folder, "child") && ends(&folder, "stray"));
}

#[cfg(target_os = "linux")]
#[test]
fn a_signal_ends_the_program_too() {
    let folder = with_script("echo $$ >child; kill -TERM $PPID; sleep 600");
    let output = folder
        .command("fuzz diameter --time-limit 600 --threads 1 -- sh program")
        .output()
        .unwrap();
    assert!(output.status.code().is_none() && ends(&folder, "child"), "{output:?}");
}

#[test]
fn a_flood_of_output_and_a_killed_program_are_findings() {
    let flood = found(&with_script("exec yes"), "diameter --threads 1 --time-limit 600");
    assert_eq!(flood["reason"], "the program printed more than 16 MiB");
    assert_eq!(found(&with_script("kill -KILL $$"), "diameter")["fault"], "crash");
}

#[test]
fn any_right_witness_is_expected_and_claims_may_come_from_a_file() {
    let folder = Folder::with(&[
        ("square.txt", "0 1\n1 2\n2 3\n3 0\n"),
        ("right.json", r#"{"domination_number": 2, "dominating_set": [3, "2"]}"#),
        ("large.json", r#"{"dominating_set": [0, 1, 2]}"#),
        ("empty.json", "{}"),
    ]);
    for (options, status) in [
        ("--expect @right.json", 0),
        ("--expect @large.json", 1),
        ("--expect @empty.json", 2),
        ("--expect @square.txt", 2),
        ("--expect @absent.json", 2),
        ("--expect @right.json -c right.json", 2),
        ("--expect dominating_set=0,2 --expect dominating_set=1,3", 0),
    ] {
        assert_eq!(
            folder.run(&format!("dominate square.txt {options}")).status,
            status,
            "{options}"
        );
    }
}
