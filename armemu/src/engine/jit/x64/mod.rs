//! The x86-64 back end: what each guest instruction becomes.
//!
//! Guest flags stay in the host's for as long as they can, so no flag is ever loaded back.

pub(super) mod abi;
mod control;
mod data;
pub(super) mod encode;
mod flags;
mod float;
mod multiply;
mod operand;
mod transfer;
mod v7;

use armasm::isa::{AnyOperation, Block, Condition, Flags, Operation, Register, Transfer};

use super::analysis::Summary;
use super::walk::{self, BackEnd, Exit};
use crate::engine::Bookkeeping;
use crate::machine::alignment;
use abi::{Routines, layout};
use encode::{Alu, Assembler, Jump, JumpField, Place, RAX, RCX, Size, Test};
pub(super) use flags::HeldFlags;

type Emitter<'run> = walk::Emitter<'run, X64>;

/// The back end, which has no state but the code that it has written.
pub(super) struct X64;

/// Code that is seldom run, and so goes after the rest.
pub(super) enum Cold {
    /// The block at this address needs more fuel than is left.
    OutOfFuel(u32),
    /// The instruction at this address has met a case that is for the interpreter.
    Declined(u32),
    /// Where a link leads until its target is translated.
    Unlinked(u32),
    UnmatchedReturn(HeldFlags),
}

impl BackEnd for X64 {
    type Assembler = Assembler;
    type Routines = Routines;
    type Held = HeldFlags;
    type Test = Test;
    type JumpField = JumpField;
    type Cold = Cold;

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

    fn finish(out: Assembler) -> Vec<u8> {
        out.finish()
    }

    fn still_needed(held: HeldFlags, live: Flags) -> HeldFlags {
        held.only(live)
    }

    fn poll(emitter: &mut Emitter) {
        emitter.mark_site();
        emitter
            .out
            .load(Size::Word, RAX, Place::Arena(layout::POLL.start));
    }

    fn pay(emitter: &mut Emitter, instructions: u32) {
        emitter.save_flags(Flags::ALL);
        emitter
            .out
            .alu_constant(Size::Wide, Alu::Sub, abi::FUEL, instructions);
        emitter.jump_cold(Some(Test::CARRY), Cold::OutOfFuel(emitter.address));
        if emitter.context.library.covers(emitter.address) {
            emitter
                .out
                .alu_constant(Size::Wide, Alu::Add, abi::LIBRARY_COUNT, instructions);
        }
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

    fn leave_region(emitter: &mut Emitter) {
        emitter.leave_region();
    }

    fn cold(emitter: &mut Emitter, cold: Cold) {
        let routines = emitter.context.routines;
        match cold {
            Cold::OutOfFuel(address) => {
                let paid = emitter.region.nodes[&address].rest_of_block;
                emitter
                    .out
                    .alu_constant(Size::Wide, Alu::Add, abi::FUEL, paid);
                emitter.pass_address(address, routines.exit(Exit::Obstructed));
            }
            Cold::Declined(address) => {
                if emitter.context.bookkeeping == Bookkeeping::Count {
                    let unused = emitter.region.nodes[&address].rest_of_block;
                    emitter
                        .out
                        .alu_constant(Size::Wide, Alu::Add, abi::FUEL, unused);
                    if emitter.context.library.covers(address) {
                        emitter
                            .out
                            .alu_constant(Size::Wide, Alu::Sub, abi::LIBRARY_COUNT, unused);
                    }
                }
                emitter.pass_address(address, routines.exit(Exit::Rare));
            }
            Cold::Unlinked(target) => emitter.pass_address(target, routines.dispatch),
            Cold::UnmatchedReturn(held) => {
                emitter.held = held;
                emitter.save_flags(Flags::ALL);
                emitter.out.jump_to(Jump::Always, routines.unmatched_return);
            }
        }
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
            self.copy(RCX.into(), self.read(Register::Sp));
            self.fault_if_rcx_is_misaligned();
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

    fn pass_address(&mut self, address: u32, routine: u32) {
        self.out.store_constant(RAX.into(), address);
        self.out.jump_to(Jump::Always, routine);
    }
}
