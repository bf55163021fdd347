//! The 2-sweep LexBFS of Corneil, Dragan, Habib and Paul, "Diameter determination on restricted
//! graph families".
//!
//! The last vertex of a LexBFS has an eccentricity e close to the diameter. In an interval graph
//! the diameter is e. In a chordal graph it is e if e is odd, and else e or e + 1. In other graphs
//! only the searches themselves bound it.

use super::by_class::{PlainJob, is_many};
use super::diameter::Cover;
use super::obstruction;
use crate::certificate::{Obstruction, Proof, Question, Task};
use crate::graph::Vertex;
use crate::solve::classes::Recognized;
use crate::solve::search::LexBfs;

pub(super) fn answer(job: &mut PlainJob<'_>, known: &mut Recognized<'_>, question: &Question) {
    let (graph, start) = (known.graph, *question.start().unwrap_or(&0));
    let last = |order: &[Vertex]| order[order.len() - 1];
    // Recognising a chordal graph takes a LexBFS from vertex 0, which can serve as the first sweep.
    let first = match known.chordal() {
        Ok(elimination) if start == 0 => elimination.iter().rev().copied().collect(),
        _ => LexBfs::order_from(graph, start),
    };
    let second = LexBfs::order_from(graph, last(&first));
    let sweep = [start, last(&first), last(&second)];
    let end = job.searches.search(sweep[2]);
    job.answer.claims.sweep = Some(sweep);
    job.answer.claims.end_eccentricity = Some(end.distance);
    job.answer.prove(Proof::LexbfsSweep { orders: vec![first, second] });

    if matches!(question.task, Task::Sweep { explain: true, .. }) {
        explain(job, known, sweep, end.distance, end.vertex);
    } else {
        bracket(job, known, sweep, end.distance);
    }
}

/// Claims the tightest bounds that the searches or a theorem give, preferring the searches.
fn bracket(job: &mut PlainJob<'_>, known: &mut Recognized<'_>, sweep: [Vertex; 3], low: u32) {
    let mut sources: Vec<(Vertex, u32)> =
        sweep.iter().map(|&v| (v, job.searches.search(v).distance)).collect();
    sources.sort_unstable();
    sources.dedup();
    let searched: Vec<_> =
        sources.iter().filter_map(|source| job.searches.find(source.0)).collect();
    let via = |v: usize| {
        searched
            .iter()
            .map(|search| search.from[v] + search.farthest.distance)
            .fold(u32::MAX, u32::min)
    };
    let by_searches = (0..known.graph.vertex_count()).map(via).fold(low, u32::max);
    let high = match (by_searches > low)
        .then(|| by_theorem(known, low))
        .flatten()
        .filter(|&(high, _)| high < by_searches)
    {
        Some((high, class)) => {
            job.answer.prove(class);
            high
        }
        None => {
            job.prove_cover(by_searches, sources);
            by_searches
        }
    };
    job.claim_diameter([low, high]);
}

/// The upper bound that the graph's class gives if a LexBFS ends at eccentricity `end`, and the
/// proof of that class.
fn by_theorem(known: &mut Recognized<'_>, end: u32) -> Option<(u32, Proof)> {
    if end.is_multiple_of(2)
        && let Ok(order) = known.interval()
    {
        return Some((end, Proof::IntervalOrder { order: order.to_vec() }));
    }
    Some((end | 1, Proof::EliminationOrder { order: known.chordal().ok()?.to_vec() }))
}

/// Settles the diameter, and finds the induced subgraph that is promised if the sweep missed it.
fn explain(
    job: &mut PlainJob<'_>,
    known: &mut Recognized<'_>,
    sweep: [Vertex; 3],
    end: u32,
    far_from_end: Vertex,
) {
    let cover = Cover::by_single_searches(&mut job.searches, job.budget);
    if is_many(known.graph, cover.unsettled())
        && let Some((high, class)) = by_theorem(known, end).filter(|&(high, _)| high == end)
    {
        job.answer.prove(class);
        return job.claim_diametral_pair([high; 2], [sweep[2], far_from_end]);
    }
    if let Some((_, pair)) = job.finish_diameter(cover).filter(|found| found.0 == end + 1) {
        let graph = known.graph;
        let pattern = match known.chordal() {
            Ok(_) => obstruction::in_chordal(graph, sweep, pair, job.budget),
            Err(_) => obstruction::in_at_free(graph, sweep, pair, job.budget),
        };
        if let Some((kind, vertices)) = pattern {
            job.answer.claims.obstruction = Some(Obstruction { kind, vertices: vertices.clone() });
            job.answer.prove(Proof::Obstruction { kind, vertices });
        }
    }
}

/// The diameter and a diametral pair, with the upper bound proved, if the graph is chordal and
/// one LexBFS settles it.
pub(super) fn chordal_diameter(
    job: &mut PlainJob<'_>,
    known: &mut Recognized<'_>,
) -> Option<(u32, [Vertex; 2])> {
    let order: Vec<Vertex> = known.chordal().ok()?.iter().rev().copied().collect();
    let end = job.searches.search(order[order.len() - 1]).distance;
    let (longest, pair) = job.searches.longest();
    let (high, class) =
        if longest == end { by_theorem(known, end)? } else { by_theorem(known, end | 1)? };
    (high == longest).then(|| {
        job.answer.prove(class);
        job.answer.prove(Proof::LexbfsSweep { orders: vec![order] });
        (longest, pair)
    })
}
