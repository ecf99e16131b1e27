//! How a program starts and ends.

use super::{linux, stdio};

/// Calls `main(argc, argv)` with what the kernel left on the stack, and exits with its result. It
/// needs no register afterwards, so a `main` that breaks the calling convention still exits well.
#[cfg(not(feature = "libc"))]
#[unsafe(no_mangle)]
#[unsafe(naked)]
unsafe extern "C" fn _start() -> ! {
    core::arch::naked_asm!(
        "mov r11, #0",
        "ldr r0, [sp]",
        "add r1, sp, #4",
        "bic sp, sp, #7",
        "bl main",
        "bic sp, sp, #7",
        "bl {exit}",
        exit = sym __wacc_exit,
    )
}

#[unsafe(no_mangle)]
#[inline(never)]
pub(super) extern "C" fn __wacc_exit(code: i32) -> ! {
    stdio::flush();
    stdio::hand_back_input();
    linux::exit(code)
}

#[cold]
#[inline(never)]
pub(super) fn abort(reason: &str) -> ! {
    stdio::flush();
    linux::abort(reason)
}
