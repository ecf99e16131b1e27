//! The helpers of the ARM run-time ABI that compilers call in place of missing instructions.

use crate::divide;

/// A 64-bit result comes back in r0 and r1, which is where the ABI wants these two.
fn in_r0_and_r1(quotient: u32, remainder: u32) -> u64 {
    u64::from(remainder) << 32 | u64::from(quotient)
}

#[unsafe(no_mangle)]
extern "C" fn __aeabi_idivmod(dividend: i32, divisor: i32) -> u64 {
    let (quotient, remainder) = divide::signed(dividend, divisor);
    in_r0_and_r1(quotient as u32, remainder as u32)
}

#[unsafe(no_mangle)]
extern "C" fn __aeabi_uidivmod(dividend: u32, divisor: u32) -> u64 {
    let (quotient, remainder) = divide::unsigned(dividend, divisor);
    in_r0_and_r1(quotient, remainder)
}
