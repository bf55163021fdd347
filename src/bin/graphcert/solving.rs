//! The solving commands: solve, check, and print only what was verified.

use std::path::Path;
use std::time::Instant;

use graphcert::{Class, Question, Solver, report};
use rayon::prelude::*;
use serde_json::json;

use crate::arguments::{Asked, Common};
use crate::files::{self, OutputFile};
use crate::outcome::{Failure, Outcome, Status};
use crate::progress::ProgressLine;
use crate::stopwatch::{Seconds, Stopwatch};
use crate::stream::{self, Item, Source};

/// Reading runs on a thread of the pool too, since only the thread that freed memory can use it again.
pub fn run(asked: &Asked) -> Result<Status, Failure> {
    rayon::scope(|_| answer_stream(asked))
}

fn answer_stream(asked: &Asked) -> Result<Status, Failure> {
    let (common, method) = asked.settings();
    let mut solver = Solver::new().method(method).effort(asked.effort());
    let question = asked.general_question()?;
    solver.admit(&question)?;
    let (source, mut stream) = stream::open(&common.input, asked.measure())?;
    let create = |path| OutputFile::create(path, &inputs(asked));
    keep_outputs_apart(asked)?;
    let mut stored = common.certificate.as_deref().map(create).transpose()?;
    let mut decomposition = asked.td().map(create).transpose()?;
    if let Some(limit) = common.time_limit {
        solver = solver.time_limit(limit);
    }
    let (count, select) = match asked {
        Asked::Classify { count, select, .. } => (*count, *select),
        _ => (false, None),
    };
    let job = Job { asked, question, common, source, solver, count, select };

    let (mut status, mut totals, mut is_heard) = (Status::Verified, Totals::default(), true);
    let mut batch = stream.next_batch();
    if decomposition.is_some() && batch.iter().any(|item| item.number.is_some()) {
        let input = files::display_name(&common.input.graph);
        return Err(Failure::could_not_run(format!("{input}: --td takes one graph, not several")));
    }
    while !batch.is_empty() {
        let shares;
        (shares, batch) = rayon::join(|| job.answer_all(batch), || stream.next_batch());
        for (outcome, counted) in &shares {
            status = status.max(outcome.status);
            totals.add(counted);
            outcome.warnings.iter().for_each(|warning| files::warn(warning));
            stored.iter_mut().try_for_each(|file| file.write(&outcome.certificates))?;
        }
        // The last answer names the files, which should be in place by then.
        if batch.is_empty() && totals.graphs > 0 {
            stored.take().map(OutputFile::finish).transpose()?;
        }
        if let Some(text) = shares.iter().find_map(|(outcome, _)| outcome.decomposition.as_ref())
            && let Some(mut file) = decomposition.take()
        {
            // A file system that ignores case may show only now that two names are one.
            keep_outputs_apart(asked)?;
            file.write(text)?;
            file.finish()?;
        }
        for (outcome, _) in shares {
            is_heard = is_heard && files::print(&outcome.printed)?;
        }
        // With nobody reading, go on only for the sake of a file or a verdict.
        if !is_heard && stored.is_none() && common.output.expect.is_empty() {
            break;
        }
    }
    if count {
        files::print(totals.describe(&asked.classes(), common.output.json).as_bytes())?;
    }
    Ok(status)
}

fn keep_outputs_apart(asked: &Asked) -> Result<(), Failure> {
    match asked.td().zip(asked.settings().0.certificate.as_deref()) {
        Some((td, certificate)) if files::are_one_file(td, certificate) => {
            let name = files::display_name(td);
            Err(Failure::could_not_run(format!(
                "{name}: --td and --certificate name the same file"
            )))
        }
        _ => Ok(()),
    }
}

/// The files that a command reads.
fn inputs(asked: &Asked) -> Vec<&Path> {
    let list = match asked {
        Asked::Dominate { radii, .. } => radii.as_deref(),
        Asked::Radius { of: list, .. } | Asked::Steiner { terminals: list, .. } => {
            list.as_ref().and_then(|list| list.strip_prefix('@')).map(Path::new)
        }
        _ => None,
    };
    let common = asked.settings().0;
    let expected =
        common.output.expect.iter().filter_map(|expectation| expectation.file.as_deref());
    list.into_iter().chain(expected).chain([&*common.input.graph]).collect()
}

struct Job<'a> {
    asked: &'a Asked,
    /// What is asked of every graph, unless an option names vertices.
    question: Question,
    common: &'a Common,
    source: Source,
    solver: Solver,
    count: bool,
    select: Option<Class>,
}

impl Job<'_> {
    fn answer_all(&self, batch: Vec<Item>) -> Vec<(Outcome, Totals)> {
        let share = stream::share(batch.len());
        let add = |(mut outcome, mut totals): (Outcome, Totals), item: Item| {
            let number = item.number;
            if let Err(failure) = self.answer(item, &mut outcome, &mut totals) {
                let line = outcome
                    .fail(failure, number.is_some() && self.common.output.json && !self.count);
                outcome
                    .certificates
                    .extend(line.bytes().filter(|_| self.common.certificate.is_some()));
            }
            (outcome, totals)
        };
        batch.into_par_iter().fold_chunks(share, Default::default, add).collect()
    }

    fn answer(
        &self,
        item: Item,
        outcome: &mut Outcome,
        totals: &mut Totals,
    ) -> Result<(), Failure> {
        let number = item.number;
        let at_place = |status, message: String| Failure {
            status,
            message: format!("{}: {message}", self.source.place(number)),
        };
        let line = match (&item.record, self.select) {
            (Ok(record), Some(_)) => record
                .line()
                .ok_or_else(|| {
                    at_place(
                        Status::CouldNotRun,
                        "--select needs graph6 or sparse6 lines".to_owned(),
                    )
                })?
                .to_vec(),
            _ => Vec::new(),
        };
        let (waited, mut stopwatch) =
            (item.seconds, Stopwatch::start(self.common.output.json && !self.count));
        let document = self.source.parse(
            item,
            !(self.common.output.json || self.count || self.select.is_some()),
            outcome,
        )?;
        let (graph, read) = (document.graph(), waited + stopwatch.lap());

        let question = self
            .asked
            .question_with_vertices(&document, &mut outcome.warnings)
            .map_err(|failure| at_place(failure.status, failure.message))?;
        let progress = number.is_none().then(ProgressLine::start).flatten();
        let watched = progress.as_ref().map(|line| line.watch(self.solver.clone()));
        let started = self.common.time_limit.map(|limit| (Instant::now(), limit));
        let certificate = watched
            .as_ref()
            .unwrap_or(&self.solver)
            .certify(graph, question.as_ref().unwrap_or(&self.question))
            .map_err(|error| at_place(Status::CouldNotRun, error.to_string()))?;
        let solve = stopwatch.lap();
        let is_late = started.is_some_and(|(start, limit)| start.elapsed() >= limit);
        progress.iter().for_each(ProgressLine::now_checking);
        let answer = graphcert::verify(graph, certificate).map_err(|rejection| {
            at_place(Status::of(&rejection), graphcert::SolveError::from(rejection).to_string())
        })?;
        let seconds = Seconds { read, solve, check: stopwatch.lap() };
        drop(progress);

        if let Some(path) = self.asked.td() {
            let mut text = Vec::new();
            match report::write_tree_decomposition(&answer, &mut text) {
                Ok(()) => outcome.decomposition = Some(text),
                // The answer and its certificate are still worth having.
                Err(error) => drop(outcome.fail(files::failure(path, &error), false)),
            }
        }
        totals.graphs += 1;
        for (total, &class) in totals.in_class.iter_mut().zip(Class::ALL) {
            *total += u64::from(answer.claims().class(class) == Some(true));
        }
        if !answer.is_complete() {
            outcome.raise(Status::Incomplete);
            if matches!(self.asked, Asked::Treewidth { fill: true, .. })
                && answer.claims().fill_edges.is_none()
            {
                let reason = if is_late {
                    "none were found within the --time-limit"
                } else {
                    "the order adds too many; an --effort above 1 raises that limit in proportion"
                };
                let place = self.source.place(number);
                outcome.warnings.push(format!("{place}: no fill edges are given: {reason}"));
            }
        }
        if self.common.certificate.is_some() {
            answer.write_certificate(&mut outcome.certificates)?;
        }
        if let Some(class) = self.select {
            if answer.claims().class(class) == Some(true) {
                outcome.printed.extend(line.iter().chain(b"\n"));
            }
        } else if !self.count {
            let written = [
                ("Certificate", self.common.certificate.as_deref()),
                ("Tree decomposition", self.asked.td().filter(|_| outcome.decomposition.is_some())),
            ];
            let footer = written
                .into_iter()
                .filter_map(|(what, path)| Some(format!(" {what}: {}", files::display_name(path?))))
                .reduce(|first, second| format!("{first}.{second}"));
            outcome.print_answer(
                &answer,
                document.reading(),
                &self.common.output,
                seconds,
                &self.source.heading(number, graph),
                &footer.unwrap_or_default(),
            );
        }
        crate::expect::compare(
            &self.common.output.expect,
            &answer,
            || self.source.place(number),
            outcome,
        );
        Ok(())
    }
}

/// How many graphs were answered, and how many of them are in each of [`Class::ALL`].
#[derive(Default)]
struct Totals {
    graphs: u64,
    in_class: [u64; Class::ALL.len()],
}

impl Totals {
    fn add(&mut self, other: &Self) {
        self.graphs += other.graphs;
        self.in_class.iter_mut().zip(other.in_class).for_each(|(total, more)| *total += more);
    }

    fn describe(&self, classes: &[Class], as_json: bool) -> String {
        let counts =
            Class::ALL.iter().zip(self.in_class).filter(|(class, _)| classes.contains(class));
        if as_json {
            let counts: serde_json::Map<_, _> =
                counts.map(|(class, count)| (class.key().to_owned(), count.into())).collect();
            return format!("{}\n", json!({"graphs": self.graphs, "counts": counts}));
        }
        let lines = counts.map(|(class, count)| format!("{class:21}{count}\n"));
        format!("{:21}{}\n{}", "graphs", self.graphs, lines.collect::<String>())
    }
}
