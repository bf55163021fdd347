//! The generators, judged by the brute-force oracle.

mod oracle;
#[path = "oracle/self_test.rs"]
mod oracle_self_test;
