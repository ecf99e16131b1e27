//! The page table in the form that translated code reads, where it checks each access itself.
//!
//! Invariant: an entry permits only what the page table permits to be done in place, and says where
//! that page's frame is now. So `Memory` tells it of every change to an entry, and of every move.
#![allow(unsafe_code)]
#![cfg_attr(not(translator), allow(dead_code))]

use std::alloc::{self, Layout};

use super::{FRAME_BITS, Memory, PAGE_COUNT, PAGE_SIZE, Permissions, WRITABLE_IN_PLACE};

/// An access is allowed if the last four bytes up to its end start below the limit in the entry for
/// its first byte. So one comparison refuses a missing page, a forbidden one, and a crossing into
/// the next.
#[derive(Clone, Copy)]
#[repr(C)]
pub(crate) struct LookupEntry {
    /// What to add to a guest address to get the host's.
    pub(crate) distance: usize,
    pub(crate) read_limit: u32,
    pub(crate) write_limit: u32,
}

/// Entries are looked over in groups of this many, most of which have never been used.
const GROUP: usize = 1024;

pub(super) struct Lookup(Box<[LookupEntry; PAGE_COUNT]>);

pub(super) type UsedGroups = [bool; PAGE_COUNT / GROUP];

impl Lookup {
    /// A table that allows nothing. It costs address space, but no memory until it is used.
    fn new() -> Option<Self> {
        // SAFETY: the layout is that of the box's contents, and all zeros is a valid entry.
        unsafe {
            let start = alloc::alloc_zeroed(Layout::new::<[LookupEntry; PAGE_COUNT]>());
            (!start.is_null()).then(|| Self(Box::from_raw(start.cast())))
        }
    }
}

impl Memory {
    /// The start of the table, which is made at the first call, if the host has room.
    pub(crate) fn lookup_table(&mut self) -> Option<*const LookupEntry> {
        if self.lookup.is_none() {
            self.lookup = Some(Lookup::new()?);
            self.publish_all();
        }
        Some(self.lookup.as_ref()?.0.as_ptr())
    }

    /// The one way to change the page table.
    pub(super) fn set_entry(&mut self, page: usize, entry: u32) {
        self.pages[page] = entry;
        self.used_groups[page / GROUP] = true;
        let Some(Lookup(table)) = &mut self.lookup else {
            return;
        };
        let address = page as u32 * PAGE_SIZE;
        let limit_if = |bits: u32| {
            if entry & bits == 0 {
                0
            } else {
                address + (PAGE_SIZE - 3)
            }
        };
        let frame = self.start.wrapping_add((entry & FRAME_BITS) as usize);
        table[page] = LookupEntry {
            distance: frame.expose_provenance().wrapping_sub(address as usize),
            read_limit: limit_if(Permissions::READ.0),
            write_limit: limit_if(WRITABLE_IN_PLACE),
        };
    }

    /// Takes note of where the storage is now.
    pub(super) fn follow_storage(&mut self) {
        let start = self.storage.start();
        if std::mem::replace(&mut self.start, start) != start && self.lookup.is_some() {
            self.publish_all();
        }
    }

    fn publish_all(&mut self) {
        let used = (0..)
            .step_by(GROUP)
            .zip(self.used_groups)
            .filter(|group| group.1);
        for page in used.flat_map(|(first, _)| first..first + GROUP) {
            if self.pages[page] != 0 {
                self.set_entry(page, self.pages[page]);
            }
        }
    }
}
