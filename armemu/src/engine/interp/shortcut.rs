//! Pre-decoded forms of the common instructions, which run without a second dispatch.
//!
//! Invariants: a shortcut does exactly what [`execute`] does, for little-endian data. It names
//! `pc` only as the register that a jump writes, because the running loop does not keep `pc`.

use armasm::isa::{
    AnyOperation, Block, DataOp, HighAccumulate, Indexing, LongMultiplyOp, MoveOp, Offset, Operand,
    Operation, Register, Shift, ShiftKind, Transfer, Width,
};

use super::alu;
use super::execute::{Executor, execute};
use crate::machine::alignment;
use crate::machine::cpu::Cpu;
use crate::machine::fault::Trap;
use crate::machine::memory::Memory;

/// A constant or a shifted register, in a form that is evaluated without a branch.
#[derive(Clone, Copy)]
pub(super) struct Term {
    register: Register,
    /// The register goes in the top of 64 bits, which then shift right arithmetically by this.
    distance: u8,
    keep: u32,
    invert: u32,
}

impl Term {
    fn constant(value: u32) -> Self {
        Self {
            // The `pc` in the register file is seldom written, so reading it waits for nothing.
            register: Register::Pc,
            distance: 0,
            keep: 0,
            invert: value,
        }
    }

    fn shifted(register: Register, shift: Shift) -> Option<Self> {
        let amount = shift.amount();
        let (distance, keep) = match shift.kind() {
            ShiftKind::Lsl => (32 - amount, u32::MAX),
            ShiftKind::Lsr => (32 + amount, u32::MAX.unbounded_shr(amount)),
            ShiftKind::Asr => (32 + amount, u32::MAX),
            ShiftKind::Ror => return None,
        };
        (register != Register::Pc).then_some(Self {
            register,
            distance: distance.min(63) as u8,
            keep,
            invert: 0,
        })
    }

    fn of(operand: Operand) -> Option<Self> {
        match operand {
            Operand::Immediate(immediate) => Some(Self::constant(immediate.value())),
            Operand::Register(register, shift) => Self::shifted(register, shift),
            Operand::ShiftedByRegister(..) => None,
        }
    }

    fn inverted(self) -> Self {
        let invert = !self.invert;
        Self { invert, ..self }
    }

    #[inline(always)]
    fn value(&self, cpu: &Cpu) -> u32 {
        let top = i64::from(cpu[self.register]) << 32;
        (top.wrapping_shr(self.distance.into()) as u32 & self.keep) ^ self.invert
    }
}

/// Fields are in the order of assembly language: the result first.
#[derive(Clone, Copy)]
#[repr(u8)]
pub(super) enum Shortcut {
    Undecoded,
    MoveConstant(Register, u32),
    MoveRegister(Register, Register),
    Move(Register, Term),
    AddConstant(Register, Register, u32),
    Add(Register, Register, Term),
    Subtract(Register, Register, Term),
    ReverseSubtract(Register, Register, Term),
    And(Register, Register, Term),
    Or(Register, Register, Term),
    ExclusiveOr(Register, Register, Term),
    AddSettingFlags(Register, Register, Term),
    SubtractSettingFlags(Register, Register, Term),
    AndSettingSign(Register, Register, Term),
    CompareConstant(Register, u32),
    Compare(Register, Term),
    CompareNegated(Register, Term),
    Test(Register, Term),
    Multiply(Register, Register, Register),
    MultiplyAdd(Register, Register, Register, Register),
    MultiplyHigh(Register, Register, Register),
    MultiplySigned([Register; 2], Register, Register),
    MultiplyUnsigned([Register; 2], Register, Register),
    LoadAtOffset(Register, Register, u32),
    StoreAtOffset(Register, Register, u32),
    Load(Register, Register, Term),
    Store(Register, Register, Term),
    LoadByte(Register, Register, Term),
    StoreByte(Register, Register, Term),
    LoadStepping(Register, Register, Steps),
    StoreStepping(Register, Register, Steps),
    Block(Block),
    Jump(u32),
    Call(u32),
    JumpToRegister(Register),
    General(AnyOperation),
}

/// What write-back addressing adds to its base: for the access, and for good.
#[derive(Clone, Copy)]
pub(super) struct Steps {
    access: u32,
    base: u32,
}

/// What happens after an instruction.
pub(super) enum Flow {
    Next,
    Jump(u32),
    /// The instruction is done, and shortcuts no longer apply.
    BigEndian,
}

impl Shortcut {
    pub(super) fn choose(operation: AnyOperation, address: u32, memory: &Memory) -> Self {
        let special = operation
            .base()
            .and_then(|base| Self::special(base, address, memory));
        special.unwrap_or(Self::General(operation))
    }

    fn special(operation: Operation, address: u32, memory: &Memory) -> Option<Self> {
        let plain = |registers: &[Register]| !registers.contains(&Register::Pc);
        Some(match operation {
            _ if alignment::realigns(operation) => return None,
            Operation::Move {
                op,
                set_flags: false,
                rd,
                operand,
            } if plain(&[rd]) => match (op, operand, Term::of(operand)?) {
                (MoveOp::Mvn, _, term) => Self::Move(rd, term.inverted()),
                (_, Operand::Immediate(value), _) => Self::MoveConstant(rd, value.value()),
                (_, Operand::Register(rm, Shift::NONE), _) => Self::MoveRegister(rd, rm),
                (_, _, term) => Self::Move(rd, term),
            },
            Operation::Data {
                op,
                set_flags,
                rd,
                rn,
                operand,
            } if plain(&[rd, rn]) => Self::data(op, set_flags, rd, rn, operand)?,
            Operation::Compare { op, rn, operand } if plain(&[rn]) => {
                match (op.data_op(), operand, Term::of(operand)?) {
                    (DataOp::Sub, Operand::Immediate(value), _) => {
                        Self::CompareConstant(rn, value.value())
                    }
                    (DataOp::Sub, _, term) => Self::Compare(rn, term),
                    (DataOp::Add, _, term) => Self::CompareNegated(rn, term),
                    (DataOp::And, _, term) if operand.keeps_carry() => Self::Test(rn, term),
                    _ => return None,
                }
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
                registers, load, ..
            } if load || !registers.contains(Register::Pc) => Self::Block(Block::of(operation)?),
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
        let term = Term::of(operand)?;
        Some(match (op, set_flags, operand) {
            (DataOp::Add, false, Operand::Immediate(value)) => {
                Self::AddConstant(rd, rn, value.value())
            }
            (DataOp::Sub, false, Operand::Immediate(value)) => {
                Self::AddConstant(rd, rn, value.value().wrapping_neg())
            }
            (DataOp::Add, false, _) => Self::Add(rd, rn, term),
            (DataOp::Sub, false, _) => Self::Subtract(rd, rn, term),
            (DataOp::Rsb, false, _) => Self::ReverseSubtract(rd, rn, term),
            (DataOp::And, false, _) => Self::And(rd, rn, term),
            (DataOp::Bic, false, _) => Self::And(rd, rn, term.inverted()),
            (DataOp::Orr, false, _) => Self::Or(rd, rn, term),
            (DataOp::Eor, false, _) => Self::ExclusiveOr(rd, rn, term),
            (DataOp::Add, true, _) => Self::AddSettingFlags(rd, rn, term),
            (DataOp::Sub, true, _) => Self::SubtractSettingFlags(rd, rn, term),
            (DataOp::And, true, _) if operand.keeps_carry() => Self::AndSettingSign(rd, rn, term),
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
        if rt == Register::Pc {
            return None;
        }
        if base == Register::Pc {
            let value = memory.fixed_word(transfer.literal_address(here)?)?;
            return Some(Self::MoveConstant(rt, value));
        }
        let constant = transfer.constant_offset().map(|offset| offset as u32);
        if address.indexing != Indexing::Offset {
            let step = constant.filter(|_| width == Width::Word)?;
            let access = if transfer.offsets_first() { step } else { 0 };
            let shortcut = if load {
                Self::LoadStepping
            } else {
                Self::StoreStepping
            };
            return Some(shortcut(rt, base, Steps { access, base: step }));
        }
        let term = match address.offset {
            Offset::Register(rm, shift) if !address.subtract => Term::shifted(rm, shift)?,
            _ => Term::constant(constant?),
        };
        Some(match (load, width, constant) {
            (true, Width::Word, Some(offset)) => Self::LoadAtOffset(rt, base, offset),
            (false, Width::Word, Some(offset)) => Self::StoreAtOffset(rt, base, offset),
            (true, Width::Word, None) => Self::Load(rt, base, term),
            (false, Width::Word, None) => Self::Store(rt, base, term),
            (true, Width::Byte, _) => Self::LoadByte(rt, base, term),
            (false, Width::Byte, _) => Self::StoreByte(rt, base, term),
            _ => return None,
        })
    }

    /// Performs the instruction at `address`, whose condition holds.
    #[inline(always)]
    pub(super) fn run(
        &self,
        address: u32,
        cpu: &mut Cpu,
        memory: &mut Memory,
    ) -> Result<Flow, Trap> {
        let sum = |cpu: &Cpu, rn: Register, term: &Term| cpu[rn].wrapping_add(term.value(cpu));
        match *self {
            Self::Undecoded => unreachable!("a slot is decoded before it runs"),
            Self::MoveConstant(rd, value) => cpu[rd] = value,
            Self::MoveRegister(rd, rm) => cpu[rd] = cpu[rm],
            Self::Move(rd, ref term) => cpu[rd] = term.value(cpu),
            Self::AddConstant(rd, rn, value) => cpu[rd] = cpu[rn].wrapping_add(value),
            Self::Add(rd, rn, ref term) => cpu[rd] = sum(cpu, rn, term),
            Self::Subtract(rd, rn, ref term) => cpu[rd] = cpu[rn].wrapping_sub(term.value(cpu)),
            Self::ReverseSubtract(rd, rn, ref term) => {
                cpu[rd] = term.value(cpu).wrapping_sub(cpu[rn])
            }
            Self::And(rd, rn, ref term) => cpu[rd] = cpu[rn] & term.value(cpu),
            Self::Or(rd, rn, ref term) => cpu[rd] = cpu[rn] | term.value(cpu),
            Self::ExclusiveOr(rd, rn, ref term) => cpu[rd] = cpu[rn] ^ term.value(cpu),
            Self::AddSettingFlags(rd, rn, ref term) => {
                (cpu[rd], cpu.flags) = alu::add(cpu[rn], term.value(cpu));
            }
            Self::SubtractSettingFlags(rd, rn, ref term) => {
                (cpu[rd], cpu.flags) = alu::subtract(cpu[rn], term.value(cpu));
            }
            Self::AndSettingSign(rd, rn, ref term) => cpu[rd] = test(cpu, rn, term),
            Self::CompareConstant(rn, value) => (_, cpu.flags) = alu::subtract(cpu[rn], value),
            Self::Compare(rn, ref term) => (_, cpu.flags) = alu::subtract(cpu[rn], term.value(cpu)),
            Self::CompareNegated(rn, ref term) => {
                (_, cpu.flags) = alu::add(cpu[rn], term.value(cpu))
            }
            Self::Test(rn, ref term) => _ = test(cpu, rn, term),
            Self::Multiply(rd, rn, rm) => cpu[rd] = cpu[rn].wrapping_mul(cpu[rm]),
            Self::MultiplyAdd(rd, rn, rm, addend) => {
                cpu[rd] = cpu[rn].wrapping_mul(cpu[rm]).wrapping_add(cpu[addend]);
            }
            Self::MultiplyHigh(rd, rn, rm) => cpu[rd] = (signed_product(cpu, rn, rm) >> 32) as u32,
            Self::MultiplyUnsigned([low, high], rn, rm) => {
                let product = u64::from(cpu[rn]) * u64::from(cpu[rm]);
                (cpu[low], cpu[high]) = (product as u32, (product >> 32) as u32);
            }
            Self::MultiplySigned([low, high], rn, rm) => {
                let product = signed_product(cpu, rn, rm);
                (cpu[low], cpu[high]) = (product as u32, (product >> 32) as u32);
            }
            Self::LoadAtOffset(rt, base, offset) => {
                cpu[rt] = memory.load_word(cpu[base].wrapping_add(offset))?;
            }
            Self::StoreAtOffset(rt, base, offset) => {
                memory.store_word(cpu[base].wrapping_add(offset), cpu[rt])?;
            }
            Self::Load(rt, base, ref term) => cpu[rt] = memory.load_word(sum(cpu, base, term))?,
            Self::Store(rt, base, ref term) => memory.store_word(sum(cpu, base, term), cpu[rt])?,
            Self::LoadByte(rt, base, ref term) => {
                cpu[rt] = u8::from_le_bytes(memory.load(sum(cpu, base, term))?).into();
            }
            Self::StoreByte(rt, base, ref term) => {
                memory.store(sum(cpu, base, term), [cpu[rt] as u8])?
            }
            Self::LoadStepping(rt, base, steps) => {
                let value = memory.load_word(cpu[base].wrapping_add(steps.access))?;
                cpu[base] = cpu[base].wrapping_add(steps.base);
                cpu[rt] = value;
            }
            Self::StoreStepping(rt, base, steps) => {
                memory.store_word(cpu[base].wrapping_add(steps.access), cpu[rt])?;
                cpu[base] = cpu[base].wrapping_add(steps.base);
            }
            Self::Block(block) => {
                let jump = None;
                let mut executor = Executor { cpu, memory, jump };
                executor.block(block)?;
                return Ok(executor.jump.map_or(Flow::Next, Flow::Jump));
            }
            Self::Jump(target) => return Ok(Flow::Jump(target)),
            Self::Call(target) => {
                cpu[Register::Lr] = address + 4;
                return Ok(Flow::Jump(target));
            }
            Self::JumpToRegister(rm) => return Ok(Flow::Jump(cpu[rm])),
            Self::General(ref operation) => match execute(operation, address, cpu, memory)? {
                Some(target) => return Ok(Flow::Jump(target)),
                None if cpu.big_endian => return Ok(Flow::BigEndian),
                None => {}
            },
        }
        Ok(Flow::Next)
    }
}

#[inline(always)]
fn signed_product(cpu: &Cpu, rn: Register, rm: Register) -> i64 {
    i64::from(cpu[rn] as i32) * i64::from(cpu[rm] as i32)
}

/// `rn & term`, with N and Z set from it.
#[inline(always)]
fn test(cpu: &mut Cpu, rn: Register, term: &Term) -> u32 {
    let value = cpu[rn] & term.value(cpu);
    cpu.flags = cpu.flags.with_sign(alu::is_negative(value), value == 0);
    value
}
