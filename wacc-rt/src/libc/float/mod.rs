//! IEEE 754 numbers as bits, for a processor with no floating-point unit: taking them apart,
//! rounding, comparing and converting. Every result is rounded once, to the nearest, ties to even.
//!
//! A significand that is not exact has its lowest bit set. That *sticky* bit is far enough below
//! those that are kept to do nothing but break a tie.

mod arithmetic;
#[cfg(test)]
mod tests;

use core::cmp::Ordering;

/// A number whose fraction and exponent have these many bits.
#[derive(Clone, Copy)]
pub(crate) struct Float<const FRACTION: u32, const EXPONENT: u32>(pub(crate) u64);

pub(crate) type Single = Float<23, 8>;
pub(crate) type Double = Float<52, 11>;

/// Shifts right, and keeps any ones that fall off as the sticky bit.
fn shift_sticky(value: u64, count: u32) -> u64 {
    let kept = value.checked_shr(count).unwrap_or(0);
    kept | u64::from(kept.wrapping_shl(count) != value)
}

impl<const FRACTION: u32, const EXPONENT: u32> Float<FRACTION, EXPONENT> {
    const SIGN: u64 = 1 << (FRACTION + EXPONENT);
    const BIAS: i32 = (1 << (EXPONENT - 1)) - 1;
    const QUIET: u64 = 1 << (FRACTION - 1);
    const ZERO: Self = Self(0);
    pub(crate) const INFINITY: Self = Self(Self::SIGN - (1 << FRACTION));

    /// A quiet NaN, with as many of the payload's low bits as fit.
    pub(crate) fn nan(payload: u64) -> Self {
        Self(Self::INFINITY.0 | Self::QUIET | (payload % Self::QUIET))
    }

    pub(crate) fn is_negative(self) -> bool {
        self.0 & Self::SIGN != 0
    }

    pub(crate) fn is_nan(self) -> bool {
        self.abs().0 > Self::INFINITY.0
    }

    pub(crate) fn is_finite(self) -> bool {
        self.abs().0 < Self::INFINITY.0
    }

    pub(crate) fn is_zero(self) -> bool {
        self.abs().0 == 0
    }

    pub(crate) fn abs(self) -> Self {
        Self(self.0 & (Self::SIGN - 1))
    }

    pub(crate) fn negate(self) -> Self {
        Self(self.0 ^ Self::SIGN)
    }

    pub(crate) fn with_sign(self, is_negative: bool) -> Self {
        Self(self.abs().0 | if is_negative { Self::SIGN } else { 0 })
    }

    /// A finite number's magnitude, as significand × 2^exponent.
    pub(crate) fn parts(self) -> (u64, i32) {
        let fraction = self.0 % (1 << FRACTION);
        let (significand, biased) = match (self.abs().0 >> FRACTION) as i32 {
            0 => (fraction, 1),
            biased => (fraction | 1 << FRACTION, biased),
        };
        (significand, biased - Self::BIAS - FRACTION as i32)
    }

    /// The number nearest to significand × 2^exponent, and whether that is out of range: too large,
    /// or so small that it lost bits.
    #[inline(always)]
    pub(crate) fn round_and_check(significand: u64, exponent: i32) -> (Self, bool) {
        if significand == 0 {
            return (Self::ZERO, false);
        }
        let zeros = significand.leading_zeros();
        let biased = exponent - zeros as i32 + 63 + Self::BIAS;
        if biased > 2 * Self::BIAS {
            return (Self::INFINITY, true);
        }
        let is_subnormal = biased < 1;
        let mut aligned = significand << zeros;
        if is_subnormal {
            aligned = shift_sticky(aligned, (1 - biased) as u32);
        }
        let (kept, dropped) = (aligned >> (63 - FRACTION), aligned << (FRACTION + 1));
        let rounds_up = (dropped | kept & 1) > 1 << 63;
        // The leading one adds 1 to the exponent, and so does a carry out of the fraction.
        let result = Self((((biased.max(1) - 1) as u64) << FRACTION) + kept + u64::from(rounds_up));
        (result, !result.is_finite() || is_subnormal && dropped != 0)
    }

    #[inline(never)]
    fn round(is_negative: bool, significand: u64, exponent: i32) -> Self {
        let (magnitude, _) = Self::round_and_check(significand, exponent);
        magnitude.with_sign(is_negative)
    }

    /// `None` if either is a NaN.
    #[inline(never)]
    pub(crate) fn compare(self, other: Self) -> Option<Ordering> {
        let rank = |number: Self| match number.is_negative() {
            true => -(number.abs().0 as i64),
            false => number.0 as i64,
        };
        (!self.is_nan() && !other.is_nan()).then(|| rank(self).cmp(&rank(other)))
    }

    /// As in libgcc, a NaN loses its sign and its payload.
    pub(crate) fn to_single(self) -> Single {
        if self.is_nan() {
            Single::nan(0)
        } else {
            self.convert()
        }
    }

    pub(crate) fn to_double(self) -> Double {
        self.convert()
    }

    fn convert<const F: u32, const E: u32>(self) -> Float<F, E> {
        if self.is_finite() {
            let (significand, exponent) = self.parts();
            return Float::round(self.is_negative(), significand, exponent);
        }
        let magnitude = match self.is_nan() {
            true => Float::nan(self.0 << (64 - FRACTION) >> (64 - F)),
            false => Float::INFINITY,
        };
        magnitude.with_sign(self.is_negative())
    }

    pub(crate) fn from_signed(value: i64) -> Self {
        Self::round(value < 0, value.unsigned_abs(), 0)
    }

    pub(crate) fn from_unsigned(value: u64) -> Self {
        Self::round(false, value, 0)
    }

    /// Rounds towards zero and clamps. A NaN gives 0.
    #[inline(never)]
    pub(crate) fn to_unsigned(self) -> u64 {
        let (significand, exponent) = self.parts();
        if self.is_nan() || self.is_negative() {
            0
        } else if exponent < 0 {
            significand >> exponent.unsigned_abs().min(63)
        } else if exponent as u32 <= significand.leading_zeros() {
            significand << exponent
        } else {
            u64::MAX
        }
    }

    /// Rounds towards zero and clamps. A NaN gives 0.
    pub(crate) fn to_signed(self) -> i64 {
        match self.is_negative() {
            true => 0_i64.saturating_sub_unsigned(self.abs().to_unsigned()),
            false => 0_i64.saturating_add_unsigned(self.to_unsigned()),
        }
    }
}
