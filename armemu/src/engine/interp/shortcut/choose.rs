//! Chooses the shortcut for an instruction, and fuses guards.

use armasm::isa::Register::Pc;
use armasm::isa::{
    AnyOperation, Block, Condition, DataOp, ExtendFrom, HighAccumulate, Indexing, LongMultiplyOp,
    MoveOp, Offset, Operand, Operation, Register, Shift, ShiftKind, Transfer, UnaryOp, Width,
};

use super::operands::{Passing, Term, negated};
use super::{Shortcut, Steps};
use crate::machine::alignment;
use crate::machine::cpu::TruthTable;
use crate::machine::memory::Memory;

impl Shortcut {
    pub(crate) fn choose(operation: AnyOperation, address: u32, memory: &Memory) -> Self {
        let special = operation
            .base()
            .and_then(|base| Self::special(base, address, memory));
        special.unwrap_or(Self::General(operation))
    }

    fn special(operation: Operation, address: u32, memory: &Memory) -> Option<Self> {
        let plain = |registers: &[Register]| !registers.contains(&Pc);
        Some(match operation {
            _ if alignment::realigns(operation) => return None,
            Operation::Move {
                op: MoveOp::Mov,
                set_flags: false,
                rd,
                operand: Operand::ShiftedByRegister(rm, ShiftKind::Lsr, rs),
            } if plain(&[rd, rm, rs]) => Self::ShiftByRegister(rd, rm, rs),
            Operation::Move {
                op,
                set_flags: false,
                rd,
                operand,
            } if plain(&[rd]) => match (op, operand, Term::of(operand)?) {
                (MoveOp::Mvn, _, term) => Self::Move(rd, term.inverted()),
                (_, Operand::Immediate(value), _) => Self::MoveConstant(rd, value.value()),
                (_, Operand::Register(rm, Shift::NONE), _) => Self::MoveRegister(rd, rm),
                (_, Operand::Register(rm, shift), _) if shift.kind() == ShiftKind::Asr => {
                    Self::ShiftRight(rd, rm, shift.amount().min(31) as u8)
                }
                (_, _, term) => Self::Move(rd, term),
            },
            Operation::Move {
                op: MoveOp::Mov,
                set_flags: true,
                rd,
                operand: operand @ Operand::Register(rm, Shift::NONE),
            } if plain(&[rd]) => Self::Masking(rd, rm, Term::of(operand)?),
            Operation::Extend {
                signed: false,
                from: ExtendFrom::Byte,
                rd,
                add: None,
                rm,
                rotate_bytes,
            } if plain(&[rd, rm]) && rotate_bytes.value() == 0 => Self::AndConstant(rd, rm, 0xff),
            Operation::Unary {
                op: UnaryOp::Clz,
                rd,
                rm,
            } if plain(&[rd, rm]) => Self::CountZeros(rd, rm),
            Operation::Data {
                op,
                set_flags,
                rd,
                rn,
                operand,
            } if plain(&[rd, rn]) => Self::data(op, set_flags, rd, rn, operand)?,
            Operation::Compare { op, rn, operand } if plain(&[rn]) => {
                Self::data(op.data_op(), true, Pc, rn, operand)?
            }
            Operation::Multiply {
                set_flags: false,
                rd,
                rn,
                rm,
                accumulate,
            } if plain(&[rd, rn, rm, accumulate.unwrap_or(rd)]) => match accumulate {
                None => Self::Multiply(rd, rn, rm),
                Some(addend) => Self::MultiplyAdd(rd, rn, rm, addend),
            },
            Operation::MultiplyHigh {
                round: false,
                rd,
                rn,
                rm,
                accumulate: HighAccumulate::None,
            } if plain(&[rd, rn, rm]) => Self::MultiplyHigh(rd, rn, rm),
            Operation::MultiplyLong {
                op,
                set_flags: false,
                low,
                high,
                rn,
                rm,
            } if plain(&[low, high, rn, rm]) => match op {
                LongMultiplyOp::Smull => Self::MultiplySigned([low, high], rn, rm),
                LongMultiplyOp::Umull => Self::MultiplyUnsigned([low, high], rn, rm),
                LongMultiplyOp::Smlal | LongMultiplyOp::Umlal => return None,
            },
            Operation::Multiple {
                registers,
                load,
                base,
                ..
            } if !registers.contains(base) && (load || !registers.contains(Pc)) => {
                Self::Block(Block::of(operation)?)
            }
            Operation::Branch {
                link: false,
                offset,
            } => Self::Jump(offset.target(address)),
            Operation::Branch { link: true, offset } => Self::Call(offset.target(address)),
            Operation::BranchExchange { link: false, rm } if plain(&[rm]) => {
                Self::JumpToRegister(rm)
            }
            _ => Self::transfer(Transfer::of(operation)?, address, memory)?,
        })
    }

    fn data(
        op: DataOp,
        set_flags: bool,
        rd: Register,
        rn: Register,
        operand: Operand,
    ) -> Option<Self> {
        use DataOp::*;
        use Operand::Immediate;
        let term = Term::of(operand)?;
        Some(match (op, set_flags, operand) {
            (Add, false, Immediate(value)) => Self::AddConstant(rd, rn, value.value()),
            (Sub, false, Immediate(value)) => {
                Self::AddConstant(rd, rn, value.value().wrapping_neg())
            }
            (Add, false, Operand::Register(rm, Shift::NONE)) => Self::AddRegister(rd, rn, rm),
            (Add | Sub, false, Operand::Register(rm, shift))
                if let Some(factor) = factor(shift, op == Sub) =>
            {
                Self::AddScaled(rd, rn, rm, factor)
            }
            (Add, false, _) => Self::Add(rd, rn, term),
            (Adc, false, _) => Self::AddWithCarry(rd, rn, term),
            (Sub, false, _) => Self::Subtract(rd, rn, term),
            (Rsb, false, _) => Self::ReverseSubtract(rd, rn, term),
            (And, false, Immediate(mask)) => Self::AndConstant(rd, rn, mask.value()),
            (And, false, _) => Self::And(rd, rn, term),
            (Bic, false, _) => Self::And(rd, rn, term.inverted()),
            (Orr, false, _) => Self::Or(rd, rn, term),
            (Eor, false, _) => Self::ExclusiveOr(rd, rn, term),
            (Sub, true, Immediate(value)) => Self::SubtractingConstant(rd, rn, value.value()),
            (Add, true, Immediate(value)) if let Some(negated) = negated(value.value()) => {
                Self::SubtractingConstant(rd, rn, negated)
            }
            (Add, true, _) => Self::Adding(rd, rn, term),
            (Sub, true, _) => Self::Subtracting(rd, rn, term),
            (And, true, _) if operand.keeps_carry() => Self::Masking(rd, rn, term),
            (Eor, true, _) if operand.keeps_carry() => Self::Differing(rd, rn, term),
            _ => return None,
        })
    }

    fn transfer(transfer: Transfer, here: u32, memory: &Memory) -> Option<Self> {
        let Transfer {
            load,
            width,
            rt,
            address,
            ..
        } = transfer;
        let base = address.base;
        if rt == Pc {
            return None;
        }
        if base == Pc {
            let value = memory.fixed_word(transfer.literal_address(here)?)?;
            return Some(Self::MoveConstant(rt, value));
        }
        let constant = transfer.constant_offset().map(|offset| offset as u32);
        if address.indexing != Indexing::Offset || width == Width::Doubleword {
            let step = constant?;
            let steps = Steps {
                access: if transfer.offsets_first() { step } else { 0 },
                base: if transfer.writes_back() { step } else { 0 },
            };
            return Some(match (load, width) {
                (true, Width::Word) => Self::LoadStepping(rt, base, steps),
                (false, Width::Word) => Self::StoreStepping(rt, base, steps),
                (true, Width::Doubleword) => Self::LoadPair([rt, rt.partner()?], base, steps),
                (false, Width::Doubleword) => Self::StorePair([rt, rt.partner()?], base, steps),
                _ => return None,
            });
        }
        // Compilers that keep a frame pointer reach their variables below it.
        let is_local = base == Register::Sp || (base == Register::R11 && address.subtract);
        Some(match (load, width, address.offset) {
            (true, Width::Word, Offset::Register(index, shift)) if index != Pc => {
                Self::LoadScaled(rt, base, index, factor(shift, address.subtract)?)
            }
            (false, Width::Word, Offset::Register(index, shift)) if index != Pc => {
                Self::StoreScaled(rt, base, index, factor(shift, address.subtract)?)
            }
            (true, Width::Word, _) if is_local => Self::LoadLocal(rt, base, constant?),
            (false, Width::Word, _) if is_local => Self::StoreLocal(rt, base, constant?),
            (true, Width::Word, _) => Self::LoadAtOffset(rt, base, constant?),
            (false, Width::Word, _) => Self::StoreAtOffset(rt, base, constant?),
            (_, Width::Byte, offset) => {
                let term = match offset {
                    Offset::Register(rm, shift) if !address.subtract => Term::shifted(rm, shift)?,
                    _ => Term::constant(constant?),
                };
                let shortcut = if load {
                    Self::LoadByte
                } else {
                    Self::StoreByte
                };
                shortcut(rt, base, term)
            }
            _ => return None,
        })
    }

    /// One shortcut that does this one's work, and then guards the next with `condition`.
    pub(crate) fn guarding(self, condition: Condition) -> Option<Self> {
        use Condition::*;
        Some(match (self, condition) {
            (Self::SubtractingConstant(rd, rn, value), _) => {
                Self::GuardConstant(rd, rn, value, Passing::of(condition, value)?)
            }
            (Self::Subtracting(Pc, rn, term), _)
                if let Some(rm) = term.as_register()
                    && let Some(guard) = comparing_guard(condition) =>
            {
                guard(rn, rm)
            }
            (Self::Subtracting(Pc, rn, term), Ne) => Self::GuardDifferent(rn, term),
            (Self::Subtracting(rd, rn, term), _) => {
                Self::GuardSubtracting(rd, rn, TruthTable::of(condition), term)
            }
            (Self::Adding(rd, rn, term), Vs) => Self::GuardOverflow(rd, rn, term.as_register()?),
            (Self::Masking(rd, rn, term), Eq | Ne) => {
                Self::GuardMasking(rd, rn, condition == Eq, term)
            }
            _ => return None,
        })
    }
}

/// The guard that compares two registers for this condition.
fn comparing_guard(condition: Condition) -> Option<fn(Register, Register) -> Shortcut> {
    use Condition::*;
    Some(match condition {
        Eq => Shortcut::GuardEqual,
        Ne => Shortcut::GuardUnequal,
        Lt => Shortcut::GuardLess,
        Le => Shortcut::GuardAtMost,
        Gt => Shortcut::GuardGreater,
        Ge => Shortcut::GuardAtLeast,
        Cc => Shortcut::GuardLower,
        Ls => Shortcut::GuardLowerOrSame,
        Hi => Shortcut::GuardHigher,
        Cs => Shortcut::GuardHigherOrSame,
        Mi | Pl | Vs | Vc | Always => return None,
    })
}

/// What a shift multiplies by, if it is to the left.
fn factor(shift: Shift, negative: bool) -> Option<u32> {
    let one = if negative { u32::MAX } else { 1 };
    (shift.kind() == ShiftKind::Lsl).then(|| one << shift.amount())
}
