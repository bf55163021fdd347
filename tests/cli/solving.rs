//! The solving commands.

use serde_json::json;

use crate::{Folder, SQUARE_WITH_TAIL, snapshot};

fn folder() -> Folder {
    Folder::with(&[
        ("g.txt", SQUARE_WITH_TAIL),
        ("apart.txt", "a b\nb c\nx y\n"),
        ("messy.txt", "1 2 0.5\n2 1 0.7\n2 2 1\n2 3 9\n"),
        ("empty.g6", "?\n"),
        ("broken.gr", "p tw 2 1\n1 3\n"),
        ("ends.txt", "b\ne\n"),
        ("radii.txt", "e 0\nb 0\n"),
        ("negative.txt", "e -1\n"),
    ])
}

#[test]
fn answers() {
    let commands = [
        "analyze g.txt -c g.json",
        "analyze apart.txt",
        "diameter apart.txt --largest-component",
        "radius empty.g6",
        "radius messy.txt",
        "radius g.txt --of @ends.txt",
        "radius g.txt --method chordal",
        "diameter g.txt --time-limit 0",
        "classify g.txt --class at-free,chordal --witness",
        "classify apart.txt --class interval --witness",
        "dominate g.txt --connected --radius 2 --radii radii.txt",
        "steiner g.txt --terminals b,e",
        "centroid g.txt",
        "convert messy.txt",
        "convert g.txt --to graph6",
        "generate cycle -n 4 --to csv",
    ];
    snapshot!("cli_answers", folder().transcript(&commands));
}

#[test]
fn mistakes_exit_2_with_the_cause() {
    let commands = [
        "analyze missing.txt",
        "analyze broken.gr",
        "analyze g.txt -c g.txt",
        "analyze g.txt -c nowhere/g.json",
        "radius g.txt --of a,z",
        "radius apart.txt --of x --largest-component",
        "center g.txt --method chordal",
        "sweep g.txt --start z",
        "dominate g.txt --radius -1",
        "dominate g.txt --radii negative.txt",
        "steiner g.txt",
        "p-center g.txt -p 0",
        "steiner g.txt --terminals a,b --directed",
        "treewidth g.txt --weight=km",
        "treewidth g.txt --effort -1",
        "classify g.txt --class planar",
        "classify g.txt --select chordal",
        "diameter g.txt --time-limit -1",
        "convert g.txt --to metis",
    ];
    let transcript = folder().transcript(&commands);
    assert_eq!(transcript.matches("[exit 2]").count(), commands.len());
    snapshot!("cli_mistakes", transcript);
}

#[test]
fn json_has_the_documented_keys_and_nothing_else_is_printed() {
    let run = folder().feed("diameter - --json --witness", "1 2\n2 10\n");
    let [line] = &run.lines()[..] else { panic!("{}", run.stdout) };
    assert_eq!(
        line.as_object().unwrap().keys().collect::<Vec<_>>(),
        ["claims", "complete", "graph", "question", "reading", "seconds", "trusts", "verified"]
    );
    assert_eq!(
        line["seconds"].as_object().unwrap().keys().collect::<Vec<_>>(),
        ["check", "read", "solve"]
    );
    assert_eq!(
        (&line["question"], &line["claims"]["diameter"], &line["verified"]),
        (&json!({"command": "diameter"}), &json!(2), &json!(true))
    );
    assert!(line["claims"]["diametral_pair"].as_array().unwrap().contains(&json!("10")));
}

#[test]
fn a_certificate_is_the_same_for_any_line_order_format_and_thread_count() {
    let folder = folder();
    folder.write("shuffled.csv", "source,target\ne,d\nc,b\na,d\nb,a\nd,c\n");
    folder.run("analyze g.txt -c one.json --threads 1");
    folder.run("analyze shuffled.csv -c two.json --threads 3");
    assert_eq!(folder.read("one.json"), folder.read("two.json"));
    for format in ["edgelist", "csv", "graphml", "dot"] {
        assert_eq!(
            folder
                .feed(
                    "check - one.json",
                    &folder.run(&format!("convert g.txt --to {format}")).stdout
                )
                .status,
            0,
            "{format}"
        );
    }
}

#[test]
fn a_failed_run_leaves_the_old_certificate_and_no_litter() {
    let folder = folder();
    folder.write("old.json", "precious");
    let count = || std::fs::read_dir(folder.0.path()).unwrap().count();
    let before = count();
    assert_eq!(folder.run("analyze broken.gr -c old.json").status, 2);
    assert_eq!(folder.run("radius g.txt --of z -c old.json").status, 2);
    assert_eq!((folder.read("old.json").as_str(), count()), ("precious", before));
}

#[test]
fn expectations() {
    let folder = folder();
    folder.run("diameter g.txt -c g.json");
    for (command, status) in [
        (
            "analyze g.txt --expect diameter=3 --expect chordal=false --expect distance-hereditary=yes",
            0,
        ),
        ("analyze g.txt --expect diameter=3 --expect chordal=True", 1),
        ("analyze apart.txt --expect radius=infinite", 0),
        ("center g.txt --expect center=d,a,c", 0),
        ("center g.txt --expect center=d,a", 1),
        ("eccentricities g.txt --expect eccentricities.e=3", 0),
        ("eccentricities g.txt --expect eccentricities.e=2", 1),
        ("center messy.txt --expect center=[2]", 0),
        ("diameter g.txt --time-limit 0 --expect diameter=3", 3),
        ("diameter g.txt --time-limit 0 --expect diameter=9", 1),
        (
            r#"eccentricities g.txt --time-limit 0 --expect eccentricities={"a":2,"b":3,"c":2,"d":2,"e":3}"#,
            3,
        ),
        (
            r#"eccentricities g.txt --time-limit 0 --expect eccentricities={"a":9,"b":3,"c":2,"d":2,"e":3}"#,
            1,
        ),
        (r#"eccentricities g.txt --time-limit 0 --expect eccentricities={"a":2}"#, 1),
        ("diameter g.txt --expect diamter=3", 2),
        ("check g.txt g.json --expect diameter=3", 0),
        ("check g.txt g.json --expect diameter=2", 1),
    ] {
        assert_eq!(folder.run(command).status, status, "{command}");
    }
    snapshot!("cli_expect", folder.transcript(&["diameter g.txt --expect diameter=2"]));
}

#[test]
fn long_paths_and_large_stars_need_no_deep_stack() {
    let folder = folder();
    for (family, diameter) in [("path", 199_999), ("star", 2)] {
        let run = folder
            .feed("analyze - --json", &folder.run(&format!("generate {family} -n 200000")).stdout);
        assert_eq!((run.status, &run.lines()[0]["claims"]["diameter"]), (0, &json!(diameter)));
    }
}

#[test]
fn every_command_has_an_example_and_a_completion() {
    let folder = folder();
    let (help, completions) = (folder.run("--help").stdout, folder.run("completions bash").stdout);
    let listed = help.split("Commands:\n").nth(1).unwrap().split("\n\n").next().unwrap();
    let commands: Vec<&str> = listed
        .lines()
        .filter_map(|line| line.strip_prefix("  ")?.split(' ').next())
        .filter(|name| !["", "help"].contains(name))
        .collect();
    assert_eq!(commands.len(), 23);
    for command in commands {
        let help = folder.run(&format!("{command} --help")).stdout;
        assert!(
            help.split("Example").nth(1).unwrap().contains(&format!("graphcert {command} ")),
            "{command}"
        );
        assert!(completions.contains(command));
    }
}
