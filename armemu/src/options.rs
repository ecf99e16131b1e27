//! What the caller chooses about a run: the engine, the limits and the streams.

use std::io::{Read, Seek, Write};
use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::time::Duration;

use crate::check::Checks;

/// How long to wait for a non-blocking stream that is not ready, before trying it again.
pub(crate) const RETRY_INTERVAL: Duration = Duration::from_millis(1);

/// What executes the instructions. The results are the same.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
#[non_exhaustive]
pub enum Engine {
    /// Interpret every instruction
    Interp,
    /// Translate hot code for the host where that is possible, and interpret the rest
    #[default]
    Jit,
}

/// The settings of a run. Start from [`Options::default`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Options {
    /// What executes the instructions.
    pub engine: Engine,
    /// Stop after exactly this many instructions. It slows translated code, as counting does.
    pub max_steps: Option<u64>,
    /// Stop after about this much wall-clock time. It costs no speed.
    pub timeout: Option<Duration>,
    /// The bytes that the program may map besides its stack, 1 GiB by default. Past that its
    /// requests for memory fail, as they would on a full machine.
    pub max_memory: u64,
    /// Fill in [`Report::instructions`](crate::Report::instructions).
    pub count_instructions: bool,
    /// Fill in [`Report::backtrace`](crate::Report::backtrace) unless the program exits.
    pub backtrace: bool,
    /// An exit status that gets a backtrace too.
    pub(crate) error_status: Option<u8>,
    /// Stop at the first mistake, with [`Outcome::Mistake`](crate::Outcome::Mistake).
    pub check: Option<Checks>,
    /// Fill in [`Report::profile`](crate::Report::profile).
    pub profile: bool,
    /// Stop soon after this becomes true, which another thread or a signal handler may make it.
    pub interrupt: Option<Arc<AtomicBool>>,
    /// Translate code when it is first reached, so that short tests exercise the translator.
    pub(crate) translate_at_once: bool,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            engine: Engine::default(),
            max_steps: None,
            timeout: None,
            max_memory: 1 << 30,
            count_instructions: false,
            backtrace: false,
            error_status: None,
            check: None,
            profile: false,
            interrupt: None,
            translate_at_once: false,
        }
    }
}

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

/// What translated code does besides the guest's work.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Bookkeeping {
    /// Nothing. At a fault, flags that the program would never have read may be out of date.
    None,
    /// As `None`, but each loop and entry reads the poll page, so that it can be stopped.
    Poll,
    /// Each block pays for its instructions in fuel, and every flag is exact at every stop.
    Count,
}

impl Options {
    pub(crate) fn bookkeeping(&self) -> Bookkeeping {
        if self.count_instructions || self.max_steps.is_some() {
            Bookkeeping::Count
        } else if self.timeout.is_some() || self.interrupt.is_some() {
            Bookkeeping::Poll
        } else {
            Bookkeeping::None
        }
    }
}
