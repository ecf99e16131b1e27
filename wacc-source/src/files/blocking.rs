//! Standard streams that were inherited in non-blocking mode, as some editors and harnesses leave them.

use std::io::{self, ErrorKind, Read, Write};
use std::thread;
use std::time::Duration;

/// Waits double from the first to the second, so that an idle prompt or editor costs little.
const SHORTEST_PAUSE: Duration = Duration::from_micros(250);
const LONGEST_PAUSE: Duration = Duration::from_millis(16);

/// A stream that waits where the one inside it would fail for not being ready.
pub struct Blocking<Stream>(pub Stream);

fn retry<Value>(mut attempt: impl FnMut() -> io::Result<Value>) -> io::Result<Value> {
    let mut pause = SHORTEST_PAUSE;
    loop {
        match attempt() {
            Err(error) if error.kind() == ErrorKind::WouldBlock => thread::sleep(pause),
            result => return result,
        }
        pause = LONGEST_PAUSE.min(2 * pause);
    }
}

impl<Stream: Read> Read for Blocking<Stream> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        retry(|| self.0.read(buffer))
    }
}

impl<Stream: Write> Write for Blocking<Stream> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        retry(|| self.0.write(bytes))
    }

    fn flush(&mut self) -> io::Result<()> {
        retry(|| self.0.flush())
    }
}
