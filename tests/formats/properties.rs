//! What must hold for any input. The fuzz targets include this file.

use std::io::{Cursor, ErrorKind};

use graphcert::formats::{Document, Format, ReadOptions, Reader, write_graph};
use graphcert::{Graph, GraphBuilder, Measure};

const WRITABLE: [Format; 6] =
    [Format::EdgeList, Format::Csv, Format::GraphMl, Format::Dot, Format::Graph6, Format::Sparse6];

const MEASURES: [&str; 4] =
    ["--directed", "--weighted", "--directed --round 2", "--directed --weight length"];

/// Reading gives an error that names the file, or a simple graph that survives being written. So
/// does reading with a measure, which the length of the input chooses. That changes no edge.
pub fn reads_or_refuses(bytes: &[u8], format: Option<Format>) {
    let measure = measure_of(MEASURES[bytes.len() % MEASURES.len()].split(' '));
    let documents = [Measure::default(), measure].map(|measure| first_read(bytes, format, measure));
    if let [Some(plain), Some(measured)] = documents
        && plain.reading().options() == measured.reading().options()
    {
        let [plain, measured] = [plain.graph(), measured.graph()];
        assert!(plain.vertices() == measured.vertices() && plain.edges().eq(measured.edges()));
    }
}

/// Tests the first graphs in `bytes`, and returns the very first if it is read.
fn first_read(bytes: &[u8], format: Option<Format>, measure: Measure) -> Option<Document> {
    let limits =
        ReadOptions::default().max_vertices(300).max_bytes(1 << 20).measure(measure.clone());
    let mut first = None;
    let options = format.into_iter().fold(limits.clone(), ReadOptions::format);
    let records = match Reader::new(Cursor::new(bytes.to_vec()), "input", &options) {
        Ok(reader) => reader.take(20).collect(),
        Err(error) => vec![Err(error)],
    };
    for (index, record) in records.into_iter().enumerate() {
        match record.and_then(|record| record.parse()) {
            Err(error) => assert!(error.to_string().starts_with("input:"), "{error}"),
            Ok(document) => {
                let graph = document.graph();
                assert_eq!(graph.measure(), &measure);
                for u in graph.vertices() {
                    assert_eq!(graph.vertex(&graph.name(u)), Some(u));
                    assert!(graph.neighbors(u).is_sorted_by(|a, b| a < b));
                    assert!(graph.neighbors(u).iter().all(|&v| v != u && graph.has_edge(v, u)));
                }
                survives_writing(graph);
                if index == 0 {
                    reads_again_without_guessing(bytes, &document, limits.clone());
                    first = Some(document);
                }
            }
        }
    }
    first
}

/// The measure that these words of a command line ask for.
pub fn measure_of<'a>(mut words: impl Iterator<Item = &'a str>) -> Measure {
    let mut measure = Measure::default();
    while let Some(flag) = words.next() {
        measure = match flag {
            "--directed" => measure.directed(),
            "--weighted" => measure.weighted(),
            "--weight" => measure.weight(words.next().unwrap()),
            "--round" => measure.round(words.next().unwrap().parse().unwrap()),
            _ => panic!("{flag} is no flag for a measure"),
        };
    }
    measure
}

/// `options` with `flags` added, which alternate with their values.
pub fn with_flags(options: ReadOptions, flags: &[impl AsRef<str>]) -> ReadOptions {
    flags
        .chunks(2)
        .fold(options, |options, pair| options.flag(pair[0].as_ref(), pair[1].as_ref()).unwrap())
}

/// The flags of a reading give the same graph, and are then reported unchanged.
pub fn reads_again_without_guessing(
    bytes: &[u8],
    document: &Document,
    limits: ReadOptions,
) -> Document {
    let flags = document.reading().options();
    let reader = Reader::new(Cursor::new(bytes.to_vec()), "input", &with_flags(limits, &flags));
    let again = reader.and_then(|mut reader| reader.next().unwrap()?.parse());
    let again = again.unwrap_or_else(|error| panic!("{flags:?}: {error}"));
    assert_eq!(again.graph(), document.graph(), "{flags:?}");
    assert_eq!(again.reading().options(), flags);
    again
}

/// The graph of `edges` survives being written under each measure, with weights made from the
/// names. A loop leaves an isolated vertex.
#[allow(dead_code, reason = "only one of the fuzz targets uses it")]
pub fn survives_writing_with_any_measure(edges: &[(&str, &str)]) {
    for (directed, weighted) in [(false, false), (true, false), (false, true), (true, true)] {
        let mut builder = GraphBuilder::with_measure(measure_with(directed, weighted));
        for (u, v) in edges {
            let weight = format!("{}e-{}", u.bytes().map(u64::from).sum::<u64>(), v.len() % 20);
            builder.add_weighted_edge(u, v, weight.parse().unwrap());
        }
        survives_writing(&builder.build().unwrap());
    }
}

pub fn measure_with(directed: bool, weighted: bool) -> Measure {
    let flags = [directed.then_some("--directed"), weighted.then_some("--weighted")];
    measure_of(flags.into_iter().flatten())
}

/// Each format either reads back as `graph` by content alone, or refuses an unusual name or a
/// measure that it cannot hold.
pub fn survives_writing(graph: &Graph) {
    let (directed, weighted) = (graph.measure().is_directed(), graph.measure().is_weighted());
    let options = ReadOptions::default().measure(measure_with(directed, weighted));
    for format in WRITABLE {
        let is_six_bit = matches!(format, Format::Graph6 | Format::Sparse6);
        let cannot_hold = (is_six_bit && weighted) || (format == Format::Sparse6 && directed);
        let mut bytes = Vec::new();
        if let Err(error) = write_graph(graph, format, &mut bytes) {
            let unusual = |name: &str| {
                name.is_empty()
                    || name.contains(|c: char| c.is_control() || "\\\u{fffe}\u{ffff}".contains(c))
            };
            assert!(
                cannot_hold || graph.vertices().any(|v| unusual(&graph.name(v))),
                "{format}: {error}"
            );
            assert_eq!((error.kind(), bytes.len()), (ErrorKind::InvalidInput, 0));
            continue;
        }
        let text = String::from_utf8(bytes.clone()).unwrap();
        let mut reader = Reader::new(Cursor::new(bytes), "-", &options).expect(&text);
        let copy = reader.next().expect(&text).expect(&text).parse().expect(&text).into_graph();
        if is_six_bit {
            assert!(copy.vertices() == graph.vertices() && copy.arcs().eq(graph.arcs()), "{text}");
        } else {
            assert_eq!((&copy, copy.sha256()), (graph, graph.sha256()), "{text}");
        }
    }
}
