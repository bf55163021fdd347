//! The weights and directions of tables and matrices.

use std::fmt::Write;

use graphcert::formats::{Document, ReadError, ReadOptions};

use crate::properties::{measure_of, reads_again_without_guessing, with_flags};
use crate::weights::arcs;
use crate::{read, read_with};

/// Reads as the command would with these flags. Those for the layout come last, after a `;`.
pub fn measured(bytes: impl AsRef<[u8]>, flags: &str) -> Result<Document, ReadError> {
    let (measure, layout) = flags.split_once(';').unwrap_or((flags, ""));
    let options = ReadOptions::default().measure(measure_of(measure.split_whitespace()));
    let layout: Vec<&str> = layout.split_whitespace().collect();
    let document = read_with(&bytes, &with_flags(options.clone(), &layout))?;
    reads_again_without_guessing(bytes.as_ref(), &document, options);
    Ok(document)
}

#[track_caller]
fn assert_gives(text: &str, flags: &str, expected: &str) {
    let document = measured(text, flags).unwrap_or_else(|error| panic!("{text:?}: {error}"));
    assert_eq!(arcs(document.graph()), expected, "{text:?}");
    assert_eq!(document.reading().doubts(), [""; 0], "{text:?}");
}

#[track_caller]
fn assert_fails(text: &str, flags: &str, cause: &str) {
    let Err(error) = measured(text, flags) else { panic!("{text:.300} was read") };
    assert!(error.to_string().contains(cause), "{text:.300}: {error}");
}

fn rows(count: usize, row: impl Fn(usize) -> String) -> String {
    (0..count).map(|at| row(at) + "\n").collect()
}

#[test]
fn the_weight_is_the_column_of_that_name_or_else_the_third() {
    for text in [
        "a b 2\nb c 0.50\n",
        "a,b,2,1999\nb,c,.5,2001\n",
        "from\tto\tyear\tWeight\na\tb\t1999\t2\nb\tc\t2001\t5e-1\n",
        "weight,source,target\n2,a,b\n0.5,b,c\n",
        "# source target year weight\na b 1999 2\nb c 2001 0.5\n",
        "\"from\" \"to\" \"weight\"\n\"1\" \"a\" \"b\" 2\n\"2\" \"b\" \"c\" 0.5\n",
        "name,weight\na (pp) b,2\nb (pp) c,0.5\n",
    ] {
        assert_gives(text, "--weighted", "a~b 2|b~c 0.5");
    }
    assert_gives("1 2 7\n2 3 0\n2 1 4\n3 3 1\n4\n", "--weighted", "1~2 4|2~3 0");
    assert_gives("3 2\n1 2 7\n2 3 8\n", "--weighted", "1~2 7|2~3 8");
    assert_gives("a b 0.126\n", "--round 2", "a~b 0.13");
}

/// `measured` reads each again with its flags, which skip the line that has the names.
#[test]
fn names_choose_the_weight_even_if_their_line_is_skipped() {
    let with_units = "from,to,year,weight\n(id),(id),(a),(km)\n1,2,1999,2\n2,3,2001,0.5\n";
    for flags in ["--weighted", "--weight weight", "--weighted; --skip 2"] {
        let document = measured(with_units, flags).unwrap();
        assert_eq!(arcs(document.graph()), "1~2 2|2~3 0.5", "{flags}");
    }
    let above_tags = "# source target year weight\na #b 1999 2\n#b c 2001 0.5\n";
    assert_eq!(arcs(measured(above_tags, "--weighted").unwrap().graph()), "a~#b 2|c~#b 0.5");
}

#[test]
fn a_weight_is_chosen_by_name_or_position() {
    let text = "id,from,to,km,min\n7,a,b,2,30\n8,b,c,3,40\n";
    for flags in ["--weight km", "--weight KM", "--weight 4"] {
        assert_gives(text, flags, "a~b 2|b~c 3");
    }
    let document = measured(text, "--weight km --directed").unwrap();
    assert_eq!(document.reading().ignored(), ["id", "min"]);
    assert!(document.reading().to_string().contains("weights in column \"km\""));
    assert_eq!(measured("a b 1 5\n", "--weighted").unwrap().reading().ignored(), ["column 4"]);
    assert_fails(text, "--weight to", "holds an end");
    assert_fails(text, "--weight 2", "holds an end");
    assert_fails(text, "--weight miles", "--weight km or --weight min");
    assert_fails(text, "--weight 9", "no edge has a field \"9\"");
    assert_fails("from,to,km,km\na,b,1,2\n", "--weight km", "--weight 3 or --weight 4");
    assert_gives("from,to,2019,2020\na,b,1,2\n", "--weight 2020", "a~b 2");
}

#[test]
fn without_a_default_the_numeric_fields_are_listed_but_no_ids() {
    let text = "~id,~from,~to,roadId,km,min\n7,a,b,1,2,30\n8,b,c,1,3,\n";
    assert_fails(text, "--weighted", "choose a numeric one with --weight km or --weight min");
    assert_eq!(read(text).reading().flags_for_ignored(), ["--directed", "--weight km"]);
    let numbered = rows(12, |at| format!("{at} {} {} 0.5", at % 5, at % 5 + 1));
    assert_fails(&numbered, "--weighted; --columns 2,3", "one with --weight 4");
    assert_fails("a -> b 5\n", "--weighted", "--weight 4");
    assert_fails("a b red 5\n", "--weighted", "--weight 4");
    assert_fails("a b\nb c\n", "--weighted", "leave out --weighted");
    assert_fails("a pp b\n", "--weighted", "leave out --weighted");
    assert_eq!(read("a b 1 5\n").reading().flags_for_ignored(), ["--weighted", "--weight 4"]);
}

#[test]
fn a_third_column_of_row_numbers_or_times_is_no_weight_unless_asked_for() {
    let with =
        |third: fn(usize) -> usize| rows(12, |at| format!("v{at} v{} {}", at + 1, third(at)));
    for (text, cause) in [
        (with(|at| at), "counts the rows"),
        (with(|at| 1_700_000_000 + 60 * at), "times"),
        ("% sym unweighted\n1 2 1 1700000000\n2 3 1 1700000060\n".to_owned(), "no weights"),
    ] {
        assert_fails(&text, "--weighted", cause);
        assert!(measured(&text, "--weight 3").unwrap().reading().doubts().is_empty());
        assert!(!read(&text).reading().flags_for_ignored().contains(&"--weighted".to_owned()));
    }
    let years = measured(with(|at| 1990 + at * 7 % 10), "--weighted").unwrap();
    assert!(years.reading().doubts()[0].contains("--weight 3"));
    let declared = format!("% asym posweighted\n{}", with(|at| at));
    assert_eq!(measured(declared, "--weighted").unwrap().graph().arc_count(), 12);
}

#[test]
fn a_bad_weight_is_refused_with_its_line() {
    for (weight, cause) in [
        ("-1", "negative"),
        ("nan", "not a finite"),
        ("inf", "not a finite"),
        ("5 km", "not a finite"),
        ("", "no weight"),
        ("1e999999999", "larger unit"),
    ] {
        let text = format!("source,target,weight\na,b,1\nb,c,{weight}\n");
        assert_fails(&text, "--weighted", "file:3: ");
        assert_fails(&text, "--weighted", cause);
    }
    assert_fails("1 2 5\n2 3\n1 3 4\n3 4 1\n", "--weighted", "file:2: this edge has no weight");
}

#[test]
fn a_decimal_comma_is_read_where_it_cannot_mark_thousands() {
    assert_gives(
        "from;to;weight\na;b;1,234\nb;c;0,5\nc;d;7\n",
        "--weighted",
        "a~b 1.234|b~c 0.5|c~d 7",
    );
    assert_gives("from,to,weight\na,b,\"1,25\"\n", "--weighted", "a~b 1.25");
    assert_gives("a b 1,5E-03\n", "--weighted", "a~b 0.0015");
    assert_fails("from;to;weight\na;b;987\nb;c;1,234\n", "--weighted", "3: the comma in");
    assert_fails("from;to;weight\na;b;0,5\nb;c;1.234\n", "--weighted", "on line 3 a point");
    for weight in ["1,234.5", "1.234,5", "1,234,567", "1 234", "1'234", "1\u{202f}234,5"] {
        assert_fails(
            &format!("from;to;weight\na;b;{weight}\n"),
            "--weighted",
            "has a mark between",
        );
    }
    let document = measured("from;to;weight\na;b;987\nb;c;1.234\n", "--weighted").unwrap();
    assert!(document.reading().doubts()[0].contains("\"1.234\" on line 3"));
    assert_gives("from;to;weight\na;b;987\nb;c;1.2340\n", "--weighted", "a~b 987|b~c 1.234");
}

#[test]
fn a_weight_that_the_separator_may_have_cut_is_refused() {
    assert_fails("from,to,weight\n1,2,3\n2,3,1,5\n", "--weighted", "file:3: the row has 4 fields");
    assert_fails("1,2,1,5\n1,3,3\n2,3,4\n", "--weighted", "file:1: the rows differ");
    assert_fails("a b 3\na c 1 200\n", "--weighted", "file:2: the rows differ");
    assert_fails("u v line weight year\n1 2 red 3 1999\n2 3 4 2001\n", "--weighted", "file:3: ");
    assert_gives("from,to,weight,year\n1,2,3,1999\n2,3,4\n", "--weighted", "1~2 3|2~3 4");
    assert_gives("a,b,3,closed\na,c,4\n", "--weighted", "a~b 3|a~c 4");
}

#[test]
fn networkx_keeps_its_weights_in_dictionaries() {
    let text = "a b {'note': 'x, \\'weight\\': 9', 'more': {'weight': 8}, 'weight': 2, 'km': 1}\n\
                b c {'km': Decimal('7'), 'weight': np.float64(0.5)}\n";
    assert_gives(text, "--weighted", "a~b 2|b~c 0.5");
    assert_gives(text, "--weight km", "a~b 1|b~c 7");
    assert_gives("a,b,{'km': 1, 'weight': 2}\n", "--weighted", "a~b 2");
    assert_gives(
        "from,to,data\na,b,\"{\"\"km\"\": 1, \"\"weight\"\": 2}\"\n",
        "--weighted",
        "a~b 2",
    );
    assert_fails("a b {'weight': 2}\nb c {}\n", "--weighted", "file:2: this edge has no weight");
    assert_fails("a b {'weight': Fraction(1, 3)}\n", "--weighted", "not a finite");
    assert_fails("a b {'km': 2}\n", "--weighted", "--weight km");
}

#[test]
fn arcs_run_from_the_first_end_to_the_second() {
    for text in [
        "b a\nb c\n",
        "target,source\na,b\nc,b\n",
        "% asym unweighted\nb a\nb c\n",
        "b pp a c\n",
        "name,selected\nb (pp) a,no\nb (pp) c,no\n",
        "a <- b\nb -> c\n",
    ] {
        assert_gives(text, "--directed", "b>a|b>c");
        assert!(measured(text, "--directed").unwrap().reading().ignored().is_empty());
    }
    assert_gives("b: a, c\n", "--directed; --format adjlist", "b>a|b>c");
    assert_gives("a b\n", "--directed; --columns 2,1", "b>a");
}

#[test]
fn an_edge_that_is_said_to_have_no_direction_is_two_arcs() {
    assert_gives("% sym posweighted\n1 2 5\n", "--directed --weighted", "1>2 5|2>1 5");
    assert_gives("% bip unweighted\n1 1\n", "--directed", "L1>R1|R1>L1");
    assert_gives("# Undirected graph: roads\n1 2\n", "--directed", "1>2|2>1");
    for text in [
        "Source,Target,Type\na,b,Undirected\nb,c,Directed\n",
        "Source,Target,Type\na,b,Undirected\nb,c,\n",
        "from,to,directed\na,b,FALSE\nb,c,TRUE\n",
        "a -- b\nb -> c\n",
    ] {
        assert_gives(text, "--directed", "a>b|b>a|b>c");
    }
    assert_gives("from,to,type\na,b,0\n", "--directed", "a>b");
    assert_fails("from,to,type\na,b,Directed\nb,c,Mixed\n", "--directed", "file:3: \"Mixed\"");
}

#[test]
fn long_tables_keep_each_weight_with_its_arc() {
    const COUNT: usize = 20_000;
    let weight = |at: usize| format!("{}.5", at * 7 % 1000);
    let (mut weighted, mut directed) = (String::new(), String::new());
    for at in 0..COUNT {
        write!(weighted, "{}>{at} {}|", at + 1, weight(at)).unwrap();
        write!(directed, "{}>{at}|", at + 1).unwrap();
    }
    for mark in [",", " ", "\t"] {
        // Some rows need the full rules.
        let quote = |at: usize| if at % 997 == 5 { "\"" } else { "" };
        let row = |at| format!("{at},{},{q}{}{q}", at + 1, weight(at), q = quote(at));
        let text = format!("target,source,weight\n{}", rows(COUNT, row)).replace(',', mark);
        assert_gives(&text, "--directed --weighted", weighted.trim_end_matches('|'));
        assert_gives(&text.replace('"', ""), "--directed", directed.trim_end_matches('|'));
        let bad = format!("{text}1{mark}5{mark}1.2.3\n");
        assert_fails(&bad, "--weighted", &format!("file:{}: ", COUNT + 2));
    }
}

#[test]
fn the_cells_of_a_matrix_are_weights_from_the_row_to_the_column() {
    let text = ",a,b,c\na,-,2,\nb,3,x,0.5\nc,0,NA,0\n";
    assert_gives(text, "--weighted --directed", "a>b 2|b>a 3|b>c 0.5");
    assert_gives(text, "--weighted", "a~b 2|b~c 0.5");
    assert_gives(",c,a,b\na,1,0,0\nb,0,0,0\nc,0,0,1\n", "--directed", "a>c|c>b");
    assert_gives(";a;b;c\na;0;1,5;0\nb;1,5;0;2\nc;0;2;0\n", "--weighted", "a~b 1.5|b~c 2");
    assert_gives(",x,y,z\na,4,,\nb,,7,1\n", "--weighted --directed", "a>x 4|b>y 7|b>z 1");
    assert_fails(text, "--weight km", "with --weighted");
    assert_fails(",a,b,c\na,,x,\nb,,,x\nc,,,\n", "--weighted", "file:2: the weight \"x\"");
}

#[test]
fn a_matrix_that_differs_from_its_mirror_image_only_in_weights_has_directions() {
    let text = ",a,b,c\na,0,1.00000000000000000002,0\nb,1.00000000000000000001,0,5\nc,0,5,0\n";
    assert_gives(text, "--weighted", "a~b 1.00000000000000000001|b~c 5");
    assert_eq!(measured(text, "--weighted").unwrap().reading().ignored(), ["directions"]);
}

#[test]
fn half_a_matrix_stands_for_both_halves_unless_the_other_is_spelt_out() {
    let both_ways = "a>b 2|b>a 2|b>c 3|c>b 3";
    for text in [
        ",a,b,c\na,0,2,0\nb,2,0,3\nc,0,3,0\n",
        ",a,b,c\na,0\nb,2,0\nc,0,3,0\n",
        ",a,b,c\na,0,,\nb,2,0,\nc,0,3,0\n",
        ",a,b,c\na,NA,2,0\nb,NA,NA,3\nc,NA,NA,NA\n",
    ] {
        assert_gives(text, "--weighted --directed", both_ways);
    }
    for text in [",a,b,c\na,0,2,0\nb,0,0,3\nc,0,0,0\n", ",a,b,c\na,,2\nb,,,3\nc\n"] {
        assert_gives(text, "--weighted --directed", "a>b 2|b>c 3");
    }
}

#[test]
fn a_number_may_stand_for_no_edge_in_a_matrix() {
    let text = ",a,b,c\na,0,2,-1\nb,2,0,3\nc,-1,3,0\n";
    assert_fails(
        text,
        "--weighted",
        "file:2: the weight \"-1\" is negative; if it stands for no edge",
    );
    assert_gives(text, "--weighted; --missing -1", "a~b 2|b~c 3");
    let text = ",a,b,c\na,0,0,inf\nb,0,0,3\nc,inf,3,0\n";
    assert!(measured(text, "--weighted").unwrap().reading().doubts()[0].contains("--missing 0"));
    assert_gives(text, "--weighted; --missing 0", "b~c 3");
}
