//! Running Rust code without the GIL, while Python still answers Ctrl-C.

use std::ops::ControlFlow;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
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
    let (stop, (sender, mut receiver)) = (Arc::new(AtomicBool::new(false)), mpsc::channel());
    let flag = Arc::clone(&stop);
    // The send fails only if the caller was interrupted and no longer listens.
    spawn(move || drop(sender.send(guarded(|| work(&flag)))))?;
    // The next call should not queue behind abandoned work.
    let give_up_pool = |_: &PyErr| drop(POOL.lock().unwrap_or_else(PoisonError::into_inner).take());
    wait(python, &mut receiver, &stop).inspect_err(give_up_pool)?
}

/// As [`run`], for work that has questions, which `answer` answers on this thread. An error from
/// `answer` ends the work. It has threads of its own, since `answer` may call [`run`].
pub fn converse<Q: Send + 'static, A: Send + 'static, T: Send + 'static>(
    python: Python<'_>,
    work: impl FnOnce(&Arc<AtomicBool>, &dyn Fn(Q) -> PyResult<A>) -> PyResult<T> + Send + 'static,
    mut answer: impl FnMut(Q) -> PyResult<A>,
) -> PyResult<T> {
    let (stop, (sender, mut receiver)) = (Arc::new(AtomicBool::new(false)), mpsc::channel());
    let (flag, (answerer, answers)) = (Arc::clone(&stop), mpsc::channel());
    let pool = new_pool()?;
    pool.spawn(move || {
        let ask = |question| {
            drop(sender.send(ControlFlow::Continue(question)));
            answers.recv().map_err(|_| PyRuntimeError::new_err("interrupted"))
        };
        drop(sender.send(ControlFlow::Break(guarded(|| work(&flag, &ask)))));
    });
    loop {
        match wait(python, &mut receiver, &stop)? {
            ControlFlow::Continue(question) => drop(answerer.send(answer(question)?)),
            ControlFlow::Break(result) => return result,
        }
    }
}

fn guarded<T>(work: impl FnOnce() -> PyResult<T>) -> PyResult<T> {
    catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(|_| Err(panicked()))
}

fn panicked() -> PyErr {
    PyRuntimeError::new_err("graphcert panicked, which is a bug")
}

/// The next message, unless a signal comes first, which sets `stop`.
fn wait<T: Send>(python: Python<'_>, receiver: &mut Receiver<T>, stop: &AtomicBool) -> PyResult<T> {
    python.detach(move || {
        loop {
            match receiver.recv_timeout(SIGNAL_INTERVAL) {
                Ok(message) => return Ok(message),
                Err(RecvTimeoutError::Disconnected) => return Err(panicked()),
                Err(RecvTimeoutError::Timeout) => {
                    Python::attach(|python| python.check_signals())
                        .inspect_err(|_| stop.store(true, Ordering::Relaxed))?
                }
            }
        }
    })
}

fn new_pool() -> PyResult<ThreadPool> {
    ThreadPoolBuilder::new().build().map_err(|error| PyRuntimeError::new_err(error.to_string()))
}

fn spawn(work: impl FnOnce() + Send + 'static) -> PyResult<()> {
    let mut slot = POOL.lock().unwrap_or_else(PoisonError::into_inner);
    // Dropping a pool wakes its threads, which do not exist after a fork.
    std::mem::forget(slot.take_if(|(process, _)| *process != std::process::id()));
    let pool = match slot.take() {
        Some((_, pool)) => pool,
        None => new_pool()?,
    };
    pool.spawn(work);
    *slot = Some((std::process::id(), pool));
    Ok(())
}
