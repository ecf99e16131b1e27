//! Which instructions are translated, and what each does to the flags and to control.

use armasm::isa::{
    Condition, CoprocessorRegister, DataOp, ExtendFrom, HighAccumulate, Instruction, Offset,
    Operand, Operation, Register, Shift, UnaryOp,
};

use crate::cpu::Flags;
use crate::memory::Memory;
use crate::semantics::{Block, Transfer, compared_by, keeps_carry};

impl Flags {
    pub(super) const NONE: Self = Self::new(false, false, false, false);
    pub(super) const ALL: Self = Self::new(true, true, true, true);
}

/// Where control goes when an instruction's condition holds.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Control {
    Next,
    Jump(u32),
    Call(u32),
    IndirectJump,
    IndirectCall,
    /// An indirect jump that looks like a return. It is only a guess, checked when it runs.
    Return,
}

#[derive(Clone, Copy)]
pub(super) struct Summary {
    pub(super) instruction: Instruction,
    /// The flags that the operation may read, besides those of its condition.
    pub(super) reads: Flags,
    /// The flags that the operation is sure to write.
    pub(super) writes: Flags,
    pub(super) control: Control,
}

impl Summary {
    /// `None` if the instruction at `address` is left to the interpreter.
    pub(super) fn at(address: u32, memory: &Memory) -> Option<Self> {
        let instruction = Instruction::decode(memory.fixed_word(address)?)?;
        let (reads, writes) = flag_effects(instruction.operation);
        let control = control(instruction.operation, address)?;
        Some(Self {
            instruction,
            reads,
            writes,
            control,
        })
    }

    pub(super) fn is_conditional(&self) -> bool {
        self.instruction.condition != Condition::Always
    }
}

pub(super) fn is_logical(op: DataOp) -> bool {
    matches!(op, DataOp::And | DataOp::Eor | DataOp::Orr | DataOp::Bic)
}

pub(super) fn flags_tested(condition: Condition) -> Flags {
    use Condition::*;
    match condition {
        Eq | Ne => Flags::ZERO,
        Cs | Cc => Flags::CARRY,
        Mi | Pl => Flags::NEGATIVE,
        Vs | Vc => Flags::OVERFLOW,
        Hi | Ls => Flags::CARRY | Flags::ZERO,
        Ge | Lt => Flags::NEGATIVE | Flags::OVERFLOW,
        Gt | Le => Flags::NEGATIVE | Flags::OVERFLOW | Flags::ZERO,
        Always => Flags::NONE,
    }
}

fn flag_effects(operation: Operation) -> (Flags, Flags) {
    let sign = Flags::NEGATIVE | Flags::ZERO;
    let (op, set_flags, operand) = match operation {
        Operation::Data {
            op,
            set_flags,
            operand,
            ..
        } => (op, set_flags, operand),
        Operation::Move {
            set_flags, operand, ..
        } => (DataOp::Orr, set_flags, operand),
        Operation::Compare { op, operand, .. } => (compared_by(op), true, operand),
        Operation::Multiply {
            set_flags: true, ..
        }
        | Operation::MultiplyLong {
            set_flags: true, ..
        } => return (Flags::NONE, sign),
        _ => return (Flags::NONE, Flags::NONE),
    };
    let reads_carry = matches!(op, DataOp::Adc | DataOp::Sbc | DataOp::Rsc)
        || matches!(operand, Operand::Register(_, Shift::RRX));
    // A shift by a register keeps the carry when the amount is zero.
    let may_keep_carry = keeps_carry(operand) || matches!(operand, Operand::ShiftedByRegister(..));
    let writes = match (set_flags, is_logical(op)) {
        (false, _) => Flags::NONE,
        (true, false) => Flags::ALL,
        (true, true) if may_keep_carry => sign,
        (true, true) => sign | Flags::CARRY,
    };
    (
        if reads_carry {
            Flags::CARRY
        } else {
            Flags::NONE
        },
        writes,
    )
}

/// `None` for an operation that is not translated.
fn control(operation: Operation, address: u32) -> Option<Control> {
    let avoiding_pc =
        |registers: &[Register]| (!registers.contains(&Register::Pc)).then_some(Control::Next);
    let jump_or_return = |is_return| {
        if is_return {
            Control::Return
        } else {
            Control::IndirectJump
        }
    };
    match operation {
        Operation::Data {
            rd: Register::Pc,
            set_flags,
            ..
        }
        | Operation::Move {
            rd: Register::Pc,
            set_flags,
            ..
        } => {
            let is_return = operation == Operation::mov(Register::Pc, Register::Lr);
            (!set_flags).then_some(jump_or_return(is_return))
        }
        Operation::Data { .. }
        | Operation::Move { .. }
        | Operation::Compare { .. }
        | Operation::Preload { .. }
        | Operation::Hint(_) => Some(Control::Next),

        Operation::Multiply {
            rd,
            rn,
            rm,
            accumulate,
            ..
        }
        | Operation::MultiplyHalves {
            rd,
            rn,
            rm,
            accumulate,
            ..
        } => avoiding_pc(&[rd, rn, rm, accumulate.unwrap_or(rd)]),
        Operation::MultiplyLong {
            low, high, rn, rm, ..
        } => avoiding_pc(&[low, high, rn, rm]),
        Operation::MultiplyHigh {
            round: false,
            rd,
            rn,
            rm,
            accumulate,
        } => match accumulate {
            HighAccumulate::None => avoiding_pc(&[rd, rn, rm]),
            HighAccumulate::Add(ra) => avoiding_pc(&[rd, rn, rm, ra]),
            HighAccumulate::SubtractFrom(_) => None,
        },
        Operation::Extend {
            from: ExtendFrom::Byte | ExtendFrom::Halfword,
            rd,
            rm,
            ..
        }
        | Operation::Unary {
            op: UnaryOp::Clz | UnaryOp::Rev | UnaryOp::Rev16,
            rd,
            rm,
        } => avoiding_pc(&[rd, rm]),
        Operation::Coprocessor {
            read: true,
            rt,
            register: CoprocessorRegister::THREAD_POINTER,
        } => avoiding_pc(&[rt]),

        Operation::Transfer { .. } | Operation::ExtraTransfer { .. } => {
            let Transfer {
                load, rt, address, ..
            } = Transfer::of(operation)?;
            match address.offset {
                Offset::Register(_, Shift::RRX) => None,
                _ if load && rt == Register::Pc => {
                    Some(jump_or_return(address.base == Register::Sp))
                }
                _ => Some(Control::Next),
            }
        }
        Operation::Multiple { .. } => {
            let block = Block::of(operation)?;
            let loads_pc = block.load && block.registers.contains(Register::Pc);
            Some(if loads_pc {
                Control::Return
            } else {
                Control::Next
            })
        }

        Operation::Branch {
            link: false,
            offset,
        } => Some(Control::Jump(offset.target(address))),
        Operation::Branch { link: true, offset } => Some(Control::Call(offset.target(address))),
        Operation::BranchExchange { link: false, rm } => Some(jump_or_return(rm == Register::Lr)),
        Operation::BranchExchange { link: true, .. } => Some(Control::IndirectCall),
        _ => None,
    }
}
