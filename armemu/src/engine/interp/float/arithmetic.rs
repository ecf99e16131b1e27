//! IEEE 754 arithmetic on the bits of numbers, with ARM's choices where the standard leaves one.

use std::cmp::Ordering;
use std::ops::{Add, Div, Mul, RangeInclusive};

use armasm::isa::{Flags, Precision};

use super::number::{Format, Number, Size};
use crate::machine::float_unit::{Exception, FloatStatus, Rounding};

/// Computes in one precision, as the status word says, and notes exceptions there.
pub(super) struct Arithmetic<'unit> {
    pub(super) precision: Precision,
    pub(super) status: &'unit mut FloatStatus,
}

/// The result of an invalid operation. Packing it raises the exception, and makes it quiet.
const INVALID: Number = Number {
    negative: false,
    size: Size::Nan(0),
};

/// The operand that becomes the result because it is a NaN: a signalling one before a quiet one.
fn first_nan(operands: &[Number]) -> Option<Number> {
    let signalling = operands.iter().find(|each| each.is_signalling());
    signalling
        .or(operands.iter().find(|each| each.is_nan()))
        .copied()
}

fn sum(left: Number, right: Number, rounding: Rounding) -> Number {
    let is_difference = left.negative != right.negative;
    let cancelled = Number::new(rounding == Rounding::Down, 0, 0);
    match (left.size, right.size) {
        (Size::Infinite, Size::Infinite) if is_difference => INVALID,
        (Size::Zero, Size::Zero) if is_difference => cancelled,
        (Size::Finite(a), Size::Finite(b)) => {
            let exponent = a.widened().exponent.max(b.widened().exponent);
            let signed = |negative, digits: u128| digits as i128 * if negative { -1 } else { 1 };
            let (a, b) = (a.at(exponent).digits, b.at(exponent).digits);
            match signed(left.negative, a) + signed(right.negative, b) {
                0 => cancelled,
                total => Number::new(total < 0, total.unsigned_abs(), exponent),
            }
        }
        (Size::Infinite, _) | (_, Size::Zero) => left,
        _ => right,
    }
}

fn product(left: Number, right: Number) -> Number {
    let negative = left.negative != right.negative;
    let size = match (left.size, right.size) {
        (Size::Zero, Size::Infinite) | (Size::Infinite, Size::Zero) => return INVALID,
        (Size::Finite(a), Size::Finite(b)) => {
            return Number::new(negative, a.digits * b.digits, a.exponent + b.exponent);
        }
        (Size::Finite(_), other) | (other, _) => other,
    };
    Number { negative, size }
}

impl Arithmetic<'_> {
    fn format(&self) -> Format {
        Format::of(self.precision)
    }

    fn unpack(&mut self, bits: u64) -> Number {
        self.format().unpack(bits, self.status)
    }

    fn pack(&mut self, number: Number) -> u64 {
        self.format()
            .pack(number, self.status.rounding(), self.status)
    }

    /// This changes only the sign, even of a NaN, and raises nothing.
    pub(super) fn negate_if(&self, negates: bool, bits: u64) -> u64 {
        bits ^ if negates { self.format().sign() } else { 0 }
    }

    pub(super) fn absolute(&self, bits: u64) -> u64 {
        bits & !self.format().sign()
    }

    /// The host's own result, which is much quicker, where it is sure to be ARM's. The host does
    /// not say whether it rounded, so that must already have been noted.
    #[inline(always)]
    fn on_host(
        &self,
        [left, right]: [u64; 2],
        single: impl Fn(f32, f32) -> f32,
        double: impl Fn(f64, f64) -> f64,
    ) -> Option<u64> {
        let bits = match self.precision {
            Precision::Single => single(f32::from_bits(left as u32), f32::from_bits(right as u32))
                .to_bits()
                .into(),
            Precision::Double => double(f64::from_bits(left), f64::from_bits(right)).to_bits(),
        };
        let is_safe = self.status.is_usual() && self.status.has(Exception::Inexact);
        (is_safe && self.format().is_ordinary(bits)).then_some(bits)
    }

    fn binary(&mut self, operands: [u64; 2], exact: impl FnOnce(Number, Number) -> Number) -> u64 {
        let [left, right] = operands.map(|bits| self.unpack(bits));
        self.pack(first_nan(&[left, right]).unwrap_or_else(|| exact(left, right)))
    }

    /// The sum, or with `subtracts`, the difference, in which a NaN keeps its sign.
    #[inline]
    pub(super) fn add(&mut self, left: u64, right: u64, subtracts: bool) -> u64 {
        let rounding = self.status.rounding();
        let quick = self.on_host([left, self.negate_if(subtracts, right)], f32::add, f64::add);
        quick.unwrap_or_else(|| {
            self.binary([left, right], |left, mut right| {
                right.negative ^= subtracts;
                sum(left, right, rounding)
            })
        })
    }

    #[inline]
    pub(super) fn multiply(&mut self, left: u64, right: u64) -> u64 {
        let quick = self.on_host([left, right], f32::mul, f64::mul);
        quick.unwrap_or_else(|| self.binary([left, right], product))
    }

    pub(super) fn divide(&mut self, left: u64, right: u64) -> u64 {
        if let Some(quick) = self.on_host([left, right], f32::div, f64::div) {
            return quick;
        }
        let mut is_by_zero = false;
        let quotient = self.binary([left, right], |left, right| {
            let negative = left.negative != right.negative;
            let size = match (left.size, right.size) {
                (Size::Zero, Size::Zero) | (Size::Infinite, Size::Infinite) => return INVALID,
                (Size::Finite(a), Size::Finite(b)) => {
                    let a = a.widened();
                    let digits = (a.digits / b.digits) | u128::from(a.digits % b.digits != 0);
                    return Number::new(negative, digits, a.exponent - b.exponent);
                }
                (Size::Finite(_), Size::Zero) => {
                    is_by_zero = true;
                    Size::Infinite
                }
                (Size::Finite(_), _) => Size::Zero,
                (other, _) => other,
            };
            Number { negative, size }
        });
        if is_by_zero {
            self.status.raise(Exception::DivisionByZero);
        }
        quotient
    }

    /// `addend + left * right`, rounded once.
    pub(super) fn fused(&mut self, addend: u64, left: u64, right: u64) -> u64 {
        let [addend, left, right] = [addend, left, right].map(|bits| self.unpack(bits));
        let is_invalid = first_nan(&[left, right]).is_none() && product(left, right).is_nan();
        let exact = match first_nan(&[addend, left, right]) {
            Some(nan) if nan.is_signalling() || !is_invalid => nan,
            _ if is_invalid => INVALID,
            _ => sum(addend, product(left, right), self.status.rounding()),
        };
        self.pack(exact)
    }

    pub(super) fn square_root(&mut self, bits: u64) -> u64 {
        let number = self.unpack(bits);
        self.pack(match number.size {
            Size::Finite(_) | Size::Infinite if number.negative => INVALID,
            Size::Finite(scaled) => {
                let square = scaled.at(scaled.widened().exponent & !1);
                let root = square.digits.isqrt();
                let digits = root | u128::from(root * root != square.digits);
                Number::new(false, digits, square.exponent / 2)
            }
            Size::Zero | Size::Infinite | Size::Nan(_) => number,
        })
    }

    /// With `signals`, even a quiet NaN is invalid.
    pub(super) fn compare(&mut self, left: u64, right: u64, signals: bool) -> Flags {
        let operands = [left, right].map(|bits| self.unpack(bits));
        if let Some(nan) = first_nan(&operands) {
            if signals || nan.is_signalling() {
                self.status.raise(Exception::Invalid);
            }
            return Flags::CARRY | Flags::OVERFLOW;
        }
        // Apart from their signs, numbers are in the same order as their bits.
        let rank = |number: Number, bits| match number.size {
            Size::Zero => 0,
            _ => self.absolute(bits) as i64 * if number.negative { -1 } else { 1 },
        };
        match rank(operands[0], left).cmp(&rank(operands[1], right)) {
            Ordering::Less => Flags::NEGATIVE,
            Ordering::Equal => Flags::ZERO | Flags::CARRY,
            Ordering::Greater => Flags::CARRY,
        }
    }

    /// A number of the other precision, in this one.
    pub(super) fn convert(&mut self, bits: u64) -> u64 {
        let number = Format::of(self.precision.other()).unpack(bits, self.status);
        self.pack(number)
    }

    /// `value / 2^fraction_bits`
    pub(super) fn float_of(&mut self, value: i64, fraction_bits: i32, rounding: Rounding) -> u64 {
        let number = Number::new(value < 0, value.unsigned_abs().into(), -fraction_bits);
        self.format().pack(number, rounding, self.status)
    }

    /// `bits * 2^fraction_bits` as an integer. Outside `range`, it is invalid, and the nearest end.
    pub(super) fn integer_of(
        &mut self,
        bits: u64,
        fraction_bits: i32,
        range: RangeInclusive<i64>,
        rounding: Rounding,
    ) -> i64 {
        let Number { negative, size } = self.unpack(bits);
        let (unsigned, is_inexact) = match size {
            Size::Zero => return 0,
            Size::Nan(_) => {
                self.status.raise(Exception::Invalid);
                return 0;
            }
            Size::Finite(scaled) if scaled.magnitude() + fraction_bits <= 32 => {
                scaled.round(-fraction_bits, negative, rounding)
            }
            Size::Finite(_) | Size::Infinite => (1 << 33, false),
        };
        let value = unsigned as i64 * if negative { -1 } else { 1 };
        if !range.contains(&value) {
            self.status.raise(Exception::Invalid);
        } else if is_inexact {
            self.status.raise(Exception::Inexact);
        }
        value.clamp(*range.start(), *range.end())
    }
}
