//! The signals that a program sends itself. Each has its default effect, as soon as it is not
//! blocked.

use super::{Errno, PROCESS_ID, Reply};
use crate::machine::fault::{Cause, Stop};
use crate::machine::memory::Memory;

/// The bytes in a set of signals, for `rt_sigprocmask` and for the older `sigprocmask`.
pub(crate) const SET_SIZE: u32 = 8;
pub(crate) const OLD_SET_SIZE: u32 = 4;

/// SIGKILL and SIGSTOP.
const UNBLOCKABLE: u64 = 1 << 8 | 1 << 18;

/// In each set, signal 1 is the lowest bit.
#[derive(Clone, Copy, Default)]
pub(super) struct Signals {
    blocked: u64,
    pending: u64,
}

impl Signals {
    pub(super) fn kill(&mut self, process: u32, signal: u32) -> Reply {
        const OWN_GROUP: u32 = 0;
        if process != PROCESS_ID && process != OWN_GROUP {
            return Err(Errno::NoProcess.into());
        }
        match signal {
            // The probe, the signals of job control, and those that are ignored by default.
            0 | 17..=23 | 28 => {}
            1..=64 => self.pending |= 1 << (signal - 1),
            _ => return Err(Errno::Invalid.into()),
        }
        self.deliver()
    }

    /// Changes the first `size` bytes of the mask, and stores what they were. A null `new` or
    /// `old` skips that half.
    pub(super) fn mask(&mut self, memory: &mut Memory, arguments: [u32; 3], size: u32) -> Reply {
        const BLOCK: u32 = 0;
        const UNBLOCK: u32 = 1;
        const REPLACE: u32 = 2;
        let [how, new, old] = arguments;
        let before = self.blocked;
        if new != 0 {
            let mut bytes = [0; SET_SIZE as usize];
            memory.read(new, &mut bytes[..size as usize])?;
            let set = u64::from_le_bytes(bytes) & !UNBLOCKABLE;
            let out_of_reach = u64::MAX.unbounded_shl(8 * size);
            self.blocked = match how {
                BLOCK => before | set,
                UNBLOCK => before & !set,
                REPLACE => before & out_of_reach | set,
                _ => return Err(Errno::Invalid.into()),
            };
        }
        self.deliver()?;
        if old != 0 {
            memory.write(old, &before.to_le_bytes()[..size as usize])?;
        }
        Ok(0)
    }

    fn deliver(&self) -> Reply {
        match self.pending & !self.blocked {
            0 => Ok(0),
            due => Err(Stop::Fault(Cause::Signal(due.trailing_zeros() as u8 + 1)).into()),
        }
    }
}
