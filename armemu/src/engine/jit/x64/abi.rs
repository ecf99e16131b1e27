//! The conventions of translated code: where the guest's state is, and how to get in and out.
//!
//! - Thirteen guest registers live in host registers, with zeros in the upper halves. r9 and r10,
//!   which compilers reach for last, live in [`Shared`]. `rax` and `rcx` are scratch.
//! - So do the thirteen doubles that compilers reach for first. `xmm0` to `xmm2` are scratch.
//! - At a region's entry the live flags are in [`Shared`].
//! - A guest call is a host call, whose frame also holds a key,
//!   the negated guest return address. A guest return whose target does
//!   not cancel the key drops all the frames and is treated as any other indirect jump.

use std::mem::offset_of;

use armasm::isa::{Flags, Precision, Register};

use crate::engine::jit::shared::{
    Exit, JUMP_TABLE_LENGTH, JumpTableEntry, Routines, Shared, layout,
};
use crate::engine::jit::x64::encode::{
    Alu, Assembler, Host, Jump, Place, RAX, RCX, RDI, RSP, Size, Test, Xmm,
};
use crate::machine::memory::{Area, Window};

const fn shared(offset: usize) -> Place {
    Place::Arena(layout::STATE + offset as u32)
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
pub(crate) const PAGE_TABLE: Place = shared(offset_of!(Shared, directory.page_table_address));
pub(crate) const FRAMES: Place = shared(offset_of!(Shared, directory.frames_address));
const HOST_STACK_POINTER: Place = shared(offset_of!(Shared, host_stack_pointer));

/// The limit of a window, and its address on the host.
pub(crate) fn window(area: Area) -> [Place; 2] {
    let window = offset_of!(Shared, directory.windows) + area as usize * size_of::<Window>();
    [offset_of!(Window, limit), offset_of!(Window, host_address)].map(|at| shared(window + at))
}

/// A saved flag is a byte, 0 or 1, and they are in this order.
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

/// A key that no return address cancels.
pub(crate) const UNMATCHED_KEY: i32 = 1;

/// The bytes of a call's frame: the host's return address, and above it the key.
const FRAME_SIZE: u32 = 16;

/// Those that take a guest address take it in `eax`.
pub(super) fn routines() -> (Routines, Vec<u8>) {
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
    let routines = Routines {
        enter,
        dispatch,
        unmatched_return,
        exits,
    };
    (routines, out.finish())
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
