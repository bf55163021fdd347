//! What must hold for any input. The fuzz targets include this file.

use std::io::{Cursor, ErrorKind};

use graphcert::formats::{Document, Format, ReadOptions, Reader, write_graph};
use graphcert::{Graph, Measure};

const WRITABLE: [Format; 6] =
    [Format::EdgeList, Format::Csv, Format::GraphMl, Format::Dot, Format::Graph6, Format::Sparse6];

/// Reading gives an error that names the file, or a simple graph that survives being written.
pub fn reads_or_refuses(bytes: &[u8], format: Option<Format>) {
    let limits = ReadOptions::default().max_vertices(300).max_bytes(1 << 20);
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
                for u in graph.vertices() {
                    assert_eq!(graph.vertex(&graph.name(u)), Some(u));
                    assert!(graph.neighbors(u).is_sorted_by(|a, b| a < b));
                    assert!(graph.neighbors(u).iter().all(|&v| v != u && graph.has_edge(v, u)));
                }
                survives_writing(graph);
                if index == 0 {
                    reads_again_without_guessing(bytes, &document, limits.clone());
                }
            }
        }
    }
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

/// Each format either reads back as `graph` by content alone, or refuses an unusual name.
pub fn survives_writing(graph: &Graph) {
    for format in WRITABLE {
        let mut bytes = Vec::new();
        if let Err(error) = write_graph(graph, format, &mut bytes) {
            let unusual = |name: &str| {
                name.is_empty()
                    || name.contains(|c: char| c.is_control() || "\\\u{fffe}\u{ffff}".contains(c))
            };
            assert!(graph.vertices().any(|v| unusual(&graph.name(v))), "{format}: {error}");
            assert_eq!((error.kind(), bytes.len()), (ErrorKind::InvalidInput, 0));
            continue;
        }
        let text = String::from_utf8(bytes.clone()).unwrap();
        let mut reader =
            Reader::new(Cursor::new(bytes), "-", &ReadOptions::default()).expect(&text);
        let copy = reader.next().expect(&text).expect(&text).parse().expect(&text).into_graph();
        if matches!(format, Format::Graph6 | Format::Sparse6) {
            assert!(
                copy.vertices() == graph.vertices() && copy.edges().eq(graph.edges()),
                "{text}"
            );
        } else {
            assert_eq!(&copy, graph, "{text}");
        }
    }
}
