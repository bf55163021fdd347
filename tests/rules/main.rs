//! The checker, on certificates that are written out here. No solver runs.
//!
//! `cases/` has a table for each family of rules, with accepted proofs and a near miss for each
//! condition. [`table`] says how to read them.

mod envelope;
mod large;
mod lengths;
mod limits;
mod table;

use std::collections::BTreeSet;

use graphcert::{Graph, Rejection, Verified, check};

/// What the checker says, as a table writes it, but without the theorems.
fn verdict(outcome: &Result<Verified<'_>, Rejection>) -> String {
    match outcome {
        Ok(verified) if verified.is_complete() => "complete".into(),
        Ok(_) => "partial".into(),
        Err(rejection) => match rejection.rule() {
            Some(rule) => format!("{rule}/{}", rejection.code()),
            None => rejection.code().into(),
        },
    }
}

fn judge(graph: &Graph, question: &str, claims: &str, proofs: &str) -> String {
    verdict(&check(graph, table::certificate(graph, question, claims, proofs)))
}

fn snapshot(name: &str, text: &str) {
    let mut settings = insta::Settings::clone_current();
    settings.set_snapshot_path(concat!(env!("CARGO_MANIFEST_DIR"), "/snapshots"));
    settings.set_omit_expression(true);
    settings.bind(|| insta::assert_snapshot!(name, text));
}

#[test]
fn every_case_gets_its_verdict_and_message() {
    let (mut failures, mut messages) = (String::new(), BTreeSet::new());
    for case in table::cases() {
        let outcome = check(&case.graph, &case.certificate);
        let mut words = case.verdict.split(' ');
        let mut is_right = words.next() == Some(&verdict(&outcome));
        match &outcome {
            Ok(verified) => {
                let trusts = verified.trusts();
                is_right &= words.clone().count() == trusts.len()
                    && words.zip(trusts).all(|(word, text)| text.contains(&word.replace('_', " ")));
                let reread = check(&case.graph, verified.certificate_json()).unwrap();
                is_right &= reread.claims() == verified.claims()
                    && reread.question() == verified.question();
            }
            Err(rejection) => {
                is_right &= !rejection.is_unsupported();
                messages.insert(format!("{rejection} [{}]\n", rejection.code()));
            }
        }
        if !is_right {
            let found = match &outcome {
                Ok(verified) => format!("trusts {:?}", verified.trusts()),
                Err(rejection) => rejection.to_string(),
            };
            let (place, expected) = (case.place, case.verdict);
            failures += &format!("{place}: not {expected} but {}: {found}\n", verdict(&outcome));
        }
    }
    assert!(failures.is_empty(), "\n{failures}");
    snapshot("rejections", &messages.into_iter().collect::<String>());
}
