//! Standard streams that another program has made non-blocking, as some test harnesses do.

use std::io::{self, Read, Write};
use std::thread;
use std::time::Duration;

/// A stream that waits where the one inside it would fail for not being ready.
pub(super) struct Patient<Stream>(pub(super) Stream);

fn retry<Value>(mut attempt: impl FnMut() -> io::Result<Value>) -> io::Result<Value> {
    loop {
        match attempt() {
            Err(error) if error.kind() == io::ErrorKind::WouldBlock => {
                thread::sleep(Duration::from_millis(1));
            }
            result => return result,
        }
    }
}

impl<Stream: Read> Read for Patient<Stream> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        retry(|| self.0.read(buffer))
    }
}

impl<Stream: Write> Write for Patient<Stream> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        retry(|| self.0.write(bytes))
    }

    fn flush(&mut self) -> io::Result<()> {
        retry(|| self.0.flush())
    }
}
