//! The program's input and output, kept so that time can be crossed again without repeating either.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::io::{self, ErrorKind, Read, Write};
use std::time::Duration;

use crate::machine::linux::OutputRing;
use crate::machine::memory::Memory;

/// At least this much of the latest output is kept.
const KEPT_OUTPUT: usize = 1 << 20;

/// The world outside the debugger, lent to it while the program runs.
pub trait Host {
    /// Reads input that the program has not had before. [`ErrorKind::Interrupted`] gives up waiting
    /// and stops the program just before the read. Any other error is the end of the input.
    fn read_input(&mut self, buffer: &mut [u8]) -> io::Result<usize>;

    /// The program starts afresh, so input that comes from a file should too.
    fn rewind_input(&mut self) {}

    /// Makes the file called `name` the program's input from now on, for `run < FILE`.
    ///
    /// # Errors
    /// Why it cannot. By default a host has no files.
    fn redirect_input(&mut self, name: &str) -> Result<(), String> {
        Err(format!("cannot read {name}: there are no files here"))
    }

    /// The time since the start of 1970, which is recorded, as input is. By default there is no
    /// clock, and the program is told a made-up time.
    fn time(&mut self) -> Option<Duration> {
        None
    }

    /// Shows what the program has just printed for the first time, on either of its streams.
    fn write_output(&mut self, bytes: &[u8]);

    /// Whether to stop. It is asked thousands of times a second, so it should be cheap.
    fn is_interrupted(&mut self) -> bool;
}

/// How far the program has got through its streams.
#[derive(Clone, Copy, Default)]
pub(super) struct Progress {
    /// The pieces of input that are used up, and the bytes used of the next.
    pieces: usize,
    offset: usize,
    /// How often it has read the clock.
    times: usize,
    /// The bytes written other than through the runtime's ring.
    written: u64,
}

impl Progress {
    /// The bytes that the log's entries for the input read since `earlier` take, contents aside.
    pub(super) fn size_since(self, earlier: Self) -> usize {
        (self.pieces - earlier.pieces) * size_of::<Box<[u8]>>()
            + (self.times - earlier.times) * size_of::<Option<Duration>>()
    }
}

/// Input in the pieces that the host gave, so that a replayed read returns the same count.
#[derive(Default)]
pub(super) struct InputLog {
    pieces: VecDeque<Box<[u8]>>,
    forgotten: usize,
    times: VecDeque<Option<Duration>>,
    forgotten_times: usize,
}

impl InputLog {
    pub(super) fn forget_before(&mut self, progress: Progress) {
        self.pieces.drain(..progress.pieces - self.forgotten);
        self.forgotten = progress.pieces;
        self.times.drain(..progress.times - self.forgotten_times);
        self.forgotten_times = progress.times;
    }
}

/// What one system call may read from and write to.
pub(super) struct Exchange<'call> {
    pub(super) input: &'call mut InputLog,
    pub(super) output: &'call mut OutputLog,
    pub(super) progress: &'call mut Progress,
    pub(super) host: &'call mut dyn Host,
    /// The call writes from the runtime's ring, whose contents are in the log already.
    pub(super) is_flush: bool,
    /// The call has been made before.
    pub(super) is_replay: bool,
}

/// Any of the program's three streams.
#[derive(Clone, Copy)]
pub(super) struct Stream<'stream, 'call>(pub(super) &'stream RefCell<Exchange<'call>>);

impl Read for Stream<'_, '_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.borrow_mut().read(buffer)
    }
}

impl Write for Stream<'_, '_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.borrow_mut().write(bytes);
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl Exchange<'_> {
    fn write(&mut self, bytes: &[u8]) {
        if self.is_flush {
            return;
        }
        self.progress.written += bytes.len() as u64;
        if !self.is_replay {
            self.output.write(bytes, self.host);
        }
    }

    /// The time that the program was told at this point, or the host's if it has not been here.
    pub(super) fn time(&mut self) -> Option<Duration> {
        let index = self.progress.times - self.input.forgotten_times;
        if index == self.input.times.len() {
            self.input.times.push_back(self.host.time());
        }
        self.progress.times += 1;
        self.input.times[index]
    }

    /// Reads from the log, and from the host once that runs out.
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let index = self.progress.pieces - self.input.forgotten;
        if index == self.input.pieces.len() {
            let count = match self.host.read_input(buffer) {
                Err(error) if error.kind() == ErrorKind::Interrupted => return Err(error),
                result => result.unwrap_or(0),
            };
            self.input.pieces.push_back(buffer[..count].into());
        }
        let mut rest = &self.input.pieces[index][self.progress.offset..];
        let count = rest.read(buffer)?;
        self.progress.offset += count;
        if rest.is_empty() {
            self.progress.pieces += 1;
            self.progress.offset = 0;
        }
        Ok(count)
    }
}

/// What the program has printed, up to the furthest point that it has reached.
#[derive(Default)]
pub(super) struct OutputLog {
    pub(super) ring: Option<OutputRing>,
    latest: Vec<u8>,
    /// How much of the ring's total is in the log.
    printed: u32,
    /// How much of [`Progress::written`] is.
    written: u64,
}

impl OutputLog {
    pub(super) fn new(ring: Option<OutputRing>) -> Self {
        Self {
            ring,
            ..Self::default()
        }
    }

    /// Takes in what has appeared in the runtime's ring, without waiting for it to be flushed.
    pub(super) fn collect(&mut self, memory: &Memory, host: &mut dyn Host) {
        let Some(ring) = &self.ring else { return };
        let fresh = ring.printed_since(self.printed, memory);
        self.printed = self.ring_total(memory);
        self.append(&fresh.unwrap_or_default(), host);
    }

    /// Takes in what a system call wrote.
    fn write(&mut self, bytes: &[u8], host: &mut dyn Host) {
        self.written += bytes.len() as u64;
        self.append(bytes, host);
    }

    fn append(&mut self, bytes: &[u8], host: &mut dyn Host) {
        if bytes.is_empty() {
            return;
        }
        host.write_output(bytes);
        self.latest.extend_from_slice(bytes);
        if self.latest.len() > 2 * KEPT_OUTPUT {
            self.latest.drain(..self.latest.len() - KEPT_OUTPUT);
        }
    }

    fn ring_total(&self, memory: &Memory) -> u32 {
        let total = self.ring.as_ref().and_then(|ring| ring.total(memory));
        total.unwrap_or(self.printed)
    }

    /// The log as it was when the program had this progress and this memory.
    pub(super) fn as_of(&self, progress: Progress, memory: &Memory) -> &[u8] {
        let printed_later = self.printed.wrapping_sub(self.ring_total(memory));
        let later = u64::from(printed_later) + (self.written - progress.written);
        &self.latest[..(self.latest.len() as u64).saturating_sub(later) as usize]
    }

    /// Forgets what came after that point.
    pub(super) fn cut_back_to(&mut self, progress: Progress, memory: &Memory) {
        self.latest.truncate(self.as_of(progress, memory).len());
        self.printed = self.ring_total(memory);
        self.written = progress.written;
    }
}
