//! Runs another process to its end, the time limit or an interrupt, whatever that process does.

use std::io::{self, PipeReader, Read, Seek, Write};
use std::process::{Command, ExitStatus, Stdio};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Receiver};
use std::time::{Duration, Instant};
use std::{iter, thread};

use super::host::Group;

/// This much of what a compiler or an assembler says is kept.
const MAX_MESSAGE_BYTES: usize = 16 << 10;

/// Polling slows from the first to the second, so that a quick process is not kept waiting.
const SHORTEST_PAUSE: Duration = Duration::from_micros(250);
const LONGEST_PAUSE: Duration = Duration::from_millis(10);

/// A daemon that has left the process group may hold the pipe open, and write to it, for ever.
const PIPE_PATIENCE: Duration = Duration::from_millis(250);

#[derive(Clone, Copy)]
pub(super) struct Limits<'run> {
    pub(super) timeout: Option<Duration>,
    pub(super) interrupt: Option<&'run AtomicBool>,
    /// The bytes that are kept of each stream.
    pub(super) max_output: usize,
}

impl<'run> Limits<'run> {
    /// For a tool whose output is only shown.
    pub(super) fn for_messages(
        timeout: Option<Duration>,
        interrupt: Option<&'run AtomicBool>,
    ) -> Self {
        let max_output = MAX_MESSAGE_BYTES;
        Self {
            timeout,
            interrupt,
            max_output,
        }
    }
}

pub(super) struct Ending {
    /// `None` if it had to be stopped.
    pub(super) status: Option<ExitStatus>,
    /// The start of its standard output, with its standard error unless it is a program under test.
    pub(super) printed: String,
    pub(super) errors: String,
    pub(super) printed_too_much: bool,
}

/// What the threads that read a process's streams share with the one that waits for it.
#[derive(Default)]
struct Signals {
    was_stopped: AtomicBool,
    has_overflowed: AtomicBool,
}

/// Runs `command`, and then kills what is left of its process group. A program under test has
/// `input`: its two streams are kept apart, and it is stopped if it prints too much.
pub(super) fn run(mut command: Command, input: Option<&str>, limits: Limits) -> io::Result<Ending> {
    let signals = Arc::<Signals>::default();
    let (reader, writer) = io::pipe()?;
    let mut streams = vec![listen(reader, limits.max_output, Arc::clone(&signals))?];
    command
        .stdin(Stdio::null())
        .stderr(writer.try_clone()?)
        .stdout(writer);
    if let Some(input) = input {
        // Unlike a pipe, a file cannot keep us waiting for a program that does not read.
        let mut file = tempfile::tempfile()?;
        file.write_all(input.as_bytes())?;
        file.rewind()?;
        let (reader, writer) = io::pipe()?;
        streams.push(listen(reader, limits.max_output, Arc::clone(&signals))?);
        command.stdin(file).stderr(writer);
    }
    // This drops the command, which holds our ends of the pipes open.
    let mut group = Group::start(command)?;
    let is_flooding = || input.is_some() && signals.has_overflowed.load(Ordering::Relaxed);
    let status = wait(&mut group, limits, is_flooding);
    group.kill()?;
    let status = status?;
    signals
        .was_stopped
        .store(status.is_none(), Ordering::Relaxed);

    let ended = Instant::now();
    let mut texts = streams.iter().map(|chunks| {
        let next_chunk = || chunks.recv_timeout(PIPE_PATIENCE.saturating_sub(ended.elapsed()));
        let bytes: Vec<u8> = iter::from_fn(|| next_chunk().ok()).flatten().collect();
        String::from_utf8_lossy(&bytes).into_owned()
    });
    Ok(Ending {
        status,
        printed: texts.next().unwrap_or_default(),
        errors: texts.next().unwrap_or_default(),
        printed_too_much: is_flooding(),
    })
}

/// Passes on the start of what comes through the pipe, and drains the rest so that no writer waits.
/// What outlives a process that was stopped is a runaway, so it gets a broken pipe instead.
fn listen(
    mut pipe: PipeReader,
    limit: usize,
    signals: Arc<Signals>,
) -> io::Result<Receiver<Vec<u8>>> {
    let (sender, receiver) = mpsc::channel();
    thread::Builder::new().spawn(move || {
        let is_wanted = || !signals.was_stopped.load(Ordering::Relaxed);
        let mut start = pipe.by_ref().take(limit as u64);
        let mut buffer = [0; 16 << 10];
        while let Ok(count @ 1..) = start.read(&mut buffer)
            && (sender.send(buffer[..count].to_vec()).is_ok() || is_wanted())
        {}
        if is_wanted() && matches!(pipe.read(&mut buffer), Ok(1..)) {
            signals.has_overflowed.store(true, Ordering::Relaxed);
        }
        drop(sender);
        while is_wanted() && matches!(pipe.read(&mut buffer), Ok(1..)) {}
    })?;
    Ok(receiver)
}

fn wait(
    group: &mut Group,
    limits: Limits,
    is_flooding: impl Fn() -> bool,
) -> io::Result<Option<ExitStatus>> {
    let started = Instant::now();
    loop {
        let status = group.status()?;
        let waited = started.elapsed();
        let is_late = limits.timeout.is_some_and(|timeout| waited >= timeout);
        let is_interrupted = (limits.interrupt).is_some_and(|flag| flag.load(Ordering::Relaxed));
        if status.is_some() || is_late || is_interrupted || is_flooding() {
            return Ok(status);
        }
        thread::sleep((waited / 8).clamp(SHORTEST_PAUSE, LONGEST_PAUSE));
    }
}
