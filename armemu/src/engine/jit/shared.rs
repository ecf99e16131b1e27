//! What translated code and Rust share, on any host: the arena's layout, and the guest's state.

use std::ops::Range;

use crate::machine::memory::Directory;

/// The parts of the arena, the one mapping that holds all that translated code uses but the
/// guest's memory. What lies between the parts is inaccessible. Each starts a page on any host.
pub(super) mod layout {
    use super::Range;

    const fn after(previous: Range<u32>, size: u32) -> Range<u32> {
        let start = previous.end + (64 << 10);
        start..start + size
    }

    /// A guest call is a host call on this stack, so that the host predicts the return.
    pub(crate) const CALL_STACK: Range<u32> = after(0..0, 8 << 20);
    /// Calls leave this much of it, so that the handler of some signal always finds room.
    pub(crate) const STACK_MARGIN: u32 = 60 << 10;
    pub(crate) const SHARED: Range<u32> = after(CALL_STACK, 64 << 10);
    /// The address of that margin's top, which calls and loops compare the stack pointer with. Another
    /// thread stops them by raising it to [`STOP`](super::STOP), so it is not a part of `Shared`.
    pub(crate) const BRAKE: u32 = SHARED.start;
    /// Where [`Shared`](super::Shared) is.
    pub(crate) const STATE: u32 = BRAKE + 64;
    /// On flat memory, loops read this page instead. Making it inaccessible stops them.
    pub(crate) const POLL: Range<u32> = after(SHARED, 64 << 10);
    pub(crate) const CODE: Range<u32> = after(POLL, 64 << 20);
}

/// Higher than any stack.
pub(super) const STOP: usize = 1 << 62;

pub(super) const JUMP_TABLE_LENGTH: usize = 4096;

/// All zeros is a valid state.
#[repr(C)]
pub(super) struct Shared {
    pub(super) registers: [u32; 16],
    /// These four are in the back end's own forms.
    pub(super) flags: u32,
    pub(super) float_flags: u32,
    pub(super) float_status: u64,
    pub(super) host_float_status: u64,
    pub(super) doubles: [u64; 32],
    pub(super) saturated: u32,
    pub(super) thread_pointer: u32,
    pub(super) temporary: u64,
    pub(super) fuel: u64,
    pub(super) library_count: u64,
    pub(super) host_stack_pointer: usize,
    pub(super) directory: Directory,
    pub(super) jump_table_address: usize,
    pub(super) code_address: usize,
    /// A cache of translations for indirect jumps, indexed by [`jump_table_index`].
    pub(super) jump_table: [JumpTableEntry; JUMP_TABLE_LENGTH],
}

const _: () = assert!(size_of::<Shared>() as u32 <= layout::SHARED.end - layout::STATE);

#[derive(Clone, Copy, Default)]
#[repr(C)]
pub(super) struct JumpTableEntry {
    pub(super) address: u32,
    /// From the start of the code, where the exit for untranslated targets is.
    pub(super) distance: u32,
}

pub(super) fn jump_table_index(address: u32) -> usize {
    address as usize / 4 % JUMP_TABLE_LENGTH
}

/// Why translated code has stopped.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Exit {
    /// `pc` has no translation in the jump table.
    Untranslated,
    /// The instruction at `pc` is one for the interpreter.
    Rare,
    /// The code at `pc` faulted, was stopped by the alarm, or needs more fuel than is left.
    Obstructed,
}

impl Exit {
    pub(super) const ALL: [Self; 3] = [Self::Untranslated, Self::Rare, Self::Obstructed];
}

/// The positions of the routines that all regions share. Most take a guest address, in a register
/// of the back end's choice.
#[derive(Clone, Copy)]
pub(super) struct Routines {
    /// A function that takes the address of a translation, and gives an index in [`Exit::ALL`].
    pub(super) enter: u32,
    /// Jumps to the translation of the address.
    pub(super) dispatch: u32,
    /// The same, after dropping all the frames.
    pub(super) unmatched_return: u32,
    pub(super) exits: [u32; 3],
}

impl Routines {
    pub(super) fn exit(&self, exit: Exit) -> u32 {
        self.exits[exit as usize]
    }
}

/// How translated code reaches the guest's memory.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Reach {
    /// It checks each address, and leaves the interpreter whatever the page table does not allow.
    Checked,
    /// With no check, in a mapping that the host protects. A fault is caught as a signal.
    Flat,
}
