//! How the distance solvers run: stopped early, on any number of threads, and many at once.

use std::sync::atomic::AtomicBool;
use std::sync::{Arc, Mutex};
use std::time::Duration;

use graphcert::generate::{self, Family};
use graphcert::{Bounds, Distance, Question, Solver};

use crate::distances::{all_eccentricities, family, proof, questions, streets};
use crate::support::confirmed_with;

/// A solver that is told to stop once it has reported its progress more than `steps` times.
fn stopped_after(steps: i32) -> Solver {
    let (stop, left) = (Arc::new(AtomicBool::new(false)), Mutex::new(steps));
    Solver::new().stop_flag(stop.clone()).on_progress(move |progress| {
        assert!(progress.bounds.low <= progress.bounds.high);
        let mut left = left.lock().unwrap();
        *left -= 1;
        stop.store(*left < 0, std::sync::atomic::Ordering::Relaxed);
    })
}

#[test]
fn a_run_that_is_stopped_at_any_step_proves_bounds() {
    for graph in [family("cycle", 300, 1), family("random-cubic", 600, 2)] {
        let expected = all_eccentricities(&graph);
        let (radius, diameter) = (*expected.iter().min().unwrap(), *expected.iter().max().unwrap());
        let mut cut_short = 0;
        for (steps, question) in (0..24).flat_map(|steps| {
            questions()
                .into_iter()
                .chain([Question::radius_of(0..200)])
                .map(move |question| (steps, question))
        }) {
            let answer = stopped_after(steps).solve(&graph, &question).unwrap();
            cut_short += usize::from(!answer.is_complete());
            let holds = |bounds: Option<Bounds>, value| {
                bounds
                    .is_none_or(|Bounds { low, high }| low < high && (low..=high).contains(&value))
            };
            assert!(
                question == Question::radius_of(0..200)
                    || holds(answer.claims().radius_bounds, radius)
            );
            assert!(holds(answer.claims().diameter_bounds, diameter));
        }
        assert!(cut_short > 20);
    }
}

#[test]
fn a_cover_by_disks_that_is_stopped_at_any_step_proves_bounds() {
    let graph = streets(40, 2).largest_component();
    let (expected, mut cut_short) = (all_eccentricities(&graph), 0);
    for steps in 0..20 {
        let answer = stopped_after(steps).solve(&graph, &Question::eccentricities()).unwrap();
        if let Some(table) = &answer.claims().eccentricities_bounds {
            assert!(
                table.iter().all(|(v, own)| (own.low..=own.high).contains(&expected[v as usize]))
            );
            cut_short += usize::from(proof(&answer, "eccentricity_cover").is_some());
        }
    }
    assert!(cut_short > 3, "{cut_short}");
}

#[test]
fn no_time_at_all_still_gives_bounds() {
    let graph = family("cycle", 40, 1);
    let answer =
        confirmed_with(&Solver::new().time_limit(Duration::ZERO), &graph, &Question::analyze());
    assert!(!answer.is_complete());
    assert_eq!(answer.claims().diameter_bounds, Some(Bounds { low: 20, high: 40 }));
    assert_eq!(answer.claims().radius_bounds, Some(Bounds { low: 0, high: 20 }));
}

#[test]
fn certificates_do_not_depend_on_the_number_of_threads() {
    let pools =
        [1, 3].map(|threads| rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap());
    for graph in [
        family("torus", 34, 1),
        family("random-cubic", 1500, 1),
        family("chordal", 20_000, 1),
        streets(95, 1).largest_component(),
    ] {
        for question in questions() {
            let [one, three] = pools.each_ref().map(|pool| {
                pool.install(|| graphcert::solve(&graph, &question).unwrap().certificate_json())
            });
            assert!(one == three, "{question:?}");
        }
    }
}

/// The first to ask for the digest works it out, on the same threads as those that wait for it.
#[test]
fn many_questions_at_once_share_a_new_graph() {
    use rayon::prelude::*;

    let grid = generate::generate(Family::Grid, 400, 0).unwrap();
    let diameter = |_| graphcert::solve(&grid, &Question::diameter()).unwrap().claims().diameter;
    let diameters: Vec<_> = (0..16).into_par_iter().map(diameter).collect();
    assert_eq!(diameters, [Some(Distance::Finite(798)); 16]);
}
