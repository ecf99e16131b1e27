//! Holds a run to its timeout while it is stuck writing to a pipe that nobody empties.
//!
//! No portable call gives up a write, and handing each to another thread would slow them all. So a
//! thread looks on, and ends the process.

use std::io::{self, Write};
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::time::Duration;
use std::{process, thread};

use wacc_source::files::Blocking;

use crate::watch::run::LIMIT_EXIT_CODE;

/// Once the timeout has passed, a write that takes this long is stuck.
const GRACE: Duration = Duration::from_millis(250);

const COMPLAINT: &[u8] =
    b"error: the time limit was reached\n  while waiting for the program's output to be read\n";

pub(super) struct Watchdog {
    /// Goes up before and after each write, so it is odd during one.
    beats: Arc<AtomicUsize>,
    /// Dropping this ends the thread.
    _alive: Sender<()>,
}

/// A stream whose writes a [`Watchdog`] sees. They wait, even if the stream is non-blocking.
pub(super) struct Watched<'watchdog, Stream> {
    stream: Blocking<Stream>,
    beats: &'watchdog AtomicUsize,
}

impl Watchdog {
    /// With no timeout, it has no thread.
    pub(super) fn start(timeout: Option<Duration>) -> Self {
        let (beats, (_alive, life)) = (Arc::default(), mpsc::channel());
        if let Some(timeout) = timeout {
            let beats = Arc::clone(&beats);
            // If the host has no thread to give, the timeout still stops all but a stuck write.
            let _ = thread::Builder::new().spawn(move || look_on(timeout, &beats, &life));
        }
        Self { beats, _alive }
    }

    pub(super) fn watch<Stream>(&self, stream: Stream) -> Watched<'_, Stream> {
        let beats = &*self.beats;
        let stream = Blocking(stream);
        Watched { stream, beats }
    }
}

fn look_on(timeout: Duration, beats: &AtomicUsize, life: &Receiver<()>) {
    let (mut wait, mut earlier) = (timeout, 0);
    while life.recv_timeout(wait) == Err(RecvTimeoutError::Timeout) {
        let now = beats.load(Ordering::Relaxed);
        if now == earlier && !now.is_multiple_of(2) {
            give_up();
        }
        (wait, earlier) = (GRACE, now);
    }
}

fn give_up() -> ! {
    // Standard error may be the stream that is stuck.
    let (done, finished) = mpsc::channel();
    let _ = thread::Builder::new().spawn(move || done.send(io::stderr().write_all(COMPLAINT)));
    let _ = finished.recv_timeout(GRACE);
    process::exit(LIMIT_EXIT_CODE.into())
}

impl<Stream> Watched<'_, Stream> {
    fn watched<T>(
        &mut self,
        operation: impl Fn(&mut Blocking<Stream>) -> io::Result<T>,
    ) -> io::Result<T> {
        self.beats.fetch_add(1, Ordering::Relaxed);
        let result = operation(&mut self.stream);
        self.beats.fetch_add(1, Ordering::Relaxed);
        result
    }
}

impl<Stream: Write> Write for Watched<'_, Stream> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.watched(|stream| stream.write(bytes))
    }

    fn flush(&mut self) -> io::Result<()> {
        self.watched(Blocking::flush)
    }
}
