//! `cite` and `report`, and what they share with `check`: how the two arguments are taken.

use std::fs;
use std::io::Write;

use crate::{Folder, SQUARE_WITH_TAIL};

fn folder() -> Folder {
    let folder = Folder::with(&[("g.txt", SQUARE_WITH_TAIL)]);
    assert_eq!(folder.run("diameter g.txt -c g.json").status, 0);
    folder
}

fn gzip(text: &str) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    encoder.write_all(text.as_bytes()).unwrap();
    encoder.finish().unwrap()
}

#[test]
fn a_compressed_certificate_is_read_and_a_damaged_one_is_not_judged() {
    let folder = folder();
    let (plain, packed) = (folder.read("g.json"), gzip(&folder.read("g.json")));
    let write = |name, bytes: &[u8]| fs::write(folder.0.path().join(name), bytes).unwrap();
    write("g.json.gz", &packed);
    write("g.json.xz", &liblzma::encode_all(plain.as_bytes(), 1).unwrap());
    for name in ["g.json.gz", "g.json.xz"] {
        assert_eq!(
            folder.run(&format!("check g.txt {name}")).stdout,
            folder.run("check g.txt g.json").stdout
        );
    }
    let cited =
        folder.run("cite g.txt g.json.gz").stdout.replace("<(gzip -dc g.json.gz)", "g.json");
    assert_eq!(cited.replace("g.json.gz", "g.json"), folder.run("cite g.txt g.json").stdout);

    write("cut.gz", &packed[..packed.len() / 2]);
    write("false.gz", &gzip(&plain.replace("\"diameter\":3", "\"diameter\":2")));
    let cut = folder.run("check g.txt cut.gz");
    assert!(cut.status == 2 && cut.stderr.contains("cut.gz"), "{}", cut.stderr);
    assert_eq!(folder.run("check g.txt false.gz").status, 1);
}

#[test]
fn swapped_arguments_are_named_as_such() {
    let folder = folder();
    let laid_out: serde_json::Value = serde_json::from_str(&folder.read("g.json")).unwrap();
    folder.write("pretty.json", &format!("{laid_out:#}"));
    fs::write(folder.0.path().join("g.json.gz"), gzip(&folder.read("g.json"))).unwrap();
    for command in [
        "check g.json g.txt",
        "check pretty.json g.txt",
        "cite g.json.gz g.txt",
        "report g.json g.txt -o g.html",
    ] {
        let run = folder.run(command);
        assert!(
            run.status == 2 && run.stderr.contains("seem swapped: give the graph, g.txt, first"),
            "{command}: {}",
            run.stderr
        );
    }
    assert!(!folder.0.path().join("g.html").exists());
}

#[test]
fn cite_gives_paths_as_they_were_typed() {
    let folder = folder();
    for flag in ["", "--latex"] {
        let cited = folder.run(&format!("cite g.txt g.json {flag}")).stdout;
        assert!(cited.contains("graphcert check g.txt g.json"), "{cited}");
        assert!(!cited.split_whitespace().any(|word| word.starts_with('/')), "{cited}");
    }
    let typed = folder.0.path().join("g.txt").display().to_string();
    assert!(folder.run(&format!("cite {typed} g.json")).stdout.contains(&typed));
}

#[test]
fn latex_gets_every_name_as_text() {
    let folder =
        Folder::with(&[("a_b%.csv", "source,target\n\\input{x}$^~,hub\nhub,R&D#1_é--中@misc{\n")]);
    folder.run("diameter a_b%.csv -c g.json");
    let cited = folder.run("cite --latex a_b%.csv g.json").stdout;
    for spelled in [
        r"\textbackslash{}input\{x\}\$\textasciicircum{}\textasciitilde{}",
        r"R\&D\#1\_é-{}-\textbackslash{}u\{4e2d\}\symbol{64}misc\{",
        r"a\_b\%.csv",
        r"~\cite{graphcert",
    ] {
        assert!(cited.contains(spelled), "{spelled}: {cited}");
    }
    assert!(!cited.contains("--latex") && !cited.contains("fontenc"));
    folder.write("polish.txt", "Dąbrowa Łódź\n");
    folder.run("diameter polish.txt -c g.json");
    assert!(folder.run("cite --latex polish.txt g.json").stdout.contains("[T1]{fontenc}"));
}

#[test]
fn only_a_full_answer_has_a_green_banner_and_a_gap_is_no_range() {
    let folder = Folder::with(&[]);
    folder.write("c.txt", &folder.run("generate cycle -n 99").stdout);
    let page = |command: &str| {
        folder.run(&format!("{command} -c c.json"));
        assert_eq!(folder.run("report c.txt c.json -o c.html").status, 0);
        folder.read("c.html")
    };
    let open = page("diameter c.txt --time-limit 0");
    assert!(open.contains("NOT FULLY ANSWERED") && open.contains("at least 49, at most 98"));
    assert!(!open.contains("verdict complete") && !open.contains("49 to 98"));
    assert!(page("diameter c.txt").contains("verdict complete"));
}

#[test]
fn cite_says_when_it_cuts_a_list_short() {
    let folder = folder();
    for (vertices, is_cut) in [(12, false), (13, true)] {
        folder.write("c.txt", &folder.run(&format!("generate cycle -n {vertices}")).stdout);
        folder.run("center c.txt -c c.json");
        let statement = folder.run("cite c.txt c.json").stdout;
        assert_eq!(statement.contains("are complete in the certificate"), is_cut);
    }
}
