//! The reasons to stop that come from outside the program.
//!
//! This is the only use that the core makes of the host's clock, and it can do without.
#![allow(clippy::disallowed_methods)]

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use crate::machine::fault::Stop;

/// In WebAssembly, asking for the time or for a pause is a panic.
const HAS_CLOCK: bool = !cfg!(target_family = "wasm");

/// How long to wait for a non-blocking stream that is not ready, before trying it again.
const RETRY_INTERVAL: Duration = Duration::from_millis(1);

/// The default never rings.
#[derive(Clone, Default)]
pub(crate) struct Alarm {
    deadline: Option<Instant>,
    interrupt: Option<Arc<AtomicBool>>,
    is_impatient: bool,
}

impl Alarm {
    /// Starts the clock.
    pub(crate) fn start(timeout: Option<Duration>, interrupt: Option<Arc<AtomicBool>>) -> Self {
        let deadline = |timeout| Instant::now().checked_add(timeout);
        Self {
            deadline: timeout.filter(|_| HAS_CLOCK).and_then(deadline),
            interrupt,
            is_impatient: false,
        }
    }

    /// An alarm that rings whenever a stream gives up waiting, and at no other time.
    pub(crate) fn impatient() -> Self {
        Self {
            is_impatient: true,
            ..Self::default()
        }
    }

    pub(crate) fn check(&self) -> Result<(), Stop> {
        match (&self.interrupt, self.deadline) {
            (Some(flag), _) if flag.load(Ordering::Relaxed) => Err(Stop::Interrupted),
            (_, Some(deadline)) if Instant::now() >= deadline => Err(Stop::Timeout),
            _ => Ok(()),
        }
    }

    /// Gives a stream that is not ready a moment.
    pub(crate) fn pause() {
        if HAS_CLOCK {
            std::thread::sleep(RETRY_INTERVAL);
        }
    }

    /// As [`Self::check`], when a stream has given up waiting.
    pub(crate) fn check_after_waiting(&self) -> Result<(), Stop> {
        if self.is_impatient {
            return Err(Stop::Interrupted);
        }
        self.check()
    }
}
