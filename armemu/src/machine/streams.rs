//! The program's only way to the world outside.

use std::io::{Read, Seek, Write};

/// The program's three standard streams, which are all that it can reach on the host.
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
        }
    }
}
