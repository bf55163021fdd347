//! The places that files give their vertices, as a report draws them.

use graphcert::Question;
use graphcert::report::Report;

use crate::read;

/// Where the vertices `a`, `b` and `c` are drawn, if at the places of the file.
fn drawn(text: &str) -> Option<[[f64; 2]; 3]> {
    let document = read(text);
    let answer = graphcert::solve(document.graph(), &Question::radius()).unwrap();
    let svg = Report::new(&answer, "").coordinates(document.coordinates()).svg("");
    let place = |name| {
        let title = format!("<title>{name}</title></circle>");
        let circle = svg.lines().find(|line| line.ends_with(&title)).unwrap();
        [1, 3].map(|field| circle.split('"').nth(field).unwrap().parse().unwrap())
    };
    svg.contains("The places are those of the file").then(|| ["a", "b", "c"].map(place))
}

/// In each file `b` is twice as far to the right of `a` as `c` is above it.
#[test]
fn each_format_gives_its_places_the_right_way_up() {
    let gml = |a, b, c| {
        format!(
            "graph [ node [ id 1 label \"a\" {a} ] node [ id 2 label \"b\" {b} ] node [ id 3 label \"c\" {c} ]
             edge [ source 1 target 2 ] edge [ source 1 target 3 ] ]"
        )
    };
    let graphml = |keys, data: fn(u8, u8) -> String| {
        format!(
            r#"<graphml xmlns:y="y">{keys}<graph><node id="a">{}</node><node id="b">{}</node><node id="c">{}</node>
               <edge source="a" target="b"/><edge source="a" target="c"/></graph></graphml>"#,
            data(0, 0),
            data(2, 0),
            data(0, 1)
        )
    };
    let files = [
        gml("x 0 y 0", "x 2 y 0", "x 0 y 1"),
        gml("graphics [ x 0 y 0 ]", "graphics [ w 9 x 2.0 y 0 ]", "graphics [ x 0 y -1 ]"),
        // At 60 degrees north, a degree of longitude is half as long as one of latitude.
        gml("Longitude 0 Latitude 60", "Longitude 0.04 Latitude 60", "Longitude 0 Latitude 60.01"),
        graphml(r#"<key id="d0" for="node" attr.name="x"/><key id="d1" for="node" attr.name="y"/>"#, |x, y| {
            format!(r#"<data key="d0">{x}</data><data key="d1"> {y} </data>"#)
        }),
        graphml(r#"<key id="d0" for="node" yfiles.type="nodegraphics"/>"#, |x, y| {
            format!(r#"<data key="d0"><y:ShapeNode><y:Geometry x="{x}" y="-{y}"/></y:ShapeNode></data>"#)
        }),
        r#"<gexf xmlns:viz="v"><graph><nodes><node id="a"><viz:position x="0" y="0"/></node>
           <node id="b"><viz:position x="2" y="0"/></node><node id="c"><viz:position x="0" y="1"/></node></nodes>
           <edges><edge source="a" target="b"/><edge source="a" target="c"/></edges></graph></gexf>"#
            .to_owned(),
        "nodedef>name VARCHAR,x DOUBLE,y DOUBLE\na,0,0\nb,2,0\nc,0,1\nedgedef>node1,node2\na,b\na,c\n".to_owned(),
        r#"{"nodes":[{"id":"a","x":0,"y":0},{"id":"b","x":"2","y":0},{"id":"c","y":1e0,"x":0}],
            "links":[{"source":"a","target":"b"},{"source":"a","target":"c"}]}"#
            .to_owned(),
        r#"{"elements":{"nodes":[{"data":{"id":"a"},"position":{"x":0,"y":0}},
            {"data":{"id":"b"},"position":{"x":2,"y":0}},{"position":{"x":0,"y":-1},"data":{"id":"c"}}],
            "edges":[{"data":{"source":"a","target":"b"}},{"data":{"source":"a","target":"c"}}]}}"#
            .to_owned(),
        r#"graph { a [pos="0,0"]; b [pos="2,0!"]; c [pos="0,1"]; a -- b [pos="9,9 8,8"]; a -- c }"#.to_owned(),
        "*Vertices 3\n1 \"a\" 0.1 0.3 0.5\n2 b 0.5 0.3\n3 \"c\" 0.1 0.1 0.5 ic Red\n*Edges\n1 2\n1 3\n".to_owned(),
    ];
    for text in files {
        let [a, b, c] = drawn(&text).unwrap_or_else(|| panic!("no places in {text}"));
        assert_eq!((a[1], a[0]), (b[1], c[0]), "{text}");
        let (across, up) = (b[0] - a[0], a[1] - c[1]);
        assert!(up > 10.0 && (across / up - 2.0).abs() < 0.01, "{across}, {up}: {text}");
    }
}

#[test]
fn steiner_files_give_places_too() {
    let text = "33D32945 STP File\nSECTION Graph\nNodes 2\nEdges 1\nE 1 2 1\nEND\n\
                SECTION Coordinates\nDD 1 0 0\nDD 2 5 5\nDD 7 1 1\nEND\nEOF\n";
    assert!(read(text).coordinates().is_some());
}

#[test]
fn faulty_places_are_passed_over_and_change_no_digest() {
    let file = |[a, b, c]: [&str; 3]| {
        format!(r#"graph {{ a [pos="{a}"]; b [pos="{b}"]; c [pos="{c}"]; a -- b; a -- c }}"#)
    };
    let digest = read("a b\na c\n").graph().sha256().to_owned();
    for (places, are_used) in [
        (["0,0", "2,0", "here"], true),
        (["0,0", "2,0", "1e999,NaN"], true),
        (["1e29,-1e29", "1e-300,0", "0,0"], true),
        (["0,0", "", "7"], false),
        (["1,1", "1,1", "1,1"], false),
    ] {
        let text = file(places);
        assert_eq!(read(&text).graph().sha256(), digest);
        let drawn = drawn(&text);
        assert_eq!(drawn.is_some(), are_used, "{text}");
        assert!(drawn.into_iter().flatten().flatten().all(|along| (0.0..760.0).contains(&along)));
    }
}
