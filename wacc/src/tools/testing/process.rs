//! Runs another process to its end, the time limit or an interrupt, whatever that process does.

use std::io::{self, PipeReader, Read};
use std::process::{Child, Command, ExitStatus, Stdio};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Receiver};
use std::time::{Duration, Instant};
use std::{iter, thread};

use super::host;

const MAX_PRINTED_BYTES: u64 = 16 << 10;

/// Polling slows from the first to the second, so that a quick process is not kept waiting.
const SHORTEST_PAUSE: Duration = Duration::from_micros(250);
const LONGEST_PAUSE: Duration = Duration::from_millis(10);

/// A daemon that has left the process group may hold the pipe open, and write to it, for ever.
const PIPE_PATIENCE: Duration = Duration::from_millis(250);

pub(super) struct Ending {
    /// `None` if it had to be stopped.
    pub(super) status: Option<ExitStatus>,
    /// The start of what it wrote to its two streams.
    pub(super) printed: String,
}

/// Runs `command` with no input, and then kills what is left of its process group.
pub(super) fn run(mut command: Command, limits: &armemu::Options) -> io::Result<Ending> {
    let (reader, writer) = io::pipe()?;
    let was_stopped = Arc::<AtomicBool>::default();
    let chunks = listen(reader, Arc::clone(&was_stopped))?;
    command
        .stdin(Stdio::null())
        .stdout(writer.try_clone()?)
        .stderr(writer);
    host::start_group(&mut command);
    let mut child = command.spawn()?;
    // It holds our end of the pipe open.
    drop(command);
    let status = wait(&mut child, limits);
    host::kill_group(&mut child);
    child.wait()?;
    let status = status?;
    was_stopped.store(status.is_none(), Ordering::Relaxed);

    let ended = Instant::now();
    let next_chunk = || chunks.recv_timeout(PIPE_PATIENCE.saturating_sub(ended.elapsed()));
    let printed: Vec<u8> = iter::from_fn(|| next_chunk().ok()).flatten().collect();
    let printed = String::from_utf8_lossy(&printed).into_owned();
    Ok(Ending { status, printed })
}

/// Passes on the start of what comes through the pipe, and drains the rest so that no writer waits.
/// What outlives a process that `was_stopped` is a runaway, so it gets a broken pipe instead.
fn listen(mut pipe: PipeReader, was_stopped: Arc<AtomicBool>) -> io::Result<Receiver<Vec<u8>>> {
    let (sender, receiver) = mpsc::channel();
    thread::Builder::new().spawn(move || {
        let is_wanted = || !was_stopped.load(Ordering::Relaxed);
        let mut start = pipe.by_ref().take(MAX_PRINTED_BYTES);
        let mut buffer = [0; MAX_PRINTED_BYTES as usize];
        while let Ok(count @ 1..) = start.read(&mut buffer)
            && (sender.send(buffer[..count].to_vec()).is_ok() || is_wanted())
        {}
        drop(sender);
        while is_wanted() && matches!(pipe.read(&mut buffer), Ok(1..)) {}
    })?;
    Ok(receiver)
}

fn wait(child: &mut Child, limits: &armemu::Options) -> io::Result<Option<ExitStatus>> {
    let started = Instant::now();
    loop {
        let status = child.try_wait()?;
        let waited = started.elapsed();
        let is_late = limits.timeout.is_some_and(|timeout| waited >= timeout);
        let is_interrupted = (limits.interrupt.iter()).any(|flag| flag.load(Ordering::Relaxed));
        if status.is_some() || is_late || is_interrupted {
            return Ok(status);
        }
        thread::sleep((waited / 8).clamp(SHORTEST_PAUSE, LONGEST_PAUSE));
    }
}
