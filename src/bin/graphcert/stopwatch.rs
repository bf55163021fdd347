//! The `seconds` of an answer.

use std::time::Instant;

use serde::Serialize;

#[derive(Serialize)]
pub struct Seconds {
    pub read: f64,
    pub solve: f64,
    pub check: f64,
}

/// In a stream of small graphs the clock is a visible cost, so it is read only if wanted.
pub struct Stopwatch(Option<Instant>);

impl Stopwatch {
    pub fn start(is_wanted: bool) -> Self {
        Self(is_wanted.then(Instant::now))
    }

    /// The seconds since the start or the last lap.
    pub fn lap(&mut self) -> f64 {
        self.0.as_mut().map_or(0.0, |last| {
            let now = Instant::now();
            (now - std::mem::replace(last, now)).as_secs_f64()
        })
    }
}
