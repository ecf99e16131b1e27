//! Flat storage: 4 GiB of the host's address space, in which each page is at its guest address.
//!
//! Invariant: the host's protection mirrors the guest's. Translated code relies on this to access
//! memory without a check.

mod mapping;

use std::ops::Range;

use super::storage::Storage;
use super::{Memory, PAGE_SIZE, Permissions};
use mapping::{Mapping, Protection};

/// All that a guest can address, and a margin for an access that starts in the last bytes.
const SIZE: usize = (1 << 32) + PAGE_SIZE as usize;

pub(super) struct Flat(Mapping);

impl Flat {
    /// `None` if the host limits its address space, as `ulimit -v` does.
    pub(super) fn reserve() -> Option<Self> {
        Mapping::reserve(SIZE).ok().map(Self)
    }

    pub(super) fn start(&self) -> *mut u8 {
        self.0.start()
    }

    /// Tells whether the host agreed.
    pub(super) fn protect(&self, range: Range<u32>, permissions: Permissions) -> bool {
        let protection = match permissions {
            Permissions::NONE => Protection::Nothing,
            _ if permissions.allow(Permissions::WRITE) => Protection::ReadWrite,
            _ => Protection::Read,
        };
        self.0.protect(range, protection).is_ok()
    }

    pub(super) fn release(&mut self, range: Range<u32>) {
        self.0.discard(range);
    }

    pub(super) fn expect_dense(&self, range: Range<u32>) {
        self.0.prefer_large_pages(range);
    }
}

impl Memory {
    /// Where the guest's address 0 is, if translated code can use this memory.
    pub(crate) fn flat_start(&self) -> Option<*mut u8> {
        matches!(self.storage, Storage::Flat(_)).then_some(self.start)
    }
}
