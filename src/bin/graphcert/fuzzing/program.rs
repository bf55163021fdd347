//! Running the program under test on one input, so that nothing that it starts outlives it.

use std::ffi::OsString;
use std::io::{self, Read, Write};
use std::process::{Command, ExitStatus, Stdio};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Mutex, mpsc};
use std::thread;
use std::time::{Duration, Instant};

use graphcert::fuzz::Reply;

use crate::outcome::Failure;

/// A longer answer is cut off, and of standard error only about so much of the end is kept.
const MOST_OUTPUT: usize = 16 << 20;
const MOST_ERRORS: usize = 1 << 16;

/// How often a wait looks for a signal.
const TICK: Duration = Duration::from_millis(20);
/// How long a pipe is read after the program has ended, if something that it started holds it open.
const GRACE: Duration = Duration::from_secs(1);

pub struct Program<'a> {
    words: &'a [OsString],
    /// The signal that has asked graphcert to end, or 0.
    signal: Arc<AtomicUsize>,
}

impl<'a> Program<'a> {
    /// `words` are the name and the arguments.
    pub fn new(words: &'a [OsString]) -> Result<Self, Failure> {
        let signal = Arc::new(AtomicUsize::new(0));
        processes::note_signals(&signal)?;
        Ok(Self { words, signal })
    }

    /// Ends graphcert if a signal has asked for that. No program may be running.
    pub fn obey_signal(&self) {
        processes::obey(self.signal.load(Ordering::Relaxed));
    }

    /// The reply, and the time that it took. A program that has not ended after `wait` is taken to
    /// need more than `limit`, and has no time.
    pub fn run(
        &self,
        input: Vec<u8>,
        wait: Duration,
        limit: Duration,
    ) -> Result<(Reply, Option<Duration>), Failure> {
        let mut command = Command::new(&self.words[0]);
        command
            .args(&self.words[1..])
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped());
        processes::in_own_group(&mut command);
        let cannot_start = |error: io::Error| {
            Failure::could_not_run(format!("{}: cannot start it: {error}", self.words[0].display()))
        };
        let (mut child, started) = (command.spawn().map_err(cannot_start)?, Instant::now());
        let mut stdin = child.stdin.take().expect("it is piped");
        // A program need not read all of its input.
        thread::spawn(move || stdin.write_all(&input));
        let output = Capture::start(child.stdout.take().expect("it is piped"), false);
        let errors = Capture::start(child.stderr.take().expect("it is piped"), true);

        let mut pause = Duration::from_micros(100);
        let status = loop {
            match child.try_wait()? {
                None if started.elapsed() < wait && self.signal.load(Ordering::Relaxed) == 0 => {
                    thread::sleep(pause);
                    pause = TICK.min(pause + pause / 8);
                }
                status => break status,
            }
        };
        let taken = started.elapsed();
        processes::end_all(&mut child, status.is_none());
        let (output, errors) = (output.finish(), errors.finish());
        let reply = match status {
            _ if output.len() >= MOST_OUTPUT => {
                Reply::crash(format!("printed more than {} MiB", MOST_OUTPUT >> 20))
            }
            None => Reply::time_out(limit),
            Some(status) if status.success() => Reply::answer(output),
            Some(status) => Reply::crash(ending(status)),
        };
        Ok((reply.with_errors(errors), status.map(|_| taken)))
    }
}

fn ending(status: ExitStatus) -> String {
    status
        .code()
        .map_or(format!("was ended by {status}"), |code| format!("exited with status {code}"))
}

/// What has come through a pipe, which a thread reads.
struct Capture {
    bytes: Arc<Mutex<Vec<u8>>>,
    closed: mpsc::Receiver<()>,
}

impl Capture {
    fn start(mut pipe: impl Read + Send + 'static, keeps_only_end: bool) -> Self {
        let (bytes, (open, closed)) = (Arc::new(Mutex::new(Vec::new())), mpsc::channel());
        let shared = Arc::clone(&bytes);
        thread::spawn(move || {
            let (_open, mut buffer) = (open, [0; 8192]);
            while let Ok(count @ 1..) = pipe.read(&mut buffer)
                && let Ok(mut bytes) = shared.lock()
                && bytes.len() < MOST_OUTPUT
            {
                bytes.extend(&buffer[..count]);
                if keeps_only_end && bytes.len() > 2 * MOST_ERRORS {
                    bytes.drain(..MOST_ERRORS);
                }
            }
        });
        Self { bytes, closed }
    }

    fn finish(self) -> String {
        let _ = self.closed.recv_timeout(GRACE);
        self.bytes
            .lock()
            .map(|bytes| String::from_utf8_lossy(&bytes).into_owned())
            .unwrap_or_default()
    }
}

/// A program gets a process group of its own, so that it can be ended with all that it has started.
/// It then no longer hears the terminal's signals, so graphcert passes them on.
#[cfg(unix)]
mod processes {
    use std::os::unix::process::CommandExt;
    use std::process::{Child, Command};
    use std::sync::Arc;
    use std::sync::atomic::AtomicUsize;
    use std::{fs, io};

    use rustix::process::{Pid, Signal, kill_process, kill_process_group};
    use signal_hook::consts::{SIGHUP, SIGINT, SIGTERM};

    pub fn note_signals(noted: &Arc<AtomicUsize>) -> io::Result<()> {
        [SIGHUP, SIGINT, SIGTERM].into_iter().try_for_each(|signal| {
            signal_hook::flag::register_usize(signal, Arc::clone(noted), signal as usize).map(drop)
        })
    }

    pub fn obey(signal: usize) {
        if signal != 0 {
            let _ = signal_hook::low_level::emulate_default_handler(signal as i32);
        }
    }

    pub fn in_own_group(command: &mut Command) {
        command.process_group(0);
    }

    /// Errors only say that a process has already gone.
    pub fn end_all(child: &mut Child, is_running: bool) {
        let leader = Pid::from_child(child);
        // A descendant may have left the group, as `timeout` does.
        let family = if is_running { with_descendants(leader) } else { Vec::new() };
        let _ = kill_process_group(leader, Signal::KILL);
        for member in family {
            let _ = kill_process(member, Signal::KILL);
        }
        let _ = child.wait();
    }

    /// Only Linux lists the processes, with their parents, in `/proc`.
    fn with_descendants(ancestor: Pid) -> Vec<Pid> {
        let process = |entry: fs::DirEntry| {
            let pid = |text: &str| Pid::from_raw(text.parse().ok().filter(|&number| number > 0)?);
            let own = pid(entry.file_name().to_str()?)?;
            let status = fs::read_to_string(entry.path().join("stat")).ok()?;
            // The name, in parentheses, is followed by the state and the parent.
            Some((own, pid(status.rsplit_once(") ")?.1.split(' ').nth(1)?)?))
        };
        let mut others = Vec::from_iter(
            fs::read_dir("/proc").into_iter().flatten().flatten().filter_map(process),
        );
        let (mut family, mut next) = (vec![ancestor], 0);
        while let Some(&member) = family.get(next) {
            family.extend(
                others.extract_if(.., |(_, parent)| *parent == member).map(|(child, _)| child),
            );
            next += 1;
        }
        family
    }
}

/// Elsewhere only the program itself is ended.
#[cfg(not(unix))]
mod processes {
    use std::process::{Child, Command};
    use std::sync::Arc;
    use std::sync::atomic::AtomicUsize;

    pub fn note_signals(_: &Arc<AtomicUsize>) -> std::io::Result<()> {
        Ok(())
    }

    pub fn obey(_: usize) {}

    pub fn in_own_group(_: &mut Command) {}

    pub fn end_all(child: &mut Child, _: bool) {
        let _ = child.kill().and_then(|()| child.wait());
    }
}
