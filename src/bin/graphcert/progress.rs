//! A line on the terminal that shows the bounds of a long run.

use std::io::{self, IsTerminal};
use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::thread::{self, JoinHandle};
use std::time::Duration;

use graphcert::{Progress, Solver};
use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};

/// A run that ends sooner shows nothing.
const PATIENCE: Duration = Duration::from_millis(500);

/// The line is cleared when this is dropped.
pub struct ProgressLine {
    bar: ProgressBar,
    /// A solver may be silent for long after its first bounds, so a thread reveals the line. It
    /// stops waiting when the sender is dropped.
    timer: Option<(Sender<()>, JoinHandle<()>)>,
}

impl ProgressLine {
    /// There is none unless standard error is a terminal.
    pub fn start() -> Option<Self> {
        if !io::stderr().is_terminal() {
            return None;
        }
        let style = ProgressStyle::with_template("{spinner} {elapsed} {msg}")
            .expect("the template is valid");
        let bar = ProgressBar::hidden().with_style(style).with_message("solving");
        let ((sender, receiver), shown) = (mpsc::channel(), bar.clone());
        let reveal = move || {
            if receiver.recv_timeout(PATIENCE) == Err(RecvTimeoutError::Timeout) {
                shown.set_draw_target(ProgressDrawTarget::stderr());
                shown.enable_steady_tick(Duration::from_millis(150));
            }
        };
        let thread = thread::Builder::new().spawn(reveal).ok()?;
        Some(Self { bar, timer: Some((sender, thread)) })
    }

    /// `solver`, reporting to this line.
    pub fn watch(&self, solver: Solver) -> Solver {
        let bar = self.bar.clone();
        solver.on_progress(move |Progress { quantity, lengths: [low, high], unsettled, .. }| {
            bar.set_message(match unsettled {
                0 => format!("{quantity} between {low} and {high}"),
                _ => format!("{quantity} between {low} and {high}, {unsettled} vertices to settle"),
            });
        })
    }

    pub fn now_checking(&self) {
        self.bar.set_message("checking the certificate");
    }
}

impl Drop for ProgressLine {
    fn drop(&mut self) {
        if let Some((sender, thread)) = self.timer.take() {
            drop(sender);
            let _ = thread.join();
        }
        self.bar.finish_and_clear();
    }
}
