//! The runtime library of WACC programs: start-up, input and output, the heap, division and errors.
//!
//! The crate has two faces. Built for bare ARM by `just runtime`, it becomes the assembly in
//! `generated/runtime.s`, whose entry points are in the `arm` module. Built for the host, it only
//! offers that text as [`ASSEMBLY`], and its tests run the same logic against a fake kernel.
//!
//! Invariants:
//! - All state starts as zeros, so nothing is initialised, and a program may bring its own `_start`.
//! - Nothing outside `arm` touches a global or makes a system call.
//! - No entry point that allocates or frees calls another, so a tool can watch the heap by symbol.

#![cfg_attr(not(test), no_std)]
// The runtime defines what loops would be turned into calls of.
#![no_builtins]
#![allow(unsafe_code)]
// On the host, only the tests call the logic.
#![cfg_attr(not(target_os = "none"), allow(dead_code))]

#[cfg(target_os = "none")]
mod arm;
mod digits;
mod divide;
mod error;
mod heap;
mod input;
mod kernel;
mod output;

/// The runtime as GNU-syntax ARM assembly, with each function and object in a section of its own.
#[cfg(not(target_os = "none"))]
pub const ASSEMBLY: &str = include_str!("../generated/runtime.s");
