//! The four condition flags.

use std::ops::{BitAnd, BitOr, Sub};

use super::Condition;

/// A set of condition flags. As a processor's state, it holds those that are 1.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Flags(u8);

impl Flags {
    /// No flag.
    pub const NONE: Self = Self(0);
    /// N: the result's top bit.
    pub const NEGATIVE: Self = Self(8);
    /// Z: the result is zero.
    pub const ZERO: Self = Self(4);
    /// C: an addition carried, a subtraction did not borrow, or a 1 was shifted out.
    pub const CARRY: Self = Self(2);
    /// V: the signed result did not fit.
    pub const OVERFLOW: Self = Self(1);
    /// N and Z, which are always written together.
    pub const SIGN: Self = Self(12);
    /// All four.
    pub const ALL: Self = Self(15);

    /// The flags for which `true` is given.
    #[inline(always)]
    pub const fn new(negative: bool, zero: bool, carry: bool, overflow: bool) -> Self {
        Self(negative as u8 * 8 + zero as u8 * 4 + carry as u8 * 2 + overflow as u8)
    }

    /// The flags that the low four bits of `bits` stand for, in the order NZCV.
    #[inline(always)]
    pub const fn from_low_bits(bits: u32) -> Self {
        Self(bits as u8 & 15)
    }

    /// The flags as four bits, in the order NZCV.
    #[inline(always)]
    pub const fn bits(self) -> u32 {
        self.0 as u32
    }

    /// Whether each of `flags` is in the set.
    #[inline(always)]
    pub fn contains(self, flags: Self) -> bool {
        self & flags == flags
    }

    /// These flags with N and Z replaced.
    #[inline(always)]
    pub fn with_sign(self, negative: bool, zero: bool) -> Self {
        (self - Self::SIGN) | Self::new(negative, zero, false, false)
    }

    /// The flags that decide whether `condition` holds.
    pub fn tested_by(condition: Condition) -> Self {
        use Condition::*;
        match condition {
            Eq | Ne => Self::ZERO,
            Cs | Cc => Self::CARRY,
            Mi | Pl => Self::NEGATIVE,
            Vs | Vc => Self::OVERFLOW,
            Hi | Ls => Self::CARRY | Self::ZERO,
            Ge | Lt => Self::NEGATIVE | Self::OVERFLOW,
            Gt | Le => Self::SIGN | Self::OVERFLOW,
            Always => Self::NONE,
        }
    }
}

impl BitOr for Flags {
    type Output = Self;

    #[inline(always)]
    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl BitAnd for Flags {
    type Output = Self;

    #[inline(always)]
    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }
}

impl Sub for Flags {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }
}
