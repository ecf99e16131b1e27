//! Every instruction that a Raspberry Pi's program may hold: the base set, and what came after.

use std::fmt;

use super::*;

/// An instruction of any family. [`Instruction`] is the same for the ARMv6K integer set alone.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct AnyInstruction {
    /// When it takes effect. An operation with no room for a condition ignores it.
    pub condition: Condition,
    /// What it does.
    pub operation: AnyOperation,
}

/// What an instruction of any family does.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(not(feature = "exhaustive"), non_exhaustive)]
pub enum AnyOperation {
    /// The integer operations of ARMv6K.
    Base(Operation),
    /// Those that ARMv7 adds.
    V7(V7Operation),
    /// Floating point, up to VFPv4.
    Float(FloatOperation),
}

impl AnyInstruction {
    /// The instruction that `word` encodes, which encodes back to the same word.
    pub fn decode(word: u32) -> Option<Self> {
        if let Some(base) = Instruction::decode(word) {
            return Some(base.into());
        }
        let operation = (V7Operation::decode(Word(word)).map(AnyOperation::V7))
            .or_else(|| FloatOperation::decode(Word(word)).map(AnyOperation::Float))?;
        let instruction =
            operation.when(Condition::from_code(word >> 28).unwrap_or(Condition::Always));
        (instruction.encode() == word).then_some(instruction)
    }

    /// The instruction, if it is of the base set.
    #[inline]
    pub fn base(self) -> Option<Instruction> {
        Some(self.operation.base()?.when(self.condition))
    }

    /// The instruction's word.
    pub fn encode(self) -> u32 {
        let condition = self.condition.code() << 28;
        match self.operation {
            AnyOperation::Base(operation) => operation.when(self.condition).encode(),
            AnyOperation::V7(barrier @ V7Operation::Barrier { .. }) => barrier.bits(),
            AnyOperation::V7(operation) => condition | operation.bits(),
            AnyOperation::Float(operation) => condition | operation.bits(),
        }
    }
}

impl AnyOperation {
    /// This operation under `condition`.
    pub const fn when(self, condition: Condition) -> AnyInstruction {
        AnyInstruction {
            condition,
            operation: self,
        }
    }

    /// The operation, if it is of the base set. No other jumps, or makes a system call.
    #[inline]
    pub const fn base(self) -> Option<Operation> {
        match self {
            Self::Base(operation) => Some(operation),
            Self::V7(_) | Self::Float(_) => None,
        }
    }

    /// What the operation reads and writes.
    pub fn effects(self) -> Effects {
        match self {
            Self::Base(operation) => operation.effects(),
            Self::V7(operation) => operation.effects(),
            Self::Float(operation) => operation.effects(),
        }
    }
}

impl From<Instruction> for AnyInstruction {
    fn from(base: Instruction) -> Self {
        AnyOperation::Base(base.operation).when(base.condition)
    }
}

/// In GNU's unified syntax.
impl fmt::Display for AnyInstruction {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.operation {
            AnyOperation::Base(operation) => operation.when(self.condition).fmt(out),
            AnyOperation::V7(operation) => operation.write(self.condition, out),
            AnyOperation::Float(operation) => operation.write(self.condition, out),
        }
    }
}
