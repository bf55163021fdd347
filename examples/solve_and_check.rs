//! Reads a graph, asks for its center, and checks the stored certificate as an auditor would.
//!
//! `cargo run --example solve_and_check [FILE]`

use std::error::Error;

use graphcert::Question;

fn main() -> Result<(), Box<dyn Error>> {
    let shipped = concat!(env!("CARGO_MANIFEST_DIR"), "/examples/islands.txt");
    let graph =
        graphcert::formats::read_graph(std::env::args().nth(1).as_deref().unwrap_or(shipped))?;

    let answer = graphcert::solve(&graph, &Question::center().in_largest_component())?;
    for &vertex in answer.claims().center.iter().flatten() {
        println!("{} is central", graph.name(vertex));
    }

    let stored: String = answer.certificate_json();
    let audited = graphcert::check(&graph, &stored)?;
    println!("{audited}{}", graphcert::report::verdict(&audited));
    Ok(())
}
