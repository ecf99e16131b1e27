//! The conventions of translated code: where the guest's state is, and how to get in and out.
//!
//! - `r0` to `lr` live in `x0` to `x14`, with zeros in the upper halves, and the guest's flags are
//!   the host's. `x18` and `x29` are left alone, as Apple and Windows ask.
//! - `d0` to `d28` live in `v3` to `v31`.
//! - A guest call is a host call, during which [`KEY`] holds the guest's return address. A guest
//!   return to anywhere else drops all the frames, and is treated as any other indirect jump.

use std::mem::offset_of;

use armasm::isa::{Register, ShiftKind};

use super::encode::{
    Address, Alu, Assembler, Host, Jump, Move, PairAddress, SP, Shifted, Size, System, Test, Unit,
    ZERO,
};
use crate::engine::jit::shared::{
    Exit, JUMP_TABLE_LENGTH, JumpTableEntry, Routines, Shared, layout,
};

/// What is written to `pc` goes here, ready for a jump. The routines take their address here too.
pub(super) const TARGET: Host = home(Register::Pc);
pub(super) const SCRATCH: [Host; 4] = [Host(16), Host(17), Host(19), Host(20)];
/// For the stack and the heap: the window's start, with the limit in the upper half, and its host address.
pub(super) const WINDOWS: [[Host; 2]; 2] = [[Host(21), Host(24)], [Host(27), Host(28)]];
/// The address of the brake, which [`Shared`] follows.
const STATE: Host = Host(22);
pub(super) const FUEL: Host = Host(23);
/// The result of the last floating-point comparison, as the host's flags were after it.
pub(super) const FLOAT_FLAGS: Host = Host(25);
pub(super) const KEY: Host = Host(26);

pub(super) const DOUBLE: Unit = Unit {
    scale: 3,
    is_float: true,
};

pub(super) const fn home(register: Register) -> Host {
    Host(register.code())
}

/// The register that holds the double with this word, or else where the word is.
pub(super) fn float_home(word: usize) -> Result<Host, Address> {
    match word as u32 / 2 {
        double @ ..29 => Ok(Host(3 + double)),
        _ => Err(shared(offset_of!(Shared, doubles) + 4 * word)),
    }
}

const fn shared(offset: usize) -> Address {
    Address::Offset(STATE, layout::STATE - layout::BRAKE + offset as u32)
}

pub(super) const BRAKE: Address = Address::Offset(STATE, 0);
pub(super) const SATURATED: Address = shared(offset_of!(Shared, saturated));
pub(super) const THREAD_POINTER: Address = shared(offset_of!(Shared, thread_pointer));
pub(super) const LIBRARY_COUNT: Address = shared(offset_of!(Shared, library_count));
pub(super) const PAGE_TABLE: Address = shared(offset_of!(Shared, directory.page_table_address));
pub(super) const FRAMES: Address = shared(offset_of!(Shared, directory.frames_address));
const FLAGS: Address = shared(offset_of!(Shared, flags));
const FLOAT_STATUS: Address = shared(offset_of!(Shared, float_status));
const HOST_FLOAT_CONTROL: Address = shared(offset_of!(Shared, host_float_status));
const HOST_STACK_POINTER: Address = shared(offset_of!(Shared, host_stack_pointer));

/// What the host's caller expects back, in pairs.
fn callee_saved() -> impl DoubleEndedIterator<Item = (Unit, [Host; 2])> {
    let integers = [19, 21, 23, 25, 27, 29].map(|first| (Unit::WIDE, [first, first + 1]));
    let floats = [8, 10, 12, 14].map(|first| (DOUBLE, [first, first + 1]));
    integers
        .into_iter()
        .chain(floats)
        .map(|(unit, pair)| (unit, pair.map(Host)))
}

pub(super) fn routines() -> (Routines, Vec<u8>) {
    let mut out = Assembler::new(layout::CODE.start);
    let exits = Exit::ALL.map(|exit| assemble_exit(&mut out, exit));
    let enter = assemble_enter(&mut out);
    let unmatched_return = out.position();
    drop_frames(&mut out);
    let dispatch = assemble_dispatch(&mut out);
    let routines = Routines {
        enter,
        dispatch,
        unmatched_return,
        exits,
    };
    (routines, out.finish().expect("the routines are short"))
}

/// Moves all that lives in the host's registers, but for the flags.
fn move_residents(out: &mut Assembler, how: Move) {
    for &register in Register::ALL {
        let place = shared(offset_of!(Shared, registers) + 4 * register.index());
        out.transfer(how, Unit::WORD, home(register), place);
    }
    for word in (0..64).step_by(2) {
        if let Ok(register) = float_home(word) {
            out.transfer(
                how,
                DOUBLE,
                register,
                shared(offset_of!(Shared, doubles) + 4 * word),
            );
        }
    }
    out.transfer(
        how,
        Unit::WORD,
        FLOAT_FLAGS,
        shared(offset_of!(Shared, float_flags)),
    );
    out.transfer(how, Unit::WIDE, FUEL, shared(offset_of!(Shared, fuel)));
}

/// Empties the call stack, and leaves a key that no address of 32 bits matches.
fn drop_frames(out: &mut Assembler) {
    out.address_of(KEY, layout::CALL_STACK.end);
    out.add_small(Size::Wide, SP, KEY, 0);
    out.alu(Size::Wide, Alu::Orn, KEY, ZERO, ZERO);
}

fn assemble_enter(out: &mut Assembler) -> u32 {
    let (start, [code, work, ..]) = (out.position(), SCRATCH);
    for (unit, pair) in callee_saved() {
        out.pair(Move::Store, unit, pair, PairAddress::StepFirst(SP, -16));
    }
    out.add_small(Size::Wide, code, Host(0), 0);
    out.address_of(STATE, layout::BRAKE);
    out.add_small(Size::Wide, work, SP, 0);
    out.transfer(Move::Store, Unit::WIDE, work, HOST_STACK_POINTER);
    out.read_system(work, System::FloatControl);
    out.transfer(Move::Store, Unit::WIDE, work, HOST_FLOAT_CONTROL);
    out.transfer(Move::Load, Unit::WIDE, work, FLOAT_STATUS);
    out.write_system(System::FloatControl, work);
    out.write_system(System::FloatStatus, ZERO);
    out.transfer(Move::Load, Unit::WORD, work, FLAGS);
    out.write_system(System::Flags, work);
    for (index, &register) in WINDOWS.as_flattened().iter().enumerate() {
        let place = shared(offset_of!(Shared, directory.windows) + 8 * index);
        out.transfer(Move::Load, Unit::WIDE, register, place);
    }
    move_residents(out, Move::Load);
    drop_frames(out);
    out.jump_indirect(code);
    start
}

fn assemble_exit(out: &mut Assembler, exit: Exit) -> u32 {
    let (start, [work, ..]) = (out.position(), SCRATCH);
    move_residents(out, Move::Store);
    out.read_system(work, System::Flags);
    out.transfer(Move::Store, Unit::WORD, work, FLAGS);
    out.read_system(work, System::FloatStatus);
    out.transfer(Move::Store, Unit::WIDE, work, FLOAT_STATUS);
    out.transfer(Move::Load, Unit::WIDE, work, HOST_FLOAT_CONTROL);
    out.write_system(System::FloatControl, work);
    out.transfer(Move::Load, Unit::WIDE, work, HOST_STACK_POINTER);
    out.add_small(Size::Wide, SP, work, 0);
    for (unit, pair) in callee_saved().rev() {
        out.pair(Move::Load, unit, pair, PairAddress::ThenStep(SP, 16));
    }
    out.constant(Host(0), exit as u32);
    out.ret();
    start
}

fn assemble_dispatch(out: &mut Assembler) -> u32 {
    let (start, [entry, address, distance, _]) = (out.position(), SCRATCH);
    out.extract(
        Size::Word,
        false,
        address,
        TARGET,
        (2, JUMP_TABLE_LENGTH.ilog2()),
    );
    out.transfer(
        Move::Load,
        Unit::WIDE,
        entry,
        shared(offset_of!(Shared, jump_table_address)),
    );
    let offset = Shifted(address, ShiftKind::Lsl, size_of::<JumpTableEntry>().ilog2());
    out.alu(Size::Wide, Alu::Add, entry, entry, offset);
    out.pair(
        Move::Load,
        Unit::WORD,
        [address, distance],
        PairAddress::Offset(entry, 0),
    );
    out.alu(Size::Word, Alu::Eor, address, address, TARGET);
    out.jump_to(
        Jump::If(!Test::is_zero(Size::Word, address)),
        layout::CODE.start,
    );
    out.address_of(entry, layout::CODE.start);
    out.alu(Size::Wide, Alu::Add, entry, entry, distance);
    out.jump_indirect(entry);
    start
}
