//! What must hold for any input. The fuzz targets include this file.

use std::io::{Cursor, ErrorKind};

use graphcert::Graph;
use graphcert::formats::{Format, ReadOptions, Reader, write_graph};

const WRITABLE: [Format; 6] =
    [Format::EdgeList, Format::Csv, Format::GraphMl, Format::Dot, Format::Graph6, Format::Sparse6];

/// Reading gives an error that names the file, or a simple graph that survives being written.
pub fn reads_or_refuses(bytes: &[u8], format: Option<Format>) {
    let options = ReadOptions::default().max_vertices(300).max_bytes(1 << 20);
    let options = format.into_iter().fold(options, ReadOptions::format);
    let records = match Reader::new(Cursor::new(bytes.to_vec()), "input", &options) {
        Ok(reader) => reader.take(20).collect(),
        Err(error) => vec![Err(error)],
    };
    for record in records {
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
            }
        }
    }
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
