//! Which instructions are translated, and what each does to the flags and to control.

use armasm::isa::{
    self, AnyInstruction, AnyOperation, Condition, CoprocessorRegister, Effects, ExtendFrom, Flags,
    FloatOperation, HighAccumulate, Operation, Register, UnaryOp, V7Operation,
};

use crate::machine::memory::Memory;

/// Where control goes when an instruction's condition holds. A return is only a guess, which is
/// checked when it runs.
pub(crate) type Control = isa::Control<u32>;

#[derive(Clone, Copy)]
pub(crate) struct Summary {
    pub(crate) instruction: AnyInstruction,
    /// The flags that the operation may read, besides those of its condition.
    pub(crate) reads: Flags,
    /// The flags that the operation is sure to write.
    pub(crate) writes: Flags,
    pub(crate) control: Control,
}

impl Summary {
    /// `None` if the instruction at `address` is left to the interpreter.
    pub(crate) fn at(address: u32, memory: &Memory) -> Option<Self> {
        let instruction = isa::fetch(address, |at| memory.fixed_word(at))?.instruction?;
        let effects = instruction.operation.effects();
        is_translated(instruction.operation, effects).then_some(Self {
            instruction,
            reads: effects.flags_read,
            writes: effects.flags_written,
            control: effects.control.at(address),
        })
    }

    pub(crate) fn is_conditional(&self) -> bool {
        self.instruction.condition != Condition::Always
    }
}

/// What compilers emit is translated. The rest is too rare to be worth the code.
fn is_translated(operation: AnyOperation, effects: Effects) -> bool {
    match operation {
        AnyOperation::Base(operation) => is_usual(operation, effects),
        AnyOperation::V7(operation) => !matches!(operation, V7Operation::ReverseBits { .. }),
        AnyOperation::Float(operation) => !matches!(
            operation,
            FloatOperation::ConvertFixed { .. }
                | FloatOperation::MoveStatus { .. }
                | FloatOperation::ToInteger {
                    truncates: false,
                    ..
                }
        ),
    }
}

fn is_usual(operation: Operation, effects: Effects) -> bool {
    use Operation::*;
    let jumps = effects.writes.contains(Register::Pc);
    let avoids_pc = !jumps && !effects.reads.contains(Register::Pc);
    match operation {
        Data { set_flags, .. } | Move { set_flags, .. } => !(jumps && set_flags),
        Compare { .. } | Preload { .. } | Hint(_) | Branch { .. } | BranchExchange { .. } => true,
        Multiply { .. } | MultiplyHalves { .. } | MultiplyLong { .. } => avoids_pc,
        MultiplyHigh {
            round, accumulate, ..
        } => avoids_pc && !round && !matches!(accumulate, HighAccumulate::SubtractFrom(_)),
        Extend { from, .. } => avoids_pc && from != ExtendFrom::TwoBytes,
        Unary { op, .. } => avoids_pc && op != UnaryOp::Revsh,
        Coprocessor { read, register, .. } => {
            avoids_pc && read && register == CoprocessorRegister::THREAD_POINTER
        }
        // An offset reads the flags only if it is rotated through the carry.
        Transfer { .. } | ExtraTransfer { .. } | Multiple { .. } => {
            effects.memory.is_some() && effects.flags_read == Flags::NONE
        }
        MultiplyAddAdd { .. }
        | MultiplyWordByHalf { .. }
        | MultiplyHalvesLong { .. }
        | MultiplyDual { .. }
        | MultiplyDualLong { .. }
        | SumOfDifferences { .. }
        | Saturating { .. }
        | Parallel { .. }
        | Saturate { .. }
        | SaturateHalves { .. }
        | Pack { .. }
        | Select { .. }
        | Swap { .. }
        | LoadExclusive { .. }
        | StoreExclusive { .. }
        | ClearExclusive
        | BranchJazelle { .. }
        | CallThumb { .. }
        | ReadStatus { .. }
        | WriteStatus { .. }
        | SupervisorCall(_)
        | Breakpoint(_)
        | Undefined(_)
        | SetEndianness { .. } => false,
    }
}
