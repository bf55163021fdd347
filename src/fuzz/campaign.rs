//! One run of the fuzzer: the search for a fault, and its shrinking.
//!
//! Graphs are tried in batches, and only the first failure of a batch counts. So the result does not
//! depend on their width.

use rayon::prelude::*;

use super::reply::Verdict;
use super::{Case, Counterexample, Fault, Findings, FuzzError, Fuzzer, Reply, Stage, schedule};
use crate::certificate::Task;
use crate::generate::{Sample, Shrinker};
use crate::solve::SolveError;

/// An answer that is off by no more than this factor has only been rounded.
const ROUNDING: f64 = 1.0 + 1e-9;

/// A counterexample is run so many times again. If it then passes once, so is each step of shrinking it.
const REPEATS: usize = 8;

pub(super) struct Campaign<'a, P> {
    pub(super) fuzzer: &'a Fuzzer,
    pub(super) width: usize,
    pub(super) program: P,
}

enum Trial {
    Passed,
    Undecided,
    Failed(Box<Counterexample>),
}

impl<E: From<FuzzError>, P: FnMut(&[Case], Stage) -> Result<Vec<Reply>, E>> Campaign<'_, P> {
    pub(super) fn run(mut self) -> Result<Findings, E> {
        let Fuzzer { space, runs, seed, .. } = self.fuzzer;
        let mut findings = Findings { runs: 0, undecided: 0, counterexample: None };
        let mut samples = schedule::samples(space, *runs, *seed);
        while let batch = Vec::from_iter(samples.by_ref().take(self.width))
            && !batch.is_empty()
        {
            let trials = self.try_all(batch.iter(), Stage::Searching(findings.runs))?;
            for (sample, trial) in batch.into_iter().zip(trials) {
                findings.runs += 1;
                match trial {
                    Trial::Passed => {}
                    Trial::Undecided => findings.undecided += 1,
                    Trial::Failed(found) => {
                        return Ok(Findings {
                            counterexample: Some(self.smallest(sample, *found)?),
                            ..findings
                        });
                    }
                }
            }
        }
        if findings.runs == 0 {
            let message = "the family has no graph with such a number of vertices";
            return Err(FuzzError::Settings(message.to_owned()).into());
        }
        Ok(findings)
    }

    fn smallest(
        &mut self,
        failing: Sample,
        mut found: Counterexample,
    ) -> Result<Counterexample, E> {
        let failing = self.shrink(failing, &mut found, 1)?;
        if found.fault != Fault::TimeOut {
            let stage = Stage::Shrinking(failing.graph.vertex_count());
            let again = self.try_all(std::iter::repeat_n(&failing, REPEATS), stage)?;
            if again.iter().any(|trial| !matches!(trial, Trial::Failed(_))) {
                self.shrink(failing, &mut found, REPEATS)?;
                found.is_erratic = true;
            }
        }
        Ok(found)
    }

    /// A smaller sample is taken if it fails in any of so many `tries`.
    fn shrink(
        &mut self,
        failing: Sample,
        found: &mut Counterexample,
        tries: usize,
    ) -> Result<Sample, E> {
        let mut shrinker = Shrinker::new(self.fuzzer.space.clone(), failing);
        while let mut batch = Vec::from_iter(shrinker.by_ref().take(self.width.div_ceil(tries)))
            && !batch.is_empty()
        {
            let samples = batch.iter().flat_map(|next| std::iter::repeat_n(&next.sample, tries));
            let trials =
                self.try_all(samples, Stage::Shrinking(shrinker.best.graph.vertex_count()))?;
            for (index, trial) in trials.into_iter().enumerate() {
                // A fault of substance must not shrink to one of rounding.
                if let Trial::Failed(smaller) = trial
                    && (found.is_rounding || !smaller.is_rounding)
                {
                    shrinker.accept(batch.swap_remove(index / tries));
                    *found = *smaller;
                    break;
                }
            }
        }
        Ok(shrinker.best)
    }

    fn try_all<'s>(
        &mut self,
        samples: impl Iterator<Item = &'s Sample>,
        stage: Stage,
    ) -> Result<Vec<Trial>, E> {
        let (fuzzer, mut replies) = (self.fuzzer, Vec::new());
        let cases = Vec::from_iter(samples.map(|sample| fuzzer.case(sample)));
        for batch in cases.chunks(self.width) {
            replies.extend((self.program)(batch, stage)?);
        }
        if replies.len() != cases.len() {
            return Err(FuzzError::Settings("each case needs one reply".to_owned()).into());
        }
        let trials =
            cases.into_par_iter().zip(replies).map(|(case, reply)| fuzzer.trial(case, reply));
        Ok(trials.collect::<Result<_, _>>().map_err(FuzzError::Solve)?)
    }
}

impl Fuzzer {
    fn case(&self, sample: &Sample) -> Case {
        let mut question = self.question.clone();
        if let Task::Steiner { terminals } = &mut question.task {
            terminals.clone_from(&sample.terminals);
        }
        Case { graph: sample.graph.clone(), question }
    }

    fn trial(&self, case: Case, reply: Reply) -> Result<Trial, SolveError> {
        let certificate = self.solver.certify(&case.graph, &case.question)?;
        let answer = crate::verify(&case.graph, certificate.clone())?;
        Ok(match reply.verdict(&answer, self.factor) {
            Verdict::Right => Trial::Passed,
            Verdict::Undecided => Trial::Undecided,
            Verdict::Blamed(fault, reason) => {
                let is_rounding = !matches!(reply.verdict(&answer, ROUNDING), Verdict::Blamed(..));
                let found = Counterexample {
                    case,
                    fault,
                    reason,
                    is_rounding,
                    is_erratic: false,
                    reply,
                    certificate,
                };
                Trial::Failed(Box::new(found))
            }
        })
    }
}
