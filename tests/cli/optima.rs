//! What the NP-hard questions share: effort, bounds, weights, expectations and reports.

use serde_json::{Value, json};

use crate::{Folder, snapshot};

/// The way round by c and d is shorter than the road from a to b.
const ROADS: &str = "from,to,km\na,b,1\nb,c,0.1\nc,d,0.2\nd,a,0.44\n";
const TERMINALS: &str = "--terminals 0,5,11,14,22,27,33,38,41,49,56,59";

fn folder() -> Folder {
    let folder = Folder::with(&[("g.csv", ROADS)]);
    let edge = |v| format!("{v} {} 1.{}\n{v} {} 2.5\n", (v + 1) % 60, v % 7, (v * v + 17) % 60);
    folder.write("hard.txt", &(0..60).map(edge).collect::<String>());
    folder
}

#[test]
fn what_people_read() {
    let text = folder().transcript(&[
        "steiner g.csv --terminals a,b --weight km -c g.json",
        "check g.csv g.json",
        "p-center g.csv -p 1 --weight km --round 1",
    ]);
    snapshot!("cli_optima", text);
}

#[test]
fn bounds_exit_3_and_point_to_effort() {
    let folder = folder();
    for question in [
        "dominate hard.txt".to_owned(),
        "dominate hard.txt --connected".to_owned(),
        format!("steiner hard.txt {TERMINALS}"),
        format!("steiner hard.txt {TERMINALS} --weighted"),
        "p-center hard.txt -p 9".to_owned(),
        "p-center hard.txt -p 9 --weighted".to_owned(),
        "treewidth hard.txt".to_owned(),
    ] {
        let least = folder.run(&format!("{question} --effort 0 -c least.json"));
        assert!(least.status == 3 && least.stdout.contains("more --effort"), "{}", least.stdout);
        let more = folder.run(&format!("{question} --effort 0.2 -c more.json"));
        assert_eq!(more.status == 3, more.stdout.contains("more --effort"), "{}", more.stdout);
        assert_ne!(folder.read("least.json"), folder.read("more.json"), "{question}");
    }
    let late = folder.run("diameter hard.txt --time-limit 0");
    assert!(late.status == 3 && !late.stdout.contains("--effort"), "{}", late.stdout);
}

#[test]
fn effort_is_a_finite_number_that_is_not_negative() {
    let folder = folder();
    for effort in ["-1", "nan", "inf", "1e999", "high", "2x", ""] {
        let run = folder.run(&format!("dominate g.csv --effort={effort}"));
        assert!(run.status == 2 && run.stderr.contains("such as 10 or 0.5"), "{effort}");
    }
}

#[test]
fn directions_are_refused() {
    let folder = folder();
    for command in ["dominate", "steiner --terminals a", "p-center -p 1", "treewidth"] {
        for flag in ["--directed", "--reverse"] {
            let run = folder.run(&format!("{command} g.csv {flag}"));
            let tip = format!("'{flag}' is an option only of analyze, radius,");
            assert!(run.status == 2 && run.stderr.contains(&tip), "{}", run.stderr);
        }
    }
}

#[test]
fn expectations() {
    let folder = folder();
    let steiner = "steiner g.csv --terminals a,b --weight km";
    let claims = &folder.run("treewidth g.csv --fill --json").lines()[0]["claims"];
    let mut reversed = claims["elimination_order"].as_array().unwrap().clone();
    reversed.reverse();
    for (command, expectation, status) in [
        (steiner, "steiner_length=0.740", 0),
        (steiner, "steiner_length=1", 1),
        (steiner, r#"steiner_tree=[["d","a"],["c","b"],["c","d"]]"#, 0),
        ("p-center g.csv -p 1 --weight km", "covering_radius=44e-2", 0),
        ("p-center g.csv -p 1 --weight km", "covering_radius=0.4", 1),
        ("p-center hard.txt -p 9 --weighted --effort 0", "covering_radius=99.5", 1),
        ("treewidth g.csv", "treewidth=2", 0),
        ("treewidth g.csv", "treewidth=3", 1),
        ("treewidth g.csv", "question.fill=false", 0),
        ("treewidth g.csv", "fill_edges=[]", 2),
        ("treewidth g.csv --fill", "question.fill=false", 1),
        ("treewidth g.csv --fill", "fill_edges=[]", 1),
        ("treewidth g.csv --fill", &format!("fill_edges={}", claims["fill_edges"]), 0),
        (
            "treewidth g.csv --fill",
            &format!("elimination_order={}", claims["elimination_order"]),
            0,
        ),
        ("treewidth g.csv --fill", &format!("elimination_order={}", json!(reversed)), 0),
        ("treewidth g.csv --fill", "elimination_order=a,b", 1),
        ("treewidth hard.txt --effort 0", "treewidth=8", 3),
        ("treewidth hard.txt --effort 0", "treewidth=59", 1),
    ] {
        let run = folder.run(&format!("{command} --expect {expectation}"));
        assert_eq!(run.status, status, "{command}: {expectation}: {}", run.stderr);
    }
}

/// The DOT report of what `question` answers about `graph`.
fn drawn(folder: &Folder, question: &str, graph: &str) -> String {
    folder.run(&format!("{question} {graph} -c g.json"));
    assert_eq!(folder.run(&format!("report {graph} g.json -o g.dot")).status, 0, "{question}");
    folder.read("g.dot")
}

#[test]
fn a_tree_a_minor_and_fill_edges_are_drawn() {
    let folder = folder();
    let marked = |dot: &str| dot.matches("penwidth=3").count();
    let tree = drawn(&folder, "steiner --terminals a,b --weight km", "g.csv");
    assert!(marked(&tree) == 3 && tree.contains("penwidth=3, label=\"0.44\""), "{tree}");

    let dot = drawn(&folder, "treewidth --fill --effort 0.1", "hard.txt");
    let [_, fill, minor] = dot.split("subgraph cluster_").collect::<Vec<_>>()[..] else {
        panic!("{dot}")
    };
    let stored: Value = serde_json::from_str(&folder.read("g.json")).unwrap();
    let parts = stored["proofs"].as_array().unwrap().iter().find_map(|proof| proof.get("parts"));
    let parts: Vec<Vec<u32>> = serde_json::from_value(parts.unwrap().clone()).unwrap();
    assert_eq!(minor.matches("fillcolor=\"#c62828\"").count(), parts.len(), "{minor}");
    assert_eq!(marked(minor), parts.concat().len() - parts.len(), "{minor}");

    let added = stored["claims"]["fill_edges"].as_array().unwrap().len();
    assert_eq!(marked(fill), added, "{fill}");
    assert_eq!(stored["graph"]["edges"], fill.matches(" -- ").count() - added, "{fill}");
}

#[test]
fn long_lists_are_cut_unless_the_witness_is_asked_for() {
    let folder = folder();
    folder.write("ring.txt", &folder.run("generate cycle -n 500").stdout);
    let brief = folder.run("treewidth ring.txt --fill -c g.json").stdout;
    assert!(brief.matches(", …\n").count() == 2 && brief.contains("497 edges"), "{brief}");
    let full = folder.run("check ring.txt g.json --witness").stdout;
    assert!(!full.contains('…') && full.matches(" (chord of ").count() == 497);
    let cited = folder.run("cite ring.txt g.json").stdout;
    for words in
        ["treewidth: 2 (in the order ", "Lists that end in …", "{BodlaenderWolleKoster2006,"]
    {
        assert!(cited.contains(words) && cited.len() < 2500, "{words}: {cited}");
    }
}

#[test]
fn an_exhaustive_search_says_that_the_checker_does_the_work() {
    let folder = folder();
    folder.run("treewidth g.csv -c g.json");
    let mut certificate: Value = serde_json::from_str(&folder.read("g.json")).unwrap();
    let proofs = certificate["proofs"].as_array_mut().unwrap();
    proofs.retain(|proof| proof["rule"] == "elimination_width");
    proofs.push(json!({"rule": "exhaustive_search"}));
    folder.write("g.json", &certificate.to_string());
    let text = folder.run("check g.csv g.json --witness").stdout;
    assert!(text.contains("the checker tried: every subset of the vertices"), "{text}");
    assert_eq!(folder.run("report g.csv g.json -o g.html").status, 0);
    assert!(
        folder
            .read("g.html")
            .contains("the checker solved the question itself, by trying every subset")
    );
}
