//! What stands in for catching faults on a host where translated code checks each access.

use super::HostFault;
use crate::machine::memory::Memory;

/// It has no values, so the compiler drops all the code that would use one.
pub(super) enum Faults {}

impl Faults {
    pub(super) fn catch(_: &Memory) -> Option<Self> {
        None
    }

    pub(super) fn during(
        &self,
        _: *mut u8,
        _: u32,
        _: &Memory,
        _: impl FnOnce() -> u32,
    ) -> (u32, Option<HostFault>) {
        match *self {}
    }
}
