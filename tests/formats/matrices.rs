//! Adjacency and two-mode matrices, as spreadsheets, R, NumPy and pandas write them.

use graphcert::formats::{Format, ReadOptions};

use crate::{
    assert_advised, assert_doubted, assert_refused, assert_sure, outline, outline_with, read,
    read_with,
};

/// A triangle with a tail, and a vertex on its own.
const CELLS: [&str; 5] = ["0,1,1,0,0", "1,0,1,0,0", "1,1,0,1,0", "0,0,1,0,0", "0,0,0,0,0"];
const LETTERS: [&str; 5] = ["a", "b", "c", "d", "e"];
const LETTERED: &str = "a~b|a~c|b~c|c~d|e";
const NUMBERED: &str = "1~2|1~3|2~3|3~4|5";

fn bare() -> String {
    CELLS.map(|row| format!("{row}\n")).concat()
}

fn beside(names: [&str; 5]) -> String {
    names.iter().zip(CELLS).map(|(name, row)| format!("{name},{row}\n")).collect()
}

#[test]
fn names_may_stand_on_either_side_or_on_none() {
    for (text, expected) in [
        (bare(), NUMBERED),
        (format!("5\n{}", bare()), NUMBERED),
        (format!("a,b,c,d,e\n{}", bare()), LETTERED),
        (beside(LETTERS), LETTERED),
        (format!(",a,b,c,d,e\n{}", beside(LETTERS)), LETTERED),
        (format!("name,a,b,c,d,e\n{}", beside(LETTERS)), LETTERED),
        (format!("a,b,c,d,e\n{}", beside(LETTERS)), LETTERED),
        (format!("Friendships\n\n,a,b,c,d,e\n{}", beside(LETTERS)), LETTERED),
        (format!(",1,2,3,4,5\n{}", beside(["1", "2", "3", "4", "5"])), NUMBERED),
        (format!("1,2,3,4,5\n{}", bare()), NUMBERED),
    ] {
        for mark in [",", ";", "\t", " "] {
            assert_sure(&text.replace(',', mark), expected);
        }
        assert_sure(&text.replace('\n', ",\n"), expected);
        for nothing in ["", "NA", "0.0", "FALSE", "-"] {
            assert_sure(&text.replace('0', nothing), expected);
        }
        assert_eq!(outline_with("--format matrix", &text), expected);
    }
}

#[test]
fn rows_and_columns_are_matched_by_name_or_else_by_place() {
    assert_sure(",c,a,b\na,1,0,0\nb,1,0,0\nc,0,1,1\n", "a~c|b~c");
    assert_sure(&format!(",X1,X2,X3,X4,X5\n{}", beside(["1", "2", "3", "4", "5"])), NUMBERED);
    assert_sure(
        &format!(",a.1,b,c,d,e\n{}", beside(["a 1", "b", "c", "d", "e"])),
        "b~c|b~a 1|c~d|c~a 1|e",
    );
    assert_doubted(
        &format!(",a,b,c,d,e\n{}", beside(["0", "1", "2", "3", "4"])),
        LETTERED,
        "--format matrix",
    );
    assert_doubted(&format!(",V1,V2,V3,V4,V5\n{}", beside(LETTERS)), LETTERED, "--format matrix");
    assert_doubted(",a,b,c,d\nb,1,0,0,0\nd,0,1,1,0\n", "a~b|b~d|c~d", "--format matrix");
    assert_sure(",,a,b,c\n,a,0,1,0\n,b,1,0,1\n,c,0,1,0\n", "a~b|b~c");
    assert_sure(",#a,b,c\n#a,0,1,0\nb,0,0,1\nc,0,1,0\n", "b~c|b~#a");
}

#[test]
fn one_triangle_is_enough() {
    assert_sure("a b c d\na 0\nb 1 0\nc 0 1 0\nd 1 0 1 0\n", "a~b|a~d|b~c|c~d");
    assert_sure(",a,b,c\na,,2,\nb,,,3\nc,,,\n", "a~b|b~c");
}

#[test]
fn directions_and_values_are_listed_as_ignored() {
    assert!(read(bare()).reading().ignored().is_empty());
    assert_eq!(
        read(",a,b,c\na,0,2,0\nb,0,0,1\nc,1,0,0\n").reading().ignored(),
        ["directions", "weights"]
    );
}

#[test]
fn a_two_mode_matrix_has_a_vertex_for_each_row_and_column() {
    let expected = "x~ann|y~ann|y~bob|z~bob|w";
    for header in [",x,y,z,w", "guest,x,y,z,w", "x,y,z,w"] {
        assert_sure(&format!("{header}\nann,1,1,0,0\nbob,0,1,1,0\n"), expected);
    }
    assert_sure(",x,y,z,w\nann,4,2,,\nbob,,7,1,\n", expected);
    assert_doubted("guest,x,y,z,w\nann,4,2,0,0\nbob,0,7,1,0\n", expected, "--format two-mode");
    assert_doubted(",0,1,2\n0,1,1,0\n1,0,1,1\n", "L0~R0|L0~R1|L1~R1|L1~R2", "--format two-mode");
    assert_advised(
        "1,1,0,0,0,0\n0,1,1,1,0,0\n0,0,0,1,1,0\n1,0,0,0,0,1\n",
        "--format two-mode",
        "L1~R1|L1~R2|L2~R2|L2~R3|L2~R4|L3~R4|L3~R5|L4~R1|L4~R6",
    );
    assert_eq!(read(",x,y,z\na,1,0,0\nb,1,1,0\nc,0,1,1\n").reading().format(), Format::TwoMode);
}

#[test]
fn what_could_be_either_is_refused() {
    assert_advised(",x,y,z\na,0,1,0\nb,1,0,1\nc,0,1,0\n", "--format matrix", "a~b|b~c");
    assert_advised("0 1 5\n1 0 7\n2 1 0\n", "--columns 1,2", "0~1|1~2");
    let small_square = "1 0 9 0 0\n2 0 3 0 0\n0 0 9 0 1\n0 0 0 0 1\n0 0 8 1 0\n";
    assert_doubted(small_square, "1~2|1~3|2~3|3~5|4~5", "--format matrix");
    assert_sure("from,to,weight\n0,1,1\n1,0,1\n1,2,0\n", "0~1|1~2");
}

#[test]
fn a_table_of_distances_is_doubted() {
    let row =
        |u: i32| (0..6).map(|v| format!("{} ", (u - v).abs() * 10)).collect::<String>() + "\n";
    assert!(read((0..6).map(row).collect::<String>()).reading().doubts()[0].contains("distances"));
}

#[test]
fn a_broken_matrix_is_refused() {
    assert_refused(",a,b,c,d\na,0,1,0,0\nb,1,0,1,0\nc,0,1,0,1\n", 4, "cut off");
    assert_refused(",a,b,c,d\n", 1, "no row follows");
    assert_refused(",a,b,c\na,0,1 200,0\nb,1,0,1\nc,0,1,0\n", 1, "no plain number");
    assert_refused(",a,b,c\na,0,1,0\nb,1,0,1\nc,0", 4, "the row has 1 value");
    assert_refused(",x,y,z,Total\na,1,0,1,2\nb,0,1,0,1\n", 1, "add up");
    let options = ReadOptions::default().format(Format::Matrix);
    let error = read_with(",a,b\na,0,1\nb,one,0\n", &options).unwrap_err().to_string();
    assert!(error.starts_with("file:3: expected a number in column 2"), "{error}");
}

#[test]
fn a_matrix_may_be_longer_than_the_sample() {
    const N: usize = 500;
    let row = |u: usize| {
        (0..N).map(|v| if u.abs_diff(v) == 1 { "1" } else { "0" }).collect::<Vec<_>>().join(",")
    };
    let header: String = (0..N).map(|v| format!(",v{v}")).collect();
    let bare: String = (0..N).map(|u| row(u) + "\n").collect();
    let named: String = (0..N).map(|u| format!("v{u},{}\n", row(u))).collect();
    for text in [bare, format!("{header}\n{named}")] {
        let document = read(text);
        assert_eq!((document.graph().vertex_count(), document.graph().edge_count()), (N, N - 1));
        assert!(outline(document.graph()).contains("499"));
    }
}

#[test]
fn cells_may_be_words_or_marks() {
    for (edge, nothing) in
        [("yes", "no"), ("✓", "–"), ("✔", "—"), ("3", "∞"), ("x", "None"), ("1", "n/a")]
    {
        let cells = beside(LETTERS).replace('1', edge).replace('0', nothing);
        assert_sure(&format!(",a,b,c,d,e\n{cells}"), LETTERED);
    }
}

#[test]
fn a_matrix_with_an_unknown_mark_does_not_pass_for_edges() {
    let text = format!("name,a,b,c,d,e\n{}", beside(LETTERS).replace('0', "?"));
    assert_refused(&text, 1, "--format matrix --missing \"?\"");
    assert_eq!(outline_with("--format matrix --missing ?", &text), LETTERED);
    let error = read_with(&text, &ReadOptions::default().format(Format::Matrix)).unwrap_err();
    assert!(error.to_string().contains("--missing names a mark"), "{error}");
    let twice = format!("name,a,b,c,d,e\n{}e,0,0,0,1,0\n", beside(LETTERS));
    assert_refused(&twice, 1, "repeated or missing");
}

#[test]
fn sparse_values_do_not_pass_for_edges() {
    let rows =
        "11,0,4,0,0\n12,2,0,0,7\n13,0,0,5,0\n14,0,3,0,0\n15,6,0,0,0\n16,0,0,0,9\n17,0,1,0,0\n";
    assert_refused(rows, 1, "many cells are 0 or empty");
    let graph = outline_with("--format two-mode --row-names yes --header no", rows);
    assert_eq!(graph, "1~12|1~15|2~11|2~14|2~17|3~13|4~12|4~16");
}

#[test]
fn a_note_below_a_matrix_is_no_vertex() {
    let text = format!(",a,b,c,d,e\n{}Source: survey,,,,,\n", beside(LETTERS));
    assert_refused(&text, 1, "the row \"Source: survey\" of this matrix has no values");
    let graph = outline_with("--format matrix", &text);
    assert_eq!(graph, format!("{LETTERED}|Source: survey"));
}

#[test]
fn numbers_may_be_the_names() {
    let framed = format!("0,1,2,3,4,5\n{}", beside(["1", "2", "3", "4", "5"]));
    assert_doubted(&framed, NUMBERED, "names in its first row and column");
    let expected = "10~20|10~30|20~30|30~40|50";
    assert_sure(&format!("10,20,30,40,50\n{}", bare()), expected);
    assert_sure(&beside(["10", "20", "30", "40", "50"]), expected);
}

#[test]
fn half_a_matrix_does_not_pass_for_edges() {
    let rows = ["0", "1.5,0", "0,2,0", "0,0,3.5,0", "4,0,0,0,0"];
    assert_sure(&(rows.join("\n") + "\n"), "1~2|1~5|2~3|3~4");
    let with_addresses: String = LETTERS
        .iter()
        .zip(rows)
        .map(|(name, row)| format!("{name},{name} Street,{row}\n"))
        .collect();
    assert_refused(&with_addresses, 1, "half a matrix");
}
