//! The AArch64 back end: what each guest instruction becomes.
//!
//! The host has the guest's flags and conditions, and registers to spare, so most instructions
//! become one. Nothing that is added to them touches the flags.

mod abi;
mod data;
mod encode;
mod float;
mod multiply;
mod transfer;

use armasm::isa::{AnyOperation, Block, Condition, Flags, Operation, Register, Transfer};

use super::analysis::{Control, Summary};
use super::shared::{Exit, Routines};
use super::walk::{self, BackEnd, Cold};
use crate::machine::alignment;
use crate::machine::cpu::PC_AHEAD;
use crate::machine::float_unit::{Exception, FloatStatus};
use abi::{KEY, SCRATCH, TARGET, home};
use encode::{
    Alu, Assembler, Host, Jump, JumpField, LINK, Move, PairAddress, SP, Size, Test, Unit,
};

type Emitter<'run> = walk::Emitter<'run, A64>;

/// The back end, which has no state but the code that it has written.
pub(super) struct A64;

const SIGN_BIT: u32 = 63;

impl BackEnd for A64 {
    type Assembler = Assembler;
    /// The host holds them all, always.
    type Held = ();
    type Test = Test;
    type JumpField = JumpField;

    const FLOAT_EXCEPTIONS: [(u32, Exception); 5] = [
        (0, Exception::Invalid),
        (1, Exception::DivisionByZero),
        (2, Exception::Overflow),
        (3, Exception::Underflow),
        (4, Exception::Inexact),
    ];

    fn is_supported() -> bool {
        true
    }

    fn routines() -> (Routines, Vec<u8>) {
        abi::routines()
    }

    fn pack_flags(flags: Flags) -> u32 {
        flags.bits() << 28
    }

    fn unpack_flags(packed: u32) -> Flags {
        Flags::from_low_bits(packed >> 28)
    }

    /// An FPCR, which has the guest's choice of NaNs in the same bit.
    fn pack_float_status(status: FloatStatus) -> u64 {
        u64::from(status.uses_default_nan()) << 25
    }

    fn assembler(origin: u32) -> Assembler {
        Assembler::new(origin)
    }

    fn position(out: &Assembler) -> u32 {
        out.position()
    }

    fn align_loop(_: &mut Assembler) {}

    fn jump(out: &mut Assembler, test: Option<Test>) -> JumpField {
        out.jump(test.map_or(Jump::Always, Jump::If))
    }

    fn aim(out: &mut Assembler, field: JumpField, target: u32) {
        out.aim(field, target);
    }

    fn patch(field: JumpField, target: u32) -> (u32, [u8; 4]) {
        let word = field
            .aimed_at(target)
            .expect("a link reaches all of the arena's code");
        (field.position, word.to_le_bytes())
    }

    fn finish(out: Assembler) -> Option<Vec<u8>> {
        out.finish()
    }

    fn still_needed((): (), _: Flags) {}

    fn settle_flags(_: &mut Emitter) {}

    /// It also exits if the call stack is full.
    fn poll(emitter: &mut Emitter) {
        let [room, ..] = SCRATCH;
        emitter
            .out
            .transfer(Move::Load, Unit::WIDE, room, abi::BRAKE);
        emitter
            .out
            .alu_extended(Alu::Sub, room, SP, (Size::Wide, room));
        emitter.jump_cold(
            Some(Test::has_bit(room, SIGN_BIT)),
            Cold::Stop(Exit::Obstructed),
        );
    }

    fn take_fuel(emitter: &mut Emitter, instructions: i32) -> Test {
        emitter
            .out
            .add_small(Size::Wide, abi::FUEL, abi::FUEL, -instructions);
        Test::has_bit(abi::FUEL, SIGN_BIT)
    }

    fn count_in_library(emitter: &mut Emitter, instructions: i32) {
        let (out, [count, ..]) = (&mut emitter.out, SCRATCH);
        out.transfer(Move::Load, Unit::WIDE, count, abi::LIBRARY_COUNT);
        out.add_small(Size::Wide, count, count, instructions);
        out.transfer(Move::Store, Unit::WIDE, count, abi::LIBRARY_COUNT);
    }

    fn evaluate(_: &mut Emitter, condition: Condition) -> Test {
        Test::of(condition)
    }

    fn select(emitter: &mut Emitter, test: Test, operation: Operation) -> bool {
        emitter.select(test, operation)
    }

    fn instruction(emitter: &mut Emitter, summary: Summary) -> bool {
        match summary.instruction.operation {
            AnyOperation::Base(operation) => emitter.emit_operation(operation, summary.writes),
            AnyOperation::V7(operation) => emitter.v7(operation),
            AnyOperation::Float(operation) => emitter.float(operation),
        }
        emitter.emit_control(summary.control)
    }

    fn pass_address(emitter: &mut Emitter, address: u32, routine: u32) {
        emitter.out.constant(TARGET, address);
        Self::pass_target(emitter, routine);
    }

    fn pass_target(emitter: &mut Emitter, routine: u32) {
        emitter.out.jump_to(Jump::Always, routine);
    }
}

impl Emitter<'_> {
    /// The host register with the value of `register`, which for `pc` is `scratch`.
    fn read(&mut self, register: Register, scratch: Host) -> Host {
        if register != Register::Pc {
            return home(register);
        }
        self.out.constant(scratch, self.address + PC_AHEAD);
        scratch
    }

    fn emit_operation(&mut self, operation: Operation, writes: Flags) {
        if let Some(transfer) = Transfer::of(operation) {
            return self.transfer(transfer);
        }
        if let Some(block) = Block::of(operation) {
            return self.block(block);
        }
        if alignment::realigns(operation) && self.context.suspects.include(Register::Sp, Some(0)) {
            self.require_aligned(home(Register::Sp));
        }
        match operation {
            Operation::Data { rd, .. } | Operation::Move { rd, .. } => {
                self.data(operation, home(rd), writes);
                // A computed `pc` loses its low bits, where a loaded one keeps them.
                if rd == Register::Pc {
                    self.out
                        .alu_constant(Size::Word, Alu::And, TARGET, TARGET, !3);
                }
            }
            Operation::Compare { .. } => self.data(operation, SCRATCH[0], writes),
            Operation::Extend { .. } | Operation::Unary { .. } => self.rearrange(operation),
            Operation::Coprocessor { rt, .. } => {
                self.out
                    .transfer(Move::Load, Unit::WORD, home(rt), abi::THREAD_POINTER)
            }
            Operation::BranchExchange { rm, .. } => {
                let target = self.read(rm, TARGET);
                self.out.copy(TARGET, target);
            }
            Operation::Branch { .. } | Operation::Preload { .. } | Operation::Hint(_) => {}
            _ => self.multiply(operation, writes),
        }
    }

    /// Emits the transfer of control, with any computed target in [`TARGET`]. Tells whether control
    /// can come out at the next instruction.
    fn emit_control(&mut self, control: Control) -> bool {
        match control {
            Control::Next => {}
            Control::Call(target) => self.call(Some(target)),
            Control::IndirectCall => self.call(None),
            Control::Jump(target) => self.jump_within(None, target),
            Control::Return => {
                let [difference, ..] = SCRATCH;
                self.out.alu(Size::Wide, Alu::Eor, difference, TARGET, KEY);
                self.jump_cold(
                    Some(!Test::is_zero(Size::Wide, difference)),
                    Cold::UnmatchedReturn,
                );
                self.out.ret();
            }
            Control::IndirectJump => self
                .out
                .jump_to(Jump::Always, self.context.routines.dispatch),
        }
        control.falls_through()
    }

    fn call(&mut self, target: Option<u32>) {
        A64::poll(self);
        self.out.pair(
            Move::Store,
            Unit::WIDE,
            [KEY, LINK],
            PairAddress::StepFirst(SP, -16),
        );
        self.out.constant(KEY, self.address + 4);
        self.out.copy(home(Register::Lr), KEY);
        match target {
            Some(target) => {
                let field = self.out.jump(Jump::Call);
                self.link(field, target);
            }
            None => self.out.jump_to(Jump::Call, self.context.routines.dispatch),
        }
        self.out.pair(
            Move::Load,
            Unit::WIDE,
            [KEY, LINK],
            PairAddress::ThenStep(SP, 16),
        );
    }
}
