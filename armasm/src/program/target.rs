//! What a program may declare itself to be for: an architecture and a floating-point unit.

use crate::isa::{FloatOperation, Hint, Operation, Processor, Register, V7Operation};

/// The versions of the architecture that differ in what they assemble to.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Architecture {
    /// ARMv6 and older, where `nop` is `mov r0, r0`.
    V6,
    /// ARMv6K.
    V6K,
    /// ARMv6KZ, as in the Raspberry Pi's ARM1176.
    #[default]
    V6KZ,
    /// ARMv6T2, which has `movw` and the bit fields, and lacks what ARMv6K adds.
    V6T2,
    /// ARMv7-A.
    V7,
    /// ARMv7-A with division, as in the Cortex-A7.
    V7VE,
    /// ARMv8-A, in its 32-bit state.
    V8,
}

impl Architecture {
    pub(crate) fn of(processor: Processor) -> Self {
        match processor {
            Processor::Arm1176 => Self::V6KZ,
            Processor::CortexA7 => Self::V7VE,
            Processor::CortexA53 | Processor::CortexA72 | Processor::CortexA76 => Self::V8,
        }
    }

    /// The first that has `operation`.
    pub(crate) fn needed_by(operation: V7Operation) -> Self {
        match operation {
            V7Operation::MoveHalf { .. }
            | V7Operation::MultiplySubtract { .. }
            | V7Operation::InsertBits { .. }
            | V7Operation::ExtractBits { .. }
            | V7Operation::ReverseBits { .. } => Self::V6T2,
            V7Operation::Barrier { .. } => Self::V7,
            V7Operation::Divide { .. } => Self::V7VE,
        }
    }

    /// Whether it is `other`, or came after it.
    pub(crate) fn reaches(self, other: Self) -> bool {
        self as u8 >= other as u8
    }

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::V6 => "armv6",
            Self::V6K => "armv6k",
            Self::V6KZ => "armv6kz",
            Self::V6T2 => "armv6t2",
            Self::V7 => "armv7-a",
            Self::V7VE => "armv7ve",
            Self::V8 => "armv8-a",
        }
    }

    /// What GNU as writes for `nop`.
    pub(crate) fn nop(self) -> Operation {
        match self {
            Self::V6 | Self::V6T2 => Operation::mov(Register::R0, Register::R0),
            Self::V6K | Self::V6KZ | Self::V7 | Self::V7VE | Self::V8 => Operation::Hint(Hint::Nop),
        }
    }
}

/// A floating-point unit, as `.fpu` chooses it. The default is to have none.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct FloatUnit {
    /// The version of VFP: 2, 3, 4, or 8 for ARMv8's.
    pub(crate) version: u8,
    /// Whether it has `d16` to `d31`.
    pub(crate) has_upper_half: bool,
}

impl FloatUnit {
    pub(crate) const NONE: Self = Self::new(0, false);
    pub(crate) const V2: Self = Self::new(2, false);
    pub(crate) const V3_D16: Self = Self::new(3, false);
    pub(crate) const V3: Self = Self::new(3, true);
    pub(crate) const V4_D16: Self = Self::new(4, false);
    pub(crate) const V4: Self = Self::new(4, true);
    pub(crate) const V8_D16: Self = Self::new(8, false);
    pub(crate) const V8: Self = Self::new(8, true);

    const fn new(version: u8, has_upper_half: bool) -> Self {
        Self {
            version,
            has_upper_half,
        }
    }

    pub(crate) fn of(processor: Processor) -> Self {
        match processor {
            Processor::Arm1176 => Self::V2,
            Processor::CortexA7 => Self::V4,
            Processor::CortexA53 | Processor::CortexA72 | Processor::CortexA76 => Self::V8,
        }
    }

    /// The least that has `operation`.
    pub(crate) fn needed_by(operation: FloatOperation) -> Self {
        use FloatOperation::*;
        let unit = match operation {
            Binary { op, .. } if op.is_fused() => Self::V4_D16,
            Constant { .. } | ConvertFixed { .. } => Self::V3_D16,
            Binary { .. }
            | Unary { .. }
            | Compare { .. }
            | ConvertPrecision { .. }
            | FromInteger { .. }
            | ToInteger { .. }
            | MoveSingle { .. }
            | MoveLane { .. }
            | MovePair { .. }
            | MoveStatus { .. }
            | CopyFlags
            | Transfer { .. }
            | Multiple { .. } => Self::V2,
        };
        let effects = operation.effects();
        match (effects.floats_read.0 | effects.floats_written.0) >> 32 {
            0 => unit,
            _ => unit.with(Self::V3),
        }
    }

    /// The least that has all that either has.
    pub(crate) fn with(self, other: Self) -> Self {
        let has_upper_half = self.has_upper_half || other.has_upper_half;
        Self::new(self.version.max(other.version), has_upper_half)
    }

    pub(crate) fn includes(self, other: Self) -> bool {
        self.with(other) == self
    }

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::V2 => "vfp",
            Self::V3_D16 => "vfpv3-d16",
            Self::V3 => "vfpv3",
            Self::V4_D16 => "vfpv4-d16",
            Self::V4 => "vfpv4",
            Self::V8_D16 => "fpv5-d16",
            Self::V8 => "fp-armv8",
            _ => "softvfp",
        }
    }
}
