//! The stored certificates in `witnesses/catalogue`, which every release must accept.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use graphcert::formats::{ReadOptions, Reader};
use serde_json::Value;

use crate::support::judge;

#[test]
fn every_stored_certificate_opens_whole_and_verifies() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let (catalogue, index) = (
        root.join("witnesses/catalogue"),
        fs::read_to_string(root.join("witnesses/README.md")).unwrap(),
    );
    let mut rules = BTreeSet::new();
    for name in fs::read_dir(&catalogue)
        .unwrap()
        .map(|file| file.unwrap().file_name().into_string().unwrap())
        .filter(|name| name.ends_with(".json"))
    {
        let stem = name.split('.').next().unwrap();
        let graph = ["txt", "g6"]
            .map(|ending| catalogue.join(format!("{stem}.{ending}")))
            .into_iter()
            .find(|path| path.exists())
            .unwrap();
        let text = fs::read_to_string(catalogue.join(&name)).unwrap();
        let options = ReadOptions::default().measure(graphcert::measure_of(&text));
        let record = Reader::open(graph, &options).unwrap().next().unwrap().unwrap();
        let graph = record.parse().unwrap().into_graph();
        let answer = graphcert::check(&graph, &text)
            .unwrap_or_else(|rejection| panic!("{name}: {rejection}"));
        judge::assert_true(&answer);
        let stored: Value = serde_json::from_str(&text).unwrap();
        assert_eq!(
            serde_json::from_str::<Value>(&answer.certificate_json()).unwrap(),
            stored,
            "{name}"
        );
        assert!(index.contains(&name), "{name} is not in the index");
        rules.extend(
            stored["proofs"]
                .as_array()
                .unwrap()
                .iter()
                .map(|proof| proof["rule"].as_str().unwrap().to_owned()),
        );
    }

    let schema: Value = serde_json::from_str(
        &fs::read_to_string(root.join("docs/certificate.schema.json")).unwrap(),
    )
    .unwrap();
    let variants = schema["$defs"]["Proof"]["oneOf"].as_array().unwrap();
    assert_eq!(
        rules,
        variants
            .iter()
            .map(|proof| proof["properties"]["rule"]["const"].as_str().unwrap().to_owned())
            .collect()
    );
    let page = fs::read_to_string(root.join("docs/certificates.md")).unwrap();
    assert_eq!(rules.iter().find(|rule| !page.contains(&format!("**`{rule}`**"))), None);
}
