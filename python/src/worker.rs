//! Running Rust code without the GIL, while Python still answers Ctrl-C.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::sync::{Arc, Mutex, PoisonError};
use std::time::Duration;

use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;
use rayon::{ThreadPool, ThreadPoolBuilder};

const SIGNAL_INTERVAL: Duration = Duration::from_millis(50);

/// The threads, and the process that started them: a forked child has none of its parent's.
static POOL: Mutex<Option<(u32, ThreadPool)>> = Mutex::new(None);

/// Runs `work` on other threads. On a signal, sets the flag that `work` was given and returns at
/// once; the work ends on its own at its next step.
pub fn run<T: Send + 'static>(
    python: Python<'_>,
    work: impl FnOnce(&Arc<AtomicBool>) -> PyResult<T> + Send + 'static,
) -> PyResult<T> {
    let (stop, (sender, receiver)) = (Arc::new(AtomicBool::new(false)), mpsc::channel());
    let flag = Arc::clone(&stop);
    // The send fails only if the caller was interrupted and no longer listens.
    spawn(move || drop(sender.send(catch_unwind(AssertUnwindSafe(|| work(&flag))))))?;
    python.detach(move || {
        loop {
            match receiver.recv_timeout(SIGNAL_INTERVAL) {
                Ok(Ok(result)) => return result,
                Ok(Err(_)) | Err(RecvTimeoutError::Disconnected) => {
                    return Err(PyRuntimeError::new_err("graphcert panicked, which is a bug"));
                }
                Err(RecvTimeoutError::Timeout) => Python::attach(|python| {
                    python.check_signals().inspect_err(|_| {
                        stop.store(true, Ordering::Relaxed);
                        // The next call should not queue behind the abandoned work.
                        POOL.lock().unwrap_or_else(PoisonError::into_inner).take();
                    })
                })?,
            }
        }
    })
}

fn spawn(work: impl FnOnce() + Send + 'static) -> PyResult<()> {
    let mut slot = POOL.lock().unwrap_or_else(PoisonError::into_inner);
    // Dropping a pool wakes its threads, which do not exist after a fork.
    std::mem::forget(slot.take_if(|(process, _)| *process != std::process::id()));
    let pool = match slot.take() {
        Some((_, pool)) => pool,
        None => ThreadPoolBuilder::new()
            .build()
            .map_err(|error| PyRuntimeError::new_err(error.to_string()))?,
    };
    pool.spawn(work);
    *slot = Some((std::process::id(), pool));
    Ok(())
}
