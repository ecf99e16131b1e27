//! The C library's symbols. Each works whatever the alignment of sp.
//!
//! Every `unsafe fn` here is a C function, and is one unsafe block with one safety argument: its
//! caller keeps the contract that the C standard gives that function. One who breaks it gets the
//! fault or the stray access that glibc would give.
#![allow(unsafe_op_in_unsafe_fn)]

/// Exports functions of up to four words of arguments, each under its own name or another.
///
/// Rust needs sp 8-aligned, so the symbol is a trampoline. Like glibc's functions, it first pushes
/// on the stack as it finds it. If sp is not a multiple of 4, ARM Linux repairs that push, and the
/// emulator does too, with the warning that QEMU would have stopped there.
macro_rules! export {
    ($($name:ident $(= $function:ident)?),* $(,)?) => {$(
        trampoline!(
            $name $(= $function)?,
            "push {{r4, lr}}",
            "mov r4, sp",
            "bic sp, sp, #7",
            "bl {}",
            "mov sp, r4",
            "pop {{r4, pc}}"
        );
    )*};
}

/// As `export!`, for functions that take a [`Call`](crate::libc::arguments::Call).
macro_rules! export_variadic {
    ($($name:ident $(= $function:ident)?),* $(,)?) => {$(
        trampoline!(
            $name $(= $function)?,
            "mov r12, sp",
            "push {{r4, lr}}",
            "mov r4, sp",
            "bic sp, sp, #7",
            "push {{r0-r3, r12, lr}}",
            "mov r0, sp",
            "bl {}",
            "mov sp, r4",
            "pop {{r4, pc}}"
        );
    )*};
}

/// As `export!`, for what libgcc does with no stack at all: it aligns sp before it pushes.
macro_rules! export_leaf {
    ($($name:ident = $function:ident),* $(,)?) => {$(
        trampoline!(
            $name = $function,
            "mov r12, sp",
            "bic sp, sp, #7",
            "push {{r12, lr}}",
            "bl {}",
            "pop {{r12, lr}}",
            "mov sp, r12",
            "bx lr"
        );
    )*};
}

/// As `export_leaf!`, for many small functions that need no name in Rust.
macro_rules! helpers {
    ($($($name:ident)|+ ($($parameter:ident: $type:ty),*) -> $result:ty = $body:expr;)*) => {$(
        const _: () = {
            extern "C" fn helper($($parameter: $type),*) -> $result {
                $body
            }
            export_leaf!($($name = helper),+);
        };
    )*};
}

macro_rules! trampoline {
    ($name:ident, $($line:literal),*) => { trampoline!($name = $name, $($line),*); };
    ($name:ident = $function:ident, $($line:literal),*) => {
        const _: () = {
            #[unsafe(export_name = stringify!($name))]
            #[unsafe(naked)]
            unsafe extern "C" fn entry() {
                core::arch::naked_asm!($($line,)* sym $function)
            }
        };
    };
}

mod bits;
mod ctype;
mod division;
mod errno;
mod float;
mod hard_float;
mod input;
mod math;
mod memory;
mod numbers;
mod output;
mod process;
mod search;
mod stdlib;
mod stream;
mod string;
mod time;

/// What C's stream functions return at the end of input, or for an error.
const EOF: i32 = -1;
