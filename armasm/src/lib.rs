//! An ARMv6K instruction model and an assembler for GNU syntax.
//!
//! This crate knows no other part of the toolchain.
#![forbid(unsafe_code)]

pub mod files;
pub mod isa;
pub mod program;
pub mod source;
