//! What the caller chooses about a run: the engine, the limits and what watches it.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::time::Duration;

use crate::engine::{Bookkeeping, Engine, Settings};
use crate::watch::check::Checks;

/// The settings of a run. Start from [`Options::default`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Options {
    /// What executes the instructions.
    pub engine: Engine,
    /// Stop after exactly this many instructions. It slows translated code, as counting does.
    pub max_steps: Option<u64>,
    /// Stop after about this much wall-clock time. It costs no speed. WebAssembly has no clock, so
    /// there it has no effect.
    pub timeout: Option<Duration>,
    /// The bytes that the program may map besides its stack, 1 GiB by default. Past that its
    /// requests for memory fail, as they would on a full machine.
    pub max_memory: u64,
    /// Fill in [`Report::instructions`](crate::Report::instructions).
    pub count_instructions: bool,
    /// Fill in [`Report::engine`](crate::Report::engine).
    pub name_engine: bool,
    /// Fill in [`Report::backtrace`](crate::Report::backtrace) unless the program exits.
    pub backtrace: bool,
    /// An exit status that gets a backtrace too, such as the 255 of a run-time error.
    pub error_status: Option<u8>,
    /// Stop at the first mistake, with [`Outcome::Mistake`](crate::Outcome::Mistake).
    pub check: Option<Checks>,
    /// Fill in [`Report::profile`](crate::Report::profile).
    pub profile: bool,
    /// Stop soon after this becomes true, which another thread or a signal handler may make it.
    pub interrupt: Option<Arc<AtomicBool>>,
    /// Translate code when it is first reached, and not when it proves hot. That is slower, but
    /// lets a short test exercise the translator.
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
            name_engine: false,
            backtrace: false,
            error_status: None,
            check: None,
            profile: false,
            interrupt: None,
            translate_at_once: false,
        }
    }
}

impl Options {
    pub(super) fn engine_settings(&self) -> Settings {
        let bookkeeping = if self.count_instructions || self.max_steps.is_some() {
            Bookkeeping::Count
        } else if self.timeout.is_some() || self.interrupt.is_some() {
            Bookkeeping::Poll
        } else {
            Bookkeeping::None
        };
        Settings {
            engine: self.engine,
            bookkeeping,
            translate_at_once: self.translate_at_once,
        }
    }
}
