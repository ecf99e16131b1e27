//! Division by a divisor that is known not to be zero: the quotient in r0, the remainder in r1.

use crate::divide;

/// A 64-bit result comes back in r0 and r1.
fn in_r0_and_r1(quotient: u32, remainder: u32) -> u64 {
    u64::from(remainder) << 32 | u64::from(quotient)
}

#[unsafe(no_mangle)]
pub(super) extern "C" fn __wacc_divide(dividend: i32, divisor: i32) -> u64 {
    let (quotient, remainder) = divide::signed(dividend, divisor);
    in_r0_and_r1(quotient as u32, remainder as u32)
}

#[unsafe(no_mangle)]
pub(super) extern "C" fn __wacc_divide_unsigned(dividend: u32, divisor: u32) -> u64 {
    let (quotient, remainder) = divide::unsigned(dividend, divisor);
    in_r0_and_r1(quotient, remainder)
}
