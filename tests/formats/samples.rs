//! One graph, a triangle with a tail, in every format that is detected and keeps names.

use graphcert::formats::{Format, ReadOptions, read_graph};

use crate::{outline, read, read_with, reader};

pub const PAW: &str = "1~2|1~3|2~3|3~4";

pub const SAMPLES: [(Format, &str); 14] = [
    (Format::EdgeList, include_str!("samples/paw.txt")),
    (Format::EdgeList, include_str!("samples/out.paw")),
    (Format::Csv, include_str!("samples/paw.csv")),
    (Format::Tsv, include_str!("samples/paw.tsv")),
    (Format::Metis, include_str!("samples/paw.graph")),
    (Format::Pace, include_str!("samples/paw.gr")),
    (Format::Dimacs, include_str!("samples/paw.col")),
    (Format::MatrixMarket, include_str!("samples/paw.mtx")),
    (Format::Stp, include_str!("samples/paw.stp")),
    (Format::Pajek, include_str!("samples/paw.net")),
    (Format::Gml, include_str!("samples/paw.gml")),
    (Format::GraphMl, include_str!("samples/paw.graphml")),
    (Format::Dot, include_str!("samples/paw.dot")),
    (Format::Json, include_str!("samples/paw.json")),
];

#[test]
fn every_format_is_detected_and_gives_the_same_digest() {
    let digest = read("1 2\n1 3\n2 3\n3 4\n").graph().sha256().to_owned();
    for (format, text) in SAMPLES {
        assert_eq!(reader(text, &ReadOptions::default()).unwrap().format(), format);
        assert_eq!(outline(read(text).graph()), PAW, "{format}");
        let named = read_with(text, &ReadOptions::default().format(format)).unwrap();
        assert_eq!(named.graph().sha256(), digest, "{format}");
    }
}

#[test]
fn only_stp_has_terminals_and_the_root_is_one() {
    for (format, text) in SAMPLES {
        assert_eq!(read(text).terminals(), (format == Format::Stp).then_some(&[0, 3][..]));
    }
}

#[test]
fn a_path_is_read_and_named_in_errors() {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/formats/samples");
    assert_eq!(outline(&read_graph(format!("{folder}/paw.gr.gz")).unwrap()), PAW);
    assert!(read_graph("no such file").unwrap_err().to_string().starts_with("no such file: "));
}
