//! The conventions of translated code: where the guest's state is, and how to get in and out.
//!
//! - Thirteen guest registers live in host registers, with zeros in the upper halves. r9 and r10,
//!   which compilers reach for last, live in [`Shared`]. `rax` and `rcx` are scratch.
//! - So do the thirteen doubles that compilers reach for first. `xmm0` to `xmm2` are scratch.
//! - At a region's entry the live flags are in [`Shared`].
//! - A guest call is a host call on a stack of its own, so that the host predicts the return. Its
//!   frame also holds a key, the negated guest return address. A guest return whose target does
//!   not cancel the key drops all the frames and is treated as any other indirect jump.

use std::mem::offset_of;
use std::ops::Range;

use armasm::isa::{Flags, Precision, Register};

use crate::engine::jit::walk::Exit;
use crate::engine::jit::x64::encode::{
    Alu, Assembler, Host, Jump, Place, RAX, RCX, RDI, RSP, Size, Test, Xmm,
};
use crate::machine::float_unit::Exception;

/// The parts of the arena, the one mapping that holds all that translated code uses but the
/// guest's memory. What lies between the parts is inaccessible.
pub(crate) mod layout {
    use super::Range;

    const fn after(previous: Range<u32>, size: u32) -> Range<u32> {
        let start = previous.end + (64 << 10);
        start..start + size
    }

    pub(crate) const CALL_STACK: Range<u32> = after(0..0, 8 << 20);
    pub(crate) const SIGNAL_STACK: Range<u32> = after(CALL_STACK, 128 << 10);
    pub(crate) const SHARED: Range<u32> = after(SIGNAL_STACK, 64 << 10);
    /// Loops read this page. Making it inaccessible stops them.
    pub(crate) const POLL: Range<u32> = after(SHARED, 4096);
    pub(crate) const CODE: Range<u32> = after(POLL, 64 << 20);
}

pub(crate) const JUMP_TABLE_LENGTH: usize = 4096;

/// The data that translated code and Rust both use. All zeros is a valid state.
#[repr(C)]
pub(crate) struct Shared {
    pub(crate) registers: [u32; 16],
    /// One byte for each of [`EACH_FLAG`], 0 or 1.
    pub(crate) flags: [u8; 4],
    /// The same for the last floating-point comparison.
    pub(crate) float_flags: [u8; 4],
    pub(crate) saturated: u8,
    pub(crate) doubles: [u64; 32],
    /// The host's MXCSR for translated code, which gathers the guest's exceptions, and for Rust.
    pub(crate) float_status: u32,
    host_float_status: u32,
    pub(crate) thread_pointer: u32,
    pub(crate) temporary: u64,
    pub(crate) fuel: u64,
    pub(crate) library_count: u64,
    pub(crate) host_stack_pointer: u64,
    pub(crate) jump_table_address: u64,
    pub(crate) code_address: u64,
    /// A cache of translations for indirect jumps, indexed by [`jump_table_index`].
    pub(crate) jump_table: [JumpTableEntry; JUMP_TABLE_LENGTH],
}

const _: () = assert!(size_of::<Shared>() as u32 <= layout::SHARED.end - layout::SHARED.start);

#[derive(Clone, Copy, Default)]
#[repr(C)]
pub(crate) struct JumpTableEntry {
    pub(crate) address: u32,
    /// From the start of the code, where the exit for untranslated targets is.
    pub(crate) distance: u32,
}

pub(crate) fn jump_table_index(address: u32) -> usize {
    address as usize / 4 % JUMP_TABLE_LENGTH
}

const fn shared(offset: usize) -> Place {
    Place::Arena(layout::SHARED.start + offset as u32)
}

pub(crate) const FLAGS: Place = shared(offset_of!(Shared, flags));
pub(crate) const FLOAT_FLAGS: Place = shared(offset_of!(Shared, float_flags));
const FLOAT_STATUS: Place = shared(offset_of!(Shared, float_status));
const HOST_FLOAT_STATUS: Place = shared(offset_of!(Shared, host_float_status));
pub(crate) const SATURATED: Place = shared(offset_of!(Shared, saturated));
pub(crate) const THREAD_POINTER: Place = shared(offset_of!(Shared, thread_pointer));
pub(crate) const TEMPORARY: Place = shared(offset_of!(Shared, temporary));
pub(crate) const FUEL: Place = shared(offset_of!(Shared, fuel));
pub(crate) const LIBRARY_COUNT: Place = shared(offset_of!(Shared, library_count));
const HOST_STACK_POINTER: Place = shared(offset_of!(Shared, host_stack_pointer));

pub(crate) const EACH_FLAG: [Flags; 4] =
    [Flags::NEGATIVE, Flags::ZERO, Flags::CARRY, Flags::OVERFLOW];

pub(crate) fn saved_flag(flag: Flags) -> Place {
    let index = EACH_FLAG.iter().position(|&each| each == flag);
    shared(offset_of!(Shared, flags) + index.expect("it is a single flag"))
}

fn saved_register(register: Register) -> Place {
    shared(offset_of!(Shared, registers) + 4 * register.index())
}

/// Where a guest register lives. What is written to `pc` goes to `rax`, ready for a jump.
pub(crate) fn home(register: Register) -> Place {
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

pub(crate) enum FloatHome {
    /// The register that holds the whole double.
    Register(Xmm),
    Memory(Place),
}

/// Where one of the guest's 64 floating-point words lives.
pub(crate) fn float_home(word: usize) -> FloatHome {
    match word as u8 / 2 {
        double @ 0..8 => FloatHome::Register(Xmm(3 + double)),
        double @ 16..21 => FloatHome::Register(Xmm(double - 5)),
        _ => FloatHome::Memory(saved_word(word)),
    }
}

fn saved_word(word: usize) -> Place {
    shared(offset_of!(Shared, doubles) + 4 * word)
}

/// An MXCSR that rounds to the nearest, never traps, and has seen no exception.
pub(crate) const FRESH_FLOAT_STATUS: u32 = 0x1f80;

/// The bit of MXCSR for each of the guest's exceptions.
pub(crate) const FLOAT_EXCEPTIONS: [(u32, Exception); 5] = [
    (1 << 0, Exception::Invalid),
    (1 << 2, Exception::DivisionByZero),
    (1 << 3, Exception::Overflow),
    (1 << 4, Exception::Underflow),
    (1 << 5, Exception::Inexact),
];

/// A key that no return address cancels.
pub(crate) const UNMATCHED_KEY: i32 = 1;

/// The bytes of a call's frame: the host's return address, and above it the key.
const FRAME_SIZE: u32 = 16;

/// The positions of the routines that all regions share. Most take a guest address in `eax`.
#[derive(Clone, Copy)]
pub(crate) struct Routines {
    /// `extern "sysv64" fn(code: *const u8) -> u32`, which gives an index in [`Exit::ALL`].
    pub(crate) enter: u32,
    /// Jumps to the translation of `eax`.
    pub(crate) dispatch: u32,
    /// The same, after dropping all the frames.
    pub(crate) unmatched_return: u32,
    exits: [u32; 3],
}

impl Routines {
    pub(crate) fn exit(&self, exit: Exit) -> u32 {
        self.exits[exit as usize]
    }

    /// The routines, and their code, which belongs at the start of [`layout::CODE`].
    pub(crate) fn assemble() -> (Self, Vec<u8>) {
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

/// The same for doubles.
fn resident_doubles() -> impl Iterator<Item = (Xmm, Place)> {
    (0..64)
        .step_by(2)
        .filter_map(|word| match float_home(word) {
            FloatHome::Register(host) => Some((host, saved_word(word))),
            FloatHome::Memory(_) => None,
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
    resident_doubles().for_each(|(host, saved)| out.load_float(Precision::Double, host, saved));
    out.store_float_status(HOST_FLOAT_STATUS);
    out.load_float_status(FLOAT_STATUS);
    out.jump_indirect(RCX);
    start
}

fn assemble_exit(out: &mut Assembler, exit: Exit) -> u32 {
    let start = out.position();
    resident_registers().for_each(|(host, saved)| out.store(Size::Word, saved, host));
    resident_doubles().for_each(|(host, saved)| out.store_float(Precision::Double, saved, host));
    out.store_float_status(FLOAT_STATUS);
    out.load_float_status(HOST_FLOAT_STATUS);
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
