//! Where the guest's pages live on the host.

use std::ops::Range;

#[cfg(translator)]
use super::mapping::{Mapping, Protection};
use super::pool::{Pool, ZERO_FRAME};
use super::{OutOfMemory, Permissions};

/// All that a guest can address, and a margin for an access that starts in the last bytes.
#[cfg(translator)]
const FLAT_SIZE: usize = (1 << 32) + super::PAGE_SIZE as usize;

pub(super) enum Storage {
    /// A page's frame is at its own address, and the host's protection mirrors the guest's.
    /// Translated code relies on this to access memory without a check.
    #[cfg(translator)]
    Flat(Mapping),
    Pooled(Pool),
}

impl Storage {
    pub(super) fn pooled() -> Self {
        Self::Pooled(Pool::new())
    }

    /// Flat storage where the host grants it, and pooled storage elsewhere.
    pub(super) fn fastest() -> Self {
        #[cfg(translator)]
        if let Ok(mapping) = Mapping::reserve(FLAT_SIZE) {
            return Self::Flat(mapping);
        }
        Self::pooled()
    }

    /// The address that frames are offsets from. Any other method may move it.
    pub(super) fn start(&mut self) -> *mut u8 {
        match self {
            #[cfg(translator)]
            Self::Flat(mapping) => mapping.start(),
            Self::Pooled(pool) => pool.start(),
        }
    }

    /// Readies `range` for use with `permissions`, with `total_pages` mapped in all.
    #[cfg_attr(not(translator), expect(unused_variables))]
    pub(super) fn prepare(
        &mut self,
        range: Range<u32>,
        permissions: Permissions,
        total_pages: usize,
    ) -> Result<(), OutOfMemory> {
        let granted = match self {
            #[cfg(translator)]
            Self::Flat(mapping) => {
                let protection = match permissions {
                    Permissions::NONE => Protection::Nothing,
                    _ if permissions.allow(Permissions::WRITE) => Protection::ReadWrite,
                    _ => Protection::Read,
                };
                mapping.protect(range, protection).is_ok()
            }
            Self::Pooled(pool) => pool.make_room(total_pages),
        };
        granted.then_some(()).ok_or(OutOfMemory)
    }

    /// The frame of a newly mapped page.
    #[cfg_attr(not(translator), expect(unused_variables))]
    pub(super) fn first_frame(&self, page_address: u32) -> u32 {
        match self {
            #[cfg(translator)]
            Self::Flat(_) => page_address,
            Self::Pooled(_) => ZERO_FRAME,
        }
    }

    /// A frame with the contents of `frame` that no other page shares.
    pub(super) fn unshare(&mut self, frame: u32) -> u32 {
        match self {
            Self::Pooled(pool) if frame == ZERO_FRAME => pool.allocate(),
            _ => frame,
        }
    }

    /// Takes back the `frames` of the pages in `range`.
    #[cfg_attr(not(translator), expect(unused_variables))]
    pub(super) fn release(&mut self, range: Range<u32>, frames: impl Iterator<Item = u32>) {
        match self {
            #[cfg(translator)]
            Self::Flat(mapping) => mapping.discard(range),
            Self::Pooled(pool) => frames.for_each(|frame| pool.release(frame)),
        }
    }

    /// A hint that `range` will be filled densely.
    #[cfg_attr(not(translator), expect(unused_variables))]
    pub(super) fn expect_dense(&self, range: Range<u32>) {
        #[cfg(translator)]
        if let Self::Flat(mapping) = self {
            mapping.prefer_large_pages(range);
        }
    }
}
