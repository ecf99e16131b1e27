//! What the translator needs of the host: memory to run code in, and a thread that can stop it.

mod arena;
mod cache;
#[cfg_attr(not(flat_memory), path = "no_faults.rs")]
mod faults;

use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::thread;
use std::time::Duration;

use crate::machine::alarm::Alarm;
pub(super) use cache::Cache;

/// The system would not give memory, make it executable, or start a thread.
#[derive(Debug)]
pub(super) struct Refused;

/// Where translated code was when the host faulted.
#[derive(Clone, Copy)]
struct HostFault {
    position: u32,
    host_flags: u64,
}

/// How often the watchdog looks at the alarm.
const WATCH_INTERVAL: Duration = Duration::from_millis(5);

/// Bounds the memory that a program takes by jumping to ever new addresses.
pub(super) const MAX_ADDRESSES: usize = 1 << 20;

/// Starts a thread that calls `stop` when the alarm rings, and lives as long as the result.
#[expect(
    clippy::disallowed_methods,
    reason = "without a thread, the interpreter runs"
)]
pub(super) fn watch(
    alarm: Alarm,
    stop: impl Fn() -> Result<(), Refused> + Send + 'static,
) -> Result<Sender<()>, Refused> {
    let (alive, life) = mpsc::channel();
    let watchdog = move || {
        while life.recv_timeout(WATCH_INTERVAL) == Err(RecvTimeoutError::Timeout) {
            if alarm.check().is_err() && stop().is_ok() {
                return;
            }
        }
    };
    thread::Builder::new()
        .spawn(watchdog)
        .map_err(|_| Refused)?;
    Ok(alive)
}
