//! What translated code needs in order to check each access itself.
//!
//! Nearly every access is to the stack, or to the program's data and the heap after it. Each of
//! those has a *window*: a run of writable pages whose frames are consecutive, so that one
//! comparison checks an access. Anything else is looked up in the page table.
//!
//! Invariant: every page of a window is writable in place. `Memory` refits them after each change.
#![cfg_attr(not(translator), allow(dead_code))]

use std::ops::Range;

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
#[derive(Clone, Copy)]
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

    pub(crate) fn window(&self, area: Area) -> Window {
        let pages = &self.runs[area as usize].pages;
        let frame = self.pages[pages.start] & FRAME_BITS;
        Window {
            start: pages.start as u32 * PAGE_SIZE,
            limit: (pages.len() as u32 * PAGE_SIZE).saturating_sub(Window::LARGEST_ACCESS),
            host_address: self.start.wrapping_add(frame as usize).expose_provenance(),
        }
    }

    pub(crate) fn directory(&mut self) -> Directory {
        Directory {
            windows: [Area::Stack, Area::Heap].map(|area| self.window(area)),
            page_table_address: self.pages.as_ptr().expose_provenance(),
            frames_address: self.start.expose_provenance(),
        }
    }

    /// Takes note that the entries of the `changed` pages may be different.
    pub(super) fn refit_windows(&mut self, changed: Range<usize>) {
        let is_open = |page: usize| self.pages[page] & WRITABLE_IN_PLACE != 0;
        let frame = |page: usize| self.pages[page] & FRAME_BITS;
        let adjoin = |page: usize, next: usize| {
            is_open(page) && is_open(next) && frame(page) + PAGE_SIZE == frame(next)
        };
        for Run { anchor, pages } in &mut self.runs {
            let old_start = pages.start;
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
            self.code_version += u64::from(pages.start != old_start);
        }
    }
}
