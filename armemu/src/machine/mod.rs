//! The machine that a program sees: a processor, memory, an executable, and as much of Linux as it
//! needs.
//!
//! Invariant: nothing here executes an instruction, or knows who is watching.

pub(crate) mod alarm;
pub(crate) mod alignment;
pub(crate) mod cpu;
pub(crate) mod debuginfo;
pub(crate) mod elf;
pub(crate) mod fault;
pub(crate) mod float_unit;
pub(crate) mod linux;
pub(crate) mod memory;
pub(crate) mod streams;
