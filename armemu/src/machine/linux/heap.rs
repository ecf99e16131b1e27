//! The system calls that give out memory. Only anonymous memory exists, since there are no files.

use std::ops::Range;

use super::layout::{PROGRAM_AREA, STACK, encloses};
use super::{Errno, Reply};
use crate::machine::memory::{Memory, PAGE_SIZE, Permissions, pages_around};

const MAP_FIXED: u32 = 0x10;
const MAP_ANONYMOUS: u32 = 0x20;
const MAP_FIXED_NOREPLACE: u32 = 0x10_0000;

/// A heap that stays below this size is not worth clearing a large page for.
const SMALL_HEAP: u32 = 2 << 20;

#[derive(Clone)]
pub(super) struct Heap {
    /// From the end of the program to its break.
    extent: Range<u32>,
    /// The latest mapping's address. The search for room goes down from here.
    cursor: u32,
}

impl Heap {
    pub(super) fn new(start: u32, memory: &Memory) -> Self {
        memory.expect_dense((start + SMALL_HEAP).min(PROGRAM_AREA.end)..PROGRAM_AREA.end);
        Self {
            extent: start..start,
            cursor: PROGRAM_AREA.end,
        }
    }

    /// Moves the break if it can, and tells where it is then.
    pub(super) fn brk(&mut self, memory: &mut Memory, wanted: u32) -> u32 {
        if (self.extent.start..=PROGRAM_AREA.end).contains(&wanted) {
            let [old, new] = [self.extent.end, wanted].map(|end| end.next_multiple_of(PAGE_SIZE));
            let moved = if new < old {
                memory.unmap(new..old).is_ok()
            } else {
                memory.is_free(&(old..new)) && memory.map(old..new, Permissions::WRITE).is_ok()
            };
            if moved {
                self.extent.end = wanted;
            }
        }
        self.extent.end
    }

    pub(super) fn mmap(&mut self, memory: &mut Memory, arguments: [u32; 4]) -> Reply {
        let [address, size, protection, flags] = arguments;
        if flags & MAP_ANONYMOUS == 0 {
            return Err(Errno::NoDevice.into());
        }
        if size == 0 {
            return Err(Errno::Invalid.into());
        }
        let pages = if flags & (MAP_FIXED | MAP_FIXED_NOREPLACE) == 0 {
            let room = self.find_room(memory, size);
            room.filter(|pages| !memory.would_splinter(pages))
                .ok_or(Errno::NoMemory)?
        } else {
            let pages = own_pages(memory, address, size)?;
            if flags & MAP_FIXED_NOREPLACE != 0 && !memory.is_free(&pages) {
                return Err(Errno::Exists.into());
            }
            memory.unmap(pages.clone())?;
            pages
        };
        memory.map(pages.clone(), permissions(protection))?;
        self.cursor = pages.start.min(PROGRAM_AREA.end);
        Ok(pages.start)
    }

    fn find_room(&self, memory: &Memory, size: u32) -> Option<Range<u32>> {
        let size = size.checked_next_multiple_of(PAGE_SIZE)?;
        let search_down_from = |mut end: u32| {
            let mut start = end;
            while end - start < size {
                start = start.checked_sub(PAGE_SIZE)?;
                if start < self.extent.end {
                    return None;
                }
                if !memory.is_free(&(start..start + PAGE_SIZE)) {
                    end = start;
                }
            }
            Some(start..end)
        };
        search_down_from(self.cursor).or_else(|| search_down_from(PROGRAM_AREA.end))
    }
}

pub(super) fn munmap(memory: &mut Memory, address: u32, size: u32) -> Reply {
    let pages = own_pages(memory, address, size)?;
    memory.unmap(pages)?;
    Ok(0)
}

pub(super) fn mprotect(memory: &mut Memory, address: u32, size: u32, protection: u32) -> Reply {
    let pages = own_pages(memory, address, size)?;
    if !memory.is_mapped(&pages) {
        return Err(Errno::NoMemory.into());
    }
    memory.map(pages, permissions(protection))?;
    Ok(0)
}

/// The pages that a call names, if they are the program's to change.
fn own_pages(memory: &Memory, address: u32, size: u32) -> Result<Range<u32>, Errno> {
    let pages = pages_around(address, size)
        .filter(|pages| pages.start == address)
        .filter(|pages| encloses(&PROGRAM_AREA, pages) || encloses(&STACK, pages))
        .ok_or(Errno::Invalid)?;
    if memory.would_splinter(&pages) {
        return Err(Errno::NoMemory);
    }
    Ok(pages)
}

fn permissions(protection: u32) -> Permissions {
    let [read, write, execute] = [1, 2, 4].map(|bit| protection & bit != 0);
    Permissions::new(read, write, execute)
}
