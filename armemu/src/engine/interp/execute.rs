//! What each instruction does. This is the definition: the interpreter's shortcuts and the
//! translator are tested against it.
//!
//! Where the architecture leaves a result unpredictable, any harmless one will do, provided that
//! both engines give the same.

use armasm::isa::{
    AnyOperation, Bits, Block, CoprocessorRegister, Flags, MoveOp, Operand, Operation, Register,
    StatusSource, Transfer, UnaryOp, V7Operation,
};

use super::alu::{self, Shifted};
use crate::machine::alignment;
use crate::machine::cpu::{Cpu, PC_AHEAD};
use crate::machine::fault::{Cause, Trap};
use crate::machine::memory::Memory;

pub(super) const UNDEFINED: Trap = Trap::Fault(Cause::UndefinedInstruction);

/// One instruction in flight.
pub(super) struct Executor<'state> {
    pub(super) cpu: &'state mut Cpu,
    pub(super) memory: &'state mut Memory,
    /// Where the instruction has jumped to, if it has.
    pub(super) jump: Option<u32>,
}

/// Performs the operation at `address`, whose condition holds, and tells where it jumps, if it
/// does. It leaves the `pc` in `cpu` for the caller to set.
#[inline(never)]
pub(super) fn execute(
    operation: &AnyOperation,
    address: u32,
    cpu: &mut Cpu,
    memory: &mut Memory,
) -> Result<Option<u32>, Trap> {
    cpu[Register::Pc] = address + PC_AHEAD;
    let jump = None;
    let mut executor = Executor { cpu, memory, jump };
    match *operation {
        AnyOperation::Base(operation) => executor.perform(operation, address)?,
        AnyOperation::V7(operation) => perform_v7(operation, executor.cpu),
        AnyOperation::Float(operation) => executor.float(operation)?,
    }
    Ok(executor.jump)
}

impl Executor<'_> {
    #[inline(always)]
    fn perform(&mut self, operation: Operation, address: u32) -> Result<(), Trap> {
        match operation {
            Operation::Data {
                op,
                set_flags,
                rd,
                rn,
                operand,
            } => {
                if alignment::realigns(operation) && self.cpu[Register::R12] == self.cpu[rn] {
                    alignment::check(self.cpu, self.cpu[rn])?;
                }
                let result = alu::compute(op, self.cpu[rn], self.operand(operand), self.cpu.flags);
                self.finish_data(rd, result, set_flags)?;
            }
            Operation::Move {
                op,
                set_flags,
                rd,
                operand,
            } => {
                let mut shifted = self.operand(operand);
                if op == MoveOp::Mvn {
                    shifted.value = !shifted.value;
                }
                self.finish_data(rd, shifted.logical(self.cpu.flags), set_flags)?;
            }
            Operation::Compare { op, rn, operand } => {
                let (left, right) = (self.cpu[rn], self.operand(operand));
                (_, self.cpu.flags) = alu::compute(op.data_op(), left, right, self.cpu.flags);
            }
            Operation::Unary { op, rd, rm } => self.set(rd, unary(op, self.cpu[rm])),

            Operation::Multiply { .. }
            | Operation::MultiplyLong { .. }
            | Operation::MultiplyAddAdd { .. }
            | Operation::MultiplyHalves { .. }
            | Operation::MultiplyWordByHalf { .. }
            | Operation::MultiplyHalvesLong { .. }
            | Operation::MultiplyDual { .. }
            | Operation::MultiplyDualLong { .. }
            | Operation::MultiplyHigh { .. } => self.multiply(operation),

            Operation::SumOfDifferences { .. }
            | Operation::Saturating { .. }
            | Operation::Parallel { .. }
            | Operation::Saturate { .. }
            | Operation::SaturateHalves { .. }
            | Operation::Pack { .. }
            | Operation::Extend { .. }
            | Operation::Select { .. } => self.media(operation),

            Operation::Transfer { .. } | Operation::ExtraTransfer { .. } => {
                self.transfer(Transfer::of(operation).ok_or(UNDEFINED)?)?;
            }
            Operation::Multiple { .. } => self.block(Block::of(operation).ok_or(UNDEFINED)?)?,
            Operation::Swap {
                byte,
                rt,
                source,
                base,
            } => self.swap(byte, rt, source, base)?,
            Operation::LoadExclusive { size, rt, base } => self.load_exclusive(size, rt, base)?,
            Operation::StoreExclusive {
                size,
                status,
                rt,
                base,
            } => self.store_exclusive(size, status, rt, base)?,
            Operation::ClearExclusive => self.cpu.exclusive = None,
            Operation::Preload { .. } | Operation::Hint(_) => {}

            Operation::Branch { link, offset } => self.branch(link, offset.target(address)),
            Operation::BranchExchange { link, rm } => self.branch(link, self.cpu[rm]),
            Operation::BranchJazelle { rm } => self.branch(false, self.cpu[rm]),
            Operation::CallThumb { .. } => return Err(Trap::Fault(Cause::Thumb)),

            Operation::ReadStatus { rd } => self.set(rd, self.cpu.status()),
            Operation::WriteStatus { fields, source } => self.write_status(fields, source),
            Operation::SetEndianness { big } => self.cpu.big_endian = big,
            Operation::Coprocessor { read, rt, register } => {
                self.coprocessor(read, rt, register)?
            }
            Operation::SupervisorCall(_) => return Err(Trap::SystemCall),
            Operation::Breakpoint(_) => return Err(Trap::Fault(Cause::Breakpoint)),
            Operation::Undefined(_) => return Err(UNDEFINED),
        }
        Ok(())
    }

    /// Writes a computed result. On ARMv6, one written to `pc` never selects Thumb.
    pub(super) fn set(&mut self, register: Register, value: u32) {
        match register {
            Register::Pc => self.jump = Some(value & !3),
            _ => self.cpu[register] = value,
        }
    }

    /// A register on its way into the shifter.
    pub(super) fn unshifted(&self, register: Register) -> Shifted {
        Shifted {
            value: self.cpu[register],
            carry: self.cpu.flags.contains(Flags::CARRY),
        }
    }

    fn operand(&self, operand: Operand) -> Shifted {
        match operand {
            Operand::Immediate(immediate) => {
                let value = immediate.value();
                let carry = match immediate.rotation() {
                    0 => self.cpu.flags.contains(Flags::CARRY),
                    _ => alu::is_negative(value),
                };
                Shifted { value, carry }
            }
            Operand::Register(rm, shift) => self.unshifted(rm).by_constant(shift),
            Operand::ShiftedByRegister(rm, kind, rs) => {
                self.unshifted(rm).by(kind, self.cpu[rs] & 0xff)
            }
        }
    }

    fn finish_data(
        &mut self,
        rd: Register,
        (value, flags): (u32, Flags),
        set_flags: bool,
    ) -> Result<(), Trap> {
        if set_flags {
            // With `pc` as its result this returns from an exception, which user code cannot do.
            if rd == Register::Pc {
                return Err(UNDEFINED);
            }
            self.cpu.flags = flags;
        }
        self.set(rd, value);
        Ok(())
    }

    fn branch(&mut self, link: bool, target: u32) {
        if link {
            self.cpu[Register::Lr] = self.cpu[Register::Pc] - 4;
        }
        self.jump = Some(target);
    }

    fn write_status(&mut self, fields: Bits<4>, source: StatusSource) {
        let value = match source {
            StatusSource::Immediate(immediate) => immediate.value(),
            StatusSource::Register(register) => self.cpu[register],
        };
        let status = select_bytes(fields.value(), value, self.cpu.status());
        self.cpu.set_status(status);
    }

    fn coprocessor(
        &mut self,
        read: bool,
        rt: Register,
        register: CoprocessorRegister,
    ) -> Result<(), Trap> {
        match (read, register) {
            _ if rt == Register::Pc => return Err(UNDEFINED),
            (true, CoprocessorRegister::THREAD_POINTER) => self.cpu[rt] = self.cpu.thread_pointer,
            (true, CoprocessorRegister::THREAD_SCRATCH) => self.cpu[rt] = self.cpu.thread_scratch,
            (false, CoprocessorRegister::THREAD_SCRATCH) => self.cpu.thread_scratch = self.cpu[rt],
            (
                false,
                CoprocessorRegister::MEMORY_BARRIER
                | CoprocessorRegister::SYNCHRONISATION_BARRIER
                | CoprocessorRegister::PREFETCH_FLUSH,
            ) => {}
            _ => return Err(UNDEFINED),
        }
        Ok(())
    }
}

fn perform_v7(operation: V7Operation, cpu: &mut Cpu) {
    let (rd, result) = match operation {
        V7Operation::MoveHalf {
            top: false,
            rd,
            value,
        } => (rd, value.into()),
        V7Operation::MoveHalf { rd, value, .. } => (rd, u32::from(value) << 16 | cpu[rd] & 0xffff),
        V7Operation::Divide { rd, rm, .. } if cpu[rm] == 0 => (rd, 0),
        V7Operation::Divide {
            signed: false,
            rd,
            rn,
            rm,
        } => (rd, cpu[rn] / cpu[rm]),
        V7Operation::Divide { rd, rn, rm, .. } => {
            (rd, (cpu[rn] as i32).wrapping_div(cpu[rm] as i32) as u32)
        }
        V7Operation::MultiplySubtract { rd, rn, rm, ra } => {
            (rd, cpu[ra].wrapping_sub(cpu[rn].wrapping_mul(cpu[rm])))
        }
        V7Operation::InsertBits { rd, rn, field } => {
            let inserted = rn.map_or(0, |rn| cpu[rn] << field.lowest());
            (rd, cpu[rd] & !field.mask() | inserted & field.mask())
        }
        V7Operation::ExtractBits {
            signed,
            rd,
            rn,
            field,
        } => {
            let unused = 32 - field.width();
            let at_top = cpu[rn] << (unused - field.lowest());
            match signed {
                true => (rd, (at_top as i32 >> unused) as u32),
                false => (rd, at_top >> unused),
            }
        }
        V7Operation::ReverseBits { rd, rm } => (rd, cpu[rm].reverse_bits()),
        V7Operation::Barrier { .. } => return,
    };
    cpu[rd] = result;
}

/// Byte `n` of `chosen` where bit `n` of `lanes` is set, and of `other` elsewhere.
pub(super) fn select_bytes(lanes: u32, chosen: u32, other: u32) -> u32 {
    let mask = u32::from_le_bytes([1, 2, 4, 8].map(|bit| if lanes & bit == 0 { 0 } else { 0xff }));
    (chosen & mask) | (other & !mask)
}

fn unary(op: UnaryOp, value: u32) -> u32 {
    match op {
        UnaryOp::Clz => value.leading_zeros(),
        UnaryOp::Rev => value.swap_bytes(),
        UnaryOp::Rev16 => value.swap_bytes().rotate_right(16),
        UnaryOp::Revsh => (value as i16).swap_bytes() as u32,
    }
}
