//! Division of 64-bit integers. The divisor must not be zero.

use crate::divide;

/// The quotient and the remainder.
#[inline(never)]
pub(crate) fn unsigned(dividend: u64, divisor: u64) -> (u64, u64) {
    if dividend < divisor {
        return (0, dividend);
    }
    if let Ok(dividend) = u32::try_from(dividend) {
        let (quotient, remainder) = divide::unsigned(dividend, divisor as u32);
        return (quotient.into(), remainder.into());
    }
    if let Ok(divisor) = u16::try_from(divisor) {
        return by_halfword(dividend, divisor.into());
    }
    let places = divisor.leading_zeros() - dividend.leading_zeros();
    let (mut quotient, mut rest, mut multiple) = (0, dividend, divisor << places);
    for _ in 0..places + 1 {
        quotient <<= 1;
        if rest >= multiple {
            rest -= multiple;
            quotient |= 1;
        }
        multiple >>= 1;
    }
    (quotient, rest)
}

/// Long division, in steps that fit a word.
fn by_halfword(dividend: u64, divisor: u32) -> (u64, u64) {
    let (high, low) = ((dividend >> 32) as u32, dividend as u32);
    let (top, carry) = divide::unsigned(high, divisor);
    let (middle, carry) = divide::unsigned(carry << 16 | low >> 16, divisor);
    let (bottom, remainder) = divide::unsigned(carry << 16 | low & 0xffff, divisor);
    let quotient = u64::from(top) << 32 | u64::from(middle << 16 | bottom);
    (quotient, remainder.into())
}

/// The quotient, rounded towards zero and wrapping, and the remainder, with the dividend's sign.
pub(crate) fn signed(dividend: i64, divisor: i64) -> (i64, i64) {
    let (quotient, remainder) = unsigned(dividend.unsigned_abs(), divisor.unsigned_abs());
    let with_sign_of = |model: i64, magnitude: u64| match model < 0 {
        true => magnitude.wrapping_neg() as i64,
        false => magnitude as i64,
    };
    (
        with_sign_of(dividend ^ divisor, quotient),
        with_sign_of(dividend, remainder),
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn results_are_the_hosts() {
        let mut random = fastrand::Rng::with_seed(5);
        let mut number = || random.i64(..) >> random.u32(..64);
        let pairs = (0..200_000).map(|_| (number(), number()));
        for (left, right) in pairs.chain([(i64::MIN, -1)]).filter(|pair| pair.1 != 0) {
            let expected = (left.wrapping_div(right), left.wrapping_rem(right));
            assert_eq!(signed(left, right), expected);
            let (left, right) = (left as u64, right as u64);
            assert_eq!(unsigned(left, right), (left / right, left % right));
        }
    }
}
