//! Workbooks: their cells, and the choice of a sheet.

use graphcert::formats::ReadOptions;

use crate::containers::{
    EDGES, OTHER_EDGES, PATH, PROSE, assert_refused, assert_refused_with, doubts_about, flag,
    stored, taken, zip, zip_with,
};
use crate::table_measures::measured;
use crate::weights::arcs;
use crate::{outline, read, read_with};

/// The files of a workbook with these sheets of XML rows. A name in brackets marks a hidden sheet.
pub fn parts(sheets: &[(&str, String)]) -> Vec<(&'static str, String)> {
    let relationship = |id: usize, kind: &str, target: &str| {
        format!("<Relationship Id='r{id}' Type='/relationships/{kind}' Target='/{target}'/>")
    };
    let (mut parts, mut list, mut links) = (Vec::new(), String::new(), String::new());
    let paths = ["xl/a.xml", "xl/b.xml", "xl/c.xml", "xl/d.xml"];
    for (id, ((name, rows), path)) in sheets.iter().zip(paths).enumerate() {
        let state = if name.starts_with('(') { "hidden" } else { "visible" };
        list += &format!("<sheet name='{name}' state='{state}' r:id='r{id}'/>");
        links += &relationship(id, "worksheet", path);
        let (rows, rest) = rows.split_at(rows.find("<mergeCells").unwrap_or(rows.len()));
        let size = "<dimension ref='A1:XFD1048576'/>";
        parts.push((
            path,
            format!("<worksheet>{size}<sheetData>{rows}</sheetData>{rest}</worksheet>"),
        ));
    }
    let root = relationship(0, "officeDocument", "xl/workbook.xml");
    parts.extend([
        ("_rels/.rels", format!("<Relationships>{root}</Relationships>")),
        ("xl/workbook.xml", format!("<workbook><sheets>{list}</sheets></workbook>")),
        ("xl/_rels/workbook.xml.rels", format!("<Relationships>{links}</Relationships>")),
    ]);
    parts
}

/// Each line is a row of cells between commas. A cell is text, unless it is XML already.
pub fn rows(text: &str) -> String {
    let cell = |text: &str| match text {
        "" => "<c/>".to_owned(),
        xml if xml.starts_with("<c") => xml.to_owned(),
        text => format!("<c t='inlineStr'><is><t xml:space='preserve'>{text}</t></is></c>"),
    };
    let row = |line: &str| format!("<row>{}</row>", line.split(',').map(cell).collect::<String>());
    text.lines().map(row).collect()
}

pub fn workbook(sheets: &[(&str, &str)]) -> Vec<u8> {
    zip(&parts(&sheets.iter().map(|(name, text)| (*name, rows(text))).collect::<Vec<_>>()))
}

#[test]
fn each_kind_of_cell_becomes_the_name_that_it_shows() {
    let styles =
        "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='22'/></cellXfs></styleSheet>";
    for (cell, name) in [
        ("<c><v>2.0</v></c>", "2"),
        ("<c><v>1E+15</v></c>", "1000000000000000"),
        ("<c><v>-0</v></c>", "0"),
        ("<c><f>1+2</f><v>3</v></c>", "3"),
        ("<c s='1'><v>45351</v></c>", "2024-02-29"),
        ("<c s='1'><v>45351.75</v></c>", "2024-02-29T18:00:00"),
        ("<c t='b'><v>1</v></c>", "TRUE"),
        ("<c t='e'><v>#REF!</v></c>", "#REF!"),
        ("2.0", "2.0"),
        ("007", "007"),
        (" Ann ", "Ann"),
        ("Lee&#44; \"Ann\"", "Lee, \"Ann\""),
        ("two&#10;lines", "two\nlines"),
    ] {
        let mut book = parts(&[("Sheet1", rows(&format!("source,target\n9,{cell}\n9,8")))]);
        book.push(("xl/styles.xml", styles.to_owned()));
        let graph = read(zip(&book)).into_graph();
        assert!(graph.vertices().any(|v| graph.name(v) == name), "{cell}: {}", outline(&graph));
    }
}

#[test]
fn a_number_in_a_sheet_weighs_its_shortest_decimal() {
    let cells =
        "from,to,weight\na,b,<c><v>1.1000000000000001</v></c>\nb,c,<c><v>2.5E-7</v></c>\nc,a,3.0";
    let document = measured(workbook(&[("Roads", cells)]), "--weighted --directed").unwrap();
    assert_eq!(arcs(document.graph()), "a>b 1.1|b>c 0.00000025|c>a 3");
}

#[test]
fn cells_keep_their_rows_and_columns() {
    let book = workbook(&[("Sheet1", "\n\n,,p,q\n,,a,b\n,,b,c")]);
    let options = ReadOptions::default().columns("3", "4").header(true);
    assert_eq!(outline(read_with(book, &options).unwrap().graph()), PATH);
    let long = format!("source,target\n\n\na,b\nb,{}", "x".repeat(70_000));
    assert_eq!(
        read_with(workbook(&[("S", &long)]), &ReadOptions::default()).unwrap_err().line(),
        Some(5)
    );
}

#[test]
fn a_far_cell_costs_little() {
    let book = workbook(&[("Sheet1", &format!("{EDGES}<c r='XFD1048576'><v>1</v></c>"))]);
    let error = read_with(book, &ReadOptions::default().max_bytes(1_100_000)).err();
    assert!(!error.is_some_and(|error| error.to_string().contains("--max-bytes")));
}

#[test]
fn a_merged_cell_counts_in_each_of_its_rows() {
    let merged = "<mergeCells><mergeCell ref='A2:A3'/></mergeCells>";
    let book = zip(&parts(&[("Sheet1", rows("source,target\na,b\n,c\nc,d") + merged)]));
    assert_eq!(outline(read(book).graph()), "a~b|a~c|c~d");
}

#[test]
fn a_formula_without_a_value_is_refused() {
    let book = workbook(&[("Sheet1", "source,target\na,b\n<c><f>B2</f><v/></c>,c")]);
    assert_refused(book, "file:3: the formula in column 1 was never calculated");
}

#[test]
fn the_sheet_is_chosen_like_a_member() {
    let nodes = ("Nodes", "Id,Label\na,Ann\nb,Bob\nc,Cy");
    let book = workbook(&[("Cover", PROSE), nodes, ("Sheet3", ""), ("Edges", EDGES)]);
    let document = read(&book);
    assert_eq!(
        (outline(document.graph()), taken(&document, "--sheet")),
        (PATH.into(), "Edges".into())
    );
    assert_eq!(doubts_about(&document, "--sheet"), 0);
    assert_refused_with(&book, &flag("--sheet", "Arcs"), "--sheet Cover or --sheet Nodes or");
    assert_refused_with(&book, &flag("--member", "xl/a.xml"), "--member is for");

    let document = read(workbook(&[("(old)", OTHER_EDGES), ("New", EDGES)]));
    assert_eq!((outline(document.graph()), doubts_about(&document, "--sheet")), (PATH.into(), 1));

    let book = workbook(&[("Last year", OTHER_EDGES), ("Now", EDGES)]);
    assert_refused(&book, "--sheet 'Last year' or --sheet Now");
    assert_eq!(outline(read_with(book, &flag("--sheet", "now")).unwrap().graph()), PATH);
    assert_refused(workbook(&[("Sheet1", ""), ("Sheet2", "")]), "empty");
}

#[test]
fn no_damage_to_the_xml_of_a_workbook_causes_a_panic() {
    let cells = rows("source,<c r='B1' t='s'><v>0</v></c>\n<c r='A2' s='0'><f>1</f><v>1</v></c>,b");
    let mut book =
        parts(&[("Sheet1", cells + "<mergeCells><mergeCell ref='A2:A3'/></mergeCells>")]);
    let styles = "<styleSheet><numFmts><numFmt numFmtId='7' formatCode='[h]:mm'/></numFmts>\
        <fonts><font><color rgb='FF000000'/></font></fonts>\
        <cellXfs><xf numFmtId='7' fontId='0'/></cellXfs></styleSheet>";
    book.push(("xl/styles.xml", styles.to_owned()));
    book.push(("xl/sharedStrings.xml", "<sst><si><t>target</t></si></sst>".to_owned()));
    assert_eq!(read(zip(&book)).graph().edge_count(), 1);
    for part in 0..book.len() {
        let text = &book[part].1;
        for at in 0..text.len() {
            let changed = ["", "é", "<", "99999999999"]
                .map(|new| [&text[..at], new, &text[at + 1..]].concat());
            for text in changed.into_iter().chain([text[..at].to_owned()]) {
                let mut book = book.clone();
                book[part].1 = text;
                let _ = read_with(zip_with(&book, stored()), &ReadOptions::default());
            }
        }
    }
}
