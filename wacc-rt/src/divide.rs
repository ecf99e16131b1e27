//! Division, which ARMv6 lacks, as a multiplication by the reciprocal.
//!
//! Most divisors are small, and a table has 2³² / divisor for those. For a larger one the table gives
//! 7 bits, and two Newton steps double that twice. The result is never too large and at most 2 too
//! small, which a test checks for every divisor. So the quotient is at most 2 too small, or at most 1
//! when the divisor is small or the dividend is no more than 2³¹.
//!
//! A zero divisor gives a meaningless result and no fault.

const SMALL: u32 = 256;

/// For each divisor up to [`SMALL`], its reciprocal, at most 1 too small.
static RECIPROCALS: [u32; SMALL as usize + 1] = {
    let mut table = [0; _];
    let mut divisor = 1;
    while divisor <= SMALL {
        table[divisor as usize] = u32::MAX / divisor;
        divisor += 1;
    }
    table
};

#[inline(always)]
fn high_product(left: u32, right: u32) -> u32 {
    ((u64::from(left) * u64::from(right)) >> 32) as u32
}

/// For a divisor that is not small.
#[inline(always)]
fn reciprocal(divisor: u32) -> u32 {
    let spare_bits = 24_u32.wrapping_sub(divisor.leading_zeros());
    let leading_bits = divisor.wrapping_shr(spare_bits) as u8;
    let refine = |estimate: u32| {
        let shortfall = divisor.wrapping_neg().wrapping_mul(estimate);
        estimate.wrapping_add(high_product(estimate, shortfall))
    };
    let rough = RECIPROCALS[usize::from(leading_bits) + 1].wrapping_shr(spare_bits);
    refine(refine(rough))
}

/// A quotient that may be too small, and what it leaves over.
#[inline(always)]
fn underestimate(dividend: u32, divisor: u32, reciprocal: u32) -> (u32, u32) {
    let quotient = high_product(dividend, reciprocal);
    (
        quotient,
        divisor
            .wrapping_neg()
            .wrapping_mul(quotient)
            .wrapping_add(dividend),
    )
}

/// The quotient and the remainder.
#[inline(always)]
pub(crate) fn unsigned(dividend: u32, divisor: u32) -> (u32, u32) {
    let correct = |(quotient, remainder): (u32, u32)| match remainder.checked_sub(divisor) {
        Some(smaller) => (quotient.wrapping_add(1), smaller),
        None => (quotient, remainder),
    };
    match RECIPROCALS.get(divisor as usize) {
        Some(&reciprocal) => correct(underestimate(dividend, divisor, reciprocal)),
        None => correct(correct(underestimate(
            dividend,
            divisor,
            reciprocal(divisor),
        ))),
    }
}

/// The quotient, rounded towards zero and wrapping, and the remainder, with the dividend's sign.
#[inline(always)]
pub(crate) fn signed(dividend: i32, divisor: i32) -> (i32, i32) {
    let magnitude = divisor.unsigned_abs();
    let known = RECIPROCALS.get(magnitude as usize).copied();
    let reciprocal = known.unwrap_or_else(|| reciprocal(magnitude));
    let (quotient, remainder) = underestimate(dividend.unsigned_abs(), magnitude, reciprocal);
    // Masks stand in for conditions, since flags are dear under emulation.
    let excess = remainder.wrapping_sub(magnitude) as i32;
    let was_exact = excess >> 31;
    let quotient = (quotient as i32).wrapping_add(1).wrapping_add(was_exact);
    let remainder = excess.wrapping_add(magnitude as i32 & was_exact);
    (
        with_sign_of(dividend ^ divisor, quotient),
        with_sign_of(dividend, remainder),
    )
}

#[inline(always)]
fn with_sign_of(model: i32, magnitude: i32) -> i32 {
    let mask = model >> 31;
    (magnitude ^ mask).wrapping_sub(mask)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn check(dividend: u32, divisor: u32) {
        if divisor == 0 {
            return;
        }
        let expected = (dividend / divisor, dividend % divisor);
        assert_eq!(
            unsigned(dividend, divisor),
            expected,
            "{dividend} / {divisor}"
        );
        let (dividend, divisor) = (dividend as i32, divisor as i32);
        let expected = (
            dividend.wrapping_div(divisor),
            dividend.wrapping_rem(divisor),
        );
        assert_eq!(
            signed(dividend, divisor),
            expected,
            "{dividend} / {divisor}"
        );
    }

    fn check_reciprocal(divisor: u32) {
        let product = u64::from(reciprocal(divisor)) * u64::from(divisor);
        let allowed = (1_u64 << 32).saturating_sub(2 * u64::from(divisor))..=1 << 32;
        assert!(allowed.contains(&product), "the reciprocal of {divisor}");
    }

    #[test]
    fn values_around_powers_of_two_divide_exactly() {
        let edges: Vec<u32> = (0..32)
            .flat_map(|shift| (-3..=3).map(move |step| (1_u32 << shift).wrapping_add_signed(step)))
            .flat_map(|value| [value, value.wrapping_neg()])
            .collect();
        for &dividend in &edges {
            edges.iter().for_each(|&divisor| check(dividend, divisor));
        }
    }

    #[test]
    fn random_values_and_the_multiples_near_them_divide_exactly() {
        let mut random = fastrand::Rng::with_seed(2);
        for _ in 0..1_000_000 {
            let [dividend, divisor] = [(); 2].map(|()| (random.i32(..) >> random.u32(..32)) as u32);
            let multiple = dividend - dividend % divisor.max(1);
            for dividend in [dividend, multiple, multiple.wrapping_sub(1)] {
                check(dividend, divisor);
            }
        }
    }

    #[test]
    fn sampled_reciprocals_are_within_the_bound() {
        (SMALL..1 << 20)
            .chain((SMALL..=u32::MAX).step_by(4099))
            .for_each(check_reciprocal);
    }

    #[test]
    #[ignore = "tries all four billion divisors"]
    fn every_reciprocal_is_within_the_bound() {
        (SMALL..=u32::MAX).for_each(check_reciprocal);
    }
}
