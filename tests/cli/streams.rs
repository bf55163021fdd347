//! Files of many graphs.

use std::io::{BufRead, BufReader};

use serde_json::json;

use crate::Folder;

/// A path, a square and a triangle.
const THREE: &str = "Bg\nCl\nBw\n";

#[test]
fn totals_and_selections_keep_the_input_order_across_batches() {
    let folder = Folder::with(&[("many.g6", &THREE.repeat(7000))]);
    assert_eq!(
        folder.run("classify many.g6 --select chordal --threads 3").stdout,
        "Bg\nBw\n".repeat(7000)
    );
    assert_eq!(
        folder.run("classify many.g6 --count --class chordal --json").lines(),
        [json!({"graphs": 21000, "counts": {"chordal": 14000}})]
    );
    assert_eq!(
        folder.feed("classify - --count --class interval", THREE).stdout,
        "graphs               3\ninterval             2\n"
    );
}

#[test]
fn an_empty_stream_counts_nothing() {
    let run =
        Folder::with(&[]).feed("classify - --format graph6 --count --class chordal --json", "");
    assert_eq!(
        (run.status, run.lines()),
        (0, vec![json!({"graphs": 0, "counts": {"chordal": 0}})])
    );
}

#[test]
fn a_bad_line_is_reported_and_the_rest_stay_in_step() {
    let folder = Folder::with(&[("some.g6", "Bg\nCl\nD\nBw\n")]);
    let solved = folder.run("cliques some.g6 --json -c some.json");
    assert!(solved.status == 2 && solved.stderr.contains("some.g6:3"));
    for run in [solved, folder.run("check some.g6 some.json --json")] {
        assert_eq!(
            run.lines().iter().map(|line| line["verified"] == true).collect::<Vec<_>>(),
            [true, true, false, true]
        );
    }
}

#[test]
fn a_rejection_outranks_an_incomplete_answer_and_the_run_goes_on() {
    let folder = Folder::with(&[("three.g6", THREE)]);
    assert_eq!(folder.run("cliques three.g6 -c three.json").status, 3);
    assert_eq!(folder.run("cliques three.g6 --expect chordal=true").status, 2);
    assert_eq!(folder.run("cliques three.g6 --expect treewidth=1").status, 1);
    assert_eq!(folder.run("check three.g6 three.json").status, 0);
    let good = folder.read("three.json");
    let lines: Vec<&str> = good.lines().collect();
    for (certificates, verdicts) in [
        ([&lines[0][..90], lines[1], lines[2]].join("\n"), [false, true, true]),
        (lines[..2].join("\n"), [true, true, false]),
    ] {
        let run = folder.feed("check three.g6 - --json", &certificates);
        assert_eq!(run.status, 1);
        assert_eq!(
            run.lines()
                .iter()
                .map(|line| line["verified"] == true && line.get("claims").is_some())
                .collect::<Vec<_>>(),
            verdicts
        );
    }
}

#[test]
fn a_closed_pipe_ends_quietly_and_hides_no_rejection() {
    let folder = Folder::with(&[("many.g6", &THREE.repeat(4000))]);
    let after_one_line = |command| {
        let mut child = folder.command(command).spawn().unwrap();
        BufReader::new(child.stdout.take().unwrap()).read_line(&mut String::new()).unwrap();
        let output = child.wait_with_output().unwrap();
        (output.status.code().unwrap(), String::from_utf8(output.stderr).unwrap().lines().count())
    };
    assert_eq!(after_one_line("generate path -n 100000"), (0, 0));
    assert_eq!(after_one_line("radius many.g6 -c many.json"), (0, 0));
    let stored = folder.read("many.json");
    assert_eq!(stored.lines().count(), 12000);
    folder.write("many.json", &stored[..stored.len() - 9]);
    assert_eq!(after_one_line("check many.g6 many.json"), (1, 1));
}

#[test]
fn a_method_that_the_command_lacks_is_refused_once() {
    let folder = Folder::with(&[("three.g6", THREE)]);
    for question in [
        "center --method chordal",
        "eccentricities --method chordal",
        "radius --of 0,1 --method dually-chordal",
    ] {
        let run = folder.run(&format!("{question} three.g6 --json"));
        assert_eq!((run.status, &*run.stdout, run.stderr.lines().count()), (2, "", 1));
        assert!(run.stderr.contains("use auto or general"), "{}", run.stderr);
    }
}
