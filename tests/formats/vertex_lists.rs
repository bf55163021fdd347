//! Lists of vertices and of radii.

use graphcert::Graph;
use graphcert::formats::{parse_vertices, read_radii, read_vertices};
use tempfile::NamedTempFile;

/// The vertices are numbered in this order: 7, a, #b, José, Li, A, New York.
fn graph() -> Graph {
    Graph::from_named_edges([("7", "a"), ("#b", "José"), ("Li, A", "New York")]).unwrap()
}

fn file(bytes: impl AsRef<[u8]>) -> NamedTempFile {
    let file = NamedTempFile::new().unwrap();
    std::fs::write(&file, bytes).unwrap();
    file
}

#[test]
fn a_list_on_the_command_line_has_the_quoting_of_csv() {
    assert_eq!(parse_vertices("a, \"Li, A\",7,a,", &graph()).unwrap(), [1, 4, 0]);
    assert_eq!(parse_vertices("Li, A", &graph()).unwrap(), [4]);
    assert_eq!(
        parse_vertices("a,z", &graph()).unwrap_err().to_string(),
        "the graph has no vertex named \"z\""
    );
    assert!(parse_vertices("", &graph()).is_err());
}

#[test]
fn a_file_of_names_may_be_saved_in_many_ways() {
    let variants: [&[u8]; 6] = [
        "New York\nLi, A\nJosé\n#b\n".as_bytes(),
        "\u{feff}# chosen\r\n\"New York\"\r\n\r\n\"Li, A\" \r\nJose\u{301}\r\n#b".as_bytes(),
        b"Vertex\rNew York\rLi, A\rJos\xe9\r#b\r",
        "Depots\n\nsize;Name\n1;New York\n2;Li, A\n3;José\n4;#b\n".as_bytes(),
        "name,\nNew York,\n\"Li, A\",\nJosé,\n#b,\n,\n".as_bytes(),
        "New York,\"Li, A\",José,#b\n".as_bytes(),
    ];
    for bytes in variants {
        assert_eq!(
            read_vertices(file(bytes), &graph()).unwrap().0,
            [5, 4, 3, 2],
            "{}",
            bytes.escape_ascii()
        );
    }
}

#[test]
fn a_misspelt_first_name_is_not_taken_for_a_header() {
    let error = read_vertices(file("Jsoé\na\n"), &graph()).unwrap_err();
    assert!(error.line() == Some(1) && error.to_string().contains("no vertex named \"Jsoé\""));
}

#[test]
fn a_file_of_radii_may_be_saved_in_many_ways() {
    for text in [
        "7 0\nNew York 2\n",
        "7 0\n\"New York\" 2\n7 0\n",
        "7.0,0.0\nNew York,2.0\n",
        "Reach of depots\n\nnote;Radius (hops);Vertex\nx;0;7\ny;2,0;New York\n;;\n",
        "who\thow far\n7\t0\nNew York\t2\n",
    ] {
        assert_eq!(read_radii(file(text), &graph()).unwrap().0, [(0, 0), (5, 2)], "{text}");
    }
}

#[test]
fn bad_radii_are_refused_with_their_line() {
    for (row, cause) in [
        ("z 1", "no vertex named \"z\""),
        ("7 -1", "is negative"),
        ("7 1.5", "whole number"),
        ("7 1.000", "whole number"),
        ("7 5000000000", "too large"),
        ("7", "has no radius"),
        ("a 2", "has radius 2 here, but 1 on line 1"),
    ] {
        let error = read_radii(file(format!("a 1\n{row}\n")), &graph()).unwrap_err();
        assert!(error.line() == Some(2) && error.to_string().contains(cause), "{error}");
    }
}

#[test]
fn a_quoted_line_end_stays_within_its_row_of_radii() {
    let text = "vertex,radius,note\n7,0,\"see\na,5,below\"\nNew York,2,x\n";
    assert_eq!(read_radii(file(text), &graph()).unwrap().0, [(0, 0), (5, 2)]);
    let error = read_radii(file(format!("{text}z,1,x\n")), &graph()).unwrap_err();
    assert_eq!(error.line(), Some(5), "{error}");
}
