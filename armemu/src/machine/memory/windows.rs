//! The quick way to check an access, which the interpreter and translated code both take.
//!
//! Nearly every access is to the stack, or to the program's data and the heap after it. Each of
//! those has a *window*: a run of writable pages whose frames are consecutive, so that one
//! comparison checks an access. Anything else is looked up in the page table.
//!
//! Invariant: every page of a window is writable in place. `Memory` refits them after each change.
#![allow(unsafe_code)]
#![cfg_attr(not(translator), allow(dead_code))]

use std::ops::Range;
use std::ptr;

use super::{FRAME_BITS, Memory, PAGE_COUNT, PAGE_SIZE, Permissions, WRITABLE_IN_PLACE};

#[derive(Clone, Copy)]
pub(crate) enum Area {
    Stack,
    Heap,
}

/// The pages of a window, which grows both ways from its anchor.
#[derive(Clone, Default)]
pub(super) struct Run {
    anchor: usize,
    pages: Range<usize>,
}

/// An access at `address` may use the window if `address - start < limit`, in 32 bits.
#[derive(Clone, Copy, Default)]
#[repr(C)]
pub(crate) struct Window {
    /// When this changes, so does `code_version`, so translated code may hold it as a constant.
    pub(crate) start: u32,
    /// It stops short of the end by [`Self::LARGEST_ACCESS`].
    pub(crate) limit: u32,
    /// The host's address for `start`.
    pub(crate) host_address: usize,
}

impl Window {
    /// That of sixteen doubles.
    pub(crate) const LARGEST_ACCESS: u32 = 128;
}

/// It is good until the next change to the mapping.
#[derive(Clone, Copy)]
#[repr(C)]
pub(crate) struct Directory {
    /// In the order of [`Area`].
    pub(crate) windows: [Window; 2],
    /// A word for each page: its frame's offset, with permissions in the low bits.
    pub(crate) page_table_address: usize,
    pub(crate) frames_address: usize,
}

impl Directory {
    /// The bit of a page's word that allows a load, or else a store.
    pub(crate) fn permission(load: bool) -> u32 {
        if load {
            Permissions::READ.0
        } else {
            WRITABLE_IN_PLACE
        }
    }
}

impl Memory {
    /// Says that `area` is around the page at `address`.
    pub(crate) fn anchor(&mut self, area: Area, address: u32) {
        let anchor = (address / PAGE_SIZE) as usize;
        self.runs[area as usize].anchor = anchor;
        self.refit_windows(0..PAGE_COUNT);
    }

    #[cfg(any(test, target_arch = "x86_64"))]
    pub(crate) fn window(&self, area: Area) -> Window {
        self.windows[area as usize]
    }

    pub(crate) fn directory(&mut self) -> Directory {
        Directory {
            windows: self.windows,
            page_table_address: self.pages.as_ptr().expose_provenance(),
            frames_address: self.start.expose_provenance(),
        }
    }

    /// Takes note that the `changed` pages may have new entries, and that the frames may have moved.
    pub(super) fn refit_windows(&mut self, changed: Range<usize>) {
        let is_open = |page: usize| self.pages[page] & WRITABLE_IN_PLACE != 0;
        let frame = |page: usize| self.pages[page] & FRAME_BITS;
        let adjoin = |page: usize, next: usize| {
            is_open(page) && is_open(next) && frame(page) + PAGE_SIZE == frame(next)
        };
        for (Run { anchor, pages }, window) in self.runs.iter_mut().zip(&mut self.windows) {
            if changed.start > *anchor {
                pages.end = pages.end.min(changed.start);
            } else if changed.end >= pages.start {
                *pages = *anchor..*anchor + usize::from(is_open(*anchor));
            }
            while pages.start < pages.end && adjoin(pages.end - 1, pages.end) {
                pages.end += 1;
            }
            while (1..pages.end).contains(&pages.start) && adjoin(pages.start - 1, pages.start) {
                pages.start -= 1;
            }
            let (start, size) = (
                pages.start as u32 * PAGE_SIZE,
                pages.len() as u32 * PAGE_SIZE,
            );
            self.code_version += u64::from(start != window.start);
            let first_frame = self.start.wrapping_add(frame(pages.start) as usize);
            *window = Window {
                start,
                limit: size.saturating_sub(Window::LARGEST_ACCESS),
                host_address: first_frame.expose_provenance(),
            };
        }
    }
}

/// Access to an address that is likely to be in an area. Anywhere else it is only slower.
impl Memory {
    /// Where the host has `address`, and [`Window::LARGEST_ACCESS`] writable bytes from it.
    #[inline(always)]
    fn find<T>(&self, area: Area, address: u32) -> Option<*mut T> {
        const { assert!(size_of::<T>() <= Window::LARGEST_ACCESS as usize && align_of::<T>() == 1) }
        let window = &self.windows[area as usize];
        let distance = address.wrapping_sub(window.start);
        (distance < window.limit)
            .then(|| ptr::with_exposed_provenance_mut(window.host_address + distance as usize))
    }

    /// As [`Self::load_at_once`].
    #[inline(always)]
    pub(crate) fn load_in<const SIZE: usize>(
        &self,
        area: Area,
        address: u32,
    ) -> Option<[u8; SIZE]> {
        let Some(place) = self.find::<[u8; SIZE]>(area, address) else {
            std::hint::cold_path();
            return self.load_at_once(address);
        };
        // SAFETY: the bytes lie in a window, which the host can read by the invariant.
        Some(unsafe { place.read() })
    }

    /// As [`Self::store_at_once`].
    #[inline(always)]
    pub(crate) fn store_in<const SIZE: usize>(
        &mut self,
        area: Area,
        address: u32,
        bytes: [u8; SIZE],
    ) -> Option<()> {
        let Some(place) = self.find::<[u8; SIZE]>(area, address) else {
            std::hint::cold_path();
            return self.store_at_once(address, bytes);
        };
        // SAFETY: the bytes lie in a window, which the host can write by the invariant.
        unsafe { place.write(bytes) };
        Some(())
    }

    /// A word for each register from `address`, if they can all be written in place.
    #[inline(always)]
    pub(crate) fn words_in(&mut self, area: Area, address: u32) -> Option<&mut [[u8; 4]; 16]> {
        let words = self.find(area, address).or_else(|| {
            std::hint::cold_path();
            Some(self.place_to_store(address, 4 * 16)?.cast())
        })?;
        // SAFETY: the bytes lie in a window or in one writable frame, and nothing else can use them
        // while `self` is borrowed.
        Some(unsafe { &mut *words })
    }
}
