//! The weights and directions of each format that is not a table, and what is wrong with a weight.

use graphcert::formats::{Document, ReadOptions};
use graphcert::{Graph, Measure};

use crate::properties::measure_of;
use crate::{read, read_with};

/// Each arc with any weight, as in `a>b 2|b>c 0.5`. An undirected edge is `a~b`.
pub fn arcs(graph: &Graph) -> String {
    let measure = graph.measure();
    let joint = if measure.is_directed() { '>' } else { '~' };
    let spelt = graph.arcs().map(|(u, v, weight)| {
        let weight = if measure.is_weighted() { format!(" {weight}") } else { String::new() };
        format!("{}{joint}{}{weight}", graph.name(u), graph.name(v))
    });
    spelt.collect::<Vec<_>>().join("|")
}

fn options(flags: &str) -> ReadOptions {
    ReadOptions::default().measure(measure_of(flags.split_whitespace()))
}

#[track_caller]
fn assert_arcs(text: &str, flags: &str, expected: &str) -> Document {
    let document = read_with(text, &options(flags)).unwrap_or_else(|e| panic!("{text}: {e}"));
    assert_eq!(arcs(document.graph()), expected, "{flags}: {text}");
    document
}

#[track_caller]
fn assert_noted(document: &Document, note: &str) {
    assert!(document.notes().iter().any(|other| other.contains(note)), "{:?}", document.notes());
}

/// The message has each of `parts`.
#[track_caller]
fn assert_refused(text: &str, flags: &str, line: Option<u64>, parts: &[&str]) {
    let Err(error) = read_with(text, &options(flags)) else { panic!("{flags} read {text}") };
    let message = error.to_string();
    assert_eq!(error.line(), line, "{text}: {message}");
    assert!(parts.iter().all(|part| message.contains(part)), "{text}: {message}");
}

#[track_caller]
fn assert_offered(text: &str, flags: &[&str]) {
    assert_eq!(read(text).reading().flags_for_ignored(), flags, "{text}");
    for flag in flags {
        read_with(text, &options(flag)).unwrap_or_else(|error| panic!("{flag}: {error}"));
    }
}

fn graphml(keys: &str, default: &str, edges: &str) -> String {
    format!(
        "<graphml>{keys}<graph edgedefault='{default}'>\
         <node id='1'/><node id='2'/><node id='3'/>\n{edges}</graph></graphml>"
    )
}

fn gexf(head: &str, edges: &str) -> String {
    format!(
        "<gexf>{head}<nodes><node id='1'/><node id='2'/><node id='3'/></nodes><edges>\n\
         {edges}</edges></graph></gexf>"
    )
}

fn gml(entries: &str) -> String {
    format!("graph [ node [ id 1 ] node [ id 2 ] node [ id 3 ]\n{entries} ]")
}

fn stp(lines: &str) -> String {
    format!("SECTION Graph\nNodes 3\n{lines}\nEND\nEOF\n")
}

fn matrix(kind: &str, body: &str) -> String {
    format!("%%MatrixMarket matrix {kind}\n{body}")
}

/// The arc from 2 to 1 of weight 4, and from 2 to 3 with `weight`, which is on the given line.
pub fn in_each_format(weight: &str) -> Vec<(String, u64)> {
    let data = |target, weight| {
        format!("<edge source='2' target='{target}'><data key='w'>{weight}</data></edge>\n")
    };
    let key = "<key id='w' for='edge' attr.name='weight' attr.type='string'/>";
    let edges = format!(
        "<edge source='2' target='1' weight='4'/>\n<edge source='2' target='3' weight='{weight}'/>"
    );
    let links = format!(
        "[{{\"source\": 2, \"target\": 1, \"weight\": 4}},\n\
         {{\"source\": 2, \"target\": 3, \"weight\": \"{weight}\"}}]"
    );
    let columns = "edgedef>node1,node2,directed BOOLEAN default true,weight DOUBLE";
    vec![
        (format!("p sp 3 2\na 2 1 4\na 2 3 {weight}\n"), 3),
        (matrix("coordinate real general", &format!("3 3 2\n2 1 4\n2 3 {weight}\n")), 4),
        (stp(&format!("Arcs 2\nA 2 1 4\nA 2 3 {weight}")), 5),
        (format!("*Vertices 3\n*Arcs\n2 1 4\n2 3 {weight}\n"), 4),
        (
            gml(&format!(
                "edge [ source 2 target 1 weight 4 ]\nedge [ source 2 target 3 weight {weight} ] directed 1"
            )),
            3,
        ),
        (graphml(key, "directed", &(data(1, "4") + &data(3, weight))), 3),
        (gexf("<graph defaultedgetype='directed'>", &edges), 3),
        (format!("nodedef>name\n1\n2\n3\n{columns}\n2,1,,4\n2,3,true,{weight}\n"), 7),
        (format!("digraph {{\n2 -> 1 [weight=4]\n2 -> 3 [weight=\"{weight}\"]\n}}"), 3),
        (format!("{{\"directed\": true, \"nodes\": [1, 2, 3], \"links\":\n{links}}}"), 3),
    ]
}

#[test]
fn every_format_gives_the_same_graph_under_each_measure() {
    for (text, _) in in_each_format("2.50e-1") {
        assert_offered(&text, &["--directed", "--weighted"]);
        let both = assert_arcs(&text, "--directed --weighted", "2>1 4|2>3 0.25");
        assert!(both.reading().ignored().is_empty(), "{text}");
        let weighted = assert_arcs(&text, "--weighted", "1~2 4|2~3 0.25");
        assert_eq!(weighted.reading().ignored(), ["directions"], "{text}");
        assert_eq!(weighted.reading().flags_for_ignored(), ["--directed"]);
        let directed = assert_arcs(&text, "--directed", "2>1|2>3");
        assert_eq!(directed.reading().flags_for_ignored(), ["--weighted"], "{text}");
        assert_arcs(&text, "--round 1", "1~2 4|2~3 0.2");
        assert_refused(&text, "--weight length", None, &["no edge has a field \"length\""]);
    }
}

#[test]
fn a_bad_weight_gets_its_line_and_a_remedy_in_every_format() {
    for (weight, parts) in [
        ("-1", ["is negative", "at least 0"]),
        ("nan", ["not a finite", "correct it"]),
        ("inf", ["not a finite", "correct it"]),
        ("1e999999999", ["more digits", "larger unit"]),
        ("1e-999999999", ["more digits", "--round DIGITS"]),
        ("1e38", ["126 bits", "larger unit"]),
        ("1e-60", ["60 decimals", "--round 36"]),
    ] {
        for (text, line) in in_each_format(weight) {
            assert_refused(&text, "--weighted", Some(line), &parts);
            assert_arcs(&text, "--directed", "2>1|2>3");
        }
    }
    for (text, _) in in_each_format("1e-60") {
        assert_arcs(&text, "--round 36", "1~2 4|2~3 0");
    }
    for (text, _) in in_each_format("-1") {
        assert_offered(&text, &["--directed"]);
    }
    let comma = "*Vertices 2\n*Edges\n1 2 1,500\n";
    assert_refused(comma, "--weighted", Some(3), &["\"1,500\"", "decimal point"]);
}

#[test]
fn a_missing_weight_is_refused_where_the_format_has_no_default() {
    let data = "<edge source='1' target='2'><data key='weight'>2</data></edge>";
    for (text, line) in [
        ("p edge 3 2\ne 1 2\ne 2 3 5\n".to_owned(), 2),
        (stp("E 1 2 5\nE 2 3"), 4),
        (gml("edge [ source 1 target 2 value 1 ]\nedge [ source 2 target 3 weight 2 ]"), 2),
        (graphml("", "undirected", &format!("{data}\n<edge source='2' target='3'/>")), 3),
        ("nodedef>name\na\nb\nedgedef>node1,node2,weight\na,b,2\nb,a,\n".to_owned(), 6),
        ("graph {\na -- b [weight=2]\nb -- c\n}".to_owned(), 3),
        ("{\"nodes\": [1, 2], \"links\": [[1, 2, 3],\n[2, 1]]}".to_owned(), 2),
    ] {
        assert_refused(&text, "--weighted", Some(line), &["has no weight", "give it one"]);
        assert_offered(&text, &[]);
    }
}

#[test]
fn parallel_edges_keep_the_least_weight_and_an_edge_is_two_arcs() {
    let text = "*Vertices 3\n*Arcs\n1 2 9\n1 2 2\n2 1 1\n3 3 7\n*Edges\n2 3 0\n";
    let document = assert_arcs(text, "--weighted", "1~2 1|2~3 0");
    assert_noted(&document, "merged 2 repeated or opposite edges, and kept the least weight");
    let document = assert_arcs(text, "--directed --weighted", "1>2 2|2>1 1|2>3 0|3>2 0");
    assert_noted(&document, "merged 1 repeated arc, and kept the least weight");
    assert_noted(&document, "dropped 1 loop");
    assert_noted(&assert_arcs("p tw 2 1\n1 2\n", "--directed", "1>2|2>1"), "each as two arcs");
}

#[test]
fn without_a_default_the_numeric_fields_are_listed() {
    let text = r#"{"nodes": [1, 2], "links": [
        {"source": 1, "target": 2, "key": 0, "length": 0.1, "time": "7", "name": "A1"}]}"#;
    assert_refused(text, "--weighted", None, &["--weight length or --weight time"]);
    assert_refused(text, "--weight size", None, &["\"size\"", "--weight length or --weight time"]);
    assert_refused(text, "--weight name", Some(2), &["\"A1\" is not"]);
    let document = assert_arcs(text, "--weight length", "1~2 0.1");
    assert_eq!(document.reading().ignored(), ["time"]);
    assert_eq!(document.reading().flags_for_ignored(), ["--weight time"]);
    assert_refused("p tw 2 1\n1 2\n", "--weighted", None, &["no weights", "leave out"]);
}

#[test]
fn a_flag_can_be_pasted_into_a_shell() {
    let text = r#"[{"source": 1, "target": 2, "-x": 1, "it's $HOME": 2, "a\u001bb": 3}]"#;
    let flags = read(text).reading().flags_for_ignored();
    assert_eq!(flags, ["--weight=-x", r"--weight 'it'\''s $HOME'"]);
}

#[test]
fn long_files_keep_each_weight_with_its_edge_and_its_line() {
    let n = 60_000;
    let lines: String = (1..n).map(|v| format!("a {} {v} {v}\nc\n", v + 1)).collect();
    let text = format!("p sp {n} {}\n{lines}", n - 1);
    let graph = read_with(&text, &options("--directed --weighted")).unwrap().into_graph();
    assert!(graph.arcs().eq((1..n).map(|v| (v, v - 1, v.into()))));
    assert_eq!(read(&text).reading().flags_for_ignored(), ["--directed", "--weighted"]);
    let text = text.replace(" 50000 50000\n", " 50000 -5\n");
    assert_refused(&text, "--weighted", Some(100_000), &["negative"]);
    assert_eq!(read(&text).reading().flags_for_ignored(), ["--directed"]);
}

#[test]
fn dimacs_flow_problems_have_no_default() {
    let flow = "p max 2 1\nn 1 s\nn 2 t\na 1 2 30\n";
    assert_offered(flow, &["--directed", "--weight capacity"]);
    assert_refused(flow, "--weighted", None, &["--weight capacity"]);
    assert_arcs("p min 2 1\nn 1 4\na 2 1 0 30 7\n", "--directed --weight cost", "2>1 7");
    assert_refused("p sp 2 1\na 1 2 3 4\n", "--weighted", Some(2), &["several numbers"]);
    assert_arcs("p edge 2 1\ne 1 2 3\n", "--directed --weighted", "1>2 3|2>1 3");
}

#[test]
fn metis_gives_each_weight_twice() {
    let text = "3 2 011 2\n9 9 2 5\n% a comment\n9 9 3 0.5 1 5.0\n9 9 2 .5\n";
    assert_offered(text, &["--weighted"]);
    assert_arcs(text, "--weighted", "1~2 5|2~3 0.5");
    assert_arcs(text, "--directed --round 0", "1>2 5|2>1 5|2>3 0|3>2 0");
    assert_arcs(text, "--directed", "1>2|2>1|2>3|3>2");
    assert_refused(&text.replace("5.0", "6"), "--weighted", Some(4), &["6 here", "5 on line 2"]);
    assert_refused(&text.replace("0.5", "-1"), "--weighted", Some(4), &["negative"]);
    assert_offered(&text.replace("0.5", "-1"), &[]);
    assert_refused(text, "--weight length", None, &["--weighted"]);
    assert_refused("3 2 010\n9 2\n9 1 3\n9 2\n", "--weighted", None, &["no weights"]);
    assert_arcs("3 3 0\n2 3\n3\n\n", "--directed", "1>2|1>3|2>3");
}

#[test]
fn matrix_market_runs_from_row_to_column() {
    let dense = matrix("array real general", "2 2\n0\n1.5D+1\n2\n0\n");
    assert_arcs(&dense, "--directed --weighted", "1>2 2|2>1 15");
    let symmetric = matrix("coordinate integer symmetric", "3 3 2\n2 1 0\n3 2 7\n");
    assert_arcs(&symmetric, "--directed --weighted", "1>2 0|2>1 0|2>3 7|3>2 7");
    for (kind, value, cause) in [
        ("complex general", "1 2", "complex"),
        ("real skew-symmetric", "3", "negative"),
        ("pattern general", "", "no values"),
    ] {
        let text = matrix(&format!("coordinate {kind}"), &format!("2 2 1\n2 1 {value}\n"));
        assert_refused(&text, "--weighted", Some(1), &[cause]);
        assert!(!read(&text).reading().flags_for_ignored().contains(&"--weighted".into()));
    }
}

#[test]
fn stp_mixes_edges_arcs_and_pairs_of_arcs() {
    let text = stp("Edges 1\nArcs 2\nE 1 2 3 # metres\nA 3 1 4\nAA 2 3 5 6");
    let document = assert_arcs(&text, "--directed --weighted", "1>2 3|2>1 3|2>3 5|3>1 4|3>2 6");
    assert_eq!(document.notes(), [""; 0]);
}

#[test]
fn pajek_weighs_one_where_it_gives_no_value() {
    let text = "*Vertices 3\n1 \"c\"\n2 \"b\"\n3 \"a\"\n*Arcs\n1 2 c Blue\n2: 2 3 2.5 l \"x\"\n";
    assert_noted(&assert_arcs(text, "--directed --weighted", "b>a 2.5|c>b 1"), "the weight 1");
    assert_offered(text, &["--directed", "--weighted"]);
    let lists = "*Vertices 3\n*Arcslist\n1 2 3\n*Edgeslist\n2 3\n";
    assert_arcs(lists, "--directed --weighted", "1>2 1|1>3 1|2>3 1|3>2 1");
    assert_refused(&lists.replace("1 2", "1 -2"), "--weighted", Some(3), &["negative"]);
    let matrix = "*Vertices 3\n*Matrix\n0 2 0\n0 0 0\n.5 0 0\n*Edges\n2 3 4\n";
    assert_arcs(matrix, "--directed --weighted", "1>2 2|2>3 4|3>1 0.5|3>2 4");
    assert_arcs("*Vertices 3 1\n*Matrix\n0 6\n", "--directed --weighted", "1>3 6|3>1 6");
}

#[test]
fn gml_takes_weight_before_value() {
    assert_arcs(&gml("edge [ source 2 target 1 value 3 ]"), "--weighted", "1~2 3");
    let text = gml("edge [ source 2 target 1 value 3 weight 4 graphics [ weight 9 ] ]");
    assert_eq!(assert_arcs(&text, "--weighted", "1~2 4").reading().ignored(), ["value"]);
    assert_offered(&text, &["--weighted", "--weight value"]);
    let mixed = gml("edge [ source 2 target 1 directed 1 ] edge [ source 2 target 3 ]");
    assert_arcs(&mixed, "--directed", "2>1|2>3|3>2");
    let twice = gml("edge [ source 2 target 1 weight 3 weight 4 ]");
    assert_refused(&twice, "--weighted", Some(2), &["two weights"]);
}

#[test]
fn graphml_has_defaults_for_keys_and_directions() {
    let keys = "<key id='d0' for='edge' attr.name='weight' attr.type='long'><default>7</default></key>\
                <key id='d1' for='edge' attr.name='weight' attr.type='double'/>\
                <key id='d2' for='node' attr.name='weight'><default>9</default></key>";
    let edges = "<edge source='1' target='2' directed='false'/>\
                 <edge source='3' target='2'><data key='d1'>\n 0.5\n</data></edge>";
    let text = graphml(keys, "directed", edges);
    assert_arcs(&text, "--directed --weighted", "1>2 7|2>1 7|3>2 0.5");
    assert_offered(&text, &["--directed", "--weighted"]);
    let own = graphml("", "undirected", "<edge source='2' target='1' directed='true'/>");
    assert_arcs(&own, "--directed", "2>1");
    let field = "<edge source='2' target='1'><data key='directed'>false</data></edge>";
    let document = assert_arcs(&graphml("", "directed", field), "--directed", "2>1");
    assert!(document.reading().doubts()[0].contains("says otherwise"));
}

#[test]
fn graphml_gives_no_edge_the_weight_of_one_around_it() {
    let edges = "<edge source='1' target='2'><data key='weight'>1</data><graph>\n\
                 <edge source='2' target='3'/></graph><data key='weight'>1</data></edge>";
    assert_refused(&graphml("", "undirected", edges), "--weighted", Some(3), &["outer edge"]);
}

#[test]
fn gexf_weighs_one_unless_another_field_may_be_meant() {
    let edges =
        "<edge source='1' target='2' type='mutual'/><edge source='3' target='2' weight='2.0'/>";
    let text = gexf("<graph defaultedgetype='directed'>", edges);
    assert_noted(&assert_arcs(&text, "--directed --weighted", "1>2 1|2>1 1|3>2 2"), "weight 1");
    let head = "<graph><attributes class='edge'><attribute id='0' title='km'><default>8</default>\
                </attribute></attributes>";
    let edges = "<edge source='1' target='2'/><edge source='2' target='3'>\
                 <attvalues><attvalue for='0' value='3'/></attvalues></edge>";
    assert_arcs(&gexf(head, edges), "--weight km", "1~2 8|2~3 3");
    assert_refused(&gexf(head, edges), "--weighted", None, &["--weight km"]);
}

#[test]
fn gdf_has_defaults_for_columns() {
    let text = "nodedef>name\na\nb\nc\nedgedef>node1,node2,Weight DOUBLE default 3,directed BOOLEAN\n\
                a,b\nc,b,1.5,true\n";
    assert_arcs(text, "--directed --weighted", "a>b 3|b>a 3|c>b 1.5");
    assert_offered(text, &["--directed", "--weighted"]);
}

#[test]
fn dot_defaults_hold_within_their_scope() {
    let text = "digraph { edge [weight=1]; a -> b; subgraph s { edge [weight=2]; b -> c; { c -> d } }
                d -> e; edge [weight=3]; subgraph s { e -> f } f -> g [weight=9][weight=4]; g -> h }";
    assert_arcs(text, "--directed --weighted", "a>b 1|b>c 2|c>d 2|d>e 1|e>f 2|f>g 4|g>h 3");
    assert_offered("graph { { edge [weight=2]; a -- b } c -- d [weight=1] }", &["--weighted"]);
    assert_offered("graph { { edge [weight=2]; a -- b [weight=1] } c -- d }", &[]);
    assert_offered("graph { a -- b; edge [weight=2]; c -- d }", &[]);
}

#[test]
fn dot_attributes_belong_to_a_whole_chain_but_not_to_the_edges_inside_it() {
    let text = "digraph { a -> { edge [len=7]; b -> c } -> d [len=2] }";
    assert_arcs(text, "--directed --weight len", "a>b 2|a>c 2|b>c 7|b>d 2|c>d 2");
}

#[test]
fn dot_changes_an_edge_of_a_strict_graph() {
    let body = "graph { edge [weight=1]; a -- b [weight=2]; b -- a [weight=5]; a -- b }";
    assert_arcs(body, "--weighted", "a~b 1");
    assert_noted(&assert_arcs(&format!("strict {body}"), "--weighted", "a~b 5"), "last weight");
    let arcs = "strict digraph { a -> b; b -> a [weight=5]; a -> b [weight=2] }";
    assert_arcs(arcs, "--directed --weighted", "a>b 2|b>a 5");
}

#[test]
fn dot_arrowheads_raise_a_doubt() {
    let text = "digraph {\na -> b [dir=forward]\nb -> c [dir=back] }";
    let document = assert_arcs(text, "--directed", "a>b|b>c");
    assert!(document.reading().doubts()[0].contains("first on line 3"));
    assert!(read(text).reading().doubts().is_empty());
}

#[test]
fn json_numbers_are_as_written_and_links_are_arcs_unless_denied() {
    let lists = r#""nodes": [1, 2], "links": [{"source": 2, "target": 1, "weight": 0.1000000000000000000001}]"#;
    let arc = "2>1 0.1000000000000000000001";
    assert_arcs(&format!("{{{lists}}}"), "--directed --weighted", arc);
    for setting in [r#""directed": false"#, r#""options": {"type": "undirected"}"#] {
        assert_arcs(&format!("{{{lists}, {setting}}}"), "--directed", "1>2|2>1");
    }
    let mixed = r#"{"graph": {"nodes": {"a": {}, "b": {}, "c": {}}, "edges": [
        {"source": "a", "target": "b", "directed": false, "metadata": {"weight": 2}},
        {"source": "c", "target": "b", "data": {"weight": 1E1}}]}}"#;
    assert_arcs(mixed, "--directed --weighted", "a>b 2|b>a 2|c>b 10");
    let adjacency = r#"{"directed": true, "nodes": [{"id": "a"}, {"id": "b"}],
        "adjacency": [[], [{"id": "a", "weight": 3}]]}"#;
    assert_arcs(adjacency, "--directed --weighted", "b>a 3");
    assert_arcs(r#"{"nodes": [1, 2], "links": [[2, 1, 0.5]]}"#, "--weighted", "1~2 0.5");
}

#[test]
fn tntp_links_are_arcs_with_several_numbers() {
    let with_header = |header: &str| {
        format!(
            "<NUMBER OF NODES> 2\n<NUMBER OF LINKS> 1\n<END OF METADATA>\n{header}\n2 1 900 6 4.5 ;\n"
        )
    };
    let text = with_header("~\tinit_node\tterm_node\tcapacity\tmiles\tminutes\t;");
    assert_arcs(&text, "--directed --weight minutes", "2>1 4.5");
    assert_refused(&text, "--weighted", None, &["--weight capacity or --weight miles"]);
    for header in ["", "~ Init node Term node Capacity Length Free Flow Time ;"] {
        assert_arcs(&with_header(header), "--directed --weight free_flow_time", "2>1 4.5");
    }
    let unusual = with_header("~ Init node Term node Length Capacity Free Flow Time ;");
    assert_refused(&unusual, "--weight length", None, &["no edge has a field"]);
}

#[test]
fn only_digraph6_has_arcs_and_none_of_the_three_has_weights() {
    assert_arcs("&DI?AO?\n", "--directed", "0>2|0>4|3>1|3>4");
    for text in ["Bg\n", ":Bd\n"] {
        assert_arcs(text, "--directed", "0>1|1>0|1>2|2>1");
        assert_refused(text, "--weighted", Some(1), &["no weights"]);
    }
}

#[test]
fn the_graph_remembers_how_it_was_measured() {
    let measure = Measure::default().directed().weight("len").round(2);
    let options = ReadOptions::default().measure(measure.clone());
    let document = read_with("digraph { a -> b [len=0.125] }", &options).unwrap();
    assert_eq!((document.graph().measure(), &*arcs(document.graph())), (&measure, "a>b 0.12"));
}
