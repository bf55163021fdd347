//! Times graphcert as `worker.py` times a peer: `timed JOB EDGE_LIST REPEATS`.
//!
//! Prints a line once the graph is loaded, and then the seconds and the answer of each run. A run
//! finds the largest component, solves and checks. JOB is a question, and then perhaps the words `directed` and `weighted`.

use std::error::Error;
use std::time::Instant;

use graphcert::formats::{ReadOptions, Reader};
use graphcert::{Class, Eccentricities, Measure, Question};

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [job, path, repeats] = &arguments[..] else {
        return Err("usage: JOB EDGE_LIST REPEATS".into());
    };
    let question = match job.split(' ').next().unwrap_or_default() {
        "diameter" => Question::diameter(),
        "radius" => Question::radius(),
        "eccentricities" => Question::eccentricities(),
        _ => Question::classify([Class::Chordal]),
    };
    // Whether a graph is chordal is asked of it whole.
    let question = if job == "chordality" { question } else { question.in_largest_component() };
    let measure = job.split(' ').fold(Measure::default(), |measure, word| match word {
        "directed" => measure.directed(),
        "weighted" => measure.weighted(),
        _ => measure,
    });
    let mut reader = Reader::open(path, &ReadOptions::default().measure(measure))?;
    let graph = reader.next().ok_or("the file has no graph")??.parse()?.into_graph();
    // The digest belongs to reading.
    graph.sha256();
    println!("loaded");
    for _ in 0..repeats.parse()? {
        let started = Instant::now();
        let verified = graphcert::solve(&graph, &question)?;
        let (seconds, claims) = (started.elapsed().as_secs_f64(), verified.claims());
        let answer =
            match (&claims.eccentricities, claims.radius_length().or(claims.diameter_length())) {
                (Some(Eccentricities::Finite(table)), _) => {
                    let terms =
                        (1..).zip(table.iter()).map(|(place, (_, value))| place * u64::from(value));
                    terms.sum::<u64>().to_string()
                }
                (_, Some(length)) => length.to_string(),
                _ => u8::from(claims.chordal.ok_or("the graph is not connected")?).to_string(),
            };
        println!("{seconds} {answer}");
    }
    Ok(())
}
