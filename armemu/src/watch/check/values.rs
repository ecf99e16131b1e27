//! Follows, bit by bit, the values that the program has no right to rely on.
//!
//! Copying such a value is harmless. What a library call left behind is a mistake as soon as
//! anything is computed from it. What was never written is one only when it decides something,
//! because compilers do load a whole word to get at the byte that they wrote.

use std::ops::Range;

use armasm::isa::{
    Block, DataOp, Effects, ExtendFrom, Flags, MoveOp, Offset, Operand, Operation, Register,
    RegisterList, Shift, StatusSource, Transfer, V7Operation, Width,
};

use super::code::Zone;
use super::floats::FloatTaints;
use super::operands::{extend, settled_bits, value_of};
use super::shadow::{Byte, Origin, Shadow, Taint};
use super::taints::{Slots, Taints};
use crate::engine::interp::footprint::{Footprint, shifted};
use crate::machine::cpu::Cpu;
use crate::machine::fault::Access;
use crate::machine::linux::layout;

/// A tainted value has been relied on.
#[derive(Clone, Copy)]
pub(super) struct Misuse {
    pub(super) origin: Origin,
    pub(super) purpose: Purpose,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Purpose {
    Operand,
    Condition,
    Address,
    Jump,
    Argument,
    Output,
    ExitStatus,
}

pub(super) type Followed = Result<(), Misuse>;

impl Taint {
    pub(super) fn rely_on(self, purpose: Purpose) -> Followed {
        let origin = self.origin;
        match self.bits {
            0 => Ok(()),
            _ => Err(Misuse { origin, purpose }),
        }
    }
}

#[derive(Default)]
pub(super) struct Values {
    pub(super) taints: Taints,
    pub(super) floats: FloatTaints,
    pub(super) memory: Shadow,
    /// Where the user's code last wrote each register.
    pub(super) written: [Option<u32>; 16],
    /// The user's latest instruction, which answers for whatever the library does.
    pub(super) place: u32,
    /// While the library runs, the stack below this address is its own, and is not our concern.
    pub(super) library_stack: Option<u32>,
    pub(super) output_buffer: Range<u32>,
    pub(super) trusts_unwritten_memory: bool,
}

impl Values {
    pub(super) fn of(&self, register: Register) -> Taint {
        self.taints.of(register)
    }

    #[inline(always)]
    pub(super) fn set(&mut self, register: Register, taint: Taint) {
        self.taints.set(register, taint);
        self.note_writers(RegisterList::default().with(register));
    }

    /// Whether code in `zone` is what should be running, and can rely on `inputs`.
    #[inline(always)]
    pub(super) fn has_sound(&self, inputs: Slots, zone: Zone) -> bool {
        self.taints.are_sound(inputs) && (zone == Zone::Library) == self.library_stack.is_some()
    }

    #[inline(always)]
    pub(super) fn note_writers(&mut self, registers: RegisterList) {
        if self.library_stack.is_none() {
            for register in registers.iter() {
                self.written[register.index()] = Some(self.place);
            }
        }
    }

    /// The taint of a register that is computed with.
    pub(super) fn operand(&self, register: Register) -> Result<Taint, Misuse> {
        self.computed_with(self.of(register))
    }

    pub(super) fn computed_with(&self, taint: Taint) -> Result<Taint, Misuse> {
        if matches!(taint.origin, Origin::Clobbered { .. }) && self.library_stack.is_none() {
            taint.rely_on(Purpose::Operand)?;
        }
        Ok(taint)
    }

    /// The taint of a register that is only moved or stored.
    pub(super) fn copied(&self, register: Register) -> Taint {
        self.copy_of(self.of(register))
    }

    pub(super) fn copy_of(&self, mut taint: Taint) -> Taint {
        if let Origin::Clobbered { first_copy, .. } = &mut taint.origin {
            first_copy.get_or_insert(self.place);
        }
        taint
    }

    /// Follows an operation that touches no memory. `cpu` is the state before it.
    pub(super) fn compute(
        &mut self,
        operation: Operation,
        effects: &Effects,
        cpu: &Cpu,
    ) -> Followed {
        match operation {
            Operation::Move {
                op: MoveOp::Mov,
                set_flags: false,
                rd,
                operand: Operand::Register(rm, Shift::NONE),
            } => self.set(rd, self.copied(rm)),
            Operation::Move {
                set_flags,
                rd,
                operand,
                ..
            } => {
                let result = self.shifter(operand)?;
                if set_flags {
                    self.set_logical_flags(result, operand);
                }
                self.set(rd, result);
            }
            Operation::Data {
                op,
                set_flags,
                rd,
                rn,
                operand,
            } => {
                let result = self.data(op, set_flags, rn, operand, cpu)?;
                self.set(rd, result);
            }
            Operation::Compare { op, rn, operand } => {
                self.data(op.data_op(), true, rn, operand, cpu)?;
            }
            Operation::Extend {
                signed,
                from: from @ (ExtendFrom::Byte | ExtendFrom::Halfword),
                rd,
                add: None,
                rm,
                rotate_bytes,
            } => {
                let source = self.operand(rm)?;
                let rotated = source.bits.rotate_right(8 * rotate_bytes.value());
                let size = if from == ExtendFrom::Byte { 1 } else { 2 };
                self.set(rd, source.with_bits(extend(rotated, size, signed)));
            }
            // A call writes `lr` when it arrives.
            Operation::Branch { .. } => {}
            Operation::BranchExchange { rm, .. } => self.set(Register::Pc, self.of(rm)),
            Operation::WriteStatus {
                source: StatusSource::Register(register),
                ..
            } => self.taints.set_flags(Flags::ALL, self.of(register)),
            Operation::WriteStatus { .. } => self.taints.set_flags(Flags::ALL, Taint::NONE),
            Operation::ReadStatus { rd }
            | Operation::Coprocessor {
                read: true, rt: rd, ..
            } => {
                self.set(rd, Taint::NONE);
            }
            // Only the operations above are worth following bit by bit.
            _ => self.mix(effects)?,
        }
        Ok(())
    }

    /// Fields are followed bit by bit, as compilers fill a fresh word one field at a time.
    pub(super) fn compute_v7(&mut self, operation: V7Operation, effects: &Effects) -> Followed {
        match operation {
            V7Operation::InsertBits { rd, rn, field } => {
                let (old, new) = (
                    self.copied(rd),
                    rn.map_or(Ok(Taint::NONE), |rn| self.operand(rn))?,
                );
                let new = new.with_bits(new.bits << field.lowest() & field.mask());
                self.set(rd, new.or(old.with_bits(old.bits & !field.mask())));
            }
            V7Operation::ExtractBits { rd, rn, field, .. } => {
                let source = self.operand(rn)?;
                self.set(rd, source.with_bits(source.bits & field.mask()).spread());
            }
            V7Operation::MoveHalf { .. }
            | V7Operation::Divide { .. }
            | V7Operation::MultiplySubtract { .. }
            | V7Operation::ReverseBits { .. }
            | V7Operation::Barrier { .. } => self.mix(effects)?,
        }
        Ok(())
    }

    fn shifter(&self, operand: Operand) -> Result<Taint, Misuse> {
        Ok(match operand {
            Operand::Immediate(_) => Taint::NONE,
            Operand::Register(rm, Shift::RRX) => self
                .operand(rm)?
                .or(self.taints.of_flags(Flags::CARRY))
                .spread(),
            Operand::Register(rm, shift) => {
                let taint = self.operand(rm)?;
                taint.with_bits(shifted(taint.bits, shift, false))
            }
            Operand::ShiftedByRegister(rm, _, rs) => {
                let amount = self.operand(rs)?;
                let amount = amount.with_bits(amount.bits & 0xff);
                self.operand(rm)?.or(amount).spread()
            }
        })
    }

    fn data(
        &mut self,
        op: DataOp,
        set_flags: bool,
        rn: Register,
        operand: Operand,
        cpu: &Cpu,
    ) -> Result<Taint, Misuse> {
        use DataOp::*;
        // As in `eor r1, r1, r1`, the result is the same whatever the register holds.
        let cancels = operand == rn.into() && matches!(op, Eor | Bic | Sub | Rsb | Sbc | Rsc);
        let (left, right) = match cancels {
            true => (Taint::NONE, Taint::NONE),
            false => (self.operand(rn)?, self.shifter(operand)?),
        };
        let mut result = left.or(right);
        if op.is_logical() {
            if result.bits != 0 {
                result.bits &= !settled_bits(op, (cpu[rn], left), (value_of(operand, cpu), right));
            }
            if set_flags {
                self.set_logical_flags(result, operand);
            }
            return Ok(result);
        }
        if matches!(op, Adc | Sbc | Rsc) {
            let carry = self.taints.of_flags(Flags::CARRY);
            result = result.or(self.computed_with(carry)?.spread());
        }
        if set_flags {
            self.taints.set_flags(Flags::ALL, result);
        }
        Ok(result.carried_up())
    }

    fn set_logical_flags(&mut self, result: Taint, operand: Operand) {
        self.taints.set_flags(Flags::SIGN, result);
        if !operand.keeps_carry() {
            self.taints.set_flags(Flags::CARRY, result);
        }
    }

    /// Follows any operation roughly: a tainted input taints all of every output.
    fn mix(&mut self, effects: &Effects) -> Followed {
        let mut result = Taint::NONE;
        for input in effects.reads.iter().filter(|_| !effects.writes.is_empty()) {
            result = result.or(self.operand(input)?.spread());
        }
        if effects.flags_written.contains(Flags::SIGN) {
            self.taints.set_flags(Flags::SIGN, result);
        }
        for output in effects.writes.iter() {
            self.set(output, result);
        }
        Ok(())
    }

    /// Fails if the address of an access is tainted.
    pub(super) fn locate(&self, footprint: Footprint) -> Followed {
        let index = footprint.index.map_or(Taint::NONE, |index| self.of(index));
        self.of(footprint.base).or(index).rely_on(Purpose::Address)
    }

    /// Follows a load or a store.
    pub(super) fn transfer(&mut self, operation: Operation, footprint: Footprint) -> Followed {
        let Footprint {
            start, size, base, ..
        } = footprint;
        if let Some(block) = Block::of(operation) {
            self.write_back(block.step != 0, base, Taint::NONE);
            let mut registers = block.slots().map(|(register, _)| register).zip(0..);
            return registers.try_for_each(|(register, index)| {
                self.move_register(footprint.access, register, start.wrapping_add(4 * index), 4)
            });
        }
        let (rt, is_signed) = match operation {
            Operation::Swap { rt, source, .. } => {
                let old = self.load(start, size);
                self.move_register(Access::Write, source, start, size)?;
                self.set(rt, old);
                return Ok(());
            }
            Operation::LoadExclusive { rt, .. } => (rt, false),
            Operation::StoreExclusive { rt, status, .. } => {
                self.set(status, Taint::NONE);
                (rt, false)
            }
            _ => {
                let Some(transfer) = Transfer::of(operation) else {
                    return Ok(());
                };
                let step = match transfer.address.offset {
                    Offset::Register(rm, _) => self.operand(rm)?.spread(),
                    Offset::Immediate(_) => Taint::NONE,
                };
                self.write_back(transfer.writes_back(), base, step);
                let is_signed = matches!(transfer.width, Width::SignedByte | Width::SignedHalfword);
                (transfer.rt, is_signed)
            }
        };
        self.move_register(footprint.access, rt, start, size.min(4))?;
        if is_signed {
            let loaded = self.of(rt);
            self.set(rt, loaded.with_bits(extend(loaded.bits, size, true)));
        }
        match rt.partner().filter(|_| size == 8) {
            Some(second) => self.move_register(footprint.access, second, start.wrapping_add(4), 4),
            None => Ok(()),
        }
    }

    /// Follows a `push`, a `pop` or their like. What it loads must have been made sound.
    pub(super) fn move_on_stack(&mut self, words: RegisterList, footprint: Footprint) {
        let Footprint { start, size, .. } = footprint;
        let slots = words.iter().zip((start..).step_by(4));
        if footprint.access == Access::Read {
            for (register, address) in slots {
                if !self.memory.is_surely_written(address, 4) {
                    self.taints.set(register, self.load(address, 4));
                }
            }
            return;
        }
        self.memory.fill(start..start + size, Byte::WRITTEN);
        for (register, address) in slots {
            if !self.taints.are_sound(register.into()) {
                self.memory.store(address, 4, self.copied(register));
            }
        }
    }

    pub(super) fn write_back(&mut self, writes_back: bool, base: Register, step: Taint) {
        if writes_back {
            self.set(base, step);
        }
    }

    #[inline(always)]
    fn move_register(
        &mut self,
        access: Access,
        register: Register,
        start: u32,
        size: u32,
    ) -> Followed {
        let is_written = self.memory.is_surely_written(start, size);
        match access {
            Access::Read if is_written => self.set(register, Taint::NONE),
            Access::Read => self.set(register, self.load(start, size)),
            _ if is_written && self.of(register).bits == 0 => {}
            _ => return self.store(start, size, self.copied(register)),
        }
        Ok(())
    }

    pub(super) fn store(&mut self, start: u32, size: u32, taint: Taint) -> Followed {
        let taint = taint.with_bits(extend(taint.bits, size, false));
        if self.output_buffer.contains(&start) {
            taint.rely_on(Purpose::Output)?;
        }
        if super::heap::first_forbidden(&self.memory, start, size).is_none() {
            self.memory.store(start, size, taint);
        }
        Ok(())
    }

    #[inline]
    pub(super) fn load(&self, start: u32, size: u32) -> Taint {
        let taint = self.memory.load(start, size, self.place);
        let library_stack = layout::STACK.start..self.library_stack.unwrap_or(0);
        match taint.origin {
            Origin::Memory { .. } if self.trusts_unwritten_memory => Taint::NONE,
            Origin::Memory {
                address,
                first_load,
                ..
            } if first_load == self.place && library_stack.contains(&address) => Taint::NONE,
            _ => taint,
        }
    }
}
