//! The memory that translated code lives in, and the way into it.
//!
//! All that is asked of the system is memory that is first writable and then executable. It is
//! never both at once.
#![allow(unsafe_code)]

use std::mem;
use std::ops::Range;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use region::{Allocation, Protection};

use super::faults::Faults;
use super::{HostFault, Refused};
use crate::engine::jit::Native;
use crate::engine::jit::shared::{Exit, Reach, Routines, STOP, Shared, layout};
use crate::engine::jit::walk::BackEnd;
use crate::machine::memory::Memory;

/// The back ends keep one convention each, whatever the system's own is.
#[cfg(target_arch = "x86_64")]
type Enter = extern "sysv64" fn(*const u8) -> u32;
#[cfg(target_arch = "aarch64")]
type Enter = extern "C" fn(*const u8) -> u32;

struct Pages {
    start: *mut u8,
    _owner: Allocation,
}

// SAFETY: the pages are owned like a `Box`. Other threads only make a system call, and set the
// brake, which is atomic.
unsafe impl Send for Pages {}
// SAFETY: as for `Send`.
unsafe impl Sync for Pages {}

impl Pages {
    fn locate(&self, position: u32) -> *mut u8 {
        self.start.wrapping_add(position as usize)
    }

    /// The host widens `range` to its own pages.
    fn protect(&self, range: Range<u32>, protection: Protection) -> Result<(), Refused> {
        assert!(range.end <= layout::CODE.end);
        // SAFETY: the range is inside the arena, and no reference points into what loses a right.
        unsafe { region::protect(self.locate(range.start), range.len(), protection) }
            .map_err(|_| Refused)
    }

    fn brake(&self) -> &AtomicUsize {
        // SAFETY: that word is writable and aligned, and translated code only reads it, whole.
        unsafe { AtomicUsize::from_ptr(self.locate(layout::BRAKE).cast()) }
    }
}

pub(super) struct Arena {
    pages: Arc<Pages>,
    pub(super) routines: Routines,
    /// What catches a wild access, if translated code makes no checks.
    faults: Option<Faults>,
}

impl Arena {
    /// An arena for the guest with this memory, and the position after its routines.
    pub(super) fn new(memory: &Memory) -> Result<(Self, u32), Refused> {
        // Pages that start out inaccessible would on Windows be only reserved, and not usable.
        let mut owner = region::alloc(layout::CODE.end as usize, Protection::READ_WRITE)
            .map_err(|_| Refused)?;
        let pages = Pages {
            start: owner.as_mut_ptr(),
            _owner: owner,
        };
        pages.protect(0..layout::CODE.end, Protection::NONE)?;
        pages.protect(layout::CALL_STACK, Protection::READ_WRITE)?;
        pages.protect(layout::SHARED, Protection::READ_WRITE)?;
        pages.protect(layout::POLL, Protection::READ)?;
        let limit = pages.locate(layout::CALL_STACK.start + layout::STACK_MARGIN) as usize;
        pages.brake().store(limit, Ordering::Relaxed);

        let faults = Faults::catch(memory);
        let (routines, code) = Native::routines();
        let mut arena = Self {
            pages: Arc::new(pages),
            routines,
            faults,
        };
        arena.write_code([(layout::CODE.start, code.as_slice())])?;
        let code_address = arena.pages.locate(layout::CODE.start) as usize;
        let shared = arena.shared();
        shared.code_address = code_address;
        shared.jump_table_address = shared.jump_table.as_ptr() as usize;
        Ok((arena, layout::CODE.start + code.len() as u32))
    }

    pub(super) fn reach(&self) -> Reach {
        if self.faults.is_some() {
            Reach::Flat
        } else {
            Reach::Checked
        }
    }

    pub(super) fn shared(&mut self) -> &mut Shared {
        // SAFETY: that part of the arena is writable, aligned and large enough, any bytes are a
        // valid `Shared`, and translated code cannot run while `self` is borrowed.
        unsafe { &mut *self.pages.locate(layout::STATE).cast() }
    }

    /// What stops the running code from another thread, at its next loop or call.
    pub(super) fn stopper(&self) -> impl Fn() -> Result<(), Refused> + Send + use<> {
        let pages = Arc::clone(&self.pages);
        move || {
            pages.brake().store(STOP, Ordering::Relaxed);
            pages.protect(layout::POLL, Protection::NONE)
        }
    }

    /// Writes each run of bytes at its position. After an error no code may be run.
    pub(super) fn write_code<'code>(
        &mut self,
        parts: impl IntoIterator<Item = (u32, &'code [u8]), IntoIter: Clone>,
    ) -> Result<(), Refused> {
        let parts = parts.into_iter();
        let extents = parts
            .clone()
            .map(|(at, bytes)| (at, at + bytes.len() as u32));
        let Some((start, end)) =
            extents.reduce(|one, other| (one.0.min(other.0), one.1.max(other.1)))
        else {
            return Ok(());
        };
        assert!(layout::CODE.start <= start);
        self.pages.protect(start..end, Protection::READ_WRITE)?;
        for (position, bytes) in parts {
            let target = self.pages.locate(position);
            // SAFETY: the bytes lie in the pages just made writable, and no code is running.
            let is_flushed = unsafe {
                target.copy_from(bytes.as_ptr(), bytes.len());
                clear_cache::clear_cache(target, target.add(bytes.len()))
            };
            is_flushed.then_some(()).ok_or(Refused)?;
        }
        self.pages.protect(start..end, Protection::READ_EXECUTE)
    }

    /// Runs translated code from `position`, a region's entry, with the state in [`Shared`].
    pub(super) fn enter(
        &mut self,
        position: u32,
        memory: &mut Memory,
    ) -> (Exit, Option<HostFault>) {
        self.shared().directory = memory.directory();
        // SAFETY: the routine keeps that convention. Until it returns, only what the back end wrote
        // runs. That touches this arena, and the guest's memory, which is exclusively borrowed:
        // either the frames that its directory allows, or its flat mapping, where `faults`
        // catches what is not allowed.
        let enter: Enter = unsafe { mem::transmute(self.pages.locate(self.routines.enter)) };
        let run = || enter(self.pages.locate(position));
        let (index, fault) = match &self.faults {
            Some(faults) => faults.during(
                self.pages.start,
                self.routines.exit(Exit::Obstructed),
                memory,
                run,
            ),
            None => (run(), None),
        };
        (Exit::ALL[index as usize], fault)
    }
}
