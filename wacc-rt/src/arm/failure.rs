//! WACC's run-time errors: each prints its text and exits with 255.

use core::arch::naked_asm;

use super::process::__wacc_exit;
use super::stdio::{__wacc_print_int, print};
use crate::error::{new, old};

#[cold]
#[inline(never)]
fn fail(text: &str) -> ! {
    print(text.as_bytes());
    __wacc_exit(255)
}

fn fail_with_number([before, after]: [&str; 2], number: i32) -> ! {
    print(before.as_bytes());
    __wacc_print_int(number);
    fail(after)
}

#[cold]
#[inline(never)]
#[unsafe(export_name = "__wacc_out_of_memory")]
pub(super) fn out_of_memory() -> ! {
    fail(new::OUT_OF_MEMORY)
}

/// Defines entry points that a function with no frame may call: each aligns sp for Rust first,
/// and stays on the stack, so that a backtrace from the exit shows which error it was and where.
macro_rules! errors {
    ($(fn $name:ident($($argument:ident)?) => $body:expr;)*) => {$(
        #[unsafe(no_mangle)]
        #[unsafe(naked)]
        extern "C" fn $name($($argument: i32)?) -> ! {
            naked_asm!(
                "push {{r4, lr}}",
                "mov r4, sp",
                "bic sp, sp, #7",
                "bl {}",
                sym $name::report,
            )
        }

        mod $name {
            use super::*;

            pub(super) extern "C" fn report($($argument: i32)?) -> ! {
                $body
            }
        }
    )*};
}

errors! {
    fn __wacc_overflow() => fail(new::OVERFLOW);
    fn __wacc_divide_by_zero() => fail(new::DIVIDE_BY_ZERO);
    fn __wacc_null_pair() => fail(new::NULL_PAIR);
    fn __wacc_bad_index(index) => fail_with_number(new::BAD_INDEX, index);
    fn __wacc_bad_char(value) => fail_with_number(new::BAD_CHAR, value);
    fn __wacc_old_overflow() => fail(old::OVERFLOW);
    fn __wacc_old_divide_by_zero() => fail(old::DIVIDE_BY_ZERO);
    fn __wacc_old_null_pair() => fail(old::NULL_PAIR);
    fn __wacc_old_bad_index(index) => fail(old::bad_index(index));
}
