//! Floating-point numbers taken apart, and rounded and put together again.
//!
//! Everything is done with integers, so that every host gives ARM's results and exceptions.

use armasm::isa::Precision;

use crate::machine::float_unit::{Exception, FloatStatus, Rounding};

#[derive(Clone, Copy)]
pub(super) struct Number {
    pub(super) negative: bool,
    pub(super) size: Size,
}

#[derive(Clone, Copy)]
pub(super) enum Size {
    Zero,
    Finite(Scaled),
    Infinite,
    /// The fraction, at the top of the word. The highest bit is set if the NaN is quiet.
    Nan(u64),
}

/// `digits * 2^exponent`, which is not zero.
///
/// If bits have been lost below `digits`, its lowest bit is set. That is all that rounding needs to
/// know of them, provided that there are a few more digits than the result keeps.
#[derive(Clone, Copy)]
pub(super) struct Scaled {
    pub(super) digits: u128,
    pub(super) exponent: i32,
}

pub(super) const QUIET: u64 = 1 << 63;

impl Scaled {
    /// The exponent of the highest digit.
    pub(super) fn magnitude(self) -> i32 {
        self.exponent + self.digits.ilog2() as i32
    }

    /// The same with as many digits as leave room for a carry.
    pub(super) fn widened(self) -> Self {
        self.at(self.magnitude() - 125)
    }

    /// The same with another exponent, at which the digits must fit.
    pub(super) fn at(self, exponent: i32) -> Self {
        let distance = self.exponent.abs_diff(exponent);
        let digits = if exponent <= self.exponent {
            self.digits << distance
        } else {
            let kept = self.digits.unbounded_shr(distance);
            kept | u128::from(kept.unbounded_shl(distance) != self.digits)
        };
        Self { digits, exponent }
    }

    /// The nearest multiple of `2^unit` in the direction of `rounding`, and whether it is inexact.
    pub(super) fn round(self, unit: i32, negative: bool, rounding: Rounding) -> (u128, bool) {
        let quarters = self.at(unit - 2).digits;
        let (whole, rest) = (quarters / 4, quarters % 4);
        let goes_up = match rounding {
            Rounding::Nearest => rest > 2 || (rest == 2 && whole % 2 == 1),
            Rounding::Up => rest > 0 && !negative,
            Rounding::Down => rest > 0 && negative,
            Rounding::TowardsZero => false,
        };
        (whole + u128::from(goes_up), rest > 0)
    }
}

/// Where the fields of a format are.
#[derive(Clone, Copy)]
pub(super) struct Format {
    fraction_bits: u32,
    exponent_bits: u32,
}

impl Format {
    pub(super) fn of(precision: Precision) -> Self {
        let (fraction_bits, exponent_bits) = match precision {
            Precision::Single => (23, 8),
            Precision::Double => (52, 11),
        };
        Self {
            fraction_bits,
            exponent_bits,
        }
    }

    pub(super) fn sign(self) -> u64 {
        1 << (self.fraction_bits + self.exponent_bits)
    }

    fn smallest_normal(self) -> u64 {
        1 << self.fraction_bits
    }

    fn infinity(self) -> u64 {
        self.sign() - self.smallest_normal()
    }

    /// The exponent of the smallest number there is.
    fn least_unit(self) -> i32 {
        2 - (1 << (self.exponent_bits - 1)) - self.fraction_bits as i32
    }

    /// Whether a result is finite, and too large to have been rounded up from a subnormal one.
    pub(super) fn is_ordinary(self, bits: u64) -> bool {
        (self.smallest_normal() + 1..self.infinity()).contains(&(bits & !self.sign()))
    }

    pub(super) fn unpack(self, bits: u64, status: &mut FloatStatus) -> Number {
        let (unsigned, fraction) = (bits & !self.sign(), bits % self.smallest_normal());
        let finite = |digits: u64, steps: u64| {
            Size::Finite(Scaled {
                digits: digits.into(),
                exponent: self.least_unit() + steps as i32,
            })
        };
        let size = if unsigned == 0 {
            Size::Zero
        } else if unsigned > self.infinity() {
            Size::Nan(fraction << (64 - self.fraction_bits))
        } else if unsigned == self.infinity() {
            Size::Infinite
        } else if unsigned >= self.smallest_normal() {
            finite(
                fraction + self.smallest_normal(),
                (unsigned >> self.fraction_bits) - 1,
            )
        } else if status.flushes_to_zero() {
            status.raise(Exception::InputFlushed);
            Size::Zero
        } else {
            finite(fraction, 0)
        };
        Number {
            negative: bits & self.sign() != 0,
            size,
        }
    }

    pub(super) fn pack(self, number: Number, rounding: Rounding, status: &mut FloatStatus) -> u64 {
        let nan = |fraction: u64| self.infinity() | (QUIET | fraction) >> (64 - self.fraction_bits);
        let unsigned = match number.size {
            Size::Zero => 0,
            Size::Finite(scaled) => self.round(scaled, number.negative, rounding, status),
            Size::Infinite => self.infinity(),
            Size::Nan(fraction) => {
                if number.is_signalling() {
                    status.raise(Exception::Invalid);
                }
                if status.uses_default_nan() {
                    return nan(0);
                }
                nan(fraction)
            }
        };
        unsigned | if number.negative { self.sign() } else { 0 }
    }

    fn round(
        self,
        exact: Scaled,
        negative: bool,
        rounding: Rounding,
        status: &mut FloatStatus,
    ) -> u64 {
        // ARM asks whether a result is tiny before it rounds. x86 asks after.
        let wanted_unit = exact.magnitude() - self.fraction_bits as i32;
        let is_tiny = wanted_unit < self.least_unit();
        if is_tiny && status.flushes_to_zero() {
            status.raise(Exception::Underflow);
            return 0;
        }
        let unit = wanted_unit.max(self.least_unit());
        let (digits, is_inexact) = exact.round(unit, negative, rounding);
        if is_inexact {
            status.raise(Exception::Inexact);
            if is_tiny {
                status.raise(Exception::Underflow);
            }
        }
        // The leading digit adds one to the exponent's field, and so does a carry from rounding.
        let bits = (((unit - self.least_unit()) as u128) << self.fraction_bits) + digits;
        if bits < self.infinity().into() {
            return bits as u64;
        }
        status.raise(Exception::Overflow);
        status.raise(Exception::Inexact);
        let away_from_zero = if negative {
            Rounding::Down
        } else {
            Rounding::Up
        };
        match rounding == Rounding::Nearest || rounding == away_from_zero {
            true => self.infinity(),
            false => self.infinity() - 1,
        }
    }
}

impl Number {
    /// `digits * 2^exponent`, with a sign.
    pub(super) fn new(negative: bool, digits: u128, exponent: i32) -> Self {
        let size = match digits {
            0 => Size::Zero,
            _ => Size::Finite(Scaled { digits, exponent }),
        };
        Self { negative, size }
    }

    pub(super) fn is_nan(self) -> bool {
        matches!(self.size, Size::Nan(_))
    }

    /// Whether it is the kind of NaN that makes any operation invalid.
    pub(super) fn is_signalling(self) -> bool {
        matches!(self.size, Size::Nan(fraction) if fraction & QUIET == 0)
    }
}
