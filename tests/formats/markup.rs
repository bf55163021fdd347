//! GraphML, GEXF and JSON: their fields, entities, encodings and ways to refer to nodes.

use graphcert::formats::{Format, ReadOptions};

use crate::syntax::{assert_doubted, assert_flags_settle, assert_settled};
use crate::{assert_reads, assert_refused, outline, read, read_with};

const EDGE: &str = "<edge source='a' target='b'/>";

fn graphml(inner: &str) -> String {
    format!("<graphml><graph>{inner}</graph></graphml>")
}

#[test]
fn numeric_graphml_fields_are_named_whatever_their_type() {
    let text = "<graphml><key id='0' for='edge' attr.name='length' attr.type='string'/>\
        <key id='0' for='node' attr.name='x'/><key id='1' for='edge' attr.name='road'/>\
        <key id='2' attr.name='cost'><default>1</default></key>\
        <key id='3' for='edge' attr.name='id'/><key id='4' for='edge' attr.name='unused'/>\
        <graph><node id='a'><data key='0'>5</data></node><node id='b'/>\
        <edge id='7' source='a' target='b'><data key='0'>\n2.5\n</data><data key='1'>A1</data>\
        <data key='3'>7</data><data key='g'><y:E><y:EdgeLabel>4</y:EdgeLabel></y:E></data></edge>\
        </graph></graphml>";
    assert_settled(text, "a~b", &["cost", "label", "length"]);
}

#[test]
fn entities_are_expanded_or_refused_by_name() {
    let file = |declarations: &str, inner: &str| {
        format!("<!DOCTYPE graphml [{declarations}]>\n{}", graphml(inner))
    };
    let edge = "<edge source='&x;' target='b'/>";
    assert_settled(&file("<!ENTITY x \"&#97;\">", edge), "a~b", &[]);
    let labelled = "<node id='n'><data key='label'>&copy;</data></node>";
    assert_settled(&file("<!ENTITY copy 'c'>", labelled), "c", &[]);
    let long = format!("<!ENTITY x '{}'>", "a".repeat(257));
    for declarations in [
        "<!ENTITY x \"<node id='c'/>\">",
        "<!ENTITY x '&#60;node id=\"c\"/>'>",
        "<!ENTITY x SYSTEM 'more.xml'>",
        "<!ENTITY y 'a'><!ENTITY x '&y;&y;'>",
        "<!ENTITY % p SYSTEM 'more.dtd'>%p;<!ENTITY x 'a'>",
        "<!-- <!ENTITY x 'a'> --><!ENTITY x 'b'>",
        "",
        &long,
    ] {
        assert_refused(&file(declarations, "&x;"), 2, "\"&x;\"");
        assert_refused(&file(declarations, edge), 2, "\"&x;\"");
        assert_settled(&file(declarations, &format!("<desc>&x;</desc>{EDGE}")), "a~b", &[]);
    }
    assert_settled(&graphml("<node id='R&D;'/>"), "R&D;", &[]);
}

#[test]
fn content_that_is_kept_elsewhere_is_refused() {
    for inner in [
        "<locator xlink:href='g.graphml'/>",
        "<node id='a'><locator xlink:href='g.graphml'/></node>",
        "<xi:include href='edges.xml'/>",
        "<node id='a'><graph xlink:href='g.graphml'/></node>",
    ] {
        assert_refused(&graphml(inner), 1, "kept elsewhere");
    }
    assert_refused("<gexf><graph><edges><xi:include/></edges></graph></gexf>", 1, "elsewhere");
    assert_settled(&graphml("<node id='a' xlink:href='page.html'/>"), "a", &[]);
    assert_doubted(&graphml(&format!("<node id='a'/><group>{EDGE}</group>")), "a", "left out");
}

#[test]
fn a_declared_encoding_is_followed_or_refused_by_name() {
    let read_as = |before: &str, encoding: &str, name: &[u8]| {
        let start = format!(
            "{before}<?xml version='1.0' encoding='{encoding}'?><graphml><graph><node id='"
        );
        let bytes = [start.as_bytes(), name, b"'/></graph></graphml>"].concat();
        read_with(bytes, &ReadOptions::default()).map(|document| outline(document.graph()))
    };
    assert_eq!(read_as("", "iso-2022-jp", b"\x1b$B;3\x1b(B").unwrap(), "山");
    assert_eq!(read_as("", "cp932", b"\x8e\x52").unwrap(), "山");
    assert_eq!(read_as("\n  ", "KOI8_R", b"\xc4").unwrap(), "д");
    assert_eq!(read_as("", "latin-1", b"\xe9").unwrap(), "é");
    assert_eq!(read_as("", "UTF-16", "é".as_bytes()).unwrap(), "é");
    assert_eq!(read_as("", "cp437", b"a").unwrap(), "a");
    for (encoding, name) in
        [("cp437", &b"\x82"[..]), ("utf-7", b"+XHE-"), ("iso-2022-kr", b"\x0e;3\x0f")]
    {
        let error = read_as("", encoding, name).unwrap_err().to_string();
        assert!(error.contains(encoding), "{error}");
    }
}

#[test]
fn gexf() {
    let file = |attributes: &str, inner: &str| {
        format!(
            "<?xml version='1.0'?><!-- <graphml> -->\n<gexf><graph {attributes}>{inner}</graph></gexf>"
        )
    };
    let rich = file(
        "",
        "<attributes class='node'><attribute id='0' title='size'/></attributes>\
         <attributes class='edge'><attribute id='0' title='km' type='string'/>\
         <attribute id='1' title='toll'><default>0</default></attribute></attributes>\
         <nodes><node id='a' label='x &amp; y'><attvalues><attvalue for='0' value='1'/></attvalues>\
         <viz:size value='2'/></node><node id='b' label='z'/><node id='c' label='w'/></nodes>\
         <edges><edge id='0' source='a' target='b' weight='2'>\
         <attvalues><attvalue for='0' value='1.5'/></attvalues></edge></edges>",
    );
    assert_eq!(read(&rich).reading().format(), Format::Gexf);
    assert_settled(&rich, "z~x & y|w", &["km", "toll", "weight"]);
    let typed = |kind: &str| format!("<edges><edge source='a' target='b' type='{kind}'/></edges>");
    assert_settled(&file("defaultedgetype='directed'", EDGE), "a~b", &["directions"]);
    assert_settled(&file("defaultedgetype='directed'", &typed("mutual")), "a~b", &[]);
    assert_settled(&file("", &typed("directed")), "a~b", &["directions"]);
    let nested = format!(
        "<nodes><node id='a'><nodes><node id='b'/></nodes><edges>{EDGE}</edges></node></nodes>"
    );
    assert_reads(&file("", &nested), "a~b", "flattened");
    assert_reads(&file("mode='dynamic'", "<nodes><node id='a'/></nodes>"), "a", "all times");
    assert_refused(&file("", &format!("<node id='a'/>{EDGE}")), 2, "no node has that id");
    assert_refused(&file("", &format!("<links>{EDGE}</links>")), 2, "not in a list of edges");
    assert_refused("<gexf><graph><nodes>", 1, "cut off");
}

#[test]
fn numeric_json_fields_are_named() {
    let link = r#"[{"id":1,"key":0,"source":"a","target":"b","km":"2.5","road":"A1","properties":{"toll":3}}]"#;
    assert_settled(link, "a~b", &["km", "toll"]);
    assert_settled(r#"[["a","b",{"km":2}],["b","c","road"]]"#, "a~b|b~c", &["km"]);
    assert_settled(r#"[["a","b",2]]"#, "a~b", &["weights"]);
    let lists = r#"{"nodes":[{"id":1},{"id":2}],"adjacency":[[{"id":2,"km":5}],[]]}"#;
    assert_settled(lists, "1~2", &["km"]);
    let graphology = r#"{"options":{"type":"directed"},"nodes":[{"key":"a","attributes":{"id":1}},{"key":"b"}],
        "edges":[{"source":"a","target":"b","attributes":{"size":2}}]}"#;
    assert_settled(graphology, "a~b", &["directions", "size"]);
}

#[test]
fn json_nodes_without_ids_are_found_by_name_or_place() {
    let file = |[a, b, c]: [&str; 3], source: &str, target: &str| {
        format!(
            r#"{{"nodes":[{{"name":{a}}},{{"name":{b}}},{{"name":{c}}}],
                "links":[{{"source":{source},"target":{target}}}]}}"#
        )
    };
    let (numbers, strings) = (["1", "2", "3"], [r#""1""#, r#""2""#, r#""3""#]);
    assert_settled(&file(strings, r#""1""#, r#""2""#), "1~2|3", &[]);
    assert_settled(&file(strings, "0", "1"), "1~2|3", &[]);
    assert_settled(&file(numbers, "1", "3"), "1~3|2", &[]);
    assert_settled(&file(["0", "1", "2"], "1", "2"), "1~2|0", &[]);
    assert_doubted(&file(numbers, "1", "2"), "1~2|3", "could be places");
    assert_doubted(&file(strings, "1", "2"), "2~3|1", "could be names");
    let unknown = r#"{"nodes":[{"n":1},{"n":2},{"n":3}],"links":[{"source":1,"target":2}]}"#;
    assert_doubted(unknown, "1~2|0", "other numbers");
    let shifted = r#"{"nodes":[{"id":1},{"id":2}],"links":[{"source":0,"target":1}]}"#;
    assert_doubted(shifted, "1~2", "other numbers");
}

#[test]
fn json_ends_come_from_one_pair_of_keys() {
    assert_settled(r#"[{"src":"a","dst":"b","source":"web","to":"x"}]"#, "a~b", &[]);
    assert_settled(r#"[{"Source":"a","To":"b"}]"#, "a~b", &[]);
    let mixed = "[{\"source\":1,\"target\":2},\n{\"from\":2,\"to\":3},{\"src\":3,\"dst\":4}]";
    assert_doubted(mixed, "1~2|2~3|3~4", "2 links from other keys");
    assert!(read(mixed).reading().ignored().is_empty());
    assert!(
        read_with(r#"[{"src":1,"dst":2}]"#, &ReadOptions::default().columns("from", "to")).is_err()
    );
    assert_refused("[{\"source\":1,\"target\":2},\n{\"from\":2,\"until\":3}]", 2, "no source");
    let links = r#"[{"source":"web","target":"x","from":"a","to":"b"},{"source":"book","target":"y","from":"b","to":"c"}]"#;
    let error = read_with(links, &ReadOptions::default()).unwrap_err().to_string();
    assert!(error.contains("--columns source,target or --columns from,to"), "{error}");
    let chosen = read_with(links, &ReadOptions::default().columns("from", "to")).unwrap();
    assert_eq!(outline(chosen.graph()), "a~b|b~c");
    assert_settled(&format!(r#"{{"nodes":["a","b","c"],"edges":{links}}}"#), "a~b|b~c", &[]);
    let years = r#"[{"source":"a","target":"b","from":1999,"to":2005}]"#;
    assert_doubted(years, "a~b", "--columns from,to");
    assert_flags_settle(years);
    assert!(read_with("[[1,2,3]]", &ReadOptions::default().columns("2", "3")).is_err());
}

#[test]
fn cytoscape_may_list_nodes_and_edges_together() {
    let elements = r#"[{"data":{"id":"ab","source":"a","target":"b","score":0.5}},{"data":{"id":"a"}},
        {"data":{"id":"b"},"position":{"x":1}},{"data":{"id":"c","source":"web"},"group":"nodes"}]"#;
    assert_settled(elements, "a~b|c", &["score"]);
    assert_settled(&format!(r#"{{"style":[],"elements":{elements}}}"#), "a~b|c", &["score"]);
    assert_refused(r#"[{"data":{"id":"a"}},{"data":{"id":"e","source":"a"}}]"#, 1, "no target");
    assert_doubted(
        r#"[{"data":{"id":"a"}},{"data":{"id":"e","u":"a","v":"a"}}]"#,
        "a|e",
        "--columns",
    );
}
