//! Tables whose edges are not simply in the first two columns, and those that only seem so.

use graphcert::formats::{Format, ReadOptions};

use crate::{
    assert_advised, assert_doubted, assert_refused, assert_sure, outline, outline_with, read,
    read_with,
};

/// A cycle with two chords and a tail.
const EDGES: [(usize, usize); 10] =
    [(0, 1), (0, 4), (1, 2), (1, 4), (2, 3), (2, 5), (3, 4), (3, 5), (5, 6), (6, 7)];
const NUMBERED: &str = "0~1|0~4|1~2|1~4|2~3|2~5|3~4|3~5|5~6|6~7";
const NAMES: [&str; 8] = ["Ada", "Bea", "Cal", "Dov", "Eli", "Fay", "Gus", "Hal"];
const NAMED: &str =
    "Ada~Bea|Ada~Eli|Bea~Cal|Bea~Eli|Cal~Dov|Cal~Fay|Dov~Eli|Dov~Fay|Fay~Gus|Gus~Hal";

/// A row for each edge, made from its place and its ends.
fn numbered(row: impl Fn(usize, usize, usize) -> String) -> String {
    EDGES.iter().enumerate().map(|(at, &(u, v))| row(at, u, v) + "\n").collect()
}

fn named(row: impl Fn(usize, &str, &str) -> String) -> String {
    numbered(|at, u, v| row(at, NAMES[u], NAMES[v]))
}

#[test]
fn edge_lists_with_weights_times_and_labels_need_no_flag() {
    assert_sure(&numbered(|at, u, v| format!("{u} {v} {}", at % 3 + 1)), NUMBERED);
    assert_sure(
        &numbered(|at, u, v| format!("{u},{v},0.{at},{}", 1_700_000_000 + 60 * at)),
        NUMBERED,
    );
    assert_sure(&numbered(|at, u, v| format!("{u} {v} 1 2 3 4 5 6 {at}")), NUMBERED);
    assert_sure(&named(|at, u, v| format!("{u}\t{v}\t{}", ["works with", "knows"][at % 2])), NAMED);
    assert_sure(&named(|at, u, v| format!("{u} {v} 2024-01-1{at}")), NAMED);
}

#[test]
fn two_kinds_of_vertex_need_no_flag() {
    let visits = "ann,zoo\nann,spa\nbob,zoo\nbob,gym\ncyd,gym\ncyd,spa\n";
    let expected = "ann~spa|ann~zoo|bob~gym|bob~zoo|cyd~gym|cyd~spa";
    for further in ["4", "2.5", "2024-05-01", "member", "3,1700000000"] {
        let text = format!(
            "who,where{}\n{}",
            ",more".repeat(further.split(',').count()),
            visits.replace('\n', &format!(",{further}\n"))
        );
        assert_eq!(outline_with("--header yes", &text), expected);
    }
    assert_sure(
        "101 1 5\n101 2 2\n102 1 1\n102 3 4\n103 2 5\n103 3 3\n",
        "1~101|1~102|2~101|2~103|3~102|3~103",
    );
}

#[test]
fn paths_and_trees_may_count_their_rows() {
    assert_sure("0 1 4\n1 2 9\n2 3 1\n3 4 2\n4 0 3\n", "0~1|0~4|1~2|2~3|3~4");
    let tree = "0~1|0~2|1~3|1~5|2~4";
    assert_sure("1 0 0.5\n2 0 1.5\n3 1 2.5\n4 2 1.5\n5 1 0.5\n", tree);
    assert_doubted("1 0 3\n2 0 1\n3 1 4\n4 2 1\n5 1 2\n", tree, "--columns 1,2");
}

#[test]
fn a_relation_between_the_ends_is_passed_over() {
    let relation = |at: usize| ["likes", "works_for", "owes"][at % 3];
    assert_doubted(
        &named(|at, u, v| format!("{u}\t{}\t{v}", relation(at))),
        NAMED,
        "--columns 1,3",
    );
    assert_doubted(
        &named(|at, u, v| format!("{u},{},{v},0.{at}", relation(at))),
        NAMED,
        "--columns 1,3",
    );
    assert_doubted(&named(|_, u, v| format!("{u} is near {v}")), NAMED, "--columns 1,4");
    assert_doubted(&named(|at, u, v| format!("{} {u} {v}", relation(at))), NAMED, "--columns 2,3");
    assert_advised(
        &numbered(|at, u, v| format!("{u} {} {v}", relation(at))),
        "--columns 1,3",
        NUMBERED,
    );
    let meals = "Ann eats rice\nBob eats figs\nAnn eats kale\nCyd eats figs\n";
    assert_advised(meals, "--columns 1,3", "Ann~kale|Ann~rice|Bob~figs|Cyd~figs");
}

#[test]
fn a_number_or_a_time_before_the_ends_is_not_an_end() {
    for first in [0, 1, 500] {
        assert_advised(
            &numbered(|at, u, v| format!("{} {u} {v} 0.{at}", first + at)),
            "--columns 2,3",
            NUMBERED,
        );
        assert_advised(
            &numbered(|at, u, v| format!("{},{u},{v}", first + at)),
            "--columns 2,3",
            NUMBERED,
        );
    }
    for time in [|at| 1_700_000_000 + at / 2, |at| 140 + 20 * at, |at| 1990 + at * 7 % 10] {
        assert_advised(
            &numbered(|at, u, v| format!("{}\t{u}\t{v}", time(at))),
            "--columns 2,3",
            NUMBERED,
        );
    }
    assert_doubted(
        &numbered(|at, u, v| format!("2024-03-1{at},{u},{v}")),
        NUMBERED,
        "--columns 2,3",
    );
    assert_doubted(&numbered(|at, u, v| format!("0.{at}5 {u} {v}")), NUMBERED, "--columns 2,3");
    assert_doubted(&named(|at, u, v| format!("{at} {u} {v}")), NAMED, "--columns 2,3");
    let headed =
        format!("year,boss,clerk\n{}", named(|at, u, v| format!("{},{u},{v}", 2000 + at / 4)));
    assert_doubted(&headed, NAMED, "--columns 2,3");
}

#[test]
fn the_start_and_the_end_of_a_period_are_not_the_ends() {
    let periods = numbered(|at, u, v| format!("{u},{v},{},{}", 1990 + at, 2005 + at % 4));
    for header in [
        "u,v,start,end",
        "node1,node2,from,to",
        "giver,taker,start,end",
        "ego,alter,valid_from,valid_to",
    ] {
        assert_sure(&format!("{header}\n{periods}"), NUMBERED);
    }
    let dates = named(|at, u, v| format!("2020-01-0{at},2021-01-01,{u},{v}"));
    assert_eq!(outline(read(format!("from,to,giver,taker\n{dates}")).graph()), NAMED);
    let roads = numbered(|at, u, v| format!("{at},{u},{v},1.{at}"));
    assert_sure(&format!("road,start,end,km\n{roads}"), NUMBERED);
    let points = numbered(|at, u, v| format!("{u},{v},0.{at},1.5,2.{at},3.5"));
    assert_sure(&format!("p,q,x1,y1,x2,y2\n{points}"), NUMBERED);
}

#[test]
fn biogrid_tables_are_read_by_their_own_ids() {
    let header = "#BioGRID Interaction ID\tEntrez Gene Interactor A\tEntrez Gene Interactor B\t\
                  BioGRID ID Interactor A\tBioGRID ID Interactor B\tExperimental System\tScore\n";
    let rows = numbered(|at, u, v| {
        format!("{}\t-\t{}\t{u}\t{v}\t\"5 UTR pull down\t-", 900 + 3 * at, 40 + v)
    });
    assert_sure(&format!("{header}{rows}"), NUMBERED);
    let legend = "The columns are described below, one on each line.\n".repeat(30);
    let rows = named(|_, u, v| format!("{u}\t{v}\tN/A\tTwo hybrid"));
    assert_sure(
        &format!("{legend}\nINTERACTOR_A\tINTERACTOR_B\tALIASES_FOR_A\tSYSTEM\n{rows}"),
        NAMED,
    );
}

#[test]
fn cytoscape_tables_have_both_ends_in_the_name() {
    let rows = named(|at, u, v| format!("{at},interacts with,\"{u} (interacts with) {v}\",0.{at}"));
    let text = format!("SUID,interaction,name,confidence\n{rows}");
    assert_sure(&text, NAMED);
    assert_eq!(read(&text).reading().ignored(), ["confidence"]);
    assert_sure("shared name,shared interaction\nFe (II) (pm) O2 (gas),pm\n", "Fe (II)~O2 (gas)");
    assert_refused("name,selected\na (pp) b,no\nb (pp) c,no\nc (II) (pp) d,no\n", 4, "one reading");
}

#[test]
fn sif_is_told_by_its_content() {
    assert_sure(&named(|_, u, v| format!("{u} pp {v}")), NAMED);
    assert_sure(
        "a\tbinds\tb\tc\td\nb\tbinds\te\ne\tblocks\tf g\nf g\tbinds\ta\nh\n",
        "a~b|a~c|a~d|a~f g|b~e|e~f g|h",
    );
    assert_sure("1 pd 2 3\n4\n", "1~2|1~3|4");
    assert_eq!(read("a pp b\n").reading().format(), Format::Sif);
    assert_eq!(outline(read(named(|at, u, v| format!("{u} pp {v} 0.{at}"))).graph()), NAMED);
    let error =
        read_with("a pp b\nb pp\n", &ReadOptions::default().format(Format::Sif)).unwrap_err();
    assert!(error.to_string().starts_with("file:2: no vertex follows"), "{error}");
}

#[test]
fn tabs_keep_cells_that_are_empty_or_hold_blanks() {
    let rows = named(|at, u, v| format!("{at}\t7\t{}\t{u}\t{v}", ["by hand", "", "assay"][at % 3]));
    assert_eq!(outline_with("--columns 4,5", &rows), NAMED);
    assert_doubted(&rows, NAMED, "--columns 4,5");
    assert_eq!(outline_with("--header no", "a\tb\tx\nc\t\tx\nb\td\tx\n"), "a~b|b~d|c");
    assert_sure("1\t2\t0.5\n3\t\t0.5\n2\t4\t1.5\n", "1~2|2~4|3");
    assert_sure("a\t\tb\nbcd\ta\n", "a~b|a~bcd");
    let late_gap =
        (0..300).map(|v| format!("{v}\t{}\t0.5\n", v + 1)).collect::<String>() + "7\t\t0.5\n";
    assert!(
        read_with(late_gap, &ReadOptions::default())
            .unwrap_err()
            .to_string()
            .contains("--separator tab")
    );
}

#[test]
fn lists_of_neighbours_are_not_cut_to_two_columns() {
    let star = "a~b|a~c|a~d|b~e|c~f|c~g";
    for mark in [",", ";", "\t", " "] {
        assert_advised(&"a b c d\nb e\nc f g\n".replace(' ', mark), "--format adjlist", star);
    }
    assert_advised("a,b,c,d\nb,e,,\nc,f,g,\n", "--format adjlist", star);
    assert_advised(
        "node,neighbor1,neighbor2,neighbor3\na,b,c,d\nb,e,,\nc,f,g,\n",
        "--format adjlist --header yes",
        star,
    );
    assert_advised("1,2,3,4\n2,3\n3,4,1\n4,2\n", "--format adjlist", "1~2|1~3|1~4|2~3|2~4|3~4");
    assert_advised("a,b,c\nb,c,d\nc,d,a\nd,a,b\n", "--format adjlist", "a~b|a~c|a~d|b~c|b~d|c~d");
    assert_refused("a,\"b, c\"\nb,\"a, c\"\nc,a\n", 1, "lists of neighbours");
    assert_sure("a,b\nb,c,late\nb,d\nd,a,late\n", "a~b|a~d|b~c|b~d");
}

#[test]
fn names_with_blanks_are_not_cut_apart() {
    for row in [
        |_, u: &str, v: &str| format!("{u} Road {v} Road {{}}"),
        |at, u: &str, v: &str| format!("{u} Road {v} Road {{'km': {at}}}"),
        |at, u: &str, v: &str| format!("Old {u} Old {v} {at}"),
        |_, u: &str, v: &str| format!("{u} van {u}son {v} van {v}son"),
    ] {
        assert_refused(&named(row), 1, "hold blanks");
    }
    assert_refused(&numbered(|_, u, v| format!("Stop {u} Stop {v}")), 1, "hold blanks");
    assert_sure(
        "王\u{3000}一 李\u{3000}二\n李\u{3000}二 赵\n",
        "赵~李\u{3000}二|李\u{3000}二~王\u{3000}一",
    );
    assert_sure("1\u{a0}2\n2\u{a0}3\n", "1~2|2~3");
}

#[test]
fn edges_in_two_rows_are_refused() {
    for text in [
        "0 1 1 2\n1 0 2 1\n",
        "0,0,1,2,3,3\n1,2,3,4,4,5\n",
        "from,a,a,b,c\nto,b,c,d,d\n",
        "1 1 2 3 4\n2 3 4 4 5\n.5 .1 .2 .3 .4\n",
    ] {
        assert_refused(text, 1, "two rows");
    }
}

#[test]
fn tables_that_hold_no_edges_are_refused() {
    assert_refused(
        &numbered(|at, u, v| format!("{u}.{at},1{v}.5,0.{at},setosa")),
        1,
        "measurements",
    );
    assert_refused(&numbered(|at, u, v| format!("{at} -121.{u}1 41.{v}2")), 1, "measurements");
    let people: String = NAMES
        .iter()
        .enumerate()
        .map(|(at, name)| format!("{at},{name},{}\n", 30 + at % 3))
        .collect();
    assert_refused(&format!("Id,Label,age\n{people}"), 1, "list of vertices");
    assert_refused(
        "Dear reader, this data set was gathered\nin the spring of the year by our team\nand may be used freely, we think, by all\n",
        3,
        "prose",
    );
    let error =
        read_with(numbered(|_, u, _| format!("{u} {u}")), &ReadOptions::default()).unwrap_err();
    assert!(error.to_string().contains("to itself"), "{error}");
}

#[test]
fn a_named_format_turns_a_refusal_into_a_doubt() {
    let document =
        read_with("a b c d\nb e\nc f g\n", &ReadOptions::default().format(Format::EdgeList))
            .unwrap();
    assert_eq!(outline(document.graph()), "a~b|b~e|c~f");
    assert!(document.reading().doubts()[0].contains("--format adjlist"));
}

#[test]
fn a_header_is_found_above_missing_numbers_and_by_its_words() {
    for missing in ["NaN", "NA", "", "-"] {
        let rows = named(|at, u, v| format!("{u},{v},{}", if at < 2 { missing } else { "1.5" }));
        assert_sure(&format!("giver,taker,amount\n{rows}"), NAMED);
    }
    assert_sure(
        &format!("giver,taker,day\n{}", named(|at, u, v| format!("{u},{v},2024-01-1{at}"))),
        NAMED,
    );
    assert_doubted(
        &format!("name,friend\n{}", named(|_, u, v| format!("{u},{v}"))),
        NAMED,
        "--header no",
    );
    let commented = format!("#giver\ttaker\n{}", named(|_, u, v| format!("{u}\t{v}")));
    assert_sure(&commented, NAMED);
    assert_eq!(outline_with("--header yes", &commented), NAMED);
}

#[test]
fn counts_with_a_third_number_are_told_from_a_weighted_edge() {
    let rows = numbered(|at, u, v| format!(" {} {} {}", u + 1, v + 1, 10 + at));
    assert_doubted(
        &format!("8 10 3\n{rows}"),
        "1~2|1~5|2~3|2~5|3~4|3~6|4~5|4~6|6~7|7~8",
        "--header no",
    );
    assert_sure(&format!("8 10\n{rows}"), "1~2|1~5|2~3|2~5|3~4|3~6|4~5|4~6|6~7|7~8");
}

#[test]
fn formats_that_are_not_read_are_named() {
    for text in [
        "DL\nN=2\nDATA:\n0 1\n1 0\n",
        "dl nr = 2, nc = 2\ndata:\n0 1\n1 0\n",
        "DL format=edgelist1 n 3\ndata:\n1 2\n",
    ] {
        assert_refused(text, 1, "UCINET");
    }
    let pairs: String = (1..2000).map(|v| format!("{v} {}\n", v + 1)).collect();
    assert_refused(
        &format!("NAME: ring\nTYPE: HCP\nEDGE_DATA_SECTION\n{pairs}-1\nEOF\n"),
        1,
        "TSPLIB",
    );
    assert_refused("NAME : two\nDIMENSION : 2\nNODE_COORD_SECTION\n1 5 6\n2 7 8\n", 1, "TSPLIB");
    for m in [3, 40_000] {
        let edges: String = (1..=m).map(|v| format!(" {v} {} 7\n", v + 1)).collect();
        assert_refused(&format!(" {} {m}\n{edges} 2\n 1 3\n", m + 1), 1, "OR-Library");
    }
}

#[test]
fn rows_may_open_like_comments() {
    assert_sure("from,to\na,b\n% off,a\n# sold,c\n# the end\n", "a~b|a~% off|c~# sold");
    assert_sure("C# dev;Go dev\nF# dev;C# dev\n", "C# dev~F# dev|C# dev~Go dev");
    assert_doubted("from,to\na,b\n# a,c\nb,c\n", "a~b|b~c", "--comments none");
    assert_sure("from,to\n1,2\n# 1,3\n2,3\n", "1~2|2~3");
}

#[test]
fn a_bare_quote_does_not_swallow_rows_in_silence() {
    assert_sure("a\tb\n\"\tc\n\"\td\nb\tc\n", "\"~c|\"~d|a~b|b~c");
    assert_doubted("from,to,mark\na,b,\"\nb,c,x\nc,d,\"\n", "a~b", "--quotes no");
    assert_eq!(outline_with("--quotes no", "from,to,mark\na,b,\"\nb,c,x\nc,d,\"\n"), "a~b|b~c|c~d");
    assert_refused(
        &format!("from,to,text\na,b,\"{}\"\n", "x\n".repeat(1500)),
        2,
        "limit of 1000 lines",
    );
}

#[test]
fn a_mark_for_a_missing_end_can_be_left_out() {
    let text = "from,to\na,b\nc,NA\nd,NA\n";
    assert_doubted(text, "a~b|c~NA|d~NA", "--missing \"NA\"");
    assert_eq!(outline_with("--missing NA", text), "a~b|c|d");
}

#[test]
fn every_numeric_field_is_listed_as_ignored() {
    let ignored = |text: &str| read(text).reading().ignored().join(" ");
    assert_eq!(ignored("1 2\n2 3\n"), "");
    assert_eq!(ignored("a b red\nb c red\n"), "");
    assert_eq!(ignored("1 2 7\n2 3 8\n"), "weights");
    assert_eq!(ignored("a b {'km': 2, 'road': 'A7'}\nb c {'lanes': np.int64(2)}\n"), "km lanes");
    assert_eq!(
        ignored(",from,to,line,km,toll\n0,a,b,red,2,\n1,b,c,red,3,0.5\n"),
        "directions km toll"
    );
    assert_eq!(ignored("Source,Target,Type\na,b,Undirected\n"), "");
    assert_eq!(ignored("a -> b\nb -> c\n"), "directions");
    let rows: String = (0..30_000)
        .map(|v| format!("{v},{},{}\n", v + 1, if v < 2000 { "" } else { "5" }))
        .collect();
    assert_eq!(ignored(&format!("u,v,toll\n{rows}")), "toll");
}

#[test]
fn a_series_of_columns_lists_neighbours() {
    let text = "person,friend1,friend2\na,b,c\nb,c,d\nc,d,a\nd,a,b\n";
    assert_advised(text, "--format adjlist --header yes", "a~b|a~c|a~d|b~c|b~d|c~d");
    assert_sure(
        &format!("id,node1,node2\n{}", numbered(|at, u, v| format!("{at},{u},{v}"))),
        NUMBERED,
    );
}

#[test]
fn lists_may_be_short_or_filled_up() {
    assert_doubted("1 2 7\n2 3\n3 4\n4 1\n", "1~2|1~4|2~3|3~4", "--format adjlist");
    let filled = "a,b,c,d\nb,e,NA,NA\nc,f,g,NA\n";
    assert_refused(filled, 1, "--format adjlist --missing \"NA\"");
    assert_eq!(outline_with("--format adjlist --missing NA", filled), "a~b|a~c|a~d|b~e|c~f|c~g");
    let as_lists = ReadOptions::default().format(Format::AdjacencyList);
    let doubt = |text| read_with(text, &as_lists).unwrap().reading().doubts().concat();
    assert!(doubt(filled).contains("--missing \"NA\""));
    assert!(doubt("who,best,next\n1,2,3\n2,3,\n3,4,\n").contains("--header yes"));
    assert_refused("a,b;x\nb,c;y\nc,a;z\nd,a\n", 1, "lists of neighbours");
}

#[test]
fn a_table_of_all_pairs_with_zeros_is_doubted() {
    let rows = "a,b,1\na,c,0\na,d,0\nb,c,1\nb,d,0\nc,d,1\n";
    assert_doubted(&format!("from,to,tie\n{rows}"), "a~b|a~c|a~d|b~c|b~d|c~d", "often 0");
}

#[test]
fn both_ends_in_one_cell_are_refused() {
    for mark in ["->", "(pp)"] {
        assert_refused(&named(|at, u, v| format!("{u} {mark} {v},{}", at % 3)), 1, "both ends");
    }
}

#[test]
fn the_numbered_columns_of_a_data_frame_may_be_edges() {
    assert_refused(",0,1,2,3,4\n0,10,10,11,12,13\n1,11,12,13,14,14\n", 2, "two rows");
}

#[test]
fn tables_of_vertices_and_their_traits_are_refused_or_doubted() {
    let people = |row: fn(usize, &str) -> String| -> String {
        NAMES.iter().enumerate().map(|(at, name)| row(at, name) + "\n").collect()
    };
    let traits = people(|at, name| format!("{name},{},{}", ["red", "blue"][at % 2], 30 + at));
    assert_refused(&format!("id,team,age\n{traits}"), 1, "list of vertices");
    let document = read(format!("person,team,age\n{traits}"));
    assert!(document.reading().doubts()[0].contains("no name occurs twice in column 1"));
    let scores = people(|at, name| format!("{name},{},{},7,{at}1", 30 + at % 3, 2 + at));
    assert_refused(&format!("person,age,cars,pets,score\n{scores}"), 1, "two-mode");
}

#[test]
fn a_column_named_id_that_counts_the_rows_is_no_end() {
    let text = "id,giver,taker\n1,20,31\n2,21,30\n3,20,32\n4,22,31\n";
    assert_advised(text, "--columns 2,3", "20~31|20~32|21~30|22~31");
}

#[test]
fn columns_that_are_equal_now_and_then_are_doubted_beside_two_that_never_are() {
    let rows = numbered(|at, u, v| format!("{u} {} {v}", at % 3));
    assert!(read(&rows).reading().doubts().concat().contains("--columns 1,3"));
}

#[test]
fn numbers_after_a_relation_may_be_the_other_ends() {
    let row =
        |at: usize| format!("{} {} {}\n", 100 + at, ["cites", "uses"][at % 2], 150 + at * 7 % 31);
    assert_refused(&(0..30).map(row).collect::<String>(), 1, "--columns 1,3");
    let document = read((0..6).map(row).collect::<String>());
    assert!(document.reading().doubts().concat().contains("like a relation"));
}

#[test]
fn a_header_may_be_wider_than_most_rows() {
    let rows = numbered(|at, u, v| format!("{u},{v},{}", if at == 4 { "closed" } else { "" }));
    assert_sure(&format!("giver,taker,remark\n{rows}"), NUMBERED);
}

#[test]
fn a_name_like_those_in_the_first_column_is_no_heading() {
    assert_sure("node7,node1,node2\nnode8,node7,y\n", "node1~node7|node7~node8");
    assert_doubted("node7,node1,node2\nnode8,x,y\n", "x~node8|node1~node7", "--header yes");
}

#[test]
fn a_comment_that_names_the_ends_shows_the_separator() {
    let rows = numbered(|at, u, v| format!("{}\t{u}\t{v}", 900 + 3 * at));
    let header = "#Interaction ID\tBioGRID ID Interactor A\tBioGRID ID Interactor B";
    assert_sure(&format!("{header}\n{rows}"), NUMBERED);
}
