//! The conventions of translated code: where the guest's state is, and how to get in and out.
//!
//! - Thirteen guest registers live in host registers, with zeros in the upper halves. r9 and r10,
//!   which compilers reach for last, live in [`Shared`]. `rax` and `rcx` are scratch.
//! - At a region's entry the live flags are in [`Shared`].
//! - A guest call is a host call on a stack of its own, so that the host predicts the return. Its
//!   frame also holds a key, the negated guest return address. A guest return whose target does
//!   not cancel the key drops all the frames and is treated as any other indirect jump.

use std::mem::offset_of;
use std::ops::Range;

use armasm::isa::Register;

use super::x86::{Alu, Assembler, Host, Jump, Place, RAX, RCX, RDI, RSP, Size, Test};
use crate::cpu::Flags;

/// The parts of the arena, the one mapping that holds all that translated code uses but the
/// guest's memory. What lies between the parts is inaccessible.
pub(super) mod layout {
    use super::Range;

    const fn after(previous: Range<u32>, size: u32) -> Range<u32> {
        let start = previous.end + (64 << 10);
        start..start + size
    }

    pub(in crate::jit) const CALL_STACK: Range<u32> = after(0..0, 8 << 20);
    pub(in crate::jit) const SIGNAL_STACK: Range<u32> = after(CALL_STACK, 128 << 10);
    pub(in crate::jit) const SHARED: Range<u32> = after(SIGNAL_STACK, 64 << 10);
    /// Loops read this page. Making it inaccessible stops them.
    pub(in crate::jit) const POLL: Range<u32> = after(SHARED, 4096);
    pub(in crate::jit) const CODE: Range<u32> = after(POLL, 64 << 20);
}

pub(super) const JUMP_TABLE_LENGTH: usize = 4096;

/// The data that translated code and Rust both use. All zeros is a valid state.
#[repr(C)]
pub(super) struct Shared {
    pub(super) registers: [u32; 16],
    /// One byte for each of [`EACH_FLAG`], 0 or 1.
    pub(super) flags: [u8; 4],
    pub(super) saturated: u8,
    pub(super) thread_pointer: u32,
    pub(super) temporary: u64,
    pub(super) fuel: u64,
    pub(super) host_stack_pointer: u64,
    pub(super) jump_table_address: u64,
    pub(super) code_address: u64,
    /// A cache of translations for indirect jumps, indexed by [`jump_table_index`].
    pub(super) jump_table: [JumpTableEntry; JUMP_TABLE_LENGTH],
}

const _: () = assert!(size_of::<Shared>() as u32 <= layout::SHARED.end - layout::SHARED.start);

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

const fn shared(offset: usize) -> Place {
    Place::Arena(layout::SHARED.start + offset as u32)
}

pub(super) const SATURATED: Place = shared(offset_of!(Shared, saturated));
pub(super) const THREAD_POINTER: Place = shared(offset_of!(Shared, thread_pointer));
pub(super) const TEMPORARY: Place = shared(offset_of!(Shared, temporary));
pub(super) const FUEL: Place = shared(offset_of!(Shared, fuel));
const HOST_STACK_POINTER: Place = shared(offset_of!(Shared, host_stack_pointer));

pub(super) const EACH_FLAG: [Flags; 4] =
    [Flags::NEGATIVE, Flags::ZERO, Flags::CARRY, Flags::OVERFLOW];

pub(super) fn saved_flag(flag: Flags) -> Place {
    let index = EACH_FLAG.iter().position(|&each| each == flag);
    shared(offset_of!(Shared, flags) + index.expect("it is a single flag"))
}

fn saved_register(register: Register) -> Place {
    shared(offset_of!(Shared, registers) + 4 * register.index())
}

/// Where a guest register lives. What is written to `pc` goes to `rax`, ready for a jump.
pub(super) fn home(register: Register) -> Place {
    Place::Register(Host(match register {
        Register::R0 => 2,
        Register::R1 => 3,
        Register::R2 => 6,
        Register::R3 => 7,
        Register::R4 => 5,
        Register::R5 => 8,
        Register::R6 => 9,
        Register::R7 => 10,
        Register::R8 => 11,
        Register::R9 | Register::R10 => return saved_register(register),
        Register::R11 => 12,
        Register::R12 => 13,
        Register::Sp => 14,
        Register::Lr => 15,
        Register::Pc => return RAX.into(),
    }))
}

/// A key that no return address cancels.
pub(super) const UNMATCHED_KEY: i32 = 1;

/// The bytes of a call's frame: the host's return address, and above it the key.
const FRAME_SIZE: u32 = 16;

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

/// The positions of the routines that all regions share. Most take a guest address in `eax`.
#[derive(Clone, Copy)]
pub(super) struct Routines {
    /// `extern "sysv64" fn(code: *const u8) -> u32`, which gives an index in [`Exit::ALL`].
    pub(super) enter: u32,
    /// Jumps to the translation of `eax`.
    pub(super) dispatch: u32,
    /// The same, after dropping all the frames.
    pub(super) unmatched_return: u32,
    exits: [u32; 3],
}

impl Routines {
    pub(super) fn exit(&self, exit: Exit) -> u32 {
        self.exits[exit as usize]
    }

    /// The routines, and their code, which belongs at the start of [`layout::CODE`].
    pub(super) fn assemble() -> (Self, Vec<u8>) {
        let mut out = Assembler::new(layout::CODE.start);
        let exits = Exit::ALL.map(|exit| assemble_exit(&mut out, exit));
        let enter = assemble_enter(&mut out);
        let unmatched_return = out.position();
        out.lea(
            Size::Wide,
            RSP,
            Place::Arena(layout::CALL_STACK.end - FRAME_SIZE),
        );
        let dispatch = assemble_dispatch(&mut out);
        (
            Self {
                enter,
                dispatch,
                unmatched_return,
                exits,
            },
            out.finish(),
        )
    }
}

/// `rbx`, `rbp` and `r12` to `r15`.
const CALLEE_SAVED: [Host; 6] = [Host(3), Host(5), Host(12), Host(13), Host(14), Host(15)];

/// Each guest register that lives in a host register, with its place in [`Shared`].
fn resident_registers() -> impl Iterator<Item = (Host, Place)> {
    Register::ALL.iter().filter_map(|&guest| match home(guest) {
        Place::Register(host) => Some((host, saved_register(guest))),
        _ => None,
    })
}

fn assemble_enter(out: &mut Assembler) -> u32 {
    let start = out.position();
    CALLEE_SAVED.into_iter().for_each(|host| out.push(host));
    out.store(Size::Wide, HOST_STACK_POINTER, RSP);
    out.lea(Size::Wide, RSP, Place::Arena(layout::CALL_STACK.end));
    // The bottom frame is never returned through.
    out.push_constant(UNMATCHED_KEY);
    out.push_constant(0);
    out.load(Size::Wide, RCX, RDI.into());
    resident_registers().for_each(|(host, saved)| out.load(Size::Word, host, saved));
    out.jump_indirect(RCX);
    start
}

fn assemble_exit(out: &mut Assembler, exit: Exit) -> u32 {
    let start = out.position();
    resident_registers().for_each(|(host, saved)| out.store(Size::Word, saved, host));
    out.load(Size::Wide, RSP, HOST_STACK_POINTER);
    CALLEE_SAVED
        .into_iter()
        .rev()
        .for_each(|host| out.pop(host));
    out.store_constant(RAX.into(), exit as u32);
    out.ret(0);
    start
}

fn assemble_dispatch(out: &mut Assembler) -> u32 {
    let start = out.position();
    let field = |offset: usize| Place::Pointer(RCX.plus(offset as i32));
    let index_bits = (JUMP_TABLE_LENGTH - 1) * size_of::<JumpTableEntry>();
    out.lea(Size::Word, RCX, Place::Pointer(RAX.indexed(RAX, 0, 0)));
    out.alu_constant(Size::Word, Alu::And, RCX.into(), index_bits as u32);
    out.alu(
        Size::Wide,
        Alu::Add,
        RCX,
        shared(offset_of!(Shared, jump_table_address)),
    );
    out.alu(
        Size::Word,
        Alu::Cmp,
        RAX,
        field(offset_of!(JumpTableEntry, address)),
    );
    out.jump_to(Jump::If(!Test::ZERO), layout::CODE.start);
    out.load(Size::Word, RCX, field(offset_of!(JumpTableEntry, distance)));
    out.alu(
        Size::Wide,
        Alu::Add,
        RCX,
        shared(offset_of!(Shared, code_address)),
    );
    out.jump_indirect(RCX);
    start
}
