//! The corners of each format that the samples do not reach.

use graphcert::formats::{Format, ReadOptions};

use crate::{assert_reads, assert_refused, outline, read, read_with};

/// The file gives this graph, with just these things ignored and no doubt, also by its own flags.
#[track_caller]
pub fn assert_settled(text: &str, expected: &str, ignored: &[&str]) {
    let document = read(text);
    assert_eq!(outline(document.graph()), expected, "{text}");
    assert_eq!(document.reading().ignored(), ignored, "{text}");
    assert_eq!(document.reading().doubts(), [""; 0], "{text}");
    assert_flags_settle(text);
}

#[track_caller]
pub fn assert_doubted(text: &str, expected: &str, doubt: &str) {
    let document = read(text);
    assert_eq!(outline(document.graph()), expected, "{text}");
    let doubts = document.reading().doubts();
    assert!(doubts.len() == 1 && doubts[0].contains(doubt), "{text}: {doubts:?}");
    assert!(read_with(text, &ReadOptions::default().strict(true)).is_err());
}

#[track_caller]
pub fn assert_flags_settle(text: &str) {
    let document = read(text);
    let flags = document.reading().options();
    let options = flags.chunks(2).fold(ReadOptions::default().strict(true), |options, flag| {
        options.flag(&flag[0], &flag[1]).unwrap()
    });
    assert_eq!(read_with(text, &options).unwrap().graph(), document.graph(), "{text}");
}

#[test]
fn metis() {
    assert_reads("4 1\n2\n1\n\n\n\n", "1~2|3|4", "");
    assert_reads("3 2 110 2\n9 8 7 2\n9 8 7 1 3\n9 8 7 2\n", "1~2|2~3", "weights");
    assert_reads("4 2\n2\n1 3\n2\n", "1~2|2~3|4", "isolated");
    assert_reads("3 3 0\n2 3\n3\n\n", "1~2|1~3|2~3", "direction");
}

#[test]
fn dimacs_and_pace() {
    assert_reads("p td 0 0\n", "", "");
    assert_reads("p sp 3 2\na 1 2 7\na 2 1 7\n", "1~2|3", "direction");
    assert_reads("p col 2 2\ne 1 2\n", "1~2", "both directions");
    assert_reads("p tw 3 1\n1 2\n2 3\n", "1~2|2~3", "declares 1 edge, but the file lists 2");
    assert_reads("p ocr 1 2 1 1\n1\n2\n3\n1 3\n", "1~3|2", "");
}

#[test]
fn matrix_market() {
    assert_reads(
        "%MatrixMarket matrix coordinate pattern general\n3 3 1\n1 2\n",
        "1~2|3",
        "direction",
    );
    assert_reads(
        "%%MatrixMarket matrix array real symmetric\n3 3\n0\n1\n0\n0\n1\n0\n",
        "1~2|2~3",
        "",
    );
    assert_reads(
        "%%MatrixMarket matrix array real skew-symmetric\n3 3\n0\n2\n0\n",
        "1~3|2",
        "weights",
    );
    assert_reads("%%MatrixMarket matrix array complex hermitian\n2 2\n0 0\n0 1\n0 0\n", "1~2", "");
}

#[test]
fn pajek() {
    assert_reads("*Vertices 3 1\n*Matrix\n0 1\n", "1~3|2", "");
    assert_reads(
        "*Vertices 2\n1 \"a b\"\n2 \"a b\"\n*Arcs :1 \"likes\"\n1 2\n",
        "1~2",
        "occurs twice",
    );
    assert_reads(
        "*Vertices 2\n1 \"a \\\"b\\\" c\" 0 0\n2 d\n*Edges\n1 2\n",
        "d~a \"b\" c",
        "by label",
    );
    assert_reads("*Vertices 2\n0 \"0\"\n1 \"1\"\n*Edges\n0 1\n", "0~1", "");
    assert_reads(
        "*Network\n*Vertices 3\n*Edges\n1 2\n*Partition p\n*Vertices 3\n1\n1\n2\n",
        "1~2|3",
        "",
    );
}

#[test]
fn gml() {
    assert_reads(
        "graph [ node [ id 1 label \"a\" ] node [ id 2 ] ]",
        "1|2",
        "no label on 1 vertex",
    );
    assert_reads("graph [ node [ id 1 name \"&eacute;&x\" ] ] graph [ ]", "é&x", "second graph");
    assert_reads(
        "graph\n[\nCreator Gephi\nnode [ id 1 label \"a\"b\" Big Class 3 ]\n]",
        "a\"b",
        "by label",
    );
}

#[test]
fn graphml() {
    let file = |inner: &str| {
        format!("<graphml><key id='k' attr.name='name'/><graph>{inner}</graph></graphml>")
    };
    assert_reads(&file("<node id='a'><graph><node id='b'/></graph></node>"), "a|b", "flattened");
    assert_reads(
        &file("<node id='a'/><hyperedge><endpoint node='a'/></hyperedge>"),
        "a",
        "1 hyperedge",
    );
    assert_reads(&file("<node id='n0'><data key='k'>x &amp; y</data></node>"), "x & y", "by label");
    assert_reads(&file("<node id='a'><data key='k'>x</data></node>"), "a", "");
    assert_reads(
        &file(
            "<node id='a'><data key='d'><y:S><y:NodeLabel>x<y:M/></y:NodeLabel></y:S></data></node>",
        ),
        "x",
        "by label",
    );
    assert_reads(&file("<edge source='a' target='b' directed='true'/>"), "a~b", "direction");
}

#[test]
fn dot() {
    assert_reads("digraph { {a b} -> {c; {d}} -> e }", "a~c|a~d|b~c|b~d|c~e|d~e", "direction");
    assert_reads("graph { graph [ a=b ] \"x\" + \"y\" -- -1.5 [w=1e-05] }", "xy~-1.5", "\"w\"");
    assert_reads("graph { subgraph s {a} b -- subgraph s {c} }", "a~b|b~c", "");
    assert_reads("graph { a [label=x] b [label=y] a -- b [label=z] }", "x~y", "by label");
    assert_reads("# made by cpp\ngraph { \"a\\\nb\" -- \"\\\"\" }", "\"~ab", "");
}

#[test]
fn json() {
    let names = r#""nodes":[{"name":"a"},{"name":"b"}]"#;
    assert_reads(
        &format!(r#"{{{names},"links":[{{"source":0,"target":1,"value":2}}]}}"#),
        "a~b",
        "weights",
    );
    assert_reads(
        &format!(r#"{{{names},"links":[{{"source":"a","target":"b"}},]}}"#),
        "a~b",
        "by label",
    );
    assert_reads(
        r#"{"nodes":[{"id":"a"},{"id":"b"}],"edges":[{"source":0,"target":1}]}"#,
        "a~b",
        "places",
    );
    assert_reads(
        r#"{"nodes":[{"id":[0,1]},{"id":"\u00e9"}],"adjacency":[[{"id":"é"}],[]]}"#,
        "é~(0, 1)",
        "",
    );
    assert_reads(r#"{"elements":{"nodes":[{"data":{"id":"a"}}],"edges":[]}}"#, "a", "");
    assert_reads(r#"{"graph":{"directed":true,"nodes":{"a":{}},"edges":[]}}"#, "a", "direction");
    assert_reads("[[1,2],[2,3]]", "1~2|2~3", "from the edges");
}

#[test]
fn metis_that_could_be_pairs_is_doubted_until_the_format_is_given() {
    let cycle = "4 4\n2 4\n1 3\n2 4\n1 3\n";
    assert_doubted(cycle, "1~2|1~4|2~3|3~4", "--format metis");
    assert_flags_settle(cycle);
}

#[test]
fn numeric_fields_of_edges_are_named() {
    let gml = "graph [ edge [ id 7 key 0 source 1 target 2 km \"2.5\" road \"A1\" directed 1 \
               graphics [ width 2 ] toll +INF ] ]";
    assert_settled(gml, "1~2", &["directions", "km", "toll"]);
    let dot = "graph { edge [weight=2] a [width=3] a -- b [len=\"1.5\", key=0, color=red] }";
    assert_settled(dot, "a~b", &["len", "weight"]);
    assert_settled("graph { a -- b; edge [weight=2]; node [width=1] }", "a~b", &[]);
    assert_settled("p sp 2 1\na 1 2 7\n", "1~2", &["directions", "weights"]);
}

#[test]
fn weights_of_vertices_are_only_noted() {
    for text in [
        "p edge 2 1\nn 1 5\ne 1 2\n",
        "2 1 010\n5 2\n6 1\n",
        "SECTION Graph\nNodes 2\nE 1 2 1\nEND\nSECTION Terminals\nTP 1 5\nEND\n",
    ] {
        assert_settled(text, "1~2", &[]);
        assert_reads(text, "1~2", "weights of the vertices");
    }
}

#[test]
fn a_wide_space_inside_a_name_stays_in_it() {
    for space in ['\u{3000}', '\u{a0}', '\u{2003}'] {
        for text in [
            "graph { a_b -- c }",
            "graph {\n_a_b_--_c_[color=red_style=bold]\n}",
            "graph { x [label=a_b] y [label=c] x -- y }",
            "*Vertices 2\n1 a_b 0.1 0.2\n2 c\n*Edges\n1 2\n",
            "graph [ node [ id 1 label a_b ] node [ id 2 label c ] edge [ source 1 target 2 ] ]",
            "nodedef>name\na_b\nc\nedgedef>node1,node2\na_b,c\n",
        ] {
            let text = text.replace('_', &space.to_string());
            assert_settled(&text, &format!("c~a{space}b"), &[]);
        }
    }
}

#[test]
fn a_no_break_space_may_stand_for_every_blank() {
    for text in [
        "strict graph G {\n  a -- {b c}\n}",
        "*Vertices 3\n 1 a 0.1 0.2\n 2 b ic Red\n 3 \"c\"\n*Edges\n1 2\n1 3\n",
        "graph [ edge [ source a target b ] edge [ source a target c ] ]",
    ] {
        assert_settled(&text.replace(' ', "\u{a0}"), "a~b|a~c", &[]);
    }
    assert_settled("graph { 1 -- {2\u{a0}3} }", "1~2|1~3", &[]);
    assert_settled("p\u{a0}edge 2 1\n\u{a0}e 1\u{a0}2\n", "1~2", &[]);
}

#[test]
fn a_string_may_end_in_a_backslash() {
    let gml = |first: &str, second: &str| {
        format!(
            "graph [ edge [ source 1 target 2 label {first} ] edge [ source 2 target 3 label {second} ] ]"
        )
    };
    for (first, second) in
        [(r#""C:\""#, r#""x""#), (r#""\""#, r#""\""#), (r#""\""#, r#""a \"b\"""#)]
    {
        assert_settled(&gml(first, second), "1~2|2~3", &[]);
    }
    assert_settled(r#"graph [ node [ label "a\" id 1 note "b" ] ]"#, r"a\", &[]);
    assert_settled(r#"graph [ node [ label "5\" disk" id 1 ] ]"#, "5\" disk", &[]);
    assert_settled("*Vertices 1\n1 \"a\\\" 0 0 url \"b\"\n*Edges\n", r"a\", &[]);
}

#[test]
fn in_dot_a_backslash_always_escapes_a_quote() {
    assert_refused("graph {\na -- b [label=\"\\\"]\nb -- c [label=\"/\"] }", 3, "string on line 2");
    assert_refused("graph {\n\"a\\\" -- b }", 2, "does not end a string");
    assert_doubted("graph { \"a\\\" -- \"#b\"\n}", "a\" -- ", "double the backslash");
    assert_settled(r#"graph { "5\" disk" -- "b\\" }"#, r#"b\\~5" disk"#, &[]);
}

#[test]
fn any_number_of_keys_may_come_before_a_gml_graph() {
    let graph = "graph [ edge [ source 1 target 2 ] ]";
    assert_settled(&format!("{}{graph}", "Comment \"a, b\"\nVersion 2.5\n".repeat(30)), "1~2", &[]);
    let legend = format!("legend [\n{}]\n", "entry [\ntext \"t\"\n]\n".repeat(30_000));
    assert_settled(&format!("{legend}{graph}"), "1~2", &[]);
    let pairs = format!("{}% from graph [ x ]\n", "a b\n".repeat(30));
    assert_eq!(read(pairs).reading().format(), Format::EdgeList);
}

#[test]
fn a_last_edge_without_its_value_is_doubted() {
    let matrix = "%%MatrixMarket matrix coordinate real symmetric\n";
    for text in [
        &format!("{matrix}3 3 2\n2 1 0.5\n3 1"),
        &format!("{matrix}3 3 2\n2 1 0.5\n3 1\n\n"),
        "p sp 3 2\na 1 2 5\na 3 1",
        "p edge 3 2\ne 1 2 5\ne 3 1",
        "*Vertices 3\n*Edges\n1 2 5\n3 1",
        "<NUMBER OF NODES> 3\n<NUMBER OF LINKS> 2\n1 2 5 ;\n3 1",
    ] {
        assert_doubted(text, "1~2|1~3", "cut off");
    }
    let long = format!("{matrix}3 3 100001\n{}3 1", "2 1 0.5\n".repeat(100_000));
    assert_doubted(&long, "1~2|1~3", "line 100003");
    assert_refused("SECTION Graph\nNodes 3\nE 1 2 5\nE 3 1", 4, "cut off");
    let inner: String = (2..13).map(|v| format!("{} {}\n", v - 1, v + 1)).collect();
    assert_refused(&format!("13 13\n2 13\n{inner}1 1"), 13, "does not list");
    assert_refused("3 2 001\n2 5 3 5\n1 5\n1", 4, "lacks a weight");
    assert_settled(&format!("{matrix}3 3 2\n2 1\n3 1"), "1~2|1~3", &[]);
    assert_settled("*Vertices 3\n*Edges\n1 2 5\n3 1\n", "1~2|1~3", &["weights"]);
}

#[test]
fn reopening_a_dot_subgraph_costs_only_what_it_adds() {
    let steps = |step: fn(u32) -> String| {
        format!("graph {{ {} }}", (0..8000).map(step).collect::<String>())
    };
    let path = steps(|v| format!("subgraph s {{ {v} }} {v} -- {}\n", v + 1));
    assert_eq!(read(path).graph().edge_count(), 8000);
    let star = steps(|v| format!("subgraph s {{ hub }} -- {v}\n"));
    assert_eq!(read(star).graph().edge_count(), 8000);
    let clique = steps(|v| format!("subgraph s {{ {v} }} -- {v} "));
    assert_refused(&clique, 1, "expand");
}

#[test]
fn an_stp_comment_needs_no_blank_before_it() {
    let text = "SECTION Graph# g\nNodes 2#two\nEdges 1 # one\nE 1 2# no weight\nEND#\nEOF\n";
    assert_settled(text, "1~2", &[]);
}

#[test]
fn a_pajek_edge_may_name_its_relation() {
    let text =
        "*Vertices 4\n*Edges :1 \"a\"\n*Edges\n2: 1 2\n3:2 3 1 l \"x:y\"\n*Edgeslist\n1 : 4 1 3\n";
    assert_reads(text, "1~2|1~4|2~3|3~4", "3 relations");
}

#[test]
fn gdf() {
    let text = "# made by hand\nnodedef> name VARCHAR,label VARCHAR(32),color\n\
                1,'Smith, J',\"1,2,3\"\n2, \"O\"\"Neil\" ,\n#3,'A 'b' c'\n\
                edgedef>node1,node2,directed BOOLEAN,color,\"trip time\" VARCHAR,id INT\n\
                '1',2,true,'4,5,6',2.5,0\n";
    assert_settled(text, "O\"Neil~Smith, J|A 'b' c", &["directions", "trip time"]);
    assert_settled("edgedef>w INT,node1,node2,directed\n5,a,b,false\n", "a~b", &["w"]);
    assert_settled("edgedef>a,b,directed BOOLEAN default true\n1,2\n", "1~2", &["directions"]);
    assert_doubted("nodedef>name\na\n", "a", "cut off");
    assert_doubted("nodedef>name,label\na,Smith, J\nedgedef>node1,node2\n", "Smith", "line 2");
    assert_refused("nodedef>name\na\nedgedef>node1,node2\na,b\n", 4, "no node has that id");
    assert_refused("nodedef>name\na\nedgedef>node1,node2\na\n", 4, "lacks an end");
    assert_refused("nodedef>name,label\na,'two\nlines'\n", 2, "quote");
}

#[test]
fn tntp() {
    let file =
        |rest: &str| format!("<NUMBER OF NODES> 3\n<NUMBER OF LINKS> 2\n<END OF METADATA>\n{rest}");
    let tabbed = file("~ \tInit node \tTerm node \tFree Flow Time\t;\n\t1\t2\t5\t;\n\t2\t1\t5;\n");
    assert_settled(&tabbed, "1~2|3", &["directions", "Free Flow Time"]);
    let numbered = file("~ link_id init_node term_node length\n1 2 3 5 ;\n2 3 2 5 ;\n");
    assert_settled(&numbered, "2~3|1", &["directions", "length", "link_id"]);
    assert_settled(&file("70 80 1;\n80 90 1;\n"), "70~80|80~90", &["directions", "weights"]);
    assert_refused(&file("1 2 1;\n3 4 1;\n"), 2, "declares 3 nodes");
    assert_refused(&file("1 2 1;\n"), 2, "cut off");
    assert_refused(&file("~ Tail Head : Volume Cost ;\n1 2 : 5 6 ;\n"), 4, "flows");
    assert_refused(&file("Origin 1\n2 : 5.0;\n"), 4, "trips");
    assert_refused("<NUMBER OF ZONES> 2\n<TOTAL OD FLOW> 6.0\n", 2, "trips");
    assert_refused("Node\tX\tY\t;\n1\t50\t51\t;\n", 1, "coordinates");
}
