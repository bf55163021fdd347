//! A line on the terminal that shows the bounds of a long run.

use std::sync::{Arc, OnceLock};
use std::time::{Duration, Instant};

use graphcert::{Progress, Solver};
use indicatif::{ProgressBar, ProgressStyle};

/// A run that ends sooner shows nothing.
const PATIENCE: Duration = Duration::from_millis(500);

/// The line is cleared when this is dropped.
#[derive(Default)]
pub struct ProgressLine(Arc<OnceLock<ProgressBar>>);

impl ProgressLine {
    /// `solver`, reporting to this line. The bar draws only if standard error is a terminal.
    pub fn watch(&self, solver: Solver) -> Solver {
        let (bar, started) = (Arc::clone(&self.0), Instant::now());
        solver.on_progress(move |progress| {
            if started.elapsed() > PATIENCE {
                let Progress { quantity, lengths: [low, high], unsettled, .. } = progress;
                let message = format!("{quantity} {low} to {high}, {unsettled} vertices to settle");
                bar.get_or_init(|| spinner(started)).set_message(message);
            }
        })
    }

    pub fn now_checking(&self) {
        if let Some(bar) = self.0.get() {
            bar.set_message("checking the certificate");
        }
    }
}

impl Drop for ProgressLine {
    fn drop(&mut self) {
        if let Some(bar) = self.0.get() {
            bar.finish_and_clear();
        }
    }
}

fn spinner(started: Instant) -> ProgressBar {
    let style =
        ProgressStyle::with_template("{spinner} {elapsed} {msg}").expect("the template is valid");
    let bar = ProgressBar::new_spinner().with_style(style).with_elapsed(started.elapsed());
    bar.enable_steady_tick(Duration::from_millis(150));
    bar
}
