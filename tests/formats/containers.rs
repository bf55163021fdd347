//! Archives, and the limits that they share with workbooks.

use std::io::{self, Cursor, Read, Write};

use graphcert::formats::{Document, Format, ReadOptions, Reader};
use zip::CompressionMethod;
use zip::write::SimpleFileOptions;

use crate::workbooks::{parts, rows, workbook};
use crate::{outline, read, read_with, reader};

pub const EDGES: &str = "source,target\na,b\nb,c\n";
pub const OTHER_EDGES: &str = "source,target\nx,y\ny,z\n";
pub const PATH: &str = "a~b|b~c";
const PAIRS: &str = "1 2\n1 3\n2 3\n";
const TRIANGLE: &str = "1~2|1~3|2~3";
pub const PROSE: &str =
    "This is the network of a club.\nPlease cite the paper if you use it in your work.\n";
const PICTURE: &str = "\u{89}PNG\r\n\x1a\n\0\0\0\r";

pub type Files<'a, T> = &'a [(&'a str, T)];

pub fn zip_with(files: Files<'_, impl AsRef<[u8]>>, options: SimpleFileOptions) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in files {
        archive.start_file(*name, options).unwrap();
        archive.write_all(content.as_ref()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

pub fn stored() -> SimpleFileOptions {
    SimpleFileOptions::default().compression_method(CompressionMethod::Stored)
}

pub fn zip(files: Files<'_, impl AsRef<[u8]>>) -> Vec<u8> {
    zip_with(files, stored().compression_method(CompressionMethod::Deflated))
}

fn tar(files: Files<'_, impl AsRef<[u8]>>) -> Vec<u8> {
    let mut archive = tar::Builder::new(Vec::new());
    for (name, content) in files {
        let mut header = tar::Header::new_gnu();
        header.set_size(content.as_ref().len() as u64);
        archive.append_data(&mut header, name, content.as_ref()).unwrap();
    }
    archive.into_inner().unwrap()
}

fn gzip(bytes: impl AsRef<[u8]>) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::default());
    encoder.write_all(bytes.as_ref()).unwrap();
    encoder.finish().unwrap()
}

fn archives(files: Files<'_, impl AsRef<[u8]>>) -> [Vec<u8>; 3] {
    [zip(files), tar(files), gzip(tar(files))]
}

pub fn flag(name: &str, value: &str) -> ReadOptions {
    ReadOptions::default().flag(name, value).unwrap()
}

/// The value that the reading gives for a flag.
pub fn taken(document: &Document, flag: &str) -> String {
    let options = document.reading().options();
    options.into_iter().skip_while(|option| option != flag).nth(1).unwrap()
}

pub fn doubts_about(document: &Document, flag: &str) -> usize {
    document.reading().doubts().iter().filter(|doubt| doubt.contains(flag)).count()
}

#[track_caller]
pub fn assert_refused_with(bytes: impl AsRef<[u8]>, options: &ReadOptions, cause: &str) {
    let error = read_with(bytes, options).expect_err(cause).to_string();
    assert!(error.contains(cause), "{error}");
}

#[track_caller]
pub fn assert_refused(bytes: impl AsRef<[u8]>, cause: &str) {
    assert_refused_with(bytes, &ReadOptions::default(), cause);
}

#[test]
fn the_graph_is_found_among_what_collections_put_beside_it() {
    let banner = |form: &str, rest: &str| format!("%%MatrixMarket matrix {form}\n{rest}");
    let matrix = banner("coordinate pattern symmetric", "3 3 3\n2 1\n3 1\n3 2\n");
    let coordinates = banner("array real general", "3 2\n0\n1\n2\n3\n4\n5\n");
    let side = banner("array real general", "3 1\n1\n2\n3\n");
    let gml = "graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 ] ]";
    let labels = "1 1\n2 1\n3 2\n";
    let cases: [(Files<'_, &str>, &str); 9] = [
        (
            &[
                ("g.txt", PAIRS),
                ("__MACOSX/._g.txt", PAIRS),
                ("g.png", PICTURE),
                ("LICENSE", PROSE),
            ],
            TRIANGLE,
        ),
        (&[("club.gml", gml), ("club.txt", PROSE)], "1~2"),
        (
            &[
                ("k/out.k", "% sym unweighted\n1 2\n1 3\n2 3\n"),
                ("k/meta.k", "name: K\ncode: KK\n"),
                ("k/ent.k.person.name", "Ann Lee\nAnn Roe\nLee Roe\n"),
                ("k/README.k", PAIRS),
            ],
            TRIANGLE,
        ),
        (
            &[
                ("m/m.mtx", &matrix),
                ("m/m_coord.mtx", &coordinates),
                ("m/m_b.mtx", &side),
                ("m/m_nodename.txt", "Ann Lee\nBob Roe\nCy Doe\n"),
            ],
            TRIANGLE,
        ),
        (
            &[
                ("edges.csv", "# source, target\n1,2\n1,3\n2,3\n"),
                ("nodes.csv", "# index, name\n1,3\n2,1\n3,2\n"),
                ("gprops.csv", "# prop_name, value\nname,toy\n"),
            ],
            TRIANGLE,
        ),
        (&[("n.edges", PAIRS), ("n.node_labels", labels), ("readme.html", "<html>")], TRIANGLE),
        (&[("mail.txt", PAIRS), ("mail-department-labels.txt", labels)], TRIANGLE),
        (&[("knows.csv", EDGES), ("people.csv", "id,age\na,30\nb,41\nc,30\n")], PATH),
        (&[("g.csv", EDGES), ("package.json", "{\"nodes\": 3, \"edges\": 2}"), ("none", "")], PATH),
    ];
    for (files, expected) in cases {
        let reversed: Vec<_> = files.iter().copied().rev().collect();
        for archive in archives(files).into_iter().chain(archives(&reversed)) {
            let document = read(archive);
            assert_eq!(taken(&document, "--member"), files[0].0);
            assert_eq!(outline(document.graph()), expected, "{files:?}");
            assert_eq!(doubts_about(&document, "--member"), 0, "{files:?}");
        }
    }
}

#[test]
fn two_likely_members_are_refused_with_the_flag_for_each() {
    for other in [OTHER_EDGES, PAIRS, "graph { x -- y }", "Bw\n"] {
        for archive in archives(&[("d/edges.csv", EDGES), ("d/last year", other)]) {
            assert_refused(&archive, "--member d/edges.csv or --member 'd/last year'");
            let document = read_with(archive, &flag("--member", "edges.csv")).unwrap();
            assert_eq!(outline(document.graph()), PATH);
            assert_eq!(doubts_about(&document, "--member"), 0);
        }
    }
}

#[test]
fn a_member_that_could_be_a_graph_too_is_a_doubt() {
    for other in [("owns.txt", "a x\nb x\nc y\n"), ("full.mat", PICTURE)] {
        for archive in archives(&[("edges.csv", EDGES), other]) {
            let document = read(archive);
            assert_eq!(outline(document.graph()), PATH);
            assert_eq!(doubts_about(&document, &format!("--member {}", other.0)), 1);
        }
    }
}

#[test]
fn a_graph_that_cannot_be_read_does_not_give_way_to_its_neighbour() {
    let cut = &gzip(PAIRS)[..15];
    for graph in
        [("g.mat", PICTURE.as_bytes()), ("g.txt.gz", cut), ("g.txt", b""), ("g.pdf", b"%PDF")]
    {
        for archive in archives(&[graph, ("labels.txt", b"1 2\n2 3\n3 1\n")]) {
            assert!(read_with(archive, &ReadOptions::default()).is_err(), "{}", graph.0);
        }
    }
    assert_refused(zip(&[("README", PAIRS), ("story.txt", PROSE)]), "no member looks like a graph");
    assert_refused(zip(&[] as Files<'_, &str>), "holds no file");
}

#[test]
fn a_member_is_named_by_its_path_or_a_last_part_that_is_unique() {
    for archive in archives(&[("a/g.csv", EDGES), ("b/g.csv", OTHER_EDGES), ("b/big.csv", EDGES)]) {
        let document = read_with(&archive, &flag("--member", "./b/g.csv")).unwrap();
        assert_eq!(outline(document.graph()), "x~y|y~z");
        assert_refused_with(&archive, &flag("--member", "g.csv"), "more than one member is called");
        assert_refused_with(
            &archive,
            &flag("--member", "ig.csv"),
            "--member a/g.csv or --member b/",
        );
    }
    assert_refused_with(EDGES, &flag("--member", "g.csv"), "--member is for");
    assert_refused_with(EDGES, &flag("--sheet", "Edges"), "--sheet is for");
}

#[test]
fn long_names_and_zip64_are_read() {
    let name = format!("{}/édges.csv", "folder".repeat(40));
    let mut pax = tar::Builder::new(Vec::new());
    pax.append_pax_extensions([("path", name.as_bytes())]).unwrap();
    let pax = [&pax.get_ref()[..], &tar(&[("short", EDGES)])].concat();
    for archive in
        [tar(&[(&name, EDGES)]), pax, zip_with(&[(&name, EDGES)], stored().large_file(true))]
    {
        let document = read(archive);
        assert_eq!(
            (outline(document.graph()), taken(&document, "--member")),
            (PATH.into(), name.clone())
        );
    }
}

#[test]
fn a_tar_archive_that_was_added_to_is_read_as_it_would_unpack() {
    assert_eq!(outline(read(tar(&[("g.csv", OTHER_EDGES), ("g.csv", EDGES)])).graph()), PATH);
    assert_refused([tar(&[("a.csv", EDGES)]), tar(&[("b.csv", EDGES)])].concat(), "more than one");
}

#[test]
fn members_may_be_packed_themselves_but_not_be_archives() {
    let book = workbook(&[("Sheet1", "source,target\na,b\nb,c")]);
    for member in [("g.csv.gz", gzip(EDGES)), ("g.xlsx", book)] {
        for archive in archives(&[member, ("about.txt", PROSE.into())]) {
            assert_eq!(outline(read(archive).graph()), PATH);
        }
    }
    for inner in archives(&[("g.csv", EDGES)]) {
        assert_refused(zip(&[("inner", inner)]), "an archive in an archive");
    }
    let compression = |bytes| reader(bytes, &ReadOptions::default()).unwrap().compression();
    assert_eq!(archives(&[("g.csv", EDGES)]).map(compression), [None, None, Some("gzip")]);
}

#[test]
fn a_member_may_be_a_stream_of_graphs() {
    for archive in archives(&[("all.g6", "Bw\n".repeat(50_000))]) {
        assert_eq!(reader(archive, &ReadOptions::default()).unwrap().flatten().count(), 50_000);
    }
}

#[test]
fn looking_for_an_archive_does_not_hold_up_a_pipe() {
    struct Silence;
    impl Read for Silence {
        fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
            panic!("waited for more input")
        }
    }
    let options = ReadOptions::default().format(Format::Graph6);
    for line in ["GhCGKC\n".to_owned(), format!("~??~{}\n", "?".repeat(326))] {
        let mut stream = Reader::new(Cursor::new(line).chain(Silence), "-", &options).unwrap();
        assert!(stream.next().unwrap().unwrap().parse().is_ok());
    }
}

#[test]
fn an_archive_that_is_cut_off_anywhere_is_refused() {
    let inner = zip(&[("other.csv", OTHER_EDGES)]);
    let files = [("g.csv", EDGES.as_bytes()), ("old.docx", &inner)];
    let plain = tar(&files);
    // The second of the two blocks that end a tar archive says nothing more.
    for archive in [&zip_with(&files, stored()), &plain[..plain.len() - 512], &gzip(&plain)] {
        for length in 6..archive.len() {
            assert!(read_with(&archive[..length], &ReadOptions::default()).is_err(), "{length}");
        }
    }
    assert_refused(&plain[..1024], "cut off");
}

fn replace(bytes: &[u8], old: &str, new: &str) -> Vec<u8> {
    let at = bytes.windows(old.len()).position(|window| window == old.as_bytes()).unwrap();
    [&bytes[..at], new.as_bytes(), &bytes[at + old.len()..]].concat()
}

#[test]
fn checksums_are_verified() {
    assert_refused(replace(&zip_with(&[("g", EDGES)], stored()), "b,c", "b,d"), "checksum");
    assert_refused(replace(&tar(&[("g.csv", EDGES)]), "g.csv", "h.csv"), "checksum");
    let book = zip_with(&parts(&[("Sheet1", rows("source,target\nAnn,Bob"))]), stored());
    assert_refused(replace(&book, "Bob", "Rob"), "checksum");
    let mut compressed = gzip(tar(&[("g.csv", EDGES)]));
    let checksum = compressed.len() - 8;
    compressed[checksum] ^= 1;
    assert_refused(compressed, "gzip data is cut off or damaged");
}

#[test]
fn what_is_not_opened_is_refused_by_name() {
    let mut encrypted = zip(&[("g.csv", EDGES)]);
    let entry = encrypted.windows(4).position(|bytes| bytes == b"PK\x01\x02").unwrap();
    encrypted[6] |= 1;
    encrypted[entry + 8] |= 1;
    assert_refused(encrypted, "encrypted");
    assert_refused(b"7z\xbc\xaf\x27\x1c\0\x04", "7z");
    assert_refused(b"Rar!\x1a\x07\x01\0", "RAR");
    assert_refused(b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1\0", "xls");
    assert_refused(zip(&[("mimetype", "sheet"), ("content.xml", "<a/>")]), "ods");
    assert_refused(zip(&[("_rels/.rels", "<a/>"), ("xl/workbook.bin", "")]), "xlsb");
}

#[test]
fn the_limits_on_size_cover_archives_and_workbooks() {
    let limited = ReadOptions::default().max_bytes(20_000);
    let long = "a b\n".repeat(10_000);
    let name = "<row><c t='s'><v>0</v></c></row>".repeat(100);
    let mut repeating = parts(&[("Sheet1", name)]);
    let strings = format!("<sst><si><t>{}</t></si></sst>", "a".repeat(1000));
    repeating.push(("xl/sharedStrings.xml", strings));
    let mut unused = parts(&[("Sheet1", rows("a,b"))]);
    unused.push(("xl/sharedStrings.xml", format!("<sst>{}</sst>", "<si/>".repeat(10_000))));
    let more = [zip(&[("g.gz", gzip(&long))]), zip(&repeating), zip(&unused)];
    for bytes in archives(&[("g.txt", &long)]).into_iter().chain(more) {
        assert_refused_with(bytes, &limited, "limit of 20000 bytes; raise it with --max-bytes");
    }

    // The ratio is to the file as it is stored, and not to each layer.
    let bomb = gzip(vec![b'a'; 1 << 20]).repeat(300);
    let mut header = tar::Header::new_gnu();
    header.set_size(300 << 20);
    header.set_cksum();
    assert_refused([gzip(header.as_bytes()), bomb.clone()].concat(), "200 times");
    assert_refused_with(zip(&[("g.gz", bomb)]), &flag("--member", "g.gz"), "200 times");
    let mut styled = parts(&[("Sheet1", rows("a,b"))]);
    let font = format!("<fonts><font><name val='{}'/></font></fonts>", "a".repeat(100_000));
    let styles = "<xf fontId='0'/>".repeat(10_000);
    styled.push((
        "xl/styles.xml",
        format!("<styleSheet>{font}<cellXfs>{styles}</cellXfs></styleSheet>"),
    ));
    assert_refused(zip(&styled), "200 times");
}
