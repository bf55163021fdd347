//! What every kind of output says of how the graph was read.

use serde_json::json;

use crate::Folder;

const STREETS: &str = "id,from,to,metres\n7,a,b,40\n8,b,c,55\n";
const VISITS: &str = "guest,place\nann,zoo\nbob,zoo\n";

#[test]
fn every_output_states_the_layout_and_what_was_ignored() {
    let folder = Folder::with(&[("g.csv", STREETS)]);
    let solved = folder.run("diameter g.csv -c g.json");
    assert_eq!(solved.stderr, "");
    for kind in ["html", "svg", "dot"] {
        assert_eq!(folder.run(&format!("report g.csv g.json -o g.{kind}")).status, 0);
    }
    let (checked, cited) = (folder.run("check g.csv g.json"), folder.run("cite g.csv g.json"));
    assert!(cited.stdout.contains("as an undirected, unweighted graph"));
    let reports = ["g.html", "g.svg", "g.dot"].map(|name| folder.read(name));
    for text in [solved.stdout, checked.stdout, cited.stdout].iter().chain(&reports) {
        let is_said =
            text.contains("Read as CSV: ends in columns") && text.contains("Ignored: directions");
        assert!(is_said && text.contains("metres"), "{text}");
    }
    for command in ["diameter g.csv --json", "check g.csv g.json --json"] {
        let answer = &folder.run(command).lines()[0];
        assert_eq!(answer["complete"], true);
        assert_eq!(answer["reading"]["format"], "csv");
        assert_eq!(answer["reading"]["ignored"], json!(["directions", "id", "metres"]));
    }
}

#[test]
fn a_doubt_is_shown_and_stops_a_strict_run_until_flags_settle_it() {
    let folder = Folder::with(&[("g.csv", VISITS)]);
    assert!(folder.run("radius g.csv").stdout.contains("Doubt: took \"guest\" and \"place\""));
    let strict = folder.run("radius g.csv --strict");
    assert_eq!((strict.status, strict.stdout.as_str()), (2, ""));
    assert!(strict.stderr.contains("--header yes"), "{}", strict.stderr);

    let guessed = &folder.run("radius g.csv --json").lines()[0];
    let flags: Vec<String> = serde_json::from_value(guessed["reading"]["options"].clone()).unwrap();
    let told = &folder
        .run(&format!("radius g.csv --json --strict --format csv {}", flags.join(" ")))
        .lines()[0];
    assert_eq!((&told["graph"], &told["reading"]["doubts"]), (&guessed["graph"], &json!([])));
}

#[test]
fn completeness_can_be_expected() {
    let folder = Folder::with(&[(
        "g.txt",
        &(0..50).map(|v| format!("{v} {}\n", (v + 1) % 50)).collect::<String>(),
    )]);
    assert_eq!(folder.run("diameter g.txt --expect complete=true").status, 0);
    assert_eq!(folder.run("diameter g.txt --time-limit 0 -c g.json").status, 3);
    assert_eq!(folder.run("check g.txt g.json --expect complete=false").status, 0);
    assert_eq!(folder.run("check g.txt g.json --expect complete=true").status, 1);
}
