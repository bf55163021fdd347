//! Times webgraph's ExactSumSweep: `webgraph-peer JOB EDGES REPEATS`.
//!
//! EDGES holds pairs of 32-bit numbers. The output is that of `worker.py`: a line once the graph
//! is loaded, and then the seconds and the answer of each run.

use std::error::Error;
use std::time::Instant;

use dsi_progress_logger::no_logs;
use webgraph::prelude::VecGraph;
use webgraph_algo::distances::exact_sum_sweep::{All, Diameter, Level, Radius};

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [job, path, repeats] = &arguments[..] else {
        return Err("usage: JOB EDGES REPEATS".into());
    };
    let bytes = std::fs::read(path)?;
    let ends: Vec<usize> =
        bytes.as_chunks().0.iter().map(|&word| u32::from_le_bytes(word) as usize).collect();
    let along = || ends.as_chunks().0.iter().map(|&[u, v]| (u, v));
    let against = || along().map(|(u, v)| (v, u));
    let (graph, transpose) = if job.ends_with("directed") {
        (VecGraph::from_arcs(along()), VecGraph::from_arcs(against()))
    } else {
        (VecGraph::from_arcs(along().chain(against())), VecGraph::new())
    };
    drop((bytes, ends));
    println!("loaded");
    for _ in 0..repeats.parse()? {
        let started = Instant::now();
        let answer = match job.as_str() {
            "diameter" => Diameter::run_symm(&graph, true, no_logs![]).diameter,
            "diameter directed" => {
                Diameter::run(&graph, &transpose, None, true, no_logs![]).diameter
            }
            "radius" => Radius::run_symm(&graph, true, no_logs![]).radius,
            _ => All::run_symm(&graph, true, no_logs![])
                .eccentricities
                .iter()
                .zip(1..)
                .map(|(value, place)| value * place)
                .sum(),
        };
        println!("{} {answer}", started.elapsed().as_secs_f64());
    }
    Ok(())
}
