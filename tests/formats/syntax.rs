//! The corners of each format that the samples do not reach.

use crate::assert_reads;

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
    assert_reads("graph { graph [ a=b ] \"x\" + \"y\" -- -1.5 [w=1e-05] }", "xy~-1.5", "");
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
