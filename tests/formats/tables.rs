//! Edge lists, CSV and TSV: separators, headers, counts and names.

use graphcert::formats::{Format, ReadOptions};

use crate::{assert_reads, assert_refused, outline, read, read_with};

#[track_caller]
fn with(options: ReadOptions, text: &str) -> String {
    outline(read_with(text, &options).unwrap().graph())
}

#[test]
fn separators_are_told_from_the_names_and_weights() {
    assert_reads("1, 2\n2, 3\n", "1~2|2~3", "");
    assert_reads("1 | 2\n2 | 3\n", "1~2|2~3", "");
    assert_reads("New York,Rome\nRome,San Juan\n", "Rome~New York|Rome~San Juan", "");
    assert_reads("Li, A\tWu\nWu\tXi, C\n", "Wu~Li, A|Wu~Xi, C", "");
    assert_reads("Li, A;Wu, B\nWu, B;Xi, C\n", "Li, A~Wu, B|Wu, B~Xi, C", "--separator comma");
    assert_reads("sep=;\na,b;c\nc;d\n", "c~d|c~a,b", "");
    assert_reads("a b 0,5\nb c 1,5\n", "a~b|b~c", "weights");
    assert_reads("1 2\t3\n2 3\t1\n", "1~2|2~3", "weights");
    assert_reads("a b {'w': 1, 'c': 2}\nb c {}\n", "a~b|b~c", "weights");
    assert_reads("(0, 0) (0, 1) {}\n", "(0, 0)~(0, 1)", "");
    assert_reads("a -> b\nb -> c\n", "a~b|b~c", "");
    assert_reads("1 2 # near, far\n2 3\n", "1~2|2~3", "");
}

#[test]
fn quotes_hold_separators_and_lines() {
    assert_reads("\"New York\" Rome\nRome 'San Juan'\n", "Rome~New York|Rome~San Juan", "");
    assert_reads("source,target\n\"a,\"\"b\"\"\" , c\n", "c~a,\"b\"", "");
    assert_reads("source,target,note\n1,2,\"x\n5,6\ny\"\n2,3,z\n", "1~2|2~3", "");
    assert_refused("source,target\n\"a,b\nb,c\n", 2, "never closed");
    assert_refused("source,target\nLi, A,Wu\n", 2, "needs quotes");
}

#[test]
fn headers_are_found_by_their_names_or_above_numbers() {
    assert_reads("FromNodeId ToNodeId\n1 2\n2 3\n", "1~2|2~3", "");
    assert_reads("Id;Target;Source\n0;a;b\n1;b;c\n;;\n", "a~b|b~c", "\"Id\"");
    assert_reads("id_1,id_2\n1,2\n", "1~2", "--header no");
    assert_reads("who,whom,since\na,b,1999\nb,c,2001\n", "a~b|b~c", "--header no");
    assert_reads(",0,1\n0,5,6\n1,6,7\n", "5~6|6~7", "--header no");
    assert_reads("\"from\" \"to\"\n\"1\" \"x\" \"y\"\n\"2\" \"y\" \"z\"\n", "x~y|y~z", "");
    assert_reads("# weight source target\n5 a b\n6 b c\n", "a~b|b~c", "\"weight\"");
    assert_reads("| p | q |\n|---|---|\n| x | y |\n", "x~y", "--header no");
    assert_reads("source,target\na,b\nsource,target\nb,c\n", "a~b|b~c", "repeated header");
}

#[test]
fn names_that_recur_are_no_header() {
    assert_reads("node1,node2\nnode2,node3\n", "node1~node2|node2~node3", "");
    assert_reads("source target\nsource a\n", "a~source|source~target", "");
    assert_reads("x y\n1 2\n2 y\n", "1~2|2~y|x~y", "");
    assert_reads("c d\np q\nd p\n", "c~d|d~p|p~q", "");
}

#[test]
fn a_doubtful_first_row_is_reported_and_can_be_settled() {
    let text = "who,whom\na,b\nb,c\n";
    assert_reads(text, "a~b|b~c|who~whom", "--header yes");
    assert_eq!(with(ReadOptions::default().header(true), text), "a~b|b~c");
    assert_eq!(with(ReadOptions::default().header(false), "s,t\n1,2\n"), "1~2|s~t");
}

#[test]
fn titles_are_skipped_with_a_note() {
    for title in ["Friends\n", "My friends, 2024\n\n", "Exported,today\nBy,me\n\n"] {
        assert_reads(&format!("{title}source,target\na,b\n"), "a~b", "skipped");
    }
    assert_reads("A list of friends\na b\nb c\n", "a~b|b~c", "skipped");
}

#[test]
fn columns_are_chosen_by_name_or_place() {
    let text = "year,Boss,clerk\n1,a,b\n2,b,c\n";
    assert_eq!(with(ReadOptions::default().columns("boss", "3"), text), "a~b|b~c");
    assert_eq!(with(ReadOptions::default().columns("2", "3"), "9 1 2\n9 2 3\n"), "1~2|2~3");
    for (name, cause) in [("chief", "no column is named"), ("4", "no column 4"), ("3", "twice")] {
        let error = read_with(text, &ReadOptions::default().columns(name, "3")).unwrap_err();
        assert!(error.to_string().contains(cause), "{error}");
    }
}

#[test]
fn a_first_line_of_counts_is_told_from_an_edge() {
    assert_reads("4 3\n1 2\n1 3\n1 4\n", "1~2|1~3|1~4", "--header no");
    assert_reads("3 2\n1 2\n2 3\n", "1~2|2~3", "--header no");
    assert_reads("3 2\na b\nb c\n", "a~b|b~c", "--header no");
    assert_eq!(with(ReadOptions::default().header(true), "4 2\n1 2\n2 3\n"), "1~2|2~3|4");
    let star: String = (2..=10).map(|leaf| format!("1 {leaf}\n")).collect();
    assert_eq!(read(format!("12 9\n{star}")).graph().vertex_count(), 12);
    assert_reads("3\n2\n0 1\n1 2\n", "0~1|1~2", "--header no");
    assert_reads("3 3 2\n1 2\n2 3\n", "1~2|2~3", "--header no");
    assert_reads("1 2\n2 3\n3 1\n", "1~2|1~3|2~3", "");
    assert_reads("2 1\n3 1\n", "1~2|1~3", "");
    assert_eq!(with(ReadOptions::default().header(false), "4 2\n1 2\n2 3\n"), "1~2|2~3|2~4");
    assert_refused("4 5\n1 2 5\n2 3 7\n", 1, "cut off");
}

#[test]
fn a_cycle_in_metis_is_not_an_edge_list() {
    let text = "4 4\n2 4\n1 3\n2 4\n1 3\n";
    assert_reads(text, "1~2|1~4|2~3|3~4", "--format edgelist");
    assert_eq!(with(ReadOptions::default().format(Format::EdgeList), text), "1~3|2~4");
}

#[test]
fn konect_declares_sides_and_isolated_vertices() {
    assert_reads("% bip unweighted\n% 2 2 2\n1 1\n2 1\n", "L1~R1|L2~R1|R2", "different vertices");
    assert_reads("% asym positive\n% 1 3 3\n1 2 4\n", "1~2|3", "direction");
}

#[test]
fn names_are_text() {
    assert_reads("007 7\n", "7~007", "two vertices");
    assert_reads("1,2.0\n2,3.0\n", "1~2|2~3", "whole numbers");
    assert_reads("1.200000000000000000e+01,0.0\n", "0~12", "whole numbers");
    // A float would round these to 1 and to 0.
    assert_reads("1.0,1.00000000000000001\n", "1.0~1.00000000000000001", "");
    assert_reads("0.0,1.0e-999\n", "0.0~1.0e-999", "");
    assert_reads("1,\"1.0\"\n", "1~1.0", "two vertices");
    assert_reads(
        "0 18446744073709551615\n4294967296 0\n",
        "0~4294967296|0~18446744073709551615",
        "",
    );
    assert_reads("source,target\n#a,#b\n# a, remark\n#b,c\n", "c~#b|#a~#b", "line 3");
    assert_reads("w,from,to\n#N/A,1,2\n3,2,3\n", "1~2|2~3", "\"w\"");
    assert_reads("1 2\n2 NA\n2 3\n", "1~2|2~3|2~NA", "\"NA\"");
    assert_reads("a \u{e9}\na e\u{301}\n", "a~\u{e9}|a~e\u{301}", "accents");
    for name in ["ANN", "Ann.", "Ａｎｎ"] {
        let notes = read(format!("from,to\nAnn,Bob\nBob,{name}\n")).notes().concat();
        assert!(notes.contains(&format!("kept \"Ann\" and \"{name}\" as two")), "{notes}");
    }
}

#[test]
fn what_is_dropped_is_counted() {
    assert_reads("0 1\n1 2\n2 3\n1 1\n", "0~1|1~2|2~3", "dropped 1 loop");
    assert_reads("0 1\n1 0\n0 1\n", "0~1", "merged 2 repeated or opposite edges");
    assert_reads("a b\nc\n", "a~b|c", "line 2");
}

#[test]
fn other_kinds_of_table_are_not_taken_for_edges() {
    assert_refused("1 2 3\n2 3\n3\n", 1, "--format adjlist");
    assert_refused("0 1 2\n1 0 2\n2 0 1\n", 1, "--format adjlist");
    assert_refused("1: 2 3\n2: 3\n", 1, "--format adjlist");
    assert_refused("New York Rome\nRome Bern\n", 1, "quotes");
    assert_refused("1 Ann\n2 Bob\n#\n1 2\n", 3, "TGF");
    assert_refused("target,weight\na,1\nb,2\n", 1, "--columns");
    assert_refused("1-2\n2-3\n", 1, "both ends");
}

#[test]
fn adjacency_lists_are_read_on_request() {
    for text in ["a b c\nb c\nd\n", "a: b, c\nb: c\nd:\n", "a,b,c\nb,c\nd\n"] {
        assert_eq!(
            with(ReadOptions::default().format(Format::AdjacencyList), text),
            "a~b|a~c|b~c|d"
        );
    }
}

#[test]
fn a_first_edge_that_equals_the_counts_by_chance_is_kept() {
    assert_reads("2 1\n1 0\n", "0~1|1~2", "--header yes");
    assert_reads("4 2\n1 2\n2 3\n", "1~2|2~3|2~4", "--header yes");
    assert_reads("10 3\n10 1\n10 2\n10 4\n", "1~10|2~10|3~10|4~10", "--header yes");
    assert_reads("4 3\n2 4\n1 2\n3 1\n", "1~2|1~3|2~4|3~4", "--header yes");
    assert_reads("3 2 {}\n1 2 {}\n0 1 {}\n", "0~1|1~2|2~3", "");
    let path: String = (0..30).rev().map(|v| format!("{} {v}\n", v + 1)).collect();
    assert_eq!(read(path).graph().edge_count(), 30);
}

#[test]
fn a_first_row_that_looks_like_the_edges_below_is_kept() {
    assert_reads("a b\nc 1\nd 2\n", "1~c|2~d|a~b", "--header yes");
    assert_reads("a,b\nc,1\nd,2\n", "1~c|2~d|a~b", "--header yes");
    assert_reads("0 1\na a\n", "0~1|a", "loop");
    assert_reads("0 1\na b\nb c\n", "0~1|a~b|b~c", "--header yes");
    assert_reads("name,club\nc,1\nd,2\n", "1~c|2~d", "--header no");
    assert_reads("0,1\na,b\n", "a~b", "--header no");
}

#[test]
fn many_isolated_words_are_not_graph6() {
    assert_reads("a b\nc\nd\n", "a~b|c|d", "one name only");
}

#[test]
fn a_missing_value_among_words_gets_a_note() {
    assert_reads("from,to\na,NA\n", "a~NA", "missing value");
}

#[test]
fn adjacency_lists_say_when_blanks_did_not_split_them() {
    let options = ReadOptions::default().format(Format::AdjacencyList);
    let document = read_with("New York,Rome\nRome,Bern\n", &options).unwrap();
    assert!(document.notes().concat().contains("not at blanks"));
}
