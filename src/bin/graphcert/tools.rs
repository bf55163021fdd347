//! The commands that prove nothing: `convert`, `generate` and `completions`.

use std::io::{self, BufWriter, ErrorKind, Write};

use clap::CommandFactory;
use graphcert::formats::{self, Document, Format};
use graphcert::generate::Family;

use crate::arguments::Arguments;
use crate::files;
use crate::measure::{Measuring, RandomMeasure};
use crate::outcome::{Failure, Outcome, Status};
use crate::reading::Input;
use crate::stream;

pub fn convert(
    input: &Input,
    measuring: &Measuring,
    largest_component: bool,
    to: Format,
) -> Result<Status, Failure> {
    let (source, mut stream) = stream::open(input, measuring.measure())?;
    let wanted = |document: Document| {
        let graph = document.into_graph();
        let graph = if largest_component { graph.largest_component() } else { graph };
        if measuring.reverse { graph.reversed() } else { graph }
    };
    let mut stdout = BufWriter::new(io::stdout().lock());
    let mut status = Status::Verified;
    for item in
        std::iter::from_fn(|| Some(stream.next_batch()).filter(|batch| !batch.is_empty())).flatten()
    {
        // Two edge lists in a row would read back as one graph.
        if item.number.is_some() && !matches!(to, Format::Graph6 | Format::Sparse6) {
            return Err(Failure::could_not_run(format!(
                "{}: there are several graphs here, and only graph6 and sparse6 hold more than one",
                source.name
            )));
        }
        let mut outcome = Outcome::default();
        let parsed = source.parse(item, false, &mut outcome);
        outcome.warnings.iter().for_each(|warning| files::warn(warning));
        match parsed.map(|document| formats::write_graph(&wanted(document), to, &mut stdout)) {
            Ok(Ok(())) => {}
            Ok(Err(error)) if error.kind() == ErrorKind::BrokenPipe => return Ok(status),
            Ok(Err(error)) => {
                return Err(Failure::could_not_run(format!(
                    "{}: cannot write it as {to}: {error}",
                    source.name
                )));
            }
            Err(failure) => {
                files::warn(&failure.message);
                status = status.max(failure.status);
            }
        }
    }
    files::was_delivered(stdout.flush())?;
    Ok(status)
}

pub fn generate(
    family: Family,
    n: Option<usize>,
    seed: u64,
    random: &RandomMeasure,
    to: Format,
) -> Result<Status, Failure> {
    let graph = graphcert::generate::generate(family, n.unwrap_or(family.default_size()), seed)?;
    let graph = random.add_to(graph, seed)?;
    let mut stdout = BufWriter::new(io::stdout().lock());
    match formats::write_graph(&graph, to, &mut stdout).and_then(|()| stdout.flush()) {
        Err(error) if error.kind() == ErrorKind::InvalidInput => {
            return Err(Failure::could_not_run(format!("cannot write the graph as {to}: {error}")));
        }
        written => files::was_delivered(written)?,
    };
    Ok(Status::Verified)
}

pub fn completions(shell: clap_complete::Shell) -> Result<Status, Failure> {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Arguments::command(), "graphcert", &mut script);
    files::print(&script)?;
    Ok(Status::Verified)
}
