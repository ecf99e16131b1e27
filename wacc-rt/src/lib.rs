//! The runtime library of WACC programs: start-up, input and output, the heap, division and errors.
//! For other compilers' programs it also has a part of the C library, which behaves as glibc does.
//!
//! The crate has two faces. Built for bare ARM by `just runtime`, it becomes the assembly in
//! `generated/`, whose entry points are in the `arm` module: once alone, and once with the `libc`
//! feature, so that a WACC program never pays for C. Built for the host, it only offers those texts
//! as [`ASSEMBLY`] and [`ASSEMBLY_WITH_LIBC`], with the table of their
//! [`symbols`], and its tests run the logic against a fake kernel.
//!
//! ```
//! let defines = |assembly: &str, symbol| assembly.contains(&format!("\n{symbol}:"));
//! assert!(defines(wacc_rt::ASSEMBLY, "__wacc_print_int"));
//! assert!(!defines(wacc_rt::ASSEMBLY, "printf"));
//! assert!(defines(wacc_rt::ASSEMBLY_WITH_LIBC, "printf"));
//! ```
//!
//! Invariants:
//! - All state starts as zeros, so nothing is initialised, and a program may bring its own `_start`.
//! - Nothing outside `arm` touches a global or makes a system call.
//! - Every block that a program sees comes and goes through `malloc`, `calloc`, `realloc`, `free` or
//!   a `__wacc_new_` or `__wacc_free_` entry point, so a tool can watch the heap by symbol.

#![cfg_attr(not(test), no_std)]
// The runtime defines what loops would be turned into calls of. On the host, this attribute would
// break link-time optimisation.
#![cfg_attr(target_os = "none", no_builtins)]
#![allow(unsafe_code)]
// On the host, only the tests call the logic.
#![cfg_attr(not(target_os = "none"), allow(dead_code))]

mod arena;
#[cfg(target_os = "none")]
mod arm;
mod digits;
mod divide;
mod error;
mod heap;
mod input;
mod kernel;
#[cfg(any(test, feature = "libc"))]
mod libc;
mod output;
#[cfg(not(target_os = "none"))]
pub mod symbols;

/// The runtime as GNU-syntax ARM assembly, with each function and object in a section of its own.
#[cfg(not(target_os = "none"))]
pub const ASSEMBLY: &str = include_str!("../generated/runtime.s");

/// As [`ASSEMBLY`], with the C library too. A program links with one or the other.
#[cfg(not(target_os = "none"))]
pub const ASSEMBLY_WITH_LIBC: &str = include_str!("../generated/runtime_with_libc.s");
