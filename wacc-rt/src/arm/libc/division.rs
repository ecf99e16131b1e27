//! The division helpers of the ARM run-time ABI. As in libgcc, a zero divisor raises SIGFPE.

use super::process::raise;
use crate::arm::division::{__wacc_divide, __wacc_divide_unsigned};

export_leaf!(__aeabi_idiv = signed, __aeabi_uidiv = unsigned);
export!(__aeabi_idivmod = signed, __aeabi_uidivmod = unsigned);
export!(__aeabi_idiv0 = divide_by_zero);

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
