//! What stands in for flat storage on every host but x86-64 Linux.

use std::ops::Range;

use super::Permissions;

/// It has no values, so the compiler drops all the code that would use one.
pub(super) enum Flat {}

impl Flat {
    pub(super) fn reserve() -> Option<Self> {
        None
    }

    pub(super) fn start(&self) -> *mut u8 {
        match *self {}
    }

    pub(super) fn protect(&self, _: Range<u32>, _: Permissions) -> bool {
        match *self {}
    }

    pub(super) fn release(&mut self, _: Range<u32>) {
        match *self {}
    }

    pub(super) fn expect_dense(&self, _: Range<u32>) {
        match *self {}
    }
}
