//! Reading and writing graph files.

mod broken;
mod containers;
mod coordinates;
mod guessing;
mod large;
mod limits;
mod markup;
mod matrices;
mod properties;
mod regressions;
mod round_trip;
mod samples;
mod saving;
mod streams;
mod syntax;
mod table_measures;
mod tables;
mod vertex_lists;
mod weights;
mod workbooks;

use std::io::Cursor;

use graphcert::Graph;
use graphcert::formats::{Document, ReadError, ReadOptions, Reader};

fn reader(bytes: impl AsRef<[u8]>, options: &ReadOptions) -> Result<Reader, ReadError> {
    Reader::new(Cursor::new(bytes.as_ref().to_vec()), "file", options)
}

fn read_with(bytes: impl AsRef<[u8]>, options: &ReadOptions) -> Result<Document, ReadError> {
    reader(bytes, options)?.next().expect("the file holds a record")?.parse()
}

#[track_caller]
fn read(bytes: impl AsRef<[u8]>) -> Document {
    let text = String::from_utf8_lossy(bytes.as_ref());
    let document = read_with(&bytes, &ReadOptions::default())
        .unwrap_or_else(|error| panic!("{text:.300}: {error}"));
    properties::reads_again_without_guessing(bytes.as_ref(), &document, ReadOptions::default());
    document
}

/// The outline of `text` as `flags` read it. They must leave no doubt.
#[track_caller]
fn outline_with(flags: &str, text: &str) -> String {
    let flags: Vec<&str> = flags.split_whitespace().collect();
    let options = properties::with_flags(ReadOptions::default().strict(true), &flags);
    outline(
        read_with(text, &options).unwrap_or_else(|error| panic!("{text:.300}: {error}")).graph(),
    )
}

/// `text` is read as `expected` with no doubt.
#[track_caller]
fn assert_sure(text: &str, expected: &str) {
    assert_eq!(outline(read(text).graph()), expected, "{text:?}");
    assert_eq!(outline_with("", text), expected, "{text:?}");
}

/// `text` is read as `expected`, with a doubt that names `flags`, and that the reading's own flags settle.
#[track_caller]
fn assert_doubted(text: &str, expected: &str, flags: &str) {
    let document = read(text);
    let doubts = document.reading().doubts().join("\n");
    assert_eq!(outline(document.graph()), expected, "{text:?}: {doubts}");
    assert!(doubts.contains(flags), "{text:?}: {doubts}");
    assert!(read_with(text, &ReadOptions::default().strict(true)).is_err());
    properties::reads_again_without_guessing(
        text.as_bytes(),
        &document,
        ReadOptions::default().strict(true),
    );
}

/// `text` is refused with the advice to pass `flags`, which give `expected`.
#[track_caller]
fn assert_advised(text: &str, flags: &str, expected: &str) {
    let Err(error) = read_with(text, &ReadOptions::default()) else { panic!("{text:?} was read") };
    assert!(error.to_string().contains(flags), "{text:?}: {error}");
    assert_eq!(outline_with(flags, text), expected, "{text:?}");
}

/// The edges and then the isolated vertices, as in `a~b|b~c|d`.
fn outline(graph: &Graph) -> String {
    let edges = graph.edges().map(|(u, v)| format!("{}~{}", graph.name(u), graph.name(v)));
    let isolated = graph.vertices().filter(|&v| graph.neighbors(v).is_empty());
    edges.chain(isolated.map(|v| graph.name(v).into_owned())).collect::<Vec<_>>().join("|")
}

/// `note` is part of a note that must be given, or empty if there must be none.
#[track_caller]
fn assert_reads(text: &str, expected: &str, note: &str) {
    let document = read(text);
    let notes = document.notes().join("\n");
    assert_eq!(outline(document.graph()), expected, "{text:?}: {notes}");
    assert!(notes.contains(note) && note.is_empty() == notes.is_empty(), "{text:?}: {notes}");
}

#[track_caller]
fn assert_refused(text: &str, line: u64, cause: &str) {
    let Err(error) = read_with(text, &ReadOptions::default()) else { panic!("{text:?} was read") };
    let message = error.to_string();
    assert!(
        message.starts_with(&format!("file:{line}: ")) && message.contains(cause),
        "{text:?}: {message}"
    );
}
