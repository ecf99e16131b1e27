//! Twins of the functions that take or return a float, for callers that pass floats in VFP
//! registers. Variadic functions and the `__aeabi_` helpers use core registers under both conventions.
//!
//! The moves are written as numbers, so that the runtime's build attributes never claim a
//! floating-point unit on behalf of a program that calls no twin.

use super::math::{fabs, fabsf, sqrt, sqrtf};
use super::numbers::{atof, strtod, strtof};

const S0_TO_R0: u32 = 0xee10_0a10; // vmov r0, s0
const R0_TO_S0: u32 = 0xee00_0a10; // vmov s0, r0
const D0_TO_R0_R1: u32 = 0xec51_0b10; // vmov r0, r1, d0
const R0_R1_TO_D0: u32 = 0xec41_0b10; // vmov d0, r0, r1
const NOTHING: u32 = 0xe1a0_0000; // mov r0, r0

/// As `export!`, with one instruction before the call and one after it.
macro_rules! export_twins {
    ($($name:ident = $before:ident, $function:ident, $after:ident;)*) => {$(
        const _: () = {
            #[unsafe(export_name = stringify!($name))]
            #[unsafe(naked)]
            unsafe extern "C" fn entry() {
                core::arch::naked_asm!(
                    "push {{r4, lr}}",
                    "mov r4, sp",
                    "bic sp, sp, #7",
                    ".inst {before}",
                    "bl {function}",
                    ".inst {after}",
                    "mov sp, r4",
                    "pop {{r4, pc}}",
                    before = const $before,
                    function = sym $function,
                    after = const $after,
                )
            }
        };
    )*};
}

export_twins! {
    __hard_atof = NOTHING, atof, R0_R1_TO_D0;
    __hard_strtod = NOTHING, strtod, R0_R1_TO_D0;
    __hard_strtold = NOTHING, strtod, R0_R1_TO_D0;
    __hard_strtof = NOTHING, strtof, R0_TO_S0;
    __hard_sqrt = D0_TO_R0_R1, sqrt, R0_R1_TO_D0;
    __hard_sqrtf = S0_TO_R0, sqrtf, R0_TO_S0;
    __hard_fabs = D0_TO_R0_R1, fabs, R0_R1_TO_D0;
    __hard_fabsf = S0_TO_R0, fabsf, R0_TO_S0;
}
