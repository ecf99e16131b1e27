//! The program's only way to the world outside.

use std::io::{Read, Seek, Write};
use std::time::Duration;

/// The program's three standard streams, and perhaps a clock: all that it can reach on the host.
///
/// Each write is flushed. A stream that may wait for long should fail now and then with
/// [`ErrorKind::Interrupted`](std::io::ErrorKind::Interrupted): the emulator then looks at its
/// timeout and its interrupt, and tries again. It does the same, after a short wait, for
/// [`ErrorKind::WouldBlock`](std::io::ErrorKind::WouldBlock).
pub struct Streams<'io> {
    pub(crate) input: &'io mut dyn Read,
    pub(crate) output: &'io mut dyn Write,
    pub(crate) error: &'io mut dyn Write,
    /// Whether the program should see each of the three as a terminal.
    pub(crate) is_terminal: [bool; 3],
    /// What moves `input`, if that is a file.
    pub(crate) input_position: Option<&'io mut dyn Seek>,
    pub(crate) clock: Option<&'io dyn Fn() -> Option<Duration>>,
}

impl<'io> Streams<'io> {
    /// Standard input, output and error, which the program sees as pipes.
    pub fn new(
        input: &'io mut dyn Read,
        output: &'io mut dyn Write,
        error: &'io mut dyn Write,
    ) -> Self {
        Self {
            input,
            output,
            error,
            is_terminal: [false; 3],
            input_position: None,
            clock: None,
        }
    }

    /// Lets the program read `clock`, which gives the time since the start of 1970. Without one, or
    /// when it gives `None`, the time is made up, and is the same in every run.
    #[must_use]
    pub fn with_clock(self, clock: &'io dyn Fn() -> Option<Duration>) -> Self {
        let clock = Some(clock);
        Self { clock, ..self }
    }

    pub(crate) fn time(&self) -> Option<Duration> {
        self.clock?()
    }
}
