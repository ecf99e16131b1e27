//! The system calls that tell the time, from the clock that the caller gives or from a made-up one.

use std::time::Duration;

use super::{Errno, Reply};
use crate::machine::memory::Memory;

/// Where the made-up clock starts: the first moment of 2026. It moves on by a millisecond each time
/// that it is read, so a program that waits for it does not wait for ever, and yet runs repeat.
const FIXED_START: Duration = Duration::from_secs(1_767_225_600);

/// The two words, or double words, in which a call gives seconds and their fraction.
#[derive(Clone, Copy)]
pub(crate) enum TimeFormat {
    Microseconds,
    Nanoseconds,
    WideNanoseconds,
}

impl TimeFormat {
    pub(crate) fn size(self) -> u32 {
        match self {
            Self::Microseconds | Self::Nanoseconds => 8,
            Self::WideNanoseconds => 16,
        }
    }
}

#[derive(Clone, Copy, Default)]
pub(super) struct Clock {
    /// When the program started, or if that is not known, when it first asked.
    pub(super) started: Option<Duration>,
    pub(super) readings: u64,
}

impl Clock {
    /// Writes the time by Linux's clock `id` at `address`. `given` is the caller's time since 1970.
    pub(super) fn tell(
        &mut self,
        given: Option<Duration>,
        memory: &mut Memory,
        [id, address]: [u32; 2],
        format: TimeFormat,
    ) -> Reply {
        let now = given.unwrap_or(FIXED_START + Duration::from_millis(self.readings));
        let started = *self.started.get_or_insert(now);
        self.readings += 1;
        let time = match id {
            // The calendar, exact or coarse.
            0 | 5 => now,
            // The time since the machine started, and the processor's time, are both the run's.
            1..=7 => now.saturating_sub(started),
            _ => return Err(Errno::Invalid.into()),
        };
        let fraction = match format {
            TimeFormat::Microseconds => time.subsec_micros(),
            TimeFormat::Nanoseconds | TimeFormat::WideNanoseconds => time.subsec_nanos(),
        };
        let half = format.size() as usize / 2;
        let fields = [time.as_secs(), fraction.into()].map(u64::to_le_bytes);
        memory.write(address, &[&fields[0][..half], &fields[1][..half]].concat())?;
        Ok(0)
    }
}
