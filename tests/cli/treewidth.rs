//! `treewidth`, its fill edges and its `.td` file.

use std::collections::{BTreeMap, BTreeSet};

use serde_json::json;

use crate::{Folder, SQUARE_WITH_TAIL};

/// The width of `td`, once it is seen to be a tree decomposition in PACE's format, of the graph
/// with this edge list. There, a loop or a line with one name is a vertex.
fn width(td: &str, graph: &str) -> i64 {
    let numbers = |text: &str| Vec::from_iter(text.split(' ').map(|x| x.parse::<usize>().unwrap()));
    let (comments, lines): (Vec<_>, Vec<_>) = td.lines().partition(|line| line.starts_with("c "));
    let [count, largest, n] = numbers(lines[0].strip_prefix("s td ").unwrap())[..] else {
        panic!("{td}")
    };
    let mut names: BTreeMap<usize, String> = (1..=n).map(|v| (v, v.to_string())).collect();
    for comment in comments {
        let (v, name) = comment.strip_prefix("c vertex ").unwrap().split_once(' ').unwrap();
        names.insert(v.parse().unwrap(), serde_json::from_str(name).unwrap());
    }
    let vertices: BTreeSet<&str> = graph.split_whitespace().collect();
    assert_eq!(
        (names.values().map(String::as_str).collect(), n),
        (vertices.clone(), vertices.len())
    );

    let bag = |number: usize| {
        let line = numbers(lines[number].strip_prefix("b ").unwrap());
        let members: BTreeSet<&str> = line[1..].iter().map(|v| names[v].as_str()).collect();
        assert_eq!((line[0], line.len() - 1), (number, members.len()));
        members
    };
    let bags: Vec<BTreeSet<&str>> = (1..=count).map(bag).collect();
    assert_eq!(bags.iter().map(BTreeSet::len).max(), Some(largest));
    for line in graph.lines() {
        assert!(bags.iter().any(|bag| line.split(' ').all(|v| bag.contains(v))), "{line}");
    }

    // With one edge fewer than bags, and none that closes a cycle, they form a tree.
    let edges: Vec<Vec<usize>> = lines[count + 1..].iter().map(|line| numbers(line)).collect();
    let mut piece = Vec::from_iter(0..count);
    for edge in &edges {
        let [one, other] = [piece[edge[0] - 1], piece[edge[1] - 1]];
        assert!(edge.len() == 2 && one != other, "{edge:?}");
        piece.iter_mut().filter(|piece| **piece == one).for_each(|piece| *piece = other);
    }
    assert_eq!(edges.len() + 1, count);
    // The same count tells when a part of a tree is connected.
    for v in vertices {
        let inside = edges.iter().filter(|edge| edge.iter().all(|end| bags[end - 1].contains(v)));
        assert_eq!(inside.count() + 1, bags.iter().filter(|bag| bag.contains(v)).count(), "{v}");
    }
    largest as i64 - 1
}

#[test]
fn the_td_file_is_a_decomposition_within_the_claimed_width() {
    let folder = Folder::with(&[]);
    let generated = |family| folder.run(&format!("generate {family}")).stdout;
    let graphs = [
        "a a\n".to_owned(),
        "1 1\n2 2\n3 3\n".to_owned(),
        format!("{SQUARE_WITH_TAIL}x y\nlonely\né\\ y\n"),
        "2 5\n5 10\n10 7\n7 2\n".to_owned(),
        generated("grid -n 4"),
        generated("grid -n 9"),
        generated("random -n 40"),
        generated("chordal -n 60"),
    ];
    for graph in &graphs {
        for options in ["--effort 0", "--effort 0.01 --fill", "--time-limit 0"] {
            let command = format!("treewidth - --format edgelist --json --td g.td {options}");
            let run = folder.feed(&command, graph);
            let claims = &run.lines()[0]["claims"];
            let high = claims.get("treewidth").unwrap_or(&claims["treewidth_bounds"][1]);
            assert_eq!(high, width(&folder.read("g.td"), graph), "{options}: {graph}");
        }
    }
}

#[test]
fn a_td_file_names_its_vertices_unless_they_are_1_to_n() {
    let folder = Folder::with(&[]);
    for (graph, options, td) in [
        ("p tw 0 0\n", "", "s td 1 0 0\nb 1\n"),
        ("p tw 1 0\n", "", "s td 1 1 1\nb 1 1\n"),
        ("p tw 2 1\n2 1\n", "", "s td 1 2 2\nb 1 1 2\n"),
        ("1 0\n", "", "c vertex 1 \"0\"\nc vertex 2 \"1\"\ns td 1 2 2\nb 1 1 2\n"),
        (
            "p tw 3 1\n2 3\n",
            "--largest-component",
            "c vertex 1 \"2\"\nc vertex 2 \"3\"\ns td 1 2 2\nb 1 1 2\n",
        ),
        (
            "source,target\na,\"b\ns td\"\n",
            "",
            "c vertex 1 \"a\"\nc vertex 2 \"b\\ns td\"\ns td 1 2 2\nb 1 1 2\n",
        ),
    ] {
        let run = folder.feed(&format!("treewidth - --td g.td {options}"), graph);
        assert_eq!((run.status, folder.read("g.td").as_str()), (0, td), "{}", run.stderr);
        assert!(run.stdout.ends_with(" Tree decomposition: g.td\n"), "{}", run.stdout);
    }
}

#[test]
fn a_failed_run_leaves_the_old_td_file_and_no_litter() {
    let folder = Folder::with(&[("g.td", "precious")]);
    for (graph, cause) in [("p tw 2 1\n1 3\n", ":2:"), ("Bg\nBw\n", "--td takes one graph")] {
        let run = folder.feed("treewidth - --td g.td -c g.json", graph);
        assert!(run.status == 2 && run.stderr.contains(cause), "{}", run.stderr);
        let count = std::fs::read_dir(folder.0.path()).unwrap().count();
        assert_eq!((folder.read("g.td").as_str(), count), ("precious", 1));
    }
}

#[test]
fn the_fill_edges_make_the_graph_chordal_and_each_is_needed() {
    let folder = Folder::with(&[]);
    let graph = folder.run("generate grid -n 4").stdout;
    let answer = &folder.feed("treewidth - --fill --json", &graph).lines()[0];
    let fill: Vec<[String; 2]> =
        serde_json::from_value(answer["claims"]["fill_edges"].clone()).unwrap();
    let is_chordal = |left_out: Option<&[String; 2]>| {
        let added = fill.iter().filter(|&edge| Some(edge) != left_out);
        let added: String = added.map(|[u, v]| format!("{u} {v}\n")).collect();
        let run = folder.feed("classify - --class chordal --json", &(added + &graph));
        run.lines()[0]["claims"]["chordal"] == true
    };
    assert!(is_chordal(None) && !fill.is_empty());
    assert!(fill.iter().all(|edge| !is_chordal(Some(edge))));
}

#[test]
fn missing_fill_edges_are_explained() {
    for (n, option, reason) in [
        (2_003, "--time-limit 0", "none were found within the --time-limit"),
        (40_009, "--effort 0", "the order adds too many; an --effort above 1"),
    ] {
        // Edges this scattered leave no small separator, so any order adds very many.
        let edges = |v: u64| [v + 1, v * v + 7, v * v * v + 3].map(|w| format!("{v} {}\n", w % n));
        let graph: String = (0..n).flat_map(edges).collect();
        let run = Folder::with(&[]).feed(&format!("treewidth - --fill --json {option}"), &graph);
        assert!(
            run.stderr.contains(&format!("no fill edges are given: {reason}")),
            "{}",
            run.stderr
        );
        let answer = &run.lines()[0];
        assert_eq!((run.status, &answer["complete"]), (3, &json!(false)));
        let claims = Vec::from_iter(answer["claims"].as_object().unwrap().keys());
        assert_eq!(claims, ["elimination_order", "treewidth_bounds"]);
    }
}
