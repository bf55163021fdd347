//! Weights and directions, from the flags to the certificate and back.

use serde_json::{Value, json};

use crate::checking::sha256;
use crate::{Folder, snapshot};

/// A one-way triangle, and a dead end.
const STREETS: &str = "from,to,km,minutes\na,b,0.1,2\nb,c,0.2,2.5\nc,a,0.44,1\nc,d,5,3\n";

fn folder() -> Folder {
    Folder::with(&[("g.csv", STREETS)])
}

#[test]
fn what_people_read() {
    let text = folder().transcript(&[
        "periphery g.csv",
        "dominate g.csv",
        "analyze g.csv --weight km",
        "analyze g.csv --directed --witness",
        "diameter g.csv --reverse --weight km --round 1 --largest-component --witness -c g.json",
        "check g.csv g.json",
        "eccentricities g.csv --directed --weight minutes",
        "radius g.csv --reverse --of a,d",
        "convert g.csv --reverse --weight km --largest-component --to csv",
        "center g.csv --weight hours",
        "center g.csv --round -1",
    ]);
    snapshot!("cli_measures", text);
}

#[test]
fn lengths_are_strings_only_with_weights() {
    for (options, claims) in [
        ("--directed", json!({"a": 3, "b": 2, "c": 2, "d": "infinite"})),
        ("--reverse", json!({"a": "infinite", "b": "infinite", "c": "infinite", "d": 3})),
        ("--weight km", json!({"a": "5.3", "b": "5.2", "c": "5", "d": "5.3"})),
        ("--weight km --round 0", json!({"a": "5", "b": "5", "c": "5", "d": "5"})),
    ] {
        let run = folder().run(&format!("eccentricities g.csv --json {options}"));
        let answer = &run.lines()[0];
        assert_eq!(answer["claims"]["eccentricities"], claims, "{options}");
        assert_eq!((run.status, &answer["complete"]), (0, &json!(true)), "{options}");
    }
}

#[test]
fn another_weight_or_arc_never_verifies() {
    let folder = folder();
    assert_eq!(folder.run("center g.csv --directed --weight km -c g.json").status, 0);
    for (old, new, status) in [
        ("0.44", "0.440", 0),
        ("2.5", "7", 0),
        ("0.44", "0.45", 1),
        ("c,d", "d,c", 1),
        ("km,minutes", "minutes,km", 1),
        ("km", "miles", 2),
        ("0.44", "-0.44", 2),
        ("0.44", "", 2),
    ] {
        folder.write("other.csv", &STREETS.replace(old, new));
        for command in ["check", "cite", "report -o g.html"] {
            let run = folder.run(&format!("{command} other.csv g.json"));
            assert_eq!(run.status, status, "{command}: {new}: {}", run.stderr);
            let names_flags = run.stderr.contains("the certificate asks for --directed --weight");
            assert_eq!(names_flags, status == 2, "{}", run.stderr);
        }
    }
}

#[test]
fn a_certificate_cannot_misname_its_measure() {
    let folder = folder();
    folder.run("diameter g.csv --weight km --round 1 -c g.json");
    let good = folder.read("g.json");
    for (old, new) in [
        (r#""km""#, r#""minutes""#),
        (r#""round":1"#, r#""round":2"#),
        (r#","round":1"#, ""),
        (r#""round":1"#, r#""round":1,"directed":true"#),
        (
            r#""claims""#,
            r#""question":{"command":"diameter","weighted":true,"weight":"minutes"},"claims""#,
        ),
        (r#""version":2"#, r#""version":1"#),
    ] {
        assert!(good.contains(old), "{good}");
        assert_eq!(folder.feed("check g.csv -", &good.replace(old, new)).status, 1, "{new}");
    }
}

#[test]
fn the_measure_is_found_wherever_the_question_stands() {
    let folder = folder();
    folder.run("center g.csv --reverse --weight km -c g.json");
    // This sorts the keys, which puts the question after the proofs.
    let sorted: Value = serde_json::from_str(&folder.read("g.json")).unwrap();
    let text = format!("\u{feff}\n{}{sorted:#}", " ".repeat(20_000));
    folder.write("sorted.json", &text);
    assert_eq!(folder.feed("check g.csv -", &text).status, 0);
    assert_eq!(folder.feed("check - sorted.json", STREETS).status, 0);
}

#[test]
fn each_certificate_of_a_stream_has_its_own_measure() {
    let folder = Folder::with(&[("one.g6", "Bg\n"), ("three.g6", "Bg\nBg\nBg\n")]);
    folder.run("radius one.g6 -c plain.json");
    folder.run("radius one.g6 --directed -c arcs.json");
    let [plain, arcs] = ["plain.json", "arcs.json"].map(|name| folder.read(name));
    let weights = arcs.replace("directed", "weighted");
    for (certificates, edges, status) in [
        ([&plain, &arcs, &plain], json!([2, 4, 2]), 0),
        ([&arcs, &plain, &arcs], json!([4, 2, 4]), 0),
        ([&weights, &plain, &arcs], json!([null, 2, 4]), 2),
        ([&plain, &weights, &plain], json!([2, null, 2]), 2),
    ] {
        let run =
            folder.feed("check three.g6 - --json", &certificates.map(String::as_str).concat());
        let seen: Value = run.lines().iter().map(|line| line["graph"]["edges"].clone()).collect();
        assert_eq!((seen, run.status), (edges, status), "{}", run.stderr);
    }
    // A bad line is no better for being read a second time.
    for bad in [">>graph6<<>>graph6<<", ">>graph6<<>>graph6<<Bg"] {
        folder.write("bad.g6", &format!("Bg\n{bad}\n"));
        let run = folder.feed("check bad.g6 - --format graph6", &format!("{plain}{arcs}"));
        assert_eq!(run.status, 2, "{bad}: {}", run.stderr);
    }
}

#[test]
fn lengths_are_expected_by_their_exact_value() {
    let folder = folder();
    let ring: String = (0..40).map(|v| format!("{v} {} 0.1\n", (v + 1) % 40)).collect();
    folder.write("ring.txt", &ring);
    let triangle = "g.csv --directed --weight km --largest-component";
    let table = |b: &str| format!(r#"eccentricities={{"a":5.30,"b":{b},"c":"5","d":"infinite"}}"#);
    for (command, expectation, status) in [
        (&*format!("diameter {triangle}"), "diameter=0.64", 0),
        (&format!("diameter {triangle}"), "diameter=0.640", 0),
        (&format!("diameter {triangle}"), "diameter=64e-2", 0),
        (&format!("diameter {triangle}"), "diameter=0.64000000000000000001", 1),
        (&format!("diameter {triangle}"), "diameter=infinite", 1),
        (&format!("diameter {triangle}"), "diametral_pair=b,a", 0),
        (&format!("diameter {triangle}"), "diametral_pair=a,b", 1),
        (&format!("diameter {triangle}"), "question.weight=km", 0),
        (&format!("diameter {triangle}"), "question.reverse=false", 0),
        (&format!("diameter {triangle}"), "question.directed=false", 1),
        ("diameter g.csv --weight km", "question=diameter", 1),
        ("periphery g.csv --weight km", "periphery=d,a", 0),
        ("periphery g.csv", "periphery=d,a", 1),
        ("analyze g.csv --directed", "strongly-connected=no", 0),
        ("analyze g.csv --directed", "strongly_connected=true", 1),
        ("analyze g.csv --directed", "diameter=infinite", 0),
        ("analyze g.csv --directed", "radius=infinite", 1),
        ("eccentricities g.csv --directed --weight km", "eccentricities.d=infinite", 0),
        ("eccentricities g.csv --directed --weight km", &table("5.2"), 0),
        ("eccentricities g.csv --directed --weight km", &table("5.20000000000000000001"), 1),
        ("diameter ring.txt --weighted --time-limit 0", "diameter=2.0", 3),
        ("diameter ring.txt --weighted --time-limit 0", "diameter=1.95", 1),
        ("diameter ring.txt --weighted --time-limit 0", "diameter=10", 1),
        ("diameter ring.txt --time-limit 0", "diameter=20.5", 1),
    ] {
        let run = folder.run(&format!("{command} --expect {expectation}"));
        assert_eq!(run.status, status, "{command}: {expectation}: {}", run.stderr);
    }
}

#[test]
fn an_infinite_value_is_a_full_answer_and_bounds_are_not() {
    let folder = Folder::with(&[("in.txt", "a c 1\nb c 2\n")]);
    folder.write(
        "ring.txt",
        &folder.run("generate cycle -n 300 --weights 1..1 --directions both-ways").stdout,
    );
    for command in ["analyze", "radius", "diameter", "center", "periphery", "eccentricities"] {
        for (rest, status) in [("in.txt", 0), ("ring.txt --time-limit 0", 3)] {
            let run = folder.run(&format!("{command} {rest} --directed --weighted --json"));
            let seen = (run.status, &run.lines()[0]["complete"]);
            assert_eq!(seen, (status, &json!(status == 0)), "{command} {rest}");
        }
    }
}

#[test]
fn a_converted_graph_answers_as_the_flags_would() {
    let folder = folder();
    for (converted, asked) in
        [("--reverse", "--directed"), ("--directed --largest-component", "--directed")]
    {
        let direct = folder.run(&format!("eccentricities g.csv --weight km --json {converted}"));
        for format in ["edgelist", "csv", "graphml", "dot"] {
            let text =
                folder.run(&format!("convert g.csv --weight km --to {format} {converted}")).stdout;
            let again = folder.feed(&format!("eccentricities - --weighted --json {asked}"), &text);
            let [direct, again] =
                [&direct, &again].map(|run| run.lines()[0]["claims"]["eccentricities"].clone());
            assert!(direct.is_object() && direct == again, "{converted} {format}: {again}");
        }
    }
}

#[test]
fn cite_states_the_measure_and_its_methods() {
    let folder = folder();
    folder.run("center g.csv --reverse --weight km --round 1 --largest-component -c g.json");
    let text = folder.run("cite g.csv g.json").stdout;
    let text = text.replace(&sha256(&folder.read("g.json")), "DIGEST");
    snapshot!("cli_cite_measured", text.replace(env!("CARGO_PKG_VERSION"), "VERSION"));
}

#[test]
fn generated_weights_and_directions_read_back() {
    let folder = folder();
    let command = "generate grid -n 4 --weights 0.5..2 --decimals 2 --directions strong --to csv";
    let text = folder.run(command).stdout;
    let weights: Vec<f64> =
        text.lines().skip(1).map(|row| row.rsplit(',').next().unwrap().parse().unwrap()).collect();
    assert!(weights.iter().all(|weight| (0.5..=2.0).contains(weight)));
    assert!(weights.iter().any(|weight| weight.to_string().len() == 4));
    let answer = &folder.feed("analyze - --directed --weighted --json", &text).lines()[0];
    assert_eq!(
        (&answer["graph"]["edges"], &answer["claims"]["strongly_connected"]),
        (&json!(weights.len()), &json!(true))
    );
    for wrong in [
        "--weights 5..1",
        "--weights -1..1",
        "--weights 1...5",
        "--decimals 2",
        "--weights 1..5 --to graph6",
    ] {
        let run = folder.run(&format!("generate path {wrong}"));
        assert_eq!((run.status, run.stdout.as_str()), (2, ""), "{wrong}");
    }
}
