//! Operands, flags and conditions, in forms that the host evaluates without a branch.

use armasm::isa::{Condition, Flags, Operand, Register, Shift, ShiftKind};

use crate::engine::interp::alu;
use crate::machine::cpu::Cpu;

const SIGN: u32 = 1 << 31;

/// A constant or a shifted register.
#[derive(Clone, Copy)]
pub(crate) struct Term {
    register: Register,
    /// The register goes in the top of 64 bits, which then shift right arithmetically by this.
    distance: u8,
    keep: u32,
    invert: u32,
}

impl Term {
    pub(super) fn constant(value: u32) -> Self {
        Self {
            // It is seldom written, so reading it waits for nothing.
            register: Register::Sp,
            distance: 0,
            keep: 0,
            invert: value,
        }
    }

    pub(super) fn shifted(register: Register, shift: Shift) -> Option<Self> {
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

    pub(super) fn of(operand: Operand) -> Option<Self> {
        match operand {
            Operand::Immediate(immediate) => Some(Self::constant(immediate.value())),
            Operand::Register(register, shift) => Self::shifted(register, shift),
            Operand::ShiftedByRegister(..) => None,
        }
    }

    /// The register, if that is all there is to it.
    pub(super) fn as_register(self) -> Option<Register> {
        ((self.distance, self.keep, self.invert) == (32, u32::MAX, 0)).then_some(self.register)
    }

    pub(super) fn inverted(self) -> Self {
        let invert = !self.invert;
        Self { invert, ..self }
    }

    #[inline(always)]
    pub(super) fn value(&self, cpu: &Cpu) -> u32 {
        let top = i64::from(cpu[self.register]) << 32;
        (top.wrapping_shr(self.distance.into()) as u32 & self.keep) ^ self.invert
    }
}

/// The flags, as the numbers that they come from. Most are never read, and so never worked out.
#[derive(Clone, Copy)]
pub(crate) struct LazyFlags {
    /// N is its sign, and Z says whether its lower half is zero.
    result: i64,
    /// C and V are those of `left - right`.
    left: u32,
    right: u32,
}

impl LazyFlags {
    #[inline(always)]
    pub(crate) fn new(flags: Flags) -> Self {
        let bit = |flag| u32::from(flags.contains(flag));
        let (carry, overflow) = (bit(Flags::CARRY), bit(Flags::OVERFLOW));
        Self {
            result: i64::from(bit(Flags::NEGATIVE)) << 63 | i64::from(1 - bit(Flags::ZERO)),
            // With no V these are 1 - 1 and 0 - 1. With it they are MIN - 1 and 0 - MIN.
            left: carry << (31 * overflow),
            right: 1 << (31 * (overflow & !carry)),
        }
    }

    #[inline(always)]
    pub(crate) fn get(&self) -> Flags {
        let (_, overflow) = (self.left as i32).overflowing_sub(self.right as i32);
        let zero = self.result as u32 == 0;
        Flags::new(self.result < 0, zero, self.carry(), overflow)
    }

    #[inline(always)]
    pub(super) fn carry(&self) -> bool {
        self.left >= self.right
    }

    /// Sets N and Z from `value`, and gives it back.
    #[inline(always)]
    pub(super) fn sign(&mut self, value: u32) -> u32 {
        self.result = (value as i32).into();
        value
    }

    #[inline(always)]
    pub(super) fn subtract(&mut self, left: u32, right: u32) -> u32 {
        (self.left, self.right) = (left, right);
        self.sign(left.wrapping_sub(right))
    }

    #[inline(always)]
    pub(super) fn add(&mut self, left: u32, right: u32) -> u32 {
        match negated(right) {
            Some(negated) => self.subtract(left, negated),
            None => {
                let (sum, flags) = alu::add(left, right);
                *self = Self::new(flags);
                sum
            }
        }
    }
}

/// The number whose subtraction sets the same flags as the addition of this one, if there is one.
#[inline(always)]
pub(super) fn negated(addend: u32) -> Option<u32> {
    (addend & !SIGN != 0).then_some(addend.wrapping_neg())
}

/// The numbers for which a condition holds once a constant is subtracted. They are always one
/// range, which may wrap round.
#[derive(Clone, Copy)]
pub(crate) struct Passing {
    first: u32,
    count: u32,
}

impl Passing {
    /// `None` if that is all of them, or none.
    pub(super) fn of(condition: Condition, constant: u32) -> Option<Self> {
        use Condition::*;
        let (first, count) = match condition {
            Eq | Ne => (constant, 1),
            Cc | Cs => (0, constant),
            Ls | Hi => (0, constant.wrapping_add(1)),
            Lt | Ge => (SIGN, constant ^ SIGN),
            Le | Gt => (SIGN, (constant ^ SIGN).wrapping_add(1)),
            Mi | Pl => (constant ^ SIGN, SIGN),
            Vs | Vc if constant < SIGN => (SIGN, constant),
            Vs | Vc => (constant ^ SIGN, constant.wrapping_neg()),
            Always => return None,
        };
        (count != 0).then_some(match condition {
            Eq | Cc | Ls | Lt | Le | Mi | Vs => Self { first, count },
            _ => Self {
                first: first.wrapping_add(count),
                count: count.wrapping_neg(),
            },
        })
    }

    #[inline(always)]
    pub(super) fn contains(&self, number: u32) -> bool {
        number.wrapping_sub(self.first) < self.count
    }
}
