//! An owned range of the host's address space, whose pages start out inaccessible.
#![allow(unsafe_code)]

use std::ops::Range;
use std::ptr;

/// What the host may do with a page.
#[derive(Clone, Copy)]
#[repr(i32)]
pub(crate) enum Protection {
    Nothing = libc::PROT_NONE,
    Read = libc::PROT_READ,
    ReadWrite = libc::PROT_READ | libc::PROT_WRITE,
}

/// The host would not give more memory or address space.
#[derive(Debug)]
pub(crate) struct Refused;

pub(crate) struct Mapping {
    start: *mut u8,
    size: usize,
}

// SAFETY: a mapping is owned like a `Box`, and its methods are system calls, which any thread may
// make. Access to its bytes goes through raw pointers and has its own safety arguments.
unsafe impl Send for Mapping {}

impl Mapping {
    pub(crate) fn reserve(size: usize) -> Result<Self, Refused> {
        let flags = libc::MAP_PRIVATE | libc::MAP_ANONYMOUS | libc::MAP_NORESERVE;
        // SAFETY: a new anonymous mapping, placed by the kernel, overlaps nothing.
        let start = unsafe { libc::mmap(ptr::null_mut(), size, libc::PROT_NONE, flags, -1, 0) };
        if start == libc::MAP_FAILED {
            return Err(Refused);
        }
        let start = start.cast();
        Ok(Self { start, size })
    }

    pub(crate) fn start(&self) -> *mut u8 {
        self.start
    }

    pub(crate) fn protect(&self, range: Range<u32>, to: Protection) -> Result<(), Refused> {
        // SAFETY: the range lies inside this mapping, which hands out only raw pointers.
        match unsafe { libc::mprotect(self.locate(&range), range.len(), to as i32) } {
            0 => Ok(()),
            _ => Err(Refused),
        }
    }

    /// Gives the pages back to the host. They hold zeros when they are next used.
    pub(crate) fn discard(&mut self, range: Range<u32>) {
        // SAFETY: the range lies inside this mapping, which is borrowed exclusively.
        unsafe { libc::madvise(self.locate(&range), range.len(), libc::MADV_DONTNEED) };
    }

    /// Asks for large pages, which spare a big heap most of its page faults. It is only a hint.
    pub(crate) fn prefer_large_pages(&self, range: Range<u32>) {
        // SAFETY: the range lies inside this mapping, and the advice changes no byte.
        unsafe { libc::madvise(self.locate(&range), range.len(), libc::MADV_HUGEPAGE) };
    }

    fn locate(&self, range: &Range<u32>) -> *mut libc::c_void {
        assert!(range.start <= range.end && range.end as usize <= self.size);
        self.start.wrapping_add(range.start as usize).cast()
    }
}

impl Drop for Mapping {
    fn drop(&mut self) {
        // SAFETY: the range came from `mmap`, and its only owner is going away.
        unsafe { libc::munmap(self.start.cast(), self.size) };
    }
}
