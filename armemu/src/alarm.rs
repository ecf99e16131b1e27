//! The reasons to stop that come from outside the program.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Instant;

use crate::options::Options;
use crate::stop::Stop;

/// The default never rings.
#[derive(Clone, Default)]
pub(crate) struct Alarm {
    deadline: Option<Instant>,
    interrupt: Option<Arc<AtomicBool>>,
    is_impatient: bool,
}

impl Alarm {
    /// Starts the clock.
    pub(crate) fn start(options: &Options) -> Self {
        let deadline = |timeout| Instant::now().checked_add(timeout);
        Self {
            deadline: options.timeout.and_then(deadline),
            interrupt: options.interrupt.clone(),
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

    /// As [`Self::check`], when a stream has given up waiting.
    pub(crate) fn check_after_waiting(&self) -> Result<(), Stop> {
        if self.is_impatient {
            return Err(Stop::Interrupted);
        }
        self.check()
    }
}
