//! Times graphcert as `worker.py` times a peer: `timed JOB EDGE_LIST REPEATS`.
//!
//! Prints a line once the graph is loaded, and then the seconds and the answer of each run. A run
//! solves and checks.

use std::error::Error;
use std::time::Instant;

use graphcert::{Class, Distance, Eccentricities, Question};

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [job, path, repeats] = &arguments[..] else {
        return Err("usage: JOB EDGE_LIST REPEATS".into());
    };
    let question = match job.as_str() {
        "diameter" => Question::diameter(),
        "radius" => Question::radius(),
        "eccentricities" => Question::eccentricities(),
        _ => Question::classify([Class::Chordal]),
    };
    let graph = graphcert::formats::read_graph(path)?;
    // The digest belongs to reading.
    graph.sha256();
    println!("loaded");
    for _ in 0..repeats.parse()? {
        let started = Instant::now();
        let verified = graphcert::solve(&graph, &question)?;
        let (seconds, claims) = (started.elapsed().as_secs_f64(), verified.claims());
        let answer: u64 = match (&claims.eccentricities, claims.radius.or(claims.diameter)) {
            (Some(Eccentricities::Finite(table)), _) => {
                table.iter().map(|(v, value)| u64::from(v + 1) * u64::from(value)).sum()
            }
            (_, Some(Distance::Finite(value))) => value.into(),
            _ => claims.chordal.ok_or("the graph is not connected")?.into(),
        };
        println!("{seconds} {answer}");
    }
    Ok(())
}
