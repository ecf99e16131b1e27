//! The four operations and the square root. A NaN gets the sign that libgcc gives it, which
//! `printf` shows.

use super::{Float, shift_sticky};

impl<const FRACTION: u32, const EXPONENT: u32> Float<FRACTION, EXPONENT> {
    /// How many bits of a quotient or a root are worked out: enough to round by.
    const STEPS: i32 = FRACTION as i32 + 4;

    /// As [`Self::parts`], with the leading one at bit 62. The number must not be zero.
    fn normalised(self) -> (u64, i32) {
        let (significand, exponent) = self.parts();
        let shift = significand.leading_zeros() - 1;
        (significand << shift, exponent - shift as i32)
    }

    /// A quiet NaN with this number's sign and fraction.
    fn spoilt(self) -> Self {
        Self(self.0 | Self::nan(0).0)
    }

    #[inline(never)]
    pub(crate) fn add(self, other: Self) -> Self {
        let signs_differ = self.is_negative() != other.is_negative();
        match (self.is_finite(), other.is_finite()) {
            (true, true) => {}
            (false, false) if signs_differ || other.is_nan() => return self.spoilt(),
            (false, _) if self.is_nan() => return self.spoilt(),
            (false, _) => return self,
            (true, false) if other.is_nan() => return other.spoilt(),
            (true, false) => return other,
        }
        let (larger, smaller) = match self.abs().0 < other.abs().0 {
            true => (other, self),
            false => (self, other),
        };
        let ((large, exponent), (small, small_exponent)) = (larger.parts(), smaller.parts());
        let room = 62 - FRACTION;
        let small = shift_sticky(small << room, (exponent - small_exponent) as u32);
        let sum = match signs_differ {
            true => (large << room) - small,
            false => (large << room) + small,
        };
        // A number less itself is +0.
        let is_negative = larger.is_negative() && !(signs_differ && sum == 0);
        Self::round(is_negative, sum, exponent - room as i32)
    }

    #[inline(never)]
    pub(crate) fn multiply(self, other: Self) -> Self {
        let is_negative = self.is_negative() != other.is_negative();
        let has_zero = self.is_zero() || other.is_zero();
        if !self.is_finite() || !other.is_finite() {
            return if self.is_nan() || other.is_zero() {
                self.spoilt()
            } else if other.is_nan() || self.is_zero() {
                other.spoilt()
            } else {
                Self::INFINITY.with_sign(is_negative)
            };
        }
        if has_zero {
            return Self::ZERO.with_sign(is_negative);
        }
        let ((left, left_exponent), (right, right_exponent)) =
            (self.normalised(), other.normalised());
        let product = u128::from(left) * u128::from(right);
        let high = (product >> 64) as u64 | u64::from(product as u64 != 0);
        Self::round(is_negative, high, left_exponent + right_exponent + 64)
    }

    #[inline(never)]
    pub(crate) fn divide(self, other: Self) -> Self {
        let is_negative = self.is_negative() != other.is_negative();
        let are_zero = self.is_zero() && other.is_zero();
        if self.is_nan() || are_zero || !self.is_finite() && !other.is_finite() {
            return self.spoilt();
        } else if other.is_nan() {
            return other.spoilt();
        } else if !self.is_finite() || other.is_zero() {
            return Self::INFINITY.with_sign(is_negative);
        } else if self.is_zero() || !other.is_finite() {
            return Self::ZERO.with_sign(is_negative);
        }
        let ((mut rest, exponent), (divisor, divisor_exponent)) =
            (self.normalised(), other.normalised());
        let mut quotient = 0;
        for _ in 0..Self::STEPS {
            if rest >= divisor {
                rest -= divisor;
                quotient |= 1;
            }
            (rest, quotient) = (rest << 1, quotient << 1);
        }
        let exponent = exponent - divisor_exponent - Self::STEPS;
        Self::round(is_negative, quotient | u64::from(rest != 0), exponent)
    }

    /// `None` for a number below zero.
    pub(crate) fn square_root(self) -> Option<Self> {
        if self.is_nan() {
            return Some(self.spoilt());
        } else if self.is_negative() && !self.is_zero() {
            return None;
        } else if self.is_zero() || !self.is_finite() {
            return Some(self);
        }
        // The exponent is to be halved, so it must be even.
        let (significand, exponent) = self.normalised();
        let (mut unread, exponent) = (significand << (exponent & 1), exponent & !1);
        // As on paper: two bits are brought down for each bit of the root.
        let (mut root, mut rest) = (0_u64, 0);
        for _ in 0..Self::STEPS {
            (rest, unread) = (rest << 2 | unread >> 62, unread << 2);
            let trial = root << 2 | 1;
            root <<= 1;
            if rest >= trial {
                rest -= trial;
                root |= 1;
            }
        }
        let exponent = exponent / 2 + 32 - Self::STEPS;
        Some(Self::round(false, root | u64::from(rest != 0), exponent))
    }
}
