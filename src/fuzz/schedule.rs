//! The order in which graphs are tried: tiny ones, the papers' hard cases, then growing random ones.

use std::collections::HashSet;

use crate::generate::{Family, Sample, Space, TINY};
use crate::graph::Vertex;
use crate::random::Random;

/// Where the first two phases end, in percent of the runs.
const TINY_UNTIL: usize = 30;
const HARD_UNTIL: usize = 45;

/// A run is left out if so many tries give no graph that is new.
const ATTEMPTS: usize = 40;

const HARD_CASES: [Family; 18] = [
    Family::Sun,
    Family::CorneilFigure6,
    Family::Cycle,
    Family::CorneilFigure6Second,
    Family::AntimatchingSun,
    Family::CorneilFigure9Like,
    Family::Star,
    Family::CorneilFigure10Like,
    Family::Ladder,
    Family::CorneilFigure12LikeChordal,
    Family::StarLadder,
    Family::CorneilFigure12LikeAtFree,
    Family::CorneilG,
    Family::ChepoiDraganFigure3Like,
    Family::DisjointSetsSplit,
    Family::DisjointSetsCocomparability,
    Family::Complete,
    Family::Grid,
];

/// Up to `runs` different samples, which depend on these arguments alone.
pub(super) fn samples(space: &Space, runs: usize, seed: u64) -> impl Iterator<Item = Sample> {
    let (mut random, mut seen) = (Random::new(seed), HashSet::<(String, Vec<Vertex>)>::new());
    let mut left_out = 0;
    // Once a whole phase's worth of runs has found nothing new, a small space is used up.
    (0..runs)
        .map_while(move |run| {
            let found = (0..ATTEMPTS).find_map(|attempt| {
                let sample = draw(space, run, runs, attempt, &mut random)?;
                seen.insert((sample.graph.sha256().to_owned(), sample.terminals.clone()))
                    .then_some(sample)
            });
            left_out = if found.is_some() { 0 } else { left_out + 1 };
            (left_out <= ATTEMPTS).then_some(found)
        })
        .flatten()
}

fn draw(
    space: &Space,
    run: usize,
    runs: usize,
    attempt: usize,
    random: &mut Random,
) -> Option<Sample> {
    let (least, most) = (*space.vertices.start(), *space.vertices.end());
    let percent = (run as u128 * 100 / runs as u128) as usize;
    let size = if attempt >= ATTEMPTS / 2 {
        random.between(least as u32, most as u32) as usize
    } else if percent < TINY_UNTIL {
        let planned = [1, 2, 3, 3, 3].get(run).copied();
        planned.unwrap_or(4 + (TINY - 3) * percent / TINY_UNTIL) + attempt / 5
    } else if percent < HARD_UNTIL && attempt < 2 {
        let family = HARD_CASES[(run + attempt * 7) % HARD_CASES.len()];
        let graph = family.member(random.between(6, 24) as usize, random);
        return space.dress(graph, Some(family), random);
    } else {
        // The greatest size is reached with a fifth of this phase to go.
        let grown =
            most.saturating_sub(TINY) * percent.saturating_sub(HARD_UNTIL) / (89 - HARD_UNTIL);
        let size = (TINY + 1 + grown).min(most);
        if random.chance(60) { size } else { random.between(size as u32 / 2, size as u32) as usize }
    };
    space.draw(size.clamp(least, most), random)
}
