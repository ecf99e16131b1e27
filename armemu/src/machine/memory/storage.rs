//! Where the guest's pages live on the host.

use std::ops::Range;

use super::flat::Flat;
use super::pool::Pool;
use super::{OutOfMemory, Permissions};

pub(super) enum Storage {
    Flat(Flat),
    Pooled(Pool),
}

impl Storage {
    pub(super) fn pooled() -> Self {
        Self::Pooled(Pool::new())
    }

    /// Flat storage where the host grants it, and pooled storage elsewhere.
    pub(super) fn fastest() -> Self {
        Flat::reserve().map_or_else(Self::pooled, Self::Flat)
    }

    /// The address that frames are offsets from. Making room may move it.
    pub(super) fn start(&mut self) -> *mut u8 {
        match self {
            Self::Flat(flat) => flat.start(),
            Self::Pooled(pool) => pool.start(),
        }
    }

    /// Makes sure that this many pages can be in use at once.
    pub(super) fn make_room(&mut self, pages: usize) -> Result<(), OutOfMemory> {
        match self {
            Self::Flat(_) => Ok(()),
            Self::Pooled(pool) => pool.make_room(pages).then_some(()).ok_or(OutOfMemory),
        }
    }

    /// Readies `range` for use with `permissions`.
    pub(super) fn protect(
        &self,
        range: Range<u32>,
        permissions: Permissions,
    ) -> Result<(), OutOfMemory> {
        match self {
            Self::Flat(flat) => flat
                .protect(range, permissions)
                .then_some(())
                .ok_or(OutOfMemory),
            Self::Pooled(_) => Ok(()),
        }
    }

    /// The frame of a newly mapped page.
    pub(super) fn new_frame(&mut self, page_address: u32) -> u32 {
        match self {
            Self::Flat(_) => page_address,
            Self::Pooled(pool) => pool.allocate(),
        }
    }

    /// Takes back the `frames` of the pages in `range`.
    pub(super) fn release(
        &mut self,
        range: Range<u32>,
        frames: impl DoubleEndedIterator<Item = u32>,
    ) {
        match self {
            Self::Flat(flat) => flat.release(range),
            Self::Pooled(pool) => pool.release(frames),
        }
    }

    /// A hint that `range` will be filled densely.
    pub(super) fn expect_dense(&self, range: Range<u32>) {
        if let Self::Flat(flat) = self {
            flat.expect_dense(range);
        }
    }
}
