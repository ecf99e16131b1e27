//! A model of the Raspberry Pi's ARM instructions, and an assembler for GNU syntax.
//!
//! [`parse`] turns a [`source::Source`] into a [`program::Program`], which a compiler can also
//! build directly, and [`assemble()`] turns that into an ELF object. [`translate()`] does both. All
//! are pure functions that report every error they find; only `files` touches the outside world.
//!
//! ```
//! use armasm::isa::{Immediate, Operation, Register};
//! use armasm::program::Program;
//! use armasm::source::Source;
//!
//! // Text and typed statements give the same object.
//! let parsed = armasm::parse(&Source::new("prog.s", "mov r0, #42")).unwrap();
//! let mut built = Program::new();
//! built.push(Operation::mov(Register::R0, Immediate::from_byte(42)));
//! let object = armasm::assemble(&built).unwrap();
//! assert_eq!(object, armasm::assemble(&parsed).unwrap());
//! assert!(armasm::disassemble(&object).unwrap().contains("e3a0002a  mov r0, #42"));
//!
//! // Errors are values, which `render` draws with their lines.
//! let source = Source::new("prog.s", "nop\nmvo r0, #42");
//! let errors = armasm::parse(&source).unwrap_err();
//! assert_eq!(errors[0].to_string(), "unknown instruction `mvo`");
//! assert!(armasm::render(&errors, &source, false).contains("prog.s:2:1"));
//! ```
#![forbid(unsafe_code)]
#![cfg_attr(not(test), warn(clippy::disallowed_methods))]

mod assemble;
mod disassemble;
mod error;
pub mod frames;
mod immediate;
pub mod isa;
pub mod program;
mod syntax;
mod translate;

pub use assemble::assemble;
pub use disassemble::{DisassemblyError, disassemble};
pub use error::{Error, Warning, render};
pub use syntax::parse;
pub use translate::{Options, Reader, Translation, translate};

/// Source text, as every tool of the toolchain reads it.
pub mod source {
    pub use wacc_source::{Lookalike, Position, SUBSTITUTE, Source, Span};
}

/// Reading inputs and writing outputs, as every command of the toolchain does.
#[cfg(feature = "cli")]
pub mod files {
    pub use wacc_source::files::{FileError, Mode, is_same_file, write};
    pub use wacc_source::files::{read, read_included, read_source};
}
