//! What the caller chooses about a run: the engine, the limits and the streams.

use std::io::{Read, Write};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use crate::check::Checks;
use crate::stop::Stop;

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
    /// Fill in [`Report::backtrace`](crate::Report::backtrace) unless the program exits well.
    pub backtrace: bool,
    /// The one exit status that is not exiting well, if there is one.
    pub error_status: Option<u8>,
    /// Stop at the first mistake, with [`Outcome::Mistake`](crate::Outcome::Mistake).
    pub check: Option<Checks>,
    /// Fill in [`Report::profile`](crate::Report::profile).
    pub profile: bool,
    /// Stop soon after this becomes true, which another thread or a signal handler may make it.
    pub interrupt: Option<Arc<AtomicBool>>,
    /// Translate code when it is first reached, so that short tests exercise the translator.
    #[doc(hidden)]
    pub translate_at_once: bool,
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
/// timeout and its interrupt, and tries again.
#[non_exhaustive]
pub struct Streams<'io> {
    /// Standard input.
    pub input: &'io mut dyn Read,
    /// Standard output.
    pub output: &'io mut dyn Write,
    /// Standard error.
    pub error: &'io mut dyn Write,
    /// Whether the program should see each of the three as a terminal.
    pub is_terminal: [bool; 3],
}

impl<'io> Streams<'io> {
    /// Streams of which none is a terminal.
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
        }
    }
}

/// The reasons to stop that come from outside the program.
#[derive(Clone, Default)]
pub(crate) struct Alarm {
    deadline: Option<Instant>,
    interrupt: Option<Arc<AtomicBool>>,
}

impl Alarm {
    /// Starts the clock.
    pub(crate) fn start(options: &Options) -> Self {
        let deadline = |timeout| Instant::now().checked_add(timeout);
        Self {
            deadline: options.timeout.and_then(deadline),
            interrupt: options.interrupt.clone(),
        }
    }

    #[cfg(translator)]
    pub(crate) fn can_ring(&self) -> bool {
        self.deadline.is_some() || self.interrupt.is_some()
    }

    pub(crate) fn check(&self) -> Result<(), Stop> {
        match (&self.interrupt, self.deadline) {
            (Some(flag), _) if flag.load(Ordering::Relaxed) => Err(Stop::Interrupted),
            (_, Some(deadline)) if Instant::now() >= deadline => Err(Stop::Timeout),
            _ => Ok(()),
        }
    }
}
