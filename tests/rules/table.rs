//! Reads the tables in `cases/`.
//!
//! A line that starts with one of these words holds for the cases below it:
//!
//! | Line | What it sets |
//! |---|---|
//! | `graph 0-1-2 2=3=4 5` | paths, cliques and lone vertices, named by [`NAMES`]; clears `with` |
//! | `graph 0>1:2.5>2:0 3-4:1` | with any `>` the graph is directed, and `-` is two arcs; a weight follows the far end |
//! | `question radius, of: [ann]` | the command and its options |
//! | `claims radius: 2` | the claims |
//! | `with {rule: …}, {rule: …}` | other proofs |
//! | `rule landmarks` | the rule under test |
//!
//! Any other line is a case: `verdict | fields of the proof | claims`. The claims may be left to
//! the line above. In a table without a `rule`, the fields are further options of the question.
//! All of it is JSON, except that words need no quotes. The version is 2 if the graph has weights or
//! directions, or the case has any of [`VERSION_2`], and else 1.
//!
//! The verdict of an accepted case is `complete` or `partial`, then a word from each theorem that
//! it trusts. Otherwise it is `rule/code` of the rejection, with the rule under test left out, or
//! just the code if no rule is at fault.

use graphcert::{Graph, GraphBuilder, Length, Measure};

/// In alphabetical order, so that vertex `i` is `NAMES[i]`.
pub const NAMES: [&str; 20] = [
    "ann", "bob", "cat", "dan", "eve", "fay", "gus", "hal", "ivy", "jon", "kim", "lee", "max",
    "ned", "oli", "pam", "qiu", "roy", "sue", "tom",
];

macro_rules! tables {
    ($($name:literal)+) => { [$(($name, include_str!(concat!("cases/", $name, ".txt")))),+] };
}

const TABLES: [(&str, &str); 22] = tables!(
    "asteroidal" "centroid" "chordal" "cliques" "cover" "diameter" "directed" "distance_hereditary"
    "domination" "dually_chordal" "eccentricities" "eccentricity_cover" "exhaustive" "packing"
    "potentials" "ptolemaic" "radius" "scope" "strongly_chordal" "sweep" "treewidth" "weighted"
);

const VERSION_2: [&str; 11] = [
    "command: periphery",
    "command: treewidth",
    "treewidth_bounds",
    "eccentricity_cover",
    "disk_packing",
    "ball_packing",
    "potentials",
    "exhaustive_search",
    "elimination_width",
    "minor",
    "minimal_completion",
];

pub struct Case {
    /// The file and the line.
    pub place: String,
    pub graph: Graph,
    pub certificate: String,
    pub verdict: String,
}

pub fn cases() -> Vec<Case> {
    TABLES.iter().flat_map(|(name, text)| read(name, text)).collect()
}

fn read(name: &str, text: &str) -> Vec<Case> {
    let (mut current, mut question, mut claims, mut with, mut rule) = (graph(""), "", "", "", "");
    let mut cases = Vec::new();
    for (number, line) in (1..).zip(text.lines()) {
        match line.split_once(' ').unwrap_or((line, "")) {
            ("" | "#", _) => {}
            ("graph", rest) => (current, with) = (graph(rest), ""),
            ("question", rest) => question = rest,
            ("claims", rest) => claims = rest,
            ("with", rest) => with = rest,
            ("rule", rest) => rule = rest,
            _ => {
                let columns: Vec<&str> = line.split('|').map(str::trim).collect();
                let (question, proofs) = if rule.is_empty() {
                    (list(question, columns[1]), with.to_owned())
                } else {
                    (question.into(), list(&format!("{{rule: {}}}", list(rule, columns[1])), with))
                };
                let claims = columns.get(2).unwrap_or(&claims);
                cases.push(Case {
                    place: format!("tests/rules/cases/{name}.txt:{number}"),
                    certificate: certificate(&current, &question, claims, &proofs),
                    graph: current.clone(),
                    verdict: match columns[0].strip_prefix('/') {
                        Some(code) => format!("{rule}/{code}"),
                        None => columns[0].to_owned(),
                    },
                });
            }
        }
    }
    cases
}

fn list(first: &str, rest: &str) -> String {
    if rest.is_empty() { first.to_owned() } else { format!("{first}, {rest}") }
}

pub fn graph(pieces: &str) -> Graph {
    let measure =
        if pieces.contains('>') { Measure::default().directed() } else { Measure::default() };
    let measure = if pieces.contains(':') { measure.weighted() } else { measure };
    let mut builder = GraphBuilder::with_measure(measure);
    for piece in pieces.split_whitespace() {
        let (mut earlier, links) = (Vec::new(), piece.matches(['-', '=', '>']));
        for (link, stop) in ["-"].into_iter().chain(links).zip(piece.split(['-', '=', '>'])) {
            let (number, weight) = stop.split_once(':').unwrap_or((stop, "1"));
            let (name, weight) =
                (NAMES[number.parse::<usize>().unwrap()], weight.parse::<Length>().unwrap());
            builder.add_vertex(name);
            for &other in earlier.iter().rev().take(if link == "=" { usize::MAX } else { 1 }) {
                builder.add_weighted_edge(other, name, weight);
                if link != ">" {
                    builder.add_weighted_edge(name, other, weight);
                }
            }
            earlier.push(name);
        }
    }
    let graph = builder.build().unwrap();
    assert!(graph.vertices().all(|v| graph.name(v) == NAMES[v as usize]), "{pieces} has a gap");
    graph
}

/// The JSON of a certificate about `graph`, from its parts as a table writes them.
pub fn certificate(graph: &Graph, question: &str, claims: &str, proofs: &str) -> String {
    let (vertices, edges, digest) = (graph.vertex_count(), graph.arc_count(), graph.sha256());
    let body =
        format!("question: {{command: {question}}}, claims: {{{claims}}}, proofs: [{proofs}]");
    let is_later = !graph.measure().is_plain() || VERSION_2.iter().any(|text| body.contains(text));
    let version = if is_later { 2 } else { 1 };
    quote_words(&format!(
        "{{format: graphcert, version: {version}, \
         graph: {{vertices: {vertices}, edges: {edges}, sha256: \"{digest}\"}}, {body}}}"
    ))
}

fn quote_words(text: &str) -> String {
    let (bytes, mut json, mut start) = (text.as_bytes(), String::new(), 0);
    while start < bytes.len() {
        let mut end = start + 1;
        let mut quote = "";
        if bytes[start] == b'"' {
            end += text[end..].find('"').unwrap() + 1;
        } else if bytes[start].is_ascii_lowercase() {
            while matches!(bytes[end], b'a'..=b'z' | b'0'..=b'9' | b'_' | b'-') {
                end += 1;
            }
            if !matches!(&text[start..end], "true" | "false" | "null") {
                quote = "\"";
            }
        }
        json.extend([quote, &text[start..end], quote]);
        start = end;
    }
    json
}
