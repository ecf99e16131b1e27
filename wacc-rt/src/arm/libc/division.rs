//! The division helpers of the ARM run-time ABI. As in libgcc, a zero divisor raises SIGFPE.

use super::process::raise;
use crate::arm::division::{__wacc_divide, __wacc_divide_unsigned};
use crate::libc::long_division;

export_leaf!(__aeabi_idiv = signed, __aeabi_uidiv = unsigned);
export!(__aeabi_idivmod = signed, __aeabi_uidivmod = unsigned);
export!(
    __aeabi_idiv0 = divide_by_zero,
    __aeabi_ldiv0 = divide_by_zero
);

/// Exports a function that replaces the two 64-bit numbers in r0 to r3.
macro_rules! export_long {
    ($name:ident = $function:ident) => {
        trampoline!(
            $name = $function,
            "mov r12, sp",
            "bic sp, sp, #7",
            "push {{r0-r3, r12, lr}}",
            "mov r0, sp",
            "bl {}",
            "pop {{r0-r3, r12, lr}}",
            "mov sp, r12",
            "bx lr"
        );
    };
}

export_long!(__aeabi_ldivmod = replace_signed);
export_long!(__aeabi_uldivmod = replace_unsigned);

// libgcc's own names.
export_leaf!(__divsi3 = signed, __udivsi3 = unsigned);
helpers! {
    __modsi3(left: i32, right: i32) -> u32 = (signed(left, right) >> 32) as u32;
    __umodsi3(left: u32, right: u32) -> u32 = (unsigned(left, right) >> 32) as u32;
    __divdi3(left: i64, right: i64) -> i64 = long_signed(left, right).0;
    __moddi3(left: i64, right: i64) -> i64 = long_signed(left, right).1;
    __udivdi3(left: u64, right: u64) -> u64 = long_unsigned(left, right).0;
    __umoddi3(left: u64, right: u64) -> u64 = long_unsigned(left, right).1;
}

const SIGFPE: usize = 8;

#[cold]
#[inline(never)]
extern "C" fn divide_by_zero() -> u64 {
    raise(SIGFPE);
    0
}

extern "C" fn signed(dividend: i32, divisor: i32) -> u64 {
    match divisor {
        0 => divide_by_zero(),
        _ => __wacc_divide(dividend, divisor),
    }
}

extern "C" fn unsigned(dividend: u32, divisor: u32) -> u64 {
    match divisor {
        0 => divide_by_zero(),
        _ => __wacc_divide_unsigned(dividend, divisor),
    }
}

#[inline(never)]
fn long_signed(dividend: i64, divisor: i64) -> (i64, i64) {
    match divisor {
        0 => (divide_by_zero() as i64, 0),
        _ => long_division::signed(dividend, divisor),
    }
}

fn long_unsigned(dividend: u64, divisor: u64) -> (u64, u64) {
    match divisor {
        0 => (divide_by_zero(), 0),
        _ => long_division::unsigned(dividend, divisor),
    }
}

extern "C" fn replace_signed(registers: &mut [i64; 2]) {
    *registers = long_signed(registers[0], registers[1]).into();
}

extern "C" fn replace_unsigned(registers: &mut [u64; 2]) {
    *registers = long_unsigned(registers[0], registers[1]).into();
}
