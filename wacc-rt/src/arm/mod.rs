//! The symbols that programs call, and the globals and system calls behind them.
//!
//! Every entry point follows the AAPCS and wants sp 8-aligned, unless it says otherwise. A program
//! has one thread and no signal handlers, and no entry point is re-entered while it borrows a
//! global: that is the safety argument of each such borrow.

mod allocation;
mod division;
mod failure;
#[cfg(feature = "libc")]
mod libc;
mod linux;
mod process;
mod stdio;
