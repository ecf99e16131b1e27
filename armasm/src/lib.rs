//! An ARMv6K instruction model and an assembler for GNU syntax.
//!
//! [`parse`] turns a [`source::Source`] into a [`program::Program`], which a compiler can also
//! build directly, and [`assemble`] turns that into an ELF object. [`translate`] does both. All are
//! pure functions that report every error they find; only [`files`] touches the outside world.
//! This crate knows no other part of the toolchain.
#![forbid(unsafe_code)]

mod assemble;
mod disassemble;
mod error;
pub mod files;
pub mod frames;
mod immediate;
pub mod isa;
pub mod program;
pub mod source;
mod syntax;
mod translate;

pub use assemble::assemble;
pub use disassemble::{DisassemblyError, disassemble};
pub use error::{Error, Warning, render};
pub use syntax::parse;
pub use translate::{Options, Reader, Translation, translate};
