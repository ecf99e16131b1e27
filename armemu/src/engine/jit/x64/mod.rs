//! The x86-64 back end: what each guest instruction becomes.
//!
//! Guest flags stay in the host's for as long as they can, so no flag is ever loaded back.

mod abi;
mod control;
mod data;
mod encode;
mod flags;
mod float;
mod multiply;
mod operand;
mod reach;
mod transfer;
mod v7;

use armasm::isa::{AnyOperation, Block, Condition, Flags, Operation, Register, Transfer};

use super::analysis::Summary;
use super::shared::{Routines, layout};
use super::walk::{self, BackEnd};
use crate::machine::alignment;
use crate::machine::float_unit::{Exception, FloatStatus};
use abi::EACH_FLAG;
use encode::{Alu, Assembler, Jump, JumpField, Place, RAX, Size, Test};
use flags::HeldFlags;

type Emitter<'run> = walk::Emitter<'run, X64>;

/// The back end, which has no state but the code that it has written.
pub(super) struct X64;

impl BackEnd for X64 {
    type Assembler = Assembler;
    type Held = HeldFlags;
    type Test = Test;
    type JumpField = JumpField;

    const FLOAT_EXCEPTIONS: [(u32, Exception); 5] = [
        (0, Exception::Invalid),
        (2, Exception::DivisionByZero),
        (3, Exception::Overflow),
        (4, Exception::Underflow),
        (5, Exception::Inexact),
    ];

    fn is_supported() -> bool {
        is_x86_feature_detected!("bmi2")
            && is_x86_feature_detected!("lzcnt")
            && is_x86_feature_detected!("fma")
    }

    fn routines() -> (Routines, Vec<u8>) {
        abi::routines()
    }

    fn pack_flags(flags: Flags) -> u32 {
        u32::from_le_bytes(EACH_FLAG.map(|flag| flags.contains(flag).into()))
    }

    fn unpack_flags(packed: u32) -> Flags {
        let [negative, zero, carry, overflow] = packed.to_le_bytes().map(|byte| byte != 0);
        Flags::new(negative, zero, carry, overflow)
    }

    /// An MXCSR that rounds to the nearest, and never traps.
    fn pack_float_status(_: FloatStatus) -> u64 {
        0x1f80
    }

    fn recover_flags(held: HeldFlags, saved: Flags, host_flags: u64) -> Flags {
        held.recover(saved, host_flags)
    }

    fn assembler(origin: u32) -> Assembler {
        Assembler::new(origin)
    }

    fn position(out: &Assembler) -> u32 {
        out.position()
    }

    fn align_loop(out: &mut Assembler) {
        out.align(32);
    }

    fn jump(out: &mut Assembler, test: Option<Test>) -> JumpField {
        out.jump(test.map_or(Jump::Always, Jump::If))
    }

    fn aim(out: &mut Assembler, field: JumpField, target: u32) {
        out.aim(field, target);
    }

    fn patch(field: JumpField, target: u32) -> (u32, [u8; 4]) {
        (field.0, field.aimed_at(target))
    }

    fn finish(out: Assembler) -> Option<Vec<u8>> {
        Some(out.finish())
    }

    fn still_needed(held: HeldFlags, live: Flags) -> HeldFlags {
        held.only(live)
    }

    fn settle_flags(emitter: &mut Emitter) {
        emitter.save_flags(Flags::ALL);
    }

    fn poll(emitter: &mut Emitter) {
        emitter.obey_brake(Place::Arena(layout::POLL.start));
    }

    fn take_fuel(emitter: &mut Emitter, instructions: i32) -> Test {
        emitter.add_to_counter(abi::FUEL, -instructions);
        Test::SIGN
    }

    fn count_in_library(emitter: &mut Emitter, instructions: i32) {
        emitter.add_to_counter(abi::LIBRARY_COUNT, instructions);
    }

    fn evaluate(emitter: &mut Emitter, condition: Condition) -> Test {
        emitter.evaluate(condition)
    }

    fn select(emitter: &mut Emitter, test: Test, operation: Operation) -> bool {
        emitter.select(test, operation)
    }

    fn instruction(emitter: &mut Emitter, summary: Summary) -> bool {
        match summary.instruction.operation {
            AnyOperation::Base(operation) => emitter.emit_operation(operation, summary),
            AnyOperation::V7(operation) => emitter.v7(operation),
            AnyOperation::Float(operation) => emitter.float(operation),
        }
        emitter.emit_control(summary)
    }

    fn pass_address(emitter: &mut Emitter, address: u32, routine: u32) {
        emitter.out.store_constant(RAX.into(), address);
        emitter.out.jump_to(Jump::Always, routine);
    }

    fn pass_target(emitter: &mut Emitter, routine: u32) {
        emitter.save_flags(Flags::ALL);
        emitter.out.jump_to(Jump::Always, routine);
    }
}

impl Emitter<'_> {
    fn emit_operation(&mut self, operation: Operation, summary: Summary) {
        if let Some(transfer) = Transfer::of(operation) {
            return self.transfer(transfer);
        }
        if let Some(block) = Block::of(operation) {
            return self.block(block);
        }
        if alignment::realigns(operation) && self.context.suspects.include(Register::Sp, Some(0)) {
            self.require_aligned(Register::Sp);
        }
        match operation {
            Operation::Data {
                op,
                rd,
                rn,
                operand,
                ..
            } => self.data(op, Some(rd), rn, operand, summary.writes),
            Operation::Compare { op, rn, operand } => {
                self.data(op.data_op(), None, rn, operand, summary.writes)
            }
            Operation::Move {
                op, rd, operand, ..
            } => self.move_operand(op, rd, operand, summary.writes),
            Operation::Extend { .. } => self.extend(operation),
            Operation::Unary { op, rd, rm } => self.unary(op, rd, rm),
            Operation::Coprocessor { rt, .. } => {
                self.copy(abi::home(rt), abi::THREAD_POINTER.into())
            }
            Operation::BranchExchange { rm, .. } => {
                self.copy(abi::home(Register::Pc), self.read(rm))
            }
            Operation::Branch { .. } | Operation::Preload { .. } | Operation::Hint(_) => {}
            _ => self.multiply(operation, summary.writes),
        }
    }

    fn add_to_counter(&mut self, counter: Place, amount: i32) {
        self.save_flags(Flags::ALL);
        self.out
            .alu_constant(Size::Wide, Alu::Add, counter, amount as u32);
    }
}
